% The relations of Tregex, on trees as they are written.
%
% The compiler turns a pattern into clauses that call these. A Place is the
% number of a node or a word, counted top-down and left to right from 0. A Set
% is the number of a set of places: those that pass one of the pattern's label
% tests, or those that mark/2 has put in it.
%
% Each relation is true when Other is in Set and stands to Place as its name
% says. It gives each Other once. The module constituent_access supplies:
%
%   | in_set(+Place, +Set)                   |                                 |
%   | set_occurs(+Set)                       | the set is not empty            |
%   | set_place(+Set, ?Place)                | in the order of their numbers   |
%   | set_between(+First, +Last, +Set, ?P)   | in the order of their numbers   |
%   | set_child(+Parent, +Set, ?Child)       | left to right                   |
%   | child_at(+Parent, +Position, ?Child)   | 1 is the first, -1 the last     |
%   | parent_of(+Place, ?Parent)             |                                 |
%   | sister_at(+Place, +Offset, ?Sister)    | 1 is the next, -1 the previous  |
%   | last_below(+Place, ?Last)              | the last place at or below it   |
%   | label_text(+Place, +Part, ?Text)       | Part is `whole` or `basic`      |
%   | group_text(+Place, +Set, +Group, ?T)   | fails if the group took no part |
%   | mark(+Place, +Set)                     | in the order of their numbers   |

:- module(tregex,
          [ itself/3,                   % +Place, +Set, ?Other
            child/3,
            parent/3,
            descendant/3,
            ancestor/3,
            nth_child/4,                % +Position, +Place, +Set, ?Other
            nth_parent/4,
            leftmost_descendant/3,
            rightmost_descendant/3,
            leftmost_ancestor/3,
            rightmost_ancestor/3,
            only_child/3,
            unary_parent/3,
            unary_descendant/3,
            unary_ancestor/3,
            sister/3,
            next_sister/3,
            previous_sister/3,
            later_sister/3,
            earlier_sister/3,
            after/3,
            before/3,
            just_after/3,
            just_before/3,
            same_label/3,               % +Part, ?Named, +Place
            variable_group/4            % +Place, +Set, +Group, ?Text
          ]).
:- use_module(constituent_access).

%!  itself(+Place, +Set, ?Other) is semidet.
%
%   `==`

itself(Place, Set, Place) :-
    in_set(Place, Set).

%!  child(+Place, +Set, ?Other) is nondet.
%!  parent(+Place, +Set, ?Other) is semidet.
%
%   `<` and `>`

child(Place, Set, Other) :-
    set_child(Place, Set, Other).

parent(Place, Set, Other) :-
    parent_of(Place, Other),
    in_set(Other, Set).

%!  descendant(+Place, +Set, ?Other) is nondet.
%!  ancestor(+Place, +Set, ?Other) is nondet.
%
%   `<<`, top-down, and `>>`, nearest first.

descendant(Place, Set, Other) :-
    First is Place + 1,
    last_below(Place, Last),
    set_between(First, Last, Set, Other).

ancestor(Place, Set, Other) :-
    parent_of(Place, Parent),
    (   itself(Parent, Set, Other)
    ;   ancestor(Parent, Set, Other)
    ).

%!  nth_child(+Position, +Place, +Set, ?Other) is semidet.
%!  nth_parent(+Position, +Place, +Set, ?Other) is semidet.
%
%   `<N` and `>N`: the lower of the two is that child of the higher.

nth_child(Position, Place, Set, Other) :-
    child_at(Place, Position, Other),
    in_set(Other, Set).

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
    set_child(Parent, Set, Other).

%!  next_sister(+Place, +Set, ?Other) is semidet.
%!  previous_sister(+Place, +Set, ?Other) is semidet.
%
%   `$.` and `$,`

next_sister(Place, Set, Other) :-
    sister_at(Place, 1, Other),
    in_set(Other, Set).

previous_sister(Place, Set, Other) :-
    sister_at(Place, -1, Other),
    in_set(Other, Set).

%!  after(+Place, +Set, ?Other) is nondet.
%!  before(+Place, +Set, ?Other) is nondet.
%
%   `..` and `,,`: one ends before the other begins.

after(Place, Set, Other) :-
    last_below(Place, End),
    First is End + 1,
    last_below(0, Last),
    set_between(First, Last, Set, Other).

before(Place, Set, Other) :-
    set_between(0, Place, Set, Other),
    last_below(Other, End),
    End < Place.

%!  just_after(+Place, +Set, ?Other) is nondet.
%!  just_before(+Place, +Set, ?Other) is nondet.
%
%   `.` and `,`: one ends where the other begins.

just_after(Place, Set, Other) :-
    neighbour(1, Place, Top),
    (   itself(Top, Set, Other)
    ;   down_edge(1, Top, Set, Other)
    ).

just_before(Place, Set, Other) :-
    neighbour(-1, Place, Top),
    (   itself(Top, Set, Other)
    ;   down_edge(-1, Top, Set, Other)
    ).

% Top is the sister on that side of Place, or of its lowest ancestor that has one.
neighbour(Offset, Place, Top) :-
    (   sister_at(Place, Offset, Sister)
    ->  Top = Sister
    ;   parent_of(Place, Parent),
        neighbour(Offset, Parent, Top)
    ).

%!  same_label(+Part, ?Named, +Place) is semidet.
%
%   `~name`. Fails if the way taken so far has not named a node.

same_label(Part, Named, Place) :-
    nonvar(Named),
    label_text(Named, Part, Text),
    label_text(Place, Part, Text).

%!  variable_group(+Place, +Set, +Group, ?Text) is semidet.
%
%   `#Group%variable`. A group that took no part in the match gives no text,
%   and agrees with none.

variable_group(Place, Set, Group, Text) :-
    (   group_text(Place, Set, Group, Found)
    ->  Text = Found
    ;   var(Text)
    ).
