/** The model as it was read, so that a reader can see what was solved. */
import {
  counted,
  groupVariables,
  linearPhrase,
  name,
  rowPhrase,
  say,
  sidesPhrase,
  type Block,
  type Phrase,
  type Result,
  type VariableResult,
} from '../protocol';
import { formula, paragraph } from './blocks';

export function viewModel(result: Result): Block[] {
  const { goal, rows, variables, circuits } = result;
  const verb = goal.sense === 'max' ? 'Maximise' : 'Minimise';
  if (!goal.terms) {
    const size = `${counted(variables.length, 'variable')} and ${counted(rows.length, 'constraint')}`;
    return [paragraph(undefined, `${verb} over ${size}. The model is too large to print.`)];
  }
  const objective = linearPhrase(goal.terms, result, goal.constant);
  return [
    paragraph(undefined, verb),
    formula(goal.name === undefined ? objective : say`${name(goal.name)} = ${objective}`),
    paragraph(undefined, 'subject to'),
    ...rows.map((row) => formula(say`${name(row.name)}: ${rowPhrase(row, result)}`)),
    ...circuits.map((circuit) => formula(say`${name(circuit.name)}: the chosen arcs form one closed tour`)),
    ...domainPhrases(variables).map((phrase) => formula(phrase)),
  ];
}

/** Variables with the same bounds and type are declared together. */
function domainPhrases(variables: readonly VariableResult[]): Phrase[] {
  const groups = groupVariables(variables, ({ lower, upper, integer }) => [lower, upper, integer].join());
  return groups.map(({ names, first }) =>
    first.integer && first.lower === '0' && first.upper === '1'
      ? say`${names} binary`
      : say`${sidesPhrase(names, first)}, ${first.integer ? 'integer' : 'continuous'}`,
  );
}
