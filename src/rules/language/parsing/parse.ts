// Whole rule files. After a syntax error the parser goes on with the next definition, so one pass finds them all.
import { XbarError, inputError } from '../../../text/errors.js';
import { type Source, extensionOf } from '../../../text/source.js';
import { isSymbol, isWord, unexpected } from '../../../text/token-reader.js';
import { askKeywords, isOneOf, keywordOf, keywords, ruleKinds, spellingsOf, valueTypes } from '../keywords.js';
import { predicatesOf, withAsserted } from '../helpers/asserted.js';
import { loadHelpers } from '../helpers/load.js';
import { parseCallOrVariableCommand, parseCommands } from './parse-commands.js';
import { parseDeclaration } from './parse-formulas.js';
import { parsePattern } from './parse-patterns.js';
import type { Command, Declaration, Definition, Name, Rule, RuleSetSyntax, StatedParameter, Step } from '../syntax.js';
import { goalsOf } from '../traverse.js';
import { type Placed, mendPunctuation } from './punctuation.js';
import { Tokens } from './tokens.js';
import { Unread } from './unread.js';
import { isImported, withoutReplaced } from '../imports.js';
import {
  type Shared,
  asCommands,
  declarationWords,
  parseShared,
  parseUniversal,
  startsUniversal,
} from './parse-theory.js';

export const ruleFileExtensions = ['rl', 'gr', 'rg', 'pl'] as const;

function parseBody(input: Tokens): Command {
  return asCommands(input, () => parseCommands(input));
}

export function parseDeclarations(input: Tokens): Declaration[] {
  const declarations: Declaration[] = [];
  do {
    if (isSymbol(input.token, '(')) declarations.push(...input.bracketed(() => parseDeclarations(input)));
    else declarations.push(parseDeclaration(input));
  } while (input.takeKeyword('also') || input.takeSymbol(',') || isOneOf(valueTypes, input.keyword));
  return declarations;
}

function startsShared({ token }: Tokens): boolean {
  return declarationWords.some((word) => isWord(token, word));
}

function parseRule(input: Tokens, kind: Rule['kind'], name: Name): Rule {
  const field = input.takeKeyword('vars', 'noVars');
  const declarations = field === 'vars' && !input.takeKeyword('noVars') ? parseDeclarations(input) : [];
  const stopped = field === undefined || input.takeSymbol('.');
  if (kind === 'principle' && startsUniversal(input)) {
    const rule = { kind, name, declarations, ...parseUniversal(input) };
    if (!input.takeSymbol('.')) throw input.misspelt([...keywords, 'must', 'where', 'blame'], 'a comma or a full stop');
    return rule;
  }
  if (!input.takeKeyword('sd')) {
    const others =
      field === undefined
        ? (['vars', 'noVars'] as const)
        : stopped
          ? []
          : (['or', 'also', 'bar', 'bari', 'barii'] as const);
    const hint = `Every ${kind} has a description, such as: sd anyTree.`;
    throw input.misspelt(
      [...spellingsOf(['sd', ...others]), 'forEvery', 'forbid'],
      `the description (sd) of ${kind} ${name.text}`,
      hint,
    );
  }
  const description = parsePattern(input);
  input.takeSymbol('.');
  const commands = input.takeKeyword('scc') && parseBody(input);
  const ended = input.takeSymbol('.');
  if (input.atEnd || isOneOf(ruleKinds, input.keyword) || startsShared(input))
    return { kind, name, declarations, description, commands };
  if (!commands)
    throw input.misspelt(spellingsOf(['scc', 'and', 'or', ...ruleKinds]), 'the commands (scc) or the next rule');
  if (ended)
    throw input.misspelt(ruleKinds, 'the next rule', 'A full stop ends the rule. Separate commands with commas.');
  throw input.misspelt(keywords, 'a comma or a full stop');
}

function parseDefinition(input: Tokens): Definition | Shared {
  const shared = parseShared(input);
  if (shared) return shared;
  const kind = input.expectKeyword(ruleKinds, 'principle, transformation or grammar', 'Start a comment with %.');
  const name = input.name(`the ${kind}'s name`);
  input.takeSymbol('.');
  if (kind !== 'grammar') return parseRule(input, kind, name);
  const body = parseBody(input);
  if (!input.takeSymbol('.')) throw input.misspelt(keywords, `a comma, or a full stop to end grammar ${name.text}`);
  return { kind, name, body };
}

function parseStep(input: Tokens): Step {
  const stepKeywords = [...ruleKinds, ...askKeywords, 'addGrammarVariable', 'removeGrammarVariable'] as const;
  const step =
    isOneOf(stepKeywords, input.keyword) || (!input.keyword && keywordOf(input.peek(1)) === 'transformation')
      ? parseCallOrVariableCommand(input)
      : undefined;
  if (!step) {
    const hint = 'A step is principle NAME, transformation NAME or grammar NAME. Other commands go in a grammar.';
    throw input.misspelt(stepKeywords, 'a step of the program', hint);
  }
  if (!input.takeSymbol('.')) {
    const hint = isSymbol(input.token, ',')
      ? 'Write a full stop in place of the comma. Only a grammar joins its calls with commas.'
      : undefined;
    throw unexpected(input.token, 'a full stop to end the step', hint);
  }
  return step;
}

/** An open quote swallows the rest of its line, and with it any full stop. */
function afterFullStop(input: Tokens): boolean {
  const before = input.peek(-1);
  const swallowed =
    input.faults.has(before) && before.line.text.slice(before.start, before.end).trimEnd().endsWith('.');
  return swallowed || isSymbol(before, '.');
}

/** In a grammar's body `principle p` is a call, so a definition is known by what follows its name. */
function startsDefinition(input: Tokens): boolean {
  const stop = isSymbol(input.peek(2), '.');
  if (startsShared(input)) return afterFullStop(input);
  if (input.keyword === 'principle' && /^(forEvery|forbid)$/i.test(input.peek(stop ? 3 : 2).text)) return true;
  if (input.keyword === 'grammar') return stop && afterFullStop(input);
  return isOneOf(ruleKinds, input.keyword) && isOneOf(['vars', 'noVars', 'sd'], keywordOf(input.peek(stop ? 3 : 2)));
}

function parseAll<Item>(
  source: Source,
  parseOne: (input: Tokens) => Item,
  canResume: (input: Tokens) => boolean,
  { errors, unread }: { readonly errors: XbarError[]; readonly unread: Unread },
  mend?: (input: Tokens, earlier: Placed<Item>[], start: number, parse: typeof parseOne) => XbarError | undefined,
): Item[] {
  const items: Placed<Item>[] = [];
  const input = new Tokens(source, true);
  while (!input.atEnd) {
    const start = input.index;
    try {
      items.push({ item: parseOne(input), start });
    } catch (error) {
      if (!(error instanceof XbarError)) throw error;
      const slip = mend?.(input, items, start, parseOne);
      if (slip) {
        errors.push(slip);
        continue;
      }
      for (input.index = Math.max(input.index, start + 1); !input.atEnd && !canResume(input);) input.take();
      const skipped = input.since(start);
      unread.add(extensionOf(source.name), skipped);
      // An open quote upsets the parser before it gets there, so it is the better thing to report.
      errors.push(skipped.map((token) => input.faults.get(token)).find(Boolean) ?? error);
    }
  }
  return items.map(({ item }) => item);
}

export interface Parsed {
  readonly syntax: RuleSetSyntax;
  readonly errors: readonly XbarError[];
  readonly unread: Unread;
}

/** Parses each file as its extension says. */
export function parseRuleSet(sources: readonly Source[]): Parsed {
  const found = { errors: [] as XbarError[], unread: new Unread() };
  const withExtension = (...wanted: string[]): Source[] =>
    sources.filter(({ name }) => wanted.includes(extensionOf(name)));
  for (const { name } of sources) {
    if (isOneOf(ruleFileExtensions, extensionOf(name))) continue;
    found.errors.push(
      inputError(`${name} is not a rule file`, 'The name of a rule file ends in .rl, .gr, .rg or .pl.'),
    );
  }
  // The clauses come first, as they decide what a word means. Their errors are still reported last.
  const inClauses: XbarError[] = [];
  const loaded = loadHelpers(withExtension('pl'), inClauses, found.unread);
  const predicates = predicatesOf(loaded);
  const parseOne = (input: Tokens): Definition | Shared => parseDefinition(Object.assign(input, { predicates }));
  const all = withExtension('rl', 'gr').flatMap((file) =>
    parseAll(file, parseOne, startsDefinition, found, mendPunctuation),
  );
  const imports = all.flatMap((item) => (item.kind === 'import' ? [item.path] : []));
  const definitions = withoutReplaced(
    all.filter((item) => 'name' in item),
    imports,
  );
  const patterns = withoutReplaced(
    all.flatMap((item) => (item.kind === 'pattern' ? [item.pattern] : [])),
    imports,
  );
  const relations = withoutReplaced(
    all.flatMap((item) => (item.kind === 'relation' ? [item.relation] : [])),
    imports,
  );
  const stated = all.flatMap((item) => (item.kind === 'parameter' ? [item.parameter] : []));
  // One that names its categories outranks one for all, in whichever order they stand.
  const rank = ({ at, names }: StatedParameter): number =>
    2 * Number(!isImported({ at }, imports)) + Math.sign(names.length);
  const parameters = stated.sort((one, other) => rank(one) - rank(other));
  const steps = withExtension('rg').flatMap((file) => parseAll(file, parseStep, afterFullStop, found));
  const helpers = withAsserted(loaded, [...definitions, ...relations].flatMap(goalsOf));
  return {
    syntax: { definitions, steps, helpers, patterns, relations, imports, parameters },
    errors: [...found.errors, ...inClauses],
    unread: found.unread,
  };
}
