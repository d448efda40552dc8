% Checks of types, and the errors that they raise.

:- module(helper_errors,
          [ safe_must_be/2,             % +Type, @Term
            safe_is_of_type/2,          % +Type, @Term
            safe_instantiation_error/1, % @Term
            safe_type_error/2,          % +Type, @Term
            safe_domain_error/2,        % +Domain, @Term
            safe_existence_error/2      % +Kind, @Term
          ]).

%!  safe_must_be(+Type, @Term) is det.

safe_must_be(Type, Term) :-
    (   safe_is_of_type(Type, Term)
    ->  true
    ;   misfit(Type, Term)
    ).

misfit(Type, Term) :-
    (   Type == var
    ->  throw(error(uninstantiation_error(Term), _))
    ;   ( var(Term) ; Type == ground )
    ->  safe_instantiation_error(Term)
    ;   memberchk(Type, [list, proper_list, list(_)]),
        \+ is_list(Term)
    ->  (   is_partial_list(Term)
        ->  safe_instantiation_error(Term)
        ;   Type == proper_list
        ->  safe_type_error(list, Term)
        ;   safe_type_error(Type, Term)
        )
    ;   Type = list(Each)
    ->  forall(member(Item, Term), safe_must_be(Each, Item))
    ;   Type == list_or_partial_list
    ->  safe_type_error(list, Term)
    ;   safe_type_error(Type, Term)
    ).

is_partial_list(Term) :-
    (   var(Term)
    ->  true
    ;   Term = [_|Rest],
        is_partial_list(Rest)
    ).

%!  safe_is_of_type(+Type, @Term) is semidet.

safe_is_of_type(Type, Term) :-
    (   var(Type)
    ->  safe_instantiation_error(Type)
    ;   type_test(Type, Term, Outcome)
    ->  Outcome == true
    ;   safe_existence_error(type, Type)
    ).

type_test(Type, Term, Outcome) :-
    (   has_type(Type, Term)
    ->  Outcome = true
    ;   memberchk(Type, [ atom, atomic, between(_, _), bool, boolean, callable, compound, float, ground, integer,
                          list, list(_), list_or_partial_list, nonneg, nonvar, number, oneof(_), pair,
                          positive_integer, proper_list, var
                        ]),
        Outcome = false
    ).

has_type(any, _).
has_type(atom, Term) :- atom(Term).
has_type(atomic, Term) :- atomic(Term).
has_type(between(Low, High), Term) :- number(Term), Term >= Low, Term =< High.
has_type(bool, Term) :- ( Term == true ; Term == false ).
has_type(boolean, Term) :- has_type(bool, Term).
has_type(callable, Term) :- callable(Term).
has_type(compound, Term) :- compound(Term).
has_type(float, Term) :- float(Term).
has_type(ground, Term) :- ground(Term).
has_type(integer, Term) :- integer(Term).
has_type(list, Term) :- is_list(Term).
has_type(list(Type), Term) :- is_list(Term), forall(member(Item, Term), safe_is_of_type(Type, Item)).
has_type(list_or_partial_list, Term) :- ( is_list(Term) ; is_partial_list(Term) ).
has_type(nonneg, Term) :- integer(Term), Term >= 0.
has_type(nonvar, Term) :- nonvar(Term).
has_type(number, Term) :- number(Term).
has_type(oneof(Items), Term) :- nonvar(Term), \+ \+ memberchk(Term, Items).
has_type(pair, Term) :- nonvar(Term), Term = _-_.
has_type(positive_integer, Term) :- integer(Term), Term > 0.
has_type(proper_list, Term) :- is_list(Term).
has_type(var, Term) :- var(Term).

%!  safe_instantiation_error(@Term) is det.

safe_instantiation_error(_) :-
    throw(error(instantiation_error, _)).

%!  safe_type_error(+Type, @Term) is det.

safe_type_error(Type, Term) :-
    throw(error(type_error(Type, Term), _)).

%!  safe_domain_error(+Domain, @Term) is det.

safe_domain_error(Domain, Term) :-
    throw(error(domain_error(Domain, Term), _)).

%!  safe_existence_error(+Kind, @Term) is det.

safe_existence_error(Kind, Term) :-
    throw(error(existence_error(Kind, Term), _)).
