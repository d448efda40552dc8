// The clauses that parse: the user's own, watched for left recursion, and copies that record the derivation.
import type { Module } from '../../engine/modules.js';
import {
  type Callable,
  type Clause,
  TRUE,
  type Term,
  anonymous,
  argumentsOf,
  atom,
  conjunction,
  indicatorOf,
  isCallable,
  list,
  splitIndicator,
  term,
  variable,
} from '../../engine/term.js';
import { type Program, compile, ruleSetModule } from '../../rules/compiler/compile.js';
import { usersPredicate } from '../../rules/compiler/goals.js';
import type { CheckedRuleSet } from '../../rules/language/checking/check.js';
import { type Dcg, isControl } from './grammar.js';
import { type Start, WORDS } from './start.js';

export interface Manner {
  readonly derives: boolean;
  /** The left-recursive phrases, as `name/arity`. */
  readonly tabled: readonly string[];
}

/** No name that is written without quotes begins so. */
const DERIVED = 'derived ';
const START = 'start symbol';
const TEXT = 'argument text';

const derived = (goal: Callable, calls: Term): Callable => term(DERIVED + goal.name, calls, ...argumentsOf(goal));

function generalGoal(indicator: string): Callable {
  const [name, arity] = splitIndicator(indicator);
  return term(name, ...Array.from({ length: arity }, (_, index) => variable(`A${index}`)));
}

/** Rewrites a body, so that it also gives the list of the phrases that it has found. */
class Recorder {
  private count = 0;

  constructor(
    private readonly dcg: Dcg,
    private readonly calls: ReadonlySet<Term>,
  ) {}

  fresh(): Term {
    return variable(`Calls#${this.count++}`);
  }

  body(goal: Term, found: Term, rest: Term): Term {
    if (!isCallable(goal) || !this.findsPhrase(goal)) return conjunction([goal, term('=', found, rest)]);
    if (this.calls.has(goal)) return this.call(goal, found, rest);
    const [first = TRUE, second] = argumentsOf(goal);
    if (!second) return term(goal.name, this.body(first, found, rest));
    if (goal.name === ';') return term(';', this.branch(first, found, rest), this.branch(second, found, rest));
    const middle = this.fresh();
    return term(goal.name, this.body(first, found, middle), this.body(second, middle, rest));
  }

  /** A condition must stay the left operand of its `;`. */
  private branch(goal: Term, found: Term, rest: Term): Term {
    if (goal.type !== 'compound' || !/^\*?->\/2$/.test(indicatorOf(goal))) return this.body(goal, found, rest);
    const [middle, [condition = TRUE, then = TRUE]] = [this.fresh(), goal.args];
    return term(goal.name, this.body(condition, found, middle), this.body(then, middle, rest));
  }

  private findsPhrase(goal: Term): boolean {
    if (this.calls.has(goal)) return true;
    if (goal.type !== 'compound' || !isControl(goal) || /^(?:\\\+|not)$/.test(goal.name)) return false;
    return goal.args.some((each) => this.findsPhrase(each));
  }

  private call(written: Callable, found: Term, rest: Term): Term {
    const args = argumentsOf(written).map((each) =>
      each.type === 'variable' && each.name === '_' ? this.fresh() : each,
    );
    const goal = term(written.name, ...args);
    const isCopied = hasCopy(indicatorOf(goal), this.dcg);
    const inner = isCopied ? this.fresh() : list([]);
    const record = term('phrase', goal.name, list(args.slice(0, -2)), ...args.slice(-2), inner);
    return conjunction([isCopied ? derived(goal, inner) : goal, term('=', found, list([record], rest))]);
  }
}

const callsPhrases = (indicator: string, dcg: Dcg): boolean =>
  dcg.clausesOf.get(indicator)?.some((clause) => dcg.passage(clause)?.calls.size) ?? false;

/** The clauses of a dynamic phrase may change, so only its words are known. */
const hasCopy = (indicator: string, dcg: Dcg): boolean =>
  callsPhrases(indicator, dcg) && !dcg.helpers.dynamic.has(indicator);

function derivedClause(clause: Clause, dcg: Dcg): Clause {
  const recorder = new Recorder(dcg, dcg.passage(clause)?.calls ?? new Set());
  const calls = recorder.fresh();
  return { head: derived(clause.head, calls), body: recorder.body(clause.body, calls, list([])) };
}

function startClauses({ goal, argument }: Start, { derives }: Manner, dcg: Dcg): Clause[] {
  const [calls, copy, text] = [variable('Calls#'), variable('Copy'), variable('Text')];
  const parsing = derives ? new Recorder(dcg, new Set([goal])).body(goal, calls, list([])) : goal;
  const writing = [term('numbervars', copy, 0, anonymous), term('format', term('atom', text), '~q', list([copy]))];
  return [
    { head: term(START, WORDS, argument ?? anonymous, derives ? calls : list([])), body: parsing },
    { head: term(TEXT, copy, text), body: derives && argument ? conjunction(writing) : TRUE },
  ];
}

/** A phrase that can consist of itself alone has endless derivations, of which those without the detour are kept. */
function withoutDetours({ head, body }: Clause): Clause {
  const prefix = `tabled_${DERIVED}`;
  const [calls, ...args] = argumentsOf(head);
  if (!calls || !head.name.startsWith(prefix)) return { head, body };
  const phrase = term('phrase', head.name.slice(prefix.length), list(args.slice(0, -2)), ...args.slice(-2), calls);
  return { head, body: conjunction([body, term('\\+', term('holds_itself', phrase))]) };
}

/** Each of `watched` is a predicate, and the phrase that it parses. */
function withWatches(clauses: readonly Clause[], watched: readonly (readonly [Callable, string])[]): Clause[] {
  const unwatched = (goal: Callable): Callable => term(`unwatched_${goal.name}`, ...argumentsOf(goal));
  const indicators = new Set(watched.map(([goal]) => indicatorOf(usersPredicate(goal))));
  const outer = variable('Outer');
  return [
    ...clauses.map((each) => (indicators.has(indicatorOf(each.head)) ? { ...each, head: unwatched(each.head) } : each)),
    ...watched.map(([goal, phrase]) => ({
      head: usersPredicate(goal),
      body: conjunction([
        term('enter_phrase', phrase, argumentsOf(goal).at(-2) as Term, outer),
        unwatched(usersPredicate(goal)),
        term('leave_phrase', outer),
      ]),
    })),
  ];
}

export function parsingProgram(ruleSet: CheckedRuleSet, dcg: Dcg, start: Start, manner: Manner): [Program, Module] {
  const { helpers } = dcg;
  const copied = manner.derives ? helpers.clauses.filter(({ head }) => hasCopy(indicatorOf(head), dcg)) : [];
  const added = [...copied.map((clause) => derivedClause(clause, dcg)), ...startClauses(start, manner, dcg)];
  const tables = [...helpers.tabled, ...manner.tabled.map(generalGoal)];
  const modeFor = (declared: Callable): Term =>
    argumentsOf(declared).every(({ type }) => type === 'variable') ? anonymous : atom('first');
  const program = compile(
    {
      ...ruleSet,
      definitions: [],
      relations: [],
      steps: [],
      predicates: new Set([...ruleSet.predicates, ...added.map(({ head }) => indicatorOf(head))]),
      helpers: {
        ...helpers,
        clauses: [...helpers.clauses, ...added],
        tabled: tables.flatMap((declared) => [declared, derived(declared, modeFor(declared))]),
      },
    },
    { withLibrary: true },
  );
  const isTabled = new Set(tables.map(indicatorOf));
  const watched = [...dcg.phrases]
    .filter((phrase) => callsPhrases(phrase, dcg) && !isTabled.has(phrase))
    .flatMap((phrase) => {
      const goal = generalGoal(phrase);
      const goals = manner.derives && hasCopy(phrase, dcg) ? [goal, derived(goal, variable('Calls'))] : [goal];
      return goals.map((each) => [each, phrase] as const);
    });
  const entries = [`${START}/3`, `${TEXT}/2`].map(generalGoal).map((goal) => ({
    head: term(goal.name.replace(' ', '_'), ...argumentsOf(goal)),
    body: usersPredicate(goal),
  }));
  const module = ruleSetModule(program);
  return [
    program,
    {
      ...module,
      exports: [...module.exports, ...entries.map(({ head }) => indicatorOf(head))],
      imports: [...module.imports, 'dcg_readings'],
      clauses: [...withWatches(module.clauses.map(withoutDetours), watched), ...entries],
    },
  ];
}
