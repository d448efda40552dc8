// Letter case as Java's regular expressions ignore it: in ASCII alone, or in all of Unicode.

const LAST_WITH_CASE = 0x1e943;
const LAST_ASCII = 0x7f;

const simple = (character: string, changed: string): string => ([...changed].length === 1 ? changed : character);
const upper = (character: string): string => simple(character, character.toUpperCase());

/** The same for two characters that differ only in case. */
export function folded(character: string, inUnicode: boolean): string {
  if (!inUnicode) return character <= 'Z' ? character.toLowerCase() : character;
  return String.fromCodePoint(upper(character).toLowerCase().codePointAt(0) as number);
}

interface Letter {
  readonly code: number;
  readonly capital: number;
  readonly fold: number;
}

const letters = new Map<boolean, Letter[]>();

function lettersIn(inUnicode: boolean): Letter[] {
  let found = letters.get(inUnicode);
  if (found) return found;
  letters.set(inUnicode, (found = []));
  for (let code = 0; code <= (inUnicode ? LAST_WITH_CASE : LAST_ASCII); code++) {
    const character = String.fromCodePoint(code);
    if (!/\p{Changes_When_Casemapped}/u.test(character)) continue;
    const [capital, fold] = [upper(character), folded(character, inUnicode)].map((each) => each.codePointAt(0));
    found.push({ code, capital: capital as number, fold: fold as number });
  }
  return found;
}

/** The codes of the letters that a range takes once case is ignored. */
export function sameInAnyCase(first: number, last: number, inUnicode: boolean): number[] {
  const own = first === last && folded(String.fromCodePoint(first), inUnicode).codePointAt(0);
  const isIn = (code: number): boolean => code >= first && code <= last;
  return lettersIn(inUnicode)
    .filter(({ code, capital, fold }) => !isIn(code) && (isIn(capital) || isIn(fold) || fold === own))
    .map(({ code }) => code);
}
