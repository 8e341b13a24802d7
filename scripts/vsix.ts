import { join } from 'node:path';
import { createVSIX } from '@vscode/vsce';
import { name, version } from '../package.json';
import { PROJECT_ROOT } from './paths';

/** Packs the built extension, and returns the file's path. */
export async function writeVsix(folder: string = PROJECT_ROOT): Promise<string> {
  const packagePath = join(folder, `${name}-${version}.vsix`);
  await createVSIX({
    cwd: PROJECT_ROOT,
    packagePath,
    dependencies: false,
    allowMissingRepository: true,
    rewriteRelativeLinks: false,
  });
  return packagePath;
}
