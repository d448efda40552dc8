// Finds the grammar among the clauses of the `.pl` files: its phrases, and its words.
import {
  type Callable,
  type Clause,
  type Term,
  argumentsOf,
  indicatorOf,
  isCallable,
  numberText,
  operandsOf,
  partsOf,
  variablesOf,
} from '../../engine/term.js';
import type { Helpers } from '../../rules/language/helpers/helpers.js';

const control = /^(?:,|;|->|\*->)\/2$|^(?:\\\+|not|once)\/1$/;
/** The older ways to take a word: `'C'(S0, Word, S)`. */
const connects = /^(?:C|c|connects?|terminal)\/3$/;
const printsText = /^(?:write\w*|print\w*|format|display|put\w*)$/;
const takesWordsApart = /^(?:name|sub_(?:atom|string)|(?:atom|string|char|upcase|downcase)_\w+|atomic_list_concat)$/;
const onlyTests = /^(?:\\?==?|atom|atomic|nonvar|ground|@[<>]=?)$/;

export const isControl = (goal: Callable): boolean => control.test(indicatorOf(goal));

function goalsOf(body: Term): Callable[] {
  const goals: Callable[] = [];
  const waiting = [body];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if (!isCallable(next)) continue;
    if (isControl(next)) waiting.push(...argumentsOf(next).toReversed());
    else goals.push(next);
  }
  return goals;
}

/** How the words of a sentence pass through a clause, from its last argument but one. */
export interface Passage {
  readonly calls: ReadonlySet<Term>;
  readonly terminals: readonly Term[];
  /** Whether what is left of them reaches the last argument. */
  readonly isThrough: boolean;
}

function passageOf({ head, body }: Clause, isPhrase: (indicator: string) => boolean): Passage {
  const [calls, terminals, lists] = [new Set<Term>(), [] as Term[], new Set<string>()];
  const restOf = (words: Term | undefined): string | undefined => {
    const rest = words?.type === 'list' ? words.tail : words;
    return rest?.type === 'variable' && rest.name !== '_' ? rest.name : undefined;
  };
  const isReached = (words: Term | undefined): boolean => lists.has(restOf(words) ?? '');
  const reach = (words: Term | undefined): void => {
    if (words?.type === 'list') for (const item of words.items) terminals.push(item);
    lists.add(restOf(words) ?? '_');
  };
  reach(argumentsOf(head).at(-2));
  for (const goal of goalsOf(body)) {
    const args = argumentsOf(goal);
    const [before, after] = args.slice(-2);
    if (operandsOf(goal, '=')) {
      if (isReached(before) || isReached(after)) args.forEach(reach);
    } else if (connects.test(indicatorOf(goal)) && isReached(args[0]) && !isReached(before)) {
      terminals.push(before as Term);
      reach(after);
    } else if (goal.name === 'append' && args.length === 3 && isReached(after)) {
      if (args[0]?.type === 'list') terminals.push(...args[0].items);
      reach(before);
    } else if (after && isReached(before) && (isPhrase(indicatorOf(goal)) || /^(?:call|phrase|:)$/.test(goal.name))) {
      if (isPhrase(indicatorOf(goal))) calls.add(goal);
      reach(after);
    }
  }
  return { calls, terminals, isThrough: isReached(argumentsOf(head).at(-1)) };
}

export function textOf(word: Term): string | undefined {
  if (word.type === 'number') return word.digits ?? numberText(word.value, word.float);
  return word.type === 'atom' ? word.name : undefined;
}

/** A number that a string or `0'c` stands for. */
const isCode = (word: Term): boolean =>
  word.type === 'number' && (!word.at || word.at.line.text.startsWith("0'", word.at.start));

export const phraseIndicator = (nonterminal: Callable): string =>
  `${nonterminal.name}/${argumentsOf(nonterminal).length + 2}`;

/** The words of the phrases that a start symbol can reach. */
export interface Vocabulary {
  /** The words that the rules spell out. */
  readonly terminals: ReadonlySet<string>;
  /** Those, and any other name that a clause holds: it may be a word of a lexicon. */
  readonly names: ReadonlySet<string>;
  /** Whether a word that is none of these can be told to have no place in any sentence. */
  readonly isClosed: boolean;
  readonly takesNumbers: boolean;
  readonly takesCodes: boolean;
  readonly takesWords: boolean;
}

export class Dcg {
  readonly clausesOf = new Map<string, Clause[]>();
  /** As `name/arity`: the nonterminals, and the plain predicates that take words off a list as they do. */
  readonly phrases: Set<string>;
  private readonly passages = new Map<Clause, Passage>();

  constructor(readonly helpers: Helpers) {
    for (const clause of helpers.clauses) {
      const indicator = indicatorOf(clause.head);
      if (!this.clausesOf.get(indicator)?.push(clause)) this.clausesOf.set(indicator, [clause]);
    }
    this.phrases = new Set(helpers.nonterminals.map(phraseIndicator));
    // Callers mostly stand above what they call, so going upwards takes few rounds.
    const plain = [...this.clausesOf].filter(([, [first]]) => first && argumentsOf(first.head).length >= 2).reverse();
    const isPhrase = (indicator: string): boolean => this.phrases.has(indicator) || helpers.dynamic.has(indicator);
    for (let count = -1; count < this.phrases.size;) {
      count = this.phrases.size;
      for (const [indicator, clauses] of plain)
        if (!this.phrases.has(indicator) && clauses.some((clause) => passageOf(clause, isPhrase).isThrough))
          this.phrases.add(indicator);
    }
    for (const indicator of this.phrases)
      for (const clause of this.clausesOf.get(indicator) ?? []) this.passages.set(clause, passageOf(clause, isPhrase));
  }

  /** Nothing for a clause that is no phrase's. */
  passage(clause: Clause): Passage | undefined {
    return this.passages.get(clause);
  }

  /** The clauses that a predicate may come to use, by any name that it mentions. */
  private reachedFrom(start: string): Clause[] {
    const byName = new Map<string, Clause[]>();
    for (const clause of this.helpers.clauses)
      if (!byName.get(clause.head.name)?.push(clause)) byName.set(clause.head.name, [clause]);
    const names = new Set([start]);
    for (const name of names)
      for (const { head, body } of byName.get(name) ?? [])
        for (const part of [...partsOf(head), ...partsOf(body)]) if (isCallable(part)) names.add(part.name);
    return [...names].flatMap((name) => byName.get(name) ?? []);
  }

  vocabulary(start: string): Vocabulary {
    const reached = this.reachedFrom(start);
    const terminals = reached.flatMap((clause) => this.passage(clause)?.terminals ?? []);
    const called = new Set(
      reached.flatMap(({ body }) =>
        goalsOf(body).flatMap((goal) => (this.clausesOf.has(indicatorOf(goal)) ? [] : goal.name)),
      ),
    );
    const data = [...this.helpers.clauses.flatMap(({ head, body }) => [head, ...goalsOf(body)]), ...this.helpers.goals]
      .filter((goal) => !isCallable(goal) || !printsText.test(goal.name))
      .flatMap((goal) => partsOf(goal).slice(1));
    const calls = (names: RegExp): boolean => [...called].some((name) => names.test(name));
    const hasWords = terminals.some((word) => word.type === 'atom');
    return {
      terminals: new Set(terminals.flatMap((word) => textOf(word) ?? [])),
      // A lexicon may hold a word as a functor: `lex(owl(X))`.
      names: new Set(
        data.flatMap((part) =>
          part.type === 'compound' ? (/^\p{L}/u.test(part.name) ? part.name : []) : (textOf(part) ?? []),
        ),
      ),
      isClosed: !calls(takesWordsApart) && !reached.some((clause) => this.takesAnyWord(clause)),
      takesNumbers: calls(/^(?:number|integer|float|is|between|=?<|>=?)$/),
      takesCodes: !hasWords && (terminals.some(isCode) || calls(/^code_type$/)),
      takesWords: terminals.length > 0,
    };
  }

  /** Whether a terminal is a variable that no lexicon is asked about. */
  private takesAnyWord(clause: Clause): boolean {
    const open = this.passage(clause)?.terminals.filter((word) => word.type === 'variable') ?? [];
    if (open.length === 0) return false;
    const isNegated = partsOf(clause.body).some((part) => isCallable(part) && /^(?:\\\+|not)$/.test(part.name));
    const asked = goalsOf(clause.body)
      .filter((goal) => !onlyTests.test(goal.name) && !printsText.test(goal.name) && !connects.test(indicatorOf(goal)))
      .flatMap((goal) => variablesOf(goal).map(({ name }) => name));
    return (
      !connects.test(indicatorOf(clause.head)) &&
      (isNegated || open.some(({ name }) => name === '_' || !asked.includes(name)))
    );
  }
}
