/** The steps of the greedy and genetic heuristics for knapsacks. */
import {
  name,
  num,
  say,
  type GenerationStep,
  type GreedyChoiceStep,
  type GreedyOrderStep,
  type Result,
} from '../../protocol';
import { paragraph, table } from '../blocks';
import { variableName, type Wording } from './words';

export function viewGreedyOrder({ items }: GreedyOrderStep, result: Result): Wording {
  const shares =
    result.rows.length > 1
      ? " With several compartments, an item's use adds up its shares of their capacities."
      : '';
  return {
    title: ['The order of the items'],
    reasons: [
      paragraph(
        'Why this order',
        `The item that gives the most value for the capacity it uses comes first.${shares}`,
      ),
      table(
        ['Item', 'Value', 'Use', 'Value / use'],
        items.map(({ variable, value, use, ratio }) => [
          variableName(result, variable),
          num(value),
          num(use),
          ratio === null ? '∞' : num(ratio),
        ]),
      ),
    ],
  };
}

export function viewGreedyChoice(step: GreedyChoiceStep, result: Result): Wording {
  const item = variableName(result, step.variable);
  const none = step.count === '0';
  const limit =
    step.limitedBy === undefined
      ? say`The bound on ${item} allows ${none ? 'none' : 'no more'}.`
      : say`${name(result.rows[step.limitedBy].name)} has no room for ${none ? 'it' : 'another'}.`;
  return {
    title: none ? say`Leave ${item} out` : say`Take ${num(step.count)} of ${item}`,
    reasons: [
      paragraph('Why this many', say`${limit} The filling is now worth ${num(step.best)}.`),
      table(
        ['Compartment', 'Room left'],
        step.room.map(({ row, left }) => [name(result.rows[row].name), num(left)]),
      ),
    ],
  };
}

export function viewGeneration({ number, best, mean }: GenerationStep): Wording {
  const origin =
    number === 0
      ? 'The first fillings are drawn from the seed, and repaired to fit.'
      : 'Better fillings are more often selected as parents; their children are crossed, mutated and repaired to fit.';
  return {
    title: [`Generation ${number}`],
    reasons: [
      paragraph(undefined, say`${origin} The best is worth ${num(best)}, and the mean is ${num(mean)}.`),
    ],
  };
}
