/** Whether a certificate is about a model. The order of variables and constraints does not matter. */
import { gcd } from '../math/integer';
import { denominator, numerator } from '../math/rational';
import type { Linear, Model } from '../model/model';
import { isSameVector, type Constraint, type Vector } from './check/constraint';
import type { Problem } from './check/statement';
import { formOf } from './fact';
import { problemOf } from './problem';

type Named = Constraint & { readonly name: string };

const SENSES = { L: -1, E: 0, G: 1 } as const;

/** The first difference, in words. Variables are matched by name, and constraints by what they say. */
export function findDifference(stated: Problem, model: Model): string | undefined {
  if (model.circuits.length > 0) return 'the model has a circuit, which a certificate cannot state';
  const { variableNames, constraints } = problemOf(model);
  if (stated.variables.length !== variableNames.length) {
    return `the model has ${variableNames.length} variables, and the certificate ${stated.variables.length}`;
  }
  const indexOf = new Map(stated.variables.map((name, j) => [name, j]));
  const places: number[] = [];
  for (const [j, name] of variableNames.entries()) {
    const place = indexOf.get(name);
    if (place === undefined) return `the certificate has no variable ${name}`;
    if (stated.integers.has(place) !== model.variables[j].integer)
      return `${name} is integer in only one of them`;
    places.push(place);
  }
  const vectorOf = (linear: Linear): Vector => {
    const form = formOf(linear);
    return {
      terms: new Map(form.indices.map((j, k) => [places[j], form.numerators[k]])),
      d: form.denominator,
    };
  };
  if (stated.goal !== model.objective.sense) return 'one minimises, and the other maximises';
  if (!isSameVector(stated.objective, vectorOf(model.objective))) return 'the objectives differ';
  const own = halfSpaces(
    constraints.map((each) => ({
      name: each.name,
      left: vectorOf(each),
      sense: SENSES[each.sense],
      right: { n: numerator(each.rhs), d: denominator(each.rhs) },
    })),
  );
  const theirs = halfSpaces(stated.constraints);
  for (const [key, name] of theirs) {
    if (!own.has(key)) return `the certificate's constraint ${name} is not in the model`;
  }
  for (const [key, name] of own) {
    if (!theirs.has(key)) return `the model's constraint ${name} is not in the certificate`;
  }
  return undefined;
}

/** Each inequality, as a text that all its positive multiples share, with its name. An equation is two. */
function halfSpaces(constraints: readonly Named[]): Map<string, string> {
  const names = new Map<string, string>();
  for (const { name, left, sense, right } of constraints) {
    const terms = [...left.terms].sort(([a], [b]) => a - b);
    const numbers = [right.n * left.d, ...terms.map(([, value]) => value * right.d)];
    const shared = numbers.reduce(gcd, 0n) || 1n;
    for (const direction of sense === 0 ? [1n, -1n] : [BigInt(sense)]) {
      const scaled = numbers.map((value) => (direction * value) / shared);
      names.set(`${terms.map(([j]) => j).join()} ${scaled.join()}`, name);
    }
  }
  return names;
}
