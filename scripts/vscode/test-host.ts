/**
 * Stands in for desktop VS Code's executable under @vscode/test-electron: it takes the same arguments, runs
 * the suite in code-server's extension host, and exits with the suite's verdict.
 */
import { parseArgs } from 'node:util';
import { runScript } from '../run.mjs';
import { launchBrowser } from './browser';
import { remoteUri, startCodeServer, windowAddress, writeSettings } from './code-server';

const LONGEST_RUN_MS = 6 * 60 * 1000;

const { values, positionals } = parseArgs({ strict: false });
const argument = (name: string): string => String(values[name]);

runScript(async () => {
  const profile = { data: argument('user-data-dir'), extensions: argument('extensions-dir') };
  writeSettings(profile);
  const [server, browser] = await Promise.all([startCodeServer(profile), launchBrowser()]);
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  const payload = {
    extensionDevelopmentPath: remoteUri(server, argument('extensionDevelopmentPath')),
    extensionTestsPath: remoteUri(server, argument('extensionTestsPath')),
  };
  process.exitCode = await new Promise<number>((resolve, reject) => {
    page.on('crash', () => reject(new Error('The workbench crashed.')));
    setTimeout(() => reject(new Error('The suite did not end.')), LONGEST_RUN_MS).unref();
    page
      .exposeFunction('codeAutomationExit', resolve)
      .then(() => page.exposeFunction('codeAutomationLog', () => undefined))
      .then(() => page.goto(windowAddress(server, positionals[0], payload), { timeout: 0 }))
      .catch(reject);
  });
  await browser.close();
  await server.stop();
});
