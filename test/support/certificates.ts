import { expect } from 'vitest';
import { rational, toText } from '../../server/src/math/rational';
import type { Model } from '../../server/src/model/model';
import { checkCertificate } from '../../server/src/proof/check/check';
import { findDifference } from '../../server/src/proof/same-problem';

/** A sink that keeps the certificate in `saved`. */
export function memorySink() {
  const sink = {
    saved: undefined as string | undefined,
    openSpool() {
      const pieces: string[] = [];
      return { append: (text: string) => void pieces.push(text), read: () => pieces };
    },
    save(text: Iterable<string>) {
      sink.saved = [...text].join('');
    },
  };
  return sink;
}

/** The certificate holds, is about the model, and proves this optimum (less the constant) or infeasibility. */
export function expectProof(text: string | undefined, model: Model, claim: string) {
  const verdict = checkCertificate([text ?? '']);
  expect(verdict.holds ? 'holds' : `line ${verdict.line}: ${verdict.flaw}\n${text}`).toBe('holds');
  if (!verdict.holds) return;
  expect(findDifference(verdict.problem, model)).toBeUndefined();
  const ends = verdict.claim.kind === 'range' ? [verdict.claim.lower, verdict.claim.upper] : [];
  const proved = ends.map((end) => end && toText(rational(end.n, end.d)));
  expect(proved).toEqual(claim === 'infeasible' ? [] : [claim, claim]);
}
