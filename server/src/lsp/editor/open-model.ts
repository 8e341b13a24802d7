/** One open document: its checks as it changes, its last solve, and which thread answers a question about it. */
import { setTimeout as pause } from 'node:timers/promises';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { ModelFormat } from '../../formats/format';
import { NO_SPAN } from '../../model/model';
import type { Diagnostic, Result } from '../../protocol';
import { Analysis } from './analysis';
import type { Checked } from './check';
import { answer, type Answer, type Details, type Question } from './questions';
import { conflictMarks } from './result-marks';
import { AnalysisThread, type Source } from './thread';

/** A text up to this length is parsed in the server's own thread, where no expansion can be in the way. */
const LONGEST_LOCAL_TEXT = 300_000;
/** A longer text than this is checked only when the typing pauses. */
const LONGEST_CHECKED_AT_ONCE = 2_000_000;
const TYPING_PAUSE_MS = 700;
const HOVER_WAIT_MS = 500;

/** All that belongs to one state of the text, and goes with the next edit. */
interface Version {
  readonly source: Source;
  local?: Analysis;
  checked?: Checked;
  result?: Result;
}

export interface Listener {
  /** There are new diagnostics for the current text. */
  readonly publish: (model: OpenModel) => void;
  /** The code lens has changed although the text has not. */
  readonly refreshLenses: () => void;
}

export class OpenModel {
  private version: Version;
  private firstCheck: Promise<unknown> = Promise.resolve();
  private readonly thread: AnalysisThread;

  constructor(
    readonly document: TextDocument,
    private readonly format: ModelFormat,
    private readonly listener: Listener,
  ) {
    this.version = this.currentVersion();
    this.thread = new AnalysisThread(this.version.source);
  }

  get result(): Result | undefined {
    return this.version.result;
  }

  get diagnostics(): readonly Diagnostic[] {
    const { checked, result } = this.version;
    return [...(checked?.diagnostics ?? []), ...(result ? conflictMarks(result) : [])];
  }

  changed(): void {
    const version = (this.version = this.currentVersion());
    this.thread.change(version.source);
    const isLong = version.source.text.length > LONGEST_CHECKED_AT_ONCE;
    this.firstCheck = this.check(version, isLong).then((checked) => {
      if (checked && !checked.isComplete) void this.check(version, true);
    });
  }

  solved(result: Result): void {
    this.version.result = result;
    if (this.version.checked) this.listener.publish(this);
  }

  close(): void {
    this.version = { source: this.version.source };
    this.thread.dispose();
  }

  /** The check of the current text; undefined if the text changes first. */
  async checked(): Promise<Checked | undefined> {
    const { version } = this;
    await this.firstCheck;
    return version === this.version ? version.checked : undefined;
  }

  async ask<Q extends Question>(question: Q, details: Details<Q>): Promise<Answer<Q> | undefined> {
    const { version } = this;
    const { uri, text, format } = version.source;
    if (question === 'codeLenses') await this.firstCheck;
    if (version !== this.version) return undefined;
    if (question === 'codeLenses' || text.length > LONGEST_LOCAL_TEXT)
      return this.thread.ask(question, details);
    if (question === 'hover') {
      // The thread has the model, and so more to tell, unless it is still expanding it.
      const told = await Promise.race([
        this.thread.ask(question, details),
        pause(HOVER_WAIT_MS, undefined, { ref: false }),
      ]);
      if (told !== undefined || version !== this.version) return told;
    }
    version.local ??= new Analysis(TextDocument.create(uri, format, 0, text), format);
    return answer(version.local, question, details);
  }

  private currentVersion(): Version {
    return { source: { uri: this.document.uri, format: this.format, text: this.document.getText() } };
  }

  private async check(version: Version, isPaused: boolean): Promise<Checked | undefined> {
    if (isPaused) await pause(TYPING_PAUSE_MS, undefined, { ref: false });
    if (version !== this.version) return undefined;
    const checked = await this.thread.ask('check', { isPaused }).catch(failedCheck);
    if (!checked || version !== this.version) return undefined;
    version.checked = checked;
    this.listener.publish(this);
    if (isPaused) this.listener.refreshLenses();
    return checked;
  }
}

function failedCheck({ message }: Error): Checked {
  const diagnostic: Diagnostic = {
    severity: 'warning',
    code: 'not-checked',
    message: `This file could not be checked: ${message}`,
    span: NO_SPAN,
  };
  return { diagnostics: [diagnostic], isComplete: true };
}
