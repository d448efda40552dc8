// One Prolog session over prolog/formalisms/junction. A goal gives its results by emitting terms.
import type { Module } from '../../engine/modules.js';
import { Session } from '../../engine/session.js';
import { type Natives, termOf } from '../../engine/natives.js';
import type { Callable, Term } from '../../engine/term.js';
import type { Limits } from '../../text/limits.js';

export class Prover {
  private readonly session: Session;
  private emitted: Term[] = [];

  /** The schemas and the definition of a statement are always loaded. */
  constructor(
    readonly limits: Limits,
    modules: readonly string[] = [],
    facts: readonly Module[] = [],
  ) {
    const host: Natives = { 'emit/1': (result) => this.emitted.push(termOf(result)) > 0 };
    const loaded = ['schemas', 'statements', ...modules].map((name) => `formalisms/junction/${name}`);
    this.session = Session.load([...facts, ...loaded], { junction_host: host });
  }

  /** `culprit` and `advice` word the error, should the steps run out. */
  async results(module: string, goal: Callable, culprit = 'this statement', advice = ''): Promise<Term[]> {
    this.emitted = [];
    await this.session.ask(module, goal, { limits: this.limits, culprit, advice });
    return this.emitted;
  }
}
