// xbar dg from-treebank.
import { type Command, Option } from 'commander';
import * as dg from '../../../formalisms/dg/library.js';
import { crossingPolicies, tagColumns } from '../../../formalisms/dg/treebank/dependencies.js';
import { readSource } from '../../../node/files.js';
import { treeFilesOf } from '../../../node/tree-files.js';
import { type Diagnostic, XbarError } from '../../../text/errors.js';
import type { Source } from '../../../text/source.js';
import { type InputFlags, limitsOf, positiveInteger, withEncoding, withLimits } from '../../io/flags.js';
import { namingKeepGoing } from '../../io/going-on.js';
import { flush, report, tell } from '../../io/output.js';
import { printGrammar } from './dg-output.js';

type TreebankFlags = InputFlags & Omit<dg.TreebankOptions, 'heads'>;

function* sourcesIn(paths: readonly string[], encoding: string | undefined): Generator<Source> {
  // The library refuses the mixture that this would warn of.
  const warn = (warning: Diagnostic): unknown => /mixes notations.*CoNLL-U/.test(warning.message) || report(warning);
  for (const path of treeFilesOf(paths, warn)) yield readSource(path, encoding);
}

async function fromTreebank(paths: string[], flags: TreebankFlags): Promise<void> {
  const { minCount, words, punctuation, tags, nonProjective, functionTags, traces, keepGoing, encoding } = flags;
  const { text, summary } = await dg
    .fromTreebank(sourcesIn(paths, encoding), {
      ...{ minCount, words, punctuation, tags, nonProjective, functionTags, traces, keepGoing },
      heads: flags.heads === undefined ? undefined : readSource(flags.heads, encoding),
      limits: limitsOf(flags),
      onWarning: report,
    })
    .catch((error: unknown) => {
      throw error instanceof XbarError && error.location ? namingKeepGoing(error, { keepGoing, jobs: 1 }) : error;
    });
  await printGrammar(text);
  await flush();
  // On a terminal the file itself has just shown it.
  if (!process.stdout.isTTY) summary.forEach(tell);
}

export function addFromTreebank(parent: Command): void {
  const command = parent
    .command('from-treebank')
    .description('read a dependency grammar off CoNLL-U, or a phrase structure grammar off brackets')
    .argument('<trees...>', 'files or folders of trees, or - for standard input')
    .option('--min-count <n>', 'how often a rule or an axiom must occur to be kept', positiveInteger, 1)
    .option('--words', 'also list the words of each category')
    .option('--no-punctuation', 'leave punctuation out')
    .option('--keep-going', 'warn of a sentence that cannot be read, and go on');
  withEncoding(command)
    .optionsGroup('For CoNLL-U:')
    .addOption(
      new Option('--tags <column>', 'the column that gives the categories; upos by default').choices(tagColumns),
    )
    .addOption(
      new Option('--non-projective <way>', 'lift a crossing arc, as by default, or skip its sentence').choices(
        crossingPolicies,
      ),
    )
    .optionsGroup('For brackets:')
    .option('--function-tags', 'keep NP-SBJ apart from NP')
    .option('--traces', 'keep empty categories, as -NONE-')
    .option('--heads <file>', 'the head table that places the stars (xbar heads prints the default)');
  withLimits(command, ['steps', 'treeSize', 'treeDepth']).action(fromTreebank);
}
