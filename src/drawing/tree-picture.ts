// An X-bar tree as a picture.
import { isTraceWord } from '../formats/sketch.js';
import { type Head, type Phrase, type Tree, anaphorsOf, placesOf } from '../tree/tree.js';
import { type ChainPlace, linksOf } from './chains.js';
import { type FeatureChoice, featureLines } from './feature-lines.js';
import type { Arrow, Picture, PictureNode } from './picture.js';

export const labelChoices = ['primes', 'xp'] as const;

export interface PictureOptions {
  /** `primes`, the default, gives X″, X′ and X. `xp` gives XP, X′ and X. */
  readonly labels?: (typeof labelChoices)[number] | undefined;
  /** `brief`, the default, leaves out the features that only record how a treebank was bracketed. */
  readonly features?: FeatureChoice | undefined;
  readonly hideEmpty?: boolean | undefined;
  readonly hideArrows?: boolean | undefined;
  /** Places to highlight. They count from 0, top-down and left to right, `empty` and `t` included. */
  readonly marked?: Iterable<number> | undefined;
}

const primesOf = { bar: 0, bari: 1, barii: 2 } as const;

/** Categories take a capital, unless that would confuse two of them, such as v and V. */
function categoryOf(name: string, names: ReadonlySet<string>): string {
  if (/^little_[a-z]$/.test(name)) return name.slice(-1);
  const capitalised = name.replace(/^./u, (first) => first.toUpperCase());
  return names.has(capitalised) ? name : capitalised;
}

/** The trace of a head keeps its label, so brackets give it as a word: `(V *T*-1)`. The parser gives a phrase's trace its label too. */
function isTrace(tree: Tree): boolean {
  if (tree.type === 'phrase')
    return tree.left.type === 'empty' && tree.right.type === 'trace' && tree.right.anaphors.length === 0;
  return tree.type === 'trace' || (tree.type === 'head' && isTraceWord(tree.terminal.word));
}

function chainPlaceOf(tree: Tree): ChainPlace {
  return {
    indices: [...anaphorsOf(tree), ...(tree.type === 'head' ? tree.terminal.anaphors : [])],
    isTrace: isTrace(tree),
    isEmpty: tree.type === 'empty',
    childCount: tree.type === 'phrase' ? 2 : 0,
  };
}

/** Every node has the number of its place. A word has that of its head. */
export function pictureOf(root: Tree, options: PictureOptions = {}): Picture {
  const places = placesOf(root);
  const marks = new Set(options.marked);
  const names = new Set(places.flatMap((tree) => ('node' in tree ? [tree.node.name] : [])));
  const isDrawn = ({ kind, marked }: PictureNode): boolean => kind !== 'empty' || !options.hideEmpty || !!marked;

  function category({ node, anaphors }: Head | Phrase): PictureNode {
    const asPhrase = options.labels === 'xp' && node.level === 'barii';
    return {
      kind: 'category',
      text: categoryOf(node.name, names) + (asPhrase ? 'P' : ''),
      primes: asPhrase ? 0 : primesOf[node.level],
      indices: anaphors,
      notes: featureLines(node, options.features ?? 'brief'),
    };
  }

  // Built from the last place back, without recursion, so a phrase finds its children on top of this stack.
  const orphans: PictureNode[] = [];
  function nodeAt(tree: Tree, place: number): PictureNode {
    const own = { place, marked: marks.has(place) };
    switch (tree.type) {
      case 'empty':
        return { kind: 'empty', text: '∅', ...own };
      case 'trace':
        return { kind: 'trace', text: 't', indices: tree.anaphors, ...own };
      case 'head': {
        const { word: text, anaphors: indices } = tree.terminal;
        return { children: [{ kind: 'word', text, indices, place }], ...category(tree), ...own };
      }
      case 'phrase':
        return { children: orphans.splice(-2).reverse().filter(isDrawn), ...category(tree), ...own };
    }
  }

  const nodes = new Map<number, PictureNode>();
  for (const [place, tree] of [...places.entries()].reverse()) {
    const node = nodeAt(tree, place);
    nodes.set(place, node);
    orphans.push(node);
  }
  const at = (place: number): PictureNode => nodes.get(place) as PictureNode;
  const links = options.hideArrows ? [] : linksOf(places.map(chainPlaceOf));
  return {
    root: at(0),
    arrows: links.map(({ trace, antecedent }): Arrow => ({ from: at(trace), to: at(antecedent) })),
  };
}
