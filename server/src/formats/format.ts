/** Which format a file is in, by its name or by its language in the editor. */

export type ModelFormat = 'ilp' | 'lp' | 'mps' | 'tsp';
export type WrittenFormat = Exclude<ModelFormat, 'tsp'>;

const FORMAT_OF_EXTENSION = new Map<string, ModelFormat>([
  ['ilp', 'ilp'],
  ['lp', 'lp'],
  ['mps', 'mps'],
  ['tsp', 'tsp'],
  ['atsp', 'tsp'],
]);

const FORMAT_OF_LANGUAGE = new Map<string, ModelFormat>([
  ['ilp', 'ilp'],
  ['lp', 'lp'],
  ['mps', 'mps'],
  ['tsplib', 'tsp'],
]);

export function isGzipName(fileName: string): boolean {
  return /\.gz$/i.test(fileName);
}

/** By extension, in any letter case and under a final `.gz`. A path or a URI serves as well. */
export function formatOfFileName(fileName: string): ModelFormat | undefined {
  const extension = /\.([a-z]+?)(?:\.gz)?$/i.exec(fileName)?.[1] ?? '';
  return FORMAT_OF_EXTENSION.get(extension.toLowerCase());
}

export function formatOfLanguageId(languageId: string): ModelFormat | undefined {
  return FORMAT_OF_LANGUAGE.get(languageId);
}

/** The format in which a file of this name is written, if there is one. */
export function writtenFormatOf(fileName: string): WrittenFormat | undefined {
  const format = isGzipName(fileName) ? undefined : formatOfFileName(fileName);
  return format === 'tsp' ? undefined : format;
}
