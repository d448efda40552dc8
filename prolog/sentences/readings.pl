% Unpacking the readings of a finished chart, one at a time.

:- module(readings,
          [ offer_readings/0
          ]).
:- use_module(forest).

%!  offer_readings is semidet.
%
%   Offers each reading in turn. Succeeds as soon as the taker has had enough.

offer_readings :-
    top_item(Item),
    item_derivation(Item, [], Derivation),
    offer_reading(Derivation).

%!  item_derivation(+Item, +Above, -Derivation) is nondet.
%
%   Derivation is `none` for item 0, and otherwise by(Item, Way, First, Second).
%   Rules that add no word can make an item part of itself. Such a derivation
%   is left out, so that there are only so many: Above holds the ancestors.

item_derivation(0, _, none).
item_derivation(Item, Above, Derivation) :-
    Item > 0,
    \+ memberchk(Item, Above),
    item_way(Item, Way, FirstItem, SecondItem),
    item_derivation(FirstItem, [Item|Above], First),
    item_derivation(SecondItem, [Item|Above], Second),
    Derivation = by(Item, Way, First, Second).
