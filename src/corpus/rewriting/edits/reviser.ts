// Reads, counts and writes for the languages that edit trees as they are written.
import { type TreeFormat, detectFormat } from '../../../formats/detect.js';
import { FlatTree } from '../../../formats/flat/tree.js';
import { leavesOfBrackets } from '../../../formats/leaves.js';
import type { Constituent } from '../../../formats/penn/constituent.js';
import { bracketsText } from '../../../formats/penn/write.js';
import { termsText } from '../../../formats/prolog/write.js';
import { readWritten } from '../../../formats/read.js';
import type { LocatedSentence, ReadContext } from '../../../formats/reading.js';
import type { ReadOptions } from '../../../formats/library.js';
import { inputError } from '../../../text/errors.js';
import { limitsWith } from '../../../text/limits.js';
import type { Line, Span } from '../../../text/source.js';
import type { Reader } from '../../readers.js';
import { type Change, Report, lostWords } from '../report.js';
import type { Reviser, Revision } from '../rewrite.js';

/** Without a tree, the whole has been deleted. */
export interface Edited {
  readonly tree: FlatTree | undefined;
  readonly changes: readonly Change[];
}

/** A script or a query, ready to be applied. */
export interface Editor {
  /** Of its steps, for the count. */
  readonly titles: readonly string[];
  /** For a language that has its own way with the text between trees. */
  readonly read?: Reader<Constituent> | undefined;
  edit(tree: FlatTree, at: Span | undefined, report: Report): Edited;
}

export function sameTrees(one: FlatTree, other: FlatTree | undefined): boolean {
  if (one.size !== other?.size) return false;
  for (let place = 0; place < one.size; place++)
    if (one.labels[place] !== other.labels[place] || one.lasts[place] !== other.lasts[place]) return false;
  return true;
}

function leafCount(tree: FlatTree | undefined): number {
  let count = 0;
  for (let place = 0; tree && place < tree.size; place++) if (tree.isWord(place)) count++;
  return count;
}

export function changeBetween(before: FlatTree, after: FlatTree | undefined, rule: number, count: number): Change {
  const hasFewer = after?.lasts !== before.lasts && leafCount(after) < leafCount(before) && !after?.isWord(0);
  const lost = hasFewer ? lostWords(leavesOfBrackets(before), after ? leavesOfBrackets(after) : []) : [];
  return { rule, count, lost, deletesTree: !after };
}

/** What brackets cannot spell. */
function flawIn(tree: FlatTree): readonly [reason: string, hint: string] | undefined {
  for (let place = 0; place < tree.size; place++) {
    if (!tree.isWord(place)) continue;
    if (tree.textAt(place) === '') return ['a word is left without text', 'Delete it, or narrow the pattern.'];
    if (place === 0 || (tree.parents[place] === place - 1 && tree.textAt(place - 1) === ''))
      return ['a word is left without a label above it', 'Keep a labelled bracket round it.'];
  }
  return undefined;
}

const withoutBrackets: Partial<Record<TreeFormat, string>> = { is: 'X-bar trees', json: 'JSON', conllu: 'CoNLL-U' };

export class BracketReviser implements Reviser<Constituent> {
  readonly context: ReadContext;
  readonly report: Report;

  constructor(
    private readonly editor: Editor,
    options: ReadOptions,
  ) {
    const warn = options.onWarning ?? ((): void => undefined);
    this.context = { limits: limitsWith(options.limits), warn, flat: true };
    this.report = new Report(editor.titles, warn, 'If that is not meant, look at what it deletes or replaces.');
  }

  *read(source: Iterable<Line>, context: ReadContext): Iterable<LocatedSentence<Constituent>> {
    const { format, lines } = context.part ? { format: context.part.format, lines: source } : detectFormat(source);
    const notation = withoutBrackets[format];
    for (const sentence of (this.editor.read ?? readWritten)(lines, context)) {
      if (notation === undefined) yield sentence;
      else {
        const hint = 'Convert it first, with xbar convert FILE --to ptb, or rewrite it with a rule set.';
        throw inputError(`this file holds ${notation}, and has no labelled brackets to edit`, hint, sentence.at);
      }
    }
  }

  written(readings: readonly Constituent[], format: TreeFormat): string {
    if (readings.length === 0) return '';
    if (format === 'prolog') return termsText(readings).slice(0, -1);
    return bracketsText(readings[0] as Constituent, format === 'round' ? format : 'square');
  }

  *each(sentences: Iterable<LocatedSentence<Constituent>>): Generator<Revision<Constituent>> {
    for (const sentence of sentences) {
      const [readings, changes]: [Constituent[], (readonly Change[])[]] = [[], []];
      for (const reading of sentence.readings) {
        const first = FlatTree.of(reading);
        const edited = this.editor.edit(first, sentence.at, this.report);
        const flaw = edited.changes.length > 0 ? edited.tree && flawIn(edited.tree) : undefined;
        if (flaw) this.report.skipped(...flaw, sentence.at);
        if (flaw || edited.changes.length === 0 || sameTrees(first, edited.tree)) readings.push(reading);
        else {
          if (edited.tree) readings.push(edited.tree);
          changes.push(edited.changes);
        }
      }
      yield { sentence, readings, changes };
    }
  }
}
