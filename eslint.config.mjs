import js from '@eslint/js';
import vitest from '@vitest/eslint-plugin';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** What each folder of server/src may import, besides itself. docs/architecture.md gives the reasons. */
const CORE_LAYERS = {
  protocol: [],
  math: [],
  model: ['protocol', 'math'],
  language: ['protocol', 'math', 'model'],
  formats: ['protocol', 'math', 'model', 'language'],
  proof: ['protocol', 'math', 'model'],
  solve: ['protocol', 'math', 'model', 'proof'],
  report: ['protocol', 'math', 'model'],
};
const core = Object.keys(CORE_LAYERS);
const OUTER_LAYERS = { worker: core, lsp: [...core, 'worker'], cli: [...core, 'worker'] };
const layers = [...core, ...Object.keys(OUTER_LAYERS)];

const forbid = (regex, message) => ({ regex, message });
const restrictImports = (files, patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});
const otherLayers = (layer, allowed) =>
  forbid(
    `^(\\.\\./)+(${[...layers, 'client'].filter((other) => other !== layer && !allowed.includes(other)).join('|')})(/|$)`,
    `${layer}/ may import only: ${allowed.join(', ') || 'itself'}.`,
  );
const outsideWorld = forbid(
  '^(vscode|commander$|(node:)?(fs|child_process|worker_threads|net|https?|process|readline|tty)(/|$))',
  'The core knows no editor, file, thread or terminal.',
);
const editorProtocol = forbid('^vscode', 'Only lsp/ knows the editor protocol.');

export default defineConfig(
  globalIgnores(['dist', '.cache', '.vscode-test', 'test-output']),
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['{client,server,scripts,bench}/**/*.{ts,tsx}'],
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  ...Object.entries(CORE_LAYERS).map(([layer, allowed]) =>
    restrictImports([`server/src/${layer}/**`], [otherLayers(layer, allowed), outsideWorld]),
  ),
  ...Object.entries(OUTER_LAYERS).map(([layer, allowed]) =>
    restrictImports(
      [`server/src/${layer}/**`],
      [otherLayers(layer, allowed), ...(layer === 'lsp' ? [] : [editorProtocol])],
    ),
  ),
  restrictImports(
    ['server/src/proof/check/**'],
    [forbid('^\\.\\./(?!\\.\\./math/)', 'The checker shares only math/ with the solver.'), outsideWorld],
  ),
  restrictImports(
    ['client/**'],
    [forbid('server/src/(?!protocol$)', 'The client imports only protocol.ts from the server.')],
  ),
  { files: [`server/src/{${core.join(',')}}/**`], rules: { 'no-console': 'error' } },
  {
    files: ['test/**/*.test.{ts,tsx}'],
    plugins: { vitest },
    rules: {
      ...vitest.configs.recommended.rules,
      'vitest/no-disabled-tests': 'error',
      'vitest/valid-expect': ['error', { maxArgs: 2 }],
      'vitest/expect-expect': ['error', { assertFunctionNames: ['expect', 'expect*', 'check*'] }],
    },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
);
