% The nouns of the English fragment, and what stands before them. Positions, heads and gaps are as in analysis.pl.

:- module(noun_phrases,
          [ noun_phrase/5,              % +Case, +P0, -P, -Tree, -Head
            owned/5                     % +Owner, +P0, -P, -Tree, -Head
          ]).

:- use_module(coordination).
:- use_module(modifiers).
:- use_module(reading).
:- use_module(relatives).

%!  noun_phrase(+Case, +P0, -P, -Tree, -Head) is nondet.

noun_phrase(Case, P0, P, Tree, head(P0, [sememe:Sememe|Features])) :-
    chosen_word(P0, pronoun, w(_, Slot, Sememe, Features, P1)),
    memberchk(Case-Slot-Own, [subject-subject-[], object-object-[], object-reflexive-[self]]),
    scope(Operators),
    (   \+ memberchk(negative, Features)
    ->  Marks = Own
    ;   memberchk(under:neg, Features),
        memberchk(negative_word, Operators)
    ->  % In "nobody said anything" the second word denies nothing further.
        Marks = [redundant]
    ;   Marks = Own,
        enter_negative_word
    ),
    (   P = P1,
        Tree = t('N', Sememe, Marks)
    ;   % "Something new", "everything that I have".
        memberchk(indefinite, Features),
        (   adjective(attributive, P1, P, Adjective, _),
            fit_adjectives(Features),
            modified(t('N', Sememe, Marks), Adjective, Tree)
        ;   noun_modifiers(head(P0, [noun|Features]), P1, P, t('N', Sememe, Marks), Tree),
            P > P1,
            cost(1)
        )
    ).
noun_phrase(_, P0, P, Tree, Head) :-
    (   chosen_word(P0, name, w(_, _, Sememe, Features, P1)),
        Tree0 = t('N', Sememe, []),
        Head0 = head(P0, [third|Features])
    ;   quantified(P0, P1, Tree0, Head0)
    ;   none_of_either(P0, P1, Tree0, Head0)
    ;   chosen_word(P0, pronoun, w(_, independent, Owner, _, P1)),
        b_getval(last_noun, noun(Number, Sememe, Features)),
        cost(1),
        memberchk(Number-Mark-Person, [singular-sg-third, plural-pl-other]),
        modified(t('N', Sememe, [Mark, def]), j('+', 'PP', [t('P', of, []), t('N', Owner, [])]), Tree0),
        Head0 = head(P0, [Person|Features])
    ;   specifier(P0, Start, Specifier),
        specified(Specifier, Start, P1, Tree0, Head0)
    ),
    owner_chain(P1, P2, Tree0, Head0, Tree1, Head),
    noun_modifiers(Head, P2, P, Tree1, Tree).

% A Specifier is determiner(Feature, Number), or owner(Pronoun).
specifier(P0, P, owner(t('N', Sememe, []))) :-
    chosen_word(P0, pronoun, w(_, possessive, Sememe, _, P)).
specifier(P0, P, determiner(Sememe, Number)) :-
    word(P0, determiner, w(_, Number, Sememe, Needs, P)),
    scope(Operators),
    selects(Needs, under, Operators),
    (   Sememe == no
    ->  enter_negative_word
    ;   true
    ).
specifier(P, P, determiner(bare, _)) :-
    \+ word(P, determiner, w(_, _, def, _, _)).

% In "my mother and father" one specifier serves both.
specified(Specifier, P0, P, Tree, Head) :-
    specified_noun(Specifier, P0, P1, First, Head0),
    (   P = P1,
        Tree = First,
        Head = Head0
    ;   Specifier \= determiner(bare, _),
        word(P1, conjunction, w(_, _, Conjunction, _, P2)),
        memberchk(Conjunction-Sememe-Person, [and-''-other, or-or-third]),
        specified_noun(Specifier, P2, P, Second, head(Position, Features0)),
        Head0 = head(_, [Number|Kind]),
        Features0 = [Number|Features],
        intersection([human, animal, thing], Kind, Shared),
        subset(Shared, Features),
        \+ memberchk(mass, Features),
        cost(-1),
        Tree = j('&'(Sememe), 'N', [First, Second]),
        Head = head(Position, [Person, conjoined|Features])
    ).

% "No bread or milk" is neither bread nor milk.
none_of_either(P0, P, j('&'(nor), 'N', [First, Second]), head(Position, [third, other, conjoined|Features])) :-
    word(P0, determiner, w(_, singular, no, _, P1)),
    unspecified_noun(P1, P2, First, head(Position, [_|Features])),
    word(P2, conjunction, w(_, _, or, _, P3)),
    unspecified_noun(P3, P, Second, _),
    cost(-3).

unspecified_noun(P0, P, Tree, Head) :-
    (   noun_group(bare, _, P0, P, Tree, Head)
    ;   noun_group(indef, singular, P0, P, Tree, Head),
        cost(1)
    ).

specified_noun(determiner(Determiner, Number), P0, P, Tree, Head) :-
    noun_group(Determiner, Number, P0, P, Tree, Head).
specified_noun(owner(Owner), P0, P, Tree, Head) :-
    owned(Owner, P0, P, Tree, Head).

% "All the boys" is definite, and so is the noun of "two of the boys", where the quantity is marked `share`.
quantified(P0, P, Tree, head(Position, Features)) :-
    chosen_word(P0, quantity, w(_, _, Sememe, Needs, P1)),
    (   memberchk(outer, Needs)
    ->  Marks = [],
        (   word(P1, preposition, w(_, _, of, _, P2))
        ->  true
        ;   P2 = P1
        )
    ;   word(P1, preposition, w(_, _, of, _, P2)),
        selects(Needs, use, [share]),
        Marks = [share]
    ),
    (   specifier(P2, P3, Specifier),
        P3 > P2,
        specified_noun(Specifier, P3, P, Noun, head(Position, [Person0|Features0]))
    ;   Marks == [share],
        chosen_word(P2, pronoun, w(_, object, they, _, P)),
        Noun = t('N', they, []),
        head(Position, [Person0|Features0]) = head(P2, [other, human])
    ),
    intersection([wh], Needs, Asked),
    append(Asked, Features0, Features1),
    (   Marks == [share],
        memberchk(number:singular, Needs)
    ->  Person0 == other,
        Features = [third|Features1],
        Own = [share, sg]
    ;   number_of([Person0|Features0], Number),
        counts(Needs, Number),
        Features = [Person0|Features1],
        Own = Marks
    ),
    modified(Noun, j('+', 'PA', [t('A', Sememe, Own), t('E', '', [])]), Tree).

number_of(Features, Number) :-
    (   memberchk(other, Features)
    ->  Number = plural
    ;   memberchk(mass, Features)
    ->  (   Number = mass
        ;   memberchk(count, Features),
            Number = singular
        )
    ;   Number = singular
    ).

counts(Needs, Number) :-
    (   memberchk(number:_, Needs)
    ->  memberchk(number:Number, Needs)
    ;   Number == plural
    ).

owner_chain(P, P, Tree, Head, Tree, Head).
owner_chain(P0, P, Owner, _, Tree, Head) :-
    marker(genitive, P0, P1),
    owned(Owner, P1, P2, Tree1, Head1),
    owner_chain(P2, P, Tree1, Head1, Tree, Head).

%!  owned(+Owner, +P0, -P, -Tree, -Head) is nondet.

owned(Owner, P0, P, Tree, Head) :-
    noun_group(def, _, P0, P, Tree0, Head),
    modified(Tree0, j('+', 'PP', [t('P', of, []), Owner]), Tree).

noun_group(Determiner0, Number, P0, P, Tree, head(P3, [Person|Features])) :-
    (   quantity(P0, P1, Quantity, Needs),
        selects(Needs, determiner, [Determiner0]),
        Ads = [j('+', 'PA', [Quantity, t('E', '', [])])|Adjectives]
    ;   P1 = P0,
        Needs = none,
        Ads = Adjectives
    ),
    adjectives(P1, P2, Adjectives, Qualities),
    compound(Determiner0, P2, P3, Classifiers),
    noun(P3, P, Number, Sememe, Own),
    memberchk(Number-Mark-Person, [singular-sg-third, plural-pl-other]),
    fit_adjectives(Own),
    (   memberchk(uncounted, Own)
    ->  once(( Needs == none ; memberchk(vague, Needs) )),
        cost(-1)
    ;   true
    ),
    (   Needs == none
    ->  once(determined(Determiner0, Number, Own, Qualities, Determiner, Added))
    ;   once(( number_of([Person|Own], Kind), counts(Needs, Kind) )),
        Determiner = Determiner0,
        intersection([wh], Needs, Asked),
        Added = [adverbial|Asked],
        (   memberchk(comparing, Needs)
        ->  enter(more)
        ;   true
        )
    ),
    append(Added, Own, Features),
    append(Ads, Classifiers, Modifiers),
    with_ads(Modifiers, t('N', Sememe, [Mark, Determiner]), Tree).

% "The kitchen door" is a door of the kitchen, if nothing else makes sense.
compound(_, P, P, []).
compound(Determiner, P0, P, [j('+', 'PP', [t('P', classifying, []), t('N', Sememe, [sg, Own])])]) :-
    begins(P0, compound),
    chosen_word(P0, noun, w(_, singular, Sememe, Features, P)),
    memberchk(thing, Features),
    \+ comma(P),
    cost(4),
    (   Determiner == def,
        intersection([mass, proper], Features, [])
    ->  Own = def
    ;   Own = bare
    ).

% "The red one" has the statement of the last noun said again.
noun(P0, P, Number, Sememe, Features) :-
    chosen_word(P0, noun, w(_, Number, Sememe, Features, P)),
    b_setval(last_noun, noun(Number, Sememe, Features)).
noun(P0, P, Number, Sememe, Features) :-
    word(P0, marker, w(_, _, one, [Number], P)),
    b_getval(last_noun, noun(_, Sememe, Features)),
    cost(-4).

quantity(P0, P, t('A', Sememe, []), Features) :-
    chosen_word(P0, quantity, w(_, _, Sememe, Features, P)),
    selects(Features, use, [attributive]).
quantity(P0, P, j('*', 'A', [t('A', Sememe, []), t('A', Degree, [])]), Features) :-
    chosen_word(P0, degree, w(_, _, Degree, Needs, P1)),
    memberchk(grade:numeral, Needs),
    chosen_word(P1, quantity, w(_, _, Sememe, Features, P)),
    memberchk(numeral, Features),
    cost(-1).

% "Last week" is definite. Like "this week" and "three weeks", it can be `adverbial`.
determined(bare, singular, _, Qualities, def, [adverbial]) :-
    memberchk(deictic, Qualities).
determined(near, _, _, _, near, [adverbial]).
determined(bare, singular, Noun, _, bare, []) :-
    \+ intersection([mass, proper], Noun, []).
determined(Determiner, Number, Noun, _, Determiner, []) :-
    Determiner-Number \== bare-singular,
    \+ ( Determiner == indef, memberchk(mass, Noun), \+ memberchk(count, Noun) ).

adjectives(P, P, [], []).
adjectives(P0, P, [Adjective|Adjectives], Features) :-
    begins(P0, ad),
    coordinated(adjective(attributive), P0, P1, Adjective, head(_, Features)),
    adjectives(P1, P, Adjectives, _).

with_ads([], Tree, Tree).
with_ads([Ad|Ads], Tree0, Tree) :-
    modified(Tree0, Ad, Tree1),
    with_ads(Ads, Tree1, Tree).
