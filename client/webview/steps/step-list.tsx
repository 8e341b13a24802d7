import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { symbol, type Result, type StepSketch } from '../../../server/src/protocol';
import { useOutlines, usePanel } from '../context';
import { matcher } from '../controls/filter';
import { Cell, LongTable, type Column } from '../controls/long-table';
import { brief } from '../text/numbers';
import { Formula, ListedNum } from '../text/phrase';
import { plainText } from '../text/words';
import { SERIES } from './series';
import { lineOf, listedInequality, type StepLine } from './step-line';

const ROWS_IN_VIEW = 5;
const LEVEL_TITLES = { bound: 'Bound', best: 'Best', mean: 'Mean' };

/** The columns that some step fills. */
function shapeOf(lines: readonly StepLine[], sketches: readonly StepSketch[]) {
  const cuts = sketches.filter((step) => step.kind === 'cut');
  const hasLambda = lines.some(({ lambda }) => lambda);
  const levels = SERIES.filter((series) => lines.some((line) => line[series]));
  const sourceTitle = cuts.some(({ method }) => method === 'branch-and-cut') ? 'Source' : 'Source row';
  const middle: Column[] = [
    ...(cuts.length > 0 ? [{ title: sourceTitle }] : []),
    ...(hasLambda ? [{ title: <Formula phrase={[symbol('λ')]} /> }] : []),
    { title: cuts.length > 0 ? 'Cut' : <span class="unseen">What happens</span>, fit: 'rest' },
  ];
  const columns: Column[] = [
    { title: 'Step' },
    ...middle,
    ...levels.map((series): Column => ({ title: LEVEL_TITLES[series], fit: 'number' })),
  ];
  return { columns, hasLambda, levels, middleSpan: middle.length };
}

export function StepList({
  result,
  index,
  filter,
}: {
  result: Result;
  index: number;
  filter: string;
}): VNode {
  const { run, dispatch } = usePanel();
  const [first, setFirst] = useState(0);
  const lines = useMemo(() => run.sketches.map((step) => lineOf(step, result)), [run.sketches]);
  const { columns, hasLambda, levels, middleSpan } = useMemo(() => shapeOf(lines, run.sketches), [lines]);
  const listed = useMemo(() => {
    const matches = matcher(filter);
    return lines.flatMap(({ title, source = [], detail = [] }, step) =>
      !filter || matches(`${title} ${plainText(source)} ${plainText(detail)}`) ? [step] : [],
    );
  }, [lines, filter]);
  const near = listed.slice(Math.max(first - ROWS_IN_VIEW, 0), first + 2 * ROWS_IN_VIEW);
  const outlineAt = useOutlines(near.filter((step) => !lines[step].detail));
  if (listed.length === 0) return <p class="aside">No step matches the filter.</p>;

  const cells = (row: number): VNode => {
    const line = lines[listed[row]];
    const outline = outlineAt(listed[row]);
    const detail =
      line.detail ?? (outline && 'inequality' in outline ? listedInequality(outline.inequality) : []);
    return (
      <>
        <Cell>{line.title}</Cell>
        {line.source && (
          <Cell>
            <Formula phrase={line.source} />
          </Cell>
        )}
        {!line.source && !line.detail && middleSpan > 1 && <Cell span={middleSpan - 1} />}
        {line.source && hasLambda && (
          <Cell>
            <ListedNum value={line.lambda} />
          </Cell>
        )}
        <Cell fit="rest" span={line.detail ? middleSpan : 1}>
          <Formula phrase={detail} />
        </Cell>
        {levels.map((series) => (
          <Cell key={series} fit="number">
            {series === 'mean' ? (
              <Formula phrase={[line.mean ? brief(line.mean, 'decimals') : '']} />
            ) : (
              <ListedNum value={line[series]} />
            )}
          </Cell>
        ))}
      </>
    );
  };
  const selected = listed.indexOf(index);
  return (
    <LongTable
      label="Steps"
      columns={columns}
      count={listed.length}
      rowsInView={ROWS_IN_VIEW}
      cells={cells}
      selected={selected < 0 ? undefined : selected}
      onSelect={(row) => dispatch({ kind: 'choose', choices: { step: listed[row] } })}
      onScroll={setFirst}
    />
  );
}
