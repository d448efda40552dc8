// One Prolog session over prolog/formalisms/junction. A goal gives its results by emitting terms.
import type { Module } from '../../engine/modules.js';
import { Session } from '../../engine/session.js';
import { type Natives, termOf } from '../../engine/natives.js';
import type { Callable, Term } from '../../engine/term.js';
import type { Limits } from '../../text/limits.js';

export class Prover {
  private session: Session | undefined;
  private emitted: Term[] = [];

  /** The schemas and the definition of a statement are always among the modules. All load with the first goal. */
  constructor(
    private readonly modules: readonly string[] = [],
    private readonly facts: readonly Module[] = [],
    private readonly natives: Readonly<Record<string, Natives>> = {},
  ) {}

  /** `culprit` and `advice` word the error, should the steps run out. */
  async results(
    module: string,
    goal: Callable,
    limits: Limits,
    culprit = 'this statement',
    advice = '',
  ): Promise<Term[]> {
    // No goal waits for anything, so it has ended before the next one can begin.
    const emitted: Term[] = (this.emitted = []);
    await (this.session ??= this.load()).ask(module, goal, { limits, culprit, advice });
    return emitted;
  }

  private load(): Session {
    const host: Natives = { 'emit/1': (result) => this.emitted.push(termOf(result)) > 0 };
    const loaded = ['schemas', 'statements', ...this.modules].map((name) => `formalisms/junction/${name}`);
    return Session.load([...this.facts, ...loaded], { ...this.natives, junction_host: host });
  }
}

/** For the goals that need no grammar. */
export const statementProver = new Prover(['mappings']);
