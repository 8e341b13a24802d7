/** TSPLIB's .tsp and .atsp files, as a binary variable for each arc and one circuit through them. */
import { fromDouble, isZero, ONE, ZERO, type Rational } from '../../math/rational';
import { MAX_VARIABLES } from '../../model/limits';
import {
  NO_SPAN,
  type Arc,
  type Circuit,
  type Model,
  type Reading,
  type Row,
  type Variable,
} from '../../model/model';
import { freshNamer } from '../../model/names';
import type { Span } from '../../protocol';
import { Numerals } from '../numerals';
import { Problems, quote, Refusal } from '../problems';
import { degreesOf, LAYOUTS, METRICS, type Metric } from './distances';
import { MAX_CITIES, splitParts, unsupportedPart, wordsOf, type Part } from './parts';
import { readCities, readFixedEdges, readMatrix, type City, type FixedEdge } from './sections';

type Parts = ReadonlyMap<string, Part>;

/** What the distances come from. */
interface Geography {
  readonly names: readonly string[];
  readonly distance: (from: number, to: number) => Rational;
  /** For drawing, and for each city's place in the file. */
  readonly cities: readonly City[] | undefined;
  readonly span: Span;
}

export function readTsplib(text: string): Reading {
  const problems = new Problems();
  return problems.reading(() => {
    const parts = splitParts(text, (part) => checkHeader(text, part));
    if (parts.size === 0)
      throw new Refusal('not-a-model', 'This is not a TSPLIB instance: it is empty.', NO_SPAN);
    const count = Number(valueOf(text, required(text, parts, 'DIMENSION')));
    const kind = valueOf(text, required(text, parts, 'EDGE_WEIGHT_TYPE'));
    const metric = METRICS.get(kind);
    const geography = metric
      ? byCoordinates(text, parts, count, metric)
      : byMatrix(text, parts, count, new Numerals(problems));
    const fixedPart = parts.get('FIXED_EDGES_SECTION');
    const fixed = fixedPart ? readFixedEdges(text, fixedPart, geography.names) : [];
    const type = parts.get('TYPE');
    const isDirected = type !== undefined && valueOf(text, type) === 'ATSP';
    const coordinates = geography.cities?.map(({ position: [a, b] }) =>
      kind === 'GEO' && !parts.has('DISPLAY_DATA_SECTION')
        ? ([degreesOf(b), degreesOf(a)] as const)
        : ([a, b] as const),
    );
    return tourModel(geography, coordinates, fixed, isDirected);
  });
}

/** The first word only: the library itself has `TYPE: TSP (M.~Hofmeister)`. */
function valueOf(text: string, part: Part): string {
  return wordsOf(text, part.body).next().value?.text.toUpperCase() ?? '';
}

function checkHeader(text: string, part: Part): void {
  const { key, span } = part;
  const value = valueOf(text, part);
  const isUnknown =
    (key === 'TYPE' && value !== 'TSP' && value !== 'ATSP') ||
    (key === 'EDGE_WEIGHT_TYPE' && value !== 'EXPLICIT' && !METRICS.has(value)) ||
    (key === 'EDGE_WEIGHT_FORMAT' && value !== 'FUNCTION' && !LAYOUTS.has(value));
  if (isUnknown) throw unsupportedPart(`${key} ${quote(value)}`, span);
  if (key !== 'DIMENSION') return;
  if (!/^\d+$/.test(text.slice(part.body.start, part.body.end).trim()) || Number(value) < 2) {
    throw new Refusal('bad-number', 'DIMENSION must be a whole number of cities, 2 or more.', span);
  }
  if (Number(value) > MAX_CITIES) {
    const [cities, variables] = [MAX_CITIES, MAX_VARIABLES].map((limit) => limit.toLocaleString('en'));
    const message = `A tour has a variable for each arc, so more than ${cities} cities pass the limit of ${variables} variables.`;
    throw new Refusal('too-many-variables', message, span);
  }
}

function required(text: string, parts: Parts, key: string): Part {
  const part = parts.get(key);
  if (part) return part;
  const last = [...parts.values()].at(-1);
  const hint =
    last && !/\S/.test(text.slice(last.body.end)) && key.endsWith('SECTION')
      ? ', so the file may be cut short'
      : '';
  throw new Refusal('missing-section', `There is no ${key}${hint}.`, last?.span ?? NO_SPAN);
}

function displayedCities(text: string, parts: Parts, count: number): City[] | undefined {
  const part = parts.get('DISPLAY_DATA_SECTION');
  return part && readCities(text, part, count, 2);
}

function byCoordinates(text: string, parts: Parts, count: number, metric: Metric): Geography {
  const matrix = parts.get('EDGE_WEIGHT_SECTION');
  if (matrix) {
    throw new Refusal('given-twice', 'EDGE_WEIGHT_SECTION needs EDGE_WEIGHT_TYPE: EXPLICIT.', matrix.span);
  }
  const part = required(text, parts, 'NODE_COORD_SECTION');
  const cities = readCities(text, part, count, metric.dimensions);
  const shared = new Map<number, Rational>();
  const distance = (from: number, to: number): Rational => {
    const length = metric.distance(cities[from].position, cities[to].position);
    if (!Number.isFinite(length)) {
      throw new Refusal('bad-number', 'These coordinates are too large for a distance.', cities[to].span);
    }
    const exact = shared.get(length) ?? fromDouble(length);
    shared.set(length, exact);
    return exact;
  };
  const names = cities.map(({ name }) => name);
  return { names, distance, cities: displayedCities(text, parts, count) ?? cities, span: part.span };
}

function byMatrix(text: string, parts: Parts, count: number, numerals: Numerals): Geography {
  const format = required(text, parts, 'EDGE_WEIGHT_FORMAT');
  const layout = LAYOUTS.get(valueOf(text, format));
  if (!layout) throw unsupportedPart('EXPLICIT with the format FUNCTION', format.span);
  const part = required(text, parts, 'EDGE_WEIGHT_SECTION');
  const cells = readMatrix(text, part, count, layout, numerals);
  const [located, type] = [parts.get('NODE_COORD_SECTION'), parts.get('NODE_COORD_TYPE')];
  const dimensions = type && valueOf(text, type) === 'THREED_COORDS' ? 3 : 2;
  return {
    names: Array.from({ length: count }, (_, k) => String(k + 1)),
    distance: (from, to) => cells[from * count + to],
    cities: displayedCities(text, parts, count) ?? (located && readCities(text, located, count, dimensions)),
    span: part.span,
  };
}

function tourModel(
  { names, distance, cities, span }: Geography,
  coordinates: Circuit['coordinates'],
  fixed: readonly FixedEdge[],
  isDirected: boolean,
): Model {
  const variables: Variable[] = [];
  const arcs: Arc[] = [];
  const indices: number[] = [];
  const coefficients: Rational[] = [];
  for (const [from, origin] of names.entries()) {
    const place = cities?.[from].span ?? span;
    for (const [to, destination] of names.entries()) {
      if (from === to) continue;
      const variable = variables.length;
      variables.push({
        name: `x[${origin},${destination}]`,
        integer: true,
        lower: ZERO,
        upper: ONE,
        span: place,
      });
      arcs.push({ from, to, variable });
      const length = distance(from, to);
      if (isZero(length)) continue;
      indices.push(variable);
      coefficients.push(length);
    }
  }
  return {
    objective: { sense: 'min', name: 'length', indices, coefficients, constant: ZERO, span },
    variables,
    rows: fixedRows(fixed, names, isDirected),
    circuits: [{ name: 'tour', nodes: names, arcs, ...(coordinates && { coordinates }), span }],
  };
}

/** In a symmetric instance the tour may take a fixed edge in either direction. */
function fixedRows(fixed: readonly FixedEdge[], names: readonly string[], isDirected: boolean): Row[] {
  const arcOf = (from: number, to: number): number => from * (names.length - 1) + to - (to > from ? 1 : 0);
  const rowName = freshNamer([]);
  return fixed.map(({ from, to, span }) => {
    const indices = isDirected ? [arcOf(from, to)] : [arcOf(from, to), arcOf(to, from)];
    const name = rowName(`fixed[${names[from]},${names[to]}]`);
    return { name, indices, coefficients: indices.map(() => ONE), lower: ONE, upper: null, span };
  });
}
