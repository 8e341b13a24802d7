/** Whether a model's tableau is small enough to build. */
import type { Model } from '../../model/model';

const MAX_TABLEAU_ENTRIES = 4_000_000;

/** At least the tableau's real size, and counted without expanding anything. */
function tableauEntries({ variables, rows, circuits }: Model): number {
  let columns = 1;
  let lines = 2;
  for (const { lower, upper } of variables) {
    columns += lower === null ? 2 : 1;
    if (upper !== null) lines++;
  }
  for (const { lower, upper } of rows) lines += lower !== null && upper !== null ? 2 : 1;
  for (const { nodes, arcs } of circuits) {
    columns += nodes.length;
    lines += 5 * nodes.length + arcs.length + 2;
  }
  return columns * (columns + lines);
}

export function tableauRefusal(model: Model): string | undefined {
  const entries = tableauEntries(model);
  if (entries <= MAX_TABLEAU_ENTRIES) return undefined;
  const [size, limit] = [entries, MAX_TABLEAU_ENTRIES].map((count) => count.toLocaleString('en-US'));
  return `Its tableau would have about ${size} entries, and the limit is ${limit}. Use branch-and-cut.`;
}
