// The module chart_tables: how Prolog gets the chart's questions, reads features, and leaves its answers.
import {
  type Answer,
  type Natives,
  type Num,
  type Value,
  argument,
  integer,
  itemsOf,
  listOf,
  struct,
  textOf,
  unify,
} from '../../engine/natives.js';
import type { Rule } from '../phrases/grammar.js';
import type { Chart, Question } from './chart.js';
import { changed } from './feature-sets.js';
import { type Gaps, Link } from './gaps.js';
import type { Signs } from './signs.js';

export const numberOf = (value: Value): number => (value as Num).value;

/** Unifies each of `outputs` with the number in the same place. */
export function bind(outputs: readonly Value[], numbers: readonly number[]): Answer {
  return outputs.every((output, index) => unify(output, integer(numbers[index] as number)));
}

export function* inTurn<Choice>(choices: Iterable<Choice>, answer: (choice: Choice) => Answer): Generator<Answer> {
  for (const choice of choices) yield answer(choice);
}

/** An answer for each choice. A single one leaves no choice point, which saves a step. */
export function each<Choice>(
  choices: readonly Choice[],
  answer: (choice: Choice) => Answer,
): Answer | Iterator<Answer> {
  return choices.length > 1 ? inTurn(choices, answer) : choices.length === 1 && answer(choices[0] as Choice);
}

const gapsTerm = ({ fillers }: Gaps): Value => listOf(fillers.map(({ number }) => integer(number)));

function questionTerm(question: Question, signs: Signs): Value {
  if (question.kind === 'mothers') {
    const { attempt, second } = question;
    return struct(
      'mother',
      ...[attempt.rule, attempt.view, signs.secondView(attempt, second)].map(({ number }) => integer(number)),
    );
  }
  const { link, first, second } = question;
  const filling = link - Link.fill;
  const how =
    filling < 0
      ? struct(link === Link.across ? 'across' : 'append')
      : struct(filling % 2 === 0 ? 'fill_second' : 'fill_first', integer(filling >> 1));
  return struct('gaps', how, gapsTerm(first), gapsTerm(second));
}

function record(question: Question, answers: readonly Value[], signs: Signs): void {
  signs.answers++;
  if (question.kind === 'mothers') {
    const { attempt, second } = question;
    const mothers = answers.map((answer) => ({
      sign: signs.of(attempt.rule.mother, signs.featureSets.at(numberOf(argument(answer, 0)))),
      values: itemsOf(argument(answer, 1)).map(textOf),
    }));
    attempt.answers.set(signs.secondView(attempt, second), mothers);
    return;
  }
  (question.first.joins[question.link] ??= [])[question.second.number] = answers.flatMap((answer) => {
    const gaps = signs.gaps.listOf(itemsOf(argument(answer, 0)).map(numberOf));
    return gaps ? { gaps, filled: numberOf(argument(answer, 1)) } : [];
  });
}

/** `chart` gives the chart of the sentence at hand. */
export function chartTables(chart: () => Chart): Natives {
  let open: Question;
  return {
    'open_question/1': (output) =>
      inTurn(chart().fill(), (question) => unify(output, questionTerm((open = question), chart().signs))),
    'record_answers/1': (answers) => {
      record(open, itemsOf(answers), chart().signs);
      return true;
    },
    'feature_value/3': (features, slot, value) =>
      each(chart().signs.featureSets.at(numberOf(features)).valuesIn(textOf(slot)), (text) =>
        unify(value, struct(text)),
      ),
    'mother_features/4': (rule, inherited, values, output) => {
      const { featureSets, grammar } = chart().signs;
      const { written, mother } = grammar.rules[numberOf(rule) - 1] as Rule;
      const features = changed(
        featureSets.at(numberOf(inherited)).features,
        written.mother.mentions,
        itemsOf(values).map(textOf),
      );
      return unify(output, integer(featureSets.ofTested(features, mother.tested).number));
    },
  };
}
