// Where a proof is, and the places that it can go back to.
import { type Goal, FAIL, LEAVE } from './goals.js';
import type { Answers } from './native.js';
import type { Slots } from './templates.js';
import { NIL, Term, type Value, Var, argument, atom, integer, integerOf, itemsOf, listOf, struct } from './terms.js';

/** One use of a clause. */
export class Frame {
  constructor(
    readonly slots: Slots,
    /** What follows the clause, and the frame in which that runs. */
    readonly next: Goal,
    readonly parent: Frame | undefined,
    /** How many choice points a cut leaves. */
    readonly height: number,
    /** The `catch/3` or `reset/3` whose goal runs in this frame, and the length of the trail when it began. */
    readonly opener: Goal | undefined = undefined,
    readonly trail: number = 0,
  ) {}
}

/** A choice point of a control construct or a JavaScript predicate. It lies on Tau's stack, among those of clauses. */
export class Choice {
  /** The solutions of a `findall/3`. */
  solutions: Value[] | undefined = undefined;

  constructor(
    public goal: Goal | undefined,
    readonly frame: Frame,
    readonly trail: number,
    /** How many choice points lie below it. */
    readonly height: number,
    readonly answers: Answers | undefined = undefined,
  ) {}
}

/** A control construct keeps its choice point in a slot that no variable has. */
export const choiceIn = ({ slots }: Frame, slot: number): Choice => slots[slot] as unknown as Choice;

export function keepChoice({ slots }: Frame, slot: number, choice: Choice): void {
  slots[slot] = choice as unknown as Value;
}

/** Stands in a continuation for a choice point, which will be gone when that is called. */
const GONE = atom('$gone');

/** Turns the rest of a proof into a term, and back, for `shift/1` and `call_continuation/1`. */
export class Continuations {
  private readonly goals: Goal[] = [];
  private readonly numbers = new Map<Goal, number>();

  /** What is left to do, from `start` in `innermost`, before `outermost` is reached. */
  capture(start: Goal | undefined, innermost: Frame, outermost: Frame): Value {
    const parts: Value[] = [];
    for (let goal = start, frame = innermost; frame !== outermost; goal = frame.next, frame = frame.parent as Frame) {
      const { slots, opener } = frame;
      if (!goal || (goal === LEAVE && !opener)) continue;
      const values = Array.from(slots, (each, index) => (each instanceof Choice ? GONE : (slots[index] ??= new Var())));
      parts.push(
        struct('$frame', this.numberOf(goal), opener ? this.numberOf(opener) : NIL, new Term('$slots', values)),
      );
    }
    return struct('call_continuation', listOf(parts));
  }

  /** The goal to go on with, and its frame. A cut there leaves the present choice points alone. */
  restore(parts: Value, next: Goal, parent: Frame, height: number, trail: number): [Goal, Frame] {
    let [goal, frame] = [next, parent];
    for (const part of itemsOf(parts).reverse()) {
      const [start, opener] = [argument(part, 0), argument(part, 1)];
      const slots = [...(argument(part, 2) as Term).args];
      frame = new Frame(slots, goal, frame, height, opener === NIL ? undefined : this.goals[integerOf(opener)], trail);
      goal = this.goals[integerOf(start)] as Goal;
      for (const [slot, each] of slots.entries())
        if (each === GONE) keepChoice(frame, slot, new Choice(FAIL, frame, trail, height));
    }
    return [goal, frame];
  }

  private numberOf(goal: Goal): Value {
    if (!this.numbers.has(goal)) this.numbers.set(goal, this.goals.push(goal) - 1);
    return integer(this.numbers.get(goal) as number);
  }
}
