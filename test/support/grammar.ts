/** Colours text as VS Code does, with a grammar that package.json contributes. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { PROJECT_ROOT } from '../../scripts/paths';

const read = (path: string) => readFileSync(join(PROJECT_ROOT, path), 'utf8');
const wasm = readFileSync(createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm'));
const contributed: { language: string; scopeName: string; path: string }[] = JSON.parse(read('package.json'))
  .contributes.grammars;

const registry = new textmate.Registry({
  onigLib: oniguruma.loadWASM(wasm).then(() => oniguruma),
  loadGrammar: async (scope) => {
    const { path } = contributed.find(({ scopeName }) => scopeName === scope)!;
    return textmate.parseRawGrammar(read(path), path);
  },
});

/** Each token that has a scope of its own, with the innermost one. */
export async function scopedTokens(
  languageId: string,
  text: string,
): Promise<[text: string, scope: string][]> {
  const grammar = (await registry.loadGrammar(
    contributed.find(({ language }) => language === languageId)!.scopeName,
  ))!;
  let state = textmate.INITIAL;
  return text.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens
      .filter(({ scopes }) => scopes.length > 1)
      .map(({ startIndex, endIndex, scopes }): [string, string] => [
        line.slice(startIndex, endIndex).trim(),
        scopes.at(-1)!,
      ]);
  });
}
