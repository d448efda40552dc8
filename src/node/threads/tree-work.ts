// Work on each sentence of some files, on one thread or on many, with the same outcome.
//
// A worker reads its own batch. It vouches for the reply only if nothing was thrown and the reader came to rest where
// the batch was cut. Otherwise this thread does that batch, and the rest of its file, as if there were no workers.
import type { LocatedSentence, ReadContext } from '../../formats/reading.js';
import type { Diagnostic } from '../../text/errors.js';
import { explainOverflow } from '../../text/limits.js';
import type { Line } from '../../text/source.js';
import { STANDARD_INPUT, isTyped } from '../files.js';
import { type FileOptions, type Stretch, ignore, readStretches, wholeFiles } from '../tree-files.js';
import { type Batch, type Piece, batchesOf, linesOfPiece } from './batches.js';
import type { Pool, Task } from './pool.js';
import type { Order } from './worker.js';

export interface ThreadOptions {
  /** How many threads do the work. The results are the same. */
  readonly jobs?: number | undefined;
}

type Outputs<Output> = AsyncIterable<Output> | Iterable<Output>;

export interface TreeWork<Reading, Output> {
  readonly context: Pick<ReadContext, 'limits' | 'keepGoing'>;
  read(lines: Iterable<Line>, context: ReadContext): Iterable<LocatedSentence<Reading>>;
  /** Gives one output for each sentence. */
  each(sentences: Iterable<LocatedSentence<Reading>>, firstId: number): Outputs<Output>;
  close?(): void;
}

/** `onceIn` is the number of the file, for a warning that is given once in it. */
type Warn = (warning: Diagnostic, onceIn?: number) => void;

type Event<Output> =
  { readonly output: Output } | { readonly warning: Diagnostic; readonly onceIn?: number | undefined };

function outputsOf<Reading, Output>(
  work: TreeWork<Reading, Output>,
  stretches: Iterable<Stretch>,
  firstId: number,
  warn: Warn,
): Outputs<Output> {
  const read = ({ lines, part, fileNumber }: Stretch): Iterable<LocatedSentence<Reading>> =>
    work.read(lines, { ...work.context, part, warn, warnOnce: (warning) => warn(warning, fileNumber) });
  return work.each(readStretches(stretches, read, warn, firstId - 1), firstId);
}

const stretchOf = (piece: Piece): Stretch => ({ ...piece, lines: linesOfPiece(piece) });

/** What a worker does with a batch. It gives nothing if it cannot vouch for it. */
export async function replyTo<Reading, Output>(
  work: TreeWork<Reading, Output>,
  { part: { pieces }, firstId }: Task<Batch>,
): Promise<Event<Output>[] | undefined> {
  const events: Event<Output>[] = [];
  let isAtRest = true;
  function* read(source: Iterable<Line>, context: ReadContext): Generator<LocatedSentence<Reading>> {
    let [hasRunOut, hasSentence, isCutShort] = [false, false, false];
    function* lines(): Generator<Line> {
      yield* source;
      hasRunOut = true;
    }
    for (const sentence of work.read(lines(), context)) {
      hasSentence = true;
      isCutShort ||= hasRunOut && sentence.error !== undefined;
      yield sentence;
    }
    isAtRest = context.part?.isLast === true || (hasRunOut && hasSentence && !isCutShort);
  }
  const warn: Warn = (warning, onceIn) => void events.push({ warning, onceIn });
  try {
    for await (const output of outputsOf({ ...work, read }, pieces.map(stretchOf), firstId, warn))
      events.push({ output });
  } catch {
    return undefined;
  }
  return isAtRest ? events : undefined;
}

/** The pieces of a batch, with the last one running on to the end of its file. */
function* toEndOfFile({ pieces }: Batch, pool: Pool<Batch, unknown>): Generator<Stretch> {
  yield* pieces.slice(0, -1).map(stretchOf);
  let piece = pieces.at(-1) as Piece;
  const advance = (): boolean => !piece.part.isLast && Boolean((piece = pool.takeBack()?.pieces[0] as Piece));
  function* lines(): Generator<Line> {
    do yield* linesOfPiece(piece);
    while (advance());
  }
  yield { ...piece, part: { ...piece.part, isLast: true }, lines: lines() };
  while (advance());
}

/** Each reader of a piece knows only its own warnings. */
function withoutRepeats(onWarning: (warning: Diagnostic) => void): Warn {
  let given = { file: -1, messages: new Set<string>() };
  return (warning, onceIn) => {
    if (onceIn !== undefined) {
      if (given.file !== onceIn) given = { file: onceIn, messages: new Set() };
      if (given.messages.has(warning.message)) return;
      given.messages.add(warning.message);
    }
    onWarning(warning);
  };
}

async function* onThreads<Reading, Output>(
  work: TreeWork<Reading, Output>,
  order: Order,
  files: readonly Stretch[],
  jobs: number,
  warn: Warn,
): AsyncGenerator<Output> {
  const { Pool } = await import('./pool.js');
  const pool = new Pool<Batch, Event<Output>[]>(order, jobs, batchesOf(files, jobs));
  try {
    for (let id = 1, next; (next = await pool.next(id));) {
      for (const event of next.reply ?? []) {
        if ('warning' in event) warn(event.warning, event.onceIn);
        else yield (id++, event.output);
      }
      if (next.reply) continue;
      for await (const output of outputsOf(work, toEndOfFile(next.part, pool), id, warn)) yield (id++, output);
    }
  } finally {
    await pool.close();
  }
}

const MOST_IN_RUN = 64;

/** To wait for each output by itself would take a tenth of a search's time. Warnings and errors keep their places among them. */
class Runs<Output> {
  private readonly run: Output[] = [];
  private readonly held: Diagnostic[] = [];

  constructor(private readonly onWarning: (warning: Diagnostic) => void) {}

  readonly warn = (warning: Diagnostic): void =>
    this.run.length === 0 ? this.onWarning(warning) : void this.held.push(warning);

  async *of(outputs: Outputs<Output>, most: number, close: () => void): AsyncGenerator<Output[]> {
    try {
      if (Symbol.asyncIterator in outputs) for await (const output of outputs) yield [output];
      else
        for (const output of outputs) {
          if (this.held.length > 0) yield* this.flush();
          if (this.run.push(output) === most) yield* this.flush();
        }
      yield* this.flush();
    } catch (error) {
      yield* this.flush();
      throw explainOverflow(error);
    } finally {
      close();
    }
  }

  private *flush(): Generator<Output[]> {
    yield this.run.splice(0);
    for (const warning of this.held.splice(0)) this.onWarning(warning);
  }
}

/** Gives the outputs a few at a time. `order` tells a worker how to set up the same work. A missing file is an error at once. */
export function workOnFiles<Reading, Output>(
  work: TreeWork<Reading, Output>,
  order: Order,
  paths: readonly string[],
  options: FileOptions & ThreadOptions,
): AsyncIterable<readonly Output[]> {
  const { jobs = 1, onWarning = ignore } = options;
  const runs = new Runs<Output>(onWarning);
  const [files, warn] = [wholeFiles(paths, options), withoutRepeats(runs.warn)];
  const outputs =
    jobs > 1 && !isTyped(paths) ? onThreads(work, order, files, jobs, warn) : outputsOf(work, files, 1, warn);
  // Standard input may be slow to bring the next sentence.
  return runs.of(outputs, paths.includes(STANDARD_INPUT) ? 1 : MOST_IN_RUN, () => work.close?.());
}
