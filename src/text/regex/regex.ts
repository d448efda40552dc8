// A regular expression that cannot run for ever: it backtracks, but never tries a choice twice at one position.
//
// As in Java, a group keeps its text from an earlier round of a loop, and a back-reference to an unset group fails.
import { XbarError, inputError } from '../errors.js';
import type { Span } from '../source.js';
import { type Automaton, type State, automatonOf } from './automaton.js';
import { folded } from './cases.js';

/** For each group: where it was last opened, and the two ends of its text. */
type Marks = readonly (number | undefined)[];
type Spend = (work: number) => void;

/** JavaScript's own matcher is quicker, so it gets the texts on which it has at most this many ways to try. */
const FEW_WAYS = 100_000;
const LENGTHS = [4096, 256, 64, 32, 16, 8];
/** Only back-references, or a text of many thousand characters, need so many. */
const MAX_WORK = 5_000_000;
const WORK_OF_MARKS = 5;

class Attempt {
  private readonly characters: readonly string[];
  private work = 0;

  constructor(
    private readonly regex: Regex,
    text: string,
    private readonly spend?: Spend,
  ) {
    this.characters = [...text];
  }

  anywhere(start = 0): Marks | undefined {
    const tried = new Set<number | string>();
    for (let position = start; position <= this.characters.length; position++) {
      const found = this.from(this.regex.automaton.first, position, [], tried);
      if (found) return found[1];
    }
    return undefined;
  }

  textOf(group: number, marks: Marks): string[] | undefined {
    const [from, to] = [marks[3 * group + 1], marks[3 * group + 2]];
    return from === undefined ? undefined : this.characters.slice(from, to);
  }

  offsetOf(position: number): number {
    return this.characters.slice(0, position).join('').length;
  }

  private count(work: number): void {
    this.spend?.(work);
    if ((this.work += work) <= MAX_WORK) return;
    throw new XbarError(
      'limit',
      `a regular expression is too much work on a text of ${this.characters.length} characters`,
      'Use fewer back-references, or anchor it with ^.',
    );
  }

  private from(first: number, start: number, given: Marks, tried: Set<number | string>): [number, Marks] | undefined {
    const { states, recalled } = this.regex.automaton;
    const waiting: [number, number, Marks][] = [[first, start, given]];
    for (let way = waiting.pop(); way; way = waiting.pop()) {
      const [number, position, marks] = way;
      const state = states[number] as State;
      this.count(1 + WORK_OF_MARKS * recalled.length);
      if (state.kind === 'match') return [position, marks];
      if (state.kind === 'either') {
        const here = position * states.length + number;
        const key = recalled.length > 0 ? [here, recalled.map((n) => marks.slice(3 * n, 3 * n + 3))].join() : here;
        if (!tried.has(key)) waiting.push([state.next, position, marks], [state.first, position, marks]);
        tried.add(key);
      } else {
        const after = this.passed(state, position, marks);
        if (after) waiting.push([state.next, ...after]);
      }
    }
    return undefined;
  }

  private passed(state: State, position: number, marks: Marks): [number, Marks] | false | undefined {
    const { characters, regex } = this;
    switch (state.kind) {
      case 'character': {
        const character = characters[state.step > 0 ? position : position - 1];
        return character !== undefined && regex.sets[state.set]?.test(character) && [position + state.step, marks];
      }
      case 'start':
      case 'end':
        return position === (state.kind === 'start' ? 0 : characters.length) && [position, marks];
      case 'look':
      case 'lookNot': {
        const found = this.from(state.first, position, marks, new Set());
        return state.kind === 'look' ? found && [position, found[1]] : !found && [position, marks];
      }
      case 'atomic':
        return this.from(state.first, position, marks, new Set());
      case 'open':
      case 'close': {
        const [changed, slot] = [[...marks], 3 * state.group];
        const opened = marks[slot] ?? position;
        changed[slot] = position;
        if (state.kind === 'close')
          changed.splice(slot, 3, undefined, Math.min(opened, position), Math.max(opened, position));
        return [position, changed];
      }
      case 'again': {
        const text = this.textOf(state.group, marks);
        if (!text) return false;
        this.count(text.length);
        const from = state.step > 0 ? position : position - text.length;
        const key = (character = ''): string =>
          state.cases && character ? folded(character, state.cases === 'iu') : character;
        return (
          text.every((each, index) => key(each) === key(characters[from + index])) && [
            position + state.step * text.length,
            marks,
          ]
        );
      }
      default:
        return false;
    }
  }
}

export class Regex {
  readonly automaton: Automaton;
  /** Each matches a character of one of the automaton's sets. */
  readonly sets: readonly RegExp[];
  private readonly native: RegExp;
  private readonly longestForNative: number;

  /** `source` has JavaScript's syntax under the flags `s` and `u`. Messages point `at` where it was written. */
  constructor(source: string, ignoresCase: boolean, at?: Span, syntax?: 'extended') {
    const flags = ignoresCase ? 'isu' : 'su';
    const plain = syntax ? source.replace(/\(\?(?:>|iu?:)/g, '(?:') : source;
    try {
      this.native = new RegExp(plain, flags);
    } catch (error) {
      const reason = (error as Error).message.split(': ').at(-1)?.toLowerCase();
      const hint = 'Put \\ before a sign that stands for itself, as in /^\\*T\\*/.';
      throw inputError(`this regular expression is not valid: ${reason}`, hint, at);
    }
    const automaton = (this.automaton = automatonOf(source, at));
    if (ignoresCase && automaton.recalled.length > 0)
      throw inputError('a back-reference cannot ignore letter case', 'Leave out the flag i.', at);
    this.sets = automaton.sets.map((set) => new RegExp(set, flags));
    const lengths = automaton.recalled.length > 0 || plain !== source ? [] : LENGTHS;
    this.longestForNative = lengths.find((length) => length * automaton.ways(length) <= FEW_WAYS) ?? -1;
  }

  /** Whether it matches anywhere in the text. `spend` is told of the work, and may throw. */
  test(text: string, spend?: Spend): boolean {
    if (text.length <= this.longestForNative) return this.native.test(text);
    return new Attempt(this, text, spend).anywhere() !== undefined;
  }

  /** Each match in turn, with offsets in UTF-16 units. `groups[0]` is the whole. */
  *matchesIn(text: string): Generator<{ start: number; end: number; groups: (string | undefined)[] }> {
    const attempt = new Attempt(this, text);
    for (let marks = attempt.anywhere(); marks;) {
      const [found, from, to] = [marks, marks[1] as number, marks[2] as number];
      const groups = Array.from({ length: this.automaton.groupCount + 1 }, (_, n) =>
        attempt.textOf(n, found)?.join(''),
      );
      yield { start: attempt.offsetOf(from), end: attempt.offsetOf(to), groups };
      marks = attempt.anywhere(Math.max(to, from + 1));
    }
  }

  /** The text of a group, or with 0 the whole, in the first match. */
  group(number: number, text: string): string | undefined {
    const attempt = new Attempt(this, text);
    const marks = attempt.anywhere();
    return marks && attempt.textOf(number, marks)?.join('');
  }
}
