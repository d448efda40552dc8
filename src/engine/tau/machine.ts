// One Tau-Prolog session, driven step by step. Tau selects each goal, finds and tries its clauses, and keeps the
// choice points; this folder supplies what docs/architecture.md lists as wrong, missing or slow in it.
import pl, { type Thread } from 'tau-prolog';
import { type Callable, type Clause, conjunctsOf, term } from '../term.js';
import { type Prover, Uncaught } from '../engine.js';
import { type Module, loadModule } from '../modules.js';
import { arithmetic } from './built-ins/arithmetic.js';
import { Bindings, OutOfSteps, effort, spend, unify } from './bindings.js';
import { Control } from './control.js';
import { Goals } from './goals.js';
import { inspection } from './built-ins/inspection.js';
import { link, linkedName } from './link.js';
import { lists, openListGoal } from './built-ins/lists.js';
import { type Answer, Context, type Native, type Natives, type State } from './state.js';
import { type Term, Thrown, type Value, type Var, fromTau, struct, textOf, toTau } from './terms.js';
import { text } from './built-ins/text.js';

/** The predicates of Tau's that are used as they are. No other can be reached. */
const tausOwn = [
  'true/0',
  'fail/0',
  'false/0',
  '=/2',
  'var/1',
  'nonvar/1',
  'number/1',
  'integer/1',
  'float/1',
  'atomic/1',
  'compound/1',
  'callable/1',
];

/** A step is worth about this many visits to a subterm. */
export const EFFORT_OF_STEP = 50;

const SOLVED = new Goals(struct('$solved'), undefined);

export class Machine implements Prover {
  private readonly registers = new Map<string, Value>();
  private readonly thread: Thread<State>;
  private readonly control: Control;
  private readonly rules: Record<string, unknown>;
  private solved = false;
  private waiting: Promise<void> | undefined;

  /** `nativeModules` are modules whose exports are all JavaScript predicates. */
  constructor(modules: readonly Module[], nativeModules: Readonly<Record<string, Natives>>) {
    const session = pl.create();
    this.thread = session.thread as Thread<State>;
    this.rules = session.modules.user.rules;
    // The linker has put every predicate in this one module, and there is nothing left to look for.
    Object.assign(this.thread, { lookup_module: () => session.modules.user, expand_meta_predicate: () => undefined });
    this.control = new Control(this.thread);
    this.defineBuiltIns();
    const builtIn = new Set(Object.keys(this.rules));
    const declared = Object.entries(nativeModules).map(([name, natives]): Module => {
      for (const [indicator, native] of Object.entries(natives)) this.define(`${name}:${indicator}`, native);
      return { name, exports: Object.keys(natives), imports: [], clauses: [] };
    });
    for (const clause of link([...declared, loadModule('engine/tau/lists'), ...modules], ['lists'], builtIn))
      this.addClause(clause);
    for (const { name, exports } of modules) for (const indicator of exports) this.rules[`${name}:${indicator}`] ??= [];
  }

  /** The value that `nb_setval/2` last gave a key. */
  register(key: string): Value | undefined {
    return this.registers.get(key);
  }

  async solve(module: string, goal: Callable, maxSteps: number): Promise<boolean> {
    this.solved = false;
    this.thread.points = [];
    this.control.push(new Goals(toTau(linkedName(module, goal)) as Term, SOLVED), new Context());
    let allowed = maxSteps * EFFORT_OF_STEP;
    for (;;) {
      allowed -= this.run(allowed);
      const { waiting } = this;
      if (!waiting) return this.solved;
      this.waiting = undefined;
      await waiting;
    }
  }

  /** Steps until there is an answer, none, or something to wait for. Returns the effort spent. */
  private run(allowed: number): number {
    // Both of these are shared by every session, so they are set only while this one is stepping.
    const [tausUnify, outerEffort] = [pl.unify, { ...effort }];
    pl.unify = unify;
    Object.assign(effort, { spent: 0, allowed });
    try {
      for (;;) {
        try {
          this.steps();
          return effort.spent;
        } catch (error) {
          if (error instanceof OutOfSteps) throw new Uncaught(term('limit_reached', 'steps'));
          if (error instanceof RangeError) throw new Uncaught(term('limit_reached', 'memory'));
          if (!(error instanceof Thrown)) throw error;
          if (!this.control.raise(error.ball, this.thread.current_point.substitution))
            throw new Uncaught(fromTau(error.ball));
        }
      }
    } finally {
      pl.unify = tausUnify;
      Object.assign(effort, outerEffort);
    }
  }

  private steps(): void {
    const { thread } = this;
    const { points } = thread;
    while (points.length > 0 && !this.solved && !this.waiting) {
      // With no link to its parent, a state costs the same however deep the proof, and finished ones are freed.
      (points[points.length - 1] as State).parent = null;
      spend(EFFORT_OF_STEP);
      thread.step();
    }
  }

  private addClause({ head, body }: Clause): void {
    const variables = new Map<string | symbol, Var>();
    const goals = conjunctsOf(body);
    const rule = {
      head: toTau(head, variables),
      body: goals.length === 0 ? null : goals.map((goal) => toTau(goal, variables)),
      rename: (): object => rule,
    };
    this.thread.add_rule(rule, { context_module: 'user' });
  }

  private define(indicator: string, native: Native): void {
    const { control } = this;
    this.rules[indicator] = (_thread: unknown, { goal, substitution }: State, call: Term): void => {
      const rest = goal.rest as Goals;
      const answer = native(...call.args);
      if (!answer) return;
      if (answer === true || answer instanceof Bindings) control.proceed(answer, rest, substitution);
      else if (answer instanceof Promise)
        this.waiting = answer.then((late: Answer) => control.proceed(late, rest, substitution));
      else control.enumerate(answer, rest, substitution);
    };
  }

  private defineBuiltIns(): void {
    const { rules, control, registers } = this;
    for (const indicator of tausOwn) rules[indicator] = pl.builtin.rules[indicator];
    for (const [indicator, construct] of Object.entries(control.constructs)) {
      rules[indicator] = (_thread: unknown, point: State, call: Term): void =>
        construct(point.goal.rest as Goals, point.substitution, call.args as [Value, Value, Value], point);
    }
    const natives: Natives = {
      ...arithmetic,
      ...inspection,
      ...lists,
      ...text,
      '$solved/0': () => !(this.solved = true),
      'nb_getval/2': (key, value) => unify(value, registers.get(textOf(key)) as Value),
      'nb_setval/2': (key, value) => Boolean(registers.set(textOf(key), value)),
    };
    for (const [indicator, native] of Object.entries(natives)) this.define(indicator, native);
    for (const [indicator, open] of Object.entries(openListGoal)) {
      const onProperList = rules[indicator] as (thread: unknown, point: State, call: Term) => void;
      rules[indicator] = (thread: unknown, point: State, call: Term): void => {
        const instead = open(...call.args);
        if (instead) control.push(Goals.of(instead, point.goal.rest), point.substitution);
        else onProperList(thread, point, call);
      };
    }
  }
}
