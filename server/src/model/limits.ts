/** The sizes past which a reader refuses a file. The limit on a number's digits is in math/decimal.ts. */
export const MAX_TEXT_BYTES = 100 * 1024 * 1024;
export const MAX_VARIABLES = 1_000_000;
export const MAX_ROWS = 1_000_000;
export const MAX_NON_ZEROS = 10_000_000;
export const MAX_BRACKET_DEPTH = 200;
