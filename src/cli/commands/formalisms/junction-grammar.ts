// Finds the data files of xbar junction, and the languages that a command asks for.
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import {
  type Grammar,
  type Language,
  grammarExtensions,
  isCalled,
  loadGrammar,
} from '../../../formalisms/junction/grammar/grammar.js';
import { inputError } from '../../../text/errors.js';
import { extensionOf } from '../../../text/source.js';
import { didYouMean, listed } from '../../../text/wording.js';
import { filesIn, kindOf, readSource } from '../../../node/files.js';
import { type InputFlags, repeatable, withEncoding } from '../../io/flags.js';
import { resolved } from '../../../node/rule-files.js';

export interface GrammarFlags extends InputFlags {
  readonly grammar?: readonly string[];
  readonly to?: readonly string[];
}

const defaultFolder = fileURLToPath(new URL('../../grammars/junction', import.meta.url));

export function withGrammar(command: Command): Command {
  return withEncoding(command).option(
    '--grammar <dir>',
    'a folder or file of words, transfers, lexicons or lexical rules, to add to the packaged ones (repeatable)',
    repeatable,
  );
}

function filesOf(path: string): string[] {
  const files = (kindOf(path) === 'folder' ? filesIn(path) : [path]).filter((file) =>
    grammarExtensions.includes(extensionOf(file)),
  );
  if (files.length > 0) return files;
  const extensions = grammarExtensions.map((extension) => `.${extension}`);
  throw inputError(`there is no junction grammar in ${path}`, `Its files end in ${listed(extensions, 'or')}.`);
}

export function grammarOf({ grammar = [], encoding }: GrammarFlags): Grammar {
  const packaged = filesOf(defaultFolder);
  const given = grammar.flatMap((path) => filesOf(resolved(path, 'lrules')));
  const added = new Map(given.filter((path) => !packaged.includes(resolve(path))).map((path) => [resolve(path), path]));
  return loadGrammar([
    ...packaged.map((path) => readSource(path)),
    ...[...added.values()].map((path) => readSource(path, encoding)),
  ]);
}

/** All of them, unless --to names some. */
export function languagesOf({ languages }: Grammar, { to }: GrammarFlags): readonly Language[] {
  const wanted = to?.flatMap((names) => names.split(',')).map((name) => name.trim()) ?? ['all'];
  const found = wanted.flatMap((name) => {
    const named = languages.filter((language) => name === 'all' || isCalled(language, name));
    if (named.length > 0) return named;
    const names = languages.map((language) => language.name);
    throw inputError(`there is no language ${name}`, didYouMean(name, names) ?? `Give ${listed(names, 'or')}.`);
  });
  return [...new Set(found)];
}
