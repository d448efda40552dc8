// Results go to standard output; messages and progress go to standard error.
import picocolors from 'picocolors';
import { JsonArray } from '../../formats/write.js';
import { type Diagnostic, formatDiagnostic } from '../../text/errors.js';
import { printable } from '../../text/terminal.js';
import { counted } from '../../text/wording.js';

const BUFFER_LENGTH = 1 << 16;
const PROGRESS_DELAY_MS = 700;
const PROGRESS_INTERVAL_MS = 200;

export type Colours = ReturnType<typeof picocolors.createColors>;

function coloursFor(stream: NodeJS.WriteStream): Colours {
  return picocolors.createColors(stream.isTTY === true && stream.hasColors() && !process.env.NO_COLOR);
}

export const colours = coloursFor(process.stdout);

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

/** Waits until the reader has taken the text, so that a slow pipe cannot make output pile up in memory. */
export async function flush(): Promise<void> {
  const text = buffered;
  buffered = '';
  if (text === '') return;
  if (process.stdout.isTTY) clearProgress();
  await new Promise((resolve) => process.stdout.write(text, resolve));
}

export async function print(text: string): Promise<void> {
  buffered += text;
  if (buffered.length >= BUFFER_LENGTH || process.stdout.isTTY) await flush();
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
  const { bold, red, yellow } = coloursFor(process.stderr);
  const tint = diagnostic.severity === 'error' ? red : yellow;
  clearProgress();
  process.stderr.write(
    `${formatDiagnostic(diagnostic).replace(`${diagnostic.severity}:`, (word) => bold(tint(word)))}\n`,
  );
}
