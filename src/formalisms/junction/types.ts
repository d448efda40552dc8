// What the library takes and gives. Nothing here refers to the engine, whose types users must not need.
import type { Diagnostic, Location } from '../../text/errors.js';
import type { Input, LimitOptions, PictureFormat } from '../common.js';

/** The English vocabulary, the transfers and the target languages, read and checked. */
export interface Grammar {
  readonly languages: readonly { readonly name: string; readonly code?: string | undefined }[];
  readonly warnings: readonly Diagnostic[];
}

export interface Leaf {
  readonly label: string;
  /** Empty if it has none. */
  readonly sememe: string;
  readonly features: readonly string[];
  /** For an intersect: the number that it shares with its partner. */
  readonly link?: number | undefined;
}

export interface Junction {
  readonly label: string;
  readonly operation: '+' | '*' | '&';
  /** For a conjunction other than "and". */
  readonly sememe: string;
  readonly operands: readonly (Leaf | Junction)[];
}

export interface Statement {
  readonly highest: Leaf | Junction;
  readonly remainder: readonly (Leaf | Junction)[];
}

/** With `link`, the operand is that modifier of the statement, which is then expanded. */
export type Operand = Statement | Input | { readonly statement: Statement | Input; readonly link: number };

export type Verdict =
  | { readonly wellFormed: true; readonly statement: Statement }
  | {
      readonly wellFormed: false;
      /** The name of the constraint that is broken. */
      readonly constraint: string;
      readonly message: string;
      /** What the constraint demands. */
      readonly hint: string;
      /** For symbols that make no tree. */
      readonly location?: Location;
    };

export interface Rule {
  /** `independent`, `dependent` or `interjunction`. */
  readonly kind: string;
  /** The operation, or for an interjunction the place of the intersect: P or S. */
  readonly sign: string;
  readonly rule: string;
  readonly mapping: string;
}

export interface Question {
  readonly text: string;
  readonly location: Location;
  /** A `key` is a word that gives this answer, as its number does. */
  readonly options: readonly { readonly key: string; readonly text: string }[];
}

export interface Reading {
  readonly statement: Statement;
  /** The answers that lead to it, in words. */
  readonly answers: readonly string[];
}

export interface Transferred {
  readonly statement: Statement;
  /** The name of each transfer, each time that it applied. */
  readonly transfers: readonly string[];
}

export interface Translation extends Transferred {
  readonly language: string;
  readonly text: string;
  /** Level III: each lexeme as its sememe's index, its displacement and its words. */
  readonly lexemes: readonly string[];
}

/** Why a language could not say a reading. */
export interface Failure {
  readonly language: string;
  readonly message: string;
  readonly hint?: string | undefined;
}

export interface TranslatedReading extends Reading {
  readonly translations: readonly Translation[];
  /** For the languages that have no translation, if there are any. */
  readonly failures?: readonly Failure[];
}

export interface Word {
  readonly wordClass: string;
  readonly sememe: string;
  readonly forms: readonly string[];
  /** Tells this sense from the others. It may be empty. */
  readonly gloss: string;
}

export interface CheckOptions extends LimitOptions {
  /** The paper as `printed`, or by default `repaired` to admit V + E, A + E and N * SV. */
  readonly constraints?: 'repaired' | 'printed' | undefined;
}

export interface GenerateOptions extends LimitOptions {
  readonly seed?: number | undefined;
  readonly count?: number | undefined;
  readonly label?: string | undefined;
  /** Levels of freely chosen junctions. */
  readonly depth?: number | undefined;
  /** Gives the terminals sememes from this grammar's vocabulary. */
  readonly words?: Grammar | undefined;
}

export interface AnalyzeOptions extends LimitOptions {
  /** Gives the index of an option, from 0. With it there is one reading, and without it every one. */
  readonly ask?: ((question: Question) => number | Promise<number>) | undefined;
}

export interface TransferOptions extends LimitOptions {
  /** Is told of each transfer that was not applied because it would break the statement. */
  readonly onWarning?: ((warning: Diagnostic) => void) | undefined;
}

export interface TranslateOptions extends AnalyzeOptions, TransferOptions {
  /** Languages, by name or code. The default is all. */
  readonly to?: string | readonly string[] | undefined;
}

export interface WriteOptions {
  /** The default is `postfix`. */
  readonly format?: 'postfix' | 'brackets' | 'table' | undefined;
  /** Names the nodes 1N, 2V, 3V and so on. */
  readonly formal?: boolean | undefined;
}

export interface DrawOptions extends PictureFormat, Pick<WriteOptions, 'formal'> {}
