// The one way to run Prolog: load modules, ask a goal under a limit on steps, and get a limit or an error as such.
import type { XbarError } from '../text/errors.js';
import type { Limits } from '../text/limits.js';
import { type Host, type Prover, Uncaught } from './engine.js';
import { type Task, errorOf } from './faults.js';
import { type Module, loadModule } from './modules.js';
import { startTau } from './tau/engine.js';
import { Machine } from './tau/machine.js';
import type { Natives } from './tau/native.js';
import { storeModule } from './tau/store.js';
import type { Callable } from './term.js';

export type EngineName = 'tau' | 'swi';

export class Session {
  private constructor(private readonly prover: Prover) {}

  /**
   * Loads modules on Tau. A string is a path in prolog/, without its extension.
   * `natives` are modules written in JavaScript, by name. The module `store` is always among them.
   */
  static load(modules: readonly (Module | string)[], natives: Readonly<Record<string, Natives>> = {}): Session {
    const loaded = modules.map((module) => (typeof module === 'string' ? loadModule(module) : module));
    return new Session(new Machine(loaded, { store: storeModule(), ...natives }));
  }

  /** Loads the thesis's modules and a compiled rule set. SWI-Prolog itself is loaded only when it is asked for. */
  static async forRules(engine: EngineName, ruleSet: Module, host: Host, limits: Limits): Promise<Session> {
    const start = engine === 'swi' ? (await import('./swi/engine.js')).startSwi : startTau;
    return new Session(await start(ruleSet, host, limits));
  }

  /** Proves a goal without variables, once. Whatever Prolog raises is thrown as an `XbarError`. */
  async ask(module: string, goal: Callable, task: Task): Promise<boolean> {
    try {
      return await this.prover.solve(module, goal, task.steps ?? task.limits.steps);
    } catch (error) {
      throw error instanceof Uncaught ? this.explained(error, task) : error;
    }
  }

  /** The same for modules that were loaded on Tau, and that never wait. */
  askNow(module: string, goal: Callable, task: Task): boolean {
    try {
      return (this.prover as Machine).solveNow(module, goal, task.steps ?? task.limits.steps);
    } catch (error) {
      throw error instanceof Uncaught ? this.explained(error, task) : error;
    }
  }

  close(): void {
    this.prover.close?.();
  }

  private explained(uncaught: Uncaught, task: Task): XbarError {
    return task.explain?.(uncaught) ?? errorOf(uncaught, task);
  }
}
