% `42` and `'42'` are one name, which rules hold as a number. The predicates on
% text get it as an atom, and what they give is turned back.

:- module(names,
          [ as_text/2,                  % @Term, -Text
            as_name/2                   % @Text, ?Term
          ]).
:- use_module(notation).

%!  as_text(@Term, -Text) is det.
%
%   Text is Term with each number as an atom, alone or in a list.

as_text(Term, Text) :-
    (   var(Term)
    ->  true
    ;   Term = [First|Rest]
    ->  Text = [FirstText|RestText],
        as_text(First, FirstText),
        as_text(Rest, RestText)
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
    ;   atom(Text)
    ->  name_value(Text, Term)
    ;   nonvar(Text),
        Text = [_|_]
    ->  as_names(Text, Names),
        Term = Names
    ;   Term = Text
    ).

as_names(Texts, Names) :-
    (   nonvar(Texts),
        Texts = [Text|Rest]
    ->  Names = [Name|More],
        name_value(Text, Name),
        as_names(Rest, More)
    ;   name_value(Texts, Names)
    ).
