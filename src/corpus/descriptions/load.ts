// A description that is searched for: read, checked and compiled.
import type { Program } from '../../rules/compiler/compile.js';
import { compileQuery } from '../../rules/compiler/descriptions/query.js';
import { checkRuleSet } from '../../rules/language/checking/check.js';
import { noHelpers } from '../../rules/language/helpers/helpers.js';
import { parsePattern } from '../../rules/language/parsing/parse-patterns.js';
import { parseDeclarations } from '../../rules/language/parsing/parse.js';
import type { Rule } from '../../rules/language/syntax.js';
import { Tokens } from '../../rules/language/parsing/tokens.js';
import { occurrencesIn } from '../../rules/language/traverse.js';
import type { PatternName } from '../query/matches.js';
import { parseTregex } from '../tregex/parse.js';
import { XbarError, inputError } from '../../text/errors.js';
import type { Source } from '../../text/source.js';
import { unexpected } from '../../text/token-reader.js';

/** A rule's fields without its commands, where `sd` may be left out if nothing stands before it. */
function parseFields(input: Tokens): Rule {
  const name = { text: 'search', form: 'bare', at: input.token } as const;
  const field = input.takeKeyword('vars', 'noVars');
  const declarations = field === 'vars' && !input.takeKeyword('noVars') ? parseDeclarations(input) : [];
  if (field) input.takeSymbol('.');
  if (!input.takeKeyword('sd') && field) throw unexpected(input.token, 'sd and a description');
  const description = parsePattern(input);
  input.takeSymbol('.');
  if (input.atEnd) return { kind: 'principle', name, declarations, description, commands: undefined };
  const hint = input.keyword === 'scc' ? 'Commands need a rule: see xbar run.' : 'Join patterns with "and" or "or".';
  throw unexpected(input.token, 'the end of the description', hint);
}

function isTregex(source: Source): boolean {
  try {
    return Boolean(parseTregex(source));
  } catch {
    return false;
  }
}

function parseDescription(source: Source): Rule {
  try {
    return parseFields(new Tokens(source));
  } catch (error) {
    if (!(error instanceof XbarError)) throw error;
    const hint = error.hint?.replace('The file stops', 'The pattern stops') ?? '';
    if (/^\S+\.[qc]$/.test(source.text))
      throw new XbarError(error.kind, error.message, 'For a query file, add --corpussearch.', error.location);
    const advice = isTregex(source) ? `${hint} If this is a Tregex pattern, add --tregex.`.trim() : hint;
    throw new XbarError(error.kind, error.message, advice, error.location);
  }
}

export function loadDescription(source: Source, all: boolean): { program: Program; names: PatternName[] } {
  const rule = parseDescription(source);
  for (const { values } of rule.declarations) {
    if (values.kind !== 'formulas')
      throw inputError('a search looks at one sentence at a time', 'Use a rule, with xbar run.', values.at);
  }
  const ruleSet = checkRuleSet({
    definitions: [rule],
    steps: [],
    helpers: noHelpers,
    patterns: [],
    relations: [],
    imports: [],
    parameters: [],
  });
  if (ruleSet.errors[0]) throw ruleSet.errors[0];
  const { program, variables } = compileQuery(rule, ruleSet, all);
  const occurrences = occurrencesIn(rule.description);
  const names = variables.map((name): PatternName => {
    const type = occurrences.find(({ variable }) => variable.name === name)?.type;
    return { name, kind: type === 'terminal' ? 'word' : type === 'node' || type === 'subtree' ? 'node' : 'text' };
  });
  return { program, names };
}
