/** Each command as a user runs it, in a folder that has not been trusted. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { COVERING, WORKSHOP_MPS } from '../support/model-texts';
import { explorerItem, openWorkbench, quickPickRow, type Workbench } from '../support/workbench';

let vscode: Workbench;
beforeAll(async () => {
  vscode = await openWorkbench({
    files: {
      'feed.ilp': COVERING,
      'tied.ilp': 'max x + y\nx + y <= 1\n',
      'shop.mps.gz': gzipSync(WORKSHOP_MPS),
    },
    settings: { 'security.workspace.trust.startupPrompt': 'never' },
    restricted: true,
  });
});
afterAll(() => vscode.close());

const panelText = () => vscode.panel.locator('main').innerText();

/** For when the panel is not the only webview. */
async function framesShowing(text: string): Promise<number> {
  const counts = await Promise.all(vscode.page.frames().map((frame) => frame.getByText(text).count()));
  return counts.filter((count) => count > 0).length;
}

function savedText(name: string): string | undefined {
  const file = join(vscode.folder, name);
  return existsSync(file) ? readFileSync(file, 'utf8') : undefined;
}

test('the walkthrough leads from an example to its solution', async () => {
  const { page } = vscode;
  await expect.poll(() => page.locator('.statusbar').innerText()).toContain('Restricted Mode');
  await vscode.runCommand('Solve ILP');
  await vscode.notification('Open a model first').waitFor();

  await vscode.runCommand('Welcome: Open Walkthrough...');
  await vscode.pick('Get Started with Gomory ILP');
  await vscode.panel.getByText('A model is plain text').waitFor();
  await vscode.screenshot('walkthrough');
  await page.locator('.getting-started-step').getByRole('button', { name: 'Open Example' }).click();
  await vscode.pick('Travelling salesman');
  await vscode.editor.getByText('circuit').first().waitFor();

  await page.getByRole('tab', { name: /^(Walkthrough|Welcome)/ }).click();
  await page.getByText('Solve it, and step through the cuts').click();
  await page.locator('.getting-started-step').getByRole('button', { name: 'Solve ILP', exact: true }).click();
  await expect.poll(() => page.locator('.statusbar').innerText()).toContain('Optimal');
  await expect.poll(() => framesShowing('Solve Again')).toBe(1);
  await page.getByRole('tab', { name: /^(Walkthrough|Welcome)/ }).click({ button: 'middle' });
  await expect.poll(() => page.locator('iframe.webview').count()).toBe(1);
});

test('Solve ILP With Method… says why one does not apply, and solves with another', async () => {
  await vscode.openFile('feed.ilp');
  await vscode.runCommand('Solve ILP With Method…');
  await expect.poll(() => quickPickRow(vscode.page, 'greedy').innerText()).toMatch(/knapsack/);
  await vscode.screenshot('methods');
  await vscode.pick('fractional');
  await expect.poll(panelText).toMatch(/Optimal.*52.*Gomory's fractional/s);
});

test('Compare Methods fills its table', async () => {
  await vscode.runCommand('Compare Methods');
  await expect.poll(panelText).toMatch(/Compare Again.*strengthened\s+Optimal\s+52/s);
});

test('Practice asks its first question', async () => {
  await vscode.runCommand('Gomory ILP: Practice');
  await expect.poll(panelText).toMatch(/source row/i);
});

test('Save Report… writes beside the model', async () => {
  await vscode.runCommand('Save Report…');
  await vscode.pick('LaTeX');
  await vscode.saveAs('feed.tex');
  await expect.poll(() => savedText('feed.tex')).toContain('\\end{document}');
});

test('Save Certificate… writes the proof', async () => {
  await vscode.runCommand('Save Certificate…');
  await vscode.saveAs('feed.vipr');
  await expect.poll(() => savedText('feed.vipr')).toMatch(/RTP range 52 52/);
});

test('Convert Model… writes the same model in another format', async () => {
  await vscode.runCommand('Convert Model…');
  await vscode.pick('MPS');
  await vscode.saveAs('feed.mps');
  await vscode.notification('Saved feed.mps').getByRole('button', { name: 'Open' }).click();
  await vscode.editor.locator('span:not(.mtk1)[class^=mtk]', { hasText: 'COLUMNS' }).waitFor();
  await vscode.runCommand('Solve ILP');
  await vscode.page.getByRole('tab', { name: /^Solution: feed\.mps/ }).waitFor();
  await expect.poll(panelText).toMatch(/Optimal.*52/s);
});

test('Find Another Optimum solves first, and then finds one', async () => {
  await vscode.openFile('tied.ilp');
  await vscode.runCommand('Find Another Optimum');
  await expect.poll(panelText).toContain('not unique');
});

test("the Explorer's menu solves a gzipped file", async () => {
  await explorerItem(vscode.page, 'shop.mps.gz').click({ button: 'right' });
  const item = vscode.page.getByRole('menuitem', { name: /^Solve ILP(?! With)/ });
  await item.hover();
  await vscode.page.keyboard.press('Enter');
  await expect.poll(panelText).toMatch(/Optimal.*= 40/s);
});

test('a wrong setting is named', async () => {
  vscode.changeSettings({ 'ilp.timeLimit': 'soon' });
  async function solveUntilItApplies(): Promise<string> {
    const text = await panelText();
    if (text.includes('Optimal')) await vscode.panel.getByRole('button', { name: 'Solve Again' }).click();
    return text;
  }
  await expect.poll(solveUntilItApplies).toContain('timeLimit must be a number of seconds');
});
