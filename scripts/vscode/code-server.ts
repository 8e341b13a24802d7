/**
 * A real VS Code from npm: code-server holds the same workbench and a Node extension host. Its native
 * modules are left uncompiled, so it needs no compiler, and has no terminal, file search or log files.
 */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { npmInstall, run } from '../run.mjs';
import { cached } from './cache';

/** VS Code 1.100, the oldest that the extension supports. */
const CODE_SERVER_VERSION = '4.100.3';
/** The version that code-server asks for must be compiled; this one brings its binaries with it. */
const ARGON2_VERSION = '0.44.0';
const LISTENING = /HTTP server listening on (http:\/\/127\.0\.0\.1:\d+)/;
/** Without these it greets the user, asks about repositories, and forwards every port that a program opens. */
const BASE_SETTINGS = {
  'workbench.startupEditor': 'none',
  'git.enabled': false,
  'remote.autoForwardPorts': false,
};

/** Where one VS Code keeps its state and its extensions. */
export interface Profile {
  readonly data: string;
  readonly extensions: string;
}

export interface CodeServer {
  readonly origin: string;
  /** Settles when it has ended, for whatever reason. */
  readonly ended: Promise<unknown>;
  readonly stop: () => Promise<void>;
}

/** Returns its entry script. */
function installCodeServer(): string {
  const packageIn = (folder: string): string => join(folder, 'node_modules', 'code-server');
  const installed = cached(`code-server-${CODE_SERVER_VERSION}-${process.arch}`, (folder) => {
    console.log(`Installing VS Code (code-server ${CODE_SERVER_VERSION}) from npm, once…`);
    const dependencies = { 'code-server': CODE_SERVER_VERSION, argon2: ARGON2_VERSION };
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, dependencies }));
    npmInstall(folder);
    rmSync(join(packageIn(folder), 'node_modules', 'argon2'), { recursive: true, force: true });
    npmInstall(join(packageIn(folder), 'lib', 'vscode'), ['--omit=dev']);
    npmInstall(join(packageIn(folder), 'lib', 'vscode', 'extensions'), ['--omit=dev']);
  });
  return join(packageIn(installed), 'out', 'node', 'entry.js');
}

export function installExtension(profile: Profile, vsix: string): void {
  const args = [...argumentsFor(profile), '--force', '--install-extension', vsix];
  run(process.execPath, args, { env: environment(), stdio: 'pipe' });
}

export function writeSettings(profile: Profile, settings: Readonly<Record<string, unknown>> = {}): void {
  mkdirSync(join(profile.data, 'User'), { recursive: true });
  writeFileSync(
    join(profile.data, 'User', 'settings.json'),
    JSON.stringify({ ...BASE_SETTINGS, ...settings }, null, 2),
  );
}

export interface StartOptions {
  /** Whoever connects can read and change the user's files, so one that a person uses has a password. */
  readonly password?: string;
  /** Whether a folder starts in Restricted Mode, as one that the user has not yet trusted does. */
  readonly restricted?: boolean;
}

/** Starts it on a free loopback port. */
export async function startCodeServer(profile: Profile, options: StartOptions = {}): Promise<CodeServer> {
  const { password, restricted } = options;
  const args = [
    ...argumentsFor(profile),
    ...['--bind-addr', '127.0.0.1:0', '--auth', password ? 'password' : 'none'],
    ...['--disable-telemetry', '--disable-update-check', '--disable-proxy'],
    ...(restricted ? [] : ['--disable-workspace-trust']),
  ];
  const env = { ...environment(), PASSWORD: password };
  const child = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'pipe'] });
  const ended = once(child, 'exit');
  const kill = (): boolean => child.kill();
  process.once('exit', kill);

  const origin = await new Promise<string>((resolve, reject) => {
    let output = '';
    const read = (chunk: Buffer): void => {
      output = (output + chunk.toString()).slice(-10_000);
      const address = LISTENING.exec(output)?.[1];
      if (address) resolve(address);
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    ended.then(() => reject(new Error(`code-server ended before it was ready:\n${output}`)), reject);
  });
  const stop = async (): Promise<void> => {
    process.off('exit', kill);
    kill();
    await ended;
  };
  return { origin, ended, stop };
}

/** The address of a window on a folder. `payload` carries what desktop VS Code takes as arguments. */
export function windowAddress(
  { origin }: CodeServer,
  folder: string,
  payload: Readonly<Record<string, string>> = {},
): string {
  const query = { folder: uriPath(folder), payload: JSON.stringify(Object.entries(payload)) };
  return `${origin}/?${new URLSearchParams(query).toString()}`;
}

/** A local file as the workbench in the browser names it. */
export function remoteUri({ origin }: CodeServer, file: string): string {
  return `vscode-remote://${new URL(origin).host}${pathToFileURL(file).pathname}`;
}

function uriPath(file: string): string {
  return decodeURIComponent(pathToFileURL(file).pathname);
}

function argumentsFor({ data, extensions }: Profile): string[] {
  const config = join(data, 'code-server.yaml');
  mkdirSync(data, { recursive: true });
  writeFileSync(config, 'cert: false\n');
  return [installCodeServer(), '--config', config, '--user-data-dir', data, '--extensions-dir', extensions];
}

/** No marketplace, and none of the variables by which a parent VS Code or a host would redirect it. */
function environment(): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(VSCODE_|CODE_SERVER_|PORT$|HASHED_PASSWORD$)/.test(name),
  );
  return { ...Object.fromEntries(inherited), EXTENSIONS_GALLERY: '{}' };
}
