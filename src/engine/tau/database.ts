// The module database, on Tau: terms that backtracking leaves alone. prolog/engine/swi/database.pl describes it.
import { EFFORT_OF_STEP, copyOf, spend, unify, unifyBoth } from './bindings.js';
import type { Answers, Natives } from './native.js';
import { mayMatch } from './templates.js';
import { Num, Term, type Value, Var, argument, integer, integerOf, struct, textOf } from './terms.js';

interface Entry {
  readonly number: number;
  /** `Head - Body`. */
  readonly clause: Term;
  readonly predicate: Predicate;
  /** The moment at which it was erased. */
  erased: number;
}

/** Entries in order. A call holds on to the array that it began with, so nothing is ever taken out of one. */
class Chain {
  entries: Entry[] = [];
  /** All before this one are erased. */
  start = 0;
  private live = 0;

  add(entry: Entry, isFirst: boolean): void {
    this.live++;
    if (!isFirst) return void this.entries.push(entry);
    spend(this.entries.length >> 4);
    this.entries = [entry].concat(this.start > 0 ? this.entries.slice(this.start) : this.entries);
    this.start = 0;
  }

  /** Returns whether any entry is left. */
  noteErased(): boolean {
    this.live--;
    while ((this.entries[this.start]?.erased ?? Infinity) < Infinity) this.start++;
    if (this.entries.length > 2 * this.live + 8) {
      this.entries = this.entries.filter(({ erased }) => erased === Infinity);
      this.start = 0;
    }
    return this.live > 0;
  }
}

type Key = string | number | undefined;

function keyOf(value: Value | undefined): Key {
  return value instanceof Term ? value.id : value instanceof Num ? value.value : undefined;
}

/** The entries by one argument. It cannot be used while some entry has a variable there. */
type Index = Map<Key, Chain>;

class Predicate {
  readonly all = new Chain();
  /** By the number of the argument. Each is made when a call first needs it. */
  private readonly indices = new Map<number, Index>();

  add(entry: Entry, isFirst: boolean): void {
    this.all.add(entry, isFirst);
    for (const [position, index] of this.indices) Predicate.enter(index, position, entry, isFirst);
  }

  noteErased(entry: Entry): void {
    this.all.noteErased();
    for (const [position, index] of this.indices) {
      const key = Predicate.keyAt(entry, position);
      if (!index.get(key)?.noteErased()) index.delete(key);
    }
  }

  candidates({ args }: Term): Chain | undefined {
    for (let position = 0; position < args.length; position++) {
      const key = keyOf(args[position]);
      const index = key === undefined ? undefined : this.indexOn(position);
      if (index && !index.has(undefined)) return index.get(key);
    }
    return this.all;
  }

  private indexOn(position: number): Index {
    let index = this.indices.get(position);
    if (index) return index;
    this.indices.set(position, (index = new Map<Key, Chain>()));
    for (const entry of this.all.entries) if (entry.erased === Infinity) Predicate.enter(index, position, entry, false);
    return index;
  }

  private static keyAt({ clause }: Entry, position: number): Key {
    return keyOf((argument(clause, 0) as Term).args[position]);
  }

  private static enter(index: Index, position: number, entry: Entry, isFirst: boolean): void {
    const key = Predicate.keyAt(entry, position);
    if (!index.has(key)) index.set(key, new Chain());
    index.get(key)?.add(entry, isFirst);
  }
}

/** Equal for terms that differ only in their variables. The term holds no bound ones. */
function variantKey(root: Value): string {
  const variables = new Map<Var, number>();
  const waiting = [root];
  let key = '';
  for (let value = waiting.pop(); value; value = waiting.pop()) {
    spend(2);
    if (value instanceof Num) key += `${value.big ?? value.value}${value.isFloat ? 'f' : 'i'}`;
    else if (value instanceof Var) key += `${variables.get(value) ?? variables.set(value, variables.size).size - 1}v`;
    else {
      key += `${value.id.length}:${value.id}${value.args.length}(`;
      for (const each of value.args) waiting.push(each);
    }
  }
  return key;
}

function inSpace<Item>(spaces: Map<string, Map<string, Item>>, space: Value): Map<string, Item> {
  let items = spaces.get(textOf(space));
  if (!items) spaces.set(textOf(space), (items = new Map<string, Item>()));
  return items;
}

export function databaseModule(): Natives {
  const clauses = new Map<string, Map<string, Predicate>>();
  const values = new Map<string, Map<string, Value>>();
  const entries = new Map<number, Entry>();
  let clock = 0;
  const indicatorOf = ({ id, args }: Term): string => `${id}/${args.length}`;

  function* matching({ entries: all, start }: Chain, head: Value, body: Value, reference: Value): Answers {
    const [end, began] = [all.length, clock];
    const fitting = (from: number): number => {
      let at = from;
      for (; at < end; at++) {
        const { erased, clause } = all[at] as Entry;
        spend(1);
        if (erased > began && mayMatch(clause.args[0] as Term, head)) break;
      }
      return at;
    };
    for (let at = fitting(start); at < end;) {
      const { clause, number } = all[at] as Entry;
      at = fitting(at + 1);
      const copy = copyOf(clause);
      const answer = unifyBoth(head, argument(copy, 0), body, argument(copy, 1)) && unify(reference, integer(number));
      if (at === end) return answer;
      yield answer;
    }
    return false;
  }

  return {
    'db_add/4': (space, end, head, body) => {
      spend(EFFORT_OF_STEP);
      const [predicates, indicator] = [inSpace(clauses, space), indicatorOf(head as Term)];
      const predicate = predicates.get(indicator) ?? new Predicate();
      const entry = {
        number: ++clock,
        clause: copyOf(struct('-', head, body), false) as Term,
        predicate,
        erased: Infinity,
      };
      predicates.set(indicator, predicate);
      entries.set(entry.number, entry);
      predicate.add(entry, textOf(end) === 'first');
      return true;
    },
    'db_clause/4': (space, head, body, reference) => {
      const chain = inSpace(clauses, space)
        .get(indicatorOf(head as Term))
        ?.candidates(head as Term);
      return chain !== undefined && matching(chain, head, body, reference);
    },
    'db_erase/1': (reference) => {
      const entry = entries.get(integerOf(reference));
      if (!entry) return true;
      entries.delete(entry.number);
      entry.erased = ++clock;
      entry.predicate.noteErased(entry);
      return true;
    },
    'db_clear/1': (space) => {
      for (const { all } of inSpace(clauses, space).values())
        for (const { number } of all.entries) entries.delete(number);
      return clauses.delete(textOf(space));
    },
    'variant_put/3': (space, key, value) => Boolean(inSpace(values, space).set(variantKey(key), copyOf(value, false))),
    'variant_get/3': (space, key, value) => {
      const stored = inSpace(values, space).get(variantKey(key));
      return stored !== undefined && unify(value, copyOf(stored));
    },
    'variant_clear/1': (space) => values.delete(textOf(space)) || true,
    'plain_copy/2': (value, copy) => unify(copy, copyOf(value, false)),
  };
}
