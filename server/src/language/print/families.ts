/** Finds the variables named like `x[1,2]` that one `var` line can declare again, in the same order. */
import { fromText } from '../../math/rational';
import type { Circuit, Model } from '../../model/model';
import { valueText } from '../expand/values';
import { isPlainName } from '../lexer';

export interface Member {
  readonly base: string;
  /** As they stand in the name. */
  readonly subscripts: readonly string[];
}

export interface Family {
  readonly name: string;
  readonly first: number;
  readonly count: number;
  readonly sets: readonly (readonly string[])[];
  /** Each member's position among all the tuples of the sets. */
  readonly cells: readonly number[];
}

const MAX_SUBSCRIPTS = 8;
/** A family with gaps needs a table of its members, which is worth writing only if it is not mostly gaps. */
const MAX_CELLS_PER_MEMBER = 20;
const SUBSCRIPT = /"[^"]*"|'[^']*'|[^,]+/g;

/** Undefined for a name that reading `base[subscripts]` would not give back. */
export function memberOf(name: string): Member | undefined {
  const [, base, inside] = /^([^[]+)\[(.+)\]$/.exec(name) ?? [];
  const subscripts = inside?.match(SUBSCRIPT) ?? [];
  const isExact =
    subscripts.length <= MAX_SUBSCRIPTS && subscripts.join() === inside && subscripts.every(isCanonical);
  return isExact && isPlainName(base) ? { base, subscripts } : undefined;
}

function isNumeric(subscript: string): boolean {
  return /^-?\d{1,15}(\/[1-9]\d{0,14})?$/.test(subscript);
}

function isCanonical(subscript: string): boolean {
  if (isNumeric(subscript)) return valueText(fromText(subscript)) === subscript;
  return !/\p{C}/u.test(subscript) && valueText(subscript.replace(/^(["'])(.*)\1$/, '$2')) === subscript;
}

export function subscriptText(subscript: string): string {
  return isNumeric(subscript) || /^["']/.test(subscript) || isPlainName(subscript)
    ? subscript
    : `"${subscript}"`;
}

export function memberText({ base, subscripts }: Member): string {
  return `${base}[${subscripts.map(subscriptText).join()}]`;
}

export function familiesOf({ variables, circuits }: Model): Family[] {
  const members = variables.map(({ name }) => (name.endsWith(']') ? memberOf(name) : undefined));
  const taken = new Set(variables.map(({ name }) => name));
  const counts = new Map<string | undefined, number>();
  for (const member of members) counts.set(member?.base, (counts.get(member?.base) ?? 0) + 1);
  const families: Family[] = [];
  members.forEach((member, first) => {
    if (!member || taken.has(member.base)) return;
    taken.add(member.base);
    const run = members.slice(first, first + (counts.get(member.base) ?? 0));
    const isAlike = (each?: Member): each is Member =>
      each?.base === member.base && each.subscripts.length === member.subscripts.length;
    const nodes = circuits.find(({ arcs }) => arcs[0]?.variable === first)?.nodes;
    const family = run.every(isAlike) ? familyOf(run, first, nodes) : undefined;
    if (family) families.push(family);
  });
  return families;
}

function familyOf(
  run: readonly Member[],
  first: number,
  nodes: readonly string[] | undefined,
): Family | undefined {
  const seen = run[0].subscripts.map((_, k) => [...new Set(run.map(({ subscripts }) => subscripts[k]))]);
  const sorted = seen.map((set) =>
    set.every((each) => /^-?\d+$/.test(each)) ? set.toSorted((a, b) => Number(a) - Number(b)) : set,
  );
  const square = seen.map(() => nodes ?? seen[0]);
  for (const sets of nodes ? [square] : [sorted, seen, square]) {
    const positions = sets.map((set) => new Map(set.map((each, position) => [each, position])));
    const cells = run.map(({ subscripts }) =>
      subscripts.reduce((cell, each, k) => cell * sets[k].length + (positions[k].get(each) ?? NaN), 0),
    );
    const isDense = nodes !== undefined || cellCount(sets) <= MAX_CELLS_PER_MEMBER * run.length;
    if (isDense && cells.every((cell, k) => cell > (cells[k - 1] ?? -1))) {
      return { name: run[0].base, first, count: run.length, sets, cells };
    }
  }
  return undefined;
}

export function cellCount(sets: Family['sets']): number {
  return sets.reduce((count, set) => count * set.length, 1);
}

/** The family for which `circuit(name)` gives this circuit again. */
export function familyOfCircuit({ nodes, arcs }: Circuit, families: readonly Family[]): Family | undefined {
  return families.find(
    ({ first, count, sets, cells }) =>
      sets.length === 2 &&
      sets.every((set) => set.length === nodes.length && set.every((node, k) => node === nodes[k])) &&
      nodes.every(isCanonical) &&
      count === arcs.length &&
      arcs.every(
        ({ from, to, variable }, k) => variable === first + k && cells[k] === from * nodes.length + to,
      ),
  );
}
