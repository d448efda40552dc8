% Symbols are compared with dictionary entries and carriers. Those that no symbol or check can tell apart are of one
% kind, which is known by an integer, and the search works on kinds.

:- module(kinds,
          [ start_kinds/0,
            kind/2,                     % +Kind, -Description
            entry_kind/2,               % +Entry, -Kind
            fits/2,                     % +Symbol, +Kind
            matched_at/3,               % +Place, +Matched, -Number
            carrier_kind/4              % +String, +Carrier, +Matched, -Kind
          ]).

:- use_module(kernel_facts).
:- use_module(store).

%!  start_kinds is det.

start_kinds :-
    nb_setval(kind_count, 0),
    forall(entry(Entry, Class, Marks, Pairs),
           ( numbered(kind(Class, Marks, Pairs, word), Kind),
             store_put(entry_kinds, Entry, Kind)
           )).

numbered(Description, Kind) :-
    (   store_get(kind_numbers, Description, Kind)
    ->  true
    ;   nb_getval(kind_count, Kind),
        Count is Kind + 1,
        nb_setval(kind_count, Count),
        store_put(kind_numbers, Description, Kind),
        store_put(kinds, Kind, Description)
    ).

%!  kind(+Kind, -Description) is det.
%
%   Description is kind(Class, Marks, Pairs, Shape). Pairs numbers the requirements of the word that it is built
%   round, or is none. Shape is word, phrase, or parts(Kinds) for an object such as N P N.

kind(Kind, Description) :-
    store_get(kinds, Kind, Description).

%!  entry_kind(+Entry, -Kind) is det.

entry_kind(Entry, Kind) :-
    store_get(entry_kinds, Entry, Kind).

%!  fits(+Symbol, +Kind) is semidet.

fits(symbol(Classes, Has, Lacks), Kind) :-
    store_get(kinds, Kind, kind(Class, Marks, _, _)),
    memberchk(Class, Classes),
    subset(Has, Marks),
    intersection(Lacks, Marks, []).
fits(word(Words), Kind) :-
    store_get(kinds, Kind, kind(_, Marks, _, word)),
    intersection(Words, Marks, [_|_]).

%!  matched_at(+Place, +Matched, -Number) is semidet.
%
%   Number stands in Matched for the symbol at Place. Fails for an optional symbol that is absent.

matched_at(Place, Matched, Number) :-
    Numbers =.. [matched|Matched],
    arg(Place, Numbers, Number),
    Number >= 0.

%!  carrier_kind(+String, +Carrier, +Matched, -Kind) is det.
%
%   Kind has the class and marks that Carrier prescribes, or is none.

carrier_kind(_, none, _, none).
carrier_kind(String, carrier(Change, Relation, Places, Has, Lacks, Keeps), Matched, Kind) :-
    sources(Places, Matched, Sources),
    kept_marks(Keeps, Matched, Kept),
    (   store_get(carriers, [String, Kept|Sources], Kind)
    ->  true
    ;   Sources = [First|_],
        kind(First, kind(Class0, Marks0, Pairs0, _)),
        changed_class(Change, Class0, Class),
        inherited(Relation, Pairs0, Sources, Extra, Shape),
        append([Has, Marks0, Extra, Kept], Marks1),
        subtract(Marks1, Lacks, Marks2),
        tested(Class, Tested, Governs),
        intersection(Tested, Marks2, Marks),
        kept_pairs(Governs, Pairs0, Pairs),
        numbered(kind(Class, Marks, Pairs, Shape), Kind),
        store_put(carriers, [String, Kept|Sources], Kind)
    ).

sources([], _, []).
sources([Place|Places], Matched, Sources) :-
    (   matched_at(Place, Matched, Source)
    ->  Sources = [Source|Others]
    ;   Sources = Others
    ),
    sources(Places, Matched, Others).

kept_marks([], _, []).
kept_marks([keep(Place, Wanted)|Keeps], Matched, Kept) :-
    (   matched_at(Place, Matched, Kind)
    ->  kind(Kind, kind(_, Marks, _, _)),
        intersection(Wanted, Marks, Front)
    ;   Front = []
    ),
    kept_marks(Keeps, Matched, Back),
    append(Front, Back, Kept).

changed_class(same, Class, Class).
changed_class(class(Class), _, Class).

kept_pairs(true, Pairs, Pairs).
kept_pairs(false, _, none).

inherited(from, _, _, [], phrase).
inherited(subject, Pairs, _, Marks, phrase) :-
    (   requirement(Pairs, plain, symbol(_, Required, _), _, _)
    ->  Marks = Required
    ;   Marks = []
    ).
inherited(of, _, Sources, Marks, parts(Parts)) :-
    findall(Mark, (member(Source, Sources), kind(Source, kind(_, Own, _, _)), member(Mark, Own)), Marks),
    findall(Part, (member(Source, Sources), part_of(Source, Part)), Parts).

% A part keeps only what a requirement may ask of it.
part_of(Source, Part) :-
    kind(Source, kind(Class, Marks0, _, Shape)),
    (   Shape = parts(Parts)
    ->  member(Part, Parts)
    ;   required_marks(Required),
        intersection(Marks0, Required, Marks),
        numbered(kind(Class, Marks, none, Shape), Part)
    ).
