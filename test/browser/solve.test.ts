/** A student's first session with the installed .vsix. The tests share one window, and go on from each other. */
import { afterAll, beforeAll, expect, test } from 'vitest';
import { COVERING, endlessModel, NEEDS_HIGHS } from '../support/model-texts';
import { openWorkbench, type Workbench } from '../support/workbench';

let vscode: Workbench;
beforeAll(async () => {
  vscode = await openWorkbench({
    files: {
      'homework.ilp': COVERING,
      'endless.ilp': endlessModel(),
      'arch.ilp': NEEDS_HIGHS,
    },
  });
});
afterAll(() => vscode.close());

const headline = () => vscode.panel.getByRole('heading', { level: 1 }).innerText();
const statusBar = () => vscode.page.locator('.statusbar').innerText();
const errorMarks = () => vscode.page.locator('.squiggly-error').count();
const staleNotices = () => vscode.panel.getByText('The model has changed').count();
const stepNumber = () => vscode.panel.getByLabel('Step number').inputValue();

async function typeAtEnd(text: string): Promise<void> {
  await vscode.openFile('homework.ilp');
  await vscode.page.keyboard.press(process.platform === 'darwin' ? 'Meta+ArrowDown' : 'Control+End');
  await vscode.page.keyboard.type(text);
}

test('an error is marked, and Solve ILP goes to it instead of solving', async () => {
  await typeAtEnd('x1 * x2 <= 9');
  await expect.poll(errorMarks).toBe(1);
  await vscode.editor.getByText('minimize').click();
  await vscode.runCommand('Solve ILP');
  await expect.poll(headline).toBe('homework.ilp was not solved');
  await expect.poll(statusBar).toContain('Ln 7,');
});

test('once it is mended, the key solves the unsaved text and the panel shows the cuts', async () => {
  await vscode.page.keyboard.press('End');
  await vscode.page.keyboard.press('Shift+Home');
  await vscode.page.keyboard.press('Backspace');
  await expect.poll(errorMarks).toBe(0);

  await vscode.page.keyboard.press('ControlOrMeta+Enter');
  await expect.poll(headline).toMatch(/Optimal.*52/s);
  await expect.poll(statusBar).toContain('Optimal: 52');

  const cut = vscode.panel.getByRole('grid', { name: 'Steps' }).getByRole('row', { name: /^Cut 1/ });
  await expect.poll(async () => (await cut.textContent())?.replace(/\s/g, '')).toContain('7/2x1+x2+2x3≥4');
  await cut.click();
  await expect.poll(() => vscode.panel.getByRole('table', { name: 'Tableau' }).innerText()).toContain('−14');
  await vscode.screenshot('solved');
});

test('the panel says when the model has changed, and a row is still found in it', async () => {
  await vscode.replaceText(`# A new first line\n${COVERING}`);
  await expect.poll(staleNotices).toBe(1);
  await vscode.panel.getByRole('button', { name: /^c ?2/ }).first().click();
  await vscode.page.locator('.selected-text').first().waitFor();
  await vscode.page.getByRole('tab', { name: /^homework\.ilp/ }).click();
  await expect.poll(statusBar).toMatch(/Ln 5, Col \d+ \(\d+ selected\)/);

  await vscode.replaceText(COVERING);
  await expect.poll(staleNotices).toBe(0);
});

test('the selected step survives the panel being hidden', async () => {
  await vscode.runCommand('Show Solution');
  await vscode.runCommand('New Untitled Text File');
  await vscode.page.locator('iframe.webview').waitFor({ state: 'detached' });
  await vscode.runCommand('View: Close Editor');
  await expect.poll(stepNumber).toBe('2');
  expect(await headline()).toMatch(/Optimal.*52/s);
});

test('the selected step survives a reload of the window', async () => {
  await vscode.panel.getByRole('button', { name: 'Next step' }).click();
  await expect.poll(stepNumber).toBe('3');
  await vscode.runCommand('File: Save All Files');
  await Promise.all([vscode.page.waitForEvent('load'), vscode.runCommand('Developer: Reload Window')]);
  await expect.poll(stepNumber).toBe('3');
  expect(await headline()).toMatch(/Optimal.*52/s);
});

test('the page may run only its own script', async () => {
  const policy = await vscode.panel
    .locator('meta[http-equiv="Content-Security-Policy"]')
    .getAttribute('content');
  expect(policy).toMatch(/^default-src 'none'; script-src 'nonce-[\w+/]{24}';/);
  expect(policy).not.toContain('unsafe');
});

test('a model that needs HiGHS is solved', async () => {
  await vscode.openFile('arch.ilp');
  await vscode.runCommand('Solve ILP');
  await expect
    .poll(() => vscode.panel.locator('header').innerText())
    .toMatch(/Optimal.*100\D?250\D?500.*Branch and cut/s);
});

test('a long solve from the title bar shows where it stands, and Stop keeps the best point', async () => {
  await vscode.openFile('endless.ilp');
  await vscode.page
    .locator('.editor-actions')
    .getByRole('button', { name: /^Solve ILP/ })
    .click();
  await expect.poll(statusBar).toMatch(/best \d+ · bound 0 · gap [\d.]+% · [\d,]+ nodes/);
  await vscode.screenshot('solving');

  await vscode.page.locator('.statusbar').getByRole('button', { name: /Stop/ }).click();
  await expect.poll(headline).toMatch(/Feasible/);
  await expect.poll(statusBar).not.toContain('Stop');
});
