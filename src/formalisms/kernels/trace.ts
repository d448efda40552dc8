// The steps of an analysis as lines of text, indented by their level in the pushdown store.
import type { Data } from './data.js';
import type { GrammarString } from './read-string.js';
import { type Finished, KernelWriter } from './write-kernels.js';

export interface Step {
  /** `try`, `finish`, `refuse`, `close` or `complete`. */
  readonly event: string;
  readonly level: number;
  readonly string: GrammarString;
  /** The first item of a string that is tried, or the carrier of one that is finished. */
  readonly item: number;
}

export function traceLine(
  { event, level, string, item }: Step,
  data: Data,
  finished: ReadonlyMap<number, Finished>,
): string {
  const start = `${'  '.repeat(level)}#${string.name.text}`;
  if (event === 'complete') return 'an analysis is complete';
  if (event === 'refuse') return `${start} fails a co-occurrence check`;
  if (event === 'close') return `${start} has no more branches`;
  const writer = new KernelWriter(data, finished);
  const kernels = writer.kernels(item);
  if (event === 'try') return `${start} tried at ${writer.noun(item) || 'a carrier'}`;
  const writes = string.actions.some(({ kind }) => kind === 'kernel');
  const kernel = writes ? `; kernel: ${kernels.at(-1)?.kernel}` : '';
  return `${start} ends${kernel}; carrier: ${string.carrier ? writer.noun(item) : 'none'}`;
}
