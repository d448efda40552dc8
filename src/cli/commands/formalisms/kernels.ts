import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Command, Option } from 'commander';
import { type Reading, decompose } from '../../../formalisms/kernels/decompose.js';
import { type Grammar, hasMonitor, loadGrammar } from '../../../formalisms/kernels/grammar.js';
import { inputError } from '../../../text/errors.js';
import { type Source, extensionOf, linesOf } from '../../../text/source.js';
import { listed } from '../../../text/wording.js';
import { filesIn, kindOf, readSource } from '../../../node/files.js';
import { type InputFlags, limitsOf, repeatable, withEncoding, withLimits } from '../../io/flags.js';
import { printJsonArray, printLines, tell } from '../../io/output.js';
import { resolved } from '../../../node/rule-files.js';

interface KernelFlags extends InputFlags {
  readonly grammar?: readonly string[];
  readonly format: 'text' | 'json';
  readonly trace?: boolean;
}

const defaultFolder = fileURLToPath(new URL('../../grammars/kernels', import.meta.url));

function filesOf(path: string): string[] {
  if (kindOf(path) !== 'folder') return [path];
  const files = filesIn(path).filter((file) => ['strings', 'dict'].includes(extensionOf(file)));
  if (files.length > 0) return files;
  throw inputError(`there is no grammar in ${path}`, 'Strings go in a .strings file, and words in a .dict file.');
}

/** Files that have no monitor string are additions to the default grammar. */
function grammarOf({ grammar = [], encoding }: KernelFlags): Grammar {
  const paths = grammar.flatMap((path) => filesOf(resolved(path, 'strings')));
  const distinct = new Map(paths.map((path) => [resolve(path), path]));
  const given = [...distinct.values()].map((path) => readSource(path, encoding));
  const base: Source[] = given.some(hasMonitor) ? [] : filesOf(defaultFolder).map((path) => readSource(path));
  return loadGrammar([...base, ...given]);
}

function readingLines({ kernels, references }: Reading, index: number): string[] {
  const width = (column: 'kernel' | 'transformation'): number => Math.max(...kernels.map((row) => row[column].length));
  const rows = kernels.map(({ line, kernel, transformation, carrier }) => {
    const columns = [kernel.padEnd(width('kernel')), transformation.padEnd(width('transformation')), carrier];
    return `${String(line).padStart(3)}  ${columns.join(' | ')}`.trimEnd();
  });
  const notes = references.map(({ word, antecedents }) => `     ${word} may be ${listed(antecedents, 'and')}`);
  return [...(index > 0 ? [''] : []), `reading ${index + 1}`, ...rows, ...notes];
}

async function kernels(words: readonly string[], flags: KernelFlags): Promise<void> {
  const [sentence] = linesOf({ name: 'sentence', text: words.join(' ').replace(/[\r\n]+/g, ' ') });
  if (!sentence) return;
  const readings = await decompose(sentence, grammarOf(flags), limitsOf(flags), flags.trace ? tell : undefined);
  if (flags.format === 'json') await printJsonArray(readings);
  else await printLines(readings.length > 0 ? readings.flatMap(readingLines) : ['no reading']);
}

export function addKernels(program: Command): void {
  const command = program
    .command('kernels')
    .description("decompose a sentence into kernel sentences, by Hiż and Joshi's method")
    .argument('<sentence...>', 'a statement in plain words')
    .option(
      '--grammar <dir>',
      'a folder, file or packaged grammar; one with no monitor string adds to the default (repeatable)',
      repeatable,
    )
    .addOption(new Option('--format <format>', 'how to print the readings').choices(['text', 'json']).default('text'))
    .option('--trace', 'print each step of the search to standard error');
  withLimits(withEncoding(command), ['steps', 'words', 'readings']).action(kernels);
}
