% The memory and the time that a run may take on SWI-Prolog. Both grow with the limit on steps.
%
% Tau charges steps for the size of what a built-in predicate makes. Here a call
% is one inference whatever it does, so stacks, integers, atoms and time each need a bound.

:- module(budget,
          [ set_budget/1,               % +Limits
            check_room/1,               % +Bytes
            check_text/1,               % +Length
            numlist/3,                  % +Low, +High, ?Numbers
            timed/2,                    % +Steps, :Goal
            restart_clock/0,
            pulse/0
          ]).
:- use_module(library(lists), []).

:- meta_predicate timed(+, 0).

%!  set_budget(+Limits) is det.
%
%   The stacks, the atoms and the database may each hold 32 bytes for a step.
%   The stacks are copied when they grow, which takes about three times that.

set_budget(Limits) :-
    memberchk(steps-Steps, Limits),
    Bytes is max(96_000_000, min(32 * Steps, 1_000_000_000)),
    flag(room, _, Bytes),
    set_prolog_flag(stack_limit, Bytes),
    IntegerBytes is Bytes // 100,
    set_prolog_flag(max_integer_size, IntegerBytes).

%!  check_room(+Bytes) is det.
%
%   @throws limit_reached(memory) if one kind of data may not take so much.

check_room(Bytes) :-
    (   is_too_much(Bytes)
    ->  throw(limit_reached(memory))
    ;   true
    ).

is_too_much(Bytes) :-
    get_flag(room, Room),
    Room > 0,
    Bytes > Room.

%!  check_text(+Length) is det.
%
%   For an atom of Length characters that is about to be made, or just was.

check_text(Length) :-
    (   Length < 10_000
    ->  true
    ;   Bytes is 8 * Length,
        check_room(Bytes),
        check_atoms
    ).

check_atoms :-
    statistics(atom_space, Bytes),
    (   is_too_much(Bytes)
    ->  garbage_collect_atoms,
        statistics(atom_space, Kept),
        Needed is 2 * Kept,
        check_room(Needed)
    ;   true
    ).

%!  numlist(+Low, +High, ?Numbers) is semidet.
%
%   The library's own runs on to the limit on inferences, if the list is not used.

numlist(Low, High, Numbers) :-
    (   integer(Low),
        integer(High),
        var(Numbers)
    ->  Bytes is 24 * (High - Low),
        check_room(Bytes)
    ;   true
    ),
    lists:numlist(Low, High, Numbers).

%!  timed(+Steps, :Goal) is semidet.
%
%   Stops a loop whose few inferences each do much work. A loop of ordinary
%   ones reaches its limit on inferences several times sooner.

timed(Steps, Goal) :-
    Seconds is max(5, Steps / 100_000),
    restart_clock,
    setup_call_cleanup(set_flag(seconds_left, Seconds), once(Goal), set_flag(seconds_left, 0)).

%!  restart_clock is det.
%
%   In WebAssembly the clock runs on while Prolog waits.

restart_clock :-
    statistics(cputime, Now),
    set_flag(last_pulse, Now).

%!  pulse is det.
%
%   The host calls it every so often, amid any goal. A long gap counts as a
%   short one, since the process may have been suspended.

pulse :-
    get_flag(seconds_left, Before),
    (   Before =:= 0
    ->  true
    ;   statistics(cputime, Now),
        get_flag(last_pulse, Last),
        set_flag(last_pulse, Now),
        Left is max(0, Before - min(2, Now - Last)),
        set_flag(seconds_left, Left),
        (   Left > 0
        ->  check_atoms
        ;   throw(limit_reached(steps))
        )
    ).
