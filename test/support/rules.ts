// Rule sets as the library takes them.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type RunOptions, type Source, loadRules, readTrees, run } from '../../src/index.js';
import { isWide, root } from './command.js';

export type Files = Record<string, string>;

/** The packaged grammars that are in the rule language. */
export const packagedNames = readdirSync(join(root, 'grammars')).filter((name) =>
  existsSync(join(root, 'grammars', name, `${name}.rg`)),
);

/** Those that a run of the tests takes through all their examples. */
export const exercisedNames = packagedNames.filter((name) => isWide || !['english', 'greek'].includes(name));

export function packaged(name: string): Files {
  const path = join(root, 'grammars', name);
  return Object.fromEntries(readdirSync(path).map((file) => [file, readFileSync(join(path, file), 'utf8')]));
}

const sources = (files: Files, pattern: RegExp): Source[] =>
  Object.entries(files).flatMap(([name, text]) => (pattern.test(name) ? [{ name, text }] : []));

export const rulesIn = (files: Files) => sources(files, /\.(rl|gr|rg|pl)$/);
/** The files of a packaged rule set that the library takes, with those that it imports. */
export function sourcesFor(name: string): Source[] {
  const inFolder = (folder: string, pattern: RegExp) =>
    sources(packaged(folder), pattern).map(({ name, text }) => ({ name: `${folder}/${name}`, text }));
  const found = new Map(inFolder(name, /\.(rl|gr|rg|pl|lx|ph)$/).map((source) => [source.name, source]));
  for (const { text } of found.values())
    for (const [, folder = '', file = '[\\w-]+'] of text.matchAll(/^import '(\w+)(?:\/([\w-]+))?'/gm))
      for (const source of inFolder(folder, new RegExp(`^${file}\\.(rl|gr|pl)$`))) found.set(source.name, source);
  return [...found.values()];
}

export const treesIn = (files: Files) => sources(files, /\.(is|mrg)$/).flatMap((source) => readTrees(source));

/** The results of every step on every sentence. */
export async function stepsOf(files: Files, options: RunOptions = {}) {
  return (await run(loadRules(rulesIn(files)), treesIn(files), options)).flatMap(({ steps }) => steps);
}
