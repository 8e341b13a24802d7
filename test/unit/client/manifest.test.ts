import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { OPTION_SETTINGS } from '../../../client/src/setting-names';
import manifest from '../../../package.json';
import { DEFAULT_OPTIONS, METHOD_SUMMARIES, type SolveOptions } from '../../../server/src/protocol';

const { contributes } = manifest;
const settings = Object.assign({}, ...contributes.configuration.map(({ properties }) => properties));

test.each(Object.entries(OPTION_SETTINGS))('the setting for %s has the same default', (option, name) => {
  expect(settings[`ilp.${name}`].default).toBe(DEFAULT_OPTIONS[option as keyof SolveOptions] ?? '');
});

test('the method setting describes each method as the picker does', () => {
  expect(settings['ilp.method'].enum).toEqual(Object.keys(METHOD_SUMMARIES));
  expect(settings['ilp.method'].enumDescriptions).toEqual(Object.values(METHOD_SUMMARIES));
});

test('every file that the manifest names exists', () => {
  const files = JSON.stringify([manifest.icon, contributes]).match(/[\w./-]+\.(json|md|png)(?=")/g) ?? [];
  expect(files).toContain('media/icon.png');
  expect(files.filter((file) => !existsSync(file))).toEqual([]);
});

test('every command and setting is in the manual', () => {
  const manual = readFileSync('docs/settings.md', 'utf8');
  const names = [...contributes.commands.map(({ command }) => command), ...Object.keys(settings)];
  expect(names.filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
});

test('every language has a grammar, and wakes the extension', () => {
  const ids = contributes.languages.map(({ id }) => id);
  expect(contributes.grammars.map(({ language }) => language).sort()).toEqual(ids.toSorted());
  expect(manifest.activationEvents).toEqual([
    ...ids.map((id) => `onLanguage:${id}`),
    'onWebviewPanel:ilp.solution',
  ]);
});
