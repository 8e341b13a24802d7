/**
 * Asks questions of a document in a thread of its own, so that no model, however large, holds up the server.
 * A question about a text that has since changed is answered with undefined.
 */
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { ModelFormat } from '../../formats/format';
import type { Answer, Details, Question } from './questions';

export interface Source {
  readonly uri: string;
  readonly format: ModelFormat;
  readonly text: string;
}

export interface ToThread {
  /** Only when the thread has not seen it. */
  readonly source?: Source;
  readonly question: Question;
  readonly details: Details<Question>;
}

interface Asked extends Omit<ToThread, 'source'> {
  readonly resolve: (answer: unknown) => void;
  readonly reject: (error: Error) => void;
}

const THREAD_FILE = join(__dirname, 'analysis.js');
/** Work on an old text may go on this long. A new thread starts cold, which costs more than a short wait. */
const PATIENCE_MS = 1000;
/** Room for one check's garbage. With the default, collecting it took a third of the time. */
const YOUNG_HEAP_MB = 192;
const IDLE_MS = 5 * 60_000;

export class AnalysisThread {
  private worker: Worker | undefined;
  private sent: Source | undefined;
  private waiting: Asked[] = [];
  private running: { readonly asked: Asked; readonly since: number } | undefined;
  /** The last check of the text that finished. It left the model in the thread, so a new thread repeats it. */
  private lastCheck: Pick<Asked, 'question' | 'details'> | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(private source: Source) {}

  ask<Q extends Question>(question: Q, details: Details<Q>): Promise<Answer<Q> | undefined> {
    if (!this.worker && this.lastCheck && question !== 'check') {
      this.waiting.push({ ...this.lastCheck, resolve: () => undefined, reject: () => undefined });
    }
    return new Promise((resolve, reject) => {
      this.waiting.push({ question, details, resolve: resolve as Asked['resolve'], reject });
      this.advance();
    });
  }

  change(source: Source): void {
    this.source = source;
    this.lastCheck = undefined;
    this.abandonQuestions();
    if (this.running) this.after(this.running.since + PATIENCE_MS - Date.now(), () => this.restart());
  }

  dispose(): void {
    this.abandonQuestions();
    this.restart();
    clearTimeout(this.timer);
  }

  private abandonQuestions(): void {
    for (const { resolve } of this.waiting) resolve(undefined);
    this.running?.asked.resolve(undefined);
    this.waiting = [];
  }

  private after(milliseconds: number, action: () => void): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(action, Math.max(0, milliseconds)).unref();
  }

  private restart(): void {
    void this.worker?.terminate();
    this.worker = this.sent = this.running = undefined;
    this.advance();
  }

  private advance(): void {
    if (this.running) return;
    const asked = this.waiting.shift();
    if (!asked) return this.worker && this.after(IDLE_MS, () => this.restart());
    clearTimeout(this.timer);
    this.running = { asked, since: Date.now() };
    const { question, details } = asked;
    const message: ToThread = {
      question,
      details,
      source: this.sent === this.source ? undefined : this.source,
    };
    (this.worker ??= this.start()).postMessage(message);
    this.sent = this.source;
  }

  private start(): Worker {
    const worker = new Worker(THREAD_FILE, { resourceLimits: { maxYoungGenerationSizeMb: YOUNG_HEAP_MB } });
    worker.on('message', (answer) => {
      if (worker !== this.worker) return;
      const asked = this.running?.asked;
      if (asked?.question === 'check' && this.sent === this.source) this.lastCheck = asked;
      asked?.resolve(answer);
      this.running = undefined;
      this.advance();
    });
    worker.on('error', (error: Error) => {
      if (worker !== this.worker) return;
      this.running?.asked.reject(error);
      this.restart();
    });
    worker.unref();
    return worker;
  }
}
