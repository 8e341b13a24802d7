/** The user's settings. package.json describes each, and the server checks the options' values. */
import { ConfigurationTarget, workspace, type Uri } from 'vscode';
import type { Presentation, SolveOptions } from '../../server/src/protocol';
import { OPTION_SETTINGS } from './setting-names';

const settings = (model?: Uri) => workspace.getConfiguration('ilp', model);

export function solveOptions(model: Uri): SolveOptions {
  const values = Object.entries(OPTION_SETTINGS).map(([option, name]) => [option, settings(model).get(name)]);
  const { bigM, ...options } = Object.fromEntries(values) as SolveOptions;
  const ownM = String(bigM ?? '').trim();
  return { ...options, ...(ownM === '' ? {} : { bigM: ownM }), otherOptimum: false };
}

export function comparisonTimeLimit(model: Uri): number {
  return settings(model).get('compare.timeLimit') as number;
}

export function solvesOnSave(model: Uri): boolean {
  return settings(model).get('solveOnSave') === true;
}

export function presentation(): Presentation {
  return {
    layout: settings().get('display.layout') === 'row' ? 'row' : 'column',
    numbers: settings().get('display.numbers') === 'decimals' ? 'decimals' : 'fractions',
  };
}

/** Writes only what changed, and where it will take effect: a course's folder may set its own layout. */
export async function keepPresentation(chosen: Presentation): Promise<void> {
  const current = presentation();
  for (const key of ['layout', 'numbers'] as const) {
    if (chosen[key] === current[key]) continue;
    const name = `display.${key}`;
    const inWorkspace = settings().inspect(name)?.workspaceValue !== undefined;
    await settings().update(name, chosen[key], ConfigurationTarget[inWorkspace ? 'Workspace' : 'Global']);
  }
}
