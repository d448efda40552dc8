// The strings, and the entries of one sentence, as the facts that prolog/formalisms/kernels reads.
import { type Module, factsModule } from '../../engine/modules.js';
import { type Callable, type Term, atom, atoms, integer, list, term } from '../../engine/term.js';
import type { Data } from './data.js';
import type { Grammar } from './grammar.js';
import { type ClassSymbol, type Field, isConstant } from './notation.js';
import type { Argument, Carrier, Check, GrammarString } from './read-string.js';

const integers = (values: readonly number[]): Term => list(values.map(integer));
const symbolTerm = ({ classes, has, lacks }: ClassSymbol): Term =>
  term('symbol', atoms(classes), atoms(has), atoms(lacks));
const argumentTerm = (argument: Argument): Term =>
  typeof argument === 'number' ? term('place', argument) : atom(argument);

/** In a requirement, "to" is met by the word in any class, since object strings match it as a P. */
function requiredTerm(symbol: ClassSymbol): Term {
  return symbol.classes.every(isConstant) ? term('word', atoms(symbol.classes)) : symbolTerm(symbol);
}

function checkTerm(check: Check): Term {
  const test =
    check.kind === 'shares'
      ? term('shares', ...check.places, atoms(check.marks))
      : term('takes', check.word, check.use, argumentTerm(check.subject), list(check.object.map(argumentTerm)));
  return check.negated ? term('unless', test) : test;
}

function lastPlaceOf(check: Check): number {
  const places = check.kind === 'shares' ? check.places : [check.word, check.subject, ...check.object];
  return Math.max(...places.filter((place) => typeof place === 'number'));
}

function carrierTerm(carrier: Carrier | undefined): Term {
  if (!carrier) return atom('none');
  const { className, relation, sources, has, lacks } = carrier;
  const change = className === undefined ? atom('same') : term('class', className);
  return term('carrier', change, relation, integers(sources), atoms(has), atoms(lacks));
}

/** The strings that an i-list names, directly or through lists, in the order in which they are tried. */
function membersOf(iList: readonly Field[], { strings, lists }: Grammar): GrammarString[] {
  const seen = new Set<string>();
  const expand = ({ text }: Field): GrammarString[] => {
    if (seen.has(text)) return [];
    seen.add(text);
    return [...strings.filter(({ name }) => name.text === text), ...(lists.get(text) ?? []).flatMap(expand)];
  };
  return iList.flatMap(expand);
}

/** A string is known to Prolog by the number of its first instruction. */
export function addressesOf({ strings }: Grammar): Map<GrammarString, number> {
  let next = 0;
  const addresses = new Map<GrammarString, number>();
  for (const string of strings) {
    addresses.set(string, next);
    next += string.slots.length + string.checks.length + 1;
  }
  return addresses;
}

function stringFacts(grammar: Grammar): Callable[] {
  const addresses = addressesOf(grammar);
  const facts: Callable[] = [];
  const iLists = new Map<string, number>();
  const iListNumber = (iList: readonly Field[]): number => {
    const key = iList.map(({ text }) => text).join(' ');
    if (iLists.has(key)) return iLists.get(key) as number;
    const number = iLists.size;
    iLists.set(key, number);
    const byClass = new Map<string, number[]>();
    for (const member of membersOf(iList, grammar))
      for (const name of member.slots[0]?.symbol.classes ?? [])
        byClass.set(name, [...(byClass.get(name) ?? []), addresses.get(member) as number]);
    for (const [name, members] of byClass) facts.push(term('i_list', name, number, integers(members)));
    return number;
  };
  for (const [{ slots, checks, carrier }, address] of addresses) {
    const instructions = slots.flatMap(({ iList, symbol, optional }, index) => [
      term(optional ? 'optional' : 'match', iListNumber(iList), symbolTerm(symbol)),
      ...checks.filter((check) => lastPlaceOf(check) === index + 1).map((check) => term('check', checkTerm(check))),
    ]);
    instructions.push(term('finish', carrierTerm(carrier)));
    facts.push(...instructions.map((instruction, offset) => term('instruction', address + offset, instruction)));
  }
  return facts;
}

export function factsOf(grammar: Grammar, { entries }: Data): Module {
  const facts = [
    ...stringFacts(grammar),
    ...grammar.references.map(({ symbol, antecedents }) =>
      term('reference_rule', symbolTerm(symbol), list(antecedents.map(symbolTerm))),
    ),
    ...entries.flatMap(({ from, to, className, marks, requirements }, id) => [
      term('datum', from, id, to),
      term('entry', id, className, atoms(marks)),
      ...requirements.map(({ use, subject, object }) =>
        term('requirement', id, use, requiredTerm(subject), list(object.map(requiredTerm))),
      ),
    ]),
  ];
  const exports = ['instruction/2', 'i_list/3', 'reference_rule/2', 'datum/3', 'entry/3', 'requirement/4'];
  return factsModule('kernel_facts', exports, facts);
}
