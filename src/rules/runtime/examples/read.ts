// Reads a `.test` file. The start of each line says what it is.
import type { Step } from '../../language/syntax.js';
import { XbarError, inputError } from '../../../text/errors.js';
import { type Line, type Source, linesOf } from '../../../text/source.js';
import {
  type Detail,
  type DetailKind,
  type Example,
  type Expectation,
  type Input,
  tidied,
  wholeLine,
} from './example.js';
import { readSteps, readVerdict, restOf } from './read-lines.js';
import { type TreeContext, readInputs, startsWords } from './read-trees.js';

export interface ExampleContext extends TreeContext {
  /** Whether expectations may be missing, because they are about to be filled in. */
  readonly allowsGaps: boolean;
}

const titleMark = /^\s*#+/;
const runMark = /^\s*run\s*:/i;
// Word processors turn ==> into an arrow.
const verdictMark = /^\s*(?:=+>|[⇒⟹➔\uf0e8])/;
const detailMark = /^\s*(?:(comment|words|tree)\s*:|no\s+(comments|trees)\s*\.?\s*(?:%|$))/i;
const fillHint = 'or let xbar test --update fill it in.';

const isMarked = ({ text }: Pick<Line, 'text'>): boolean =>
  [titleMark, runMark, verdictMark, detailMark].some((mark) => mark.test(text));
const deniesAll = ({ value, isGap }: Detail): boolean => value === undefined && !isGap;

/** Whether a line with this text would be read as the words of a sentence. */
export const isPlainSentence = (text: string): boolean =>
  startsWords(text) && !isMarked({ text }) && !/^\s*%/.test(text);

class ExampleReader {
  private readonly lines: readonly Line[];
  private index = 0;

  constructor(
    source: Source,
    private readonly context: ExampleContext,
  ) {
    this.lines = [...linesOf(source)].filter(({ text }) => !/^\s*(?:%|$)/.test(text));
  }

  examples(): Example[] {
    const sharedSteps = this.steps();
    const examples: Example[] = [];
    for (let line; (line = this.take(titleMark));) examples.push(this.example(line, sharedSteps));
    const untitled = this.lines[this.index];
    if (!untitled) return examples;
    const hint = 'Start each case with a line "# Title", and a comment with %.';
    throw inputError('this line comes before the first title', hint, wholeLine(untitled));
  }

  private take(mark: RegExp): Line | undefined {
    return mark.test(this.lines[this.index]?.text ?? '') ? this.lines[this.index++] : undefined;
  }

  private takeWhile(wanted: (line: Line) => boolean): Line[] {
    const start = this.index;
    for (let line; (line = this.lines[this.index]) && wanted(line);) this.index++;
    return this.lines.slice(start, this.index);
  }

  private steps(): Step[] {
    return this.takeWhile(({ text }) => runMark.test(text)).flatMap(readSteps);
  }

  private example(line: Line, sharedSteps: readonly Step[]): Example {
    const steps = this.steps();
    const inputs: Input[] = [];
    for (let next; (next = this.lines[this.index]) && !titleMark.test(next.text);) {
      if (isMarked(next)) throw misplaced(next);
      const read = readInputs(
        this.takeWhile((each) => !isMarked(each)),
        this.context,
      );
      for (let verdict; (verdict = this.take(verdictMark));) read.at(-1)?.expectations.push(this.expectation(verdict));
      for (const input of read) inputs.push(input);
    }
    if (inputs.length === 0) {
      throw inputError(
        'this case has no tree',
        'Put a tree under the title. A comment starts with %, not #.',
        wholeLine(line),
      );
    }
    const unchecked = inputs.find(({ expectations }) => expectations.length === 0);
    if (unchecked && !this.context.allowsGaps) {
      const hint = `Put ==> yes or ==> no under it, ${fillHint}`;
      throw inputError('nothing is expected of this sentence', hint, wholeLine(unchecked.firstLine));
    }
    return {
      title: line.text.replace(titleMark, '').trim(),
      line,
      steps: steps.length > 0 ? steps : sharedSteps,
      inputs,
    };
  }

  private expectation(line: Line): Expectation {
    const expectation = showing(line, () => readVerdict(line, verdictMark.exec(line.text)?.[0].length ?? 0));
    if (expectation.succeeds === undefined && !this.context.allowsGaps) {
      throw inputError('the verdict is missing', `Write yes or no, ${fillHint}`, expectation.at);
    }
    for (let next; (next = this.take(detailMark));) {
      const detail = this.detail(next);
      const rival = expectation.details.find(
        (other) =>
          (other.kind === 'comment') === (detail.kind === 'comment') && (deniesAll(other) || deniesAll(detail)),
      );
      if (rival)
        throw inputError(
          `this line clashes with line ${rival.lines[0].number}`,
          'Remove one of them.',
          wholeLine(next),
        );
      expectation.details.push(detail);
    }
    return expectation;
  }

  private detail(line: Line): Detail {
    const [mark = '', key, denied] = detailMark.exec(line.text) ?? [];
    if (denied) return { kind: denied.toLowerCase() === 'trees' ? 'words' : 'comment', lines: [line] };
    const kind = key?.toLowerCase() as DetailKind;
    if (kind !== 'tree') return { kind, lines: [line], value: tidied(line.text.slice(mark.length)) };
    const further = this.takeWhile((each) => !isMarked(each) && wholeLine(each).start > wholeLine(line).start);
    const lines = [line, ...further] as const;
    const written = [restOf(line, mark.length), ...further].filter(({ text }) => !/^\s*(?:%|$)/.test(text));
    const [value, another] = showing(line, () => readInputs(written, { ...this.context, takesWords: false })).flatMap(
      ({ sentence }) => sentence.readings,
    );
    if (another)
      throw inputError(
        'there is more than one tree here',
        'Give each tree a "tree:" line of its own.',
        wholeLine(line),
      );
    if (value) return { kind, lines, value };
    if (this.context.allowsGaps) return { kind, lines, isGap: true };
    throw inputError('the tree is missing', `Write it here, or write "no trees", ${fillHint}`, wholeLine(line));
  }
}

function misplaced(line: Line): XbarError {
  const [message, hint] = runMark.test(line.text)
    ? ['the steps come too late', 'Put this line straight after the title.']
    : verdictMark.test(line.text)
      ? ['this verdict follows no tree', 'Put a tree between the title and this line.']
      : ['this line follows no verdict', 'Put ==> yes or ==> no above it.'];
  return inputError(message, hint, wholeLine(line));
}

/** Makes an error quote the whole line, where `read` saw only the part after its mark. */
function showing<Result>(line: Line, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof XbarError) || error.location?.line !== line.number) throw error;
    throw new XbarError(error.kind, error.message, error.hint, { ...error.location, text: line.text });
  }
}

export function readExamples(source: Source, context: ExampleContext): Example[] {
  return new ExampleReader(source, context).examples();
}
