/** The little that a suite needs inside the extension host, where Vitest cannot run. */
import { writeFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';

const PATIENCE_MS = 90_000;
const POLL_MS = 25;

export interface Verdict {
  readonly name: string;
  readonly error?: string;
}

const cases: { name: string; body: () => Promise<void> }[] = [];

export function hostTest(name: string, body: () => Promise<void>): void {
  cases.push({ name, body });
}

/** Runs them in order, and throws at the end if any failed. */
export async function runCases(cleanUp: () => Promise<void>): Promise<void> {
  const verdicts: Verdict[] = [];
  for (const { name, body } of cases) {
    const error = await body().then(
      () => undefined,
      (thrown: Error) => thrown.stack ?? String(thrown),
    );
    verdicts.push({ name, error });
    writeFileSync(process.env.ILP_VERDICTS_FILE!, JSON.stringify(verdicts));
    await cleanUp();
  }
  if (verdicts.some(({ error }) => error !== undefined)) throw new Error('The extension-host suite failed.');
}

/** Gives the first value that is not false or undefined. */
export async function until<T>(
  probe: () => T | false | undefined | PromiseLike<T | false | undefined>,
): Promise<T> {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await pause(POLL_MS)) {
    const value = await probe();
    if (value !== false && value !== undefined) return value;
  }
  throw new Error(`This never held: ${probe.toString()}`);
}
