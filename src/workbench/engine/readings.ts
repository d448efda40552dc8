import { type Tree, XbarError, judge, loadRules, parse } from '../../index.js';
import { verdictOf } from '../../sentences/judging/verdict-text.js';
import { parserOf } from '../../sentences/library.js';
import { programOf } from '../../rules/runtime/rule-set.js';
import { treeText } from '../../formats/write-is.js';
import type { Inputs } from './inputs.js';

const MAX_GIVEN = 20;

export interface Readings {
  /** The best comes first. */
  readonly trees: readonly Tree[];
  readonly count: number;
  readonly verdict: string | undefined;
}

/** The readings of a plain sentence, and its verdict if there is a program or a DCG. */
export async function readings({ rules: sources, limits }: Omit<Inputs, 'trees'>, sentence: string): Promise<Readings> {
  const rules = loadRules(sources);
  const hasProgram = programOf(rules).ruleSet.steps.length > 0 || parserOf(rules).decidesAlone;
  const judgement = hasProgram ? await judge(rules, sentence, { limits, ask: true }) : undefined;
  const best = judgement?.tree ? [judgement.tree] : [];
  const all = await parse(rules, sentence, { limits }).catch((error: unknown) => {
    if (best.length > 0 && error instanceof XbarError && error.kind === 'limit') return best;
    throw error;
  });
  const bestText = best.map(treeText).join();
  const others = all.slice(0, MAX_GIVEN).filter((tree) => treeText(tree) !== bestText);
  return {
    trees: [...best, ...others].slice(0, MAX_GIVEN),
    count: all.length,
    verdict: judgement && verdictOf(judgement),
  };
}
