// A structural description, to the body of a clause over places.
import { isOneOf, searchOperators } from '../../language/keywords.js';
import type { ElementSuffix, NodePattern, Pattern, Rule, Suffix, TerminalPattern } from '../../language/syntax.js';
import { type Term, anonymous, ifThenElse, list, term } from '../../../engine/term.js';
import { isAncestorSuffix, namesOfPattern, occurrencesIn, patternsIn } from '../../language/traverse.js';
import type { ClauseContext } from '../context.js';
import { DescriptionVariables } from './description-variables.js';
import { featureTest, labelTests, noAnaphorTest, wordTests } from './element-tests.js';
import { nameTerm } from '../formulas.js';
import { type Labels, Labeller, labelsTerm } from './labels.js';
import { type Origin, type Search, isChoice, located, test } from './search.js';

type Choice = Extract<Search, { kind: 'choose' }>;

export interface Description {
  readonly searches: readonly Search[];
  /** The place where a match starts. */
  readonly start: Term;
  readonly variables: DescriptionVariables;
}

/** These do their own searching, so they are tried at one place only. */
function searchesItself({ kind }: Pattern): boolean {
  return isOneOf(['and', 'or', 'not', ...searchOperators], kind);
}

function withoutSdVars(pattern: Pattern): Pattern {
  return pattern.kind === 'suffixed' && pattern.suffix.kind === 'sdVar' ? withoutSdVars(pattern.base) : pattern;
}

class DescriptionCompiler {
  readonly labeller: Labeller;
  /** Inside the pattern after `:subtree`, the place that `position` must be at or above. */
  private anchor: Term = anonymous;

  constructor(
    readonly variables: DescriptionVariables,
    private readonly context: ClauseContext,
  ) {
    this.labeller = new Labeller(this.variables.fixedFormulas, context);
  }

  whole(pattern: Pattern, root: Term): Description {
    const { variables, context } = this;
    const core = withoutSdVars(pattern);
    const undeclared = core.kind === 'variable' && !variables.isDeclared(core);
    const perhapsShared = undeclared && context.ruleSet.shareable.has(core.name);
    if (searchesItself(pattern) || core.kind === 'anyTree' || (undeclared && !perhapsShared)) {
      return { searches: this.at(pattern, root), start: root, variables };
    }
    const search = this.below(pattern, root, 'Start');
    // A lone variable constrains something only if it turns out to be a grammar variable.
    const goal = perhapsShared
      ? ifThenElse(term('is_shared', core.name), search.goal, term('=', search.place, root))
      : search.goal;
    return { searches: [{ ...search, goal }], start: search.place, variables };
  }

  private choose(
    generator: 'place_below' | 'place_above',
    origin: Origin,
    stem: string,
    labels: Labels,
    body: (place: Term) => Search[],
  ): Choice {
    const place = this.context.fresh(stem);
    const { plans, explains } = this.context.compilation;
    const goal = term(generator, origin.place, labelsTerm(plans || explains ? labels : undefined), place);
    return { kind: 'choose', goal, place, body: body(place), origin };
  }

  private below(pattern: Pattern, top: Term, stem = 'Place'): Choice {
    return this.choose('place_below', { at: pattern.at, place: top }, stem, this.labeller.ofPattern(pattern), (place) =>
      this.at(pattern, place),
    );
  }

  private found(pattern: Pattern, top: Term): Search[] {
    return searchesItself(pattern) ? this.at(pattern, top) : [this.below(pattern, top)];
  }

  at(pattern: Pattern, place: Term): Search[] {
    return located(this.searchesAt(pattern, place), pattern.at, place);
  }

  private searchesAt(pattern: Pattern, place: Term): Search[] {
    const { variables, context } = this;
    switch (pattern.kind) {
      case 'anyTree':
        return [];
      case 'empty':
      case 'trace':
        return [test(term('place_level', place, pattern.kind))];
      case 'position':
        return [test(term('at_or_above', place, this.anchor))];
      case 'variable':
        return variables.use(pattern, 'subtree', place);
      case 'head': {
        const { base } = pattern.node;
        const isHead = base.kind === 'node' && base.level === 'bar' ? [] : [test(term('place_level', place, 'bar'))];
        return [...isHead, ...this.node(pattern.node, place), ...this.terminal(pattern.terminal, place)];
      }
      case 'phrase': {
        const { base } = pattern.node;
        const [left, right] = [context.fresh('Left'), context.fresh('Right')];
        const implied = base.kind === 'node' && base.level !== 'bar';
        const children: Search = { kind: 'test', goal: term('place_children', place, left, right), implied };
        const node = this.node(pattern.node, place);
        return [
          ...(implied ? [...node, children] : [children, ...node]),
          ...this.at(pattern.left, left),
          ...this.at(pattern.right, right),
        ];
      }
      case 'labelled':
        return this.node(pattern.node, place);
      case 'named': {
        // The variables of a named pattern are its own, so it is one match however many ways it has.
        const inner = new DescriptionCompiler(new DescriptionVariables([], context), context).at(
          context.patternNamed(pattern.name),
          place,
        );
        return inner.some(isChoice) ? [{ kind: 'first', body: inner }] : inner;
      }
      case 'either': {
        const declares =
          occurrencesIn(pattern).length > 0 ||
          patternsIn(pattern)
            .flatMap(namesOfPattern)
            .some(({ form }) => form === 'prolog');
        const either: Search = {
          kind: 'or',
          branches: variables.branching(pattern.operands.map((operand) => () => this.at(operand, place))),
        };
        return [declares ? either : { kind: 'first', body: [either] }];
      }
      case 'aTree':
        return [this.below(pattern.operand, place)];
      case 'aFirstTree':
        return [{ kind: 'first', body: [this.below(pattern.operand, place)] }];
      case 'leftMost': {
        const edge = context.fresh('Edge');
        return [
          { kind: 'choose', goal: term('left_edge', place, edge), place: edge, body: this.at(pattern.operand, edge) },
        ];
      }
      case 'and':
        return pattern.operands.flatMap((operand) => this.found(operand, place));
      case 'or':
        return [
          {
            kind: 'or',
            branches: variables.branching(pattern.operands.map((operand) => () => this.found(operand, place))),
          },
        ];
      case 'not':
        return [{ kind: 'not', body: variables.discarding(() => this.found(pattern.operand, place)) }];
      case 'suffixed':
        return [...this.at(pattern.base, place), ...this.suffix(pattern.suffix, place)];
    }
  }

  private node({ base, suffixes }: NodePattern, place: Term): Search[] {
    const own =
      base.kind === 'variable'
        ? this.variables.use(base, 'node', place)
        : labelTests(base.name, base.level, place, this.context);
    return [
      ...located(own, base.at, place),
      ...suffixes.flatMap((suffix) => this.elementSuffix(suffix, 'node', place)),
    ];
  }

  private terminal({ base, suffixes }: TerminalPattern, place: Term): Search[] {
    const own =
      base.kind === 'variable'
        ? this.variables.use(base, 'terminal', place)
        : wordTests(base.name, place, this.context);
    return [
      ...located(own, base.at, place),
      ...suffixes.flatMap((suffix) => this.elementSuffix(suffix, 'terminal', place)),
    ];
  }

  private elementSuffix(suffix: ElementSuffix, element: 'node' | 'terminal' | 'subtree', place: Term): Search[] {
    if (suffix.kind === 'sdVar') return this.variables.remember(suffix.variable, element, place);
    if (suffix.kind === 'noAnaphor') return located([noAnaphorTest(element, place)], suffix.at, place);
    const { wanted } = suffix;
    if (wanted.kind === 'features') {
      return wanted.features.flatMap((feature) =>
        located(
          [featureTest({ feature, negated: false }, false, place, this.context)],
          'text' in feature.name ? feature.name.at : wanted.at,
          place,
        ),
      );
    }
    const part = element === 'node' ? 'features' : element === 'terminal' ? 'word_anaphors' : 'tree_anaphors';
    const searches =
      wanted.kind === 'variable'
        ? this.variables.use(wanted, part, place)
        : [
            test(
              this.context.withPrelude(() =>
                term('values_match', part, list([nameTerm(wanted.name, this.context)]), place),
              ),
            ),
          ];
    return located(searches, wanted.at, place);
  }

  private suffix(suffix: Suffix, place: Term): Search[] {
    if (suffix.kind === 'hasFeatures') {
      return suffix.tests.flatMap((each) =>
        located(
          [featureTest(each, true, place, this.context)],
          'text' in each.feature.name ? each.feature.name.at : suffix.at,
          place,
        ),
      );
    }
    if (!isAncestorSuffix(suffix)) return this.elementSuffix(suffix, 'subtree', place);
    const origin = { at: suffix.kind === 'nodeSubtree' ? suffix.node.base.at : suffix.ancestor.at, place };
    const ancestors = (): Search[] => {
      if (suffix.kind === 'nodeSubtree') {
        return [
          this.choose('place_above', origin, 'Ancestor', this.labeller.ofNode(suffix.node), (above) =>
            this.node(suffix.node, above),
          ),
        ];
      }
      const outer = this.anchor;
      this.anchor = place;
      const search = this.choose('place_above', origin, 'Ancestor', this.labeller.ofPattern(suffix.ancestor), (above) =>
        this.at(suffix.ancestor, above),
      );
      this.anchor = outer;
      return [search];
    };
    return suffix.negated ? [{ kind: 'not', body: this.variables.discarding(ancestors), origin }] : ancestors();
  }
}

export function compileDescription(rule: Rule, root: Term, context: ClauseContext): Description {
  return new DescriptionCompiler(new DescriptionVariables(rule.declarations, context), context).whole(
    rule.description,
    root,
  );
}

/** A pattern among the commands, matched at one place. */
export function compileSearch(
  pattern: Pattern,
  place: Term,
  context: ClauseContext,
): Omit<Description, 'start'> & { readonly labels: Term } {
  const compiler = new DescriptionCompiler(new DescriptionVariables([], context, true), context);
  return {
    labels: labelsTerm(compiler.labeller.ofPattern(pattern)),
    searches: compiler.at(pattern, place),
    variables: compiler.variables,
  };
}
