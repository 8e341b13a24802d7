/** A run in the few words that a status bar or a progress line has room for. */
import { countsText, STATUS_TITLES } from './answer-words';
import { decimalOf, gapPercent, significantDigits } from './decimals';
import type { Exact, Progress, Result } from './result';

const LONGEST_VALUE = 14;
const SEPARATOR = ' · ';

export function progressText({ objective, bound, counts }: Progress): string {
  const gap = objective !== undefined && bound !== undefined && gapPercent(objective, bound);
  const parts = [
    objective !== undefined && `best ${brief(objective)}`,
    bound !== undefined && `bound ${brief(bound)}`,
    gap && `gap ${gap}`,
    countsText(counts),
  ];
  return parts.filter(Boolean).join(SEPARATOR);
}

export function resultText(result: Result): string {
  const { status, objective } = result;
  const title = STATUS_TITLES[status];
  if (status === 'optimal' && objective !== undefined) return `${title}: ${brief(objective)}`;
  const reached = status === 'feasible' || status === 'unknown' ? progressText(result) : '';
  return reached === '' ? title : `${title}: ${reached}`;
}

/** Exact where that is short, and else marked as rounded. */
function brief(value: Exact): string {
  if (value.length <= LONGEST_VALUE) return value;
  const { text, rounded } = decimalOf(value);
  if (text.length <= LONGEST_VALUE) return rounded ? `≈${text}` : text;

  const { digits, exponent } = significantDigits(value);
  return `≈${value.startsWith('-') ? '-' : ''}${digits[0]}.${digits.slice(1, 8) || '0'}e${exponent}`;
}
