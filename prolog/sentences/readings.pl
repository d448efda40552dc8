% Unpacking the readings of a finished chart, one at a time and the lightest first.
%
% Each round has a Slack: how much heavier its readings are than the first. A
% way that is not its item's lightest uses some up, so no round looks further
% into the chart than its own readings need. Without weights there is one round.

:- module(readings,
          [ offer_readings/0
          ]).
:- use_module(forest).

%!  offer_readings is semidet.
%
%   Offers each reading in turn. Succeeds as soon as the taker has had enough.

offer_readings :-
    top_item(Item, Slack),
    item_derivation(Item, [], Slack, 0, Derivation),
    offer_reading(Derivation, Slack).

%!  item_derivation(+Item, +Above, +Slack0, ?Slack, -Derivation) is nondet.
%
%   Derivation is `none` for item 0, Item itself where only its lightest is
%   within Slack0, and otherwise by(Item, Way, First, Second).
%
%   Rules that add no word can make an item part of itself. Such a derivation
%   is left out, so that there are only so many: Above holds the ancestors.

item_derivation(Item, Above, Slack0, Slack, Derivation) :-
    (   Item == 0
    ->  Slack = Slack0,
        Derivation = none
    ;   has_no_rival(Item, Slack0)
    ->  Slack = Slack0,
        Derivation = Item
    ;   \+ memberchk(Item, Above),
        item_way(Item, Slack0, Way, FirstItem, SecondItem, Slack1),
        item_derivation(FirstItem, [Item|Above], Slack1, Slack2, First),
        item_derivation(SecondItem, [Item|Above], Slack2, Slack, Second),
        Derivation = by(Item, Way, First, Second)
    ).
