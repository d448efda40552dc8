% The types of characters. They come from Unicode, so no locale changes them.

:- module(helper_characters,
          [ safe_char_type/2,           % ?Character, ?Type
            safe_code_type/2            % ?Code, ?Type
          ]).
:- use_module(helper_errors).
:- use_module(names).
:- use_module(notation).

%!  safe_char_type(?Character, ?Type) is nondet.
%
%   An integer below 10 is a digit, as in any name, and a larger one is a code.

safe_char_type(Character, Type) :-
    typed(char, Character, Type).

%!  safe_code_type(?Code, ?Type) is nondet.

safe_code_type(Code, Type) :-
    typed(code, Code, Type).

typed(Form, Character, Type) :-
    check_type(Type),
    (   nonvar(Character)
    ->  code_of(Form, Character, Code),
        (   nonvar(Type)
        ->  once(has_type(Type, Form, Code))
        ;   has_type(Type, Form, Code)
        )
    ;   nonvar(Type),
        Type =.. [Name, Other],
        nonvar(Other),
        memberchk(Name-Case, [to_lower-lower, lower-lower, to_upper-upper, upper-upper])
    ->  code_of(Form, Other, OtherCode),
        recased(Case, OtherCode, Code),
        ( Name == Case -> Code =\= OtherCode ; true ),
        given_as(Form, Code, Character)
    ;   last_code(Type, Last),
        between(0, Last, Code),
        \+ between(0xD800, 0xDFFF, Code),
        has_type(Type, Form, Code),
        given_as(Form, Code, Character)
    ).

check_type(Type) :-
    (   \+ \+ memberchk(Type, [ alnum, alpha, csym, csymf, prolog_var_start, prolog_atom_start,
                                prolog_identifier_continue, prolog_symbol, ascii, white, cntrl, digit, space, print,
                                graph, upper, lower, punct, end_of_file, end_of_line, newline, period, quote,
                                lower(_), upper(_), to_lower(_), to_upper(_), paren(_), digit(_), xdigit(_), code(_)
                              ])
    ->  true
    ;   safe_type_error(char_type, Type)
    ).

% Most types are small, and are not sought through all of Unicode.
last_code(Type, Last) :-
    (   nonvar(Type),
        \+ \+ memberchk(Type, [ prolog_symbol, ascii, white, digit, end_of_file, end_of_line, newline, period, quote,
                                paren(_), digit(_), xdigit(_)
                              ])
    ->  Last = 127
    ;   Last = 0x10FFFF
    ).

code_of(Form, Character, Code) :-
    (   integer(Character),
        \+ ( Form == char, between(0, 9, Character) )
    ->  ( Character =:= -1 -> true ; char_code(_, Character) ),
        Code = Character
    ;   Character == end_of_file
    ->  Code = -1
    ;   as_text(Character, Text),
        char_code(Text, Code)
    ).

given_as(Form, Code, Character) :-
    (   nonvar(Character)
    ->  code_of(Form, Character, Code)
    ;   Form == code
    ->  Character = Code
    ;   char_code(Text, Code),
        as_name(Text, Character)
    ).

recased(Case, Code, Recased) :-
    Code >= 0,
    char_code(Character, Code),
    (   Case == upper
    ->  upcase_atom(Character, Other)
    ;   downcase_atom(Character, Other)
    ),
    char_code(Other, Recased).

has_type(Type, Form, Code) :-
    (   Code =:= -1
    ->  Type = end_of_file
    ;   type(Type, Form, Code)
    ).

type(alnum, _, Code) :- ( between(0'0, 0'9, Code) -> true ; is_letter(Code) ).
type(alpha, _, Code) :- is_letter(Code).
type(csym, _, Code) :- ( Code =:= 0'_ -> true ; type(alnum, _, Code) ).
type(csymf, _, Code) :- ( Code =:= 0'_ -> true ; is_letter(Code) ).
type(prolog_var_start, _, Code) :- syntax_class(Code, capital).
type(prolog_atom_start, _, Code) :- syntax_class(Code, small).
type(prolog_identifier_continue, _, Code) :- syntax_class(Code, Class), memberchk(Class, [capital, small, inner]).
type(prolog_symbol, _, Code) :- syntax_class(Code, symbol).
type(ascii, _, Code) :- Code < 128.
type(white, _, Code) :- memberchk(Code, [9, 32]).
type(cntrl, _, Code) :- in_ranges(Code, [0-31, 127-159, 0x2028-0x2029]).
type(digit, _, Code) :- between(0'0, 0'9, Code).
type(space, _, Code) :-
    in_ranges(Code, [9-13, 32-32, 133-133, 0x2000-0x2006, 0x2008-0x200A, 0x2028-0x2029, 0x205F-0x205F, 0x3000-0x3000]).
type(print, _, Code) :- \+ type(cntrl, _, Code).
type(graph, _, Code) :- \+ type(cntrl, _, Code), \+ type(space, _, Code).
type(upper, _, Code) :- recased(lower, Code, Lower), Lower =\= Code.
type(lower, _, Code) :- recased(upper, Code, Upper), Upper =\= Code.
type(punct, _, Code) :- type(graph, _, Code), \+ type(alnum, _, Code).
type(end_of_line, _, Code) :- between(10, 13, Code).
type(newline, _, 10).
type(period, _, Code) :- memberchk(Code, [0'!, 0'., 0'?]).
type(quote, _, Code) :- memberchk(Code, [34, 39, 96]).
type(lower(Other), Form, Code) :- recased(upper, Code, Upper), Upper =\= Code, given_as(Form, Upper, Other).
type(upper(Other), Form, Code) :- recased(lower, Code, Lower), Lower =\= Code, given_as(Form, Lower, Other).
type(to_lower(Other), Form, Code) :- converted(Other, Form, lower, upper, Code).
type(to_upper(Other), Form, Code) :- converted(Other, Form, upper, lower, Code).
type(paren(Other), Form, Code) :- memberchk(Code-Closing, [40-41, 91-93, 123-125]), given_as(Form, Closing, Other).
type(digit(Weight), _, Code) :- between(0'0, 0'9, Code), Weight is Code - 0'0.
type(xdigit(Weight), _, Code) :-
    member(First-Last-Least, [0'0-0'9-0, 0'A-0'F-10, 0'a-0'f-10]),
    between(First, Last, Code),
    Weight is Code - First + Least.
type(code(Code), _, Code).

% Code is what Other becomes in one case, or else Other is what Code becomes in the opposite one.
converted(Other, Form, Case, Opposite, Code) :-
    (   var(Other)
    ->  recased(Opposite, Code, OtherCode),
        given_as(Form, OtherCode, Other)
    ;   code_of(Form, Other, OtherCode),
        recased(Case, OtherCode, Code)
    ).

% A combining accent continues a name, but is no letter.
is_letter(Code) :-
    syntax_class(Code, Class),
    (   Class == inner
    ->  Code > 0x36F
    ;   memberchk(Class, [capital, small]),
        Code =\= 0'_
    ).

in_ranges(Code, Ranges) :-
    member(Low-High, Ranges),
    between(Low, High, Code),
    !.
