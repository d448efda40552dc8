// Results go to standard output; messages and progress go to standard error.
import { writeFileSync } from 'node:fs';
import { Socket } from 'node:net';
import { JsonArray } from '../../formats/write.js';
import { codeOf, fileError } from '../../node/files.js';
import { type Diagnostic, formatDiagnostic } from '../../text/errors.js';
import { type Colours, type Style, coloursOf } from '../../text/style.js';
import { printable } from '../../text/terminal.js';
import { counted } from '../../text/wording.js';
import { BAD_INPUT } from './status.js';

export const STANDARD_OUTPUT = 1;
const BUFFER_LENGTH = 1 << 16;
const PROGRESS_DELAY_MS = 700;
const PROGRESS_INTERVAL_MS = 200;

export type { Colours };

function styleOf(stream: NodeJS.WriteStream): Style {
  return {
    hasColours: stream.isTTY === true && stream.hasColors() && !process.env.NO_COLOR,
    columns: stream.isTTY ? stream.columns || 100 : 120,
  };
}

export const style = styleOf(process.stdout);
export const colours = coloursOf(style);

let buffered = '';
let progressShown = false;
let progressDue = PROGRESS_DELAY_MS;

export function clearProgress(): void {
  if (progressShown) process.stderr.write('\r\x1b[K');
  progressShown = false;
}

/** Shows how far a long run has got, on a terminal only. */
export function showProgress(count: number, noun: string): void {
  if (!process.stderr.isTTY || performance.now() < progressDue) return;
  progressDue = performance.now() + PROGRESS_INTERVAL_MS;
  process.stderr.write(`\r${counted(count, noun)} in ${Math.round(performance.now() / 1000)} s\x1b[K`);
  progressShown = true;
}

/** Ends the command. A reader that has seen enough, such as head, closes the pipe, and that is no error. */
export function outputFailed(error: unknown): never {
  clearProgress();
  if (codeOf(error) === 'EPIPE' || codeOf(error) === 'ECONNRESET') process.exit();
  report(fileError('the output', 'write', error));
  process.exit(BAD_INPUT);
}

/** Waits until the reader has taken the text, so that a slow pipe cannot make output pile up in memory. */
export async function flush(): Promise<void> {
  const text = buffered;
  buffered = '';
  if (text !== '') await write(text);
}

async function write(text: string | Uint8Array): Promise<void> {
  if (process.stdout.isTTY) clearProgress();
  if (process.stdout instanceof Socket) return new Promise((resolve) => process.stdout.write(text, () => resolve()));
  try {
    // On a file, Node's own stream does not notice a write that is cut short.
    writeFileSync(STANDARD_OUTPUT, text);
  } catch (error) {
    outputFailed(error);
  }
}

export async function print(text: string): Promise<void> {
  buffered += text;
  if (buffered.length >= BUFFER_LENGTH || process.stdout.isTTY) await flush();
}

/** For output that keeps the encoding of a user's file. */
export async function printBytes(bytes: Uint8Array): Promise<void> {
  await flush();
  await write(bytes);
}

/** The lines may hold users' text, which a terminal must not obey. */
export function printLines(lines: readonly string[]): Promise<void> {
  return print(lines.map((line) => `${printable(line)}\n`).join(''));
}

/** A line for standard error that is no diagnostic, such as a step of a trace. */
export function tell(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}

/** Prints a JSON array, an element a line, as the elements come. */
export async function printJsonArray(elements: AsyncIterable<unknown> | Iterable<unknown>): Promise<void> {
  const array = new JsonArray();
  for await (const element of elements) await print(array.element(JSON.stringify(element)));
  await print(array.end());
}

export function report(diagnostic: Diagnostic): void {
  const { bold, red, yellow } = coloursOf(styleOf(process.stderr));
  const tint = diagnostic.severity === 'error' ? red : yellow;
  clearProgress();
  process.stderr.write(
    `${formatDiagnostic(diagnostic).replace(`${diagnostic.severity}:`, (word) => bold(tint(word)))}\n`,
  );
}
