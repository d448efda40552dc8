% The safe Prolog goals that cannot be handed straight to the engine.
%
% A goal that is built while a rule runs must not escape the list of safe ones,
% so every indirect call goes through the compiled module rule_set, which
% defines safe_predicate(Name, Arity) and safe_call(Goal) for that list alone.

:- module(prolog_goals,
          [ goal_error/2,               % +Site, +Fault
            call_closure/2,             % +Closure, +Arguments
            without_carets/3,           % @Goal0, -Bound, -Goal
            closure_maplist/2,          % +Closure, ?Lists
            closure_filter/4,           % +Closure, +List, -Included, -Excluded
            closure_foldl/4,            % +Closure, ?List, +Value0, -Value
            free_variables_of/3,        % @Goal, @Bound, -Variables
            solution_group/3            % +Pairs, ?Witness, -Bag
          ]).
:- use_module(general_predicates).

%!  goal_error(+Site, +Fault) is det.
%
%   Reports error(Fault, _) from a Prolog goal at the command that called it.

goal_error(Site, Fault) :-
    (   Fault = resource_error(_)
    ->  throw(limit_reached(memory))
    ;   rule_error(Site, goal(Fault))
    ).

%!  call_closure(+Closure, +Arguments) is nondet.
%
%   call/N for safe goals.

call_closure(Closure, Arguments) :-
    (   var(Closure)
    ->  throw(error(instantiation_error, call))
    ;   callable(Closure)
    ->  Closure =.. [Name|Arguments0],
        append(Arguments0, Arguments, All),
        length(All, Arity),
        Goal =.. [Name|All],
        (   Arity =:= 2,
            memberchk(Name, [',', ';', '->'])
        ->  call_control(Goal)
        ;   rule_set:safe_predicate(Name, Arity)
        ->  rule_set:safe_call(Goal)
        ;   throw(error(refused(Name, Arity), call))
        )
    ;   throw(error(type_error(callable, Closure), call))
    ).

% A cut or an else branch reaches beyond its own goal, so conjunctions and
% branches are interpreted. until_cut/2 stops at a cut with cut(WhatFollows).

call_control(Goal) :-
    until_cut(Goal, End),
    (   End = cut(Rest)
    ->  !,
        call_control(Rest)
    ;   true
    ).

until_cut(Goal, End) :-
    (   var(Goal)
    ->  call_closure(Goal, [])
    ;   Goal = !
    ->  End = cut(true)
    ;   Goal = (First, Second)
    ->  until_cut(First, End1),
        (   End1 = cut(Rest)
        ->  End = cut((Rest, Second))
        ;   until_cut(Second, End)
        )
    ;   Goal = (Left ; Else),
        nonvar(Left),
        Left = (If -> Then)
    ->  (   call_closure(If, [])
        ->  until_cut(Then, End)
        ;   until_cut(Else, End)
        )
    ;   Goal = (Left ; Right)
    ->  (   until_cut(Left, End)
        ;   until_cut(Right, End)
        )
    ;   Goal = (If -> Then)
    ->  until_cut((If -> Then ; fail), End)
    ;   call_closure(Goal, []),
        End = done
    ).

%!  without_carets(@Goal0, -Bound, -Goal) is det.
%
%   Goal0 is Goal after any number of `Var^`, and Bound lists those.

without_carets(Goal0, Bound, Goal) :-
    (   nonvar(Goal0),
        Goal0 = First^Rest
    ->  Bound = [First|More],
        without_carets(Rest, More, Goal)
    ;   Bound-Goal = []-Goal0
    ).

%!  closure_maplist(+Closure, ?Lists) is nondet.
%
%   maplist/N, with its lists in a list.

closure_maplist(_, Lists) :-
    all_empty(Lists).
closure_maplist(Closure, Lists) :-
    firsts_and_rests(Lists, Firsts, Rests),
    call_closure(Closure, Firsts),
    closure_maplist(Closure, Rests).

all_empty([]).
all_empty([[]|Lists]) :-
    all_empty(Lists).

firsts_and_rests([], [], []).
firsts_and_rests([[First|Rest]|Lists], [First|Firsts], [Rest|Rests]) :-
    firsts_and_rests(Lists, Firsts, Rests).

%!  closure_filter(+Closure, +List, -Included, -Excluded) is det.
%
%   partition/4, and so include/3 and exclude/3.

closure_filter(_, [], [], []).
closure_filter(Closure, [Item|Items], Included0, Excluded0) :-
    (   call_closure(Closure, [Item])
    ->  Included0-Excluded0 = [Item|Included]-Excluded
    ;   Included0-Excluded0 = Included-[Item|Excluded]
    ),
    closure_filter(Closure, Items, Included, Excluded).

%!  closure_foldl(+Closure, ?List, +Value0, -Value) is nondet.

closure_foldl(_, [], Value, Value).
closure_foldl(Closure, [Item|Items], Value0, Value) :-
    call_closure(Closure, [Item, Value0, Value1]),
    closure_foldl(Closure, Items, Value1, Value).

%!  free_variables_of(@Goal, @Bound, -Variables) is det.
%
%   Variables are those of Goal that are not in Bound: the ones by which
%   bagof/3 and setof/3 group their solutions.

free_variables_of(Goal, Bound, Variables) :-
    term_variables(Bound, BoundVariables),
    term_variables(BoundVariables-Goal, All),
    append(BoundVariables, Variables, All).

%!  solution_group(+Pairs, ?Witness, -Bag) is nondet.
%
%   Bag holds the solutions with one Witness, for each Witness in standard order.

solution_group(Pairs, Witness, Bag) :-
    keysort(Pairs, Sorted),
    sorted_group(Sorted, Witness, Bag).

sorted_group([Key-Solution|Pairs], Witness, Bag) :-
    same_key(Pairs, Key, Solutions, Rest),
    (   Witness-Bag = Key-[Solution|Solutions]
    ;   sorted_group(Rest, Witness, Bag)
    ).

same_key(Pairs, Key, Solutions, Rest) :-
    (   Pairs = [Next-Solution|Later],
        is_variant(Next, Key)
    ->  Next = Key,
        Solutions = [Solution|More],
        same_key(Later, Key, More, Rest)
    ;   Solutions-Rest = []-Pairs
    ).

is_variant(Term1, Term2) :-
    subsumes_term(Term1, Term2),
    subsumes_term(Term2, Term1).
