% Strings, and numbers and terms as text. A string is an atom here, and text that
% spells a number is that number. Most take a list of codes or characters too.

:- module(helper_text,
          [ safe_string/1,              % @Term
            safe_text_to_string/2,      % +Text, ?String
            safe_atom_string/2,         % ?Atom, ?String
            safe_string_to_atom/2,      % ?String, ?Atom
            safe_string_chars/2,        % ?String, ?Characters
            safe_string_codes/2,        % ?String, ?Codes
            safe_string_length/2,       % +String, ?Length
            safe_string_code/3,         % +Index, +String, ?Code
            safe_get_string_code/3,     % +Index, +String, ?Code
            safe_string_concat/3,       % ?Front, ?Back, ?String
            safe_text_concat/3,         % ?Front, ?Back, ?Text
            safe_sub_string/5,          % +String, ?Before, ?Length, ?After, ?Part
            safe_sub_atom_icasechk/3,   % +Atom, ?Before, +Part
            safe_string_upper/2,        % +String, ?Upper
            safe_string_lower/2,        % +String, ?Lower
            safe_concat_atom/2,         % ?Parts, ?Atom
            safe_concat_atom/3,         % ?Parts, +Separator, ?Atom
            safe_atomics_to_string/2,   % +Parts, ?String
            safe_split_string/4,        % +String, +Separators, +Padding, ?Fields
            safe_string_lines/2,        % ?String, ?Lines
            safe_normalize_space/2,     % +Sink, +Text
            safe_name/2,                % ?Name, ?Codes
            safe_number_codes/2,        % ?Number, ?Codes
            safe_number_chars/2,        % ?Number, ?Characters
            safe_number_string/2,       % ?Number, ?String
            safe_term_to_atom/2,        % ?Term, ?Atom
            safe_term_string/2,         % ?Term, ?String
            safe_atom_to_term/3,        % +Atom, ?Term, ?Bindings
            safe_read_term_from_atom/3  % +Atom, ?Term, +Options
          ]).
:- use_module(helper_errors).
:- use_module(helper_format).
:- use_module(names).
:- use_module(term_text).

%!  safe_string(@Term) is semidet.

safe_string(Term) :-
    atom(Term).

%!  safe_text_to_string(+Text, ?String) is semidet.

safe_text_to_string(Text, String) :-
    any_text(Text, Atom),
    as_name(Atom, String).

%!  safe_atom_string(?Atom, ?String) is semidet.

safe_atom_string(Atom, String) :-
    (   var(Atom)
    ->  safe_text_to_string(String, Atom)
    ;   any_text(Atom, Text),
        same_text(Text, String)
    ).

same_text(Atom, Text) :-
    (   var(Text)
    ->  as_name(Atom, Text)
    ;   any_text(Text, Atom)
    ).

%!  safe_string_to_atom(?String, ?Atom) is semidet.

safe_string_to_atom(String, Atom) :-
    safe_atom_string(String, Atom).

%!  safe_string_chars(?String, ?Characters) is semidet.

safe_string_chars(String, Characters) :-
    (   var(String)
    ->  safe_text_to_string(Characters, String)
    ;   any_text(String, Atom),
        atom_chars(Atom, Own),
        as_name(Own, Characters)
    ).

%!  safe_string_codes(?String, ?Codes) is semidet.

safe_string_codes(String, Codes) :-
    (   var(String)
    ->  safe_text_to_string(Codes, String)
    ;   any_text(String, Atom),
        atom_codes(Atom, Own),
        Codes = Own
    ).

%!  safe_string_length(+String, ?Length) is semidet.

safe_string_length(String, Length) :-
    any_text(String, Atom),
    atom_length(Atom, Length).

%!  safe_string_code(+Index, +String, ?Code) is semidet.

safe_string_code(Index, String, Code) :-
    any_text(String, Atom),
    succ(Before, Index),
    sub_atom(Atom, Before, 1, _, Character),
    char_code(Character, Own),
    Code = Own.

%!  safe_get_string_code(+Index, +String, ?Code) is semidet.

safe_get_string_code(Index, String, Code) :-
    safe_string_length(String, Length),
    safe_must_be(between(1, Length), Index),
    safe_string_code(Index, String, Code).

%!  safe_string_concat(?Front, ?Back, ?String) is nondet.

safe_string_concat(Front, Back, String) :-
    atom_concat(Front, Back, String).

%!  safe_text_concat(?Front, ?Back, ?Text) is nondet.
%
%   What is unbound becomes a list if a given text is one.

safe_text_concat(Front, Back, Text) :-
    Parts = [Front, Back, Text],
    given_texts(Parts, Atoms),
    Atoms = [First, Second, Whole],
    atom_concat(First, Second, Whole),
    (   member(Part, Parts),
        nonvar(Part),
        Part = [Item|_]
    ->  ( integer(Item), Item > 9 -> Form = codes ; Form = chars )
    ;   Form = atom
    ),
    in_form(Parts, Atoms, Form).

given_texts([], []).
given_texts([Text|Texts], [Atom|Atoms]) :-
    ( var(Text) -> true ; any_text(Text, Atom) ),
    given_texts(Texts, Atoms).

in_form([], [], _).
in_form([Text|Texts], [Atom|Atoms], Form) :-
    (   nonvar(Text)
    ->  any_text(Text, Atom)
    ;   Sink =.. [Form, Text],
        safe_format(Sink, '~a', [Atom])
    ),
    in_form(Texts, Atoms, Form).

%!  safe_sub_string(+String, ?Before, ?Length, ?After, ?Part) is nondet.

safe_sub_string(String, Before, Length, After, Part) :-
    sub_atom(String, Before, Length, After, Part).

%!  safe_sub_atom_icasechk(+Atom, ?Before, +Part) is semidet.

safe_sub_atom_icasechk(Atom, Before, Part) :-
    downcase_atom(Atom, Lower),
    downcase_atom(Part, LowerPart),
    once(sub_atom(Lower, Before, _, _, LowerPart)).

%!  safe_string_upper(+String, ?Upper) is semidet.

safe_string_upper(String, Upper) :-
    upcase_atom(String, Upper).

%!  safe_string_lower(+String, ?Lower) is semidet.

safe_string_lower(String, Lower) :-
    downcase_atom(String, Lower).

%!  safe_concat_atom(?Parts, ?Atom) is semidet.

safe_concat_atom(Parts, Atom) :-
    atomic_list_concat(Parts, Atom).

%!  safe_concat_atom(?Parts, +Separator, ?Atom) is semidet.

safe_concat_atom(Parts, Separator, Atom) :-
    atomic_list_concat(Parts, Separator, Atom).

%!  safe_atomics_to_string(+Parts, ?String) is semidet.

safe_atomics_to_string(Parts, String) :-
    atomic_list_concat(Parts, String).

%!  safe_split_string(+String, +Separators, +Padding, ?Fields) is semidet.
%
%   Padding is stripped from the whole first, and then from each field. So
%   separators that are padding too count as one where they stand together.

safe_split_string(String, Separators, Padding, Fields) :-
    given_texts([String, Separators, Padding], [Atom, SeparatorAtom, PaddingAtom]),
    atom_chars(Atom, All),
    atom_chars(SeparatorAtom, Ends),
    atom_chars(PaddingAtom, Pads),
    without_last(All, Pads, Characters),
    fields(Characters, Ends, Pads, Texts),
    as_name(Texts, Fields).

fields(Characters0, Ends, Pads, [Text|Texts]) :-
    without_first(Characters0, Pads, Characters),
    up_to(Characters, Ends, Padded, Rest),
    without_last(Padded, Pads, Field),
    atomic_list_concat(Field, Text),
    (   Rest = [_|Later]
    ->  fields(Later, Ends, Pads, Texts)
    ;   Texts = []
    ).

up_to(Characters, Ends, Field, Rest) :-
    (   Characters = [Character|Later],
        \+ memberchk(Character, Ends)
    ->  Field = [Character|More],
        up_to(Later, Ends, More, Rest)
    ;   Field = [],
        Rest = Characters
    ).

without_first(Characters0, Pads, Characters) :-
    (   Characters0 = [Character|Later],
        memberchk(Character, Pads)
    ->  without_first(Later, Pads, Characters)
    ;   Characters = Characters0
    ).

without_last(Characters0, Pads, Characters) :-
    (   Pads == []
    ->  Characters = Characters0
    ;   reverse(Characters0, Reversed0),
        without_first(Reversed0, Pads, Reversed),
        reverse(Reversed, Characters)
    ).

%!  safe_string_lines(?String, ?Lines) is semidet.

safe_string_lines(String, Lines) :-
    (   var(String)
    ->  safe_must_be(list, Lines),
        append(Lines, [''], Ended),
        atomic_list_concat(Ended, '\n', String)
    ;   safe_split_string(String, '\n', '\r', All),
        ( append(Full, [''], All) -> true ; Full = All ),
        as_text(Full, Lines)
    ).

%!  safe_normalize_space(+Sink, +Text) is semidet.

safe_normalize_space(Sink, Text) :-
    safe_split_string(Text, ' \t\n\v\f\r', ' \t\n\v\f\r', Names),
    as_text(Names, Words),
    atomic_list_concat(Words, ' ', Normal),
    safe_format(Sink, '~a', [Normal]).

%!  safe_name(?Name, ?Codes) is semidet.

safe_name(Name, Codes) :-
    (   var(Name)
    ->  any_text(Codes, Atom),
        ( atom_number(Atom, Number) -> Name = Number ; Name = Atom )
    ;   safe_must_be(atomic, Name),
        safe_string_codes(Name, Codes)
    ).

%!  safe_number_codes(?Number, ?Codes) is semidet.

safe_number_codes(Number, Codes) :-
    (   ground(Codes)
    ->  spelled_number(Codes, Number)
    ;   safe_must_be(number, Number),
        safe_string_codes(Number, Codes)
    ).

%!  safe_number_chars(?Number, ?Characters) is semidet.

safe_number_chars(Number, Characters) :-
    (   ground(Characters)
    ->  spelled_number(Characters, Number)
    ;   safe_must_be(number, Number),
        safe_string_chars(Number, Characters)
    ).

spelled_number(Text, Number) :-
    any_text(Text, Atom),
    atom_chars(Atom, Padded),
    without_first(Padded, [' ', '\t', '\n', '\r'], Characters),
    atomic_list_concat(Characters, Written),
    (   atom_number(Written, Read)
    ->  Number = Read
    ;   throw(error(syntax_error(illegal_number), _))
    ).

%!  safe_number_string(?Number, ?String) is semidet.

safe_number_string(Number, String) :-
    (   var(String)
    ->  safe_must_be(number, Number),
        String = Number
    ;   catch(spelled_number(String, Number), error(syntax_error(_), _), fail)
    ).

%!  safe_term_to_atom(?Term, ?Atom) is semidet.

safe_term_to_atom(Term, Atom) :-
    (   var(Atom)
    ->  term_text(Term, [quoted(true)], Text),
        as_name(Text, Atom)
    ;   safe_atom_to_term(Atom, Term, _)
    ).

%!  safe_term_string(?Term, ?String) is semidet.

safe_term_string(Term, String) :-
    safe_term_to_atom(Term, String).

%!  safe_atom_to_term(+Atom, ?Term, ?Bindings) is semidet.

safe_atom_to_term(Atom, Term, Bindings) :-
    any_text(Atom, Text),
    text_term(Text, Term, Bindings).

%!  safe_read_term_from_atom(+Atom, ?Term, +Options) is semidet.
%
%   The only option is variable_names(Bindings).

safe_read_term_from_atom(Atom, Term, Options) :-
    safe_must_be(list, Options),
    ignore(memberchk(variable_names(Bindings), Options)),
    safe_atom_to_term(Atom, Term, Bindings).
