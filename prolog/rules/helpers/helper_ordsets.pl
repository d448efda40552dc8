% Sets as lists in the standard order.

:- module(helper_ordsets,
          [ safe_list_to_ord_set/2,     % +List, -Set
            safe_is_ordset/1,           % @Term
            safe_ord_empty/1,           % ?Set
            safe_ord_memberchk/2,       % @Item, +Set
            safe_ord_union/3,           % +Set1, +Set2, -Union
            safe_ord_union/2,           % +Sets, -Union
            safe_ord_union/4,           % +Set1, +Set2, -Union, -New
            safe_ord_add_element/3,     % +Set0, @Item, -Set
            safe_ord_del_element/3,     % +Set0, @Item, -Set
            safe_ord_selectchk/3,       % @Item, +Set0, -Set
            safe_ord_subtract/3,        % +Set1, +Set2, -Difference
            safe_ord_intersection/3,    % +Set1, +Set2, -Common
            safe_ord_intersect/2,       % +Set1, +Set2
            safe_ord_disjoint/2,        % +Set1, +Set2
            safe_ord_subset/2,          % +Part, +Whole
            safe_ord_symdiff/3          % +Set1, +Set2, -Difference
          ]).

%!  safe_list_to_ord_set(+List, -Set) is det.

safe_list_to_ord_set(List, Set) :-
    sort(List, Set).

%!  safe_is_ordset(@Term) is semidet.

safe_is_ordset(Term) :-
    is_list(Term),
    sort(Term, Sorted),
    Sorted == Term.

%!  safe_ord_empty(?Set) is semidet.

safe_ord_empty([]).

%!  safe_ord_memberchk(@Item, +Set) is semidet.

safe_ord_memberchk(Item, [First|Items]) :-
    compare(Order, Item, First),
    (   Order == (>)
    ->  safe_ord_memberchk(Item, Items)
    ;   Order == (=)
    ).

%!  safe_ord_union(+Set1, +Set2, -Union) is det.

safe_ord_union(Set1, Set2, Union) :-
    safe_ord_union([Set1, Set2], Union).

%!  safe_ord_union(+Sets, -Union) is det.

safe_ord_union(Sets, Union) :-
    append(Sets, All),
    sort(All, Union).

%!  safe_ord_union(+Set1, +Set2, -Union, -New) is det.

safe_ord_union(Set1, Set2, Union, New) :-
    safe_ord_union(Set1, Set2, Union),
    safe_ord_subtract(Set2, Set1, New).

%!  safe_ord_add_element(+Set0, @Item, -Set) is det.

safe_ord_add_element(Set0, Item, Set) :-
    safe_ord_union(Set0, [Item], Set).

%!  safe_ord_del_element(+Set0, @Item, -Set) is det.

safe_ord_del_element(Set0, Item, Set) :-
    safe_ord_subtract(Set0, [Item], Set).

%!  safe_ord_selectchk(@Item, +Set0, -Set) is semidet.

safe_ord_selectchk(Item, Set0, Set) :-
    overlap(Set0, [Item], Set, [_], _).

%!  safe_ord_subtract(+Set1, +Set2, -Difference) is det.

safe_ord_subtract(Set1, Set2, Difference) :-
    overlap(Set1, Set2, Difference, _, _).

%!  safe_ord_intersection(+Set1, +Set2, -Common) is det.

safe_ord_intersection(Set1, Set2, Common) :-
    overlap(Set1, Set2, _, Common, _).

%!  safe_ord_intersect(+Set1, +Set2) is semidet.

safe_ord_intersect(Set1, Set2) :-
    overlap(Set1, Set2, _, [_|_], _).

%!  safe_ord_disjoint(+Set1, +Set2) is semidet.

safe_ord_disjoint(Set1, Set2) :-
    overlap(Set1, Set2, _, [], _).

%!  safe_ord_subset(+Part, +Whole) is semidet.

safe_ord_subset(Part, Whole) :-
    overlap(Part, Whole, [], _, _).

%!  safe_ord_symdiff(+Set1, +Set2, -Difference) is det.

safe_ord_symdiff(Set1, Set2, Difference) :-
    overlap(Set1, Set2, Only1, _, Only2),
    safe_ord_union(Only1, Only2, Difference).

overlap(Lefts0, Rights0, OnlyLeft0, Both0, OnlyRight0) :-
    (   Lefts0 = [Left|Lefts],
        Rights0 = [Right|Rights]
    ->  compare(Order, Left, Right),
        (   Order == (<)
        ->  OnlyLeft0 = [Left|OnlyLeft],
            overlap(Lefts, Rights0, OnlyLeft, Both0, OnlyRight0)
        ;   Order == (>)
        ->  OnlyRight0 = [Right|OnlyRight],
            overlap(Lefts0, Rights, OnlyLeft0, Both0, OnlyRight)
        ;   Both0 = [Left|Both],
            overlap(Lefts, Rights, OnlyLeft0, Both, OnlyRight0)
        )
    ;   is_list(Lefts0),
        is_list(Rights0),
        OnlyLeft0-Both0-OnlyRight0 = Lefts0-[]-Rights0
    ).
