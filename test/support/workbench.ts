/**
 * A real VS Code with the packed extension installed, driven as a user would drive it. Opening one takes
 * seconds, so the tests of a file share it. Every helper waits for a condition, never for a time.
 */
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { FrameLocator, Locator, Page } from 'playwright-core';
import { inject } from 'vitest';
import { PROJECT_ROOT } from '../../scripts/paths';
import { launchBrowser } from '../../scripts/vscode/browser';
import { startCodeServer, windowAddress, writeSettings } from '../../scripts/vscode/code-server';

/** Generous, for a loaded machine; nothing waits this long unless it fails. */
export const PATIENCE_MS = 90_000;

export const THEMES = {
  light: 'Default Light Modern',
  dark: 'Default Dark Modern',
  highContrast: 'Default High Contrast',
} as const;

/** Nothing that pops up, or types, by itself. */
const QUIET_SETTINGS = {
  'workbench.colorTheme': THEMES.light,
  'workbench.editor.enablePreview': false,
  'workbench.tips.enabled': false,
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'editor.minimap.enabled': false,
  'editor.quickSuggestions': { other: false, comments: false, strings: false },
  'editor.suggestOnTriggerCharacters': false,
  'files.autoSave': 'off',
};

export interface WorkbenchOptions {
  /** The workspace's files, by name. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  readonly settings?: Readonly<Record<string, unknown>>;
  readonly viewport?: { readonly width: number; readonly height: number };
  readonly restricted?: boolean;
}

export type Workbench = Awaited<ReturnType<typeof openWorkbench>>;

export async function openWorkbench(options: WorkbenchOptions = {}) {
  const { files = {}, settings = {}, viewport = { width: 1440, height: 900 }, restricted } = options;
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'ilp-workbench-')));
  const folder = join(scratch, 'models');
  mkdirSync(folder);
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);

  const profile = { data: join(scratch, 'data'), extensions: join(scratch, 'extensions') };
  cpSync(inject('extensionsFolder'), profile.extensions, { recursive: true });
  writeSettings(profile, { ...QUIET_SETTINGS, ...settings });

  const [server, browser] = await Promise.all([startCodeServer(profile, { restricted }), launchBrowser()]);
  const context = await browser.newContext({ viewport, permissions: ['clipboard-read', 'clipboard-write'] });
  context.setDefaultTimeout(PATIENCE_MS);
  const page = await context.newPage();
  await page.goto(windowAddress(server, folder));
  await page.locator('.explorer-folders-view').waitFor();

  return {
    page,
    /** The workspace's folder on disk. */
    folder,
    /** The page inside the panel. */
    panel: page.frameLocator('iframe.webview').frameLocator('#active-frame') satisfies FrameLocator,
    /** The lines of the text editor in the first group. */
    editor: editorLines(page),
    openFile: (name: string) => openFile(page, name),
    runCommand: (title: string) => runCommand(page, title),
    pick: (label: string | RegExp) => quickPickRow(page, label).click(),
    replaceText: (text: string) => replaceText(page, text),
    saveAs: (name: string) => saveAs(page, join(folder, name)),
    notification: (text: string | RegExp) => page.locator('.notification-list-item', { hasText: text }),
    clipboard: () => page.evaluate(() => navigator.clipboard.readText()),
    /** Replaces the folder's own settings. VS Code applies them a moment later: wait for their effect. */
    changeSettings(changes: Readonly<Record<string, unknown>>): void {
      mkdirSync(join(folder, '.vscode'), { recursive: true });
      writeFileSync(join(folder, '.vscode', 'settings.json'), JSON.stringify(changes));
    },
    /** Into test-output/, to be looked at. */
    screenshot: (name: string) => page.screenshot({ path: join(PROJECT_ROOT, 'test-output', `${name}.png`) }),
    async close(): Promise<void> {
      await browser.close();
      await server.stop();
      rmSync(scratch, { recursive: true, force: true, maxRetries: 10 });
    },
  };
}

export function quickPickRow(page: Page, label: string | RegExp): Locator {
  const name = page.locator('.label-name', { hasText: label });
  return page.locator('.quick-input-list .monaco-list-row', { has: name }).first();
}

export function explorerItem(page: Page, name: string): Locator {
  return page.locator('.explorer-folders-view').getByRole('treeitem', { name, exact: true });
}

function editorLines(page: Page): Locator {
  return page.locator('.editor-group-container').first().locator('.editor-instance .view-lines').first();
}

/** Opens it in the first group, and leaves the cursor in it. */
async function openFile(page: Page, name: string): Promise<void> {
  const activeFirst = page.locator('.editor-group-container').first().and(page.locator('.active'));
  if ((await activeFirst.count()) === 0) await runCommand(page, 'Focus First Editor Group');
  await explorerItem(page, name).dblclick();
  await page.locator(`.editor-instance .monaco-editor.focused[data-uri$="/${encodeURI(name)}"]`).waitFor();
}

/** `title` is as the palette shows it, or the end of that. */
async function runCommand(page: Page, title: string): Promise<void> {
  const input = page.locator('.quick-input-box input');
  const row = quickPickRow(page, new RegExp(`(^|: )${title.replace(/[^\w\s]/g, '\\$&')}$`));
  // The palette lists commands as it opens, and closes if the focus moves, so it is opened until it serves.
  for (const deadline = Date.now() + PATIENCE_MS; ;) {
    try {
      await page.keyboard.press('F1');
      await input.fill(`>${title}`, { timeout: 10_000 });
      return await row.click({ timeout: 10_000 });
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await page.keyboard.press('Escape');
    }
  }
}

/** Pastes over the whole text, which typing would indent and bracket. */
async function replaceText(page: Page, text: string): Promise<void> {
  await editorLines(page).click({ position: { x: 1, y: 1 }, force: true });
  await page.evaluate((pasted) => navigator.clipboard.writeText(pasted), text);
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.press('ControlOrMeta+V');
}

/** Answers an open save dialog. */
async function saveAs(page: Page, file: string): Promise<void> {
  const dialog = page.locator('.quick-input-widget');
  await quickPickRow(page, '..').waitFor();
  await dialog.locator('.quick-input-box input').fill(file);
  await dialog.getByRole('button', { name: 'OK' }).click();
}
