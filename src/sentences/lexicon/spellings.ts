// The `spellings` block of a lexicon: other scripts and romanisations, which are read as the lexicon's own.
import { inputError } from '../../text/errors.js';
import { type Item, anyOf } from './sounds.js';

/** What one replacement gives may be respelt in turn, as っ and た give `っta` and then `tta`. */
const MAX_ROUNDS = 4;

export class Spellings {
  private readonly usual = new Map<string, string>();
  private pattern: RegExp | undefined;

  get isEmpty(): boolean {
    return this.usual.size === 0;
  }

  /** `si=し=shi`: the usual spelling, and then the others. */
  add(item: Item): void {
    const [usual, ...others] = item.text.toLowerCase().split('=');
    if (!usual || others.length === 0 || others.includes(''))
      throw inputError(`${item.text} is not a set of spellings`, 'Write the usual one first, as in si=shi=し.', item);
    for (const other of others) {
      if (this.usual.has(other)) throw inputError(`${other} is respelt twice`, 'Remove one.', item);
      this.usual.set(other, usual);
    }
  }

  /** In lower case, unless there are no spellings. The longest letters are replaced first, from left to right. */
  respelt(word: string): string {
    if (this.isEmpty) return word;
    this.pattern ??= new RegExp(anyOf([...this.usual.keys()]), 'gu');
    let [before, after] = ['', word.toLowerCase()];
    for (let round = 0; round < MAX_ROUNDS && after !== before; round++)
      [before, after] = [after, after.replace(this.pattern, (letters) => this.usual.get(letters) as string)];
    return after;
  }

  /** The ways of writing one lexeme, as in `yomu=読む`. Without spellings, `=` is a letter like any other. */
  variantsOf(written: string): string[] {
    return this.isEmpty ? [written] : written.split('=').map((variant) => this.respelt(variant));
  }

  firstOf(written: string): string {
    return this.isEmpty ? written : (written.split('=')[0] as string);
  }
}
