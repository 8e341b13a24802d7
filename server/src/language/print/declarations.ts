/** A `var` line for every variable, so that its order, type and bounds depend on no default. */
import { isZero, ONE, sign } from '../../math/rational';
import type { Model, Variable } from '../../model/model';
import { cellCount, subscriptText, type Family } from './families';
import type { Names } from './names';
import { numberText, wrapped } from './text';

export function declarationLines(model: Model, families: readonly Family[], names: Names): string[] {
  const placed = new Set(model.boundPlaces?.map(({ variable }) => variable));
  const traits = model.variables.map((variable, j) => traitsOf(variable, placed.has(j)));
  const familyAt = new Map(families.map((family) => [family.first, family]));
  const setNames = new Map<string, string>();
  const [data, lines]: string[][] = [[], []];
  const nameSet = (members: readonly string[]): string => {
    const text = setText(members);
    if (!text.startsWith('{')) return text;
    const name = setNames.get(text) ?? names.fresh('Members');
    if (!setNames.has(text)) data.push(`set ${name} = ${text}`);
    setNames.set(text, name);
    return name;
  };
  for (let j = 0; j < traits.length;) {
    const family = familyAt.get(j);
    const own = traits.slice(j, j + (family?.count ?? 1));
    const head = family
      ? `${family.name} ${indexingText(family, family.sets.map(nameSet), names, data)}`
      : names.variables[j];
    if (own.every((each) => each === own[0])) {
      lines.push(`var ${head} ${own[0]}`);
    } else {
      lines.push(`var ${head}`);
      own.forEach((each, k) => lines.push(`${names.variables[j + k]} ${each}`));
    }
    j += own.length;
  }
  return [...data, ...lines];
}

/** With `isPlaced`, the upper bound is written among the rows instead. */
function traitsOf({ integer, lower, upper }: Variable, isPlaced: boolean): string {
  const isFromZero = lower !== null && isZero(lower);
  if (integer && isFromZero && upper?.equals(ONE) && !isPlaced) return 'binary';
  const isDefault = isFromZero && (upper === null || sign(upper) > 0);
  const bounds = [
    ...(isDefault ? [] : [lower === null ? 'free' : `>= ${numberText(lower)}`]),
    ...(upper === null || isPlaced ? [] : [`<= ${numberText(upper)}`]),
  ];
  return `${integer ? 'integer' : 'real'} ${bounds.join(', ')}`.trimEnd();
}

function setText(members: readonly string[]): string {
  const isRange = members.every(
    (member, k) => /^-?\d+$/.test(member) && Number(member) === Number(members[0]) + k,
  );
  if (isRange) return `${members[0]}..${members[members.length - 1]}`;
  return `{${wrapped(separated(members.map(subscriptText)), '  ')}}`;
}

function separated(items: readonly string[]): string[] {
  return items.map((item, k) => (k < items.length - 1 ? `${item},` : item));
}

/** Adds to `data` the table of members, where the family needs one. */
function indexingText(
  { name, count, sets, cells }: Family,
  setTexts: string[],
  { fresh }: Names,
  data: string[],
): string {
  const plain = `{${setTexts.join(', ')}}`;
  if (count === cellCount(sets)) return plain;
  const indices = sets.map((_, k) => fresh('ijklmnpq'[k]));
  const dimensions = indices.map((index, k) => `${index} in ${setTexts[k]}`).join(', ');
  const size = sets[0].length;
  const isSquare = sets.length === 2 && setTexts[0] === setTexts[1];
  if (isSquare && count === size * (size - 1) && cells.every((cell) => cell % (size + 1) !== 0)) {
    return `{${dimensions}: ${indices[0]} != ${indices[1]}}`;
  }
  const present = new Set(cells);
  const tableText = (depth: number, cell: number): string => {
    if (depth === sets.length) return present.has(cell) ? '1' : '0';
    const entries = sets[depth].map((_, position) =>
      tableText(depth + 1, cell * sets[depth].length + position),
    );
    return `[${depth === sets.length - 1 ? wrapped(separated(entries), '  ') : entries.join(',\n  ')}]`;
  };
  const table = fresh(`has_${name}`);
  data.push(`param ${table} ${plain} = ${tableText(0, 0)}`);
  return `{${dimensions}: ${table}[${indices.join()}] = 1}`;
}
