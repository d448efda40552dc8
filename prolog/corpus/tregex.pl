% The relations that Tregex adds to those of relations.pl, which explains their arguments.
%
% Places come in the order in which Tregex meets them, since Tsurgeon acts on the
% first. Where that order is slow, it has a predicate of its own. The module tregex_access supplies:
%
%   | head_of(+Parent, ?Child)     | by the head rules in force       |
%   | new_walk(-Walk)              | a walk that has met no place     |
%   | first_in_walk(+Walk, +Place) | true once for a walk and a place |

:- module(tregex,
          [ is_root/1,                  % +Place
            anywhere/3,                 % +Place, +Set, ?Other
            itself_or_child/3,
            itself_or_parent/3,
            after_from_outside/3,
            before_from_outside/3,
            later_sister_from_right/3,
            head_child/3,
            headed_parent/3,
            head_descendant/3,
            headed_ancestor/3,
            leaf/3,
            above_leaf/3,
            nth_leaf/4,                 % +Position, +Place, +Set, ?Other
            above_nth_leaf/4,
            chain_below/4,              % +Via, +Place, +Set, ?Other
            chain_above/4,
            chain_after/4,
            chain_before/4,
            chain_back/4,
            chain_forth/4,
            chain_after_from_last/4,
            chain_back_from_last/4
          ]).
:- use_module(place_access).
:- use_module(tregex_access).
:- use_module(relations).

%!  is_root(+Place) is semidet.
%
%   `_ROOT_`.

is_root(0).

%!  anywhere(+Place, +Set, ?Other) is nondet.
%
%   `:`, which relates any two places.

anywhere(_, Set, Other) :-
    set_place(Set, Other).

%!  itself_or_child(+Place, +Set, ?Other) is nondet.
%!  itself_or_parent(+Place, +Set, ?Other) is nondet.
%
%   `<=` and its converse.

itself_or_child(Place, Set, Other) :-
    (   itself(Place, Set, Other)
    ;   child(Place, Set, Other)
    ).

itself_or_parent(Place, Set, Other) :-
    (   itself(Place, Set, Other)
    ;   parent(Place, Set, Other)
    ).

%!  after_from_outside(+Place, +Set, ?Other) is nondet.
%!  before_from_outside(+Place, +Set, ?Other) is nondet.
%
%   `..` and `,,`. The sisters of the highest ancestor come first, the nearest of
%   them first, each with all that is below it.

after_from_outside(Place, Set, Other) :-
    parent_of(Place, Parent),
    (   after_from_outside(Parent, Set, Other)
    ;   last_below(Place, End),
        last_below(Parent, Last),
        First is End + 1,
        set_between(First, Last, Set, Other)
    ).

before_from_outside(Place, Set, Other) :-
    parent_of(Place, Parent),
    (   before_from_outside(Parent, Set, Other)
    ;   sister_leftwards(Place, Sister),
        last_below(Sister, Last),
        set_between(Sister, Last, Set, Other)
    ).

sister_leftwards(Place, Sister) :-
    previous_sister(Place, 0, Previous),
    (   Sister = Previous
    ;   sister_leftwards(Previous, Sister)
    ).

%!  later_sister_from_right(+Place, +Set, ?Other) is nondet.
%
%   `$..`, the furthest first.

later_sister_from_right(Place, Set, Other) :-
    next_sister(Place, 0, Next),
    (   later_sister_from_right(Next, Set, Other)
    ;   itself(Next, Set, Other)
    ).

%!  head_child(+Place, +Set, ?Other) is semidet.
%!  headed_parent(+Place, +Set, ?Other) is semidet.
%!  head_descendant(+Place, +Set, ?Other) is nondet.
%!  headed_ancestor(+Place, +Set, ?Other) is nondet.
%
%   `<#`, `>#`, `<<#` and `>>#`, the nearest first.

head_child(Place, Set, Other) :-
    head_of(Place, Other),
    in_set(Other, Set).

headed_parent(Place, Set, Other) :-
    parent(Place, Set, Other),
    head_of(Other, Place).

head_descendant(Place, Set, Other) :-
    head_of(Place, Head),
    (   itself(Head, Set, Other)
    ;   head_descendant(Head, Set, Other)
    ).

headed_ancestor(Place, Set, Other) :-
    parent_of(Place, Parent),
    head_of(Parent, Place),
    (   itself(Parent, Set, Other)
    ;   headed_ancestor(Parent, Set, Other)
    ).

%!  leaf(+Place, +Set, ?Other) is nondet.
%!  above_leaf(+Place, +Set, ?Other) is nondet.
%
%   `<<<` and its converse: the lower of the two has no children.

leaf(Place, Set, Other) :-
    descendant(Place, Set, Other),
    last_below(Other, Other).

above_leaf(Place, Set, Other) :-
    last_below(Place, Place),
    ancestor(Place, Set, Other).

%!  nth_leaf(+Position, +Place, +Set, ?Other) is semidet.
%!  above_nth_leaf(+Position, +Place, +Set, ?Other) is nondet.
%
%   `<<<N` and its converse. 1 is the first and -1 the last. A leaf is its own only leaf.

nth_leaf(Position, Place, Set, Other) :-
    last_below(Place, Last),
    (   Position > 0
    ->  count_leaves(Position, Place, 1, Last, Leaf)
    ;   Count is -Position,
        count_leaves(Count, Last, -1, Place, Leaf)
    ),
    itself(Leaf, Set, Other).

above_nth_leaf(Position, Place, Set, Other) :-
    last_below(Place, Place),
    (   itself(Place, Set, Other)
    ;   ancestor(Place, Set, Other)
    ),
    nth_leaf(Position, Other, 0, Place).

% Leaf is the Count-th on the way from Place to End.
count_leaves(Count, Place, Step, End, Leaf) :-
    (   last_below(Place, Place)
    ->  Left is Count - 1
    ;   Left = Count
    ),
    (   Left =:= 0
    ->  Leaf = Place
    ;   Place =\= End,
        Next is Place + Step,
        count_leaves(Left, Next, Step, End, Leaf)
    ).

%!  chain_below(+Via, +Place, +Set, ?Other) is nondet.
%!  chain_above(+Via, +Place, +Set, ?Other) is nondet.
%
%   `<+(X)` and `>+(X)`: every place between the two is in the set Via.

chain_below(Via, Place, Set, Other) :-
    child(Place, 0, Child),
    (   itself(Child, Set, Other)
    ;   in_set(Child, Via),
        chain_below(Via, Child, Set, Other)
    ).

chain_above(Via, Place, Set, Other) :-
    parent_of(Place, Parent),
    (   itself(Parent, Set, Other)
    ;   in_set(Parent, Via),
        chain_above(Via, Parent, Set, Other)
    ).

%!  chain_after(+Via, +Place, +Set, ?Other) is nondet.
%!  chain_before(+Via, +Place, +Set, ?Other) is nondet.
%
%   `.+(X)` and its converse: places of Via fill the gap between the two.

chain_after(Via, Place, Set, Other) :-
    chain(after, Via, Place, Set, Other).

chain_before(Via, Place, Set, Other) :-
    chain(before, Via, Place, Set, Other).

%!  chain_back(+Via, +Place, +Set, ?Other) is nondet.
%!  chain_forth(+Via, +Place, +Set, ?Other) is nondet.
%
%   `,+(X)` and its converse. As in Tregex, a step goes to the largest phrase that
%   ends just before, or to a place on the left edge of that phrase.

chain_back(Via, Place, Set, Other) :-
    chain(back, Via, Place, Set, Other).

chain_forth(Via, Place, Set, Other) :-
    chain(forth, Via, Place, Set, Other).

%!  chain_after_from_last(+Via, +Place, +Set, ?Other) is nondet.
%!  chain_back_from_last(+Via, +Place, +Set, ?Other) is nondet.
%
%   `.+(X)` and `,+(X)` in Tregex's order: the last place met comes first.

chain_after_from_last(Via, Place, Set, Other) :-
    findall(Met, chain(after, Via, Place, Set, Met), Places),
    from_last(Places, Other).

chain_back_from_last(Via, Place, Set, Other) :-
    findall(Met, chain(back, Via, Place, Set, Met), Places),
    from_last(Places, Other).

from_last([Place|Places], Other) :-
    (   from_last(Places, Other)
    ;   Other = Place
    ).

chain(Way, Via, Place, Set, Other) :-
    new_walk(Walk),
    walk(Way, Walk, Via, Place, Set, Other).

% Many paths lead to one phrase, but only the first goes on from it.
walk(Way, Walk, Via, Place, Set, Other) :-
    step(Way, Place, Phrase, Edge),
    first_in_walk(Walk, Phrase),
    on_edge(Edge, Phrase, Next),
    (   itself(Next, Set, Other)
    ;   in_set(Next, Via),
        walk(Way, Walk, Via, Next, Set, Other)
    ).

% A step reaches Phrase, and the places on its Edge: 1 is the left and -1 the right.
step(after, Place, Phrase, 1) :-
    last_below(Place, End),
    last_below(0, Last),
    End < Last,
    Phrase is End + 1.
step(before, Place, Phrase, -1) :-
    once(just_before(Place, 0, Phrase)).
step(back, Place, Phrase, 1) :-
    once(just_before(Place, 0, Phrase)).
step(forth, Place, Phrase, 1) :-
    (   Before = Place
    ;   leftmost_ancestor(Place, 0, Before)
    ),
    next_sister(Before, 0, Phrase).

on_edge(Edge, Phrase, Place) :-
    (   Place = Phrase
    ;   child_at(Phrase, Edge, Child),
        on_edge(Edge, Child, Place)
    ).
