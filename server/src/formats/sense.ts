import type { Sense } from '../protocol';

/** `min`, `minimize`, `minimise`, `minimum`, and the same for `max`, in any letter case. */
export function senseOfWord(word: string): Sense | undefined {
  const match = /^(min|max)(?:imi[sz]e|imum)?$/i.exec(word);
  return match ? (match[1].toLowerCase() as Sense) : undefined;
}
