// The predicates on text, by whole characters. Tau's split one above U+FFFF in two.
import { spend, unify, unifyBoth } from '../bindings.js';
import type { Answer, BuiltIn, BuiltIns } from '../native.js';
import {
  type Term,
  type Value,
  collectItems,
  float,
  integer,
  integerOf,
  isNil,
  isVariable,
  itemsOf,
  listOf,
  prologError,
  struct,
  textOf,
  typeError,
} from '../terms.js';

function atomOf(content: string): Term {
  spend(content.length);
  return struct(content);
}

function charactersOf(value: Value): string[] {
  spend(textOf(value).length);
  return [...textOf(value)];
}

function characterOf(code: Value): string {
  if (integerOf(code) < 0 || integerOf(code) > 0x10ffff) throw typeError('character_code', code);
  return String.fromCodePoint(integerOf(code));
}

const codeOf = (character: string): Value => integer(character.codePointAt(0) ?? 0);

function spelling(encode: (character: string) => Value, decode: (item: Value) => string): BuiltIn {
  return (atom, list) =>
    isVariable(atom)
      ? unify(atom, atomOf(itemsOf(list).map(decode).join('')))
      : unify(list, listOf(charactersOf(atom).map(encode)));
}

function joined(list: Value, separator: string, whole: Value): Answer {
  const items: Value[] = [];
  if (isNil(collectItems(list, items)) && !items.some(isVariable)) {
    const texts = items.map(textOf);
    spend(texts.reduce((sum, each) => sum + each.length + separator.length, 0));
    return unify(whole, struct(texts.join(separator)));
  }
  if (separator === '') throw prologError('instantiation_error');
  return unify(list, listOf(textOf(whole).split(separator).map(atomOf)));
}

function* subAtoms(atom: Value, before: Value, length: Value, after: Value, part: Value): Generator<Answer> {
  const characters = charactersOf(atom);
  const known = (count: Value): number | undefined => (isVariable(count) ? undefined : integerOf(count));
  const [givenAfter, givenLength] = [known(after), isVariable(part) ? known(length) : charactersOf(part).length];
  const givenStart =
    known(before) ??
    (givenAfter === undefined || givenLength === undefined ? undefined : characters.length - givenAfter - givenLength);
  for (let start = Math.max(0, givenStart ?? 0); start <= (givenStart ?? characters.length); start++) {
    const room = characters.length - start;
    const size = givenLength ?? (givenAfter === undefined ? undefined : room - givenAfter);
    for (let count = Math.max(0, size ?? 0); count <= Math.min(room, size ?? room); count++) {
      const found = [
        integer(start),
        integer(count),
        integer(room - count),
        atomOf(characters.slice(start, start + count).join('')),
      ];
      yield unify(listOf([before, length, after, part]), listOf(found));
    }
  }
}

/** Character by character, as SWI-Prolog does: ß has no capital, and a final sigma is not special. */
function recased(recase: (character: string) => string): BuiltIn {
  const one = (character: string): string => ([...recase(character)].length === 1 ? recase(character) : character);
  return (atom, result) => unify(result, atomOf(charactersOf(atom).map(one).join('')));
}

export const text: BuiltIns = {
  'atom_length/2': (atom, length) => unify(length, integer(charactersOf(atom).length)),
  'atom_chars/2': spelling(atomOf, textOf),
  'atom_codes/2': spelling(codeOf, characterOf),
  'char_code/2': (character, code) => {
    if (isVariable(character)) return unify(character, struct(characterOf(code)));
    if (charactersOf(character).length !== 1) throw typeError('character', character);
    return unify(code, codeOf(textOf(character)));
  },
  'atom_number/2': (atom, number) => {
    if (isVariable(atom)) return unify(atom, struct(textOf(number)));
    const [written, point, exponent] = /^[+-]?\d+(\.\d+)?([eE][+-]?\d+)?$/.exec(textOf(atom)) ?? [];
    if (written === undefined) return false;
    // An integer too large to be exact is read as a float, which does not pose as the same number.
    const exact = !point && !exponent && Number.isSafeInteger(Number(written));
    return unify(number, exact ? integer(Number(written)) : float(Number(written)));
  },
  'atom_concat/3': (front, back, whole) => {
    if (!isVariable(front) && !isVariable(back)) return joined(listOf([front, back]), '', whole);
    const characters = charactersOf(whole);
    return (function* (): Generator<Answer> {
      for (let split = 0; split <= characters.length; split++) {
        yield unifyBoth(
          front,
          atomOf(characters.slice(0, split).join('')),
          back,
          atomOf(characters.slice(split).join('')),
        );
      }
    })();
  },
  'sub_atom/5': subAtoms,
  'upcase_atom/2': recased((character) => character.toUpperCase()),
  'downcase_atom/2': recased((character) => character.toLowerCase()),
  'atomic_list_concat/2': (list, whole) => joined(list, '', whole),
  'atomic_list_concat/3': (list, separator, whole) => joined(list, textOf(separator), whole),
};
