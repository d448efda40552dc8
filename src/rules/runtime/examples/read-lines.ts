// The `run:` and `==>` lines of a `.test` file, whose names read as in rule files.
import { isOneOf, ruleKinds } from '../../language/keywords.js';
import { parseCallOrVariableCommand } from '../../language/parsing/parse-commands.js';
import type { Step } from '../../language/syntax.js';
import { Tokens } from '../../language/parsing/tokens.js';
import { type XbarError, inputError } from '../../../text/errors.js';
import type { Line } from '../../../text/source.js';
import { unexpected } from '../../../text/token-reader.js';
import type { Expectation } from './example.js';

/** The line with what comes before `start` blanked out, so that columns stay true. */
export function restOf(line: Line, start: number): Line {
  return { ...line, text: ' '.repeat(start) + line.text.slice(start) };
}

function tokensOf({ file, number, text }: Line): Tokens {
  return new Tokens({ name: file, text: '\n'.repeat(number - 1) + text });
}

function refused(input: Tokens, words: readonly string[], expected: string, hint: string): XbarError {
  if (!input.atEnd) return input.misspelt(words, expected, hint);
  return inputError(`expected ${expected}, but the line ends`, hint, input.token);
}

function refuseNameless(input: Tokens): void {
  if (input.peek(1).kind !== 'end' || !isOneOf(ruleKinds, input.keyword)) return;
  throw inputError(`a name is missing after ${input.token.text}`, 'Write it on the same line.', input.token);
}

/** Reads `run: STEP. STEP.` */
export function readSteps(line: Line): Step[] {
  const input = tokensOf(line);
  input.take();
  input.take();
  const steps: Step[] = [];
  const hint = 'Write steps as in a .rg file: run: principle NAME. transformation NAME.';
  do {
    refuseNameless(input);
    const step = isOneOf(['varExists', 'grammarVar', 'deleteDuplicates'], input.keyword)
      ? undefined
      : parseCallOrVariableCommand(input);
    if (!step) throw refused(input, ruleKinds, 'a step', hint);
    steps.push(step);
    if (!input.takeSymbol('.') && !input.atEnd)
      throw unexpected(input.token, 'a full stop to end the step', `Put a name with spaces in quotes. ${hint}`);
  } while (!input.atEnd);
  return steps;
}

/** Reads `==> yes` or `==> principle NAME: no`, whose arrow ends at `start`. The verdict may be missing. */
export function readVerdict(line: Line, start: number): Expectation {
  const input = tokensOf(restOf(line, start));
  const hint = "Write ==> yes, ==> no, or the verdict of one step: ==> principle 'Case filter': no.";
  refuseNameless(input);
  const kind = input.takeKeyword(...ruleKinds);
  const name = kind && input.name(`the ${kind}'s name`);
  if (name && !input.takeSymbol(':') && !input.atEnd) throw unexpected(input.token, 'a colon', hint);
  const step = kind && name && { kind, name: name.text, at: { ...name.at, line } };
  const { token } = input;
  if (input.atEnd) {
    const end = step ? token.end : start;
    return { step, succeeds: undefined, at: { line, start: end, end }, details: [] };
  }
  const succeeds = input.takeWord('yes');
  if (!succeeds && !input.takeWord('no'))
    throw input.misspelt(['yes', 'no', ...(step ? [] : ruleKinds)], 'yes or no', hint);
  input.takeSymbol('.');
  if (!input.atEnd) throw unexpected(input.token, 'the end of the line', 'Give each verdict a ==> line of its own.');
  return { step, succeeds, at: { line, start: token.start, end: token.end }, details: [] };
}
