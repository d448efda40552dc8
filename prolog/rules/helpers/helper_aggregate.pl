% Counts, sums and extremes over the solutions of a goal.

:- module(helper_aggregate,
          [ safe_aggregate_all/3,       % +Template, +Goal, -Result
            safe_aggregate_all/4,       % +Template, +Discriminator, +Goal, -Result
            safe_aggregate/3,           % +Template, +Goal, -Result
            safe_aggregate/4            % +Template, +Discriminator, +Goal, -Result
          ]).
:- use_module(helper_calls).
:- use_module(helper_errors).
:- use_module(prolog_goals).

%!  safe_aggregate_all(+Template, +Goal, -Result) is semidet.

safe_aggregate_all(Template, Goal0, Result) :-
    without_carets(Goal0, _, Goal),
    collected(Template, Item),
    findall(Item, call_goal(Goal), Items),
    aggregated(Template, Items, Result).

%!  safe_aggregate_all(+Template, +Discriminator, +Goal, -Result) is semidet.

safe_aggregate_all(Template, Discriminator, Goal0, Result) :-
    without_carets(Goal0, _, Goal),
    collected(Template, Item),
    findall(Discriminator-Item, call_goal(Goal), Pairs),
    distinct_items(Pairs, Items),
    aggregated(Template, Items, Result).

%!  safe_aggregate(+Template, +Goal, -Result) is nondet.
%
%   As bagof/3 does, it gives a result for each value of the free variables.

safe_aggregate(Template, Goal, Result) :-
    collected(Template, Item),
    call_goal(bagof(Item, Goal, Items)),
    aggregated(Template, Items, Result).

%!  safe_aggregate(+Template, +Discriminator, +Goal, -Result) is nondet.

safe_aggregate(Template, Discriminator, Goal, Result) :-
    collected(Template, Item),
    call_goal(bagof(Discriminator-Item, Goal, Pairs)),
    distinct_items(Pairs, Items),
    aggregated(Template, Items, Result).

distinct_items(Pairs, Items) :-
    sort(Pairs, Distinct),
    findall(Item, member(_-Item, Distinct), Items).

% Item is what to keep of each solution.
collected(Template, Item) :-
    safe_must_be(callable, Template),
    (   operand(Template, Operand)
    ->  Item = Operand
    ;   Template =.. [_, First|Others]
    ->  all_collected([First|Others], Item)
    ;   safe_type_error(aggregate_template, Template)
    ).

all_collected([], []).
all_collected([Template|Templates], [Item|Items]) :-
    collected(Template, Item),
    all_collected(Templates, Items).

operand(count, 1).
operand(sum(Value), Value).
operand(bag(Value), Value).
operand(set(Value), Value).
operand(max(Value), Value).
operand(min(Value), Value).
operand(max(Value, Witness), Value-Witness).
operand(min(Value, Witness), Value-Witness).

aggregated(Template, Items, Result) :-
    (   operand(Template, _)
    ->  summary(Template, Items, Summary)
    ;   Template =.. [Name|Templates],
        columns(Templates, Items, Summaries),
        Summary =.. [Name|Summaries]
    ),
    Result = Summary.

columns([], _, []).
columns([Template|Templates], Rows, [Summary|Summaries]) :-
    findall(Item, member([Item|_], Rows), Items),
    findall(Rest, member([_|Rest], Rows), Rests),
    aggregated(Template, Items, Summary),
    columns(Templates, Rests, Summaries).

summary(count, Items, Count) :-
    length(Items, Count).
summary(sum(_), Items, Sum) :-
    sum_list(Items, Sum).
summary(bag(_), Items, Items).
summary(set(_), Items, Set) :-
    sort(Items, Set).
summary(max(_), Items, Maximum) :-
    findall(Item-Item, member(Item, Items), Pairs),
    extreme(Pairs, >, Maximum-_).
summary(min(_), Items, Minimum) :-
    findall(Item-Item, member(Item, Items), Pairs),
    extreme(Pairs, <, Minimum-_).
summary(max(_, _), Pairs, max(Value, Witness)) :-
    extreme(Pairs, >, Value-Witness).
summary(min(_, _), Pairs, min(Value, Witness)) :-
    extreme(Pairs, <, Value-Witness).

% Values are compared as numbers if they all are expressions, and otherwise in the standard order.
extreme(Pairs0, Order, Best) :-
    (   catch(findall(Number-Witness, ( member(Value-Witness, Pairs0), Number is Value ), Pairs),
              error(type_error(_, _), _),
              fail)
    ->  true
    ;   Pairs = Pairs0
    ),
    Pairs = [First|Others],
    best(Others, Order, First, Best).

best([], _, Best, Best).
best([Value-Witness|Pairs], Order, Best0-Witness0, Best) :-
    (   compare(Order, Value, Best0)
    ->  best(Pairs, Order, Value-Witness, Best)
    ;   best(Pairs, Order, Best0-Witness0, Best)
    ).
