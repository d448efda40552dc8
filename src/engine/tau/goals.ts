// The body of a clause, as a graph of goals. Tau's own control constructs find the reach of a cut by searching the
// whole derivation, which they must therefore keep, and its catch/3 waits on a timer.
import {
  type Callable,
  type Term,
  argumentsOf,
  conjunctsOf,
  indicatorOf,
  isCallable,
  operandsOf,
  subtermsOf,
  term,
} from '../term.js';
import type { BuiltIn } from './native.js';
import type { SlotNumbers, Template } from './templates.js';

export enum Kind {
  /** Calls a predicate that has clauses. */
  Call,
  /** Calls a predicate in JavaScript. */
  Native,
  Unify,
  Fail,
  /** Leaves a choice point that goes on with `other`, and notes it in `slot` if there is one. */
  Try,
  /** Removes the clause's choice points. */
  Cut,
  /** Removes the choice points after the one in `slot`. */
  CutAfter,
  /** Removes that one too. */
  Commit,
  /** Removes only that one. */
  SoftCommit,
  /** Adds a solution to the choice point in `slot`, and fails. */
  Collect,
  /** Unifies its argument with the list of those solutions. */
  Gather,
  /** Runs `inner` in a frame that a ball can find. Having caught one, it goes on with `other`. */
  Catch,
  /** The same for `shift/1`, after which it goes on with `other`. */
  Reset,
  Shift,
  Continue,
  /** Does nothing. It ends `inner`, so that the last call there does not drop the frame. */
  Leave,
  Solved,
}

/** A predicate, which may be named before it is defined. */
export interface Predicate {
  readonly indicator: string;
  native: BuiltIn | undefined;
  /** Whether `native` takes its arguments without bound variables. */
  resolves: boolean;
  /** Hands the clauses to Tau, when they are first needed. */
  load: (() => void) | undefined;
}

export const NO_SLOT = -1;

/** All goals have one shape, which keeps the loop over them quick. */
export class Goal {
  args: readonly Template[] = [];
  predicate: Predicate | undefined = undefined;
  inner: Goal | undefined = undefined;
  other: Goal | undefined = undefined;
  slot = NO_SLOT;

  /** Without a `next`, the clause ends here. */
  constructor(
    readonly kind: Kind,
    readonly next: Goal | undefined,
    parts: Partial<Pick<Goal, 'args' | 'predicate' | 'inner' | 'other' | 'slot'>> = {},
  ) {
    Object.assign(this, parts);
  }
}

export const FAIL = new Goal(Kind.Fail, undefined);
export const LEAVE = new Goal(Kind.Leave, undefined);
export const SOLVED = new Goal(Kind.Solved, undefined);

/** For each argument of a control construct, `g` if it is a goal and `?` if it is data. */
export const controlModes: Readonly<Record<string, string>> = {
  ...{ 'true/0': '', 'fail/0': '', 'false/0': '', '!/0': '', '=/2': '??', '\\=/2': '??' },
  ...{ ',/2': 'gg', ';/2': 'gg', '->/2': 'gg', '*->/2': 'gg', '\\+/1': 'g' },
  ...{ 'once/1': 'g', 'ignore/1': 'g', 'call/1': 'g', 'forall/2': 'gg', 'findall/3': '?g?', 'catch/3': 'g?g' },
  ...{ 'reset/3': 'g??', 'shift/1': '?', 'call_continuation/1': '?' },
};

function cuts(goal: Term): boolean {
  if (goal.type === 'atom') return goal.name === '!';
  return goal.type === 'compound' && [',', ';', '->', '*->'].includes(goal.name) && subtermsOf(goal).some(cuts);
}

type Next = Goal | undefined;

export class BodyCompiler {
  constructor(
    private readonly slots: SlotNumbers,
    private readonly predicateNamed: (indicator: string) => Predicate,
  ) {}

  /** `barrier` is the slot of the choice point at which a cut stops, where that is not the clause's own. */
  goals(body: Term, next: Next, barrier = NO_SLOT): Next {
    return conjunctsOf(body).reduceRight((rest: Next, goal) => this.goal(goal as Callable, rest, barrier), next);
  }

  private goal(goal: Callable, next: Next, barrier: number): Next {
    const [first, second, third] = argumentsOf(goal) as [Term, Term, Term];
    const args = (...terms: readonly Term[]): Template[] => this.slots.templatesOf(terms);
    switch (indicatorOf(goal)) {
      case 'fail/0':
      case 'false/0':
        return FAIL;
      case '!/0':
        return new Goal(barrier === NO_SLOT ? Kind.Cut : Kind.CutAfter, next, { slot: barrier });
      case '=/2':
        return new Goal(Kind.Unify, next, { args: args(first, second) });
      case '\\=/2':
        return this.branch(term('=', first, second), FAIL, next);
      case ';/2':
        return this.either(first, this.goals(second, next, barrier), next, barrier);
      case '->/2':
      case '*->/2':
        return this.either(goal, FAIL, next, barrier);
      case '\\+/1':
        return this.branch(first, FAIL, next);
      case 'once/1':
        return this.branch(first, next, FAIL);
      case 'ignore/1':
        return this.branch(first, next, next);
      case 'forall/2':
        return this.branch(term(',', first, term('\\+', second)), FAIL, next);
      case 'call/1':
        return this.opaque(first, next);
      case 'findall/3': {
        const slot = this.slots.fresh();
        const collect = new Goal(Kind.Collect, undefined, { slot, args: args(first) });
        const other = new Goal(Kind.Gather, next, { slot, args: args(third) });
        return new Goal(Kind.Try, this.goals(second, collect, slot), { slot, other });
      }
      case 'catch/3': {
        const [inner, other] = [this.goals(first, LEAVE), this.opaque(third, next)];
        return new Goal(Kind.Catch, next, { inner, other, args: args(second) });
      }
      case 'reset/3': {
        if (!isCallable(first) || indicatorOf(first) in controlModes) throw new Error('reset/3 takes one plain goal');
        const ended = this.goals(term('=', third, 0), next);
        return new Goal(Kind.Reset, ended, { inner: this.goals(first, LEAVE), other: next, args: args(second, third) });
      }
      case 'shift/1':
        return new Goal(Kind.Shift, next, { args: args(first) });
      case 'call_continuation/1':
        return new Goal(Kind.Continue, next, { args: args(first) });
      default: {
        const predicate = this.predicateNamed(indicatorOf(goal));
        return new Goal(predicate.native ? Kind.Native : Kind.Call, next, {
          predicate,
          args: args(...argumentsOf(goal)),
        });
      }
    }
  }

  private either(left: Term, other: Next, next: Next, barrier: number): Goal {
    const soft = operandsOf(left, '*->');
    const [condition, then] = operandsOf(left, '->') ?? soft ?? [];
    if (!condition || !then) return new Goal(Kind.Try, this.goals(left, next, barrier), { other });
    return this.branch(condition, this.goals(then, next, barrier), other, soft ? Kind.SoftCommit : Kind.Commit);
  }

  private branch(condition: Term, then: Next, other: Next, commit = Kind.Commit): Goal {
    const slot = this.slots.fresh();
    return new Goal(Kind.Try, this.goals(condition, new Goal(commit, then, { slot }), slot), { slot, other });
  }

  /** A goal that no cut reaches out of. */
  private opaque(goal: Term, next: Next): Next {
    if (!cuts(goal)) return this.goals(goal, next);
    const slot = this.slots.fresh();
    return new Goal(Kind.Try, this.goals(goal, next, slot), { slot, other: FAIL });
  }
}
