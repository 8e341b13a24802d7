/** Gets a whole proof of an answer, from the run that found it or from another, or says why there is none. */
import { isZero, toText } from '../math/rational';
import { activity, objectiveValue } from '../model/evaluate';
import type { Model } from '../model/model';
import { isAbsurd, ProofError, type Fact } from '../proof/fact';
import type { Proof } from '../proof/proof';
import { combine } from '../proof/rules';
import type { CertificateSink } from '../proof/sink';
import { createProofWriter, type ProofWriter } from '../proof/writer';
import { DEFAULT_OPTIONS, type CertificateResult, type MethodName, type SolveOptions } from '../protocol';
import { quietMonitor, type Method, type Monitor, type Outcome } from './method';
import { METHODS } from './methods';
import { checked, type Answer } from './result';

/** The methods that keep proofs, in the order in which they stand in for another, and how far each may go. */
const PROVERS: readonly (readonly [MethodName, Partial<SolveOptions>])[] = [
  ['branch-and-cut', {}],
  ['fractional', { cutLimit: 200 }],
  ['all-integer', { cutLimit: 2000 }],
  ['branch-and-bound', { nodeLimit: 10_000 }],
];

export interface Certifier {
  /** The method, made to keep a proof as it runs. */
  readonly proving: (name: MethodName, method: Method) => Method;
  /** Takes the checked answer of the last run, and saves its certificate if there is one. */
  readonly certify: (answer: Answer, monitor: Monitor) => Promise<CertificateResult>;
}

/** Makes the text of the certificate for an outcome, or says why it cannot, as a clause. */
type Finish = (outcome: Outcome) => Iterable<string> | { readonly obstacle: string };

export function createCertifier(model: Model, options: SolveOptions, sink: CertificateSink): Certifier {
  const newWriter = (): ProofWriter => createProofWriter(model, sink.openSpool());
  let finishOwnRun: Finish = () => ({ obstacle: 'that method records none' });

  const proving: Certifier['proving'] = (name, method) => {
    if (model.circuits.length > 0 || !PROVERS.some(([prover]) => prover === name)) return method;
    return async (_, ownOptions, monitor) => {
      const writer = newWriter();
      finishOwnRun = (outcome) => finish(model, writer, outcome);
      try {
        return await method(model, ownOptions, monitor, writer.proof);
      } catch (error) {
        // A fault in the proof must not cost the answer.
        writer.proof.giveUp(faultOf(error));
        return method(model, ownOptions, { ...monitor, record: () => undefined });
      }
    };
  };

  /** Runs another method for its proof alone, and no longer than it has one. */
  async function proveBy(name: MethodName, limits: Partial<SolveOptions>, answer: Answer, outer: Monitor) {
    const entry = METHODS[name];
    if (name === answer.method || entry.refusal(model)) return undefined;
    const writer = newWriter();
    const stopReason = () => outer.stopReason() ?? (writer.proof.hasGivenUp() ? 'user' : undefined);
    const own = { ...DEFAULT_OPTIONS, nodeLimit: options.nodeLimit, ...limits, method: name, steps: false };
    try {
      const run = await entry.load();
      const outcome = await run(model, own, { ...quietMonitor(outer), stopReason }, writer.proof);
      demandAgreement(model, answer, { method: name, outcome });
    } catch (error) {
      writer.proof.giveUp(faultOf(error));
    }
    const text = finish(model, writer, answer.outcome);
    return 'obstacle' in text ? undefined : text;
  }

  async function certify(answer: Answer, monitor: Monitor): Promise<CertificateResult> {
    const { method, outcome } = answer;
    const none = (why: string): CertificateResult => ({ written: false, message: `No certificate: ${why}.` });
    const save = (text: Iterable<string>, origin = ''): CertificateResult => {
      sink.save(text);
      return { written: true, message: `${claimOf(model, outcome)}${origin}` };
    };
    const hopeless = whyUnprovable(model, outcome);
    if (hopeless) return none(hopeless);
    const own = finishOwnRun(outcome);
    if (!('obstacle' in own)) return save(own);

    const writer = newWriter();
    const evident = evidentFact(model, writer.proof, outcome);
    if (evident) {
      writer.proof.close(writer.proof.root, evident);
      return save(writer.finish(outcome.point, claimOf(model, outcome)));
    }
    const obstacle = `the ${method} run gives no proof, as ${own.obstacle}`;
    for (const [name, limits] of PROVERS) {
      const text = monitor.stopReason() ? undefined : await proveBy(name, limits, answer, monitor);
      if (text) return save(text, ` It was derived by ${name}: ${obstacle}.`);
    }
    const others = monitor.stopReason()
      ? 'the solve was stopped before another method had one'
      : 'no other method found one';
    return none(`${obstacle}, and ${others}`);
  }

  return { proving, certify };
}

function finish(model: Model, writer: ProofWriter, outcome: Outcome): ReturnType<Finish> {
  const obstacle = writer.obstacle();
  if (obstacle) return { obstacle };
  try {
    return writer.finish(outcome.point, claimOf(model, outcome));
  } catch (error) {
    return { obstacle: faultOf(error) };
  }
}

/** Any other error is thrown on. */
function faultOf(error: unknown): string {
  if (error instanceof ProofError) return `its proof has a fault (${error.message})`;
  throw error;
}

function whyUnprovable({ circuits }: Model, { status, stoppedBy }: Outcome): string | undefined {
  if (status === 'unbounded') {
    return 'the VIPR format cannot state that a model is unbounded. The point and the ray, both checked exactly, are the proof';
  }
  if (circuits.length > 0) {
    return `the VIPR format cannot state the circuit ${circuits[0].name}. Convert the model to .lp, which says it in rows, and solve that`;
  }
  if (status === 'optimal' || status === 'infeasible') return undefined;
  return stoppedBy
    ? 'the solve was stopped before it had proved an answer'
    : 'this run proves neither optimality nor infeasibility. Use an exact method with its default settings';
}

/** A closing fact that needs no search: nothing to optimise, or two sides that cross. */
function evidentFact({ variables, rows }: Model, proof: Proof, { status }: Outcome): Fact | undefined {
  if (status === 'optimal') return proof.goal.indices.length === 0 ? combine([]) : undefined;
  const both = (...sides: (Fact | undefined)[]) =>
    combine(sides.flatMap((side) => (side ? [[side, 1n]] : [])));
  const i = rows.findIndex(({ lower, upper }) => lower && upper && lower.gt(upper));
  if (i >= 0) return both(proof.row(i, 'lower'), proof.row(i, 'upper'));
  return variables.map((_, j) => both(proof.bound(j, 'lower'), proof.bound(j, 'upper'))).find(isAbsurd);
}

function demandAgreement(model: Model, first: Answer, second: Answer): void {
  const [a, b] = [first.outcome, checked(model, second)];
  if (b.status === 'feasible' || b.status === 'unknown') return;
  const valueOf = ({ point }: Outcome) => point && toText(objectiveValue(model, point));
  if (a.status !== b.status || valueOf(a) !== valueOf(b)) {
    throw new Error(`The answers of ${first.method} and ${second.method} disagree, so both were withheld.`);
  }
}

function claimOf(model: Model, { point }: Outcome): string {
  if (!point) return 'The certificate proves that the model is infeasible.';
  const { objective } = model;
  const extreme = objective.sense === 'max' ? 'maximum' : 'minimum';
  const value = toText(objectiveValue(model, point));
  if (isZero(objective.constant)) return `The certificate proves that the ${extreme} is ${value}.`;
  return (
    `The certificate proves that the ${extreme} is ${toText(activity(objective, point))} without the objective's ` +
    `constant ${toText(objective.constant)}, which the format cannot state. With it, the ${extreme} is ${value}.`
  );
}
