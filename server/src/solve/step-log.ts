/**
 * Steps, stored as deflated blocks of JSON. Successive tableaux repeat most of their text, so a block is a
 * small part of its size, and reading one step inflates one block. A log survives structured cloning.
 */
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { STEP_DETAIL_FIELDS, type Step, type StepOutline } from '../protocol';
import type { Monitor } from './method';

export const MAX_STEPS = 20_000;
const MAX_STEP_CHARACTERS = 200_000_000;
const BLOCK_STEPS = 32;

export interface StepLog {
  readonly blocks: readonly Uint8Array[];
  readonly outlines: readonly StepOutline[];
  /** Steps taken past the cap. */
  readonly omitted: number;
}

export const EMPTY_STEP_LOG: StepLog = { blocks: [], outlines: [], omitted: 0 };

export interface StepRecorder {
  readonly record: Monitor['record'];
  /** The log so far; recording may go on. */
  readonly snapshot: () => StepLog;
}

export function createStepRecorder(): StepRecorder {
  const blocks: Uint8Array[] = [];
  const outlines: StepOutline[] = [];
  let open: string[] = [];
  let characters = 0;
  let omitted = 0;
  return {
    record(build, last = false) {
      if (!last && (outlines.length >= MAX_STEPS || characters >= MAX_STEP_CHARACTERS)) {
        omitted++;
        return;
      }
      const step = build();
      const json = JSON.stringify(step);
      characters += json.length;
      outlines.push(outlineOf(step));
      if (open.push(json) < BLOCK_STEPS) return;
      blocks.push(pack(open));
      open = [];
    },
    snapshot: () => ({
      blocks: open.length > 0 ? [...blocks, pack(open)] : [...blocks],
      outlines: [...outlines],
      omitted,
    }),
  };
}

/** The steps from index `from` up to, and not including, `to`. */
export function* readSteps(log: StepLog, from = 0, to = log.outlines.length): Generator<Step> {
  const end = Math.min(to, log.outlines.length);
  for (let index = Math.max(from, 0); index < end;) {
    const block = Math.floor(index / BLOCK_STEPS);
    const lines = inflateRawSync(log.blocks[block]).toString().split('\n');
    for (; index < end && index < (block + 1) * BLOCK_STEPS; index++) {
      yield JSON.parse(lines[index % BLOCK_STEPS]) as Step;
    }
  }
}

function pack(lines: readonly string[]): Uint8Array {
  // A copy, since a Buffer may be a view of a far larger one, and cloning would send all of that.
  return new Uint8Array(deflateRawSync(lines.join('\n'), { level: 1 }));
}

function outlineOf(step: Step): StepOutline {
  const detail: readonly string[] = STEP_DETAIL_FIELDS;
  return Object.fromEntries(Object.entries(step).filter(([key]) => !detail.includes(key))) as StepOutline;
}
