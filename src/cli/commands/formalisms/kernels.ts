import { resolve } from 'node:path';
import { type Command, Option } from 'commander';
import * as kernels from '../../../formalisms/kernels/library.js';
import { type Diagnostic, XbarError, excerpt, inputError, locationOf } from '../../../text/errors.js';
import { type Line, extensionOf } from '../../../text/source.js';
import { STANDARD_INPUT, filesIn, kindOf, readSource } from '../../../node/files.js';
import { type InputFlags, limitsOf, positiveInteger, repeatable, withEncoding, withLimits } from '../../io/flags.js';
import { flush, printJsonArray, printLines, report, tell } from '../../io/output.js';
import { areTyped, linesToAnswer } from '../../io/sentence-input.js';
import { noteFailure } from '../../io/status.js';
import { resolved } from '../../../node/rule-files.js';

interface KernelFlags extends InputFlags {
  readonly grammar?: readonly string[];
  readonly format: 'text' | 'json';
  readonly trace?: boolean;
  readonly all?: boolean;
  readonly top?: number;
}

interface Answer {
  readonly readings: readonly kernels.Reading[];
  readonly warnings: readonly Diagnostic[];
}

function filesOf(path: string): string[] {
  if (kindOf(path) !== 'folder') return [path];
  const files = filesIn(path).filter((file) => ['strings', 'dict'].includes(extensionOf(file)));
  if (files.length > 0) return files;
  throw inputError(`there is no grammar in ${path}`, 'Strings go in a .strings file, and words in a .dict file.');
}

function grammarOf({ grammar = [], encoding }: KernelFlags): kernels.Grammar {
  const paths = grammar.flatMap((path) => filesOf(resolved(path, 'strings')));
  const distinct = new Map(paths.map((path) => [resolve(path), path]));
  return kernels.load([...distinct.values()].map((path) => readSource(path, encoding)));
}

async function answer(grammar: kernels.Grammar, sentence: string | Line, flags: KernelFlags): Promise<Answer> {
  const warnings: Diagnostic[] = [];
  const input =
    typeof sentence === 'string' ? sentence : { name: sentence.file, text: sentence.text, line: sentence.number };
  const readings = await kernels.decompose(grammar, input, {
    limits: limitsOf(flags),
    all: flags.all,
    top: flags.top,
    trace: flags.trace ? tell : undefined,
    onWarning: (warning) => warnings.push(warning),
  });
  return { readings, warnings };
}

/** In a table, that there is no reading or that there are more is part of the answer. */
function linesOf({ readings, warnings }: Answer): string[] {
  const notes = warnings.flatMap(({ message, location, hint }) => [
    message,
    ...(location ? excerpt(location) : []),
    ...(hint ? [`  ${hint}`] : []),
  ]);
  if (readings.length === 0) return notes;
  return [...kernels.write(readings).split('\n'), ...(notes.length > 0 ? ['', ...notes] : [])];
}

async function printOne(one: Answer, { format }: KernelFlags): Promise<void> {
  if (format === 'text') return printLines(linesOf(one));
  await printJsonArray(one.readings);
  one.warnings.forEach(report);
}

/** A line in error is reported, and does not stop the others. */
async function printSeveral(grammar: kernels.Grammar, lines: Iterable<Line>, flags: KernelFlags): Promise<void> {
  async function* answers(): AsyncGenerator<{ sentence: string; result: Answer | XbarError }> {
    for (const line of lines) {
      const result = await answer(grammar, line, flags).catch((error: unknown) => {
        if (!(error instanceof XbarError)) throw error;
        noteFailure(error);
        return error;
      });
      yield { sentence: line.text.trim(), result };
      await flush();
      if (!(result instanceof XbarError)) {
        if (flags.format === 'json') result.warnings.forEach(report);
      } else {
        const { severity, message, hint, location } = result;
        report({
          severity,
          message,
          hint,
          location: location ?? locationOf({ line, start: 0, end: line.text.length }),
        });
      }
    }
  }
  async function* rows(): AsyncGenerator<object> {
    for await (const { sentence, result } of answers())
      yield result instanceof XbarError
        ? { sentence, readings: [], error: result.message }
        : { sentence, readings: result.readings };
  }
  if (flags.format === 'json') return printJsonArray(rows());
  for await (const { sentence, result } of answers())
    await printLines([`% ${sentence}`, ...(result instanceof XbarError ? [] : linesOf(result)), '']);
}

async function decompose(words: readonly string[], flags: KernelFlags): Promise<void> {
  const grammar = grammarOf(flags);
  if (words.length > 0 && words.join(' ') !== STANDARD_INPUT)
    return printOne(await answer(grammar, words.join(' '), flags), flags);
  if (areTyped(words)) return printSeveral(grammar, linesToAnswer(words, flags), flags);
  const lines = [...linesToAnswer(words, flags)];
  const [first, second] = lines;
  return first && !second ? printOne(await answer(grammar, first, flags), flags) : printSeveral(grammar, lines, flags);
}

export function addKernels(program: Command): void {
  const command = program
    .command('kernels')
    .description("decompose a sentence into kernel sentences, by Hiż and Joshi's method")
    .argument('[sentence...]', 'a statement in plain words; with none or -, standard input has one a line')
    .option(
      '--grammar <dir>',
      'a folder, file or packaged grammar; one with no monitor string adds to the default (repeatable)',
      repeatable,
    )
    .addOption(new Option('--format <format>', 'how to print the readings').choices(['text', 'json']).default('text'))
    .option('--top <n>', 'print so many of the likeliest readings, however unlikely', positiveInteger)
    .addOption(new Option('--all', 'print every reading, and not only the likely ones').conflicts('top'))
    .option('--trace', 'print each step of the search to standard error');
  withLimits(withEncoding(command), ['steps', 'words', 'readings']).action(decompose);
}
