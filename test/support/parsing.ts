// Small grammars, and their readings as text.
import { type RuleSet, type Tree, loadRules, parse } from '../../src/index.js';

export const sources = (lx: string, ph: string) => [
  { name: 'a.lx', text: lx },
  { name: 'a.ph', text: ph },
];
export const grammar = (lx: string, ph: string): RuleSet => loadRules(sources(lx, ph));

/** Words, traces and indices, with brackets where a phrase has two daughters. */
export function outline(tree: Tree): string {
  if (tree.type === 'empty') return '';
  const parts = tree.type === 'phrase' ? [tree.left, tree.right].map(outline).filter(Boolean) : [];
  const inner = parts.length > 1 ? `[${parts.join(' ')}]` : parts.join('');
  return [tree.type === 'head' ? tree.terminal.word : tree.type === 'trace' ? 't' : inner, ...tree.anaphors].join(':');
}

export const outlines = async (rules: RuleSet, sentence: string): Promise<string[]> =>
  (await parse(rules, sentence)).map(outline);

export function featuresOf(tree: Tree): string {
  const features = 'node' in tree ? tree.node.features : [];
  const texts = features.map((each) =>
    'value' in each ? `${each.name as string}=${each.value}` : `${each.sign ?? ''}${each.name}`,
  );
  return texts.sort().join(' ');
}
