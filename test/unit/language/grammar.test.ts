import { expect, test } from 'vitest';
import { SPELLINGS } from '../../../server/src/language/keywords';
import { scopedTokens } from '../../support/grammar';

/** The scope of the token that is exactly the text between « and ». */
async function scopeOf(marked: string) {
  const tokens = await scopedTokens('ilp', marked.replace(/[«»]/g, ''));
  return tokens.find(([text]) => marked.includes(`«${text}»`))?.[1];
}

test.each([
  ['«MAX»: 5x', 'keyword.control'],
  ['max «maximal» + y', 'variable.other'],
  ['«s.t.» x <= 1', 'keyword.control.heading'],
  ['«при ограничениях»:', 'keyword.control.heading'],
  ['  «labour»: x <= 6', 'entity.name.function'],
  ['«leave» {i in C: i > 1}: x[i] = 1', 'entity.name.function'],
  ['x + y <= 6 «(2)»', 'entity.name.label'],
  ['«1)» x <= 6', 'entity.name.label'],
  ['«5»x1 + 8x2', 'constant.numeric'],
  ['5«x1» + 8x2', 'variable.other'],
  ['«1e-9» x', 'constant.numeric'],
  ['set S = 1..«5»', 'constant.numeric'],
  ["«x₁'» + y", 'variable.other'],
  ['x «≤» 3', 'keyword.operator.comparison'],
  ['x, y ∈ «Z»', 'storage.type'],
  ['x, y «non-negative» integers', 'storage.modifier'],
  ['«param» n = 4', 'storage.type.declaration'],
  ['var «end» {T}', 'variable.other'],
  ['{rice, «"oat # flakes"»}', 'string.quoted'],
  ['x <= 1 «// max»', 'comment.line.double-slash'],
  ['tour: «circuit»(x)', 'support.function'],
])('%s is %s', async (marked, scope) => {
  expect(await scopeOf(marked)).toBe(`${scope}.ilp`);
});

test('every keyword of the lexer is coloured as one', async () => {
  const words = Object.values(SPELLINGS).flatMap((spellings) => spellings.split(' '));
  for (const word of words) {
    const scope = await scopeOf(`«${word}»${word === 'circuit' ? '(' : ' '}x`);
    expect(scope, word).toMatch(/^(keyword|storage|support|constant)/);
  }
});
