/** The steps of a run: the list or the tree, and the selected step with its tableau, picture and reasons. */
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import {
  omittedStepsText,
  type Result,
  type Span,
  type Step,
  type TableauFormat,
} from '../../../server/src/protocol';
import { usePanel, useReveal, useStepView, type ShownStep } from '../context';
import { Filter } from '../controls/filter';
import { Menu } from '../controls/menu';
import { Notice } from '../controls/notice';
import { Switch } from '../controls/switch';
import { Tree } from '../figures/tree';
import { Blocks } from '../text/blocks';
import { Text } from '../text/phrase';
import { Tableau } from '../text/tableau';
import { attemptsOf, type Attempt } from './attempts';
import { NodeProblem } from './node-problem';
import { RootCuts } from './root-cuts';
import { searchTreeOf, type SearchTree } from './search-tree';
import { StepFigures } from './step-figures';
import { StepList } from './step-list';
import { Stepper } from './stepper';

/** A list of more steps than this has a filter. */
const SHORT_LIST = 20;

function rowWordOf({ kind }: Step): string {
  return kind === 'cut' ? 'source' : kind === 'end' ? 'this row' : 'pivot row';
}

/** The tableau's labels that stand for a variable or a row of the model. */
function linksOf(
  step: Step,
  { variables, rows }: Result,
  reveal: (span: Span) => void,
): Map<string, () => void> {
  const labels = 'rowLabels' in step ? step.rowLabels : [];
  return new Map(
    labels.flatMap(({ text, variable, row }) => {
      const thing =
        row === undefined ? (variable === undefined ? undefined : variables.at(variable)) : rows.at(row);
      return thing ? [[text, () => reveal(thing.span)]] : [];
    }),
  );
}

function CopyMenu({ index }: { index: number }): VNode {
  const { owner, run, presentation } = usePanel();
  const copy = (format: TableauFormat) => () =>
    owner.send({ kind: 'copy-tableau', run: run.id, index, format, presentation });
  const items = [
    { label: 'As LaTeX', run: copy('latex') },
    { label: 'As cells for a spreadsheet', run: copy('cells') },
  ];
  return <Menu label="Copy tableau" items={items} />;
}

function StepDetail(props: { result: Result; shown: ShownStep; attempt: Attempt; tree?: SearchTree }): VNode {
  const { result, shown, attempt, tree } = props;
  const reveal = useReveal();
  const { step, title, tableau, reasons } = shown.view;
  const { layout } = usePanel().presentation;
  // These are most of the page, and are set once for a step, however many messages follow.
  const set = useMemo(
    () => ({
      tableau: tableau && (
        <Tableau
          table={tableau}
          layout={layout}
          rowWord={rowWordOf(step)}
          links={reveal && linksOf(step, result, reveal)}
        />
      ),
      reasons: <Blocks blocks={reasons} />,
    }),
    [shown],
  );
  const node = tree?.nodes.get(shown.index);
  // With no tableau or LP to stand beside the drawings, the reasons do.
  const reasonsLead = !tableau && !node;
  return (
    <>
      <div class="beside">
        <div class="work">
          <div class="step-heading">
            <h2 aria-live="polite" aria-atomic="true">
              <Text phrase={title} />
            </h2>
          </div>
          {set.tableau}
          {node && <NodeProblem node={node} result={result} />}
          {reasonsLead && set.reasons}
        </div>
        <StepFigures {...{ result, attempt, shown, node }} />
      </div>
      {reasonsLead ? <RootCuts attempt={attempt} /> : set.reasons}
    </>
  );
}

export function StepsTab({ result }: { result: Result }): VNode {
  const { run, choices, owner } = usePanel();
  const index = choices.step ?? 0;
  const [filter, setFilter] = useState('');
  const [nodesAs, setNodesAs] = useState<'tree' | 'list'>('tree');
  const attempts = useMemo(
    () => attemptsOf(run.sketches).map((attempt) => ({ attempt, tree: searchTreeOf(run.sketches, attempt) })),
    [run.sketches],
  );
  const attemptAt = (step: number) => attempts.findLast(({ attempt }) => attempt.from <= step) ?? attempts[0];
  const shown = useStepView(index);
  const { tree } = attemptAt(index);
  const showsTree = tree && nodesAs === 'tree';

  return (
    <>
      <div class="toolbar pinned">
        <Stepper index={index} />
        {tree && (
          <Switch
            label="Nodes as"
            options={{ tree: 'Tree', list: 'List' }}
            value={nodesAs}
            onChange={setNodesAs}
          />
        )}
        {!showsTree && run.sketches.length > SHORT_LIST && (
          <Filter label="Filter steps" value={filter} onChange={setFilter} />
        )}

        {shown?.view.tableau && owner.editor && <CopyMenu index={shown.index} />}
      </div>{' '}
      {result.stepsOmitted > 0 && <Notice icon="note">{omittedStepsText(result.stepsOmitted)}</Notice>}
      <div class="steps">
        <div class="overview">
          {showsTree ? (
            <Tree key={tree.root.index} {...{ tree, result, index }} />
          ) : (
            <StepList {...{ result, index, filter }} />
          )}
        </div>
        {shown && <StepDetail {...{ result, shown, ...attemptAt(shown.index) }} />}
      </div>
    </>
  );
}
