// The flags that several commands share.
import { type Command, InvalidArgumentError } from 'commander';
import { checkEncoding } from '../../text/decode.js';
import { type LimitName, type Limits, defaultLimits, limitFlags, limitsWith } from '../../text/limits.js';

export interface InputFlags {
  readonly encoding?: string;
  readonly heads?: string;
  readonly maxSteps?: number;
  readonly maxRecursion?: number;
  readonly maxResults?: number;
  readonly maxTreeSize?: number;
  readonly maxTreeDepth?: number;
  readonly maxWords?: number;
  readonly maxReadings?: number;
}

/** The one reader of numbers in flags. It takes `3_000` and `3,000` too. */
export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  const range = most === Number.MAX_SAFE_INTEGER ? `of ${least} or more` : `from ${least} to ${most}`;
  return (text) => {
    const value = /\d/.test(text) ? Number(text.replace(/[_,]/g, '')) : NaN;
    if (Number.isSafeInteger(value) && value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a whole number ${range}.`);
  };
}

export const positiveInteger = wholeNumber(1);

export const repeatable = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

const limitHelp: Readonly<Record<LimitName, string>> = {
  steps: 'Prolog steps for one step of the program on one sentence',
  recursion: 'levels of grammars calling grammars',
  results: "trees in a rule's output or in a sentence",
  treeSize: 'places in one tree',
  treeDepth: 'levels in one tree',
  words: 'words in a plain sentence',
  readings: 'readings of a plain sentence',
};

export function withLimits(command: Command, names: readonly LimitName[]): Command {
  command.optionsGroup('Limits:');
  for (const name of names)
    command.option(`${limitFlags[name].flag} <n>`, limitHelp[name], positiveInteger, defaultLimits[name]);
  return command.optionsGroup('Options:');
}

export function withEncoding(command: Command): Command {
  return command.option(
    '--encoding <name>',
    'the encoding of files that are not Unicode, such as windows-1253',
    checkEncoding,
  );
}

/** For a command that reads trees. */
export function withTreeFlags(command: Command): Command {
  withEncoding(command).option('--heads <file>', 'a head table for Penn brackets (xbar heads prints the default)');
  return withLimits(command, ['results', 'treeSize', 'treeDepth']);
}

/** For a command that runs rules on trees. */
export function withRunFlags(command: Command): Command {
  return withLimits(withTreeFlags(command), ['steps', 'recursion']);
}

export function limitsOf(flags: InputFlags): Limits {
  const {
    maxSteps: steps,
    maxRecursion: recursion,
    maxResults: results,
    maxTreeSize: treeSize,
    maxTreeDepth: treeDepth,
    maxWords: words,
    maxReadings: readings,
  } = flags;
  return limitsWith({ steps, recursion, results, treeSize, treeDepth, words, readings });
}
