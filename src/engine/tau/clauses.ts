// The clauses, in Tau. For each call Tau's step finds the predicate, picks clauses by its index, tries their heads, and
// pushes a choice point for each that may fit. The classes here have the methods that it calls on the way.
import pl, { type Module, type Thread } from 'tau-prolog';
import { argumentsOf, indicatorOf } from '../term.js';
import { spend } from './bindings.js';
import type { Choice, Frame } from './frames.js';
import { BodyCompiler, type Goal, type Predicate } from './goals.js';
import type { LinkedClause } from './link.js';
import { SlotNumbers, type Template, mayMatch } from './templates.js';
import { Num, type Value, Var } from './terms.js';

const OTHER = 'other';
/** With more clauses than this, a call whose first argument none of them has is kept from trying them all. */
const FEW_CLAUSES = 32;

/** Tau's index is a plain object, in which two names are not free. */
function keyOf(first: Template | Value | undefined): string | number | undefined {
  if (first === undefined || typeof first === 'number' || first instanceof Var) return undefined;
  if (first instanceof Num) return first.value || 'zero';
  const { id } = first;
  return id === '' || id === '__proto__' || id === 'hasOwnProperty' ? OTHER : id;
}

export class StoredClause {
  readonly indicator: string;
  readonly parameters: readonly Template[];
  goals: Goal | undefined = undefined;
  slotCount = 0;
  /** Sets those two, when the clause is first tried. */
  load: (() => void) | undefined;
  readonly args: readonly object[];
  readonly head: StoredClause = this;
  readonly body: StoredClause = this;

  constructor({ head, body }: LinkedClause, predicateNamed: (indicator: string) => Predicate) {
    const slots = new SlotNumbers();
    this.indicator = indicatorOf(head);
    this.parameters = slots.templatesOf(argumentsOf(head));
    this.load = () => {
      this.goals = new BodyCompiler(slots, predicateNamed).goals(body(), undefined);
      this.slotCount = slots.count;
      this.load = undefined;
    };
    this.args = [{ index: keyOf(this.parameters[0]) }];
  }

  rename(): this {
    return this;
  }

  apply(): this {
    return this;
  }
}

/** Tau looks for the goal that made a call, and would build a term to stand for it if there were none. */
const CALLER = { indicator: 'top_level/0', search: () => false, select: (): object => CALLER };
const OUTER_STATE = { goal: CALLER };

/** A call, and what is to follow it. To Tau it is a state, that state's goal and substitution, and the first argument. */
export class Call {
  readonly goal: Call = this;
  readonly substitution: Call = this;
  readonly parent = OUTER_STATE;
  readonly args: readonly object[] = [this];
  index: string | number | undefined;
  // Tau adds these to each goal that it selects.
  context_module = '';
  definition_module = '';

  constructor(
    readonly indicator: string,
    readonly values: readonly Value[],
    readonly next: Goal,
    readonly frame: Frame,
    readonly trail: number,
    readonly height: number,
  ) {
    this.index = keyOf(values[0]);
  }

  select(): this {
    return this;
  }

  replace(clause: StoredClause): StoredClause {
    return clause;
  }

  apply(): this {
    return this;
  }
}

// Tau selects a goal only if it is one of its terms.
Object.setPrototypeOf(Call.prototype, pl.type.Term.prototype as object);

/** The choice point that Tau makes for a clause. */
export interface ClauseChoice {
  readonly goal: StoredClause;
  readonly substitution: Call;
}

/** In place of Tau's unification. Nothing is bound until the clause has its turn. */
function tryHead(call: Call, { parameters }: StoredClause): Call | null {
  spend(1);
  for (let index = 0; index < parameters.length; index++)
    if (!mayMatch(parameters[index] as Template, call.values[index] as Value)) return null;
  return call;
}

export class Clauses {
  private readonly thread: Thread<Call | ClauseChoice | Choice>;
  private readonly module: Module;
  private readonly longIndexes = new Map<string, object>();

  constructor() {
    const { thread, modules } = pl.create();
    const off = { indicator: 'false/0' };
    // The linker has put every predicate in one module, so none of Tau's own can be reached.
    this.thread = Object.assign(thread as Thread<Call | ClauseChoice | Choice>, {
      lookup_module: () => modules.user,
      expand_meta_predicate: () => undefined,
      get_flag: () => off,
    });
    this.module = modules.user;
  }

  /** Tau's stack of choice points. */
  get points(): (ClauseChoice | Choice)[] {
    return this.thread.points as (ClauseChoice | Choice)[];
  }

  add(indicator: string, clauses: readonly StoredClause[]): void {
    const { module } = this;
    module.rules[indicator] = [];
    for (const clause of clauses) this.thread.add_rule(clause, { context_module: 'user' });
    const index = clauses.length > FEW_CLAUSES ? module.indexed_clauses[indicator] : undefined;
    if (!index) return;
    index[OTHER] ??= [...(module.non_indexable_clauses[indicator] ?? [])];
    this.longIndexes.set(indicator, index);
  }

  /** Pushes a choice point for each clause that may fit. */
  choose(call: Call): void {
    const index = this.longIndexes.get(call.indicator);
    if (index && call.index !== undefined && !Object.hasOwn(index, call.index)) call.index = OTHER;
    this.thread.points.push(call);
    this.thread.step();
  }

  /** Every session shares Tau's unification, so it is replaced only while one is running. */
  withHeadTrials<Result>(run: () => Result): Result {
    const tausOwn = pl.unify;
    pl.unify = tryHead;
    try {
      return run();
    } finally {
      pl.unify = tausOwn;
    }
  }
}
