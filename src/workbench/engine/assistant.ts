// The page's handle on a worker.
import { type Remote, wrap } from 'comlink';
import { workerAddress } from '../files/loading.js';
import type { JobTable, Outcome, Perform } from './outcome.js';
import type { Jobs } from './worker.js';

type Result<Job extends JobTable[string]> = Outcome<Awaited<ReturnType<Job>>>;

/** Does one job at a time. A job that is stopped, or overtaken by a later one, gives nothing. */
export class Assistant<Table extends JobTable = Jobs> {
  private worker: Worker | undefined;
  private perform: Remote<Perform> | undefined;
  private running: Promise<unknown> = Promise.resolve();
  private abandon: (() => void) | undefined;
  private latest = 0;

  constructor(private readonly script = 'worker.js') {}

  async do<Name extends keyof Table & string>(
    name: Name,
    ...args: Parameters<Table[Name]>
  ): Promise<Result<Table[Name]> | undefined> {
    const number = ++this.latest;
    await this.running;
    if (number !== this.latest) return undefined;
    const worker = (this.worker ??= new Worker(workerAddress(this.script)));
    const perform = (this.perform ??= wrap<Perform>(worker));
    const job = new Promise<Outcome<unknown> | undefined>((resolve) => {
      const fail = (): void => {
        const hint = 'See that xbar workbench is still running, and try again.';
        resolve({ failure: { severity: 'error', message: 'the engine could not do this', hint } });
        this.dismiss();
      };
      this.abandon = (): void => resolve(undefined);
      worker.onerror = fail;
      perform(name, ...args).then(resolve, fail);
    });
    this.running = job;
    const outcome = await job;
    this.abandon = undefined;
    return number === this.latest ? (outcome as Result<Table[Name]> | undefined) : undefined;
  }

  /** A rule runs without pausing, so the only way to stop it is to end its thread. */
  stop(): void {
    this.latest++;
    if (!this.abandon) return;
    this.abandon();
    this.dismiss();
  }

  private dismiss(): void {
    this.worker?.terminate();
    this.worker = this.perform = undefined;
  }
}
