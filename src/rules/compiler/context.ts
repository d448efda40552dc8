import type { CheckedRuleSet } from '../language/checking/check.js';
import type { Name, Pattern, Rule, VariableUse } from '../language/syntax.js';
import { type Term, type Variable, conjunction, integer, term, variable } from '../../engine/term.js';
import type { Span } from '../../text/source.js';

export interface CompileOptions {
  readonly explain?: boolean | undefined;
  /** Without the planner, descriptions are searched in the plain order. The results are the same. */
  readonly plan?: boolean | undefined;
}

/** What the compilation of a whole rule set shares. */
export class Compilation {
  /** Clauses name a place in a rule file by its index here, so that an error during a run can show it. */
  readonly sites: Span[] = [];
  /** Whether some goal needs prolog/rules/helpers, as any does that is built while a rule runs. */
  needsLibrary = false;
  /** Whether a helper can remember something from one sentence to the next. */
  keepsState = false;

  readonly explains: boolean;
  readonly plans: boolean;

  constructor(
    readonly ruleSet: CheckedRuleSet,
    { explain = false, plan = true }: CompileOptions,
  ) {
    this.explains = explain;
    // An explanation follows the description as it is written.
    this.plans = plan && !explain;
  }

  site(at: Span): Term {
    return integer(this.sites.push(at) - 1);
  }
}

/** What the compilation of one clause shares. */
export class ClauseContext {
  private readonly counts = new Map<string, number>();
  private readonly usersVariables = new Map<string, Variable>();
  private prelude: Term[] = [];
  /** The Prolog variables that hold remembered places, wherever the goals so far have certainly bound them. */
  places = new Map<string, Term>();

  constructor(readonly compilation: Compilation) {}

  get ruleSet(): CheckedRuleSet {
    return this.compilation.ruleSet;
  }

  site(at: Span): Term {
    return this.compilation.site(at);
  }

  /** A new Prolog variable, named after `stem` as far as every Prolog can read it. */
  fresh(stem: string): Variable {
    const letters = stem.replace(/[^A-Za-z]/g, '') || 'V';
    const base = letters.charAt(0).toUpperCase() + letters.slice(1);
    const count = (this.counts.get(base) ?? 0) + 1;
    this.counts.set(base, count);
    return variable(count === 1 ? base : `${base}${count}`);
  }

  /** The clause's variable for one that the user wrote. Each `_` is a new one. */
  prologVariable(name: string): Variable {
    const known = this.usersVariables.get(name) ?? this.fresh(name);
    if (name !== '_') this.usersVariables.set(name, known);
    return known;
  }

  patternNamed({ text }: Name): Pattern {
    return (this.ruleSet.patterns.find(({ name }) => name.text === text) as Rule).description;
  }

  reference({ name, at }: VariableUse, type: string): Term {
    return term('ref', name, type, this.site(at));
  }

  /** Has a goal run just before the one that `withPrelude` is building. */
  before(goal: Term): void {
    this.prelude.push(goal);
  }

  /** Compiles goals whose bindings the goals after them cannot rely on. */
  aside<Result>(build: () => Result): Result {
    const before = this.places;
    this.places = new Map(before);
    const result = build();
    this.places = before;
    return result;
  }

  withPrelude(build: () => Term): Term {
    const outer = this.prelude;
    this.prelude = [];
    const goal = build();
    const goals = [...this.prelude, goal];
    this.prelude = outer;
    return conjunction(goals);
  }
}
