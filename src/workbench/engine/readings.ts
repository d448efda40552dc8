// Plain sentences: their verdicts, and their readings.
import { type RuleSet, type Source, type Tree, XbarError, judge, loadRules, parse } from '../../index.js';
import { programOf } from '../../rules/runtime/rule-set.js';
import { type FaultPlace, faultPlaces } from '../../sentences/judging/fault-places.js';
import type { Judgement } from '../../sentences/judging/judge.js';
import { verdictOf } from '../../sentences/judging/verdict-text.js';
import { parserOf, sentenceLine } from '../../sentences/library.js';
import { allReadings } from '../../sentences/parsing.js';
import { sameTree } from '../../tree/equality.js';
import { sameSources } from '../sentences/rule-state.js';
import type { Inputs } from './inputs.js';

const MAX_GIVEN = 20;

export type RuleInputs = Omit<Inputs, 'trees'>;

export interface Verdict extends Pick<Judgement, 'sentence' | 'grammatical' | 'violated' | 'unknown' | 'pieces'> {
  /** None if there is no program to judge by, and the sentence has a reading. */
  readonly text: string | undefined;
  /** The reading that it is about. */
  readonly tree: Tree | undefined;
  readonly faults: readonly FaultPlace[];
  readonly guessed: readonly string[];
  /** Such as the word that may have been meant. */
  readonly hints: readonly string[];
}

export interface Readings {
  /** The one that the verdict is about comes first. */
  readonly trees: readonly Tree[];
  readonly count: number;
  readonly verdict: Verdict;
}

let last: { readonly sources: readonly Source[]; readonly rules: RuleSet } | undefined;

/** A large lexicon is read once for all the sentences that it is asked about. */
export function rulesFrom(sources: readonly Source[]): RuleSet {
  if (!last || !sameSources(last.sources, sources)) last = { sources, rules: loadRules(sources) };
  return last.rules;
}

export function verdictFrom(judgement: Judgement): Verdict {
  const { sentence, grammatical, violated, unknown, pieces = [], tree, guessed = [], diagnostics, error } = judgement;
  const hints = [...diagnostics, ...(error ? [error] : [])].flatMap(({ hint }) => hint ?? []);
  const [text, faults] = [verdictOf(judgement), faultPlaces(judgement)];
  return { sentence, grammatical, violated, unknown, pieces, tree, guessed, text, faults, hints: [...new Set(hints)] };
}

/** Phrase rules without a program only parse. */
async function unjudged(rules: RuleSet, sentence: string, { limits }: RuleInputs): Promise<Readings> {
  const parser = parserOf(rules);
  const found = await allReadings(parser, sentenceLine(sentence), limits).finally(() => parser.close());
  const [tree] = found.readings;
  const verdict = verdictFrom({
    ...{ sentence, grammatical: tree !== undefined, parsed: tree !== undefined, violated: [], faults: [], steps: [] },
    unknown: found.unknown.map(({ text }) => text),
    ...(found.guessed?.length && { guessed: found.guessed.map(({ text }) => text) }),
    pieces: found.pieces ?? [],
    diagnostics: found.diagnostics,
  });
  return {
    trees: found.readings.slice(0, MAX_GIVEN),
    count: found.readings.length,
    verdict: tree ? { ...verdict, tree, text: undefined } : verdict,
  };
}

export async function readings(inputs: RuleInputs, sentence: string): Promise<Readings> {
  const { limits } = inputs;
  const rules = rulesFrom(inputs.rules);
  if (programOf(rules).ruleSet.steps.length === 0 && !parserOf(rules).decidesAlone)
    return unjudged(rules, sentence, inputs);
  const verdict = verdictFrom(await judge(rules, sentence, { limits, ask: true }));
  const { tree: best } = verdict;
  if (!best) return { trees: [], count: 0, verdict };
  const all = await parse(rules, sentence, { limits }).catch((error: unknown) => {
    if (error instanceof XbarError && error.kind === 'limit') return [best];
    throw error;
  });
  const trees = [best, ...all.filter((tree) => !sameTree(tree, best))];
  return { trees: trees.slice(0, MAX_GIVEN), count: trees.length, verdict };
}
