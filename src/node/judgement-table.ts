// Judgements as the rows of a CSV table.
import { rowText as cellsText } from '../corpus/tables/cells.js';
import type { Judgement } from '../sentences/judging/judge.js';
import { exampleOf } from '../sentences/judging/lists.js';
import type { Line } from '../text/source.js';

const rowText = (cells: readonly string[]): string => cellsText(cells, 'csv');

export const tableHeader = (): string =>
  rowText(['line', 'label', 'mark', 'sentence', 'verdict', 'violated', 'at', 'unknown', 'guessed']);

function verdictWord({ grammatical, parsed, unknown, error }: Judgement): string {
  if (error ?? unknown.length > 0) return 'not judged';
  return grammatical ? 'grammatical' : parsed ? 'ungrammatical' : 'no reading';
}

export function tableRow(judgement: Judgement, line: Line): string {
  const { label = '', mark = '', violated, faults, unknown, guessed = [] } = judgement;
  const lists = [violated, faults.map(({ words }) => words), unknown, guessed].map((items) => items.join('; '));
  // In a spreadsheet, (1) is minus one.
  const bareLabel = label.replace(/[()[\]\s]|\.(?!\d)/g, '');
  return rowText([
    String(line.number),
    bareLabel,
    mark,
    exampleOf(line).words.text.trim(),
    verdictWord(judgement),
    ...lists,
  ]);
}
