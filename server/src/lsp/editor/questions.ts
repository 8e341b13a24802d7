/** Everything that can be asked of a document. Questions and answers are plain data, so either thread can answer. */
import type { Analysis } from './analysis';
import { check } from './check';
import { codeLenses } from './code-lens';
import { complete } from './completion';
import { documentSymbols } from './document-symbols';
import { foldingRanges } from './folding';
import { formatting } from './formatting';
import { hover } from './hover';
import { definition, highlights, references } from './references';
import { prepareRename, rename } from './rename';
import { semanticTokens } from './semantic-tokens';

const QUESTIONS = {
  check,
  codeLenses,
  complete,
  definition,
  documentSymbols,
  foldingRanges,
  formatting,
  highlights,
  hover,
  prepareRename,
  references,
  rename,
  semanticTokens,
};

export type Question = keyof typeof QUESTIONS;
export type Details<Q extends Question> = Parameters<(typeof QUESTIONS)[Q]>[1];
export type Answer<Q extends Question> = ReturnType<(typeof QUESTIONS)[Q]>;

export function answer<Q extends Question>(analysis: Analysis, question: Q, details: Details<Q>): Answer<Q> {
  return (QUESTIONS[question] as (analysis: Analysis, details: Details<Q>) => Answer<Q>)(analysis, details);
}
