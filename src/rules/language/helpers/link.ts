// All predicates share one space. Only where a module's predicate clashes with another does it get a name of its own.
import {
  type Callable,
  type Term,
  argumentsOf,
  atom,
  disjunction,
  indicatorOf,
  isCallable,
  operandsOf,
  splitIndicator,
  term,
} from '../../../engine/term.js';
import { coreGoals, safeGoals } from '../safe-goals.js';
import { USER, indicatedHead, nameOf, unqualified } from './forms.js';
import type { Helpers, PrivatePredicate } from './helpers.js';
import type { Declared, Program } from './program.js';

/** By module and `name/arity`: the name that the module's goals get. */
type Names = Map<string, Map<string, string>>;

const indicatorWith = (callable: Callable, added: number): string =>
  `${callable.name}/${argumentsOf(callable).length + added}`;

function definersOf({ clauses, dynamic, exports }: Program): Map<string, Set<string>> {
  const definers = new Map<string, Set<string>>();
  for (const { module, head } of [...clauses, ...dynamic]) {
    const indicator = indicatorOf(head);
    definers.set(indicator, (definers.get(indicator) ?? new Set<string>()).add(exports.has(module) ? module : USER));
  }
  return definers;
}

function privateNames(program: Program, definers: ReadonlyMap<string, ReadonlySet<string>>): Names {
  const names: Names = new Map();
  const give = (module: string, indicator: string, name: string): void =>
    void names.set(module, (names.get(module) ?? new Map<string, string>()).set(indicator, name));
  for (const [indicator, definedIn] of definers) {
    if (definedIn.size < 2 || program.multifile.has(indicator)) continue;
    const modules = [...definedIn];
    const exporters = modules.filter((module) => program.exports.get(module)?.includes(indicator));
    // Modules that only lie side by side, as the parts of a lexicon may, add to what they all export.
    const sharing = modules.filter(
      (module) =>
        module === USER || (exporters.includes(module) && !program.imports.some(({ from }) => from === module)),
    );
    const importedByUser = exporters.filter((module) =>
      program.imports.some(
        ({ from, into, indicators }) => from === module && into === USER && indicators.includes(indicator),
      ),
    );
    const keeping = sharing.length > 0 ? sharing : [...importedByUser, ...exporters, ...modules].slice(0, 1);
    for (const module of modules)
      if (!keeping.includes(module)) give(module, indicator, `${module}:${splitIndicator(indicator)[0]}`);
  }
  for (const { into, from, indicators } of program.imports)
    for (const indicator of indicators) {
      const name = names.get(from)?.get(indicator);
      if (name && into !== USER && !definers.get(indicator)?.has(into)) give(into, indicator, name);
    }
  return names;
}

const GROUP = 100;

/** A lexicon may be one choice among thousands of words. In groups it is shallow enough for every engine. */
function grouped(branches: readonly Term[]): Term {
  const starts = Array.from({ length: Math.ceil(branches.length / GROUP) }, (_, index) => index * GROUP);
  return disjunction(starts.map((start) => disjunction(branches.slice(start, start + GROUP))));
}

const takesIndicator = /^(abolish|dynamic|current_predicate|listing)\/1$/;

class Linker {
  private readonly definers: ReadonlyMap<string, ReadonlySet<string>>;
  private readonly names: Names;
  /** The declarations of meta-predicates, by linked `name/arity`. */
  private readonly meta: ReadonlyMap<string, Callable>;

  constructor(program: Program) {
    this.definers = definersOf(program);
    this.names = privateNames(program, this.definers);
    this.meta = new Map(program.metaPredicates.map((each) => [indicatorOf(this.head(each)), each.head]));
  }

  get privates(): PrivatePredicate[] {
    return [...this.names].flatMap(([module, names]) =>
      [...names].map(([indicator, linked]) => {
        const [name, arity] = splitIndicator(indicator);
        return { module, name, arity, linked };
      }),
    );
  }

  head({ module, head }: Declared, added = 0): Callable {
    const name = this.names.get(module)?.get(indicatorWith(head, added));
    return name === undefined ? head : { ...head, name };
  }

  /** What is not known before the run keeps its module, where that can make a difference. */
  private qualified(written: Term, outer: string): Term {
    const { module, plain } = unqualified(written, outer);
    return this.names.has(module) ? { ...term(':', atom(module), plain), at: plain.at } : plain;
  }

  /** A body may be long, so its last operands are reached by a loop. */
  body(written: Term, module: string): Term {
    const chain: [Callable, Term][] = [];
    let rest = written;
    while (isCallable(rest)) {
      const isBar = operandsOf(rest, '|') && !this.definers.has('|/2');
      const [left, right] = operandsOf(rest, isBar ? '|' : rest.name === ';' ? ';' : ',') ?? [];
      if (!left || !right) break;
      chain.push([isBar ? { ...rest, name: ';' } : rest, this.body(left, module)]);
      rest = right;
    }
    const isPlainChoice = ([{ name }, left]: [Callable, Term]): boolean =>
      name === ';' && !(isCallable(left) && /^\*?->$/.test(left.name));
    if (chain.length > GROUP && chain.every(isPlainChoice))
      return grouped([...chain.map(([, left]) => left), this.closure(rest, 0, module)]);
    return chain.reduceRight(
      (right, [{ name, at }, left]) => ({ ...term(name, left, right), at }),
      this.closure(rest, 0, module),
    );
  }

  private closure(written: Term, added: number, outer: string): Term {
    const { module, plain } = unqualified(written, outer);
    if (plain.type === 'variable') return this.qualified(plain, module);
    if (!isCallable(plain)) return plain;
    if (plain !== written && added === 0) return this.body(plain, module);
    const goal = this.head({ module, head: plain }, added);
    if (goal.type === 'atom') return goal;
    const indicator = indicatorWith(plain, added);
    if (this.definers.has(indicator)) {
      const declared = this.meta.get(indicatorWith(goal, added));
      const isMeta = (mode?: Term): boolean => mode?.type === 'number' || /^(:|\^|\/\/)$/.test(nameOf(mode) ?? '');
      if (!declared || !this.names.has(module)) return goal;
      const modes = argumentsOf(declared);
      return {
        ...goal,
        args: goal.args.map((arg, index) => (isMeta(modes[index]) ? this.qualified(arg, module) : arg)),
      };
    }
    const letters = takesIndicator.test(indicator) ? 'i' : (safeGoals.get(indicator) ?? '');
    return { ...goal, args: goal.args.map((arg, index) => this.argument(arg, letters.charAt(index), module)) };
  }

  private argument(written: Term, letter: string, module: string): Term {
    if (letter === 'g' || letter === '0') return this.body(written, module);
    if (/\d/.test(letter)) return this.closure(written, Number(letter), module);
    if (letter === 'c') return this.clause(written, module);
    if (letter === 'i') return this.indicator(written, module);
    if (letter === '/') return this.qualified(written, module);
    if (letter !== '^') return written;
    const [bound, goal] = operandsOf(written, '^') ?? [];
    return bound && goal ? term('^', bound, this.argument(goal, '^', module)) : this.body(written, module);
  }

  /** The body of a clause that is asserted or looked for stays as written, unless its module makes a difference. */
  private clause(written: Term, outer: string): Term {
    const { module, plain } = unqualified(written, outer);
    if (!isCallable(plain)) return this.qualified(plain, module);
    const [head, body] = operandsOf(plain, ':-') ?? [];
    if (!head || !body) return this.head({ module, head: plain });
    const linkedBody = this.names.has(module) && body.type !== 'variable' ? this.body(body, module) : body;
    return { ...term(':-', this.clause(head, module), linkedBody), at: plain.at };
  }

  private indicator(written: Term, outer: string): Term {
    const { module, plain } = unqualified(written, outer);
    const head = indicatedHead(plain);
    const renamed = head && this.head({ module, head });
    return renamed && renamed !== head ? term('/', renamed.name, argumentsOf(renamed).length) : plain;
  }
}

export function linked(program: Program): Helpers {
  const linker = new Linker(program);
  const clauses = program.clauses.map((each) => ({
    head: linker.head(each),
    body: linker.body(each.body, each.caller),
  }));
  const indicatorsOf = (declared: readonly Declared[]): string[] =>
    declared.map((each) => indicatorOf(linker.head(each)));
  const defined = new Set(clauses.map(({ head }) => indicatorOf(head)));
  const empty = indicatorsOf([...program.announced, ...program.tabled]).filter(
    (indicator) => !defined.has(indicator) && !safeGoals.has(indicator),
  );
  const tabled = new Map(program.tabled.map((each) => linker.head(each)).map((head) => [indicatorOf(head), head]));
  return {
    clauses,
    nonterminals: program.nonterminals.map((each) => linker.head(each, 2)),
    dynamic: new Set([...indicatorsOf(program.dynamic), ...empty].filter((indicator) => !coreGoals.has(indicator))),
    tabled: [...tabled].flatMap(([indicator, head]) => (defined.has(indicator) ? [head] : [])),
    goals: program.goals.map(({ module, goal }) => linker.body(goal, module)),
    operators: program.operators,
    privates: linker.privates,
    unknownFails: program.unknownFails,
    notes: program.notes,
  };
}
