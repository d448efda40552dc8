% Base trees up to a weight: all of them, or one at random.
%
% A tree's weight is its number of words, less those in the table weightless.
% Every recursion of the base adds weight, so the search ends.
%
% The table onwards(Point) has what can come next at a point in the rules:
% end(Features), or step(Symbol, Inner, Least, After, Next). Inner is `leaf`, or
% the point at which the rules for Symbol start. The daughter weighs at least
% Least, and its later sisters at least After. S1 starts at point 0.

:- module(tg_growing,
          [ grown_frame/4,              % +Manner, +Room, -Frame, -Weight
            offer/1                     % +Frame
          ]).
:- use_module(tg_tables).
:- use_module(tg_synthesis).

%!  grown_frame(+Manner, +Room, -Frame, -Weight) is nondet.
%
%   Frame is the base tree of one clause, with its COMPs empty, and its Weight
%   is at most Room. Manner is `all`, or random(Depth, Above, Matrix-Try) for
%   one that may embed Depth deep, and may repeat what is offered(Matrix, Symbol).
%   Once `stretching` is noted, a random frame takes the heaviest rules that fit.

grown_frame(Manner, Room, Frame, Weight) :-
    phrase_at(0, 'S1', Manner, Room, Frame),
    \+ ( noted(one_comp, true), comps(Frame, [_, _|_]) ),
    weight(Frame, Weight).

phrase_at(Point, Symbol, Manner, Room, Tree) :-
    daughters(Point, Manner, Room, Features, Daughters),
    numbered(Tree, node(Symbol, Features, Daughters)).

daughters(Point, Manner, Room, Features, Trees) :-
    (   Manner = random(_, _, _),
        noted(stretching, true)
    ->  findall(Rank-Each, ( chosen(onwards(Point), Each), rank(Each, Rank) ), Ranked),
        keysort(Ranked, Sorted),
        member(_-Step, Sorted)
    ;   chosen(onwards(Point), Step)
    ),
    daughters_(Step, Manner, Room, Features, Trees).

rank(end(_), 0).
rank(step(_, _, Least, After, _), Rank) :-
    Rank is 0 - Least - After.

daughters_(end(Features), _, _, Features, []).
daughters_(step(Symbol, Inner, Least, After, Next), Manner, Room0, Features, [Tree|Trees]) :-
    Own is Room0 - After,
    Least =< Own,
    grown(Inner, Symbol, Manner, Least, Own, Tree),
    weight(Tree, Weight),
    Room is Room0 - Weight,
    daughters(Next, Manner, Room, Features, Trees).

grown(leaf, 'COMP', Manner, _, _, Tree) :-
    !,
    Manner \= random(0, _, _),
    numbered(Tree, node('COMP', [empty], [])).
grown(leaf, Word, _, _, _, Tree) :-
    !,
    numbered(Tree, node(Word, [], [])).
grown(Point, Symbol, all, _, Room, Tree) :-
    phrase_at(Point, Symbol, all, Room, Tree).
grown(Point, Symbol, random(Depth, Above, Source), Least, Room0, Tree) :-
    (   repeated(Source, Point, Symbol, Room0, Tree)
    ->  true
    ;   narrowed(Symbol, Above, Least, Room0, Room),
        once(phrase_at(Point, Symbol, random(Depth, [Symbol|Above], Source), Room, Tree))
    ).

% With a large lexicon, a clause would hardly ever meet a binary rule's equality by chance.
repeated(Matrix-Try, Point, Symbol, Room, Tree) :-
    once(among(Toss, [heads, tails])),
    Toss == heads,
    chosen(offered(Matrix, Symbol), Tree),
    numbered(Tree, node(_, Features, _)),
    noted(wanted(Point), Wanted),
    subset(Wanted, Features),
    weight(Tree, Weight),
    Weight =< Room,
    note(repeated(Try), Tree).

% A phrase inside its own category gets little room, or the first recursion would often take it all.
narrowed(Symbol, Above, Least, Room0, Room) :-
    (   memberchk(Symbol, Above),
        \+ noted(stretching, true)
    ->  once(among(Extra, [0, 1, 2, 3, 5, 8, 13])),
        Room is min(Room0, Least + Extra)
    ;   Room = Room0
    ).

%!  offer(+Frame) is det.
%
%   Puts each phrase of Frame that a binary rule might equate into the table
%   offered(Frame, Symbol).

offer(Frame) :-
    \+ offer_(Frame, Frame).

offer_(Frame, Tree) :-
    numbered(Tree, node(Symbol, _, Daughters)),
    (   noted(equated(Symbol), true),
        \+ has_below(Tree, [['COMP']]),
        note(offered(Frame, Symbol), Tree),
        fail
    ;   member(Daughter, Daughters),
        offer_(Frame, Daughter)
    ).
