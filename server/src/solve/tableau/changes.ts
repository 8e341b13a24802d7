/** Lists how a standard form differs from the model as written, for the setup step. */
import { isZero, toText } from '../../math/rational';
import type { Variable } from '../../model/model';
import type { Change } from '../../protocol';
import type { StandardForm } from './standard-form';

export function changesOf(form: StandardForm): Change[] {
  return [
    ...form.written.circuits.map(({ name }): Change => ({ kind: 'expanded-circuit', circuit: name })),
    ...objectiveChanges(form),
    ...form.written.variables.flatMap((each, j) => roundingChanges(each, form.model.variables[j])),
    ...placementChanges(form),
    ...scalingChanges(form),
  ];
}

function objectiveChanges({ objective }: StandardForm): Change[] {
  if (!objective) return [{ kind: 'objective-dropped' }];
  const { factor, constant } = objective;
  const changes: Change[] = [];
  if (factor.lt(0n)) changes.push({ kind: 'negated-objective' });
  if (!factor.abs().equals(1n)) changes.push({ kind: 'scaled-objective', factor: toText(factor.abs()) });
  if (!isZero(constant)) changes.push({ kind: 'objective-constant', constant: toText(constant) });
  return changes;
}

function roundingChanges(written: Variable, rounded: Variable): Change[] {
  return (['lower', 'upper'] as const).flatMap((side): Change[] => {
    const [from, to] = [written[side], rounded[side]];
    if (from === null || to === null || from.equals(to)) return [];
    return [{ kind: 'rounded-bound', variable: written.name, from: toText(from), to: toText(to) }];
  });
}

function placementChanges({ model, placements, first }: StandardForm): Change[] {
  const partName = (column: number): string => first.nonBasic[column - 1].label.text;
  return placements.flatMap(({ plus, minus, shift }, j): Change[] => {
    const variable = model.variables[j].name;
    if (minus !== undefined)
      return [{ kind: 'split', variable, plus: partName(plus), minus: partName(minus) }];
    return isZero(shift) ? [] : [{ kind: 'shifted', variable, part: partName(plus), by: toText(shift) }];
  });
}

function scalingChanges({ model, first }: StandardForm): Change[] {
  const scales = new Map<number, bigint>();
  for (const { quantity } of first.lines) {
    const { source } = quantity;
    if (source?.kind === 'row' && source.scale !== 1n) scales.set(source.row, source.scale);
  }
  return [...scales].map(([row, scale]) => ({
    kind: 'scaled-row',
    row: model.rows[row].name,
    factor: String(scale),
  }));
}
