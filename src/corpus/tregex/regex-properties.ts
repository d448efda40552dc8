// Java's named classes. Each is given as what stands between the brackets of a class in JavaScript.

type Flags = ReadonlySet<string>;
type Table = Readonly<Record<string, string>>;

const CASED = '\\p{Lowercase}\\p{Uppercase}\\p{Lt}';
const GRAPHIC = '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}\\p{Co}';

/** For ASCII, and under the flag U. */
const posix: Readonly<Record<string, readonly [string, string]>> = {
  Lower: ['a-z', '\\p{Lowercase}'],
  Upper: ['A-Z', '\\p{Uppercase}'],
  Alpha: ['a-zA-Z', '\\p{Alphabetic}'],
  Digit: ['0-9', '\\p{Nd}'],
  Alnum: ['a-zA-Z0-9', '\\p{Alphabetic}\\p{Nd}'],
  Punct: ['!-\\/:-@\\[-`\\{-~', '\\p{P}'],
  Graph: ['!-~', GRAPHIC],
  Print: [' -~', `${GRAPHIC}\\p{Zs}`],
  Blank: ['\\t ', '\\t\\p{Zs}'],
  Cntrl: ['\\x00-\\x1f\\x7f', '\\p{Cc}'],
  XDigit: ['0-9a-fA-F', '\\p{Nd}\\p{Hex_Digit}'],
  Space: ['\\t-\\r ', '\\p{White_Space}'],
  ASCII: ['\\x00-\\x7f', '\\x00-\\x7f'],
  Word: ['\\w', '\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}'],
};

/** After `Is` or `java`, in lower case and without underscores. */
const properties: Table = {
  ...Object.fromEntries(Object.entries(posix).map(([name, [, members]]) => [name.toLowerCase(), members])),
  alphabetic: '\\p{Alphabetic}',
  assigned: '\\p{Assigned}',
  control: '\\p{Cc}',
  defined: '\\p{Assigned}',
  hexdigit: '\\p{Nd}\\p{Hex_Digit}',
  ideographic: '\\p{Ideographic}',
  isocontrol: '\\p{Cc}',
  letter: '\\p{L}',
  letterordigit: '\\p{L}\\p{Nd}',
  lowercase: '\\p{Lowercase}',
  punctuation: '\\p{P}',
  spacechar: '\\p{Z}',
  titlecase: '\\p{Lt}',
  uppercase: '\\p{Uppercase}',
  whitespace: '\\p{White_Space}',
};

/** JavaScript has no blocks. These are Unicode's for the scripts of most treebanks. */
const blocks: Table = {
  basiclatin: '0000-007f',
  latin1supplement: '0080-00ff',
  latinextendeda: '0100-017f',
  latinextendedb: '0180-024f',
  ipaextensions: '0250-02af',
  combiningdiacriticalmarks: '0300-036f',
  greek: '0370-03ff',
  greekandcoptic: '0370-03ff',
  cyrillic: '0400-04ff',
  armenian: '0530-058f',
  hebrew: '0590-05ff',
  arabic: '0600-06ff',
  devanagari: '0900-097f',
  bengali: '0980-09ff',
  tamil: '0b80-0bff',
  thai: '0e00-0e7f',
  tibetan: '0f00-0fff',
  georgian: '10a0-10ff',
  hanguljamo: '1100-11ff',
  latinextendedadditional: '1e00-1eff',
  greekextended: '1f00-1fff',
  generalpunctuation: '2000-206f',
  currencysymbols: '20a0-20cf',
  cjksymbolsandpunctuation: '3000-303f',
  hiragana: '3040-309f',
  katakana: '30a0-30ff',
  cjkunifiedideographsextensiona: '3400-4dbf',
  cjkunifiedideographs: '4e00-9fff',
  hangulsyllables: 'ac00-d7af',
  cjkcompatibilityideographs: 'f900-faff',
  halfwidthandfullwidthforms: 'ff00-ffef',
};

function lookUp(table: Table, name: string): string | undefined {
  const key = name.toLowerCase().replace(/[-_ ]/g, '');
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

function ifKnown(property: string): string | undefined {
  try {
    return new RegExp(`\\p{${property}}`, 'u').source;
  } catch {
    return undefined;
  }
}

const posixClass = (name: string, flags: Flags): string | undefined =>
  Object.hasOwn(posix, name) ? posix[name]?.[Number(flags.has('U'))] : undefined;
const category = (name: string): string | undefined =>
  name === 'LD' ? properties.letterordigit : /^\w\w?$/.test(name) ? ifKnown(`gc=${name}`) : undefined;
const script = (name: string): string | undefined =>
  ifKnown(`sc=${name.toLowerCase().replace(/(?<=^|_)./g, (first) => first.toUpperCase())}`);

/** `\d`, `\w`, `\s`, `\h` or `\v`. */
export function escapedClass(letter: string, flags: Flags): string | undefined {
  if (letter === 'h') return '\\t\\u180e\\p{Zs}';
  if (letter === 'v') return '\\n-\\r\\x85\\u2028\\u2029';
  return posixClass(letter === 'd' ? 'Digit' : letter === 'w' ? 'Word' : 'Space', flags);
}

function asWritten(name: string, flags: Flags): string | undefined {
  let rest;
  if ((rest = /^(?:In|(?:blk|block)=)(.+)/.exec(name)?.[1])) return lookUp(blocks, rest)?.replace(/\w+/g, '\\u$&');
  if ((rest = /^(?:sc|script)=(.+)/i.exec(name)?.[1])) return script(rest);
  if ((rest = /^(?:gc|general_category)=(\w\w?)$/i.exec(name)?.[1])) return category(rest);
  if ((rest = /^Is(.+)/.exec(name)?.[1])) return lookUp(properties, rest) ?? category(rest) ?? script(rest);
  if ((rest = /^java(.+)/.exec(name)?.[1])) return lookUp(properties, rest);
  return posixClass(name, flags) ?? (name.includes('=') ? ifKnown(name) : category(name));
}

/** What `\p{name}` takes. Under the flag i, a class of one case takes all. */
export function propertyClass(name: string, flags: Flags): string | undefined {
  const members = asWritten(name, flags);
  if (members === undefined || !flags.has('i')) return members;
  if (/^(?:a-z|A-Z)$/.test(members)) return 'a-zA-Z';
  if (/^\\p\{gc=L[lut]\}$/.test(members)) return '\\p{LC}';
  return /^\\p\{(?:Lowercase|Uppercase|Lt)\}$/.test(members) ? CASED : members;
}
