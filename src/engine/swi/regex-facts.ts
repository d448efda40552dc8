// The regular expressions of a rule set, as the facts that prolog/engine/swi/regex.pl runs. It needs no library, and
// no tables of Unicode: each set of characters is written out as ranges.
import type { State } from '../../text/regex/automaton.js';
import { literalRegex } from '../../text/regex/literal.js';
import { type Clause, TRUE, type Term, atom, integer, partsOf, term } from '../term.js';

const BLOCK = 0x400;
let blocks: string[] | undefined;

/** Every character. In blocks of this size, no two surrogates make a pair. */
function allCharacters(): string[] {
  return (blocks ??= Array.from({ length: 0x110000 / BLOCK }, (_, block) =>
    String.fromCodePoint(...Array.from({ length: BLOCK }, (_, offset) => block * BLOCK + offset)),
  ));
}

/** The codes at which the set starts and stops, in turn. */
function boundsOf({ source, flags }: RegExp): Term {
  const runs = new RegExp(`${source}+`, `${flags}g`);
  const bounds: number[] = [];
  for (const block of allCharacters())
    for (const [run] of block.matchAll(runs)) {
      const first = run.codePointAt(0) ?? 0;
      if (bounds.at(-1) === first) bounds.pop();
      else bounds.push(first);
      bounds.push(first + (first > 0xffff ? run.length / 2 : run.length));
    }
  return term('bounds', 0, ...bounds.map(integer));
}

function stateTerm(state: State, recalled: readonly number[]): Term {
  if (state.kind === 'match') return atom('match');
  if (state.kind === 'character') return term('character', state.set, state.step, state.next);
  if (state.kind === 'again') return term('again', state.group, state.step, state.next);
  if ('first' in state) return term(state.kind === 'lookNot' ? 'look_not' : state.kind, state.first, state.next);
  if (!('group' in state)) return term(state.kind, state.next);
  return recalled.includes(state.group) ? term(state.kind, state.group, state.next) : term('skip', state.next);
}

function factsOf(written: string): Clause[] {
  const { automaton, sets } = literalRegex(written);
  return [
    term('regex_first', written, automaton.first),
    ...automaton.states.map((state, number) =>
      term('regex_state', written, number, stateTerm(state, automaton.recalled)),
    ),
    ...sets.map((set, number) => term('regex_set', written, number, boundsOf(set))),
  ].map((head) => ({ head, body: TRUE }));
}

export function regexFacts(clauses: readonly Clause[]): Clause[] {
  const written = new Set<string>();
  for (const { body } of clauses)
    for (const part of partsOf(body)) {
      const [first] = part.type === 'compound' && part.name === 'regex_matches' ? part.args : [];
      if (first?.type === 'atom' && /^\/.+\/i?$/.test(first.name)) written.add(first.name);
    }
  return [...written].flatMap(factsOf);
}
