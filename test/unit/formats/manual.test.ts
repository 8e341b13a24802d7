import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { PROJECT_ROOT } from '../../../scripts/paths';
import { SEVERITY_OF_CODE } from '../../../server/src/formats/codes';
import { outcomeOf } from './support';

const PAGE = readFileSync(join(PROJECT_ROOT, 'docs/formats.md'), 'utf8');

describe('the page on formats', () => {
  it('lists every diagnostic code', () => {
    expect(Object.keys(SEVERITY_OF_CODE).filter((code) => !PAGE.includes(`\`${code}\``))).toEqual([]);
  });

  it('shows one model in both .lp dialects', () => {
    const [cplex, lpSolve] = [...PAGE.matchAll(/```text\n([^`]*)```/g)].map(([, text]) =>
      outcomeOf('lp', text),
    );
    expect(cplex).toEqual({ lines: expect.arrayContaining(['int rush in [0, 1]']), diagnostics: [] });
    expect(lpSolve).toEqual(cplex);
  });
});
