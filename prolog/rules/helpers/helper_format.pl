% format/1,2,3 and with_output_to/2.
%
% A format is first turned into items: text(Atom), fill(Character), stop(Column),
% further(Columns), stop_here and fresh_line. Then the columns are laid out.

:- module(helper_format,
          [ safe_format/1,              % +Format
            safe_format/2,              % +Format, +Arguments
            safe_format/3,              % +Sink, +Format, +Arguments
            safe_with_output_to/2       % +Sink, +Goal
          ]).
:- use_module(comments).
:- use_module(helper_calls).
:- use_module(helper_errors).
:- use_module(helper_output).
:- use_module(names).
:- use_module(term_text).

%!  safe_format(+Format) is det.

safe_format(Format) :-
    safe_format(Format, []).

%!  safe_format(+Format, +Arguments) is det.

safe_format(Format, Arguments) :-
    output_column(Column),
    formatted(Format, Arguments, Column, Text),
    write_output(Text).

%!  safe_format(+Sink, +Format, +Arguments) is det.

safe_format(Sink, Format, Arguments) :-
    (   compound(Sink)
    ->  formatted(Format, Arguments, 0, Text),
        deliver(Sink, Text)
    ;   output_stream(Sink),
        safe_format(Format, Arguments)
    ).

%!  safe_with_output_to(+Sink, +Goal) is semidet.

safe_with_output_to(Sink, Goal) :-
    safe_must_be(nonvar, Sink),
    output_of(Goal, Text),
    deliver(Sink, Text).

output_of(Goal, Text) :-
    start_capture(Outer),
    (   catch(call_goal(Goal), error(Fault, Context), true)
    ->  end_capture(Outer, Text),
        (   var(Fault)
        ->  true
        ;   throw(error(Fault, Context))
        )
    ;   end_capture(Outer, _),
        fail
    ).

deliver(Sink, Text) :-
    (   ( Sink = atom(Name) ; Sink = string(Name) )
    ->  as_name(Text, Name)
    ;   ( Sink = codes(List, Tail) ; Sink-Tail = codes(List)-[] )
    ->  atom_codes(Text, Codes),
        append(Codes, Tail, List)
    ;   ( Sink = chars(List, Tail) ; Sink-Tail = chars(List)-[] )
    ->  atom_chars(Text, Characters),
        as_name(Characters, Names),
        append(Names, Tail, List)
    ;   safe_domain_error(output_sink, Sink)
    ).

formatted(Format, Given, Column, Text) :-
    any_text(Format, Atom),
    atomic_list_concat([Plain|Parts], '~', Atom),
    (   is_list(Given)
    ->  Arguments = Given
    ;   Arguments = [Given]
    ),
    items(Parts, Arguments, Items),
    laid_out([text(Plain)|Items], Column, Column, [], Texts),
    atomic_list_concat(Texts, Text).

format_error(Message) :-
    throw(error(format(Message), _)).

% Each part is what follows a tilde.
items([], Arguments, []) :-
    (   Arguments == []
    ->  true
    ;   format_error('too many arguments')
    ).
items([Part|Parts0], Arguments0, [Item, text(Plain)|Items]) :-
    (   Part == '',
        Parts0 = [Plain|Parts]
    ->  Item-Arguments = text('~')-Arguments0
    ;   Parts = Parts0,
        atom_chars(Part, Characters),
        count(Characters, Count, Rest, Arguments0, Arguments1),
        (   Rest = [Letter|After]
        ->  atom_chars(Plain, After)
        ;   format_error('truncated format specification')
        ),
        (   plain_item(Letter, Count, Item)
        ->  Arguments = Arguments1
        ;   next_argument(Arguments1, Argument, Arguments),
            (   argument_text(Letter, Count, Argument, Text)
            ->  Item = text(Text)
            ;   safe_existence_error(directive, Letter)
            )
        )
    ),
    items(Parts, Arguments, Items).

next_argument(Arguments0, Argument, Arguments) :-
    (   Arguments0 = [Argument|Arguments]
    ->  true
    ;   format_error('too few arguments')
    ).

count(Characters, Count, Rest, Arguments0, Arguments) :-
    (   Characters = [*|Rest]
    ->  next_argument(Arguments0, Count, Arguments),
        (   integer(Count),
            Count >= 0
        ->  true
        ;   format_error('no or negative integer for `*\' argument')
        )
    ;   Arguments = Arguments0,
        (   Characters = ['`', Character|Rest]
        ->  char_code(Character, Count)
        ;   digits(Characters, none, Count, Rest)
        )
    ).

digits(Characters, Count0, Count, Rest) :-
    (   Characters = [Character|Later],
        char_code(Character, Code),
        between(48, 57, Code)
    ->  or_else(Count0, 0, Before),
        Count1 is Before * 10 + Code - 48,
        digits(Later, Count1, Count, Rest)
    ;   Count-Rest = Count0-Characters
    ).

or_else(Count, Default, Number) :-
    (   Count == none
    ->  Number = Default
    ;   Number = Count
    ).

plain_item(n, Count, text(Text)) :-
    or_else(Count, 1, Lines),
    repeated('\n', Lines, Text).
plain_item('N', _, fresh_line).
plain_item(t, Count, fill(Character)) :-
    or_else(Count, 32, Code),
    char_code(Character, Code).
plain_item('|', Count, Item) :-
    (   Count == none
    ->  Item = stop_here
    ;   Item = stop(Count)
    ).
plain_item(+, Count, further(Columns)) :-
    or_else(Count, 8, Columns).

argument_text(w, _, Term, Text) :-
    written(Term, Text).
argument_text(p, _, Term, Text) :-
    argument_text(q, _, Term, Text).
argument_text(q, _, Term, Text) :-
    term_text(Term, [quoted(true), numbervars(true)], Text).
argument_text(k, _, Term, Text) :-
    term_text(Term, [quoted(true), ignore_ops(true)], Text).
argument_text(a, _, Term, Text) :-
    (   atomic(Term)
    ->  written(Term, Text)
    ;   any_text(Term, Text)
    ).
argument_text(s, _, Term, Text) :-
    any_text(Term, Text).
argument_text(c, Count, Code, Text) :-
    safe_must_be(integer, Code),
    char_code(Character, Code),
    or_else(Count, 1, Times),
    repeated(Character, Times, Text).
argument_text(i, _, _, '').
argument_text('@', _, Goal, Text) :-
    (   output_of(Goal, Output)
    ->  Text = Output
    ;   Text = ''
    ).
argument_text(Letter, Count, Number, Text) :-
    memberchk(Letter, [d, 'D', e, f, g, r, 'R']),
    number_text(Letter, Count, Number, Text).

% Cell holds the items since the last column stop, newest first. That stop is at Start, and the text has reached Column.
laid_out([], _, _, Cell, [Text]) :-
    cell_text(Cell, 0, Text).
laid_out([Item|Items], Start, Column, Cell, Texts) :-
    (   Item = text(Text)
    ->  atomic_list_concat(Lines, '\n', Text),
        (   Lines = [_]
        ->  atom_length(Text, Length),
            Next is Column + Length,
            laid_out(Items, Start, Next, [Item|Cell], Texts)
        ;   last(Lines, Last),
            atom_length(Last, Length),
            cell_text([Item|Cell], 0, Done),
            Texts = [Done|Rest],
            laid_out(Items, 0, Length, [], Rest)
        )
    ;   Item = fill(_)
    ->  laid_out(Items, Start, Column, [Item|Cell], Texts)
    ;   Item == fresh_line
    ->  ( Column =:= 0 -> Text = '' ; Text = '\n' ),
        laid_out([text(Text)|Items], Start, Column, Cell, Texts)
    ;   stop_column(Item, Start, Column, Stop),
        Padding is max(0, Stop - Column),
        cell_text(Cell, Padding, Done),
        Texts = [Done|Rest],
        Next is Column + Padding,
        laid_out(Items, Next, Next, [], Rest)
    ).

stop_column(stop(Stop), _, _, Stop).
stop_column(stop_here, _, Column, Column).
stop_column(further(Columns), Start, _, Stop) :-
    Stop is Start + Columns.

% The padding is shared among the fills, and the last of them take what is over.
cell_text(Cell0, Padding, Text) :-
    (   memberchk(fill(_), Cell0)
    ->  Cell = Cell0
    ;   Cell = [fill(' ')|Cell0]
    ),
    findall(x, member(fill(_), Cell), Fills),
    length(Fills, Count),
    filled(Cell, Padding, Count, [], Texts),
    atomic_list_concat(Texts, Text).

filled([], _, _, Texts, Texts).
filled([text(Text)|Items], Padding, Count, Texts0, Texts) :-
    filled(Items, Padding, Count, [Text|Texts0], Texts).
filled([fill(Character)|Items], Padding0, Count0, Texts0, Texts) :-
    Share is (Padding0 + Count0 - 1) // Count0,
    repeated(Character, Share, Text),
    Padding is Padding0 - Share,
    Count is Count0 - 1,
    filled(Items, Padding, Count, [Text|Texts0], Texts).
