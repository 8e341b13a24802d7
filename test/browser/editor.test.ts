import { afterAll, beforeAll, expect, test } from 'vitest';
import { openWorkbench, type Workbench } from '../support/workbench';

const MODEL = `# Tables and chairs
maximize profit: 5 tables + 8 chairs
subject to
  labour: tables + chairs < 6
  wood: 5 tables + 9 chairs <= 45
  tables, chairs >= 0 and integer
`;

let vscode: Workbench;
beforeAll(async () => {
  vscode = await openWorkbench({ files: { 'furniture.ilp': MODEL } });
  await vscode.openFile('furniture.ilp');
});
afterAll(() => vscode.close());

/** The editor sets spaces as no-break spaces. */
const shownText = async () => (await vscode.editor.innerText()).replace(/\s+/g, ' ');

test('an ambiguous sign is marked, and a quick fix mends it', async () => {
  const { page } = vscode;
  await page.locator('.squiggly-error').waitFor();
  await page.keyboard.press('F8');
  await page.locator('.marker-widget').waitFor();
  await page.keyboard.press('Escape');
  await page.keyboard.press('ControlOrMeta+.');
  const menu = page.locator('.action-widget');
  await menu.getByText('Keep it strict').waitFor();
  await vscode.screenshot('editor-quick-fix');
  await page.keyboard.press('Enter');
  await expect.poll(shownText).toContain('tables + chairs <= 6');
  await expect.poll(() => page.locator('.squiggly-error').count()).toBe(0);
});

test("hover tells a variable's type, bounds and rows", async () => {
  const { page } = vscode;
  await page.locator('.codelens-decoration', { hasText: '2 variables' }).waitFor();
  await vscode.editor.getByText('chairs', { exact: true }).first().click();
  await vscode.runCommand('Show or Focus Hover');
  const hover = page.locator('.monaco-hover', { hasText: 'In the objective' });
  await expect.poll(() => hover.innerText()).toMatch(/chairs >= 0, integer[^]*2 rows: labour, wood/);
  await vscode.screenshot('editor-hover');
  await page.keyboard.press('Escape');
});

test('the lens solves, and the answer shows as inlay hints until the next edit', async () => {
  const { page } = vscode;
  await page.locator('.codelens-decoration a', { hasText: 'Solve' }).click();
  await expect.poll(shownText).toMatch(/labour: tables \+ chairs <= 6 ?slack 1/);
  expect(await shownText()).toMatch(/\(tables = 0\) ?\+ 8 chairs ?\(chairs = 5\) ?optimum = 40/);
  await vscode.screenshot('editor-hints');
  await vscode.openFile('furniture.ilp');
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('# edited');
  await expect.poll(shownText).not.toContain('slack');
});
