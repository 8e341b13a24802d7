/**
 * The worker's side of a solve: it watches the stop flag and the clock, and passes on what the method reports.
 * A report is sent at once unless there has been a flood of them; then the newest waits for a later poll.
 */
import { toText } from '../math/rational';
import { objectiveValue } from '../model/evaluate';
import type { Model, Point } from '../model/model';
import type { StopReason } from '../protocol';
import type { Standing } from '../solve/method';
import type { Supervisor } from '../solve/solve';
import type { Assignment, SentStanding } from './messages';

/** Sending may take one part in this many of the time. */
const SENDING_SHARE = 25;
const LEAST_INTERVAL_MS = 25;
/** A quiet spell earns the right to a burst, up to this length. */
const BURST_MS = 500;

export function createSupervisor(
  model: Model,
  { stopFlag, deadline }: Pick<Assignment, 'stopFlag' | 'deadline'>,
  send: (standing: SentStanding) => void,
): Supervisor {
  let reason: StopReason | undefined;
  let latest: Standing | undefined;
  let waiting = false;
  let sentPoint: Point | undefined;
  /** When each kind may next be sent. They are apart so that a flood of counts never delays a better point. */
  const freeAt = { point: 0, rest: 0 };

  function flush(now: number): void {
    if (!latest) return;
    const { method, point, bound, infeasible, counts } = latest;
    const fresh = point === sentPoint ? undefined : point;
    const kind = fresh ? 'point' : 'rest';
    if (now < freeAt[kind]) return;
    const found = fresh && { point: fresh.map(toText), objective: toText(objectiveValue(model, fresh)) };
    send({ method, counts, infeasible, bound: bound && toText(bound), ...found });
    [sentPoint, waiting] = [point, false];
    const interval = Math.max(LEAST_INTERVAL_MS, (Date.now() - now) * SENDING_SHARE);
    freeAt[kind] = Math.max(freeAt[kind], now - BURST_MS) + interval;
  }

  return {
    stopReason() {
      const now = Date.now();
      if (waiting) flush(now);
      if (Atomics.load(stopFlag, 0) === 1) reason ??= 'user';
      else if (now >= deadline) reason ??= 'time-limit';
      return reason;
    },
    secondsLeft: () => Math.max(0, deadline - Date.now()) / 1000,
    report(standing) {
      if (standing.method !== latest?.method || standing.infeasible) freeAt.rest = 0;
      // A point stays feasible and a bound stays proven when `auto` moves on to a method that has neither yet.
      latest = {
        ...standing,
        point: standing.point ?? latest?.point,
        bound: standing.bound ?? latest?.bound,
      };
      waiting = true;
      flush(Date.now());
    },
  };
}
