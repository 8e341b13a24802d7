/** A phrase as linear text. The terminal, Markdown and spreadsheet cells all start from this. */
import { decimalOf, type Exact, type Inline, type NumberStyle, type Phrase } from '../protocol';
import { visible } from './visible';

export function numberText(value: Exact, numbers: NumberStyle): string {
  if (numbers === 'fractions') return value;
  const { text, rounded } = decimalOf(value);
  return rounded ? `≈${text}` : text;
}

/** Sets each inline by `set`, with a gap in a product, since "7/2x" could be read as 7/(2x). */
export function joinInlines(phrase: Phrase, set: (inline: Inline) => string, gap = ' '): string {
  const isProduct = (k: number): boolean => {
    const [before, inline] = [phrase[k - 1], phrase[k]];
    return typeof before === 'object' && 'number' in before && typeof inline === 'object';
  };
  return phrase.map((inline, k) => (isProduct(k) ? gap + set(inline) : set(inline))).join('');
}

/** Minus signs are hyphens, so that a number or a cut can be pasted into a model or a program. */
export function plainText(phrase: Phrase, numbers: NumberStyle): string {
  return joinInlines(phrase, (inline) => {
    if (typeof inline === 'string') return visible(inline).replaceAll('−', '-');
    if ('number' in inline) return numberText(inline.number, numbers);
    if ('name' in inline) return visible(inline.name);
    return inline.subscript === undefined ? inline.symbol : `${inline.symbol}_${inline.subscript}`;
  });
}
