import { expect, test } from 'vitest';
import type { PageData, Step } from '../../../server/src/protocol';
import {
  MAX_PAGE_MODEL_CHARACTERS,
  MAX_PAGE_STEP_CHARACTERS,
  pageReport,
} from '../../../server/src/report/page';
import { modelOf } from '../../support/models';
import { solved } from '../../support/solving';

async function dataOfPage(steps: Step[], modelText = ''): Promise<PageData> {
  const { result } = await solved(modelOf({ objective: [1], rows: [[[2], '<=', 3]] }));
  const html = pageReport({
    name: 'a.ilp',
    modelText,
    reply: { kind: 'solved', result: { ...result, stepCount: steps.length }, diagnostics: [], seconds: 0 },
    stepsFrom: (from) => steps.slice(from),
    presentation: { layout: 'column', numbers: 'fractions' },
    assets: { script: '', style: '' },
  });
  return JSON.parse(/id="report-data">([^<]*)<\/script>/.exec(html)![1]);
}

const stepsOf = (count: number, characters: number) =>
  Array.from({ length: count }, (_, nodes): Step => ({
    kind: 'search',
    nodes,
    event: 'e'.repeat(characters),
  }));

test('a page under its cap has every step and the whole model', async () => {
  const { steps, reply, modelText } = await dataOfPage(
    stepsOf(30, 10),
    'x'.repeat(MAX_PAGE_MODEL_CHARACTERS),
  );
  expect(steps).toHaveLength(30);
  expect(reply).toMatchObject({ result: { stepsOmitted: 0, notes: [] } });
  expect(modelText).toHaveLength(MAX_PAGE_MODEL_CHARACTERS);
});

test('a page past its cap keeps the first steps and the last, and says so', async () => {
  const long = 'x'.repeat(MAX_PAGE_MODEL_CHARACTERS + 1);
  const { steps, reply, modelText } = await dataOfPage(stepsOf(30, MAX_PAGE_STEP_CHARACTERS / 20), long);
  expect(steps.length).toBeLessThan(21);
  expect(steps.at(-1)!.step).toMatchObject({ nodes: 29 });
  const notes = [expect.stringContaining(`the first ${steps.length - 1} and the last`)];
  expect(reply).toMatchObject({
    result: { stepCount: steps.length, stepsOmitted: 30 - steps.length, notes },
  });
  expect(modelText.endsWith('too long for a page.')).toBe(true);
});
