// Names in descriptions that no tree has, where some tree has one very like them.
import { leavesOfTree } from '../../../formats/leaves.js';
import { featureText, nameText } from '../../../formats/write-is.js';
import { type Diagnostic, warning } from '../../../text/errors.js';
import type { Span } from '../../../text/source.js';
import { likelyMeant } from '../../../text/wording.js';
import { type Feature, type Tree, placesOf } from '../../../tree/tree.js';
import { isImported } from '../imports.js';
import type { Command, FeatureSyntax, Formula, Name, NodePattern, Pattern, RuleSetSyntax } from '../syntax.js';
import { type Term, partsOf } from '../../../engine/term.js';
import { commandsOf, formulasIn, formulasOf, namesIn, namesInFeatures, patternsOf } from '../traverse.js';

type Kind = 'node name' | 'word' | 'feature';

interface Mention {
  readonly kind: Kind;
  readonly text: string;
  readonly at: Span;
}

/** Short names differ by a letter all the time, so for them only letter case counts as a slip. */
const MIN_LENGTH = { 'node name': 4, word: 6, feature: 4 } as const;

/** What a parser can put into a tree. */
export interface Declared {
  readonly names: Iterable<string>;
  readonly features: readonly Feature[];
  /** Features, such as `lemma=`, that may have any value. */
  readonly slots: readonly string[];
}

export class Vocabulary {
  private readonly known: Readonly<Record<Kind, Set<string>>> = {
    'node name': new Set(),
    word: new Set(),
    feature: new Set(),
  };

  private readonly slots: readonly string[];

  constructor({ names, features, slots }: Declared = { names: [], features: [], slots: [] }) {
    for (const name of names) this.known['node name'].add(nameText(name));
    for (const feature of features) this.known.feature.add(featureText(feature));
    this.slots = slots;
  }

  add(root: Tree): void {
    for (const { form, lemma } of leavesOfTree(root)) {
      this.known.word.add(nameText(form));
      if (lemma !== undefined) this.known.feature.add(featureText({ name: 'lemma', value: lemma }));
    }
    for (const tree of placesOf(root)) {
      if (tree.type === 'head') this.known.word.add(nameText(tree.terminal.word));
      if (!('node' in tree)) continue;
      this.known['node name'].add(nameText(tree.node.name));
      for (const feature of tree.node.features) this.known.feature.add(featureText(feature));
    }
  }

  meantBy({ kind, text }: Mention): string | undefined {
    if (this.known[kind].has(text) || this.slots.some((slot) => text.startsWith(slot))) return undefined;
    const unquoted = (name: string): string => name.replaceAll("'", '');
    const sameButCase = [...this.known[kind]].find(
      (name) => unquoted(name).toLowerCase() === unquoted(text).toLowerCase(),
    );
    // `-pl` is no misspelling of `+pl`, nor `person=2` of `person=3`.
    const bare = (name: string): string => unquoted(name).replace(/^[+-]|=.{0,4}$/g, '');
    if (sameButCase ?? bare(text).length < MIN_LENGTH[kind]) return sameButCase;
    return [...this.known[kind]].some((name) => bare(name) === bare(text))
      ? undefined
      : likelyMeant(text, this.known[kind]);
  }
}

function plainFeature(feature: FeatureSyntax): Feature {
  if (!('value' in feature)) return { ...feature, name: feature.name.text };
  return {
    name: 'text' in feature.name ? feature.name.text : feature.name.map(plainFeature),
    value: feature.value.text,
  };
}

const named = (kind: Kind, { text, at }: Name): Mention => ({ kind, text: nameText(text), at });

/** A Prolog variable, a regular expression or a wildcard, which is no name of a tree's. */
const isOpen = ({ form, text }: Name): boolean => form === 'prolog' || form === 'regex' || text === '_';

function mentionsIn(formula: Formula): Mention[] {
  if (formula.kind === 'node') return isOpen(formula.name) ? [] : [named('node name', formula.name)];
  if (formula.kind !== 'features') return [];
  return formula.features
    .filter((feature) => !namesInFeatures([feature]).some(isOpen))
    .map((feature) => ({
      kind: 'feature',
      text: featureText(plainFeature(feature)),
      at: 'text' in feature.name ? feature.name.at : formula.at,
    }));
}

function nodeMentions({ base, suffixes }: NodePattern): Mention[] {
  return [base, ...suffixes.flatMap((suffix) => (suffix.kind === 'features' ? [suffix.wanted] : []))].flatMap(
    mentionsIn,
  );
}

function patternMentions(pattern: Pattern): Mention[] {
  if (pattern.kind === 'suffixed' && pattern.suffix.kind === 'nodeSubtree') return nodeMentions(pattern.suffix.node);
  if (pattern.kind === 'suffixed' && pattern.suffix.kind === 'hasFeatures') {
    const { tests, at } = pattern.suffix;
    return mentionsIn({ kind: 'features', features: tests.map(({ feature }) => feature), at });
  }
  const word =
    pattern.kind === 'head' && pattern.terminal.base.kind === 'name' && !isOpen(pattern.terminal.base.name)
      ? [named('word', pattern.terminal.base.name)]
      : [];
  return 'node' in pattern ? [...nodeMentions(pattern.node), ...word] : [];
}

const isCondition = ({ kind }: Command): boolean => kind === 'compare' || kind === 'compareFeature';

const atomsIn = (term: Term): string[] => partsOf(term).flatMap((part) => (part.type === 'atom' ? [part.name] : []));

export function vocabularyWarnings(syntax: RuleSetSyntax, vocabulary: Vocabulary): Diagnostic[] {
  const { helpers, imports } = syntax;
  const definitions = [...syntax.definitions, ...syntax.patterns, ...syntax.relations];
  const commands = definitions.flatMap(commandsOf);
  // What a rule can put into a tree may be matched later.
  const built = new Set([
    ...namesIn(commands.filter((command) => !isCondition(command)).flatMap(formulasOf)).map(({ text }) => text),
    ...commands.flatMap((command) => (command.kind === 'prolog' ? atomsIn(command.goal) : [])),
    ...helpers.clauses.flatMap(({ head, body }) => [head, body].flatMap(atomsIn)),
  ]);
  // Imported rules are written for many inputs, and their slips are not this rule set's to mend.
  const own = definitions.filter(({ name }) => !isImported(name, imports));
  const mentions = [
    ...own.flatMap(patternsOf).flatMap(patternMentions),
    ...own.flatMap(commandsOf).filter(isCondition).flatMap(formulasOf).flatMap(formulasIn).flatMap(mentionsIn),
  ];
  return mentions.flatMap((mention) => {
    const meant = mention.text
      .replace(/^[+-]|'/g, '')
      .split('=')
      .every((name) => built.has(name))
      ? undefined
      : vocabulary.meantBy(mention);
    return meant
      ? [warning(`no tree of the input has the ${mention.kind} ${mention.text}`, `Did you mean ${meant}?`, mention.at)]
      : [];
  });
}
