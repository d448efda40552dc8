// From a file to a grammar in which every name means one category, and every rule can be reached.
import { type Diagnostic, inputError, warning } from '../../../text/errors.js';
import type { Source } from '../../../text/source.js';
import { didYouMean } from '../../../text/wording.js';
import {
  GOVERNOR,
  type Grammar,
  type Rule,
  type Sequence,
  baseOf,
  categoriesIn,
  distinct,
  groupedBy,
  levelsOf,
  mapCategories,
  namesIn,
  oneOf,
  rulesByCategory,
  terminalsOf,
} from '../grammar.js';
import { type Statements, readStatements } from './read-file.js';
import { phraseName } from './read-rule.js';

type Warn = (diagnostic: Diagnostic) => void;

/** S', or an axiom with a prime, stands for the axioms unless it has rules or words of its own. */
export function isDummy(name: string, { axioms, rules, words }: Grammar): boolean {
  const primed = name === "S'" || (name.endsWith("'") && axioms.includes(name.slice(0, -1)));
  return primed && !words.get(name)?.length && !rules.some(({ left }) => left === name);
}

function resolvedPhrases(grammar: Grammar): Grammar {
  const defined = rulesByCategory(grammar);
  const resolved = (rule: Rule): Rule => ({
    ...rule,
    right: mapCategories(rule.right, (found) => {
      const { name, at } = found;
      if (defined.has(name)) return found;
      if (isDummy(name, grammar)) return oneOf(grammar.axioms, { ...found, dummy: true });
      if (!/\^\d+$/.test(name) && !defined.has(baseOf(name))) return found;
      throw inputError(`${name} has no rule`, 'Give it one, or take off its subscript or exponent.', at);
    }),
  });
  return { ...grammar, rules: grammar.rules.map(resolved) };
}

/** An exponent on a dependent only repeats that of its rules. It cannot pick some of them. */
function checkDependentExponents(grammar: Grammar): void {
  const defined = rulesByCategory(grammar);
  for (const { name, exponent, at } of grammar.rules.flatMap(({ right }) => categoriesIn(right))) {
    if (exponent === undefined) continue;
    const other = defined.get(name)?.find((rule) => (rule.exponent ?? exponent) !== exponent);
    if (!other) continue;
    const hint = `Correct or remove the exponent. To pick some of the rules for ${name}, use a subscript.`;
    throw inputError(`${name} has the exponent ${other.exponent} on line ${other.at?.line.number}`, hint, at);
  }
}

function resolvedDependents(grammar: Grammar, warn: Warn): Grammar {
  const defined = rulesByCategory(grammar);
  const variants = groupedBy(defined.keys(), baseOf);
  const families = new Map<string, readonly string[]>();
  const meaningOf = (name: string): readonly string[] => {
    const family = defined.has(name) ? undefined : variants.get(name);
    if (family) families.set(name, family);
    return family ?? [name];
  };
  const mapped = new Map<readonly Sequence[], readonly Sequence[]>();
  const rules = grammar.rules.map((rule): Rule => ({
    ...rule,
    right: mapCategories(rule.right, (found) => oneOf(meaningOf(found.name), found), mapped),
  }));
  const axioms = distinct(grammar.axioms.flatMap(meaningOf));
  const missing = namesIn({ axioms, rules }).filter((used) => !defined.has(used));
  const uses = missing.length > 0 ? rules.flatMap(({ right }) => categoriesIn(right)) : [];
  for (const name of missing) {
    const hint = didYouMean(name, defined.keys()) ?? `Add the rule ${name}(*) if that is meant.`;
    warn(warning(`${name} has no rule, so it governs nothing`, hint, uses.find((use) => use.name === name)?.at));
    rules.push({ left: name, right: [GOVERNOR] });
  }
  checkDependentExponents(grammar);
  return { ...grammar, axioms, rules, families };
}

/** A terminal category may be one of the axioms, but one that is named nowhere else may well be a slip. */
function checkAxioms({ kind, axioms, rules, words }: Grammar, statements: Statements, warn: Warn): void {
  if (rules.length === 0) return;
  const defined = rules.flatMap(({ left }) => [left, baseOf(left)]);
  const known = new Set([...defined, ...namesIn({ axioms: [], rules }), ...words.keys()]);
  for (const written of statements.axioms) {
    const [name, at] = [phraseName(written), written.at];
    const hint = didYouMean(name, defined) ?? 'Name a category that has a rule.';
    if (!axioms.some((axiom) => defined.includes(axiom))) throw inputError(`the axiom ${name} has no rule`, hint, at);
    if (kind === 'spg' && !known.has(name))
      warn(warning(`the axiom ${name} is in no rule, so it is taken as a terminal category`, hint, at));
  }
}

function checkHeading(grammar: Grammar, { heading }: Statements, warn: Warn): void {
  if (!heading) return;
  const words = heading.line.text.slice(heading.start).match(/[\p{L}\p{N}_']+/gu) ?? [];
  const names = new Set(namesIn(grammar));
  if (words.length > 1 && words.slice(1).every((word) => names.has(word)))
    throw inputError('this line is not a rule or an axiom', 'Write S -> NP VP, V(N * N) or axiom S.', heading);
  warn(warning('this line is taken as a heading', 'Begin it with % to make it a comment.', heading));
}

function checkAssignments(grammar: Grammar, { assignments }: Statements, warn: Warn): void {
  const terminals = new Set(terminalsOf(grammar).flatMap((name) => [name, baseOf(name)]));
  for (const { name, at } of assignments.map(({ category }) => category)) {
    if (terminals.has(name)) continue;
    if (grammar.rules.some(({ left }) => left === name)) {
      const hint = `Assign them to a new category, and add a rule that rewrites ${name} as it.`;
      throw inputError(`${name} is rewritten by a rule, so it cannot take words`, hint, at);
    }
    warn(warning(`no rule uses ${name}`, didYouMean(name, terminals) ?? 'Remove these words, or add a rule.', at));
  }
}

function withoutUnreached(grammar: Grammar, warn: Warn): Grammar {
  const reached = levelsOf(grammar);
  for (const [name, [first]] of rulesByCategory(grammar)) {
    if (reached.has(name) || !first?.at) continue;
    const hint = `Use it in a rule, or add the line: axiom ${name}`;
    warn(warning(`no axiom leads to ${name}, so its rules are left out`, hint, first.at));
  }
  return { ...grammar, rules: grammar.rules.filter(({ left }) => reached.has(left)) };
}

export function loadGrammar(source: Source, warn: Warn = () => undefined): Grammar {
  const statements = readStatements(source);
  const { kind = 'spg', rules } = statements;
  const named = statements.axioms.map((axiom) => (kind === 'spg' ? phraseName(axiom) : axiom.name));
  const axioms = distinct(named.length > 0 ? named : rules.slice(0, 1).map(({ left }) => left));
  if (axioms.length === 0) {
    const hint = 'Write a rule a line, such as S -> NP VP or V(N * N).';
    throw inputError(`there are no rules in ${source.name}`, hint, statements.heading);
  }
  const assigned = [...groupedBy(statements.assignments, ({ category }) => category.name)];
  const words = new Map(assigned.map(([name, lists]) => [name, distinct(lists.flatMap((list) => list.words))]));
  const written: Grammar = { kind, axioms, rules, words };
  checkAxioms(written, statements, warn);
  checkHeading(written, statements, warn);
  const grammar = kind === 'spg' ? resolvedPhrases(written) : resolvedDependents(written, warn);
  checkAssignments(grammar, statements, warn);
  return withoutUnreached(grammar, warn);
}
