% Sets, names and errors, for all the other modules (thesis 3.3.4).

:- module(general_predicates,
          [ same_set/2,                 % +Set1, +Set2
            append_missing/3,           % +Set0, +Items, -Set
            name_text/3,                % @Term, +Site, -Name
            whole_number/3,             % @Term, +Site, -Integer
            name_number/2,              % +Name, -Number
            name_order/3,               % +Name1, +Name2, -Order
            rule_error/2                % +Site, +Fault
          ]).
:- use_module(notation).

%!  same_set(+Set1, +Set2) is semidet.

same_set(Set1, Set2) :-
    subset(Set1, Set2),
    subset(Set2, Set1).

%!  append_missing(+Set0, +Items, -Set) is det.
%
%   Set is Set0 followed by those Items that it lacks.

append_missing(Set0, Items, Set) :-
    append(Set0, Items, All),
    list_to_set(All, Set).

%!  name_text(@Term, +Site, -Name) is det.
%
%   Name is the atom for which a Prolog variable stands in a command. In trees
%   every name is an atom, even one made of digits.

name_text(Term, Site, Name) :-
    (   var(Term)
    ->  rule_error(Site, unbound)
    ;   Term == []
    ->  Name = '[]'
    ;   atom(Term)
    ->  Name = Term
    ;   number(Term)
    ->  number_name(Term, Name)
    ;   rule_error(Site, not_a_name)
    ).

%!  whole_number(@Term, +Site, -Integer) is det.

whole_number(Term, Site, Integer) :-
    (   integer(Term)
    ->  Integer = Term
    ;   rule_error(Site, not_a_whole_number)
    ).

%!  name_number(+Name, -Number) is semidet.
%
%   True when Name is written as a decimal number. atom_number/2 alone would
%   also take `0x1f` and `inf`, and not alike on every Prolog.

name_number(Name, Number) :-
    atom_codes(Name, Codes0),
    (   Codes0 = [45|Codes]             % a minus sign
    ->  true
    ;   Codes = Codes0
    ),
    digits(Codes, Rest),
    (   Rest = [46|Fraction]            % a point
    ->  digits(Fraction, [])
    ;   Rest == []
    ),
    atom_number(Name, Number).

digits([Code|Codes], Rest) :-
    Code >= 48,
    Code =< 57,
    (   digits(Codes, Rest0)
    ->  Rest = Rest0
    ;   Rest = Codes
    ).

%!  name_order(+Name1, +Name2, -Order) is det.
%
%   Compares two numbers as numbers, and any other names by code point.

name_order(Name1, Name2, Order) :-
    (   name_number(Name1, Number1),
        name_number(Name2, Number2)
    ->  (   Number1 =\= Number2
        ->  compare(Order, Number1, Number2)
        ;   Number1 < 1.0e15
        ->  Order = (=)
        ;   atom_length(Name1, Length1), % a float cannot tell such numbers apart
            atom_length(Name2, Length2),
            compare(Order, Length1-Name1, Length2-Name2)
        )
    ;   compare(Order, Name1, Name2)
    ).

%!  rule_error(+Site, +Fault) is det.
%
%   Stops the run. Site is the compiler's number for a place in a rule file.
%
%   @throws rule_error(Site, Fault)

rule_error(Site, Fault) :-
    throw(rule_error(Site, Fault)).
