/** A phrase as LaTeX. It is set in text mode with islands of maths, so that any length of it can break. */
import { decimalOf, splitName, type Exact, type Inline, type NumberStyle, type Phrase } from '../../protocol';
import { joinInlines, numberText } from '../plain';
import { latexText, printedWidth } from './characters';

/** A number with more digits than this is written on the line, where it can break. */
const MAX_STACKED_DIGITS = 40;
/** No line breaks at =, ≤ or ≥. */
const TIED_SIGNS = / (=|\$\{\\[lg]e\}\$) /g;
const MAX_SUBSCRIPT_DIGITS = 8;

export function latexPhrase(phrase: Phrase, numbers: NumberStyle): string {
  // Islands that touch become one.
  return joinInlines(phrase, (inline) => latexInline(inline, numbers), '$\\,$').replaceAll('$$', '');
}

function latexInline(inline: Inline, numbers: NumberStyle): string {
  if (typeof inline === 'string') return latexText(inline).replace(TIED_SIGNS, '~$1~');
  if ('number' in inline)
    return `$${numbers === 'fractions' ? fraction(inline.number) : decimal(inline.number)}$`;
  if ('symbol' in inline) return subscripted(inline.symbol, inline.subscript);
  return latexName(inline.name);
}

/** The indices of a member, as in x[1,2], stay upright. */
function latexName(text: string): string {
  const bracket = text.indexOf('[');
  if (bracket > 0) return subscripted(text.slice(0, bracket)) + latexText(text.slice(bracket));
  const { base, subscript = '' } = splitName(text);
  return subscript.length > MAX_SUBSCRIPT_DIGITS ? subscripted(text) : subscripted(base, subscript);
}

function subscripted(base: string, subscript = ''): string {
  const text = latexText(base);
  const letters = /^[A-Za-z]$/.test(base)
    ? `$${base}$`
    : /^\$[^$]*\$$/.test(text)
      ? text
      : `\\textit{${text}}`;
  return subscript === '' ? letters : `${letters}$_{${subscript}}$`;
}

function fraction(value: Exact): string {
  const sign = value.startsWith('-') ? '-' : '';
  const [top, bottom] = value.slice(sign.length).split('/') as [string, string?];
  if (bottom === undefined) return sign + breakable(top);
  if (Math.max(top.length, bottom.length) <= MAX_STACKED_DIGITS) return `${sign}\\frac{${top}}{${bottom}}`;
  return `${sign}(${breakable(top)}/\\allowbreak ${breakable(bottom)})`;
}

function decimal(value: Exact): string {
  const { text, rounded } = decimalOf(value);
  return rounded ? `{\\approx}{}${breakable(text).replace('-', '{-}')}` : breakable(text);
}

function breakable(digits: string): string {
  return digits.length <= MAX_STACKED_DIGITS ? digits : digits.replace(/.{10}(?=.)/g, '$&\\allowbreak ');
}

/** Roughly, in the widths of a digit. */
export function phraseWidth(phrase: Phrase, numbers: NumberStyle): number {
  const widthOf = (inline: Inline): number => {
    if (typeof inline === 'string') return printedWidth(inline);
    if ('name' in inline) return printedWidth(inline.name);
    if ('symbol' in inline) return 1 + (inline.subscript?.length ?? 0);
    const text = numberText(inline.number, numbers);
    const longest = Math.max(...text.split('/').map((part) => part.length));
    return longest > MAX_STACKED_DIGITS ? text.length : longest + 1;
  };
  return phrase.reduce((width, inline) => width + widthOf(inline), 0);
}
