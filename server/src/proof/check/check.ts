/**
 * Checks a certificate in the VIPR format, in one pass. This folder is the whole checker: it shares only
 * math/ with the solver, and trusts nothing in the file.
 */
import { implies, isAbsurd, type Constraint, type Ratio } from './constraint';
import { checkReason, type Known, type Scope } from './derivation';
import { checkSolutions, readClaim, readProblem, type Claim, type Problem } from './statement';
import { demand, Flaw, Words } from './words';

export interface Proved {
  readonly holds: true;
  readonly problem: Problem;
  readonly claim: Claim;
  readonly derivations: number;
}

export type Verdict = Proved | { readonly holds: false; readonly line: number; readonly flaw: string };

/** Takes the text in pieces of any size. */
export function checkCertificate(text: Iterable<string>): Verdict {
  const words = new Words(text);
  try {
    const problem = readProblem(words);
    const claim = readClaim(words);
    const best = checkSolutions(words, problem, claim);
    words.section('DER');
    const derivations = words.count();
    checkConclusion(checkDerivations(words, derivations, problem, best), problem, claim);
    words.skipComments();
    if (words.peek() !== undefined) words.unexpected(words.take(), 'the end of the file');
    return { holds: true, problem, claim, derivations };
  } catch (error) {
    if (error instanceof Flaw) return { holds: false, line: Math.max(words.line, 1), flaw: error.message };
    throw error;
  }
}

/** Returns the last one. A constraint is forgotten at the index that the file gives as its last use. */
function checkDerivations(
  words: Words,
  count: number,
  problem: Problem,
  best: Ratio | undefined,
): Known | undefined {
  const known: (Known | undefined)[] = problem.constraints.map((constraint) => ({
    constraint,
    assumptions: [],
  }));
  const expiring = new Map<number, number[]>();
  const cite = (index: number): Known => {
    const cited = known[index];
    if (!cited) throw new Flaw(`it cites constraint ${index} after the last use given for it`);
    return cited;
  };
  let last: Known | undefined;
  for (let left = count; left > 0; left--) {
    const index = known.length;
    last = checkDerivation(words, index, { problem, best, cite });
    known.push(last);
    if (!words.accept('-1')) {
      const lastUse = Math.max(words.count(), index);
      if (!expiring.get(lastUse)?.push(index)) expiring.set(lastUse, [index]);
    }
    // SCIP marks some bounds so. The mark proves nothing, and nothing depends on it.
    if (left > 1) words.accept('global');
    for (const spent of expiring.get(index) ?? []) known[spent] = undefined;
    expiring.delete(index);
  }
  return last;
}

function checkDerivation(words: Words, index: number, scope: Scope): Known {
  words.skipComments();
  const name = words.take();
  try {
    const constraint = words.constraint(scope.problem.variables.length, scope.problem.objective);
    words.expect('{');
    const assumptions = checkReason(words, constraint, index, scope);
    words.expect('}');
    return { constraint, assumptions };
  } catch (error) {
    throw error instanceof Flaw ? new Flaw(`derivation ${name} (index ${index}): ${error.message}`) : error;
  }
}

function checkConclusion(last: Known | undefined, { goal, objective }: Problem, claim: Claim): void {
  const bound = claim.kind === 'range' ? claim[goal === 'min' ? 'lower' : 'upper'] : undefined;
  if (claim.kind === 'range' && !bound) return;
  demand(last, 'the claim needs a derivation, and there is none');
  demand(
    last.assumptions.length === 0,
    `the last derivation still rests on the assumption at index ${last.assumptions[0]}`,
  );
  if (!bound) return demand(isAbsurd(last.constraint), 'the last derivation is not a contradiction');
  const claimed: Constraint = { left: objective, sense: goal === 'min' ? 1 : -1, right: bound };
  demand(implies(last.constraint, claimed), 'the last derivation does not give the claimed bound');
}
