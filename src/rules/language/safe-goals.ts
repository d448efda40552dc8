// The Prolog goals that rules may use. None can touch files, the network, the process or xbar's own clauses.
import {
  type Callable,
  type Term,
  argumentsOf,
  conjunctsOf,
  indicatorOf,
  isCallable,
  operandsOf,
} from '../../engine/term.js';

/**
 * A row is a name and a letter for each argument:
 * `?` data; `t` text, which may be made of digits; `g` a goal; `^` a goal that may start `Var^`;
 * a digit, a goal that lacks that many arguments; `/` the body of a grammar rule; `c` a clause, or its head.
 */
function table(rows: string): [string, string][] {
  return rows.split(/\s+/).flatMap((row) => {
    const [, name, modes = ''] = /^(.+)\((.*)\)$/.exec(row) ?? [];
    return name === undefined ? [] : [[`${name}/${modes.length}`, modes]];
  });
}

/** These belong to Prolog itself, so a `.pl` file cannot define them. */
const core = table(String.raw`
  true() fail() false() !() repeat() ,(gg) ;(gg) ->(gg) *->(gg) \+(g) not(g) once(g) ignore(g) forall(gg)
  call(0) call(1?) call(2??) call(3???) call(4????) call(5?????) findall(?g?) bagof(?^?) setof(?^?)
  =(??) \=(??) ==(??) \==(??) @<(??) @>(??) @=<(??) @>=(??) compare(???)
  is(??) =:=(??) =\=(??) <(??) >(??) =<(??) >=(??)
  var(?) nonvar(?) atom(?) number(?) integer(?) float(?) atomic(?) compound(?) callable(?) ground(?)
  functor(???) arg(???) =..(??) copy_term(??)
`);

// A `.pl` file may define any of the rest for itself, as old programs often do.

/** Each engine has its own. */
const primitives = table(String.raw`
  between(???) succ(??) is_list(?) length(??) sort(??) msort(??) keysort(??) term_variables(??) subsumes_term(??) dif(??)
  plus(???) sort(????) =@=(??) \=@=(??) ?=(??) unify_with_occurs_check(??) numbervars(???) copy_term_nat(??)
  compound_name_arguments(???) compound_name_arity(???) acyclic_term(?) cyclic_term(?) rational(?)
  atom_length(t?) atom_chars(tt) atom_codes(t?) char_code(t?) atom_number(t?) atom_concat(ttt) sub_atom(t???t)
  upcase_atom(tt) downcase_atom(tt) atomic_list_concat(tt) atomic_list_concat(ttt)
  member(??) memberchk(??) append(??) append(???) nth0(???) nth1(???) last(??) reverse(??) select(???)
  permutation(??) flatten(??) numlist(???) sum_list(??) max_list(??) min_list(??) list_to_set(??)
  delete(???) subtract(???) intersection(???) union(???) subset(??)
`);

/** The compiler writes these out as other goals. */
const rewritten = table(`
  catch(g?g) throw(?) on_exception(?gg) raise_exception(?) subsumes_chk(??) simple(?)
  call(6??????) call(7???????) findall(?g??) ^(?g) :(??) time(g) tnot(g) freeze(?g) when(?g)
  >>(?g) >>(?g?) >>(?g??) >>(?g???) >>(?g????) >>(?g?????) >>(?g??????) >>(?g???????)
`);

/** These succeed, and do nothing. */
const idle = table(`
  otherwise() garbage_collect() trace() notrace() debug() nodebug() debug(?) nodebug(?) debug(???) style_check(?)
  set_prolog_flag(??) ttyflush() flush_output() flush_output(?) prompt(??) prompt1(?) statistics()
`);

/** By their module in prolog/rules/helpers, where each is the predicate `safe_NAME`. The text is the same on both engines. */
const library: Readonly<Record<string, string>> = {
  helper_aggregate: 'aggregate_all(?^?) aggregate_all(??^?) aggregate(?^?) aggregate(??^?)',
  helper_apply: `
    maplist(1?) maplist(2??) maplist(3???) maplist(4????) maplist(5?????) foldl(3???) foldl(4????) foldl(5?????)
    include(1??) exclude(1??) partition(1???) partition(2????) convlist(2??) map_list_to_pairs(2??) predsort(3??)`,
  helper_assoc: `
    empty_assoc(?) is_assoc(?) get_assoc(???) get_assoc(?????) put_assoc(????) del_assoc(????) del_min_assoc(????)
    del_max_assoc(????) min_assoc(???) max_assoc(???) list_to_assoc(??) ord_list_to_assoc(??) assoc_to_list(??)
    assoc_to_keys(??) assoc_to_values(??) gen_assoc(???) map_assoc(1?) map_assoc(2??)`,
  helper_calls: `
    apply(??) setup_call_cleanup(ggg) call_cleanup(gg) call_nth(g?) limit(?g) offset(?g) distinct(g) distinct(?g)`,
  helper_characters: 'char_type(??) code_type(??)',
  helper_database: `
    assert(c) asserta(c) assertz(c) retract(c) retractall(c) abolish(?) abolish(??) dynamic(?) clause(c?)
    current_predicate(?) current_predicate(?c) predicate_property(c?)`,
  helper_errors:
    'must_be(??) is_of_type(??) instantiation_error(?) type_error(??) domain_error(??) existence_error(??)',
  helper_format: 'format(?) format(??) format(???) with_output_to(?g)',
  helper_grammars: 'phrase(/?) phrase(/??) dcg_translate_rule(??) expand_term(??) C(???)',
  helper_listing: 'portray_clause(?) portray_clause(??) listing(?) print_message(??) assertion(g)',
  helper_lists: `
    sumlist(??) prefix(??) nextto(???) same_length(??) proper_length(??) selectchk(???) select(????) selectchk(????)
    nth0(????) nth1(????) max_member(??) min_member(??) is_set(?) clumped(??) merge(???) divmod(????) sub_term(??)
    pairs_keys_values(???) pairs_keys(??) pairs_values(??) transpose_pairs(??) group_pairs_by_key(??)`,
  helper_ordsets: `
    list_to_ord_set(??) is_ordset(?) ord_empty(?) ord_memberchk(??) ord_union(??) ord_union(???) ord_union(????)
    ord_add_element(???) ord_del_element(???) ord_selectchk(???) ord_subtract(???) ord_intersection(???)
    ord_intersect(??) ord_disjoint(??) ord_subset(??) ord_symdiff(???)`,
  helper_output: `
    write(?) write(??) writeln(?) writeln(??) writeq(?) writeq(??) print(?) print(??) write_canonical(?)
    write_canonical(??) write_term(??) write_term(???) display(?) nl() nl(?) tab(?) tab(??) put_char(?) put_char(??)
    put(?) put_code(?) current_output(?)`,
  helper_run: 'halt() halt(?) abort() op(???) current_op(???) current_prolog_flag(??) statistics(??)',
  helper_state: `
    recorda(??) recorda(???) recordz(??) recordz(???) recorded(??) recorded(???) erase(?) flag(???) nb_setval(??)
    nb_getval(??) nb_current(??) b_setval(??) b_getval(??) gensym(??) reset_gensym() reset_gensym(?)
    random(?) random(???) random_between(???) random_member(??) random_permutation(??)`,
  helper_tabling: 'abolish_all_tables()',
  helper_text: `
    string(?) text_to_string(??) atom_string(??) string_to_atom(??) string_chars(??) string_codes(??) string_length(??)
    string_code(???) get_string_code(???) string_concat(ttt) text_concat(???) sub_string(t???t) sub_atom_icasechk(t?t)
    string_upper(tt) string_lower(tt) concat_atom(tt) concat_atom(ttt) atomics_to_string(tt) split_string(????)
    string_lines(tt) normalize_space(??) name(??) number_codes(??) number_chars(??) number_string(??) term_to_atom(??)
    term_string(??) atom_to_term(???) read_term_from_atom(???)`,
};

const libraryRows = Object.values(library).flatMap(table);
const indicatorsOf = (rows: readonly [string, string][]): Set<string> => new Set(rows.map(([indicator]) => indicator));

/** The argument letters of each safe goal, by `name/arity`. */
export const safeGoals: ReadonlyMap<string, string> = new Map([
  ...core,
  ...primitives,
  ...rewritten,
  ...idle,
  ...libraryRows,
]);
export const coreGoals: ReadonlySet<string> = indicatorsOf(core);
export const idleGoals: ReadonlySet<string> = indicatorsOf(idle);
export const libraryGoals: ReadonlySet<string> = indicatorsOf(libraryRows);
export const libraryModules: readonly string[] = Object.keys(library);

/** What these do can be seen in a later sentence. */
export const statefulGoals: ReadonlySet<string> = new Set(
  [...libraryGoals].filter((each) =>
    /^(?:assert[az]?|retract\w*|abolish|dynamic|op|record[az]|flag|nb_setval|gensym|random\w*)\//.test(each),
  ),
);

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

const isNonterminal = (body: Term): boolean => isCallable(body) && /^\p{L}/u.test(body.name) && body.name !== 'call';

function callsInside(goal: Callable, defined: ReadonlySet<string>): Call[] {
  const modes = defined.has(indicatorOf(goal)) ? '' : (safeGoals.get(indicatorOf(goal)) ?? '');
  return argumentsOf(goal).flatMap((argument, index) => {
    const mode = modes.charAt(index);
    if (mode === 'g' || mode === '0') return callsIn(argument, defined);
    if (mode === '^') return callsIn(withoutCarets(argument).goal, defined);
    if (mode === '/') return isNonterminal(argument) ? [{ goal: argument, added: 2 }] : [];
    return /\d/.test(mode) ? [{ goal: argument, added: Number(mode) }] : [];
  });
}

/** A goal and every goal that it calls. `defined` holds the predicates of the `.pl` files. */
export function callsIn(goal: Term, defined: ReadonlySet<string>): Call[] {
  if (operandsOf(goal, ',')) return conjunctsOf(goal).flatMap((each) => callsIn(each, defined));
  return [{ goal, added: 0 }, ...(isCallable(goal) ? callsInside(goal, defined) : [])];
}
