% The transformational cycle, forwards.
%
% A Derivation is the number of derivation(Base, Merges, History, Surface). Base
% is the base tree of one clause, in which each COMP has the derivation of its
% own clause as its feature. Merges pairs the place of each COMP, from the left,
% with the binary rule that joined it. History lists the singulary rules.

:- module(tg_synthesis,
          [ derived/3,                  % +Base, ?History, -Derivation
            comps/2,                    % +Tree, -Fillers
            refilled/3                  % +Tree0, +Comps, -Tree
          ]).
:- use_module(tg_tables).
:- use_module(tg_host).
:- use_module(tg_rules).
:- use_module(tg_transformations).

%!  derived(+Base, ?History, -Derivation) is nondet.
%
%   Runs the cycle on a clause whose embedded clauses have been through theirs.
%   A boundary that no binary rule removes blocks the derivation.

derived(Base, History, Derivation) :-
    (   \+ has_below(Base, [['COMP']])
    ->  Merges-Tree = []-Base
    ;   note(joined, Base),
        comps(Base, Clauses),
        bounded(Clauses, 1, Comps),
        refilled(Base, Comps, Tree0),
        joined(Base, Tree0, [])
    ;   noted(joined(Base), Merges-Tree)
    ),
    cycled(1, 0, _, Tree, History, Surface),
    numbered(Derivation, derivation(Base, Merges, History, Surface)).

bounded([], _, []).
bounded([Clause|Clauses], Place, [Comp|Comps]) :-
    numbered(Clause, derivation(_, _, _, Surface)),
    numbered(Boundary, node('SENTB', [Place], [])),
    numbered(Comp, node('COMP', [], [Boundary, Surface, Boundary])),
    Next is Place + 1,
    bounded(Clauses, Next, Comps).

% Notes each way to remove all the boundaries, and fails. The first binary rule that applies is the one used.
joined(Base, Tree, Merges) :-
    merged(Tree),
    !,
    \+ too_heavy(Tree),
    note(joined(Base), Merges-Tree),
    fail.
joined(Base, Tree0, Merges0) :-
    binary(Rule),
    findall(Boundary-Tree, transformed(Rule, Tree0, Tree, Boundary), [First|Others]),
    !,
    member(Boundary-Tree, [First|Others]),
    Tree \== nothing,
    numbered(Boundary, node(_, [Place], _)),
    sort([Place-Rule|Merges0], Merges),
    note(joining(Base), Merges-Tree),
    joined(Base, Tree, Merges).

% cycled(+Rule, +Count, ?Run, +Tree0, ?History, -Tree): Rule has applied Count times so far. Its
% Run goes on only once from a tree that it reaches in several orders.
cycled(Rule, Count, Run, Tree0, History, Tree) :-
    singulary(Rule, Need, Times),
    !,
    (   Need = optional,
        nonvar(History),
        History \= [Rule|_]
    ->  Found = []
    ;   findall(Tree1, transformed(Rule, Tree0, Tree1, _), Found)
    ),
    Next is Rule + 1,
    (   Found = []
    ->  Way = pass
    ;   Need = optional
    ->  among(Way, [pass, apply])
    ;   Way = apply
    ),
    (   Way = pass
    ->  cycled(Next, 0, _, Tree0, History, Tree)
    ;   list_to_set(Found, Changed),
        ( Times = repeated, Count = 0 -> fresh(Run) ; true ),
        among(Tree1, Changed),
        Tree1 \== nothing,
        \+ too_heavy(Tree1),
        History = [Rule|History1],
        (   Times = once
        ->  cycled(Next, 0, _, Tree1, History1, Tree)
        ;   noted(repeats, Count)
        ->  cut_short(repeats(Rule)),
            fail
        ;   Count1 is Count + 1,
            note(run(Run), Count1-Tree1),
            cycled(Rule, Count1, Run, Tree1, History1, Tree)
        )
    ).
cycled(_, _, _, Tree, [], Tree).

% Only generation up to a length has a heaviest tree.
too_heavy(Tree) :-
    noted(heaviest, Most),
    weight(Tree, Weight),
    Weight > Most.

%!  comps(+Tree, -Fillers) is det.
%
%   Fillers are the features of the COMPs of a base tree, from left to right.

comps(Tree, Fillers) :-
    findall(Filler, filler(Tree, Filler), Fillers).

filler(Tree, Filler) :-
    numbered(Tree, node(Symbol, Features, Daughters)),
    (   Symbol == 'COMP'
    ->  Features = [Filler]
    ;   has_below(Tree, [['COMP']]),
        member(Daughter, Daughters),
        filler(Daughter, Filler)
    ).

%!  refilled(+Tree0, +Comps, -Tree) is det.
%
%   Tree is the base tree Tree0 with the trees Comps in place of its COMPs.

refilled(Tree0, Comps, Tree) :-
    refilled_([Tree0], Comps, [], [Tree]).

refilled_(Trees, [], [], Trees) :-
    !.
refilled_([], Comps, Comps, []).
refilled_([Tree0|Trees0], Comps0, Comps, [Tree|Trees]) :-
    numbered(Tree0, node(Symbol, Features, Daughters0)),
    (   Symbol == 'COMP'
    ->  Comps0 = [Tree|Comps1]
    ;   has_below(Tree0, [['COMP']])
    ->  refilled_(Daughters0, Comps0, Comps1, Daughters),
        numbered(Tree, node(Symbol, Features, Daughters))
    ;   Tree = Tree0,
        Comps1 = Comps0
    ),
    refilled_(Trees0, Comps1, Comps, Trees).
