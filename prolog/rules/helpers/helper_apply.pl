% The predicates that apply a closure to the items of lists.

:- module(helper_apply,
          [ safe_maplist/2,             % +Closure, ?List
            safe_maplist/3,             % +Closure, ?List1, ?List2
            safe_maplist/4,             % +Closure, ?List1, ?List2, ?List3
            safe_maplist/5,             % +Closure, ?List1, ?List2, ?List3, ?List4
            safe_maplist/6,             % +Closure, ?List1, ?List2, ?List3, ?List4, ?List5
            safe_foldl/4,               % +Closure, ?List, +Value0, -Value
            safe_foldl/5,               % +Closure, ?List1, ?List2, +Value0, -Value
            safe_foldl/6,               % +Closure, ?List1, ?List2, ?List3, +Value0, -Value
            safe_include/3,             % +Closure, +List, -Included
            safe_exclude/3,             % +Closure, +List, -Excluded
            safe_partition/4,           % +Closure, +List, -Included, -Excluded
            safe_partition/5,           % +Closure, +List, -Less, -Equal, -Greater
            safe_convlist/3,            % +Closure, +List, -Converted
            safe_map_list_to_pairs/3,   % +Closure, +List, -Pairs
            safe_predsort/3             % +Closure, +List, -Sorted
          ]).
:- use_module(helper_calls).

%!  safe_maplist(+Closure, ?List) is nondet.

safe_maplist(Closure, As) :-
    map_lists([As], Closure).

%!  safe_maplist(+Closure, ?List1, ?List2) is nondet.

safe_maplist(Closure, As, Bs) :-
    map_lists([As, Bs], Closure).

%!  safe_maplist(+Closure, ?List1, ?List2, ?List3) is nondet.

safe_maplist(Closure, As, Bs, Cs) :-
    map_lists([As, Bs, Cs], Closure).

%!  safe_maplist(+Closure, ?List1, ?List2, ?List3, ?List4) is nondet.

safe_maplist(Closure, As, Bs, Cs, Ds) :-
    map_lists([As, Bs, Cs, Ds], Closure).

%!  safe_maplist(+Closure, ?List1, ?List2, ?List3, ?List4, ?List5) is nondet.

safe_maplist(Closure, As, Bs, Cs, Ds, Es) :-
    map_lists([As, Bs, Cs, Ds, Es], Closure).

map_lists([[]|Lists], _) :-
    all_empty(Lists).
map_lists([[First|Rest]|Lists], Closure) :-
    firsts_and_rests(Lists, Firsts, Rests),
    call_closure(Closure, [First|Firsts]),
    map_lists([Rest|Rests], Closure).

all_empty([]).
all_empty([[]|Lists]) :-
    all_empty(Lists).

firsts_and_rests([], [], []).
firsts_and_rests([[First|Rest]|Lists], [First|Firsts], [Rest|Rests]) :-
    firsts_and_rests(Lists, Firsts, Rests).

%!  safe_foldl(+Closure, ?List, +Value0, -Value) is nondet.

safe_foldl(Closure, As, Value0, Value) :-
    fold_lists([As], Closure, Value0, Value).

%!  safe_foldl(+Closure, ?List1, ?List2, +Value0, -Value) is nondet.

safe_foldl(Closure, As, Bs, Value0, Value) :-
    fold_lists([As, Bs], Closure, Value0, Value).

%!  safe_foldl(+Closure, ?List1, ?List2, ?List3, +Value0, -Value) is nondet.

safe_foldl(Closure, As, Bs, Cs, Value0, Value) :-
    fold_lists([As, Bs, Cs], Closure, Value0, Value).

fold_lists([[]|Lists], _, Value, Value) :-
    all_empty(Lists).
fold_lists([[First|Rest]|Lists], Closure, Value0, Value) :-
    firsts_and_rests(Lists, Firsts, Rests),
    append(Firsts, [Value0, Value1], Arguments),
    call_closure(Closure, [First|Arguments]),
    fold_lists([Rest|Rests], Closure, Value1, Value).

%!  safe_include(+Closure, +List, -Included) is det.

safe_include(Closure, List, Included) :-
    divided(List, Closure, Included, _).

%!  safe_exclude(+Closure, +List, -Excluded) is det.

safe_exclude(Closure, List, Excluded) :-
    divided(List, Closure, _, Excluded).

%!  safe_partition(+Closure, +List, -Included, -Excluded) is det.

safe_partition(Closure, List, Included, Excluded) :-
    divided(List, Closure, Included, Excluded).

divided([], _, [], []).
divided([Item|Items], Closure, Included0, Excluded0) :-
    (   call_closure(Closure, [Item])
    ->  Included0-Excluded0 = [Item|Included]-Excluded
    ;   Included0-Excluded0 = Included-[Item|Excluded]
    ),
    divided(Items, Closure, Included, Excluded).

%!  safe_partition(+Closure, +List, -Less, -Equal, -Greater) is semidet.

safe_partition(_, [], [], [], []).
safe_partition(Closure, [Item|Items], Less0, Equal0, Greater0) :-
    call_closure(Closure, [Item, Order]),
    (   Order == (<)
    ->  Less0-Equal0-Greater0 = [Item|Less]-Equal-Greater
    ;   Order == (=)
    ->  Less0-Equal0-Greater0 = Less-[Item|Equal]-Greater
    ;   Order == (>)
    ->  Less0-Equal0-Greater0 = Less-Equal-[Item|Greater]
    ;   throw(error(domain_error(oneof([<, =, >]), Order), _))
    ),
    safe_partition(Closure, Items, Less, Equal, Greater).

%!  safe_convlist(+Closure, +List, -Converted) is det.

safe_convlist(_, [], []).
safe_convlist(Closure, [Item|Items], Converted0) :-
    (   call_closure(Closure, [Item, Result])
    ->  Converted0 = [Result|Converted]
    ;   Converted0 = Converted
    ),
    safe_convlist(Closure, Items, Converted).

%!  safe_map_list_to_pairs(+Closure, +List, -Pairs) is nondet.

safe_map_list_to_pairs(_, [], []).
safe_map_list_to_pairs(Closure, [Item|Items], [Key-Item|Pairs]) :-
    call_closure(Closure, [Item, Key]),
    safe_map_list_to_pairs(Closure, Items, Pairs).

%!  safe_predsort(+Closure, +List, -Sorted) is semidet.
%
%   A merge sort. Of items that Closure finds equal, the first is kept.

safe_predsort(Closure, List, Sorted) :-
    length(List, Length),
    (   Length < 2
    ->  Sorted = List
    ;   Half is Length // 2,
        length(Front, Half),
        append(Front, Back, List),
        safe_predsort(Closure, Front, SortedFront),
        safe_predsort(Closure, Back, SortedBack),
        merged(SortedFront, SortedBack, Closure, Merged)
    ->  Sorted = Merged
    ).

merged(Lefts0, Rights0, Closure, Merged) :-
    (   Lefts0 = [Left|Lefts],
        Rights0 = [Right|Rights]
    ->  call_closure(Closure, [Order, Left, Right]),
        (   Order = (<)
        ->  Merged = [Left|Rest],
            merged(Lefts, Rights0, Closure, Rest)
        ;   Order = (>)
        ->  Merged = [Right|Rest],
            merged(Lefts0, Rights, Closure, Rest)
        ;   Order = (=),
            merged(Lefts0, Rights, Closure, Merged)
        )
    ;   append(Lefts0, Rights0, Merged)
    ).
