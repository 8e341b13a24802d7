/** One solve and what follows from it, told as the messages that the panel and the status bar show. */
import { createHash } from 'node:crypto';
import { CancellationTokenSource, Disposable, Uri, type CancellationToken } from 'vscode';
import type {
  ModelReference,
  PracticeReply,
  Requests,
  SolveOptions,
  SolveReply,
  ToPanel,
} from '../../server/src/protocol';
import { messageOf } from './messages';
import { fileName } from './models';
import type { Server } from './server';
import { comparisonTimeLimit, solveOptions } from './settings';
import { watchForChanges } from './staleness';

/** What the user chose for one run, over the settings. */
export type Choices = Partial<Pick<SolveOptions, 'method' | 'strengthen'>>;

/** What a command needs of the one solve that it starts. Nobody chose it, so nothing later inherits it. */
export type Overrides = Partial<Pick<SolveOptions, 'method' | 'timeLimit'>>;

export type RunMessage = Extract<ToPanel, { run: number }>;

export interface Run extends Disposable {
  readonly id: number;
  readonly uri: Uri;
  readonly model: ModelReference;
  readonly choices: Choices;
  /** Undefined when the server failed to answer. */
  readonly reply: Promise<SolveReply | undefined>;
  /** Whether solving again would give the same run: nothing has failed, and text and options are the same. */
  readonly isCurrent: () => boolean;
  /** The latest message of each kind, oldest first: all that a freshly loaded page needs. */
  readonly history: () => readonly RunMessage[];
  readonly compare: () => Promise<void>;
  readonly findOtherOptimum: () => Promise<void>;
  /** Undefined if it failed, or if a later entry took its place. */
  readonly practise: (params: Requests['ilp/practice']['params']) => Promise<PracticeReply | undefined>;
  /** Tells of an error in a later request about this run. */
  readonly fail: (error: unknown) => void;
  readonly stop: () => void;
}

export interface RunListener {
  readonly onMessage: (message: RunMessage) => void;
  /** Whether there is anything to stop. */
  readonly onBusy: (busy: boolean) => void;
}

type Task = 'solve' | 'compare' | 'other-optimum' | `practice ${number}`;

let runsStarted = 0;

export function startRun(
  server: Server,
  model: ModelReference,
  choices: Choices,
  overrides: Overrides,
  listener: RunListener,
): Run {
  const run = ++runsStarted;
  const uri = Uri.parse(model.uri);
  const presentOptions = (): SolveOptions => ({ ...solveOptions(uri), ...definedOnly(choices) });
  const options = presentOptions();
  const latest = new Map<RunMessage['kind'], RunMessage>();
  const tasks = new Map<Task, CancellationTokenSource>();
  let practiceRequests = 0;
  let overridden = Object.keys(overrides).length > 0;
  let stale = false;
  let failed = false;
  let replaced = false;

  function tell(message: RunMessage): void {
    if (replaced || message.run !== run) return;
    latest.delete(message.kind);
    latest.set(message.kind, message);
    failed ||= message.kind === 'failure' || (message.kind === 'reply' && message.reply.kind === 'error');
    listener.onMessage(message);
  }

  const fail = (error: unknown): void => tell({ kind: 'failure', run, message: messageOf(error) });
  const stop = (): void => tasks.forEach((source) => source.cancel());

  /** Runs the work under Stop, unless the same is already running. */
  async function perform<T>(
    task: Task,
    work: (token: CancellationToken) => Promise<T>,
  ): Promise<T | undefined> {
    if (replaced || tasks.has(task)) return undefined;
    const source = new CancellationTokenSource();
    tasks.set(task, source);
    listener.onBusy(true);
    try {
      return await work(source.token);
    } catch (error) {
      fail(source.token.isCancellationRequested ? 'Stopped before there was anything to show.' : error);
      return undefined;
    } finally {
      tasks.delete(task);
      if (!replaced) listener.onBusy(tasks.size > 0);
    }
  }

  const subscriptions = Disposable.from(
    watchForChanges(model, (changed) => {
      if (changed !== stale) tell({ kind: 'stale', run, stale: (stale = changed) });
    }),
    server.onNotification('ilp/progress', (params) => tell({ kind: 'progress', ...params })),
    server.onNotification('ilp/comparison', (params) => tell({ kind: 'comparison', ...params })),
  );

  const fingerprint = createHash('sha256')
    .update(JSON.stringify([model, { ...options, ...overrides }]))
    .digest('base64');
  tell({ kind: 'solving', run, source: { uri: model.uri, name: fileName(uri), options, fingerprint } });
  const reply = perform('solve', async (token) => {
    const solved = await server.request('ilp/solve', { run, model, options, overrides }, token);
    overridden &&= madeADifference(overrides, options, solved.reply);
    tell({ kind: 'reply', run, ...solved });
    return solved.reply;
  });

  return {
    id: run,
    uri,
    model,
    choices,
    reply,
    isCurrent: () =>
      !stale && !failed && !overridden && JSON.stringify(options) === JSON.stringify(presentOptions()),
    history: () => [...latest.values()],
    compare: () =>
      perform('compare', async (token) => {
        const timeLimit = comparisonTimeLimit(uri);
        const lines = await server.request('ilp/compare', { run, timeLimit }, token);
        tell({ kind: 'comparison', run, lines });
      }),
    findOtherOptimum: () =>
      perform('other-optimum', async (token) => {
        tell({ kind: 'other-optimum', run });
        tell({ kind: 'other-optimum', run, other: await server.request('ilp/otherOptimum', { run }, token) });
      }),
    async practise(params) {
      tasks.get(`practice ${practiceRequests}`)?.cancel();
      const asked = ++practiceRequests;
      const answer = await perform(`practice ${asked}`, (token) =>
        server.request('ilp/practice', params, token),
      );
      return asked === practiceRequests ? answer : undefined;
    },
    fail,
    stop,
    dispose() {
      replaced = true;
      stop();
      subscriptions.dispose();
    },
  };
}

function madeADifference(
  { method, timeLimit }: Overrides,
  options: SolveOptions,
  reply: SolveReply,
): boolean {
  if (reply.kind === 'error' || (method !== undefined && method !== options.method)) return true;
  return timeLimit !== undefined && reply.result.stoppedBy !== undefined;
}

export function definedOnly(choices: Choices): Choices {
  return Object.fromEntries(Object.entries(choices).filter(([, value]) => value !== undefined));
}
