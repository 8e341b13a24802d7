/** All that is known of one version of a document. Each part is worked out when first asked for, and once. */
import type { Range } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { ModelFormat } from '../../formats/format';
import { outlineLp, type LpOutline } from '../../formats/lp/outline';
import { readModelText } from '../../formats/read';
import { measure, type Measured } from '../../language/expand/expand';
import { outlineIlp, type Outline } from '../../language/outline';
import { finishReading } from '../../language/read';
import type { Definition } from '../../language/symbols';
import type { Reading } from '../../model/model';
import type { Span } from '../../protocol';
import { lpDefinitions } from './lp-definitions';

export class Analysis {
  readonly text: string;
  readonly outline = once((): Outline | undefined =>
    this.format === 'ilp' ? outlineIlp(this.text) : undefined,
  );
  readonly lpOutline = once((): LpOutline | undefined =>
    this.format === 'lp' ? outlineLp(this.text) : undefined,
  );
  readonly definitions = once(
    (): readonly Definition[] => this.outline()?.definitions ?? lpDefinitions(this.lpOutline()?.names ?? []),
  );
  /** The data and the size of an .ilp model, which cost far less than its rows. */
  readonly measured = once((): Measured | undefined => {
    const outline = this.outline();
    return outline && measure(outline.statements, outline.failed);
  });
  /** Whether the check has run, after which `measured` costs nothing. */
  isChecked = false;
  /** Present once `read` has run. */
  reading: Reading | undefined;

  constructor(
    readonly document: TextDocument,
    readonly format: ModelFormat,
  ) {
    this.text = document.getText();
  }

  read(): Reading {
    const [outline, measured] = [this.outline(), this.measured()];
    return (this.reading ??=
      outline && measured ? finishReading(outline, measured) : readModelText(this.format, this.text));
  }

  /** The name that the caret touches. One that starts at the caret wins over one that ends there. */
  nameAt(offset: number): { definition: Definition; span: Span } | undefined {
    let ending: ReturnType<Analysis['nameAt']>;
    for (const definition of this.definitions()) {
      for (let k = 0; k < definition.offsets.length; k += 2) {
        const [start, end] = [definition.offsets[k], definition.offsets[k + 1]];
        if (start <= offset && offset < end) return { definition, span: { start, end } };
        if (offset === end) ending = { definition, span: { start, end } };
      }
    }
    return ending;
  }

  rangeOf(span: Span): Range {
    return rangeIn(this.document, span);
  }
}

export function rangeIn(document: TextDocument, { start, end }: Span): Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

function once<T>(compute: () => T): () => T {
  let known: { value: T } | undefined;
  return () => (known ??= { value: compute() }).value;
}
