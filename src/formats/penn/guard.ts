// Notices a tree that was probably written in a notation that xbar does not know.
import { warning } from '../../text/errors.js';
import type { Span } from '../../text/source.js';
import type { Warn } from '../reading.js';
import { type Constituent, onlyWord } from './constituent.js';

const label =
  /^(?:(?:NP|VP|PP|DP|CP|IP|TP|ADJP|ADVP|SBAR|WHNP|NNS?|NNPS?|VB[DZPGN]?|DT|JJ|PRP)(?:[-=][A-Z\d]+)*|[A-Z]')$/;
const id = /^(?:[\w.-]*[A-Za-z][\w.-]*,[\w.]*\d|wsj_\d+\S*|(?:s|sent|tree|id)[-_=#:]?\d+)$/i;
const idLabel = /^(?:(?:sent(?:ence)?|doc|tree|s)[-_]?id|id[-_:=].*)$/i;
const phrase = /^(?:\w*[A-Za-z]P(?<!NNP|VBP|PRP)|S|\w+'|np|vp|pp)(?:$|[-=_])/;
const fieldLabel = /^(?:lemma|lem|base|stem)$/i;
const numeral = /^(?:CD|CARD|NUM|LS)/i;
const notes = /^(?:ID|CODE|CODING|META|COMMENT)/i;

export const isNoteLabel = (text: string): boolean => notes.test(text);
export const isIdLike = (text: string): boolean => idLabel.test(text);
/** One such word under a tag is enough for the guard. */
export const isOrdinaryWord = (word: string): boolean => !label.test(word) && !/^\d+$/.test(word);

class Survey {
  words = 0;
  labelLike = 0;
  numberLike = 0;
  doubt: readonly [kind: string, word: string] | undefined;
  hasNote = false;
  /** Of the brackets that hold words, how many there are, and how many are tags over two. */
  holders = 0;
  pairs = 0;

  visit(bracket: Constituent, depth: number): void {
    const { children } = bracket;
    const [first, second] = children;
    if (typeof first === 'string' && !(depth < 3 && notes.test(bracket.label))) this.holders++;
    if (typeof first === 'string' && second !== undefined) {
      if (typeof second === 'string' && children.length === 2 && !phrase.test(bracket.label)) this.pairs++;
      if (typeof second === 'object' && fieldLabel.test(second.label))
        this.doubt ??= ['a lemma', onlyWord(second) ?? ''];
    }
    for (let index = 0; index < children.length; index++) {
      const child = children[index] as Constituent | string;
      if (typeof child !== 'string') this.visit(child, depth + 1);
      // Tagged words are nearly all, and one that is not in capitals or figures settles the matter for them.
      else if (children.length > 1 || depth < 2 || this.words === this.labelLike + this.numberLike)
        this.look(child, bracket, index);
    }
  }

  private look(word: string, { label: tag, children }: Constituent, index: number): void {
    if (notes.test(tag)) return void (this.hasNote ||= tag.toUpperCase() !== 'ID');
    const next = children[index + 1];
    const besideBracket = typeof next === 'object' || typeof children[index - 1] === 'object';
    this.words++;
    if (label.test(word)) this.labelLike++;
    else if (/^\d+$/.test(word) && Math.abs(Number(word) - this.numberLike) <= 1 && !numeral.test(tag))
      this.numberLike++;
    if (idLabel.test(tag) || (besideBracket && id.test(word))) this.doubt ??= ['an ID', word];
    else if (besideBracket && /^(?:\d+(?:[-:,]\d+)?|-?\d+\.\d{3,})$/.test(word) && index === 0 && tag !== 'NP')
      this.doubt ??= ['the number of a node', word];
    else if ((besideBracket && label.test(word)) || (/^[([]/.test(word) && label.test(word.slice(1))))
      this.doubt ??= ['a label', word];
    else if (
      typeof next === 'object' &&
      next.children.length === 0 &&
      /^\p{Ll}/u.test(next.label) &&
      next.label.length < 3 &&
      next.label !== 'v' &&
      next.label !== 'np'
    )
      this.doubt ??= ['the start of a word with brackets in it', word];
  }
}

export function guardWords(tree: Constituent, at: Span | undefined, warn: Warn): void {
  const survey = new Survey();
  survey.visit(tree, 0);
  const { words, labelLike, numberLike, doubt, hasNote, holders, pairs } = survey;
  const advice = 'The file may be in a notation that xbar does not know: see docs/notations.md.';
  if (doubt) warn(warning(`a word of this tree looks like ${doubt[0]}`, `It is ${doubt[1]}. ${advice}`, at));
  else if (words === 0 && !hasNote)
    warn(warning('this tree has no words', `If it should have some, put each after a label. ${advice}`, at));
  else if (pairs > 1 && pairs === holders)
    warn(warning('each word of this tree seems to come with a lemma or a number, which is read as a word', advice, at));
  else if (words > 1 && labelLike === words) warn(warning('the words of this tree look like labels', advice, at));
  else if (words > 2 && numberLike === words) warn(warning('the words of this tree look like positions', advice, at));
}
