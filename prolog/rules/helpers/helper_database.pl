% What helpers assert. It lasts for the run, and no engine ever runs it as a
% clause: a stored body is called through the list of safe goals.
%
% The compiled module rule_set defines helper_predicate(Name, Arity, Kind), where
% Kind is `static` or `dynamic`, and source_clause(Head, Body) for the clauses of
% the files.

:- module(helper_database,
          [ load_dynamic_clauses/0,
            is_dynamic/2,               % +Name, +Arity
            call_dynamic/1,             % +Goal
            safe_assert/1,              % +Clause
            safe_assertz/1,             % +Clause
            safe_asserta/1,             % +Clause
            safe_retract/1,             % +Clause
            safe_retractall/1,          % +Head
            safe_abolish/1,             % +Indicator
            safe_abolish/2,             % +Name, +Arity
            safe_dynamic/1,             % +Indicators
            safe_clause/2,              % +Head, ?Body
            own_predicate/2,            % ?Name, ?Arity
            safe_current_predicate/1,   % ?Indicator
            safe_current_predicate/2,   % ?Name, ?Head
            safe_predicate_property/2   % ?Head, ?Property
          ]).
:- use_module(database).
:- use_module(helper_calls).

%!  load_dynamic_clauses is det.

load_dynamic_clauses :-
    forall(( rule_set:helper_predicate(Name, Arity, 'dynamic'),
             functor(Head, Name, Arity),
             rule_set:source_clause(Head, Body)
           ),
           db_add(clauses, last, Head, Body)).

%!  is_dynamic(+Name, +Arity) is semidet.

is_dynamic(Name, Arity) :-
    (   rule_set:helper_predicate(Name, Arity, Kind)
    ->  Kind == 'dynamic'
    ;   once(db_clause(predicates, made(Name, Arity), _, _))
    ).

%!  call_dynamic(+Goal) is nondet.

call_dynamic(Goal) :-
    db_clause(clauses, Goal, Body, _),
    (   Body == true
    ->  true
    ;   until_cut(Body, End),
        (   End = cut(Rest)
        ->  !,
            call_control(Rest)
        ;   true
        )
    ).

head_of(Term, Head, Name, Arity) :-
    unqualified(Term, Head),
    (   callable(Head)
    ->  functor(Head, Name, Arity)
    ;   not_callable(Head)
    ).

clause_parts(Term, Head, Body) :-
    unqualified(Term, Clause),
    (   nonvar(Clause),
        Clause = (Head :- Body0)
    ->  Body = Body0
    ;   Head-Body = Clause-true
    ).

make_dynamic(Name, Arity) :-
    (   is_dynamic(Name, Arity)
    ->  true
    ;   rule_set:safe_predicate(Name, Arity)
    ->  throw(error(permission_error(modify, static_procedure, Name/Arity), _))
    ;   db_add(predicates, last, made(Name, Arity), true)
    ).

% As a stored clause has it: a variable that stands for a goal is called.
stored_body(Written, Body) :-
    (   var(Written)
    ->  Body = call(Written)
    ;   \+ callable(Written)
    ->  not_callable(Written)
    ;   Written =.. [Name, Left0, Right0],
        memberchk(Name, [',', ;, ->, *->])
    ->  stored_body(Left0, Left),
        stored_body(Right0, Right),
        Body =.. [Name, Left, Right]
    ;   Body = Written
    ).

add_clause(End, Clause) :-
    clause_parts(Clause, Head0, Body0),
    head_of(Head0, Head, Name, Arity),
    (   Body0 == true
    ->  Body = true
    ;   var(Body0)
    ->  not_callable(Body0)
    ;   stored_body(Body0, Body)
    ),
    make_dynamic(Name, Arity),
    db_add(clauses, End, Head, Body).

%!  safe_assert(+Clause) is det.

safe_assert(Clause) :-
    add_clause(last, Clause).

%!  safe_assertz(+Clause) is det.

safe_assertz(Clause) :-
    add_clause(last, Clause).

%!  safe_asserta(+Clause) is det.

safe_asserta(Clause) :-
    add_clause(first, Clause).

%!  safe_retract(+Clause) is nondet.

safe_retract(Clause) :-
    clause_parts(Clause, Head0, Body),
    head_of(Head0, Head, Name, Arity),
    (   is_dynamic(Name, Arity)
    ->  db_clause(clauses, Head, Body, Reference),
        db_erase(Reference)
    ;   rule_set:safe_predicate(Name, Arity),
        throw(error(permission_error(access, private_procedure, Name/Arity), _))
    ).

%!  safe_retractall(+Head) is det.

safe_retractall(Term) :-
    head_of(Term, Head, Name, Arity),
    make_dynamic(Name, Arity),
    forall(db_clause(clauses, Head, _, Reference), db_erase(Reference)).

%!  safe_abolish(+Indicator) is det.

safe_abolish(Indicator) :-
    indicator_parts(Indicator, Name, Arity),
    functor(Head, Name, Arity),
    safe_retractall(Head).

%!  safe_abolish(+Name, +Arity) is det.

safe_abolish(Name, Arity) :-
    safe_abolish(Name/Arity).

indicator_parts(Term, Name, Arity) :-
    unqualified(Term, Indicator),
    (   \+ ground(Indicator)
    ->  throw(error(instantiation_error, _))
    ;   Indicator = Name/Arity,
        atom(Name),
        integer(Arity)
    ->  true
    ;   Indicator = Name//Written,
        atom(Name),
        integer(Written)
    ->  Arity is Written + 2
    ;   throw(error(type_error(predicate_indicator, Indicator), _))
    ).

%!  safe_dynamic(+Indicators) is det.

safe_dynamic(Indicators) :-
    (   is_list(Indicators)
    ->  forall(member(Indicator, Indicators), safe_dynamic(Indicator))
    ;   nonvar(Indicators),
        Indicators = (First, Rest)
    ->  safe_dynamic([First, Rest])
    ;   indicator_parts(Indicators, Name, Arity),
        make_dynamic(Name, Arity)
    ).

%!  safe_clause(+Head, ?Body) is nondet.

safe_clause(Term, Body) :-
    head_of(Term, Head, Name, Arity),
    (   is_dynamic(Name, Arity)
    ->  db_clause(clauses, Head, Body, _)
    ;   rule_set:helper_predicate(Name, Arity, _)
    ->  rule_set:source_clause(Head, Body)
    ;   rule_set:safe_predicate(Name, Arity),
        throw(error(permission_error(access, private_procedure, Name/Arity), _))
    ).

%!  own_predicate(?Name, ?Arity) is nondet.
%
%   True of those in the files, and then of those that were asserted.

own_predicate(Name, Arity) :-
    (   rule_set:helper_predicate(Name, Arity, _)
    ;   db_clause(predicates, made(Name, Arity), _, _)
    ).

%!  safe_current_predicate(?Indicator) is nondet.

safe_current_predicate(Term) :-
    unqualified(Term, Indicator),
    (   Indicator = Name/Arity
    ->  own_predicate(Name, Arity)
    ;   throw(error(type_error(predicate_indicator, Indicator), _))
    ).

%!  safe_current_predicate(?Name, ?Head) is nondet.

safe_current_predicate(Name, Term) :-
    unqualified(Term, Head),
    (   var(Head)
    ->  own_predicate(Name, Arity),
        functor(Head, Name, Arity)
    ;   functor(Head, Name, Arity),
        own_predicate(Name, Arity)
    ).

%!  safe_predicate_property(?Head, ?Property) is nondet.

safe_predicate_property(Term, Property) :-
    unqualified(Term, Head),
    (   safe_current_predicate(Name, Head)
    *-> functor(Head, Name, Arity),
        (   is_dynamic(Name, Arity)
        ->  Kind = 'dynamic'
        ;   Kind = static
        ),
        (   member(Property, [interpreted, visible, defined, Kind])
        ;   Property = number_of_clauses(Count),
            findall(x, safe_clause(Head, _), Clauses),
            length(Clauses, Count)
        )
    ;   callable(Head),
        functor(Head, Name, Arity),
        once(rule_set:safe_predicate(Name, Arity)),
        member(Property, [visible, built_in, static, system, defined])
    ).
