% The checks that a string makes as soon as it has matched the symbols that they name.

:- module(co_occurrence,
          [ holds/2                     % +Check, +Matched
          ]).

:- use_module(kernel_facts).
:- use_module(items).

%!  holds(+Check, +Matched) is nondet.
%
%   shares/3 asks for a mark that two items have in common, as in agreement. takes/4 asks for one requirement
%   of a word that both the subject and the object meet. A check on an absent symbol holds.

holds(unless(Check), Matched) :-
    \+ holds(Check, Matched).
holds(shares(Place1, Place2, Marks), Matched) :-
    (   matched_item(Place1, Matched, Item1),
        matched_item(Place2, Matched, Item2)
    ->  item(Item1, item(_, Marks1, _, _)),
        item(Item2, item(_, Marks2, _, _)),
        intersection(Marks, Marks1, Candidates),
        intersection(Candidates, Marks2, [_|_])
    ;   true
    ).
holds(takes(Place, Use, Subject, Object), Matched) :-
    (   matched_item(Place, Matched, Word)
    ->  item(Word, item(_, _, Head, _)),
        parts([Subject], Matched, SubjectParts),
        parts(Object, Matched, ObjectParts),
        requirement(Head, Use, SubjectSymbol, ObjectSymbols),
        meet(ObjectParts, ObjectSymbols),
        (   SubjectParts == []
        ->  true
        ;   meet(SubjectParts, [SubjectSymbol])
        )
    ;   true
    ).

parts([], _, []).
parts([Argument|Arguments], Matched, Parts) :-
    argument_parts(Argument, Matched, Front),
    parts(Arguments, Matched, Back),
    append(Front, Back, Parts).

argument_parts(blank, _, [blank]).
argument_parts(any, _, [any]).
argument_parts(place(Place), Matched, Parts) :-
    (   matched_item(Place, Matched, Item)
    ->  item(Item, item(_, _, _, Parts))
    ;   Parts = []
    ).

meet([], []).
meet([any|_], _).
meet([blank|Parts], [_|Symbols]) :-
    meet(Parts, Symbols).
meet([Item|Parts], [Symbol|Symbols]) :-
    integer(Item),
    fits(Symbol, Item),
    meet(Parts, Symbols).
