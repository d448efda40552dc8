% `42` and `'42'` are one name, which rules hold as a number. The predicates on
% text get it as an atom, and what they give is turned back.

:- module(names,
          [ as_text/2,                  % @Term, -Text
            as_name/2,                  % @Text, ?Term
            named_number/2,             % ?Name, ?Number
            any_text/2                  % @Text, ?Atom
          ]).
:- use_module(notation).

%!  as_text(@Term, -Text) is det.
%
%   Text is Term with each number as an atom, alone or in a list.

as_text(Term, Text) :-
    (   var(Term)
    ->  true
    ;   Term = [_|_]
    ->  item_names(Term, Text)
    ;   number(Term)
    ->  number_name(Term, Text)
    ;   Text = Term
    ).

%!  as_name(@Text, ?Term) is semidet.
%
%   Term is Text with a number for each atom that is how a number is written.

as_name(Text, Term) :-
    (   Text == Term
    ->  true
    ;   name_value(Text, Term)
    ).

%!  named_number(?Name, ?Number) is semidet.
%
%   atom_number/2 on names. An engine's own would write a float in its own way.

named_number(Name, Number) :-
    (   var(Name),
        number(Number)
    ->  Name = Number
    ;   as_text(Name, Text),
        atom_number(Text, Number)
    ).

%!  any_text(@Text, ?Atom) is semidet.
%
%   Text is an atom, a number, or a list of codes or of characters. A list with
%   no integer above 9 holds characters, among which a digit is a number.

any_text(Text, Atom) :-
    (   atom(Text)
    ->  Own = Text
    ;   number(Text)
    ->  number_name(Text, Own)
    ;   \+ ground(Text)
    ->  throw(error(instantiation_error, _))
    ;   \+ is_list(Text)
    ->  throw(error(type_error(text, Text), _))
    ;   member(Code, Text),
        integer(Code),
        Code > 9
    ->  atom_codes(Own, Text)
    ;   as_text(Text, Characters),
        atom_chars(Own, Characters)
    ),
    Atom = Own.
