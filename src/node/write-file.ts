// Rewriting a user's file, so that a crash or a full disk leaves the old one whole.
import { isUtf8 } from 'node:buffer';
import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import writeFileAtomic from 'write-file-atomic';
import { decodeLines } from '../text/decode.js';
import { type Diagnostic, type XbarError, inputError, warning } from '../text/errors.js';
import type { Source } from '../text/source.js';
import { codeOf, fileError, sizeOfInput } from './files.js';

/** Where a write through `path` lands, even if it is a link to a file that does not exist yet. */
function targetOf(path: string): string {
  try {
    return fs.realpathSync(path);
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error;
    const isLink = fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
    return isLink ? targetOf(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path))) : path;
  }
}

/** A file's new contents, in pieces. */
export interface Replacement {
  readonly path: string;
  readonly pieces: () => Iterable<string | Uint8Array>;
}

function writePieces(path: string, pieces: Iterable<string | Uint8Array>): void {
  const descriptor = fs.openSync(path, 'w');
  try {
    for (const piece of pieces) fs.writeFileSync(descriptor, piece);
  } finally {
    fs.closeSync(descriptor);
  }
}

function forPath<Result>(path: string, write: () => Result): Result {
  try {
    return write();
  } catch (error) {
    throw codeOf(error) ? fileError(path, 'write', error) : error;
  }
}

/** Writes the contents to a hidden file beside the target, and returns its path. */
function stage(target: string, { pieces }: Replacement): string | undefined {
  const old = fs.statSync(target, { throwIfNoEntry: false });
  // Renaming would put a plain file in the place of a device or a pipe.
  if (old && !old.isFile()) return void writePieces(target, pieces());
  // It would also get round a file's being read-only.
  if (old) fs.accessSync(target, fs.constants.W_OK);
  const staged = join(dirname(target), `.xbar-${randomUUID()}`);
  const owned = old && { mode: old.mode, chown: { uid: old.uid, gid: old.gid } };
  // The library does not notice a write that is cut short, so it is given nothing to write itself.
  writeFileAtomic.sync(staged, '', { ...owned, tmpfileCreated: (temporary) => writePieces(temporary, pieces()) });
  return staged;
}

/** Gives a file a second name for a moment, where the file system can. */
function keep(path: string, spare: string): boolean {
  try {
    fs.linkSync(path, spare);
    return true;
  } catch {
    return false;
  }
}

/** All that is likely to fail is done before the first file is replaced. */
function replaceAll(files: readonly Replacement[]): void {
  const moves: { path: string; from: string; to: string }[] = [];
  const undos: (() => void)[] = [];
  try {
    for (const file of files) {
      const to = forPath(file.path, () => targetOf(file.path));
      const from = forPath(file.path, () => stage(to, file));
      if (from) moves.push({ path: file.path, from, to });
    }
    for (const { path, from, to } of moves) {
      const isKept = moves.length > 1 && keep(to, `${from}-old`);
      forPath(path, () => fs.renameSync(from, to));
      if (isKept) undos.push(() => fs.renameSync(`${from}-old`, to));
    }
  } catch (error) {
    for (const undo of undos) undo();
    throw error;
  } finally {
    for (const { from } of moves) for (const path of [from, `${from}-old`]) fs.rmSync(path, { force: true });
  }
}

const stopSignals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Writes all the files or none, before it first waits. It keeps their modes, and follows symbolic links.
 * A signal to stop takes effect as soon as they are in place.
 */
export async function writeTogether(files: readonly Replacement[]): Promise<void> {
  let caught: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => void (caught ??= signal);
  for (const signal of stopSignals) process.on(signal, hold);
  try {
    replaceAll(files);
  } finally {
    // Node hands signals on once in each turn of its loop, and this turn may be past that point.
    await setImmediate();
    await setImmediate();
    for (const signal of stopSignals) process.off(signal, hold);
    if (caught && process.listenerCount(caught) === 0) process.kill(process.pid, caught);
  }
}

export function writeAtomically(path: string, data: string | Uint8Array): Promise<void> {
  return writeTogether([{ path, pieces: () => [data] }]);
}

export const changedMeanwhile = (name: string): XbarError =>
  inputError(`${name} was changed while xbar ran, so it is left as it is`, 'Run the command again.');

function bytesOf(path: string): Buffer {
  try {
    return fs.readFileSync(path);
  } catch (error) {
    throw fileError(path, 'read', error);
  }
}

/** A file that is read in order to be written back. In UTF-8 its text is exact, line ends and all. */
export class Rewritable implements Source {
  readonly text: string;
  private readonly bytes: Buffer;
  private readonly isUtf8: boolean;

  constructor(
    readonly name: string,
    encoding?: string,
  ) {
    sizeOfInput(name);
    this.bytes = bytesOf(name);
    // UTF-16 without a byte order mark can pass for UTF-8, but for its zero bytes.
    this.isUtf8 = isUtf8(this.bytes) && !this.bytes.includes(0);
    this.text = this.isUtf8
      ? this.bytes.toString()
      : Array.from(decodeLines(name, [this.bytes], encoding), ({ text }) => `${text}\n`).join('');
  }

  differsFrom(text: string): boolean {
    return !this.bytes.equals(Buffer.from(text));
  }

  async rewrite(text: string, onWarning: (warning: Diagnostic) => void): Promise<void> {
    if (!this.bytes.equals(bytesOf(this.name))) throw changedMeanwhile(this.name);
    await writeAtomically(this.name, text);
    if (!this.isUtf8) onWarning(warning(`${this.name} was in another encoding, and is now UTF-8`));
  }
}
