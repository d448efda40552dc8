import { type Command, Option } from 'commander';
import { type ReportFormat, reportFormats } from '../../corpus/tables/report.js';
import { readSource } from '../../node/files.js';
import { reportOnFiles } from '../../node/searching.js';
import { defaultLimits, limitFlags } from '../../text/limits.js';
import { type InputFlags, positiveInteger, withTreeFlags } from '../io/flags.js';
import { type CorpusFlags, namingKeepGoing, reportFailure, withCorpusFlags } from '../io/going-on.js';
import { print, showProgress, style } from '../io/output.js';
import { fileOptionsOf } from '../io/tree-input.js';

interface SearchFlags extends InputFlags, CorpusFlags {
  readonly tregex?: boolean;
  readonly corpussearch?: boolean;
  readonly complement?: boolean;
  readonly patterns?: boolean;
  readonly macros?: string;
  readonly count?: boolean;
  readonly all?: boolean;
  readonly by?: string;
  readonly format: ReportFormat;
}

async function search(given: string, paths: string[], flags: SearchFlags): Promise<void> {
  const { tregex, corpussearch, complement, patterns, all, by, jobs, keepGoing } = flags;
  const pattern = patterns || corpussearch ? readSource(given, flags.encoding) : given;
  const macros = flags.macros === undefined ? undefined : readSource(flags.macros, flags.encoding);
  const view = { ...style, by, format: flags.count && by === undefined ? 'count' : flags.format } as const;
  const options = { ...fileOptionsOf(flags), pattern, tregex, patterns, macros, all, jobs, keepGoing, view };
  // A fault in the pattern, or a missing file, is thrown here: no flag goes on after it.
  const pieces = await reportOnFiles(paths, { ...options, corpussearch, complement });
  let searched = 0;
  try {
    for await (const { text, errors, sentences } of pieces) {
      if (text !== '') await print(text);
      for (const error of errors) await reportFailure(error);
      showProgress((searched += sentences), 'sentence');
    }
  } catch (error) {
    throw namingKeepGoing(error, flags);
  }
}

export function addSearch(program: Command): void {
  const command = program
    .command('search')
    .description('find a description, a Tregex pattern or a CorpusSearch query in trees')
    .argument('<pattern>', "a description such as '(node n barii, anyTree, anyTree)'")
    .argument('<file...>', 'files or folders of trees (- is standard input)')
    .option('--tregex', "take a Tregex pattern such as 'NP < PP', and search the trees as they are written")
    .option('--corpussearch', 'take a query file of CorpusSearch, and print what it would')
    .option('--complement', 'with --corpussearch, print the tokens that have no hit')
    .option('--patterns', 'take a file with a pattern on each line, and count them all in one pass')
    .option('--macros <file>', "Tregex's macros: on each line a name, a tab, and what it stands for")
    .option('--count', 'print only the number of places where a match starts')
    .option('--all', 'take every way in which the pattern fits, and not one for each place')
    .option('--by <field>', 'count the hits by file, lemma, label, words, a name of the pattern, or NAME_lemma')
    .addOption(new Option('--format <format>', 'how to print the matches').choices(reportFormats).default('text'));
  withTreeFlags(withCorpusFlags(command))
    .optionsGroup('Limits:')
    .option(`${limitFlags.steps.flag} <n>`, 'Prolog steps for one tree', positiveInteger, defaultLimits.steps)
    .optionsGroup('Options:')
    .action(search);
}
