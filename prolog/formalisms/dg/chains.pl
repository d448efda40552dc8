% Follows the chains of stars, and splices each into a dependency rule.
%
% The facts: rewritten(Category), starred(Parent, Child), and intermediate(Symbol, Before, Starred, After), where
% Before and After list the elements beside the star by number.

:- module(chains,
          [ list_substitutes/0,
            list_spliced/1              % +Symbol
          ]).

:- use_module(dg_facts).
:- use_module(dg_output).

%!  list_substitutes is det.
%
%   Answers substitute(Category, Terminal, Exponent) for each chain of Exponent stars from Category to Terminal.

list_substitutes :-
    forall(( rewritten(Category), substitute(Category, 0, Terminal, Exponent) ),
           answer(substitute(Category, Terminal, Exponent))).

substitute(Category, Passed, Terminal, Exponent) :-
    (   rewritten(Category)
    ->  Passed1 is Passed + 1,
        starred(Category, Child),
        substitute(Child, Passed1, Terminal, Exponent)
    ;   Terminal = Category,
        Exponent = Passed
    ).

%!  list_spliced(+Symbol) is det.
%
%   Answers Before-After, the dependents on each side of the governor, for each chain of rules down from Symbol.

list_spliced(Symbol) :-
    forall(spliced(Symbol, [], [], Dependents), answer(Dependents)).

spliced(Symbol, Before0, After0, Dependents) :-
    (   \+ intermediate(Symbol, _, _, _)
    ->  Dependents = Before0-After0
    ;   intermediate(Symbol, InnerBefore, Starred, InnerAfter),
        append(Before0, InnerBefore, Before),
        append(InnerAfter, After0, After),
        spliced(Starred, Before, After, Dependents)
    ).
