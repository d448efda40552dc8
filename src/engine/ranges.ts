// Where the places with some relation to a given one lie, by the numbering of places: the index behind place_within/3.
import { type Tree, anaphorsOf } from '../tree/tree.js';
import type { PlaceIndex } from './places.js';

/** The related places lie from `first` to `last`, and are those of them that it `admits`. */
export interface Range {
  readonly first: number;
  readonly last: number;
  readonly admits: ((place: number) => boolean) | undefined;
  /** A list, in order, that holds them all. It is worth making only where the range is long. */
  readonly lookUp: (() => readonly number[]) | undefined;
}

const NOWHERE = -1;

function span(first: number, last: number, admits?: Range['admits'], lookUp?: Range['lookUp']): Range {
  return { first, last, admits, lookUp };
}

const only = (place: number): Range => span(place, place);
const ascending = (places: number[]): number[] => places.sort((one, other) => one - other);
const wordsOf = (tree: Tree): readonly string[] => (tree.type === 'head' ? [tree.terminal.word] : []);

function allAnaphorsOf(tree: Tree): readonly string[] {
  return tree.type === 'head' ? [...tree.anaphors, ...tree.terminal.anaphors] : anaphorsOf(tree);
}

/** The ranges of one tree. prolog/engine/swi/tree_access.pl lists the relations. */
export class Ranges {
  private readonly byName = new Map<(tree: Tree) => readonly string[], Map<string, number[]>>();
  private commandedPlaces: number[] | undefined;

  /** `count` is told how many places each piece of work visits. */
  constructor(
    private readonly index: PlaceIndex,
    private readonly count: (places: number) => void,
  ) {}

  of(relation: string, other: number): Range {
    const { root } = this.index;
    switch (relation) {
      case 'in':
        return span(other, this.last(other));
      case 'under':
        return span(other + 1, this.last(other));
      case 'over':
      case 'dominates': {
        const last = relation === 'over' ? other : other - 1;
        const reaches = (place: number): boolean => this.last(place) >= other;
        return span(root, last, reaches, () => this.pathTo(other));
      }
      case 'precedes':
        return span(root, other - 1, (place) => this.last(place) < other);
      case 'follows':
        return span(this.last(other) + 1, this.last(root));
      case 'from':
        return span(other, this.last(root));
      case 'cCommandedBy': {
        const top = this.commanded(other);
        return top === NOWHERE ? only(NOWHERE) : span(top, this.last(top));
      }
      case 'cCommands': {
        const commands = (place: number): boolean => {
          const top = this.commanded(place);
          return top !== NOWHERE && top <= other && other <= this.last(top);
        };
        return span(root, this.last(root), commands, () => this.commanders(other));
      }
      case 'coindexed':
        return this.sharing(anaphorsOf, other, other);
      case 'sharesAnaphor':
        return this.sharing(allAnaphorsOf, other, NOWHERE);
      case 'sameWord':
        return this.sharing(wordsOf, other, NOWHERE);
      case 'childOf': {
        const children = this.children(other);
        const isChild = (place: number): boolean => children.includes(place);
        return span(other + 1, this.last(other), isChild, () => children);
      }
      default:
        return only(this.neighbour(relation, other));
    }
  }

  private neighbour(relation: string, other: number): number {
    if (relation === 'samePlace') return other;
    if (relation === 'sisterOf') return this.sister(other);
    if (relation === 'leftOf' || relation === 'rightOf')
      return this.children(other)[relation === 'leftOf' ? 0 : 1] ?? NOWHERE;
    const parent = this.parent(other);
    return relation === 'parentOf' || (relation === 'hasLeft') === (other === parent + 1) ? parent : NOWHERE;
  }

  private tree(place: number): Tree {
    return this.index.trees[place - this.index.root] as Tree;
  }

  private last(place: number): number {
    return this.index.lasts[place - this.index.root] as number;
  }

  private parent(place: number): number {
    return this.index.parents[place - this.index.root] as number;
  }

  private children(place: number): number[] {
    return this.last(place) > place ? [place + 1, this.last(place + 1) + 1] : [];
  }

  private sister(place: number): number {
    const parent = this.parent(place);
    return parent < 0 ? NOWHERE : place === parent + 1 ? this.last(place) + 1 : parent + 1;
  }

  /** From the root down to the place itself. */
  private pathTo(place: number): number[] {
    const path: number[] = [];
    for (let above = place; above > 0; above = this.parent(above)) path.push(above);
    this.count(path.length);
    return path.reverse();
  }

  /** The top of what a place c-commands. */
  private commanded(place: number): number {
    const { root, trees } = this.index;
    if (!this.commandedPlaces) {
      const tops = (this.commandedPlaces = [NOWHERE]);
      for (let each = root + 1; each < root + trees.length; each++) {
        const sister = this.sister(each);
        tops.push(this.tree(sister).type === 'empty' ? (tops[this.parent(each) - root] as number) : sister);
      }
      this.count(trees.length);
    }
    return this.commandedPlaces[place - root] as number;
  }

  /** The sisters of a place and of its ancestors, and what lies below those without a branch between. */
  private commanders(place: number): number[] {
    const path = this.pathTo(place).slice(1);
    const found = path.map((above) => this.sister(above));
    for (const each of found)
      for (const child of this.children(each)) if (this.tree(this.sister(child)).type === 'empty') found.push(child);
    this.count(found.length);
    return ascending(found);
  }

  private sharing(namesOf: (tree: Tree) => readonly string[], other: number, except: number): Range {
    const names = namesOf(this.tree(other));
    if (names.length === 0) return only(NOWHERE);
    const shares = (place: number): boolean =>
      place !== except && namesOf(this.tree(place)).some((name) => names.includes(name));
    return span(this.index.root, this.last(this.index.root), shares, () => {
      const lists = names.map((name) => this.placesByName(namesOf).get(name) ?? []);
      if (lists.length === 1) return lists[0] as number[];
      const all = lists.flat();
      this.count(all.length);
      return ascending([...new Set(all)]);
    });
  }

  private placesByName(namesOf: (tree: Tree) => readonly string[]): Map<string, number[]> {
    const known = this.byName.get(namesOf);
    if (known) return known;
    const { root, trees } = this.index;
    const places = new Map<string, number[]>();
    trees.forEach((tree, offset) => {
      for (const name of namesOf(tree)) {
        const list = places.get(name);
        if (!list) places.set(name, [root + offset]);
        else if (list.at(-1) !== root + offset) list.push(root + offset);
      }
    });
    this.count(trees.length);
    this.byName.set(namesOf, places);
    return places;
  }
}
