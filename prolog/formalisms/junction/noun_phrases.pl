% The nouns of the English fragment and their modifiers. Positions, heads and gaps are as in analysis.pl.

:- module(noun_phrases,
          [ ad/5,                       % +Class, +P0, -P, -Tree, -Features
            phrase_of/6,                % +HeadFeatures, +Gap0, -Gap, +P0, -P, -Tree
            noun_phrase/5,              % +Case, +P0, -P, -Tree, -Head
            relative_word/4             % +P0, +Antecedent, +Role, -P
          ]).

:- use_module(analysis).
:- use_module(reading).

%!  ad(+Class, +P0, -P, -Tree, -Features) is nondet.

ad(Class, P0, P, j('+', 'PA', [t('A', Sememe, []), t('E', '', [])]), Features) :-
    chosen_word(P0, Class, w(_, _, Sememe, Features, P)).

%!  phrase_of(+HeadFeatures, +Gap0, -Gap, +P0, -P, -Tree) is nondet.
%
%   A prepositional phrase that can modify a word with HeadFeatures.

phrase_of(Head, Gap0, Gap, P0, P, j('+', 'PP', [t('P', Sememe, []), Object])) :-
    (   chosen_word(P0, preposition, w(_, _, Sememe, Needs, P1)),
        selects(Needs, head, Head),
        object(Gap0, Gap, P1, P, Object, Features),
        \+ memberchk(whose, Features)
    ;   Gap0 = phrase(Position, Object, Features),
        Gap = none,
        P = P0,
        chosen_word(Position, preposition, w(_, _, Sememe, Needs, _)),
        selects(Needs, head, Head)
    ),
    selects(Needs, object, Features).

% A word that has needs for a Role takes anything that meets one of them.
selects(Needs, Role, Features) :-
    (   memberchk(Role:_, Needs)
    ->  once(( member(Role:Feature, Needs), memberchk(Feature, Features) ))
    ;   true
    ).

%!  noun_phrase(+Case, +P0, -P, -Tree, -Head) is nondet.

noun_phrase(Case, P0, P, t('N', Sememe, []), head(P0, Features)) :-
    chosen_word(P0, pronoun, w(_, Case, Sememe, Features, P)).
noun_phrase(_, P0, P, Tree, Head) :-
    (   chosen_word(P0, name, w(_, _, Sememe, Features, P1)),
        Tree0 = t('N', Sememe, []),
        Head0 = head(P0, [third|Features])
    ;   chosen_word(P0, pronoun, w(_, possessive, Sememe, _, Start)),
        owned(t('N', Sememe, []), Start, P1, Tree0, Head0)
    ;   word(P0, determiner, w(_, Number, Sememe, _, Start)),
        noun_group(Sememe, Number, Start, P1, Tree0, Head0)
    ;   noun_group(bare, _, P0, P1, Tree0, Head0)
    ),
    owner_chain(P1, P2, Tree0, Head0, Tree1, Head),
    noun_modifiers(Head, P2, P, Tree1, Tree).

owner_chain(P, P, Tree, Head, Tree, Head).
owner_chain(P0, P, Owner, _, Tree, Head) :-
    marker(genitive, P0, P1),
    owned(Owner, P1, P2, Tree1, Head1),
    owner_chain(P2, P, Tree1, Head1, Tree, Head).

owned(Owner, P0, P, Tree, Head) :-
    noun_group(def, _, P0, P, Tree0, Head),
    modified(Tree0, j('+', 'PP', [t('P', of, []), Owner]), Tree).

noun_group(Determiner, Number, P0, P, Tree, head(P2, [Person|Features])) :-
    (   ad(quantity, P0, P1, Quantity, Needs),
        selects(Needs, determiner, [Determiner]),
        Number = plural,
        Ads = [Quantity|Adjectives]
    ;   P1 = P0,
        Ads = Adjectives
    ),
    adjectives(P1, P2, Adjectives),
    chosen_word(P2, noun, w(_, Number, Sememe, Features, P)),
    memberchk(Number-Mark-Person, [singular-sg-third, plural-pl-other]),
    (   memberchk(mass, Features)
    ->  Determiner \== indef
    ;   Determiner-Number \== bare-singular
    ),
    with_ads(Ads, t('N', Sememe, [Mark, Determiner]), Tree).

adjectives(P, P, []).
adjectives(P0, P, [Adjective|Adjectives]) :-
    ad(adjective, P0, P1, Adjective, _),
    adjectives(P1, P, Adjectives).

with_ads([], Tree, Tree).
with_ads([Ad|Ads], Tree0, Tree) :-
    modified(Tree0, Ad, Tree1),
    with_ads(Ads, Tree1, Tree).

% Phrases come first, and then at most one relative clause. A name takes only a clause, after a comma.
noun_modifiers(Head, P0, P, Tree0, Tree) :-
    Head = head(Position, Features),
    (   phrase_of(Features, none, none, P0, P1, Phrase),
        attach(P0, Position),
        modified(Tree0, Phrase, Tree1),
        noun_modifiers(Head, P1, P, Tree1, Tree)
    ;   (   comma(P0)
        ->  set_aside(Tree0, Tree1)
        ;   memberchk(noun, Features),
            Tree1 = Tree0
        ),
        new_intersect(Tree1, Intersect, Tree),
        relative(Intersect, Features, P0, P, Clause),
        attach(P0, Position),
        add_string(Clause)
    ;   P = P0,
        Tree = Tree0
    ).

set_aside(t(Node, Sememe, Features0), t(Node, Sememe, Features)) :-
    append(Features0, [aside], Features).
set_aside(j('*', Label, [Tree0|Intersects]), j('*', Label, [Tree|Intersects])) :-
    set_aside(Tree0, Tree).

relative(Intersect, Antecedent, P0, P, j('+', 'SV', [Predicate, Subject])) :-
    (   relative_word(P0, Antecedent, subject, P1),
        Subject = Intersect,
        coordinated(predicate(Antecedent), P1, P, Predicate, _)
    ;   marker(whose, P0, P1),
        owned(Intersect, P1, P2, Subject, head(_, Features)),
        coordinated(predicate(Features), P2, P, Predicate, _)
    ;   opening(Intersect, Antecedent, P0, P1, Gap),
        coordinated(noun(subject), P1, P2, Subject, head(_, Features)),
        predicate(Features, Gap, P2, P, Predicate, _)
    ).

opening(Intersect, Antecedent, P0, P, noun(Intersect, Antecedent)) :-
    (   relative_word(P0, Antecedent, object, P)
    ;   \+ comma(P0),
        \+ word(P0, relative, _),
        P = P0
    ).
opening(Intersect, _, P0, P, noun(Owned, [whose|Features])) :-
    marker(whose, P0, P1),
    owned(Intersect, P1, P, Owned, head(_, Features)).
opening(Intersect, Antecedent, P0, P, phrase(P0, Intersect, Antecedent)) :-
    once(word(P0, preposition, w(_, _, _, _, P1))),
    relative_word(P1, Antecedent, preposition, P).

%!  relative_word(+P0, +Antecedent, +Role, -P) is nondet.

relative_word(P0, Antecedent, Role, P) :-
    word(P0, relative, w(_, _, _, Needs, P)),
    memberchk(Role, Needs),
    selects(Needs, head, Antecedent).
