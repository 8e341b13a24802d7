import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { rational, toText } from '../../../server/src/math/rational';
import { nearbyFraction } from '../../../server/src/math/reconstruct';
import { dot, transpose } from '../../../server/src/math/sparse';
import { eliminate, pivotsOf, solveEliminated } from '../../../server/src/math/sparse-elimination';

const poll = () => undefined;
const fraction = fc
  .tuple(fc.bigInt({ min: -5000n, max: 5000n }), fc.bigInt({ min: 1n, max: 999n }))
  .map(([n, d]) => rational(n, d));

describe('sparse elimination', () => {
  it('solves any system that has a solution, whatever its shape and rank', () => {
    const systems = fc.integer({ min: 1, max: 10 }).chain((n) => {
      const vector = <T>(item: fc.Arbitrary<T>) => fc.array(item, { minLength: n, maxLength: n });
      const row = vector(fc.constantFrom(0n, 0n, 0n, 0n, 1n, -1n, 2n, 15n)).map((dense) => ({
        indices: [...dense.keys()].filter((j) => dense[j] !== 0n),
        values: dense.filter((value) => value !== 0n),
      }));
      return fc.tuple(fc.array(row, { maxLength: 12, size: 'max' }), vector(fraction));
    });
    fc.assert(
      fc.property(systems, ([rows, hidden]) => {
        const rhs = rows.map((row) => dot(row, hidden));
        const system = eliminate(rows, hidden.length, poll);
        const x = solveEliminated(system, rhs, poll);
        expect(rows.map((row) => toText(dot(row, x)))).toEqual(rhs.map(toText));
        const transposed = eliminate(transpose(rows, hidden.length), rows.length, poll);
        expect(pivotsOf(transposed)).toHaveLength(pivotsOf(system).length);
      }),
      { seed: 1, numRuns: 600 },
    );
  });
});

describe('nearbyFraction', () => {
  it('recovers a small fraction from a noisy double', () => {
    fc.assert(
      fc.property(fc.integer({ min: -5000, max: 5000 }), fc.integer({ min: 1, max: 999 }), (n, d) => {
        for (const noise of [0, 1e-11, -1e-11]) {
          expect(nearbyFraction(n / d + noise, 1000, 1e-9)?.equals(rational(BigInt(n), BigInt(d)))).toBe(
            true,
          );
        }
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it.each([Math.PI, NaN, Infinity])('finds nothing near %d', (value) => {
    expect(nearbyFraction(value, 1000, 1e-9)).toBeUndefined();
  });
});
