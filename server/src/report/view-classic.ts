/** A point in the terms of a classic model: items, workers or a route. */
import {
  joinPhrases,
  name,
  num,
  say,
  type AssignmentResult,
  type Block,
  type ClassicResult,
  type KnapsackResult,
  type Result,
  type TourResult,
} from '../protocol';
import { optionalNumber, paragraph, table } from './blocks';

/** A longer tour is given as its route alone. */
const MAX_LISTED_LEGS = 30;

export function viewClassic(classic: ClassicResult, result: Result): Block[] {
  switch (classic.kind) {
    case 'knapsack':
      return viewKnapsack(classic, result);
    case 'assignment':
      return [viewAssignment(classic, result)];
    case 'tour':
      return viewTour(classic);
  }
}

function viewKnapsack({ zeroOne, compartments }: KnapsackResult, result: Result): Block[] {
  const items = result.variables.flatMap(({ name: item, value = '0' }) =>
    value === '0' ? [] : [zeroOne ? name(item) : say`${num(value)} of ${name(item)}`],
  );
  const uses = compartments.map(
    ({ row, used, capacity }) => say`${num(used)} of ${num(capacity)} in ${name(result.rows[row].name)}`,
  );
  const packed = items.length > 0 ? joinPhrases(items, ', ') : 'nothing';
  return [paragraph('As a knapsack', say`Pack ${packed}. That uses ${joinPhrases(uses, ', ')}.`)];
}

function viewAssignment({ workers, jobs, table: worth, chosen }: AssignmentResult, result: Result): Block {
  return table(
    ['Worker', 'Job', result.goal.sense === 'max' ? 'Utility' : 'Cost'],
    chosen.map((job, worker) => [
      name(workers[worker]),
      name(jobs[job]),
      optionalNumber(worth[worker][job] ?? undefined),
    ]),
    { caption: 'As an assignment' },
  );
}

function viewTour({ cities, route, legs }: TourResult): Block[] {
  const stops = [...route, route[0]].map((city) => name(cities[city]));
  const summary = paragraph('As a tour', joinPhrases(stops, ' → '));
  if (legs.length > MAX_LISTED_LEGS) return [summary];
  const rows = legs.map((length, k) => [stops[k], stops[k + 1], num(length)]);
  return [summary, table(['From', 'To', 'Length'], rows)];
}
