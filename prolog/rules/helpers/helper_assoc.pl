% Association lists, as AVL trees. A tree is `t`, or t(Key, Value, Height, Left, Right).

:- module(helper_assoc,
          [ safe_empty_assoc/1,         % ?Assoc
            safe_is_assoc/1,            % @Term
            safe_get_assoc/3,           % @Key, +Assoc, -Value
            safe_get_assoc/5,           % @Key, +Assoc0, -Value0, -Assoc, +Value
            safe_put_assoc/4,           % @Key, +Assoc0, +Value, -Assoc
            safe_del_assoc/4,           % @Key, +Assoc0, -Value, -Assoc
            safe_del_min_assoc/4,       % +Assoc0, -Key, -Value, -Assoc
            safe_del_max_assoc/4,       % +Assoc0, -Key, -Value, -Assoc
            safe_min_assoc/3,           % +Assoc, -Key, -Value
            safe_max_assoc/3,           % +Assoc, -Key, -Value
            safe_list_to_assoc/2,       % +Pairs, -Assoc
            safe_ord_list_to_assoc/2,   % +Pairs, -Assoc
            safe_assoc_to_list/2,       % +Assoc, -Pairs
            safe_assoc_to_keys/2,       % +Assoc, -Keys
            safe_assoc_to_values/2,     % +Assoc, -Values
            safe_gen_assoc/3,           % ?Key, +Assoc, ?Value
            safe_map_assoc/2,           % +Closure, +Assoc
            safe_map_assoc/3            % +Closure, +Assoc0, -Assoc
          ]).
:- use_module(helper_calls).
:- use_module(helper_errors).

%!  safe_empty_assoc(?Assoc) is semidet.

safe_empty_assoc(t).

%!  safe_is_assoc(@Term) is semidet.

safe_is_assoc(Term) :-
    nonvar(Term),
    (   Term == t
    ->  true
    ;   Term = t(_, _, Height, _, _),
        integer(Height)
    ).

checked(Assoc) :-
    (   safe_is_assoc(Assoc)
    ->  true
    ;   safe_must_be(nonvar, Assoc),
        safe_type_error(assoc, Assoc)
    ).

%!  safe_get_assoc(@Key, +Assoc, -Value) is semidet.

safe_get_assoc(Key, Assoc, Value) :-
    checked(Assoc),
    value_in(Assoc, Key, Value).

value_in(t(Here, Found, _, Left, Right), Key, Value) :-
    (   Key == Here
    ->  Value = Found
    ;   Key @< Here
    ->  value_in(Left, Key, Value)
    ;   value_in(Right, Key, Value)
    ).

%!  safe_get_assoc(@Key, +Assoc0, -Value0, -Assoc, +Value) is semidet.

safe_get_assoc(Key, Assoc0, Value0, Assoc, Value) :-
    safe_get_assoc(Key, Assoc0, Value0),
    safe_put_assoc(Key, Assoc0, Value, Assoc).

%!  safe_put_assoc(@Key, +Assoc0, +Value, -Assoc) is det.

safe_put_assoc(Key, Assoc0, Value, Assoc) :-
    checked(Assoc0),
    inserted(Assoc0, Key, Value, Assoc).

inserted(t, Key, Value, t(Key, Value, 1, t, t)).
inserted(t(Here, Old, Height, Left, Right), Key, Value, Assoc) :-
    (   Key == Here
    ->  Assoc = t(Key, Value, Height, Left, Right)
    ;   Key @< Here
    ->  inserted(Left, Key, Value, NewLeft),
        balanced(Here, Old, NewLeft, Right, Assoc)
    ;   inserted(Right, Key, Value, NewRight),
        balanced(Here, Old, Left, NewRight, Assoc)
    ).

height(t, 0).
height(t(_, _, Height, _, _), Height).

joined(Key, Value, Left, Right, t(Key, Value, Height, Left, Right)) :-
    height(Left, LeftHeight),
    height(Right, RightHeight),
    Height is max(LeftHeight, RightHeight) + 1.

% The heights of Left and Right differ by at most two.
balanced(Key, Value, Left, Right, Assoc) :-
    height(Left, LeftHeight),
    height(Right, RightHeight),
    (   LeftHeight > RightHeight + 1
    ->  Left = t(_, _, _, Outer, Inner),
        ( taller(Inner, Outer) -> rotated_left(Left, Ready) ; Ready = Left ),
        rotated_right(t(Key, Value, _, Ready, Right), Assoc)
    ;   RightHeight > LeftHeight + 1
    ->  Right = t(_, _, _, Inner, Outer),
        ( taller(Inner, Outer) -> rotated_right(Right, Ready) ; Ready = Right ),
        rotated_left(t(Key, Value, _, Left, Ready), Assoc)
    ;   Height is max(LeftHeight, RightHeight) + 1,
        Assoc = t(Key, Value, Height, Left, Right)
    ).

taller(Assoc1, Assoc2) :-
    height(Assoc1, Height1),
    height(Assoc2, Height2),
    Height1 > Height2.

rotated_left(t(Key, Value, _, Left, t(Top, TopValue, _, Middle, Right)), Assoc) :-
    joined(Key, Value, Left, Middle, Lower),
    joined(Top, TopValue, Lower, Right, Assoc).

rotated_right(t(Key, Value, _, t(Top, TopValue, _, Left, Middle), Right), Assoc) :-
    joined(Key, Value, Middle, Right, Lower),
    joined(Top, TopValue, Left, Lower, Assoc).

%!  safe_del_assoc(@Key, +Assoc0, -Value, -Assoc) is semidet.

safe_del_assoc(Key, t(Here, Found, _, Left, Right), Value, Assoc) :-
    (   Key @< Here
    ->  safe_del_assoc(Key, Left, Value, NewLeft),
        balanced(Here, Found, NewLeft, Right, Assoc)
    ;   Key @> Here
    ->  safe_del_assoc(Key, Right, Value, NewRight),
        balanced(Here, Found, Left, NewRight, Assoc)
    ;   Value = Found,
        (   safe_del_min_assoc(Right, Next, NextValue, NewRight)
        ->  balanced(Next, NextValue, Left, NewRight, Assoc)
        ;   Assoc = Left
        )
    ).

%!  safe_del_min_assoc(+Assoc0, -Key, -Value, -Assoc) is semidet.

safe_del_min_assoc(Assoc0, Key, Value, Assoc) :-
    safe_min_assoc(Assoc0, Key, Value),
    safe_del_assoc(Key, Assoc0, _, Assoc).

%!  safe_del_max_assoc(+Assoc0, -Key, -Value, -Assoc) is semidet.

safe_del_max_assoc(Assoc0, Key, Value, Assoc) :-
    safe_max_assoc(Assoc0, Key, Value),
    safe_del_assoc(Key, Assoc0, _, Assoc).

%!  safe_min_assoc(+Assoc, -Key, -Value) is semidet.

safe_min_assoc(t(Here, Found, _, Left, _), Key, Value) :-
    (   Left = t
    ->  Key-Value = Here-Found
    ;   safe_min_assoc(Left, Key, Value)
    ).

%!  safe_max_assoc(+Assoc, -Key, -Value) is semidet.

safe_max_assoc(t(Here, Found, _, _, Right), Key, Value) :-
    (   Right = t
    ->  Key-Value = Here-Found
    ;   safe_max_assoc(Right, Key, Value)
    ).

%!  safe_list_to_assoc(+Pairs, -Assoc) is det.

safe_list_to_assoc(Pairs, Assoc) :-
    safe_must_be(list, Pairs),
    keysort(Pairs, Sorted),
    (   append(_, [Key-_, Next-_|_], Sorted),
        Key == Next
    ->  safe_domain_error(unique_key_pairs, Pairs)
    ;   length(Sorted, Count),
        built(Count, Sorted, [], Built),
        Assoc = Built
    ).

%!  safe_ord_list_to_assoc(+Pairs, -Assoc) is det.

safe_ord_list_to_assoc(Pairs, Assoc) :-
    safe_list_to_assoc(Pairs, Assoc).

built(Count, Pairs0, Pairs, Assoc) :-
    (   Count =:= 0
    ->  Assoc-Pairs = t-Pairs0
    ;   Before is Count // 2,
        After is Count - Before - 1,
        built(Before, Pairs0, [Key-Value|Pairs1], Left),
        built(After, Pairs1, Pairs, Right),
        joined(Key, Value, Left, Right, Assoc)
    ).

%!  safe_assoc_to_list(+Assoc, -Pairs) is det.

safe_assoc_to_list(Assoc, Pairs) :-
    listed(Assoc, Pairs-[], _-[], _-[]).

%!  safe_assoc_to_keys(+Assoc, -Keys) is det.

safe_assoc_to_keys(Assoc, Keys) :-
    listed(Assoc, _-[], Keys-[], _-[]).

%!  safe_assoc_to_values(+Assoc, -Values) is det.

safe_assoc_to_values(Assoc, Values) :-
    listed(Assoc, _-[], _-[], Values-[]).

listed(t, Pairs-Pairs, Keys-Keys, Values-Values).
listed(t(Key, Value, _, Left, Right), Pairs0-Pairs, Keys0-Keys, Values0-Values) :-
    listed(Left, Pairs0-[Key-Value|Pairs1], Keys0-[Key|Keys1], Values0-[Value|Values1]),
    listed(Right, Pairs1-Pairs, Keys1-Keys, Values1-Values).

%!  safe_gen_assoc(?Key, +Assoc, ?Value) is nondet.

safe_gen_assoc(Key, Assoc, Value) :-
    checked(Assoc),
    safe_assoc_to_list(Assoc, Pairs),
    member(Key-Value, Pairs).

%!  safe_map_assoc(+Closure, +Assoc) is nondet.

safe_map_assoc(_, t).
safe_map_assoc(Closure, t(_, Value, _, Left, Right)) :-
    safe_map_assoc(Closure, Left),
    call_closure(Closure, [Value]),
    safe_map_assoc(Closure, Right).

%!  safe_map_assoc(+Closure, +Assoc0, -Assoc) is nondet.

safe_map_assoc(_, t, t).
safe_map_assoc(Closure, t(Key, Value0, Height, Left0, Right0), t(Key, Value, Height, Left, Right)) :-
    safe_map_assoc(Closure, Left0, Left),
    call_closure(Closure, [Value0, Value]),
    safe_map_assoc(Closure, Right0, Right).
