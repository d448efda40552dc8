// Sentences from any sources as one file of CoNLL-U: it has one set of columns, and no two have the same sent_id.
import { inputError } from '../../text/errors.js';
import type { Tree } from '../../tree/tree.js';
import { areStandard, columnsIn, headerOf } from './columns.js';
import { unnamedDependenciesOf } from './dependencies.js';
import { connected, isEnhanced } from './mending/enhanced.js';
import {
  type DependencySentence,
  type Row,
  UNSPECIFIED,
  commentValue,
  conlluText,
  itemsOf,
  listOf,
  standardColumn,
  standardColumns,
  withComment,
} from './sentence.js';

export class ConlluFile {
  /** For each id, how often it has come. */
  private readonly ids = new Map<string, number>();
  /** The first sentence settles these. */
  private start: { readonly columns: readonly string[]; readonly isEnhanced: boolean } | undefined;

  /** The lines of the next tree. `number` names it if nothing else does. */
  add(tree: Tree, number: number): string {
    const sentence = unnamedDependenciesOf(tree);
    if (sentence.words.length === 0) return '';
    const isFirst = !this.start;
    const { columns } = (this.start ??= {
      columns: sentence.columns ?? standardColumns,
      isEnhanced: isEnhanced(sentence.words),
    });
    let comments = this.identified(sentence, number);
    const isHeader = (comment: string): boolean => columnsIn(comment) !== undefined;
    if (!isFirst && (sentence.columns || !areStandard(columns))) comments = comments.filter((each) => !isHeader(each));
    if (isFirst && sentence.columns && !comments.some(isHeader)) comments = [headerOf(columns), ...comments];
    const words = sentence.isMended && this.start.isEnhanced ? connected(sentence.words) : sentence.words;
    const fitted = fitter(sentence.columns ?? standardColumns, columns, number);
    return conlluText({
      comments,
      words: words.map((word) => ({ ...fitted(word), extras: word.extras.map(fitted) })),
      columns,
    });
  }

  private identified({ comments, isMended }: DependencySentence, number: number): readonly string[] {
    const own = commentValue(comments, 'sent_id');
    if (own === undefined && !isMended) return comments;
    const stem = own ?? String(number);
    // A copy, since a piece of a line would keep all the text around it in memory.
    const key = (id: string): string => JSON.stringify(id);
    let [id, count] = [stem, this.ids.get(key(stem)) ?? 1];
    while (this.ids.has(key(id))) id = `${stem}-${++count}`;
    this.ids.set(key(id), 1).set(key(stem), count);
    if (id === own) return comments;
    return withComment(comments, 'sent_id', id).filter((each) => !/^#\s*parallel_id\b/.test(each));
  }
}

/** A column of a project's own that the file lacks goes into MISC. */
function fitter(from: readonly string[], to: readonly string[], number: number): <Line extends Row>(row: Line) => Line {
  const keyOf = (name: string): string => standardColumn(name) ?? name;
  const kept = to.map(keyOf);
  const lacking = from.filter((name) => !kept.includes(keyOf(name)));
  return (row) =>
    lacking.reduce((fitted, name) => {
      const column = standardColumn(name);
      const value = (column ? row[column] : row.more?.get(name)) ?? UNSPECIFIED;
      if (value === UNSPECIFIED) return fitted;
      if (column || !kept.includes('misc'))
        throw inputError(
          `sentence ${number} has the column ${name}, which the first sentence lacks`,
          'Convert these files one by one, or name first the one with the most columns.',
        );
      return { ...fitted, misc: listOf([...itemsOf(fitted.misc), `${name}=${value.replaceAll('|', '\\p')}`]) };
    }, row);
}
