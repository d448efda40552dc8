// A regular expression in JavaScript's syntax, as numbered states. prolog/engine/swi/regex.pl runs the same states,
// but for those of the extended syntax: an atomic group `(?>a)`, and a back-reference in any case, `(?i:\1)` or `(?iu:\1)`.
import { inputError } from '../errors.js';
import type { Span } from '../source.js';

/** Inside a look-behind, the text is read with a `step` of -1. */
type Step = 1 | -1;

export type State =
  | { readonly kind: 'match' }
  /** `set` is an index in `Automaton.sets`. */
  | { readonly kind: 'character'; readonly set: number; readonly step: Step; readonly next: number }
  | { readonly kind: 'either'; readonly first: number; readonly next: number }
  | { readonly kind: 'start' | 'end'; readonly next: number }
  | { readonly kind: 'look' | 'lookNot' | 'atomic'; readonly first: number; readonly next: number }
  | { readonly kind: 'open' | 'close'; readonly group: number; readonly next: number }
  /** `cases` are the flags of Java under which letter case is ignored. */
  | {
      readonly kind: 'again';
      readonly group: number;
      readonly cases: string;
      readonly step: Step;
      readonly next: number;
    };

export interface Automaton {
  readonly states: readonly State[];
  readonly first: number;
  /** Expressions that each match one character. */
  readonly sets: readonly string[];
  readonly groupCount: number;
  /** The groups that a back-reference names. */
  readonly recalled: readonly number[];
  /** Whether a match may leave this group without a text. */
  maySkip(group: number): boolean;
  /** At most how many ways plain backtracking tries, from one position of a text of this length. */
  ways(length: number): number;
}

/** A piece of the expression. It adds its states before `next`, and gives the first of them. */
interface Part {
  build(next: number, step: Step): number;
  ways(length: number): number;
}

const MAX_STATES = 20_000;
const MAX_NESTING = 200;
const ASCII_BOUNDARY = '(?<=\\w)(?!\\w)|(?<!\\w)(?=\\w))';
const oneCharacter = /\[(?:\\.|[^\]\\])*\]|\\(?:[pPu]\{[^}]*\}|u[dD][89abAB]..\\u[dD][c-fC-F]..|u.{4}|x..|c.|.)|./suy;

const simple = (build: Part['build']): Part => ({ build, ways: () => 1 });

class Builder {
  readonly states: State[] = [{ kind: 'match' }];
  readonly sets: string[] = [];
  readonly recalled = new Set<number>();
  readonly groupNames: (string | undefined)[] = [];
  private size = 0;
  private depth = 0;

  constructor(
    private rest: string,
    private readonly at: Span | undefined,
  ) {}

  private take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = 0;
    const found = pattern.exec(this.rest) ?? undefined;
    this.rest = this.rest.slice(found?.[0].length ?? 0);
    return found;
  }

  private grow(): void {
    if (++this.size > MAX_STATES || this.depth > MAX_NESTING)
      throw inputError('this regular expression is too large', 'Use + or * for a long repeat, or split it.', this.at);
  }

  private add(state: State): number {
    this.grow();
    return this.states.push(state) - 1;
  }

  /** Up to and with the closing bracket. */
  private alternatives(): Part {
    this.depth++;
    this.grow();
    const parts = [this.sequence()];
    while (this.take(/\|/y)) parts.push(this.sequence());
    this.take(/\)/y);
    this.depth--;
    return {
      build: (next, step) =>
        parts
          .map((part) => part.build(next, step))
          .reduceRight((later, first) => this.add({ kind: 'either', first, next: later })),
      ways: (length) => parts.reduce((sum, part) => sum + part.ways(length), 0),
    };
  }

  private sequence(): Part {
    const parts: Part[] = [];
    while (/^[^|)]/.test(this.rest)) parts.push(this.repeated(this.atom()));
    return {
      build: (next, step) =>
        (step > 0 ? parts.toReversed() : parts).reduce((later, part) => part.build(later, step), next),
      ways: (length) => parts.reduce((product, part) => product * part.ways(length), 1),
    };
  }

  private repeated(part: Part): Part {
    const [written, sign, from, comma, to, lazy] = this.take(/(?:([*+?])|\{(\d+)(,?)(\d*)\})(\??)/y) ?? [];
    if (!written) return part;
    const least = sign ? Number(sign === '+') : Number(from);
    const most = sign === '?' ? 1 : sign || (comma && !to) ? Infinity : Number(to || from);
    const choice = (more: number, done: number): State =>
      lazy ? { kind: 'either', first: done, next: more } : { kind: 'either', first: more, next: done };
    const build: Part['build'] = (next, step) => {
      let first = next;
      if (most === Infinity) {
        first = this.add({ kind: 'match' });
        this.states[first] = choice(part.build(first, step), next);
      } else for (let count = least; count < most; count++) first = this.add(choice(part.build(first, step), next));
      for (let count = 0; count < least; count++, this.grow()) first = part.build(first, step);
      return first;
    };
    const ways = (length: number): number => {
      const rounds = Math.min(most, least + length);
      return (rounds - least + 1) * part.ways(length) ** rounds;
    };
    return { build, ways };
  }

  private atom(): Part {
    let found;
    if ((found = this.take(/[$^]/y))) {
      const kind = found[0] === '^' ? 'start' : 'end';
      return simple((next) => this.add({ kind, next }));
    }
    if ((found = this.take(/\\[bB]/y))) {
      this.rest = ASCII_BOUNDARY + this.rest;
      return this.look(found[0] === '\\b' ? 'look' : 'lookNot', 1);
    }
    if ((found = this.take(/\(\?(<?)([=!])/y)))
      return this.look(found[2] === '=' ? 'look' : 'lookNot', found[1] ? -1 : 1);
    if (this.take(/\(\?>/y)) {
      const part = this.alternatives();
      return { ...part, build: (next, step) => this.add({ kind: 'atomic', first: part.build(0, step), next }) };
    }
    if ((found = this.take(/\(\?(iu?):\\(\d+)\)/y))) return this.backReference(found[2], undefined, found[1]);
    if (this.take(/\(\?:/y)) return this.alternatives();
    if ((found = this.take(/\((?:\?<([^>]*)>)?/y))) return this.group(this.groupNames.push(found[1]));
    if ((found = this.take(/\\(?:([1-9]\d*)|k<([^>]*)>)/y))) return this.backReference(found[1], found[2]);
    const written = this.take(oneCharacter)?.[0] ?? '';
    const set = this.sets.includes(written) ? this.sets.indexOf(written) : this.sets.push(written) - 1;
    return simple((next, step) => this.add({ kind: 'character', set, step, next }));
  }

  private look(kind: 'look' | 'lookNot', step: Step): Part {
    const part = this.alternatives();
    return { ...part, build: (next) => this.add({ kind, first: part.build(0, step), next }) };
  }

  group(group: number): Part {
    const part = this.alternatives();
    const build: Part['build'] = (next, step) =>
      this.add({ kind: 'open', group, next: part.build(this.add({ kind: 'close', group, next }), step) });
    return { ...part, build };
  }

  private backReference(number: string | undefined, name: string | undefined, cases = ''): Part {
    return simple((next, step) => {
      const group = number ? Number(number) : this.groupNames.indexOf(name) + 1;
      this.recalled.add(group);
      return this.add({ kind: 'again', group, cases, step, next });
    });
  }
}

/** `source` is valid under the flag `u`, but for the extended syntax. */
export function automatonOf(source: string, at: Span | undefined): Automaton {
  const builder = new Builder(source, at);
  const whole = builder.group(0);
  const first = whole.build(0, 1);
  const { states, sets, groupNames, recalled } = builder;
  return {
    states,
    first,
    sets,
    groupCount: groupNames.length,
    recalled: [...recalled],
    maySkip(group) {
      const reached = new Set([first]);
      for (const number of reached) {
        const state = states[number] as State;
        if (state.kind === 'match') return true;
        if (state.kind === 'either') reached.add(state.first);
        if (state.kind !== 'close' || state.group !== group) reached.add(state.next);
      }
      return false;
    },
    ways: (length) => whole.ways(length),
  };
}
