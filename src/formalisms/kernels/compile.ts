// The strings, and the entries of one sentence, as the facts that prolog/formalisms/kernels reads.
import { type Module, factsModule } from '../../engine/modules.js';
import { type Callable, type Term, atom, atoms, integer, list, term } from '../../engine/term.js';
import type { Data } from './data.js';
import type { Grammar } from './grammar.js';
import { type ClassSymbol, type Field, isConstant } from './notation.js';
import type { Argument, Carrier, Check, GrammarString } from './read-string.js';
import { GOVERNS, marksOf, testedMarks } from './tested-marks.js';

const integers = (values: readonly number[]): Term => list(values.map(integer));
const symbolTerm = ({ classes, has, lacks }: ClassSymbol): Term =>
  term('symbol', atoms(classes), atoms(has), atoms(lacks));

function argumentTerm(argument: Argument): Term {
  if (typeof argument === 'object') return term('blank', argument.blank);
  return typeof argument === 'number' ? term('place', argument) : atom(argument);
}

/** In a requirement, "to" is met by the word in any class, since object strings match it as a P. */
function requiredTerm(symbol: ClassSymbol): Term {
  return symbol.classes.every(isConstant) ? term('word', atoms(symbol.classes)) : symbolTerm(symbol);
}

function checkTerm(check: Check): Term {
  if (check.kind === 'weighs') return term('weighs', check.place, symbolTerm(check.symbol), check.weight);
  const test =
    check.kind === 'shares'
      ? term('shares', ...check.places, atoms(check.marks))
      : term('takes', check.word, check.use, argumentTerm(check.subject), list(check.object.map(argumentTerm)));
  return check.negated ? term('unless', test) : test;
}

function lastPlaceOf(check: Check): number {
  if (check.kind === 'weighs') return check.place;
  const places = check.kind === 'shares' ? check.places : [check.word, check.subject, ...check.object];
  return Math.max(...places.filter((place) => typeof place === 'number'));
}

function carrierTerm(carrier: Carrier | undefined): Term {
  if (!carrier) return atom('none');
  const { className, relation, sources, has, lacks, kept } = carrier;
  const change = className === undefined ? atom('same') : term('class', className);
  const keeps = list(kept.map(({ place, marks }) => term('keep', place, atoms(marks))));
  return term('carrier', change, relation, integers(sources), atoms(has), atoms(lacks), keeps);
}

/** The strings that an i-list names, directly or through lists, in the order in which they are tried. */
function membersOf(iList: readonly Field[], { strings, lists, omitted }: Grammar): GrammarString[] {
  const seen = new Set<string>();
  const expand = ({ text }: Field): GrammarString[] => {
    if (seen.has(text)) return [];
    seen.add(text);
    return [...strings.filter(({ name }) => name.text === text), ...(lists.get(text) ?? []).flatMap(expand)];
  };
  return iList.flatMap(expand).filter((string) => !omitted.has(string));
}

/** A string is known to Prolog by the number of its first instruction. */
function addressesOf({ strings }: Grammar): Map<GrammarString, number> {
  let next = 0;
  const addresses = new Map<GrammarString, number>();
  for (const string of strings) {
    addresses.set(string, next);
    next += string.slots.length + string.checks.length + 1;
  }
  return addresses;
}

/** Gives each key a number of its own, and calls `onNew` when it does. */
function numbering(): (key: string, onNew?: (number: number) => void) => number {
  const numbers = new Map<string, number>();
  return (key, onNew) => {
    if (!numbers.has(key)) onNew?.(numbers.size);
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    return numbers.get(key) as number;
  };
}

function stringFacts(grammar: Grammar, addresses: ReadonlyMap<GrammarString, number>): Callable[] {
  const facts: Callable[] = [];
  const [iListNumber, slotNumber] = [numbering(), numbering()];
  const addIList = (iList: readonly Field[], number: number): void => {
    const byClass = new Map<string, Term[]>();
    for (const [rank, member] of membersOf(iList, grammar).entries())
      for (const name of new Set(member.slots[0]?.symbol.classes))
        byClass.set(name, [...(byClass.get(name) ?? []), term('-', rank, addresses.get(member) as number)]);
    for (const [name, members] of byClass) facts.push(term('i_list', name, number, list(members)));
  };
  for (const [{ slots, checks, carrier, weight }, address] of addresses) {
    const instructions = slots.flatMap(({ iList, symbol, optional }, index) => {
      const number = iListNumber(iList.map(({ text }) => text).join(' '), (fresh) => addIList(iList, fresh));
      const slot = slotNumber(JSON.stringify([number, symbol.classes, symbol.has, symbol.lacks]));
      if (index === 1 && !optional) facts.push(term('second_slot', address, slot));
      return [
        term(optional ? 'optional' : 'match', slot, number, symbolTerm(symbol)),
        ...checks.filter((check) => lastPlaceOf(check) === index + 1).map((check) => term('check', checkTerm(check))),
      ];
    });
    instructions.push(term('finish', carrierTerm(carrier), weight));
    facts.push(...instructions.map((instruction, offset) => term('instruction', address + offset, instruction)));
    if (carrier?.sources[0]) facts.push(term('source_place', address, carrier.sources[0]));
    if (carrier?.className) facts.push(term('carrier_class', address, carrier.className));
  }
  return facts;
}

interface Compiled {
  /** By address. */
  readonly strings: ReadonlyMap<number, GrammarString>;
  readonly tested: ReadonlyMap<string, ReadonlySet<string>>;
  readonly facts: readonly Callable[];
}

const compiledGrammars = new WeakMap<Grammar, Compiled>();

export function compiled(grammar: Grammar): Compiled {
  const known = compiledGrammars.get(grammar);
  if (known) return known;
  const addresses = addressesOf(grammar);
  const tested = testedMarks(grammar);
  const facts = [
    ...stringFacts(grammar, addresses),
    ...grammar.references.map(({ symbol, antecedents }) =>
      term('reference_rule', symbolTerm(symbol), list(antecedents.map(symbolTerm))),
    ),
    ...[...tested].map(([name, marks]) =>
      term('tested', name, atoms([...marks].filter((mark) => mark !== GOVERNS).sort()), String(marks.has(GOVERNS))),
    ),
  ];
  const result = { strings: new Map([...addresses].map(([string, address]) => [address, string])), tested, facts };
  compiledGrammars.set(grammar, result);
  return result;
}

function dataFacts({ entries }: Data, { tested }: Compiled): Callable[] {
  const symbols = entries.flatMap(({ requirements }) => requirements.flatMap((pair) => [pair.subject, ...pair.object]));
  const required = new Set(symbols.flatMap((symbol) => [...marksOf(symbol), ...symbol.classes.filter(isConstant)]));
  const facts = [term('required_marks', atoms([...required]))];
  const pairsNumber = numbering();
  for (const [id, { from, to, className, marks, requirements, weight }] of entries.entries()) {
    const pairs = requirements
      .toSorted((one, other) => one.weight - other.weight)
      .map((pair) => [atom(pair.use), requiredTerm(pair.subject), list(pair.object.map(requiredTerm)), pair.weight]);
    const addPairs = (number: number): void => {
      for (const pair of pairs) facts.push(term('requirement', number, ...pair));
    };
    const number = pairs.length > 0 ? pairsNumber(JSON.stringify(pairs), addPairs) : 'none';
    const kept = [...new Set(marks)].filter((mark) => tested.get(className)?.has(mark) || required.has(mark));
    facts.push(term('datum', from, id, to), term('entry', id, className, atoms(kept.sort()), number));
    if (weight > 0) facts.push(term('entry_weight', id, weight));
  }
  return facts;
}

export function factsOf(grammar: Grammar, data: Data): Module {
  const exports = [
    ...[
      'instruction/2',
      'i_list/3',
      'second_slot/2',
      'source_place/2',
      'carrier_class/2',
      'reference_rule/2',
      'tested/3',
    ],
    ...['datum/3', 'entry/4', 'entry_weight/2', 'requirement/5', 'required_marks/1'],
  ];
  return factsModule('kernel_facts', exports, [...compiled(grammar).facts, ...dataFacts(data, compiled(grammar))]);
}
