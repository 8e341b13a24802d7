/** The hover text of sets, parameters, indices and members. */
import { forEachTuple, type Data } from '../../language/expand/evaluate';
import { memberName, valueText } from '../../language/expand/values';
import type { Definition } from '../../language/symbols';
import { counted, type Span } from '../../protocol';
import type { Analysis } from './analysis';
import { code, codeBlock, firstFew } from './markdown';

const MAX_MEMBERS = 20;
const MAX_ENTRIES = 8;
const LONGEST_QUOTATION = 120;

function quoted({ text }: Analysis, { start, end }: Span): string {
  const line = text.slice(start, Math.min(end, start + 2 * LONGEST_QUOTATION)).replace(/\s+/g, ' ');
  return line.length > LONGEST_QUOTATION ? `${line.slice(0, LONGEST_QUOTATION)} …` : line;
}

/** Only where the check has worked it out already. */
function dataOf(analysis: Analysis): Data | undefined {
  return analysis.isChecked ? analysis.measured()?.data : undefined;
}

export function declarationOf(analysis: Analysis, { statement }: Definition): string | undefined {
  return statement && quoted(analysis, statement);
}

export function describeData(analysis: Analysis, definition: Definition): string[] {
  const { kind, name, indexing } = definition;
  const declaration = codeBlock([declarationOf(analysis, definition) ?? name]);
  if (kind === 'member') return [declaration, `${code(name)} is a member of this set.`];
  const data = dataOf(analysis);
  const members = data?.sets.get(definition);
  if (members) {
    const shown = firstFew(members.size, MAX_MEMBERS, (position) => valueText(members.at(position)));
    return [codeBlock([`set ${name} = {${shown.join(', ')}}`]), `${counted(members.size, 'member')}.`];
  }
  const grid = data?.params.get(definition);
  if (!data || !grid) return [declaration];
  const lines = entryLines(data, definition);
  return indexing
    ? [codeBlock(lines), `${counted(grid.size, 'entry', 'entries')}.`]
    : [codeBlock([`param ${lines[0]}`])];
}

function entryLines(data: Data, definition: Definition): string[] {
  const lines: string[] = [];
  const grid = data.params.get(definition);
  const scratch = { ...data, indices: new Map(), visitsLeft: Infinity };
  forEachTuple(scratch, definition.indexing, (tuple) => {
    if (lines.length < MAX_ENTRIES)
      lines.push(`${memberName(definition.name, tuple)} = ${valueText(grid?.get(tuple) ?? '')}`);
  });
  return (grid?.size ?? 0) > MAX_ENTRIES ? [...lines, '…'] : lines;
}

export function describeIndex(analysis: Analysis, { span, set }: Definition): string[] {
  const members = set && dataOf(analysis)?.fixedSets.get(set);
  const size = members ? ` over ${counted(members.size, 'member')}` : '';
  return [codeBlock([quoted(analysis, { start: span.start, end: (set ?? span).end })]), `An index${size}.`];
}
