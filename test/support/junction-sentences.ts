// Random sentences of the English fragment, made from a grammar of their own and the packaged vocabulary.
import { junction } from '../../dist/formalisms/index.js';
import { grammars } from '../../dist/formalisms/junction/grammar/grammar.js';

interface Phrase {
  readonly text: string;
  readonly person: 'first' | 'third' | 'other';
}

/** Words that fit only beside certain others. */
const isFussy = (feature: string) =>
  /:|^(rare|wh|time|proper|existential|indefinite|neuter|locative|mid|polite|self|uncounted|to_verb)$/.test(feature);
const entries = grammars
  .get(junction.load())
  .english.filter(({ features, forms }) => forms.size > 0 && !features.some(isFussy))
  .filter(({ wordClass, features }) => wordClass !== 'pronoun' || features.includes('human'))
  .filter(({ wordClass, features }) => wordClass !== 'adjective' || !features.includes('transitive'));

/** The forms of each entry that has all of these features. */
function formsOf(wordClass: string, ...features: string[]): string[][] {
  const found = entries.filter(
    (entry) => entry.wordClass === wordClass && features.every((feature) => entry.features.includes(feature)),
  );
  return found.map(({ forms }) => [...forms.values()]);
}

export function randomSentences(seed: number, count: number): string[] {
  let state = seed;
  const pick = <Item>(items: readonly Item[]): Item =>
    items[(state = (state * 48271) % 2147483647) % items.length] as Item;
  const either = <Item>(...makers: (() => Item)[]): Item => pick(makers)();
  const word = (wordClass: string, ...features: string[]) => pick(formsOf(wordClass, ...features));
  const maybe = (odds: number, make: () => string) => (pick([...Array(odds).keys()]) === 0 ? make() : '');
  const place = () => `${pick(['in', 'on', 'under', 'near', 'behind'])} ${noun(1, 0).text}`;

  function common(depth: number): Phrase {
    const [singular, plural] = word('noun');
    const person = plural ? pick(['third', 'other'] as const) : 'third';
    const owner = () =>
      either(
        () => pick(['my', 'your', 'his', 'her', 'our', 'their']),
        () => "Mary's",
        () => "the boys'",
      );
    const determiners =
      person === 'other' ? ['these', 'those', 'many', 'two', 'the three', ''] : ['this', plural ? 'a' : ''];
    const determiner = either(
      () => 'the',
      owner,
      () => pick(determiners),
    );
    const relative = () =>
      either(
        () => `that ${predicate(person, depth - 1)}`,
        () => `that ${gapped(word('verb', 'transitive'), depth - 1)}`,
        () =>
          `near which ${gapped(word('verb', 'intransitive'), depth - 1)}`.replace(
            'which',
            formsOf('noun', 'human')
              .flat()
              .includes(singular ?? '')
              ? 'whom'
              : 'which',
          ),
        () => `whose ${word('noun', 'animal')[0]} ${predicate('third', depth - 1)}`,
      );
    const after = depth > 0 ? either(() => '', place, relative) : '';
    return {
      text: `${determiner} ${maybe(3, () => `${word('adjective')[0]}`)} ${person === 'other' ? plural : singular} ${after}`,
      person,
    };
  }

  function noun(form: 0 | 1, depth: number): Phrase {
    const person = pick(['first', 'third', 'other'] as const);
    return either<Phrase>(
      () => common(depth),
      () => common(depth),
      () => common(depth),
      () => ({ text: word('pronoun', person)[form] ?? '', person }),
      () =>
        either<Phrase>(
          () => ({ text: word('name')[0] ?? '', person: 'third' }),
          () => ({ text: `${word('pronoun', 'human')[form]} and ${common(0).text}`, person: 'other' }),
        ),
    );
  }

  function finite([base, third, past, participle]: string[], person: Phrase['person']): string {
    const present = person === 'third' ? [third, `doesn't ${base}`] : [base, `do not ${base}`];
    const perfect = `${person === 'third' ? 'has' : 'have'} ${pick(['', 'never'])} ${participle}`;
    const modal = `${pick(['can', 'must not', 'should', 'would', 'wanted to', 'tried to'])} ${base}`;
    return pick([...present, past, past, `did not ${base}`, `will ${base}`, perfect, modal]) ?? '';
  }

  function gapped(verb: string[], depth: number): string {
    const { text, person } = noun(0, depth);
    return `${text} ${finite(verb, person)}`;
  }

  function predicate(person: Phrase['person'], depth: number): string {
    const be = pick({ first: ['am', 'was'], third: ['is', 'was not'], other: ['are not', 'were'] }[person]);
    return either(
      () => `${finite(word('verb', 'transitive'), person)} ${noun(1, depth).text}`,
      () => `${finite(word('verb', 'transitive'), person)} ${noun(1, depth).text} ${word('adverb')[0]}`,
      () => `${finite(word('verb', 'intransitive'), person)} ${maybe(2, place)}`,
      () => `${finite(word('verb', 'giving'), person)} ${noun(1, 0).text} to ${word('pronoun', 'human')[1]}`,
      () =>
        `${be} ${either(
          () => word('adjective')[0],
          place,
          () => `${pick(['seen', 'liked', 'helped'])} by ${noun(1, 0).text}`,
        )}`,
      () => `${finite(word('verb', 'clause'), person)} that ${depth > 0 ? clause(depth - 1) : 'it broke'}`,
      () =>
        `${finite(word('verb', 'intransitive'), person)} and ${finite(word('verb', 'transitive'), person)} ${noun(1, 0).text}`,
    );
  }

  function clause(depth: number): string {
    const { text, person } = noun(0, depth);
    return `${text} ${predicate(person, depth)}`;
  }

  const sentence = () =>
    either(
      () => clause(1),
      () => clause(2),
      () =>
        `${pick(['', 'why', 'when'])} ${pick(['did', 'will', 'can'])} ${noun(0, 0).text} ${word('verb', 'intransitive')[0]}?`,
      () => `${clause(0)} ${pick(['because', 'if', 'although'])} ${clause(0)}`,
      () => `${clause(1)}, ${pick(['and', 'or', 'but'])} ${clause(0)}`,
      () =>
        either(
          () => `${clause(0)}, which pleased ${noun(1, 0).text}`,
          () => `it surprises us that ${clause(1)}`,
        ),
    );
  return Array.from({ length: count }, () => sentence().replace(/\s+/g, ' ').trim());
}
