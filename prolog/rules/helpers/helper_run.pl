% What a rule set with helpers does before a sentence and before a step, and what
% helpers may ask about the run.
%
% The compiled module rule_set defines helper_operator(Priority, Type, Name),
% and helper_directive(Number, Place) and run_directive(Number) for each
% directive that is a goal.

:- module(helper_run,
          [ prepare_sentence/0,
            prepare_step/0,
            safe_halt/0,
            safe_halt/1,                % +Status
            safe_abort/0,
            safe_op/3,                  % +Priority, +Type, +Names
            safe_current_op/3,          % ?Priority, ?Type, ?Name
            safe_current_prolog_flag/2, % ?Flag, ?Value
            safe_statistics/2           % +Key, -Value
          ]).
:- use_module(comments).
:- use_module(database).
:- use_module(helper_database).
:- use_module(helper_errors).
:- use_module(helper_tabling).
:- use_module(sys_db).
:- use_module(term_text).

%!  prepare_sentence is det.
%
%   Tables are dropped, so that the order of a sentence's answers does not
%   depend on the sentences before it.

prepare_sentence :-
    (   first_time(loading)
    ->  forall(rule_set:helper_operator(Priority, Type, Name), declare_operator(Priority, Type, Name)),
        load_dynamic_clauses
    ;   true
    ),
    variant_clear(sentence),
    forget_tables.

%!  prepare_step is det.
%
%   The directives run in the first step, so that its limit holds for them. As
%   in Prolog, one that goes wrong is reported and the rest go on.

prepare_step :-
    b_setval(helper_globals, []),
    (   first_time(directives)
    ->  forall(rule_set:helper_directive(Number, Place), obey(Number, Place)),
        end_output_line
    ;   true
    ).

first_time(Stage) :-
    \+ variant_get(state, Stage, _),
    variant_put(state, Stage, done).

obey(Number, Place) :-
    (   catch(rule_set:run_directive(Number), error(Fault, _), true)
    ->  (   ( var(Fault) ; Fault == halted )
        ->  true
        ;   Fault = resource_error(_)
        ->  throw(limit_reached(memory))
        ;   Fault = existence_error(procedure, Name/Arity)
        ->  warn(Place, ['called ', Name, /, Arity, ', which is not defined or not safe'])
        ;   warn(Place, ['ended in an error'])
        )
    ;   warn(Place, [failed])
    ).

warn(Place, Words) :-
    atomic_list_concat(['warning: the directive at ', Place, ' '|Words], Line),
    comment([text(Line)]).

%!  safe_halt is det.
%
%   Ends a directive. In a rule it is an error.

safe_halt :-
    throw(error(halted, _)).

%!  safe_halt(+Status) is det.

safe_halt(_) :-
    safe_halt.

%!  safe_abort is det.

safe_abort :-
    safe_halt.

%!  safe_op(+Priority, +Type, +Names) is det.

safe_op(Priority, Type, Names) :-
    (   is_list(Names)
    ->  forall(member(Name, Names), safe_op(Priority, Type, Name))
    ;   safe_must_be(atom, Names),
        declare_operator(Priority, Type, Names)
    ).

%!  safe_current_op(?Priority, ?Type, ?Name) is nondet.

safe_current_op(Priority, Type, Name) :-
    known_operator(Priority, Type, Name).

%!  safe_current_prolog_flag(?Flag, ?Value) is nondet.

safe_current_prolog_flag(Flag, Value) :-
    member(Flag-Value, [bounded-false, dialect-swi, max_integer-9223372036854775807]).

%!  safe_statistics(+Key, -Value) is det.
%
%   No time passes, so that a run can be repeated.

safe_statistics(Key, Value) :-
    (   memberchk(Key, [cputime, process_cputime])
    ->  Value = 0.0
    ;   Key == inferences
    ->  Value = 0
    ;   Value = [0, 0]
    ).
