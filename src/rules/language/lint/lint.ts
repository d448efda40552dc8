// What is legal, but is very likely a mistake.
import { type Diagnostic, warning } from '../../../text/errors.js';
import { type CheckedRuleSet, titleOf } from '../checking/check.js';
import type { Definition } from '../syntax.js';
import { commandsOf } from '../traverse.js';
import { ancestorWarnings } from './ancestors.js';
import { grammarWarnings } from './grammars.js';
import { shapeWarnings } from './shapes.js';
import { unusedRules, variableWarnings } from './unused.js';
import { type Vocabulary, vocabularyWarnings } from './vocabulary.js';

function withoutResult(definition: Definition): Diagnostic[] {
  const { kind, name } = definition;
  if (kind !== 'transformation' || commandsOf(definition).some((command) => command.kind === 'transformations'))
    return [];
  const hint = 'Changing a variable does not change the tree. End with: transformations &v transform &v.';
  return [warning(`${titleOf(kind, name.text)} has no transformations command, so it never succeeds`, hint, name.at)];
}

/** `complete` is false if some of the rule set could not be parsed, so that a rule may be used from there. */
export function lint(ruleSet: CheckedRuleSet, vocabulary: Vocabulary, complete: boolean): Diagnostic[] {
  const { definitions } = ruleSet;
  return [
    ...definitions.flatMap((definition) => [
      ...variableWarnings(definition, ruleSet),
      ...shapeWarnings(definition, ruleSet),
      ...(definition.kind === 'grammar' ? grammarWarnings(definition, ruleSet) : withoutResult(definition)),
    ]),
    ...[...ruleSet.patterns, ...ruleSet.relations].flatMap((shared) => shapeWarnings(shared, ruleSet)),
    ...[...definitions, ...ruleSet.patterns, ...ruleSet.relations].flatMap(ancestorWarnings),
    ...(complete ? unusedRules(ruleSet) : []),
    ...vocabularyWarnings(ruleSet, vocabulary),
  ];
}
