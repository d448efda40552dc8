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
            numlist/3,                  % +Low, +High, -Numbers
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

%!  open_length(?List, +Length0, ?Length) is nondet.
%
%   length/2 on a list whose end is unbound, after Length0 items.

open_length([], Length, Length).
open_length([_|Items], Length0, Length) :-
    (   integer(Length)
    ->  Length0 < Length
    ;   true
    ),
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

open_subset([], _) :- !.
open_subset([Item|Items], Whole) :-
    memberchk(Item, Whole),
    open_subset(Items, Whole).

%!  open_subtract(?Set, ?Others, -Difference) is semidet.

open_subtract([], _, []) :- !.
open_subtract([Item|Items], Others, Difference) :-
    (   memberchk(Item, Others)
    ->  Difference = Rest
    ;   Difference = [Item|Rest]
    ),
    open_subtract(Items, Others, Rest).

%!  open_intersection(?Set, ?Others, -Common) is semidet.

open_intersection([], _, []) :- !.
open_intersection([Item|Items], Others, Common) :-
    (   memberchk(Item, Others)
    ->  Common = [Item|Rest]
    ;   Common = Rest
    ),
    open_intersection(Items, Others, Rest).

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

max_list([First|Numbers], Maximum) :-
    fold_numbers(Numbers, max, First, Maximum).

%!  min_list(+Numbers, -Minimum) is semidet.

min_list([First|Numbers], Minimum) :-
    fold_numbers(Numbers, min, First, Minimum).

%!  sum_list(+Numbers, -Sum) is det.

sum_list(Numbers, Sum) :-
    fold_numbers(Numbers, +, 0, Sum).

fold_numbers([], _, Value, Value).
fold_numbers([Number|Numbers], Function, Value0, Value) :-
    Expression =.. [Function, Value0, Number],
    Value1 is Expression,
    fold_numbers(Numbers, Function, Value1, Value).

%!  nth0(?Index, ?List, ?Item) is nondet.

nth0(Index, List, Item) :-
    nth_from(List, 0, Index, Item).

%!  nth1(?Index, ?List, ?Item) is nondet.

nth1(Index, List, Item) :-
    nth_from(List, 1, Index, Item).

nth_from([First|Items], Here, Index, Item) :-
    (   Index = Here,
        Item = First
    ;   (   var(Index)
        ->  true
        ;   Here < Index
        ),
        Next is Here + 1,
        nth_from(Items, Next, Index, Item)
    ).

%!  numlist(+Low, +High, -Numbers) is semidet.

numlist(Low, High, [Low|Numbers]) :-
    findall(Number, between(Low, High, Number), [Low|Numbers]).

%!  permutation(?List, ?Permutation) is nondet.

permutation(List, Permutation) :-
    same_length(List, Permutation),
    reordered(List, Permutation).

reordered([], []).
reordered([First|Items], [Item|Permutation]) :-
    select(Item, [First|Items], Rest),
    reordered(Rest, Permutation).

same_length([], []).
same_length([_|Items1], [_|Items2]) :-
    same_length(Items1, Items2).

%!  reverse(?List, ?Reversed) is nondet.

reverse(List, Reversed) :-
    (   is_list(Reversed)
    ->  reverse(Reversed, [], List)
    ;   reverse(List, [], Reversed)
    ).

reverse([], Reversed, Reversed).
reverse([Item|Items], Done, Reversed) :-
    reverse(Items, [Item|Done], Reversed).

%!  select(?Item, ?List, ?Rest) is nondet.

select(Item, [Item|Rest], Rest).
select(Item, [First|Items], [First|Rest]) :-
    select(Item, Items, Rest).

%!  union(+Set1, +Set2, -Union) is det.

union(Set1, Set2, Union) :-
    subtract(Set1, Set2, Missing),
    append(Missing, Set2, Union).
