/** Sets phrases as a textbook would. Every string becomes a text node, never markup. */
import type { VNode } from 'preact';
import { useContext } from 'preact/hooks';
import type { Exact, Inline, Phrase } from '../../../server/src/protocol';
import { NumberStyleContext } from '../context';
import { brief, decimalText, withMinus } from './numbers';
import { namePartsOf } from './words';

const LISTED_DIGITS = 10;

export function Num({ value }: { value: Exact }): VNode {
  const numbers = useContext(NumberStyleContext);
  const [top, bottom] = value.split('/') as [string, string?];
  if (bottom === undefined) return <span class="math">{withMinus(value)}</span>;
  if (numbers === 'decimals') {
    return (
      <span class="math" title={withMinus(value)}>
        {decimalText(value)}
      </span>
    );
  }
  // The slash is there for a screen reader, and for whoever copies the number.
  return (
    <span class="math signed-fraction" title={decimalText(value)}>
      {top.startsWith('-') && '−'}
      <span class="fraction">
        <span>{top.replace('-', '')}</span>
        <span class="slash">/</span>
        <span>{bottom}</span>
      </span>
    </span>
  );
}

export function Name({ text }: { text: string }): VNode {
  return (
    <bdi class="math">
      {namePartsOf(text).map(({ text: part, style }) =>
        style === 'upright' ? part : style === 'italic' ? <i>{part}</i> : <sub>{part}</sub>,
      )}
    </bdi>
  );
}

function inlineOf(inline: Inline, before?: Inline): VNode | string {
  // A line may break after a relation, but not before it.
  if (typeof inline === 'string') return inline.replace(/ (?=[=≤≥])/g, '\u00a0');
  if ('number' in inline) return <Num value={inline.number} />;
  if ('symbol' in inline) {
    return (
      <span class="math">
        <i>{inline.symbol}</i>
        {inline.subscript && (
          <sub>{inline.subscript.split(/(\d+)/).map((part, k) => (k % 2 === 0 ? <i>{part}</i> : part))}</sub>
        )}
      </span>
    );
  }
  const followsFactor = typeof before === 'object' && 'number' in before;
  const needsGap = followsFactor && namePartsOf(inline.name).at(0)?.style !== 'italic';
  return (
    <>
      {needsGap && '\u202f'}
      <Name text={inline.name} />
    </>
  );
}

export function Text({ phrase }: { phrase: Phrase }): VNode {
  return <>{phrase.map((inline, index) => inlineOf(inline, phrase[index - 1]))}</>;
}

/** A phrase that is all mathematics, so that its signs and brackets are in the same face as its numbers. */
export function Formula({ phrase }: { phrase: Phrase }): VNode {
  return (
    <span class="math">
      <Text phrase={phrase} />
    </span>
  );
}

/** For a column that has little room. A long number is shortened, and says so by "≈". */
export function ListedNum({ value }: { value?: Exact }): VNode | null {
  if (value === undefined) return null;
  if (value.split('/').every((part) => part.length <= LISTED_DIGITS)) return <Num value={value} />;
  return (
    <span class="math" title={withMinus(value)}>
      {brief(value, 'decimals')}
    </span>
  );
}
