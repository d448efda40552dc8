// The module chart_tables: how Prolog reaches the chart, the words, the features and the fillers.
import {
  type Answer,
  type Natives,
  type Num,
  type Term,
  type Value,
  argument,
  integer,
  isNil,
  itemsOf,
  listOf,
  struct,
  textOf,
  unify,
} from '../../engine/natives.js';
import { none } from '../../tree/tree.js';
import type { Chart, Goal, Item, Task, Way } from './chart.js';
import type { FeatureSet } from './feature-sets.js';
import type { Kind, Need, Rule } from '../phrases/grammar.js';

export const numberOf = (value: Value): number => (value as Num).value;

/** Unifies each of `outputs` with the value in the same place. */
export function bind(outputs: readonly Value[], values: readonly (Value | number)[]): Answer {
  for (let index = 0; index < outputs.length; index++) {
    const value = values[index] as Value | number;
    if (!unify(outputs[index] as Value, typeof value === 'number' ? integer(value) : value)) return false;
  }
  return true;
}

function* inTurn<Choice>(choices: Iterable<Choice>, answer: (choice: Choice) => Answer): Generator<Answer> {
  for (const choice of choices) yield answer(choice);
}

/** An answer for each choice. A single one leaves no choice point, which saves a step. */
export function each<Choice>(
  choices: readonly Choice[],
  answer: (choice: Choice) => Answer,
): Answer | Iterator<Answer> {
  return choices.length > 1 ? inTurn(choices, answer) : choices.length === 1 && answer(choices[0] as Choice);
}

const numbersOf = (list: Value): readonly number[] => (isNil(list) ? none : itemsOf(list).map(numberOf));

function outsideOf({ number, end, gaps, features }: Item): Value[] {
  return [integer(number), integer(end), listOf(gaps.map(integer)), integer(features.number)];
}

function taskTerm(task: Task, { words, featureSets }: Chart): Value {
  const ofNumbers = (...numbers: number[]): Value => struct(task.kind, ...numbers.map(integer));
  switch (task.kind) {
    case 'word': {
      const { goal, word } = task;
      return ofNumbers(goal.number, word.end, word.features.number, words[goal.start]!.indexOf(word));
    }
    case 'rule':
      return ofNumbers(task.rule.number, task.goal.number, task.goal.start);
    case 'trace': {
      const { rule, goal, filler } = task;
      const ofTrace = featureSets.changed(filler.features, filler.kind.mark, none);
      return ofNumbers(rule.number, goal.number, goal.start, filler.number, filler.features.number, ofTrace.number);
    }
    case 'known':
      return struct(task.kind, task.waiter.rest, ...outsideOf(task.item));
    case 'held':
      return struct(task.kind, ...outsideOf(task.item));
  }
}

/** `chart` gives the chart of the sentence at hand. */
export function chartTables(chart: () => Chart): Natives {
  const goalAt = (goal: Value): Goal => chart().goals[numberOf(goal)] as Goal;
  const itemAt = (item: Value): Item | undefined =>
    numberOf(item) === 0 ? undefined : chart().items[numberOf(item) - 1];
  const needAt = (need: Value): Need => chart().grammar.needs[numberOf(need) - 1] as Need;
  const ruleAt = (rule: Value): Rule => chart().grammar.rules[numberOf(rule) - 1] as Rule;
  const featuresAt = (features: Value): FeatureSet => chart().featureSets.at(numberOf(features));
  const wayFrom = (way: Value, { start }: Goal): Way => {
    const part = (index: number): Value => argument(way, index);
    if ((way as Term).id === 'word') {
      const word = chart().words[start]?.[numberOf(part(0))];
      return { rule: undefined, word, first: undefined, second: undefined, filled: 0, values: none };
    }
    const [rule, first, second] = [ruleAt(part(0)), itemAt(part(1)), itemAt(part(2))];
    return { rule, word: undefined, first, second, filled: numberOf(part(3)), values: itemsOf(part(4)).map(textOf) };
  };

  return {
    'set_budget/1': (budget) => {
      chart().budget = numberOf(budget);
      return true;
    },
    'due_task/1': (output) => inTurn(chart().dueTasks(), (task) => unify(output, taskTerm(task, chart()))),
    'root_item/1': (item) => each(chart().roots, ({ number }) => unify(item, integer(number))),

    'add_waiter/5': (wanted, start, setting, rest, output) => {
      const [tables, need] = [chart(), needAt(wanted)];
      const goal = tables.goal(need.category, numberOf(start));
      const [mother, rule, used, moved, next] = (setting as Term).args as [Value, Value, Value, Value, Value];
      const from =
        numberOf(rule) === 0
          ? undefined
          : { goal: goalAt(mother), rule: ruleAt(rule), used: numbersOf(used), moved: numbersOf(moved) };
      const tasks = tables.addWaiter(goal, { need, next: numberOf(next) === 0 ? undefined : needAt(next), rest }, from);
      return each(tasks, (task) => unify(output, taskTerm(task, tables)));
    },
    'add_item/6': (wanted, end, gaps, features, way, output) => {
      const goal = goalAt(wanted);
      const item = chart().add(goal, numberOf(end), numbersOf(gaps), featuresAt(features), wayFrom(way, goal));
      return item !== undefined && unify(output, integer(item.number));
    },
    'announce/2': (item, output) => each(chart().announce(itemAt(item) as Item), ({ rest }) => unify(output, rest)),

    'feature_value/3': (features, slot, value) =>
      each(featuresAt(features).valuesIn(textOf(slot)), (text) => unify(value, struct(text))),
    'mother_features/4': (rule, inherited, values, output) => {
      const { mentions } = ruleAt(rule).written.mother;
      const result = chart().featureSets.changed(featuresAt(inherited), mentions, itemsOf(values).map(textOf));
      return unify(output, integer(result.number));
    },

    'rule_filler/3': (rule, features, output) => {
      const kind = ruleAt(rule).kind as Kind;
      const filler = chart().fillers.of(kind, featuresAt(features));
      return unify(output, integer(filler.number));
    },
  };
}
