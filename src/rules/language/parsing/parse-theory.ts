// What a rule file may hold beyond the thesis: forEvery principles, named patterns, relations, imports and parameters.
import { inputError } from '../../../text/errors.js';
import type { Token } from '../../../text/lexer.js';
import { isWord } from '../../../text/token-reader.js';
import { isOneOf, searchOperators } from '../keywords.js';
import { parseCommands } from './parse-commands.js';
import { parsePattern } from './parse-patterns.js';
import { joined, parseArguments } from './parse-searches.js';
import type { Command, Name, Pattern, Relation, Rule, StatedParameter, VariableUse } from '../syntax.js';
import { TRUE, FAIL, type Term } from '../../../engine/term.js';
import type { Tokens } from './tokens.js';
import { occurrencesIn } from '../traverse.js';
import { readParameter } from '../../../formats/parameters.js';

export const declarationWords = ['pattern', 'relation', 'import', 'parameter'] as const;

/** Remembers where a match starts. It is the parser's own, and is never shown. */
export const START = '(start)';

export type Shared =
  | { readonly kind: 'pattern'; readonly pattern: Rule }
  | { readonly kind: 'relation'; readonly relation: Relation }
  | { readonly kind: 'import'; readonly path: Name }
  | { readonly kind: 'parameter'; readonly parameter: StatedParameter };

export function asCommands<Result>(input: Tokens, read: () => Result): Result {
  input.inCommands = true;
  try {
    return read();
  } finally {
    input.inCommands = false;
  }
}

const goal = (written: Term, at: Token): Command => ({ kind: 'prolog', goal: written, at });

function remembering(pattern: Pattern, variable: VariableUse): Pattern {
  return { kind: 'suffixed', base: pattern, suffix: { kind: 'sdVar', variable }, at: pattern.at };
}

/** Without `blame`, the place at fault is where the match starts, or else the first that it remembers. */
function withDefaultBlame(pattern: Pattern): { description: Pattern; places: VariableUse[] } {
  if (isOneOf(['and', 'or', 'not', ...searchOperators], pattern.kind)) {
    const first =
      pattern.kind === 'or' || pattern.kind === 'not'
        ? undefined
        : occurrencesIn(pattern).find(({ remembered }) => remembered);
    return { description: pattern, places: first ? [{ ...first.variable }] : [] };
  }
  const start: VariableUse = { kind: 'variable', name: START, at: pattern.at };
  return { description: remembering(pattern, start), places: [{ ...start }] };
}

export function startsUniversal({ token }: Tokens): boolean {
  return isWord(token, 'forEvery') || isWord(token, 'forbid');
}

/** Reads `forEvery P where C must C blame &v`, or `forbid P where C blame &v`. Full stops may part the fields. */
export function parseUniversal(input: Tokens): Pick<Rule, 'description' | 'commands' | 'universal' | 'fields'> {
  const at = input.take();
  const pattern = parsePattern(input);
  const fields = [{ at }];
  const field = <Result>(word: string, read: () => Result): Result | undefined => {
    if (!input.attempt(() => (input.takeSymbol('.'), input.takeWord(word) || undefined))) return undefined;
    fields.push({ at: input.peek(-1) });
    return read();
  };
  const commands = (): Command => asCommands(input, () => parseCommands(input));
  const condition = field('where', commands) ?? goal(TRUE, at);
  const demand = isWord(at, 'forbid') ? goal(FAIL, at) : field('must', commands);
  if (isWord(at, 'forbid') && field('must', () => true))
    throw inputError('forbid takes no must', 'Write forEvery, or put the condition after where.', input.peek(-1));
  if (!demand) throw input.misspelt(['where', 'must'], 'must, and what must hold of each match');
  const blamed = field('blame', () => {
    const places = [input.variable()];
    while (input.takeSymbol(',')) places.push(input.variable());
    return { description: pattern, places };
  });
  const { description, places } = blamed ?? withDefaultBlame(pattern);
  const verdict = joined('ifThenElse', [demand, goal(TRUE, at), { kind: 'offend', places, at: demand.at }], at);
  return { description, commands: joined('forall', [condition, verdict], at), universal: true, fields };
}

function parseRelation(input: Tokens, name: Name): Relation {
  const parameters = asCommands(input, () => parseArguments(input));
  input.takeSymbol('.');
  const commands = asCommands(input, () => parseCommands(input));
  // To the checker a relation is a principle whose description remembers its places.
  const description = parameters.reduce<Pattern>(
    (pattern, parameter) => ('kind' in parameter ? remembering(pattern, parameter) : pattern),
    { kind: 'anyTree', at: name.at },
  );
  return { kind: 'principle', name, declarations: [], description, commands, parameters };
}

function parseImport(input: Tokens): Name {
  const path = input.name("a rule set's name, such as 'english/binding'");
  if (/^[\p{L}\p{N}_-]+(\/[\p{L}\p{N}_-]+)?$/u.test(path.text)) return path;
  throw inputError(
    'this is not the name of a rule set, or of one of its files',
    "Write import 'english'. or import 'english/binding'.",
    path.at,
  );
}

export function parseShared(input: Tokens): Shared | undefined {
  const kind = declarationWords.find((word) => input.takeWord(word));
  if (!kind) return undefined;
  if (kind === 'parameter') {
    const parameter = { at: input.token, ...readParameter(input) };
    input.expectSymbol('.', 'to end the parameter');
    return { kind, parameter };
  }
  const name = kind === 'import' ? parseImport(input) : input.name(`the ${kind}'s name`);
  if (kind === 'pattern') input.takeSymbol('.');
  const shared: Shared =
    kind === 'import'
      ? { kind, path: name }
      : kind === 'relation'
        ? { kind, relation: parseRelation(input, name) }
        : {
            kind,
            pattern: {
              kind: 'principle',
              name,
              declarations: [],
              description: parsePattern(input),
              commands: undefined,
            },
          };
  input.expectSymbol('.', `to end the ${kind}`);
  return shared;
}
