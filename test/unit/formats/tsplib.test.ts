import { describe, expect, it } from 'vitest';
import { readModelText } from '../../../server/src/formats/read';
import { checkCase, type Case } from './support';

const file = (text: string) => text.replaceAll('|', '\n');
/** The cities start on line 5. */
const located = (kind: string, cities: string, count = 2) =>
  file(`TYPE: TSP|DIMENSION : ${count}|EDGE_WEIGHT_TYPE:${kind}|NODE_COORD_SECTION|${cities}`);
const explicit = (layout: string, numbers: string, count = 4, type = 'TSP') =>
  file(
    `TYPE: ${type}|DIMENSION: ${count}|EDGE_WEIGHT_TYPE: EXPLICIT|EDGE_WEIGHT_FORMAT: ${layout}|EDGE_WEIGHT_SECTION|${numbers}`,
  );
const apart = (distance: number) => [`min ${distance} x[1,2] + ${distance} x[2,1]`];

/** Between cities i < j the distance is the number "ij". */
const FOUR_CITIES = [
  'min 12 x[1,2] + 13 x[1,3] + 14 x[1,4] + 12 x[2,1] + 23 x[2,3] + 24 x[2,4] + ' +
    '13 x[3,1] + 23 x[3,2] + 34 x[3,4] + 14 x[4,1] + 24 x[4,2] + 34 x[4,3]',
];
const LAYOUTS = {
  FULL_MATRIX: '9 12 13 14|12 9 23 24 13|23 9 34 14 24 34 9',
  UPPER_ROW: '12 13 14 23 24 34',
  LOWER_ROW: '12 13 23 14 24 34',
  UPPER_DIAG_ROW: '0 12 13 14 0 23 24 0 34 0',
  LOWER_DIAG_ROW: '0 12 0 13 23 0 14 24 34 0',
  UPPER_COL: '12 13 23 14 24 34',
  LOWER_COL: '12 13 14 23 24 34',
  UPPER_DIAG_COL: '0 12 0 13 23 0 14 24 34 0',
  LOWER_DIAG_COL: '0 12 13 14 0 23 24 0 34 0',
};

const CASES: Case[] = [
  ['EUC_2D rounds a half up', located('EUC_2D', '1 0 0|2 1.5 2|EOF'), [...apart(3), 'int x[1,2] in [0, 1]']],
  ['EUC_2D rounds down', located('EUC_2D', '1 0 0|2 1e0 -1'), apart(1)],
  ['CEIL_2D', located('CEIL_2D', '1 0 0|2 1 1'), apart(2)],
  ['ATT', located('ATT', '1 0 0|2 10 0'), apart(4)],
  ['ATT, exact', located('ATT', '1 0 0|2 30 10'), apart(10)],
  // One degree and a half of the equator: 1.5 · 3.141592 / 180 · 6378.388 = 166.99
  ['GEO', located('GEO', '1 0.00 0.00|2 0.00 1.30'), apart(167)],
  ['GEO truncates toward zero', located('GEO', '1 -0.45 0|2 0.45 0'), apart(167)],
  ['GEO at one place', located('GEO', '1 33.33 7.07|2 33.33 7.07'), apart(1)],
  ['EUC_3D', located('EUC_3D', '1 0 0 0|2 2 3 6'), apart(7)],
  ['MAN_2D', located('MAN_2D', '1 0 0|2 -1.3 2.3'), apart(4)],
  ['MAX_2D', located('MAX_2D', '1 0 0|2 -1.3 2.3'), apart(2)],
  ...Object.entries(LAYOUTS).map(([layout, numbers]): Case => [
    layout,
    explicit(layout, numbers),
    FOUR_CITIES,
  ]),
  [
    'an asymmetric matrix',
    explicit('FULL_MATRIX', '9999 1.5|7 9999 EOF', 2, 'ATSP'),
    ['min 3/2 x[1,2] + 7 x[2,1]'],
  ],
  [
    'fixed edges',
    explicit('UPPER_ROW', '1 2 3|FIXED_EDGES_SECTION|3 1|-1', 3),
    ['fixed[3,1]: 1 x[3,1] + 1 x[1,3] in [1, inf]'],
  ],
  [
    'fixed arcs',
    explicit('UPPER_ROW', '1 2 3|FIXED_EDGES_SECTION|2 3 -1', 3, 'ATSP'),
    ['fixed[2,3]: 1 x[2,3] in [1, inf]'],
  ],
  ['too few numbers', explicit('UPPER_ROW', '1 2|EOF', 3), [], ['wrong-count@5']],
  ['too many numbers', explicit('UPPER_ROW', '1 2 3|4', 3), [], ['wrong-count@7']],
  ['cut short', located('EUC_2D', '1 0 0|2 1 1', 3), [], ['cut-short@4']],
  ['too many cities', located('EUC_2D', '1 0 0|2 1 1|3 2 2'), [], ['wrong-count@7']],
  ['a city twice', located('EUC_2D', '1 0 0|1 1 1'), [], ['given-twice@6']],
  ['a third coordinate', located('EUC_2D', '1 0 0 5|2 1 1'), [], ['wrong-count@5']],
  ['a decimal comma', located('EUC_2D', '1 0,5 0|2 1 1'), [], ['bad-number@5']],
  ['another problem', explicit('UPPER_ROW', '1', 2, 'CVRP'), [], ['unsupported-tsplib@1']],
  ['another distance', located('XRAY1', '1 0 0 0'), [], ['unsupported-tsplib@3']],
  ['a sparse graph', explicit('UPPER_ROW', '1|EDGE_DATA_SECTION|1 2 -1', 2), [], ['unsupported-tsplib@7']],
  ['an unknown section', explicit('UPPER_ROW', '1|TIME_WINDOW_SECTION', 2), [], ['unknown-section@7']],
  ['text after EOF', explicit('UPPER_ROW', '1|EOF|2', 2), [], ['text-after-end@8']],
  ['no distances', file('DIMENSION: 3|EDGE_WEIGHT_TYPE: EUC_2D'), [], ['missing-section@2']],
  ['prose', 'Dear all', [], ['not-a-model@1']],
];

describe('TSPLIB', () => {
  it.each(CASES)('%s', (...each) => checkCase('tsp', each));

  const circuitOf = (text: string) => readModelText('tsp', text).model?.circuits[0];

  it('keeps the coordinates, in the order of the cities', () => {
    expect(circuitOf(located('EUC_2D', '2 3 4|1 1 2'))).toMatchObject({
      nodes: ['1', '2'],
      coordinates: [
        [1, 2],
        [3, 4],
      ],
    });
  });

  it('draws longitude to the right and latitude upward', () => {
    expect(circuitOf(located('GEO', '1 50 10|2 -20 30'))?.coordinates).toEqual([
      [10, 50],
      [30, -20],
    ]);
  });

  it('draws an explicit instance by its display data', () => {
    const text = explicit('UPPER_ROW', '5|DISPLAY_DATA_SECTION|1 0 0|2 100 0', 2);
    expect(circuitOf(text)?.coordinates).toEqual([
      [0, 0],
      [100, 0],
    ]);
    checkCase('tsp', ['', text, apart(5)]);
  });
});
