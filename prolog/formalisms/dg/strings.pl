% Lists a language a length at a time. Nothing is built that is not part of an answer, and nothing is built twice.
%
% The facts describe nodes, which are integers: token(Node, Text), choices(Node, Choices), and halves(Node, Halves),
% where Halves is [First-Second] for a pair and otherwise []. choice_in(Choice, Nodes) is choices/2 the other way round.
% No node stands for the empty string.

:- module(strings,
          [ list_strings/3              % +Start, +Length, +Most
          ]).

:- use_module(dg_facts).
:- use_module(dg_output).
:- use_module(store).

%!  list_strings(+Start, +Length, +Most) is semidet.
%
%   Answers the sorted list of Start's strings of Length, or too_many if there are more than Most. Fails if no node
%   at all has a string of Length. Must be called for each length in turn, from 1.

list_strings(Start, Length, Most) :-
    findall(Node, begins_length(Length, Node), Nodes),
    Nodes \== [],
    forall(member(Node, Nodes), add_source(Node, Length, Node)),
    nb_setval(most, Most),
    strings(Start, Length, Strings),
    answer(Strings).

begins_length(1, Node) :-
    token(Node, _).
begins_length(Length, Node) :-
    halves(Node, [First-Second]),
    once(split(First, Second, Length, _, _)).

split(First, Second, Length, FirstLength, SecondLength) :-
    store_get(lengths, First, Lengths),
    member(FirstLength, Lengths),
    SecondLength is Length - FirstLength,
    store_get(sources, Second-SecondLength, _).

% The sources of a node are the tokens and pairs that it reaches through choices alone. Cycles of choices end here.
add_source(Node, Length, Source) :-
    (   store_add(reached, reached(Node, Length, Source), true, _)
    ->  (   store_get(sources, Node-Length, _)
        ->  true
        ;   push(lengths, Node, Length)
        ),
        push(sources, Node-Length, Source),
        choice_in(Node, Parents),
        forall(member(Parent, Parents), add_source(Parent, Length, Source))
    ;   true
    ).

push(Table, Key, Item) :-
    items(Table, Key, Items),
    store_put(Table, Key, [Item|Items]).

items(Table, Key, Items) :-
    (   store_get(Table, Key, Stored)
    ->  Items = Stored
    ;   Items = []
    ).

% The halves of a pair are shorter than the whole, so left recursion ends.
strings(Node, Length, Strings) :-
    (   store_get(strings, Node-Length, Known)
    ->  Strings = Known
    ;   items(sources, Node-Length, Sources),
        findall(Some, ( member(Source, Sources), own_strings(Source, Length, Some) ), Lists),
        remember(strings, Node-Length, Lists, Strings)
    ).

own_strings(Source, Length, Strings) :-
    (   store_get(own, Source-Length, Known)
    ->  Strings = Known
    ;   findall(Some, built(Source, Length, Some), Lists),
        remember(own, Source-Length, Lists, Strings)
    ).

built(Node, 1, [Text]) :-
    token(Node, Text).
built(Node, Length, Strings) :-
    halves(Node, [First-Second]),
    split(First, Second, Length, FirstLength, SecondLength),
    strings(First, FirstLength, Fronts),
    strings(Second, SecondLength, Backs),
    length(Fronts, FrontCount),
    length(Backs, BackCount),
    check_count(FrontCount * BackCount),
    findall(String,
            ( member(Front, Fronts), member(Back, Backs), atomic_list_concat([Front, ' ', Back], String) ),
            Strings).

remember(Table, Key, Lists, Strings) :-
    (   Lists == []
    ->  Strings = []
    ;   append(Lists, All),
        sort(All, Strings)
    ),
    length(Strings, Count),
    check_count(Count),
    store_put(Table, Key, Strings).

% Every part goes into an answer, so a part with too many strings already shows that there are too many answers.
check_count(Count) :-
    nb_getval(most, Most),
    (   Count > Most
    ->  answer(too_many)
    ;   true
    ).
