% Hiż and Joshi's left-to-right analysis. A string is a short program of instructions. One that interrupts
% another runs a level higher in the pushdown store, which is Prolog's stack, and an open branch is a choice
% point. Kernels hang from carriers, so those of a failed branch never reach a reading.

:- module(decomposition,
          [ decompose/3                 % +Mode, +End, +EntryCount
          ]).

:- use_module(kernel_facts).
:- use_module(kernel_output).
:- use_module(store).
:- use_module(items).
:- use_module(co_occurrence).
:- use_module(references).

%!  decompose(+Mode, +End, +EntryCount) is det.
%
%   Writes every way in which the monitor, string 0, matches the data up to End. Mode is traced, which reports
%   each step, or remembered, which finds the same readings in the same order without redoing any work.

decompose(Mode, End, EntryCount) :-
    start_items(EntryCount),
    first_level(Mode, Level),
    forall(( datum(0, First, Position),
             begins(0, First),
             string_outcome(Level, 0, First, Position, outcome(Root, _, End))
           ),
           ( references(Root, Pairs),
             write_reading(Root, Pairs)
           )).

first_level(traced, level(0)).
first_level(remembered, untraced).

begins(String, Item) :-
    instruction(String, match(_, Symbol)),
    fits(Symbol, Item).

% An outcome is the finished string's item, the data with its carrier in front, and the position reached.
string_outcome(level(Level), String, First, Position, Outcome) :-
    write_step(try, Level, String, First),
    (   Next is String + 1,
        run(Next, String, level(Level), Position, [First], [First], Outcome),
        Outcome = outcome(Item, _, _),
        write_step(finish, Level, String, Item)
    ;   write_step(close, Level, String, First),
        fail
    ).
string_outcome(untraced, String, First, Position, Outcome) :-
    (   store_get(outcomes, String-First, Outcomes)
    ->  true
    ;   Next is String + 1,
        findall(Found, run(Next, String, untraced, Position, [First], [First], Found), Outcomes),
        store_put(outcomes, String-First, Outcomes)
    ),
    member(Outcome, Outcomes).

run(Address, String, Level, Position, Matched, Children, Outcome) :-
    instruction(Address, Instruction),
    Next is Address + 1,
    obey(Instruction, Next, String, Level, Position, Matched, Children, Outcome).

obey(match(IList, Symbol), Next, String, Level, Position0, Matched0, Children0, Outcome) :-
    symbol_match(Level, IList, Symbol, Position0, found(Item, Read, Position)),
    append(Matched0, [Item], Matched),
    append(Children0, Read, Children),
    run(Next, String, Level, Position, Matched, Children, Outcome).
obey(optional(IList, Symbol), Next, String, Level, Position, Matched0, Children, Outcome) :-
    (   obey(match(IList, Symbol), Next, String, Level, Position, Matched0, Children, Outcome)
    ;   append(Matched0, [-1], Matched),
        run(Next, String, Level, Position, Matched, Children, Outcome)
    ).
obey(check(Check), Next, String, Level, Position, Matched, Children, Outcome) :-
    (   holds(Check, Matched)
    ->  run(Next, String, Level, Position, Matched, Children, Outcome)
    ;   Level = level(Number),
        write_step(refuse, Number, String, -1),
        fail
    ).
obey(finish(Carrier), _, String, _, Position, Matched, Children, outcome(Item, Data, Position)) :-
    new_carrier(Carrier, Matched, Children, Item),
    write_finished(Item, String, Matched, Children),
    (   Carrier == none
    ->  Data = at(Position)
    ;   Data = carrier(Item, Position)
    ).

symbol_match(level(Level0), IList, Symbol, Position, found(Item, Read, End)) :-
    Level is Level0 + 1,
    offered(level(Level), IList, at(Position), found(Item, Read, End)),
    fits(Symbol, Item).
symbol_match(untraced, IList, Symbol, Position, found(Item, Read, End)) :-
    (   store_get(offers, IList-Position, Offers)
    ->  true
    ;   findall(Found, offered(untraced, IList, at(Position), Found), Offers),
        store_put(offers, IList-Position, Offers)
    ),
    member(found(Item, Read, End), Offers),
    fits(Symbol, Item).

% What can come next at a gap: first the data as it stands, then the data after each string of the i-list
% whose first symbol fits it. The carrier goes back into the data, where it may begin another of the strings.
offered(_, _, Data, found(Item, [Item], Position)) :-
    next_item(Data, Item, Position).
offered(Level, IList, Data0, found(Item, Read, End)) :-
    next_item(Data0, First, Position),
    item(First, item(Class, _, _, _)),
    i_list(Class, IList, Strings),
    member(String, Strings),
    begins(String, First),
    string_outcome(Level, String, First, Position, outcome(Finished, Data, _)),
    offered(Level, IList, Data, found(Item, Read0, End)),
    after_interruption(Data, Finished, Read0, Read).

after_interruption(at(_), Finished, Read, [Finished|Read]).
after_interruption(carrier(_, _), _, Read, Read).
