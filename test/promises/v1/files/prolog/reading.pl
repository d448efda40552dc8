% What the reader accepts, and what it takes it to mean. Much of this is not ISO Prolog.
:- module(reading, [reads/2]).
:- use_module(library(lists)).
:- use_module(library(no_such_library), [nothing/0]).
:- encoding(utf8).
:- discontiguous reads/2, gloss/2.
:- discontiguous(gives/2).

shape(X, var) :- var(X), !.
shape(X, int(X)) :- integer(X), !.
shape(X, float(X)) :- float(X), !.
shape([], nil) :- !.
shape(X, atom(X)) :- atom(X), !.
shape(X, list(Shapes)) :- is_list(X), !, maplist(shape, X, Shapes).
shape([H|T], cons(A, B)) :- !, shape(H, A), shape(T, B).
shape(X, [Name|Shapes]) :- X =.. [Name|Arguments], maplist(shape, Arguments, Shapes).

% Quotes
reads(double_quotes, f("abc", "", "two words", "a")).
reads(typographic, f(‘a b’, ’c’, ‚d‘, ‚e’, “f”, ”g”, „h“, „i”, «j k»)).
reads(quoted_functor, f("g"(a), ‘h’(b), 'I'(c), «j»(d))).
reads(doubled_quotes, f('it''s', "a""b", ‘c’’d’, "it's", '"', “it's”)).
reads(escapes, Codes) :- maplist(atom_codes, ['\n\t\\\'\"', '\x41\\x3b1\', ‘a\’b’, «\»»], Codes).
reads(unknown_escapes, Codes) :-
  maplist(atom_codes, ['\q', 'C:\data', '\a\b\f\r\v\0', '\e\s\z', '\101', '\u0041', '\x41', '\xZ', '\`', '\ '], Codes).
reads(octal_is_text, Codes) :- atom_codes('\101\ ', Codes).
reads(comment_signs, f('%', "/* a */", '.', 'a. b')).
reads(tab_in_quotes, 'a	b').

% Names
reads(scripts, f(σκύλος, собака, 犬, كلب, कुत्ता, café, straße, 𐌰𐌱)).
reads(script_functor, λέξη(犬(a))).
reads(variables, f(X, _, _x, _1, Σκύλος, Élan, Собака, X)).
reads(keywords, f(node, terminal, principle, and, or, t, empty, sd, comment, bar)).
reads(capitalised_keywords, f(Node, Position, T, Principle)).
reads(digits_first, f(3sg, 1st, 2_000, 3Sg, 1e3, 0x1F, 0b11, 0o7, 4σ, ٣)).
reads(digits_first_functor, 3sg(a)).

% Numbers
reads(quoted_numbers, f(42, '42', "42", ‘42’, '-3', '1.5', '4 2', '+3')).
reads(leading_zeros, f(007, '007', 00, 0, -007, -0)).
reads(floats, f(1.5, 1.50, '1.50', 1.0, 01.5, 1.5e3, 1.5E-3, 2.0e+2, -2.5, -1.50)).
reads(large, f(9007199254740991, 9007199254740993, 123456789012345678901234567890)).
reads(minus, f(-1, - 1, -(1), - (1), -a, - - 1, 1 - 1, 1-1, 1 -1, a- -1, +1, -'1', -3sg, -1^2)).
reads(dashes, f(−1, –1, a−b, [−pl], '−')).

% Symbols that touch are separate tokens.
reads(equals_minus, X) :- X=-1.
reads(signs, [+f,-g]).
reads(touching, f(a=+b, a=-b, 1+-2, 2*-3, 2**-1, (a:-b), 1<-1, a==-b, --a, a--b, a=\b, \+-a, a^-b)).
reads(features, [case=nom,[person,number]=sg3,+wh|_]).

% Operators
reads(not, f(not a, not(a), not (a, b), not not a, not a = b, not, [not])).
reads(negation, f(\+a, \+ (a, b), \+(a, b), \+ \+ a)).
reads(space_before_bracket, f (a, g (b), 'h' (c), i
  (d))).
reads(space_after_prefix, f(- (a), -(a, b), - (a, b), \ (a))).
reads(infix_as_functor, f(=(a, b), +(1, 2), = (a, b), mod(1, 2), is (a, b), ;(a, b))).
reads(operators_as_atoms, f(+, -, *, =, mod, is, [+, -], (dynamic), ;, !, ->, :-, - = +)).
reads(quoted_operators, f('+', 'not', '-'(1), a = 'mod', ',', '|', ','(a, b))).
reads(words_that_are_no_operators, f(table, initialization, multifile, module, public, as, rdiv, divmod, table - 1, as = as)).
reads(declarations, f((dynamic a/1), (discontiguous a), (meta_predicate a), dynamic a)).
reads(arithmetic_priorities, f(1 - 2 - 3, 2 ^ 3 ^ 4, 1 + 2 * 3, - a ^ b, a xor b * c, a + b xor c, a div b rem c, a << b /\ c \/ d)).
reads(colon_priority, f(a:b:c, a:b + c, a - b:c, a/b:c, a:b = c)).
reads(control_priorities, f((a :- b, c ; d -> e), (a *-> b ; c), (a --> b), (:- a), (?- a))).
reads(prefix_above_its_place, f(a = not b, a = \+ b, 1 + not a, - not a)).
reads(comparisons, [a \= b, a \== b, a @< b, a @> b, a @=< b, a @>= b, a =.. b, a =:= b, a =\= b, a =< b, a >= b, a // b, a >> b]).

% Lists and braces
reads(lists, f([], [ ], '[]', "[]", [a|b], [a, b|[c]], [[]])).
reads(braces, f({a}, {a, b}, '{}'(a), '{}')).

% Layout
reads(no_space, a).reads(after_full_stop, b).% a comment
reads(number_then_stop, X) :- X = 1.
reads(comments, f(a, /* one
  two */ b, % three
  c +/* four */d)) .
reads(odd_spaces, f(a,​b,‎ c,　d)).
reads(joiners, می‌روم).
