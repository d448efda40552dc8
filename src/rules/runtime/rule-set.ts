import { type Program, compile } from '../compiler/compile.js';
import type { CompileOptions } from '../compiler/context.js';
import { type CheckedRuleSet, checkRuleSet } from '../language/checking/check.js';
import { isOneOf } from '../language/keywords.js';
import { ruleFileExtensions } from '../language/parsing/parse.js';
import { parseWithImports } from '../language/parsing/parse-imports.js';
import { badArgument, checkSources } from '../../text/arguments.js';
import { type Diagnostic, inputError } from '../../text/errors.js';
import { packagedFiles, packagedNames } from '../../text/packaged.js';
import { didYouMean, listed } from '../../text/wording.js';
import { type Source, extensionOf } from '../../text/source.js';
import type { StatedParameter } from '../language/syntax.js';

const compiled = new WeakMap<RuleSet, { readonly checked: CheckedRuleSet; readonly programs: Map<string, Program> }>();

const sources = new WeakMap<RuleSet, readonly Source[]>();

/** Whether a file is a lexicon or phrase rules, which only parsing reads. */
export const isParsingFile = (name: string): boolean => ['lx', 'ph'].includes(extensionOf(name));

/** What another thread needs, to load the same rule set. */
export const sourcesOf = (ruleSet: RuleSet): readonly Source[] => sources.get(ruleSet) ?? [];

export const parsingFilesOf = (ruleSet: RuleSet): readonly Source[] =>
  sourcesOf(ruleSet).filter(({ name }) => isParsingFile(name));

/** Rules, checked and compiled. It never changes, so any number of runs may use it at once. */
export interface RuleSet {
  readonly warnings: readonly Diagnostic[];
}

/**
 * Reads, checks and compiles the files of a rule set. Each name ends in `.rl`, `.gr`, `.rg` or `.pl`.
 * A `.lx` or `.ph` file is kept until a sentence is parsed.
 * Throws the first error as an `XbarError`.
 */
export function loadRules(files: readonly Source[]): RuleSet {
  checkSources(files);
  const { syntax, errors } = parseWithImports(files.filter(({ name }) => !isParsingFile(name)));
  if (errors[0]) throw errors[0];
  const checked = checkRuleSet(syntax);
  if (checked.errors[0]) throw checked.errors[0];
  const ruleSet = Object.freeze({ warnings: checked.warnings });
  compiled.set(ruleSet, { checked, programs: new Map() });
  sources.set(
    ruleSet,
    files.map(({ name, text }) => ({ name, text })),
  );
  return ruleSet;
}

/** One of the package's own rule sets, such as `english` or `passive`. */
export function packagedRules(name: string): RuleSet {
  if (typeof name !== 'string') throw badArgument('the name of a packaged grammar', 'a string', name);
  const names = packagedNames('rg');
  if (!names.includes(name))
    throw inputError(`there is no packaged grammar ${name}`, didYouMean(name, names) ?? `Give ${listed(names, 'or')}.`);
  const isRules = (file: Source): boolean =>
    isParsingFile(file.name) || isOneOf(ruleFileExtensions, extensionOf(file.name));
  return loadRules(packagedFiles(name).filter(isRules));
}

export const parametersOf = (ruleSet: RuleSet): readonly StatedParameter[] =>
  compiled.get(ruleSet)?.checked.parameters ?? [];

export function programOf(ruleSet: RuleSet, options: CompileOptions = {}): Program {
  const { explain = false, plan = true, explainPlan = false } = options;
  const known = compiled.get(ruleSet);
  if (!known) throw new TypeError('expected a rule set from loadRules');
  const key = `${explain} ${plan} ${explainPlan}`;
  const program = known.programs.get(key) ?? compile(known.checked, { explain, plan, explainPlan });
  known.programs.set(key, program);
  return program;
}
