/** What each keyword of .ilp means, for hover and completion. The text is Markdown. */
import type { Keyword } from '../../language/keywords';

export const KEYWORD_HELP: Record<Keyword, { readonly spelling: string; readonly meaning: string }> = {
  max: { spelling: 'maximize', meaning: 'The objective: make this expression as large as possible.' },
  min: { spelling: 'minimize', meaning: 'The objective: make this expression as small as possible.' },
  heading: { spelling: 'subject to', meaning: 'Introduces the constraints. It may be left out.' },
  end: { spelling: 'end', meaning: 'Ends the model. It may be left out.' },
  integer: {
    spelling: 'integer',
    meaning:
      'Whole numbers only. If no variable is given a type, all are integer; otherwise one without a type is continuous.',
  },
  binary: { spelling: 'binary', meaning: 'The value is 0 or 1.' },
  continuous: { spelling: 'real', meaning: 'Continuous: fractional values are allowed.' },
  free: { spelling: 'free', meaning: 'Removes the default lower bound of 0, so the value may be negative.' },
  nonnegative: {
    spelling: 'non-negative',
    meaning: 'At least 0, which every variable is unless the file says otherwise.',
  },
  nonpositive: { spelling: 'non-positive', meaning: 'At most 0, with no lower bound unless one is written.' },
  infinity: { spelling: 'inf', meaning: 'No limit on this side, as in `x >= -inf`.' },
  and: {
    spelling: 'and',
    meaning: 'Joins names, a bound and a type, or two conditions that must both hold.',
  },
  or: { spelling: 'or', meaning: 'Joins two conditions, of which at least one must hold.' },
  not: { spelling: 'not', meaning: 'Holds where the condition after it does not.' },
  in: {
    spelling: 'in',
    meaning: 'Runs an index over a set, or gives a variable its values, as in `z in {0, 1}`.',
  },
  sum: {
    spelling: 'sum',
    meaning: 'Adds up the product after the braces, for each index. It stops at the next `+` or `-`.',
  },
  set: { spelling: 'set', meaning: 'Names a range such as `1..n`, or a list such as `{rice, beans}`.' },
  param: {
    spelling: 'param',
    meaning: 'Names a number, or a table with one entry for each member of its sets.',
  },
  var: {
    spelling: 'var',
    meaning: 'Declares a variable, or one for each member of its sets, with a type and bounds.',
  },
  circuit: {
    spelling: 'circuit',
    meaning:
      'The arcs with `x[i,j] = 1` form one closed tour: every index is left once and entered once, with no loops.',
  },
};
