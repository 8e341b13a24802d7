/**
 * Characters that act rather than show: control codes, which a terminal obeys, and the marks that reorder or
 * hide text. The two joiners are spared, since some scripts spell with them.
 */
const ACTIVE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]|(?![\u200C\u200D])\p{Cf}/gu;

/** Users' text with each such character spelt out, as in "\u001b". JSON reads the spelling back. */
export function visible(text: string): string {
  return text.replace(ACTIVE, (character) =>
    character
      .split('')
      .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
      .join(''),
  );
}
