/**
 * The search's rows, cuts and bounds as facts of a proof. Each is derived when a closed node first needs it,
 * and says exactly what the search takes it to say.
 */
import { isInteger, rational } from '../../../math/rational';
import { ProofError, type Fact, type Side } from '../../../proof/fact';
import type { Proof } from '../../../proof/proof';
import { combine, propagate, roundDown, weaken, type BoundOf } from '../../../proof/rules';
import type { Constraint } from '../constraint';
import type { Cut } from '../cuts/cut';
import { boundIndex, type Bound, type Box, type Implication } from '../domain';
import type { Problem, RowSource } from '../problem';
import { deriveCut } from './cut-proof';

export class Facts {
  private readonly origins = new WeakMap<Constraint, RowSource | Cut>();
  private readonly rows = { lower: new WeakMap<Constraint, Fact>(), upper: new WeakMap<Constraint, Fact>() };
  private readonly bounds = new WeakMap<Bound, Fact>();
  private readonly columns: ReadonlyMap<number, number>;

  constructor(
    readonly proof: Proof,
    problem: Problem,
    /** The proof's variable for each of the search's columns. */
    readonly variables: readonly number[],
  ) {
    this.columns = new Map(variables.map((variable, column) => [variable, column]));
    problem.rows.forEach((row, i) => this.origins.set(row, problem.sources[i]));
  }

  addCut(row: Constraint, cut: Cut): void {
    this.origins.set(row, cut);
  }

  addBranch(bound: Bound, assumption: Fact): void {
    this.bounds.set(bound, assumption);
  }

  row(row: Constraint, side: Side): Fact {
    let fact = this.rows[side].get(row);
    if (!fact) {
      const origin = this.origins.get(row);
      if (!origin) throw new ProofError('a step uses a row of unknown origin');
      fact = 'family' in origin ? deriveCut(this, origin) : this.scaled(origin, side);
      this.rows[side].set(row, fact);
    }
    return fact;
  }

  within(box: Box): BoundOf {
    return (variable, side) => {
      const column = this.columns.get(variable);
      const bound = column === undefined ? undefined : box[boundIndex(column, side === 'upper')];
      return bound && this.bound(bound);
    };
  }

  private bound(wanted: Bound): Fact {
    // One bound may follow from another for thousands of steps, too many for recursion.
    const stack = [wanted];
    for (;;) {
      const bound = stack[stack.length - 1];
      let fact = this.bounds.get(bound);
      if (!fact) {
        const height = stack.length;
        for (const each of bound.reason?.bounds ?? []) {
          if (each && each.column !== bound.column && !this.bounds.has(each)) stack.push(each);
        }
        if (stack.length > height) continue;
        fact = this.deriveBound(bound);
        this.bounds.set(bound, fact);
      }
      if (stack.length === 1) return fact;
      stack.pop();
    }
  }

  private deriveBound({ column, isUpper, value, reason }: Bound): Fact {
    const fact = reason
      ? this.implied(column, reason)
      : this.proof.bound(this.variables[column], isUpper ? 'upper' : 'lower');
    if (!fact) throw new ProofError('a step uses a bound of unknown origin');
    const rhs = isUpper ? value : -value;
    return fact.rhs.equals(rhs) ? fact : weaken(fact, rational(rhs));
  }

  private implied(column: number, { row, side, bounds }: Implication): Fact {
    const byVariable = new Map(bounds.flatMap((each) => (each ? [[this.variables[each.column], each]] : [])));
    return propagate(this.proof.types, this.row(row, side), this.variables[column], (other) => {
      const bound = byVariable.get(other);
      return bound && this.bounds.get(bound);
    });
  }

  private scaled({ kind, index, factor }: RowSource, side: Side): Fact {
    const stated =
      kind === 'row' ? this.proof.row(index, side) : this.proof.bound(this.variables[index], side);
    if (!stated) throw new ProofError('a step uses an infinite bound');
    const fact = combine([[stated, factor]]);
    return isInteger(fact.rhs) ? fact : roundDown(this.proof.types, fact);
  }
}
