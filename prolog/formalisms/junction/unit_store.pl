% The units that the supervisor makes of a statement, and the clause that is being made.
% A unit is unit(Kind, Sememe, Features, Parts), where Parts are Name-Unit pairs; goals know it by a number.

:- module(unit_store,
          [ clear_units/0,
            new_unit/5,                 % +Kind, +Sememe, +Features, +Parts, -Unit
            unit/2,                     % +Unit, -Description
            has/2,                      % +Unit, +Feature
            part/3,                     % +Unit, ?Name, -Part
            features/3,                 % +Sememe, +Marks, -Features
            defaulted/3,                % +Values, +Features0, -Features
            inherited/3,                % +Wanted, +Parts, -Features
            give_up/1                   % +Reason
          ]).

:- use_module(junction_facts).
:- use_module(junction_host).
:- use_module(junction_words).
:- use_module(store).

%!  clear_units is det.

clear_units :-
    store_take(units, _),
    nb_setval(last_unit, 0).

%!  new_unit(+Kind, +Sememe, +Features, +Parts, -Unit) is semidet.

new_unit(Kind, Sememe, Features, Parts, Unit) :-
    findall(Name, member(Name-_, Parts), Names),
    check_said(Names),
    nb_getval(last_unit, Last),
    Unit is Last + 1,
    nb_setval(last_unit, Unit),
    atom_concat(':', Sememe, Own),
    store_put(units, Unit, unit(Kind, Sememe, [Own|Features], Parts)).

check_said(Names) :-
    unsaid(Unsaid),
    (   intersection(Unsaid, Names, [Name|_])
    ->  give_up(unsaid(Name))
    ;   true
    ).

%!  unit(+Unit, -Description) is det.

unit(Unit, Description) :-
    store_get(units, Unit, Description).

%!  has(+Unit, +Feature) is semidet.

has(Unit, Feature) :-
    unit(Unit, unit(_, _, Features, _)),
    memberchk(Feature, Features).

%!  part(+Unit, ?Name, -Part) is nondet.

part(Unit, Name, Part) :-
    unit(Unit, unit(_, _, _, Parts)),
    member(Name-Part, Parts).

%!  features(+Sememe, +Marks, -Features) is semidet.
%
%   The features of a word are those of its node, of its sememe, and of its lexeme. A lexeme may fix the number.

features(Sememe, Marks0, Features) :-
    Sememe \== '',
    check_said(Marks0),
    (   lexeme(Sememe, Lexical)
    ->  true
    ;   give_up(no_lexeme(Sememe))
    ),
    (   intersection([sg, pl], Lexical, [])
    ->  Marks = Marks0
    ;   subtract(Marks0, [sg, pl], Marks)
    ),
    sememe(Sememe, meaning(_, Semantic)),
    append([Marks, Semantic, Lexical], Features).

%!  defaulted(+Values, +Features0, -Features) is det.
%
%   Adds the first of Values, if Features0 has none of them.

defaulted([Default|Others], Features0, Features) :-
    (   intersection(Features0, [Default|Others], [])
    ->  Features = [Default|Features0]
    ;   Features = Features0
    ).

%!  inherited(+Wanted, +Parts, -Features) is det.
%
%   Features are those of Wanted that one of Parts has.

inherited(Wanted, Parts, Features) :-
    findall(Feature, ( member(Feature, Wanted), once(( member(_-Part, Parts), has(Part, Feature) )) ), Features).

%!  give_up(+Reason) is failure.

give_up(Reason) :-
    emit(failed(Reason)),
    fail.
