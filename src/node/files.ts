// Finding and reading the files that a command names.
import { type BigIntStats, closeSync, fstatSync, openSync, readSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isatty } from 'node:tty';
import { decodeLines } from '../text/decode.js';
import { type XbarError, inputError } from '../text/errors.js';
import { asFatal } from '../text/failure.js';
import type { Lines, Source } from '../text/source.js';
import { didYouMean } from '../text/wording.js';

export const STANDARD_INPUT = '-';
const CHUNK_BYTES = 1 << 16;

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function kindOf(path: string): 'folder' | 'file' | undefined {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    return undefined;
  }
}

export function missing(
  path: string,
  hint = 'Check its name, and the folder that you are in.',
  others: readonly string[] = [],
): XbarError {
  const folder = dirname(path);
  const near = kindOf(folder) === 'folder' ? readdirSync(folder) : [];
  const suggestion = didYouMean(basename(path), [...near, ...others], folder === '.' ? '' : `${folder}/`);
  return inputError(`there is no file or folder ${path}`, suggestion ?? hint);
}

export function fileError(path: string, action: 'read' | 'write', error: unknown): XbarError {
  const reasons: Readonly<Record<string, string>> = {
    EACCES: 'permission is denied',
    EISDIR: 'it is a folder',
    ENOSPC: 'the disk is full',
    EDQUOT: 'your share of the disk is full',
    EFBIG: 'it is past the limit on the size of a file',
    EROFS: 'the disk is read-only',
  };
  const code = codeOf(error) ?? '';
  if (action === 'read' && (code === 'ENOENT' || code === 'ENOTDIR')) return missing(path);
  const isFull = ['ENOSPC', 'EDQUOT', 'EFBIG'].includes(code);
  const hint = isFull ? 'Make room, and run the command again.' : 'Check the path and its permissions.';
  return inputError(`cannot ${action} ${path}: ${reasons[code] ?? code}`, hint);
}

/** What is known of a plain file, and nothing for anything else. */
function plainFile(file: string | number): BigIntStats | undefined {
  try {
    const stats = typeof file === 'number' ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true });
    return stats.isFile() ? stats : undefined;
  } catch {
    return undefined;
  }
}

let output: BigIntStats | undefined;

/** From now on, the file that this descriptor writes to cannot be an input. */
export function guardOutput(descriptor: number): void {
  output = plainFile(descriptor);
}

const isOutput = (file: BigIntStats | undefined): boolean =>
  file !== undefined && file.ino === output?.ino && file.dev === output.dev;

/** The size of a file that is to be read, unless it is a pipe or a device. Refuses the file that takes the output. */
export function sizeOfInput(path: string): bigint | undefined {
  const file = plainFile(path === STANDARD_INPUT ? 0 : path);
  if (!isOutput(file)) return file?.size;
  throw asFatal(
    inputError(
      `${displayName(path)} is both an input and the output`,
      'Send the output to another file. The shell empties the file after > before xbar starts.',
    ),
  );
}

/** A person who is typing wants each answer before the next sentence. */
export const isTyped = (paths: readonly string[]): boolean => paths.includes(STANDARD_INPUT) && isatty(0);

function isNewOutput(path: string): boolean {
  const file = output && plainFile(path);
  return isOutput(file) && file?.size === 0n;
}

/**
 * The files of a folder, in the order of their names. Hidden files, such as editors leave, are passed over, and so is
 * the empty file that the shell has just made for the output.
 */
export function filesIn(folder: string, recursive = false): string[] {
  try {
    const paths = readdirSync(folder)
      .filter((name) => !name.startsWith('.'))
      .sort()
      .map((name) => join(folder, name))
      .filter((path) => !isNewOutput(path));
    return paths.flatMap((path) => (kindOf(path) !== 'folder' ? [path] : recursive ? filesIn(path, true) : []));
  } catch (error) {
    throw codeOf(error) ? fileError(folder, 'read', error) : error;
  }
}

function readChunk(descriptor: number): Uint8Array {
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  for (;;) {
    try {
      return buffer.subarray(0, readSync(descriptor, buffer));
    } catch (error) {
      // Another process may have made standard input non-blocking. Windows reports its end as an error.
      if (codeOf(error) === 'EOF') return buffer.subarray(0, 0);
      if (codeOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
}

export function* chunksOf(path: string, knownSize?: bigint): Generator<Uint8Array> {
  const size = knownSize ?? sizeOfInput(path);
  let descriptor: number | undefined;
  try {
    descriptor = path === STANDARD_INPUT ? 0 : openSync(path, 'r');
    for (let chunk = readChunk(descriptor); chunk.length > 0; chunk = readChunk(descriptor)) {
      // Our own output may reach it through a pipe, as with tee, and then it would never end.
      if (size !== undefined && (plainFile(descriptor)?.size ?? 0) > size) {
        const hint = 'If it takes the output, send that to a file outside the input.';
        throw asFatal(inputError(`${displayName(path)} grew while xbar ran`, hint));
      }
      yield chunk;
    }
  } catch (error) {
    throw codeOf(error) ? fileError(path, 'read', error) : error;
  } finally {
    if (descriptor) closeSync(descriptor);
  }
}

export function displayName(path: string): string {
  return path === STANDARD_INPUT ? 'standard input' : path;
}

/** `size` is what the file held when the work began. */
export function readLines(path: string, encoding?: string, size?: bigint): Lines {
  return decodeLines(displayName(path), chunksOf(path, size), encoding);
}

export function readSource(path: string, encoding?: string): Source {
  return { name: displayName(path), text: Array.from(readLines(path, encoding), ({ text }) => text).join('\n') };
}
