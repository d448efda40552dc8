// What a word stands for in the data.
import { type ClassMark, type Lexeme, type Requirement, SAME } from './read-words.js';

export interface Entry extends ClassMark {
  readonly requirements: readonly Requirement[];
}

/** One way to take a word. A tensed verb is two entries, t and V. */
export interface Alternative {
  readonly entries: readonly Entry[];
  readonly base: string;
  /** How unlikely it is. */
  readonly weight: number;
}

export const VERB = 'V';

/** The last class mark is the word itself; any before it, such as a tense, stand alone. */
export function entriesOf(lexeme: Omit<Lexeme, 'field'>, spelling: string, classMarks: readonly ClassMark[]): Entry[] {
  return classMarks.map((classMark, index): Entry => {
    if (index < classMarks.length - 1) return { ...classMark, requirements: [] };
    const attributes = new Map([['text', lexeme.base], ['word', spelling], ...classMark.attributes]);
    if (attributes.get('text') === SAME) attributes.set('text', spelling);
    if (lexeme.source) attributes.set('text', lexeme.source);
    return {
      className: classMark.className === SAME ? lexeme.className : classMark.className,
      marks: [...lexeme.marks, ...classMark.marks],
      attributes: new Map([...attributes, ...lexeme.attributes]),
      requirements: lexeme.requirements,
    };
  });
}
