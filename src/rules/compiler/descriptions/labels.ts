// The labels that a place must have for a pattern to match there, so that a search need visit no other place.
// A label is spelt(Word), label(Name, Level), feature(Feature) or level(Level): see place_below/3.
import type {
  FeatureSyntax,
  Formula,
  Name,
  NodePattern,
  Pattern,
  Suffix,
  TerminalPattern,
  VariableUse,
} from '../../language/syntax.js';
import { type Term, atom, list, term } from '../../../engine/term.js';
import { leafNamed } from '../../language/checking/typing.js';
import type { ClauseContext } from '../context.js';
import { featureTerm } from '../formulas.js';
import { namesInFeatures } from '../../language/traverse.js';

/** A place must have one of these. Without any, every place may match. */
export type Labels = readonly Term[] | undefined;

/** The formulas of a variable whose values cannot change before the description runs. */
export type FixedFormulas = (variable: VariableUse) => readonly Formula[] | undefined;

/** `_` stands for any name, even where capitalised words are not Prolog variables. */
export const isOpenName = ({ form, text }: Name): boolean => form === 'prolog' || (form === 'bare' && text === '_');
export const isLiteral = (feature: FeatureSyntax): boolean =>
  !namesInFeatures([feature]).some((name) => isOpenName(name) || name.form === 'regex');

export function labelsTerm(labels: Labels): Term {
  return labels ? list(labels) : atom('any');
}

function anyOf(alternatives: readonly Labels[] | undefined): Labels {
  return alternatives?.every((labels) => labels !== undefined) ? alternatives.flat() : undefined;
}

export class Labeller {
  constructor(
    private readonly fixed: FixedFormulas,
    private readonly context: ClauseContext,
  ) {}

  ofPattern(pattern: Pattern): Labels {
    switch (pattern.kind) {
      case 'empty':
      case 'trace':
        return [term('level', pattern.kind)];
      case 'head':
        // An explanation should get as far as the node before it blames the word.
        return (
          (this.context.compilation.explains ? undefined : this.ofTerminal(pattern.terminal)) ??
          this.ofNode(pattern.node) ?? [term('level', 'bar')]
        );
      case 'phrase':
        return this.ofNode(pattern.node) ?? [term('level', 'bari'), term('level', 'barii')];
      case 'labelled':
        return this.ofNode(pattern.node);
      case 'either':
        return anyOf(pattern.operands.map((operand) => this.ofPattern(operand)));
      case 'named':
        return new Labeller(() => undefined, this.context).ofPattern(this.context.patternNamed(pattern.name));
      case 'suffixed':
        return this.ofFeatures(pattern.suffix) ?? this.ofPattern(pattern.base);
      case 'variable':
        return this.ofFormula(pattern, 'subtree', []);
      default:
        return undefined;
    }
  }

  /** A feature that is asked for is mostly rarer than the label that it goes with. */
  private ofFeatures(suffix: Suffix): Labels {
    const tests = suffix.kind === 'hasFeatures' && !this.context.compilation.explains ? suffix.tests : [];
    const first = tests.find(({ feature, negated }) => !negated && isLiteral(feature));
    return first && [term('feature', featureTerm(first.feature, this.context))];
  }

  ofNode({ base, suffixes }: NodePattern): Labels {
    const [feature] = suffixes.flatMap((suffix) =>
      suffix.kind === 'features' && suffix.wanted.kind === 'features' ? suffix.wanted.features.filter(isLiteral) : [],
    );
    return this.ofFormula(base, 'node', []) ?? (feature && [term('feature', featureTerm(feature, this.context))]);
  }

  ofTerminal({ base }: TerminalPattern): Labels {
    return this.ofFormula(base, 'terminal', []);
  }

  private ofFormula(formula: Formula, type: 'node' | 'terminal' | 'subtree', open: readonly string[]): Labels {
    if ('name' in formula && formula.kind !== 'variable' && formula.name.form === 'prolog') return undefined;
    switch (formula.kind) {
      case 'variable': {
        const formulas = open.includes(formula.name) ? undefined : this.fixed(formula);
        return anyOf(formulas?.map((each) => this.ofFormula(each, type, [...open, formula.name])));
      }
      case 'name': {
        if (type === 'terminal') return formula.name.form === 'regex' ? undefined : [term('spelt', formula.name.text)];
        const leaf = leafNamed(formula.name);
        return leaf === 'empty' || leaf === 'trace' ? [term('level', leaf)] : undefined;
      }
      case 'node':
        return [term('label', formula.name.text, formula.level)];
      case 'head':
      case 'phrase':
        return this.ofFormula(formula.node, 'node', open);
      case 'features':
      case 'adjoin':
      case 'edited':
        return undefined;
      default:
        return this.ofFormula(formula.base, type, open);
    }
  }
}
