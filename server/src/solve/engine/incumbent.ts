/** The best point known. Whatever proposes a point, it is judged here against the user's own model. */
import type { Rational } from '../../math/rational';
import { findViolation, isBetter, objectiveValue } from '../../model/evaluate';
import type { Model, Point } from '../../model/model';

export class Incumbent {
  point: Point | undefined;
  value: Rational | undefined;

  constructor(
    private readonly model: Model,
    private readonly onBetter: (source: string) => void = () => undefined,
  ) {}

  /** Whether the point is feasible and better than any before it. */
  offer(point: Point, source: string): boolean {
    const value = objectiveValue(this.model, point);
    if (this.value && !isBetter(this.model, value, this.value)) return false;
    if (findViolation(this.model, point) !== undefined) return false;
    this.point = point;
    this.value = value;
    this.onBetter(source);
    return true;
  }
}
