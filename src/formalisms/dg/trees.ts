// P-trees and D-trees. Both are read off one derivation by the intermediate rules of a conversion.
// A given tree is parsed as a string of brackets and words, by the same rules with brackets round them.
import {
  type Answer,
  type Value,
  argument,
  integer,
  integerOf,
  isAtom,
  isNumber,
  itemsOf,
  unify,
} from '../../engine/natives.js';
import type { Constituent } from '../../formats/penn/constituent.js';
import { bracketsText } from '../../formats/penn/write.js';
import { term } from '../../engine/term.js';
import { type Limits, limitError } from '../../text/limits.js';
import { type Conversion, type Grammar, type Kind, baseOf, rulesByCategory, wordsOf } from './grammar.js';
import { nested } from './methods/repetition.js';
import { labelOf } from './names.js';
import { Network } from './network.js';
import { type Ask, consult } from './prolog.js';
import type { Counterparts, TreePair } from './types.js';

interface Token {
  readonly type: 'open' | 'close' | 'word';
  readonly text: string;
}

interface Use {
  readonly phrase: string;
  readonly governor: string;
  readonly starred: boolean;
}

interface Derived extends Use {
  readonly children: readonly Derived[];
  readonly word: string | undefined;
}

function tokensOf(tree: Constituent | string): Token[] {
  if (typeof tree === 'string') return [{ type: 'word', text: tree }];
  return [{ type: 'open', text: tree.label }, ...tree.children.flatMap(tokensOf), { type: 'close', text: '' }];
}

function phraseTree({ phrase: label, children, word }: Derived): Constituent | string {
  if (children.length > 0) return { label, children: children.map(phraseTree) };
  return word === undefined ? label : { label, children: [word] };
}

function dependencyTree(top: Derived): Constituent {
  const members = ({ children, word }: Derived): Constituent['children'] =>
    children.length === 0
      ? [word ?? '*']
      : children.flatMap((child) => (child.starred ? members(child) : [dependencyTree(child)]));
  return { label: top.governor, children: members(top) };
}

class TreeGrammar {
  readonly network = new Network(true);
  readonly start: number;
  readonly tokens = new Map<number, (token: Token) => boolean>();
  private readonly uses = new Map<number, Use>();
  /** The tokens that are words, as against brackets and the names of categories. */
  private readonly wordTokens = new Set<number>();
  private readonly rulesOf;
  private readonly dependencies: Grammar;

  constructor(
    private readonly conversion: Conversion,
    private readonly bracketed: Kind | undefined,
  ) {
    const { augmented, result, intermediate } = conversion;
    this.dependencies = result.kind === 'dg' ? result : augmented;
    this.rulesOf = rulesByCategory({ rules: nested(intermediate.rules) });
    this.start = this.network.choice('start', () => intermediate.axioms.map((axiom) => this.use(axiom, false)));
  }

  derived(value: Value, input: readonly Token[]): (Derived | string)[] {
    const node = integerOf(argument(value, 0));
    if (this.wordTokens.has(node)) return [input[integerOf(argument(value, 1))]?.text ?? ''];
    const parts = itemsOf(argument(value, 2)).flatMap((child) => this.derived(child, input));
    const use = this.uses.get(node);
    if (!use) return parts;
    const children = parts.filter((part) => typeof part !== 'string');
    return [{ ...use, children, word: parts.find((part) => typeof part === 'string') }];
  }

  private token(type: Token['type'], accepts: (text: string) => boolean): number {
    const node = this.network.node();
    this.tokens.set(node, (token) => token.type === type && accepts(token.text));
    return node;
  }

  private inBrackets(label: string, node: number): number {
    const open = this.token('open', (text) => text === label || text === baseOf(label));
    return this.network.chain([open, node, this.token('close', () => true)]);
  }

  private use(symbol: string, starred: boolean): number {
    return this.network.choice(`${starred ? 'head' : 'dependent'} ${symbol}`, (node) => {
      const { phrase = symbol, governor = symbol } = this.conversion.symbols.get(symbol) ?? {};
      const use = { phrase: labelOf(phrase), governor: labelOf(governor), starred };
      this.uses.set(node, use);
      const rules = this.rulesOf.get(symbol);
      const body = this.network.choice(`body ${symbol}`, () =>
        rules
          ? this.network.alternatives(
              rules.map(({ right }) => right),
              (part) => (part.type === 'category' ? this.use(part.name, part.starred === true) : this.network.node()),
            )
          : this.leaves(use, wordsOf(this.dependencies, governor)),
      );
      if (this.bracketed === 'dg' && !starred) return [this.inBrackets(use.governor, body)];
      if (this.bracketed !== 'spg') return [body];
      return [this.inBrackets(use.phrase, body), ...(rules ? [] : [this.token('word', namedBy(use))])];
    });
  }

  /** In a tree, a category that has no words assigned takes any word. */
  private leaves(use: Use, assigned: readonly string[]): number[] {
    const words = new Set(assigned.map((word) => word.toLowerCase()));
    // A treebank's comma has the tag , and is no less a word for that.
    const isBlank = (text: string): boolean =>
      this.bracketed ? text === '*' : namedBy(use)(text) && !assigned.includes(text);
    const takesAny = this.bracketed !== undefined && words.size === 0;
    const word = this.token('word', (text) => !isBlank(text) && (takesAny || words.has(text.toLowerCase())));
    this.wordTokens.add(word);
    return [word, this.token('word', isBlank)];
  }
}

function namedBy({ phrase, governor }: Use): (text: string) => boolean {
  return (text) => [phrase, governor, baseOf(governor)].includes(text);
}

function* unifying(wanted: Value, nodes: Iterable<number>): Generator<Answer> {
  for (const node of nodes) yield unify(wanted, integer(node));
}

/** A tree grammar, loaded into Prolog once for any number of inputs. */
class TreeParser {
  private readonly ask: Ask;
  /** For each position of the current input, the tokens that can stand there. */
  private candidates: ReadonlySet<number>[] = [];

  constructor(
    private readonly grammar: TreeGrammar,
    private readonly limits: Limits,
  ) {
    this.ask = consult('trees', grammar.network.finish().facts, limits, 'finding the trees', {
      dg_input: {
        'input/2': (position, node) => {
          const nodes = this.candidates[integerOf(position)] ?? new Set();
          return isNumber(node) ? nodes.has(integerOf(node)) : unifying(node, nodes);
        },
      },
    });
  }

  async pairs(input: readonly Token[]): Promise<TreePair[]> {
    const { grammar, limits } = this;
    const tokens = [...grammar.tokens];
    this.candidates = input.map((token) => new Set(tokens.flatMap(([node, accepts]) => (accepts(token) ? node : []))));
    const pairs = new Map<string, TreePair>();
    await this.ask(term('list_trees', grammar.start, input.length, limits.results), (answer) => {
      if (isAtom(answer)) throw limitError('results', limits, 'this input');
      const top = grammar.derived(answer, input)[0] as Derived;
      const phrases = phraseTree(top);
      const spg = typeof phrases === 'string' ? { label: phrases, children: ['*'] } : phrases;
      const dg = dependencyTree(top);
      pairs.set(bracketsText(spg) + bracketsText(dg), { spg, dg });
    });
    return [...pairs.values()];
  }
}

export class TreeFinder {
  private readonly parsers = new Map<Kind | undefined, TreeParser>();

  constructor(
    readonly conversion: Conversion,
    readonly limits: Limits,
  ) {}

  /** Each item is a word or the name of a terminal category. */
  pairsOfString(items: readonly string[]): Promise<TreePair[]> {
    return this.parser(undefined).pairs(items.flatMap(tokensOf));
  }

  /** A tree is taken to be of the grammar's own kind if it can be. Subscripts may be left off its labels. */
  async counterparts(tree: Constituent): Promise<Counterparts | undefined> {
    const [own, other] = [this.conversion.augmented.kind, this.conversion.result.kind];
    for (const kind of [other, own]) {
      const pairs = await this.parser(kind === own ? other : own).pairs(tokensOf(tree));
      const different = new Map(pairs.map((pair) => [bracketsText(pair[kind]), pair[kind]]));
      if (different.size > 0) return { kind, trees: [...different.values()] };
    }
    return undefined;
  }

  private parser(bracketed: Kind | undefined): TreeParser {
    const parser =
      this.parsers.get(bracketed) ?? new TreeParser(new TreeGrammar(this.conversion, bracketed), this.limits);
    this.parsers.set(bracketed, parser);
    return parser;
  }
}
