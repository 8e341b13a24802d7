/** Splits a TSPLIB file into its `KEY: value` lines and its sections of numbers. */
import { MAX_VARIABLES } from '../../model/limits';
import type { Span } from '../../protocol';
import { endOfLine, isSpace } from '../characters';
import { quote, Refusal } from '../problems';

export interface Part {
  readonly key: string;
  /** The heading or header line. */
  readonly span: Span;
  /** The text after the colon, or a section's numbers. */
  readonly body: Span;
}

export interface Word extends Span {
  readonly text: string;
}

const HEADERS = [
  'NAME',
  'COMMENT',
  'TYPE',
  'DIMENSION',
  'EDGE_WEIGHT_TYPE',
  'EDGE_WEIGHT_FORMAT',
  'NODE_COORD_TYPE',
  'DISPLAY_DATA_TYPE',
];
const SECTIONS = ['NODE_COORD_SECTION', 'EDGE_WEIGHT_SECTION', 'DISPLAY_DATA_SECTION', 'FIXED_EDGES_SECTION'];
/** These belong to the library's other problems: vehicle routing, sparse graphs and given tours. */
const REFUSED = [
  'CAPACITY',
  'DEMAND_SECTION',
  'DEPOT_SECTION',
  'EDGE_DATA_FORMAT',
  'EDGE_DATA_SECTION',
  'TOUR_SECTION',
];

const KEY = /([a-z]\w*)[^\S\n]*(:?)/iy;

/** The most cities whose arcs stay within the limit on variables. */
export const MAX_CITIES = Math.floor((1 + Math.sqrt(1 + 4 * MAX_VARIABLES)) / 2);

export function unsupportedPart(what: string, span: Span): Refusal {
  const message = `${what} is not supported: only travelling salesman instances (TSP and ATSP) on a full set of distances are read.`;
  return new Refusal('unsupported-tsplib', message, span);
}

/** `check` sees each part as soon as it is whole, so that the first fault in the file is the one reported. */
export function splitParts(text: string, check: (part: Part) => void): Map<string, Part> {
  const parts = new Map<string, Part>();
  let at = skipSpace(text, 0);
  while (at < text.length) {
    const lineEnd = endOfLine(text, at);
    const line = { start: at, end: at + text.slice(at, lineEnd).trimEnd().length };
    KEY.lastIndex = at;
    const match = KEY.exec(text);
    const key = match?.[1].toUpperCase() ?? '';
    const bodyStart = at + (match?.[0].length ?? 0);
    if (key === 'EOF') {
      checkNothingFollows(text, bodyStart);
      break;
    }
    checkKey(key, text, line, parts);
    const end = SECTIONS.includes(key) ? endOfNumbers(text, bodyStart) : lineEnd;
    const part = { key, span: line, body: { start: bodyStart, end } };
    check(part);
    parts.set(key, part);
    at = skipSpace(text, end);
  }
  return parts;
}

export function* wordsOf(text: string, { start, end }: Span): Generator<Word, undefined> {
  for (let at = skipSpace(text, start); at < end; at = skipSpace(text, at)) {
    const from = at;
    while (at < end && !isSpace(text.charCodeAt(at))) at++;
    yield { text: text.slice(from, at), start: from, end: at };
  }
}

function skipSpace(text: string, from: number): number {
  let at = from;
  while (isSpace(text.charCodeAt(at))) at++;
  return at;
}

/** A section runs to the next word that starts a line with a letter, or to an EOF on its last line. */
function endOfNumbers(text: string, from: number): number {
  const next = /\n[^\S\n]*(?!inf\b)[a-z]|[^\S\n]EOF\b/gi;
  next.lastIndex = from;
  return next.exec(text)?.index ?? text.length;
}

function checkKey(key: string, text: string, line: Span, parts: ReadonlyMap<string, Part>): void {
  if (REFUSED.includes(key)) throw unsupportedPart(key, line);
  if (!HEADERS.includes(key) && !SECTIONS.includes(key)) {
    const found = quote(text.slice(line.start, line.end));
    throw parts.size === 0
      ? new Refusal(
          'not-a-model',
          'This is not a TSPLIB instance: one starts with lines such as NAME and TYPE.',
          line,
        )
      : new Refusal('unknown-section', `Expected a TSPLIB header or section, but found ${found}.`, line);
  }
  if (parts.has(key) && key !== 'COMMENT') throw new Refusal('given-twice', `${key} is given twice.`, line);
}

/** Some files say EOF twice. */
function checkNothingFollows(text: string, from: number): void {
  for (const { text: word, start, end } of wordsOf(text, { start: from, end: text.length })) {
    if (word.toUpperCase() !== 'EOF')
      throw new Refusal('text-after-end', 'Nothing may follow EOF.', { start, end });
  }
}
