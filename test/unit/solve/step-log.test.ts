import { expect, it } from 'vitest';
import { createStepRecorder, MAX_STEPS, readSteps } from '../../../server/src/solve/step-log';

const node = (id: number) => ({ kind: 'node', id, depth: 0, end: 'integer', point: [String(id)] }) as const;

function logOf(count: number) {
  const recorder = createStepRecorder();
  for (let id = 0; id < count; id++) recorder.record(() => node(id), id === count - 1);
  return structuredClone(recorder.snapshot());
}

it('reads any range back, across blocks, after cloning', () => {
  const log = logOf(100);
  expect([...readSteps(log, 30, 70)]).toEqual(Array.from({ length: 40 }, (_, k) => node(30 + k)));
  expect([...readSteps(log, 99, 500)]).toEqual([node(99)]);
});

it('leaves the large fields out of an outline', () => {
  expect(logOf(1).outlines).toEqual([{ kind: 'node', id: 0, depth: 0, end: 'integer' }]);
});

it('counts the steps past its cap, and still keeps the last', () => {
  const log = logOf(MAX_STEPS + 10);
  expect([log.outlines.length, log.omitted]).toEqual([MAX_STEPS + 1, 9]);
  expect([...readSteps(log, MAX_STEPS)]).toEqual([node(MAX_STEPS + 9)]);
});
