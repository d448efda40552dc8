import { type Feature, type Head, type Phrase, type Tree, empty, head, phrase, trace } from '../../tree/tree.js';
import { Categories, type Category } from './categories.js';
import { type Constituent, onlyWord } from './constituent.js';
import { NO_WORD, implicit, valued } from './features.js';
import type { HeadTable } from './heads.js';
import { NONE_TAG, splitIndices } from './label.js';
import { littleLetters, showsItsHead } from './textbook.js';
import { type ParameterList, mirrors, oriented } from '../../tree/parameters.js';
import { type Child, Projection } from './projection.js';

interface Setting {
  readonly categories: Categories;
  readonly parameters: ParameterList;
  readonly isLittle: (letter: string) => boolean;
}

function withFeatures<Projected extends Head | Phrase>(tree: Projected, features: readonly Feature[]): Projected {
  return { ...tree, node: { ...tree.node, features: [...tree.node.features, ...features] } };
}

function projectWord(category: Category, written: string): Head {
  // Under a tag, `t-1` is an ordinary word.
  const isPlain = written.startsWith('t-') && category.label.category !== '';
  const [word, anaphors] = isPlain ? [written, []] : splitIndices(written);
  return head(category.node('bar'), { word, anaphors }, category.label.indices);
}

/** A phrase that holds only a trace. `t` has no features, so the phrase says how the trace was written. */
function projectTrace(
  bracket: Constituent,
  category: Category,
  { categories: { table }, parameters }: Setting,
): Phrase | undefined {
  const only = bracket.children.length === 1 ? bracket.children[0] : undefined;
  const tagged = typeof only === 'object' && only.label === NONE_TAG;
  const written = tagged ? onlyWord(only) : only;
  if (typeof written !== 'string') return undefined;
  const [kind, indices] = splitIndices(written);
  if (!table.traces.includes(kind)) return undefined;
  const [left, right] = mirrors(parameters, category.name, 'barii') ? [trace(indices), empty] : [empty, trace(indices)];
  const holder = phrase(category.node('barii'), left, right, category.label.indices);
  return withFeatures(holder, [...valued('trace', kind), ...valued('tag', tagged ? NONE_TAG : undefined)]);
}

const isWord = (child: Constituent | string): child is string => typeof child === 'string';

function projectChild(child: Constituent | string, setting: Setting): Child {
  const { categories, isLittle } = setting;
  if (typeof child === 'string') {
    const untagged = categories.of(undefined);
    return { category: untagged, tree: projectWord(untagged, child) };
  }
  const usual = categories.of(child.label);
  const category = usual.smallLetter && isLittle(usual.smallLetter) ? categories.little(child.label) : usual;
  if (child.children.length === 0 && category.kind === 'word' && /^\p{L}+(?:$|-[{\d]|_[i-m]$)/u.test(child.label))
    return { category, tree: withFeatures(projectWord(category, NO_WORD), [implicit]) };
  const word = category.kind === 'word' ? onlyWord(child) : undefined;
  if (word !== undefined) return { category, tree: projectWord(category, word) };
  const traceHolder = projectTrace(child, category, setting);
  if (traceHolder) return { category, tree: traceHolder };

  const children: Child[] = [];
  for (const each of child.children) children.push(projectChild(each, setting));
  const projection = new Projection(category, categories, setting.parameters);
  const words = category.kind !== 'word' && children.length > 1 && child.children.every(isWord) && child.children;
  const { node, left, right } =
    words && !showsItsHead(category.name, words) ? projection.unanalysed(children) : projection.of(children);
  return { category, tree: phrase(category.node(node.level), left, right, category.label.indices) };
}

function isId(child: Constituent | string): boolean {
  return typeof child !== 'string' && child.label.toUpperCase() === 'ID' && onlyWord(child) !== undefined;
}

/** Takes the ID node out of a wrapper or a root: it names the sentence, and is no word of it. */
function withoutId({ label, children }: Constituent): [wrapper: Constituent, features: Feature[]] {
  const position = children.findLastIndex(isId);
  const id = children[position];
  if (typeof id !== 'object') return [{ label, children }, []];
  const features = [
    ...valued('sentenceId', onlyWord(id)),
    ...valued('idLabel', id.label === 'ID' ? undefined : id.label),
    ...valued('idPosition', position === children.length - 1 ? undefined : String(position + 1)),
  ];
  return [{ label, children: children.toSpliced(position, 1) }, features];
}

/** The well-shaped X-bar tree of a bracketed one. Its features keep all that `flatten` needs for the way back. */
export function project(tree: Constituent, heads: HeadTable, parameters = heads.parameters): Tree {
  const categories = Categories.under(heads);
  if (tree.label === '' && tree.children.length === 0) return empty;
  let letters: Set<string> | undefined;
  const setting = {
    categories,
    parameters,
    isLittle: (letter: string) => (letters ??= littleLetters(tree)).has(letter),
  };
  const projected = (root: Constituent, features: readonly Feature[]): Tree =>
    oriented(withFeatures(projectChild(root, setting).tree, features), parameters);
  const [outer, outerId] = withoutId(tree);
  const isWrapper = tree.label === '' || tree.label === 'NODE' || heads.wrappers.includes(tree.label.toUpperCase());
  const only = isWrapper && outer.children.length === 1 ? outer.children[0] : undefined;
  if (typeof only !== 'object') return projected(outer, outerId);
  const [root, id] = outerId.length > 0 ? [only, outerId] : withoutId(only);
  return projected(root, [
    ...valued('wrapper', outer.label),
    ...id.filter(({ name }) => root === only || name !== 'idPosition'),
  ]);
}
