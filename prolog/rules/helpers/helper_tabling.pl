% Tabled predicates, by delimited continuations (after Desouter, van Dooren and
% Schrijvers, 2015), so that both engines give the answers in one order.
%
% A call that is new gets a table, and is evaluated at once. A call to a table that
% is still open is suspended as a consumer. Each evaluation has a queue of events,
% new answers and new consumers, in which every answer meets every consumer once.
% An evaluation that needed no older open table completes its own and all newer.
%
% The compiled module rule_set defines tabled_clause(Goal), which runs the clauses.

:- module(helper_tabling,
          [ forget_tables/0,
            safe_abolish_all_tables/0,
            call_tabled/1,              % +Goal
            call_moded/3                % +Goal, +Modes, -Values
          ]).
:- use_module(database).
:- use_module(helper_calls).
:- use_module(sys_db).

%!  forget_tables is det.

forget_tables :-
    variant_clear(tables),
    db_clear(tables),
    set_register(table_count, 0),
    set_register(open_table, 0),
    set_register(oldest_needed, 0).

%!  safe_abolish_all_tables is det.

safe_abolish_all_tables :-
    (   register(open_table, 0)
    ->  forget_tables
    ;   throw(error(permission_error(abolish, incomplete_table, all), _))
    ).

%!  call_tabled(+Goal) is nondet.

call_tabled(Goal) :-
    term_variables(Goal, Answer),
    table_answer(Goal, Answer, all).

%!  call_moded(+Goal, +Modes, -Values) is nondet.
%
%   Values are the variables in the moded arguments of Goal. For each binding of
%   its other variables there is one answer, whose values are joined by Modes.

call_moded(Goal, Modes, Values) :-
    term_variables(Values-Goal, Variables),
    append(Values, Key, Variables),
    table_answer(Goal, best(Key, Values), Modes).

table_answer(Goal, Answer, Modes) :-
    (   variant_get(tables, table_of(Goal), Table),
        \+ variant_get(tables, state(Table), abandoned)
    ->  true
    ;   plain_copy(Goal-Answer, Copy-Template),
        evaluate(Copy, Template, Modes, Table)
    ),
    (   variant_get(tables, state(Table), complete)
    ->  known_answer(Table, Answer)
    ;   needs(Table),
        shift(wanted(Table, Answer))
    ).

needs(Table) :-
    register(oldest_needed, Oldest0),
    Oldest is min(Oldest0, Table),
    set_register(oldest_needed, Oldest).

evaluate(Goal, Answer, Modes, Table) :-
    register(table_count, Count),
    register(open_table, Below),
    register(oldest_needed, Outer),
    Table is Count + 1,
    set_register(table_count, Table),
    set_register(open_table, Table),
    set_register(oldest_needed, Table),
    variant_put(tables, table_of(Goal), Table),
    variant_put(tables, state(Table), above(Below)),
    catch(( \+ produce(clauses(Goal), owner(Table, Answer, Modes), Table),
            \+ handle_events(Table)
          ),
          error(Fault, Context),
          ( close_tables(Table, abandoned),
            set_register(oldest_needed, Outer),
            throw(error(Fault, Context))
          )),
    register(oldest_needed, Oldest),
    set_register(oldest_needed, Outer),
    (   Oldest < Table
    ->  needs(Oldest)
    ;   close_tables(Table, complete)
    ).

close_tables(Oldest, State) :-
    register(open_table, Table),
    (   Table >= Oldest
    ->  variant_get(tables, state(Table), above(Below)),
        variant_put(tables, state(Table), State),
        set_register(open_table, Below),
        close_tables(Oldest, State)
    ;   true
    ).

% These two fail when they are done.

produce(Work, Owner, Queue) :-
    reset(work(Work), Ball, Rest),
    (   Rest == 0
    ->  new_answer(Owner, Event)
    ;   Ball = wanted(Table, Answer),
        Event = consumer(Table, Answer, Rest, Owner)
    ),
    db_add(tables, last, event(Queue), Event),
    fail.

handle_events(Queue) :-
    repeat,
    (   db_clause(tables, event(Queue), Event, Reference)
    ->  db_erase(Reference),
        meeting(Event, Rest, Owner),
        produce(Rest, Owner, Queue)
    ;   !,
        fail
    ).

work(clauses(Goal)) :-
    rule_set:tabled_clause(Goal).
work(call_continuation(Frames)) :-
    call_continuation(Frames).

meeting(answer(Table, Answer), Rest, Owner) :-
    is_current(Answer, Table),
    db_add(tables, last, answer(Table), Answer),
    db_clause(tables, consumer(Table), waiting(Answer, Rest, Owner), _).
meeting(consumer(Table, Answer, Rest, Owner), Rest, Owner) :-
    db_add(tables, last, consumer(Table), waiting(Answer, Rest, Owner)),
    known_answer(Table, Answer).

known_answer(Table, Answer) :-
    db_clause(tables, answer(Table), Stored, _),
    is_current(Stored, Table),
    Answer = Stored.

is_current(Answer, Table) :-
    (   Answer = best(Key, Values)
    ->  variant_get(tables, best(Table, Key), Current),
        '=@='(Current, Key-Values)
    ;   true
    ).

new_answer(owner(Table, Found, Modes), answer(Table, Answer)) :-
    (   Modes == all
    ->  \+ variant_get(tables, seen(Table, Found), _),
        variant_put(tables, seen(Table, Found), true),
        Answer = Found
    ;   Found = best(Key, New),
        (   variant_get(tables, best(Table, Key), Key-Old)
        ->  joined(Modes, Old, New, Values),
            \+ '=@='(Values, Old)
        ;   Values = New
        ),
        variant_put(tables, best(Table, Key), Key-Values),
        Answer = best(Key, Values)
    ).

joined([], [], [], []).
joined([Mode|Modes], [Old|Olds], [New|News], [Value|Values]) :-
    once(join(Mode, Old, New, Value)),
    joined(Modes, Olds, News, Values).

join(first, Old, _, Old).
join(-, Old, _, Old).
join(last, _, New, New).
join(min, Old, New, Value) :-
    ( New @< Old -> Value = New ; Value = Old ).
join(max, Old, New, Value) :-
    ( New @> Old -> Value = New ; Value = Old ).
join(sum, Old, New, Value) :-
    Value is Old + New.
join(lattice(Join), Old, New, Value) :-
    closure_of(Join, Closure),
    call_closure(Closure, [Old, New, Value]).
join(po(Order), Old, New, Value) :-
    closure_of(Order, Closure),
    ( call_closure(Closure, [Old, New]) -> Value = Old ; Value = New ).

closure_of(Named, Closure) :-
    (   Named = Closure/_
    ->  true
    ;   functor(Named, Closure, _)
    ).
