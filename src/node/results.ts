import type { SentenceResult } from '../rules/runtime/results.js';
import { osText } from '../rules/runtime/write-os.js';

export const runFormats = ['text', 'os', 'json'] as const;
export type RunFormat = (typeof runFormats)[number];

/** Writes a result where that can be done on any thread. Text for people depends on the terminal, so it is left. */
export function rendered(result: SentenceResult, format: RunFormat): SentenceResult | string {
  if (format === 'text') return result;
  return format === 'os' ? osText(result) : JSON.stringify(result);
}
