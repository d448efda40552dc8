% One derivation at random. The choices of chosen/2 and among/2 come shuffled, so
% the first solution is a random one.

:- module(tg_sampling,
          [ draw/2                      % +Room, +Depth
          ]).
:- use_module(tg_tables).
:- use_module(tg_host).
:- use_module(tg_transformations).
:- use_module(tg_spelling).
:- use_module(tg_synthesis).
:- use_module(tg_growing).

%!  draw(+Room, +Depth) is semidet.
%
%   Answers with one Derivation-Words that embeds at most Depth deep, and whose
%   frames weigh at most Room. Fails if the one that it draws is blocked.

draw(Room, Depth) :-
    fresh(Draw),
    drawn(Draw, none, Room, Depth, Derivation),
    spelt_out(Derivation, Words),
    !,
    answer(Derivation-Words).

% A frame keeps its place through several tries at its clauses, or sentences that embed would be rare.
drawn(Draw, Matrix, Room, Depth, Derivation) :-
    fresh(Try),
    once(grown_frame(random(Depth, [], Matrix-Try), Room, Frame, _)),
    comps(Frame, Slots),
    (   Slots == []
    ->  derived(Frame, _, Derivation)
    ;   offer(Frame),
        Lower is Depth - 1,
        tries(Draw, 12),
        clauses(Slots, Draw, Frame, Room, Lower, Comps),
        refilled(Frame, Comps, Base),
        derived(Base, _, Derivation)
    ).

% Succeeds up to Most times. All the levels of a Draw share a hundred tries, so that they do not multiply.
tries(Draw, Most) :-
    between(1, Most, _),
    once(( between(1, 100, Number), note(tries(Draw), Number) )).

clauses([], _, _, _, _, []).
clauses([_|Slots], Draw, Matrix, Room, Depth, [Comp|Comps]) :-
    tries(Draw, 4),
    drawn(Draw, Matrix, Room, Depth, Clause),
    numbered(Clause, derivation(_, _, _, Surface)),
    embeddable(Surface, _),
    !,
    numbered(Comp, node('COMP', [Clause], [])),
    clauses(Slots, Draw, Matrix, Room, Depth, Comps).
