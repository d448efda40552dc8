// A file of patterns, which are all counted in one pass.
import { XbarError, inputError } from '../text/errors.js';
import { type Source, linesOf } from '../text/source.js';
import { type Language, asDescription, inTregex } from './languages.js';
import type { SearchReportOptions } from './library.js';
import type { SearchedSentence } from './readers.js';
import type { SearchContext, TreeMatches } from './search.js';
import { countsReport } from './tables/counts.js';

interface Entry {
  readonly name: string;
  /** Padded, so that a message gives the line and the column that the pattern has in the file. */
  readonly pattern: Source;
}

const naming = /^\s*([\p{L}\p{N}_][\p{L}\p{N}_./ -]*?)(?<! )(?::\s|\t)\s*(?=[^\s<>$.,:=|&])/u;

function entriesOf(source: Source): Entry[] {
  const entries = [...linesOf(source)].flatMap(({ text, number }): Entry[] => {
    if (/^\s*(?:$|[#%]|\/\/\s)/.test(text)) return [];
    const [lead = '', name = text.trim()] = naming.exec(text) ?? [];
    const padded = '\n'.repeat(number - 1) + ' '.repeat([...lead].length) + text.slice(lead.length);
    return [{ name, pattern: { name: source.name, text: padded } }];
  });
  if (entries.length > 0) return entries;
  throw inputError(`${source.name} has no patterns`, 'Write one on each line, perhaps after a name: clauses: S < VP');
}

async function asDescriptions(
  patterns: readonly Source[],
  options: SearchReportOptions,
  context: SearchContext,
): Promise<Language> {
  const languages: Language[] = [];
  for (const pattern of patterns) languages.push(await asDescription(pattern, options, context));
  function find(sentence: SearchedSentence<unknown>): TreeMatches[] {
    const byPattern = languages.map((language) => language.find(sentence));
    return (byPattern[0] ?? []).map((first, reading) => {
      const each = byPattern.map((trees) => trees[reading] as TreeMatches);
      return each.find(({ unsearched }) => unsearched) ?? { ...first, counts: each.map(({ count }) => count) };
    });
  }
  return { ...(languages[0] as Language), find: Object.assign(find, { names: [] }) };
}

/** The patterns are Tregex's if they can all be read so, which a list of descriptions cannot. */
async function languageOf(source: Source, options: SearchReportOptions, context: SearchContext): Promise<Language> {
  const entries = entriesOf(source);
  const patterns = entries.map(({ pattern }) => pattern);
  const reportOf: Language['reportOf'] = (view) =>
    countsReport(
      entries.map(({ name }) => name),
      view,
    );
  try {
    return { ...inTregex(patterns, options, context), reportOf };
  } catch (error) {
    if (!(error instanceof XbarError)) throw error;
    const looksLikeDescriptions = patterns.some(({ text }) => /\b(?:bari{0,2}|anyTree|terminal)\b|^\s*\[/.test(text));
    if (options.tregex || !looksLikeDescriptions) throw error;
  }
  return { ...(await asDescriptions(patterns, options, context)), reportOf };
}

export async function patternList(
  source: Source,
  options: SearchReportOptions,
  context: SearchContext,
): Promise<Language> {
  try {
    return await languageOf(source, options, context);
  } catch (error) {
    if (!(error instanceof XbarError) || error.location?.file !== source.name) throw error;
    // The line is shown with its name.
    const { text = '' } = [...linesOf(source)][error.location.line - 1] ?? {};
    throw new XbarError(error.kind, error.message, error.hint, { ...error.location, text });
  }
}
