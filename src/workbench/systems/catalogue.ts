// The four older systems, and which files are theirs. src/build/older-examples.ts says what each starts with.
import { type Source, extensionOf } from '../../text/source.js';

export type SystemName = 'petrick' | 'kernels' | 'robinson' | 'junction';

export interface OlderSystem {
  /** In the gallery, and of its page in the manual. */
  readonly name: SystemName;
  readonly label: string;
  readonly extensions: readonly string[];
  readonly commentSign: string;
  /** Whether each file is a grammar, with an input named after it. Otherwise all make one. */
  readonly hasGrammarPerFile: boolean;
  /** The name of the file that is shown first. */
  readonly opensAt: string;
}

export const INPUT_EXTENSION = 'input';

export const olderSystems: readonly OlderSystem[] = [
  {
    name: 'petrick',
    label: 'Petrick: deep structures',
    extensions: ['tg'],
    commentSign: ';',
    hasGrammarPerFile: true,
    opensAt: 'rosenbaum.tg',
  },
  {
    name: 'kernels',
    label: 'Hiż and Joshi: kernels',
    extensions: ['dict', 'strings'],
    commentSign: '%',
    hasGrammarPerFile: false,
    opensAt: 'words.dict',
  },
  {
    name: 'robinson',
    label: 'Robinson: dependency',
    extensions: ['spg', 'dg'],
    commentSign: '%',
    hasGrammarPerFile: true,
    opensAt: 'spg1.spg',
  },
  {
    name: 'junction',
    label: 'Melby: junction grammar',
    extensions: ['words', 'transfers', 'lexicon', 'lrules', 'csv', 'tsv'],
    commentSign: '#',
    hasGrammarPerFile: false,
    opensAt: 'words.csv',
  },
];

export const isInputFile = (name: string): boolean => extensionOf(name) === INPUT_EXTENSION;

export const isGrammarOf = ({ extensions }: OlderSystem, name: string): boolean =>
  extensions.includes(extensionOf(name));

export const isSystemFile = (name: string): boolean =>
  isInputFile(name) || olderSystems.some((system) => isGrammarOf(system, name));

/** Files among which are rules or trees are a rule set. */
export function systemOf(files: readonly Pick<Source, 'name'>[]): OlderSystem | undefined {
  if (!files.every(({ name }) => isSystemFile(name))) return undefined;
  return olderSystems.find((system) => files.some(({ name }) => isGrammarOf(system, name)));
}
