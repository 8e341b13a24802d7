/**
 * The assignment of least cost, by shortest augmenting paths. Throughout, no offer costs less than its
 * worker's and its job's prices together, so the prices' sum is a bound; a chosen offer costs exactly that.
 */

export interface Offer {
  readonly worker: number;
  readonly job: number;
  readonly cost: bigint;
}

export interface Market<T extends Offer> {
  /** By job. A stopped run leaves gaps. */
  readonly chosen: (T | undefined)[];
  readonly workerPrices: bigint[];
  readonly jobPrices: bigint[];
}

/** `offers` are by worker, and there are as many jobs. Undefined where some workers have too few jobs. */
export function assign<T extends Offer>(
  offers: readonly (readonly T[])[],
  shouldStop: () => boolean,
): Market<T> | undefined {
  if (offers.some((own) => own.length === 0)) return undefined;
  const market: Market<T> = {
    chosen: offers.map(() => undefined),
    workerPrices: offers.map((own) =>
      own.reduce((least, { cost }) => (cost < least ? cost : least), own[0].cost),
    ),
    jobPrices: offers.map(() => 0n),
  };
  const search: Search<T> = {
    distance: offers.map(() => 0n),
    reachedBy: offers.map(() => undefined),
    jobOf: new Int32Array(offers.length),
  };
  for (let worker = 0; worker < offers.length && !shouldStop(); worker++) {
    if (!employ(offers, market, search, worker)) return undefined;
  }
  return market;
}

/** The prices' sum, or undefined if an offer undercuts them. This is the proof, and it trusts nothing above. */
export function provenBound(
  offers: readonly (readonly Offer[])[],
  market: Market<Offer>,
): bigint | undefined {
  const { workerPrices, jobPrices } = market;
  const holds = offers.every((own) =>
    own.every(({ worker, job, cost }) => cost >= workerPrices[worker] + jobPrices[job]),
  );
  return holds ? [...workerPrices, ...jobPrices].reduce((sum, price) => sum + price, 0n) : undefined;
}

interface Search<T> {
  /** By job, where `reachedBy` has an entry. */
  readonly distance: bigint[];
  /** By job; empty between searches. */
  readonly reachedBy: (T | undefined)[];
  /** By employed worker. */
  readonly jobOf: Int32Array;
}

/** Dijkstra's method from a new worker to the nearest free job, through taken jobs and their workers. */
function employ<T extends Offer>(
  offers: readonly (readonly T[])[],
  { chosen, workerPrices, jobPrices }: Market<T>,
  { distance, reachedBy, jobOf }: Search<T>,
  newcomer: number,
): boolean {
  const frontier: number[] = [];
  const settled: [job: number, worker: number][] = [];
  let [worker, reached, end] = [newcomer, 0n, -1];
  while (end < 0) {
    const base = reached - workerPrices[worker];
    for (const offer of offers[worker]) {
      const through = base + offer.cost - jobPrices[offer.job];
      if (reachedBy[offer.job] === undefined) frontier.push(offer.job);
      else if (through >= distance[offer.job]) continue;
      distance[offer.job] = through;
      reachedBy[offer.job] = offer;
    }
    if (frontier.length === 0) return false;
    const job = takeNearest(frontier, distance, chosen);
    const holder = chosen[job];
    reached = distance[job];
    if (holder === undefined) end = job;
    else settled.push([job, (worker = holder.worker)]);
  }

  workerPrices[newcomer] += reached;
  for (const [job, holder] of settled) {
    workerPrices[holder] += reached - distance[job];
    jobPrices[job] -= reached - distance[job];
  }
  for (let offer = reachedBy[end]; offer;) {
    const left = jobOf[offer.worker];
    chosen[offer.job] = offer;
    jobOf[offer.worker] = offer.job;
    offer = offer.worker === newcomer ? undefined : reachedBy[left];
  }
  for (const job of [end, ...frontier, ...settled.map(([job]) => job)]) reachedBy[job] = undefined;
  return true;
}

/** Among equals a free job is taken, for it ends the search. */
function takeNearest(frontier: number[], distance: readonly bigint[], chosen: readonly unknown[]): number {
  let nearest = 0;
  for (let k = 1; k < frontier.length; k++) {
    const [candidate, best] = [distance[frontier[k]], distance[frontier[nearest]]];
    if (candidate < best || (candidate === best && chosen[frontier[k]] === undefined)) nearest = k;
  }
  return frontier.splice(nearest, 1)[0];
}
