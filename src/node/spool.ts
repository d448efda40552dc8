// Holds output on disk until it is known that all of it is wanted.
import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { codeOf, fileError } from './files.js';

const PIECE_BYTES = 1 << 20;

/** Its file has no name, so nothing is left behind however the process ends. */
export class Spool {
  size = 0;
  private descriptor: number | undefined;

  add(bytes: Uint8Array): void {
    try {
      writeFileSync((this.descriptor ??= this.open()), bytes);
    } catch (error) {
      throw codeOf(error) ? fileError(`a temporary file in ${tmpdir()}`, 'write', error) : error;
    }
    this.size += bytes.length;
  }

  *between(start: number, end: number): Generator<Uint8Array> {
    for (let position = start; position < end;) {
      const piece = Buffer.allocUnsafe(Math.min(PIECE_BYTES, end - position));
      const length = readSync(this.descriptor as number, piece, { position });
      position += length;
      yield piece.subarray(0, length);
    }
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
  }

  private open(): number {
    const path = join(tmpdir(), `xbar-${randomUUID()}`);
    const descriptor = openSync(path, 'wx+', 0o600);
    unlinkSync(path);
    return descriptor;
  }
}
