import { type Level, type TreeNode, none } from '../../tree/tree.js';
import { implicit, valued } from './features.js';
import type { HeadTable, Naming, Pattern, PhraseRule } from './heads.js';
import { type Label, NONE_TAG, labelText, parseLabel } from './label.js';

/** A word's tag (`N`), an intermediate projection (`N'`) or a phrase (`NP`). */
type Kind = 'word' | 'intermediate' | 'phrase';

/** How a child ranks as the head of its parent when no head line names it, best first. */
enum Fallback {
  WordOfSameName,
  UntaggedWord,
  PhraseOfSameName,
  WordThatTakesTheName,
  Argument,
  Adjunct,
  Punctuation,
}

/** What a child can be to its parent. */
export interface Role {
  /** The child of lowest rank is the head. */
  readonly headRank: number;
  readonly lastWins: boolean;
  readonly isSpecifier: boolean;
  readonly isComplement: boolean;
}

const primed = /^(.*\p{L})['’′]$/u;
const MAX_CACHED = 20_000;

/** Little v heads its own phrase, and takes VP as its complement. */
function littleRule(letter: string): PhraseRule {
  const name = `little_${letter}`;
  const labelled = (category: string): Pattern => ({ category, isPrefix: false, functions: [] });
  const heads = [{ wordsNamed: name }, labelled(`${letter.toUpperCase()}P`)];
  return {
    name,
    labels: [],
    heads: heads.map((pattern) => ({ from: 'last', among: [pattern] })),
    specifiers: ['DP', 'NP'].map(labelled),
    complements: [],
  };
}

/** A label as a head table sees it. All that depends only on the label is worked out once, and its nodes are shared. */
export class Category {
  readonly label: Label;
  readonly kind: Kind;
  readonly name: string;
  readonly isPunctuation: boolean;
  readonly isAdjunct: boolean;
  /** The `v` of `v`, `v'` or `vP`, which may be meant to differ from `V`. */
  readonly smallLetter: string | undefined;
  private readonly key: string;
  private readonly names: readonly string[];
  private readonly rule: PhraseRule | undefined;
  private readonly roles = new Map<Category, Role>();
  private readonly nodes = new Map<string, TreeNode>();

  /** A word that stands in a phrase without a tag has no `text`. */
  constructor(
    private readonly text: string | undefined,
    table: HeadTable,
    isLittle = false,
  ) {
    this.label = parseLabel(text ?? '');
    this.smallLetter = /^([vnap])\*?[P']?(?:$|[_^])/.exec(this.label.category)?.[1];
    // `ADVR+ADV` is a compound, `ADVP|PRT` a choice, and `NP_i` has a subscript.
    const written = (isLittle ? this.label.category.replace('*', '') : this.label.category).toUpperCase();
    const synonym = /^[a-z]/.test(this.label.category) && table.synonyms?.get(written.replaceAll('_', ''));
    const isListed = ({ labels }: Naming): boolean =>
      labels.some((each) => 'category' in each && each.category === written);
    if (synonym) this.key = [...table.words, ...table.phrases].some(isListed) ? written : synonym;
    else this.key = written.replace(/^\w.*\+(?=\w)|(?<=\w)[|^_].*/g, '');
    const stem = primed.exec(this.key)?.[1];
    const ruleFor = (key: string): PhraseRule | undefined =>
      table.phrases.find(({ labels }) => this.matches(labels, key));
    const namesFor = (key: string): string[] =>
      table.words.filter(({ labels }) => this.matches(labels, key)).map(({ name }) => name);

    const listed = ruleFor(this.key);
    this.rule = listed ?? (stem === undefined ? undefined : ruleFor(`${stem}P`));
    const wordNames = this.rule ? [] : namesFor(stem ?? this.key);
    const unlistedPhrase = wordNames.length === 0 ? /^(.+)P$/.exec(this.key)?.[1] : undefined;
    if (listed || unlistedPhrase || text === '') this.kind = 'phrase';
    else this.kind = stem === undefined ? 'word' : 'intermediate';

    const ownName = (unlistedPhrase ?? stem ?? this.key).toLowerCase() || 'x';
    if (isLittle) this.rule = littleRule(this.smallLetter ?? '');
    this.name = this.rule?.name ?? wordNames[0] ?? (unlistedPhrase && namesFor(unlistedPhrase)[0]) ?? ownName;
    this.names = isLittle ? [this.name] : [this.name, ...wordNames];
    this.isPunctuation = this.kind === 'word' && this.name === 'punct';
    this.isAdjunct = this.isPunctuation || this.matches(table.adjuncts);
  }

  /** Whether a word with this tag can itself be the head of a phrase with that name. */
  takesName(name: string): boolean {
    return this.text === undefined || this.key === NONE_TAG || this.names.includes(name);
  }

  /** The node that stands for a bracket with this label. */
  node(level: Level, name = this.name): TreeNode {
    const key = name === this.name ? level : `${level} ${name}`;
    let node = this.nodes.get(key);
    if (!node) {
      const { text = '', label } = this;
      const features = [
        ...valued(level === 'bar' ? 'tag' : 'cat', label.category),
        ...label.functions.flatMap((value) => valued('function', value)),
        ...label.features,
        ...valued('gapping', label.gapping),
        ...valued('note', label.note),
        ...valued('spelling', labelText(label) === text ? undefined : text),
      ];
      this.nodes.set(key, (node = { name, level, features }));
    }
    return node;
  }

  roleOf(child: Category): Role {
    let role = this.roles.get(child);
    if (!role) {
      const { heads = [], specifiers = [], complements = [] } = this.rule ?? {};
      const line = heads.findIndex(({ among }) => child.matches(among));
      const continues = child.kind === 'intermediate' && child.name === this.name;
      role = {
        headRank: continues ? -1 : line >= 0 ? line : heads.length + this.fallbackFor(child),
        lastWins: heads[Math.max(line, 0)]?.from === 'last',
        isSpecifier: child.matches(specifiers),
        isComplement: !child.isAdjunct || child.matches(complements),
      };
      this.roles.set(child, role);
    }
    return role;
  }

  private fallbackFor(child: Category): Fallback {
    if (child.text === undefined) return Fallback.UntaggedWord;
    if (child.name === this.name) return child.kind === 'word' ? Fallback.WordOfSameName : Fallback.PhraseOfSameName;
    if (child.takesName(this.name)) return Fallback.WordThatTakesTheName;
    if (child.isPunctuation) return Fallback.Punctuation;
    return child.isAdjunct ? Fallback.Adjunct : Fallback.Argument;
  }

  private matches(patterns: readonly Pattern[], key = this.key): boolean {
    return patterns.some((pattern) =>
      'wordsNamed' in pattern
        ? this.kind === 'word' && this.name === pattern.wordsNamed
        : (pattern.isPrefix ? key.startsWith(pattern.category) : key === pattern.category) &&
          pattern.functions.every((wanted) => this.label.functions.some((each) => each.toUpperCase() === wanted)),
    );
  }
}

/** The categories met so far under one table. */
export class Categories {
  private static readonly byTable = new WeakMap<HeadTable, Categories>();
  private readonly byLabel = new Map<string | undefined, Category>();
  private readonly plainNodes = new Map<string, PlainNodes>();

  private constructor(readonly table: HeadTable) {}

  static under(table: HeadTable): Categories {
    let categories = Categories.byTable.get(table);
    // Starting afresh keeps memory flat in a corpus whose labels are all different.
    if (!categories || categories.byLabel.size > MAX_CACHED) {
      Categories.byTable.set(table, (categories = new Categories(table)));
    }
    return categories;
  }

  of(label: string | undefined): Category {
    let category = this.byLabel.get(label);
    if (!category) this.byLabel.set(label, (category = new Category(label, this.table)));
    return category;
  }

  little(label: string): Category {
    // No label has a space.
    let category = this.byLabel.get(` ${label}`);
    if (!category) this.byLabel.set(` ${label}`, (category = new Category(label, this.table, true)));
    return category;
  }

  plain(name: string): PlainNodes {
    let nodes = this.plainNodes.get(name);
    if (!nodes) {
      nodes = {
        bari: { name, level: 'bari', features: none },
        barii: { name, level: 'barii', features: none },
        implicit: { name, level: 'barii', features: [implicit] },
      };
      this.plainNodes.set(name, nodes);
    }
    return nodes;
  }
}

/** The nodes of one name that stand for no bracket. */
interface PlainNodes {
  readonly bari: TreeNode;
  readonly barii: TreeNode;
  readonly implicit: TreeNode;
}
