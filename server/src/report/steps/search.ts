/** The steps that have no tableau and no tree: branch and cut, enumeration, and a change of method. */
import { toRoundedDecimal } from '../../math/decimal';
import { ceil, floor, fromText, rational } from '../../math/rational';
import {
  counted,
  inequalityPhrase,
  METHOD_TITLES,
  num,
  pointPhrase,
  say,
  STOP_CLAUSES,
  type AbandonedStep,
  type EngineCutStep,
  type EnumerationStep,
  type Exact,
  type Phrase,
  type Result,
  type SearchStep,
} from '../../protocol';
import { formula, paragraph, table } from '../blocks';
import { boundPhrase, variableName, type Wording } from './words';

const MAX_BOUND_LENGTH = 12;
const BOUND_PLACES = 4;

const CUT_FAMILIES = new Map([
  ['gomory', "Gomory's mixed-integer cut, from a row of the LP's final tableau."],
  ['rounding', 'A combination of constraints, rounded as the integer variables allow.'],
  ['cover', 'These variables would together overfill a constraint, so they cannot all be at their limits.'],
  ['clique', 'Any two of these choices exclude each other, so at most one can be made.'],
  ['implied bound', 'Setting one binary variable forces a tighter bound on another variable.'],
  [
    'flow path',
    'The demand along this path must be met by what flows in, and an inflow needs its switch on.',
  ],
  ['blossom', 'A closed tour cannot use so many of the links inside and out of this set of cities.'],
  ['comb', 'A closed tour cannot use so many of the links inside these overlapping sets of cities.'],
  ['subtour', 'One closed tour must leave every set of cities that is not the whole.'],
]);

export function viewEngineCut(step: EngineCutStep, result: Result): Wording {
  return {
    title: [`Cut ${step.number} (round ${step.round}, ${step.family})`],
    reasons: [
      paragraph('The cut', CUT_FAMILIES.get(step.family) ?? 'It was derived in exact arithmetic.'),
      formula(inequalityPhrase(step.inequality)),
      ...(step.bound === undefined
        ? []
        : [paragraph('The bound', say`After this round, ${shortBound(step.bound, result)}.`)]),
    ],
  };
}

export function viewSearch({ event, nodes, bound, best }: SearchStep, result: Result): Wording {
  const point = best === undefined ? 'no point is known yet' : say`the best point has the value ${num(best)}`;
  const proven = bound === undefined ? 'no bound is proven yet' : shortBound(bound, result);
  const moment = nodes === 0 ? 'Before any branching' : `After ${counted(nodes, 'node')}`;
  return {
    title: [event.charAt(0).toUpperCase() + event.slice(1)],
    reasons: [paragraph(undefined, say`${moment}, ${point}, and ${proven}.`)],
  };
}

/** The engine's bounds are long binary fractions. Rounded outward they can be read, and are still true. */
function shortBound(bound: Exact, result: Result): Phrase {
  const isLong = bound.includes('/') && bound.length > MAX_BOUND_LENGTH;
  if (!isLong) return say`the objective is ${boundPhrase(bound, result)}`;
  const scale = 10n ** BigInt(BOUND_PLACES);
  const [side, outward] = result.goal.sense === 'max' ? ['at most', ceil] : ['at least', floor];
  const rounded = toRoundedDecimal(rational(outward(fromText(bound).mul(scale)), scale), BOUND_PLACES);
  return [`the objective is ${side} ${rounded.replace('-', '−')} (rounded outward)`];
}

export function viewEnumeration(step: EnumerationStep, result: Result): Wording {
  const { ranges, points, feasible, optimalCount, optima, complete } = step;
  const listed = String(optima.length) === optimalCount ? '' : `, of which the first ${optima.length} are`;
  const best = `The best value${complete ? '' : ' so far'} is reached at ${counted(optimalCount, 'point')}${listed}:`;
  return {
    title: [complete ? 'Every point' : 'The points tried'],
    reasons: [
      paragraph(
        'The box',
        `The bounds and constraints leave these ranges, which hold ${counted(points, 'point')}.`,
      ),
      table(
        ['Variable', 'From', 'To'],
        ranges.map(([lowest, highest], j) => [variableName(result, j), num(lowest), num(highest)]),
      ),
      paragraph(
        'The count',
        `${complete ? 'The search' : 'Before it stopped, the search'} found ${counted(feasible, 'feasible point')}.` +
          (optima.length > 0 ? ` ${best}` : ''),
      ),
      ...optima.map((point) => formula(pointPhrase(point, result))),
    ],
  };
}

export function viewAbandoned({ method, stoppedBy, next }: AbandonedStep): Wording {
  const end = stoppedBy ? STOP_CLAUSES[stoppedBy] : 'did not settle the model';
  return {
    title: [`Moving on to ${next}`],
    reasons: [
      paragraph(
        undefined,
        `The steps so far belong to a run of the ${method} method, which ${end}. ${METHOD_TITLES[next]} starts afresh.`,
      ),
    ],
  };
}
