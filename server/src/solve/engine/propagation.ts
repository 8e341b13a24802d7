/**
 * Tightens bounds by what each row leaves for each of its variables. Doubles find the candidates; the new
 * bound, or the contradiction, comes from the row's exact room.
 */
import { abs, ceilDiv, floorDiv } from '../../math/integer';
import type { Refutation } from './bound/dual-bound';
import { EXACT_LIMIT, type Constraint } from './constraint';
import { boundOf, type Domain, type Implication } from './domain';
import type { Problem } from './problem';
import { Slacks } from './slacks';

/** A bound must gain this part of its variable's range, or two rows could trade tiny steps for ever. */
const INTEGER_GAIN = 0.05;
const CONTINUOUS_GAIN = 0.3;
/** A larger bound would only spoil the LP's scaling. */
const LARGEST_BOUND = 1e11;
/** A proof pays the row's length for each bound, so it takes from longer rows only what the LP cannot see. */
const LONGEST_EXPLAINED_ROW = 12;

export class Propagator {
  readonly slacks: Slacks;
  /** Terms visited so far: a measure of effort that needs no clock. */
  work = 0;
  private readonly rows: Constraint[];
  private readonly integer: Uint8Array;

  /** With `explains`, each new bound keeps its reason. */
  constructor(
    problem: Problem,
    private readonly domain: Domain,
    private readonly explains: boolean,
  ) {
    // The objective is listed with a side so that its terms are watched, and has none until it is limited.
    this.slacks = new Slacks([...problem.rows, { ...problem.objective, upper: 0n }], domain);
    this.rows = [...problem.rows, problem.objective];
    this.integer = problem.integer;
  }

  /** From now on only points whose objective is at most this are kept. */
  limitObjective(upper: bigint): void {
    const last = this.rows.length - 1;
    this.rows[last] = { ...this.rows[last], upper, floatUpper: Number(upper) * this.rows[last].unit };
    this.slacks.enqueue(2 * last + 1);
  }

  /** Runs until nothing more follows, or to a row that the domain cannot satisfy. */
  propagate(): Refutation | undefined {
    for (let side = this.slacks.dequeue(); side >= 0; side = this.slacks.dequeue()) {
      if (this.scan(side)) continue;
      while (this.slacks.dequeue() >= 0);
      const multipliers = [side & 1 ? -1 : 1];
      return { rows: [this.rows[side >> 1]], multipliers, denominator: 1n, boundsObjective: false };
    }
    return undefined;
  }

  /** Reads the side as sign·a·x ≤ sign·rhs. False where no point of the domain satisfies it. */
  private scan(side: number): boolean {
    const row = this.rows[side >> 1];
    const { columns, values } = row;
    const { lower, upper } = this.domain;
    const sign = side & 1 ? 1 : -1;
    let room = sign > 0 ? row.floatUpper : -row.floatLower;
    let size = Math.abs(room);
    let widest = 0;
    let endless = 0;
    for (let k = 0; k < columns.length; k++) {
      const weight = sign * values[k];
      const j = columns[k];
      const bound = weight > 0 ? lower[j] : upper[j];
      const range = Math.abs(weight) * (upper[j] - lower[j]);
      if (range > widest) widest = range;
      if (Math.abs(bound) < Infinity) {
        room -= weight * bound;
        size += Math.abs(weight * bound);
      } else {
        endless++;
      }
    }
    this.work += columns.length;
    this.slacks.room[side] = room;
    this.slacks.endless[side] = endless;
    if (endless > 1 || !(room < widest)) return true;

    const isExact = row.bits <= 53 && size < EXACT_LIMIT * row.unit;
    const exactRoom = isExact ? BigInt(room / row.unit) : this.exactRoom(row, sign);
    if (exactRoom === undefined) return true;
    if (endless === 0 && exactRoom < 0n) return false;
    this.tightenAll(row, sign, room, exactRoom, endless === 1);
    return true;
  }

  private tightenAll(row: Constraint, sign: number, room: number, exactRoom: bigint, endless: boolean): void {
    const { columns, values, coefficients } = row;
    const { domain } = this;
    let reason: Implication | undefined;
    for (let k = 0; k < columns.length; k++) {
      const j = columns[k];
      const weight = Math.abs(values[k]);
      if (!endless && !(weight * (domain.upper[j] - domain.lower[j]) > room)) continue;
      const isUpper = sign * values[k] > 0;
      const from = isUpper ? domain.lower[j] : domain.upper[j];
      if (endless && Number.isFinite(from)) continue;
      const isInteger = this.integer[j] === 1;
      const distance = isInteger ? Math.floor(room / weight) : Math.ceil(room / weight);
      if (!this.isWorthwhile(j, isUpper, (endless ? 0 : from) + (isUpper ? distance : -distance))) continue;

      const size = abs(coefficients[k]);
      if (this.explains) {
        if (columns.length > LONGEST_EXPLAINED_ROW && exactRoom % size === 0n) continue;
        reason ??= this.implication(row, sign);
      }
      const step = isInteger ? floorDiv(exactRoom, size) : ceilDiv(exactRoom, size);
      const base = endless ? 0n : (domain.bound(j, !isUpper)?.value ?? 0n);
      domain.tighten(boundOf(j, isUpper, isUpper ? base + step : base - step, reason));
    }
  }

  private isWorthwhile(column: number, isUpper: boolean, value: number): boolean {
    const { lower, upper } = this.domain;
    const old = isUpper ? upper[column] : lower[column];
    if (!(Math.abs(value) < LARGEST_BOUND)) return false;
    if (!Number.isFinite(old)) return true;
    const gain = isUpper ? old - value : value - old;
    const range = upper[column] - lower[column];
    if (!Number.isFinite(range)) return gain >= Math.max(1, Math.abs(old));
    return gain >= range * (this.integer[column] === 1 ? INTEGER_GAIN : CONTINUOUS_GAIN);
  }

  /** Over the terms whose bound is finite as a double. Undefined where the side is absent. */
  private exactRoom(row: Constraint, sign: number): bigint | undefined {
    let room = sign > 0 ? row.upper : row.lower;
    if (room === null) return undefined;
    for (let k = 0; k < row.columns.length; k++) {
      const bound = this.domain.bound(row.columns[k], sign * row.values[k] < 0);
      if (bound && bound.float !== 0 && Number.isFinite(bound.float))
        room -= row.coefficients[k] * bound.value;
    }
    return sign > 0 ? room : -room;
  }

  private implication(row: Constraint, sign: number): Implication {
    const bounds = Array.from(row.columns, (j, k) => this.domain.bound(j, sign * row.values[k] < 0));
    return { row, side: sign > 0 ? 'upper' : 'lower', bounds };
  }
}
