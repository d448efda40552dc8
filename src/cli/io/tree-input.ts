// The flags that say how to read trees, as the library's options.
import type { LocatedSentence, ReadContext } from '../../formats/reading.js';
import { readSource } from '../../node/files.js';
import { type FileOptions, sentencesIn } from '../../node/tree-files.js';
import { type InputFlags, limitsOf } from './flags.js';
import { report } from './output.js';

export function fileOptionsOf(flags: InputFlags): FileOptions {
  const { encoding, heads } = flags;
  return {
    encoding,
    heads: heads === undefined ? undefined : readSource(heads, encoding),
    limits: limitsOf(flags),
    onWarning: report,
  };
}

export function sentencesOf(
  paths: readonly string[],
  flags: InputFlags,
  { warn = report, ...own }: Partial<Pick<ReadContext, 'warn' | 'recover' | 'parameters'>> = {},
): Generator<LocatedSentence> {
  return sentencesIn(paths, { ...fileOptionsOf(flags), onWarning: warn }, own);
}
