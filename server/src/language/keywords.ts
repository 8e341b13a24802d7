/** The words of the language, in every spelling. Letter case never matters. */

export const SPELLINGS = {
  max: 'max maximize maximise максимизировать',
  min: 'min minimize minimise минимизировать',
  heading: 'st',
  end: 'end',
  integer: 'int integer integers целые целое целый целая целочисленные целочисленны целочисленная',
  binary: 'bin binary binaries булевы двоичные',
  continuous: 'real reals continuous вещественные непрерывные',
  free: 'free unrestricted urs',
  nonnegative: 'nonnegative неотрицательные неотрицательны неотрицательное',
  nonpositive: 'nonpositive',
  infinity: 'inf infinity',
  and: 'and',
  or: 'or или',
  not: 'not',
  in: 'in',
  sum: 'sum',
  set: 'set',
  param: 'param',
  var: 'var',
  circuit: 'circuit',
} as const;

export type Keyword = keyof typeof SPELLINGS;

const KEYWORDS = new Map<string, Keyword>([
  ...Object.entries(SPELLINGS).flatMap(([keyword, spellings]) =>
    spellings.split(' ').map((spelling): [string, Keyword] => [spelling, keyword as Keyword]),
  ),
  ['и', 'and'],
]);

export function keywordOf(word: string): Keyword | undefined {
  return KEYWORDS.get(word.toLowerCase());
}

const GAP = '[^\\S\\r\\n]+';
const phrase = (source: string): RegExp => new RegExp(`(?:${source})(?![\\p{L}\\p{N}_])`, 'iuy');
const HEADING_TAIL = `(?:${GAP}(?:the${GAP})?(?:constraints|conditions|restrictions)(?=:|[^\\S\\r\\n]*(?:[\\r\\n]|$)))?`;

/** Keywords of several words, by their first word. */
export const PHRASES = new Map<string, readonly (readonly [RegExp, Keyword])[]>([
  ['subject', [[phrase(`subject${GAP}to${HEADING_TAIL}`), 'heading']]],
  ['such', [[phrase(`such${GAP}that`), 'heading']]],
  ['s', [[/s\. ?t(?:\.|(?![\p{L}\p{N}_]))/iuy, 'heading']]],
  ['при', [[phrase(`при${GAP}(?:ограничениях|условиях)`), 'heading']]],
  ['unrestricted', [[phrase(`unrestricted${GAP}in${GAP}sign`), 'free']]],
  [
    'non',
    [
      [phrase('non[-‐‑–− ]negative'), 'nonnegative'],
      [phrase('non[-‐‑–− ]positive'), 'nonpositive'],
    ],
  ],
]);

/** The keywords that join the parts of a statement. No use turns one of them into a name. */
export function isConnective(keyword: Keyword | undefined): boolean {
  return keyword === 'and' || keyword === 'or' || keyword === 'not' || keyword === 'in';
}

/** The keywords that say something of a variable, before or after its name. */
export function isTraitWord(keyword: Keyword | undefined): boolean {
  return keyword !== undefined && TRAIT_WORDS.has(keyword);
}

const TRAIT_WORDS = new Set<Keyword>([
  'integer',
  'binary',
  'continuous',
  'free',
  'nonnegative',
  'nonpositive',
]);
