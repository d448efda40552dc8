// Reads the lexicon and the phrase rules together, and finds what is wrong between them.
import { checkRules, inFileOrder } from '../rules/runtime/check.js';
import { isParsingFile } from '../rules/runtime/rule-set.js';
import { checkSources } from '../text/arguments.js';
import { type Diagnostic, type XbarError, inputError, warning } from '../text/errors.js';
import type { Token } from '../text/lexer.js';
import { type Source, extensionOf, linesOf } from '../text/source.js';
import { didYouMean } from '../text/wording.js';
import type { Sentence, Tree } from '../tree/tree.js';
import type { Lexicon } from './lexicon/lexicon.js';
import {
  type Barrier,
  type Bound,
  type PhraseRule,
  SENTENCE,
  type Statement,
  categoryOf,
  daughtersOf,
  isRule,
  slotOf,
} from './phrases/phrase-rules.js';
import { readLexicon } from './lexicon/read-lexicon.js';
import { readPhraseRules } from './phrases/read-phrase-rules.js';
import { parametersIn } from '../rules/language/parsing/parse-imports.js';
import type { ParameterList } from '../tree/parameters.js';

export interface ParsingFiles {
  readonly lexicon: Lexicon;
  readonly rules: readonly PhraseRule[];
  readonly statements: readonly Statement[];
  readonly errors: readonly XbarError[];
  readonly warnings: readonly Diagnostic[];
}

function unbuiltLabels(rules: readonly PhraseRule[], barriers: readonly Barrier[], { names }: Lexicon): Diagnostic[] {
  const built = [...rules.map(({ mother }) => mother), ...[...names].map((name) => ({ name, level: 'bar' as const }))];
  const categories = new Set([
    ...rules.map(({ mother }) => mother.category),
    ...[...names].flatMap((name) => [categoryOf(name, 'bar'), categoryOf(name, 'word')]),
  ]);
  return [...rules.flatMap(daughtersOf), ...barriers.map(({ label }) => label)]
    .filter(({ category }) => !categories.has(category))
    .filter(({ category }, index, all) => all.findIndex((other) => other.category === category) === index)
    .map(({ name, level, category, at }) => {
      const others = built.flatMap((other) => (other.level === level ? other.name : []));
      const advice = level === 'bar' ? `List its words in a .lx file: words ${name}` : 'Add a rule for it.';
      return warning(`nothing makes ${category}`, didYouMean(name, others) ?? advice, at);
    });
}

function unpairedKinds(rules: readonly PhraseRule[], barriers: readonly (Barrier | Bound)[]): Diagnostic[] {
  const moved = rules.flatMap((rule) => (rule.kind === 'branching' ? (rule.moves ?? []) : []));
  const traced = rules.flatMap((rule) => (rule.kind === 'trace' ? rule.filler : []));
  const without = (kinds: readonly Token[], partners: readonly Token[], keyword: string): Diagnostic[] => {
    const names = partners.map(({ text }) => text);
    return kinds
      .filter(({ text }) => !names.includes(text))
      .map((kind) => warning(`no rule says ${keyword} ${kind.text}`, didYouMean(kind.text, names) ?? 'Add one.', kind));
  };
  const barred = barriers.flatMap(({ movements }) => movements);
  return [...without(moved, traced, 'trace'), ...without([...traced, ...barred], moved, 'moves')];
}

/** `lemma=Uhr` is a variable, and so asks for any lemma. */
function loneVariables(rules: readonly PhraseRule[]): Diagnostic[] {
  const [lone, shared] = [new Set<Token>(), new Set<Token>()];
  for (const rule of rules) {
    const conditions = rule.kind === 'trace' ? rule.conditions : daughtersOf(rule).flatMap(({ mentions }) => mentions);
    const variables = [...rule.mother.mentions, ...conditions].flatMap(({ variable }) => variable ?? []);
    for (const variable of variables)
      (variables.some((other) => other !== variable && other.text === variable.text) ? shared : lone).add(variable);
  }
  return [...lone]
    .filter((variable) => !shared.has(variable) && /\p{Ll}/u.test(variable.text))
    .map((variable) =>
      warning(
        `${variable.text} is a variable, so any value will do`,
        `For the name, write '${variable.text}'.`,
        variable,
      ),
    );
}

/** Reads the `.lx` and `.ph` files among `files`. */
export function readParsingFiles(files: readonly Source[], parameters: ParameterList = []): ParsingFiles {
  const withExtension = (wanted: string): Source[] => files.filter(({ name }) => extensionOf(name) === wanted);
  const errors: XbarError[] = [];
  const lexicon = readLexicon(withExtension('lx'), errors);
  const statements = withExtension('ph').flatMap((file) => readPhraseRules(file, errors, parameters));
  const rules = statements.filter(isRule);
  const barriers = statements.filter((statement) => statement.kind === 'barrier');
  if (errors.length === 0 && !rules.some(({ mother }) => mother.category === SENTENCE)) {
    const hint = 'Put one in a .ph file, such as: start i barii.';
    const [line] = withExtension('ph').flatMap((file) => [...linesOf(file)]);
    const at = rules[0]?.mother.at ?? (line && { line, start: 0, end: 0 });
    errors.push(inputError('there is no start statement, to say what a sentence is', hint, at));
  }
  const warnings =
    errors.length > 0
      ? []
      : [
          ...lexicon.warnings,
          ...loneVariables(rules),
          ...unbuiltLabels(rules, barriers, lexicon),
          ...unpairedKinds(
            rules,
            statements.flatMap((each) => (isRule(each) ? [] : each)),
          ),
        ];
  return { lexicon, rules, statements, errors, warnings };
}

/**
 * Every error and likely mistake in the files of a rule set, without running it.
 * With sentences, it also finds names that look like misspellings of theirs.
 */
export function checkAllRules(files: readonly Source[], sentences: Iterable<Sentence | Tree> = []): Diagnostic[] {
  checkSources(files);
  const others = files.filter(({ name }) => !isParsingFile(name));
  if (others.length === files.length) return checkRules(others, sentences);
  const { lexicon, rules, errors, warnings } = readParsingFiles(files, parametersIn(others));
  const changes = rules.flatMap(({ mother }) => mother.mentions.filter(({ negated }) => !negated));
  const declared = {
    names: [...lexicon.names, ...rules.map(({ mother }) => mother.name)],
    features: [...lexicon.features.flat(), ...changes.flatMap(({ feature, variable }) => (variable ? [] : feature))],
    slots: ['lemma=', 'trace=', ...changes.flatMap(({ feature, variable }) => (variable ? slotOf(feature) : []))],
  };
  return inFileOrder([...checkRules(others, sentences, declared), ...errors, ...warnings]);
}
