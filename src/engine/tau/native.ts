// Predicates that are written in JavaScript.
import type { Term, Value } from './terms.js';

/** Success or failure. Any bindings were made on the way, by `unify`. */
export type Answer = boolean;

/** Yields an answer for each way. The last may be returned, which leaves no choice point. */
export type Answers = Iterator<Answer, Answer | void>;

/** Its arguments hold no bound variables. One that waits for a promise must bind nothing after it. */
export type Native = (...args: Value[]) => Answer | Answers | Promise<Answer>;

/** By `name/arity`. */
export type Natives = Readonly<Record<string, Native>>;

/**
 * An argument of a built-in predicate is no bound variable itself, but may hold some: `argument` follows them.
 * It may answer with a goal to be proved in its place, by its linked name.
 */
export type BuiltIn = (...args: Value[]) => ReturnType<Native> | Term;

export type BuiltIns = Readonly<Record<string, BuiltIn>>;
