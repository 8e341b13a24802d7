class Interruption extends Error {}

/**
 * Runs work that has nothing to hand back if it is stopped half way. Once `shouldStop` holds, the `poll`
 * that the work is given unwinds it, and the result is undefined.
 */
export function interruptible<T>(shouldStop: () => boolean, work: (poll: () => void) => T): T | undefined {
  try {
    return work(() => {
      if (shouldStop()) throw new Interruption();
    });
  } catch (error) {
    if (error instanceof Interruption) return undefined;
    throw error;
  }
}
