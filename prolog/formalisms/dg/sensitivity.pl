% Finds dependency rules that allow a category only part of what another of its rules allows.
%
% The facts are dependents(Category, Rule, Elements). An element is one_of(Names) or choice(ListsOfElements), and the
% governor is one_of([*]). Schemas are compared at their fullest, so an optional part is a choice like any other.

:- module(sensitivity,
          [ find_larger/2               % +Category, +Smaller
          ]).

:- use_module(dg_facts).
:- use_module(dg_output).

%!  find_larger(+Category, +Smaller) is semidet.
%
%   Answers the first rule of whose dependents those of the rule Smaller are, in order, some but not all.

find_larger(Category, Smaller) :-
    once(dependents(Category, Smaller, Few)),
    once(( dependents(Category, Larger, Many), Larger \== Smaller, within(Many, Few, same) )),
    answer(Larger).

% The last argument becomes `fewer` once something has been left out.
within([], [], fewer).
within([choice(Choices)|Many0], Few, Size) :-
    member(Choice, Choices),
    append(Choice, Many0, Many),
    within(Many, Few, Size).
within([one_of(Names)|Many], Few0, Size) :-
    (   begins(Few0, Names, Few),
        within(Many, Few, Size)
    ;   Names \== ['*'],
        within(Many, Few0, fewer)
    ).

begins([one_of(Own)|Rest], Names, Rest) :-
    once(( member(Name, Own), memberchk(Name, Names) )).
begins([choice(Choices)|Rest0], Names, Rest) :-
    member(Choice, Choices),
    append(Choice, Rest0, Elements),
    begins(Elements, Names, Rest).
