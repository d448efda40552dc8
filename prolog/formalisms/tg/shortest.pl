% Derivations level by level, the lightest first.
%
% Each clause is derived once, and serves as a sentence and as an embedded
% clause. Those that can be embedded are in the tables clauses(Group), where
% Group is group(Height, Residue, Level). Height counts the levels of embedding
% within the clause. Residue is the weight that it is sure to add to its matrix.
% Level is that at which it was found.
%
% A frame with its clauses belongs to the level of its weight and their
% residues, or to that of the last clause found if that is higher.

:- module(tg_shortest,
          [ frames_at/1,                % +Level
            bases_at/4,                 % +Frame, +Level, +Height, +Depth
            derive/3                    % +Base, +Level, +Height
          ]).
:- use_module(tg_tables).
:- use_module(tg_host).
:- use_module(tg_transformations).
:- use_module(tg_spelling).
:- use_module(tg_synthesis).
:- use_module(tg_growing).

%!  frames_at(+Level) is det.
%
%   Answers with each frame of that weight and no COMP, until an answer is
%   refused. The others go into the table matrices.

frames_at(Level) :-
    grown_frame(all, Level, Frame, Weight),
    Weight =:= Level,
    (   has_below(Frame, [['COMP']])
    ->  note(matrices, Frame),
        offer(Frame),
        fail
    ;   note(listed, Frame),
        \+ answer(Frame)
    ),
    !.
frames_at(_).

%!  bases_at(+Frame, +Level, +Height, +Depth) is det.
%
%   Answers with each way to fill the COMPs of Frame that has that Level and
%   Height, until an answer is refused. Above Depth, it only tells of the bound.

bases_at(Frame, Level, Height, Depth) :-
    weight(Frame, Weight),
    comps(Frame, Slots),
    Room is Level - Weight,
    Lower is Height - 1,
    groups(Slots, Lower, Room, Left, Groups),
    memberchk(group(Lower, _, _), Groups),
    (   Left =:= 0
    ->  true
    ;   memberchk(group(_, _, Level), Groups)
    ),
    (   Height > Depth
    ->  cut_short(depth)
    ;   members(Groups, Comps),
        can_start(Frame, Level, Left, Groups, Comps),
        refilled(Frame, Comps, Base),
        \+ answer(Base)
    ),
    !.
bases_at(_, _, _, _).

groups([], _, Left, Left, []).
groups([_|Slots], Highest, Room0, Left, [group(Height, Residue, Level)|Groups]) :-
    noted(groups, group(Height, Residue, Level)),
    Height =< Highest,
    Room is Room0 - Residue,
    Room >= 0,
    groups(Slots, Highest, Room, Left, Groups).

members([], []).
members([Group|Groups], [Comp|Comps]) :-
    chosen(clauses(Group), Comp),
    members(Groups, Comps).

% The first clause to be joined can only share phrases with the frame itself.
can_start(Frame, Level, Left, [group(_, Least, _)|Groups], [Comp|Comps]) :-
    (   noted(ways(Comp), Residue-Equated),
        \+ ( noted(heaviest, Most), Level - Left - Least + Residue > Most ),
        \+ ( member(Tree, Equated), numbered(Tree, node(Symbol, _, _)), \+ noted(offered(Frame, Symbol), Tree) )
    ->  true
    ;   can_start(Frame, Level, Left, Groups, Comps)
    ).

%!  derive(+Base, +Level, +Height) is det.
%
%   Answers with Derivation-Words for each derivation of Base, and keeps those
%   that can be embedded.

derive(Base, Level, Height) :-
    derived(Base, _, Derivation),
    keep(Derivation, Level, Height),
    spelt_out(Derivation, Words),
    answer(Derivation-Words),
    fail.
derive(_, _, _).

keep(Derivation, Level, Height) :-
    numbered(Derivation, derivation(_, _, _, Surface)),
    findall(Way, way_in(Surface, Way), Ways),
    (   sort(Ways, [Residue-_|_])
    ->  Group = group(Height, Residue, Level),
        numbered(Comp, node('COMP', [Derivation], [])),
        forall(member(Way, Ways), ignore(note(ways(Comp), Way))),
        ignore(note(groups, Group)),
        ignore(note(clauses(Group), Comp))
    ;   true
    ).

% Whatever a binary rule equates, it may delete.
way_in(Surface, Residue-Equated) :-
    embeddable(Surface, Equated),
    weight(Surface, Whole),
    less(Equated, Whole, Residue).

less([], Weight, Weight).
less([Tree|Trees], Weight0, Weight) :-
    weight(Tree, Own),
    Weight1 is Weight0 - Own,
    less(Trees, Weight1, Weight).
