/** Words and name parts that several views share. */
import {
  name,
  num,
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

/** As a textbook sets x₁: a lone first letter slants, and digits that end a word drop, as in ub(x₂) too. */
export function namePartsOf(text: string): NamePart[] {
  const letter = /^\p{L}(?![\p{L}\p{M}])/u.exec(text)?.[0] ?? '';
  const parts = text
    .split(/(?<=\p{L})(\d+)(?![\p{L}\d_])/u)
    .map((part, index): NamePart =>
      index % 2 === 1
        ? { text: part, style: 'subscript' }
        : { text: index === 0 ? part.slice(letter.length) : part, style: 'upright' },
    );
  return [{ text: letter, style: 'italic' } as const, ...parts].filter((part) => part.text !== '');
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
