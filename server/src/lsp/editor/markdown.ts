/** Users' text goes into Markdown only as code, where nothing is markup. */

function fenceFor(text: string, shortest: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length), 0);
  return '`'.repeat(Math.max(shortest, longest + 1));
}

export function code(text: string): string {
  const fence = fenceFor(text, 1);
  const padding = fence.length > 1 ? ' ' : '';
  return fence + padding + text.replace(/\s+/g, ' ') + padding + fence;
}

export function codeBlock(lines: readonly string[]): string {
  const text = lines.join('\n');
  const fence = fenceFor(text, 3);
  return `${fence}ilp\n${text}\n${fence}`;
}

/** The first few of `count` items, and "…" for the rest. Only those shown are made. */
export function firstFew(count: number, limit: number, item: (position: number) => string): string[] {
  const shown = Array.from({ length: Math.min(count, limit) }, (_, position) => item(position));
  return count > limit ? [...shown, '…'] : shown;
}
