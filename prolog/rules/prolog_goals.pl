% What the compiled Prolog goals of any rule set call: errors, and the grouping of
% bagof/3. The rest of the helpers' library is in helpers/, and is loaded on demand.

:- module(prolog_goals,
          [ goal_error/2,               % +Site, +Fault
            throw_ball/1,               % +Ball
            caught_ball/2,              % +Fault, ?Ball
            without_carets/3,           % @Goal0, -Bound, -Goal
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

%!  throw_ball(+Ball) is det.
%
%   throw/1 for helpers. The ball travels as an error, so it cannot pose as one of ours.

throw_ball(Ball) :-
    (   var(Ball)
    ->  throw(error(instantiation_error, _))
    ;   throw(error(thrown(Ball), _))
    ).

%!  caught_ball(+Fault, ?Ball) is semidet.
%
%   Ball is what a helper catches for error(Fault, _). The context of an error
%   differs between the engines, so it is left out. No limit can be caught.

caught_ball(Fault, Ball) :-
    (   Fault = thrown(Thrown)
    ->  Ball = Thrown
    ;   Fault \= resource_error(_),
        Fault \== halted,
        Ball = error(Fault, _)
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
