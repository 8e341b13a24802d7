/** How soon the panel shows a long run in a real VS Code, and how soon it follows a key. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Frame, Page } from 'playwright-core';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { launchBrowser } from '../scripts/vscode/browser';
import {
  installExtension,
  remoteUri,
  startCodeServer,
  windowAddress,
  writeSettings,
} from '../scripts/vscode/code-server';
import { writeVsix } from '../scripts/vsix';
import { ilp, measure, temporaryFolder } from './measure';
import { describeMachine, startTable } from './table';

const PATIENCE_MS = 300_000;
const OPENINGS = 3;
const PRESSES = 21;

interface Case {
  readonly title: string;
  readonly model: string;
  readonly settings: Readonly<Record<string, unknown>>;
  /** It is there once the view is drawn. */
  readonly drawn: string;
  /** It takes the keys; `key` moves on by one. */
  readonly list: string;
  readonly key: string;
  /** Its text changes when a key has had its whole effect. */
  readonly follows: string;
}

function cases(): Case[] {
  const random = xoroshiro128plus(1);
  const numbers = (count: number): string =>
    `[${Array.from({ length: count }, () => uniformInt(random, 10, 99)).join(', ')}]`;
  const table = (rows: number, columns: number): string =>
    `[${Array.from({ length: rows }, () => numbers(columns)).join(',\n')}]`;
  const stepping = { key: 'ArrowRight', follows: '.step-heading h2' };
  const cuts = {
    ...stepping,
    settings: { 'ilp.method': 'all-integer', 'ilp.cutLimit': 5000 },
    list: '[aria-label="Steps"]',
  };
  return [
    {
      ...cuts,
      title: '5,000 cuts, 14 variables',
      model: `set J = 1..14\nparam c {J} = ${numbers(14)}\nparam a {J, J} = ${table(14, 14)}\nvar x {J} integer >= 0
max sum {j in J} c[j] * x[j]\nrow {i in J}: sum {j in J} a[i,j] * x[j] <= 2000\n`,
      drawn: '.tableau',
    },
    {
      ...cuts,
      title: '5,000 cuts, with the picture',
      model: 'max y\nleft: y <= 20000x\nright: 20000x + y <= 20000\nint x, y\n',
      drawn: '.plane',
    },
    {
      ...stepping,
      title: '5,000 nodes',
      model: 'set J = 1..31\nvar x {J} binary\nmax sum {j in J} j * x[j]\nodd: sum {j in J} 2 * x[j] = 31\n',
      settings: { 'ilp.method': 'branch-and-bound', 'ilp.nodeLimit': 5000 },
      drawn: '.problem',
      list: '[role="tree"]',
    },
    {
      title: '40,000 variables',
      model: `set J = 1..200\nparam c {J, J} = ${table(200, 200)}\nvar x {J, J} binary
min sum {i in J, j in J} c[i,j] * x[i,j]\nworker {i in J}: sum {j in J} x[i,j] = 1\njob {j in J}: sum {i in J} x[i,j] = 1\n`,
      settings: {},
      drawn: '[aria-label="Variables"]',
      list: '[aria-label="Variables"]',
      key: 'PageDown',
      follows: '[aria-label="Variables"] [aria-selected="true"]',
    },
  ];
}

/** These run in the panel's page, on its clock. They are text, since the bench's compiler would rewrite functions. */
const PAINTED = `const painted = async (isDone) => {
  do await new Promise(requestAnimationFrame); while (!isDone());
  await new Promise((resolve) => setTimeout(resolve));
};`;

/** From Solve Again until the view is painted, less the solver's own time. Reading the model is still in it. */
function timeOpening(frame: Frame, { drawn }: Case): Promise<number> {
  return frame.evaluate(`(async () => { ${PAINTED}
    const replied = new Promise((resolve) =>
      addEventListener('message', ({ data }) => ArrayBuffer.isView(data) && resolve(data)));
    const start = performance.now();
    document.querySelector('.headline button').click();
    const bytes = await replied;
    await painted(() => document.querySelector(${JSON.stringify(drawn)}));
    const elapsed = performance.now() - start;
    return elapsed - 1000 * /"seconds":([\\d.]+)/.exec(new TextDecoder().decode(bytes))[1];
  })()`);
}

function timeKey(frame: Frame, { list, follows }: Case, key: string): Promise<number> {
  return frame.evaluate(`(async () => { ${PAINTED}
    const text = () => document.querySelector(${JSON.stringify(follows)})?.textContent;
    const [before, start] = [text(), performance.now()];
    const event = new KeyboardEvent('keydown', { key: '${key}', bubbles: true });
    document.querySelector(${JSON.stringify(list)}).dispatchEvent(event);
    await painted(() => text() !== before);
    return performance.now() - start;
  })()`);
}

async function solveOnce(page: Page, { drawn }: Case): Promise<Frame> {
  await page
    .getByRole('button', { name: /^Solve ILP/ })
    .first()
    .click();
  const view = page.frameLocator('iframe.webview').frameLocator('#active-frame').locator(drawn);
  const frame = await (await view.elementHandle())?.ownerFrame();
  if (!frame) throw new Error('The panel did not open.');
  return frame;
}

/** Gives the processor time that the window's main thread has used, which other programs do not inflate. */
async function processorClock(page: Page): Promise<() => Promise<number>> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  return async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN);
  };
}

/** The median of some repeats, as "elapsed (processor)". */
async function timed(
  clock: () => Promise<number>,
  repeats: number,
  act: () => Promise<number>,
): Promise<string> {
  const elapsed: number[] = [];
  const used: number[] = [];
  for (let k = 0; k < repeats; k++) {
    const before = await clock();
    elapsed.push(await act());
    used.push((await clock()) - before);
  }
  const median = (times: number[]): number => Math.round(times.sort((a, b) => a - b)[repeats >> 1]);
  return `${median(elapsed)} (${median(used)})`;
}

async function measureCase(page: Page, each: Case): Promise<string[]> {
  const frame = await solveOnce(page, each);
  const clock = await processorClock(page);
  const pressing = (key: string, times: number): Promise<string> =>
    timed(clock, times, () => timeKey(frame, each, key));
  return [
    each.title,
    await timed(clock, OPENINGS, () => timeOpening(frame, each)),
    await pressing(each.key, PRESSES),
    await pressing('End', 1),
    await pressing(each.key === 'PageDown' ? 'PageUp' : 'ArrowLeft', PRESSES),
    /[\d,]+\s(cuts|nodes)/.exec(await frame.locator('.method').innerText())?.[0] ?? '–',
  ];
}

/** With an argument, only the cases whose title holds it. */
export async function run([wanted = '']: string[]): Promise<void> {
  const scratch = temporaryFolder();
  const profile = { data: join(scratch, 'data'), extensions: join(scratch, 'extensions') };
  installExtension(profile, await writeVsix(scratch));
  writeSettings(profile, { 'workbench.startupEditor': 'none' });
  const [server, browser] = await Promise.all([startCodeServer(profile), launchBrowser()]);
  try {
    console.log(`${describeMachine()}. Milliseconds elapsed (and on the window's main thread).\n`);
    const printRow = startTable(
      [
        'Case',
        'Opening, less the solve',
        'A step on',
        'To the end',
        'A step back',
        'The run',
        'Reading alone',
      ],
      28,
    );
    for (const [index, each] of cases()
      .filter(({ title }) => title.includes(wanted))
      .entries()) {
      const folder = join(scratch, `case-${index}`);
      mkdirSync(join(folder, '.vscode'), { recursive: true });
      writeFileSync(join(folder, '.vscode', 'settings.json'), JSON.stringify(each.settings));
      writeFileSync(join(folder, 'model.ilp'), each.model);
      const page = await browser.newPage({
        viewport: { width: 1600, height: 1000 },
        reducedMotion: 'reduce',
      });
      page.setDefaultTimeout(PATIENCE_MS);
      await page.goto(
        windowAddress(server, folder, { openFile: remoteUri(server, join(folder, 'model.ilp')) }),
      );
      const cells = await measureCase(page, each);
      await page.close();
      const reading = await measure(ilp('check', join(folder, 'model.ilp')));
      printRow([
        ...cells,
        `${Math.round(reading.seconds * 1000)} (${Math.round((reading.cpuSeconds ?? NaN) * 1000)})`,
      ]);
    }
  } finally {
    await browser.close();
    await server.stop();
  }
}
