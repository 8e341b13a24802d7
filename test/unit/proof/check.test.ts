import { describe, expect, it } from 'vitest';
import { checkCertificate } from '../../../server/src/proof/check/check';

/** max x + y over 2x + 2y ≤ 3 and x − y = 0, with x, y integer in [0, 5] and an idle continuous z. */
const OPTIMAL = `% A comment.
VER 1.0
VAR 3 x y z
INT 2 0 1
OBJ max 2 0 1 1 1
CON 5 3
x_lower G 0 1 0 1
y_lower G 0 1 1 1
z_lower G 0 1 2 1
room L 3 2 0 2 1 2
even E 0 2 0 1 1 -1
RTP range 0 0
SOL 1
origin 1 2 0.5
DER 6
whole L 1 OBJ { rnd 1 3 1/2 } 9
down L 0 1 0 1 { asm } 10
up G 1 1 0 1 { asm } 10
low L 0 OBJ { lin 2 6 2 4 -1 } 10
high L -1 0 { lin 3 5 1 4 1 7 -2 } 10
end L 0 OBJ { uns 8 6 9 7 } -1
`;

/** 2x = 1 has no integer solution. */
const INFEASIBLE = `VER 1.0 VAR 1 x INT 1 0 OBJ min 0 CON 1 0
half E 1 1 0 2
RTP infeas SOL 0 DER 3
a L 1/2 1 0 1 { lin 1 0 1/2 } -1
b L 0 1 0 1 { rnd 1 1 1 } -1
c G 1 0 { lin 2 0 1 2 -2 } -1
`;

/** min x over 2x ≥ 3: a point better than x = 2 has x ≤ 1, which is absurd. */
const BY_CUTOFF = `VER 1.0 VAR 1 x INT 1 0 OBJ min 1 0 1 CON 1 0
least G 3 1 0 2
RTP range 2 2 SOL 1 two 1 0 2 DER 2
better L 1 OBJ { sol } -1
end G 2 OBJ { lin 2 0 1 1 -2 } -1
`;

function edited(text: string, ...edits: [from: string, to: string][]) {
  return edits.reduce((result, [from, to]) => {
    if (!result.includes(from)) throw new Error(`no "${from}" to replace`);
    return result.replace(from, to);
  }, text);
}

function flawOf(text: string) {
  const verdict = checkCertificate([text]);
  return verdict.holds ? 'none' : verdict.flaw;
}

describe('a true certificate', () => {
  it.each([OPTIMAL, INFEASIBLE, BY_CUTOFF])('holds, however its text is cut into pieces (%#)', (text) => {
    expect(flawOf(text)).toBe('none');
    expect(checkCertificate([...text]).holds).toBe(true);
    expect(flawOf(text.replaceAll('\n', '\r\n').trimEnd())).toBe('none');
  });

  it.each<[string, ...[string, string][]]>([
    ['a weaker claim', ['range 0 0', 'range -1 7/2']],
    ['a claim of a bound alone', ['range 0 0', 'range -inf 0'], ['SOL 1\norigin 1 2 0.5', 'SOL 0']],
    ['a claim of a point alone', ['range 0 0', 'range 0 inf']],
    ['the sides of a split in the other order', ['uns 8 6 9 7', 'uns 9 7 8 6']],
    ['fractions that are not reduced, and zeros', ['rnd 1 3 1/2', 'rnd 2 3 2/4 0 0']],
    ['the objective written out', ['end L 0 OBJ', 'end L 0 3 1 1 2 0 0 1']],
    ["SCIP's version, comments and marks", ['VER 1.0', 'VER 1.1'], ['1/2 } 9', '1/2 } 9 global\n% note']],
  ])('may have %s', (_, ...edits) => {
    expect(flawOf(edited(OPTIMAL, ...edits))).toBe('none');
  });
});

describe('a false certificate is refused', () => {
  it.each<[string, RegExp, ...[string, string][]]>([
    ['a changed multiplier', /low .*other coefficients/, ['lin 2 6 2', 'lin 2 6 3']],
    ['a changed sign', /high .*signs/, ['7 -2', '7 2']],
    ['a changed relation', /low .*weaker/, ['low L', 'low G']],
    ['an inequality stated as an equation', /low .*weaker/, ['low L', 'low E']],
    ['a changed right side', /whole .*weaker/, ['whole L 1', 'whole L 0']],
    ['a changed right side in the problem', /whole .*weaker/, ['room L 3', 'room L 4']],
    ['rounding in a plain combination', /whole .*weaker/, ['rnd', 'lin']],
    ['rounding over a continuous variable', /whole .*rounds/, ['INT 2 0 1', 'INT 1 0']],
    [
      'rounding of fractional coefficients',
      /rounds/,
      ['L 1 OBJ { rnd 1 3 1/2', 'L 0 2 0 .5 1 .5 { rnd 1 3 1/4'],
    ],
    ['a split with a gap', /k \+ 1/, ['up G 1', 'up G 2']],
    [
      'a split at a fraction',
      /k \+ 1/,
      ['down L 0', 'down L -1/10'],
      ['up G 1', 'up G 9/10'],
      ['high L -1', 'high L -.8'],
    ],
    ['a split on two forms', /different coefficients/, ['uns 8 6 9 7', 'uns 8 6 9 1']],
    ['a split with two upper sides', /one ≤ and one ≥/, ['uns 8 6 9 7', 'uns 8 6 8 6']],
    ['a split on an equation', /one ≤ and one ≥/, ['down L', 'down E']],
    ['a split that proves too much', /both sides/, ['end L 0', 'end L -1']],
    ['each side discharging the other', /rests on the assumption/, ['uns 8 6 9 7', 'uns 8 7 9 6']],
    ['an open assumption', /rests on the assumption at index 6/, ['uns 8 6 9 7', 'lin 1 8 1']],
    ['an assumed conclusion', /rests on the assumption/, ['uns 8 6 9 7', 'asm']],
    ['an assumed step', /rests on the assumption at index 5/, ['rnd 1 3 1/2', 'asm']],
    ['an infeasible point', /breaks the constraint even/, ['origin 1 2 0.5', 'origin 1 0 1']],
    ['a point outside a bound', /breaks the constraint z_lower/, ['2 0.5', '2 -0.5']],
    ['a fractional point', /integer variable x/, ['origin 1 2 0.5', 'origin 2 0 1/2 1 1/2']],
    ['a stronger claim for the point', /no solution is as good/, ['range 0 0', 'range 1 1']],
    ['a stronger claim for the bound', /better than the claimed/, ['range 0 0', 'range -1 -1']],
    [
      'a bound that is not derived',
      /claimed bound/,
      ['range 0 0', 'range -inf -1'],
      ['SOL 1\norigin 1 2 0.5', 'SOL 0'],
    ],
    ['a value with no point', /no solution is as good/, ['SOL 1\norigin 1 2 0.5', 'SOL 0']],
    ['an empty range', /empty/, ['range 0 0', 'range 1 0']],
    ['infeasibility beside a point', /yet a solution/, ['range 0 0', 'infeas']],
    [
      'infeasibility from a bound',
      /not a contradiction/,
      ['range 0 0', 'infeas'],
      ['SOL 1\norigin 1 2 0.5', 'SOL 0'],
    ],
    ['the other direction', /claimed bound/, ['OBJ max', 'OBJ min']],
    ['a step that cites itself', /5 is not the index of an earlier/, ['rnd 1 3 1/2', 'rnd 1 5 1']],
    ['a step that cites a later one', /10 is not the index of an earlier/, ['rnd 1 3 1/2', 'rnd 1 10 1']],
    ['a split that cites itself', /10 is not the index/, ['uns 8 6 9 7', 'uns 10 6 9 7']],
    ['a negative index', /expected a count/, ['rnd 1 3', 'rnd 1 -3']],
    ['an index listed twice', /listed twice/, ['rnd 1 3 1/2', 'rnd 2 3 1/4 3 1/4']],
    ['a variable listed twice', /listed twice/, ['room L 3 2 0 2 1 2', 'room L 3 3 0 1 0 1 1 2']],
    ['an unknown variable', /3 is not the index of a variable/, ['INT 2 0 1', 'INT 2 0 3']],
    ['a use after the last use', /after the last use/, ['1/2 } 9', '1/2 } 8']],
    ['a zero denominator', /expected a number/, ['room L 3', 'room L 3/0']],
    ['a negative denominator', /expected a number/, ['room L 3', 'room L -3/-1']],
    ['a number in another base', /expected a number/, ['room L 3', 'room L 0x3']],
    ['an incomplete step', /incomplete/, ['lin 2 6 2 4 -1', 'lin incomplete 6']],
    ['a weak step', /incomplete/, ['lin 2 6 2', 'lin weak { 0 } 2 6 2']],
    ['an unknown rule', /expected asm, lin/, ['rnd', 'cut']],
    ['an unknown version', /expected "1.0"/, ['VER 1.0', 'VER 2.0']],
    ['a count that is too large', /ends too soon/, ['DER 6', 'DER 999999999999']],
    ['a count that is too small', /rests on the assumption/, ['DER 6', 'DER 5']],
    ['text after the end', /expected the end of the file/, ['} -1\n', '} -1\nmore L -1 0 { asm } -1']],
  ])('for %s', (_, flaw, ...edits) => {
    expect(flawOf(edited(OPTIMAL, ...edits))).toMatch(flaw);
  });

  it('for a split on a continuous variable', () => {
    const text = `VER 1.0 VAR 1 x INT 1 0 OBJ min 0 CON 1 0 half E 1 1 0 2 RTP infeas SOL 0 DER 5
      a L 0 1 0 1 { asm } -1 b G 1 1 0 1 { asm } -1
      c G 1 0 { lin 2 0 1 1 -2 } -1 d G 1 0 { lin 2 0 -1 2 2 } -1 e G 1 0 { uns 3 1 4 2 } -1`;
    expect(flawOf(text)).toBe('none');
    expect(flawOf(edited(text, ['INT 1 0', 'INT 0']))).toMatch(/splits on a sum/);
  });

  it.each<[string, RegExp, ...[string, string][]]>([
    ['two steps at once', /best solution/, ['better L 1', 'better L 0']],
    ['a step in a continuous objective', /best solution/, ['INT 1 0', 'INT 0']],
    ['the wrong direction', /best solution/, ['better L 1', 'better G 3']],
    ['a maximum', /best solution/, ['OBJ min', 'OBJ max']],
    ['no solution', /none is listed/, ['range 2 2 SOL 1 two 1 0 2', 'range 2 inf SOL 0']],
    [
      'a bound beyond the solution',
      /better than the claimed/,
      ['range 2 2', 'range 9 inf'],
      ['end G 2', 'end G 9'],
    ],
    ['infeasibility', /yet a solution/, ['range 2 2', 'infeas'], ['end G 2 OBJ', 'end G 1 0']],
  ])('for a cutoff with %s', (_, flaw, ...edits) => {
    expect(flawOf(edited(BY_CUTOFF, ...edits))).toMatch(flaw);
  });

  it.each([OPTIMAL, INFEASIBLE])('wherever it is cut short (%#)', (text) => {
    const lengths = [...Array(text.trimEnd().length).keys()];
    expect(lengths.filter((length) => checkCertificate([text.slice(0, length)]).holds)).toEqual([]);
  });

  it('with the line and the name of the first derivation that fails', () => {
    expect(checkCertificate([edited(OPTIMAL, ['low L 0', 'low L -1'], ['7 -2', '7 2'])])).toEqual({
      holds: false,
      line: 19,
      flaw: 'derivation low (index 8): the combination that it cites is weaker than it',
    });
  });
});
