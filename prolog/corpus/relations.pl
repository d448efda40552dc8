% Relations between the places of a tree as it is written.
%
% The planner turns a query into clauses that call these. A Place is the number of
% a bracket or a word, counted top-down and left to right from 0. A Set is the
% number of a set of places: those that pass some tests of their labels, or those
% that mark/2 has put in it. The set 0 has every place.
%
% Each relation is true when Other is in Set and stands to Place as its name says.
% It gives each Other once. The module place_access supplies the simplest:
%
%   | itself/3, parent/3, next_sister/3, previous_sister/3 |                     |
%   | child/3, descendant/3, after/3       | in the order of their numbers       |
%   | ancestor/3                           | nearest first                       |
%   | nth_child(+Position, +Place, +Set, ?Other) | 1 is the first, -1 the last   |
%
% It also supplies:
%
%   | in_set(+Place, +Set)                 |                                     |
%   | set_place(+Set, ?Place)              | in the order of their numbers       |
%   | set_between(+First, +Last, +Set, ?P) | in the order of their numbers       |
%   | child_at(+Parent, +Position, ?Child) |                                     |
%   | parent_of(+Place, ?Parent)           |                                     |
%   | last_below(+Place, ?Last)            | the last place at or below it       |
%   | is_word(+Place)                      |                                     |
%   | place_text(+Place, +Reader, ?Text)   | what that reader finds in its label |
%   | mark(+Place, +Set)                   |                                     |
%   | first_visit(+Place, +Set)            | marks it, unless it is marked       |
%   | starts_filling(+Set)                 | true once for each tree             |
%   | cheapest_start(+Choice, -Index)      | fails if a needed label is missing  |

:- module(relations,
          [ nth_parent/4,               % +Position, +Place, +Set, ?Other
            leftmost_descendant/3,      % +Place, +Set, ?Other
            rightmost_descendant/3,
            leftmost_ancestor/3,
            rightmost_ancestor/3,
            only_child/3,
            unary_parent/3,
            unary_descendant/3,
            unary_ancestor/3,
            sister/3,
            later_sister/3,
            earlier_sister/3,
            before/3,
            just_after/3,
            just_before/3
          ]).
:- use_module(place_access).

%!  nth_parent(+Position, +Place, +Set, ?Other) is semidet.
%
%   `>N`: Place is that child of Other.

nth_parent(Position, Place, Set, Other) :-
    parent(Place, Set, Other),
    child_at(Other, Position, Place).

%!  leftmost_descendant(+Place, +Set, ?Other) is nondet.
%!  rightmost_descendant(+Place, +Set, ?Other) is nondet.
%!  leftmost_ancestor(+Place, +Set, ?Other) is nondet.
%!  rightmost_ancestor(+Place, +Set, ?Other) is nondet.
%
%   `<<,`, `<<-`, `>>,` and `>>-`: the lower is on that edge of the higher.

leftmost_descendant(Place, Set, Other) :-
    down_edge(1, Place, Set, Other).

rightmost_descendant(Place, Set, Other) :-
    down_edge(-1, Place, Set, Other).

leftmost_ancestor(Place, Set, Other) :-
    up_edge(1, Place, Set, Other).

rightmost_ancestor(Place, Set, Other) :-
    up_edge(-1, Place, Set, Other).

down_edge(Position, Place, Set, Other) :-
    child_at(Place, Position, Child),
    (   itself(Child, Set, Other)
    ;   down_edge(Position, Child, Set, Other)
    ).

up_edge(Position, Place, Set, Other) :-
    parent_of(Place, Parent),
    child_at(Parent, Position, Place),
    (   itself(Parent, Set, Other)
    ;   up_edge(Position, Parent, Set, Other)
    ).

%!  only_child(+Place, +Set, ?Other) is semidet.
%!  unary_parent(+Place, +Set, ?Other) is semidet.
%!  unary_descendant(+Place, +Set, ?Other) is nondet.
%!  unary_ancestor(+Place, +Set, ?Other) is nondet.
%
%   `<:`, `>:`, `<<:` and `>>:`: nothing branches between the two.

only_child(Place, Set, Other) :-
    unary(Place, Other),
    in_set(Other, Set).

unary_parent(Place, Set, Other) :-
    parent(Place, Set, Other),
    unary(Other, Place).

unary_descendant(Place, Set, Other) :-
    unary(Place, Child),
    (   itself(Child, Set, Other)
    ;   unary_descendant(Child, Set, Other)
    ).

unary_ancestor(Place, Set, Other) :-
    parent_of(Place, Parent),
    unary(Parent, Place),
    (   itself(Parent, Set, Other)
    ;   unary_ancestor(Parent, Set, Other)
    ).

unary(Parent, Child) :-
    child_at(Parent, 1, Child),
    child_at(Parent, -1, Child).

%!  sister(+Place, +Set, ?Other) is nondet.
%!  later_sister(+Place, +Set, ?Other) is nondet.
%!  earlier_sister(+Place, +Set, ?Other) is nondet.
%
%   `$`, `$..` and `$,,`, left to right.

sister(Place, Set, Other) :-
    parents_child(Place, Set, Other),
    Other =\= Place.

later_sister(Place, Set, Other) :-
    parents_child(Place, Set, Other),
    Other > Place.

earlier_sister(Place, Set, Other) :-
    parents_child(Place, Set, Other),
    Other < Place.

parents_child(Place, Set, Other) :-
    parent_of(Place, Parent),
    child(Parent, Set, Other).

%!  before(+Place, +Set, ?Other) is nondet.
%
%   `,,`: Other ends before Place begins.

before(Place, Set, Other) :-
    set_between(0, Place, Set, Other),
    last_below(Other, End),
    End < Place.

%!  just_after(+Place, +Set, ?Other) is nondet.
%!  just_before(+Place, +Set, ?Other) is nondet.
%
%   `.` and `,`: one ends where the other begins.

just_after(Place, Set, Other) :-
    last_below(Place, End),
    Top is End + 1,
    last_below(0, Last),
    Top =< Last,
    (   itself(Top, Set, Other)
    ;   down_edge(1, Top, Set, Other)
    ).

just_before(Place, Set, Other) :-
    left_neighbour(Place, Top),
    (   itself(Top, Set, Other)
    ;   down_edge(-1, Top, Set, Other)
    ).

% Top is the sister before Place, or before its lowest ancestor that has one.
left_neighbour(Place, Top) :-
    parent_of(Place, Parent),
    (   Place =:= Parent + 1
    ->  left_neighbour(Parent, Top)
    ;   previous_sister(Place, 0, Top)
    ).
