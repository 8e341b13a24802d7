/** The way in for every model file: chooses the reader, and never throws on bad input. */
import { readIlp } from '../language/read';
import { MAX_TEXT_BYTES } from '../model/limits';
import { NO_SPAN, type Reading } from '../model/model';
import type { Diagnostic } from '../protocol';
import { decodeBytes, fileTooLarge } from './bytes/decode';
import { endOfLine } from './characters';
import { formatOfFileName, isGzipName, type ModelFormat } from './format';
import { readLp } from './lp/read';
import { readMps } from './mps/read';
import { diagnostic } from './problems';
import { describeOtherFormat } from './sniff';
import { readTsplib } from './tsplib/read';

export { formatOfFileName, formatOfLanguageId, type ModelFormat } from './format';

/** Spans refer to `text`, which is empty when the bytes hold none. */
export interface FileReading extends Reading {
  readonly text: string;
}

const READERS: Record<ModelFormat, (text: string) => Reading> = {
  ilp: readIlp,
  lp: readLp,
  mps: readMps,
  tsp: readTsplib,
};

export function readModelText(format: ModelFormat, text: string): Reading {
  if (text.length > MAX_TEXT_BYTES) return { diagnostics: [fileTooLarge()] };
  const reading = READERS[format](withLineFeeds(text));
  if (!reading.diagnostics.some(({ severity }) => severity === 'error')) return reading;
  const other = describeOtherFormat(text, format);
  if (other === undefined) return reading;
  const firstLine = { start: 0, end: endOfLine(text, 0) };
  return { diagnostics: [diagnostic('wrong-extension', `This file holds ${other}.`, firstLine)] };
}

export function readModelBytes(fileName: string, bytes: Uint8Array): FileReading {
  const format = formatOfFileName(fileName);
  if (format === undefined) return { text: '', diagnostics: [unknownExtension()] };
  const decoded = decodeBytes(bytes, isGzipName(fileName));
  if (typeof decoded !== 'string') return { text: '', diagnostics: [decoded] };
  const text = withLineFeeds(decoded);
  return { ...readModelText(format, text), text };
}

/** A carriage return alone ends a line too. Every offset stays as it was. */
function withLineFeeds(text: string): string {
  return text.includes('\r') ? text.replace(/\r(?!\n)/g, '\n') : text;
}

function unknownExtension(): Diagnostic {
  const message =
    'The name must end in .ilp, .lp, .mps, .tsp or .atsp, with or without .gz, to tell the format.';
  return diagnostic('unknown-extension', message, NO_SPAN);
}
