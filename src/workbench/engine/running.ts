// A run gives the page only verdicts. A sentence is run again, explained, when its derivation is wanted.
import { titleOf } from '../../rules/language/checking/check.js';
import type { SentenceResult } from '../../rules/runtime/results.js';
import { loadRules, programOf } from '../../rules/runtime/rule-set.js';
import { type Question, Run, runProgram } from '../../rules/runtime/run.js';
import { Sentences } from '../../rules/runtime/sentences.js';
import { wordsText } from '../../rules/runtime/explaining/tree-words.js';
import { inputError } from '../../text/errors.js';
import { type Frame, type Verdict, framesOf, verdictOf } from './frames.js';
import { type Inputs, sentencesOf } from './inputs.js';

export interface StepSummary {
  readonly title: string;
  readonly verdict: Verdict;
  readonly comments: readonly string[];
  /** The words of each tree that it gave. */
  readonly trees: readonly string[];
}

export interface Summary {
  readonly id: number;
  readonly words: string;
  readonly steps: readonly StepSummary[];
}

export interface Listener {
  start(count: number): Promise<void> | void;
  result(summary: Summary): Promise<void> | void;
  ask(question: Question): Promise<boolean>;
}

export interface Answer {
  readonly sentence: number;
  readonly isYes: boolean;
}

function summaryOf({ id, readings: [first], steps }: SentenceResult): Summary {
  return {
    id,
    words: first ? wordsText(first) : '(no readings)',
    steps: steps.map((step) => ({
      title: titleOf(step.kind, step.name),
      verdict: verdictOf(step),
      comments: step.comments,
      trees: step.kind === 'principle' || step.declined ? [] : step.trees.map(wordsText),
    })),
  };
}

export async function run(inputs: Inputs, listener: Listener): Promise<void> {
  const program = programOf(loadRules(inputs.rules));
  const sentences = sentencesOf(inputs);
  if (sentences.length === 0) throw inputError('there are no trees to run on', 'Add one under Tree, or open a file.');
  let sent = listener.start(sentences.length);
  const ask = (question: Question): Promise<boolean> => listener.ask(question);
  try {
    for await (const result of runProgram(program, sentences, { limits: inputs.limits, ask }))
      sent = listener.result(summaryOf(result));
  } finally {
    await sent;
  }
}

/** `answers` are those that the run was given, so the derivation is the one that it found. */
export async function derive(inputs: Inputs, id: number, answers: readonly Answer[]): Promise<Frame[]> {
  const program = programOf(loadRules(inputs.rules), { explain: true });
  const sentences = new Sentences(sentencesOf(inputs));
  const first = program.readsOtherSentences || program.keepsState ? 1 : id;
  const waiting = answers.filter(({ sentence }) => sentence >= first);
  // Explaining takes more steps than the run did.
  const limits = { ...inputs.limits, steps: Math.min(inputs.limits.steps * 10, Number.MAX_SAFE_INTEGER) };
  const running = await Run.start(program, sentences, { limits, ask: () => waiting.shift()?.isYes ?? false });
  for (let at = first, sentence; (sentence = sentences.get(at)); at++) {
    const { steps } = await running.sentence(at, sentence);
    if (at === id) return framesOf(steps);
  }
  return [];
}
