% The predicates on lists, pairs and terms that the engines do not supply.

:- module(helper_lists,
          [ safe_sumlist/2,             % +Numbers, -Sum
            safe_prefix/2,              % ?Part, ?Whole
            safe_nextto/3,              % ?First, ?Second, ?List
            safe_same_length/2,         % ?List1, ?List2
            safe_proper_length/2,       % @List, -Length
            safe_selectchk/3,           % ?Item, +List, -Rest
            safe_select/4,              % ?Old, ?List0, ?New, ?List
            safe_selectchk/4,           % ?Old, ?List0, ?New, ?List
            safe_nth0/4,                % ?Index, ?List, ?Item, ?Rest
            safe_nth1/4,                % ?Index, ?List, ?Item, ?Rest
            safe_max_member/2,          % -Maximum, +List
            safe_min_member/2,          % -Minimum, +List
            safe_is_set/1,              % @List
            safe_clumped/2,             % +Items, -Pairs
            safe_pairs_keys_values/3,   % ?Pairs, ?Keys, ?Values
            safe_pairs_keys/2,          % ?Pairs, ?Keys
            safe_pairs_values/2,        % ?Pairs, ?Values
            safe_transpose_pairs/2,     % +Pairs, -Transposed
            safe_group_pairs_by_key/2,  % +Pairs, -Groups
            safe_merge/3,               % +Sorted1, +Sorted2, -Sorted
            safe_divmod/4,              % +Dividend, +Divisor, -Quotient, -Remainder
            safe_sub_term/2             % ?Part, @Term
          ]).
:- use_module(helper_errors).

%!  safe_sumlist(+Numbers, -Sum) is det.

safe_sumlist(Numbers, Sum) :-
    sum_list(Numbers, Sum).

%!  safe_prefix(?Part, ?Whole) is nondet.

safe_prefix(Part, Whole) :-
    append(Part, _, Whole).

%!  safe_nextto(?First, ?Second, ?List) is nondet.

safe_nextto(First, Second, List) :-
    append(_, [First, Second|_], List).

%!  safe_same_length(?List1, ?List2) is nondet.

safe_same_length([], []).
safe_same_length([_|Items1], [_|Items2]) :-
    safe_same_length(Items1, Items2).

%!  safe_proper_length(@List, -Length) is semidet.

safe_proper_length(List, Length) :-
    is_list(List),
    length(List, Length).

%!  safe_selectchk(?Item, +List, -Rest) is semidet.

safe_selectchk(Item, List, Rest) :-
    once(select(Item, List, Found)),
    Rest = Found.

%!  safe_select(?Old, ?List0, ?New, ?List) is nondet.

safe_select(Old, [Old|Rest], New, [New|Rest]).
safe_select(Old, [Item|Items0], New, [Item|Items]) :-
    safe_select(Old, Items0, New, Items).

%!  safe_selectchk(?Old, ?List0, ?New, ?List) is semidet.

safe_selectchk(Old, List0, New, List) :-
    once(safe_select(Old, List0, New, List)).

%!  safe_nth0(?Index, ?List, ?Item, ?Rest) is nondet.

safe_nth0(Index, List, Item, Rest) :-
    removed_at(0, Index, List, Item, Rest).

%!  safe_nth1(?Index, ?List, ?Item, ?Rest) is nondet.

safe_nth1(Index, List, Item, Rest) :-
    removed_at(1, Index, List, Item, Rest).

removed_at(First, Index, List, Item, Rest) :-
    (   var(Index)
    ->  removed_from(List, First, Index, Item, Rest)
    ;   nth0(First, [nonneg, positive_integer], Type),
        safe_must_be(Type, Index),
        Skipped is Index - First,
        length(Front, Skipped),
        append(Front, [Item|Back], List),
        append(Front, Back, Rest)
    ).

removed_from([Item|Rest], Index, Index, Item, Rest).
removed_from([Other|Items], Here, Index, Item, [Other|Rest]) :-
    Next is Here + 1,
    removed_from(Items, Next, Index, Item, Rest).

%!  safe_max_member(-Maximum, +List) is semidet.

safe_max_member(Maximum, List) :-
    msort(List, Sorted),
    last(Sorted, Maximum).

%!  safe_min_member(-Minimum, +List) is semidet.

safe_min_member(Minimum, List) :-
    msort(List, [Minimum|_]).

%!  safe_is_set(@List) is semidet.

safe_is_set(List) :-
    is_list(List),
    sort(List, Set),
    length(List, Length),
    length(Set, Length).

%!  safe_clumped(+Items, -Pairs) is det.
%
%   Pairs holds Item-Count for each run of equal items.

safe_clumped([], []).
safe_clumped([Item|Items], [Item-Count|Pairs]) :-
    run_length(Items, Item, 1, Count, Rest),
    safe_clumped(Rest, Pairs).

run_length(Items, Item, Count0, Count, Rest) :-
    (   Items = [Next|Later],
        Next == Item
    ->  Count1 is Count0 + 1,
        run_length(Later, Item, Count1, Count, Rest)
    ;   Count-Rest = Count0-Items
    ).

%!  safe_pairs_keys_values(?Pairs, ?Keys, ?Values) is nondet.

safe_pairs_keys_values([], [], []).
safe_pairs_keys_values([Key-Value|Pairs], [Key|Keys], [Value|Values]) :-
    safe_pairs_keys_values(Pairs, Keys, Values).

%!  safe_pairs_keys(?Pairs, ?Keys) is nondet.

safe_pairs_keys(Pairs, Keys) :-
    safe_pairs_keys_values(Pairs, Keys, _).

%!  safe_pairs_values(?Pairs, ?Values) is nondet.

safe_pairs_values(Pairs, Values) :-
    safe_pairs_keys_values(Pairs, _, Values).

%!  safe_transpose_pairs(+Pairs, -Transposed) is det.

safe_transpose_pairs(Pairs, Transposed) :-
    safe_pairs_keys_values(Pairs, Keys, Values),
    safe_pairs_keys_values(Swapped, Values, Keys),
    keysort(Swapped, Transposed).

%!  safe_group_pairs_by_key(+Pairs, -Groups) is det.
%
%   Only neighbours are grouped.

safe_group_pairs_by_key([], []).
safe_group_pairs_by_key([Key-Value|Pairs], [Key-[Value|Values]|Groups]) :-
    values_of_run(Pairs, Key, Values, Rest),
    safe_group_pairs_by_key(Rest, Groups).

values_of_run(Pairs, Key, Values, Rest) :-
    (   Pairs = [Next-Value|Later],
        Next == Key
    ->  Values = [Value|More],
        values_of_run(Later, Key, More, Rest)
    ;   Values-Rest = []-Pairs
    ).

%!  safe_merge(+Sorted1, +Sorted2, -Sorted) is det.

safe_merge(Sorted1, Sorted2, Sorted) :-
    append(Sorted1, Sorted2, Both),
    msort(Both, Sorted).

%!  safe_divmod(+Dividend, +Divisor, -Quotient, -Remainder) is det.

safe_divmod(Dividend, Divisor, Quotient, Remainder) :-
    safe_must_be(integer, Dividend),
    safe_must_be(integer, Divisor),
    Quotient is Dividend div Divisor,
    Remainder is Dividend mod Divisor.

%!  safe_sub_term(?Part, @Term) is nondet.

safe_sub_term(Term, Term).
safe_sub_term(Part, Term) :-
    compound(Term),
    arg(_, Term, Argument),
    safe_sub_term(Part, Argument).
