% The supervisor's units for conjunction, and the features that conjuncts have jointly.

:- module(conjoined_units,
          [ coordination/5,             % +Units, +Sememe, +Sort, +Marks, -Unit
            conjuncts_of/3              % +Unit, -Sememe, -Units
          ]).

:- use_module(junction_facts).
:- use_module(unit_store).

%!  coordination(+Units, +Sememe, +Sort, +Marks, -Unit) is semidet.
%
%   More than two conjuncts nest to the right, and each level but the last is a `list`.

coordination([Unit], _, _, _, Unit).
coordination([First, Next|Others], Sememe0, Sort, Marks, Unit) :-
    coordination([Next|Others], Sememe0, Sort, Marks, Second),
    (   Sememe0 == ''
    ->  Sememe = and
    ;   Sememe = Sememe0
    ),
    features(Sememe, [], _),
    unit(First, unit(_, _, One, _)),
    unit(Second, unit(_, _, Other, _)),
    findall(Feature, joint_feature(Sort, Sememe, Others, One, Other, Feature), Joint),
    append([Sort|Marks], Joint, Features),
    new_unit(coordination, Sememe, Features, [first-First, second-Second], Unit).

%!  conjuncts_of(+Unit, -Sememe, -Units) is semidet.

conjuncts_of(Unit, Sememe, [First|Others]) :-
    unit(Unit, unit(coordination, Sememe, Features, [first-First, second-Second])),
    (   memberchk(list, Features)
    ->  conjuncts_of(Second, _, Others)
    ;   Others = [Second]
    ).

joint_feature(_, _, [_|_], _, _, list).
joint_feature(Sort, nor, _, _, _, negative) :-
    memberchk(Sort, [nouns, ads, adpositions]).
joint_feature(Sort, _, _, One, Other, Feature) :-
    Sort \== nouns,
    intersection(One, Other, Common),
    member(Feature, Common),
    \+ memberchk(Feature, [list, clauses, predicates, corrected]),
    \+ sub_atom(Feature, 0, 1, _, ':').
joint_feature(nouns, _, _, One, Other, pronouns) :-
    append(One, Other, Both),
    \+ intersection(Both, [pronoun, pronouns], []),
    \+ memberchk(negative, Both).
joint_feature(nouns, _, _, One, Other, unspecific) :-
    forall(member(Features, [One, Other]), \+ intersection([indef, bare, unspecific], Features, [])).
joint_feature(nouns, _, _, One, Other, Feature) :-
    member(Feature, [profession]),
    memberchk(Feature, One),
    memberchk(Feature, Other).
joint_feature(nouns, _, _, One, Other, negative) :-
    memberchk(negative, One),
    memberchk(negative, Other).
joint_feature(nouns, Sememe, _, One, Other, Feature) :-
    group(_, Values),
    append(One, Other, Both),
    (   memberchk(pl, Values),
        once(( memberchk(Sememe, [and, nor]) ; memberchk(pronoun, Both) ))
    ->  Feature = pl
    ;   intersection(Values, Both, [Feature|_])
    ).
