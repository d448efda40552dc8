// Characters and their codes, and text as a list of either. A character above U+FFFF is one character.
import { spend } from '../bindings.js';
import {
  type Num,
  type Term,
  type Thrown,
  type Value,
  argument,
  atom,
  isAtom,
  isInteger,
  isNil,
  isNumber,
  isPair,
  isVariable,
  textOf,
  typeError,
} from '../terms.js';

export const isCode = (value: Value): value is Num & { readonly isCode: true } =>
  isInteger(value) && value.value >= 0 && value.value <= 0x10ffff && (value.value < 0xd800 || value.value > 0xdfff);

/** Nothing unless `value` is an atom of one character. */
export function codeOfCharacter(value: Value): number | undefined {
  const code = isAtom(value) ? value.id.codePointAt(0) : undefined;
  return code !== undefined && (value as Term).id.length === (code > 0xffff ? 2 : 1) ? code : undefined;
}

export function newAtom(content: string): Term {
  spend(content.length);
  return atom(content);
}

/** The text of an atom or a number. `expected` names the type in the error for a compound term. */
export function atomicText(value: Value, expected = 'atom'): string {
  if (isNil(value)) throw typeError(expected === 'text' ? expected : 'atom', value);
  if (!isAtom(value) && !isNumber(value)) throw typeError(expected, value);
  return textOf(value);
}

/** Its characters by index. The text itself serves where each is one unit. */
export function charactersIn(text: string): string | string[] {
  spend(text.length / 8);
  if (!/[\ud800-\udbff]/.test(text)) return text;
  spend(text.length * 8);
  return [...text];
}

/** The text of a list of codes or of characters, or else the error that says why it is none. */
export function spelledText(list: Value): string | Thrown {
  const isOfCharacters = isPair(list) && codeOfCharacter(argument(list, 0)) !== undefined;
  const characters: string[] = [];
  let rest = list;
  for (; isPair(rest); rest = argument(rest, 1)) {
    spend(8);
    const item = argument(rest, 0);
    const code = isOfCharacters ? codeOfCharacter(item) : isCode(item) ? item.value : undefined;
    if (code === undefined) return typeError(isOfCharacters ? 'character' : 'character_code', item);
    characters.push(String.fromCodePoint(code));
  }
  return isNil(rest) ? characters.join('') : typeError('list', isVariable(rest) ? rest : list);
}

/** The capitals that Unicode gives for one character alone, where JavaScript gives several characters or none. */
function specialCapital(character: string): string {
  if (character === 'ß') return 'ẞ';
  const [, iotaSubscript] = /^([\u1f80-\u1f87\u1f90-\u1f97\u1fa0-\u1fa7])|^[\u1fb3\u1fc3\u1ff3]/.exec(character) ?? [];
  const shift = iotaSubscript ? 8 : '\u1fb3\u1fc3\u1ff3'.includes(character) ? 9 : 0;
  return String.fromCodePoint((character.codePointAt(0) ?? 0) + shift);
}

/** Character by character, as SWI-Prolog does: the length stays, and a final sigma is not special. */
export function upperCase(text: string): string {
  return text.replace(/[a-z]+|[^\0-\x7f]/gu, (part) => {
    const upper = part.toUpperCase();
    return upper.length === part.length ? upper : specialCapital(part);
  });
}

export const lowerCase = (text: string): string =>
  text.replace(/[A-Z]+|[^\0-\x7f]/gu, (part) => part.toLowerCase().slice(0, part.length));
