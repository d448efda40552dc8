% A chart parser over the nodes of strings.pl, which must have no cycle of choices.
%
% Further facts: second_in(Second, Pairs) lists as First-Node the pairs with that second half. From dg_input,
% input(Position, Node) says which tokens can stand at a position of the current input, counted from 0.

:- module(trees,
          [ list_trees/3                % +Start, +Length, +Most
          ]).

:- use_module(dg_facts).
:- use_module(dg_input).
:- use_module(dg_output).
:- use_module(store).

%!  list_trees(+Start, +Length, +Most) is det.
%
%   Answers each derivation of the input from Start, as node(Node, From, Children); or too_many if there are more
%   than Most.

list_trees(Start, Length, Most) :-
    forall(member(Table, [spans, starts, counts]), store_take(Table, _)),
    forall(( between(1, Length, To), From is To - 1, input(From, Token) ), add_span(Token, From, To)),
    (   spans(Start, 0, Length),
        count(span(Start, 0, Length), Most, Count),
        Count > Most
    ->  answer(too_many)
    ;   forall(derivation(span(Start, 0, Length), Tree), answer(Tree))
    ).

% The input is read from the left, so every span that ends at From is known by now.
add_span(Node, From, To) :-
    (   store_add(spans, span(Node, From, To), true, _)
    ->  starts(Node, To, Starts),
        store_put(starts, Node-To, [From|Starts]),
        choice_in(Node, Parents),
        forall(member(Parent, Parents), add_span(Parent, From, To)),
        second_in(Node, Pairs),
        forall(( member(First-Pair, Pairs), starts(First, From, Earlier), member(Start, Earlier) ),
               add_span(Pair, Start, To))
    ;   true
    ).

starts(Node, To, Starts) :-
    (   store_get(starts, Node-To, Known)
    ->  Starts = Known
    ;   Starts = []
    ).

spans(Node, From, To) :-
    store_get(spans, span(Node, From, To), _).

% A span is a token, or one of its choices, or the two halves of a pair.
parts(span(Node, From, _), []) :-
    input(From, Node).
parts(span(Node, From, To), [span(Choice, From, To)]) :-
    choices(Node, Choices),
    member(Choice, Choices),
    spans(Choice, From, To).
parts(span(Node, From, To), [span(First, From, Middle), span(Second, Middle, To)]) :-
    halves(Node, [First-Second]),
    starts(Second, To, Middles),
    member(Middle, Middles),
    spans(First, From, Middle).

% Counting stops just above Most.
count(Span, Most, Count) :-
    (   store_get(counts, Span, Known)
    ->  Count = Known
    ;   findall(Product, ( parts(Span, Parts), product(Parts, Most, Product) ), Products),
        sum_list(Products, Sum),
        Count is min(Sum, Most + 1),
        store_put(counts, Span, Count)
    ).

product([], _, 1).
product([Span|Spans], Most, Product) :-
    count(Span, Most, Count),
    product(Spans, Most, Rest),
    Product is min(Count * Rest, Most + 1).

derivation(span(Node, From, To), Tree) :-
    parts(span(Node, From, To), Parts),
    derivations(Parts, Children),
    Tree = node(Node, From, Children).

derivations([], []).
derivations([Span|Spans], Trees) :-
    derivation(Span, First),
    derivations(Spans, Rest),
    Trees = [First|Rest].
