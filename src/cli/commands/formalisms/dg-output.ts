// How xbar dg writes grammars, tables, reports and trees.
import * as dg from '../../../formalisms/dg/library.js';
import { picturesOf } from '../../../formalisms/dg/pictures.js';
import { printLines } from '../../io/output.js';
import { printPictures } from '../../io/pictures.js';

export const treeFormats = ['text', 'brackets', 'svg', 'forest'] as const;
export type TreeFormat = (typeof treeFormats)[number];

const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

export const printGrammar = (text: string): Promise<void> => printLines(text.split('\n').slice(0, -1));

export function tableLines({ grammar, tables }: dg.Conversion): string[] {
  const marks = grammar.kind === 'dg' ? 'Stars' : 'Coefficients';
  const titled: [string, readonly string[]][] = [
    [`${marks} chosen by the policy`, tables.chosen],
    ['Augmented rules', tables.augmented],
    [
      'Table of substitutes (TS)',
      tables.substitutes.map(({ category, symbols }) => `${category} : ${symbols.join(', ')}`),
    ],
    ['Intermediate rule list (IRL)', tables.intermediate],
  ];
  return titled.flatMap(([title, rows]) => (rows.length > 0 ? [`% ${title}`, ...rows.map((row) => `%   ${row}`)] : []));
}

function degreeLines({ degrees }: dg.Description): string[] {
  if (!degrees) return ['degree: undefined, because a rule can erase'];
  const shown = (degree: number | null = 0): string => String(degree ?? 'infinite');
  const table = degrees.map(({ degree, categories }) => `${shown(degree)}: ${categories.join(', ')}`);
  return [`degree: ${shown(degrees.at(-1)?.degree)}`, ...indented(table)];
}

export function descriptionLines(description: dg.Description, origin: string): string[] {
  const { kind, sensitivity } = description;
  const lines = [
    ...(kind === 'spg' ? degreeLines(description) : []),
    sensitivity.length > 0 ? 'structure sensitive' : 'structure free',
    ...indented(sensitivity),
  ];
  return [`${kind === 'spg' ? 'phrase structure' : 'dependency'} grammar (${origin})`, ...indented(lines)];
}

export function correspondenceLines({ mismatches }: dg.Conversion): string[] {
  const kind = mismatches.length > 0 ? 'systematic' : 'substantive';
  return [`correspondence: relational and ${kind}`, ...indented(mismatches)];
}

export function printTrees(results: readonly (dg.TreePair | dg.Counterparts)[], format: TreeFormat): Promise<void> {
  if (format !== 'brackets') return printPictures(picturesOf(results), { format });
  return printLines(results.flatMap((each) => ('trees' in each ? each.trees : [each.spg, each.dg])).map(dg.write));
}
