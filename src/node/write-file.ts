// Rewriting a user's file, so that a crash or a full disk leaves the old one whole.
import { isUtf8 } from 'node:buffer';
import * as fs from 'node:fs';
import { dirname, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import writeFileAtomic from 'write-file-atomic';
import { decodeLines } from '../text/decode.js';
import { type Diagnostic, inputError, warning } from '../text/errors.js';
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

function replace(target: string, data: string | Uint8Array): void {
  const old = fs.statSync(target, { throwIfNoEntry: false });
  // Renaming would put a plain file in the place of a device or a pipe.
  if (old && !old.isFile()) return fs.writeFileSync(target, data);
  // It would also get round a file's being read-only.
  if (old) fs.accessSync(target, fs.constants.W_OK);
  // The library does not notice a write that is cut short, so it is given nothing to write itself.
  writeFileAtomic.sync(target, '', { tmpfileCreated: (temporary) => fs.writeFileSync(temporary, data) });
}

const stopSignals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Writes a whole file or nothing, before it first waits. It keeps the file's mode, and follows symbolic links.
 * A signal to stop takes effect as soon as the file is in place.
 */
export async function writeAtomically(path: string, data: string | Uint8Array): Promise<void> {
  let caught: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => void (caught ??= signal);
  for (const signal of stopSignals) process.on(signal, hold);
  try {
    replace(targetOf(path), data);
  } catch (error) {
    throw codeOf(error) ? fileError(path, 'write', error) : error;
  } finally {
    // Node hands signals on once in each turn of its loop, and this turn may be past that point.
    await setImmediate();
    await setImmediate();
    for (const signal of stopSignals) process.off(signal, hold);
    if (caught && process.listenerCount(caught) === 0) process.kill(process.pid, caught);
  }
}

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
    if (!this.bytes.equals(bytesOf(this.name))) {
      throw inputError(`${this.name} was changed while xbar ran, so it is left as it is`, 'Run the command again.');
    }
    await writeAtomically(this.name, text);
    if (!this.isUtf8) onWarning(warning(`${this.name} was in another encoding, and is now UTF-8`));
  }
}
