// Applies a script as Tsurgeon does: each step to its first match, again and again, until it has none.
import type { FlatTree } from '../../formats/flat/tree.js';
import type { ReadOptions } from '../../formats/library.js';
import { readHeadTable } from '../../formats/penn/heads.js';
import { sourceFrom } from '../../text/arguments.js';
import { type Limits, limitsWith } from '../../text/limits.js';
import type { Source, Span } from '../../text/source.js';
import type { Query } from '../query/form.js';
import { Matcher } from '../query/matcher.js';
import { Draft } from '../rewriting/edits/draft.js';
import { type Edited, type Editor, changeBetween } from '../rewriting/edits/reviser.js';
import type { Change, Report } from '../rewriting/report.js';
import { readMacros } from '../tregex/macros.js';
import { parseTregex } from '../tregex/parse.js';
import { tregexQuery } from '../tregex/query.js';
import { tregexVocabularyWith } from '../tregex/vocabulary.js';
import { Guard } from './guard.js';
import { Surgery } from './operations.js';
import { readScript } from './script.js';
import type { Step } from './syntax.js';

export interface TsurgeonOptions extends ReadOptions {
  /** Tregex's macros, for the patterns of a Tsurgeon script. */
  readonly macros?: string | Source | undefined;
}

export class TsurgeonEditor implements Editor {
  readonly titles: readonly string[];
  private readonly steps: readonly Step[];
  private readonly matchers: readonly Matcher[];
  private readonly limits: Limits;

  constructor(script: Source, options: TsurgeonOptions) {
    const macros = options.macros === undefined ? [] : readMacros(sourceFrom(options.macros, 'the macros', 'macros'));
    const vocabulary = tregexVocabularyWith(options.heads && readHeadTable(options.heads));
    const compile = (pattern: Source): Query => tregexQuery(parseTregex(pattern, { macros, warn: options.onWarning }));
    this.limits = limitsWith(options.limits);
    this.steps = readScript(script, compile, (warning) => options.onWarning?.(warning));
    this.matchers = this.steps.map(({ query }) => new Matcher([query], 'one', vocabulary));
    this.titles = this.steps.map(({ at }, index) => `step ${index + 1} (line ${at.line.number})`);
  }

  edit(first: FlatTree, at: Span | undefined, report: Report): Edited {
    const { limits } = this;
    const changes: Change[] = [];
    let tree: FlatTree | undefined = first;
    let draft: Draft | undefined;
    const where = `, on the tree at ${at?.line.file}:${at?.line.number},`;
    for (let index = 0; tree && index < this.steps.length; index++) {
      const [step, matcher] = [this.steps[index] as Step, this.matchers[index] as Matcher];
      const before: FlatTree = tree;
      const culprit = `step ${index + 1}${where}`;
      const task = { limits, culprit, at: step.at, advice: 'Narrow the pattern, or make it exclude its result.' };
      let surgery: Surgery | undefined;
      let count = 0;
      for (let found; tree && (found = matcher.match(tree, task)[0]?.found[0]); count++) {
        surgery ??= new Surgery(step, (draft ??= new Draft(first)), new Guard(before, step, culprit, limits));
        const obstacle = surgery.apply(found);
        if (obstacle) {
          const { line, start, end } = obstacle.at;
          report.skipped(
            `${line.text.slice(start, end)} at ${line.file}:${line.number} cannot be done`,
            obstacle.reason,
            at,
          );
          return { tree: first, changes: [] };
        }
        tree = surgery.result(tree);
      }
      if (surgery) changes.push(changeBetween(before, tree, index, count));
    }
    return { tree, changes };
  }
}
