// Hands the parts of an input to worker threads, a few ahead, and gives their replies back in order.
import { availableParallelism } from 'node:os';
import { Tinypool } from 'tinypool';
import type { Order } from './worker.js';

export interface Part {
  /** How many sentences it seems to hold. */
  readonly count: number;
  /** No worker can do it. */
  readonly staysHere?: boolean;
}

export interface Task<Content> {
  readonly part: Content;
  readonly firstId: number;
}

/** Enough that a slow part does not leave the other threads idle. */
const PARTS_A_THREAD = 6;

export class Pool<Content extends Part, Reply> {
  private readonly pool: Tinypool;
  private readonly ahead: number;
  private waiting: (Task<Content> & { readonly reply: Promise<Reply> | undefined })[] = [];

  constructor(
    order: Order,
    jobs: number,
    private readonly parts: Iterator<Content, void>,
  ) {
    const threads = Math.min(jobs, Math.max(2, availableParallelism()));
    this.ahead = threads * PARTS_A_THREAD;
    this.pool = new Tinypool({
      filename: new URL('./worker.js', import.meta.url).href,
      workerData: order,
      minThreads: threads,
      maxThreads: threads,
      // The caller's own flags, such as --input-type, may not suit a worker.
      execArgv: [],
      resourceLimits: {
        // That of the main thread, so that the same trees are too deep.
        stackSizeMb: 1.15,
        // More than the usual 48: with every core busy, none is left to collect garbage on. A chart lives longest.
        maxYoungGenerationSizeMb: order.kind === 'judge' ? 192 : 96,
      },
    });
    // A worker that fails also fails the parts that it is given, and is reported then.
    this.pool.on('error', () => undefined);
  }

  /** The next part, whose sentences are numbered from `firstId`, and a worker's reply to it. */
  async next(firstId: number): Promise<{ part: Content; reply: Reply | undefined } | undefined> {
    // If a count was wrong, the parts that were sent ahead have the wrong numbers.
    if (this.waiting[0]?.firstId !== firstId) for (const { part } of this.waiting.splice(0)) this.send(part, firstId);
    while (this.waiting.length < this.ahead && !this.waiting.at(-1)?.part.staysHere) {
      const next = this.parts.next();
      if (next.done) break;
      this.send(next.value, firstId);
    }
    const first = this.waiting.shift();
    return first && { part: first.part, reply: await first.reply };
  }

  /** The next part, for the caller to do itself. */
  takeBack(): Content | undefined {
    return this.waiting.shift()?.part ?? this.parts.next().value ?? undefined;
  }

  async close(): Promise<void> {
    this.parts.return?.();
    await this.pool.destroy();
  }

  private send(part: Content, idIfFirst: number): void {
    const last = this.waiting.at(-1);
    const task = { part, firstId: last ? last.firstId + last.part.count : idIfFirst };
    const reply = part.staysHere ? undefined : (this.pool.run(task) as Promise<Reply>);
    // A reply that is never awaited must not end the process.
    reply?.catch(() => undefined);
    this.waiting.push({ ...task, reply });
  }
}
