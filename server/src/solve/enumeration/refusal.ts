import type { Model } from '../../model/model';
import { boxOf, countPoints, MAX_POINTS } from './box';

const MAX_SHOWN_DIGITS = 40;

/** For a pure integer model. */
export function boxRefusal(model: Model): string | undefined {
  const box = boxOf(model);
  if ('unbounded' in box) {
    const { name } = model.variables[box.unbounded];
    return `It needs a finite range for every variable, and none was found for ${name}. Give it bounds, or use branch-and-cut.`;
  }
  const points = countPoints(box.ranges);
  if (points <= MAX_POINTS) return undefined;
  const digits = String(points);
  const count =
    digits.length <= MAX_SHOWN_DIGITS ? digits : `about ${digits[0]}.${digits[1]}e${digits.length - 1}`;
  return `There are ${count} points to try, and the limit is ${MAX_POINTS}. Use branch-and-bound or branch-and-cut.`;
}
