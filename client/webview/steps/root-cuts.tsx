/** The cuts that branch and cut kept at its root, counted by round and kind. */
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Exact, StepSketch } from '../../../server/src/protocol';
import { usePanel } from '../context';
import { Cell, LongTable } from '../controls/long-table';
import { ListedNum } from '../text/phrase';
import { indicesOf, type Attempt } from './attempts';

interface Round {
  readonly round: number;
  readonly steps: number[];
  readonly counts: Map<string, number>;
  readonly bound?: Exact;
}

function roundsOf(sketches: readonly StepSketch[], attempt: Attempt): Round[] {
  const rounds: Round[] = [];
  for (const index of indicesOf(attempt)) {
    const step = sketches[index];
    if (step.kind !== 'cut' || step.method !== 'branch-and-cut') continue;
    if (rounds.at(-1)?.round !== step.round) {
      rounds.push({ round: step.round, steps: [], counts: new Map(), bound: step.bound });
    }
    const { steps, counts } = rounds[rounds.length - 1];
    steps.push(index);
    counts.set(step.family, (counts.get(step.family) ?? 0) + 1);
  }
  return rounds;
}

export function RootCuts({ attempt }: { attempt: Attempt }): VNode | null {
  const { run, choices, dispatch } = usePanel();
  const rounds = useMemo(() => roundsOf(run.sketches, attempt), [attempt]);
  if (rounds.length === 0) return null;
  const selected = rounds.findIndex(({ steps }) => steps.includes(choices.step ?? 0));
  return (
    <section>
      <h3>Cuts at the root</h3>
      <LongTable
        label="Cuts at the root"
        columns={[
          { title: 'Round' },
          { title: 'Cuts by kind', fit: 'rest' },
          { title: 'Bound', fit: 'number' },
        ]}
        count={rounds.length}
        rowsInView={6}
        selected={selected < 0 ? undefined : selected}
        onSelect={(row) => dispatch({ kind: 'choose', choices: { step: rounds[row].steps[0] } })}
        cells={(row) => (
          <>
            <Cell>{rounds[row].round}</Cell>
            <Cell fit="rest">
              {[...rounds[row].counts].map(([family, count]) => `${count} ${family}`).join(', ')}
            </Cell>
            <Cell fit="number">
              <ListedNum value={rounds[row].bound} />
            </Cell>
          </>
        )}
      />
    </section>
  );
}
