/** A set's members, in order. A range holds no list, so its size is known whatever it is. */
import { keyOf, type Value } from './values';

export interface Members {
  readonly size: number;
  readonly isRange?: true;
  at(position: number): Value;
  has(value: Value): boolean;
}

export function rangeOf(from: number, to: number, step: number): Members {
  const size = Math.max(0, Math.floor((to - from) / step) + 1);
  return {
    size,
    isRange: true,
    at: (position) => from + position * step,
    has: (value) => {
      const key = keyOf(value);
      const position = typeof key === 'number' ? (key - from) / step : -1;
      return Number.isInteger(position) && position >= 0 && position < size;
    },
  };
}

/** The values must be distinct. */
export function listOf(values: readonly Value[]): Members {
  const keys = new Set(values.map(keyOf));
  return { size: values.length, at: (position) => values[position], has: (value) => keys.has(keyOf(value)) };
}

export function valuesOf(members: Members, limit = members.size): Value[] {
  return Array.from({ length: Math.min(limit, members.size) }, (_, position) => members.at(position));
}
