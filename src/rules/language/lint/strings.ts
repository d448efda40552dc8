// Text in double quotes that is used as a list of codes, as older Prologs allowed. Here it is a name.
import { stringText } from '../../../engine/syntax/literals.js';
import {
  type Callable,
  type Clause,
  type Term,
  argumentsOf,
  indicatorOf,
  isCallable,
  operandsOf,
  partsOf,
} from '../../../engine/term.js';
import { type Diagnostic, warning } from '../../../text/errors.js';
import type { CheckedRuleSet } from '../checking/check.js';
import { callsIn } from '../safe-goals.js';
import { goalsOf } from '../traverse.js';

/** `l` marks an argument that is a list. `e` marks an expression, in which "a" was the code of its letter. */
const listArguments = new Map(
  String.raw`append(ll) append(lll) member(?l) memberchk(?l) length(l?) reverse(ll) last(l?) nth0(?l?) nth1(?l?) select(?ll)
  selectchk(?ll) permutation(ll) delete(l?l) subtract(lll) intersection(lll) union(lll) subset(ll) prefix(ll) nextto(??l)
  same_length(ll) sort(ll) msort(ll) list_to_set(ll) sum_list(l?) sumlist(l?) max_list(l?) min_list(l?) maplist(?l) maplist(?ll)
  maplist(?lll) include(?ll) exclude(?ll) partition(?lll) foldl(?l??) phrase(?l) phrase(?ll) atom_codes(?l) atom_chars(?l)
  number_codes(?l) number_chars(?l) string_codes(?l) string_chars(?l) name(?l) C(l?l)
  is(?e) <(ee) >(ee) =<(ee) >=(ee) =:=(ee) =\=(ee) put(e)`
    .split(/\s+/)
    .map((row) => {
      const [name = '', letters = ''] = row.split(/[()]/);
      return [`${name}/${letters.length}`, letters];
    }),
);

/** These take a name as well as a list, though they give only a list. */
const takesText = /^(name|(atom|number|string)_(codes|chars))\/2$/;
const typeTests = /^(atom|atomic|string|is_list|number|integer)\/1$/;

/** The head and the goals of a clause, or the goals of a rule. They share their variables. */
interface Scope {
  readonly head?: Callable;
  readonly goals: readonly Callable[];
}

const placeOf = (callable: Callable, index: number): string => `${index} ${indicatorOf(callable)}`;
const isString = (part: Term): boolean => part.type === 'atom' && stringText(part) !== undefined;

class Inference {
  /** The arguments of the users' predicates that some clause takes for a list. */
  private readonly listPlaces = new Set<string>();
  /** Those where some clause expects something else too. */
  private readonly mixedPlaces = new Set<string>();
  private readonly stringsInHeads = new Map<string, Term[]>();

  constructor(
    private readonly scopes: readonly Scope[],
    private readonly defined: ReadonlySet<string>,
  ) {
    for (const { head, goals } of scopes) if (head) this.noteHead(head, goals);
    const withHeads = scopes.filter(({ head }) => head);
    for (let known = -1; known < this.listPlaces.size;) {
      known = this.listPlaces.size;
      for (const scope of withHeads) this.noteLists(scope);
    }
  }

  private noteHead(head: Callable, goals: readonly Callable[]): void {
    const tested = goals.filter((goal) => typeTests.test(indicatorOf(goal))).flatMap(argumentsOf);
    for (const [index, arg] of argumentsOf(head).entries()) {
      const place = placeOf(head, index);
      const isTested =
        arg.type === 'variable' && tested.some((each) => each.type === 'variable' && each.name === arg.name);
      if (isString(arg)) {
        const strings = this.stringsInHeads.get(place) ?? [];
        this.stringsInHeads.set(place, strings);
        strings.push(arg);
      } else if (isTested || (arg.type !== 'variable' && arg.type !== 'list')) this.mixedPlaces.add(place);
    }
  }

  private noteLists(scope: Scope): void {
    const isList = this.listTest(scope);
    const { head } = scope;
    for (const [index, arg] of (head ? argumentsOf(head) : []).entries())
      if (head && isList(arg) && !this.mixedPlaces.has(placeOf(head, index))) this.listPlaces.add(placeOf(head, index));
  }

  private letterOf(goal: Callable, index: number): string {
    if (this.defined.has(indicatorOf(goal))) return this.listPlaces.has(placeOf(goal, index)) ? 'l' : '?';
    return listArguments.get(indicatorOf(goal))?.charAt(index) ?? '?';
  }

  /** Tells the terms of a scope that are lists, or variables that it uses as lists. */
  private listTest({ head, goals }: Scope): (part: Term) => boolean {
    const names = new Set<string>();
    const isList = (part: Term): boolean => part.type === 'list' || (part.type === 'variable' && names.has(part.name));
    const add = (part: Term | undefined): void => {
      if (part?.type === 'variable' && part.name !== '_') names.add(part.name);
      if (part?.type === 'list') add(part.tail);
    };
    for (const goal of head ? [head, ...goals] : goals)
      for (const [index, arg] of argumentsOf(goal).entries()) if (this.letterOf(goal, index) === 'l') add(arg);
    for (const goal of goals) {
      const sides = operandsOf(goal, '=') ?? [];
      if (sides.some(isList)) sides.forEach(add);
    }
    return isList;
  }

  private misusedIn(scope: Scope): Term[] {
    const isList = this.listTest(scope);
    const tails = [...(scope.head ? [scope.head] : []), ...scope.goals]
      .flatMap(partsOf)
      .flatMap((part) => (part.type === 'list' && part.tail ? [part.tail] : []));
    const passed = scope.goals.flatMap((goal) => {
      const args = argumentsOf(goal);
      if (/^\\?==?\/2$/.test(indicatorOf(goal))) return args.some(isList) ? args : [];
      const [first] = args;
      const isOnlyRead =
        takesText.test(indicatorOf(goal)) && first?.type === 'variable' && this.isNew(first.name, goal, scope);
      return args.flatMap((arg, index) => {
        const letter = isOnlyRead ? '?' : this.letterOf(goal, index);
        if (letter === 'e') return partsOf(arg).filter((part) => part.type === 'atom' && part.name.length === 1);
        // A string that a fact hands out, as in vowels("aeiou"), is at fault where the caller takes it for a list.
        const handed = isList(arg) ? (this.stringsInHeads.get(placeOf(goal, index)) ?? []).splice(0) : [];
        return letter === 'l' ? [arg, ...handed] : handed;
      });
    });
    const inHead = scope.head ? argumentsOf(scope.head) : [];
    const amongLists = inHead.filter((_, index) => scope.head && this.listPlaces.has(placeOf(scope.head, index)));
    return [...tails, ...passed, ...amongLists].filter(isString);
  }

  /** Whether a variable first appears in this goal. */
  private isNew(name: string, goal: Callable, { head, goals }: Scope): boolean {
    const before = [...(head ? [head] : []), ...goals.slice(0, goals.indexOf(goal))];
    return !before.flatMap(partsOf).some((part) => part.type === 'variable' && part.name === name);
  }

  misused(): Term[] {
    return [...new Set(this.scopes.flatMap((scope) => this.misusedIn(scope)))];
  }
}

export function stringWarnings({ helpers, definitions, relations, predicates }: CheckedRuleSet): Diagnostic[] {
  const inRules = [...definitions, ...relations].map(goalsOf);
  const written = [...helpers.clauses.flatMap(({ head, body }) => [head, body]), ...helpers.goals, ...inRules.flat()];
  if (!written.some((each) => partsOf(each).some(isString))) return [];
  const plainGoals = (body: Term): Callable[] =>
    callsIn(body, predicates)
      .flatMap(({ goal, added }) => (added === 0 && isCallable(goal) ? [goal] : []))
      .filter((goal) => !/^([,;]|\*?->)\/2$/.test(indicatorOf(goal)));
  const ofClause = ({ head, body }: Clause): Scope => ({ head, goals: plainGoals(body) });
  const scopes = [
    ...helpers.clauses.map(ofClause),
    ...[...helpers.goals.map((goal) => [goal]), ...inRules].map((goals) => ({ goals: goals.flatMap(plainGoals) })),
  ];
  return new Inference(scopes, predicates).misused().map((string) => {
    const hint = /\.pl$/i.test(string.at?.line.file ?? '')
      ? 'For a list of codes, put this line at the top of the file: :- set_prolog_flag(double_quotes, codes).'
      : 'Get its codes from atom_codes, or its letters from atom_chars.';
    return warning(`"${stringText(string)}" is a name, but it is used as a list of codes`, hint, string.at);
  });
}
