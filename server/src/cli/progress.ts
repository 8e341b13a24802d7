/** One line on a terminal's standard error that says where a running solve stands. */
import { progressText, type Progress } from '../protocol';

/** A solve that ends sooner shows nothing. */
const QUIET_MS = 300;
const CLEAR_LINE = '\r\x1b[K';

export interface ProgressLine {
  readonly show: (progress: Progress) => void;
  readonly clear: () => void;
}

export function createProgressLine(): ProgressLine {
  const started = Date.now();
  let shown = false;
  return {
    show(progress) {
      const elapsed = Date.now() - started;
      if (elapsed < QUIET_MS || !process.stderr.isTTY || process.env.TERM === 'dumb') return;
      // A line that wraps could not be overwritten.
      const room = (process.stderr.columns || 80) - 1;
      const facts = [`${(elapsed / 1000).toFixed(1)} s`, progressText(progress), progress.method];
      process.stderr.write(CLEAR_LINE + facts.filter(Boolean).join(' · ').slice(0, room));
      shown = true;
    },
    clear() {
      if (shown) process.stderr.write(CLEAR_LINE);
    },
  };
}
