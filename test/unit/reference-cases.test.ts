/** Every model under test/cases, read from its bytes and solved by each method that its entry names. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readModelBytes } from '../../server/src/formats/read';
import { usableModel } from '../../server/src/model/model';
import { offerMethods } from '../../server/src/solve/solve';
import { solved } from '../support/solving';

const root = join(import.meta.dirname, '../cases');

describe.each(readdirSync(root))('%s', (folder) => {
  const cases = Object.entries(JSON.parse(readFileSync(join(root, folder, 'expected.json'), 'utf8')));
  const read = (name: string) => readModelBytes(name, readFileSync(join(root, folder, name)));

  it.each(cases)('%s', async (name, want) => {
    const reading = read(name);
    await (want.status === 'refused' ? checkRefused(reading, want) : checkAnswer(reading, want));
  });
});

function checkRefused(reading, { line, methods }) {
  if (methods) {
    const refused = offerMethods(usableModel(reading)!).filter(({ refusal }) => refusal);
    expect(refused.map(({ method }) => method)).toEqual(expect.arrayContaining(methods));
    return;
  }
  const errors = reading.diagnostics.filter(({ severity }) => severity === 'error');
  expect(errors).toHaveLength(1);
  if (line) expect(reading.text.slice(0, errors[0].span.start).split('\n')).toHaveLength(line);
}

async function checkAnswer(reading, { status, objective, warn, methods = ['auto'], cuts, strengthenedCuts }) {
  const severities = reading.diagnostics.map(({ severity }) => severity);
  expect(severities).not.toContain('error');
  if (warn !== undefined) expect(severities.includes('warning')).toBe(warn);
  for (const method of methods) {
    const { result } = await solved(reading.model, { method, steps: false });
    expect([result.status, result.objective], method).toEqual([status, objective]);
  }
  if (cuts) await checkRun(reading.model, cuts, false);
  if (strengthenedCuts) await checkRun(reading.model, strengthenedCuts, true);
}

async function checkRun(model, cuts, strengthen) {
  const { steps } = await solved(model, { method: 'all-integer', strengthen });
  expect(steps.filter(({ kind }) => kind === 'cut')).toMatchObject(cuts);
}
