/** Completion of keywords, names and the indices in reach, and of whole models at the start of a line. */
import {
  CompletionItemKind,
  InsertTextFormat,
  type CompletionItem,
  type CompletionList,
} from 'vscode-languageserver';
import { LP_KEYWORDS } from '../../formats/lp/outline';
import type { Keyword } from '../../language/keywords';
import { depthChange, tokenize, type Token } from '../../language/lexer';
import { isWrittenOnce, KIND_WORDS, type Definition, type DefinitionKind } from '../../language/symbols';
import { statementAt } from '../../language/syntax';
import type { Analysis } from './analysis';
import { KEYWORD_HELP } from './keyword-help';
import { MODEL_SNIPPETS, SUM_SNIPPET, type Snippet } from './snippets';

const ITEM_KINDS: Partial<Record<DefinitionKind, CompletionItemKind>> = {
  index: CompletionItemKind.TypeParameter,
  variable: CompletionItemKind.Variable,
  param: CompletionItemKind.Constant,
  set: CompletionItemKind.Enum,
  member: CompletionItemKind.EnumMember,
};

/** What can be written at each kind of place, the likeliest first. */
const OFFERS = {
  start: {
    names: ['variable', 'param'],
    keywords: [
      'max',
      'min',
      'heading',
      'integer',
      'binary',
      'continuous',
      'free',
      'set',
      'param',
      'var',
      'sum',
      'circuit',
      'end',
    ],
  },
  row: {
    names: ['index', 'variable', 'param'],
    keywords: [
      'sum',
      'and',
      'integer',
      'binary',
      'continuous',
      'free',
      'nonnegative',
      'in',
      'circuit',
      'max',
      'min',
    ],
  },
  subscript: { names: ['index', 'member', 'param'], keywords: [] },
  braces: { names: ['index', 'set', 'param', 'member'], keywords: ['in', 'and', 'or', 'not'] },
  set: { names: ['set', 'param', 'index'], keywords: [] },
} satisfies Record<string, { names: DefinitionKind[]; keywords: Keyword[] }>;

const MAX_NAMES = 500;

export function complete(
  analysis: Analysis,
  { offset, snippets }: { offset: number; snippets: boolean },
): CompletionList {
  const touched = analysis.nameAt(offset);
  const lineStart = analysis.text.lastIndexOf('\n', offset - 1) + 1;
  const before = analysis.text.slice(Math.max(lineStart, offset - 200), offset);
  const typed =
    touched && analysis.format === 'lp'
      ? analysis.text.slice(touched.span.start, offset)
      : (/[\p{L}_][\p{L}\p{N}_']*$/u.exec(before)?.[0] ?? '');
  const start = offset - typed.length;
  const { kinds, words } =
    analysis.format === 'ilp' ? ilpOffers(analysis, start, snippets) : lpOffers(analysis, start);
  // A word that is written only here is the one being typed, not a name to offer.
  const isOffered = (each: Definition): boolean =>
    !(each === touched?.definition && isWrittenOnce(each)) &&
    (!each.scope || (each.scope.start <= offset && offset <= each.scope.end));
  const all = kinds.flatMap((kind) =>
    analysis.definitions().filter((each) => each.kind === kind && isOffered(each)),
  );
  const isIncomplete = all.length > MAX_NAMES;
  const names = isIncomplete ? all.filter(({ name }) => name.startsWith(typed)).slice(0, MAX_NAMES) : all;
  const items = [...words.filter(isIndex), ...names.map(nameItem), ...words.filter((word) => !isIndex(word))];
  const range = analysis.rangeOf({ start, end: offset });
  const unique = new Map(items.map((item) => [`${item.kind} ${item.label}`, item]));
  return {
    isIncomplete,
    items: [...unique.values()].map(({ insertText, ...item }, rank) => ({
      ...item,
      sortText: String(rank).padStart(4, '0'),
      textEdit: { range, newText: insertText ?? item.label },
    })),
  };
}

const isIndex = ({ kind }: CompletionItem): boolean => kind === ITEM_KINDS.index;

interface Offers {
  readonly kinds: readonly DefinitionKind[];
  readonly words: readonly CompletionItem[];
}

const NOTHING: Offers = { kinds: [], words: [] };

function lpOffers(analysis: Analysis, start: number): Offers {
  const names = analysis.lpOutline();
  if (!names?.dialect || names.comments.some((comment) => comment.start < start && start <= comment.end))
    return NOTHING;
  return {
    kinds: ['variable'],
    words: LP_KEYWORDS[names.dialect].map(({ word, meaning }) => keywordItem(word, meaning)),
  };
}

function ilpOffers(analysis: Analysis, start: number, snippets: boolean): Offers {
  const statement = statementAt(analysis.outline()?.statements ?? [], start);
  // A stand-in for the word at the caret shows whether that word would fall inside a comment.
  const tokens = tokenize(`${analysis.text.slice(statement?.start ?? 0, start)} _`);
  const caret = tokens.pop();
  if (caret?.kind !== 'word') return NOTHING;
  const place = placeAfter(tokens, caret);
  if (!place) return NOTHING;
  const keywords = OFFERS[place].keywords.map((each) =>
    keywordItem(KEYWORD_HELP[each].spelling, KEYWORD_HELP[each].meaning),
  );
  const templates =
    place === 'start' ? [SUM_SNIPPET, ...MODEL_SNIPPETS] : place === 'row' ? [SUM_SNIPPET] : [];
  // A statement that is still being typed does not parse, or ends before the caret, so its indices are found by eye.
  const isUnresolved =
    place !== 'start' && statement !== undefined && (statement.kind === 'broken' || statement.end < start);
  const indices = isUnresolved
    ? tokens.filter(
        (token, k) =>
          token.kind === 'word' &&
          tokens[k + 1]?.keyword === 'in' &&
          ['{', ','].includes(tokens[k - 1]?.kind),
      )
    : [];
  return {
    kinds: OFFERS[place].names,
    words: [
      ...indices.map(({ text }) => nameItem({ kind: 'index', name: text })),
      ...keywords,
      ...(snippets ? templates.map(snippetItem) : []),
    ],
  };
}

/** Undefined where a new name is due. */
function placeAfter(tokens: readonly Token[], caret: Token): keyof typeof OFFERS | undefined {
  const written = tokens.filter(({ kind }) => kind !== 'comment');
  const open: Token[] = [];
  for (const token of written) {
    if (depthChange(token.kind) > 0) open.push(token);
    if (depthChange(token.kind) < 0) open.pop();
  }
  const last = written.at(-1);
  const bracket = open.findLast(({ kind }) => kind !== '(')?.kind;
  if (bracket === '[') return 'subscript';
  if (bracket === '{') return last?.keyword === 'in' ? 'set' : 'braces';
  if (!last || last.kind === ';') return 'start';
  if (caret.startsLine)
    return ['number', 'word', ')', ']', '}', '.', ','].includes(last.kind) ? 'start' : 'row';
  if (written.length === 1 && ['set', 'param', 'var'].includes(last.keyword ?? '')) return undefined;
  return written[0].keyword === 'set' ? 'set' : 'row';
}

function keywordItem(label: string, meaning: string): CompletionItem {
  return { label, kind: CompletionItemKind.Keyword, documentation: { kind: 'markdown', value: meaning } };
}

function nameItem({ kind, name }: Pick<Definition, 'kind' | 'name'>): CompletionItem {
  return { label: name, kind: ITEM_KINDS[kind], detail: KIND_WORDS[kind] };
}

function snippetItem({ label, detail, lines }: Snippet): CompletionItem {
  return {
    label,
    detail,
    kind: CompletionItemKind.Snippet,
    insertText: lines.join('\n'),
    insertTextFormat: InsertTextFormat.Snippet,
  };
}
