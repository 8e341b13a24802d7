/** Seeded models of the usual families, as CPLEX LP text, which every solver here reads. */
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

type Draw = (least: number, most: number) => number;
type Term = readonly [coefficient: number, variable: string];

const range = (length: number): number[] => Array.from({ length }, (_, k) => k);
const total = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
const sum = (terms: readonly Term[]): string =>
  terms.map(([a, name]) => `${a < 0 ? '-' : '+'} ${Math.abs(a)} ${name}`).join('\n  ');

/** Variables whose names start with `x` are binary, and the others are continuous. */
function lpText(sense: 'Minimize' | 'Maximize', objective: readonly Term[], rows: readonly string[]): string {
  const binaries = objective.map(([, name]) => name).filter((name) => name.startsWith('x'));
  const body = rows.map((row, i) => ` c${i}: ${row}`);
  return [
    sense,
    ` obj: ${sum(objective)}`,
    'Subject To',
    ...body,
    'Binary',
    ...binaries.map((name) => ` ${name}`),
    'End',
    '',
  ].join('\n');
}

function knapsack(draw: Draw, items: number, compartments: number): string {
  const weights = range(compartments).map(() => range(items).map(() => draw(1, 1000)));
  const value = (j: number): number =>
    Math.round(total(weights.map((row) => row[j])) / compartments) + draw(1, 200);
  return lpText(
    'Maximize',
    range(items).map((j) => [value(j), `x${j}`]),
    weights.map((row) => `${sum(row.map((w, j) => [w, `x${j}`]))} <= ${Math.floor(total(row) / 3)}`),
  );
}

function setCover(draw: Draw, elements: number, sets: number): string {
  const covering = (): number[] => [...new Set(range(sets / 25).map(() => draw(0, sets - 1)))];
  return lpText(
    'Minimize',
    range(sets).map((j) => [draw(1, 100), `x${j}`]),
    range(elements).map(() => `${sum(covering().map((j) => [1, `x${j}`]))} >= 1`),
  );
}

function independentSet(draw: Draw, nodes: number): string {
  const edges = range(nodes).flatMap((i) =>
    range(i).flatMap((j) => (draw(1, 10) === 1 ? [`x${i} + x${j} <= 1`] : [])),
  );
  return lpText(
    'Maximize',
    range(nodes).map((j) => [draw(5, 20), `x${j}`]),
    edges,
  );
}

function generalisedAssignment(draw: Draw, agents: number, jobs: number): string {
  const loads = range(agents).map(() => range(jobs).map(() => draw(5, 25)));
  const capacity = (row: number[]): number => Math.floor((0.8 * total(row)) / agents);
  return lpText(
    'Minimize',
    range(agents).flatMap((i) => range(jobs).map((j): Term => [draw(10, 50), `x${i}_${j}`])),
    [
      ...range(jobs).map((j) => `${sum(range(agents).map((i) => [1, `x${i}_${j}`]))} = 1`),
      ...loads.map((row, i) => `${sum(row.map((load, j) => [load, `x${i}_${j}`]))} <= ${capacity(row)}`),
    ],
  );
}

function facilityLocation(draw: Draw, sites: number, customers: number): string {
  const demands = range(customers).map(() => draw(5, 35));
  const capacity = (): number => Math.ceil((draw(20, 50) * total(demands)) / (10 * sites));
  const flows = (i: number): Term[] => range(customers).map((j) => [1, `f${i}_${j}`]);
  return lpText(
    'Minimize',
    range(sites).flatMap((i): Term[] => [
      [draw(300, 900), `x${i}`],
      ...flows(i).map(([, f]): Term => [draw(10, 200) / 10, f]),
    ]),
    [
      ...demands.map((demand, j) => `${sum(range(sites).map((i) => [1, `f${i}_${j}`]))} = ${demand}`),
      ...range(sites).map((i) => `${sum([...flows(i), [-capacity(), `x${i}`]])} <= 0`),
    ],
  );
}

function lotSizing(draw: Draw, products: number, periods: number): string {
  const cells = range(products).flatMap((p) =>
    range(periods).map((t) => ({ id: `${p}_${t}`, before: t > 0 && `${p}_${t - 1}` })),
  );
  return lpText(
    'Minimize',
    cells.flatMap(({ id }): Term[] => [
      [draw(200, 600), `x${id}`],
      [draw(1, 3), `stock${id}`],
    ]),
    [
      ...cells.map(
        ({ id, before }) => `make${id} - stock${id}${before ? ` + stock${before}` : ''} = ${draw(20, 100)}`,
      ),
      ...cells.map(({ id }) => `make${id} - ${100 * periods} x${id} <= 0`),
      ...range(periods).map(
        (t) => `${sum(range(products).map((p) => [1, `make${p}_${t}`]))} <= ${100 * products}`,
      ),
    ],
  );
}

/** By file name. */
export function generatedModels(): Record<string, string> {
  const random = xoroshiro128plus(2718);
  const draw: Draw = (least, most) => uniformInt(random, least, most);
  return {
    'knapsack-5000.lp': knapsack(draw, 5000, 1),
    'knapsack-40x5.lp': knapsack(draw, 40, 5),
    'set-cover-400x1000.lp': setCover(draw, 400, 1000),
    'independent-set-120.lp': independentSet(draw, 120),
    'assignment-8x60.lp': generalisedAssignment(draw, 8, 60),
    'facilities-25x60.lp': facilityLocation(draw, 25, 60),
    'lot-sizing-6x12.lp': lotSizing(draw, 6, 12),
  };
}
