% Items are what symbols are compared with: dictionary entries and carriers. Each is known by an integer.
% The data that is still to be read is at(Position), or carrier(Item, Position) with a carrier in front of it.

:- module(items,
          [ start_items/1,              % +EntryCount
            item/2,                     % +Item, -Description
            next_item/3,                % +Data, -Item, -Position
            fits/2,                     % +Symbol, +Item
            matched_item/3,             % +Place, +Matched, -Item
            new_carrier/4               % +Carrier, +Matched, +Children, -Item
          ]).

:- use_module(kernel_facts).
:- use_module(store).

%!  start_items(+EntryCount) is det.

start_items(EntryCount) :-
    forall(entry(Item, Class, Marks), store_put(items, Item, item(Class, Marks, Item, [Item]))),
    nb_setval(next_item, EntryCount).

%!  item(+Item, -Description) is semidet.
%
%   Description is item(Class, Marks, Head, Parts). Head is the entry that the item is built round. Parts are
%   the members of an object such as N P N; any other item is its own only part.

item(Item, Description) :-
    store_get(items, Item, Description).

%!  next_item(+Data, -Item, -Position) is nondet.
%
%   Item comes first in Data, and the rest starts at Position. A word gives one answer for each entry.

next_item(at(Position0), Item, Position) :-
    datum(Position0, Item, Position).
next_item(carrier(Item, Position), Item, Position).

%!  fits(+Symbol, +Item) is semidet.

fits(symbol(Classes, Has, Lacks), Item) :-
    store_get(items, Item, item(Class, Marks, _, _)),
    memberchk(Class, Classes),
    subset(Has, Marks),
    intersection(Lacks, Marks, []).
fits(word(Words), Item) :-
    store_get(items, Item, item(_, Marks, Item, _)),
    intersection(Words, Marks, [_|_]).

%!  matched_item(+Place, +Matched, -Item) is semidet.
%
%   Item was matched by the symbol at Place. Fails for an optional symbol that is absent.

matched_item(Place, Matched, Item) :-
    Items =.. [matched|Matched],
    arg(Place, Items, Item),
    Item >= 0.

%!  new_carrier(+Carrier, +Matched, +Children, -Item) is det.
%
%   Item stands for a finished string, and has the class and marks that Carrier prescribes.

new_carrier(Carrier, Matched, Children, Item) :-
    nb_getval(next_item, Item),
    Next is Item + 1,
    nb_setval(next_item, Next),
    store_put(children, Item, Children),
    describe(Carrier, Matched, Item).

describe(none, _, _).
describe(carrier(Change, Relation, Places, Has, Lacks), Matched, Item) :-
    findall(Source, (member(Place, Places), matched_item(Place, Matched, Source)), [First|Others]),
    item(First, item(Class0, Marks0, Head, _)),
    changed_class(Change, Class0, Class),
    inherited(Relation, Item, Head, [First|Others], Extra, Parts),
    append([Has, Marks0, Extra], Marks1),
    subtract(Marks1, Lacks, Marks2),
    sort(Marks2, Marks),
    store_put(items, Item, item(Class, Marks, Head, Parts)).

changed_class(same, Class, Class).
changed_class(class(Class), _, Class).

inherited(from, Item, _, _, [], [Item]).
inherited(subject, Item, Head, _, Marks, [Item]) :-
    (   requirement(Head, plain, symbol(_, Required, _), _)
    ->  Marks = Required
    ;   Marks = []
    ).
inherited(of, _, _, Sources, Marks, Parts) :-
    findall(Mark, (member(Source, Sources), item(Source, item(_, Own, _, _)), member(Mark, Own)), Marks),
    findall(Part, (member(Source, Sources), item(Source, item(_, _, _, Own)), member(Part, Own)), Parts).
