import {
  linkSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { certificateSink } from '../../../server/src/worker/certificate-file';
import { discardDraft, planDraft, publishDraft, writeDraft } from '../../../server/src/worker/safe-file';

let folder: string;
const at = (name: string) => join(folder, name);
const read = (name: string) => readFileSync(at(name), 'utf8');

/** A draft's whole life, as a job takes it. */
function writeFileSafely(path: string, chunks: Iterable<string>, inputPath?: string) {
  const draft = planDraft(path, inputPath);
  try {
    writeDraft(draft, chunks);
    publishDraft(draft);
  } finally {
    discardDraft(draft);
  }
}

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'ilp-safe-'));
  writeFileSync(at('old.txt'), 'old', { mode: 0o600 });
});
afterEach(() => rmSync(folder, { recursive: true }));

describe('writing a file', () => {
  it('replaces it whole, keeps its permissions and leaves nothing else', () => {
    const { mode } = statSync(at('old.txt'));
    writeFileSafely(at('old.txt'), ['я'.repeat(100_000), 'end']);
    expect(read('old.txt')).toBe(`${'я'.repeat(100_000)}end`);
    expect(statSync(at('old.txt')).mode).toBe(mode);
    expect(readdirSync(folder)).toEqual(['old.txt']);
  });

  it('keeps the old file when the text fails half way', () => {
    function* failing() {
      yield 'x'.repeat(200_000);
      throw new Error('half way');
    }
    expect(() => writeFileSafely(at('old.txt'), failing())).toThrow('half way');
    expect(read('old.txt')).toBe('old');
    expect(readdirSync(folder)).toEqual(['old.txt']);
  });

  it('writes through a symbolic link', () => {
    symlinkSync(at('old.txt'), at('link'));
    writeFileSafely(at('link'), ['new']);
    expect(read('old.txt')).toBe('new');
  });

  it.each(['old.txt', 'symbolic', 'hard'])('refuses the input under the name %s', (name) => {
    symlinkSync(at('old.txt'), at('symbolic'));
    linkSync(at('old.txt'), at('hard'));
    expect(() => writeFileSafely(at(name), ['new'], at('old.txt'))).toThrow('it is the input file');
    expect(read('old.txt')).toBe('old');
  });

  it.each([
    ['.', 'it is a folder'],
    ['missing/new.txt', 'there is no such file or folder'],
  ])('refuses %s before anything is written', (name, reason) => {
    expect(() => planDraft(at(name))).toThrow(reason);
  });
});

describe('a certificate', () => {
  it('passes through a fresh spool, and appears only when it is published', () => {
    const draft = planDraft(at('proof.vipr'));
    const sink = certificateSink(draft);
    sink.openSpool().append('abandoned');
    const spool = sink.openSpool();
    ['a'.repeat(1_500_000), 'b'].forEach(spool.append);
    sink.save(['head ', ...spool.read()]);
    expect(readdirSync(folder)).not.toContain('proof.vipr');
    publishDraft(draft);
    discardDraft(draft);
    expect(read('proof.vipr')).toBe(`head ${'a'.repeat(1_500_000)}b`);
    expect(readdirSync(folder)).toEqual(['old.txt', 'proof.vipr']);
  });
});
