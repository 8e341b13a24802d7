/** One line on a terminal's standard error that says where a running solve stands. */
import { countsText, decimalOf, gapPercent, type Exact, type Progress } from '../protocol';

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
      process.stderr.write(CLEAR_LINE + progressText(progress, elapsed / 1000).slice(0, room));
      shown = true;
    },
    clear() {
      if (shown) process.stderr.write(CLEAR_LINE);
    },
  };
}

export function progressText({ method, objective, bound, counts }: Progress, seconds: number): string {
  const gap = objective && bound && gapPercent(objective, bound);
  const facts = [
    `${seconds.toFixed(1)} s`,
    objective && `best ${brief(objective)}`,
    bound && `bound ${brief(bound)}`,
    gap && `gap ${gap}`,
    countsText(counts),
    `(${method})`,
  ];
  return facts.filter(Boolean).join('  ');
}

function brief(value: Exact): string {
  const { text, rounded } = decimalOf(value);
  return rounded ? `≈${text}` : text;
}
