// Examples as linguists list them: `(1a) *John sleep.` And how far a grammar agrees with their author.
import type { Line } from '../../text/source.js';
import { printable } from '../../text/terminal.js';
import { counted, grouped } from '../../text/wording.js';

const number = String.raw`(?:\d+(?:\.\d+)*[a-z]?['′]*|[a-z]['′]*|[ivx]+)`;
const label = String.raw`(?:\(${number}\)|\[\d+[a-z]?\]|${number}[.)])`;
/** A word must follow, or `(1) + 2` would lose its first operand. */
const heading = new RegExp(
  String.raw`^\s*((?:${label}\s+|\(\d+[a-z]?\)(?=[*?∗]))*)([*?∗]*)\s*(?=[\p{L}\p{N}"“‘'«¿[(])`,
  'u',
);

export interface Example {
  /** Such as `(1a)`, or `(2) b.` */
  readonly label?: string;
  /** The author's stars and question marks. */
  readonly mark?: string;
  /** With spaces in place of those two, so that the words keep their columns. */
  readonly words: Line;
}

export const isComment = ({ text }: Line): boolean => /^\s*#/.test(text);

export function exampleOf(line: Line): Example {
  const [whole = '', labels = '', mark = ''] = heading.exec(line.text) ?? [];
  return {
    ...(labels !== '' && { label: labels.trim().replace(/\s+/g, ' ') }),
    ...(mark !== '' && { mark: mark.replaceAll('∗', '*') }),
    words: { ...line, text: ' '.repeat(whole.length) + line.text.slice(whole.length) },
  };
}

/** The author's verdict. Question marks alone give none. */
export function authorAccepts(mark = ''): boolean | undefined {
  return mark.includes('*') ? false : mark === '' || undefined;
}

export interface Row {
  readonly sentence: string;
  readonly mark?: string | undefined;
  readonly grammatical: boolean;
  /** The grammar's verdict, in words. */
  readonly verdict: string;
}

/** A sentence that the grammar does not accept counts as rejected, whatever the reason. */
export class Agreement {
  private readonly counts = { good: 0, goodAccepted: 0, bad: 0, badRejected: 0, doubtful: 0 };
  private readonly differing: Row[] = [];

  add(row: Row): void {
    const { counts } = this;
    const accepts = authorAccepts(row.mark);
    if (accepts === undefined) return void counts.doubtful++;
    counts[accepts ? 'good' : 'bad']++;
    if (accepts === row.grammatical) counts[accepts ? 'goodAccepted' : 'badRejected']++;
    else this.differing.push(row);
  }

  /** The sentences that they differ on, and the score. */
  lines(): string[] {
    const score = this.score();
    if (score.length === 0) return [];
    return [
      ...(this.differing.length > 0 ? ['The grammar and the author differ on:'] : []),
      ...this.differing.flatMap(({ sentence, verdict }) => [`  ${printable(sentence)}`, `    ${verdict}`]),
      ...score,
    ];
  }

  /** Nothing for a list without stars, whose author may have judged nothing. */
  score(): string[] {
    const { good, goodAccepted, bad, badRejected, doubtful } = this.counts;
    if (bad === 0) return [];
    const [agreed, all] = [goodAccepted + badRejected, good + bad];
    const accepted = goodAccepted + bad - badRejected;
    const spread = Math.sqrt(good * bad * accepted * (all - accepted));
    const correlation = (goodAccepted * badRejected - (good - goodAccepted) * (bad - badRejected)) / spread;
    return [
      `They agree on ${grouped(agreed)} of ${counted(all, 'sentence')} (${Math.round((100 * agreed) / all)}%).`,
      `  accepted: ${grouped(goodAccepted)} of ${grouped(good)} without a star`,
      `  rejected: ${grouped(badRejected)} of ${grouped(bad)} with one`,
      ...(doubtful > 0 ? [`  not counted: ${grouped(doubtful)} with only a question mark`] : []),
      ...(spread > 0 ? [`  Matthews correlation: ${correlation.toFixed(2)}`] : []),
    ];
  }
}
