// What DIR means: folders, files, or the name of one of the package's own grammars.
import { readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { emittedHeading } from '../engine/standalone.js';
import { fileAt, siblingPaths } from '../rules/language/helpers/siblings.js';
import { isOneOf } from '../rules/language/keywords.js';
import { parseRuleSet, ruleFileExtensions } from '../rules/language/parsing/parse.js';
import { type RuleSet, isParsingFile, loadRules } from '../rules/runtime/rule-set.js';
import { badArgument, checkOptions } from '../text/arguments.js';
import { checkEncoding } from '../text/decode.js';
import { inputError } from '../text/errors.js';
import { type Source, extensionOf } from '../text/source.js';
import { listed } from '../text/wording.js';
import { STANDARD_INPUT, filesIn, kindOf, missing, readLines, readSource } from './files.js';
import { isImportedBy } from '../rules/language/imports.js';

export const packagedFolder = fileURLToPath(new URL('../../grammars', import.meta.url));

export interface RuleSetFiles {
  readonly rules: readonly string[];
  /** The lexicon and the phrase rules. */
  readonly parsing: readonly string[];
  readonly trees: readonly string[];
}

/** A path as it is, or the folder of the packaged grammar of that name that has a file with this extension. */
export function resolved(path: string, extension = 'rg'): string {
  if (path === STANDARD_INPUT || kindOf(path)) return path;
  const packaged = readdirSync(packagedFolder).filter((name) => {
    const folder = join(packagedFolder, name);
    return kindOf(folder) === 'folder' && filesIn(folder).some((file) => extensionOf(file) === extension);
  });
  if (packaged.includes(path)) return join(packagedFolder, path);
  throw missing(
    path,
    `Give a folder of rule files, or one of the packaged grammars: ${listed(packaged, 'or')}.`,
    packaged,
  );
}

const isRuleFile = (path: string): boolean => isOneOf(ruleFileExtensions, extensionOf(path));

/** What `xbar emit . > FILE.pl` leaves in the folder is no part of the rule set. */
export function isEmitted(path: string): boolean {
  if (extensionOf(path) !== 'pl') return false;
  // The heading is ASCII, so any fallback that cannot fail will do.
  const [first] = readLines(path, 'latin1');
  return first?.text === emittedHeading;
}

export function isRuleSetFile(path: string): boolean {
  return (isRuleFile(path) && !isEmitted(path)) || isParsingFile(path) || extensionOf(path) === 'is';
}

export function findRuleSet(paths: readonly string[]): RuleSetFiles {
  const inFolder = (folder: string): string[] => filesIn(folder).filter(isRuleSetFile);
  const files = [
    ...new Set(
      paths.map((path) => resolved(path)).flatMap((path) => (kindOf(path) === 'folder' ? inFolder(path) : [path])),
    ),
  ];
  const rules = files.filter(isRuleFile);
  const parsing = files.filter(isParsingFile);
  if (rules.length + parsing.length === 0) {
    throw inputError(
      `there are no rule files in ${listed(paths, 'or')}`,
      'Rules go in a .rl file, grammars in .gr, and the program in .rg.',
    );
  }
  return { rules, parsing, trees: files.filter((path) => !isRuleFile(path) && !isParsingFile(path)) };
}

/** An import names a folder beside the importing file's own, or else a packaged grammar. It can reach no other file. */
function importedFiles(source: Source): string[] {
  const imports =
    /\bimport\b/i.test(source.text) && ['rl', 'gr'].includes(extensionOf(source.name))
      ? parseRuleSet([source]).syntax.imports
      : [];
  return imports.flatMap(({ text }) => {
    const [name = ''] = text.split('/');
    const own = dirname(source.name);
    const folder = [join(own, '..', name), join(packagedFolder, name)].find(
      (path) => kindOf(path) === 'folder' && resolve(path) !== resolve(own),
    );
    // In a copy of a packaged folder that has kept its name, the files import each other, and so come first.
    const fellows = text.includes('/') && basename(own) === name ? filesIn(own) : [];
    return [...fellows, ...(folder ? filesIn(folder) : [])].filter(
      (path) => isRuleFile(path) && !isEmitted(path) && isImportedBy(text, path),
    );
  });
}

/** The `.pl` files that one loads. They lie in `folder` or below it, even once links are followed. */
function loadedFiles(source: Source, folder: string): string[] {
  return (extensionOf(source.name) === 'pl' ? siblingPaths(source) : []).flatMap((path) => {
    const isInside = (inner: string, outer: string): boolean => !/^\.\.([/\\]|$)/.test(relative(outer, inner));
    const parent = dirname(path);
    if (!isInside(parent, folder) || kindOf(parent) !== 'folder') return [];
    const found = fileAt(path, filesIn(parent));
    return found && isInside(realpathSync(found), realpathSync(folder)) && !isEmitted(found) ? [found] : [];
  });
}

/** The files of a rule set, and all that they import or load. */
export function readRuleFiles({ rules }: RuleSetFiles, encoding?: string): Source[] {
  const sources = new Map(rules.map((path) => [resolve(path), readSource(path, encoding)]));
  /** For a file that another loads, the folder of the first. */
  const folders = new Map<Source, string>();
  const add = (path: string, folder = dirname(path)): void => {
    if (sources.has(resolve(path))) return;
    const source = readSource(path, encoding);
    sources.set(resolve(path), source);
    folders.set(source, folder);
  };
  for (const source of sources.values()) {
    const folder = folders.get(source) ?? dirname(source.name);
    for (const path of importedFiles(source)) add(path);
    for (const path of loadedFiles(source, folder)) add(path, folder);
  }
  return [...sources.values()];
}

export interface FolderOptions {
  /** The encoding of files that are not Unicode, such as `windows-1253`. */
  readonly encoding?: string | undefined;
}

/** The rules of a folder, of files, or of a packaged grammar, with all that they import. */
export function loadFolder(path: string | readonly string[], options: FolderOptions = {}): RuleSet {
  const paths: readonly unknown[] = Array.isArray(path) ? path : [path];
  if (paths.length === 0 || !paths.every((each) => typeof each === 'string'))
    throw badArgument('the folder', 'a path, or an array of paths', path);
  checkOptions(options, { encoding: ['a string', (value) => typeof value === 'string'] });
  const files = findRuleSet(paths);
  const encoding = options.encoding && checkEncoding(options.encoding);
  return loadRules(readRuleFiles({ ...files, rules: [...files.rules, ...files.parsing] }, encoding));
}
