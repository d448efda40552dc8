// Patterns that no well-shaped tree can match, and values and transformations that can only be ill-shaped.
// Each part is reduced to the levels that it can have. Where that is unknown, it can have any.
import { type Diagnostic, warning } from '../../../text/errors.js';
import type { Span } from '../../../text/source.js';
import { type Mother, type Side, levelsUnder, shapeRule, terminalRule } from '../../../tree/shape.js';
import { type Level, levels } from '../../../tree/tree.js';
import type { Command, Definition, Formula, NodePattern, Pattern, Replacement } from '../syntax.js';
import { commandsOf, declarationsOf, formulasIn, formulasOf, formulasOfValues, patternsOf } from '../traverse.js';
import { type ParameterList, levelOfPart, mirrors } from '../../../tree/parameters.js';
import type { CheckedRuleSet } from '../checking/check.js';

/** `leaf` is `empty` or `t`, which fit anywhere. */
type Levels = readonly (Level | 'leaf')[];

const anything: Levels = [...levels, 'leaf'];
const sides: readonly Side[] = ['left', 'right'];

const nodeLevels = (all: Levels): Level[] => levels.filter((level) => all.includes(level));
/** A mother as the rule gives her: the levels that she may have, and her name if it is written out. */
interface Mothers {
  readonly levels: Levels;
  readonly name: string | undefined;
}

const nameIn = (node: Formula): string | undefined =>
  node.kind === 'node'
    ? node.name.form === 'prolog'
      ? undefined
      : node.name.text
    : 'base' in node
      ? nameIn(node.base)
      : undefined;

interface Fault {
  readonly rule: string;
  readonly at: Span;
}

/** A remembered place, and what the description says stands round it. */
interface Surroundings {
  readonly parent?: Mothers & { readonly side: Side };
  /** For a node: the head or phrase that it labels. */
  readonly labels?: Extract<Pattern, { kind: 'head' | 'phrase' }>;
}

function withoutSuffixes(pattern: Pattern): Pattern {
  return pattern.kind === 'suffixed' ? withoutSuffixes(pattern.base) : pattern;
}

function rememberedNames(pattern: Pattern): string[] {
  if (pattern.kind !== 'suffixed') return [];
  return [...rememberedNames(pattern.base), ...(pattern.suffix.kind === 'sdVar' ? [pattern.suffix.variable.name] : [])];
}

const rememberedBy = ({ suffixes }: NodePattern): string[] =>
  suffixes.flatMap((suffix) => (suffix.kind === 'sdVar' ? [suffix.variable.name] : []));

class ShapeChecker {
  private readonly patterns: readonly Pattern[];
  private readonly commands: readonly Command[];

  constructor(
    private readonly definition: Definition,
    private readonly shareable: ReadonlySet<string>,
    private readonly parameters: ParameterList,
  ) {
    this.patterns = patternsOf(definition);
    this.commands = commandsOf(definition);
  }

  warnings(): Diagnostic[] {
    const impossible = this.patterns.flatMap((pattern) => this.patternFault(pattern) ?? []);
    const hint = 'Change a level, or add the level that is missing.';
    return [
      ...impossible.map(({ rule, at }) => warning(`no well-shaped tree can match this: ${rule}`, hint, at)),
      ...this.commands.flatMap((command) => {
        const values = formulasOf(command)
          .flatMap(formulasIn)
          .flatMap((formula) => this.formulaFault(formula) ?? []);
        if (command.kind !== 'transformations')
          return values.map(({ rule, at }) => warning(`this value is ill-shaped, so it is dropped: ${rule}`, hint, at));
        const results = [
          ...values,
          ...command.replacements.flatMap((replacement) => this.resultFault(replacement, command.replacements) ?? []),
        ];
        return results.map(({ rule, at }) =>
          warning(`this transformation can only give ill-shaped trees: ${rule}`, hint, at),
        );
      }),
    ];
  }

  private mothers({ levels: all, name }: Mothers): Mother[] {
    const { parameters } = this;
    return nodeLevels(all).flatMap((level) => {
      const mayBeFinal = parameters.some(({ part, isFinal }) => isFinal && levelOfPart[part] === level);
      const orders = name !== undefined ? [mirrors(parameters, name, level)] : mayBeFinal ? [false, true] : [false];
      return orders.map((mirrored) => ({ level, mirrored }));
    });
  }

  /** The rules of shape that such a child breaks, if it can only break them. */
  private misfit(parents: Mothers, side: Side, children: Levels): string | undefined {
    const mothers = this.mothers(parents);
    const fits = (mother: Mother): boolean =>
      mother.level !== 'bar' && children.some((child) => child === 'leaf' || levelsUnder(mother, side).includes(child));
    return mothers.some(fits) ? undefined : mothers.map((mother) => shapeRule(mother, side)).join('; ');
  }

  private ofVariable(name: string, open: readonly string[]): Levels {
    const changesLevel = (command: Command): boolean =>
      command.kind === 'change' &&
      command.variable.name === name &&
      (command.operator === 'addValues' ||
        (command.operator === 'set' && command.keyword !== 'features' && command.keyword !== 'nodeName'));
    if (open.includes(name) || this.shareable.has(name) || this.commands.some(changesLevel)) return anything;
    const inner = [...open, name];
    const declared = declarationsOf(this.definition).filter(({ variable }) => variable.name === name);
    const found = [
      ...declared.flatMap(({ values }) =>
        values.kind === 'formulas'
          ? formulasOfValues(values).map((formula) => this.ofFormula(formula, inner))
          : [anything],
      ),
      ...this.patterns.flatMap((pattern) => {
        if (pattern.kind === 'suffixed' && pattern.suffix.kind === 'sdVar' && pattern.suffix.variable.name === name)
          return [this.ofPattern(pattern, inner)];
        return 'node' in pattern && rememberedBy(pattern.node).includes(name) ? [this.ofPattern(pattern, inner)] : [];
      }),
    ];
    return found.length > 0 ? found.flat() : anything;
  }

  private ofFormula(formula: Formula, open: readonly string[] = []): Levels {
    if (formula.kind === 'variable') return this.ofVariable(formula.name, open);
    if (formula.kind === 'node') return [formula.level];
    if (formula.kind === 'head') return ['bar'];
    if (formula.kind === 'phrase') return this.phraseLevels(this.ofFormula(formula.node, open));
    return 'base' in formula ? this.ofFormula(formula.base, open) : anything;
  }

  /** A phrase that is wrong in itself is reported once, and not again by what holds it. */
  private phraseLevels(ofNode: Levels): Levels {
    const possible = nodeLevels(ofNode).filter((level) => level !== 'bar');
    return possible.length > 0 ? possible : anything;
  }

  private ofPattern(pattern: Pattern, open: readonly string[] = []): Levels {
    const core = withoutSuffixes(pattern);
    if (core.kind === 'head') return ['bar'];
    if (core.kind === 'labelled') return this.ofFormula(core.node.base, open);
    if (core.kind === 'phrase') return this.phraseLevels(this.ofFormula(core.node.base, open));
    return core.kind === 'variable' ? this.ofVariable(core.name, open) : anything;
  }

  private treeFault(
    node: Formula,
    children: readonly { readonly levels: Levels; readonly at: Span }[],
  ): Fault | undefined {
    const own = this.ofFormula(node);
    if (children.length === 0) return own.includes('bar') ? undefined : { rule: terminalRule, at: node.at };
    if (own.every((level) => level === 'bar')) return { rule: shapeRule({ level: 'bar' }, 'left'), at: node.at };
    const [fault] = sides.flatMap((side, index) => {
      const child = children[index];
      const rule = child && this.misfit({ levels: own, name: nameIn(node) }, side, child.levels);
      return child && rule !== undefined ? [{ rule, at: child.at }] : [];
    });
    return fault;
  }

  private formulaFault(formula: Formula): Fault | undefined {
    if (formula.kind !== 'head' && formula.kind !== 'phrase') return undefined;
    const children = formula.kind === 'head' ? [] : [formula.left, formula.right];
    return this.treeFault(
      formula.node,
      children.map((child) => ({ levels: this.ofFormula(child), at: child.at })),
    );
  }

  private patternFault(pattern: Pattern): Fault | undefined {
    if (pattern.kind === 'head' || pattern.kind === 'phrase') {
      const children = pattern.kind === 'head' ? [] : [pattern.left, pattern.right];
      return this.treeFault(
        pattern.node.base,
        children.map((child) => ({ levels: this.ofPattern(child), at: child.at })),
      );
    }
    if (pattern.kind !== 'suffixed') return undefined;
    const { base, suffix } = pattern;
    if (suffix.kind === 'anaphor' && withoutSuffixes(base).kind === 'empty')
      return { rule: 'empty has no anaphors', at: base.at };
    const ancestor =
      suffix.kind === 'nodeSubtree' ? suffix.node.base : suffix.kind === 'subtree' ? suffix.ancestor : undefined;
    const ofAncestor =
      suffix.kind === 'nodeSubtree'
        ? this.ofFormula(suffix.node.base)
        : suffix.kind === 'subtree'
          ? this.ofPattern(suffix.ancestor)
          : anything;
    return ancestor && ofAncestor.every((level) => level === 'bar')
      ? { rule: 'a head is the ancestor of nothing', at: ancestor.at }
      : undefined;
  }

  /** One entry for each part of the description that remembers this name. */
  private surroundingsOf(name: string): Surroundings[] {
    const parentOf = (wanted: (child: Pattern) => boolean): Surroundings['parent'] => {
      const [parent] = this.patterns.flatMap((pattern) =>
        pattern.kind === 'phrase'
          ? sides
              .filter((side) => wanted(pattern[side]))
              .map((side) => ({ levels: this.ofPattern(pattern), name: nameIn(pattern.node.base), side }))
          : [],
      );
      return parent;
    };
    return this.patterns.flatMap((pattern): Surroundings[] => {
      if (pattern.kind === 'suffixed' && pattern.suffix.kind === 'sdVar' && pattern.suffix.variable.name === name) {
        return [
          {
            parent: parentOf(
              (child) => rememberedNames(child).includes(name) && withoutSuffixes(child) === withoutSuffixes(pattern),
            ),
          },
        ];
      }
      const isLabel =
        (pattern.kind === 'head' || pattern.kind === 'phrase') && rememberedBy(pattern.node).includes(name);
      return isLabel ? [{ parent: parentOf((child) => withoutSuffixes(child) === pattern), labels: pattern }] : [];
    });
  }

  private resultFault({ variable, formulas }: Replacement, all: readonly Replacement[]): Fault | undefined {
    const [place, another] = this.surroundingsOf(variable.name);
    const others = all
      .filter((other) => other.variable !== variable)
      .flatMap((other) => this.surroundingsOf(other.variable.name));
    // A change to a node, or to a child of a changed node, may make room for this one.
    if (!place || another || others.some(({ labels }) => labels ?? place.labels)) return undefined;
    const given = formulas.flatMap((formula) => this.ofFormula(formula));
    const at = formulas[0]?.at ?? variable.at;
    const { parent, labels } = place;
    const rule = parent && this.misfit(parent, parent.side, given);
    if (rule !== undefined) return { rule, at };
    const [only] = formulas;
    if (!labels || !only || formulas.length > 1) return undefined;
    const children = labels.kind === 'head' ? [] : [labels.left, labels.right];
    return this.treeFault(
      only,
      children.map((child) => ({ levels: this.ofPattern(child), at })),
    );
  }
}

export function shapeWarnings(definition: Definition, { shareable, parameters }: CheckedRuleSet): Diagnostic[] {
  return new ShapeChecker(definition, shareable, parameters).warnings();
}
