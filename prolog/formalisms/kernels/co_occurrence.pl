% The checks that a string makes as soon as it has matched the symbols that they name.

:- module(co_occurrence,
          [ holds/3                     % +Check, +Matched, -Weight
          ]).

:- use_module(kernel_facts).
:- use_module(store).
:- use_module(kinds).

%!  holds(+Check, +Matched, -Weight) is semidet.
%
%   shares/3 asks for a mark that two kinds have in common, as in agreement. takes/4 asks for one requirement
%   of a word that both the subject and the object meet, and weighs what the lightest such does. A check on an
%   absent symbol holds. weighs/3 always holds, and has its weight if the symbol fits.

holds(unless(Check), Matched, 0) :-
    \+ holds(Check, Matched, _).
holds(weighs(Place, Symbol, Weight0), Matched, Weight) :-
    (   matched_at(Place, Matched, Kind),
        fits(Symbol, Kind)
    ->  Weight = Weight0
    ;   Weight = 0
    ).
holds(shares(Place1, Place2, Marks), Matched, 0) :-
    (   matched_at(Place1, Matched, Kind1),
        matched_at(Place2, Matched, Kind2)
    ->  kind(Kind1, kind(_, Marks1, _, _)),
        kind(Kind2, kind(_, Marks2, _, _)),
        intersection(Marks, Marks1, Candidates),
        intersection(Candidates, Marks2, [_|_])
    ;   true
    ).
holds(takes(Place, Use, Subject, Object), Matched, Weight) :-
    (   matched_at(Place, Matched, Word)
    ->  kind(Word, kind(_, _, Pairs, _)),
        parts(Object, Matched, ObjectParts),
        subjects(Pairs, Use, ObjectParts, Subjects),
        Subjects = [_|_],
        argument_parts(Subject, Matched, SubjectParts),
        once(( member(Symbol-Weight, Subjects),
               ( SubjectParts == [] ; meet(SubjectParts, [Symbol]) )
             ))
    ;   Weight = 0
    ).

% The subjects that go with an object, lightest first.
subjects(Pairs, Use, Parts, Subjects) :-
    (   store_get(subjects, object(Pairs, Use, Parts), Subjects)
    ->  true
    ;   findall(Subject-Weight, (requirement(Pairs, Use, Subject, Object, Weight), meet(Parts, Object)), Subjects),
        store_put(subjects, object(Pairs, Use, Parts), Subjects)
    ).

parts([], _, []).
parts([Argument|Arguments], Matched, Parts) :-
    argument_parts(Argument, Matched, Front),
    parts(Arguments, Matched, Back),
    append(Front, Back, Parts).

argument_parts(blank, _, [blank]).
argument_parts(blank(Class), _, [blank(Class)]).
argument_parts(any, _, [any]).
argument_parts(place(Place), Matched, Parts) :-
    (   matched_at(Place, Matched, Kind)
    ->  (   kind(Kind, kind(_, _, _, parts(Own)))
        ->  Parts = Own
        ;   Parts = [Kind]
        )
    ;   Parts = []
    ).

meet([], []).
meet([any|_], _).
meet([blank|Parts], [_|Symbols]) :-
    meet(Parts, Symbols).
meet([blank(Class)|Parts], [symbol(Classes, _, _)|Symbols]) :-
    memberchk(Class, Classes),
    meet(Parts, Symbols).
meet([Kind|Parts], [Symbol|Symbols]) :-
    integer(Kind),
    fits(Symbol, Kind),
    meet(Parts, Symbols).
