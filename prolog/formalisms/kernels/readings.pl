% Takes the readings out of the forest, in rounds of rising weight.

:- module(readings,
          [ write_readings/2            % +Roots, +Wanted
          ]).

:- use_module(kernel_output).
:- use_module(store).
:- use_module(forest).
:- use_module(references).

%!  write_readings(+Roots, +Wanted) is det.
%
%   Wanted is within(Margin), for the readings that weigh at most Margin more than the lightest, or any. The rounds
%   end early when write_reading/4 fails, having had enough.

write_readings(Roots, Wanted) :-
    findall(Weight, (member(Root, Roots), least_weight(Root, Weight)), Weights),
    msort(Weights, [Least|_]),
    rounds(Roots, Wanted, Least, Least).

rounds(Roots, Wanted, Least, Weight) :-
    (   forall(weighing(Roots, Weight, Item, Choices), written(Item, Weight, Choices)),
        store_take(heavier, [_|_]),
        Next is Weight + 1,
        \+ ( Wanted = within(Margin), Next > Least + Margin )
    ->  rounds(Roots, Wanted, Least, Next)
    ;   true
    ).

weighing(Roots, Weight, Item, Choices) :-
    member(Root, Roots),
    least_weight(Root, Least),
    Spare is Weight - Least,
    analysis(Root, Spare, 0, Item, Choices).

written(Item, Weight, Choices) :-
    write_reading(Item, Weight, Choices, IsNew),
    (   IsNew == true
    ->  references(Item, Pairs),
        write_references(Pairs)
    ;   true
    ).
