// The local trees of CoNLL-U sentences. Multiword tokens and empty nodes are no part of the basic tree.
import { type Unit, unitsOf } from '../../../formats/conllu/lifting.js';
import { type DependencySentence, UNSPECIFIED, type Word, baseRelation } from '../../../formats/conllu/sentence.js';
import { inputError } from '../../../text/errors.js';
import type { Span } from '../../../text/source.js';
import type { TreebankOptions } from '../types.js';
import type { LocalTrees } from './local-tree.js';

export const tagColumns = ['upos', 'xpos'] as const;
export const crossingPolicies = ['lift', 'skip'] as const;

const isPunctuation = ({ upos, deprel }: Word): boolean =>
  upos.toUpperCase() === 'PUNCT' || baseRelation(deprel) === 'punct';

/** What hangs from a mark goes to the mark's governor. A mark stays if it is a root that words hang from. */
function withoutPunctuation(words: readonly Word[]): Word[] {
  const governorOf = (word: Word): Word | undefined => words[Number(word.head) - 1];
  const keptAbove = (word: Word): Word | undefined => {
    let above = governorOf(word);
    while (above && isPunctuation(above) && above.head !== '0') above = governorOf(above);
    return above;
  };
  const governors = new Set(words.filter((word) => !isPunctuation(word)).map(keptAbove));
  const kept = words.filter((word) => !isPunctuation(word) || governors.has(word));
  const numbers = new Map<Word | undefined, number>(kept.map((word, index) => [word, index + 1]));
  return kept.map((word) => ({ ...word, head: String(numbers.get(keptAbove(word)) ?? 0) }));
}

export class DependencyReader {
  readonly column;
  readonly otherColumn;
  /** Sentences with crossing arcs. */
  nonProjective = 0;
  /** Sentences with more than one root. */
  manyRooted = 0;
  /** How many words had a tag in the column, and how many took the other's. */
  tagged = 0;
  borrowed = 0;
  firstBorrowing: Span | undefined;

  constructor(private readonly options: TreebankOptions) {
    this.column = options.tags ?? 'upos';
    this.otherColumn = this.column === 'upos' ? ('xpos' as const) : ('upos' as const);
  }

  localTrees(sentence: DependencySentence, at: Span | undefined): LocalTrees {
    const words = this.options.punctuation === false ? withoutPunctuation(sentence.words) : sentence.words;
    if (words.length === 0) return [];
    const units = [unitsOf(words, undefined)];
    for (const unit of units) for (const dependent of [...unit.before, ...unit.after]) units.push(dependent);
    const tags = new Map(units.map((unit) => [unit, this.tagOf(unit.word, at)]));
    if (words.filter(({ head }) => head === '0').length > 1) this.manyRooted++;
    if (units.some(({ isLifted }) => isLifted)) {
      this.nonProjective++;
      if (this.options.nonProjective === 'skip') return [];
    }
    const tagOf = (unit: Unit): string => tags.get(unit) as string;
    return units.map((unit) => ({
      label: tagOf(unit),
      children: [...unit.before.toReversed(), unit, ...unit.after].map(tagOf),
      head: unit.before.length,
      word: unit.word.form,
    }));
  }

  private tagOf(word: Word, at: Span | undefined): string {
    const [own, other] = [word[this.column], word[this.otherColumn]];
    if (own !== UNSPECIFIED) {
      this.tagged++;
      return own;
    }
    if (other === UNSPECIFIED)
      throw inputError(`word ${word.id} of this sentence has no UPOS or XPOS`, 'A grammar needs tagged words.', at);
    this.borrowed++;
    this.firstBorrowing ??= at;
    return other;
  }
}
