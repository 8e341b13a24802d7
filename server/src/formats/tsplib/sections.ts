/** The numbers in the sections of a TSPLIB file. */
import type { Rational } from '../../math/rational';
import type { Span } from '../../protocol';
import type { Numerals } from '../numerals';
import { quote, Refusal } from '../problems';
import type { Layout, Position } from './distances';
import { wordsOf, type Part, type Word } from './parts';

export interface City {
  readonly name: string;
  readonly position: Position;
  readonly span: Span;
}

const spanOf = ({ start, end }: Span): Span => ({ start, end });

function wrongCount(text: string, part: Part, message: string, extra?: Word): Refusal {
  if (extra) return new Refusal('wrong-count', message, spanOf(extra));
  const isLast = part.body.end === text.length;
  return new Refusal(isLast ? 'cut-short' : 'wrong-count', message, part.span);
}

function coordinateOf(word: Word): number {
  const value = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(word.text) ? Number(word.text) : NaN;
  if (Number.isFinite(value)) return value;
  throw new Refusal('bad-number', `Expected a coordinate, but found ${quote(word.text)}.`, spanOf(word));
}

/** A city's number as its name: `007` is city 7. */
function cityName(word: Word): string {
  if (/^\d+$/.test(word.text)) return word.text.replace(/^0+(?=\d)/, '');
  throw new Refusal(
    'bad-number',
    `Expected the number of a city, but found ${quote(word.text)}.`,
    spanOf(word),
  );
}

/** One city a line, its number first. They are returned in the order of their numbers. */
export function readCities(text: string, part: Part, count: number, dimensions: number): City[] {
  const cities = new Map<string, City>();
  const words = wordsOf(text, part.body);
  const tally = (found: string): string => `DIMENSION is ${count}, but ${part.key} holds ${found} cities.`;
  for (let word = words.next().value; word;) {
    if (cities.size === count) throw wrongCount(text, part, tally('more'), word);
    const line = [word];
    for (word = words.next().value; word && line.length <= dimensions + 1; word = words.next().value) {
      if (text.slice(line[line.length - 1].end, word.start).includes('\n')) break;
      line.push(word);
    }
    const span = { start: line[0].start, end: line[line.length - 1].end };
    if (line.length !== dimensions + 1) {
      throw new Refusal('wrong-count', `Expected the number of a city and ${dimensions} coordinates.`, span);
    }
    const name = cityName(line[0]);
    if (cities.has(name)) throw new Refusal('given-twice', `City ${quote(name)} is given twice.`, span);
    cities.set(name, { name, position: line.slice(1).map(coordinateOf), span });
  }
  if (cities.size < count) throw wrongCount(text, part, tally(`only ${cities.size}`));
  return [...cities.values()].sort((a, b) => Number(a.name) - Number(b.name));
}

/** The matrix, row after row. A triangle fills both halves; the diagonal means nothing. */
export function readMatrix(
  text: string,
  part: Part,
  count: number,
  layout: Layout,
  numerals: Numerals,
): Rational[] {
  const cells = new Array<Rational>(count * count);
  const words = wordsOf(text, part.body);
  const mismatch = (amount: string): string =>
    `${part.key} holds too ${amount} numbers for DIMENSION ${count} and this EDGE_WEIGHT_FORMAT.`;
  for (let row = 0; row < count; row++) {
    for (let column = 0; column < count; column++) {
      if (!layout(row, column)) continue;
      const word = words.next().value;
      if (!word) throw wrongCount(text, part, mismatch('few'));
      if (row === column) continue;
      cells[row * count + column] = numerals.exact(word.text, word.start);
      if (!layout(column, row)) cells[column * count + row] = cells[row * count + column];
    }
  }
  const extra = words.next().value;
  if (extra) throw wrongCount(text, part, mismatch('many'), extra);
  return cells;
}

export interface FixedEdge {
  readonly from: number;
  readonly to: number;
  readonly span: Span;
}

/** Pairs of cities, closed by -1. */
export function readFixedEdges(text: string, part: Part, names: readonly string[]): FixedEdge[] {
  const indexOfName = new Map(names.map((name, index) => [name, index]));
  const indexOf = (word: Word): number => {
    const index = indexOfName.get(cityName(word));
    if (index !== undefined) return index;
    throw new Refusal('bad-number', `There is no city ${quote(word.text)}.`, spanOf(word));
  };
  const edges: FixedEdge[] = [];
  const words = wordsOf(text, part.body);
  for (let first = words.next().value; first?.text !== '-1'; first = words.next().value) {
    const second = words.next().value;
    if (!first || !second) throw wrongCount(text, part, `${part.key} must hold pairs of cities, then -1.`);
    const edge = { from: indexOf(first), to: indexOf(second), span: { start: first.start, end: second.end } };
    if (edge.from === edge.to)
      throw new Refusal('bad-number', 'A fixed edge must join two cities.', edge.span);
    edges.push(edge);
  }
  const extra = words.next().value;
  if (extra) throw wrongCount(text, part, `Nothing may follow the -1 that ends ${part.key}.`, extra);
  return edges;
}
