// How xbar dg writes grammars, tables, reports and trees.
import * as dg from '../../../formalisms/dg/library.js';
import { picturesOf } from '../../../formalisms/dg/pictures.js';
import type { Diagnostic } from '../../../text/errors.js';
import { counted, grouped } from '../../../text/wording.js';
import { flush, printLines, report, tell } from '../../io/output.js';
import { printPictures } from '../../io/pictures.js';

export const treeFormats = ['text', 'brackets', 'svg', 'forest'] as const;
export type TreeFormat = (typeof treeFormats)[number];

const MOST_SHOWN = 10;

const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

export const printGrammar = (text: string): Promise<void> => printLines(text.split('\n').slice(0, -1));

/** A treebank's grammar may earn hundreds. */
export function reportWarnings(warnings: readonly Diagnostic[]): void {
  warnings.slice(0, MOST_SHOWN).forEach(report);
  if (warnings.length > MOST_SHOWN) tell(`and ${counted(warnings.length - MOST_SHOWN, 'more warning')} of this kind`);
}

/** Says whether the grammars agreed at every length. */
export async function printComparisons(
  comparisons: AsyncIterable<dg.Comparison>,
  names: readonly [string, string],
  maxLength: number,
): Promise<boolean> {
  let [total, differing] = [0, 0];
  for await (const { length, shared, onlyFirst, onlySecond } of comparisons) {
    const differences = [onlyFirst, onlySecond].flatMap((strings, index) => {
      if (strings.length === 0) return [];
      const shown = strings.slice(0, MOST_SHOWN).map((string) => string || 'ε');
      const rest = strings.length > MOST_SHOWN ? ['…'] : [];
      return [`${grouped(strings.length)} only in ${names[index]}:`, ...indented([...shown, ...rest])];
    });
    await printLines([`length ${length}: ${counted(shared, 'string')} in both`, ...indented(differences)]);
    await flush();
    total += shared;
    differing += onlyFirst.length + onlySecond.length;
  }
  const verdict =
    differing > 0
      ? `they differ in ${counted(differing, 'string')}`
      : total > 0
        ? `the same ${counted(total, 'string')}`
        : 'neither has any string';
  await printLines([`${verdict}, up to length ${maxLength}`]);
  return differing === 0;
}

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
