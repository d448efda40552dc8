// A dependency tree as an X-bar tree, of the shape that a tree in Penn brackets gets.
import { type Feature, type Head, type Phrase, type Tree, empty, head, none, phrase, trace } from '../../tree/tree.js';
import { featuresOfComments, featuresOfWord } from './features.js';
import { type Unit, unitsOf } from './lifting.js';
import { type DependencySentence, baseRelation } from './sentence.js';
import { type ParameterList, mirrors, oriented } from '../../tree/parameters.js';
import { type Side, otherSide } from '../../tree/shape.js';

/** The first of each name is the one that is written for a word that has no UPOS. */
export const namesOfUpos: ReadonlyMap<string, string> = new Map(
  Object.entries({
    NOUN: 'n',
    PROPN: 'n',
    PRON: 'n',
    VERB: 'v',
    AUX: 'v',
    ADJ: 'a',
    ADP: 'p',
    ADV: 'adv',
    DET: 'd',
    NUM: 'num',
    CCONJ: 'conj',
    SCONJ: 'c',
    PART: 'prt',
    INTJ: 'intj',
    SYM: 'sym',
    PUNCT: 'punct',
  }),
);

/** A function word before its governor heads a phrase of this name, with the governor's phrase as its complement. */
const shellNames: ReadonlyMap<string, string> = new Map(Object.entries({ case: 'p', mark: 'c', aux: 'v', cop: 'v' }));
const subjects = ['nsubj', 'csubj', 'expl'];
const complements = ['obj', 'iobj', 'ccomp', 'xcomp', 'obl', 'nmod', 'compound', 'fixed'];
/** From the first of these on, what follows the head adjoins to the whole phrase. */
const outermost = ['punct', 'conj', 'parataxis', 'appos', 'list', 'discourse', 'vocative', 'dislocated'];
/** Alone, and before its governor, such a word projects no phrase. */
const bareWords = ['det', 'amod', 'compound', 'nummod', 'advmod', 'punct', 'cc'];

const relationOf = ({ word }: Unit): string => baseRelation(word.deprel);
const isAlone = ({ before, after, lost }: Unit): boolean => before.length + after.length + lost.length === 0;
/** The number of a lifted word is the index of its trace. */
const indexOf = ({ word }: Unit): string => word.id;

function isComplement(unit: Unit): boolean {
  return complements.includes(relationOf(unit)) && !/:(?:tmod|npmod|unmarked|agent)$/.test(unit.word.deprel);
}

function headOf({ word, columns }: Unit, name = namesOfUpos.get(word.upos.toUpperCase()) ?? 'x'): Head {
  const node = {
    name: word.deprel === 'compound:prt' ? 'prt' : name,
    level: 'bar' as const,
    features: featuresOfWord(word, columns),
  };
  return head(node, { word: word.form, anaphors: none });
}

function withFeatures<Top extends Head | Phrase>(top: Top, features: readonly Feature[]): Top {
  return { ...top, node: { ...top.node, features: [...top.node.features, ...features] } };
}

/** The top node of a dependent bears its relation, which also tells it from the projection that it hangs on. */
function asDependent<Top extends Head | Phrase>(top: Top, unit: Unit): Top {
  const { deprel, head: governor } = unit.word;
  const features = [{ name: 'deprel', value: deprel }, ...(governor === '0' ? [{ name: 'head', value: '0' }] : [])];
  return { ...withFeatures(top, features), anaphors: unit.isLifted ? [indexOf(unit)] : none };
}

/** Builds the projection of each word, with its daughters where the parameters put them. */
class Projector {
  readonly projections = new Map<Unit, Phrase>();

  constructor(private readonly parameters: ParameterList) {}

  add(unit: Unit): void {
    const own = headOf(unit);
    const { name } = own.node;
    const isBare = name === 'punct' && isAlone(unit);
    this.projections.set(unit, isBare ? this.joined(name, 'barii', empty, own) : this.projection(unit, own));
  }

  private projection({ before, after, lost }: Unit, own: Head): Phrase {
    const { name } = own.node;
    const side = this.sideOf(name, 'bari');
    const [near, far] = side === 'right' ? [after, before] : [before, after];
    const split = near.findIndex((other) => this.standsOutside(other, side));
    const inner = split < 0 ? near : near.slice(0, split);

    const complement = [inner[0], ...lost].find((other) => other && isComplement(other));
    const placed = (other: Unit): Tree => (lost.includes(other) ? trace([indexOf(other)]) : this.dependent(other));
    let tree = this.joined(name, 'bari', own, complement ? placed(complement) : empty);
    for (const other of [...inner, ...lost])
      if (other !== complement) tree = this.joined(name, 'bari', tree, placed(other));
    const last = far.findIndex((other) => side === 'left' && outermost.includes(relationOf(other)));
    const [closer, closing] = last < 0 ? [far, []] : [far.slice(0, last), far.slice(last)];
    for (const other of closer) tree = this.withOuter(tree, other, otherSide(side));
    for (const other of near.slice(inner.length)) tree = this.withOuter(tree, other, side);
    for (const other of closing) tree = this.withOuter(tree, other, 'right');
    return this.maximal(tree);
  }

  /** Whether a dependent on the side of the complement is no part of the bari. */
  private standsOutside(unit: Unit, side: Side): boolean {
    const relation = relationOf(unit);
    if (outermost.includes(relation) || (subjects.includes(relation) && this.sideOf('i', 'barii') === side))
      return true;
    return side === 'left' && (bareWords.includes(relation) || shellNames.has(relation)) && relation !== 'advmod';
  }

  /** Where the complement of a bari stands, or the specifier of a barii. */
  private sideOf(name: string, level: 'bari' | 'barii'): Side {
    const usual = level === 'bari' ? 'right' : 'left';
    return mirrors(this.parameters, name, level) ? otherSide(usual) : usual;
  }

  private joined(
    name: string,
    level: 'bari' | 'barii',
    host: Tree,
    other: Tree,
    side = this.sideOf(name, level),
  ): Phrase {
    const node = { name, level, features: none };
    return side === 'left' ? phrase(node, other, host) : phrase(node, host, other);
  }

  private maximal(tree: Phrase): Phrase {
    return tree.node.level === 'barii' ? tree : this.joined(tree.node.name, 'barii', tree, empty);
  }

  private dependent(unit: Unit): Tree {
    return asDependent(this.projections.get(unit) as Phrase, unit);
  }

  private withOuter(tree: Phrase, unit: Unit, side: Side): Phrase {
    const relation = relationOf(unit);
    const shell = isAlone(unit) && !unit.isLifted ? shellNames.get(relation) : undefined;
    // The "to" of an infinitive is an inflection, and no complementiser.
    const shellName = shell === 'c' && unit.word.upos === 'PART' ? 'i' : shell;
    if (shellName !== undefined && this.sideOf(shellName, 'bari') !== side)
      return this.joined(shellName, 'bari', asDependent(headOf(unit, shellName), unit), this.maximal(tree));
    const { name, level } = tree.node;
    if (subjects.includes(relation) && !unit.isLifted && this.sideOf('i', 'barii') === side) {
      const predicate = name === 'i' && level === 'bari' ? tree : this.joined('i', 'bari', empty, this.maximal(tree));
      return this.joined('i', 'barii', predicate, this.dependent(unit));
    }
    if (this.sideOf(name, 'barii') !== side)
      return this.joined(name, 'barii', this.maximal(tree), this.dependent(unit), side);
    const isBare = isAlone(unit) && bareWords.includes(relation);
    return this.joined(name, 'barii', tree, isBare ? asDependent(headOf(unit), unit) : this.dependent(unit));
  }
}

const asRead = new WeakSet<Tree>();

/** Whether this very tree came from a sentence, which then comes back as it was, even if it was not valid. */
export const isAsRead = (tree: Tree): boolean => asRead.has(tree);

/** Its features and traces keep all that `dependenciesOf` needs for the way back. */
export function projectDependencies(
  { comments, words, columns }: DependencySentence,
  parameters: ParameterList = [],
): Tree {
  const root = unitsOf(words, columns);
  const topDown = [root];
  for (const { before, after } of topDown) for (const unit of [...before, ...after]) topDown.push(unit);
  const projector = new Projector(parameters);
  for (const unit of topDown.reverse()) projector.add(unit);
  const features = [{ name: 'deprel', value: root.word.deprel }, ...featuresOfComments(comments)];
  const tree = oriented(withFeatures(projector.projections.get(root) as Phrase, features), parameters);
  asRead.add(tree);
  return tree;
}
