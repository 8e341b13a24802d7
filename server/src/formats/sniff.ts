/** Recognises a format by its content, to explain why a wrongly named file cannot be read. */
import type { ModelFormat } from './format';

const SAMPLE_LENGTH = 1 << 16;

const SIGNS: readonly (readonly [ModelFormat, description: string, ...signs: RegExp[]])[] = [
  ['mps', 'an MPS model', /^ROWS[ \t\r]*\n(?:\*.*\r?\n)*[ \t]+[NLGE][ \t]/im],
  ['tsp', 'a TSPLIB instance', /^ *DIMENSION *:/im, /^ *EDGE_WEIGHT_TYPE *:/im],
];

/** An .ilp model may look like any of these, so they count only against .mps and .tsp. */
const LP_SIGN = /^[ \t]*(?:max|min)(?:imi[sz]e|imum)?(?:[ \t]*:|[ \t\r]*$|[ \t]+\S+[ \t]*[-+:])/im;

/** CPLEX LP has much in common with .ilp, but these are its own. */
const CPLEX_SIGNS = [/^(?:\\|(?:bounds|generals?|binaries)[ \t\r]*$)/im, /^end[ \t\r]*$/im];

/** What the text holds, if that is plainly not the format it was given as. */
export function describeOtherFormat(text: string, given: ModelFormat): string | undefined {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const found = SIGNS.find(([, , ...signs]) => signs.every((sign) => sign.test(sample)));
  if (found) return found[0] === given ? undefined : `${found[1]}: rename it to end in .${found[0]}`;
  if (given === 'ilp' && CPLEX_SIGNS.every((sign) => sign.test(sample)))
    return 'a CPLEX LP model: rename it to end in .lp';
  const isAlgebraic =
    (given === 'mps' || given === 'tsp') && !/^ROWS\b/im.test(sample) && LP_SIGN.test(sample);
  return isAlgebraic ? 'a model in algebraic form: rename it to end in .lp or .ilp' : undefined;
}
