% The list predicates that SWI-Prolog has and Tau-Prolog lacks or gets wrong.
% The ones that the modules lean on are JavaScript, in src/engine/tau/built-ins/lists.ts.

:- module(lists,
          [ open_member/2,              % ?Item, ?List
            open_append/3,              % ?Front, ?Back, ?List
            open_length/3,              % ?List, +Length0, ?Length
            open_append/2,              % +Lists, ?List
            open_subset/2,              % ?Part, ?Whole
            open_subtract/3,            % ?Set, ?Others, -Difference
            open_intersection/3,        % ?Set, ?Others, -Common
            first_member/2,             % ?Item, ?List
            delete/3,                   % +List0, @Item, -List
            flatten/2,                  % +Nested, -Flat
            last/2,                     % ?List, ?Last
            max_list/2,                 % +Numbers, -Maximum
            min_list/2,                 % +Numbers, -Minimum
            nth0/3,                     % ?Index, ?List, ?Item
            nth1/3,                     % ?Index, ?List, ?Item
            permutation/2,              % ?List, ?Permutation
            reverse/2,                  % ?List, ?Reversed
            select/3,                   % ?Item, ?List, ?Rest
            sum_list/2,                 % +Numbers, -Sum
            union/3                     % +Set1, +Set2, -Union
          ]).

%!  open_member(?Item, ?List) is nondet.
%
%   member/2 on a list whose end is unbound.

open_member(Item, [Item|_]).
open_member(Item, [_|Items]) :-
    open_member(Item, Items).

%!  open_append(?Front, ?Back, ?List) is nondet.
%
%   append/3 where the length of Front is unknown.

open_append([], List, List).
open_append([Item|Front], Back, [Item|List]) :-
    open_append(Front, Back, List).

%!  open_length(-List, +Length0, -Length) is multi.
%
%   length/2 on the unbound end of a list, after Length0 items.

open_length([], Length, Length).
open_length([_|Items], Length0, Length) :-
    Length1 is Length0 + 1,
    open_length(Items, Length1, Length).

%!  open_append(+Lists, ?List) is nondet.
%
%   append/2 where the length of some of Lists is unknown.

open_append([], []).
open_append([Front|Lists], List) :-
    append(Front, Back, List),
    open_append(Lists, Back).

%!  open_subset(?Part, ?Whole) is semidet.
%
%   subset/2 on lists with variables, whose bindings reach the later items.

open_subset(Part, Whole) :-
    list_form(Part, subset(Part, Whole)),
    (   Part = [Item|Items]
    ->  memberchk(Item, Whole),
        open_subset(Items, Whole)
    ;   true
    ).

% SWI-Prolog's rules for these predicates match a list, and bind none.
list_form(List, Goal) :-
    (   nonvar(List),
        ( List = [_|_] ; List == [] )
    ->  true
    ;   throw(error(existence_error(matching_rule, lists:Goal), _))
    ).

%!  open_subtract(+Set, ?Others, -Difference) is semidet.

open_subtract(Set, Others, Difference) :-
    list_form(Set, subtract(Set, Others, Difference)),
    (   Set = [Item|Items]
    ->  (   memberchk(Item, Others)
        ->  Difference = Rest
        ;   Difference = [Item|Rest]
        ),
        open_subtract(Items, Others, Rest)
    ;   Difference = []
    ).

%!  open_intersection(+Set, ?Others, -Common) is semidet.

open_intersection(Set, Others, Common) :-
    list_form(Set, intersection(Set, Others, Common)),
    (   Set = [Item|Items]
    ->  (   memberchk(Item, Others)
        ->  Common = [Item|Rest]
        ;   Common = Rest
        ),
        open_intersection(Items, Others, Rest)
    ;   Common = []
    ).

%!  first_member(?Item, ?List) is semidet.
%
%   memberchk/2 where a binding wakes a goal.

first_member(Item, List) :-
    once(open_member(Item, List)).

%!  delete(+List0, @Item, -List) is det.

delete([], _, []).
delete([First|Items0], Item, List) :-
    (   First \= Item
    ->  List = [First|Items]
    ;   List = Items
    ),
    delete(Items0, Item, Items).

%!  flatten(+Nested, -Flat) is det.

flatten(Nested, Flat) :-
    flatten(Nested, [], Flat0),
    Flat = Flat0.

flatten(Nested, Tail, Flat) :-
    (   Nested == []
    ->  Flat = Tail
    ;   nonvar(Nested),
        Nested = [First|Rest]
    ->  flatten(Rest, Tail, FlatRest),
        flatten(First, FlatRest, Flat)
    ;   Flat = [Nested|Tail]
    ).

%!  last(?List, ?Last) is nondet.

last([Last], Last).
last([_, Next|Items], Last) :-
    last([Next|Items], Last).

%!  max_list(+Numbers, -Maximum) is semidet.

max_list(Numbers, Maximum) :-
    list_form(Numbers, max_list(Numbers, Maximum)),
    Numbers = [First|Rest],
    fold_numbers(Rest, max_list, First, Maximum).

%!  min_list(+Numbers, -Minimum) is semidet.

min_list(Numbers, Minimum) :-
    list_form(Numbers, min_list(Numbers, Minimum)),
    Numbers = [First|Rest],
    fold_numbers(Rest, min_list, First, Minimum).

%!  sum_list(+Numbers, -Sum) is det.

sum_list(Numbers, Sum) :-
    fold_numbers(Numbers, sum_list, 0, Sum).

fold_numbers(Numbers, Name, Value0, Value) :-
    (   nonvar(Numbers),
        Numbers = [Number|Rest]
    ->  combined(Name, Value0, Number, Value1),
        fold_numbers(Rest, Name, Value1, Value)
    ;   Goal =.. [Name, Numbers, Value0, Value],
        list_form(Numbers, Goal),
        Value = Value0
    ).

combined(max_list, Value0, Number, Value) :- Value is max(Number, Value0).
combined(min_list, Value0, Number, Value) :- Value is min(Number, Value0).
combined(sum_list, Value0, Number, Value) :- Value is Value0 + Number.

%!  nth0(?Index, ?List, ?Item) is nondet.

nth0(Index, List, Item) :-
    nth_from(List, 0, Index, Item).

%!  nth1(?Index, ?List, ?Item) is nondet.

nth1(Index, List, Item) :-
    nth_from(List, 1, Index, Item).

nth_from(List, Base, Index, Item) :-
    (   integer(Index)
    ->  Skipped is Index - Base,
        '$list_after'(Skipped, List, [Item|_])
    ;   var(Index)
    ->  List = [First|Items],
        each_item(Items, First, Base, Index, Item)
    ;   throw(error(type_error(integer, Index), _))
    ).

each_item(_, Item, Index, Index, Item).
each_item([Next|Items], _, Here, Index, Item) :-
    Later is Here + 1,
    each_item(Items, Next, Later, Index, Item).

%!  permutation(?List, ?Permutation) is nondet.

permutation(List, Permutation) :-
    (   ( ends_badly(List) ; ends_badly(Permutation) )
    ->  msort(List, _),                 % for the error
        msort(Permutation, _)
    ;   is_list(Permutation)
    ->  length(Permutation, Length),
        length(List, Length)
    ;   length(List, Length),
        length(Permutation, Length)
    ),
    reordered(List, Permutation).

reordered([], []).
reordered([First|Items], [Item|Permutation]) :-
    select(Item, [First|Items], Rest),
    reordered(Rest, Permutation).

ends_badly(List) :-
    nonvar(List),
    (   List = [_|Items]
    ->  ends_badly(Items)
    ;   List \== []
    ).

%!  reverse(?List, ?Reversed) is nondet.

reverse(List, Reversed) :-
    reverse(List, Reversed, [], Reversed).

% The second argument has as many items as the first, so that either may be given.
reverse([], [], Reversed, Reversed).
reverse([Item|Items], [_|Room], Done, Reversed) :-
    reverse(Items, Room, [Item|Done], Reversed).

%!  select(?Item, ?List, ?Rest) is nondet.

select(Item, [Item|Rest], Rest).
select(Item, [First|Items], [First|Rest]) :-
    select(Item, Items, Rest).

%!  union(+Set1, +Set2, -Union) is det.

union(Set1, Set2, Union) :-
    (   is_list(Set1),
        is_list(Set2),
        ground(Set1-Set2)
    ->  subtract(Set1, Set2, Missing),
        append(Missing, Set2, Union)
    ;   open_union(Set1, Set2, Union)
    ).

open_union(Set1, Set2, Union) :-
    list_form(Set1, union(Set1, Set2, Union)),
    (   Set1 = [Item|Items]
    ->  (   memberchk(Item, Set2)
        ->  Union = Rest
        ;   Union = [Item|Rest]
        ),
        open_union(Items, Set2, Rest)
    ;   Union = Set2
    ).
