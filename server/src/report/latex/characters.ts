/**
 * Any text as LaTeX that pdflatex sets with a basic installation. Greek comes from the maths fonts. Cyrillic
 * needs the T2A encoding, and is transliterated where that is not loaded. Other scripts show their code points.
 */
import { visible } from '../visible';

/** For a preamble, or to go before a fragment. */
export const CYRILLIC_MACRO = String.raw`\providecommand{\cyrillicor}[2]{\ifcsname T@T2A\endcsname{\fontencoding{T2A}\fontfamily{cmr}\selectfont#1}\else#2\fi}`;

/** Braces keep these away from a command that looks ahead for them. */
const BRACED = '[*';
/** Two of these in a row would fuse into a dash or a quotation mark. */
const LIGATURES = /([-,'])(?=\1)/g;

const TEXT_COMMANDS = pairs(String.raw`\ textbackslash ^ textasciicircum ~ textasciitilde $ textdollar
  < textless > textgreater | textbar " textquotedbl … dots – textendash — textemdash ‘ textquoteleft
  ’ textquoteright “ textquotedblleft ” textquotedblright « guillemotleft » guillemotright ß ss æ ae Æ AE
  œ oe Œ OE ø o Ø O ł l Ł L đ dj Đ DJ ð dh Ð DH þ th Þ TH ı i £ pounds`).set('`', 'textasciigrave');

const MATHS = pairs(String.raw`− - ≤ \le ≥ \ge ≠ \ne ≈ \approx ⌊ \lfloor ⌋ \rfloor ⌈ \lceil ⌉ \rceil ∞ \infty
  · \cdot × \times ± \pm → \rightarrow ← \leftarrow ↑ \uparrow ≻ \succ ∈ \in ∑ \Sigma ′ ' ⁺ ^+ ⁻ ^- µ \mu
  α \alpha β \beta γ \gamma δ \delta ε \varepsilon ζ \zeta η \eta θ \theta ι \iota κ \kappa λ \lambda μ \mu
  ν \nu ξ \xi ο o π \pi ρ \rho ς \varsigma σ \sigma τ \tau υ \upsilon φ \varphi χ \chi ψ \psi ω \omega
  Α A Β B Γ \Gamma Δ \Delta Ε E Ζ Z Η H Θ \Theta Ι I Κ K Λ \Lambda Μ M Ν N Ξ \Xi Ο O Π \Pi Ρ P Σ \Sigma Τ T
  Υ \Upsilon Φ \Phi Χ X Ψ \Psi Ω \Omega ₀ _0 ₁ _1 ₂ _2 ₃ _3 ₄ _4 ₅ _5 ₆ _6 ₇ _7 ₈ _8 ₉ _9 ¹ ^1 ² ^2 ³ ^3`);

const ACCENTS = pairs(
  '\u0300 ` \u0301 \' \u0302 ^ \u0303 ~ \u0304 = \u0306 u \u0307 . \u0308 " \u030A r \u030B H \u030C v ' +
    '\u0323 d \u0327 c \u0328 k',
);

/** The letters of T2A that we rely on, each with its Latin stand-in. */
const CYRILLIC =
  pairs(`а a б b в v г g д d е e ё yo ж zh з z и i й y к k л l м m н n о o п p р r с s т t у u ф f
  х kh ц ts ч ch ш sh щ shch ъ '' ы y ь ' э e ю yu я ya є ye і i ї yi ґ g ў w ђ dj ј j љ lj њ nj ћ c џ dz ѕ dz
  ә a ғ gh қ q ң ng ө o ұ u ү u һ h`);

/** Reads "key value key value …". */
function pairs(text: string): Map<string, string> {
  const words = text.split(/\s+/);
  return new Map(words.flatMap((word, k) => (k % 2 === 0 ? [[word, words[k + 1]] as const] : [])));
}

const isCyrillic = (character: string): boolean => CYRILLIC.has(character.toLowerCase());

export function hasCyrillic(text: string): boolean {
  return /\p{Script=Cyrillic}/u.test(text);
}

/** A word longer than this may be broken across lines. */
const LONG_WORD = 24;

export function latexText(text: string): string {
  const plain = visible(text.normalize('NFC'));
  const pieces = plain.match(new RegExp(`\\s+|\\S{1,${LONG_WORD}}`, 'gu')) ?? [];
  const breaksBefore = (k: number): boolean => k > 0 && /\S/.test(pieces[k - 1]) && /\S/.test(pieces[k]);
  return pieces
    .map((piece, k) => (breaksBefore(k) ? '\\allowbreak ' : '') + latexWord(piece))
    .join('')
    .replace(LIGATURES, '$1{}');
}

function latexWord(word: string): string {
  return word.replace(/\p{Script=Cyrillic}+|[^A-Za-z0-9 ]/gu, (run) => {
    const letters = [...run];
    if (letters.every(isCyrillic)) return cyrillic(run);
    return letters.map((each) => (isCyrillic(each) ? cyrillic(each) : latexCharacter(each))).join('');
  });
}

function cyrillic(run: string): string {
  const latin = [...run].map((letter) => {
    const spelling = CYRILLIC.get(letter.toLowerCase()) ?? '';
    return CYRILLIC.has(letter) ? spelling : spelling[0].toUpperCase() + spelling.slice(1);
  });
  return `\\cyrillicor{${run}}{${latin.join('')}}`;
}

function latexCharacter(character: string): string {
  if (/\s/.test(character)) return ' ';
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return knownCharacter(character) ?? `\\allowbreak{\\scriptsize\\textup{[U+${code}]}}`;
}

function knownCharacter(character: string): string | undefined {
  if ('#%&_{}'.includes(character)) return `\\${character}`;
  if (BRACED.includes(character)) return `{${character}}`;
  const command = TEXT_COMMANDS.get(character);
  if (command) return `\\${command}{}`;
  const maths = MATHS.get(character);
  if (maths) return `\${${maths}}$`;
  if (character <= '~') return character;
  const [base, ...marks] = character.normalize('NFD');
  const plain = marks.length > 0 ? knownCharacter(base) : undefined;
  if (plain === undefined || !marks.every((mark) => ACCENTS.has(mark))) return undefined;
  if (MATHS.has(base)) return marks[0] === '\u0301' ? `$\\acute{${MATHS.get(base)}}$` : plain;
  return marks.reduce((letter, mark) => `\\${ACCENTS.get(mark)}{${letter}}`, plain);
}

/** Roughly, in the widths of a digit. */
export function printedWidth(text: string): number {
  let width = 0;
  for (const character of visible(text)) {
    width += isCyrillic(character) || knownCharacter(character) ? 1.1 : 7;
  }
  return width;
}
