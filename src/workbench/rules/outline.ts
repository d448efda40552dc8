// What a rule file defines, and where, by our own parser.
import type { Text } from '@codemirror/state';
import { parseRuleSet } from '../../rules/language/parsing/parse.js';
import type { Name, RuleSetSyntax } from '../../rules/language/syntax.js';
import { type Token, isName } from '../../text/lexer.js';
import { type Source, extensionOf } from '../../text/source.js';
import { isSymbol } from '../../text/token-reader.js';
import { keywordOf, isOneOf, valueTypes } from '../../rules/language/keywords.js';
import type { OpenFile } from '../files/workspace.js';
import { type Range, linesIn, rangeOf, tokensOf } from './tokens.js';
import type { ParameterList } from '../../tree/parameters.js';

export interface Definition {
  readonly kind: string;
  readonly file: OpenFile;
  readonly name: Name;
  /** Of its name. */
  readonly range: Range;
}

export interface VariableUse extends Range {
  readonly name: string;
}

const parsed = new Map<string, { readonly text: string; readonly syntax: RuleSetSyntax }>();

function syntaxOf(source: Source): RuleSetSyntax | undefined {
  if (!['rl', 'gr'].includes(extensionOf(source.name))) return undefined;
  const { name, text } = source;
  if (parsed.get(name)?.text !== text) parsed.set(name, { text, syntax: parseRuleSet([{ name, text }]).syntax });
  return parsed.get(name)?.syntax;
}

/** A file of the rule set's own comes before those that it imports, and outranks them. */
export function statedParameters(rules: readonly Source[]): ParameterList {
  const stating = rules.filter(({ text }) => /\bparameter\s+(?:head|specifier)\b/i.test(text));
  return stating.toReversed().flatMap((source) => syntaxOf(source)?.parameters ?? []);
}

export function importsIn(source: Source): string[] {
  return syntaxOf(source)?.imports.map(({ text }) => text) ?? [];
}

/** In the order of the file. One with a syntax error is left out. */
export function definitionsIn(file: OpenFile): Definition[] {
  const { definitions = [], patterns = [], relations = [] } = syntaxOf(file) ?? {};
  return [
    ...definitions,
    ...patterns.map(({ name }) => ({ kind: 'pattern', name })),
    ...relations.map(({ name }) => ({ kind: 'relation', name })),
  ]
    .map(({ kind, name }) => ({ kind, name, file, range: rangeOf(file.state.doc, name.at) }))
    .sort((one, other) => one.range.from - other.range.from);
}

/** The `%` lines straight above a definition. */
export function commentAbove({ file, name }: Definition): string {
  const lines: string[] = [];
  for (let number = name.at.line.number - 1; number > 0 && /^\s*%/.test(file.state.doc.line(number).text); number--)
    lines.unshift(file.state.doc.line(number).text.replace(/^\s*%+\s*/, ''));
  return lines.join(' ');
}

/** The rule round a position, found by its first word, since one that is being typed does not parse. */
export function ruleAround(doc: Text, position: number): Range {
  let from = 0;
  let previous: Token | undefined;
  for (const token of tokensOf(linesIn(doc, 0))) {
    const startsRule =
      (!previous || isSymbol(previous, '.') || token.start === 0) &&
      /^(principle|transformation|grammar|pattern|relation)$/i.test(token.text);
    previous = token;
    if (!startsRule) continue;
    const start = rangeOf(doc, token).from;
    if (start > position) return { from, to: start };
    from = start;
  }
  return { from, to: doc.length };
}

/** Each `&name`, and each name that is declared without its `&`. */
export function variablesIn(doc: Text, { from, to }: Range): VariableUse[] {
  const tokens = [...tokensOf(linesIn(doc, from, to))];
  return tokens.flatMap((token, index) => {
    const [before, after] = [tokens[index - 1], tokens[index + 1]];
    if (!before || !isName(token)) return [];
    const range = rangeOf(doc, token);
    if (isSymbol(before, '&')) return [{ name: token.text, from: rangeOf(doc, before).from, to: range.to }];
    const isDeclared = isOneOf(valueTypes, keywordOf(before)) && after !== undefined && keywordOf(after) === 'set';
    return isDeclared || keywordOf(before) === 'sdVar' ? [{ name: token.text, ...range }] : [];
  });
}
