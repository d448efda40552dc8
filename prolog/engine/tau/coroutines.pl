% Goals that wait for a variable, which SWI-Prolog has and Tau-Prolog lacks.
%
% '$suspend'(Variable, Goal) has the machine call wake/1 when Variable is bound,
% even to another variable that has goals. A goal is kept under its linked name.

:- module(coroutines,
          [ wake/1,                     % +Lists
            freeze/2,                   % ?Variable, :Goal
            dif/2,                      % ?Term1, ?Term2
            when/2                      % +Condition, :Goal
          ]).

%!  wake(+Lists) is nondet.
%
%   Runs the goals of the variables that were just bound. Each list has its newest first.

wake([]).
wake([Goals|Lists]) :-
    oldest_first(Goals),
    wake(Lists).

oldest_first([]).
oldest_first([Goal|Goals]) :-
    oldest_first(Goals),
    '$call'(Goal).

%!  freeze(?Variable, :Goal) is nondet.

freeze(Variable, Goal) :-
    (   var(Variable)
    ->  '$suspend'(Variable, 'coroutines:freeze'(Variable, Goal))
    ;   '$call'(Goal)
    ).

%!  dif(?Term1, ?Term2) is semidet.
%
%   The terms cannot become equal until the first of the deciding variables is
%   bound, or else the second, which may be the one that it would be joined to.

dif(Term1, Term2) :-
    (   '$deciding_variables'(Term1, Term2, Variables)
    ->  Variables = [First|Others],
        (   Others = [Second|_]
        ->  Watched = [First, Second]
        ;   Watched = [First]
        ),
        wait_for_any(Watched, _, 'coroutines:dif'(Term1, Term2))
    ;   true
    ).

wait_for_any([], _, _).
wait_for_any([Variable|Variables], Done, Goal) :-
    '$suspend'(Variable, 'coroutines:unless_done'(Done, Goal)),
    wait_for_any(Variables, Done, Goal).

unless_done(Done, Goal) :-
    (   var(Done)
    ->  Done = done,
        '$call'(Goal)
    ;   true
    ).

%!  when(+Condition, :Goal) is nondet.

when(Condition, Goal) :-
    check_condition(Condition),
    (   holds(Condition)
    ->  '$call'(Goal)
    ;   term_variables(Condition, Variables),
        wait_for_any(Variables, _, 'coroutines:when'(Condition, Goal))
    ).

check_condition(Condition) :-
    (   var(Condition)
    ->  throw(error(instantiation_error, _))
    ;   ( Condition = (First, Second) ; Condition = (First ; Second) )
    ->  check_condition(First),
        check_condition(Second)
    ;   memberchk(Condition, [nonvar(_), ground(_), '?='(_, _)])
    ->  true
    ;   throw(error(domain_error(when_condition, Condition), _))
    ).

holds(nonvar(Term)) :-
    nonvar(Term).
holds(ground(Term)) :-
    ground(Term).
holds('?='(Term1, Term2)) :-
    \+ '$deciding_variables'(Term1, Term2, [_|_]).
holds((First, Second)) :-
    holds(First),
    holds(Second).
holds((First ; Second)) :-
    (   holds(First)
    ->  true
    ;   holds(Second)
    ).
