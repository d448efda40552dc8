// Where lines may break. It goes by brackets and by the words that join things, loosest first.
import { isSymbol } from '../../../text/token-reader.js';
import { changeOperators, comparisons, isOneOf } from '../keywords.js';
import { quantifiers } from '../parsing/parse-searches.js';
import type { Box, Breaking, Group } from './boxes.js';
import { type Piece, isPushedDown } from './pieces.js';
import type { Roles } from './roles.js';
import { closers, openers, symbolOf } from './spacing.js';

const INDENT = 2;

/** A piece, or a bracket with all that it holds. */
interface Item {
  readonly piece: Piece;
  readonly inside: readonly Item[];
  readonly closer?: Piece;
  /** A whole search with its conditions, which the operators around it must not cut. */
  readonly search?: Box;
}

type Items = readonly Item[];

/** Whether to cut between two neighbours. */
type Cut = (left: Item, right: Item, afterRight: Item | undefined) => boolean;

interface Level {
  readonly cut: Cut;
  readonly breaking: Breaking | ((items: Items) => Breaking);
  readonly indent: number;
  /** Whether this is the first level that binds more tightly than a search's `where`. */
  readonly withinSearch?: boolean;
}

function itemsOf(pieces: Iterator<Piece, undefined>): { inside: Item[]; closer?: Piece } {
  const inside: Item[] = [];
  for (let piece; (piece = pieces.next().value);) {
    if (isOneOf(closers, symbolOf(piece))) return { inside, closer: piece };
    inside.push(isOneOf(openers, symbolOf(piece)) ? { piece, ...itemsOf(pieces) } : { piece, inside: [] });
  }
  return { inside };
}

function split(items: Items, cut: Cut): Items[] {
  const runs: Item[][] = [];
  for (const [index, item] of items.entries()) {
    const left = items[index - 1];
    if (!left || cut(left, item, items[index + 1])) runs.push([item]);
    else runs.at(-1)?.push(item);
  }
  return runs;
}

const group = (parts: readonly Box[], breaking: Breaking, indent = 0): Group => ({ parts, breaking, indent });
const aligned = (box: Box): Group => ({ ...group([box], 'never'), aligned: true });
const isComma = ({ piece }: Item): boolean => isSymbol(piece.token, ',');
const isRound = ({ piece }: Item): boolean => isSymbol(piece.token, '(');

class Structure {
  private readonly levels: readonly Level[];

  constructor(
    private readonly roles: Roles,
    private readonly spaced: readonly boolean[],
  ) {
    const ofCommands = (word: string): Cut => this.atOperator(word, (operand) => this.startsCommand(operand));
    const alsoDeclared = ofCommands('also');
    const declaredNext: Cut = (left, right) =>
      roles.startsDeclaration(right.piece) && !isOneOf(['also', 'not', '\\+', 'and', 'or', ';', '->'], this.word(left));
    this.levels = [
      {
        cut: (left) => isOneOf(['vars', 'sd', 'scc'], this.word(left)) || roles.startsField(left.piece),
        breaking: 'fill',
        indent: INDENT,
      },
      { cut: this.atOperator(';'), breaking: 'together', indent: 0 },
      { cut: this.atOperator('->'), breaking: 'together', indent: 0 },
      { cut: (left, right) => isComma(left) && this.startsCommand(right), breaking: 'always', indent: 0 },
      { cut: isComma, breaking: 'together', indent: 0 },
      { cut: ofCommands('or'), breaking: 'together', indent: 0, withinSearch: true },
      { cut: ofCommands('and'), breaking: 'together', indent: 0 },
      { cut: (...around) => alsoDeclared(...around) || declaredNext(...around), breaking: 'always', indent: 0 },
      { cut: this.after('transformations'), breaking: 'fill', indent: INDENT },
      { cut: this.atOperator('also'), breaking: 'always', indent: 0 },
      { cut: this.after('transform', ...changeOperators, ...comparisons), breaking: 'fill', indent: INDENT },
      {
        cut: this.atOperator('or'),
        breaking: (items) => (items.some(({ closer }) => closer) ? 'together' : 'fill'),
        indent: 0,
      },
      { cut: this.atOperator('and'), breaking: 'together', indent: 0 },
      { cut: this.atOperator('|'), breaking: 'together', indent: 0 },
      {
        cut: this.atOperator(':', (next) => !isOneOf(['features', 'anaphor', 'noAnaphor', 'sdVar'], this.word(next))),
        breaking: 'fill',
        indent: INDENT,
      },
    ];
  }

  /** The keyword or sign that an item is, if it is not a name. */
  private word({ piece }: Item): string | undefined {
    return this.roles.startsTerm(piece) ? undefined : (symbolOf(piece) ?? this.roles.keyword(piece));
  }

  private startsCommand(item: Item | undefined): boolean {
    if (!item) return false;
    return this.roles.startsCommand(item.piece) || (isRound(item) && this.startsCommand(item.inside[0]));
  }

  private after(...words: readonly string[]): Cut {
    return (left) => isOneOf(words, this.word(left));
  }

  /** An operator starts its line, unless a comment after it ends the line there anyway. */
  private atOperator(word: string, wanted: (operand: Item) => boolean = () => true): Cut {
    return (left, right, afterRight) => {
      if (this.word(left) === word && isPushedDown(right.piece)) return wanted(right);
      return (
        this.word(right) === word && afterRight !== undefined && !isPushedDown(afterRight.piece) && wanted(afterRight)
      );
    };
  }

  /** A search's conditions reach to the end of these items, so from its first word on they become one item. */
  private withSearchJoined(items: Items): Items {
    const words = items.map((item) => (this.roles.startsField(item.piece) ? undefined : this.word(item)));
    const condition = words.findIndex((word) => word === 'where' || word === 'must');
    const start = words.findLastIndex((word, index) => index < condition && isOneOf(quantifiers, word));
    const piece = items[start]?.piece;
    if (!piece) return items;
    // Each `every` has one `must`, so counting them finds this one's.
    let open = 0;
    const demand = words.findIndex((word, index) => {
      if (index >= start && word === 'every') open++;
      return words[start] === 'every' && word === 'must' && --open === 0;
    });
    const cuts = demand > condition ? [condition, demand] : [condition];
    const conditions = cuts.map((cut, index) => {
      const [word, ...rest] = items.slice(cut, cuts[index + 1]) as [Item, ...Item[]];
      return group([word.piece, aligned(this.run(rest))], 'never', INDENT);
    });
    const search = group([this.run(items.slice(start, condition)), ...conditions], 'together', INDENT);
    return [...items.slice(0, start), { piece, inside: [], search }];
  }

  private run(all: Items, from = 0): Box {
    let items = all;
    const [first, ...operand] = items;
    // An operand of several lines stands clear of its operator, which shows how far the operator reaches.
    if (first && operand.length > 0 && isOneOf([';', '->', 'or', 'and', '|'], this.word(first))) {
      return group([first.piece, aligned(this.run(operand, from))], 'never', INDENT);
    }
    for (const [index, { cut, breaking, indent, withinSearch }] of this.levels.entries()) {
      if (withinSearch && index >= from) items = this.withSearchJoined(items);
      const runs = index < from ? [] : split(items, cut);
      if (runs.length < 2) continue;
      const parts = runs.map((run) => this.run(run, index + 1));
      return group(parts, typeof breaking === 'string' ? breaking : breaking(items), indent);
    }
    return group(
      items.map((item, index) => this.item(item, items[index - 1])),
      'never',
      INDENT,
    );
  }

  private item({ piece, inside, closer, search }: Item, previous: Item | undefined): Box {
    if (!closer) return search ?? piece;
    const closed = (parts: readonly Box[], breaking: Breaking, indent: number): Box =>
      group([group([piece, ...parts], breaking, indent), closer], 'never');
    if (inside.length === 0) return closed([], 'never', 0);
    const members = (): Box[] => split(inside, isComma).map((member) => this.run(member));
    if (!isSymbol(piece.token, '(')) return closed([group(members(), 'fill', 2 * INDENT)], 'never', INDENT);
    const isCall = previous !== undefined && !this.spaced[piece.index] && this.word(previous) !== ':';
    if (isCall) return closed(members(), 'together', INDENT);
    if (this.isTree(inside)) return closed([group(members(), 'together', INDENT)], 'never', INDENT);
    return closed([aligned(this.run(inside))], 'never', INDENT);
  }

  private isTree(inside: Items): boolean {
    let first = inside[0];
    while (first && isRound(first)) first = first.inside[0];
    return first !== undefined && this.word(first) === 'node' && inside.some(isComma) && !this.startsCommand(inside[0]);
  }

  /** A heading, a field, a body or a step: what starts a line of its own, whatever its length. */
  private statements(items: Items): Items[] {
    return split(items, (left, right) => {
      if (this.word(left) === '.' || this.roles.startsField(right.piece)) return true;
      return isOneOf(['vars', 'noVars', 'sd', 'scc'], this.word(right)) && this.word(left) !== 'vars';
    });
  }

  private definition(items: Items): Box {
    const kind = items[0] && this.word(items[0]);
    if (kind === 'parameter') return this.run(items);
    const nameEnd = items.findIndex(({ piece }) => this.roles.isName(piece)) + (kind === 'relation' ? 2 : 1);
    const following = items[nameEnd];
    const headingEnd = following && this.word(following) === '.' ? nameEnd + 1 : nameEnd;
    const body = items.slice(headingEnd);
    const parts = [items.slice(0, headingEnd), ...this.statements(body)].map((statement) => this.run(statement));
    // The fields of a rule stand at the margin, each under its keyword. Other bodies have no such keyword.
    return group(parts, 'always', isOneOf(['grammar', 'pattern', 'relation'], kind) ? INDENT : 0);
  }

  file(items: Items): Box[] {
    return split(items, (_, right) => this.roles.startsDefinition(right.piece)).flatMap((run) =>
      run[0] && this.roles.startsDefinition(run[0].piece)
        ? [this.definition(run)]
        : this.statements(run).map((statement) => this.run(statement)),
    );
  }
}

/** The plan of a whole file that has no syntax error. */
export function structureOf(pieces: readonly Piece[], roles: Roles, spaced: readonly boolean[]): Group {
  const { inside } = itemsOf(pieces.slice(0, -1).values());
  return group([...new Structure(roles, spaced).file(inside), ...pieces.slice(-1)], 'always');
}
