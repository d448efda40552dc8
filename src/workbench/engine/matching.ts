// The matches of one description in one tree. It is run as a principle without commands, and explained.
import { compile } from '../../rules/compiler/compile.js';
import { checkRuleSet } from '../../rules/language/checking/check.js';
import { noHelpers } from '../../rules/language/helpers/helpers.js';
import { parseRuleSet } from '../../rules/language/parsing/parse.js';
import type { Rule } from '../../rules/language/syntax.js';
import type { MatchExplanation } from '../../rules/runtime/explaining/explanation.js';
import { type Reason, mismatchReasons } from '../../rules/runtime/explaining/reasons.js';
import { isParsingFile } from '../../rules/runtime/rule-set.js';
import { runProgram } from '../../rules/runtime/run.js';
import { limitsWith } from '../../text/limits.js';
import type { Source } from '../../text/source.js';
import type { Tree } from '../../tree/tree.js';

/** Few enough that the next keystroke does not wait for long. */
const MAX_STEPS = 300_000;

/** Where a rule's name is written. */
export interface RulePlace {
  readonly file: string;
  readonly line: number;
  readonly name: string;
}

export interface Matches {
  readonly matches: readonly Pick<MatchExplanation, 'place' | 'bindings'>[];
  readonly reasons: readonly Reason[];
}

export async function matches(sources: readonly Source[], wanted: RulePlace, tree: Tree): Promise<Matches | undefined> {
  const { syntax } = parseRuleSet(sources.filter(({ name }) => !isParsingFile(name)));
  const found = [...syntax.definitions, ...syntax.patterns].find(
    ({ name: { text, at } }) => text === wanted.name && at.line.file === wanted.file && at.line.number === wanted.line,
  );
  if (!found || found.kind === 'grammar') return undefined;
  const { name, declarations, description } = found;
  const rule: Rule = { kind: 'principle', name, declarations, description, commands: undefined };
  const step = { kind: 'call', rule: 'principle', name, ask: false, at: name.at } as const;
  const checked = checkRuleSet({ ...syntax, definitions: [rule], steps: [step], relations: [], helpers: noHelpers });
  if (checked.errors[0]) throw checked.errors[0];
  const options = { limits: limitsWith({ steps: MAX_STEPS }) };
  for await (const { steps } of runProgram(compile(checked, { explain: true }), [{ readings: [tree] }], options)) {
    const entry = steps[0]?.explanation?.[0];
    if (entry && entry.kind !== 'grammar')
      return {
        matches: entry.matches.map(({ place, bindings }) => ({ place, bindings })),
        reasons: mismatchReasons(entry),
      };
  }
  return undefined;
}
