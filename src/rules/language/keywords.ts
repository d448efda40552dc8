import type { Token } from '../../text/lexer.js';
import { isWord } from '../../text/token-reader.js';

export const valueTypes = ['node', 'terminal', 'anaphor', 'features', 'subtree'] as const;
export const partKeywords = ['nodeName', 'nodeType', 'terminalElement'] as const;
export const searchOperators = ['aTree', 'aFirstTree', 'leftMost'] as const;
export const comparisons = ['equal', 'notEqual', 'subsets', 'aCommon', 'exists'] as const;
export const featureComparisons = ['equalFeature', 'smallerFeature', 'greaterFeature'] as const;
export const neighbours = ['nextStructure', 'previousStructure', 'particularStructure'] as const;
export const ruleKinds = ['principle', 'transformation', 'grammar'] as const;
export const askKeywords = ['askprinciple', 'asktransformation', 'askgrammar'] as const;
export const changeOperators = [
  'set',
  'addValues',
  'deleteValues',
  'addAnaphor',
  'removeAnaphor',
  'addFeatures',
  'removeFeatures',
  'setFeatures',
] as const;
export const variableCommands = [
  'addGrammarVariable',
  'removeGrammarVariable',
  'varExists',
  'grammarVar',
  'deleteDuplicates',
] as const;
/** The commands of a grammar that take no argument. */
export const setCommands = [
  'setStructures',
  'addStructures',
  'setSucceededStructures',
  'restoreStructure',
  'getNextStructure',
  'getPreviousStructure',
  'dropRenamings',
] as const;
/** The commands of a grammar that take or give a number. */
export const numberCommands = [
  'getParticularStructure',
  'getInputTreeId',
  'newInputTrees',
  'addInputTrees',
  'acceptance_level',
] as const;

/** The words that start a command. */
export const commandKeywords = [
  ...ruleKinds,
  ...askKeywords,
  ...variableCommands,
  ...setCommands,
  ...numberCommands,
  ...featureComparisons,
  'ifThen',
  'ifThenElse',
  'comment',
  'transformations',
  'new_anaphor',
  'principleIncorrect',
  'transformationIncorrect',
] as const;

export const keywords = [
  ...valueTypes,
  ...partKeywords,
  ...searchOperators,
  ...comparisons,
  ...neighbours,
  ...changeOperators,
  ...commandKeywords,
  ...(['vars', 'noVars', 'sd', 'scc', 'also', 'and', 'or', 'not', 'transform', 'newline'] as const),
  ...(['bar', 'bari', 'barii', 'empty', 'anyTree', 'position'] as const),
  ...(['sdVar', 'noAnaphor', 'notSubtree', 'nodeSubtree', 'nodeNotSubtree'] as const),
] as const;

export type Keyword = (typeof keywords)[number];

const otherSpellings: Readonly<Record<string, Keyword>> = {
  variables: 'vars',
  noVariables: 'noVars',
  structureDescription: 'sd',
  structureCommands: 'scc',
  transformationVariable: 'sdVar',
  subtreePosition: 'position',
  notnodeSubtree: 'nodeNotSubtree',
  grammar_var: 'grammarVar',
};

/** Not in the thesis, so they are keywords only where the parser asks for them, and plain words everywhere else. */
const laterKeywords: readonly Keyword[] = ['setFeatures', 'dropRenamings', 'noAnaphor'];

const byLowerCase = new Map<string, Keyword>([
  ...keywords
    .filter((keyword) => !laterKeywords.includes(keyword))
    .map((keyword) => [keyword.toLowerCase(), keyword] as const),
  ...Object.entries(otherSpellings).map(([spelling, keyword]) => [spelling.toLowerCase(), keyword] as const),
]);

/** The keyword that a token spells, in any letter case and either spelling. */
export function keywordOf(token: Token): Keyword | undefined {
  return token.kind === 'word' ? byLowerCase.get(token.text.toLowerCase()) : undefined;
}

/** As `keywordOf`, for a position where no rule of the thesis's language could have a name. */
export function anyKeywordOf(token: Token): Keyword | undefined {
  return keywordOf(token) ?? laterKeywords.find((keyword) => isWord(token, keyword));
}

export function spellingsOf(wanted: readonly Keyword[]): string[] {
  const others = Object.entries(otherSpellings).filter(([, keyword]) => wanted.includes(keyword));
  return [...wanted, ...others.map(([spelling]) => spelling)];
}

export function isOneOf<Member extends string>(members: readonly Member[], word: string | undefined): word is Member {
  return (members as readonly (string | undefined)[]).includes(word);
}
