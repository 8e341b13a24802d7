/** The names of an .lp file in the form that the features take from an .ilp file. */
import type { LpName } from '../../formats/lp/outline';
import type { Definition } from '../../language/symbols';

/** The format has no declarations, so a name is defined where it is first written. */
export function lpDefinitions(names: readonly LpName[]): Definition[] {
  const definitions = new Map<string, Definition>();
  for (const { kind, name, span } of names) {
    const key = `${kind} ${name}`;
    const definition = definitions.get(key) ?? { kind, name, span, offsets: [] };
    definitions.set(key, definition);
    definition.offsets.push(span.start, span.end);
  }
  return [...definitions.values()];
}
