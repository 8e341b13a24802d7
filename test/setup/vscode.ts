/** Installs VS Code and a browser if they are missing, then the freshly packed .vsix, once for all test files. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { installBrowser } from '../../scripts/vscode/browser';
import { installExtension } from '../../scripts/vscode/code-server';
import { writeVsix } from '../../scripts/vsix';
import build from './build';

declare module 'vitest' {
  export interface ProvidedContext {
    vsix: string;
    extensionsFolder: string;
  }
}

export default async function installVsix(project: TestProject): Promise<() => void> {
  build();
  installBrowser();
  const folder = mkdtempSync(join(tmpdir(), 'ilp-vsix-'));
  const vsix = await writeVsix(folder);
  const profile = { data: join(folder, 'data'), extensions: join(folder, 'extensions') };
  installExtension(profile, vsix);
  project.provide('vsix', vsix);
  project.provide('extensionsFolder', profile.extensions);
  return () => rmSync(folder, { recursive: true, force: true });
}
