/** Models as text, for the tests that go through the server, the editor or the packed command. */

/** The optimum is 52 at (1, 0, 2). The first cut has λ = 7/2 and reads x1 + x2 + 2 x3 ≥ 4. */
export const COVERING = `minimize 10 x1 + 14 x2 + 21 x3
subject to
  c1: 2 x1 + 2 x2 + 7 x3 >= 14
  c2: 8 x1 + 11 x2 + 9 x3 >= 12
  c3: 9 x1 + 6 x2 + 3 x3 >= 10
int x1, x2, x3
`;

/** The optimum is 40 at (0, 5). */
export const WORKSHOP_MPS = `NAME workshop
OBJSENSE
 MAX
ROWS
 N profit
 L labour
 L timber
COLUMNS
 start 'MARKER' 'INTORG'
 x1 profit 5 labour 1
 x1 timber 5
 x2 profit 8 labour 1
 x2 timber 9
 end 'MARKER' 'INTEND'
RHS
 rhs labour 6 timber 45
BOUNDS
 UP bound x1 6
 UP bound x2 6
ENDATA
`;

/** A market split: points are easy to find, the bound stays at 0, and no method ends in hours. */
export function endlessModel(): string {
  const names = Array.from({ length: 70 }, (_, j) => `x${j + 10}`);
  const slacks: string[] = [];
  let state = 1;
  const rows = Array.from({ length: 8 }, (_, i) => {
    const weights = names.map(() => 1 + ((state = (state * 48271) % 2147483647) % 99));
    const half = Math.floor(weights.reduce((sum, weight) => sum + weight) / 2);
    slacks.push(`short${i}`);
    return `${names.map((name, j) => `${weights[j]} ${name}`).join(' + ')} + short${i} = ${half}`;
  });
  return [
    `minimize ${slacks.join(' + ')}`,
    ...rows,
    `bin ${names.join(', ')}`,
    `int ${slacks.join(', ')}`,
    '',
  ].join('\n');
}

/**
 * Too many rows for the engine's own simplex, so it cannot be solved without HiGHS. They are the tangents of
 * y = 10⁸ − x², so the optimum is 10⁸ + 500 · 501.
 */
export const NEEDS_HIGHS = `var x integer
var y integer
maximize 1001 x + y
subject to
  tangent {i in 1..4000}: 2 * i * x + y <= i * i + 100000000
`;
