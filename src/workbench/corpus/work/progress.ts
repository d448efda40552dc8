// What a long job tells the page on its way.
import type { Diagnostic } from '../../../text/errors.js';
import type { Source } from '../../../text/source.js';

const INTERVAL = 100;
const MAX_PROBLEMS = 50;

export interface Progress {
  /** Of the text of all the files, from 0 to 1. */
  readonly share: number;
  readonly trees: number;
  /** The first few errors and warnings that are new. */
  readonly problems: readonly Diagnostic[];
  /** All so far. An error is a tree that was left out. */
  readonly errors: number;
  readonly warnings: number;
}

export type Listener<News = object> = (progress: Progress & News) => Promise<void> | void;

export class Meter {
  trees = 0;
  /** How many characters have been read. */
  done = 0;
  private readonly total: number;
  private readonly counts = { error: 0, warning: 0 };
  private readonly problems: Diagnostic[] = [];
  private toldAt = performance.now();

  constructor(sources: readonly Source[]) {
    this.total = sources.reduce((sum, { text }) => sum + text.length, 0);
  }

  get isDue(): boolean {
    return performance.now() - this.toldAt > INTERVAL;
  }

  readonly note = ({ severity, message, hint, location }: Diagnostic): void => {
    if (this.counts[severity]++ < MAX_PROBLEMS) this.problems.push({ severity, message, hint, location });
  };

  take(): Progress {
    const { trees, counts } = this;
    this.toldAt = performance.now();
    const share = this.done / Math.max(1, this.total);
    return { share, trees, problems: this.problems.splice(0), errors: counts.error, warnings: counts.warning };
  }
}
