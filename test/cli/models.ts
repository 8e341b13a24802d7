/** Its optimum is 52, at (1, 0, 2), and its first λ is 7/2. */
export const COVERING = `min cost: 10x1 + 14x2 + 21x3
first: 2x1 + 2x2 + 7x3 >= 14
second: 8x1 + 11x2 + 9x3 >= 12
third: 9x1 + 6x2 + 3x3 >= 10
int x1, x2, x3
`;

/** Its LP optimum is 63, and its integer optimum 55. */
export const PACKING = `max 7x1 + 9x2
-x1 + 3x2 <= 6
7x1 + x2 <= 35
int x1, x2
`;

const ITEMS = Array.from({ length: 60 }, (_, j) => `x${j + 1}`);

/** Branch and bound soon finds the value 1, and would need some 2^30 nodes to raise its bound from 0. */
export const ENDLESS = `min y
y + ${ITEMS.map((item) => `2${item}`).join(' + ')} = 61
bin y, ${ITEMS.join(', ')}
`;

/** A comment that sends any model straight to a worker thread. */
export const TOO_LONG_FOR_QUICK_SOLVE = `# ${'.'.repeat(5000)}\n`;
