// One Tau-Prolog session with modules linked into it. docs/architecture.md says what Tau does, and what this folder does.
import { type Prover, Uncaught } from '../engine.js';
import { type Module, loadModule } from '../modules.js';
import { type Callable, term } from '../term.js';
import { EFFORT_OF_STEP, OutOfSteps, Proof, switchProof, undoTo } from './bindings.js';
import { builtIns } from './built-ins/all.js';
import { Globals } from './built-ins/globals.js';
import { Clauses, StoredClause } from './clauses.js';
import { Continuations } from './frames.js';
import type { Predicate } from './goals.js';
import { Linker, linkedName } from './link.js';
import type { BuiltIns, Natives } from './native.js';
import { type Program, Solver } from './solver.js';
import { type Term, type Value, toTau } from './terms.js';

/** The built-in predicates that are written in Prolog. */
const libraryPaths = ['engine/tau/lists', 'engine/tau/coroutines'];

interface Asked {
  readonly module: string;
  readonly goal: Callable;
  readonly predicate: Predicate;
  readonly args: readonly Value[];
}

export class Machine implements Prover, Program {
  readonly clauses = new Clauses();
  readonly continuations = new Continuations();
  private readonly globals = new Globals();
  private readonly predicates = new Map<string, Predicate>();
  private readonly linker: Linker;
  /** A search asks one goal of every tree. */
  private asked: Asked | undefined;

  /** `nativeModules` are modules whose exports are all JavaScript predicates. `more` adds built-in ones. */
  constructor(modules: readonly Module[], nativeModules: Readonly<Record<string, Natives>>, more: BuiltIns = {}) {
    const define = (natives: BuiltIns, prefix: string, resolves: boolean): void => {
      for (const [name, native] of Object.entries(natives))
        this.predicates.set(prefix + name, { indicator: prefix + name, native, resolves, load: undefined });
    };
    define({ ...builtIns, ...this.globals.builtIns, ...more }, '', false);
    const builtIn = new Set(this.predicates.keys());
    const declared = Object.entries(nativeModules).map(([name, natives]): Module => {
      define(natives, `${name}:`, true);
      return { name, exports: Object.keys(natives), imports: [], clauses: [] };
    });
    this.linker = new Linker([...declared, ...modules], libraryPaths.map(loadModule), builtIn);
  }

  /** The value that `nb_setval/2` last gave a key. */
  register(key: string): Value | undefined {
    return this.globals.valueOf(key);
  }

  predicateNamed(indicator: string): Predicate {
    const known = this.predicates.get(indicator);
    if (known) return known;
    const load = (): void => {
      const named = (other: string): Predicate => this.predicateNamed(other);
      const stored = this.linker.clausesOf(indicator).map((clause) => new StoredClause(clause, named));
      this.clauses.add(indicator, stored);
      predicate.load = undefined;
    };
    const predicate: Predicate = { indicator, native: undefined, resolves: false, load };
    this.predicates.set(indicator, predicate);
    return predicate;
  }

  async solve(module: string, goal: Callable, maxSteps: number): Promise<boolean> {
    const proof = new Proof(maxSteps * EFFORT_OF_STEP);
    const solver = this.solverOf(module, goal, proof);
    try {
      let outcome = this.during(proof, () => solver.run(true));
      while (typeof outcome !== 'boolean') {
        const proceeds = await outcome;
        outcome = this.during(proof, () => solver.run(proceeds));
      }
      return outcome;
    } finally {
      this.during(proof, () => undoTo(0));
    }
  }

  solveNow(module: string, goal: Callable, maxSteps: number): boolean {
    const proof = new Proof(maxSteps * EFFORT_OF_STEP);
    const solver = this.solverOf(module, goal, proof);
    return this.during(proof, () => {
      try {
        return solver.run(true) === true;
      } finally {
        undoTo(0);
      }
    });
  }

  private solverOf(module: string, goal: Callable, proof: Proof): Solver {
    if (goal !== this.asked?.goal || module !== this.asked.module) {
      const { id, args } = toTau(linkedName(module, goal)) as Term;
      this.asked = { module, goal, predicate: this.predicateNamed(`${id}/${args.length}`), args };
    }
    return new Solver(this, proof, this.asked.predicate, this.asked.args);
  }

  private during<Result>(proof: Proof, run: () => Result): Result {
    const outer = switchProof(proof);
    try {
      return this.clauses.withHeadTrials(run);
    } catch (error) {
      if (error instanceof OutOfSteps) throw new Uncaught(term('limit_reached', 'steps'));
      throw error instanceof RangeError ? new Uncaught(term('limit_reached', 'memory')) : error;
    } finally {
      switchProof(outer);
    }
  }
}
