// The module notation, on Tau: how numbers, atoms and operators are written and read.
// prolog/engine/swi/notation.pl says what each predicate does.
import { XbarError } from '../../text/errors.js';
import { type Fixity, type OperatorType, Operators } from '../syntax/operators.js';
import { readTerm } from '../syntax/reader.js';
import * as plain from '../term.js';
import { spend, unify, unifyBoth } from './bindings.js';
import { newAtom } from './built-ins/characters.js';
import { newList } from './built-ins/lists.js';
import { bitsOf, spendOnBits } from './built-ins/numbers/integers.js';
import type { Natives } from './native.js';
import { formattedNumber } from './number-formats.js';
import {
  Num,
  type Value,
  atom,
  exactInteger,
  float,
  integer,
  integerOf,
  isAtom,
  listOf,
  struct,
  textOf,
  toTau,
  Var,
  collectItems,
  isNumber,
  isVariable,
} from './terms.js';

const unbounded = new Map([
  ['1.0Inf', Infinity],
  ['-1.0Inf', -Infinity],
  ['1.5NaN', NaN],
]);

/** Writing an integer in decimal takes this much longer than adding it. */
const EFFORT_OF_DIGITS = 16;

function nameValue(name: Value): Value {
  if (!isAtom(name) || !(name.id < ':')) return name;
  const { id } = name;
  spend(id.length >> 2);
  if (/^(0|-?[1-9]\d*)$/.test(id)) return id.length < 16 ? integer(Number(id)) : exactInteger(BigInt(id));
  const number = float(unbounded.get(id) ?? Number(id));
  return textOf(number) === id ? number : name;
}

const syntaxClasses = Object.entries({
  capital: /[_\p{Uppercase}]/u,
  small: /\p{ID_Start}/u,
  inner: /\p{ID_Continue}/u,
  symbol: /[#$&*+\-./:<=>?@^~\\]/,
});

const BARE = /^(?:[!;]|\{\}|(?!\p{Uppercase})\p{ID_Start}\p{ID_Continue}*|(?!\.$|\/\*)[#$&*+\-./:<=>?@^~\\]+)$/u;

function numberName(number: Value): Value {
  const { big } = number as Num;
  if (big !== undefined) spendOnBits(bitsOf(number as Num) * EFFORT_OF_DIGITS);
  return newAtom(textOf(number));
}

const itemName = (item: Value): Value => (isNumber(item) ? numberName(item) : isVariable(item) ? new Var() : item);

/** The end of a list counts as an item, and so does a term that is no list. */
function mapItems(list: Value, map: (item: Value) => Value): Value {
  const items: Value[] = [];
  const end = collectItems(list, items);
  return newList(items.map(map), map(end));
}

/** `'42'` is the number here too. */
function withNames(read: plain.Term): plain.Term {
  if (read.type === 'atom') return plain.numberNamed(read.name) ?? read;
  if (read.type === 'compound') return { ...read, args: read.args.map(withNames) };
  return read.type === 'list' ? plain.list(read.items.map(withNames), read.tail && withNames(read.tail)) : read;
}

function readText(text: Value, term: Value, names: Value, operators: Operators): boolean {
  const variables = new Map<string, Var>();
  try {
    const read = toTau(withNames(readTerm(textOf(text), operators).term), variables);
    const named = [...variables].map(([name, variable]) => struct('=', atom(name), variable));
    return unifyBoth(term, read, names, listOf(named));
  } catch (error) {
    if (error instanceof XbarError) return false;
    throw error;
  }
}

export function notationModule(): Natives {
  const operators = new Operators();
  return {
    'number_name/2': (number, name) => unify(name, numberName(number)),
    'item_names/2': (list, names) => unify(names, mapItems(list, itemName)),
    'name_value/2': (name, value) => unify(value, mapItems(name, nameValue)),
    'formatted_number/4': (directive, digits, number, text) =>
      unify(text, newAtom(formattedNumber(textOf(directive), integerOf(digits), number as Num))),
    'syntax_class/2': (code, name) => {
      const character = String.fromCodePoint(integerOf(code));
      return unify(name, atom(syntaxClasses.find(([, pattern]) => pattern.test(character))?.[0] ?? 'other'));
    },
    'bare_atom/1': (name) => BARE.test(textOf(name)),
    'read_text/3': (text, term, names) => readText(text, term, names, operators),
    'named_operator/4': (name, fixity, priority, type) => {
      const found = operators.find(textOf(fixity) as Fixity, textOf(name));
      return !!found && unifyBoth(priority, integer(found.priority), type, atom(found.type));
    },
    'operator_names/1': (names) => unify(names, listOf(operators.all().map(({ name }) => atom(name)))),
    'set_operator/3': (priority, type, name) => {
      operators.define({ name: textOf(name), priority: integerOf(priority), type: textOf(type) as OperatorType });
      return true;
    },
  };
}
