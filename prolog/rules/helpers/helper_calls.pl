% Goals that are built while a rule runs.
%
% They must not escape the list of safe ones, so every such call goes through the
% compiled module rule_set. It defines safe_predicate(Name, Arity) and
% safe_call(Goal) for that list and the helpers' own predicates alone, and
% private_predicate(Module, Name, Arity, Linked) for those that a module hides.

:- module(helper_calls,
          [ call_goal/1,                % +Goal
            not_callable/1,             % @Term
            call_closure/2,             % +Closure, +Arguments
            extended/3,                 % +Closure, +Arguments, -Goal
            unqualified/2,              % @Term, -Plain
            call_control/1,             % +Goal
            until_cut/2,                % +Goal, -End
            call_lambda/3,              % +Parameters, +Body, +Arguments
            safe_apply/2,               % +Closure, +Arguments
            safe_setup_call_cleanup/3,  % +Setup, +Goal, +Cleanup
            safe_call_cleanup/2,        % +Goal, +Cleanup
            safe_call_nth/2,            % +Goal, ?Nth
            safe_limit/2,               % +Count, +Goal
            safe_offset/2,              % +Count, +Goal
            safe_distinct/1,            % +Goal
            safe_distinct/2             % ?Witness, +Goal
          ]).
:- use_module(database).
:- use_module(helper_database).

%!  call_goal(+Goal) is nondet.
%
%   call/1 for safe goals.

call_goal(Goal) :-
    (   callable(Goal)
    ->  functor(Goal, Name, Arity),
        (   rule_set:safe_predicate(Name, Arity)
        ->  rule_set:safe_call(Goal)
        ;   is_dynamic(Name, Arity)
        ->  call_dynamic(Goal)
        ;   \+ rule_set:helper_flag(unknown, fail),
            throw(error(existence_error(procedure, Name/Arity), _))
        )
    ;   not_callable(Goal)
    ).

%!  not_callable(@Term) is det.
%
%   @throws the error for a Term that should have been a goal.

not_callable(Term) :-
    (   var(Term)
    ->  throw(error(instantiation_error, _))
    ;   throw(error(type_error(callable, Term), _))
    ).

%!  call_closure(+Closure, +Arguments) is nondet.
%
%   call/N for safe goals.

call_closure(Closure, Arguments) :-
    extended(Closure, Arguments, Goal),
    call_goal(Goal).

%!  extended(+Closure, +Arguments, -Goal) is det.

extended(Closure, Arguments, Goal) :-
    (   \+ callable(Closure)
    ->  not_callable(Closure)
    ;   Closure = Module:Inner
    ->  Goal = Module:InnerGoal,
        extended(Inner, Arguments, InnerGoal)
    ;   Closure =.. Parts0,
        append(Parts0, Arguments, Parts),
        Goal =.. Parts
    ).

%!  unqualified(@Term, -Plain) is det.
%
%   Plain is the goal, head or clause that Term is, without its `Module:`.

unqualified(Term, Plain) :-
    (   nonvar(Term),
        Term = Module:Inner
    ->  (   atom(Module)
        ->  in_module(Inner, Module, Plain)
        ;   var(Module)
        ->  throw(error(instantiation_error, _))
        ;   throw(error(type_error(module, Module), _))
        )
    ;   Plain = Term
    ).

in_module(Term, Module, Plain) :-
    (   \+ callable(Term)
    ->  Plain = Term
    ;   Term = _:_
    ->  unqualified(Term, Plain)
    ;   Term =.. [Name|Arguments],
        length(Arguments, Arity),
        (   rule_set:private_predicate(Module, Name, Arity, Linked)
        ->  Plain =.. [Linked|Arguments]
        ;   memberchk(Name/Arity, [(',')/2, (;)/2, (->)/2, (*->)/2, (\+)/1, (:-)/2])
        ->  all_in_module(Arguments, Module, Plains),
            Plain =.. [Name|Plains]
        ;   Plain = Term
        )
    ).

all_in_module([], _, []).
all_in_module([Term|Terms], Module, [Plain|Plains]) :-
    in_module(Term, Module, Plain),
    all_in_module(Terms, Module, Plains).

%!  call_control(+Goal) is nondet.
%
%   A cut or an else branch reaches beyond its own goal, so conjunctions and
%   branches are interpreted.

call_control(Goal) :-
    until_cut(Goal, End),
    (   End = cut(Rest)
    ->  !,
        call_control(Rest)
    ;   true
    ).

%!  until_cut(+Goal, -End) is nondet.
%
%   Runs Goal to its end, which gives `done`, or to a cut, which gives cut(WhatFollows).

until_cut(Goal, End) :-
    (   var(Goal)
    ->  not_callable(Goal)
    ;   Goal = (First, Second)
    ->  until_cut(First, End1),
        (   End1 = cut(Rest)
        ->  End = cut((Rest, Second))
        ;   until_cut(Second, End)
        )
    ;   Goal = !
    ->  End = cut(true)
    ;   Goal = (Left ; Right)
    ->  either_until_cut(Left, Right, End)
    ;   ( Goal = (_ -> _) ; Goal = (_ *-> _) )
    ->  either_until_cut(Goal, fail, End)
    ;   call_goal(Goal),
        End = done
    ).

either_until_cut(Left, Right, End) :-
    (   var(Left)
    ->  not_callable(Left)
    ;   Left = (If -> Then)
    ->  (   call_goal(If)
        ->  until_cut(Then, End)
        ;   until_cut(Right, End)
        )
    ;   Left = (If *-> Then)
    ->  (   call_goal(If)
        *-> until_cut(Then, End)
        ;   until_cut(Right, End)
        )
    ;   (   until_cut(Left, End)
        ;   until_cut(Right, End)
        )
    ).

%!  call_lambda(+Parameters, +Body, +Arguments) is nondet.
%
%   Calls Parameters>>Body. Its variables are new in each call, but for those
%   of Free in Free/Parameters.

call_lambda(Parameters0, Body0, Arguments) :-
    (   nonvar(Parameters0),
        Parameters0 = Free/List
    ->  copy_term(Free-List-Body0, Free-Parameters-Body)
    ;   copy_term(Parameters0-Body0, Parameters-Body)
    ),
    (   var(Parameters)
    ->  throw(error(instantiation_error, _))
    ;   \+ is_list(Parameters)
    ->  throw(error(type_error(list, Parameters), _))
    ;   length(Parameters, Wanted),
        length(Arguments, Given),
        Wanted > Given
    ->  throw(error(domain_error(lambda_parameters, Parameters0>>Body0), _))
    ;   append(Parameters, More, Arguments),
        call_closure(Body, More)
    ).

%!  safe_apply(+Closure, +Arguments) is nondet.

safe_apply(Closure, Arguments) :-
    (   is_list(Arguments)
    ->  call_closure(Closure, Arguments)
    ;   throw(error(type_error(list, Arguments), _))
    ).

%!  safe_setup_call_cleanup(+Setup, +Goal, +Cleanup) is semidet.
%
%   Goal succeeds at most once.

safe_setup_call_cleanup(Setup, Goal, Cleanup) :-
    once(call_goal(Setup)),
    (   catch(call_goal(Goal), error(Fault, Context), true)
    ->  ignore(call_goal(Cleanup)),
        (   var(Fault)
        ->  true
        ;   throw(error(Fault, Context))
        )
    ;   ignore(call_goal(Cleanup)),
        fail
    ).

%!  safe_call_cleanup(+Goal, +Cleanup) is semidet.

safe_call_cleanup(Goal, Cleanup) :-
    safe_setup_call_cleanup(true, Goal, Cleanup).

%!  safe_call_nth(+Goal, ?Nth) is nondet.

safe_call_nth(Goal, Nth) :-
    (   integer(Nth),
        Nth < 1
    ->  throw(error(domain_error(not_less_than_one, Nth), _))
    ;   true
    ),
    next_number(counter, Counter),
    call_goal(Goal),
    next_number(counter(Counter), Count),
    (   var(Nth)
    ->  Nth = Count
    ;   Count >= Nth,
        !,
        Count = Nth
    ).

%!  safe_limit(+Count, +Goal) is nondet.

safe_limit(Count, Goal) :-
    Count > 0,
    safe_call_nth(Goal, Nth),
    (   Nth >= Count
    ->  !
    ;   true
    ).

%!  safe_offset(+Count, +Goal) is nondet.

safe_offset(Count, Goal) :-
    safe_call_nth(Goal, Nth),
    Nth > Count.

%!  safe_distinct(+Goal) is nondet.

safe_distinct(Goal) :-
    safe_distinct(Goal, Goal).

%!  safe_distinct(?Witness, +Goal) is nondet.

safe_distinct(Witness, Goal) :-
    next_number(counter, Counter),
    call_goal(Goal),
    next_number(seen(Counter, Witness), 1).

% Counts from 1, for as long as the sentence lasts.
next_number(Key, Number) :-
    (   variant_get(sentence, Key, Last)
    ->  Next is Last + 1
    ;   Next = 1
    ),
    variant_put(sentence, Key, Next),
    Number = Next.
