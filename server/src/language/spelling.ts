/** When two names are near enough for one to be a slip for the other. */

/** Cyrillic and Greek letters that look Latin in one case or the other, and the letters they pass for. */
const FOREIGN = 'авекмнорстухіјѕονικχ';
const LATIN = 'abekmhopctyxijsovikx';

/** Equal for names that differ only by letter case, underscores or letters that look alike. */
export function lookAlikeKey(name: string): string {
  const folded = name.toLowerCase().replaceAll('_', '');
  return /^[ -~]*$/.test(folded) ? folded : folded.replace(/[^ -~]/g, (c) => LATIN[FOREIGN.indexOf(c)] ?? c);
}

/** One letter added, dropped or changed, or two neighbours swapped. */
export function isOneEditApart(a: string, b: string): boolean {
  if (a === b || Math.abs(a.length - b.length) > 1) return false;
  let k = 0;
  while (a[k] === b[k]) k++;
  if (a.length !== b.length)
    return a.length > b.length ? a.slice(k + 1) === b.slice(k) : a.slice(k) === b.slice(k + 1);
  if (a.slice(k + 1) === b.slice(k + 1)) return true;
  return a[k] === b[k + 1] && a[k + 1] === b[k] && a.slice(k + 2) === b.slice(k + 2);
}

export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  const key = lookAlikeKey(name);
  let near: string | undefined;
  for (const candidate of candidates) {
    if (lookAlikeKey(candidate) === key) return candidate;
    if (name.length > 1 && isOneEditApart(name, candidate)) near ??= candidate;
  }
  return near;
}
