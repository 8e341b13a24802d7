import { afterAll, beforeAll, expect, test } from 'vitest';
import { openWorkbench, type Workbench } from '../support/workbench';

let vscode: Workbench;
beforeAll(async () => {
  vscode = await openWorkbench({ files: { 'homework.ilp': 'max 3x + 2y\n', 'other.mps': 'NAME\n' } });
});
afterAll(() => vscode.close());

test('a model opens in its language', async () => {
  const mode = vscode.page.locator('#status\\.editor\\.mode');
  await vscode.openFile('homework.ilp');
  await expect.poll(() => mode.innerText()).toContain('ILP');
  await vscode.openFile('other.mps');
  await expect.poll(() => mode.innerText()).toContain('MPS');
});
