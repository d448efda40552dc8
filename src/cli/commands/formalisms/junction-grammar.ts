// Finds the data files of xbar junction, and the languages that a command asks for.
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import { grammarExtensions, languageNamed } from '../../../formalisms/junction/grammar/grammar.js';
import * as junction from '../../../formalisms/junction/library.js';
import { hasHeader, isTable } from '../../../formalisms/junction/grammar/table.js';
import { report } from '../../io/output.js';
import { inputError, warning } from '../../../text/errors.js';
import { extensionOf } from '../../../text/source.js';
import { listed } from '../../../text/wording.js';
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
    'a folder or file of word tables, words, transfers, lexicons or lexical rules, to add to the packaged ones (repeatable)',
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

export function grammarOf({ grammar = [], encoding }: GrammarFlags): junction.Grammar {
  const packaged = filesOf(defaultFolder);
  const given = grammar.flatMap((path) => filesOf(resolved(path, 'lrules')));
  const added = new Map(given.filter((path) => !packaged.includes(resolve(path))).map((path) => [resolve(path), path]));
  const sources = [...added.values()].map((path) => readSource(path, encoding));
  // A folder may hold tables that are no part of its grammar.
  const foreign = sources.filter((source) => isTable(source) && !grammar.includes(source.name) && !hasHeader(source));
  for (const { name } of foreign)
    report(warning(`${name} is left out: it has no columns class and english`, 'Add them if it is a table of words.'));
  const loaded = junction.load(sources.filter((source) => !foreign.includes(source)));
  for (const problem of loaded.warnings) report(problem);
  return loaded;
}

/** The names of all of them, unless --to names some. */
export function languagesOf(grammar: junction.Grammar, { to }: GrammarFlags): string[] {
  const all = grammar.languages.map(({ name }) => name);
  const wanted = to?.flatMap((names) => names.split(',')).map((name) => name.trim()) ?? all;
  return [...new Set(wanted.flatMap((name) => (name === 'all' ? all : (all[languageNamed(grammar, name)] ?? []))))];
}
