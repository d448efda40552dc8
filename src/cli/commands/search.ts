import { type Command, Option } from 'commander';
import { type Match, type TreeMatches, readWritten, searchDescription, searchTregex } from '../../corpus/search.js';
import { defaultLimits, limitFlags } from '../../text/limits.js';
import { printable } from '../../text/terminal.js';
import { type InputFlags, limitsOf, positiveInteger, withTreeFlags } from '../io/flags.js';
import { colours, print, printJsonArray, report, showProgress } from '../io/output.js';
import { readEach } from '../../node/tree-files.js';
import { fileOptionsOf, sentencesOf } from '../io/tree-input.js';

interface SearchFlags extends InputFlags {
  readonly tregex?: boolean;
  readonly count?: boolean;
  readonly format: 'text' | 'json';
}

function searchFiles(pattern: string, paths: readonly string[], flags: SearchFlags): AsyncIterable<TreeMatches> {
  const limits = limitsOf(flags);
  if (!flags.tregex) return searchDescription(pattern, sentencesOf(paths, flags), limits);
  const sentences = readEach(paths, fileOptionsOf(flags), (lines) => readWritten(lines, { limits, warn: report }));
  return searchTregex(pattern, sentences, limits);
}

async function* matchesIn(trees: AsyncIterable<TreeMatches>): AsyncGenerator<Match> {
  let searched = 0;
  for await (const matches of trees) {
    yield* matches;
    showProgress(++searched, 'tree');
  }
}

async function countIn(trees: AsyncIterable<TreeMatches>): Promise<number> {
  let [searched, total] = [0, 0];
  for await (const { count } of trees) {
    total += count;
    showProgress(++searched, 'tree');
  }
  return total;
}

const spaced = (words: readonly string[]): string => printable(words.join(' '));
const labelText = (label: string): string => printable(label) || '(no label)';

/** One line, so that grep, sort and wc can take it. */
function matchText({ file, line, reading, label, words, span, named, variables, sentence }: Match): string {
  const { bold, cyan, dim, red } = colours;
  const where = `${printable(file)}:${line}:${reading === undefined ? '' : ` reading ${reading}:`}`;
  const marked = bold(red(`[[${spaced(words)}]]`));
  const text = [spaced(sentence.slice(0, span[0])), marked, spaced(sentence.slice(span[1]))].filter(Boolean).join(' ');
  const values = [
    ...Object.entries(named).map(
      ([name, node]) => `${printable(name)} = ${labelText(node.label)} "${spaced(node.words)}"`,
    ),
    ...Object.entries(variables).map(([name, value]) => printable(`${name} = ${value}`)),
  ];
  return `${dim(where)} ${cyan(labelText(label))}: ${text}${values.length > 0 ? dim(`  {${values.join('; ')}}`) : ''}\n`;
}

async function search(pattern: string, paths: string[], flags: SearchFlags): Promise<void> {
  const trees = searchFiles(pattern, paths, flags);
  if (flags.count) await print(`${await countIn(trees)}\n`);
  else if (flags.format === 'json') await printJsonArray(matchesIn(trees));
  else for await (const match of matchesIn(trees)) await print(matchText(match));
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
  withTreeFlags(command)
    .optionsGroup('Limits:')
    .option(`${limitFlags.steps.flag} <n>`, 'Prolog steps for one tree', positiveInteger, defaultLimits.steps)
    .optionsGroup('Options:')
    .action(search);
}
