import { type Program, compile } from '../compiler/compile.js';
import type { CompileOptions } from '../compiler/context.js';
import { type CheckedRuleSet, checkRuleSet } from '../language/checking/check.js';
import { importErrors } from '../language/imports.js';
import { parseRuleSet } from '../language/parsing/parse.js';
import { checkSources } from '../../text/arguments.js';
import type { Diagnostic } from '../../text/errors.js';
import { type Source, extensionOf } from '../../text/source.js';

const compiled = new WeakMap<RuleSet, { readonly checked: CheckedRuleSet; readonly programs: Map<string, Program> }>();

const parsingFiles = new WeakMap<RuleSet, readonly Source[]>();

/** Whether a file is a lexicon or phrase rules, which only parsing reads. */
export const isParsingFile = (name: string): boolean => ['lx', 'ph'].includes(extensionOf(name));

export const parsingFilesOf = (ruleSet: RuleSet): readonly Source[] => parsingFiles.get(ruleSet) ?? [];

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
  const { syntax, errors } = parseRuleSet(files.filter(({ name }) => !isParsingFile(name)));
  const [unreadable] = [...errors, ...importErrors(syntax.imports, files)];
  if (unreadable) throw unreadable;
  const checked = checkRuleSet(syntax);
  if (checked.errors[0]) throw checked.errors[0];
  const ruleSet = Object.freeze({ warnings: checked.warnings });
  compiled.set(ruleSet, { checked, programs: new Map() });
  parsingFiles.set(
    ruleSet,
    files.filter(({ name }) => isParsingFile(name)),
  );
  return ruleSet;
}

export function programOf(ruleSet: RuleSet, { explain = false, plan = true }: CompileOptions = {}): Program {
  const known = compiled.get(ruleSet);
  if (!known) throw new TypeError('expected a rule set from loadRules');
  const key = `${explain} ${plan}`;
  const program = known.programs.get(key) ?? compile(known.checked, { explain, plan });
  known.programs.set(key, program);
  return program;
}
