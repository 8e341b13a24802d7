import type { Span } from '../../server/src/protocol';

/**
 * Where a span of the solved text lies in the present text. Outside the edited stretch that is exact; inside
 * it, it is the nearest copy of the span's text, or else the start of the edit.
 */
export function followSpan(span: Span, solved: string, present: string): Span {
  const shorter = Math.min(solved.length, present.length);
  let head = 0;
  while (head < shorter && solved[head] === present[head]) head++;
  if (span.end <= head) return span;

  let tail = 0;
  while (tail < shorter - head && solved.at(-1 - tail) === present.at(-1 - tail)) tail++;
  const at = (start: number): Span => ({ start, end: start + span.end - span.start });
  if (span.start >= solved.length - tail) return at(span.start + present.length - solved.length);

  const text = solved.slice(span.start, span.end);
  const distance = (start: number): number => Math.abs(start - span.start);
  const [nearest] = [present.lastIndexOf(text, span.start), present.indexOf(text, span.start)]
    .filter((start) => start >= 0)
    .sort((one, other) => distance(one) - distance(other));
  return nearest === undefined ? { start: head, end: head } : at(nearest);
}
