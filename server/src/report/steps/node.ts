/** A node of the textbook branch-and-bound tree. */
import { ceil, floor, fromText } from '../../math/rational';
import {
  listPhrase,
  num,
  pointPhrase,
  RELATION_SIGNS,
  say,
  type Block,
  type Branch,
  type Exact,
  type NodeStep,
  type Phrase,
  type Result,
} from '../../protocol';
import { paragraph } from '../blocks';
import { variableName, type Wording } from './words';

export function viewNode(step: NodeStep, result: Result): Wording {
  const branch = step.branch && branchPhrase(step.branch, result);
  const problem =
    branch && step.parent !== undefined
      ? say`That of node ${String(step.parent)}, with ${branch} added.`
      : `The whole model, with fractional values allowed${step.id > 0 ? ' and the objective set aside' : ''}.`;
  return {
    title: say`Node ${String(step.id)}: ${branch ?? 'the root'}`,
    reasons: [
      paragraph('The problem', problem),
      ...relaxation(step, result),
      paragraph(step.end === 'branched' ? 'The branch' : 'Why it ends', outcome(step, result)),
    ],
  };
}

function branchPhrase({ variable, relation, value }: Branch, result: Result): Phrase {
  return say`${variableName(result, variable)} ${RELATION_SIGNS[relation]} ${num(value)}`;
}

function relaxation({ point, lpValue, fill }: NodeStep, result: Result): Block[] {
  if (!point) return [];
  if (lpValue === undefined) return [paragraph('The LP point', say`${pointPhrase(point, result)}.`)];
  const optimum = say`${num(lpValue)}, at ${pointPhrase(point, result)}`;
  if (!fill) return [paragraph('The bound', say`The LP optimum is ${optimum}.`)];
  const taken = [
    ...(fill.whole.length > 0
      ? [say`${listPhrase(fill.whole.map((j) => variableName(result, j)))} whole`]
      : []),
    ...(fill.part === undefined ? [] : [say`${num(point[fill.part])} of ${variableName(result, fill.part)}`]),
  ];
  const text = say`Fill the room that is left with the undecided items, best value for weight first. That takes
    ${taken.length === 2 ? say`${taken[0]}, then ${taken[1]}` : (taken[0] ?? 'nothing')}. No filling beats
    this one, worth ${optimum}.`;
  return [paragraph('The greedy fill', text)];
}

function outcome({ end, point, lpValue, branchVariable, best }: NodeStep, result: Result): Phrase {
  const bestValue = best === undefined ? 'the best value so far' : say`the best value so far, ${num(best)}`;
  switch (end) {
    case 'branched': {
      if (!point || branchVariable === undefined) return ['The node is split in two.'];
      const value = fromText(point[branchVariable]);
      const side = (relation: Branch['relation'], limit: bigint): Phrase =>
        branchPhrase({ variable: branchVariable, relation, value: String(limit) }, result);
      return say`${variableName(result, branchVariable)} = ${num(point[branchVariable])} is
        ${whyVariable(point, branchVariable, result)}. Every integer point has
        ${side('<=', floor(value))} or ${side('>=', ceil(value))}, so each becomes a node.`;
    }
    case 'integer':
      if (lpValue === undefined)
        return ['The point is integer where it must be, which is all that was sought.'];
      return say`The point is integer where it must be, so nothing in this node is better.
        ${best === lpValue ? 'It has' : 'It does not beat'} ${bestValue}.`;
    case 'infeasible':
      return ['No point meets these conditions, even with fractional values.'];
    case 'bound':
      return say`By its bound, no integer point in this node can beat ${bestValue}.`;
    case 'unbounded':
      return say`The LP is unbounded, so the model is unbounded if it has any integer point at all. A second
        tree looks for one.`;
    case 'beyond-box':
      return say`The branch leaves a box that is proven to hold an optimal point if there is any, so its LP
        need not be solved.`;
  }
}

function whyVariable(point: readonly Exact[], variable: number, { variables }: Result): string {
  const fractional = [...point.keys()].filter((j) => variables[j].integer && point[j].includes('/'));
  if (fractional.length === 1) return 'the only value that should be an integer and is not';
  return variable === fractional[0]
    ? 'the first value that should be an integer and is not'
    : 'the value farthest from an integer';
}
