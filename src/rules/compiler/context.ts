import { type CheckedRuleSet, titleOf } from '../language/checking/check.js';
import type { Name, Pattern, Relation, Rule, VariableUse } from '../language/syntax.js';
import { TRUE, type Term, type Variable, conjunction, integer, term, variable } from '../../engine/term.js';
import type { Span } from '../../text/source.js';
import { formulasOfValues, usesIn } from '../language/traverse.js';
import type { Found } from './descriptions/description-variables.js';

export interface CompileOptions {
  readonly explain?: boolean | undefined;
  /** Without the planner, descriptions are searched in the plain order. The results are the same. */
  readonly plan?: boolean | undefined;
  /** Counts how often each line of a plan runs, and the steps that it takes. */
  readonly explainPlan?: boolean | undefined;
  /** Loads prolog/rules/helpers even if no goal needs it. */
  readonly withLibrary?: boolean | undefined;
}

/** A line of the plan of a rule or relation. */
export interface PlanLine {
  readonly title: string;
  readonly depth: number;
  readonly text: string;
  readonly at: Span | undefined;
}

/** What the compilation of a whole rule set shares. */
export class Compilation {
  /** Clauses name a place in a rule file by its index here, so that an error during a run can show it. */
  readonly sites: Span[] = [];
  /** Whether some goal needs prolog/rules/helpers, as any does that is built while a rule runs. */
  needsLibrary: boolean;
  /** Whether a helper can remember something from one sentence to the next. */
  keepsState = false;
  /** The relations that some clause calls. One that the planner has written out everywhere needs no clause. */
  readonly calledRelations = new Set<Relation>();

  readonly explains: boolean;
  readonly plans: boolean;
  /** Only if the plan is to be explained. Clauses name a line by its index here. */
  readonly planLines: PlanLine[] | undefined;

  constructor(
    readonly ruleSet: CheckedRuleSet,
    { explain = false, plan = true, explainPlan = false, withLibrary = false }: CompileOptions,
  ) {
    this.needsLibrary = withLibrary;
    this.explains = explain;
    // An explanation follows the description as it is written.
    this.plans = plan && !explain;
    this.planLines = explainPlan ? [] : undefined;
  }

  site(at: Span): Term {
    return integer(this.sites.push(at) - 1);
  }
}

/** What the compilation of one clause shares. */
export class ClauseContext {
  private readonly counts = new Map<string, number>();
  private usersVariables = new Map<string, Variable>();
  private prelude: Term[] = [];
  /** The Prolog variables that hold remembered places, wherever the goals so far have certainly bound them. */
  places = new Map<string, Term>();
  /** The variables that are certainly declared here, by what a pattern found. */
  certain = new Map<string, Omit<Found, 'place'>>();
  /** The variables that the commands so far may have changed. `true` stands for any. */
  private readonly changed = new Set<string | true>();

  constructor(
    readonly compilation: Compilation,
    /** The rule or relation, for a clause that searches a tree. */
    readonly rule?: Rule,
  ) {}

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

  hasPrologVariable(name: string): boolean {
    return this.usersVariables.has(name);
  }

  /** Notes a variable that a pattern has declared. Its place is given if this clause has it at hand. */
  declareFound(name: string, { place, ...found }: Omit<Found, 'place'> & { readonly place: Term | undefined }): void {
    if (place && found.remembered) this.places.set(name, place);
    if (!this.ruleSet.shareable.has(name)) this.certain.set(name, found);
  }

  noteChange(name: string | true): void {
    this.changed.add(name);
  }

  isChanged(name: string): boolean {
    return this.changed.has(name) || this.changed.has(true);
  }

  /** The variables that still have the literal values of the variables field. */
  get literalNames(): Set<string> {
    const literal = (this.rule?.declarations ?? []).filter(
      ({ values }) => usesIn(formulasOfValues(values)).length === 0,
    );
    const names = literal.map(({ variable }) => variable.name);
    return new Set(names.filter((name) => !this.isChanged(name) && !this.ruleSet.shareable.has(name)));
  }

  /** If the plan is to be explained, the goal that reports reaching a new line of it. */
  planMark(text: () => string, depth: number, at?: Span): Term {
    const { rule, compilation } = this;
    if (!rule || !compilation.planLines) return TRUE;
    const title = 'parameters' in rule ? `relation ${rule.name.text}` : titleOf(rule.kind, rule.name.text);
    return term('plan_reached', compilation.planLines.push({ title, depth, text: text(), at }) - 1);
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
    const { places, certain } = this;
    [this.places, this.certain] = [new Map(places), new Map(certain)];
    const result = build();
    [this.places, this.certain] = [places, certain];
    return result;
  }

  /** Compiles goals that know only these places and Prolog variables. Any new ones are added to the maps. */
  within<Result>(places: Map<string, Term>, prologVariables: Map<string, Variable>, build: () => Result): Result {
    const before = [this.places, this.usersVariables] as const;
    [this.places, this.usersVariables] = [places, prologVariables];
    const result = build();
    [this.places, this.usersVariables] = before;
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
