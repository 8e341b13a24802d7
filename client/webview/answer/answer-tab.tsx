/** The whole answer: in a classic model's own terms, then variable by variable and row by row. */
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  otherOptimumPhrase,
  type Phrase,
  type VariableResult,
  rayPhrase,
  rowPhrase,
  sidesPhrase,
  statusPhrase,
  type Exact,
  type Result,
  type RowResult,
} from '../../../server/src/protocol';
import { usePanel } from '../context';
import { Icon } from '../controls/icon';
import { PlanePicture } from '../figures/plane-picture';
import { modelPlaneOf, pointOf } from '../geometry/model-plane';
import { Formula, Name, Num, Text } from '../text/phrase';
import { Classic } from './classic';
import { Listing, type Field } from './listing';
import { Stop } from './standing';

/** Past this many, a row's terms or another optimum's values are not written out in a line. */
const WRITTEN_TERMS = 30;

/** A column of numbers, left out where the first item has none. */
function numbers<Item>(
  title: string,
  items: readonly Item[],
  valueOf: (item: Item, index: number) => Exact | undefined,
): Field<Item> | false {
  const cell = (item: Item, index: number): VNode | undefined => {
    const value = valueOf(item, index);
    return value === undefined ? undefined : <Num value={value} />;
  };
  return (
    items.some((item, index) => valueOf(item, index) !== undefined) && { title, fit: 'number', of: cell }
  );
}

function Rows({ title, rows, result }: { title: string; rows: readonly RowResult[]; result: Result }): VNode {
  const shortened = (row: RowResult): RowResult =>
    row.terms && row.terms.length > WRITTEN_TERMS ? { ...row, terms: undefined } : row;
  const slack = numbers('Slack', rows, (row) => row.slack);
  return (
    <Listing
      title={title}
      items={rows}
      textOf={(row) => row.name}
      spanOf={(row) => row.span}
      zeros={slack ? { label: 'Hide zero slacks', isZero: (row) => row.slack === '0' } : undefined}
      fields={[
        { title: 'Name', of: (row) => <Name text={row.name} /> },
        numbers('Activity', rows, (row) => row.activity),
        slack,
        numbers('Dual value', rows, (row) => row.dual),
        {
          title: 'Constraint',
          fit: 'rest',
          of: (row) => <Formula phrase={rowPhrase(shortened(row), result)} />,
        },
      ]}
    />
  );
}

function domainOf(variable: VariableResult): Phrase {
  if (variable.integer && variable.lower === '0' && variable.upper === '1') return ['binary'];
  const type = variable.integer ? 'integer' : 'continuous';
  return variable.lower === undefined && variable.upper === undefined
    ? [`${type}, free`]
    : sidesPhrase([type], variable);
}

function Variables({ result, other }: { result: Result; other?: readonly Exact[] }): VNode {
  const { variables, ray } = result;
  const value = numbers('Value', variables, (variable) => variable.value);
  const isZero = (_: unknown, j: number): boolean =>
    [variables[j].value, ray?.[j], other?.[j]].every((each = '0') => each === '0');
  return (
    <Listing
      title="Variables"
      items={variables}
      textOf={(variable) => variable.name}
      spanOf={(variable) => variable.span}
      zeros={value ? { label: 'Hide zeros', isZero } : undefined}
      fields={[
        { title: 'Name', of: (variable) => <Name text={variable.name} /> },
        value,
        other && numbers('Other optimum', variables, (_, j) => other[j]),
        ray && numbers('Ray', variables, (_, j) => ray[j]),
        numbers('Reduced cost', variables, (variable) => variable.reducedCost),
        {
          title: 'Domain',
          fit: 'rest',
          of: (variable) => <Formula phrase={domainOf(variable)} />,
        },
      ]}
    />
  );
}

function OtherOptimum({ result }: { result: Result }): VNode | null {
  const { run, owner } = usePanel();
  const other = run.other ?? result.otherOptimum;
  if (other?.kind === 'searching') {
    return (
      <>
        <Icon name="busy" /> Searching for another optimum… <Stop />
      </>
    );
  }
  const isLong = other?.kind === 'found' && other.values.length > WRITTEN_TERMS;
  const phrase = isLong
    ? ['The optimum is not unique. The variables below list another.']
    : other && otherOptimumPhrase(other, result);
  return (
    <>
      {phrase && <Text phrase={phrase} />}{' '}
      {owner.editor && (!other || other.kind === 'unknown') && (
        <button type="button" onClick={() => owner.send({ kind: 'find-other-optimum', run: run.id })}>
          Find Another Optimum
        </button>
      )}
    </>
  );
}

export function AnswerTab({ result }: { result: Result }): VNode {
  const { run } = usePanel();
  const { status, classic, conflict, ray, certificate } = result;
  const other = run.other ?? result.otherOptimum;
  const picture = useMemo(() => {
    const plane = modelPlaneOf(result);
    const values = result.variables.flatMap(({ value }) => value ?? []);
    if (!plane) return undefined;
    const point = values.length === 2 ? pointOf(values) : undefined;
    const step = ray && pointOf(ray);
    const next = point && step && { x: point.x.add(step.x), y: point.y.add(step.y) };
    return { plane, next, stage: { changes: [], earlier: [], point } };
  }, [result]);
  const conflicting = useMemo(() => {
    const byName = new Map(conflict ? result.rows.map((row) => [row.name, row]) : []);
    return conflict?.rows.map((row) => byName.get(row.name) ?? row) ?? [];
  }, [result]);

  return (
    <div class="answer">
      {ray && (
        <p>
          <Text phrase={rayPhrase()} />
        </p>
      )}
      {status === 'optimal' && (
        <p role="status">
          <Text phrase={statusPhrase(result)} /> <OtherOptimum result={result} />
        </p>
      )}
      {certificate && <p>{certificate.message}</p>}
      <Rows title="Conflict" rows={conflicting} result={result} />
      {classic && <Classic classic={classic} result={result} />}
      <Variables result={result} other={other?.kind === 'found' ? other.values : undefined} />
      <Rows title="Constraints" rows={result.rows} result={result} />
      {picture && <PlanePicture name="answer" result={result} {...picture} />}
    </div>
  );
}
