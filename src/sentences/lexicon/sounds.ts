// The `sounds` block of a lexicon: classes of letters, and the changes that an affix undergoes or causes.
import { inputError } from '../../text/errors.js';
import type { Span } from '../../text/source.js';
import { didYouMean } from '../../text/wording.js';

export interface Item extends Span {
  readonly text: string;
}

interface Change {
  /** Sticky. It matches the letters that change, in their surroundings. */
  readonly pattern: RegExp;
  readonly results: ReadonlyMap<string, string>;
  /** Only a change that mentions the boundary touches the stem. */
  readonly touchesStem: boolean;
}

/** Where an affix joins. No word has this character. */
const BOUNDARY = '\ue000';
const EXAMPLE = 'Write a class as Back = a o u, and a change as A > a / Back C* _, with spaces between the parts.';

const isArrow = ({ text }: Item): boolean => ['>', '->', '→'].includes(text);
const escaped = (letters: string): string => letters.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
export const anyOf = (members: readonly string[]): string =>
  `(?:${members
    .toSorted((one, other) => other.length - one.length)
    .map(escaped)
    .join('|')})`;

export class Sounds {
  /** How many letters at the end of a stem one suffix may change. */
  reach = 0;
  private readonly classes = new Map<string, readonly string[]>();
  private readonly changes: Change[] = [];

  get isEmpty(): boolean {
    return this.changes.length === 0;
  }

  static isClass(line: readonly Item[]): boolean {
    return line[1]?.text === '=';
  }

  addClass([name, , ...members]: readonly [Item, ...Item[]]): void {
    if (!/^\p{Lu}[\p{L}\p{N}]*$/u.test(name.text))
      throw inputError(`${name.text} cannot name a class`, 'Begin the name with a capital.', name);
    if (this.classes.has(name.text)) throw inputError(`the class ${name.text} is defined twice`, 'Rename one.', name);
    if (members.length === 0) throw inputError(`the class ${name.text} is empty`, EXAMPLE, name);
    const listed = members.flatMap((member) => this.membersOf({ ...member, text: member.text.replace(/,$/, '') }));
    this.classes.set(name.text, listed);
  }

  addChange(line: readonly [Item, ...Item[]]): void {
    const [old, arrow, changed, slash, ...context] = line;
    if (!arrow || !isArrow(arrow) || !changed) throw inputError('this is no class and no change', EXAMPLE, old);
    if (slash && slash.text !== '/') throw inputError(`expected /, but found ${slash.text}`, EXAMPLE, slash);
    const gap = context.findIndex(({ text }) => /^_+$/.test(text));
    if (slash && gap < 0) throw inputError('no _ shows where the change happens', EXAMPLE, slash);
    const [before, after] = [context.slice(0, Math.max(gap, 0)), context.slice(gap + 1)];
    const [olds, news] = [this.membersOf(old), this.membersOf(changed)];
    if (news.length > 1 && news.length !== olds.length) {
      const message = `${changed.text} has ${news.length} members, but ${old.text} has ${olds.length}`;
      throw inputError(message, 'They are paired in order, so list as many in each.', changed);
    }
    const parts = (items: readonly Item[], edge: string): string =>
      items.map((item) => this.partOf(item, edge)).join('');
    const isBoundary = ({ text }: Item): boolean => text === '+';
    this.changes.push({
      pattern: new RegExp(`(?<=${parts(before, '^')})${anyOf(olds)}(?=${parts(after, '$')})`, 'uy'),
      results: new Map(olds.map((letters, index) => [letters, news[index] ?? (news[0] as string)])),
      touchesStem: context.some(isBoundary),
    });
    const longest = Math.max(...olds.map(({ length }) => length));
    if (context.some(isBoundary) && !before.some(isBoundary))
      this.reach = Math.max(this.reach, after.findIndex(isBoundary) === 0 ? longest : Infinity);
  }

  /** From left to right, the first change that fits a place is made. So it sees what has changed before it. */
  joined(prefix: string, stem: string, suffix: string): string {
    if (this.isEmpty) return prefix + stem + suffix;
    const ending = suffix && BOUNDARY + suffix;
    let [done, rest] = ['', (prefix && prefix + BOUNDARY) + stem + ending];
    const afterPrefix = rest.length - prefix.length;
    for (let mayInsert = true; ;) {
      const inStem = rest.length <= afterPrefix && rest.length >= ending.length;
      const [old, changed]: [string, string] = this.changeAt(done, rest, inStem, mayInsert) ?? [
        rest.charAt(0),
        rest.charAt(0),
      ];
      if (old === '' && changed === '') return done.replaceAll(BOUNDARY, '');
      [done, rest, mayInsert] = [done + changed, rest.slice(old.length), old !== ''];
    }
  }

  private changeAt(done: string, rest: string, inStem: boolean, mayInsert: boolean): [string, string] | undefined {
    for (const { pattern, results, touchesStem } of this.changes) {
      if (inStem && !touchesStem) continue;
      pattern.lastIndex = done.length;
      const old = pattern.exec(done + rest)?.[0];
      const changed = old === undefined ? undefined : results.get(old);
      if (changed !== undefined && (old !== '' || (mayInsert && changed !== ''))) return [old as string, changed];
    }
    return undefined;
  }

  private membersOf(item: Item): readonly string[] {
    const { text } = item;
    const members = this.classes.get(text);
    if (members || text === '0' || text === '∅') return members ?? [''];
    if (/[_+#/*]/.test(text)) throw inputError(`${text} is not a letter or a class`, EXAMPLE, item);
    if (!/^\p{Lu}\p{Ll}/u.test(text)) return [text];
    const hint = didYouMean(text, this.classes.keys()) ?? `Define it first, as in: ${text} = a e i`;
    throw inputError(`the class ${text} is not defined`, hint, item);
  }

  /** A boundary that is not mentioned does not count. A name's capital belongs to the classes of its small letter. */
  private partOf(item: Item, edge: string): string {
    if (item.text === '+') return BOUNDARY;
    if (item.text === '#') return edge;
    const [, optional, text = optional ?? '', star = ''] = /^(?:\((.+)\)|(.+?)(\*?))$/.exec(item.text) ?? [];
    const members = this.membersOf({ ...item, text });
    const capitals = anyOf(members.map((member) => member.toUpperCase()));
    const repeat = optional === undefined ? star : '?';
    return `(?:${BOUNDARY}?(?:${anyOf(members)}|^${capitals})${BOUNDARY}?)${repeat}`;
  }
}
