import { linkSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { sandbox } from '../support/command';

const THIRDS = 'max 1/3 цена + y + 2\nцена + 7/3 y <= 10\ny <= 1\n';
const LP = 'max: x;\nx <= 4;\n';

describe('ilp convert', () => {
  it('keeps the optimum from format to format, and says what it changed', async () => {
    const { ilp, solveJson } = sandbox({ 'a.ilp': THIRDS });
    const first = await ilp('convert', 'a.ilp', 'b.LP');
    expect(first).toMatchObject({ code: 0, stdout: '' });
    expect(first.stderr).toContain('b.LP: note: The variable цена is written as tsena');
    await ilp('convert', 'b.LP', 'c.mps');
    await ilp('convert', 'c.mps', 'd.ilp');
    expect((await solveJson('d.ilp')).json).toMatchObject({ status: 'optimal', objective: '16/3' });
  });

  it.each([
    [['a.lp', 'a.lp'], 1, 'input file'],
    [['a.lp', 'soft.mps'], 1, 'input file'],
    [['a.lp', 'hard.mps'], 1, 'input file'],
    [['bad.lp', 'old.mps'], 1, 'bad.lp:2:6: error'],
    [['missing.lp', 'old.mps'], 1, 'missing.lp'],
    [['a.lp', 'missing/b.mps'], 1, 'missing/b.mps'],
    [['a.lp', 'b.tsp'], 2, 'must end in'],
    [['a.lp', 'b.mps.gz'], 2, 'must end in'],
  ])('%j exits with %i and touches no file', async (args, code, words) => {
    const { ilp, folder } = sandbox({ 'a.lp': LP, 'bad.lp': 'max: x;\nx <= ;\n', 'old.mps': 'kept' });
    symlinkSync('a.lp', join(folder, 'soft.mps'));
    linkSync(join(folder, 'a.lp'), join(folder, 'hard.mps'));
    const contents = () =>
      readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]);
    const before = contents();
    expect(await ilp('convert', ...args)).toMatchObject({ code, stderr: expect.stringContaining(words) });
    expect(contents()).toEqual(before);
  });
});
