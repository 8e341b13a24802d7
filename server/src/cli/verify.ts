/** `ilp verify`. The check runs here, in a program that holds no solver; only `--model` needs a reader. */
import type { Command } from 'commander';
import { fromText, rational, toText } from '../math/rational';
import { checkCertificate, type Proved, type Verdict } from '../proof/check/check';
import type { Ratio } from '../proof/check/constraint';
import { visible } from '../report/visible';
import { fileError, systemCode } from '../worker/failure';
import { readPieces } from '../worker/read-pieces';
import { runInterruptibly, wasStopped } from './run';
import { EXIT, print, printDiagnostics, warn } from './terminal';

export function addVerifyCommand(program: Command): void {
  program
    .command('verify')
    .description('check a certificate of optimality or infeasibility; exit 0 only if it holds')
    .argument('<file>', 'a certificate in the VIPR format')
    .option('--model <file>', 'also check that the certificate is about this model')
    .action(verify);
}

async function verify(path: string, { model }: { readonly model?: string }): Promise<void> {
  process.exitCode = EXIT.error;
  const verdict = checkFile(path);
  if (!verdict.holds)
    return warn(`${path}:${verdict.line}: error: The certificate does not hold: ${verdict.flaw}.`);
  const { problem, derivations } = verdict;
  const lines = [
    `Verified: ${claimText(verdict, '0')}.`,
    `Variables: ${problem.variables.length} (${problem.integers.size} integer). ` +
      `Constraints and bounds: ${problem.constraints.length}. Derivations: ${derivations}.`,
  ];
  if (model !== undefined) {
    const reply = await runInterruptibly({ kind: 'match', source: { path: model }, problem });
    if (wasStopped(reply)) process.exitCode = EXIT.stopped;
    if (reply.kind === 'error') return printDiagnostics(model, reply.diagnostics);
    if (reply.difference)
      return warn(`${path}: error: The certificate is not about ${model}: ${reply.difference}.`);
    lines.push(`The certificate is about ${model}.`);
    if (reply.constant !== '0' && verdict.claim.kind === 'range') {
      lines.push(
        `With that model's objective constant ${reply.constant}, ${claimText(verdict, reply.constant)}.`,
      );
    }
  }
  process.exitCode = EXIT.ok;
  await print(lines.map((line) => `${visible(line)}\n`));
}

function checkFile(path: string): Verdict {
  try {
    return checkCertificate(readPieces(path));
  } catch (error) {
    throw systemCode(error) ? fileError('read', path, error) : error;
  }
}

/** One end of a range is shown by a point, and the other by the derivations. Either may be missing. */
function claimText({ claim, problem }: Proved, constant: string): string {
  if (claim.kind === 'infeasible') return 'the problem is infeasible';
  const textOf = (end?: Ratio): string | undefined =>
    end && toText(rational(end.n, end.d).add(fromText(constant)));
  const [lower, upper] = [textOf(claim.lower), textOf(claim.upper)];
  const isMinimum = problem.goal === 'min';
  const extreme = isMinimum ? 'the minimum' : 'the maximum';
  if (lower && upper) return `${extreme} is ${lower === upper ? lower : `between ${lower} and ${upper}`}`;
  const [bound, reached] = isMinimum ? [lower, upper] : [upper, lower];
  if (bound) return `no feasible point has an objective value ${isMinimum ? 'below' : 'above'} ${bound}`;
  if (reached)
    return `a feasible point has an objective value of ${reached} or ${isMinimum ? 'less' : 'more'}`;
  return 'every step holds, but the certificate claims nothing';
}
