// Finding and reading the files that a command names.
import { closeSync, openSync, readSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { decodeLines } from '../text/decode.js';
import { type XbarError, inputError } from '../text/errors.js';
import type { Line, Source } from '../text/source.js';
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
  };
  const code = codeOf(error) ?? '';
  if (action === 'read' && (code === 'ENOENT' || code === 'ENOTDIR')) return missing(path);
  return inputError(`cannot ${action} ${path}: ${reasons[code] ?? code}`, 'Check the path and its permissions.');
}

/** The files of a folder, in the order of their names. Hidden files, such as editors leave, are passed over. */
export function filesIn(folder: string, recursive = false): string[] {
  try {
    const paths = readdirSync(folder)
      .filter((name) => !name.startsWith('.'))
      .sort()
      .map((name) => join(folder, name));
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

function* chunksOf(path: string): Generator<Uint8Array> {
  let descriptor: number | undefined;
  try {
    descriptor = path === STANDARD_INPUT ? 0 : openSync(path, 'r');
    for (let chunk = readChunk(descriptor); chunk.length > 0; chunk = readChunk(descriptor)) yield chunk;
  } catch (error) {
    throw fileError(path, 'read', error);
  } finally {
    if (descriptor) closeSync(descriptor);
  }
}

export function displayName(path: string): string {
  return path === STANDARD_INPUT ? 'standard input' : path;
}

export function readLines(path: string, encoding?: string): Generator<Line> {
  return decodeLines(displayName(path), chunksOf(path), encoding);
}

export function readSource(path: string, encoding?: string): Source {
  return { name: displayName(path), text: Array.from(readLines(path, encoding), ({ text }) => text).join('\n') };
}
