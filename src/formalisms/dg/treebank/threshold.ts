// From the counts of a treebank to a grammar file: what the threshold keeps, and how much of the treebank that covers.
import { inputError } from '../../../text/errors.js';
import type { Limits } from '../../../text/limits.js';
import { counted, grouped, listed } from '../../../text/wording.js';
import {
  GOVERNOR,
  type Grammar,
  type Rule,
  category,
  distinct,
  freshName,
  groupedBy,
  levelsOf,
  terminalsOf,
} from '../grammar.js';
import { endingCategories } from '../methods/conditions.js';
import { nameFor } from '../names.js';
import type { Share, TreebankGrammar, TreebankOptions } from '../types.js';
import { ruleText, wordLines } from '../write.js';
import { type CountedRule, type Counts, addTo } from './counts.js';

const MOST_NAMED = 20;

/** The most frequent first. Equals go by their keys, so that the order of the files plays no part. */
const byFrequency = <Key>(counts: Iterable<readonly [Key, number]>): (readonly [Key, number])[] =>
  [...counts].sort(([a, first], [b, second]) => second - first || (a < b ? -1 : Number(a > b)));

const isTag = ({ children }: CountedRule): boolean => children.length === 0;

const usesOf = (rules: Iterable<CountedRule>): number => [...rules].reduce((sum, { count }) => sum + count, 0);

/** A tag that often stands over phrases too gets a category of its own for the words. */
function wordCategories(rules: readonly CountedRule[], minCount: number): Map<string, string> {
  const labels = new Set(rules.map(({ label }) => label));
  const phrases = new Set(rules.flatMap((rule) => (isTag(rule) || rule.count < minCount ? [] : rule.label)));
  const mixed = rules.filter((rule) => isTag(rule) && phrases.has(rule.label));
  return new Map(mixed.map(({ label }) => [label, freshName(labels, (n) => `${label}-word${n > 1 ? n : ''}`)]));
}

/** A tag of a bracketed treebank needs no rule. */
function rulesFor({ kind, rules }: Counts, renamed: ReadonlyMap<string, string>): Map<CountedRule, Rule> {
  const written = new Map<CountedRule, Rule>();
  for (const rule of rules) {
    const children = isTag(rule) ? [renamed.get(rule.label) ?? []].flat() : rule.children;
    const head = byFrequency(rule.heads)[0]?.[0];
    const right = children.map((label, place) => {
      const child = category(nameFor(label));
      return place !== head ? child : kind === 'dg' ? GOVERNOR : { ...child, starred: children.length > 1 };
    });
    if (right.length > 0) written.set(rule, { left: nameFor(rule.label), right });
  }
  return written;
}

/** A category that has lost its rules must not pass for a tag, so whatever needs it goes too. */
async function reduced(grammar: Grammar, rewritten: readonly string[], limits: Limits): Promise<Grammar> {
  const endless = rewritten.map((left): Rule => ({ left, right: [category(left)] }));
  const ending = await endingCategories({ ...grammar, rules: [...grammar.rules, ...endless] }, limits);
  const rules = grammar.rules.filter(({ right }) =>
    right.every((part) => part.type !== 'category' || ending.has(part.name)),
  );
  const axioms = grammar.axioms.filter((axiom) => ending.has(axiom));
  const reached = levelsOf({ ...grammar, axioms, rules });
  return { ...grammar, axioms, rules: rules.filter(({ left }) => reached.has(left)) };
}

function summaryOf(figures: Omit<TreebankGrammar, 'grammar' | 'text' | 'summary'>, minCount: number): string[] {
  const share = ({ kept, total }: Share): string =>
    `${grouped(kept)} of ${grouped(total)} (${(Math.floor((1000 * kept) / total) / 10).toFixed(1)}%)`;
  const { rules, uses, sentences, lostCategories: lost } = figures;
  const more = lost.length > MOST_NAMED ? [counted(lost.length - MOST_NAMED, 'other')] : [];
  return [
    `rules kept, with a count of ${grouped(minCount)} or more: ${share(rules)}`,
    `uses of rules covered: ${share(uses)}`,
    `sentences whose whole tree is covered: ${share(sentences)}`,
    ...(lost.length > 0
      ? [`categories left without rules or out of reach: ${listed([...lost.slice(0, MOST_NAMED), ...more], 'and')}`]
      : []),
  ];
}

export async function grammarFrom(
  counts: Counts,
  options: TreebankOptions,
  limits: Limits,
): Promise<Omit<TreebankGrammar, 'grammar'>> {
  const { kind, sentences, nonProjective, notes } = counts;
  const { minCount = 1 } = options;
  const renamed = wordCategories(counts.rules, minCount);
  const all = rulesFor(counts, renamed);
  const rootOf = ([root]: readonly CountedRule[]): string => nameFor(root?.label ?? '');
  const roots = sentences.map(rootOf).reduce(addTo, new Map<string, number>());
  const tags = new Set(counts.rules.flatMap((rule) => (all.has(rule) ? [] : nameFor(rule.label))));
  const rewritten = distinct([...all.values()].map(({ left }) => left)).filter((name) => !tags.has(name));
  const frequent: Grammar = {
    kind,
    axioms: byFrequency(roots).flatMap(([name, count]) => (count >= minCount ? name : [])),
    rules: [...all].flatMap(([{ count }, rule]) => (count >= minCount ? rule : [])),
    words: new Map(),
  };
  const grammar = await reduced(frequent, rewritten, limits);
  if (grammar.rules.length === 0) {
    if (all.size === 0) throw inputError('no tree of this treebank has a phrase', 'Give trees such as (NP (NN owl)).');
    const message = `the rules with a count of ${grouped(minCount)} or more make no whole sentence`;
    throw inputError(message, `Lower --min-count. The treebank has ${counted(sentences.length, 'sentence')}.`);
  }

  const isKept = new Set(grammar.rules);
  const kept = new Map([...all].filter(([, rule]) => isKept.has(rule)));
  const byCategory = groupedBy(kept, ([, { left }]) => left);
  const isCovered = (rules: readonly CountedRule[]): boolean =>
    grammar.axioms.includes(rootOf(rules)) && rules.every((rule) => kept.has(rule) || !all.has(rule));
  const figures = {
    rules: { kept: kept.size, total: all.size },
    uses: { kept: usesOf(kept.keys()), total: usesOf(all.keys()) },
    sentences: { kept: sentences.filter(isCovered).length, total: sentences.length },
    lostCategories: rewritten.filter((name) => !byCategory.has(name)).sort(),
    nonProjective,
  };
  const summary = [...summaryOf(figures, minCount), ...notes];

  const ruleLines = [...levelsOf(grammar).keys()].flatMap((name) =>
    byFrequency((byCategory.get(name) ?? []).map(([{ count }, rule]) => [ruleText(rule, kind), count] as const)).map(
      ([text, count]) => `${text}  % ${count}`,
    ),
  );
  const terminals = new Set(terminalsOf(grammar));
  const words = [...counts.words]
    .map(([label, own]) => [nameFor(renamed.get(label) ?? label), byFrequency(own).map(([word]) => word)] as const)
    .filter(([name]) => terminals.has(name))
    .sort(([a], [b]) => (a < b ? -1 : 1));
  const lines = [
    ...summary.map((line) => `% ${line}`),
    ...grammar.axioms.map((axiom) => `axiom ${axiom}  % ${roots.get(axiom)}`),
    ...ruleLines,
    ...wordLines({ ...grammar, words: new Map(words) }),
  ];
  return { text: lines.map((line) => `${line}\n`).join(''), summary, ...figures };
}
