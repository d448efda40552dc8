% What clauses mean when they run.
:- dynamic none/1, neither/2.
:- dynamic([nor/0]).
:- dynamic(some_clauses/1).
?- dynamic "quoted"/1.

some_clauses(one).

gloss(σκύλος, "dog").
gloss(42, 'forty-two').
gloss('007', bond).
gloss('7', 8).
gloss(3sg, ‘third singular’).
gloss("New York", Νέα) :- Νέα = 'Νέα Υόρκη'.
gloss('1.50', price).

% Library predicates that the file defines for itself, here with another meaning.
last([First|_], First).
subtract(A, B, C) :- C is A - B.
succ(monday, tuesday).
upcase_atom(_, mine).
% Names that Prolog systems or xbar use, and that are free here.
write(mine).
assert(mine).
halt.
atom_string(mine, too).
number_codes(mine, too).
phrase(np, noun_phrase).
op(a, b, c).
catch(a, b, c).
node(mine).
principle(mine).
'Capitalised'(mine).
λέξη(mine).

first(X) :- member(X, [a, b]), !.
double(X, Y) :- Y is 2 * X.
small(X) :- X < 2.
add(X, Y, Z) :- Z is X + Y.
age(ann, 7). age(bob, 9). age(cy, 7).

gives(dynamic, X) :- \+ none(_), \+ neither(_, _), \+ nor, \+ quoted(_), some_clauses(X).
gives(redefined, [A, B, C, D, E]) :-
  last([a, b], A), subtract(5, 3, B), succ(monday, C), upcase_atom(a, D), G = last([c, d]), call(G, E).
gives(free_names, [A, B, C, D, E, F, G, H, I, J, K]) :-
  write(A), assert(B), halt, atom_string(C, _), number_codes(D, _), phrase(np, E), op(F, _, _), catch(G, _, _),
  node(H), principle(I), "Capitalised"(J), λέξη(K).
gives(one_name, yes) :- 42 == '42', "a" == a, ‘a’ == 'a', 007 \== 7, 007 == '007', [] == '[]', integer('42'), atom("abc").
gives(quoted_sum, X) :- X is '40' + "2".
gives(not, X) :- member(X, [a, b]), not X = a, not(fail), not (true, fail).
gives(control, [A, B, C, D]) :-
  first(A), (fail -> B = 1 ; B = 2), once(member(C, [c, d])), ignore(false), forall(member(X, [1]), X > 0),
  G = (D = d), G, once((repeat, true)).
gives(solutions, [A, B, C]) :- findall(N, age(N, 7), A), bagof(N, Y^age(N, Y), B), findall(Y-Ns, setof(N, age(N, Y), Ns), C).
gives(order, [A, O]) :- msort([b, 10, f(a), 9, 'B', 1.5, 007, ά, "a"], A), compare(O, 1, a).
gives(types, yes) :- var(_), nonvar(a), number(1), float(1.0), atomic(3sg), compound([a]), callable(a), ground(a), is_list([]).
gives(terms, [N, A, X, L, C]) :- functor(f(a, b), N, A), arg(2, f(a, b), X), g(1) =.. L, copy_term(h(a), C).
gives(arithmetic, L) :- maplist(is, L, [4/2, 7/2, 2**3, 2^3, -7//2, -7 div 2, -7 mod 2, -7 rem 2, gcd(4, 6), 1<<3, 8>>1,
  6/\3, 6\/3, 6 xor 3, \ 5, abs(-1), sign(-2), min(1, 2), max(1, 2), float(1), sqrt(4), exp(0), log(1), sin(0), cos(0), pi, e,
  integer(2.5), round(2.5), truncate(2.5), floor(-2.5), ceiling(2.5)]).
gives(text, [A, B, C, D, E, F, G, H, I, J]) :-
  atom_length(σκύλος, A), atom_chars(X, [a, '1']), atom_codes(X, B), char_code(C, 945), atom_number('12', D),
  atom_concat(walk, "ed", E), sub_atom(walked, _, 2, 0, F), downcase_atom('ΑB', G), atomic_list_concat([a, 1], H),
  atomic_list_concat(I, -, 'a-b'), atomic_list_concat([a, b], ' ', J).
gives(digits_are_numbers, Shape) :- atom_concat(4, 2, A), atom_chars(42, B), atom_concat(0, 7, C), shape(f(A, B, C), Shape).
gives(lists, [A, B, C, D, E, F, G, H, I, J, K, L, M]) :-
  length([a], A), memberchk(a, [a]), append([[a], [b]], B), append([a], [b], C), nth0(1, C, D), nth1(1, C, E), reverse(C, F),
  select(a, C, G), findall(P, permutation(C, P), H), flatten([a, [b, [c]]], I), numlist(1, 3, J), sum_list(J, K),
  max_list(J, L), min_list(J, M).
gives(sets, [A, B, C, D, E, F, G]) :-
  sort([b, a, b], A), keysort([b-1, a-2], B), list_to_set([b, a, b], C), delete([a, b, a], a, D), intersection([a, b], [b], E),
  union([a], [b], F), subset([a], [a, b]), findall(X, between(1, 3, X), G).
gives(higher_order, [A, B, C, D, E, F, G]) :-
  maplist(small, [1]), maplist(double, [1, 2], A), maplist(add, [1], [2], B), include(small, [1, 2], C), exclude(small, [1, 2], D),
  partition(small, [1, 2], E, F), foldl(add, [1, 2], 0, G).
gives(printing, f('A b', "c", [1, 2.0], a + b * c, -1, 007)).
