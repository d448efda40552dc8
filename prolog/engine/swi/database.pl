% Terms that backtracking leaves alone, variables and all. Tau's version is
% src/engine/tau/database.ts.
%
% A space is an atom. It holds clauses, in order, and values under keys that are
% the same if they are variants. Nothing that is stored here is ever run.

:- module(database,
          [ db_add/4,                   % +Space, +End, +Head, +Body
            db_clause/4,                % +Space, +Head, ?Body, -Reference
            db_erase/1,                 % +Reference
            db_clear/1,                 % +Space
            variant_put/3,              % +Space, @Key, @Value
            variant_get/3,              % +Space, @Key, ?Value
            variant_clear/1,            % +Space
            plain_copy/2,               % @Term, -Copy
            database_clear/0
          ]).
:- use_module(budget).

:- dynamic
    stored_predicate/2,                 % Space, Head
    space_trie/2.                       % Space, Trie

%!  db_add(+Space, +End, +Head, +Body) is det.
%
%   End is `first` or `last`.

db_add(Space, End, Head, Body) :-
    stored_term(Space, Head, Body, Stored),
    (   current_predicate(_, stored:Stored)
    ->  true
    ;   functor(Stored, Name, Arity),
        functor(General, Name, Arity),
        assertz(stored_predicate(Space, General))
    ),
    (   End == first
    ->  asserta(stored:Stored, Reference)
    ;   assertz(stored:Stored, Reference)
    ),
    clause_property(Reference, size(Bytes)),
    take_room(Bytes).

stored_term(Space, Head, Body, Stored) :-
    Head =.. [Name|Arguments0],
    atomic_list_concat([Space, Name], ' ', StoredName),
    append(Arguments0, [Body], Arguments),
    Stored =.. [StoredName|Arguments].

%!  db_clause(+Space, +Head, ?Body, -Reference) is nondet.
%
%   Sees the clauses that there were when it was called.

db_clause(Space, Head, Body, Reference) :-
    stored_term(Space, Head, Body, Stored),
    clause(stored:Stored, true, Reference).

%!  db_erase(+Reference) is det.

db_erase(Reference) :-
    (   clause_property(Reference, erased)
    ->  true
    ;   clause_property(Reference, size(Bytes)),
        erase(Reference),
        take_room(-Bytes)
    ).

%!  db_clear(+Space) is det.

db_clear(Space) :-
    forall(( stored_predicate(Space, General), clause(stored:General, true, Reference) ), db_erase(Reference)).

%!  variant_put(+Space, @Key, @Value) is det.

variant_put(Space, Key0, Value0) :-
    (   space_trie(Space, Trie)
    ->  true
    ;   trie_new(Trie),
        assertz(space_trie(Space, Trie))
    ),
    copy_term_nat(Key0-Value0, Key-Value),
    (   trie_lookup(Trie, Key, Old)
    ->  term_size(Old, Before)
    ;   term_size(Key, KeyCells),
        Before is -8 * (KeyCells + 2)
    ),
    term_size(Value, Cells),
    Bytes is 8 * (Cells - Before),
    flag(Space, Held, Held + Bytes),
    take_room(Bytes),
    trie_update(Trie, Key, Value).

%!  variant_get(+Space, @Key, ?Value) is semidet.

variant_get(Space, Key0, Value) :-
    space_trie(Space, Trie),
    copy_term_nat(Key0, Key),
    trie_lookup(Trie, Key, Stored),
    Value = Stored.

%!  variant_clear(+Space) is det.

variant_clear(Space) :-
    forall(retract(space_trie(Space, Trie)),
           ( flag(Space, Held, 0),
             take_room(-Held),
             trie_destroy(Trie)
           )).

%!  plain_copy(@Term, -Copy) is det.
%
%   No goal waits on the variables of Copy.

plain_copy(Term, Copy) :-
    copy_term_nat(Term, Copy).

%!  database_clear is det.

database_clear :-
    db_clear(_),
    variant_clear(_).

% The limit on the stacks does not cover what is stored.
take_room(Bytes) :-
    flag(database_bytes, Held, Held + Bytes),
    (   Bytes > 0
    ->  check_room(Held)
    ;   true
    ).
