// A target lexicon (.lexicon): the forms of each sememe, listed or made from stems by a pattern.
import { inputError } from '../../../text/errors.js';
import type { Source } from '../../../text/source.js';
import { counted } from '../../../text/wording.js';
import { type DataLine, dataLinesOf, definitionOf, lowered, textsOf, unknown, wholeLine } from './data-lines.js';
import type { Token } from '../statements/read-statement.js';

/** For each cell, the features that choose it. The number of the first that fits is the displacement. */
export type Cells = readonly (readonly string[])[];

export interface Lexeme {
  readonly features: readonly string[];
  readonly cells: Cells;
  /** The words of the form in each cell. */
  readonly forms: readonly (readonly string[])[];
  /** Words that stand apart from the form, as the rest of an idiom does. */
  readonly tail: readonly string[];
}

interface Pattern {
  readonly cells: Cells;
  readonly forms: readonly string[];
}

const anyCell: Cells = [[]];

/** The files of one language. A later entry replaces an earlier one, and may use its patterns. */
export class Lexicon {
  readonly lexemes = new Map<string, Lexeme>();
  private readonly patterns = new Map<string, Pattern>();
  private cells = anyCell;

  read(source: Source): void {
    this.cells = anyCell;
    for (const data of dataLinesOf(source)) {
      const name = data.first.text.toLowerCase();
      if (name === 'cells' && !data.right) this.readCells(data);
      else if (name === 'pattern' && data.left[0]) {
        const [forms] = definitionOf(data, 'pattern s = ~ ~s');
        this.patterns.set(data.left[0].text.toLowerCase(), this.listedForms(forms, data));
      } else this.lexemes.set(name, this.lexeme(data));
    }
  }

  private readCells(data: DataLine): void {
    if (data.left.length === 0) throw inputError('no cells are named', 'Write it as: cells sg pl', data.first);
    this.cells = lowered(data.left).map((cell) => (cell === '*' ? [] : cell.split('.')));
  }

  private lexeme(data: DataLine): Lexeme {
    const [given, tail] = definitionOf(data, 'boy m = niño:s');
    const [only, another] = given;
    const { cells, forms } =
      only?.text.includes(':') && !another ? this.inflected(only) : this.listedForms(given, data);
    const words = forms.map((form) => (form === '-' ? [''] : form.split('_')));
    return { features: lowered(data.left), cells, forms: words, tail: textsOf(tail) };
  }

  private listedForms(forms: readonly Token[], data: DataLine): Pattern {
    if (forms.length === 1) return { cells: anyCell, forms: textsOf(forms) };
    if (forms.length === this.cells.length) return { cells: this.cells, forms: textsOf(forms) };
    throw inputError(
      `this line has ${forms.length} forms for ${counted(this.cells.length, 'cell')}`,
      'Give one form, a form for each cell of the last "cells" line, or STEM:PATTERN. Join the words of one form with _.',
      wholeLine(data),
    );
  }

  /** In a pattern ~ is the first stem and ~2 the second, or the first if there is no second. */
  private inflected(token: Token): Pattern {
    const [stemList = '', name = ''] = token.text.split(':');
    const pattern = this.patterns.get(name.toLowerCase());
    if (!pattern) throw unknown('pattern', token, this.patterns.keys(), name);
    const stems = stemList.split(',');
    const stem = (_: string, number: string): string => stems[Number(number || 1) - 1] ?? stems[0] ?? '';
    return { cells: pattern.cells, forms: pattern.forms.map((form) => form.replace(/~(\d?)/g, stem)) };
  }
}
