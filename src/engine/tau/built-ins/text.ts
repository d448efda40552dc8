// The predicates on atoms.
import { spend, unify, unifyBoth } from '../bindings.js';
import type { Answer, Answers, BuiltIn, BuiltIns } from '../native.js';
import {
  NIL,
  type Term,
  type Value,
  argument,
  atom,
  collectItems,
  integer,
  isAtom,
  isNil,
  isNumber,
  isPair,
  isVariable,
  listOf,
  prologError,
  struct,
  textOf,
  typeError,
} from '../terms.js';
import { domainError, optionalSize, reserveCells, wholeNumber } from './arguments.js';
import {
  atomicText,
  charactersIn,
  codeOfCharacter,
  isCode,
  lowerCase,
  newAtom,
  spelledText,
  upperCase,
} from './characters.js';
import { numberIn } from './numbers/reading.js';

const codeOf = (character: string): Value => integer(character.codePointAt(0) ?? 0);
const optionalText = (value: Value, expected?: string): string | undefined =>
  isVariable(value) ? undefined : atomicText(value, expected);

/** A list of characters or codes that ends in neither `[]` nor a variable. */
function endsBadly(list: Value): boolean {
  const items: Value[] = [];
  const end = collectItems(list, items);
  return !isVariable(end) && typeof spelledText(listOf(items)) === 'string';
}

function spelling(encode: (character: string) => Value): BuiltIn {
  return (name, list) => {
    const text = optionalText(name);
    if (text !== undefined) {
      reserveCells(text.length);
      if (unify(list, listOf(Array.from(text, encode)))) return true;
    }
    const spelled = spelledText(list);
    if (typeof spelled === 'string') return text === undefined ? unify(name, newAtom(spelled)) : text === spelled;
    if (text === undefined || (argument(spelled.ball, 0) as Term).id !== 'instantiation_error') throw spelled;
    return false;
  };
}

/** Nothing if a variable comes before any fault. */
function joined(list: Value, separator: string): Value | undefined {
  const texts: string[] = [];
  let rest = list;
  for (; isPair(rest) && !isVariable(argument(rest, 0)); rest = argument(rest, 1)) {
    const text = atomicText(argument(rest, 0), 'text');
    spend(8 + text.length + separator.length);
    texts.push(text);
  }
  if (isPair(rest) || isVariable(rest)) return undefined;
  if (rest !== NIL) throw typeError('list', rest);
  return atom(texts.join(separator));
}

function joinOrSplit(list: Value, between: Value, whole: Value): Answer {
  const separator = atomicText(between, 'text');
  const result = joined(list, separator);
  if (result) return unify(whole, result);
  if (separator === '') throw domainError('non_empty_atom', between);
  const text = atomicText(whole, 'atomic');
  spend(text.length * 2);
  const parts = text.split(separator);
  reserveCells(parts.length);
  return unify(list, listOf(parts.map(atom)));
}

function slice(characters: string | string[], start: number, end?: number): Value {
  const part = characters.slice(start, end);
  return newAtom(typeof part === 'string' ? part : part.join(''));
}

function* splits(characters: string | string[], front: Value, back: Value): Answers {
  for (let at = 0; at <= characters.length; at++)
    yield unifyBoth(front, slice(characters, 0, at), back, slice(characters, at));
}

function concatenation(front: Value, back: Value, whole: Value): Answer | Answers {
  const [start, end, all] = [front, back, whole].map((each) => optionalText(each, 'atomic'));
  if (start !== undefined && end !== undefined)
    return all === undefined ? unify(whole, newAtom(start + end)) : all === start + end;
  if (all === undefined) throw prologError('instantiation_error');
  if (start !== undefined) return all.startsWith(start) && unify(back, newAtom(all.slice(start.length)));
  if (end !== undefined) return all.endsWith(end) && unify(front, newAtom(all.slice(0, all.length - end.length)));
  return splits(charactersIn(all), front, back);
}

function subAtoms(name: Value, before: Value, length: Value, after: Value, part: Value): Answer | Answers {
  const characters = charactersIn(atomicText(name));
  const [givenStart, givenLength, givenAfter] = [before, length, after].map(optionalSize);
  const wanted = optionalText(part);
  const size = wanted === undefined ? givenLength : charactersIn(wanted).length;
  const total = characters.length;
  const first = givenStart ?? (givenAfter === undefined || size === undefined ? undefined : total - givenAfter - size);
  const asked = struct('span', before, length, after);
  const answer = (start: number, count: number): Answer => {
    if (start < 0 || count < 0 || start + count > total) return false;
    const found = slice(characters, start, start + count);
    if (wanted !== undefined && textOf(found) !== wanted) return false;
    const span = struct('span', integer(start), integer(count), integer(total - start - count));
    return wanted === undefined ? unifyBoth(asked, span, part, found) : unify(asked, span);
  };
  if (first !== undefined && size !== undefined) return answer(first, size);
  return (function* (): Answers {
    for (let start = first ?? 0; start <= (first ?? total); start++) {
      const count = size ?? (givenAfter === undefined ? undefined : total - start - givenAfter);
      if (count !== undefined) yield answer(start, count);
      else for (let each = 0; each <= total - start; each++) yield answer(start, each);
    }
  })();
}

function recased(recase: (text: string) => string): BuiltIn {
  return (name, result) => {
    const text = recase(atomicText(name, 'atomic'));
    return isVariable(result) ? unify(result, newAtom(text)) : atomicText(result) === text;
  };
}

export const text: BuiltIns = {
  'atom_length/2': (name, length) => {
    const spelled = isPair(name) || isNil(name) ? spelledText(name) : atomicText(name, 'text');
    if (typeof spelled !== 'string') throw endsBadly(name) ? typeError('text', name) : spelled;
    return unify(isVariable(length) ? length : wholeNumber(length), integer(charactersIn(spelled).length));
  },
  'atom_chars/2': spelling(atom),
  'atom_codes/2': spelling(codeOf),
  'char_code/2': (character, code) => {
    const own = codeOfCharacter(character);
    if (own === undefined && !isVariable(character)) throw typeError('character', character);
    if (own !== undefined && isVariable(code)) return unify(code, integer(own));
    if (Math.abs(wholeNumber(code).value) >= 2 ** 31) throw prologError('representation_error', atom('int'));
    if (!isCode(code)) throw typeError('character_code', code);
    return unify(character, atom(String.fromCodePoint(code.value)));
  },
  'atom_number/2': (name, number) => {
    if (isAtom(name) && !isNil(name)) {
      const read = numberIn(name.id);
      return read !== undefined && unify(number, read);
    }
    if (isNumber(number)) return unify(name, newAtom(textOf(number)));
    throw isVariable(number) ? typeError('atom', name) : typeError('number', number);
  },
  'atom_concat/3': concatenation,
  'sub_atom/5': subAtoms,
  'upcase_atom/2': recased(upperCase),
  'downcase_atom/2': recased(lowerCase),
  'atomic_list_concat/2': (list, whole) => {
    const result = joined(list, '');
    if (!result) throw prologError('instantiation_error');
    return unify(whole, result);
  },
  'atomic_list_concat/3': joinOrSplit,
};
