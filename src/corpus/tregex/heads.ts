// Which child heads a bracket.
import { type FlatTree, NO_PLACE } from '../../formats/flat/tree.js';
import { Categories } from '../../formats/penn/categories.js';
import { type HeadTable, defaultHeadTable } from '../../formats/penn/heads.js';
import { headIndex } from '../../formats/penn/projection.js';
import { labelAsRead } from './labels.js';

/**
 * The rules of Collins (1999), Head-Driven Statistical Models for Natural Language Parsing, appendix A, with the
 * categories that Tregex adds. Each choice is tried in turn: `<` takes the first child that fits it, and `>` the last.
 * A sign holds until the next one. If no choice fits, the last sign takes any child.
 */
const collins: Readonly<Record<string, string>> = {
  ADJP: '< NNS QP NN $ ADVP JJ VBN VBG ADJP JJR NP JJS DT FW RBR RBS SBAR RB',
  ADVP: '> RB RBR RBS FW ADVP TO CD JJR JJ IN NP JJS NN',
  CONJP: '> CC RB IN',
  LST: '> LS :',
  NAC: '< NN NNS NNP NNPS NP NAC EX $ CD QP PRP VBG JJ JJS JJR ADJP FW',
  NP: '> NN|NNP|NNPS|NNS|NX|POS|JJR < NP > $|ADJP|PRN CD JJ|JJS|RB|QP',
  PP: '> IN TO VBG VBN RP FW',
  PRT: '> RP',
  QP: '< $ IN NNS NN JJ RB DT CD NCD QP JJR JJS',
  RRC: '> VP NP ADVP ADJP PP',
  S: '< TO IN VP S SBAR ADJP UCP NP',
  SBAR: '< WHNP WHPP WHADVP WHADJP IN DT S SQ SINV SBAR FRAG',
  SBARQ: '< SQ S SINV SBARQ FRAG',
  SINV: '< VBZ VBD VBP VB MD VP S SINV ADJP NP',
  SQ: '< VBZ VBD VBP VB MD VP SQ',
  VP: '< TO VBD VBN MD VBZ VB VBG VBP AUX AUXG VP ADJP NN NNS NP',
  WHADJP: '< CC WRB JJ ADJP',
  WHADVP: '> CC WRB',
  WHNP: '< WDT WP WP$ WHADJP WHPP WHNP',
  WHPP: '> IN TO FW',
  XS: '> IN',
  'INTJ NX PRN TYPO EDITED XSL': '<',
  'FRAG UCP X': '>',
};
const punctuation = ["''", '``', '-LRB-', '-RRB-', '.', ':', ','];

interface Rule {
  /** For each category of child, how early its choice comes, and whether the last such child wins. */
  readonly choices: ReadonlyMap<string, { readonly rank: number; readonly lastWins: boolean }>;
  readonly endsOnLast: boolean;
}

function ruleOf(written: string): Rule {
  const choices = new Map<string, { rank: number; lastWins: boolean }>();
  let lastWins = false;
  for (const [rank, choice] of written.split(' ').entries()) {
    if (choice === '<' || choice === '>') lastWins = choice === '>';
    else for (const category of choice.split('|')) choices.set(category, { rank, lastWins });
  }
  return { choices, endsOnLast: lastWins };
}

const rules = new Map(
  Object.entries(collins).flatMap(([names, written]) =>
    names.split(' ').map((name) => [name, ruleOf(written)] as const),
  ),
);

const knownCategories = new WeakMap<FlatTree['table'], (string | undefined)[]>();

function categoryAt(tree: FlatTree, place: number): string {
  let known = knownCategories.get(tree.table);
  if (!known) knownCategories.set(tree.table, (known = []));
  return (known[tree.labels[place] as number] ??= labelAsRead(tree.textAt(place), tree.isWord(place), true));
}

function byCollins(tree: FlatTree, first: number, { choices, endsOnLast }: Rule): number {
  let [head, best, last] = [NO_PLACE, Infinity, first];
  for (let child = first; child !== NO_PLACE; child = tree.nextSister((last = child))) {
    const choice = choices.get(categoryAt(tree, child));
    if (choice && (choice.rank < best || (choice.rank === best && choice.lastWins)))
      [head, best] = [child, choice.rank];
  }
  if (head === NO_PLACE) return endsOnLast ? last : first;
  // After a conjunction, the conjunct before it is the head.
  const before = tree.previousSister(head);
  if (before <= first || !['CC', 'CONJP'].includes(categoryAt(tree, before))) return head;
  const conjunct = tree.previousSister(before);
  return tree.lasts[conjunct] === conjunct + 1 && punctuation.includes(tree.textAt(conjunct)) ? head : conjunct;
}

function byTable(tree: FlatTree, parent: number, table: HeadTable): number {
  const categories = Categories.under(table);
  const children = [];
  for (let place = tree.firstChild(parent); place !== NO_PLACE; place = tree.nextSister(place))
    children.push({ place, category: categories.of(tree.isWord(place) ? undefined : tree.textAt(place)) });
  return children[headIndex(categories.of(tree.textAt(parent)), children)]?.place ?? NO_PLACE;
}

/** By the table if there is one, or else by Collins's rules. Where those have none, Tregex stops: we ask our own table. */
export function headOf(tree: FlatTree, parent: number, table: HeadTable | undefined): number {
  const first = tree.firstChild(parent);
  if (first === NO_PLACE || tree.nextSister(first) === NO_PLACE) return first;
  // A binariser marks the brackets that it adds with @.
  const category = categoryAt(tree, parent);
  const rule = table ? undefined : rules.get(category.startsWith('@') ? category.slice(1) : category);
  return rule ? byCollins(tree, first, rule) : byTable(tree, parent, table ?? defaultHeadTable());
}
