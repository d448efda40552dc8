// A dependency tree as an X-bar tree, of the shape that a tree in Penn brackets gets.
import {
  type Feature,
  type Head,
  type Level,
  type Phrase,
  type Tree,
  empty,
  head,
  none,
  phrase,
  trace,
} from '../../tree/tree.js';
import { featuresOfComments, featuresOfWord } from './features.js';
import { type Unit, unitsOf } from './lifting.js';
import { type DependencySentence, baseRelation } from './sentence.js';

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

function over(name: string, level: Level, left: Tree, right: Tree): Phrase {
  return phrase({ name, level, features: none }, left, right);
}

function maximal(tree: Phrase): Phrase {
  return tree.node.level === 'barii' ? tree : over(tree.node.name, 'barii', empty, tree);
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

/** `dependent` gives the finished tree of a dependent. */
function projectionOf(unit: Unit, dependent: (unit: Unit) => Tree): Phrase {
  const { before, after, lost } = unit;
  const own = headOf(unit);
  const { name } = own.node;
  if (name === 'punct' && isAlone(unit)) return over(name, 'barii', own, empty);
  const split = after.findIndex((other) => outermost.includes(relationOf(other)));
  const inner = split < 0 ? after : after.slice(0, split);

  const complement = [inner[0], ...lost].find((other) => other && isComplement(other));
  const placed = (other: Unit): Tree => (lost.includes(other) ? trace([indexOf(other)]) : dependent(other));
  let tree = over(name, 'bari', own, complement ? placed(complement) : empty);
  for (const other of [...inner, ...lost]) if (other !== complement) tree = over(name, 'bari', tree, placed(other));
  for (const other of before) tree = withBefore(tree, other, dependent);
  tree = maximal(tree);
  for (const other of after.slice(inner.length)) tree = over(tree.node.name, 'barii', tree, dependent(other));
  return tree;
}

function withBefore(tree: Phrase, unit: Unit, dependent: (unit: Unit) => Tree): Phrase {
  const relation = relationOf(unit);
  const shell = isAlone(unit) && !unit.isLifted ? shellNames.get(relation) : undefined;
  if (shell !== undefined) {
    // The "to" of an infinitive is an inflection, and no complementiser.
    const name = shell === 'c' && unit.word.upos === 'PART' ? 'i' : shell;
    return over(name, 'bari', asDependent(headOf(unit, name), unit), maximal(tree));
  }
  if (subjects.includes(relation) && !unit.isLifted) {
    const predicate =
      tree.node.name === 'i' && tree.node.level === 'bari' ? tree : over('i', 'bari', empty, maximal(tree));
    return over('i', 'barii', dependent(unit), predicate);
  }
  const left = isAlone(unit) && bareWords.includes(relation) ? asDependent(headOf(unit), unit) : dependent(unit);
  return over(tree.node.name, 'barii', left, tree);
}

const asRead = new WeakSet<Tree>();

/** Whether this very tree came from a sentence, which then comes back as it was, even if it was not valid. */
export const isAsRead = (tree: Tree): boolean => asRead.has(tree);

/** Its features and traces keep all that `dependenciesOf` needs for the way back. */
export function projectDependencies({ comments, words, columns }: DependencySentence): Tree {
  const root = unitsOf(words, columns);
  const topDown = [root];
  for (const { before, after } of topDown) for (const unit of [...before, ...after]) topDown.push(unit);
  const projections = new Map<Unit, Phrase>();
  const dependent = (unit: Unit): Tree => asDependent(projections.get(unit) as Phrase, unit);
  for (const unit of topDown.reverse()) projections.set(unit, projectionOf(unit, dependent));
  const features = [{ name: 'deprel', value: root.word.deprel }, ...featuresOfComments(comments)];
  const tree = withFeatures(projections.get(root) as Phrase, features);
  asRead.add(tree);
  return tree;
}
