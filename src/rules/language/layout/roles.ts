// What the parser made of each token. No word is reserved, so spelling alone cannot tell.
import type { Span } from '../../../text/source.js';
import { isWord } from '../../../text/token-reader.js';
import { anyKeywordOf, isOneOf, neighbours } from '../keywords.js';
import { quantifiers } from '../parsing/parse-searches.js';
import type { Command, RuleSetSyntax } from '../syntax.js';
import { commandsOf, patternsOf } from '../traverse.js';
import type { Piece } from './pieces.js';

const termTypes = ['atom', 'compound', 'variable', 'number', 'list'];
/** Words that shape a layout without being keywords. A bracket after one of these holds a pattern. */
const beforePattern = [...quantifiers, 'forEvery', 'forbid'];
const plainWords = [...beforePattern, 'where', 'must', 'adjoin', 'pattern', 'relation', 'import', 'parameter'];

const startOf = ({ line, start }: Span): string => `${line.number}:${start}`;
const endOf = ({ line, end }: Span): string => `${line.number}:${end}`;

/** Whether a bracket straight after the command's first word holds its arguments, as in `ifThen(A, B)`. */
function takesArguments(command: Command): boolean {
  if (command.kind === 'control') return !isOneOf([',', 'and', 'or', 'not', ';', '->'], command.connective);
  return !isOneOf(
    ['declare', 'change', 'compare', 'comment', 'transformations', 'call', 'prolog', 'offend'],
    command.kind,
  );
}

export class Roles {
  // Names go by their ends, because the place of `&v` or `-1` may or may not take in the sign.
  private readonly nameEnds = new Set<string>();
  private readonly termStarts = new Set<string>();
  private readonly commandStarts = new Set<string>();
  private readonly declarationStarts = new Set<string>();
  private readonly callStarts = new Set<string>();
  private readonly fieldStarts = new Set<string>();
  private readonly testStarts = new Set<string>();
  private readonly laterImports = new Set<Piece | undefined>();
  private readonly definitionStarts = new Set<Piece | undefined>();

  constructor(syntax: RuleSetSyntax, pieces: readonly Piece[]) {
    this.findNamesAndTerms(syntax);
    const definitions = [...syntax.definitions, ...syntax.patterns, ...syntax.relations];
    for (const { name } of syntax.relations) this.callStarts.add(startOf(name.at));
    for (const definition of definitions)
      for (const { at } of ('fields' in definition && definition.fields) || []) this.fieldStarts.add(startOf(at));
    for (const pattern of definitions.flatMap(patternsOf)) {
      if (pattern.kind !== 'suffixed' || pattern.suffix.kind !== 'hasFeatures') continue;
      if (startOf(pattern.at) !== startOf(pattern.suffix.at)) this.testStarts.add(startOf(pattern.suffix.at));
    }
    for (const command of [...definitions.flatMap(commandsOf), ...syntax.steps]) {
      this.commandStarts.add(startOf(command.at));
      if (command.kind === 'declare') this.declarationStarts.add(startOf(command.at));
      if (takesArguments(command)) this.callStarts.add(startOf(command.at));
    }
    const definedNames = new Set(
      [...definitions.map(({ name }) => name), ...syntax.imports, ...syntax.parameters].map(({ at }) => endOf(at)),
    );
    let lastWord: Piece | undefined;
    for (const piece of pieces) {
      if (piece.token.kind === 'symbol' || piece.token.kind === 'end') continue;
      if (definedNames.has(endOf(piece.token))) this.definitionStarts.add(lastWord);
      lastWord = piece;
    }
    const starts = [...this.definitionStarts];
    const kindOf = (piece: Piece | undefined): string | undefined => piece && this.keyword(piece);
    for (const [index, start] of starts.entries())
      if (isOneOf(['import', 'parameter'], kindOf(start)) && kindOf(start) === kindOf(starts[index - 1]))
        this.laterImports.add(start);
  }

  /** Walks the syntax as plain data, so that a new construct needs no case here. */
  private findNamesAndTerms(syntax: RuleSetSyntax): void {
    const waiting: unknown[] = [syntax];
    while (waiting.length > 0) {
      const part = waiting.pop();
      if (typeof part !== 'object' || part === null) continue;
      const { at, ...fields } = part as { at?: Span; kind?: string; type?: string; form?: string };
      if (at && (fields.form !== undefined || fields.kind === 'variable')) this.nameEnds.add(endOf(at));
      if (at && isOneOf(termTypes, fields.type)) this.termStarts.add(startOf(at));
      for (const field of Object.values(fields)) waiting.push(field);
    }
  }

  /** A name of the rule language: a word, a feature, a variable. */
  isName({ token }: Piece): boolean {
    return this.nameEnds.has(endOf(token));
  }

  /** True of Prolog's operands, functors and prefix operators, and never of an infix operator. */
  startsTerm({ token }: Piece): boolean {
    return this.termStarts.has(startOf(token));
  }

  startsCommand({ token }: Piece): boolean {
    return this.commandStarts.has(startOf(token));
  }

  startsDeclaration({ token }: Piece): boolean {
    return this.declarationStarts.has(startOf(token));
  }

  startsDefinition(piece: Piece): boolean {
    return this.definitionStarts.has(piece);
  }

  /** Every definition has a blank line above it, but imports stand together, and so do parameters. */
  standsApart(piece: Piece): boolean {
    return this.startsDefinition(piece) && !this.laterImports.has(piece);
  }

  /** `forEvery`, `forbid`, and the `where`, `must` and `blame` that belong to them. */
  startsField({ token }: Piece): boolean {
    return this.fieldStarts.has(startOf(token));
  }

  /** The bracket of `n barii[+wh]`. */
  startsTests({ token }: Piece): boolean {
    return this.testStarts.has(startOf(token));
  }

  takesArguments(piece: Piece): boolean {
    const keyword = this.keyword(piece);
    if (isOneOf(beforePattern, keyword)) return false;
    return this.callStarts.has(startOf(piece.token)) || isOneOf([...neighbours, 'adjoin'], keyword);
  }

  /** The keyword that a piece is, unless it is used as a name. */
  keyword(piece: Piece): string | undefined {
    if (this.isName(piece) || this.startsTerm(piece)) return undefined;
    return anyKeywordOf(piece.token) ?? plainWords.find((word) => isWord(piece.token, word));
  }
}
