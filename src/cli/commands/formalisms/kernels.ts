import { resolve } from 'node:path';
import { type Command, Option } from 'commander';
import * as kernels from '../../../formalisms/kernels/library.js';
import { inputError } from '../../../text/errors.js';
import { extensionOf } from '../../../text/source.js';
import { filesIn, kindOf, readSource } from '../../../node/files.js';
import { type InputFlags, limitsOf, repeatable, withEncoding, withLimits } from '../../io/flags.js';
import { printJsonArray, printLines, tell } from '../../io/output.js';
import { resolved } from '../../../node/rule-files.js';

interface KernelFlags extends InputFlags {
  readonly grammar?: readonly string[];
  readonly format: 'text' | 'json';
  readonly trace?: boolean;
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

async function decompose(words: readonly string[], flags: KernelFlags): Promise<void> {
  const options = { limits: limitsOf(flags), trace: flags.trace ? tell : undefined };
  const readings = await kernels.decompose(grammarOf(flags), words.join(' '), options);
  if (flags.format === 'json') await printJsonArray(readings);
  else await printLines(readings.length > 0 ? kernels.write(readings).split('\n') : ['no reading']);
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
  withLimits(withEncoding(command), ['steps', 'words', 'readings']).action(decompose);
}
