/** The object of `ilp solve --json`. Its fields are public: add to them, and never rename one. */
import type { Exact, LocatedDiagnostic, Result } from '../protocol';
import { visible } from '../report/visible';
import { readSteps } from '../solve/step-log';
import type { Failure, Solved } from '../worker/jobs';
import { wasStopped } from './run';

/** One line. The steps are written one by one, since together they may not fit in a string. */
export function* jsonOutput(reply: Solved | Failure, withSteps: boolean, solved?: Solved): Generator<string> {
  const diagnostics = reply.diagnostics.map(diagnosticJson);
  if (reply.kind === 'error') {
    // A report that fails does not take the answer with it.
    const answer = solved && answerJson(solved.result);
    yield `${stringify({ status: wasStopped(reply) ? 'unknown' : 'error', diagnostics, answer })}\n`;
    return;
  }
  const { result, log } = reply;
  const answer = { ...answerJson(result), diagnostics };
  if (!withSteps) {
    yield `${stringify(answer)}\n`;
    return;
  }
  yield `${stringify({ ...answer, stepsOmitted: result.stepsOmitted }).slice(0, -1)},"steps":[`;
  let separator = '';
  for (const step of readSteps(log)) {
    yield separator + stringify(step);
    separator = ',';
  }
  yield ']}\n';
}

/** JSON itself lets through some characters that a terminal would obey. */
function stringify(value: unknown): string {
  return visible(JSON.stringify(value));
}

function diagnosticJson({ severity, code, message, line, column }: LocatedDiagnostic): object {
  return { severity, code, message, line, column };
}

function answerJson(result: Result): object {
  const { status, method, reason, stoppedBy, objective, bound, gap, variables, rows, conflict, ray } = result;
  const other = result.otherOptimum;
  return {
    status,
    method,
    objective,
    bound,
    gap,
    values: byName(variables, ({ value }) => value),
    slacks: byName(rows, ({ slack }) => slack),
    duals: byName(rows, ({ dual }) => dual),
    reducedCosts: byName(variables, ({ reducedCost }) => reducedCost),
    ray: ray && byName(variables, (_, j) => ray[j]),
    conflict: conflict?.rows.map(({ name }) => name),
    conflictDetails: conflict && {
      minimal: conflict.minimal,
      cause: conflict.cause,
      variable: conflict.variable === undefined ? undefined : variables[conflict.variable].name,
    },
    otherOptimum:
      other?.kind === 'found' ? { ...other, values: byName(variables, (_, j) => other.values[j]) } : other,
    classic: classicJson(result),
    certificate: result.certificate,
    sense: result.goal.sense,
    reason,
    stoppedBy,
    counts: result.counts,
    notes: result.notes,
  };
}

/** Absent where no item has a number. `fromEntries` makes even `__proto__` an ordinary key. */
function byName<T extends { readonly name: string }>(
  items: readonly T[],
  numberOf: (item: T, index: number) => Exact | undefined,
): object | undefined {
  const entries = items.map((item, index) => [item.name, numberOf(item, index)] as const);
  return entries.some(([, number]) => number !== undefined) ? Object.fromEntries(entries) : undefined;
}

function classicJson({ classic, variables, rows }: Result): object | undefined {
  if (!classic) return undefined;
  const { kind } = classic;
  switch (kind) {
    case 'knapsack':
      return {
        kind,
        items: variables
          .filter(({ value }) => value !== '0')
          .map(({ name, value }) => ({ name, count: value })),
        compartments: classic.compartments.map(({ row, used, capacity }) => ({
          name: rows[row].name,
          used,
          capacity,
        })),
      };
    case 'assignment': {
      const { workers, jobs, chosen, table } = classic;
      return {
        kind,
        pairs: chosen.map((job, i) => ({ worker: workers[i], job: jobs[job], value: table[i][job] })),
      };
    }
    case 'tour':
      return { kind, route: classic.route.map((city) => classic.cities[city]), legs: classic.legs };
  }
}
