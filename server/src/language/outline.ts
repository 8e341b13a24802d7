/** All that the text alone tells: its statements and what each name means. Nothing is expanded yet. */
import { parse, type Parsed } from './parse/parser';
import { resolve, type Resolved } from './resolve';

export interface Outline extends Parsed, Resolved {
  readonly source: string;
}

export function outlineIlp(source: string): Outline {
  const parsed = parse(source);
  const resolved = resolve(source, parsed.statements);
  return { source, ...parsed, ...resolved, diagnostics: [...parsed.diagnostics, ...resolved.diagnostics] };
}
