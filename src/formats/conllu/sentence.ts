// A sentence of CoNLL-U, as it is written.

/** In the order of the file. They name features too, which users store, so they never change. */
export const columns = ['id', 'form', 'lemma', 'upos', 'xpos', 'feats', 'head', 'deprel', 'deps', 'misc'] as const;

export type Column = (typeof columns)[number];

export interface Row extends Readonly<Record<Column, string>> {
  /** The cells in the further columns of CoNLL-U Plus, by the columns' names. */
  readonly more?: ReadonlyMap<string, string>;
}

/** As `# global.columns` names them. */
export const standardColumns: readonly string[] = columns.map((column) => column.toUpperCase());
export const standardColumn = (name: string): Column | undefined =>
  columns[standardColumns.indexOf(name.toUpperCase())];

export const UNSPECIFIED = '_';

export interface Word extends Row {
  /** The lines of the multiword token that starts here, and of the empty nodes that follow. Word 1 has 0.1 too. */
  readonly extras: readonly Row[];
}

/** Word N is at index N - 1. */
export interface DependencySentence {
  /** Each with its `#`. */
  readonly comments: readonly string[];
  readonly words: readonly Word[];
  /** The columns of its file, if that is CoNLL-U Plus. */
  readonly columns?: readonly string[] | undefined;
  /** Whether its words are other than any that a file of CoNLL-U gave. */
  readonly isMended?: boolean;
}

export function rowOf(value: (column: Column, index: number) => string | undefined): Row {
  const cells = columns.map((column, index) => [column, value(column, index) ?? UNSPECIFIED]);
  return Object.fromEntries(cells) as Record<Column, string>;
}

/** `obl` for `obl:agent`. */
export const baseRelation = (deprel: string): string => deprel.toLowerCase().replace(/:.*/s, '');

export const isRange = ({ id }: Row): boolean => id.includes('-');

/** The items of FEATS, DEPS or MISC. */
export const itemsOf = (cell: string): string[] => (cell === UNSPECIFIED ? [] : cell.split('|'));
export const listOf = (items: readonly string[]): string => items.join('|') || UNSPECIFIED;

const commentKeys = { text: /^#\s*text\s*=\s*/, sent_id: /^#\s*sent_id\s*=\s*/ };

export function commentValue(comments: readonly string[], key: keyof typeof commentKeys): string | undefined {
  return comments.find((each) => commentKeys[key].test(each))?.replace(commentKeys[key], '');
}

/** In place of the old one. A new one goes before the text, or else last. */
export function withComment(comments: readonly string[], key: keyof typeof commentKeys, value: string): string[] {
  const [own, text] = [key, 'text' as const].map((name) =>
    comments.findIndex((each) => commentKeys[name].test(each)),
  ) as [number, number];
  const comment = `# ${key} = ${value}`;
  return own >= 0 ? comments.with(own, comment) : comments.toSpliced(text < 0 ? comments.length : text, 0, comment);
}

/** With the blank line that ends it. A sentence without words cannot be written. */
export function conlluText({ comments, words, columns: names = standardColumns }: DependencySentence): string {
  if (words.length === 0) return '';
  const rows = words.flatMap((word) => [
    ...word.extras.filter(({ id }) => id.startsWith('0.')),
    ...word.extras.filter(isRange),
    word,
    ...word.extras.filter(({ id }) => id.includes('.') && !id.startsWith('0.')),
  ]);
  const known = names.map(standardColumn);
  const lineOf = (row: Row): string =>
    known
      .map((column, index) => (column ? row[column] : row.more?.get(names[index] as string)))
      .map((cell) => cell?.replace(/[\t\r\n]/g, ' ') || UNSPECIFIED)
      .join('\t');
  const remarks = comments.map((comment) => comment.replace(/[\r\n]/g, ' ').replace(/^(?!#)/, '# '));
  return `${[...remarks, ...rows.map(lineOf)].join('\n')}\n\n`;
}
