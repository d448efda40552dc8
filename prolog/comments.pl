% The `comment` command (thesis 3.3.10), and the comments that helpers' output becomes.

:- module(comments,
          [ comment/1,                  % +Parts
            values_text/3,              % ?Type, +Formula, -Text
            start_output/0,
            write_output/1,             % +Text
            output_column/1,            % -Column
            end_output_line/0,
            start_capture/1,            % -Outer
            end_capture/2               % +Outer, -Text
          ]).
:- use_module(general_predicates).
:- use_module(read_write_structures).
:- use_module(store).
:- use_module(sys_db).
:- use_module(vars_field).

%!  comment(+Parts) is det.
%
%   Writes the parts with nothing between. A part is text(Name),
%   variable(Name, Site), value(Term, Site) for a Prolog variable, or
%   `newline`, which starts another line.

comment(Parts) :-
    (   acyclic_term(Parts)
    ->  true
    ;   throw(limit_reached(memory))
    ),
    lines(Parts, Lines),
    end_output_line,
    forall(member(Texts, Lines),
           ( atomic_list_concat(Texts, Line),
             write_comment(Line)
           )).

lines([], [[]]).
lines([Part|Parts], Lines) :-
    (   Part == newline
    ->  Lines = [[]|Rest],
        lines(Parts, Rest)
    ;   part_text(Part, Text),
        Lines = [[Text|Texts]|Rest],
        lines(Parts, [Texts|Rest])
    ).

part_text(text(Text), Text).
part_text(variable(Name, Site), Text) :-
    values_text(Type, ref(Name, Type, Site), Text).
part_text(value(Term, Site), Text) :-
    (   compound(Term)
    ->  inner_text(Term, Text)
    ;   name_text(Term, Site, Text)
    ).

% Only the signs that features and pairs are written with are operators here.
inner_text(Term, Text) :-
    (   var(Term)
    ->  Text = '_'
    ;   atomic(Term)
    ->  name_text(Term, none, Text)
    ;   Term = [_|_]
    ->  items_texts(Term, Texts),
        atomic_list_concat(['['|Texts], Text)
    ;   Term =.. [Name|Arguments],
        findall(Inner, (member(Argument, Arguments), inner_text(Argument, Inner)), Texts),
        compound_text(Name, Arguments, Texts, Text)
    ).

items_texts([Item|Items], [Text|Texts]) :-
    inner_text(Item, Text),
    (   Items == []
    ->  Texts = [']']
    ;   nonvar(Items),
        Items = [_|_]
    ->  Texts = [','|Rest],
        items_texts(Items, Rest)
    ;   inner_text(Items, Tail),
        Texts = ['|', Tail, ']']
    ).

compound_text(Name, Arguments, Texts, Text) :-
    (   Texts = [Left, Right],
        memberchk(Name, [-, +, *, /, =, :])
    ->  atomic_list_concat([Left, Name, Right], Text)
    ;   Arguments = [Feature],
        atom(Feature),
        memberchk(Name, [+, -])
    ->  atom_concat(Name, Feature, Text)
    ;   atomic_list_concat(Texts, ',', Inside),
        ( Name == (',') -> Functor = '' ; Functor = Name ),
        atomic_list_concat([Functor, '(', Inside, ')'], Text)
    ).

%!  values_text(?Type, +Formula, -Text) is det.
%
%   Text is the values of Formula, with ` or ` between them.

values_text(Type, Formula, Text) :-
    expand(Formula, Values),
    (   Values = [Only]
    ->  element_text(Type, Only, Text)
    ;   findall(ValueText, (member(Value, Values), element_text(Type, Value, ValueText)), Texts),
        atomic_list_concat(Texts, ' or ', Text)
    ).

% The register `output` holds output(Table, Length, Column). The text that is not
% yet a comment, or that is being captured, has Length characters. It lies in
% pieces in Table, which is `written` unless it is being captured.

%!  start_output is det.
%
%   Drops what a step that was stopped left behind.

start_output :-
    (   register(output, output(written, 0, _))
    ->  true
    ;   store_take(written, _),
        set_register(output, output(written, 0, 0))
    ).

%!  write_output(+Text) is det.

write_output(Text) :-
    atomic_list_concat([First|Lines], '\n', Text),
    add_output(First),
    forall(member(Line, Lines), ( break_output_line, add_output(Line) )).

add_output(Text) :-
    (   Text == ''
    ->  true
    ;   register(output, output(Table, Length0, Column0)),
        atom_length(Text, Added),
        Length is Length0 + Added,
        Column is Column0 + Added,
        (   Length > 1000000
        ->  throw(limit_reached(memory))
        ;   store_add(Table, Length0, Text, _),
            set_register(output, output(Table, Length, Column))
        )
    ).

break_output_line :-
    (   register(output, output(written, _, _))
    ->  taken_output(Line),
        write_comment(Line),
        set_register(output, output(written, 0, 0))
    ;   add_output('\n'),
        register(output, output(Table, Length, _)),
        set_register(output, output(Table, Length, 0))
    ).

taken_output(Text) :-
    register(output, output(Table, _, _)),
    store_take(Table, Pieces),
    atomic_list_concat(Pieces, Text).

%!  output_column(-Column) is det.

output_column(Column) :-
    register(output, output(_, _, Column)).

%!  end_output_line is det.
%
%   Makes a comment of a line that a helper has begun.

end_output_line :-
    (   register(output, output(_, 0, _))
    ->  true
    ;   break_output_line
    ).

%!  start_capture(-Outer) is det.

start_capture(Outer) :-
    register(output, Outer),
    Outer = output(OuterTable, _, _),
    atom_concat(OuterTable, +, Table),
    store_take(Table, _),
    set_register(output, output(Table, 0, 0)).

%!  end_capture(+Outer, -Text) is det.

end_capture(Outer, Text) :-
    taken_output(Text),
    set_register(output, Outer).
