import { detectFormat } from '../../formats/detect.js';
import { readSentences } from '../../formats/read.js';
import type { FilePart } from '../../formats/reading.js';
import { skimmerFor } from '../../formats/skim.js';
import { type Diagnostic, checkRules } from '../../index.js';
import { warning } from '../../text/errors.js';
import { failureOf } from '../../text/failure.js';
import type { Limits } from '../../text/limits.js';
import { type Line, type Source, linesOf } from '../../text/source.js';
import { counted } from '../../text/wording.js';
import { type Inputs, treeFilesOf } from './inputs.js';

/** Comparing the rules' names with those of more trees than this is too slow to do at each pause in typing. */
const MAX_COMPARED = 300;
/** So many characters of trees are read whole. Of the other files, only what was last changed is. */
const MAX_READ = 1_000_000;
const MAX_LINES = 2000;

const lastChecked = new Map<string, { readonly text: string; readonly diagnostics: readonly Diagnostic[] }>();

/** The line of `text` in which it first differs from `old`, and that in which it last does. */
function changedLines(old: string, text: string): [first: number, last: number] {
  const shorter = Math.min(old.length, text.length);
  let [same, sameAtEnd] = [0, 0];
  while (same < shorter && old.charCodeAt(same) === text.charCodeAt(same)) same++;
  while (sameAtEnd < shorter - same && old.at(-1 - sameAtEnd) === text.at(-1 - sameAtEnd)) sameAtEnd++;
  const lineAt = (offset: number): number => {
    let line = 1;
    for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', end + 1)) line++;
    return line;
  };
  return [lineAt(same), lineAt(text.length - sameAtEnd)];
}

/** The sentences that take in these lines, or the first of them if they are many. */
function partAround(source: Source, first: number, last: number): { lines: Line[]; part: FilePart } {
  const { format, lines: all } = detectFormat(linesOf(source));
  const skimmer = skimmerFor(format);
  let [lines, header, isLast] = [[] as Line[], skimmer.header, true];
  for (const line of all) {
    const breaks = skimmer.breaksBefore(line.text);
    if (breaks && line.number <= first) [lines, header] = [[], skimmer.header];
    // A bracket that is left open never comes to a break.
    isLast = line.number <= (breaks ? Math.min(last, first + MAX_LINES) : first + 2 * MAX_LINES);
    if (!isLast) break;
    skimmer.take(line.text);
    lines.push(line);
  }
  return { lines, part: { format, isFirst: lines[0]?.number === 1, isLast, header } };
}

function checkChange(source: Source, limits: Limits): readonly Diagnostic[] {
  const known = lastChecked.get(source.name);
  if (known?.text === source.text) return known.diagnostics;
  const diagnostics: Diagnostic[] = [];
  const note = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
  try {
    const { lines, part } = known ? partAround(source, ...changedLines(known.text, source.text)) : {};
    if (lines) Array.from(readSentences(lines, { limits, warn: note, recover: note, part }));
  } catch (error) {
    note(failureOf(error));
  }
  lastChecked.set(source.name, { text: source.text, diagnostics });
  return diagnostics;
}

/** What `xbar check` reports, but without reading the whole of a corpus. */
export function check(inputs: Inputs): Diagnostic[] {
  let room = MAX_READ;
  const bySize = inputs.trees.toSorted((one, other) => one.text.length - other.text.length);
  const large = new Set(bySize.filter(({ text }) => (room -= text.length) < 0));
  const files = treeFilesOf({ ...inputs, trees: inputs.trees.filter((source) => !large.has(source)) });
  const sentences = files.flatMap((file) => file.sentences.map(({ readings }) => readings));
  const isCompared = large.size === 0 && sentences.length <= MAX_COMPARED;
  const partly = warning(
    `in ${counted(large.size, 'file')} of this large corpus, only your last change is checked`,
    'The Corpus pane reads every tree, and lists those that have an error.',
  );
  return [
    ...checkRules(inputs.rules, isCompared ? sentences : []),
    ...files.flatMap(({ diagnostics }) => diagnostics),
    ...[...large].flatMap((source) => checkChange(source, inputs.limits)),
    ...(large.size > 0 ? [partly] : []),
  ].map(({ severity, message, hint, location }) => ({ severity, message, hint, location }));
}
