% Regular expressions on SWI-Prolog, as src/text/regex/regex.ts runs them for Tau.
%
% The module rule_set has the states of each expression as facts: see
% src/engine/swi/regex-facts.ts. No choice is tried twice at one position, so
% a match cannot take exponential time.

:- module(regex,
          [ regex_matches/2             % +Regex, +Text
          ]).

%!  regex_matches(+Regex, +Text) is semidet.
%
%   Regex, an atom with its slashes and flags, matches somewhere in Text.

regex_matches(Regex, Text) :-
    rule_set:regex_first(Regex, First),
    atom_codes(Text, List),
    compound_name_arguments(Codes, codes, List),
    length(List, Length),
    attempt(Regex, Codes, Run,
            ( between(0, Length, Position), from(First, Position, [], Run, _) )).

attempt(Regex, Codes, run(Regex, Codes, Tried), Goal) :-
    setup_call_cleanup(trie_new(Tried), once(Goal), trie_destroy(Tried)).

% Marks holds open(Group, Position) and text(Group, From, To), for the groups that a back-reference names.
from(Number, Position, Marks, Run, Final) :-
    Run = run(Regex, _, _),
    rule_set:regex_state(Regex, Number, State),
    !,
    state(State, Position, Marks, Run, Final).

state(match, _, Marks, _, Marks).
state(skip(Next), Position, Marks, Run, Final) :-
    from(Next, Position, Marks, Run, Final).
state(character(Set, Step, Next), Position, Marks, Run, Final) :-
    Run = run(Regex, Codes, _),
    After is Position + Step,
    Index is max(Position, After),
    Index > 0,
    arg(Index, Codes, Code),
    once(rule_set:regex_set(Regex, Set, Bounds)),
    functor(Bounds, _, Count),
    within(Code, Bounds, 1, Count),
    from(Next, After, Marks, Run, Final).
state(either(First, Next), Position, Marks, Run, Final) :-
    Run = run(_, _, Tried),
    trie_insert(Tried, tried(First, Next, Position, Marks)),
    (   from(First, Position, Marks, Run, Final)
    ;   from(Next, Position, Marks, Run, Final)
    ).
state(start(Next), 0, Marks, Run, Final) :-
    from(Next, 0, Marks, Run, Final).
state(end(Next), Position, Marks, Run, Final) :-
    Run = run(_, Codes, _),
    compound_name_arity(Codes, _, Position),
    from(Next, Position, Marks, Run, Final).
state(look(First, Next), Position, Marks0, Run, Final) :-
    looks(First, Position, Marks0, Run, Marks),
    from(Next, Position, Marks, Run, Final).
state(look_not(First, Next), Position, Marks, Run, Final) :-
    \+ looks(First, Position, Marks, Run, _),
    from(Next, Position, Marks, Run, Final).
state(open(Group, Next), Position, Marks0, Run, Final) :-
    sort([open(Group, Position)|Marks0], Marks),
    from(Next, Position, Marks, Run, Final).
state(close(Group, Next), Position, Marks0, Run, Final) :-
    selectchk(open(Group, Opened), Marks0, Marks1),
    delete(Marks1, text(Group, _, _), Marks2),
    msort([Opened, Position], [From, To]),
    sort([text(Group, From, To)|Marks2], Marks),
    from(Next, Position, Marks, Run, Final).
state(again(Group, Step, Next), Position, Marks, Run, Final) :-
    Run = run(_, Codes, _),
    memberchk(text(Group, From, To), Marks),
    Length is To - From,
    After is Position + Step * Length,
    After >= 0,
    forall(between(1, Length, Offset),
           ( Earlier is From + Offset,
             Here is min(Position, After) + Offset,
             arg(Earlier, Codes, Code),
             arg(Here, Codes, Code)
           )),
    from(Next, After, Marks, Run, Final).

looks(First, Position, Marks0, run(Regex, Codes, _), Marks) :-
    attempt(Regex, Codes, Run, from(First, Position, Marks0, Run, Marks)).

% Bounds starts with 0. After that, a set starts at each even argument, and stops at each odd one.
within(Code, Bounds, Low, High) :-
    (   Low =:= High
    ->  Low mod 2 =:= 0
    ;   Middle is (Low + High + 1) // 2,
        arg(Middle, Bounds, Bound),
        (   Bound =< Code
        ->  within(Code, Bounds, Middle, High)
        ;   Below is Middle - 1,
            within(Code, Bounds, Low, Below)
        )
    ).
