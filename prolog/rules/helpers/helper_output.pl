% What helpers write. Each line becomes a comment, and the only streams are the standard ones.

:- module(helper_output,
          [ output_stream/1,            % @Stream
            written/2,                  % @Term, -Text
            safe_write/1,               % @Term
            safe_writeln/1,             % @Term
            safe_write_term/2,          % @Term, +Options
            safe_writeq/1,              % @Term
            safe_print/1,               % @Term
            safe_write_canonical/1,     % @Term
            safe_display/1,             % @Term
            safe_nl/0,
            repeated/3,                 % +Text, +Count, -Repeated
            safe_tab/1,                 % +Count
            safe_put_char/1,            % +Character
            safe_put/1,                 % +Code
            safe_put_code/1,            % +Code
            safe_current_output/1,      % -Stream
            safe_write/2,               % +Stream, @Term
            safe_writeln/2,             % +Stream, @Term
            safe_write_term/3,          % +Stream, @Term, +Options
            safe_writeq/2,              % +Stream, @Term
            safe_print/2,               % +Stream, @Term
            safe_write_canonical/2,     % +Stream, @Term
            safe_nl/1,                  % +Stream
            safe_tab/2,                 % +Stream, +Count
            safe_put_char/2             % +Stream, +Character
          ]).
:- use_module(comments).
:- use_module(helper_errors).
:- use_module(names).
:- use_module(term_text).

%!  output_stream(@Stream) is det.
%
%   @throws an error unless Stream is standard output or standard error.

output_stream(Stream) :-
    safe_must_be(nonvar, Stream),
    (   memberchk(Stream, [user, user_output, user_error, current_output])
    ->  true
    ;   safe_existence_error(stream, Stream)
    ).

%!  written(@Term, -Text) is det.
%
%   Text is what write/1 prints.

written(Term, Text) :-
    (   atom(Term)
    ->  Text = Term
    ;   term_text(Term, [numbervars(true)], Text)
    ).

%!  safe_write(@Term) is det.

safe_write(Term) :-
    written(Term, Text),
    write_output(Text).

%!  safe_writeln(@Term) is det.

safe_writeln(Term) :-
    safe_write(Term),
    safe_nl.

%!  safe_write_term(@Term, +Options) is det.

safe_write_term(Term, Options) :-
    safe_must_be(list, Options),
    term_text(Term, Options, Text),
    write_output(Text),
    forall(member(Option-End, [fullstop(true)-'.', nl(true)-'\n']),
           ( memberchk(Option, Options) -> write_output(End) ; true )).

%!  safe_writeq(@Term) is det.

safe_writeq(Term) :-
    safe_write_term(Term, [quoted(true), numbervars(true)]).

%!  safe_print(@Term) is det.

safe_print(Term) :-
    safe_writeq(Term).

%!  safe_write_canonical(@Term) is det.

safe_write_canonical(Term) :-
    safe_write_term(Term, [quoted(true), ignore_ops(true)]).

%!  safe_display(@Term) is det.

safe_display(Term) :-
    safe_write_term(Term, [ignore_ops(true)]).

%!  safe_nl is det.

safe_nl :-
    write_output('\n').

%!  repeated(+Text, +Count, -Repeated) is det.

repeated(Text, Count, Repeated) :-
    findall(Text, between(1, Count, _), Texts),
    atomic_list_concat(Texts, Repeated).

%!  safe_tab(+Count) is det.

safe_tab(Expression) :-
    Count is Expression,
    repeated(' ', Count, Spaces),
    write_output(Spaces).

%!  safe_put_char(+Character) is det.

safe_put_char(Name) :-
    safe_must_be(nonvar, Name),
    as_text(Name, Character),
    char_code(Character, _),
    write_output(Character).

%!  safe_put(+Code) is det.

safe_put(Code) :-
    (   integer(Code)
    ->  char_code(Character, Code),
        write_output(Character)
    ;   nonvar(Code),
        Code = [Only]
    ->  safe_put(Only)
    ;   safe_put_char(Code)
    ).

%!  safe_put_code(+Code) is det.

safe_put_code(Code) :-
    safe_put(Code).

%!  safe_current_output(-Stream) is det.

safe_current_output(user_output).

%!  safe_write(+Stream, @Term) is det.

safe_write(Stream, Term) :-
    output_stream(Stream),
    safe_write(Term).

%!  safe_writeln(+Stream, @Term) is det.

safe_writeln(Stream, Term) :-
    output_stream(Stream),
    safe_writeln(Term).

%!  safe_write_term(+Stream, @Term, +Options) is det.

safe_write_term(Stream, Term, Options) :-
    output_stream(Stream),
    safe_write_term(Term, Options).

%!  safe_writeq(+Stream, @Term) is det.

safe_writeq(Stream, Term) :-
    output_stream(Stream),
    safe_writeq(Term).

%!  safe_print(+Stream, @Term) is det.

safe_print(Stream, Term) :-
    output_stream(Stream),
    safe_print(Term).

%!  safe_write_canonical(+Stream, @Term) is det.

safe_write_canonical(Stream, Term) :-
    output_stream(Stream),
    safe_write_canonical(Term).

%!  safe_nl(+Stream) is det.

safe_nl(Stream) :-
    output_stream(Stream),
    safe_nl.

%!  safe_tab(+Stream, +Count) is det.

safe_tab(Stream, Count) :-
    output_stream(Stream),
    safe_tab(Count).

%!  safe_put_char(+Stream, +Character) is det.

safe_put_char(Stream, Character) :-
    output_stream(Stream),
    safe_put_char(Character).
