import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { sandbox } from '../support/command';

const MODEL = 'max 5x + 8y + 2\nroom: x + y <= 6\ntime: 5x + 9y <= 45\nint x, y\n';
const problem = (rest: string) => `VER 1.0 VAR 1 x INT 1 0 OBJ min 1 0 1 CON 1 0 least G 3 1 0 2\n${rest}\n`;
const BOUND = 'DER 1 end G 2 OBJ { rnd 1 0 1/2 } -1';

describe('ilp solve --certificate, then ilp verify', () => {
  it('proves the optimum of that model and no other, and refuses a changed file', async () => {
    const { folder, ilp, solveJson } = sandbox({ 'm.ilp': MODEL, 'other.ilp': MODEL.replace('45', '46') });
    const { code, json } = await solveJson('m.ilp', '--certificate', 'm.vipr');
    expect([code, json.objective, json.certificate.written]).toEqual([0, '42', true]);
    expect(readdirSync(folder).sort()).toEqual(['m.ilp', 'm.vipr', 'other.ilp']);

    const own = await ilp('verify', 'm.vipr', '--model', 'm.ilp');
    expect([own.code, own.stderr]).toEqual([0, '']);
    expect(own.stdout).toMatch(
      /^Verified: the maximum is 40\.\n.*\n.*about m\.ilp\.\n.*constant 2, the maximum is 42\.\n$/,
    );

    expect(await ilp('verify', 'm.vipr', '--model', 'other.ilp')).toEqual({
      code: 1,
      stdout: '',
      stderr:
        "m.vipr: error: The certificate is not about other.ilp: the certificate's constraint time is not in the model.\n",
    });

    const text = readFileSync(join(folder, 'm.vipr'), 'utf8');
    writeFileSync(join(folder, 'm.vipr'), text.replace('time L 45', 'time L 54'));
    const changed = await ilp('verify', 'm.vipr');
    expect([changed.code, changed.stdout]).toEqual([1, '']);
    expect(changed.stderr).toMatch(/^m\.vipr:\d+: error: The certificate does not hold: derivation d\d+ /);
  });

  it('writes no file for an unbounded model, and says why', async () => {
    const { folder, ilp } = sandbox({ 'm.ilp': 'max x\nx >= 1\nint x\n' });
    const { code, stdout, stderr } = await ilp('solve', 'm.ilp', '--certificate', 'm.vipr');
    expect([code, readdirSync(folder)]).toEqual([0, ['m.ilp']]);
    expect(stdout + stderr).toContain('No certificate: the VIPR format cannot state');
  });
});

describe('ilp verify', () => {
  it.each([
    [`RTP range 2 3 SOL 1 s 1 0 3 ${BOUND}`, 'the minimum is between 2 and 3'],
    [`RTP range 2 inf SOL 0 ${BOUND}`, 'no feasible point has an objective value below 2'],
    ['RTP range -inf 3 SOL 1 s 1 0 3 DER 0', 'a feasible point has an objective value of 3 or less'],
  ])('says no more than was proved by %s', async (rest, claim) => {
    const { code, stdout } = await sandbox({ 'c.vipr': problem(rest) }).ilp('verify', 'c.vipr');
    expect([code, stdout.split('\n')[0]]).toEqual([0, `Verified: ${claim}.`]);
  });

  it.each([
    [['missing.vipr'], /Cannot read missing\.vipr: there is no such file/],
    [['empty.vipr'], /^empty\.vipr:1: .*the file ends too soon/],
    [['noisy.vipr'], /expected "VER", found "\\u001b\[2J"/],
    [['good.vipr', '--model', 'missing.ilp'], /Cannot read missing\.ilp/],
  ])('exits with 1 and one clear line for %j', async (args, message) => {
    const files = {
      'empty.vipr': '',
      'noisy.vipr': '\u001b[2J',
      'good.vipr': problem(`RTP range 2 inf SOL 0 ${BOUND}`),
    };
    const { code, stdout, stderr } = await sandbox(files).ilp('verify', ...args);
    expect([code, stdout, stderr.split('\n').length]).toEqual([1, '', 2]);
    expect(stderr).toMatch(message);
  });
});
