import fc from 'fast-check';
import { ONE, ZERO } from '../../server/src/math/rational';
import { findViolation } from '../../server/src/model/evaluate';
import { NO_SPAN, type Model } from '../../server/src/model/model';
import { modelOf, type ModelSpec } from './models';

/** A circuit over all size² pairs, loops included: the arc from i to j is variable i · size + j. */
export function tourModel(table: (number | string)[][], spec: Partial<ModelSpec> = {}): Model {
  const objective = table.flat();
  const size = table.length;
  const arcs = objective.map((_, variable) => ({
    from: Math.floor(variable / size),
    to: variable % size,
    variable,
  }));
  return {
    ...modelOf({ sense: 'min', objective, bounds: objective.map(() => [0, 1]), ...spec }),
    circuits: [{ name: 'tour', nodes: table.map((_, node) => String(node)), arcs, span: NO_SPAN }],
  };
}

/** Every order of the nodes that starts at node 0. */
export function allRoutes(size: number): number[][] {
  let routes = [[0]];
  for (let node = 1; node < size; node++) {
    routes = routes.flatMap((route) => route.map((_, k) => route.toSpliced(k + 1, 0, node)));
  }
  return routes;
}

export function arcsOfRoute(route: number[]): number[] {
  return route.map((from, k) => from * route.length + route[(k + 1) % route.length]);
}

/** The feasible points of a `tourModel`. */
export function feasibleTours(model: Model) {
  return allRoutes(model.circuits[0].nodes.length)
    .map(arcsOfRoute)
    .map((used) => model.variables.map((_, j) => (used.includes(j) ? ONE : ZERO)))
    .filter((point) => findViolation(model, point) === undefined);
}

/** Half of these tables are symmetric. Some have fractions, negative entries or entries beyond a double. */
export function tourTable(minSize: number, maxSize: number) {
  const small = fc.noBias(fc.integer({ min: -5, max: 40 }));
  const odd = fc.oneof(
    small.map((n) => `${n}/7`),
    small.map((n) => `${10n ** 20n + BigInt(n)}`),
  );
  return fc
    .tuple(fc.integer({ min: minSize, max: maxSize }), fc.boolean(), fc.nat(3))
    .chain(([size, symmetric, kind]) => {
      const vector = <T>(item: fc.Arbitrary<T>) => fc.array(item, { minLength: size, maxLength: size });
      return vector(vector<number | string>(kind === 0 ? odd : small)).map((table) =>
        table.map((row, i) => row.map((entry, j) => (symmetric && j < i ? table[j][i] : entry))),
      );
    });
}

/** Circuits with a few arcs forced or forbidden, and with side rows, of which some are symmetric. */
export function sidedTourModel(maxSize: number): fc.Arbitrary<Model> {
  return tourTable(1, maxSize).chain((table) => {
    const size = table.length;
    const arc = fc.nat(size * size - 1);
    const reverse = (j: number) => (j % size) * size + Math.floor(j / size);
    const all = [...table.flat().keys()];
    const support = fc.oneof(
      fc.array(arc, { maxLength: 6 }),
      fc.array(arc, { maxLength: 4 }).map((arcs) => [...arcs, ...arcs.map(reverse)]),
      fc.nat(size - 1).map((node) => all.filter((j) => j % size === node)),
    );
    const row = fc.tuple(
      support.map((arcs) => all.map((j) => (arcs.includes(j) ? 1 : 0))),
      fc.constantFrom('<=', '>=', '='),
      fc.constantFrom(0, 1, 1, 1, 2),
    );
    return fc
      .tuple(
        fc.constantFrom('min', 'max'),
        fc.array(row, { maxLength: 2 }),
        fc.array(fc.tuple(arc, fc.nat(1)), { maxLength: 2 }),
      )
      .map(([sense, rows, fixed]) => {
        const value = new Map(fixed);
        return tourModel(table, {
          sense,
          rows,
          bounds: all.map((j) => [value.get(j) ?? 0, value.get(j) ?? 1]),
        });
      });
  });
}
