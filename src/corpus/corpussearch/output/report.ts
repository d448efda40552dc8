// What CorpusSearch writes to its `.out`, `.cmp`, `.cod` and `.ooo` files.
import { type FlatTree, NO_PLACE } from '../../../formats/flat/tree.js';
import { type Diagnostic, warning } from '../../../text/errors.js';
import { printable } from '../../../text/terminal.js';
import type { Found } from '../../query/matches.js';
import type { TreeMatches } from '../../search.js';
import type { Report, ReportView } from '../../tables/report.js';
import type { Codings } from '../coding.js';
import type { LabelList } from '../query-file/label-list.js';
import type { QueryFile } from '../query-file/syntax.js';
import type { TokenSentence } from '../reader.js';
import type { Result } from '../results.js';
import { idPlaceOf } from '../token.js';
import { resultsText, urTextOf } from './blocks.js';
import { outputName, prefaceOf } from './preface.js';
import { Tallies, fileHeaderOf, headerOf } from './tallies.js';
import { TreePrinter, kindsOf } from './trees.js';

/** Places are those of the token. */
export interface TokenMatches extends TreeMatches {
  readonly token: FlatTree;
  readonly found: readonly Found[];
  readonly results: readonly Result[] | undefined;
  readonly codings: Codings | undefined;
}

const searchedOf = (trees: readonly TreeMatches[]): TokenMatches[] =>
  trees.filter((tree): tree is TokenMatches => !tree.unsearched);

function idOf(token: FlatTree): string | undefined {
  const place = idPlaceOf(token);
  return place === NO_PLACE ? undefined : token.textAt(place + 1);
}

/** `print_only`: what stands first below each node that is named. */
function listReport({ printing }: QueryFile): Report<string> {
  const lines = ({ token, found }: TokenMatches): string[] =>
    found.map(({ start }) => {
      const text = token.lasts[start] === start ? 'NULL' : token.textAt(start + 1);
      return printing.addsIds ? `${text}@${idOf(token) ?? ''}\n` : `${text}\n`;
    });
  return { pieceOf: (trees) => searchedOf(trees).flatMap(lines).join(''), add: (text) => text };
}

interface Entry {
  /** The ID up to its comma. */
  readonly source: string;
  readonly hits: number;
  readonly shown?: {
    readonly urText: string;
    readonly comment: string;
    readonly tree: string;
    readonly isWhole: boolean;
  };
}

interface Piece extends Pick<TokenSentence, 'urText' | 'nextUrText'> {
  readonly file: string | undefined;
  readonly line: number;
  readonly column: number;
  readonly entries: readonly Entry[];
}

class TokenReport implements Report<Piece> {
  private readonly tallies = new Tallies();
  private readonly isCoding: boolean;
  private readonly removed: LabelList | undefined;
  private waiting: string[] = [];
  private last: Pick<Piece, 'file' | 'line' | 'column'> | undefined;
  /** The text block of an earlier output, which also serves the trees after the first below it. */
  private urText: string | undefined;
  /** In an earlier output, the tokens are tallied by their IDs. */
  private isChained = false;
  private source: string | undefined;
  private followsTree = false;

  constructor(
    private readonly file: QueryFile,
    private readonly isComplement: boolean,
  ) {
    this.isCoding = file.job.kind === 'coding';
    this.removed = file.printing.removesNodes ? kindsOf(file.scope.nodes) : undefined;
  }

  pieceOf(trees: readonly TreeMatches[], sentence: object): Piece {
    const { at, urText, nextUrText, error } = sentence as TokenSentence;
    const entries = searchedOf(trees).map((tree) => this.entryOf(tree, urText !== undefined));
    const [file, line] = at
      ? [at.line.file, at.line.number]
      : [error?.location?.file, error?.location?.line ?? Infinity];
    return { file, line, column: at?.start ?? 0, urText, nextUrText, entries };
  }

  private entryOf({ token, count, found, results, codings }: TokenMatches, hasUrText: boolean): Entry {
    const { showsIndices, showsComments, urTextOnly, nodesOnly, margin } = this.file.printing;
    const id = idOf(token) ?? 'NULL';
    const source = id.includes(',') ? id.slice(0, id.indexOf(',')) : id;
    const hits = this.isComplement ? 0 : count;
    if (count === 0 && !this.isCoding) return { source, hits };
    const printer = new TreePrinter(token, { showsIndices, removed: this.removed, codings });
    const isWhole = !results || !nodesOnly;
    const isBare = urTextOnly && !this.isCoding;
    const urText = hasUrText ? '' : urTextOf(token, margin);
    const comment = results && showsComments && !isBare ? resultsText(token, results, margin) : '';
    const tree = isBare ? '' : isWhole ? printer.whole() : printer.nodes(found.map(({ start }) => start));
    return { source, hits, shown: { urText, comment, tree, isWhole: isWhole && !isBare } };
  }

  start(files: readonly string[]): string {
    this.waiting = files.toReversed();
    return prefaceOf(this.file, files, this.isComplement);
  }

  add(piece: Piece): string {
    const { last } = this;
    const { file = last?.file ?? '', line, column } = piece;
    const isAgain = last && (line < last.line || (line === last.line && column <= last.column));
    let text = file !== last?.file || (isAgain && this.waiting.includes(file)) ? this.enter(file) : '';
    this.last = { file, line, column };
    this.urText = piece.urText ?? this.urText;
    for (const entry of piece.entries) text += this.entryText(entry);
    this.urText = piece.nextUrText ?? this.urText;
    return text;
  }

  private entryText({ source, hits, shown }: Entry): string {
    const { printing } = this.file;
    let text = '';
    if (this.isChained && source !== this.source) {
      text = (this.source === undefined ? '' : this.tallies.close()) + headerOf(source);
      this.tallies.open((this.source = source));
    }
    this.tallies.add(hits, shown !== undefined);
    if (shown) {
      text += (printing.showsUrText ? (this.urText ?? shown.urText) : '') + shown.comment;
      text += (shown.isWhole && this.followsTree ? '\n' : '') + shown.tree;
    }
    // CorpusSearch prints a token to one of its two files, and minds only whether it has printed any before.
    this.followsTree ||= shown !== undefined || printing.wantsComplement || this.isComplement;
    return text;
  }

  /** Passes the files without trees that come before it. */
  private enter(file: string): string {
    let text = '';
    for (let next; next !== file;) {
      next = this.waiting.includes(file) ? (this.waiting.pop() as string) : file;
      text += this.open(next);
    }
    return text;
  }

  private open(file: string): string {
    const footer = this.tallies.close();
    this.tallies.open(this.isComplement ? outputName(this.file, 'cmp') : file);
    this.isChained ||= file.endsWith('.out') && !this.isCoding;
    this.urText = undefined;
    return footer + (this.isCoding || this.isComplement ? '' : fileHeaderOf(file));
  }

  end(warn: (warning: Diagnostic) => void): string {
    if (this.file.printing.wantsComplement && !this.isComplement && !this.isCoding)
      warn(warning('the complement has not been printed', 'To print it, run the query again with --complement.'));
    const empty = this.waiting.toReversed().map((file) => this.open(file));
    return empty.join('') + this.tallies.close() + this.tallies.summary();
  }
}

/** A terminal must not obey the corpus's text. */
const tamed = (text: string): string => text.replace(/[^\t\n]+/g, printable);

export function ownReport(file: QueryFile, isComplement: boolean, { hasColours }: ReportView): Report {
  const report: Report = file.job.kind === 'print_only' ? listReport(file) : new TokenReport(file, isComplement);
  if (!hasColours) return report;
  return {
    pieceOf: (trees, sentence) => report.pieceOf(trees, sentence),
    start: (files) => tamed(report.start?.(files) ?? ''),
    add: (piece) => tamed(report.add(piece)),
    end: (warn) => tamed(report.end?.(warn) ?? ''),
  };
}
