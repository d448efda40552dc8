% The supervisor's view of a statement. It follows the links, and gathers each word with its operands and modifiers
% into a unit for the lexical rules. The statement itself is never changed.
% A unit is unit(Kind, Sememe, Features, Parts), where Parts are Name-Unit pairs; goals know it by a number.

:- module(units,
          [ sentence_unit/2,            % +Statement, -Unit
            unit/2,                     % +Unit, -Description
            give_up/1                   % +Reason
          ]).

:- use_module(junction_facts).
:- use_module(junction_host).
:- use_module(statements).
:- use_module(store).

%!  sentence_unit(+Statement, -Unit) is semidet.
%
%   The features of a word are those of its node, of its sememe, and of its lexeme in the global `language`.

sentence_unit(wfss(Highest, Remainder), Unit) :-
    store_take(units, _),
    store_take(ends, _),
    nb_setval(last_unit, 0),
    forall(( member(String, Remainder), link_end(String, Link, end(Operation, _)) ),
           store_put(ends, Operation-Link, String)),
    (   label(Highest, 'SV')
    ->  unit_of(Highest, Content)
    ;   give_up(no_unit(Highest))
    ),
    new_unit(sentence, '', [], [content-Content], Unit).

%!  unit(+Unit, -Description) is det.

unit(Unit, Description) :-
    store_get(units, Unit, Description).

%!  give_up(+Reason) is failure.

give_up(Reason) :-
    emit(failed(Reason)),
    fail.

new_unit(Kind, Sememe, Features, Parts, Unit) :-
    nb_getval(last_unit, Last),
    Unit is Last + 1,
    nb_setval(last_unit, Unit),
    atom_concat(':', Sememe, Name),
    store_put(units, Unit, unit(Kind, Sememe, [Name|Features], Parts)).

unit_of(Tree, Unit) :-
    (   built(Tree, Unit)
    ->  true
    ;   give_up(no_unit(Tree))
    ).

built(j('&'(Sememe), Label, Operands), Unit) :-
    !,
    memberchk(Label-Sort, ['SV'-clauses, 'N'-nouns, 'PA'-ads]),
    all_units(Operands, Units),
    coordination(Units, Sememe, Sort, Unit).
built(j('+', 'SV', [Predicate, Noun]), Unit) :-
    !,
    unit_of(Noun, Subject),
    clause_unit(Predicate, Subject, [], Unit).
built(j('*', 'SV', [Clause, i('N', Link)]), Unit) :-
    !,
    unit_of(Clause, Content),
    modifier_parts([Link], noun, [event, thing, sg], Parts),
    new_unit(comment, '', [], [content-Content|Parts], Unit).
built(j('*', 'N', [t('N', it, _), Clause]), Unit) :-
    label(Clause, 'SV'),
    !,
    unit_of(Clause, Content),
    new_unit(noun, '', [fact, thing, sg], [content-Content], Unit).
built(j('+', 'PA', [t('A', Sememe, Marks), t('E', _, _)]), Unit) :-
    !,
    features(Sememe, Marks, Features),
    new_unit(ad, Sememe, Features, [], Unit).
built(j('+', 'PP', [t('P', Sememe, Marks), Noun]), Unit) :-
    !,
    features(Sememe, Marks, Features),
    unit_of(Noun, Object),
    phrase_unit(Sememe, Features, Object, Unit).
built(i('N', Link), Unit) :-
    !,
    store_get(antecedents, Link, Features),
    new_unit(noun, '', [gap|Features], [], Unit).
built(Tree, Unit) :-
    head_and_links(Tree, t('N', Sememe, Marks), [], Links),
    features(Sememe, Marks, Features0),
    defaulted([sg, pl], Features0, Features),
    subtract(Features, [def, indef, bare, near, far, aside, name], Shared),
    modifier_parts(Links, noun, Shared, Parts),
    new_unit(noun, Sememe, Features, Parts, Unit).

all_units([], []).
all_units([Tree|Trees], [Unit|Units]) :-
    unit_of(Tree, Unit),
    all_units(Trees, Units).

defaulted([Default|Others], Features0, Features) :-
    (   intersection(Features0, [Default|Others], [])
    ->  Features = [Default|Features0]
    ;   Features = Features0
    ).

features(Sememe, Marks, Features) :-
    Sememe \== '',
    nb_getval(language, Language),
    (   lexeme(Sememe, Language, Lexical, _, _, _)
    ->  true
    ;   give_up(no_lexeme(Sememe))
    ),
    (   sememe(Sememe, _, Semantic)
    ->  true
    ;   Semantic = []
    ),
    append([Marks, Semantic, Lexical], Features).

head_and_links(t(Node, Sememe, Marks), t(Node, Sememe, Marks), Links, Links).
head_and_links(j('*', _, [Tree|Intersects]), Head, Links0, Links) :-
    Intersects = [i(_, _)|_],
    findall(Link, member(i(_, Link), Intersects), Own),
    append(Own, Links0, Links1),
    head_and_links(Tree, Head, Links1, Links).

% Conjoined predicates become clauses with one subject, which is `shared` in all but the first.
clause_unit(j('&'(Sememe), 'PV', [First|Others]), Subject, Marks, Unit) :-
    clause_unit(First, Subject, Marks, Clause),
    findall(Other, ( member(Tree, Others), once(clause_unit(Tree, Subject, [shared], Other)) ), Clauses),
    length(Others, Count),
    length(Clauses, Count),
    coordination([Clause|Clauses], Sememe, predicates, Unit).
clause_unit(j('+', 'PV', [Verb, Complement]), Subject, Marks0, Unit) :-
    head_and_links(Verb, t('V', Sememe, Own), [], Links),
    append(Marks0, Own, Marks),
    features(Sememe, Marks, Features0),
    defaulted([pres, past, fut], Features0, Features),
    label(Complement, Label),
    (   Label == 'E'
    ->  Parts = Modifiers
    ;   memberchk(Label-Name, ['N'-object, 'PA'-attribute, 'PP'-place]),
        unit_of(Complement, Operand),
        placed(Name, Operand, Part),
        Parts = [Part|Modifiers]
    ),
    modifier_parts(Links, verb, [], Modifiers),
    new_unit(clause, Sememe, Features, [subject-Subject|Parts], Unit).

placed(Name, Unit, Part) :-
    (   unit(Unit, unit(phrase, _, _, Parts)),
        memberchk(object-Object, Parts),
        has(Object, gap)
    ->  Part = fronted-Unit
    ;   Part = Name-Unit
    ).

has(Unit, Feature) :-
    unit(Unit, unit(_, _, Features, _)),
    memberchk(Feature, Features).

% Over conjoined nouns, `each` is the same phrase with its preposition repeated.
phrase_unit(Sememe, Features, Object, Unit) :-
    (   unit(Object, unit(coordination, Conjunction, Joined, [first-One, second-Other]))
    ->  phrase_unit(Sememe, Features, One, First),
        phrase_unit(Sememe, Features, Other, Second),
        intersection(Joined, [list], List),
        new_unit(coordination, Conjunction, [phrases|List], [first-First, second-Second], Each),
        Parts = [object-Object, each-Each]
    ;   Parts = [object-Object]
    ),
    new_unit(phrase, Sememe, Features, Parts, Unit).

modifier_parts([], _, _, []).
modifier_parts([Link|Links], Head, Antecedent, [Part|Parts]) :-
    store_put(antecedents, Link, Antecedent),
    store_get(ends, '+'-Link, String),
    (   modifier_part(String, Link, Head, Part)
    ->  true
    ;   give_up(no_unit(String))
    ),
    modifier_parts(Links, Head, Antecedent, Parts).

modifier_part(j('+', 'SA', [Predicate, i(_, Link)]), Link, Head, Name-Unit) :-
    unit_of(Predicate, Unit),
    (   Head == verb
    ->  Name = adverbs
    ;   has(Unit, quantity)
    ->  Name = amount
    ;   Name = adjectives
    ).
modifier_part(j('+', 'SP', [Predicate, i(_, Own)]), Link, Head, Part) :-
    (   Own \== Link
    ->  % An expanded modifier, as in "on which he sat": the clause is the string that the phrase modifies.
        Predicate = j('+', 'PP', [_, i(_, Link)]),
        store_get(ends, '*'-Own, Clause),
        relative_part(Clause, Head, Part)
    ;   Predicate = j('+', 'PP', [t('P', of, _), Noun]),
        Head == noun
    ->  unit_of(Noun, Owner),
        Part = owner-Owner
    ;   Predicate = j('+', 'PP', [t('P', recipient, _), Noun]),
        Noun \= i(_, _)
    ->  unit_of(Noun, Recipient),
        Part = recipient-Recipient
    ;   unit_of(Predicate, Unit),
        placed(phrases, Unit, Part)
    ).
modifier_part(Clause, _, Head, Part) :-
    relative_part(Clause, Head, Part).

relative_part(Clause, noun, relatives-Unit) :-
    label(Clause, 'SV'),
    unit_of(Clause, Unit).

% More than two conjuncts nest to the right, and each level but the last is a `list`.
coordination([Unit], _, _, Unit).
coordination([First, Next|Others], Sememe0, Sort, Unit) :-
    coordination([Next|Others], Sememe0, Sort, Second),
    (   Sememe0 == ''
    ->  Sememe = and
    ;   Sememe = Sememe0
    ),
    features(Sememe, [], _),
    unit(First, unit(_, _, One, _)),
    unit(Second, unit(_, _, Other, _)),
    findall(Feature, joint_feature(Sort, Sememe, Others, One, Other, Feature), Features),
    new_unit(coordination, Sememe, [Sort|Features], [first-First, second-Second], Unit).

joint_feature(_, _, [_|_], _, _, list).
joint_feature(Sort, _, _, One, Other, Feature) :-
    Sort \== nouns,
    intersection(One, Other, Common),
    member(Feature, Common),
    \+ memberchk(Feature, [list, clauses, predicates]),
    \+ sub_atom(Feature, 0, 1, _, ':').
joint_feature(nouns, _, _, One, Other, pronouns) :-
    append(One, Other, Both),
    \+ intersection(Both, [pronoun, pronouns], []).
joint_feature(nouns, Sememe, _, One, Other, Feature) :-
    nb_getval(language, Language),
    group(Language, Values),
    append(One, Other, Both),
    (   Sememe == and,
        memberchk(pl, Values)
    ->  Feature = pl
    ;   intersection(Values, Both, [Feature|_])
    ).
