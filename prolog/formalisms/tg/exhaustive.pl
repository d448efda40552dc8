% Every derivation, in the order of the rules.

:- module(tg_exhaustive,
          [ list_frames/1,              % +Depth
            generate/2                  % +Frame, +Depth
          ]).
:- use_module(tg_tables).
:- use_module(tg_host).
:- use_module(tg_transformations).
:- use_module(tg_spelling).
:- use_module(tg_synthesis).

%!  list_frames(+Depth) is det.
%
%   Answers with each Frame: the base tree of one clause, with its COMPs empty.

list_frames(Depth) :-
    expanded('S1', [], Depth, Frame),
    comps(Frame, Slots),
    \+ ( Slots = [_, _|_], noted(one_comp, true) ),
    note(frames, Frame),
    answer(Frame),
    fail.
list_frames(_).

expanded('COMP', _, Depth, Tree) :-
    !,
    Depth > 0,
    numbered(Tree, node('COMP', [empty], [])).
expanded(Symbol, Above, Depth, Tree) :-
    noted(category(Symbol), true),
    !,
    intersection(Above, [Symbol], Same),
    length(Same, Count),
    noted(repeats, Most),
    (   Count > Most
    ->  cut_short(nesting(Symbol)),
        fail
    ;   noted(base_rule(Symbol), First),
        daughters(First, [Symbol|Above], Depth, Features, Daughters),
        numbered(Tree, node(Symbol, Features, Daughters))
    ).
expanded(Word, _, _, Tree) :-
    numbered(Tree, node(Word, [], [])).

daughters(daughter(Symbol, Wanted, State), Above, Depth, Features, [Tree|Trees]) :-
    expanded(Symbol, Above, Depth, Tree),
    numbered(Tree, node(_, Own, _)),
    subset(Wanted, Own),
    (   noted(base_last(State), _-Features),
        Trees = []
    ;   noted(base_next(State), Next),
        daughters(Next, Above, Depth, Features, Trees)
    ).

%!  generate(+Frame, +Depth) is det.
%
%   Answers with Derivation-Words for each derivation of Frame that has at most
%   Depth levels below it.

generate(Frame, Depth) :-
    generated(Frame, Depth, Derivation),
    spelt_out(Derivation, Words),
    answer(Derivation-Words),
    fail.
generate(_, _).

generated(Frame, Depth, Derivation) :-
    comps(Frame, Slots),
    Lower is Depth - 1,
    embedded(Slots, Lower, Comps),
    refilled(Frame, Comps, Base),
    derived(Base, _, Derivation).

embedded([], _, []).
embedded([_|Slots], Depth, [Comp|Comps]) :-
    Depth >= 0,
    (   note(generated, Depth),
        noted(frames, Frame),
        generated(Frame, Depth, Clause),
        numbered(Clause, derivation(_, _, _, Surface)),
        once(embeddable(Surface, _)),
        numbered(New, node('COMP', [Clause], [])),
        note(generated(Depth), New),
        fail
    ;   noted(generated(Depth), Comp)
    ),
    embedded(Slots, Depth, Comps).
