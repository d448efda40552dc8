import { type Interface, createInterface } from 'node:readline';
import { titleOf } from '../../rules/language/checking/check.js';
import type { Question } from '../../rules/runtime/run.js';
import { inputError } from '../../text/errors.js';
import { clearProgress, flush } from './output.js';

/** Puts the questions of `ask` steps to the user, on standard input. */
export class Asker {
  private reader: Interface | undefined;
  private answers: AsyncIterator<string> | undefined;

  readonly ask = async ({ kind, name, sentence }: Question): Promise<boolean> => {
    this.reader ??= createInterface({ input: process.stdin });
    this.answers ??= this.reader[Symbol.asyncIterator]();
    await flush();
    clearProgress();
    for (;;) {
      if (process.stdin.isTTY) process.stderr.write(`Apply ${titleOf(kind, name)} to sentence ${sentence}? [y/n] `);
      const line = await this.answers.next();
      if (line.done)
        throw inputError(
          `the program asks whether to apply ${titleOf(kind, name)}, and got no answer`,
          'Give --ask yes or --ask no.',
        );
      const answer = /^\s*(?:(y|yes)|n|no)\.?\s*$/i.exec(line.value);
      if (answer) return answer[1] !== undefined;
      // A person is asked again. In a file, skipping a line would give every later answer to the wrong question.
      if (!process.stdin.isTTY && line.value.trim() !== '')
        throw inputError(
          `"${line.value.trim().slice(0, 40)}" does not answer whether to apply ${titleOf(kind, name)}`,
          'Give y or n, one a line, or --ask yes or --ask no.',
        );
    }
  };

  close(): void {
    this.reader?.close();
  }
}
