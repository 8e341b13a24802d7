/** Reading and checking the panel's page, in the editor's webview or in a report. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import type { FrameLocator, Locator, Page } from 'playwright-core';
import { expect } from 'vitest';
import { PROJECT_ROOT } from '../../scripts/paths';
import type { Workbench } from './workbench';

type Root = FrameLocator | Page;

/** Its LP optimum is 165/4 at (9/4, 15/4), and its integer optimum 40 at (0, 5). */
export const SHOP = 'max 5x1 + 8x2\nlabour: x1 + x2 <= 6\ntimber: 5x1 + 9x2 <= 45\nint x1, x2\n';

/** Some of examples/, by file name. */
export function exampleFiles(...names: string[]): Record<string, string> {
  const read = (name: string) => readFileSync(join(PROJECT_ROOT, 'examples', name), 'utf8');
  return Object.fromEntries(names.map((name) => [name, read(name)]));
}

/** With every kind of space as one plain space. */
export async function textOf(locator: Locator): Promise<string> {
  return (await locator.allTextContents()).join(' ').replace(/\s+/g, ' ').trim();
}

export async function expectText(locator: Locator, text: string): Promise<void> {
  await expect.poll(() => textOf(locator)).toContain(text);
}

export const button = (root: Root, name: string) => root.getByRole('button', { name, exact: true });
export const openTab = (root: Root, name: string) => root.getByRole('tab', { name }).click();
export const stepTitle = (root: Root) => root.locator('.step-heading h2');

export async function chooseFromMenu(root: Root, menu: string, item: string): Promise<void> {
  await button(root, menu).click();
  await root.getByRole('menu').getByText(item).click();
}

/** The cells of a table's rows, the headings' row first. */
export function cellsOf(table: Locator): Promise<string[][]> {
  return table
    .locator('thead tr, tbody tr')
    .evaluateAll((rows) =>
      rows.map((row) => Array.from(row.children, (cell) => cell.textContent.replace(/\s+/g, ' ').trim())),
    );
}

/** Waits until the panel shows this solve's answer, and not that of the one before. */
export async function solveInPanel(vscode: Workbench, file: string, method?: string): Promise<void> {
  const { page, panel } = vscode;
  await vscode.runCommand('Focus First Editor Group');
  await vscode.openFile(file);
  if ((await page.locator('iframe.webview').count()) > 0) {
    await panel.locator('main').evaluate((main) => main.querySelector('header')?.classList.add('earlier'));
  }
  await vscode.runCommand(method ? 'Solve ILP With Method…' : 'Solve ILP');
  if (method) await vscode.pick(new RegExp(`^\\s*${method}$`));
  await panel.locator('header:not(.earlier) .status').waitFor();
}

/** What axe-core finds, with all its rules on, and any sideways scrolling of the whole page. */
export async function accessibilityFaults(root: Root): Promise<string[]> {
  const html = root.locator('html');
  if (!(await html.evaluate(() => 'axe' in window))) {
    await (await (await html.elementHandle())!.ownerFrame())!.evaluate(axe.source);
  }
  return html.evaluate(async ({ scrollWidth, clientWidth }) => {
    const { violations } = await (window as unknown as { axe: typeof axe }).axe.run({
      rules: { 'target-size': { enabled: true } },
    });
    return [
      ...violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
      ),
      ...(scrollWidth > clientWidth ? [`the page is ${scrollWidth} px wide in ${clientWidth} px`] : []),
    ];
  });
}
