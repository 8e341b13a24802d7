/** A knapsack, an assignment or a tour, in its own terms. */
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { AssignmentResult, ClassicResult, Result, TourResult } from '../../../server/src/protocol';
import { Scroller } from '../controls/scroller';
import { Knapsack } from '../figures/knapsack';
import { Tour } from '../figures/tour';
import { Name, Num } from '../text/phrase';
import { Listing } from './listing';

/** A larger assignment is only listed by its pairs. */
const TABULATED_WORKERS = 40;
const LISTED_PAST = 12;

function AssignmentTable({ workers, jobs, table, chosen }: AssignmentResult): VNode {
  return (
    <section>
      <h2>The assignment</h2>
      <Scroller label="The assignment’s table">
        <table class="working assignment">
          <caption>A row for each worker and a column for each job. The chosen cells are ringed.</caption>
          <thead>
            <tr>
              <td />
              {jobs.map((job) => (
                <th scope="col">
                  <Name text={job} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {table.map((costs, worker) => (
              <tr>
                <th scope="row">
                  <Name text={workers[worker]} />
                </th>
                {costs.map((cost, job) => (
                  <td class={job === chosen[worker] ? 'ringed' : undefined}>
                    {cost === null ? '–' : <Num value={cost} />}
                    {job === chosen[worker] && <span class="unseen"> (chosen)</span>}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </section>
  );
}

function Pairs({
  title,
  heads,
  pairs,
}: {
  title: string;
  heads: readonly string[];
  pairs: readonly (readonly string[])[];
}): VNode {
  return (
    <Listing
      title={title}
      items={pairs}
      textOf={([from, to]) => `${from} ${to}`}
      fields={[
        { title: heads[0], of: ([from]) => <Name text={from} /> },
        { title: heads[1], of: ([, to]) => <Name text={to} /> },
        { title: heads[2], fit: 'number', of: ([, , value]) => <Num value={value} /> },
      ]}
    />
  );
}

function Assignment({ assignment }: { assignment: AssignmentResult }): VNode {
  const { workers, jobs, table, chosen } = assignment;
  const pairs = useMemo(
    () => chosen.map((job, k) => [workers[k], jobs[job], table[k][job] ?? '0']),
    [assignment],
  );
  return (
    <>
      {workers.length <= TABULATED_WORKERS && <AssignmentTable {...assignment} />}
      {workers.length > LISTED_PAST && (
        <Pairs title="Pairs" heads={['Worker', 'Job', 'Value']} pairs={pairs} />
      )}
    </>
  );
}

function Route({ tour }: { tour: TourResult }): VNode {
  const { cities, route, legs } = tour;
  const pairs = useMemo(
    () => route.map((city, k) => [cities[city], cities[route[(k + 1) % route.length]], legs[k]]),
    [tour],
  );
  return (
    <>
      <Tour tour={tour} />
      <Pairs title="Legs" heads={['From', 'To', 'Length']} pairs={pairs} />
    </>
  );
}

export function Classic({ classic, result }: { classic: ClassicResult; result: Result }): VNode {
  if (classic.kind === 'assignment') return <Assignment assignment={classic} />;
  if (classic.kind === 'tour') return <Route tour={classic} />;
  return (
    <section>
      <h2>The knapsack</h2>
      <Knapsack name="knapsack" compartments={classic.compartments} result={result} />
    </section>
  );
}
