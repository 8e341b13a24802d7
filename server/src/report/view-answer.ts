/** The answer, worded once for the terminal and the reports. */
import {
  conflictPhrase,
  counted,
  countsText,
  gapPercent,
  METHOD_TITLES,
  name,
  num,
  otherOptimumPhrase,
  pointPhrase,
  rayPhrase,
  rowPhrase,
  say,
  STATUS_TITLES,
  statusPhrase,
  type Block,
  type Conflict,
  type Exact,
  type NumberStyle,
  type Result,
} from '../protocol';
import { formula, optionalNumber, paragraph, table } from './blocks';
import { numberText } from './plain';
import { boundPhrase } from './steps/words';
import { viewClassic } from './view-classic';

/** With more than `longList` variables the zeros are left out, and with more constraints, their table. */
export function viewAnswer(result: Result, numbers: NumberStyle, longList: number): Block[] {
  const { classic, conflict, ray, otherOptimum, certificate, notes } = result;
  return [
    paragraph(STATUS_TITLES[result.status], statusPhrase(result)),
    ...objective(result, numbers),
    ...(classic ? viewClassic(classic, result) : []),
    ...(conflict ? conflictBlocks(conflict, result) : []),
    ...values(result, longList),
    ...slacks(result, longList),
    ...(ray ? [paragraph('The ray', rayPhrase(pointPhrase(ray, result)))] : []),
    ...(otherOptimum ? [paragraph('Other optima', otherOptimumPhrase(otherOptimum, result))] : []),
    method(result),
    ...(certificate ? [paragraph(certificate.written ? 'Certificate' : undefined, certificate.message)] : []),
    ...notes.map((note) => paragraph('Note', note)),
  ];
}

function objective(result: Result, numbers: NumberStyle): Block[] {
  // The size of a long fraction is hard to see.
  const size = (value: Exact): string =>
    numbers === 'fractions' && value.includes('/') ? ` (${numberText(value, 'decimals')})` : '';
  const { status, goal, objective: value, bound, gap } = result;
  const blocks: Block[] = [];
  if (value !== undefined) {
    blocks.push(
      formula(say`${goal.name === undefined ? 'Objective' : name(goal.name)} = ${num(value)}${size(value)}`),
    );
  }
  if (bound === undefined || status === 'optimal') return blocks;
  const percent = value === undefined ? undefined : gapPercent(value, bound);
  const open = gap === undefined ? '' : say`, so the gap is ${num(gap)}${percent ? ` (${percent})` : ''}`;
  return [
    ...blocks,
    paragraph('The bound', say`The objective is ${boundPhrase(bound, result)}${size(bound)}${open}.`),
  ];
}

function conflictBlocks(conflict: Conflict, result: Result): Block[] {
  const rows = new Map(result.rows.map((row) => [row.name, row]));
  return [
    paragraph('The conflict', conflictPhrase(conflict, result)),
    ...conflict.rows.map((member) => {
      const row = rows.get(member.name);
      return formula(row?.terms ? say`${name(row.name)}: ${rowPhrase(row, result)}` : [name(member.name)]);
    }),
  ];
}

function values({ variables, classic }: Result, longList: number): Block[] {
  if (variables[0]?.value === undefined) return [];
  // An assignment or a tour is nearly all zeros, whatever its size.
  const sparse = classic !== undefined && classic.kind !== 'knapsack' && longList < Infinity;
  const shown =
    sparse || variables.length > longList ? variables.filter(({ value }) => value !== '0') : variables;
  const priced = variables.some(({ reducedCost }) => reducedCost !== undefined);
  const cells = (value?: Exact, cost?: Exact) => (priced ? [value, cost] : [value]).map(optionalNumber);
  const listing = table(
    ['Variable', 'Value', ...(priced ? ['Reduced cost'] : [])],
    shown.map((variable) => [name(variable.name), ...cells(variable.value, variable.reducedCost)]),
  );
  if (shown.length === variables.length) return [listing];
  if (shown.length === 0) return [paragraph(undefined, 'Every variable is 0.')];
  const zeros = counted(variables.length - shown.length, 'other variable is', 'other variables are');
  return [listing, paragraph(undefined, `${zeros} 0.`)];
}

function slacks({ rows }: Result, longList: number): Block[] {
  if (rows[0]?.activity === undefined) return [];
  if (rows.length > longList) {
    const tight = counted(rows.filter(({ slack }) => slack === '0').length, 'has', 'have');
    return [paragraph(undefined, `Of ${counted(rows.length, 'constraint')}, ${tight} no slack.`)];
  }
  const priced = rows.some(({ dual }) => dual !== undefined);
  return [
    table(
      ['Constraint', 'Activity', 'Slack', ...(priced ? ['Dual value'] : [])],
      rows.map((row) => [
        name(row.name),
        ...[row.activity, row.slack, ...(priced ? [row.dual] : [])].map(optionalNumber),
      ]),
    ),
  ];
}

function method(result: Result): Block {
  const counts = countsText(result.counts);
  const summary = `${METHOD_TITLES[result.method]}${counts ? `: ${counts}` : ''}.`;
  return paragraph('Method', result.reason ? `${summary} ${result.reason}` : summary);
}
