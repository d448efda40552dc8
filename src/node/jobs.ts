// Runs independent sentences on worker threads. This thread reads the input, and puts the results back in order.
import { Worker } from 'node:worker_threads';
import type { CompileOptions } from '../rules/compiler/context.js';
import type { LocatedSentence } from '../formats/reading.js';
import type { SentenceResult } from '../rules/runtime/results.js';
import type { RunOptions } from '../rules/runtime/run.js';
import { type Location, XbarError } from '../text/errors.js';
import type { Source } from '../text/source.js';
import type { RunFormat } from './results.js';

export interface WorkerSetup {
  readonly sources: readonly Source[];
  readonly options: CompileOptions & RunOptions;
  readonly format: RunFormat;
}

export interface Batch {
  readonly firstId: number;
  /** An array of `LocatedSentence`. JSON crosses between threads faster than objects do. */
  readonly json: string;
}

/** The results of a batch, up to the error that ended it, if one did. */
export interface Reply {
  readonly results: readonly (SentenceResult | string)[];
  readonly error?: {
    readonly kind?: XbarError['kind'];
    readonly message: string;
    readonly hint?: string;
    readonly location?: Location;
  };
}

const MAX_BATCH = 32;
/** Enough to keep a worker busy while its last reply is on the way. */
const BATCHES_A_WORKER = 3;

class Lane {
  private readonly worker: Worker;
  private readonly waiting: ((reply: Reply) => void)[] = [];

  constructor(setup: WorkerSetup) {
    this.worker = new Worker(new URL('./worker.js', import.meta.url), { workerData: setup });
    this.worker.on('message', (reply: Reply) => this.waiting.shift()?.(reply));
    this.worker.on('error', ({ message }) =>
      this.waiting.splice(0).forEach((settle) => settle({ results: [], error: { message } })),
    );
  }

  get load(): number {
    return this.waiting.length;
  }

  run(batch: Batch): Promise<Reply> {
    this.worker.postMessage(batch);
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  async stop(): Promise<void> {
    await this.worker.terminate();
  }
}

/** The first batches are small, so that a few slow sentences are shared out too. Bad input comes last, in its turn. */
function* batchesOf(
  sentences: Iterable<LocatedSentence>,
  jobs: number,
): Generator<Batch | { readonly failure: unknown }> {
  let held: LocatedSentence[] = [];
  let firstId = 1;
  const take = (): Batch => {
    const batch = { firstId, json: JSON.stringify(held) };
    [firstId, held] = [firstId + held.length, []];
    return batch;
  };
  try {
    for (const { readings, at } of sentences) {
      held.push({ readings, at: at && { line: { ...at.line, text: '' }, start: 0, end: 0 } });
      if (held.length >= Math.min(MAX_BATCH, firstId / (4 * jobs))) yield take();
    }
    if (held.length > 0) yield take();
  } catch (failure) {
    if (held.length > 0) yield take();
    yield { failure };
  }
}

function* resultsOf({ results, error }: Reply): Generator<SentenceResult | string> {
  yield* results;
  if (error)
    throw error.kind ? new XbarError(error.kind, error.message, error.hint, error.location) : new Error(error.message);
}

export async function* runOnWorkers(
  setup: WorkerSetup,
  sentences: Iterable<LocatedSentence>,
  jobs: number,
): AsyncGenerator<SentenceResult | string> {
  const lanes: Lane[] = [];
  const replies: Promise<Reply>[] = [];
  const idlest = (): Lane => {
    if (lanes.length < jobs && lanes.every(({ load }) => load > 0)) lanes.push(new Lane(setup));
    return lanes.reduce((best, lane) => (lane.load < best.load ? lane : best));
  };
  try {
    for (const batch of batchesOf(sentences, jobs)) {
      if ('json' in batch) replies.push(idlest().run(batch));
      const allowed = 'json' in batch ? jobs * BATCHES_A_WORKER : 0;
      while (replies.length > allowed) yield* resultsOf(await (replies.shift() as Promise<Reply>));
      if ('failure' in batch) throw batch.failure;
    }
    for (const reply of replies) yield* resultsOf(await reply);
  } finally {
    await Promise.all(lanes.map((lane) => lane.stop()));
  }
}
