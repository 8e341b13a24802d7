/** A headless Chromium: the user's own where there is one, and else one installed into the cache. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium, type Browser, type LaunchOptions } from 'playwright-core';
import { findOnPath, isExecutable, PROJECT_ROOT } from '../paths';
import { npmInstall, run } from '../run.mjs';
import { cached } from './cache';

const CHROMIUM_PACKAGE = '@sparticuz/chromium';
const CHROMIUM_VERSION = '143.0.4';
const COMMANDS = ['google-chrome', 'chromium', 'chromium-browser', 'microsoft-edge'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];
const STAY_OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

export function launchBrowser(): Promise<Browser> {
  return chromium.launch({ ...installBrowser(), args: [...STAY_OFFLINE, '--disable-gpu'] });
}

export function installBrowser(): LaunchOptions {
  const own = process.env.CHROME_PATH ?? [...COMMANDS.map(findOnPath), ...USUAL_PLACES].find(isBrowser);
  if (own) return { executablePath: own };
  if (process.platform === 'linux' && process.arch === 'x64') return chromiumFromNpm();

  const playwright = join(PROJECT_ROOT, 'node_modules', 'playwright-core', 'cli.js');
  run(process.execPath, [playwright, 'install', '--only-shell', 'chromium']);
  return {};
}

function isBrowser(file: string | undefined): boolean {
  return file !== undefined && isExecutable(file);
}

/** It comes with the libraries and a font that a bare Linux lacks. */
function chromiumFromNpm(): LaunchOptions {
  const folder = cached(`chromium-${CHROMIUM_VERSION}`, (staging) => {
    console.log(`Installing Chromium ${CHROMIUM_VERSION} from npm, once…`);
    writeFileSync(join(staging, 'package.json'), '{ "private": true }');
    npmInstall(staging, [`${CHROMIUM_PACKAGE}@${CHROMIUM_VERSION}`]);
    // The package unpacks into the temporary folder.
    const unpack = `
      import { inflate } from './node_modules/${CHROMIUM_PACKAGE}/build/esm/lambdafs.js';
      for (const archive of ['chromium.br', 'swiftshader.tar.br', 'al2023.tar.br', 'fonts.tar.br'])
        await inflate('node_modules/${CHROMIUM_PACKAGE}/bin/' + archive);`;
    const env = { ...process.env, TMPDIR: staging };
    run(process.execPath, ['--input-type=module', '--eval', unpack], { cwd: staging, env });
    writeFileSync(join(staging, 'fonts.conf'), FONT_CONFIGURATION);
  });
  const executablePath = join(folder, 'chromium');
  const LD_LIBRARY_PATH = join(folder, 'al2023', 'lib');
  return {
    executablePath,
    env: { ...process.env, LD_LIBRARY_PATH, FONTCONFIG_FILE: join(folder, 'fonts.conf') },
  };
}

const FONT_CONFIGURATION = `<fontconfig>
  <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
  <dir prefix="relative">fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>
`;
