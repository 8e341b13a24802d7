/**
 * The DER section. Lines go to a spool as they are made, since the header that precedes them needs their
 * number and the final point. On the way out each gains the index of its last use, so a checker can drop it.
 */
import { gcd } from '../math/integer';
import { toText } from '../math/rational';
import { isSameForm, negated, type Fact, type Form, type Line, type Premise, type Reason } from './fact';

/** Scratch space for ASCII text, which may be far larger than memory. */
export interface Spool {
  readonly append: (text: string) => void;
  /** All that was appended, in pieces of any size. */
  readonly read: () => Iterable<string>;
}

export interface Derivations {
  /** Writes the fact, after whatever it rests on that is not yet written. */
  readonly write: (fact: Fact) => void;
  readonly section: () => Iterable<string>;
}

const FLUSH_CHARACTERS = 1 << 16;

/** `goal` is the objective times `goalSign`; `names` are those of the problem's constraints. */
export function createDerivations(
  spool: Spool,
  names: readonly string[],
  goal: Form,
  goalSign: bigint,
): Derivations {
  const prefix = unusedPrefix(names);
  const oppositeGoal = negated(goal);
  const lastUses: number[] = [];
  let pending = '';

  /** Cites a written fact from the line that is being made. */
  function cite(fact: Fact): Line {
    const line = fact.source as Line;
    if (line.index >= names.length) lastUses[line.index - names.length] = names.length + lastUses.length;
    return line;
  }

  function multipliersText(premises: readonly Premise[], scale: bigint): string {
    // The format wants each index once, and the two sides of an equation share theirs.
    const multipliers = new Map<number, readonly [bigint, bigint]>();
    for (const { fact, numerator, denominator } of premises) {
      const line = cite(fact);
      const [n, d] = [numerator * scale, denominator * line.scale];
      const earlier = multipliers.get(line.index);
      multipliers.set(line.index, earlier ? [earlier[0] * d + n * earlier[1], earlier[1] * d] : [n, d]);
    }
    let text = String(multipliers.size);
    for (const [index, [n, d]] of multipliers) text += ` ${index} ${fractionText(n, d)}`;
    return text;
  }

  function reasonText(reason: Reason, scale: bigint): string {
    if ('premises' in reason) return `${reason.rule} ${multipliersText(reason.premises, scale)}`;
    return [reason.rule, ...citedBy(reason).map((fact) => cite(fact).index)].join(' ');
  }

  /** Equal and opposite forms get one text, as the two sides of a split must. */
  function leftSide(form: Form): { scale: bigint; text: string } {
    const { indices, numerators, denominator } = form;
    if (form === goal || indices.length > 0) {
      if (isSameForm(form, goal)) return { scale: goalSign, text: 'OBJ' };
      if (isSameForm(form, oppositeGoal)) return { scale: -goalSign, text: 'OBJ' };
    }
    const flip = indices.length > 0 && numerators[0] < 0n;
    let text = String(indices.length);
    for (let k = 0; k < indices.length; k++)
      text += ` ${indices[k]} ${flip ? -numerators[k] : numerators[k]}`;
    return { scale: flip ? -denominator : denominator, text };
  }

  function writeLine(fact: Fact, reason: Reason): void {
    const index = names.length + lastUses.length;
    const { scale, text } = leftSide(fact.form);
    const relation = `${scale > 0n ? 'L' : 'G'} ${toText(fact.rhs.mul(scale))}`;
    pending += `${prefix}${index} ${relation} ${text} { ${reasonText(reason, scale)} }\n`;
    lastUses.push(-1);
    fact.source = { index, scale };
    if (pending.length >= FLUSH_CHARACTERS) flush();
  }

  function flush(): void {
    spool.append(pending);
    pending = '';
  }

  return {
    write(fact) {
      // A chain of cuts is thousands deep, too deep for recursion.
      const stack = [fact];
      while (stack.length > 0) {
        const top = stack[stack.length - 1];
        const height = stack.length;
        if (!('index' in top.source)) {
          for (const cited of citedBy(top.source)) if (!('index' in cited.source)) stack.push(cited);
          if (stack.length > height) continue;
          writeLine(top, top.source);
        }
        stack.pop();
      }
    },
    *section() {
      flush();
      yield `DER ${lastUses.length}\n`;
      let line = 0;
      for (const piece of spool.read()) yield piece.replaceAll('\n', () => ` ${lastUses[line++]}\n`);
    },
  };
}

function citedBy(reason: Reason): Fact[] {
  if ('premises' in reason) return reason.premises.map(({ fact }) => fact);
  return reason.rule === 'uns' ? [reason.down, reason.split.down, reason.up, reason.split.up] : [];
}

/** In lowest terms, which checkers built on GMP rely on. */
function fractionText(numerator: bigint, denominator: bigint): string {
  const shared = denominator < 0n ? -gcd(numerator, denominator) : gcd(numerator, denominator);
  return denominator === shared
    ? String(numerator / shared)
    : `${numerator / shared}/${denominator / shared}`;
}

/** A derivation is named by a prefix and its index, and must not take the name of a row. */
function unusedPrefix(names: readonly string[]): string {
  const taken = new Set(names.map((name) => /^(d_*)\d+$/.exec(name)?.[1]));
  let prefix = 'd';
  while (taken.has(prefix)) prefix += '_';
  return prefix;
}
