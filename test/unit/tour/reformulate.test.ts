import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ONE, toDouble, toText, ZERO } from '../../../server/src/math/rational';
import { findViolation, isBetter, objectiveValue } from '../../../server/src/model/evaluate';
import { distancesOf, lengthOf } from '../../../server/src/solve/engine/tour/distances';
import { formulator } from '../../../server/src/solve/engine/tour/formulation';
import { improveRoute, neighbourhoodOf } from '../../../server/src/solve/engine/tour/local-search';
import { linkFinder } from '../../../server/src/solve/engine/tour/network';
import { reformulateTours } from '../../../server/src/solve/engine/tour/reformulate';
import { surveyOf } from '../../../server/src/solve/engine/tour/survey';
import { allRoutes, sidedTourModel, tourModel, tourTable, feasibleTours } from '../../support/tour-models';

const never = () => false;

describe('reformulating a circuit', () => {
  it('keeps just the tours of the model, with their values', () => {
    fc.assert(
      fc.property(sidedTourModel(5), (model) => {
        const { model: searched, restore, bound } = reformulateTours(model, never);
        const [network] = formulator(model)().networks;
        const points = allRoutes(network.size)
          .map(linkFinder(network))
          .filter((links) => links !== undefined)
          .map((links) =>
            searched.variables.map((_, j) => (links.some(({ variable }) => variable === j) ? ONE : ZERO)),
          )
          .filter((point) => findViolation(searched, point) === undefined);
        expect(points.map((point) => toText(objectiveValue(searched, point))).sort()).toEqual(
          feasibleTours(model)
            .map((point) => toText(objectiveValue(model, point)))
            .sort(),
        );
        for (const point of points) {
          expect(
            isBetter(model, objectiveValue(searched, point), bound ?? objectiveValue(searched, point)),
          ).toBe(false);
          expect(findViolation(model, restore(point))).toBeUndefined();
          expect(objectiveValue(model, restore(point))).toEqual(objectiveValue(searched, point));
        }
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it('uses one variable for both directions only where nothing tells them apart', () => {
    const table = [
      [0, 1, 2],
      [1, 0, 3],
      [2, 3, 0],
    ];
    const count = (row: number[]) =>
      reformulateTours(tourModel(table, { rows: [[row, '=', 1]] }), never).model.variables.length;
    expect(count([1, 1, 1, 0, 0, 0, 0, 0, 0])).toBe(3);
    expect(count([0, 1, 0, 1, 0, 0, 0, 0, 0])).toBe(3);
    expect(count([0, 1, 0, 0, 0, 0, 0, 0, 0])).toBe(6);
  });

  it('refuses two short loops', () => {
    const circuit = tourModel(Array(6).fill(Array(6).fill(1)));
    const { model, rules, restore } = reformulateTours(circuit, never);
    const loops = ['x2', 'x3', 'x9', 'x23', 'x24', 'x30'];
    const point = model.variables.map(({ name }) => (loops.includes(name) ? ONE : ZERO));
    expect(findViolation(model, point)).toBeUndefined();
    expect(findViolation(circuit, restore(point))).toBe('the circuit tour');
    expect(rules.separate(Float64Array.from(point, toDouble), 0)).toMatchObject([
      { family: 'subtour', upper: 2n },
    ]);
  });

  it('never calls a link hopeless that a better tour uses', () => {
    let hopeless = 0;
    fc.assert(
      fc.property(tourTable(3, 6), fc.constantFrom('min', 'max'), fc.nat(3), (table, sense, rank) => {
        const { model, networks } = formulator(tourModel(table, { sense }))();
        const tours = allRoutes(table.length)
          .map(linkFinder(networks[0]))
          .map((links) => {
            const point = model.variables.map((_, j) =>
              links!.some(({ variable }) => variable === j) ? ONE : ZERO,
            );
            return { links: links!, cost: objectiveValue(model, point).mul(sense === 'min' ? 1n : -1n) };
          });
        const known = tours.sort((a, b) => a.cost.compare(b.cost))[(2 * rank) % tours.length];
        const isHopeless = surveyOf(model, networks[0], never).hopelessBeside(known.links);
        const better = tours.filter(({ cost }) => cost.lt(known.cost));
        expect(better.flatMap(({ links }) => links).filter(isHopeless)).toEqual([]);
        hopeless += networks[0].links.filter(isHopeless).length;
      }),
      { seed: 2, numRuns: 300 },
    );
    expect(hopeless).toBeGreaterThan(500);
  });

  it('never makes a route longer, in either kind of network', () => {
    fc.assert(
      fc.property(tourTable(3, 14), fc.nat(20), (table, kicks) => {
        const { model, networks } = formulator(tourModel(table))();
        const distances = distancesOf(model, networks[0]);
        const start = [...table.keys()];
        const route = improveRoute(start, neighbourhoodOf(distances, distances.table), kicks, never);
        expect(route.toSorted((a, b) => a - b)).toEqual(start);
        expect(lengthOf(distances, route)).toBeLessThanOrEqual(lengthOf(distances, start));
      }),
      { seed: 3, numRuns: 200 },
    );
  });

  it('starts from the shortest tour of points on a circle, and drops the other links', () => {
    const places = Array.from({ length: 40 }, (_, k) => (k * 17) % 40);
    const chord = (a: number, b: number) => Math.round(1000 * Math.abs(Math.sin((Math.PI * (a - b)) / 40)));
    const { model, start } = reformulateTours(
      tourModel(places.map((a) => places.map((b) => chord(a, b)))),
      never,
    );
    expect(toText(objectiveValue(model, start!))).toBe(String(40 * chord(0, 1)));
    expect(model.variables).toHaveLength(40);
  });
});
