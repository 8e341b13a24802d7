/** `npm run editor`, after the build: serves VS Code with the extension to the user's own browser. */
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { FIRST_EXAMPLE } from './paths';
import { runScript } from './run.mjs';
import { cacheFolder } from './vscode/cache';
import {
  installExtension,
  remoteUri,
  startCodeServer,
  windowAddress,
  writeSettings,
} from './vscode/code-server';
import { writeVsix } from './vsix';

runScript(async () => {
  const home = join(cacheFolder(), 'editor');
  const profile = { data: join(home, 'data'), extensions: join(home, 'extensions') };
  if (!existsSync(profile.data)) writeSettings(profile);
  installExtension(profile, await writeVsix());

  const password = randomBytes(9).toString('base64url');
  const server = await startCodeServer(profile, { password });
  const address = windowAddress(server, dirname(FIRST_EXAMPLE), {
    openFile: remoteUri(server, FIRST_EXAMPLE),
  });
  console.log(
    `\nOpen      ${address}\nPassword  ${password}\n\nOnly this machine can reach it. Ctrl+C ends it.`,
  );
  if (process.stdout.isTTY) openInBrowser(address);

  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void server.stop());
  await server.ended;
});

/** Where this fails, the printed address serves. */
function openInBrowser(address: string): void {
  const openers: Partial<Record<NodeJS.Platform, string[]>> = {
    darwin: ['open'],
    win32: ['rundll32', 'url.dll,FileProtocolHandler'],
  };
  const [program, ...args] = openers[process.platform] ?? ['xdg-open'];
  spawn(program, [...args, address], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}
