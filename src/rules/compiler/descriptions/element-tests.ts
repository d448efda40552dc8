// Tests of one place's label, word and features. Among the commands, a Prolog variable in one reads the tree's name.
import type { FeatureSyntax, FeatureTest, Name } from '../../language/syntax.js';
import { type Term, anonymous, atom, conjunction, list, term } from '../../../engine/term.js';
import type { Level } from '../../../tree/tree.js';
import type { ClauseContext } from '../context.js';
import { namesInFeatures } from '../../language/traverse.js';
import { isOpenName } from './labels.js';
import { type Search, test } from './search.js';

/** Builds a goal with a variable for each open name, and then compares those with the user's. */
function reading(build: (nameOf: (name: Name) => Term) => Term, context: ClauseContext): Term {
  const comparisons: Term[] = [];
  const goal = build((name) => {
    if (name.form !== 'prolog' && name.form !== 'regex') return atom(name.text);
    if (name.text === '_') return anonymous;
    const found = context.fresh('Found');
    comparisons.push(
      name.form === 'regex'
        ? term('regex_matches', name.text, found)
        : term('same_name', found, context.prologVariable(name.text)),
    );
    return found;
  });
  return conjunction([goal, ...comparisons]);
}

export function labelTests(name: Name, level: Level, place: Term, context: ClauseContext): Search[] {
  if (name.form !== 'prolog') return [test(term('place_label', place, name.text, level))];
  return [test(reading((nameOf) => term('place_node', place, term('node', nameOf(name), level, anonymous)), context))];
}

/** Of `word-lemma`, a variable reads the whole, a regular expression sees the form, and a literal may be either. */
export function wordTests(word: Name, place: Term, context: ClauseContext): Search[] {
  const predicate = word.form === 'prolog' ? 'place_word' : word.form === 'regex' ? 'place_form' : 'place_spelt';
  return [test(reading((nameOf) => term(predicate, place, nameOf(word)), context))];
}

export function noAnaphorTest(element: string, place: Term): Search {
  return test(
    element === 'terminal'
      ? term('place_terminal', place, term('terminal', anonymous, list([])))
      : term('place_anaphors', place, list([])),
  );
}

function featurePattern(feature: FeatureSyntax, nameOf: (name: Name) => Term): Term {
  const key =
    'text' in feature.name ? nameOf(feature.name) : list(feature.name.map((inner) => featurePattern(inner, nameOf)));
  if ('value' in feature) return term('=', key, nameOf(feature.value));
  return feature.sign ? term(feature.sign, key) : key;
}

/** After `:features`, `_` is a name as it always was; only with `wildcards` does it stand for any. */
export function featureTest(
  { feature, negated }: FeatureTest,
  wildcards: boolean,
  place: Term,
  context: ClauseContext,
): Search {
  const hasRegex = namesInFeatures([feature]).some(({ form }) => form === 'regex');
  let [open, binds] = [hasRegex, false];
  const each = reading((nameOf) => {
    const wanted = featurePattern(feature, (name) => {
      const isOpen = name.form === 'prolog' || (wildcards && isOpenName(name));
      [open, binds] = [open || isOpen, binds || (isOpen && name.text !== '_')];
      return nameOf(isOpen ? { ...name, form: 'prolog' } : name);
    });
    if (!open) return term('place_feature', place, wanted);
    return term('feature_member', place, wanted);
  }, context);
  const goal = open && !binds ? term('once', each) : each;
  return test(negated ? term('\\+', goal) : goal);
}
