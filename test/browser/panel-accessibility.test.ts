/** Every view of the panel, in each theme. Each leaves a screenshot in test-output/. */
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import {
  accessibilityFaults,
  button,
  exampleFiles,
  expectText,
  openTab,
  solveInPanel,
  stepTitle,
} from '../support/panel';
import { openWorkbench, PATIENCE_MS, type Workbench } from '../support/workbench';

const NARROW = 400;
const LOOKS = [
  { look: 'light', theme: 'Light Modern', bodyClass: 'vscode-light', isNarrow: false },
  { look: 'dark', theme: 'Dark Modern', bodyClass: 'vscode-dark', isNarrow: true },
  { look: 'contrast', theme: 'Dark High Contrast', bodyClass: 'vscode-high-contrast', isNarrow: false },
];

let vscode: Workbench;
beforeAll(async () => {
  const files = exampleFiles(
    'all-integer.ilp',
    'knapsack-0-1.ilp',
    'assignment.ilp',
    'tour.ilp',
    'infeasible.ilp',
  );
  vscode = await openWorkbench({ files, viewport: { width: 1600, height: 1000 } });
  await solveInPanel(vscode, 'all-integer.ilp');
});
afterAll(() => vscode.close());

/** The editor and the panel share equally what the side bar leaves. */
async function setPanelWidth(width: number): Promise<void> {
  const { page, panel } = vscode;
  const sideBar = (await page.locator('.part.editor').boundingBox())!.x;
  await page.setViewportSize({ width: sideBar + 2 * width, height: 1000 });
  const error = () => panel.locator('html').evaluate((_, wanted) => Math.abs(innerWidth - wanted), width);
  await vi.waitUntil(async () => (await error()) <= 2, { timeout: PATIENCE_MS });
}

describe.each(LOOKS)('in the $look theme', ({ look, theme, bodyClass, isNarrow }) => {
  beforeAll(async () => {
    await vscode.runCommand('Color Theme');
    await vscode.pick(theme);
    await vscode.panel.locator(`body.${bodyClass}`).waitFor();
    await setPanelWidth(isNarrow ? NARROW : 640);
  });

  async function checkView(name: string): Promise<void> {
    await vscode.page.locator('iframe.webview').screenshot({ path: `test-output/panel-${name}-${look}.png` });
    expect.soft(await accessibilityFaults(vscode.panel), name).toEqual([]);
  }

  test('a cut with its picture, a menu, practice and the comparison', async () => {
    const { panel } = vscode;
    await solveInPanel(vscode, 'all-integer.ilp');
    await openTab(panel, 'Steps');
    await panel.getByRole('row', { name: /^Cut 1/ }).click();
    await expectText(stepTitle(panel), 'Cut 1');
    await button(panel, 'Display').click();
    await checkView('cut');

    await openTab(panel, 'Practice');
    await button(panel, 'Choose row x1').click();
    await expectText(panel.locator('.verdict'), 'Not yet');
    await button(panel, 'Hint').click();
    await checkView('practice');

    await openTab(panel, 'Compare Methods');
    await button(panel, 'Compare Again').waitFor();
    await checkView('compare');
  });

  test('a tree, with a knapsack and a chart', async () => {
    await solveInPanel(vscode, 'knapsack-0-1.ilp', 'branch-and-bound');
    await vscode.panel.getByRole('img', { name: /used/ }).waitFor();
    await checkView('tree');
  });

  test.each([
    ['assignment', 'The assignment'],
    ['tour', 'Legs'],
    ['infeasible', 'Conflict'],
  ])('the answer of %s.ilp', async (name, heading) => {
    await solveInPanel(vscode, `${name}.ilp`);
    await openTab(vscode.panel, 'Answer');
    await vscode.panel.getByRole('heading', { name: heading }).waitFor();
    await checkView(name);
  });
});
