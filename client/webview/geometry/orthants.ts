/**
 * Cuts that name the parts of a split variable x = x⁺ − x⁻. Such a cut is no half-plane in x, but it is one on
 * each side of x = 0, where one part is x's size and the other is zero. So a picture is drawn side by side.
 */
import type { Change, Inequality } from '../../../server/src/protocol';
import { fraction, fractionOf, ZERO, type Fraction } from '../exact';
import { axisSide } from './model-plane';
import { halfPlane, type HalfPlane } from './plane';

/** factor · (the variable on `axis`) + constant */
interface Meaning {
  readonly axis: number;
  readonly factor: bigint;
  readonly constant: Fraction;
}

export interface Orthant {
  readonly sides: readonly HalfPlane[];
  readonly meanings: ReadonlyMap<string, Meaning>;
}

function extended(orthant: Orthant, sides: HalfPlane[], meanings: [string, Meaning][]): Orthant {
  return { sides: [...orthant.sides, ...sides], meanings: new Map([...orthant.meanings, ...meanings]) };
}

/** One orthant, the whole plane, unless a variable was split. */
export function orthantsOf(names: readonly string[], changes: readonly Change[]): Orthant[] {
  const times = (axis: number, factor: bigint, constant = ZERO): Meaning => ({ axis, factor, constant });
  let orthants: Orthant[] = [
    { sides: [], meanings: new Map(names.map((name, axis) => [name, times(axis, 1n)])) },
  ];
  for (const change of changes) {
    if (change.kind !== 'shifted' && change.kind !== 'split') continue;
    const axis = names.indexOf(change.variable);
    orthants = orthants.flatMap((orthant) => {
      if (change.kind === 'shifted') {
        return [extended(orthant, [], [[change.part, times(axis, 1n, fractionOf(change.by).neg())]])];
      }
      const half = (relation: Inequality['relation'], plus: bigint, minus: bigint): Orthant =>
        extended(
          orthant,
          [axisSide(axis, relation, '0')],
          [
            [change.plus, times(axis, plus)],
            [change.minus, times(axis, minus)],
          ],
        );
      return [half('>=', 1n, 0n), half('<=', 0n, -1n)];
    });
  }
  return orthants;
}

/** Undefined where the inequality names something that the plane does not have. */
export function sideIn({ meanings }: Orthant, inequality: Inequality): HalfPlane | undefined {
  const normal = [fraction(0n), fraction(0n)];
  let rhs = fractionOf(inequality.rhs);
  for (const [name, text] of Object.entries(inequality.coefficients)) {
    const meaning = meanings.get(name);
    if (!meaning) return undefined;
    const coefficient = fractionOf(text);
    normal[meaning.axis] = normal[meaning.axis].add(coefficient.mul(meaning.factor));
    rhs = rhs.sub(coefficient.mul(meaning.constant));
  }
  return halfPlane(normal[0], normal[1], inequality.relation, rhs);
}
