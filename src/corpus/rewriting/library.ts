// The rewriting that JavaScript programs call.
import { readOptions } from '../../formats/library.js';
import { checkRulesArgument, runOptions } from '../../rules/runtime/library.js';
import type { RuleSet } from '../../rules/runtime/rule-set.js';
import { type Kind, checkOptions, sourceFrom, trueOrFalse } from '../../text/arguments.js';
import { inputError } from '../../text/errors.js';
import { explainOverflow } from '../../text/limits.js';
import { type Source, linesOf } from '../../text/source.js';
import { type QueryCompanions, readQueryFile } from '../corpussearch/query-file/commands.js';
import { RevisionEditor } from '../corpussearch/revision/editor.js';
import { searchOptions } from '../library.js';
import { TsurgeonEditor, type TsurgeonOptions } from '../tsurgeon/editor.js';
import { UnifiedDiff } from './diff.js';
import { BracketReviser } from './edits/reviser.js';
import { Original, type Passage } from './original.js';
import type { RewriteSummary } from './report.js';
import { type Reviser, rewriteLines } from './rewrite.js';
import { RuleReviser, type RuleRewriteOptions } from './rule-reviser.js';

export interface RewriteOptions extends RuleRewriteOptions, TsurgeonOptions, QueryCompanions {
  /** The rules are the text of a revision query of CorpusSearch. */
  readonly corpussearch?: boolean | undefined;
  /** The rules are the text of a Tsurgeon script. */
  readonly tsurgeon?: boolean | undefined;
}

/** A rule set, or the text of a script in the language that an option names. */
export type Rewriter = RuleSet | Source | string;

export interface Rewritten extends RewriteSummary {
  readonly text: string;
  /** A unified diff, which is empty if nothing changed. */
  readonly diff: string;
}

export const rewriteOptions: Record<keyof RewriteOptions, Kind> = {
  ...readOptions,
  engine: runOptions.engine,
  ask: runOptions.ask,
  onComment: readOptions.onWarning,
  tsurgeon: trueOrFalse,
  macros: searchOptions.macros,
  corpussearch: trueOrFalse,
  definitions: searchOptions.definitions,
  preferences: searchOptions.preferences,
  corpusPreferences: searchOptions.corpusPreferences,
};

export function reviserFor(rules: Rewriter, options: RewriteOptions): Reviser<unknown> {
  if (options.macros !== undefined && !options.tsurgeon)
    throw inputError('macros are for Tsurgeon scripts', 'Add --tsurgeon, or leave them out.');
  if (options.tsurgeon && options.corpussearch)
    throw inputError('--tsurgeon does not go with --corpussearch', 'Leave out one of them.');
  if (options.corpussearch) {
    const query = readQueryFile(sourceFrom(rules, 'the query', 'query'), options);
    return new BracketReviser(new RevisionEditor(query, options), options);
  }
  if (options.tsurgeon)
    return new BracketReviser(new TsurgeonEditor(sourceFrom(rules, 'the script', 'script'), options), options);
  checkRulesArgument(rules);
  return new RuleReviser(rules as RuleSet, options);
}

/** The passages of a text in turn, each with the hunks of the diff that it completes. */
export async function* rewriteSource(
  source: Source,
  reviser: Reviser<unknown>,
): AsyncGenerator<Passage & { readonly diff: string }> {
  const [original, differ] = [new Original(), new UnifiedDiff(source.name)];
  original.add(source.text);
  for await (const passage of rewriteLines(source.name, linesOf(source), original, reviser))
    yield { ...passage, diff: differ.add(passage) };
  yield { before: '', after: '', diff: differ.end() };
}

/** Applies the steps of a rule set or a script in turn to each tree of a text, and keeps its notation and its layout. */
export async function rewrite(
  rules: Rewriter,
  trees: Source | string,
  options: RewriteOptions = {},
): Promise<Rewritten> {
  const source = sourceFrom(trees, 'the trees');
  checkOptions(options, rewriteOptions);
  const reviser = reviserFor(rules, options);
  let [text, diff] = ['', ''];
  try {
    for await (const passage of rewriteSource(source, reviser)) {
      text += passage.after;
      diff += passage.diff;
    }
  } catch (error) {
    throw explainOverflow(error);
  } finally {
    reviser.close?.();
  }
  return { ...reviser.report.summary, text, diff };
}
