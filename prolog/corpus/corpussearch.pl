% The relations of CorpusSearch, beyond those of relations.pl, which says what a Place and
% a Set are. Place 0 is the wrapper. Nodes is the set of boundary nodes, and Heeded the set
% of places that are not ignored.
%
% The module token_access supplies:
%
%   | nearest(+Set, +Place, ?Found)             | Place, or its lowest ancestor in Set     |
%   | boundary(+Nodes, +Place, +Set, ?Other)    | the nearest of Nodes, if it is in Set    |
%   | meeting(+One, +Other, ?Top)               | the lowest that is or is above each      |
%   | heeded_child(+N, +Heeded, +Place, +Set, ?Other) | 1 is the first heeded, -1 the last |
%   | child_count(?Count, +Set, +Place)         | its children in Set                      |
%   | word_count(?Count, +Set, +Place)          | words below it, in Set with their tags   |
%   | index_of(+Place, ?Index)                  | the 1 of NP-1, NP=1 and *T*-1            |
%   | category_of(+Place, ?Category)            | its label up to the first hyphen         |

:- module(corpussearch,
          [ bounded/4,                  % +Nodes, +Place, +Set, ?Other
            outer_boundary/4,
            outer_bounded/4,
            lowest_over/4,              % +Nodes, +Boundary, +One, +Other
            lowest_with/4,
            unbounded/3,
            itself_or_wrapper/3,        % +Place, +Set, ?Other
            differs/2,
            heeded_parent/5,            % +Position, +Heeded, +Place, +Set, ?Other
            has_children/4,             % +Comparison, +Number, +Set, +Place
            has_words/4,
            last_place/3,               % +Place, +Set, ?Other
            place_before/3,
            next_heeded/4,              % +Heeded, +Place, +Set, ?Other
            previous_heeded/4,
            heeded_edge/5,
            follows_at_once/4,
            below_through/4,            % +Through, +Place, +Set, ?Other
            above_through/4,
            last_through/4,
            commanded/3,                % +Place, +Set, ?Other
            can_command/1,
            coindexed/3,
            antecedent/3,
            is_earlier/2,
            near_leaf/6,                % +Direction, +Count, +Heeded, +Place, +Set, ?Other
            has_leaves_after/3,
            itself_or_child/3
          ]).
:- use_module(place_access).
:- use_module(token_access).

%!  bounded(+Nodes, +Place, +Set, ?Other) is nondet.
%
%   Place is the boundary of Other: Other itself, or its lowest ancestor in Nodes.

bounded(Nodes, Place, Set, Other) :-
    last_below(Place, Last),
    set_between(Place, Last, Set, Other),
    nearest(Nodes, Other, Place).

%!  outer_boundary(+Nodes, +Place, +Set, ?Other) is semidet.
%!  outer_bounded(+Nodes, +Place, +Set, ?Other) is nondet.
%
%   The same, both ways, for the parent of a place.

outer_boundary(Nodes, Place, Set, Other) :-
    parent_of(Place, Parent),
    boundary(Nodes, Parent, Set, Other).

outer_bounded(Nodes, Place, Set, Other) :-
    descendant(Place, Set, Other),
    parent_of(Other, Parent),
    nearest(Nodes, Parent, Place).

%!  lowest_over(+Nodes, +Boundary, +One, +Other) is semidet.
%!  lowest_with(+Nodes, +Boundary, +One, +Other) is semidet.
%!  unbounded(+Nodes, +One, +Other) is semidet.
%
%   Boundary is the lowest of Nodes above both places; the lowest that is or is above
%   each of them; or there is none of those.

lowest_over(Nodes, Boundary, One, Other) :-
    parent_of(One, Parent),
    parent_of(Other, OthersParent),
    meeting(Parent, OthersParent, Top),
    nearest(Nodes, Top, Boundary).

lowest_with(Nodes, Boundary, One, Other) :-
    meeting(One, Other, Top),
    nearest(Nodes, Top, Boundary).

unbounded(Nodes, One, Other) :-
    \+ lowest_with(Nodes, _, One, Other).

%!  itself_or_wrapper(+Place, +Set, ?Other) is nondet.
%!  itself_or_child(+Place, +Set, ?Other) is nondet.
%!  differs(+One, +Other) is semidet.
%!  is_earlier(+One, +Other) is semidet.

itself_or_wrapper(Place, Set, Other) :-
    (   itself(Place, Set, Other)
    ;   itself(0, Set, Other)
    ).

itself_or_child(Place, Set, Other) :-
    (   itself(Place, Set, Other)
    ;   child(Place, Set, Other)
    ).

differs(One, Other) :-
    One =\= Other.

is_earlier(One, Other) :-
    One < Other.

%!  heeded_parent(+Position, +Heeded, +Place, +Set, ?Other) is semidet.
%
%   Place is that child of Other, if ignored children are not counted.

heeded_parent(Position, Heeded, Place, Set, Other) :-
    parent(Place, Set, Other),
    heeded_child(Position, Heeded, Other, 0, Place).

%!  has_children(+Comparison, +Number, +Set, +Place) is semidet.
%!  has_words(+Comparison, +Number, +Set, +Place) is semidet.
%
%   iDomsTotal and domsWords with < or >. To CorpusSearch, none is not fewer than any number.

has_children(Comparison, Number, Set, Place) :-
    child_count(Count, Set, Place),
    compares(Comparison, Count, Number).

has_words(Comparison, Number, Set, Place) :-
    word_count(Count, Set, Place),
    compares(Comparison, Count, Number).

compares(<, Count, Number) :-
    Count > 0,
    Count < Number.
compares(>, Count, Number) :-
    Count > Number.

%!  last_place(+Place, +Set, ?Other) is semidet.
%!  place_before(+Place, +Set, ?Other) is semidet.
%
%   Other is the last place at or below Place, or has the number before it.

last_place(Place, Set, Other) :-
    last_below(Place, Other),
    in_set(Other, Set).

place_before(Place, Set, Other) :-
    Place > 0,
    Before is Place - 1,
    itself(Before, Set, Other).

%!  next_heeded(+Heeded, +Place, +Set, ?Other) is semidet.
%!  previous_heeded(+Heeded, +Place, +Set, ?Other) is semidet.
%
%   Other is the heeded sister after or before Place, or else its parent's, and so on up.
%   To the left, CorpusSearch does not look past an ignored sister.

next_heeded(Heeded, Place, Set, Other) :-
    (   next_sister(Place, 0, Next)
    ->  (   in_set(Next, Heeded)
        ->  itself(Next, Set, Other)
        ;   next_heeded(Heeded, Next, Set, Other)
        )
    ;   parent_of(Place, Parent),
        next_heeded(Heeded, Parent, Set, Other)
    ).

previous_heeded(Heeded, Place, Set, Other) :-
    (   previous_sister(Place, Heeded, Previous)
    ->  itself(Previous, Set, Other)
    ;   parent_of(Place, Parent),
        previous_heeded(Heeded, Parent, Set, Other)
    ).

%!  heeded_edge(+Position, +Heeded, +Place, +Set, ?Other) is nondet.
%!  follows_at_once(+Heeded, +Place, +Set, ?Other) is nondet.
%
%   Other is Place or on its left (1) or right (-1) edge; and iPrecedes.

heeded_edge(Position, Heeded, Place, Set, Other) :-
    (   itself(Place, Set, Other)
    ;   heeded_child(Position, Heeded, Place, 0, Child),
        heeded_edge(Position, Heeded, Child, Set, Other)
    ).

follows_at_once(Heeded, Place, Set, Other) :-
    (   next_sister(Place, Heeded, Top)
    ->  true
    ;   next_heeded(Heeded, Place, 0, Top)
    ),
    (   itself(Top, Set, Other)
    ;   last_below(Top, Last),
        set_between(Top, Last, Set, Other),
        Other > Top,
        heeded_edge(1, Heeded, Top, 0, Other)
    ).

%!  below_through(+Through, +Place, +Set, ?Other) is nondet.
%!  above_through(+Through, +Place, +Set, ?Other) is nondet.
%!  last_through(+Through, +Place, +Set, ?Other) is semidet.
%
%   iDomsMod: all that lies between the two is in Through. The last such place below
%   a word is the word.

below_through(Through, Place, Set, Other) :-
    (   child(Place, Set, Other)
    ;   child(Place, Through, Child),
        below_through(Through, Child, Set, Other)
    ).

above_through(Through, Place, Set, Other) :-
    (   parent(Place, Set, Other)
    ;   parent(Place, Through, Parent),
        above_through(Through, Parent, Set, Other)
    ).

last_through(Through, Place, Set, Other) :-
    (   child_at(Place, -1, Child)
    ->  (   in_set(Child, Through)
        ->  last_through(Through, Child, Set, Other)
        ;   itself(Child, Set, Other)
        )
    ;   itself(Place, Set, Other)
    ).

%!  commanded(+Place, +Set, ?Other) is nondet.
%!  can_command(+Place) is semidet.
%
%   cCommands: Other is below the lowest ancestor of Place that branches, and is not
%   Place or below it.

commanded(Place, Set, Other) :-
    branching_ancestor(Place, Top),
    last_below(Place, Last),
    descendant(Top, Set, Other),
    (   Other < Place
    ->  true
    ;   Other > Last
    ).

can_command(Place) :-
    branching_ancestor(Place, _).

branching_ancestor(Place, Top) :-
    parent_of(Place, Parent),
    (   child_at(Parent, 2, _)
    ->  Top = Parent
    ;   branching_ancestor(Parent, Top)
    ).

%!  coindexed(+Place, +Set, ?Other) is nondet.
%!  antecedent(+Place, +Set, ?Other) is semidet.
%
%   Other has the index of Place; or Place is the tag of a trace, and Other is the first
%   place of its category with the index of the trace.

coindexed(Place, Set, Other) :-
    index_of(Place, Index),
    set_place(Set, Other),
    Other =\= Place,
    index_of(Other, Index).

antecedent(Place, Set, Other) :-
    child_at(Place, 1, Trace),
    last_below(Place, Trace),
    category_of(Place, Category),
    once(( coindexed(Trace, 0, First),
           category_of(First, Category)
         )),
    itself(First, Set, Other).

%!  near_leaf(+Direction, +Count, +Heeded, +Place, +Set, ?Other) is nondet.
%!  has_leaves_after(+Count, +Heeded, +Place) is semidet.
%
%   neighborhood: Other is one of the first Count heeded tags whose numbers are above
%   (1) or below (-1) that of Place; and there are that many above it.

near_leaf(Direction, Count, Heeded, Place, Set, Other) :-
    Count > 0,
    next_leaf(Direction, Heeded, Place, Leaf),
    (   itself(Leaf, Set, Other)
    ;   Left is Count - 1,
        near_leaf(Direction, Left, Heeded, Leaf, Set, Other)
    ).

has_leaves_after(Count, Heeded, Place) :-
    (   Count =:= 0
    ->  true
    ;   next_leaf(1, Heeded, Place, Leaf),
        Left is Count - 1,
        has_leaves_after(Left, Heeded, Leaf)
    ).

next_leaf(Direction, Heeded, Place, Leaf) :-
    Next is Place + Direction,
    Word is Next + 1,
    Next > 0,
    last_below(0, Last),
    Next < Last,
    (   last_below(Next, Word),
        in_set(Next, Heeded)
    ->  Leaf = Next
    ;   next_leaf(Direction, Heeded, Next, Leaf)
    ).
