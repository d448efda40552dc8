% What helpers remember besides clauses: records, flags, global variables, fresh
% names and random numbers. All of it lasts for the run.

:- module(helper_state,
          [ safe_recorda/2,             % +Key, +Term
            safe_recorda/3,             % +Key, +Term, -Reference
            safe_recordz/2,             % +Key, +Term
            safe_recordz/3,             % +Key, +Term, -Reference
            safe_recorded/2,            % ?Key, ?Term
            safe_recorded/3,            % ?Key, ?Term, ?Reference
            safe_erase/1,               % +Reference
            safe_flag/3,                % +Key, -Old, +New
            safe_nb_setval/2,           % +Key, +Value
            safe_b_setval/2,            % +Key, +Value
            safe_nb_current/2,          % +Key, -Value
            safe_nb_getval/2,           % +Key, -Value
            safe_b_getval/2,            % +Key, -Value
            safe_gensym/2,              % +Base, -Name
            safe_reset_gensym/0,
            safe_reset_gensym/1,        % +Base
            safe_random/1,              % -Float
            safe_random_between/3,      % +Low, +High, -Integer
            safe_random/3,              % +Low, +High, -Number
            safe_random_member/2,       % -Item, +List
            safe_random_permutation/2   % +List, -Permutation
          ]).
:- use_module(database).
:- use_module(helper_errors).

value_or(Key, Default, Value) :-
    (   variant_get(state, Key, Stored)
    ->  Value = Stored
    ;   Value = Default
    ).

counted(Key, Count) :-
    value_or(Key, 0, Last),
    Count is Last + 1,
    variant_put(state, Key, Count).

% Of a compound key only the name and the arity count.
principal(Key, Principal) :-
    (   var(Key)
    ->  throw(error(instantiation_error, _))
    ;   functor(Key, Name, Arity),
        functor(Principal, Name, Arity)
    ).

record(End, Key, Term, Reference) :-
    principal(Key, Principal),
    counted(records, Number),
    variant_put(state, key_of(Number), Principal),
    db_add(records, End, record(Principal, Number), Term),
    Reference = '$record'(Number).

%!  safe_recorda(+Key, +Term) is det.

safe_recorda(Key, Term) :-
    record(first, Key, Term, _).

%!  safe_recorda(+Key, +Term, -Reference) is det.

safe_recorda(Key, Term, Reference) :-
    record(first, Key, Term, Reference).

%!  safe_recordz(+Key, +Term) is det.

safe_recordz(Key, Term) :-
    record(last, Key, Term, _).

%!  safe_recordz(+Key, +Term, -Reference) is det.

safe_recordz(Key, Term, Reference) :-
    record(last, Key, Term, Reference).

%!  safe_recorded(?Key, ?Term) is nondet.

safe_recorded(Key, Term) :-
    safe_recorded(Key, Term, _).

%!  safe_recorded(?Key, ?Term, ?Reference) is nondet.

safe_recorded(Key, Term, '$record'(Number)) :-
    (   var(Key)
    ->  Principal = Key
    ;   principal(Key, Principal)
    ),
    db_clause(records, record(Principal, Number), Term, _).

%!  safe_erase(+Reference) is det.

safe_erase(Reference) :-
    (   \+ ground(Reference)
    ->  throw(error(instantiation_error, _))
    ;   Reference = '$record'(Number),
        variant_get(state, key_of(Number), Principal),
        db_clause(records, record(Principal, Number), _, Stored)
    ->  db_erase(Stored)
    ;   throw(error(existence_error(db_reference, Reference), _))
    ).

%!  safe_flag(+Key, -Old, +New) is semidet.

safe_flag(Key, Old, New) :-
    principal(Key, Principal),
    value_or(flag(Principal), 0, Old),
    (   atom(New)
    ->  Value = New
    ;   Value is New
    ),
    variant_put(state, flag(Principal), Value).

%!  safe_nb_setval(+Key, +Value) is det.

safe_nb_setval(Key, Value) :-
    safe_must_be(atomic, Key),
    variant_put(state, global(Key), Value),
    b_getval(helper_globals, Globals0),
    delete(Globals0, Key-_, Globals),
    b_setval(helper_globals, Globals).

%!  safe_b_setval(+Key, +Value) is det.

safe_b_setval(Key, Value) :-
    safe_must_be(atomic, Key),
    b_getval(helper_globals, Globals0),
    delete(Globals0, Key-_, Globals),
    b_setval(helper_globals, [Key-Value|Globals]).

%!  safe_nb_current(+Key, -Value) is semidet.

safe_nb_current(Key, Value) :-
    safe_must_be(atomic, Key),
    b_getval(helper_globals, Globals),
    (   memberchk(Key-Found, Globals)
    ->  Value = Found
    ;   variant_get(state, global(Key), Value)
    ).

%!  safe_nb_getval(+Key, -Value) is semidet.

safe_nb_getval(Key, Value) :-
    (   safe_nb_current(Key, Found)
    ->  Value = Found
    ;   throw(error(existence_error(variable, Key), _))
    ).

%!  safe_b_getval(+Key, -Value) is semidet.

safe_b_getval(Key, Value) :-
    safe_nb_getval(Key, Value).

%!  safe_gensym(+Base, -Name) is det.

safe_gensym(Base, Name) :-
    safe_must_be(atomic, Base),
    value_or(gensym_round, 0, Round),
    counted(gensym(Round, Base), Number),
    atomic_list_concat([Base, Number], Name).

%!  safe_reset_gensym is det.

safe_reset_gensym :-
    counted(gensym_round, _).

%!  safe_reset_gensym(+Base) is det.

safe_reset_gensym(Base) :-
    value_or(gensym_round, 0, Round),
    variant_put(state, gensym(Round, Base), 0).

%!  safe_random(-Float) is det.
%
%   Park and Miller's generator, from a fixed seed, so that a run can be repeated.

safe_random(Float) :-
    value_or(seed, 20050101, Last),
    Next is Last * 48271 mod 2147483647,
    variant_put(state, seed, Next),
    Float is Next / 2147483647.0.

%!  safe_random_between(+Low, +High, -Integer) is semidet.

safe_random_between(Low, High, Integer) :-
    safe_must_be(integer, Low),
    safe_must_be(integer, High),
    High >= Low,
    safe_random(Float),
    Integer is Low + floor(Float * (High - Low + 1)).

%!  safe_random(+Low, +High, -Number) is semidet.

safe_random(Low, High, Number) :-
    (   integer(Low),
        integer(High)
    ->  Last is High - 1,
        safe_random_between(Low, Last, Number)
    ;   safe_random(Float),
        Number is Low + Float * (High - Low)
    ).

%!  safe_random_member(-Item, +List) is semidet.

safe_random_member(Item, List) :-
    safe_must_be(list, List),
    length(List, Length),
    safe_random_between(1, Length, Index),
    nth1(Index, List, Item).

%!  safe_random_permutation(+List, -Permutation) is det.

safe_random_permutation(List, Permutation) :-
    safe_must_be(list, List),
    randomly_keyed(List, Pairs),
    keysort(Pairs, Sorted),
    without_keys(Sorted, Permutation).

randomly_keyed([], []).
randomly_keyed([Item|Items], [Key-Item|Pairs]) :-
    safe_random(Key),
    randomly_keyed(Items, Pairs).

without_keys([], []).
without_keys([_-Item|Pairs], [Item|Items]) :-
    without_keys(Pairs, Items).
