/** What a student does in the panel, in a real VS Code. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import {
  button,
  cellsOf,
  chooseFromMenu,
  expectText,
  openTab,
  SHOP,
  solveInPanel,
  stepTitle,
  textOf,
} from '../support/panel';
import { openWorkbench, type Workbench } from '../support/workbench';

const FILES = {
  'shop.ilp': SHOP,
  'tree.ilp': SHOP,
  'feed.ilp': 'min 2x + 3y\nprotein: x + 2y >= 3\nfibre: 2x + y >= 3\nint x, y\n',
  'tie.ilp': 'max x + y\nroom: x + y <= 1\nint x, y\n',
  // No integer point, and a tree that takes for ever to show it.
  'parity.ilp': 'set J = 1..61\nvar x {J} binary\nmax x[1]\nodd: sum {j in J} 2 * x[j] = 61\n',
};

let vscode: Workbench;
let panel: Workbench['panel'];
beforeAll(async () => {
  vscode = await openWorkbench({ files: FILES, viewport: { width: 1600, height: 1000 } });
  panel = vscode.panel;
});
afterAll(() => vscode.close());

const press = (key: string) => vscode.page.keyboard.press(key);
const tableau = () => cellsOf(panel.getByRole('table', { name: 'Tableau' }));
const picture = () => panel.getByRole('img', { name: /^The region/ }).getAttribute('aria-label');

async function savedFile(name: string): Promise<string> {
  await vscode.saveAs(name);
  await vscode.notification(`Saved ${name}`).waitFor();
  return readFileSync(join(vscode.folder, name), 'utf8');
}

describe('a run of cuts', () => {
  beforeAll(() => solveInPanel(vscode, 'shop.ilp', 'fractional'));

  test('the picture and the tableau follow the keys', async () => {
    await expectText(panel.locator('header'), 'Optimal max z = 40');
    await expectText(panel.locator('.facts'), 'x1 = 0x2 = 5Slackslabour = 1timber = 0');
    await expect.poll(picture).toContain('The current point is (0, 0), with z = 0.');
    await button(panel, 'Next step').click();
    await press('ArrowRight');
    await expect.poll(picture).toContain('The current point is (0, 5), with z = 40.');
    await press('ArrowRight');
    await expectText(stepTitle(panel), 'Cut 1');
    await expect.poll(picture).toContain('(9/4, 15/4), with z = 165/4. The cut s1 removes a piece of it.');
    const rows = await tableau();
    expect(rows[1]).toEqual(['x0', '165/4', '5/4', '3/4', '← source']);
    expect(rows.at(-1)).toEqual(['s1', '−1/4', '−1/4', '−3/4', '← cut']);
  });

  test('the selected step survives hiding', async () => {
    await vscode.runCommand('New Untitled Text File');
    await vscode.page.locator('iframe.webview').waitFor({ state: 'detached' });
    await vscode.runCommand('View: Close Editor');
    await expectText(stepTitle(panel), 'Cut 1');
  });

  test('a tableau is shown in row form or in decimals, and copied', async () => {
    await chooseFromMenu(panel, 'Display', 'row form');
    await chooseFromMenu(panel, 'Display', 'Decimals');
    await expect
      .poll(async () => (await tableau())[1])
      .toEqual(['x0', '0', '0', '1.25', '0.75', '0', '41.25', '← source']);
    await chooseFromMenu(panel, 'Display', 'column form');
    await chooseFromMenu(panel, 'Display', 'Fractions');
    await expect.poll(async () => (await tableau())[1][1]).toBe('165/4');
    await chooseFromMenu(panel, 'Copy tableau', 'As LaTeX');
    await expect.poll(vscode.clipboard).toContain('frac{165}{4}');
  });

  test('the picture is saved as an SVG file that needs no style sheet', async () => {
    await button(panel, 'Save SVG').click();
    const svg = await savedFile('cut.svg');
    expect(svg).toContain('xmlns="http://www.w3.org/2000/svg"');
    expect(svg).toContain('(9/4, 15/4)');
    expect(svg).not.toMatch(/class=|var\(/);
  });

  test('a report and a certificate are saved', async () => {
    await chooseFromMenu(panel, 'Save', 'HTML');
    expect(await savedFile('shop.html')).toContain('timber: 5x1 + 9x2 \\u003c= 45');
    await chooseFromMenu(panel, 'Save', 'Certificate');
    expect(await savedFile('shop.vipr')).toContain('RTP range 40 40');
  });

  test('a row is revealed in the editor, and an edit there is noticed', async () => {
    const cursorLine = vscode.page.locator('.editor-instance .active-line-number').first();
    await panel.locator('.tableau tbody').getByText('labour').click();
    await expectText(cursorLine, '2');
    await openTab(panel, 'Answer');
    await panel.getByRole('grid', { name: 'Constraints' }).focus();
    for (const key of ['End', 'Enter']) await press(key);
    await expectText(cursorLine, '3');
    await vscode.replaceText(SHOP.replace('45', '46'));
    await expectText(panel.locator('.alert'), 'The model has changed since this solve.');
    await button(panel, 'Solve Again').click();
    await expectText(panel.locator('h1'), 'Optimal max z = 42');
    expect(await textOf(panel.locator('.alert'))).toBe('');
  });
});

test('a node of the tree opens with its LP and its region, and folds', async () => {
  await solveInPanel(vscode, 'tree.ilp', 'branch-and-bound');
  const nodes = panel.getByRole('treeitem');
  await nodes.filter({ hasText: 'x1 ≥ 3' }).click();
  await expectText(panel.locator('.problem'), '5x1 + 9x2 ≤ 45x1, x2 ≥ 0branchesx1 ≥ 3');
  await expect.poll(picture).toContain('The current point is (3, 3), with z = 39.');
  await press('ArrowUp');
  await expectText(stepTitle(panel), 'Node 0');
  await press('Enter');
  await expect.poll(() => nodes.count()).toBe(1);
  await press('ArrowDown');
  await expectText(stepTitle(panel), 'Node 1: x1 ≤ 2');
});

test('a practice run is finished, with a wrong entry and an unusual one', async () => {
  await solveInPanel(vscode, 'feed.ilp');
  await openTab(panel, 'Practice');
  const verdict = panel.locator('.verdict');
  const asks = (label: string) => panel.getByRole('textbox', { name: label, exact: true }).waitFor();
  async function type(...blanks: string[]): Promise<void> {
    await vscode.page.keyboard.type(blanks[0]);
    for (const blank of blanks.slice(1)) {
      await press('Tab');
      await vscode.page.keyboard.type(blank);
    }
    await press('Enter');
  }

  await button(panel, 'Choose row x').click();
  await expectText(verdict, 'Not yet.');
  await button(panel, 'Hint').click();
  await expectText(panel.locator('.hint'), 'constants');
  await button(panel, 'Choose row protein').click();
  await expectText(verdict, 'Right.');
  await button(panel, 'Undo').click();
  await button(panel, 'Choose row fibre').click();
  await expectText(verdict, 'Accepted.');

  await asks('Pivot column');
  await type('x');
  await asks('λ');
  await type('2');
  await asks('Constant');
  await type('-2', '-1', '-1');
  await expectText(panel.locator('.practice ol'), 'x + y ≥ 2, from the row of fibre');

  for (const label of ['Source row', 'Pivot column', 'λ', 'Constant']) {
    await asks(label);
    await button(panel, 'Show me').click();
  }
  await expectText(panel.locator('.prompt'), 'The optimum is 5.');
});

test('methods are compared, one is opened, and another optimum is found', async () => {
  await solveInPanel(vscode, 'tie.ilp');
  await openTab(panel, 'Compare Methods');
  await button(panel, 'Compare Again').waitFor();
  const lines = (await cellsOf(panel.getByRole('table'))).map((cells) => cells.slice(0, 3).join(' | '));
  expect(lines).toContain("Gomory's all-integer algorithm, strengthened | Optimal | 1");
  await button(panel, 'Enumeration').click();
  await expectText(panel.locator('.method'), 'Enumeration');
  await openTab(panel, 'Answer');
  await button(panel, 'Find Another Optimum').click();
  await expectText(panel.locator('.answer'), 'The optimum is not unique.');
});

test('a long solve shows where it stands, and Stop keeps its bound', async () => {
  await vscode.runCommand('Focus First Editor Group');
  await vscode.openFile('parity.ilp');
  await vscode.runCommand('Solve ILP With Method…');
  await vscode.pick(/^branch-and-bound$/);
  await expect.poll(() => textOf(panel.locator('.standing'))).toMatch(/Bound1.*Nodes[1-9]/);
  await button(panel, 'Stop').click();
  await expectText(panel.locator('header'), 'The run was stopped before it found a point');
  await expectText(panel.locator('header'), 'The bound reached is 1.');
  await expect.poll(() => panel.getByRole('treeitem').count()).toBeGreaterThan(0);
});
