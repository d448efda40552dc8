// Looks up the words of an English sentence, and has prolog/formalisms/junction/analysis.pl find every reading.
import { type Term, atom, integer, list, term } from '../../../engine/term.js';
import { type XbarError, inputError } from '../../../text/errors.js';
import { type Limits, limitError } from '../../../text/limits.js';
import type { Line } from '../../../text/source.js';
import { didYouMean } from '../../../text/wording.js';
import type { EnglishEntry } from '../grammar/english.js';
import { Prover } from '../prover.js';
import type { Token } from '../statements/read-statement.js';
import { type Statement, nameOf, partsOf, statementFrom } from '../statements/statement.js';

/** What a reading takes the word at a position to mean, or the phrase that begins there to belong with. */
export type Choice =
  | { readonly kind: 'sense'; readonly position: number; readonly sememe: string; readonly slot: string }
  | { readonly kind: 'attach'; readonly position: number; readonly head: number };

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
}

const VOCABULARY = 'xbar junction vocabulary lists the words, and --grammar adds yours.';

/** Words in lower case, and commas. Quotation marks and final punctuation are dropped, and 's is a word. */
function tokensOf(line: Line): Token[] {
  const text = line.text
    .replace(/[’ʼ]/g, "'")
    .replace(/["“”]/g, ' ')
    .replace(/[\s.!?…。]+$/, '');
  return [...text.matchAll(/(?<=\S)'s\b|(?<=s)'(?!\p{L})|[\p{L}\p{M}\p{N}-]+(?:'t\b|(?<=\bmrs?|\bdr)\.)?|\S/giu)].map(
    ({ 0: word, index }) => ({
      text: word === "'" && /s/i.test(text[index - 1] ?? '') ? "'s" : word.toLowerCase().replace(/(?<=.)\.$/, ''),
      line,
      start: index,
      end: index + word.length,
    }),
  );
}

function featureTerm(feature: string): Term {
  const [role = '', value] = feature.split(':');
  return value === undefined ? atom(feature) : term(':', role, value);
}

function choiceFrom(choice: Term): Choice {
  const [position, second = '', slot = ''] = partsOf(choice).map(nameOf);
  return nameOf(choice) === 'sense'
    ? { kind: 'sense', position: Number(position), sememe: second, slot }
    : { kind: 'attach', position: Number(position), head: Number(second) };
}

export class Analyzer {
  /** By their first word, the longest first. */
  private readonly forms = new Map<string, Form[]>();
  private readonly known = new Set<string>();
  private readonly prover = new Prover(['reading', 'noun_phrases', 'analysis']);

  constructor(english: readonly EnglishEntry[]) {
    const forms = english.flatMap((entry) =>
      [...entry.forms].map(([slot, text]): Form => {
        const words = text === "'s" ? [text] : tokensOf({ file: '', number: 1, text }).map((token) => token.text);
        return { entry, slot, words };
      }),
    );
    for (const form of forms.sort((one, other) => other.words.length - one.words.length)) {
      const [first = ''] = form.words;
      this.forms.set(first, [...(this.forms.get(first) ?? []), form]);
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
    const stranger = words.find(({ text }) => !this.known.has(text));
    if (stranger) throw this.unknownWord(stranger);
    const positions = list(words.map((_, position) => this.wordsAt(words, position)));
    const goal = term('emit_readings', positions, list(commas.map(integer)), words.length);
    const results = await this.prover.results(
      'analysis',
      goal,
      limits,
      'this sentence',
      'Use fewer modifiers in a row.',
    );
    const furthest = Number(nameOf(partsOf(results.pop())[0]));
    if (results.length === 0) throw refusal(words, furthest);
    if (results.length > limits.readings) throw limitError('readings', limits, 'this sentence');
    const readings = results.map(partsOf).map(([statement, choices]) => ({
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
    const forms = (this.forms.get(words[position]?.text ?? '') ?? []).filter((form) =>
      form.words.every((word, offset) => words[position + offset]?.text === word),
    );
    return list(
      forms.map(({ entry: { wordClass, sememe, features }, slot, words: { length } }) => {
        const marks = ['noun', 'name', 'pronoun'].includes(wordClass) ? [wordClass, ...features] : features;
        return term('w', wordClass, slot, sememe, list(marks.map(featureTerm)), position + length);
      }),
    );
  }
}

function refusal(words: readonly Token[], position: number): XbarError {
  const hint = 'Check agreement and word order. The fragment has statements only; docs/junction.md lists its limits.';
  const [word, last] = [words[position], words.at(-1)];
  if (word) return inputError(`the fragment has no place for "${word.text}" here`, hint, word);
  return inputError(`the sentence is not complete at "${last?.text}"`, hint, last);
}
