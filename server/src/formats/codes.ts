/** Every diagnostic code of the file readers and writers. They are public: add to them, and never rename one. */
export const SEVERITY_OF_CODE = {
  // The file as a whole
  'unknown-extension': 'error',
  'wrong-extension': 'error',
  'empty-file': 'error',
  'binary-file': 'error',
  'damaged-gzip': 'error',
  'not-a-model': 'error',
  'cut-short': 'error',
  // Limits
  'file-too-large': 'error',
  'too-many-variables': 'error',
  'too-many-rows': 'error',
  'too-many-non-zeros': 'error',
  'number-too-long': 'error',
  // Mistakes
  'unexpected-text': 'error',
  'bad-number': 'error',
  'missing-sign': 'error',
  'missing-semicolon': 'error',
  'missing-relation': 'error',
  'variable-on-right': 'error',
  'bad-range': 'error',
  'bad-bound': 'error',
  'unknown-row': 'error',
  'unknown-section': 'error',
  'unknown-type': 'error',
  'missing-section': 'error',
  'given-twice': 'error',
  'text-after-end': 'error',
  'wrong-count': 'error',
  // Features that an integer linear program does not have
  'unsupported-quadratic': 'error',
  'unsupported-sos': 'error',
  'unsupported-indicator': 'error',
  'unsupported-semi-continuous': 'error',
  'unsupported-general-constraint': 'error',
  'unsupported-objectives': 'error',
  'unsupported-tsplib': 'error',
  // Points on which solvers disagree
  'huge-finite-value': 'warning',
  'unreachable-infinity': 'warning',
  'constant-on-left': 'warning',
  'binary-with-wide-bound': 'warning',
  'keyword-as-heading': 'warning',
  'operator-in-name': 'warning',
  'separator-in-name': 'warning',
  'maximised-by-default': 'warning',
  'sense-in-comment': 'warning',
  'objective-not-first': 'warning',
  'objective-constant': 'warning',
  'repeated-entry': 'warning',
  'several-sets': 'warning',
  'marker-is-binary': 'warning',
  'bound-replaced': 'warning',
  'negative-upper-bound': 'warning',
  'text-after-endata': 'warning',
  // Writing
  'written-past-limits': 'warning',
} as const;

export type Code = keyof typeof SEVERITY_OF_CODE;

/** The features that are refused, as a message names them. */
export const UNSUPPORTED = {
  'unsupported-quadratic': 'Quadratic terms',
  'unsupported-sos': 'Special ordered sets (SOS)',
  'unsupported-indicator': 'Indicator constraints',
  'unsupported-semi-continuous': 'Semi-continuous and semi-integer variables',
  'unsupported-general-constraint': 'General constraints and piecewise-linear terms',
  'unsupported-objectives': 'Several objectives (multi-objective models)',
} as const satisfies Partial<Record<Code, string>>;

export type Feature = keyof typeof UNSUPPORTED;
