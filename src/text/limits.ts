import { checkNames } from './arguments.js';
import { XbarError, inputError, locationOf } from './errors.js';
import type { Span } from './source.js';
import { grouped } from './wording.js';

/** What stops a runaway rule or an outsized input. */
export interface Limits {
  /** Prolog steps that one step of the program may take on one sentence. */
  readonly steps: number;
  /** Levels of grammars calling grammars. */
  readonly recursion: number;
  /** Trees in a rule's output, in the working set or in a sentence. */
  readonly results: number;
  /** Places in one tree. */
  readonly treeSize: number;
  /** Levels in one tree. */
  readonly treeDepth: number;
  /** Words in a sentence that is to be parsed. */
  readonly words: number;
  /** Readings that are unpacked for one sentence. */
  readonly readings: number;
}

export type LimitName = keyof Limits;

export const defaultLimits: Limits = {
  steps: 3_000_000,
  recursion: 2_000,
  results: 10_000,
  treeSize: 100_000,
  treeDepth: 2_000,
  words: 100,
  readings: 10_000,
};

export const limitFlags: Readonly<Record<LimitName, { readonly flag: string; readonly unit: string }>> = {
  steps: { flag: '--max-steps', unit: 'steps' },
  recursion: { flag: '--max-recursion', unit: 'levels of recursion' },
  results: { flag: '--max-results', unit: 'trees' },
  treeSize: { flag: '--max-tree-size', unit: 'places in a tree' },
  treeDepth: { flag: '--max-tree-depth', unit: 'levels in a tree' },
  words: { flag: '--max-words', unit: 'words' },
  readings: { flag: '--max-readings', unit: 'readings' },
};

let control: string | undefined;

/** A front end that has no flags names, once, what its users raise limits with: "the Limits button". */
export function raiseLimitsWith(name: string): void {
  control = name;
}

export const raiserOf = (name: LimitName): string => control ?? limitFlags[name].flag;

/** The same, at the start of a sentence. */
export const leadingRaiserOf = (name: LimitName): string =>
  raiserOf(name).replace(/^./, (first) => first.toUpperCase());

export function limitsWith(given: Partial<Limits> = {}): Limits {
  const limits = { ...defaultLimits };
  checkNames(given, Object.keys(limits), 'a limit');
  for (const name of Object.keys(limits) as LimitName[]) {
    const value = given[name] ?? limits[name];
    if (!Number.isSafeInteger(value) || value < 1) {
      throw inputError(`the limit ${name} is ${value}`, 'Give a whole number of 1 or more.');
    }
    limits[name] = value;
  }
  return limits;
}

/** `culprit` is the subject of the message: "this tree", "grammar loop". */
export function limitError(name: LimitName, limits: Limits, culprit: string, at?: Span, advice = ''): XbarError {
  const message = `${culprit} went past the limit of ${grouped(limits[name])} ${limitFlags[name].unit}`;
  const hint = `${advice} ${leadingRaiserOf(name)} raises the limit.`.trim();
  return new XbarError('limit', message, hint, at && locationOf(at));
}

/** A raised limit can let through more nesting than JavaScript's own stack holds. This words that as a limit too. */
export function explainOverflow(error: unknown): unknown {
  if (!(error instanceof RangeError) || !/call stack/i.test(error.message)) return error;
  return new XbarError('limit', 'a tree or a term is nested too deeply to process', 'Split it into smaller ones.');
}
