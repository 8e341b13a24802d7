import { expect, test } from 'vitest';
import { followSpan } from '../../../client/src/follow-span';

/** Each text marks its span with « and ». */
function unmark(marked: string) {
  const span = { start: marked.indexOf('«'), end: marked.indexOf('»') - 1 };
  return { span, text: marked.replace(/[«»]/g, '') };
}

test.each([
  ['no edit', 'a «b» c', 'a «b» c'],
  ['an edit after it', 'a «b» c', 'a «b» c d'],
  ['an edit before it', 'a «b» c', 'z a «b» c'],
  ['a deletion before it', 'one two «b»', 'two «b»'],
  ['edits on both sides', 'a «row» c', 'aaa «row» d'],
  ['edits on both sides, and copies of it', '1 x ....... «x» 2', '33 x ....... «x» 4'],
  ['its own removal', 'a «row» c', 'a «» c'],
])('a span is followed through %s', (_, before, after) => {
  const [solved, present] = [unmark(before), unmark(after)];
  expect(followSpan(solved.span, solved.text, present.text)).toEqual(present.span);
});
