% Terms as text, and the operators that a run has declared.
%
% Versions of SWI-Prolog write floats, operators and variables each in their own
% way. So terms are written here, alike on every engine.

:- module(term_text,
          [ term_text/3,                % @Term, +Options, -Atom
            text_term/3,                % +Atom, -Term, -VariableNames
            declare_operator/3,         % +Priority, +Type, +Names
            known_operator/3,           % ?Priority, ?Type, ?Name
            number_text/4               % +Directive, +Digits, +Number, -Atom
          ]).
:- use_module(notation).

%!  term_text(@Term, +Options, -Atom) is det.
%
%   As write_term/2 with quoted(true), ignore_ops(true), numbervars(true) and
%   spacing(next_argument). Variables are `_A`, `_B`, ... by first occurrence.

term_text(Term, Options, Atom) :-
    (   atom(Term),
        \+ memberchk(quoted(true), Options)
    ->  Atom = Term
    ;   number(Term)
    ->  number_name(Term, Atom)
    ;   acyclic_term(Term)
    ->  style(Options, Key, Style),
        copy_term_nat(Term, Named),
        term_variables(Named, Variables),
        name_variables(Variables, 0, Key),
        written(Named, 1200, Style, Parts, []),
        spaced(Parts, '', Texts),
        atomic_list_concat(Texts, Text),
        Atom = Text
    ;   throw(limit_reached(memory))
    ).

style(Options, Key, style(Quoted, IgnoreOps, NumberVars, Comma, Key)) :-
    switch(quoted(true), Options, Quoted),
    switch(ignore_ops(true), Options, IgnoreOps),
    switch(numbervars(true), Options, NumberVars),
    (   memberchk(spacing(next_argument), Options)
    ->  Comma = ', '
    ;   Comma = ','
    ).

switch(Option, Options, State) :-
    (   memberchk(Option, Options)
    ->  State = on
    ;   State = off
    ).

% Key is a variable that no user's term holds, so none can pose as a name.
name_variables([], _, _).
name_variables([named(Name, Key)|Variables], Number, Key) :-
    variable_name(Number, Letters),
    atom_concat('_', Letters, Name),
    Next is Number + 1,
    name_variables(Variables, Next, Key).

variable_name(Number, Name) :-
    Code is 65 + Number mod 26,
    char_code(Letter, Code),
    (   Number < 26
    ->  Name = Letter
    ;   Round is Number // 26,
        atomic_list_concat([Letter, Round], Name)
    ).

% The parts are atoms, and gap(Kind) where two tokens might run together.
written(Term, Priority, Style, Parts0, Parts) :-
    (   compound(Term)
    ->  (   special_form(Term, Style, Parts0, Parts)
        ->  true
        ;   compound_name_arguments(Term, Name, Arguments),
            compound_form(Name, Arguments, Priority, Style, Parts0, Parts)
        )
    ;   Parts0 = [Text|Parts],
        atomic_text(Term, Style, Text)
    ).

special_form(named(Name, Own), style(_, _, _, _, Key), [Name|Parts], Parts) :-
    Own == Key.
special_form('$VAR'(Number), style(_, _, on, _, _), [Name|Parts], Parts) :-
    (   integer(Number)
    ->  (   Number >= 0
        ->  variable_name(Number, Name)
        ;   Size is -Number,
            atomic_list_concat(['S_', Size], Name)
        )
    ;   atom(Number),
        atom_codes(Number, [First|Codes]),
        syntax_class(First, capital),
        \+ ( member(Code, Codes), syntax_class(Code, Class), memberchk(Class, [symbol, other]) ),
        Name = Number
    ).
special_form([First|Rest], Style, ['['|Parts0], Parts) :-
    written(First, 999, Style, Parts0, Parts1),
    later_items(Rest, Style, Parts1, [']'|Parts]).
special_form('{}'(Inner), Style, ['{'|Parts0], Parts) :-
    Style = style(_, off, _, _, _),
    written(Inner, 1200, Style, Parts0, ['}'|Parts]).

later_items(Items, Style, Parts0, Parts) :-
    (   Items == []
    ->  Parts0 = Parts
    ;   Items = [Item|Rest]
    ->  Style = style(_, _, _, Comma, _),
        Parts0 = [Comma|Parts1],
        written(Item, 999, Style, Parts1, Parts2),
        later_items(Rest, Style, Parts2, Parts)
    ;   Parts0 = ['|'|Parts1],
        written(Items, 999, Style, Parts1, Parts)
    ).

compound_form(Name, Arguments, Priority, Style, Parts0, Parts) :-
    atomic_text(Name, Style, Text),
    (   Style = style(_, off, _, _, _),
        operator_for(Name, Arguments, Own, Type)
    ->  (   Own > Priority
        ->  Parts0 = ['('|Inner0],
            Inner = [')'|Parts]
        ;   Inner0 = Parts0,
            Inner = Parts
        ),
        operand_priorities(Type, Own, Fixity),
        operator_form(Fixity, Name, Text, Arguments, Style, Inner0, Inner)
    ;   Arguments = [First|Rest]
    ->  Parts0 = [Text, '('|Parts1],
        written(First, 999, Style, Parts1, Parts2),
        later_items(Rest, Style, Parts2, [')'|Parts])
    ;   Parts0 = [Text, '()'|Parts]
    ).

operator_for(Name, [_], Priority, Type) :-
    (   named_operator(Name, prefix, Priority, Type)
    ;   named_operator(Name, postfix, Priority, Type)
    ).
operator_for(Name, [_, _], Priority, Type) :-
    named_operator(Name, infix, Priority, Type).

operand_priorities(xfx, Own, infix(Less, Less)) :- Less is Own - 1.
operand_priorities(xfy, Own, infix(Less, Own)) :- Less is Own - 1.
operand_priorities(yfx, Own, infix(Own, Less)) :- Less is Own - 1.
operand_priorities(fx, Own, prefix(Less)) :- Less is Own - 1.
operand_priorities(fy, Own, prefix(Own)).
operand_priorities(xf, Own, postfix(Less)) :- Less is Own - 1.
operand_priorities(yf, Own, postfix(Own)).

operator_form(infix(LeftPriority, RightPriority), Name, Text, [Left, Right], Style, Parts0, Parts) :-
    operand(Left, LeftPriority, Style, Parts0, Parts1),
    (   Name == ','
    ->  Style = style(_, _, _, Comma, _),
        Parts1 = [Comma|Parts2]
    ;   Name == '|'
    ->  Parts1 = [Name|Parts2]
    ;   Parts1 = [gap(infix), Text, gap(plain)|Parts2]
    ),
    operand(Right, RightPriority, Style, Parts2, Parts).
operator_form(prefix(Priority), _, Text, [Operand], Style, [Text, gap(prefix)|Parts0], Parts) :-
    operand(Operand, Priority, Style, Parts0, Parts).
operator_form(postfix(Priority), _, Text, [Operand], Style, Parts0, Parts) :-
    operand(Operand, Priority, Style, Parts0, [gap(plain), Text|Parts]).

operand(Term, Priority, Style, Parts0, Parts) :-
    (   atom(Term),
        member(Fixity, [infix, prefix, postfix]),
        named_operator(Term, Fixity, _, _)
    ->  Parts0 = ['(', Text, ')'|Parts],
        atomic_text(Term, Style, Text)
    ;   written(Term, Priority, Style, Parts0, Parts)
    ).

atomic_text(Term, Style, Text) :-
    (   number(Term)
    ->  number_name(Term, Text)
    ;   Term == []
    ->  Text = '[]'
    ;   ( Style = style(off, _, _, _, _) ; bare_atom(Term) )
    ->  Text = Term
    ;   atom_codes(Term, Codes),
        escaped(Codes, Texts),
        atomic_list_concat(['\''|Texts], Text)
    ).

escaped([], ['\'']).
escaped([Code|Codes], [Text|Texts]) :-
    (   escape(Code, Escape)
    ->  Text = Escape
    ;   ( Code < 32 ; Code >= 127, Code =< 160 )
    ->  formatted_number('R', 16, Code, Digits),
        atomic_list_concat(['\\x', Digits, '\\'], Text)
    ;   char_code(Text, Code)
    ),
    escaped(Codes, Texts).

escape(7, '\\a').
escape(8, '\\b').
escape(9, '\\t').
escape(10, '\\n').
escape(11, '\\v').
escape(12, '\\f').
escape(13, '\\r').
escape(39, '\\\'').
escape(92, '\\\\').

% An infix operator that needs a space before it gets one after it too.
spaced([], _, []).
spaced([Part|Parts], Previous, Texts) :-
    (   Part = gap(Kind)
    ->  Parts = [Next|Later],
        (   \+ needs_space(Kind, Previous, Next)
        ->  spaced(Parts, Previous, Texts)
        ;   Kind == infix
        ->  Later = [_|Rest],
            Texts = [' ', Next, ' '|More],
            spaced(Rest, ' ', More)
        ;   Texts = [' '|More],
            spaced(Parts, ' ', More)
        )
    ;   Texts = [Part|More],
        spaced(Parts, Part, More)
    ).

needs_space(Kind, Previous, Next) :-
    sub_atom(Next, 0, 1, _, First),
    sub_atom(Previous, _, 1, 0, Last),
    (   Kind == prefix,
        (   memberchk(First, ['(', '{'])
        ;   Previous == (-),
            char_code(First, Code),
            between(48, 57, Code)       % a digit
        )
    ;   token_class(Last, Class),
        token_class(First, Class)
    ).

token_class(Character, Class) :-
    (   Character == '\''
    ->  Class = quote
    ;   char_code(Character, Code),
        syntax_class(Code, Own),
        (   Own == symbol
        ->  Class = symbol
        ;   Own \== other,
            Class = word
        )
    ).

%!  text_term(+Atom, -Term, -VariableNames) is det.
%
%   Reads one term, with or without its full stop. Double quotes give an atom.
%
%   @throws error(syntax_error(_), _)

text_term(Atom, Term, VariableNames) :-
    (   read_text(Atom, Read, Names)
    ->  Term = Read,
        VariableNames = Names
    ;   throw(error(syntax_error(illegal_term), _))
    ).

%!  declare_operator(+Priority, +Type, +Names) is det.
%
%   op/3, for the rest of the run. Names is one name or a list of them.

declare_operator(Priority, Type, Names) :-
    check_priority(Priority),
    check_type(Type, Fixity),
    (   is_list(Names)
    ->  All = Names
    ;   All = [Names]
    ),
    forall(member(Name, All),
           ( check_atom(Name),
             (   reserved(Name, Fixity, Priority, Action)
             ->  throw(error(permission_error(Action, operator, Name), _))
             ;   set_operator(Priority, Type, Name)
             )
           )).

reserved(',', _, _, modify).
reserved('|', Fixity, Priority, create) :-
    (   Fixity \== infix
    ;   between(1, 1000, Priority)
    ).

%!  known_operator(?Priority, ?Type, ?Name) is nondet.
%
%   current_op/3, in the standard order of the names, and then of the types.

known_operator(Priority, Type, Name) :-
    ( var(Name) -> operator_names(Names) ; check_atom(Name), Names = [Name] ),
    ( var(Priority) -> true ; check_priority(Priority) ),
    ( var(Type) -> true ; check_type(Type, _) ),
    sort(Names, Sorted),
    member(Each, Sorted),
    member(Fixity, [prefix, infix, postfix]),
    named_operator(Each, Fixity, OwnPriority, OwnType),
    op(Priority, Type, Name) = op(OwnPriority, OwnType, Each).

check_priority(Priority) :-
    (   var(Priority)
    ->  throw(error(instantiation_error, _))
    ;   between(0, 1200, Priority)
    ->  true
    ;   throw(error(domain_error(operator_priority, Priority), _))
    ).

check_type(Type, Fixity) :-
    check_atom(Type),
    (   operand_priorities(Type, 0, Operands)
    ->  functor(Operands, Fixity, _)
    ;   throw(error(domain_error(operator_specifier, Type), _))
    ).

check_atom(Term) :-
    (   atom(Term)
    ->  true
    ;   var(Term)
    ->  throw(error(instantiation_error, _))
    ;   throw(error(type_error(atom, Term), _))
    ).

%!  number_text(+Directive, +Digits, +Number, -Atom) is det.
%
%   What format/2 writes for `e`, `f`, `g`, `d`, `D`, `r` or `R`. Digits is its
%   numeric argument, or `none`. Number may be an expression.

number_text(Directive, Digits, Number, Atom) :-
    Value is Number,
    (   integer(Digits),
        Digits > 100000
    ->  throw(limit_reached(memory))
    ;   memberchk(Directive, [e, f, g])
    ->  given_or(Digits, 6, Count),
        fraction_text(Directive, Count, Value, Atom)
    ;   \+ integer(Value)
    ->  throw(error(type_error(integer, Number), _))
    ;   memberchk(Directive, [d, 'D'])
    ->  given_or(Digits, 0, Count),
        formatted_number(Directive, Count, Value, Atom)
    ;   given_or(Digits, 8, Radix),
        (   between(2, 36, Radix)
        ->  formatted_number(Directive, Radix, Value, Atom)
        ;   throw(error(domain_error(radix, Radix), _))
        )
    ).

given_or(Digits, Default, Count) :-
    (   Digits == none
    ->  Count = Default
    ;   Count = Digits
    ).

fraction_text(Directive, Count, Value, Atom) :-
    (   integer(Value),
        Directive == f
    ->  Scaled is Value * 10^Count,
        formatted_number(d, Count, Scaled, Atom)
    ;   Value =\= Value
    ->  Atom = nan
    ;   float(Value),
        abs(Value) =:= inf
    ->  ( Value > 0 -> Atom = inf ; Atom = '-inf' )
    ;   Float is float(Value),
        formatted_number(Directive, Count, Float, Atom)
    ).
