/**
 * Exchanges of two or three links that shorten a tour. As is usual, (t1, t2), (t3, t4) and (t5, t6) leave
 * it, and (t3, t2), (t5, t4) and (t1, t6) join it. Of these moves only the swap of two stretches keeps
 * every link's direction, so it is the only one for a directed tour.
 */
import type { Distances } from './distances';
import type { Ring } from './ring';

export interface Neighbourhood extends Pick<Distances, 'size' | 'table' | 'directed'> {
  /** For each node, the few from which a good tour is likely to reach it. */
  readonly sources: readonly (readonly number[])[];
}

export interface Move {
  readonly gain: number;
  readonly touched: readonly number[];
}

/** Makes the first gainful move that takes out the link after t1. */
export function improveAt(
  ring: Ring,
  { size, table, directed, sources }: Neighbourhood,
  t1: number,
): Move | undefined {
  const d = (from: number, to: number): number => table[from * size + to];
  const t2 = ring.next(t1);
  for (const t3 of sources[t2]) {
    const opened = d(t1, t2) - d(t3, t2);
    if (opened <= 0) continue;
    const reach = ring.steps(t2, t3);

    // Taking out the link after t3 closes t2…t3 into a loop, which the third exchange must open.
    let t4 = ring.next(t3);
    for (const t5 of sources[t4]) {
      const partial = opened + d(t3, t4) - d(t5, t4);
      if (partial <= 0 || ring.steps(t2, t5) >= reach) continue;
      const [after, before] = [ring.next(t5), ring.previous(t5)];
      const bySwap = partial + d(t5, after) - d(t1, after);
      if (bySwap > 0) {
        ring.reverse(t2, t3);
        ring.reverse(t3, after);
        ring.reverse(t5, t2);
        return { gain: bySwap, touched: [t1, t2, t3, t4, t5, after] };
      }
      const byTurning = partial + d(t5, before) - d(t1, before);
      if (byTurning > 0 && !directed && t5 !== t2) {
        ring.reverse(t2, before);
        ring.reverse(t5, t3);
        return { gain: byTurning, touched: [t1, t2, t3, t4, t5, before] };
      }
    }
    if (directed || reach < 2) continue;

    t4 = ring.previous(t3);
    const byTwo = opened + d(t3, t4) - d(t1, t4);
    if (byTwo > 0) {
      ring.reverse(t2, t4);
      return { gain: byTwo, touched: [t1, t2, t3, t4] };
    }
    for (const t5 of sources[t4]) {
      const partial = opened + d(t3, t4) - d(t5, t4);
      if (partial <= 0 || t5 === t3 || t5 === t1) continue;
      const t6 = ring.steps(t2, t5) < reach ? ring.next(t5) : ring.previous(t5);
      const gain = partial + d(t5, t6) - d(t1, t6);
      if (gain <= 0) continue;
      ring.reverse(t2, t4);
      ring.reverse(t4, t6);
      return { gain, touched: [t1, t2, t3, t4, t5, t6] };
    }
  }
  return undefined;
}
