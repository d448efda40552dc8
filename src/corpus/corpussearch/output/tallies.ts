// The headers, footers and summary of CorpusSearch's output, with their hits, tokens and totals.

export interface Figures {
  hits: number;
  /** Those with a hit. */
  tokens: number;
  total: number;
}

interface Tally extends Figures {
  readonly name: string;
}

const shortName = (name: string): string => name.replace(/^.+\//s, '');
const tabsAfter = ({ length }: string): string => '\t'.repeat(length < 6 ? 3 : length < 14 ? 2 : 1);
const figuresText = ({ hits, tokens, total }: Figures): string => `${hits}/${tokens}/${total}\n`;
const rowText = (tally: Tally): string => `  ${tally.name}${tabsAfter(tally.name)}${figuresText(tally)}`;

export const headerOf = (name: string): string => `/*\nHEADER:\nsource file:  ${name}\n*/\n`;
export const fileHeaderOf = (path: string): string => headerOf(shortName(path));

export class Tallies {
  private readonly closed: Tally[] = [];
  private readonly whole: Figures = { hits: 0, tokens: 0, total: 0 };
  private current: Tally | undefined;

  /** Forgets one that has not been closed. */
  open(name: string): void {
    this.current = { name: shortName(name), hits: 0, tokens: 0, total: 0 };
  }

  add(hits: number, isShown: boolean): void {
    for (const figures of [this.whole, this.current as Tally]) {
      figures.hits += hits;
      figures.tokens += Number(isShown);
      figures.total++;
    }
  }

  /** Gives the footer. */
  close(): string {
    const { current } = this;
    if (!current) return '';
    this.closed.push(current);
    this.current = undefined;
    return `/*\nFOOTER\n  source file, hits/tokens/total\n${rowText(current)}*/\n`;
  }

  summary(): string {
    const last = this.closed.at(-1);
    const whole = `whole search, hits/tokens/total\n${last ? tabsAfter(last.name) : '\t'}\t${figuresText(this.whole)}`;
    return `/*\nSUMMARY:  \nsource files, hits/tokens/total\n${this.closed.map(rowText).join('')}${whole}*/\n`;
  }
}
