/** The LP of one node: the model without its integrality, and the branches that lead to the node. */
import type { VNode } from 'preact';
import {
  counted,
  groupVariables,
  joinPhrases,
  linearPhrase,
  rowPhrase,
  sidesPhrase,
  type Branch,
  type Phrase,
  type Result,
} from '../../../server/src/protocol';
import { Formula } from '../text/phrase';
import { branchPhrase } from '../text/words';
import { pathTo, type TreeNode } from './search-tree';

/** A model with more rows or variables than this is referred to, not written out. */
const WRITTEN_OUT = 12;

/** A later branch on the same side of a variable is the tighter one, so it replaces the earlier. */
function branchesTo(node: TreeNode): Branch[] {
  const branches = pathTo(node).flatMap(({ step }) => step.branch ?? []);
  const lastOnSide = new Map(branches.map((branch) => [`${branch.variable}${branch.relation}`, branch]));
  return branches.filter((branch) => lastOnSide.get(`${branch.variable}${branch.relation}`) === branch);
}

/** "x1, x2 ≥ 0", for each pair of bounds that some variables share. */
function boundPhrases({ variables }: Result): Phrase[] {
  const groups = groupVariables(variables, ({ lower, upper }) => [lower, upper].join());
  return groups.map(({ names, first }) => sidesPhrase(names, first));
}

export function NodeProblem({ node, result }: { node: TreeNode; result: Result }): VNode {
  const { goal, rows, variables } = result;
  const isSmall = rows.length <= WRITTEN_OUT && variables.length <= WRITTEN_OUT;
  const branches = branchesTo(node).map((branch) => branchPhrase(branch, result));
  const seeksAnyPoint = pathTo(node)[0].step.id > 0;
  const line = (phrase: Phrase): VNode => (
    <dd>
      <Formula phrase={phrase} />
    </dd>
  );
  return (
    <dl class="problem" aria-label="The node’s LP">
      <dt>{seeksAnyPoint ? 'find' : goal.sense === 'max' ? 'maximise' : 'minimise'}</dt>
      {line(
        seeksAnyPoint
          ? ['any point']
          : isSmall && goal.terms
            ? linearPhrase(goal.terms, result, goal.constant)
            : ['the model’s objective'],
      )}
      <dt>subject to</dt>
      {isSmall
        ? [...rows.map((row) => rowPhrase(row, result)), ...boundPhrases(result)].map(line)
        : line([`its ${counted(rows.length, 'constraint')} and its bounds`])}
      {branches.length > 0 && (
        <>
          <dt>branches</dt>
          <dd class="branches">
            <Formula phrase={joinPhrases(branches, ', ')} />
          </dd>
        </>
      )}
    </dl>
  );
}
