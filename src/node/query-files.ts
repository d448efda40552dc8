// Finds the definition and preference files of a CorpusSearch query, where CorpusSearch looks for them.
import { readdirSync } from 'node:fs';
import { basename, dirname, extname, isAbsolute, join } from 'node:path';
import { type QueryCompanions, readQueryFile } from '../corpus/corpussearch/query-file/commands.js';
import { sourceFrom } from '../text/arguments.js';
import { checkEncoding } from '../text/decode.js';
import { warning } from '../text/errors.js';
import type { Source } from '../text/source.js';
import { STANDARD_INPUT, kindOf, readSource } from './files.js';
import { type FileOptions, ignore, treeFilesOf } from './tree-files.js';

function preferencesBeside(path: string | undefined, { encoding, onWarning }: FileOptions): Source | undefined {
  if (path === undefined || path === STANDARD_INPUT || kindOf(path) !== 'file') return undefined;
  const folder = path === basename(path) ? process.cwd() : dirname(path);
  let names: string[];
  try {
    names = readdirSync(folder).filter((name) => extname(name) === '.prf' && !name.startsWith('.'));
  } catch {
    return undefined;
  }
  const [name, other] = names.sort();
  if (other)
    onWarning?.(warning(`${folder} has several preference files, and only ${name} is read`, 'Keep one there.'));
  return name === undefined ? undefined : readSource(`${folder}/${name}`, encoding);
}

/** Those that are given are not looked for. The warnings of the query are given here, so that no thread repeats them. */
export function companionsOf(
  corpus: readonly string[],
  options: FileOptions & QueryCompanions & { readonly pattern: string | Source },
): QueryCompanions & Pick<FileOptions, 'encoding'> {
  const query = sourceFrom(options.pattern, 'the pattern', 'pattern');
  const definitions = [...(options.definitions ?? [])];
  const { preferences = preferencesBeside(query.name, options) } = options;
  const { corpusPreferences = preferencesBeside(treeFilesOf(corpus)[0], options) } = options;
  const find = (name: string, inForce: string | undefined): Source | undefined => {
    const given = definitions.find((each) => each.name === name || basename(each.name) === name);
    if (given) return given;
    const folders = isAbsolute(name) ? [] : [inForce ?? query.name, query.name].map(dirname);
    const path = [name, ...folders.map((folder) => join(folder, name))].find((each) => kindOf(each) === 'file');
    const found = path === undefined ? undefined : readSource(path, options.encoding);
    if (found) definitions.push({ ...found, name });
    return found;
  };
  const { corpusEncoding, warnings } = readQueryFile(query, { preferences, corpusPreferences }, find);
  warnings.forEach((each) => (options.onWarning ?? ignore)(each));
  const named = corpusEncoding?.replace(/^ISO-LATIN-1$/i, 'iso-8859-1').replace(/^MacRoman$/i, 'macintosh');
  const encoding =
    options.encoding ?? (named && !/^(?:UTF|(?:US-)?ASCII)/i.test(named) ? checkEncoding(named) : undefined);
  return { definitions, preferences, corpusPreferences, encoding };
}
