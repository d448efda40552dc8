// The variables of a description. One that every way declares costs nothing while matching: it is only the
// Prolog variable of a place. One that only some ways declare, or that may be a grammar variable, gets a slot.
import type { Declaration, Formula, ValueType, VariableUse } from '../../language/syntax.js';
import { type Term, atom, conjunction, list, term } from '../../../engine/term.js';
import { formulasOfValues, usesIn } from '../../language/traverse.js';
import { START } from '../../language/parsing/parse-theory.js';
import { readsFromElsewhere } from '../changes.js';
import type { ClauseContext } from '../context.js';
import { alternativesTerm, formulaTerm, literalItems } from '../formulas.js';
import { type Search, test } from './search.js';

/** What is matched at a place. See prolog/sd_field.pl. */
export type Element = 'subtree' | 'node' | 'features' | 'terminal' | 'tree_anaphors' | 'word_anaphors';

export interface Found {
  readonly element: Element;
  readonly place: Term;
  readonly remembered: boolean;
  /** Whether a command may have given the variable other values since. */
  readonly changed?: boolean;
}

type Binding = Found | { readonly slot: Term };

function typeOf(element: Element): ValueType {
  return element === 'tree_anaphors' || element === 'word_anaphors' ? 'anaphor' : element;
}

/** An entry for `locals/1`. */
export function entryOf(name: string, binding: Binding): Term {
  if ('slot' in binding) return binding.slot;
  const { element, place, remembered } = binding;
  return term(
    'variable',
    name,
    typeOf(element),
    term('at', element, place),
    remembered ? term('place', place) : atom('none'),
  );
}

export class DescriptionVariables {
  private bindings = new Map<string, Binding>();
  private readonly declared: ReadonlyMap<string, Declaration>;

  constructor(
    declarations: readonly Declaration[],
    private readonly context: ClauseContext,
    /** Among the commands, a variable may have been declared, and changed, by any command before. */
    private readonly amongCommands = false,
  ) {
    this.declared = new Map(declarations.map((declaration) => [declaration.variable.name, declaration]));
  }

  get names(): string[] {
    return [...this.bindings.keys()];
  }

  /** The places that the variables remember. */
  rememberedPlaces(wanted: (name: string) => boolean): Term[] {
    return [...this.bindings].flatMap(([name, binding]) =>
      'place' in binding && binding.remembered && wanted(name) ? [binding.place] : [],
    );
  }

  /** The variables that every match declares, with one type. */
  get found(): Map<string, Found> {
    return new Map([...this.bindings].flatMap(([name, binding]) => ('place' in binding ? [[name, binding]] : [])));
  }

  /** What users call the Prolog variables of places. A remembered name is the better one. */
  get placeNames(): Map<string, string> {
    const named = [...this.found].filter(([name]) => name !== START);
    return new Map(
      named
        .sort(([, one], [, other]) => Number(one.remembered) - Number(other.remembered))
        .flatMap(([name, { place }]) => (place.type === 'variable' ? [[place.name, `&${name}`]] : [])),
    );
  }

  readonly fixedFormulas = ({ name }: VariableUse): readonly Formula[] | undefined => {
    const declaration = this.declared.get(name);
    return declaration?.values.kind === 'formulas' && !readsFromElsewhere(declaration, this.context)
      ? declaration.values.formulas
      : undefined;
  };

  isDeclared({ name }: VariableUse): boolean {
    return this.declared.has(name);
  }

  /** Matches `&name`. */
  use(variable: VariableUse, element: Element, place: Term): Search[] {
    const { name, at } = variable;
    if (this.declared.has(name)) return [this.useDeclared(variable, element, place)];
    const binding = this.bindings.get(name);
    if (binding && 'place' in binding)
      return [test(term('formula_matches', element, term('at', binding.element, binding.place), place))];
    if (!binding && this.amongCommands && this.context.ruleSet.isKnown(variable)) {
      return [test(term('formula_matches', element, this.context.reference(variable, typeOf(element)), place))];
    }
    const found = { element, place, remembered: false };
    if (!binding && !this.context.ruleSet.shareable.has(name)) {
      this.bindings.set(name, found);
      return typeOf(element) === 'anaphor' ? [test(term('can_declare', element, place))] : [];
    }
    const slot = binding?.slot ?? this.context.fresh(name);
    this.bindings.set(name, { slot });
    return [
      { kind: 'test', goal: term('match_or_declare', slot, entryOf(name, found), this.context.site(at)), pinned: true },
    ];
  }

  /** Matches `:sdVar name`. */
  remember({ name, at }: VariableUse, element: Element, place: Term): Search[] {
    const found = { element, place, remembered: true };
    const binding = this.bindings.get(name);
    if (binding && 'slot' in binding) {
      return [
        {
          kind: 'test',
          goal: term('fill_slot', binding.slot, entryOf(name, found), this.context.site(at)),
          pinned: true,
        },
      ];
    }
    this.bindings.set(name, found);
    return [];
  }

  /** Compiles something that declares nothing for what follows it. */
  discarding(compile: () => Search[]): Search[] {
    const before = new Map(this.bindings);
    const searches = compile();
    this.bindings = before;
    return searches;
  }

  /** Compiles the operands of `or`. Each ends by handing what it declared to variables that they all share. */
  branching(compilers: readonly (() => Search[])[]): Search[][] {
    const before = this.bindings;
    const branches = compilers.map((compile) => {
      this.bindings = new Map(before);
      return { searches: compile(), bindings: this.bindings };
    });
    this.bindings = new Map(before);
    for (const name of new Set(branches.flatMap(({ bindings }) => [...bindings.keys()]))) {
      if (before.has(name)) continue;
      const shared = this.context.fresh(name);
      const each = branches.map(({ bindings }) => bindings.get(name));
      const model = each.find((binding) => binding !== undefined && 'place' in binding);
      const alike = each.every(
        (other) =>
          other && 'place' in other && other.element === model?.element && other.remembered === model.remembered,
      );
      for (const { searches, bindings } of branches) {
        const binding = bindings.get(name);
        if (binding)
          searches.push(test(term('=', shared, alike && 'place' in binding ? binding.place : entryOf(name, binding))));
      }
      this.bindings.set(name, alike && model ? { ...model, place: shared } : { slot: shared });
    }
    return branches.map(({ searches }) => searches);
  }

  /** The Prolog variables that hold what the variables found. */
  holders(wanted: (name: string) => boolean): Term[] {
    return [...this.bindings].flatMap(([name, binding]) =>
      wanted(name) ? ['slot' in binding ? binding.slot : binding.place] : [],
    );
  }

  /** The list of entries for `locals/1`, and the goal that must run to complete it. */
  entries(wanted: (name: string) => boolean): { readonly entries: Term; readonly goal: Term } {
    const bindings = [...this.bindings].filter(([name]) => wanted(name));
    const entries = list(bindings.map(([name, binding]) => entryOf(name, binding)));
    if (!bindings.some(([, binding]) => 'slot' in binding)) return { entries, goal: atom('true') };
    const filled = this.context.fresh('Variables');
    return { entries: filled, goal: term('filled_slots', entries, filled) };
  }

  /** Every variable that the formulas of a declared one lead to, and whether they lead back to one on the way. */
  private reach(
    name: string,
    open: readonly string[] = [],
    reached = new Set<string>(),
  ): { reached: Set<string>; cyclic: boolean } {
    const declaration = this.declared.get(name);
    let cyclic = open.includes(name);
    if (declaration && !reached.has(name)) {
      reached.add(name);
      for (const use of usesIn(formulasOfValues(declaration.values)))
        cyclic = this.reach(use.name, [...open, name], reached).cyclic || cyclic;
    }
    return { reached: reached.add(name), cyclic };
  }

  private useDeclared(variable: VariableUse, element: Element, place: Term): Search {
    const { context } = this;
    const formulas = this.fixedFormulas(variable);
    if (formulas && usesIn(formulas).length === 0) {
      const literals = literalItems(
        alternativesTerm(formulas.map((formula) => formulaTerm(formula, typeOf(element), context))),
      );
      if (literals && element === 'terminal')
        return test(term('spelling_matches', term('values', list(literals)), place));
      if (literals) return test(term('values_match', element, list(literals), place));
    }
    const reference = context.reference(variable, typeOf(element));
    const { reached, cyclic } = this.reach(variable.name);
    const pinned = cyclic || [...reached].some((name) => !this.declared.has(name));
    const goal =
      element === 'terminal' && !pinned
        ? term('spelling_matches', reference, place)
        : term('formula_matches', element, reference, place);
    if (!this.names.some((name) => reached.has(name))) return { kind: 'test', goal, pinned };
    // Its formulas name variables of this description, which are not among the locals until the match is complete.
    const matched = this.entries((name) => reached.has(name));
    const withMatched = conjunction([matched.goal, term('add_matched', matched.entries), goal]);
    return { kind: 'test', goal: term('\\+', term('\\+', withMatched)), pinned: true };
  }
}
