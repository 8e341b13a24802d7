/**
 * A check for tests. A wrong cut or bound seldom changes the answer, so the search is told one optimal point,
 * and fails the moment that it loses that point while the best that it has found is still worse.
 */
import { activity, isBetter, isWithin, objectiveValue } from '../../model/evaluate';
import type { Model, Point } from '../../model/model';
import type { Audit } from './audit';
import { exactRowOf } from './bound/exact-lp';
import type { Bound } from './domain';
import { project, type Frame } from './frame';
import type { Incumbent } from './incumbent';
import type { Node } from './tree/node';

export class LostPointError extends Error {}

export function knownPointAudit(model: Model, known: Point, incumbent: Incumbent, frame: Frame): Audit {
  const point = project(frame, known);
  const optimum = objectiveValue(model, known);
  const lose = (culprit: string): void => {
    if (incumbent.value && !isBetter(model, optimum, incumbent.value)) return;
    throw new LostPointError(`The known optimum was excluded by ${culprit}.`);
  };
  const keeps = (bound: Bound | undefined): boolean =>
    !bound || (bound.isUpper ? point[bound.column].lte(bound.value) : point[bound.column].gte(bound.value));
  const holds = (node: Node | undefined): boolean => {
    for (let each = node; each; each = each.parent) if (!keeps(each.branch)) return false;
    return true;
  };
  return {
    cutDerived({ cut, row }) {
      const exact = exactRowOf(row);
      if (!isWithin(activity(exact, point), exact)) lose(`a ${cut.family} cut`);
    },
    branched(node, _, domain) {
      if (holds(node) && !domain.box.every(keeps)) lose('a bound change');
    },
    closed(node) {
      if (holds(node)) lose('a closed node');
    },
  };
}
