% How numbers, atoms and operators are written and read, on SWI-Prolog.
% Tau's version is src/engine/tau/notation.ts.

:- module(notation,
          [ number_name/2,              % +Number, ?Atom
            item_names/2,               % @List, -Names
            name_value/2,               % @Name, ?Value
            formatted_number/4,         % +Directive, +Digits, +Number, ?Atom
            syntax_class/2,             % +Code, ?Class
            bare_atom/1,                % +Atom
            read_text/3,                % +Atom, -Term, -VariableNames
            named_operator/4,           % +Name, +Fixity, -Priority, -Type
            operator_names/1,           % -Names
            set_operator/3,             % +Priority, +Type, +Name
            forget_operators/0
          ]).
:- use_module(budget).

%!  number_name(+Number, ?Atom) is semidet.
%
%   A float has its fewest digits, a point, and an exponent only below 0.0001
%   or from 1.0e+15. Versions of SWI-Prolog agree on the digits alone.

number_name(Number, Atom) :-
    (   float(Number)
    ->  float_class(Number, Class),
        float_name(Class, Number, Name)
    ;   atomic_list_concat([Number], Name)
    ),
    Atom = Name.

float_name(nan, _, '1.5NaN') :- !.
float_name(infinite, Float, Name) :- !, ( Float > 0 -> Name = '1.0Inf' ; Name = '-1.0Inf' ).
float_name(zero, Float, Name) :- !, atomic_list_concat([Float], Name).
float_name(_, Float, Name) :-
    Size is abs(Float),
    significant_digits(Size, Digits, Exponent),
    (   between(-4, 14, Exponent)
    ->  Point is Exponent + 1,
        with_point(Digits, Point, Text)
    ;   with_point(Digits, 1, Mantissa),
        ( Exponent > 0 -> Marker = 'e+' ; Marker = e ),
        atomic_list_concat([Mantissa, Marker, Exponent], Text)
    ),
    ( Float < 0 -> atom_concat(-, Text, Name) ; Name = Text ).

% Exponent is the power of ten of the first digit.
significant_digits(Float, Digits, Exponent) :-
    number_string(Float, Written),
    split_string(Written, ".e", "", [Whole, Fraction|Power]),
    ( Power = [Text] -> number_string(Shift, Text) ; Shift = 0 ),
    string_concat(Whole, Fraction, All),
    split_string(All, "", "0", [Digits]),
    once(sub_string(All, Zeros, _, _, Digits)),
    string_length(Whole, Length),
    Exponent is Shift + Length - Zeros - 1.

with_point(Digits, Point, Text) :-
    (   Point =< 0
    ->  Zeros is -Point,
        format(atom(Text), '0.~*c~w', [Zeros, 0'0, Digits])
    ;   sub_string(Digits, 0, Point, After, Whole),
        After > 0
    ->  sub_string(Digits, Point, _, 0, Fraction),
        atomic_list_concat([Whole, '.', Fraction], Text)
    ;   format(atom(Text), '~w~`0t~*|.0', [Digits, Point])
    ).

%!  item_names(@List, -Names) is det.
%
%   Names has an atom for each number of List, and a new variable for each variable.

item_names(List, Names) :-
    item_names(List, Names, 0).

item_names(List, Names, Length0) :-
    (   nonvar(List),
        List = [Item|Items]
    ->  Names = [Name|More],
        item_name(Item, Name),
        ( atom(Name) -> atom_length(Name, Own), Length is Length0 + Own ; Length = Length0 ),
        item_names(Items, More, Length)
    ;   check_text(Length0),
        item_name(List, Names)
    ).

item_name(Item, Name) :-
    (   number(Item)
    ->  number_name(Item, Name)
    ;   var(Item)
    ->  true
    ;   Name = Item
    ).

%!  name_value(@Name, ?Value) is semidet.
%
%   Value is the number that is written as the atom Name, or else Name itself.
%   A list is taken item by item.

name_value(Name, Value) :-
    (   nonvar(Name),
        Name = [Item|Items]
    ->  Value = [First|Rest],
        item_value(Item, First),
        name_value(Items, Rest)
    ;   item_value(Name, Value)
    ).

item_value(Name, Value) :-
    (   atom(Name),
        atom_length(Name, Length),
        check_text(Length),
        Name @< ':',
        catch(atom_number(Name, Number), error(syntax_error(_), _), fail),
        ( integer(Number) ; float(Number) ),
        number_name(Number, Name)
    ->  Value = Number
    ;   Value = Name
    ).

%!  formatted_number(+Directive, +Digits, +Number, ?Atom) is semidet.

formatted_number(Directive, Digits, Number, Atom) :-
    atom_concat('~*', Directive, Format),
    format(atom(Text), Format, [Digits, Number]),
    Atom = Text.

%!  syntax_class(+Code, ?Class) is semidet.
%
%   Class is `capital` if the character starts a variable, `small` if it starts
%   an atom, `inner` if it only continues them, `symbol` or `other`.

syntax_class(Code, Class) :-
    (   code_type(Code, prolog_var_start)
    ->  Class = capital
    ;   code_type(Code, prolog_atom_start)
    ->  Class = small
    ;   code_type(Code, prolog_identifier_continue)
    ->  Class = inner
    ;   Code < 128,
        code_type(Code, prolog_symbol)
    ->  Class = symbol
    ;   Class = other
    ).

%!  bare_atom(+Atom) is semidet.
%
%   Atom reads back without quotes.

bare_atom(Atom) :-
    memberchk(Atom, [!, ;, {}]),
    !.
bare_atom(Atom) :-
    atom_codes(Atom, [First|Rest]),
    (   syntax_class(First, small)
    ->  forall(member(Code, Rest), code_type(Code, prolog_identifier_continue))
    ;   Atom \== '.',
        \+ sub_atom(Atom, 0, _, _, '/*'),
        forall(member(Code, [First|Rest]), syntax_class(Code, symbol))
    ).

%!  read_text(+Atom, -Term, -VariableNames) is semidet.
%
%   Fails unless Atom holds a term.

read_text(Atom, Term, Names) :-
    operator_module(Module),
    Options = [module(Module), variable_names(Names), double_quotes(atom), quasi_quotations(Quotations)],
    catch(term_string(Read, Atom, Options), error(syntax_error(_), _), fail),
    Quotations == [],
    with_names(Read, Term).

% Fails on what only SWI-Prolog has: a rational, a dictionary, or brackets without arguments.
with_names(Read, Term) :-
    (   compound(Read)
    ->  \+ is_dict(Read),
        compound_name_arguments(Read, Name, [First|Rest]),
        maplist(with_names, [First|Rest], Arguments),
        compound_name_arguments(Term, Name, Arguments)
    ;   \+ ( rational(Read), \+ integer(Read) ),
        name_value(Read, Term)
    ).

%!  named_operator(+Name, +Fixity, -Priority, -Type) is semidet.

named_operator(Name, Fixity, Priority, Type) :-
    atom(Name),
    operator_module(Module),
    current_op(Priority, Type, Module:Name),
    fixity(Type, Fixity),
    Priority > 0,
    !.

fixity(xfx, infix).
fixity(xfy, infix).
fixity(yfx, infix).
fixity(fx, prefix).
fixity(fy, prefix).
fixity(xf, postfix).
fixity(yf, postfix).

%!  operator_names(-Names) is det.

operator_names(Names) :-
    operator_module(Module),
    findall(Name, current_op(_, _, Module:Name), Names).

%!  set_operator(+Priority, +Type, +Name) is det.

set_operator(Priority, Type, Name) :-
    operator_module(Module),
    op(Priority, Type, Module:Name).

%!  forget_operators is det.
%
%   An operator can be hidden but not removed, so the next run gets a new module.

forget_operators :-
    retractall(module_of_run(_)).

:- dynamic module_of_run/1.

operator_module(Module) :-
    (   module_of_run(Known)
    ->  Module = Known
    ;   gensym(declared_operators_, Module),
        set_module(Module:base(system)),
        forall(settled_operator(Priority, Type, Name), op(Priority, Type, Module:Name)),
        assertz(module_of_run(Module))
    ).

% Where SWI-Prolog, or some version of it, differs from src/engine/syntax/operators.ts.
settled_operator(0, yfx, ['.', divmod, tdiv]).
settled_operator(0, xfx, ==>).
settled_operator(0, fy, tnot).
settled_operator(1, fx, $).
settled_operator(500, yfx, xor).
settled_operator(600, xfy, :).
settled_operator(900, fy, not).
settled_operator(1150, fx, mode).
