import { readModelBytes, readModelText } from '../formats/read';
import { usableModel, type Model } from '../model/model';
import type { LocatedDiagnostic } from '../protocol';
import type { Failure, LoadedSource } from './jobs';
import { locate } from './locate';

/** A model that has no error, with its warnings. */
export interface Read {
  readonly kind: 'read';
  readonly model: Model;
  readonly text: string;
  readonly diagnostics: readonly LocatedDiagnostic[];
}

export function readSource(source: LoadedSource): Read | Failure {
  const reading =
    'bytes' in source
      ? readModelBytes(source.path, source.bytes)
      : { ...readModelText(source.format, source.text), text: source.text };
  const { text } = reading;
  const diagnostics = locate(text, reading.diagnostics);
  const model = usableModel(reading);
  return model ? { kind: 'read', model, text, diagnostics } : { kind: 'error', diagnostics };
}
