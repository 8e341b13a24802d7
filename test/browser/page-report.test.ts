/** The HTML report, written by the command and opened from the disk in a plain browser. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../scripts/vscode/browser';
import { sandbox } from '../support/command';
import {
  accessibilityFaults,
  button,
  cellsOf,
  chooseFromMenu,
  exampleFiles,
  expectText,
  openTab,
  SHOP,
  stepTitle,
  textOf,
} from '../support/panel';

let browser: Browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser.close());

/** `troubles` gathers errors, breaches of the page's policy, and requests for anything but the page. */
async function openReport(files: Record<string, string>, ...flags: string[]) {
  const { folder, ilp } = sandbox(files);
  const run = await ilp('solve', Object.keys(files)[0], '--report', 'report.html', ...flags);
  expect(run.stderr).not.toContain('error');
  const page = await browser.newPage({ viewport: { width: 400, height: 900 } });
  onTestFinished(() => page.close());
  const address = pathToFileURL(join(folder, 'report.html')).href;
  const troubles: string[] = [];
  page.on('pageerror', (error) => troubles.push(error.message));
  page.on('console', (message) => troubles.push(message.text()));
  page.on('request', (request) => request.url() !== address && troubles.push(request.url()));
  await page.goto(address);
  return { page, troubles };
}

test('it steps, changes layout, shows the model and saves its picture, from one file', async () => {
  const { page, troubles } = await openReport({ 'shop.ilp': SHOP });
  await expectText(page.locator('h1'), 'Optimal max z = 40');
  await page.keyboard.press('End');
  await expectText(stepTitle(page), 'The last tableau: optimal');
  await chooseFromMenu(page, 'Display', 'row form');
  await expect
    .poll(async () => (await cellsOf(page.getByRole('table', { name: 'Tableau' })))[0][0])
    .toBe('Basis');

  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Save SVG').click()]);
  expect(download.suggestedFilename()).toMatch(/^shop-step-\d+\.svg$/);
  expect(readFileSync(await download.path(), 'utf8')).toContain('(0, 5)');
  await openTab(page, 'Model');
  expect(await page.locator('pre').textContent()).toBe(SHOP);
  expect(troubles).toEqual([]);
});

test('names that look like markup stay text', async () => {
  const [row, column] = ['</script><i>', '<!--<script>&amp;'];
  const mps = `NAME\nROWS\n N cost\n G ${row}\nCOLUMNS\n ${column} cost 1 ${row} 2\nRHS\n rhs ${row} 3\nENDATA\n`;
  const { page, troubles } = await openReport({ '<b>.mps': mps });
  expect(await textOf(page.locator('.facts'))).toContain(`${column} = 3/2Slacks${row} = 0`);
  expect(await page.title()).toBe('<b>.mps – Gomory ILP');
  expect(troubles).toEqual([]);
});

test('a long list holds only the rows in view, and is filtered', async () => {
  const model = 'set I = 1..3000\nvar x {I} binary\nmax 2 x[7] + 2 x[2999] - sum {i in I} x[i]\n';
  const { page } = await openReport({ 'many.ilp': model });
  await openTab(page, 'Answer');
  const list = page.getByRole('grid', { name: 'Variables' });
  const names = async () => (await cellsOf(list)).slice(1).map(([name]) => name);
  await list.press('End');
  await expect.poll(async () => (await names()).at(-1)).toBe('x[3000]');
  expect(await names()).toHaveLength(12);
  await page.getByLabel('Hide zeros').check();
  await expect.poll(names).toEqual(['x[7]', 'x[2999]']);
  await page.getByLabel('Filter variables').fill('99');
  await expect.poll(names).toEqual(['x[2999]']);
});

test.each([
  ['fractional.ilp', 'fractional'],
  ['genetic.ilp', 'genetic'],
  ['branch-and-cut.ilp', 'branch-and-cut'],
])('the report of %s passes axe-core at 400 px, light and dark', async (file, method) => {
  const { page, troubles } = await openReport(exampleFiles(file), '--method', method);
  await openTab(page, 'Steps');
  await page.getByRole('img').first().waitFor();
  expect(troubles).toEqual([]);
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    expect(await accessibilityFaults(page), colorScheme).toEqual([]);
  }
});
