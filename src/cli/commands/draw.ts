import { type Command, Option } from 'commander';
import { type DrawOptions, drawFormats } from '../../drawing/draw.js';
import { featureChoices } from '../../drawing/feature-lines.js';
import { viewOf } from '../../drawing/library.js';
import { picturesOfSentences } from '../../drawing/sentence-pictures.js';
import { labelChoices } from '../../drawing/tree-picture.js';
import { readHeadTable } from '../../formats/penn/heads.js';
import { readInView } from '../../formats/read.js';
import { readEach } from '../../node/tree-files.js';
import { inputError } from '../../text/errors.js';
import { type InputFlags, limitsOf, positiveInteger, withTreeFlags } from '../io/flags.js';
import { report, showProgress } from '../io/output.js';
import { printPictures } from '../io/pictures.js';
import { fileOptionsOf } from '../io/tree-input.js';

interface DrawFlags extends InputFlags, DrawOptions {
  readonly sentence?: number;
  readonly asWritten?: boolean;
  readonly projected?: boolean;
}

function* withProgress<Sentence>(sentences: Iterable<Sentence>): Generator<Sentence> {
  let count = 0;
  for (const sentence of sentences) {
    showProgress(++count, 'sentence');
    yield sentence;
  }
}

async function draw(paths: string[], flags: DrawFlags, command: Command): Promise<void> {
  if (flags.standalone && flags.format !== 'forest') {
    throw inputError('--standalone makes a LaTeX document', 'Add --format forest.');
  }
  const { hideEmpty } = flags;
  const labels = command.getOptionValueSource('labels') === 'default' ? undefined : flags.labels;
  const options = fileOptionsOf(flags);
  const heads = options.heads && readHeadTable(options.heads);
  const view = viewOf({
    view: flags.asWritten ? 'written' : flags.projected ? 'projected' : undefined,
    labels,
    hideEmpty,
    heads,
  });
  const context = { limits: limitsOf(flags), warn: report };
  const sentences = readEach(paths, options, (lines) => readInView(lines, context, view, heads));
  await printPictures(picturesOfSentences(withProgress(sentences), flags, report), flags);
}

export function addDraw(program: Command): void {
  const choice = (flag: string, help: string, choices: readonly string[]): Option =>
    new Option(flag, help).choices(choices).default(choices[0]);
  const command = program
    .command('draw')
    .description('draw trees for the terminal, as SVG or for LaTeX')
    .argument('<file...>', 'files or folders of trees (- is standard input)')
    .addOption(choice('--format <format>', 'what to write', drawFormats))
    .addOption(
      new Option('--as-written', 'draw the brackets themselves (default for square ones)').conflicts('projected'),
    )
    .option('--projected', 'draw the X-bar tree (default for all other notations)')
    .option('--sentence <n>', 'draw only this sentence, counting from 1', positiveInteger)
    .addOption(choice('--labels <style>', 'projected: X″ or XP for a phrase', labelChoices))
    .addOption(choice('--features <which>', "brief leaves out a treebank's bookkeeping", featureChoices))
    .option('--hide-empty', 'projected: leave out empty branches')
    .option('--hide-arrows', 'leave out the arrows from traces to their antecedents')
    .option('--width <n>', "text: draw a wider tree as an outline (default: the terminal's width)", positiveInteger)
    .option('--standalone', 'forest: write a whole LaTeX document');
  withTreeFlags(command).action(draw);
}
