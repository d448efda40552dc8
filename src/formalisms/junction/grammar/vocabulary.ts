// The .words files and the tables together: which English entries hold, and what number each sememe has.
import { inputError } from '../../../text/errors.js';
import type { Source } from '../../../text/source.js';
import { type EnglishEntry, entryOfRow, readEnglish, senseOf, wordClasses } from './english.js';
import { type Row, type Table, wholeRow } from './table.js';

export interface Vocabulary {
  readonly english: readonly EnglishEntry[];
  /** The first entry of each sememe, in the order of their numbers. */
  readonly sememes: readonly EnglishEntry[];
  /** The entry that the cells of a row translate. */
  readonly senses: ReadonlyMap<Row, EnglishEntry>;
}

const hasSememe = ({ wordClass }: EnglishEntry): boolean =>
  wordClass === 'conjunction' || wordClasses.get(wordClass)?.node !== undefined;

const wordOf = ({ forms }: EnglishEntry): string => [...forms.values()][0]?.toLowerCase() ?? '';

/** A later table may redefine a sense, or with no class and features only fill in its cells. */
function readRows(
  tables: readonly Table[],
  base: readonly EnglishEntry[],
  added: readonly EnglishEntry[],
): { entries: EnglishEntry[]; senses: Map<Row, EnglishEntry> } {
  const bySememe = (some: readonly EnglishEntry[]): Map<string, EnglishEntry> =>
    new Map(some.filter(hasSememe).map((entry) => [entry.sememe, entry]));
  const [inBase, inAdded] = [bySememe(base), bySememe(added)];
  const entries = new Map<string, EnglishEntry>();
  const senses = new Map<Row, EnglishEntry>();
  const known = (sememe: string): EnglishEntry | undefined => entries.get(sememe) ?? inBase.get(sememe);
  function defined(row: Row): EnglishEntry {
    let entry = entryOfRow(row);
    const { sememe, wordClass } = entry;
    const rival = known(sememe)?.wordClass ?? wordClass;
    if (rival !== wordClass && row.cells.has('sense'))
      throw inputError(
        `the sense ${sememe} is already that of a word of the class ${rival}`,
        `Name this one ${sememe}_${wordClass}.`,
        row.cells.get('sense'),
      );
    if (rival !== wordClass) entry = { ...entry, sememe: `${sememe}_${wordClass}` };
    entries.set(entry.sememe, entry);
    return entry;
  }
  for (const { rows } of tables) {
    const lines = new Map<string, number>();
    for (const row of rows) {
      const defines = row.cells.has('english') && ['class', 'features'].some((name) => row.cells.has(name));
      const entry = (defines ? undefined : (inAdded.get(senseOf(row)) ?? known(senseOf(row)))) ?? defined(row);
      const { sememe } = entry;
      if (lines.has(sememe))
        throw inputError(
          `line ${lines.get(sememe)} has the sense ${sememe} too`,
          'Rename one in the column sense.',
          wholeRow(row),
        );
      lines.set(sememe, row.line.number);
      senses.set(row, entry);
    }
  }
  return { entries: [...entries.values()], senses };
}

/**
 * A .words file without a "numbers" line is an addition. Its words mean what they would with only the numbered
 * sememes beside them, so it hides any other entry that would compete with them.
 */
export function vocabularyOf(wordFiles: readonly Source[], tables: readonly Table[]): Vocabulary {
  const files = wordFiles.map(readEnglish);
  const numbered = new Set(files.flatMap((file) => file.numbered));
  const base = files.flatMap((file) => (file.numbered.length > 0 ? file.entries : []));
  const added = files.flatMap((file) => (file.numbered.length > 0 ? [] : file.entries));
  const { entries: rows, senses } = readRows(tables, base, added);
  const own = added.filter((entry) => hasSememe(entry) && !numbered.has(entry.sememe));
  const classes = new Map(own.map(({ sememe, wordClass }) => [sememe, wordClass]));
  const words = new Set(own.flatMap((entry) => [wordOf(entry), `${entry.wordClass}:${wordOf(entry)}`]));
  const isHidden = (entry: EnglishEntry): boolean => {
    if (!hasSememe(entry) || numbered.has(entry.sememe)) return false;
    const word = wordOf(entry);
    const isPhrase = word.includes(' ') && [word, ...word.split(' ')].some((part) => words.has(part));
    return classes.has(entry.sememe) || words.has(`${entry.wordClass}:${word}`) || isPhrase;
  };
  const kept = [...base, ...rows].filter((entry) => !isHidden(entry));
  // A phrase of an addition is asked about, rather than preferred to its words.
  const unpreferred = (entry: EnglishEntry): EnglishEntry =>
    own.includes(entry) && wordOf(entry).includes(' ')
      ? { ...entry, features: [...entry.features, 'figurative'] }
      : entry;
  const english = [...kept, ...added.map(unpreferred)];
  const firsts = new Map<string, EnglishEntry>();
  for (const entry of english) if (hasSememe(entry) && !firsts.has(entry.sememe)) firsts.set(entry.sememe, entry);
  const order = new Set([...numbered, ...classes.keys(), ...firsts.keys()]);
  return {
    english,
    sememes: [...order].flatMap((sememe) => firsts.get(sememe) ?? []),
    senses: new Map(
      [...senses].filter(([, { sememe, wordClass }]) => (classes.get(sememe) ?? wordClass) === wordClass),
    ),
  };
}
