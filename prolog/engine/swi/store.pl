% Tables that backtracking leaves alone, on SWI-Prolog. Keys and values have no
% variables. Tau's version is src/engine/tau/store.ts.

:- module(store,
          [ store_get/3,                % +Table, +Key, -Value
            store_put/3,                % +Table, +Key, +Value
            store_add/4,                % +Table, +Key, +Value, -Count
            store_delete/2,             % +Table, +Key
            store_take/2,               % +Table, -Values
            store_clear/0
          ]).

:- dynamic entry/4.                     % Hash, Table, Key, Value

%!  store_get(+Table, +Key, -Value) is semidet.

store_get(Table, Key, Value) :-
    term_hash(Table-Key, Hash),
    entry(Hash, Table, Key, Stored),
    !,
    Value = Stored.

%!  store_put(+Table, +Key, +Value) is det.

store_put(Table, Key, Value) :-
    term_hash(Table-Key, Hash),
    retractall(entry(Hash, Table, Key, _)),
    assertz(entry(Hash, Table, Key, Value)).

%!  store_add(+Table, +Key, +Value, -Count) is semidet.
%
%   Fails if Table has Key. Count is how many were added since store_take/2.

store_add(Table, Key, Value, Count) :-
    term_hash(Table-Key, Hash),
    \+ entry(Hash, Table, Key, _),
    assertz(entry(Hash, Table, Key, Value)),
    flag(Table, Before, Before + 1),
    Count is Before + 1.

%!  store_delete(+Table, +Key) is det.

store_delete(Table, Key) :-
    term_hash(Table-Key, Hash),
    retractall(entry(Hash, Table, Key, _)).

%!  store_take(+Table, -Values) is det.
%
%   Empties Table. Values are in the order in which they were added.

store_take(Table, Values) :-
    findall(Value, retract(entry(_, Table, _, Value)), Taken),
    flag(Table, _, 0),
    Values = Taken.

%!  store_clear is det.
%
%   Empties every table.

store_clear :-
    forall(entry(_, Table, _, _), flag(Table, _, 0)),
    retractall(entry(_, _, _, _)).
