// Proves one query: runs the goals of a body in turn, and on failure takes the newest of Tau's choice points.
import { Uncaught } from '../engine.js';
import { EFFORT_OF_STEP, type Proof, copyOf, resolved, spend, undoTo, unify, unifyOrBacktrack } from './bindings.js';
import { Call, type ClauseChoice, type Clauses } from './clauses.js';
import { Choice, type Continuations, Frame, choiceIn, keepChoice } from './frames.js';
import { FAIL, Goal, Kind, NO_SLOT, type Predicate, SOLVED } from './goals.js';
import type { Answers } from './native.js';
import { termKey } from './order.js';
import { type Slots, type Template, build, buildAll, matches } from './templates.js';
import { Term, Thrown, type Value, atom, fromTau, listOf, prologError, struct } from './terms.js';

export interface Program {
  readonly clauses: Clauses;
  readonly continuations: Continuations;
  predicateNamed(indicator: string): Predicate;
}

export class Solver {
  private readonly points: (ClauseChoice | Choice)[];
  private goal: Goal | undefined;
  private frame = new Frame([], SOLVED, undefined, 0);

  constructor(
    private readonly program: Program,
    private readonly proof: Proof,
    predicate: Predicate,
    args: readonly Value[],
  ) {
    this.points = program.clauses.points;
    this.cutTo(0);
    this.insertCall(predicate, args, SOLVED);
  }

  /** Runs until there is an answer, none, or a promise to wait for. `proceeds` is what the last promise gave. */
  run(proceeds: boolean): boolean | Promise<boolean> {
    if (!proceeds) this.goal = FAIL;
    for (;;) {
      try {
        return this.steps();
      } catch (error) {
        if (!(error instanceof Thrown)) throw error;
        this.raise(copyOf(error.ball));
      }
    }
  }

  private steps(): boolean | Promise<boolean> {
    const { points, proof } = this;
    for (;;) {
      if (proof.woken.length > 0 && this.goal !== FAIL) this.wake();
      let { goal, frame } = this;
      if (goal === undefined) {
        goal = frame.next;
        frame = this.frame = frame.parent as Frame;
      }
      this.goal = goal.next;
      let succeeds = true;
      switch (goal.kind) {
        case Kind.Call:
          this.call(goal.predicate as Predicate, buildAll(goal.args, frame.slots), goal.next, frame);
          succeeds = false;
          break;
        case Kind.Native: {
          const answer = this.native(goal, frame);
          if (typeof answer !== 'boolean') return answer;
          succeeds = answer;
          break;
        }
        case Kind.Unify:
          spend(EFFORT_OF_STEP / 2);
          succeeds = unifyOrBacktrack(this.argument(goal, 0), this.argument(goal, 1));
          break;
        case Kind.Fail:
          succeeds = false;
          break;
        case Kind.Try: {
          spend(EFFORT_OF_STEP / 5);
          const choice = new Choice(goal.other, frame, proof.trail.length, points.length);
          points.push(choice);
          if (goal.slot !== NO_SLOT) keepChoice(frame, goal.slot, choice);
          break;
        }
        case Kind.Cut:
          this.cutTo(frame.height);
          break;
        case Kind.Commit:
          this.cutTo(choiceIn(frame, goal.slot).height);
          break;
        case Kind.Solved:
          return true;
        default:
          succeeds = this.rarerGoal(goal, frame);
      }
      if (!succeeds && !this.backtrack()) return false;
    }
  }

  private argument({ args }: Goal, index: number): Value {
    return build(args[index] as Template, this.frame.slots);
  }

  private cutTo(height: number): void {
    const { points } = this;
    while (points.length > height) points.pop();
  }

  /** The last call of a body goes on with its parent's goals, so that a loop keeps no frames. */
  private call(predicate: Predicate, values: readonly Value[], next: Goal | undefined, frame: Frame): void {
    spend(EFFORT_OF_STEP);
    predicate.load?.();
    const [trail, height] = [this.proof.trail.length, this.points.length];
    const parent = next ? frame : (frame.parent as Frame);
    this.program.clauses.choose(new Call(predicate.indicator, values, next ?? frame.next, parent, trail, height));
  }

  private native(goal: Goal, frame: Frame): boolean | Promise<boolean> {
    spend(EFFORT_OF_STEP);
    const { native, resolves } = goal.predicate as Predicate;
    const values = buildAll(goal.args, frame.slots);
    if (resolves) for (let index = 0; index < values.length; index++) values[index] = resolved(values[index] as Value);
    const trail = this.proof.trail.length;
    const answer = native?.(...values) ?? false;
    if (typeof answer === 'boolean' || answer instanceof Promise) return answer;
    if (answer instanceof Term) return this.insert(answer, goal.next);
    this.points.push(new Choice(goal.next, frame, trail, this.points.length, answer));
    return false;
  }

  /** Has a goal that is a term proved before `next`. */
  private insert({ id, args }: Term, next: Goal | undefined): true {
    return this.insertCall(this.program.predicateNamed(`${id}/${args.length}`), args, next);
  }

  private insertCall(predicate: Predicate, args: readonly Value[], next: Goal | undefined): true {
    const { frame } = this;
    this.goal = new Goal(predicate.native ? Kind.Native : Kind.Call, undefined, { predicate, args: [...args.keys()] });
    this.frame = new Frame([...args], next ?? frame.next, next ? frame : frame.parent, this.points.length);
    return true;
  }

  private wake(): void {
    const waiting = this.proof.woken.splice(0).map((variable) => variable.waiting as Value);
    this.insert(struct('coroutines:wake', listOf(waiting)), this.goal);
  }

  /** Goes on at the newest choice point that leads anywhere. */
  private backtrack(): boolean {
    const { points } = this;
    for (let point = points.pop(); point; point = points.pop()) {
      if (!(point instanceof Choice)) {
        if (this.enter(point)) return true;
        continue;
      }
      undoTo(point.trail);
      this.goal = point.goal;
      this.frame = point.frame;
      if (!point.answers || this.nextAnswer(point, point.answers)) return true;
    }
    return false;
  }

  private enter({ goal: clause, substitution: call }: ClauseChoice): boolean {
    undoTo(call.trail);
    clause.load?.();
    spend(clause.slotCount);
    const { parameters } = clause;
    const slots: Slots = new Array<undefined>(clause.slotCount);
    for (let index = 0; index < parameters.length; index++)
      if (!matches(parameters[index] as Template, call.values[index] as Value, slots)) return false;
    this.goal = clause.goals ?? call.next;
    this.frame = clause.goals ? new Frame(slots, call.next, call.frame, call.height) : call.frame;
    return true;
  }

  private nextAnswer(choice: Choice, answers: Answers): boolean {
    for (;;) {
      const { done, value } = answers.next();
      if (done) return value === true;
      spend(value ? EFFORT_OF_STEP / 2 : 1);
      if (value) return this.points.push(choice) > 0;
      undoTo(choice.trail);
    }
  }

  private rarerGoal(goal: Goal, frame: Frame): boolean {
    const { points, proof } = this;
    switch (goal.kind) {
      case Kind.CutAfter:
        this.cutTo(choiceIn(frame, goal.slot).height + 1);
        return true;
      case Kind.SoftCommit:
        choiceIn(frame, goal.slot).goal = FAIL;
        return true;
      case Kind.Collect:
        spend(EFFORT_OF_STEP / 2);
        (choiceIn(frame, goal.slot).solutions ??= []).push(copyOf(this.argument(goal, 0)));
        return false;
      case Kind.Gather:
        return unifyOrBacktrack(this.argument(goal, 0), listOf(choiceIn(frame, goal.slot).solutions ?? []));
      case Kind.Catch:
      case Kind.Reset: {
        const [next, parent] = goal.next ? [goal.next, frame] : [frame.next, frame.parent];
        this.frame = new Frame(frame.slots, next, parent, points.length, goal, proof.trail.length);
        this.goal = goal.inner;
        return true;
      }
      case Kind.Shift:
        return this.shift(this.argument(goal, 0));
      case Kind.Continue: {
        const [next, parent] = goal.next ? [goal.next, frame] : [frame.next, frame.parent as Frame];
        const { continuations } = this.program;
        [this.goal, this.frame] = continuations.restore(
          this.argument(goal, 0),
          next,
          parent,
          points.length,
          proof.trail.length,
        );
        return true;
      }
      default:
        return true;
    }
  }

  /** Goes on after a `catch/3` or a `reset/3`, in the frame that it was called from. */
  private leave({ opener, slots, next, parent, height }: Frame): void {
    this.goal = opener?.other;
    this.frame = opener?.next ? (parent as Frame) : new Frame(slots, next, parent, height);
  }

  private shift(ball: Value): boolean {
    let outer: Frame | undefined = this.frame;
    while (outer && outer.opener?.kind !== Kind.Reset) outer = outer.parent;
    if (!outer?.opener) throw prologError('existence_error', atom('reset/3'), ball);
    const continuation = this.program.continuations.capture(this.goal, this.frame, outer);
    const { opener } = outer;
    this.leave(outer);
    return unifyOrBacktrack(this.argument(opener, 0), ball) && unifyOrBacktrack(this.argument(opener, 1), continuation);
  }

  /** Unwinds to the innermost `catch/3` that takes the ball. */
  private raise(ball: Value): void {
    for (let frame: Frame | undefined = this.frame; frame; frame = frame.parent) {
      if (frame.opener?.kind !== Kind.Catch) continue;
      undoTo(frame.trail);
      this.cutTo(frame.height);
      if (unify(build(frame.opener.args[0] as Template, frame.slots), ball)) return this.leave(frame);
    }
    // A term that shares its parts may be far larger as plain data. This walk stops at a limit.
    termKey(ball);
    throw new Uncaught(fromTau(ball));
  }
}
