// What a parse starts from: the first rule, or what `--start` names.
import { TermReader } from '../../engine/syntax/reader.js';
import {
  type Callable,
  type Term,
  argumentsOf,
  indicatorOf,
  isCallable,
  list,
  operandsOf,
  splitIndicator,
  term,
  variable,
  variablesOf,
} from '../../engine/term.js';
import { type XbarError, inputError } from '../../text/errors.js';
import { linesOf } from '../../text/source.js';
import { didYouMean, listed } from '../../text/wording.js';
import { type Dcg, phraseIndicator, textOf } from './grammar.js';

export const WORDS = variable('Words');

export interface Start {
  /** It holds `WORDS`. */
  readonly goal: Callable;
  /** Whether the last two arguments of the goal are the words and what is left of them. */
  readonly isPhrase: boolean;
  /** The argument that may be the tree. */
  readonly argument: Term | undefined;
  /** Whether the user has said that it is. */
  readonly isChosen: boolean;
}

const MOST_NAMED = 8;

/** `np//1`, for `np/3`. */
export function nonterminalText(indicator: string): string {
  const [name, arity] = splitIndicator(indicator);
  return `${name}//${arity - 2}`;
}

export const noGrammar = (): XbarError =>
  inputError(
    'there are no phrase rules',
    'To parse sentences, a rule set needs phrase rules in a .ph file and words in a .lx file, or a DCG in a .pl file.',
  );

function phraseStart(name: string, args: readonly Term[], chosen?: Term): Start {
  const goal = term(name, ...args, WORDS, list([]));
  return { goal, isPhrase: true, argument: chosen ?? args[0], isChosen: chosen !== undefined };
}

function generalStart(indicator: string): Start {
  const [name, arity] = splitIndicator(indicator);
  return phraseStart(
    name,
    Array.from({ length: arity - 2 }, (_, index) => variable(`A${index}`)),
  );
}

function undefinedStart(name: string, shown: string, dcg: Dcg): XbarError {
  const all = [...new Set([...dcg.phrases].map((each) => splitIndicator(each)[0]))];
  const others = [...dcg.phrases].filter((each) => splitIndicator(each)[0] === name).map(nonterminalText);
  const choices = others.length > 0 ? others : all.slice(0, MOST_NAMED);
  const hint =
    choices.length > 0
      ? `Start from ${others.length > 0 ? '' : 'a rule such as '}${listed(choices, 'or')}.`
      : undefined;
  return inputError(`the grammar has no rule for ${shown}`, didYouMean(name, others.length > 0 ? [] : all) ?? hint);
}

function namedStart(name: string, arity: number | undefined, shown: string, dcg: Dcg): Start {
  const fits = (indicator: string): boolean => {
    const [own, count] = splitIndicator(indicator);
    return own === name && count === (arity ?? count);
  };
  const nonterminal = dcg.helpers.nonterminals.map(phraseIndicator).find(fits);
  const defined = [...dcg.clausesOf.keys()].filter(fits);
  const phrase = nonterminal ?? defined.find((each) => dcg.phrases.has(each) && dcg.vocabulary(name).takesWords);
  if (phrase) return generalStart(phrase);
  const [plain] = defined;
  if (!plain) throw undefinedStart(name, shown, dcg);
  const others = Array.from({ length: Math.max(0, splitIndicator(plain)[1] - 2) }, () => '_');
  throw inputError(
    `${plain} does not end in two lists, of the words and of what is left of them`,
    `Write the goal, with Words and Tree where they belong, such as --start '${name}(${['Words', 'Tree', ...others].join(',')})'.`,
  );
}

function writtenStart(goal: Callable, shown: string, dcg: Dcg): Start {
  const variables = variablesOf(goal).filter(({ name }) => !name.startsWith('_'));
  const named = [...new Set(variables.map(({ name }) => name))].filter((name) => name !== WORDS.name);
  const hasWords = variables.some(({ name }) => name === WORDS.name);
  const indicator = hasWords ? indicatorOf(goal) : phraseIndicator(goal);
  if (!dcg.clausesOf.has(indicator)) {
    if (!dcg.clausesOf.has(indicatorOf(goal))) throw undefinedStart(goal.name, shown, dcg);
    throw inputError(`the start ${shown} has no place for the sentence`, 'Call that argument Words.');
  }
  const treeName = named.length === 1 ? named[0] : named.find((name) => /^T(?:ree)?$/.test(name));
  if (treeName === undefined && (named.length > 0 || hasWords))
    throw inputError(`the start ${shown} does not show which argument is the tree`, 'Call that argument Tree.');
  const chosen = treeName === undefined ? undefined : variable(treeName);
  if (hasWords) return { goal, isPhrase: false, argument: chosen, isChosen: true };
  const args = argumentsOf(goal).map((each, index) =>
    each.type === 'variable' && each.name === '_' ? variable(`_${index}#`) : each,
  );
  return phraseStart(goal.name, args, chosen);
}

/** `written` is `s`, `s//1`, `s/3`, a nonterminal such as `s(_, Tree)`, or a goal such as `parse(Words, Tree)`. */
export function startOf(dcg: Dcg, written: string | undefined): Start {
  if (written === undefined) {
    const [first] = dcg.helpers.nonterminals;
    if (first) return generalStart(phraseIndicator(first));
    const plain = [...dcg.clausesOf.keys()].find(
      (each) => dcg.phrases.has(each) && dcg.vocabulary(splitIndicator(each)[0]).takesWords,
    );
    if (dcg.clausesOf.size === 0) throw noGrammar();
    const example = plain ? splitIndicator(plain)[0] : "'parse(Words,Tree)'";
    throw inputError(
      'there are no phrase rules: no .ph file, and no rule with --> in a .pl file',
      `If plain clauses do the parsing, name the one to start from, such as --start ${example}.`,
    );
  }
  const read = new TermReader(linesOf({ name: '--start', text: written })).next(false);
  const [name, count] = (read && (operandsOf(read, '//') ?? operandsOf(read, '/'))) ?? [read];
  const added = read && operandsOf(read, '//') ? 2 : 0;
  if (name?.type === 'compound' && !count) return writtenStart(name, written, dcg);
  if (name?.type === 'variable') throw undefinedStart(name.name, written, dcg);
  if (name && isCallable(name) && (!count || count.type === 'number'))
    return namedStart(name.name, count && Number(textOf(count)) + added, written, dcg);
  throw inputError(
    `a parse cannot start from "${written}"`,
    "Give the name of a rule, such as s, or a term: 's(_,Tree)'.",
  );
}
