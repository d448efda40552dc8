// Looks up the words of an English sentence, and has prolog/formalisms/junction/analysis.pl find every reading.
import { type Term, atom, integer, list, term } from '../../../engine/term.js';
import { type XbarError, inputError } from '../../../text/errors.js';
import { type Limits, limitError } from '../../../text/limits.js';
import type { Line } from '../../../text/source.js';
import { didYouMean } from '../../../text/wording.js';
import type { EnglishEntry } from '../grammar/english.js';
import { isNumber } from '../grammar/lexicon.js';
import { Prover } from '../prover.js';
import type { Token } from '../statements/read-statement.js';
import { type Statement, nameOf, partsOf, statementFrom } from '../statements/statement.js';

/** What a reading takes the word at a position to mean, or the phrase that begins there to belong with. */
export type Choice =
  | { readonly kind: 'sense'; readonly position: number; readonly sememe: string; readonly slot: string }
  | { readonly kind: 'attach'; readonly position: number; readonly head: number; readonly likely: boolean };

export interface Reading {
  readonly statement: Statement;
  readonly choices: readonly Choice[];
}

export interface Analysis {
  readonly words: readonly Token[];
  readonly readings: readonly Reading[];
}

interface Form {
  readonly entry: EnglishEntry;
  readonly slot: string;
  readonly words: readonly string[];
  /** What the form adds to the features of its entry. */
  readonly marks: readonly string[];
}

const VOCABULARY = 'xbar junction vocabulary lists the words, and --grammar adds yours.';

const modules = [
  'reading',
  'coordination',
  'modifiers',
  'noun_phrases',
  'relatives',
  'verb_marks',
  'verb_phrases',
  'complements',
  'analysis',
];
const wordPattern =
  /(?<=\S)'(?:s|m|re|ve|ll|d)\b|(?<=s)'(?!\p{L})|\d{1,3}(?:,\d{3})+\b|[\p{L}\p{M}\p{N}-]+(?:'(?:t|clock)\b|(?<=\bmrs?|\bdr)\.)?|\S/giu;

/** Words in lower case, and commas. Quotation marks and final punctuation are dropped, and 's or 'll is a word. */
function tokensOf(line: Line): Token[] {
  const text = line.text
    .replace(/[’ʼ]/g, "'")
    .replace(/["“”]/g, ' ')
    .replace(/[\s.!?…。]+$/, '');
  return [...text.matchAll(wordPattern)].map(({ 0: word, index }) => ({
    text:
      word === "'" && /s/i.test(text[index - 1] ?? '') ? "'s" : word.toLowerCase().replace(/(?<=.)\.$|,(?=\d)/g, ''),
    line,
    start: index,
    end: index + word.length,
  }));
}

function wordsIn(form: string): string[] {
  if (/^'?[a-z]+$|^[a-z ]+$/.test(form)) return form.split(' ');
  return tokensOf({ file: '', number: 1, text: form }).map(({ text }) => text);
}

/** A phrase is `fixed`: it is preferred to its words taken apart. The particle of a verb may follow the object. */
function formsOf(entry: EnglishEntry): Form[] {
  const has = (feature: string): boolean => entry.features.includes(feature);
  return [...entry.forms].flatMap(([slot, text]) => {
    const words = wordsIn(text);
    const marks = words.length > 1 && !has('figurative') ? ['fixed'] : [];
    const split = { entry, slot, words: words.slice(0, -1), marks: [...marks, `particle:${words.at(-1)}`] };
    return [{ entry, slot, words, marks }, ...(has('separable') && words.length > 1 ? [split] : [])];
  });
}

/** A form that is given twice would double the work for each time that it is used. */
function covers({ entry, slot, words }: Form, other: Form): boolean {
  const isSame =
    entry.sememe === other.entry.sememe && entry.wordClass === other.entry.wordClass && slot === other.slot;
  const adds = other.entry.features.some((feature) => !entry.features.includes(feature));
  return isSame && words.join(' ') === other.words.join(' ') && !adds;
}

function numberForm(digits: string): Form {
  const features = ['numeral', `number:${digits === '1' ? 'singular' : 'plural'}`];
  const entry = { wordClass: 'quantity', sememe: digits, features, forms: new Map(), gloss: '' };
  return { entry, slot: 'word', words: [digits], marks: [] };
}

function featureTerm(feature: string): Term {
  const [role = '', value] = feature.split(':');
  return value === undefined ? atom(feature) : term(':', role, value);
}

function choiceFrom(choice: Term): Choice {
  const [position, second = '', slot = ''] = partsOf(choice).map(nameOf);
  return nameOf(choice) === 'sense'
    ? { kind: 'sense', position: Number(position), sememe: second, slot }
    : { kind: 'attach', position: Number(position), head: Number(second), likely: slot === 'likely' };
}

export class Analyzer {
  /** By their first word, the longest first. */
  private readonly forms = new Map<string, Form[]>();
  private readonly known = new Set<string>();
  private readonly prover = new Prover(modules);

  constructor(english: readonly EnglishEntry[]) {
    const forms = english.flatMap(formsOf);
    for (const form of forms.sort((one, other) => other.words.length - one.words.length)) {
      const [first = ''] = form.words;
      const others = this.forms.get(first) ?? [];
      if (!others.some((other) => covers(other, form))) this.forms.set(first, [...others, form]);
      for (const word of form.words) this.known.add(word);
    }
  }

  async analyze(line: Line, limits: Limits): Promise<Analysis> {
    const words: Token[] = [];
    const commas: number[] = [];
    for (const token of tokensOf(line)) {
      if (token.text === ',') commas.push(words.length);
      else words.push(token);
    }
    if (words.length === 0) throw inputError('there is no sentence', 'Give one in quotes, such as "The boy sleeps."');
    if (words.length > limits.words) throw limitError('words', limits, 'this sentence', words[limits.words]);
    const speech = /(?<=\p{L}[,:]\s*)["“]/u.exec(line.text.replace(/["”][\s.!?]*$/, ''));
    if (speech) {
      const at = { line, start: speech.index, end: speech.index + 1 };
      throw inputError('the fragment has no direct speech', 'Translate what is said as a sentence of its own.', at);
    }
    const stranger = words.find(({ text }) => !this.known.has(text) && !isNumber(text));
    if (stranger) throw this.unknownWord(stranger);
    const positions = list(words.map((_, position) => this.wordsAt(words, position)));
    const marks = [...commas.map(integer), ...(/\?[\s"”!]*$/.test(line.text) ? [atom('?')] : [])];
    const goal = term('emit_readings', positions, list(marks), words.length);
    const results = await this.prover.results(
      'analysis',
      goal,
      limits,
      'this sentence',
      'Use fewer modifiers in a row.',
    );
    const furthest = Number(nameOf(partsOf(results.pop())[0]));
    if (results.length === 0) throw refusal(words, furthest);
    const costOf = (result: Term): number => Number(nameOf(partsOf(result)[2]));
    const least = results.reduce((cost, result) => Math.min(cost, costOf(result)), Infinity);
    const best = results.filter((result) => costOf(result) === least);
    if (best.length > limits.readings) throw limitError('readings', limits, 'this sentence');
    const readings = best.map(partsOf).map(([statement, choices]) => ({
      statement: statementFrom(statement),
      choices: partsOf(choices).map(choiceFrom),
    }));
    return { words, readings };
  }

  private unknownWord(token: Token): XbarError {
    if (/^[.!?;]$/.test(token.text))
      return inputError(`the sentence goes on after "${token.text}"`, 'Give one sentence a line.', token);
    const hint = [didYouMean(token.text, this.known), VOCABULARY].join(' ').trim();
    return inputError(`"${token.text}" is not in the vocabulary`, hint, token);
  }

  private wordsAt(words: readonly Token[], position: number): Term {
    const text = words[position]?.text ?? '';
    const forms = (this.forms.get(text) ?? (isNumber(text) ? [numberForm(text)] : [])).filter((form) =>
      form.words.every((word, offset) => words[position + offset]?.text === word),
    );
    const classes = new Map([['text', [term('w', 'text', 'word', text, list([]), position + 1)]]]);
    for (const { entry, slot, marks, words: own } of forms) {
      const { wordClass, sememe, features } = entry;
      const all = [...(['noun', 'name', 'pronoun'].includes(wordClass) ? [wordClass] : []), ...features, ...marks];
      const word = term('w', wordClass, slot, sememe, list(all.map(featureTerm)), position + own.length);
      classes.set(wordClass, [...(classes.get(wordClass) ?? []), word]);
    }
    return list([...classes].map(([wordClass, found]) => term('-', wordClass, list(found))));
  }
}

function refusal(words: readonly Token[], position: number): XbarError {
  const hint = 'Check agreement and word order. docs/junction.md lists what the fragment has.';
  const [word, last] = [words[position], words.at(-1)];
  if (word) return inputError(`the fragment has no place for "${word.text}" here`, hint, word);
  return inputError(`the sentence is not complete at "${last?.text}"`, hint, last);
}
