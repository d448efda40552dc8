// The Prolog goals that rules may use. None can touch files, the network, the process or the program.
import { type Callable, type Term, argumentsOf, indicatorOf, isCallable, operandsOf } from '../../engine/term.js';

/**
 * A row is a name and a letter for each argument:
 * `?` data; `t` text, which may be made of digits; `g` a goal; `^` a goal that may start `Var^`;
 * a digit, a goal that lacks that many arguments.
 */
function table(rows: string): [string, string][] {
  return rows.split(/\s+/).flatMap((row) => {
    const [, name, modes = ''] = /^(.+)\((.*)\)$/.exec(row) ?? [];
    return name === undefined ? [] : [[`${name}/${modes.length}`, modes]];
  });
}

/** These belong to Prolog itself, so a `.pl` file cannot define them. */
const core = table(String.raw`
  true() fail() false() !() repeat() ,(gg) ;(gg) ->(gg) \+(g) not(g) once(g) ignore(g) forall(gg)
  call(0) call(1?) call(2??) call(3???) call(4????) call(5?????) findall(?g?) bagof(?^?) setof(?^?)
  =(??) \=(??) ==(??) \==(??) @<(??) @>(??) @=<(??) @>=(??) compare(???)
  is(??) =:=(??) =\=(??) <(??) >(??) =<(??) >=(??)
  var(?) nonvar(?) atom(?) number(?) integer(?) float(?) atomic(?) compound(?) callable(?) ground(?)
  functor(???) arg(???) =..(??) copy_term(??)
`);

/** A `.pl` file may define these for itself, as old programs often do. */
const library = table(`
  between(???) succ(??) is_list(?) length(??) sort(??) msort(??) keysort(??)
  atom_length(t?) atom_chars(tt) atom_codes(t?) char_code(t?) atom_number(t?) atom_concat(ttt) sub_atom(t???t)
  upcase_atom(tt) downcase_atom(tt) atomic_list_concat(tt) atomic_list_concat(ttt)
  member(??) memberchk(??) append(??) append(???) nth0(???) nth1(???) last(??) reverse(??) select(???)
  permutation(??) flatten(??) numlist(???) sum_list(??) max_list(??) min_list(??) list_to_set(??)
  delete(???) subtract(???) intersection(???) union(???) subset(??)
  maplist(1?) maplist(2??) maplist(3???) include(1??) exclude(1??) partition(1???) foldl(3???)
`);

/** The argument letters of each safe goal, by `name/arity`. */
export const safeGoals: ReadonlyMap<string, string> = new Map([...core, ...library]);
export const coreGoals: ReadonlySet<string> = new Set(core.map(([indicator]) => indicator));

/** Splits `A^B^Goal`. */
export function withoutCarets(goal: Term): { readonly bound: Term[]; readonly goal: Term } {
  const [first, rest] = operandsOf(goal, '^') ?? [];
  if (!first || !rest) return { bound: [], goal };
  const inner = withoutCarets(rest);
  return { bound: [first, ...inner.bound], goal: inner.goal };
}

export interface Call {
  readonly goal: Term;
  /** How many arguments are added when it is called. */
  readonly added: number;
}

function callsInside(goal: Callable, defined: ReadonlySet<string>): Call[] {
  const modes = defined.has(indicatorOf(goal)) ? '' : (safeGoals.get(indicatorOf(goal)) ?? '');
  return argumentsOf(goal).flatMap((argument, index) => {
    const mode = modes.charAt(index);
    if (mode === 'g' || mode === '0') return callsIn(argument, defined);
    if (mode === '^') return callsIn(withoutCarets(argument).goal, defined);
    return /\d/.test(mode) ? [{ goal: argument, added: Number(mode) }] : [];
  });
}

/** A goal and every goal that it calls. `defined` holds the predicates of the `.pl` files. */
export function callsIn(goal: Term, defined: ReadonlySet<string>): Call[] {
  return [{ goal, added: 0 }, ...(isCallable(goal) ? callsInside(goal, defined) : [])];
}
