import { type Command, Option } from 'commander';
import { type DrawOptions, drawFormats } from '../../drawing/draw.js';
import { featureChoices } from '../../drawing/feature-lines.js';
import type { Picture } from '../../drawing/picture.js';
import { labelChoices, pictureOf } from '../../drawing/tree-picture.js';
import { inputError, warning } from '../../text/errors.js';
import { counted, grouped } from '../../text/wording.js';
import { type InputFlags, positiveInteger, withTreeFlags } from '../io/flags.js';
import { report, showProgress } from '../io/output.js';
import { printPictures } from '../io/pictures.js';
import { sentencesOf } from '../io/tree-input.js';

interface DrawFlags extends InputFlags, DrawOptions {
  readonly sentence?: number;
}

function* captionedPictures(paths: string[], flags: DrawFlags): Generator<Picture> {
  let number = 0;
  for (const { readings, at } of sentencesOf(paths, flags)) {
    showProgress(++number, 'sentence');
    if (flags.sentence !== undefined && number !== flags.sentence) continue;
    if (readings.length === 0) report(warning(`sentence ${number} has no readings to draw`, undefined, at));
    for (const [index, tree] of readings.entries()) {
      const reading = readings.length > 1 ? `, reading ${index + 1} of ${readings.length}` : '';
      yield { ...pictureOf(tree, flags), caption: `Sentence ${number}${reading}` };
    }
    if (number === flags.sentence) return;
  }
  if (flags.sentence === undefined) return;
  throw inputError(
    `there is no sentence ${grouped(flags.sentence)}`,
    `The input has ${counted(number, 'sentence')}, numbered from 1.`,
  );
}

/** A picture that stands alone needs no caption, so the first waits until it is known whether another follows. */
function* withoutLoneCaption(pictures: Generator<Picture>): Generator<Picture> {
  const first = pictures.next();
  if (first.done) return;
  const second = pictures.next();
  yield second.done ? { ...first.value, caption: undefined } : first.value;
  if (second.done) return;
  yield second.value;
  yield* pictures;
}

async function draw(paths: string[], flags: DrawFlags): Promise<void> {
  if (flags.standalone && flags.format !== 'forest') {
    throw inputError('--standalone makes a LaTeX document', 'Add --format forest.');
  }
  await printPictures(withoutLoneCaption(captionedPictures(paths, flags)), flags);
}

export function addDraw(program: Command): void {
  const choice = (flag: string, help: string, choices: readonly string[]): Option =>
    new Option(flag, help).choices(choices).default(choices[0]);
  const command = program
    .command('draw')
    .description('draw trees for the terminal, as SVG or for LaTeX')
    .argument('<file...>', 'files or folders of trees (- is standard input)')
    .addOption(choice('--format <format>', 'what to write', drawFormats))
    .option('--sentence <n>', 'draw only this sentence, counting from 1', positiveInteger)
    .addOption(choice('--labels <style>', 'X″ or XP for a phrase', labelChoices))
    .addOption(choice('--features <which>', "brief leaves out a treebank's bookkeeping", featureChoices))
    .option('--hide-empty', 'leave out empty branches')
    .option('--hide-arrows', 'leave out the arrows from traces to their antecedents')
    .option('--width <n>', "text: draw a wider tree as an outline (default: the terminal's width)", positiveInteger)
    .option('--standalone', 'forest: write a whole LaTeX document');
  withTreeFlags(command).action(draw);
}
