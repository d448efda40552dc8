// The dialogue: asks about the first point on which the readings differ, until one is left.
import { badArgument } from '../../../text/arguments.js';
import { locationOf } from '../../../text/errors.js';
import { SEE_DOCS } from '../../common.js';
import type { Question, Reading as Outcome } from '../types.js';
import type { Analysis, Choice, Reading } from './analyze.js';
import type { EnglishEntry } from '../grammar/english.js';
import type { Token } from '../statements/read-statement.js';

type Option = Question['options'][number];

const PHRASE_WORDS = 3;
const pointOf = ({ kind, position }: Choice): string => `${kind} ${position}`;
const valueOf = (choice: Choice | undefined): string =>
  JSON.stringify(choice?.kind === 'attach' ? choice.head : (choice ?? null));
const typed = ({ line, start, end }: Token, last = end): string => line.text.slice(start, last);

export class Dialogue {
  constructor(
    private readonly analysis: Analysis,
    private readonly english: readonly EnglishEntry[],
  ) {}

  /** `answer` gives the index of an option. */
  async settle(answer: (question: Question) => number | Promise<number>): Promise<Outcome> {
    let { readings } = this.analysis;
    const answers: string[] = [];
    for (let fork = this.fork(readings); fork; fork = this.fork(readings)) {
      const { at, ...question } = this.question(fork.map(({ choice }) => choice));
      const index = await answer({ ...question, location: locationOf(at) });
      const branch = typeof index === 'number' ? fork[index] : undefined;
      if (!branch) throw badArgument('what ask gives', `a whole number from 0 to ${fork.length - 1}`, index, SEE_DOCS);
      answers.push(`${typed(at)}: ${question.options[index]?.text}`);
      readings = branch.readings;
    }
    return { statement: (readings[0] as Reading).statement, answers };
  }

  /** Each reading that some run of answers leads to. */
  *outcomes(readings = this.analysis.readings, answers: readonly string[] = []): Generator<Outcome> {
    const fork = this.fork(readings);
    if (!fork) {
      yield { statement: (readings[0] as Reading).statement, answers };
      return;
    }
    const { options, at } = this.question(fork.map(({ choice }) => choice));
    for (const [index, branch] of fork.entries())
      yield* this.outcomes(branch.readings, [...answers, `${typed(at)}: ${options[index]?.text}`]);
  }

  /** Attachment is asked first, as it often settles a sense. A point that every reading has makes a clearer question. */
  private fork(readings: readonly Reading[]): { choice: Choice | undefined; readings: Reading[] }[] | undefined {
    if (readings.length < 2) return undefined;
    const indexed = readings.map(({ choices }) => new Map(choices.map((choice) => [pointOf(choice), choice])));
    const points = new Map(indexed.flatMap((choices) => [...choices]));
    const rank = (point: string, { kind }: Choice): number =>
      (indexed.every((choices) => choices.has(point)) ? 0 : 2) + (kind === 'attach' ? 0 : 1);
    const ranked = [...points].map(([point, choice]) => ({
      point,
      rank: rank(point, choice),
      position: choice.position,
    }));
    for (const { point } of ranked.sort((one, other) => one.rank - other.rank || one.position - other.position)) {
      const branches = new Map<string, { choice: Choice | undefined; readings: Reading[] }>();
      for (const [index, reading] of readings.entries()) {
        const choice = indexed[index]?.get(point);
        const branch = branches.get(valueOf(choice)) ?? { choice, readings: [] };
        branches.set(valueOf(choice), branch);
        branch.readings.push(reading);
      }
      const nearness = ({ choice }: { choice: Choice | undefined }): number =>
        choice?.kind === 'attach' ? choice.head + (choice.likely ? this.analysis.words.length : 0) : choice ? 0 : -1;
      if (branches.size > 1) return [...branches.values()].sort((one, other) => nearness(other) - nearness(one));
    }
    return undefined;
  }

  private question(choices: readonly (Choice | undefined)[]): { text: string; at: Token; options: Option[] } {
    const { words } = this.analysis;
    const { kind, position } = choices.find((choice) => choice) as Choice;
    const at = words[position] as Token;
    const phrase = words.slice(position, position + PHRASE_WORDS);
    const more = position + PHRASE_WORDS < words.length ? ' …' : '';
    const text =
      kind === 'sense'
        ? `What does "${typed(at)}" (word ${position + 1}) mean?`
        : `What does "${typed(at, phrase.at(-1)?.end)}${more}" go with?`;
    return { text, at, options: choices.map((choice) => this.option(choice, choices)) };
  }

  private option(choice: Choice | undefined, all: readonly (Choice | undefined)[]): Option {
    if (!choice) return { key: 'other', text: 'something else' };
    if (choice.kind === 'attach') {
      const head = this.analysis.words[choice.head] as Token;
      return { key: head.text, text: `${typed(head)} (word ${choice.head + 1})` };
    }
    const { sememe, slot } = choice;
    const differsInForm = all.some(
      (other) => other?.kind === 'sense' && other.sememe === sememe && other.slot !== slot,
    );
    const gloss = this.english.find((entry) => entry.sememe === sememe)?.gloss;
    if (differsInForm) return { key: slot, text: `${sememe}, ${slot}` };
    return { key: sememe, text: gloss ? `${sememe} (${gloss})` : sememe };
  }
}
