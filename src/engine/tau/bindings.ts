// Unification, with a trail. Tau's own rewrites all the remaining goals at every step, so that building a list takes
// time in the square of its length, and it unifies f(X, X, X) with f(Y, a, b).
import { MAX_CELLS, Num, Term, type Value, Var, followed, sameNumber } from './terms.js';

/** A step is worth about this many visits to a subterm. */
export const EFFORT_OF_STEP = 50;
/** A cell that may be kept. So the limit on steps bounds memory too. */
export const EFFORT_OF_CELL = 20;
/** A cell that is dropped at once. */
const EFFORT_OF_PASSING_CELL = 2;

export class OutOfSteps extends Error {}

/** What one query has done. */
export class Proof {
  /** The variables that were bound, and the ways to undo any other change. */
  readonly trail: (Var | (() => void))[] = [];
  /** The variables with waiting goals that the last unification bound. */
  readonly woken: Var[] = [];

  /** `effort` is what is left. It counts the subterms visited, so that a limit covers one step on a huge term too. */
  constructor(public effort: number) {}
}

let proof = new Proof(Infinity);

/** Sessions take turns, and each says when it is its own. Returns the one before. */
export function switchProof(next: Proof): Proof {
  const previous = proof;
  proof = next;
  return previous;
}

export function spend(amount: number): void {
  if ((proof.effort -= amount) < 0) throw new OutOfSteps();
}

export function onBacktracking(undo: () => void): void {
  proof.trail.push(undo);
}

export const effortLeft = (): number => proof.effort;
export const trailLength = (): number => proof.trail.length;
export const hasWoken = (): boolean => proof.woken.length > 0;

export function undoTo(length: number): void {
  const { trail, woken } = proof;
  while (trail.length > length) {
    const entry = trail.pop() as Var | (() => void);
    if (entry instanceof Var) entry.value = undefined;
    else entry();
  }
  while (woken.length > 0 && (woken[woken.length - 1] as Var).value === undefined) woken.pop();
}

export function bind(variable: Var, value: Value): true {
  variable.value = value;
  proof.trail.push(variable);
  if (variable.waiting !== undefined) proof.woken.push(variable);
  return true;
}

/** The younger is bound to the older, but one without waiting goals to one that has some. */
function join(left: Var, right: Var): true {
  const leftYields = !left.waiting === !right.waiting ? left.id > right.id : !left.waiting;
  return leftYields ? bind(left, right) : bind(right, left);
}

/** What lies deeper in a term is put off, so that JavaScript's stack holds any term. */
const MAX_RECURSION = 1000;
const putOff: Value[] = [];

/** May leave bindings behind when it fails, for backtracking to undo. */
export function unifyOrBacktrack(first: Value, second: Value): boolean {
  if (putOff.length > 0) putOff.length = 0;
  let unifies = unifyAt(first, second, 0);
  while (unifies && putOff.length > 0) unifies = unifyAt(putOff.pop() as Value, putOff.pop() as Value, 0);
  return unifies;
}

function unifyAt(first: Value, second: Value, depth: number): boolean {
  if (depth > MAX_RECURSION) {
    if (putOff.push(second, first) > MAX_CELLS) throw new RangeError();
    return true;
  }
  for (let left = followed(first), right = followed(second); left !== right;) {
    if (left instanceof Var) return right instanceof Var ? join(left, right) : bind(left, right);
    if (right instanceof Var) return bind(right, left);
    if (left instanceof Num) return right instanceof Num && sameNumber(left, right);
    if (right instanceof Num || left.id !== right.id || left.args.length !== right.args.length) return false;
    const last = left.args.length - 1;
    if (last < 0) return true;
    spend(last + 1);
    for (let index = 0; index < last; index++)
      if (!unifyAt(left.args[index] as Value, right.args[index] as Value, depth + 1)) return false;
    // The last argument is taken in this loop, so that a long list does not use the stack.
    left = followed(left.args[last] as Value);
    right = followed(right.args[last] as Value);
  }
  return true;
}

/** Binds at once, and binds nothing if it fails. So a generator must unify only when its answer is due. */
export function unify(left: Value, right: Value): boolean {
  const before = proof.trail.length;
  if (unifyOrBacktrack(left, right)) return true;
  undoTo(before);
  return false;
}

export function unifyBoth(left1: Value, right1: Value, left2: Value, right2: Value): boolean {
  const before = proof.trail.length;
  if (unifyOrBacktrack(left1, right1) && unifyOrBacktrack(left2, right2)) return true;
  undoTo(before);
  return false;
}

/** Whether two terms unify, leaving both as they are. */
export function unifiable(left: Value, right: Value): boolean {
  const before = proof.trail.length;
  const unifies = unifyOrBacktrack(left, right);
  undoTo(before);
  return unifies;
}

/** After this many cells a copy remembers what it has done, so that a term which shares its parts stays small. */
const FEW_CELLS = 200;

/** Rebuilds a term without its bound variables. */
class Copier {
  private cells = 0;
  private depth = 0;
  private done: Map<Term, Value> | undefined;
  private renamed: Map<Var, Var> | undefined;

  constructor(
    private readonly effortOfCell: number,
    private readonly unbound: 'kept' | 'renamed' | 'renamed with goals',
  ) {}

  copy(start: Value): Value {
    const spine: Term[] = [];
    const fronts: Value[][] = [];
    let value = followed(start);
    let copy: Value | undefined;
    while (!(copy = this.known(value))) {
      const { args } = value as Term;
      spend(this.effortOfCell + args.length);
      if (++this.cells > MAX_CELLS) throw new RangeError();
      const front: Value[] = [];
      for (let index = 0; index < args.length - 1; index++) {
        const each = followed(args[index] as Value);
        front.push(this.known(each) ?? this.remembered(each as Term));
      }
      spine.push(value as Term);
      fronts.push(front);
      value = followed(args[args.length - 1] as Value);
    }
    for (let index = spine.length - 1; index >= 0; index--) {
      const args = fronts[index] as Value[];
      args.push(copy);
      copy = new Term((spine[index] as Term).id, args);
    }
    return copy;
  }

  private remembered(term: Term): Value {
    const copy = ++this.depth > MAX_RECURSION ? this.fromBelow(term) : this.copy(term);
    this.depth--;
    if (this.cells > FEW_CELLS) (this.done ??= new Map()).set(term, copy);
    return copy;
  }

  /** Slower, but without recursion: a term is copied once its arguments are. */
  private fromBelow(root: Term): Value {
    const done = (this.done ??= new Map<Term, Value>());
    const waiting = [root];
    for (let term = waiting.at(-1); term; term = waiting.at(-1)) {
      spend(this.effortOfCell + term.args.length);
      const args = term.args.map(followed);
      const missing = args.filter((each) => !this.known(each)) as Term[];
      for (const each of missing) if (waiting.push(each) > MAX_CELLS / 4) throw new RangeError();
      if (missing.length > 0) continue;
      const copies = args.map((each) => this.known(each) as Value);
      done.set(waiting.pop() as Term, new Term(term.id, copies));
    }
    return done.get(root) as Value;
  }

  private known(value: Value): Value | undefined {
    if (value.ground) return value;
    if (value instanceof Term) return this.done?.get(value);
    if (this.unbound === 'kept') return value;
    let fresh = this.renamed?.get(value);
    if (fresh) return fresh;
    (this.renamed ??= new Map()).set(value, (fresh = new Var()));
    if (value.waiting && this.unbound === 'renamed with goals') fresh.waiting = this.copy(value.waiting);
    return fresh;
  }
}

/** The same term, with each bound variable replaced by its value. Its `ground` then tells the truth. */
export function resolved(start: Value): Value {
  const value = followed(start);
  return value.ground || value instanceof Var ? value : new Copier(EFFORT_OF_PASSING_CELL, 'kept').copy(value);
}

/** A copy with new variables, which backtracking leaves alone. */
export function copyOf(value: Value, withGoals = true): Value {
  return value.ground ? value : new Copier(EFFORT_OF_CELL, withGoals ? 'renamed with goals' : 'renamed').copy(value);
}
