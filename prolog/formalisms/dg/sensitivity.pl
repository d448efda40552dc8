% Finds dependency rules that allow a category only part of what another of its rules allows.
%
% The facts are dependents(Category, Rule, Elements). An element is category(Name) or choice(ListsOfElements), and the
% governor is category(*). Schemas are compared at their fullest, so an optional part is a choice like any other.

:- module(sensitivity,
          [ list_subsets/0
          ]).

:- use_module(dg_facts).
:- use_module(dg_output).

%!  list_subsets is det.
%
%   Answers Smaller-Larger for each rule Smaller whose dependents are, in order, some but not all of another's.

list_subsets :-
    forall(( dependents(Category, Smaller, Few),
             once(( dependents(Category, Larger, Many), Larger \== Smaller, within(Many, Few, same) ))
           ),
           answer(Smaller-Larger)).

% The last argument becomes `fewer` once something has been left out.
within([], [], fewer).
within([choice(Choices)|Many0], Few, Size) :-
    member(Choice, Choices),
    append(Choice, Many0, Many),
    within(Many, Few, Size).
within([category(Name)|Many], Few0, Size) :-
    (   begins(Few0, Name, Few),
        within(Many, Few, Size)
    ;   Name \== '*',
        within(Many, Few0, fewer)
    ).

begins([category(Name)|Rest], Name, Rest).
begins([choice(Choices)|Rest0], Name, Rest) :-
    member(Choice, Choices),
    append(Choice, Rest0, Elements),
    begins(Elements, Name, Rest).
