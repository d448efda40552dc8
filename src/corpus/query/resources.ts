// What the clauses of a search name by number.
import { type Clause, type Term, atom, term } from '../../engine/term.js';
import type { Argument, LabelTest, TextReader } from './form.js';

/** The places that pass all of some tests, or those that the clauses mark. */
export type SetSpec = readonly LabelTest[] | 'marked';

/** A set to start from. One without a weight must only be there. */
export interface Candidate {
  readonly set: number;
  readonly weight: number | undefined;
}

export class Resources {
  readonly sets: SetSpec[] = [];
  readonly readers: TextReader[] = [];
  readonly choices: (readonly Candidate[])[] = [];
  readonly clauses: Clause[] = [];
  private readonly byKey = new Map<string, number>();

  constructor() {
    // Prolog knows the set of all places as 0.
    this.labelSet([]);
  }

  labelSet(tests: readonly LabelTest[]): number {
    const key = JSON.stringify(tests.map((test) => test.key));
    if (!this.byKey.has(key)) this.byKey.set(key, this.sets.push(tests) - 1);
    return this.byKey.get(key) as number;
  }

  markedSet(): number {
    return this.sets.push('marked') - 1;
  }

  argument(value: Argument): string | number {
    return typeof value === 'object' ? this.labelSet([value]) : value;
  }

  /** A goal that runs `body` once for each tree. */
  filler(set: number, body: Term): Term {
    const head = atom(`fill_${set}`);
    this.clauses.push({ head, body });
    return term(';', term('->', term('starts_filling', set), head), atom('true'));
  }
}
