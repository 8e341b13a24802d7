/** Words and name parts that several views share. */
import {
  countsText,
  name,
  num,
  type Counts,
  RELATION_SIGNS,
  say,
  type Branch,
  type NodeStep,
  type Phrase,
  type Result,
} from '../../../server/src/protocol';

export interface NamePart {
  readonly text: string;
  readonly style: 'italic' | 'upright' | 'subscript';
}

/** Digits that end a word, as in ub(x2), and the M of the M row's slack. */
const SUBSCRIPT = /((?<=\p{L})\d+(?![\p{L}\d_])|(?<=^s)M$)/u;

/** As a textbook sets x₁: a lone letter slants, and its number drops. */
export function namePartsOf(text: string): NamePart[] {
  const [first, ...rest] = text.split(SUBSCRIPT);
  const letter = /^\p{L}(?![\p{L}\p{M}])/u.exec(first)?.[0] ?? '';
  const parts: NamePart[] = [
    { text: letter, style: 'italic' },
    { text: first.slice(letter.length), style: 'upright' },
    ...rest.map((part, k): NamePart => ({ text: part, style: k % 2 === 0 ? 'subscript' : 'upright' })),
  ];
  return parts.filter((part) => part.text !== '');
}

/** The user's name for it; else z, or obj where a variable is called z. */
export function objectiveName({ goal, variables }: Result): string {
  return goal.name ?? (variables.some((variable) => variable.name === 'z') ? 'obj' : 'z');
}

export function branchPhrase({ variable, relation, value }: Branch, result: Result): Phrase {
  return say`${name(result.variables[variable].name)} ${RELATION_SIGNS[relation]} ${num(value)}`;
}

const NODE_ENDS: Readonly<Record<NodeStep['end'], string>> = {
  branched: 'branch',
  integer: 'integer',
  infeasible: 'infeasible',
  bound: 'pruned by bound',
  unbounded: 'unbounded',
  'beyond-box': 'outside the box',
};

export function nodeEndPhrase(node: Pick<NodeStep, 'end' | 'branchVariable'>, result: Result): Phrase {
  return node.end === 'branched' && node.branchVariable !== undefined
    ? ['branch on ', name(result.variables[node.branchVariable].name)]
    : [NODE_ENDS[node.end]];
}

/** For a screen reader, or to search in. */
export function plainText(phrase: Phrase): string {
  return phrase
    .map((inline) => {
      if (typeof inline === 'string') return inline;
      if ('symbol' in inline) return inline.symbol + (inline.subscript ?? '');
      return 'name' in inline ? inline.name : inline.number;
    })
    .join('');
}

/** The counts of a run, in which no line breaks between a number and its noun. */
export function workText(counts: Counts): string {
  return countsText(counts).replace(/(?<=\d) /g, '\u00a0');
}
