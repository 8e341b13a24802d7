import { expect, it } from 'vitest';
import { toText } from '../../../server/src/math/rational';
import { DEFAULT_OPTIONS } from '../../../server/src/protocol';
import { runEngine } from '../../../server/src/solve/engine/branch-and-cut';
import { SILENT_MONITOR } from '../../../server/src/solve/method';
import { modelOf } from '../../support/models';

it('does not take an LP value that overflows a double for a closed branch', async () => {
  const huge = 10n ** 400n;
  const model = modelOf({
    sense: 'min',
    objective: [-1, `${2n * huge + 3n}/${huge}`, 1, 1],
    rows: [
      [[0, 1, 1, 0], '<=', 1],
      [[1, -5, 6, 6], '>=', 1],
      [[1, `${-huge - 1n}/${huge}`, -1, 0], '<=', '-19/20'],
    ],
    bounds: Array(4).fill([0, 1]),
  });
  const { status, point } = await runEngine(model, DEFAULT_OPTIONS, SILENT_MONITOR, {});
  expect([status, point?.map(toText)]).toEqual(['optimal', ['0', '0', '1', '0']]);
});
