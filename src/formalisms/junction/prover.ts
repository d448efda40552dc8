// One Prolog session over prolog/formalisms/junction. A goal gives its results by emitting terms.
import { Uncaught } from '../../engine/engine.js';
import { type Module, loadModule } from '../../engine/modules.js';
import { Machine } from '../../engine/tau/machine.js';
import type { Natives } from '../../engine/tau/state.js';
import { storeModule } from '../../engine/tau/store.js';
import { fromTau } from '../../engine/tau/terms.js';
import type { Callable, Term } from '../../engine/term.js';
import { type Limits, limitError } from '../../text/limits.js';

export class Prover {
  private readonly machine: Machine;
  private emitted: Term[] = [];

  /** The schemas and the definition of a statement are always loaded. */
  constructor(
    readonly limits: Limits,
    modules: readonly string[] = [],
    facts: readonly Module[] = [],
  ) {
    const host: Natives = { 'emit/1': (result) => this.emitted.push(fromTau(result)) > 0 };
    const loaded = ['schemas', 'statements', ...modules].map((name) => loadModule(`formalisms/junction/${name}`));
    this.machine = new Machine([...facts, ...loaded], { store: storeModule(), junction_host: host });
  }

  /** `culprit` and `advice` word the error, should the steps run out. */
  async results(module: string, goal: Callable, culprit = 'this statement', advice = ''): Promise<Term[]> {
    this.emitted = [];
    await this.machine.solve(module, goal, this.limits.steps).catch((error: unknown) => {
      throw error instanceof Uncaught ? limitError('steps', this.limits, culprit, undefined, advice) : error;
    });
    return this.emitted;
  }
}
