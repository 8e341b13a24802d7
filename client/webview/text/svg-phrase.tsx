import type { VNode } from 'preact';
import { useContext } from 'preact/hooks';
import type { Phrase } from '../../../server/src/protocol';
import { NumberStyleContext } from '../context';
import { brief, elided } from './numbers';
import { namePartsOf, plainText, type NamePart } from './words';

const DROP = 3;

/** A phrase inside an SVG `text`, on one line. Subscripts move by `dy`, which every viewer understands. */
export function SvgPhrase({ phrase, longestName }: { phrase: Phrase; longestName?: number }): VNode {
  const numbers = useContext(NumberStyleContext);
  const parts = phrase.flatMap((inline): NamePart[] => {
    if (typeof inline !== 'string' && 'name' in inline) return namePartsOf(elided(inline.name, longestName));
    const isNumber = typeof inline !== 'string' && 'number' in inline;
    return [{ text: isNumber ? brief(inline.number, numbers) : plainText([inline]), style: 'upright' }];
  });
  const depthAt = (index: number): number => (parts[index]?.style === 'subscript' ? DROP : 0);
  return (
    <>
      {parts.map(({ text, style }, index) => (
        <tspan key={index} class={style} dy={depthAt(index) - depthAt(index - 1) || undefined}>
          {text}
        </tspan>
      ))}
    </>
  );
}
