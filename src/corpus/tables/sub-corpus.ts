// The sentences that have a hit, as one file in their own notation and layout.
import { areStandard, columnsIn } from '../../formats/conllu/columns.js';
import type { TreeFormat } from '../../formats/detect.js';
import { sentenceText } from '../../formats/write-is.js';
import { JsonArray } from '../../formats/write.js';
import { type XbarError, inputError } from '../../text/errors.js';
import { asFatal } from '../../text/failure.js';
import type { Sentence } from '../../tree/tree.js';
import type { Excerpt } from '../readers.js';
import type { Report } from './report.js';

/** The text is empty for a sentence without a hit. */
interface Piece extends Excerpt {
  readonly file: string;
}

const notations: Readonly<Record<string, string>> = {
  round: 'round brackets',
  square: 'square brackets',
  tex: 'LaTeX',
  is: '.is',
  json: 'JSON',
  conllu: 'CoNLL-U',
  prolog: 'Prolog terms',
};

function notationOf({ format, columns }: Piece): string {
  const names = columnsIn(columns ?? '');
  return names && !areStandard(names) ? `CoNLL-U Plus (${names.join(' ')})` : (notations[format] ?? format);
}

function mixed(first: Piece, other: Piece): XbarError {
  return inputError(
    `one file cannot hold trees from ${first.file}, in ${notationOf(first)}, and from ${other.file}, in ${notationOf(other)}`,
    'Search the files of each notation apart, or give them one with xbar convert.',
  );
}

function ended(text: string, format: TreeFormat): string {
  if (format === 'conllu') return `${text}\n\n`;
  if (format === 'tex')
    return /^\s*(?:\[[\s[]*\.|\\qroof)/.test(text) ? `\\Tree ${text}\n` : `\\begin{forest}\n${text}\n\\end{forest}\n`;
  // The answers of Prolog's top level may end with a request for more.
  const whole = format === 'prolog' || format === 'is' ? `${text.replace(/(?: ?[.;?,]){1,3}$/, '')}.` : text;
  return `${whole}\n${text.includes('\n') ? '\n' : ''}`;
}

export function subCorpusReport(): Report<Piece> {
  const array = new JsonArray();
  let first: Piece | undefined;
  let hasJson = false;
  return {
    pieceOf: (trees, { at, excerpt, readings, sources }) => {
      const [file, isHit] = [at?.line.file ?? '', trees.some(({ count }) => count > 0)];
      if (excerpt) return { ...excerpt, file, text: isHit ? excerpt.text : '' };
      // Tree objects have no text of their own.
      return { file, format: 'is', text: isHit ? sentenceText(sources ?? (readings as Sentence)) : '' };
    },
    add: (piece) => {
      if (piece.format === 'json') hasJson = true;
      if (piece.text === '') return '';
      const header = first || !piece.columns ? '' : `${piece.columns}\n`;
      first ??= piece;
      if (notationOf(first) !== notationOf(piece)) throw asFatal(mixed(first, piece));
      return piece.format === 'json' ? array.element(piece.text) : header + ended(piece.text, piece.format);
    },
    end: () => ((first ? first.format === 'json' : hasJson) ? array.end() : ''),
  };
}
