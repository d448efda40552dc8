// Well-typed calls. `$type` is a value from values.ts, and `?type` is that or an unbound variable.

const each = (names: string, call: string) => names.split(' ').map((name) => call.replaceAll('@@', name));
const lines = (text: string) => text.trim().split(/\s*(?:\n| ¦ )\s*/);
/** The form of an assoc is its library's own, so only its pairs are compared. */
const withAssoc = (call: string) =>
  `list_to_assoc($table,A),${call}${call.includes('B') ? ',assoc_to_list(B,L)' : ''}`.replace(/\b[ABC]\b/g, '_$&');

const control = [
  ...each(String.raw`',' ; -> *-> forall`, '@@($goal,$goal)'),
  ...each(String.raw`\+ not once ignore call distinct`, '@@($goal)'),
  ...each('findall bagof setof', '@@(X,$facts,?keys)'),
  ...lines(String.raw`
    ($goal->$goal;$goal) ¦ ($goal*->$goal;$goal) ¦ setof(X-Y,$facts,L) ¦ bagof(X,Y^($facts),L) ¦ findall(X,$goal,L,?keys)
    catch($goal,ball,$goal) ¦ catch($goal,error(E,_),true) ¦ call($test,$key) ¦ call($relation,$key,?key)
    apply($relation,[$key,?key]) ¦ limit($nat,$goal) ¦ offset($nat,$goal) ¦ call_nth($goal,?nat) ¦ distinct(X,$goal)
    setup_call_cleanup(true,once($goal),write(done)) ¦ call_cleanup(once($goal),write(done))
    aggregate_all(min(P,Q),member(P-Q,[2-b,$nat-a]),R) ¦ aggregate_all(max(P,Q),member(P-Q,[2-b,$nat-a]),R) ¦ aggregate_all($aggregation,$facts,R)
    aggregate_all(count,X,$facts,R) ¦ aggregate($aggregation,$facts,R) ¦ aggregate(count,X,$facts,R)
    dif($term,$term),X=$term,Y=$key ¦ dif($compound,$compound),X=Y,Z=$key,Y=$key
    freeze(X,write(woken)),write(before),X=$key ¦ freeze(X,Y=1),freeze(Z,write(z)),X=Z,Z=$key
    when($condition,write(woken)),X=$key,write(between),Y=$key ¦ dif(X,$key),member(X,$keys)
    dif(X,$key),memberchk(X,$keys) ¦ phrase($body,$letters) ¦ phrase($body,$letters,?letters)`),
];

const terms = [
  ...each(String.raw`= \= == \== =@= \=@= ?= subsumes_term`, '\\+ \\+ @@($term,$term)'),
  ...each('@< @> @=< @>= ==', '@@($ground,$ground)'),
  ...each('var nonvar atom number integer float atomic compound callable ground is_list rational', '@@($term)'),
  ...lines(`
    unify_with_occurs_check($term,$term) ¦ compare(?order,$ground,$ground) ¦ compare(O,$number,$number)
    functor($term,?key,?nat) ¦ functor(T,$atom,$nat) ¦ arg(?nat,$compound,?key) ¦ =..($term,?list) ¦ T=..[$atom|$list]
    copy_term($term,?ground) ¦ copy_term_nat($term,C) ¦ term_variables($term,L) ¦ numbervars($term,$nat,?nat)
    compound_name_arguments($compound,?key,L) ¦ compound_name_arguments(T,f,[a|$list]) ¦ acyclic_term($term)
    compound_name_arity($compound,?key,?nat) ¦ compound_name_arity(T,$atom,2) ¦ sub_term(?key,$ground)
    must_be($type,$ground) ¦ is_of_type($type,$term) ¦ type_error(list,$ground) ¦ domain_error(size,$ground)`),
];

const numbers = [
  ...Array<string>(24).fill('is(V,$calculation)'),
  ...each(String.raw`=:= =\= < > =< >=`, '@@($expression,$expression)'),
  ...each('sum_list sumlist max_list min_list', '@@($numbers,N)'),
  ...lines(`
    succ($int,?int) ¦ succ(N,$int) ¦ plus($int,$int,?int) ¦ plus($int,N,$int) ¦ plus(N,$int,$int)
    between($int,$int,?int) ¦ between($small,inf,?int) ¦ numlist($small,$small,L) ¦ msort($numbers,L) ¦ sort($numbers,L)`),
];

const lists = [
  ...each('sort msort list_to_set flatten list_to_ord_set', '@@($list,?keys)'),
  ...each('reverse permutation same_length prefix', '@@(?keys,?keys)'),
  ...each('member memberchk', '@@(?key,?keys)'),
  ...each('last', '@@(?keys,?key)'),
  ...each('max_member min_member', '@@(M,$list)'),
  ...each('nth0 nth1', '@@(?nat,?keys,?key)'),
  ...each('nth0 nth1', '@@(?nat,$keys,?key,R)'),
  ...each('select selectchk', '@@(?key,?keys,?keys)'),
  ...each('select selectchk', '@@(?key,$keys,$key,R)'),
  ...each('subtract intersection union', '@@($keys,$keys,?keys)'),
  ...each('subtract intersection union', '@@([X,$key,X],$keys,R)'),
  ...each('keysort pairs_keys pairs_values transpose_pairs group_pairs_by_key', '@@($pairs,R)'),
  ...each('is_set is_ordset ord_empty', '@@($keys)'),
  ...each('ord_union ord_subtract ord_intersection ord_symdiff', '@@($set,$set,R)'),
  ...each('ord_intersect ord_disjoint ord_subset', '@@($set,$set)'),
  ...each('ord_add_element ord_del_element', '@@($set,$key,R)'),
  ...each('include exclude', '@@($test,$keys,?keys)'),
  ...each('maplist convlist map_list_to_pairs', '@@($relation,$keys,R)'),
  ...lines(`
    length(?keys,?nat) ¦ length($open,?nat) ¦ append(?keys,?keys,?keys) ¦ append($lists,?keys) ¦ append([S,$keys],$keys)
    subset($keys,$keys) ¦ subset([a-X,b-X],$pairs) ¦ delete($keys,$key,R) ¦ delete($list,f(_),R) ¦ nextto(?key,?key,$keys)
    sort($nat,$sorting,$pairs,R) ¦ sort(0,$sorting,$list,R) ¦ proper_length($keys,?nat) ¦ clumped($keys,R)
    pairs_keys_values($pairs,K,V) ¦ pairs_keys_values(P,$keys,?keys) ¦ ord_memberchk($key,$set) ¦ ord_union([$set,$set,$set],R)
    ord_union($set,$set,R,N) ¦ ord_selectchk($key,$set,R) ¦ maplist($test,$keys) ¦ maplist(atom_concat,[a,b],[$atom,c],R)
    foldl(plus,[$int,$int],0,R) ¦ foldl([E,F,A,B]>>(B=A+E*F),$keys,?keys,0,R) ¦ partition($test,$keys,I,O)
    partition([E,O]>>compare(O,E,b),$keys,L,M,G) ¦ predsort(compare,$list,R) ¦ predsort([O,A-_,B-_]>>compare(O,A,B),$pairs,R)
    list_to_assoc($pairs,_A),assoc_to_list(_A,L) ¦ ord_list_to_assoc($table,_A),assoc_to_list(_A,L) ¦ empty_assoc(A)`),
  ...[
    ...each('assoc_to_list assoc_to_keys assoc_to_values', '@@(A,R)'),
    ...each('min_assoc max_assoc', '@@(A,K,V)'),
    ...each('del_min_assoc del_max_assoc', '@@(A,K,V,B)'),
    ...lines(`
      get_assoc($key,A,V) ¦ get_assoc($key,A,V,B,new) ¦ put_assoc($key,A,new,C),put_assoc($key,C,newer,B)
      del_assoc($key,A,V,B) ¦ gen_assoc(?key,A,V) ¦ map_assoc($test,A) ¦ map_assoc($relation,A,B) ¦ is_assoc(A)`),
  ].map(withAssoc),
];

const text = [
  ...each('atom_length string_length', '@@($atomic,?nat)'),
  ...each('atom_chars string_chars', '@@($atomic,?chars)'),
  ...each('atom_codes string_codes name', '@@($atomic,L)'),
  ...each('atom_chars string_chars', '@@(A,$chars)'),
  ...each('atom_codes string_codes name', '@@(A,$codes)'),
  ...each('upcase_atom downcase_atom string_upper string_lower', '@@($atomic,R)'),
  ...each('atom_concat string_concat', '@@($atomic,$atomic,R)'),
  ...each('atom_concat string_concat', '@@(?atom,?atom,$atom)'),
  ...each('sub_atom sub_string', '@@($atom,?nat,?nat,?nat,S)'),
  ...each('sub_atom sub_string', '@@($atom,?nat,L,?nat,$atom)'),
  ...each('atomic_list_concat concat_atom', '@@($atomics,R)'),
  ...each('atomic_list_concat concat_atom', '@@($atomics,$marks,R)'),
  ...each('atom_string string_to_atom text_to_string', '@@($text,R)'),
  ...each('term_to_atom term_string', '@@($ground,R)'),
  ...each('term_to_atom term_string', '@@(T,$source)'),
  ...each('number_codes number_chars', '@@($int,L),@@(N,L)'),
  ...lines(`
    char_code($character,?code) ¦ char_code(C,$code) ¦ atom_number($numeral,N) ¦ atom_codes($numeral,L),number_codes(N,L)
    atom_codes($numeral,L),name(N,L) ¦ atom_string($numeral,S),number_string(N,S) ¦ number_string($int,S)
    atomic_list_concat(L,$marks,$sentence) ¦ split_string($sentence,$marks,$marks,L) ¦ string_code($nat,$atom,C)
    normalize_space($sink,$sentence) ¦ atom_to_term($source,T,B) ¦ read_term_from_atom($source,T,[])
    string_lines($sentence,L) ¦ string_lines(S,$atomics) ¦ sub_atom_icasechk($atom,?nat,a)
    char_type($character,$kind) ¦ code_type($code,$kind) ¦ char_type($character,$kind) ¦ code_type($code,$kind)
    char_type(C,to_lower($character)) ¦ char_type(C,to_upper($character)) ¦ char_type(C,upper($character))
    char_type($character,to_lower($character)) ¦ code_type(C,digit($nat))`),
];

const output = [
  ...each('write writeln writeq print write_canonical', '@@($ground)'),
  ...each('write writeq', '@@($expression)'),
  ...lines(String.raw`
    write_term($ground,[quoted(true)]) ¦ write_term($ground,[ignore_ops(true)]) ¦ tab($nat) ¦ put_char($character)
    format('~w and ~q~n',[$ground,$ground]) ¦ format('~a~s~c',[$atom,$codes,$code]) ¦ format('~d ~D ~2d',[$int,$int,$int])
    format('~2f ~e ~g',[$number,$number,$small/7]) ¦ format('~0f ~4f',[$number,$number]) ¦ format('~8r ~16R',[$int,$int])
    format('~w~t~8|~w~n',[$atom,$atom]) ¦ format('~t~w~6+~t~w~t~7+|',[$atom,$key]) ¦ format('~*c~i~~',[$nat,$code,$key])
    format($sink,'<~p>',[$ground]) ¦ with_output_to($sink,write($ground)) ¦ format('~w',$atom) ¦ portray_clause($ground)`),
];

const afresh = (call: string) => `retractall(fact(_,_)),assertz(fact(a,1)),assertz(fact(b,1)),${call}`;
const state = [
  ...each('asserta assertz retract retractall', afresh('@@($fact),findall(K-V,fact(K,V),L)')),
  ...lines(`
    ${afresh('clause($fact,B)')} ¦ ${afresh('fact(K,V),assertz(fact(c,2))')} ¦ nb_setval(key,$ground),nb_getval(key,V)
    b_setval(other,$term),b_getval(other,V) ¦ flag(key,_,$nat),flag(key,Old,Old+1)
    recordz(key,$ground,_Ref),findall(V,recorded(key,V),L),erase(_Ref) ¦ reset_gensym(g),gensym(g,A),gensym(g,B)`),
];

export const wellTypedCalls = [...control, ...terms, ...numbers, ...lists, ...text, ...output, ...state];
