import { type Command, Option } from 'commander';
import { JsonArray } from '../../formats/write.js';
import { searchInFiles } from '../../node/searching.js';
import { defaultLimits, limitFlags } from '../../text/limits.js';
import { type InputFlags, positiveInteger, withTreeFlags } from '../io/flags.js';
import { type CorpusFlags, namingKeepGoing, reportFailure, withCorpusFlags } from '../io/going-on.js';
import { print, showProgress, style } from '../io/output.js';
import { fileOptionsOf } from '../io/tree-input.js';

interface SearchFlags extends InputFlags, CorpusFlags {
  readonly tregex?: boolean;
  readonly count?: boolean;
  readonly format: 'text' | 'json';
}

async function search(pattern: string, paths: string[], flags: SearchFlags): Promise<void> {
  const { tregex, jobs, keepGoing } = flags;
  const format = flags.count ? 'count' : flags.format;
  const view = { ...style, format } as const;
  const outputs = await searchInFiles(paths, { ...fileOptionsOf(flags), pattern, tregex, jobs, keepGoing, view });
  const array = new JsonArray();
  let [searched, total] = [0, 0];
  try {
    for await (const { count, hits, errors } of outputs) {
      total += count;
      for (const text of hits as readonly string[]) await print(format === 'json' ? array.element(text) : text);
      for (const error of errors) await reportFailure(error);
      showProgress(++searched, 'sentence');
    }
  } catch (error) {
    throw namingKeepGoing(error, flags);
  }
  if (format !== 'text') await print(format === 'json' ? array.end() : `${total}\n`);
}

export function addSearch(program: Command): void {
  const command = program
    .command('search')
    .description('find a description, or a Tregex pattern, in trees')
    .argument('<pattern>', "a description such as '(node n barii, anyTree, anyTree)'")
    .argument('<file...>', 'files or folders of trees (- is standard input)')
    .option('--tregex', "take a Tregex pattern such as 'NP < PP', and search the trees as they are written")
    .option('--count', 'print only the number of places where a match starts')
    .addOption(new Option('--format <format>', 'how to print the matches').choices(['text', 'json']).default('text'));
  withTreeFlags(withCorpusFlags(command))
    .optionsGroup('Limits:')
    .option(`${limitFlags.steps.flag} <n>`, 'Prolog steps for one tree', positiveInteger, defaultLimits.steps)
    .optionsGroup('Options:')
    .action(search);
}
