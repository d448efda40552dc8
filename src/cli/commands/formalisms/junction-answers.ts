// Puts the questions of the analysis to the user, or takes their answers from a file.
import { isatty } from 'node:tty';
import type { Question } from '../../../formalisms/junction/library.js';
import { XbarError, inputError } from '../../../text/errors.js';
import type { Line } from '../../../text/source.js';
import { printable } from '../../../text/terminal.js';
import { STANDARD_INPUT, readLines } from '../../../node/files.js';
import { flush } from '../../io/output.js';

const numbered = ({ options }: Question): string[] => options.map(({ text }, index) => `${index + 1}. ${text}`);

/** An answer is the number of an option, or the word that names only one. */
function optionIndex({ options }: Question, answer: string): number | undefined {
  const given = answer.toLowerCase().replace(/\.$/, '');
  const named = options.flatMap(({ key }, index) => (key === given || String(index + 1) === given ? [index] : []));
  return named.length === 1 ? named[0] : undefined;
}

export class Answers {
  private readonly lines: Iterator<Line> | undefined;
  private readonly typed: boolean;

  /** Without a `path`, no answers are to be had. */
  constructor(path: string | undefined, encoding?: string) {
    this.lines = path === undefined ? undefined : readLines(path, encoding);
    this.typed = path === STANDARD_INPUT && isatty(0);
  }

  readonly answer = async (question: Question): Promise<number> => {
    await flush();
    const options = numbered(question);
    if (this.typed) process.stderr.write([question.text, ...options].map((line) => `${printable(line)}\n`).join('  '));
    for (;;) {
      if (this.typed) process.stderr.write('> ');
      const next = this.lines?.next();
      if (!next || next.done)
        throw new XbarError(
          'input',
          `this question has no answer: ${question.text} ${options.join('; ')}`,
          'Give --first, --all, or --answers FILE with a number a line.',
          question.location,
        );
      const line = next.value;
      const text = line.text.replace(/#.*/, '').trim();
      const index = optionIndex(question, text);
      if (index !== undefined) return index;
      // A person is asked again. In a file, skipping a line would give every later answer to the wrong question.
      if (this.typed) process.stderr.write(`Type a number from 1 to ${options.length}.\n`);
      else if (text !== '')
        throw inputError(`this does not answer: ${question.text}`, `Give a number: ${options.join('; ')}`, {
          line,
          start: 0,
          end: line.text.length,
        });
    }
  };
}
