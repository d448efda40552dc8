% What words such as "his" and "both" may stand for. Hiż and Joshi left this open; the method is our own.

:- module(references,
          [ references/2                % +Root, -Pairs
          ]).

:- use_module(kernel_facts).
:- use_module(kinds).
:- use_module(forest).

%!  references(+Root, -Pairs) is det.
%
%   Pairs has Item-Antecedents for each item of the reading that a rule of reference applies to. The
%   antecedents are the nearest phrases that fit the rule and were finished before the item.

references(Root, Pairs) :-
    latest_first([Root], [], Items),
    findall(Head-(Item-Antecedents), referring(Items, Head, Item, Antecedents), Found),
    first_for_each_head(Found, [], Pairs).

% Each is item(Item, Kind, Head).
latest_first([], Items, Items).
latest_first([Item|Later], Items0, Items) :-
    item(Item, Kind, Head, Children),
    latest_first(Children, Items0, Items1),
    latest_first(Later, [item(Item, Kind, Head)|Items1], Items).

referring(Items, Head, Item, Antecedents) :-
    reference_rule(Symbol, Symbols),
    append(_, [item(Item, Kind, Head)|Earlier], Items),
    fits(Symbol, Kind),
    nearest(Symbols, Earlier, [Head], [], Antecedents).

% The phrases that are built round one word count once, as the largest of them.
nearest([], _, _, Antecedents, Antecedents).
nearest([Symbol|Symbols], Earlier, Heads, Antecedents0, Antecedents) :-
    once(( member(item(Item, Kind, Head), Earlier),
           fits(Symbol, Kind),
           \+ memberchk(Head, Heads)
         )),
    nearest(Symbols, Earlier, [Head|Heads], [Item|Antecedents0], Antecedents).

first_for_each_head(Found, Heads, Pairs) :-
    (   member(Head-Pair, Found),
        \+ memberchk(Head, Heads)
    ->  Pairs = [Pair|Rest],
        first_for_each_head(Found, [Head|Heads], Rest)
    ;   Pairs = []
    ).
