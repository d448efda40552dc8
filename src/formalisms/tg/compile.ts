// Turns a grammar into the facts that prolog/formalisms/tg reads.
import { type Module, factsModule } from '../../engine/modules.js';
import { type Callable, TRUE, type Term, atom, atoms, integer, list, term, variable } from '../../engine/term.js';
import type { DerivedRules } from './auxiliary.js';
import { BOUNDARY, type Daughter, mostComps } from './base.js';
import type { Name } from './expressions.js';
import type { Grammar } from './grammar.js';
import type { Network } from './network.js';
import type { Condition } from './transformation.js';
import { type Inverse, type Variant, inverseOf, textsOf } from './variants.js';

export type Entry = readonly [key: Term, value: Term];

const tests = (names: readonly Name[]): Term =>
  list(names.map(({ text, features }) => term('-', text, atoms(features))));
const gap = (open: boolean): string => (open ? 'open' : 'closed');

function conditionTerm({ relation, negated, term: number, nodes }: Condition): Term {
  const terms = nodes.flatMap((choices, place) => {
    const open = gap(!nodes[place - 1]?.length);
    return choices.length > 0 ? [term('term', place, open, tests(choices), list([]))] : [];
  });
  const plain =
    relation === 'dominates'
      ? term(relation, number, list([...terms, term('end', 'open')]))
      : term(relation, number, tests(nodes[0] ?? []));
  return negated ? term('not', plain) : plain;
}

function forwardFact(number: number, { source: rule, terms, openEnd, conditions }: Variant): Callable {
  const moved = terms.flatMap(({ change }) => change.map((piece) => piece.term));
  const pattern = terms.map(({ term: place, open, choices, change }) => {
    const pieces = change.map(({ term: source, name }) =>
      source === undefined ? term('word', name.text, atoms(name.features)) : term('tree', source, atoms(name.features)),
    );
    return term('term', place, gap(open), tests(choices), list(pieces));
  });
  const copied = terms.filter(({ term: place }) => moved.indexOf(place) !== moved.lastIndexOf(place));
  const checks = [
    ...rule.equalities.map(([left, right]) => term('equal', left, right)),
    ...copied.map(({ term: place }) => term('merged', place)),
    ...conditions.map(conditionTerm),
  ];
  const boundary = terms.find(({ choices }) => choices[0]?.text === BOUNDARY);
  return term(
    'transformation',
    number,
    list(terms.map(({ choices }) => atoms(textsOf(choices)))),
    list([...pattern, term('end', gap(openEnd))]),
    list(checks),
    boundary ? boundary.term : 'none',
  );
}

function inverseFact(number: number, { index, parts }: Inverse, { categories }: Grammar): Callable {
  const spanOf = (place: number): Term => variable(`Span${place}`);
  const pattern = index.map(({ choices, repeats }, place) => {
    if (repeats !== undefined) return term('same', spanOf(repeats));
    if (choices.length > 0) return term('phrase', atoms(choices), spanOf(place));
    return term(place === index.length - 1 ? 'rest' : 'stretch', spanOf(place));
  });
  const morphemes = index.flatMap(({ choices }) =>
    choices.length === 1 ? choices.filter((each) => !categories.has(each)) : [],
  );
  const guesses: Term[] = [];
  const pieces = parts.map((part) =>
    list(
      part.map((piece) => {
        if (typeof piece === 'number') return spanOf(piece);
        const word = variable(`Word${guesses.length}`);
        guesses.push(term('-', word, atoms(piece)));
        return word;
      }),
    ),
  );
  return term('inverse', number, atoms(morphemes), list(pattern), list(guesses), list(pieces));
}

/** Rules are numbered from 1. */
export function rulesModule(grammar: Grammar): Module {
  const facts = grammar.rules.flatMap((rule, place) => [
    rule.binary
      ? term('binary', place + 1)
      : term('singulary', place + 1, rule.optional ? 'optional' : 'obligatory', rule.repeated ? 'repeated' : 'once'),
    ...rule.variants.flatMap((variant) => [
      forwardFact(place + 1, variant),
      inverseFact(place + 1, inverseOf(variant), grammar),
    ]),
  ]);
  const exports = ['binary/1', 'singulary/3', 'transformation/5', 'inverse/5'];
  return factsModule('tg_rules', exports, facts);
}

export function numbering<Item>(): (item: Item) => number {
  const numbers = new Map<Item, number>();
  return (item) => numbers.get(item) ?? numbers.set(item, numbers.size).size - 1;
}

/** The tables that prolog/formalisms/tg/phrases.pl describes. */
export function* baseEntries({ base, categories, rules }: Grammar): Generator<Entry> {
  yield [term('most_comps'), integer(mostComps(base))];
  const pieces = rules.flatMap(({ cases }) => cases.flatMap(({ change }) => change.flat()));
  for (const feature of pieces.flatMap(({ name }) => name.features))
    yield [term('opposite', feature), atom((feature.startsWith('+') ? '-' : '+') + feature.slice(1))];
  const numberOf = numbering<Daughter>();
  const step = (daughter: Daughter): Term =>
    term('daughter', daughter.name.text, atoms(daughter.name.features), numberOf(daughter));
  for (const category of categories) yield [term('category', category), TRUE];
  for (const { mother, first, daughters } of base) {
    const label = term('-', mother.text, atoms(mother.features));
    for (const daughter of first) {
      yield [term('base_first', daughter.name.text), step(daughter)];
      yield [term('base_rule', mother.text), step(daughter)];
    }
    for (const daughter of daughters) {
      if (daughter.last) yield [term('base_last', numberOf(daughter)), label];
      for (const next of daughter.next) yield [term('base_next', numberOf(daughter)), step(next)];
    }
  }
}

/** The tables that prolog/formalisms/tg/spelling.pl describes. */
export function* spellingEntries({ morphemes, spellings }: Grammar): Generator<Entry> {
  if (spellings.length === 0) return;
  yield [term('spells'), TRUE];
  for (const morpheme of morphemes) yield [term('morpheme', morpheme), TRUE];
  for (const { morphemes, words } of spellings) {
    const row = term('-', atoms(morphemes), atoms(words));
    yield [term('spelling', morphemes[0] ?? ''), row];
    yield [term('spelt', words[0] ?? ''), row];
  }
}

export function* derivedEntries({ categories, roots }: DerivedRules): Generator<Entry> {
  const numberOf = numbering<object>();
  function* statesOf(network: Network, category: string): Generator<Entry> {
    for (const state of network.states()) {
      if (state.final) yield [term('final', numberOf(state)), atom(category)];
      for (const [symbol, next] of state.next)
        yield [term('edges', numberOf(state)), term('-', symbol, numberOf(next))];
    }
  }
  for (const [category, network] of categories) {
    yield* statesOf(network, category);
    for (const [symbol, next] of network.start.next) yield [term('first', symbol), integer(numberOf(next))];
  }
  for (const [stage, root] of roots.entries()) {
    yield* statesOf(root, 'S1');
    yield [term('root', stage), integer(numberOf(root.start))];
  }
}
