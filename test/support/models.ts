import { fromText } from '../../server/src/math/rational';
import { fromDense } from '../../server/src/model/linear';
import { NO_SPAN, type Model } from '../../server/src/model/model';

type Num = number | string;

export interface ModelSpec {
  sense?: 'min' | 'max';
  objective: Num[];
  constant?: Num;
  rows?: [coefficients: Num[], relation: '<=' | '>=' | '=', rhs: Num][];
  /** By variable; the default is [0, null]. */
  bounds?: [Num | null, Num | null][];
  /** By variable; the default is integer. */
  integer?: boolean[];
}

/** An integer, or text such as "7/2". */
export const exact = (value: Num) => fromText(String(value));

/** A model over x1, x2… with rows c1, c2…, built without any reader. */
export function modelOf(spec: ModelSpec): Model {
  const side = (value: Num | null) => (value === null ? null : exact(value));
  return {
    objective: {
      sense: spec.sense ?? 'max',
      constant: exact(spec.constant ?? 0),
      ...fromDense(spec.objective.map(exact)),
    },
    variables: spec.objective.map((_, j) => {
      const [lower, upper] = spec.bounds?.[j] ?? [0, null];
      const integer = spec.integer?.[j] ?? true;
      return { name: `x${j + 1}`, integer, lower: side(lower), upper: side(upper), span: NO_SPAN };
    }),
    rows: (spec.rows ?? []).map(([coefficients, relation, rhs], i) => ({
      name: `c${i + 1}`,
      ...fromDense(coefficients.map(exact)),
      lower: relation === '<=' ? null : exact(rhs),
      upper: relation === '>=' ? null : exact(rhs),
      span: NO_SPAN,
    })),
    circuits: [],
  };
}
