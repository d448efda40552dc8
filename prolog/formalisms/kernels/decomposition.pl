% Hiż and Joshi's left-to-right analysis. A string is a short program of instructions. One that interrupts
% another runs a level higher in the pushdown store, which is Prolog's stack, and an open branch is a choice
% point. What is matched goes into a forest, from which readings.pl takes the readings.

:- module(decomposition,
          [ decompose/3                 % +Search, +End, +Wanted
          ]).

:- use_module(kernel_facts).
:- use_module(kernel_output).
:- use_module(store).
:- use_module(kinds).
:- use_module(co_occurrence).
:- use_module(forest).
:- use_module(readings).

%!  decompose(+Search, +End, +Wanted) is det.
%
%   Writes the Wanted readings of the ways in which the monitor, string 0, matches the data up to End, or else how
%   far it got. Search is search(Memory, Level). The Memory forgetful backtracks just as the paper does. With
%   remembering no work is done twice, and the readings are the same. Level is 0, or untraced.

decompose(search(Memory, Level), End, Wanted) :-
    start_kinds,
    start_forest,
    Search = search(Memory, Level),
    findall(Root,
            ( datum(0, Entry, Position),
              entry_kind(Entry, Kind),
              begins(0, Kind),
              string_outcome(Search, 0, Entry, Kind, Position, outcome(Rest, _, End)),
              new_node(string(0, 0, Entry, Rest, none), Root),
              complete(Memory, Root)
            ),
            Roots),
    (   Roots == []
    ->  write_progress
    ;   write_readings(Roots, Wanted)
    ).

complete(remembering, _).
complete(forgetful, Root) :-
    first_item(Root, Item),
    write_step(complete, 0, 0, Item).

begins(String, Kind) :-
    instruction(String, match(_, _, Symbol)),
    fits(Symbol, Kind).

% An outcome is the node of all but the string's first symbol, the carrier's kind, and the position reached.
string_outcome(search(forgetful, Level), String, First, Kind, Position, outcome(Rest, Carrier, End)) :-
    traced_run(search(forgetful, Level), String, First, Kind, Position, finished(Way, Carrier, End)),
    new_node(Way, Rest).
string_outcome(search(remembering, Level), String, First, Kind, Position, Outcome) :-
    Key = start(String, Kind, Position),
    (   store_get(outcomes, Key, Outcomes)
    ->  true
    ;   findall(outcome(Rest, Carrier, End),
                ( traced_run(search(remembering, Level), String, First, Kind, Position, finished(Way, Carrier, End)),
                  packed_node(rest(Key, Carrier, End), Way, Rest)
                ),
                Outcomes),
        store_put(outcomes, Key, Outcomes)
    ),
    member(Outcome, Outcomes).

traced_run(Search, String, First, Kind, Position, Finished) :-
    Next is String + 1,
    Search = search(_, Level),
    (   Level == untraced
    ->  run(Next, String, Search, Position, [Kind], [], 0, Finished)
    ;   first_item(First, Item),
        write_step(try, Level, String, Item),
        (   run(Next, String, Search, Position, [Kind], [], 0, Finished),
            Finished = finished(Way, Carrier, _),
            new_node(Way, Rest),
            new_node(string(0, String, First, Rest, Carrier), Whole),
            first_item(Whole, Result),
            write_step(finish, Level, String, Result)
        ;   write_step(close, Level, String, -1),
            fail
        )
    ).

% Kinds has what each symbol so far has matched, and Nodes the same for all but the first.
run(Address, String, Search, Position, Kinds, Nodes, Weight, Finished) :-
    instruction(Address, Instruction),
    Next is Address + 1,
    obey(Instruction, Next, String, Search, Position, Kinds, Nodes, Weight, Finished).

obey(match(Slot, IList, Symbol), Next, String, Search, Position0, Kinds0, Nodes0, Weight, Finished) :-
    symbol_match(Search, Slot, IList, Symbol, Position0, offer(Node, Kind, Position)),
    append(Kinds0, [Kind], Kinds),
    append(Nodes0, [Node], Nodes),
    run(Next, String, Search, Position, Kinds, Nodes, Weight, Finished).
obey(optional(Slot, IList, Symbol), Next, String, Search, Position, Kinds0, Nodes0, Weight, Finished) :-
    (   obey(match(Slot, IList, Symbol), Next, String, Search, Position, Kinds0, Nodes0, Weight, Finished)
    ;   append(Kinds0, [-1], Kinds),
        append(Nodes0, [-1], Nodes),
        run(Next, String, Search, Position, Kinds, Nodes, Weight, Finished)
    ).
obey(check(Check), Next, String, Search, Position, Kinds, Nodes, Weight0, Finished) :-
    (   holds(Check, Kinds, Added)
    ->  Weight is Weight0 + Added,
        run(Next, String, Search, Position, Kinds, Nodes, Weight, Finished)
    ;   Search = search(_, Level),
        note_refusal(Level, String, Check, Position),
        fail
    ).
obey(finish(Carrier, Added), _, String, _, Position, Kinds, Nodes, Weight0, finished(rest(Weight, Nodes), Kind, Position)) :-
    Weight is Weight0 + Added,
    carrier_kind(String, Carrier, Kinds, Kind).

note_refusal(Level, String, Check, Position) :-
    (   Level == untraced
    ->  true
    ;   Level = watched(FirstEnd)
    ->  functor(Check, Name, _),
        store_put(refusals, refusal(String, FirstEnd, Position), refusal(String, Name, FirstEnd, Position))
    ;   write_step(refuse, Level, String, -1)
    ).

% Slot numbers the pair of an i-list and a symbol.
symbol_match(search(forgetful, Level), _, IList, Symbol, Position, offer(Node, Kind, End)) :-
    store_put(reached, Position, Position),
    higher(Level, Higher),
    offered(search(forgetful, Higher), IList-Position, offer(Node, Kind, End)),
    fits(Symbol, Kind).
symbol_match(search(remembering, Level), Slot, IList, Symbol, Position, Offer) :-
    (   store_get(matches, Slot-Position, Matches)
    ->  true
    ;   higher(Level, Higher),
        offers(search(remembering, Higher), IList-Position, Offers),
        findall(offer(Node, Kind, End), (member(offer(Node, Kind, End), Offers), fits(Symbol, Kind)), Matches),
        store_put(matches, Slot-Position, Matches)
    ),
    member(Offer, Matches).

higher(Level, Higher) :-
    (   integer(Level)
    ->  Higher is Level + 1
    ;   Higher = untraced
    ).

offers(Search, Gap, Offers) :-
    (   store_get(offers, Gap, Offers)
    ->  true
    ;   Gap = _-Position,
        store_put(reached, Position, Position),
        findall(Offer, offered(Search, Gap, Offer), Offers),
        store_put(offers, Gap, Offers)
    ).

% What can come next at a gap, which is IList-Position: first the data as it stands, then the data after each
% string of the i-list whose first symbol fits it.
offered(_, _-Position, offer(Entry, Kind, End)) :-
    datum(Position, Entry, End),
    entry_kind(Entry, Kind).
offered(Search, Gap, Offer) :-
    Gap = _-Position,
    datum(Position, Entry, End),
    entry_kind(Entry, Kind),
    interrupted(Search, Gap, Entry, Kind, End, Offer).

interrupted(Search, Gap, First, Kind, Position, Offer) :-
    Gap = IList-_,
    interruption(Search, IList, First, Kind, Position, by(Rank, String, outcome(Rest, Carrier, End))),
    resumed(Carrier, Search, Gap, string(Rank, String, First, Rest, Carrier), End, Offer).

interruption(search(forgetful, Level), IList, First, Kind, Position, by(Rank, String, Outcome)) :-
    proposed(IList, Kind, Strings),
    member(Rank-String, Strings),
    string_outcome(search(forgetful, Level), String, First, Kind, Position, Outcome).
interruption(search(remembering, Level), IList, First, Kind, Position, Interruption) :-
    (   store_get(interruptions, at(IList, Kind, Position), Interruptions)
    ->  true
    ;   proposed(IList, Kind, Strings),
        findall(by(Rank, String, Outcome),
                ( member(Rank-String, Strings),
                  may_go_on(Level, String, Position),
                  string_outcome(search(remembering, Level), String, First, Kind, Position, Outcome)
                ),
                Interruptions),
        store_put(interruptions, at(IList, Kind, Position), Interruptions)
    ),
    member(Interruption, Interruptions).

% Most strings fail at their second symbol, whatever the first was.
may_go_on(Level, String, Position) :-
    (   Level == untraced,
        second_slot(String, Slot)
    ->  \+ store_get(matches, Slot-Position, [])
    ;   true
    ).

% The carrier goes back into the data, where it may begin another of the strings.
resumed(Carrier, Search, Gap, Way, End, Offer) :-
    (   Carrier == none
    ->  Gap = IList-_,
        following(Search, IList-End, offer(Later, Kind, Position)),
        gap_node(Search, after(Gap, Kind, Position), after(Way, Later), Node),
        Offer = offer(Node, Kind, Position)
    ;   gap_node(Search, carrier(Gap, Carrier, End), Way, Node),
        (   Offer = offer(Node, Carrier, End)
        ;   interrupted(Search, Gap, Node, Carrier, End, Offer)
        )
    ).

following(search(forgetful, Level), Gap, Offer) :-
    offered(search(forgetful, Level), Gap, Offer).
following(search(remembering, Level), Gap, Offer) :-
    offers(search(remembering, Level), Gap, Offers),
    member(Offer, Offers).

gap_node(search(forgetful, _), _, Way, Node) :-
    new_node(Way, Node).
gap_node(search(remembering, _), Key, Way, Node) :-
    packed_node(Key, Way, Node).

% The strings of an i-list that a kind begins, each with its place in the list.
proposed(IList, Kind, Strings) :-
    (   store_get(proposals, IList-Kind, Strings)
    ->  true
    ;   kind(Kind, kind(Class, _, _, _)),
        findall(Rank-String, (i_list(Class, IList, All), member(Rank-String, All), begins(String, Kind)), Strings),
        store_put(proposals, IList-Kind, Strings)
    ).

% The positions at which some string looked for its next symbol; the carriers that begin the sentence; and the checks
% that stopped a string which could have been the whole sentence.
write_progress :-
    store_take(reached, Positions),
    (   instruction(1, match(_, IList, symbol(Wanted, _, _)))
    ->  offers(search(remembering, untraced), IList-1, Offers)
    ;   Offers = []
    ),
    findall(Class-End, (member(offer(_, Kind, End), Offers), kind(Kind, kind(Class, _, _, _))), Beginnings),
    forall(watched_run(IList, Offers, Wanted), true),
    store_take(refusals, Refusals),
    write_dead_end(Positions, Beginnings, Refusals).

watched_run(IList, Offers, Wanted) :-
    member(offer(_, Kind, End), Offers),
    proposed(IList, Kind, Strings),
    member(_-String, Strings),
    carrier_class(String, Class),
    memberchk(Class, Wanted),
    Next is String + 1,
    run(Next, String, search(remembering, watched(End)), End, [Kind], [], 0, _).
