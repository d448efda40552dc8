// The parts of parsed rules, in the order written.
import type { Term } from '../../engine/term.js';
import type {
  Command,
  Declaration,
  Definition,
  FeatureSyntax,
  Formula,
  Name,
  NodePattern,
  Operand,
  Pattern,
  Suffix,
  TerminalPattern,
  ValueType,
  Values,
  VariableUse,
} from './syntax.js';

/** A command and all the commands inside it. */
export function commandsIn(root: Command | undefined): Command[] {
  const commands: Command[] = [];
  const add = (command: Command): void => {
    commands.push(command);
    if (command.kind === 'control') command.parts.forEach(add);
    else if (command.kind === 'findall') add(command.goal);
  };
  if (root) add(root);
  return commands;
}

/** Every command of a definition. The declarations of a variables field count as commands. */
export function commandsOf(definition: Definition): Command[] {
  return definition.kind === 'grammar'
    ? commandsIn(definition.body)
    : [...definition.declarations, ...commandsIn(definition.commands)];
}

/** The Prolog goals among the commands of a definition. */
export function goalsOf(definition: Definition): Term[] {
  return commandsOf(definition).flatMap((command) => (command.kind === 'prolog' ? [command.goal] : []));
}

export function declarationsOf(definition: Definition): Declaration[] {
  return commandsOf(definition).filter((command) => command.kind === 'declare');
}

/** A formula and all the formulas inside it. */
export function formulasIn(formula: Formula): Formula[] {
  switch (formula.kind) {
    case 'head':
      return [formula, ...[formula.node, formula.terminal].flatMap(formulasIn)];
    case 'phrase':
      return [formula, ...[formula.node, formula.left, formula.right].flatMap(formulasIn)];
    case 'edited':
      return [formula, formula.base];
    case 'adjoin':
      return [formula, ...[formula.mover, formula.host].flatMap(formulasIn)];
    case 'withFeatures':
    case 'withAnaphor':
      return [formula, ...[formula.base, formula.added].flatMap(formulasIn)];
    default:
      return [formula];
  }
}

export function formulasOfValues(values: Values): readonly Formula[] {
  return values.kind === 'formulas' ? values.formulas : [];
}

const formulasOfOperand = ({ formula, further }: Operand): Formula[] => [formula, ...further];

/** The formulas and variables that stand directly in one command, but for a variable that it declares. */
export function formulasOf(command: Command): readonly Formula[] {
  switch (command.kind) {
    case 'declare':
      return formulasOfValues(command.values);
    case 'change':
      return [command.variable, ...formulasOfValues(command.values)];
    case 'compare':
      return [command.left, command.right].flatMap(formulasOfOperand);
    case 'compareFeature':
      return [command.left, command.right];
    case 'transformations':
      return command.replacements.flatMap(({ variable, formulas }) => [variable, ...formulas]);
    case 'comment':
      return command.parts.filter((part) => part.kind !== 'newline');
    case 'search':
      return command.range.places;
    case 'offend':
      return command.places;
    case 'relation':
      return command.args.filter((each) => 'kind' in each);
    case 'newAnaphor':
      return command.avoiding ? [command.avoiding] : [];
    default:
      return [];
  }
}

export function usesIn(formulas: readonly Formula[]): VariableUse[] {
  return formulas.flatMap(formulasIn).filter((formula) => formula.kind === 'variable');
}

export function namesInFeatures(features: Name | readonly FeatureSyntax[]): Name[] {
  if ('text' in features) return [features];
  return features.flatMap((feature) => [
    ...namesInFeatures(feature.name),
    ...('value' in feature ? [feature.value] : []),
  ]);
}

export function namesIn(formulas: readonly Formula[]): Name[] {
  return formulas.flatMap(formulasIn).flatMap((formula) => {
    if (formula.kind === 'features') return namesInFeatures(formula.features);
    return formula.kind === 'name' || formula.kind === 'node' ? [formula.name] : [];
  });
}

/** A variable in a description, and the type that its position gives it. */
export interface Occurrence {
  readonly variable: VariableUse;
  readonly type: ValueType;
  /** Whether it follows `sdVar`. */
  readonly remembered: boolean;
}

function suffixOccurrences(suffix: Exclude<Suffix, AncestorSuffix>, element: ValueType): Occurrence[] {
  if (suffix.kind === 'noAnaphor' || suffix.kind === 'hasFeatures') return [];
  if (suffix.kind === 'sdVar') return [{ variable: suffix.variable, type: element, remembered: true }];
  return suffix.wanted.kind === 'variable' ? [{ variable: suffix.wanted, type: suffix.kind, remembered: false }] : [];
}

function elementOccurrences({ base, suffixes }: NodePattern | TerminalPattern, type: ValueType): Occurrence[] {
  const own = base.kind === 'variable' ? [{ variable: base, type, remembered: false }] : [];
  return [...own, ...suffixes.flatMap((suffix) => suffixOccurrences(suffix, type))];
}

type AncestorSuffix = Extract<Suffix, { negated: boolean }>;

export function isAncestorSuffix(suffix: Suffix): suffix is AncestorSuffix {
  return suffix.kind === 'subtree' || suffix.kind === 'nodeSubtree';
}

/** The variables and the patterns directly inside a pattern, in the order of matching. */
export function partsOf(pattern: Pattern): (Occurrence | Pattern)[] {
  switch (pattern.kind) {
    case 'variable':
      return [{ variable: pattern, type: 'subtree', remembered: false }];
    case 'head':
      return [...elementOccurrences(pattern.node, 'node'), ...elementOccurrences(pattern.terminal, 'terminal')];
    case 'phrase':
      return [...elementOccurrences(pattern.node, 'node'), pattern.left, pattern.right];
    case 'labelled':
      return elementOccurrences(pattern.node, 'node');
    case 'suffixed': {
      const { base, suffix } = pattern;
      if (!isAncestorSuffix(suffix)) return [base, ...suffixOccurrences(suffix, 'subtree')];
      return suffix.kind === 'subtree' ? [base, suffix.ancestor] : [base, ...elementOccurrences(suffix.node, 'node')];
    }
    default:
      return 'operands' in pattern ? [...pattern.operands] : 'operand' in pattern ? [pattern.operand] : [];
  }
}

export function occurrencesIn(pattern: Pattern): Occurrence[] {
  return partsOf(pattern).flatMap((part) => ('kind' in part ? occurrencesIn(part) : [part]));
}

/** A pattern and all the patterns inside it. */
export function patternsIn(pattern: Pattern): Pattern[] {
  return [pattern, ...partsOf(pattern).flatMap((part) => ('kind' in part ? patternsIn(part) : []))];
}

/** The patterns that stand among a definition's commands. */
export function searchedPatterns(definition: Definition): Pattern[] {
  return commandsOf(definition).flatMap((command) => (command.kind === 'search' ? [command.pattern] : []));
}

/** Every pattern of a definition, at any depth. */
export function patternsOf(definition: Definition): Pattern[] {
  return [...(definition.kind === 'grammar' ? [] : [definition.description]), ...searchedPatterns(definition)].flatMap(
    patternsIn,
  );
}

/** The names that stand directly in a pattern. */
export function namesOfPattern(pattern: Pattern): Name[] {
  if (pattern.kind === 'suffixed' && pattern.suffix.kind === 'hasFeatures')
    return namesInFeatures(pattern.suffix.tests.map(({ feature }) => feature));
  const elements = [
    ...('node' in pattern ? [pattern.node] : []),
    ...(pattern.kind === 'head' ? [pattern.terminal] : []),
  ];
  const suffixes = [
    ...elements.flatMap((element) => element.suffixes),
    ...(pattern.kind === 'suffixed' ? [pattern.suffix] : []),
  ];
  return namesIn([
    ...elements.map(({ base }) => base),
    ...suffixes.flatMap((suffix) => ('wanted' in suffix ? [suffix.wanted] : [])),
  ]);
}
