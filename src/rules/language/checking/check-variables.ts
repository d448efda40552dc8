// Follows the variables through one rule or grammar. It reports only what is wrong on every way through;
// what depends on the tree is left for the run.
import { type XbarError, inputError } from '../../../text/errors.js';
import { listed, withArticle } from '../../../text/wording.js';
import { levels } from '../../../tree/tree.js';
import { isOneOf, valueTypes } from '../keywords.js';
import { type Scope, declaredTypes, merged, union } from './scope.js';
import type {
  Change,
  Command,
  Comparison,
  Definition,
  Formula,
  Operand,
  Pattern,
  Relation,
  ValueType,
  VariableUse,
} from '../syntax.js';
import {
  type Occurrence,
  commandsOf,
  formulasOf,
  formulasOfValues,
  isAncestorSuffix,
  partsOf,
  usesIn,
} from '../traverse.js';
import * as typing from './typing.js';
import { declaredTwice, mixedSets, noPlace, undeclared, wrongType } from './variable-errors.js';
import { argumentKinds } from './check-theory.js';

export interface Findings {
  readonly errors: XbarError[];
  readonly relations: readonly Relation[];
  /** The types that each variable in a command can have there. */
  readonly types: Map<VariableUse, readonly ValueType[]>;
}

const examples: Readonly<Record<typing.Sort, string>> = {
  node: 'n bar',
  terminal: 'dog',
  anaphor: 'i',
  features: '[+pl, case=nom]',
  subtree: '(node n bar, terminal dog), empty, or the trace t in lower case',
  nodeName: 'n',
  nodeType: 'bari',
  terminalElement: 'dog',
};

export class VariableChecker {
  private readonly declaredAnywhere: ReadonlyMap<string, readonly ValueType[]>;
  private readonly isGuarded: (name: string) => boolean;
  private readonly typesOf: typing.TypesOf = (use) => this.findings.types.get(use) ?? valueTypes;

  constructor(
    private readonly definition: Definition,
    private readonly shareable: ReadonlyMap<string, readonly ValueType[]>,
    private readonly findings: Findings,
  ) {
    this.declaredAnywhere = declaredTypes([definition]);
    const tested = commandsOf(definition).flatMap((command) =>
      command.kind === 'variableCommand' && isOneOf(['varExists', 'grammarVar'], command.command) ? [command.name] : [],
    );
    this.isGuarded = (name) => tested.some(({ text, form }) => form === 'prolog' || text === name);
  }

  check(): void {
    const { definition } = this;
    if (definition.kind === 'grammar') return void this.command(definition.body, new Map());
    const matched = this.pattern(definition.description, this.sequence(definition.declarations, new Map()), false);
    if (definition.commands) this.command(definition.commands, matched);
  }

  private report(error: XbarError): void {
    this.findings.errors.push(error);
  }

  private declare(
    { name, at }: VariableUse,
    type: ValueType,
    placed: boolean,
    scope: Scope,
    inDescription: boolean,
  ): Scope {
    const known = scope.get(name);
    const excused = !inDescription && (this.shareable.has(name) || this.isGuarded(name));
    if (known?.certain && !excused) this.report(declaredTwice(name, at));
    return new Map(scope).set(name, { types: [type], certain: true, placed: placed || (known?.placed ?? false) });
  }

  private occurrence({ variable, type, remembered }: Occurrence, scope: Scope): Scope {
    const known = scope.get(variable.name);
    if (known && !remembered) this.findings.types.set(variable, known.types);
    if (remembered || !known) return this.declare(variable, type, remembered, scope, true);
    if (!known.certain) return new Map(scope).set(variable.name, { ...known, types: [type], certain: true });
    if (!known.types.includes(type)) this.report(wrongType(variable.name, known.types, [type], variable.at));
    return scope;
  }

  private pattern(pattern: Pattern, before: Scope, inAncestor: boolean): Scope {
    if (pattern.kind === 'position' && !inAncestor) {
      const hint = 'It marks where P lies in Q: P:subtree (node v bari, anyTree, position).';
      this.report(inputError('position can stand only in the pattern after :subtree or :notSubtree', hint, pattern.at));
    }
    if (pattern.kind === 'or' || pattern.kind === 'either')
      return merged(pattern.operands.map((operand) => this.pattern(operand, before, inAncestor)));
    const suffix = pattern.kind === 'suffixed' && isAncestorSuffix(pattern.suffix) ? pattern.suffix : undefined;
    const scopes = [before];
    for (const [index, part] of partsOf(pattern).entries()) {
      const scope = scopes.at(-1) ?? before;
      const inside = inAncestor || (suffix !== undefined && index > 0);
      scopes.push('kind' in part ? this.pattern(part, scope, inside) : this.occurrence(part, scope));
    }
    return (pattern.kind === 'not' ? before : suffix?.negated ? scopes[1] : scopes.at(-1)) ?? before;
  }

  private sequence(commands: readonly Command[], before: Scope): Scope {
    return commands.reduce((scope, command) => this.command(command, scope), before);
  }

  private control({ connective, parts }: Extract<Command, { kind: 'control' }>, before: Scope): Scope {
    if (connective === 'or' || connective === ';') return merged(parts.map((part) => this.command(part, before)));
    const after = this.sequence(parts.slice(0, connective === 'ifThenElse' ? 2 : undefined), before);
    if (connective === 'not' || connective === 'forall') return before;
    if (!isOneOf(['ifThen', 'ifThenElse', 'ignore'], connective)) return after;
    return merged([after, this.sequence(parts.slice(2), before)]);
  }

  /** A stored formula is expanded later, so it may name a variable that is not declared yet. */
  private resolve(use: VariableUse, scope: Scope, stored: boolean): void {
    const { name, at } = use;
    const later = stored ? this.declaredAnywhere.get(name) : undefined;
    const types = union(scope.get(name)?.types ?? later, this.shareable.get(name));
    if (types.length > 0) this.findings.types.set(use, types);
    else if (!this.isGuarded(name)) this.report(undeclared(name, at, [...scope.keys(), ...this.shareable.keys()]));
  }

  private command(command: Command, scope: Scope): Scope {
    if (command.kind === 'control') return this.control(command, scope);
    if (command.kind === 'findall') this.command(command.goal, scope);
    const stores = command.kind === 'declare' || (command.kind === 'change' && command.operator === 'addValues');
    for (const use of usesIn(formulasOf(command))) {
      this.resolve(use, scope, stores && !(command.kind === 'change' && use === command.variable));
    }
    switch (command.kind) {
      case 'declare':
        for (const formula of formulasOfValues(command.values)) this.expect(formula, typing.sourcesFor(command.type));
        return this.declare(command.variable, command.type, false, scope, false);
      case 'change':
        this.change(command);
        break;
      case 'compare':
        this.comparison(command);
        break;
      case 'compareFeature':
        for (const formula of [command.left, command.right]) this.expect(formula, ['features', 'node']);
        break;
      case 'transformations':
        for (const { variable, formulas } of command.replacements) this.replacement(variable, formulas, scope);
        break;
      case 'search':
        for (const place of command.range.places) this.needsPlace(place, scope);
        return this.pattern(command.pattern, scope, false);
      case 'offend':
        for (const place of command.places) this.needsPlace(place, scope);
        break;
      case 'relation': {
        const kinds = argumentKinds(command.name.text, this.findings.relations) ?? '';
        for (const [index, each] of command.args.entries())
          if ('kind' in each && kinds[index] === 'p') this.needsPlace(each, scope);
        break;
      }
      case 'newAnaphor':
        if (command.avoiding) this.expect(command.avoiding, ['anaphor']);
        break;
      case 'variableCommand':
        if (command.command === 'deleteDuplicates' && command.name.form !== 'prolog') {
          this.resolve({ kind: 'variable', name: command.name.text, at: command.name.at }, scope, false);
        }
        break;
      default:
    }
    return scope;
  }

  private needsPlace(variable: VariableUse, scope: Scope): void {
    const { name, at } = variable;
    if (this.findings.types.has(variable) && !scope.get(name)?.placed && !this.isGuarded(name))
      this.report(noPlace(name, at));
  }

  private replacement(variable: VariableUse, formulas: readonly Formula[], scope: Scope): void {
    if (!this.findings.types.has(variable)) return;
    const known = scope.get(variable.name);
    if (known?.placed) for (const formula of formulas) this.expect(formula, known.types);
    else if (!this.isGuarded(variable.name)) this.report(noPlace(variable.name, variable.at));
  }

  private change(change: Change): void {
    const { variable, keyword, operator, at } = change;
    const signatures = typing.signaturesOf(change);
    const possible = signatures.filter(({ target }) => this.typesOf(variable).includes(target));
    if (signatures.length === 0) {
      this.report(
        inputError(`${keyword} does not go with ${operator}`, `Write &${variable.name} ${operator} without it.`, at),
      );
    } else if (possible.length === 0) {
      this.report(
        wrongType(
          variable.name,
          this.typesOf(variable),
          signatures.map(({ target }) => target),
          variable.at,
        ),
      );
    } else {
      for (const formula of formulasOfValues(change.values))
        this.expect(formula, union(possible.map(({ value }) => value)));
    }
  }

  private comparison(comparison: Comparison): void {
    const { left, right } = comparison;
    const sort = typing.comparedSort(comparison);
    if (sort) return [left, right].forEach(({ formula }) => this.expect(formula, [sort]));
    const kindsOf = (operand: Operand): typing.SetKind[] =>
      typing.operandTypes(operand, this.typesOf).map(typing.setKindOf);
    for (const operand of [left, right]) {
      for (const formula of [operand.formula, ...operand.further])
        this.expect(formula, typing.operandTypes(operand, this.typesOf));
    }
    if (kindsOf(left).some((kind) => kindsOf(typing.rightOperand(comparison, kind)).includes(kind))) return;
    const [variable] = [right, left].flatMap(({ formula }) => typing.decidingVariable(formula) ?? []);
    this.report(
      mixedSets(
        usesIn([left.formula, right.formula]).map(({ name }) => name),
        variable?.at ?? comparison.at,
      ),
    );
  }

  /** Reports a formula that can be of none of the sorts, and any part of it that does not fit its position. */
  private expect(formula: Formula, sorts: readonly typing.Sort[]): void {
    if (formula.kind === 'withAnaphor') {
      const bases = sorts
        .map((sort) => (sort === 'terminalElement' ? 'terminal' : sort))
        .filter((sort) => sort === 'terminal' || sort === 'subtree');
      if (bases.length === 0) this.mismatch(formula, sorts);
      else this.expect(formula.base, bases);
      return this.expect(formula.added, ['anaphor']);
    }
    if (!sorts.some((sort) => typing.canBe(formula, sort, this.typesOf))) return this.mismatch(formula, sorts);
    if (formula.kind === 'name' && sorts.includes('nodeType') && formula.name.form !== 'prolog') {
      if (!isOneOf(levels, formula.name.text.toLowerCase())) this.mismatch(formula, sorts);
    } else if (formula.kind === 'withFeatures') {
      this.expect(formula.base, ['node']);
      this.expect(formula.added, ['features']);
    } else if (formula.kind === 'edited' || formula.kind === 'adjoin') {
      for (const part of formula.kind === 'edited' ? [formula.base] : [formula.mover, formula.host])
        this.expect(part, ['subtree']);
    } else if (formula.kind === 'head') {
      this.expect(formula.node, ['node']);
      this.expect(formula.terminal, ['terminal']);
    } else if (formula.kind === 'phrase') {
      this.expect(formula.node, ['node']);
      for (const child of [formula.left, formula.right]) this.expect(child, ['subtree']);
    }
  }

  private mismatch(formula: Formula, sorts: readonly typing.Sort[]): void {
    const types = union(sorts.map((sort) => (typing.isPart(sort) ? typing.wholeOf[sort] : sort)));
    if (formula.kind === 'variable')
      return this.report(wrongType(formula.name, this.typesOf(formula), types, formula.at));
    const [first = 'subtree'] = sorts;
    const forgotten = formula.kind === 'name' && this.declaredAnywhere.has(formula.name.text);
    const levelAsWord = formula.kind === 'node' && formula.name.text === 'terminal';
    const hint = forgotten
      ? `Did you mean &${formula.name.text}?`
      : levelAsWord
        ? `This reads as a node. For the word, write terminal '${formula.level}'.`
        : `For example: ${examples[first]}.`;
    this.report(inputError(`${withArticle(listed(sorts, 'or'))} value is needed here`, hint, formula.at));
  }
}
