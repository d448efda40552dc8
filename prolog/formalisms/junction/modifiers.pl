% English adjectives, adverbs and prepositional phrases. Positions and gaps are as in analysis.pl.
% HeadFeatures are those of the word that is modified.

:- module(modifiers,
          [ adjective/5,                % +Use, +P0, -P, -Tree, -Features
            fit_adjectives/1,           % +HeadFeatures
            adverb/5,                   % +HeadFeatures, +P0, -P, -Tree, -Features
            middle_adverbs/3,           % +P0, -P, -Trees
            adverbial/5,                % +HeadFeatures, +P0, -P, -Tree, -Features
            phrase_of/7                 % +HeadFeatures, +Gap0, -Gap, +P0, -P, -Tree, -Features
          ]).

:- use_module(analysis).
:- use_module(complements).
:- use_module(coordination).
:- use_module(noun_phrases).
:- use_module(reading).
:- use_module(verb_phrases).

%!  adjective(+Use, +P0, -P, -Tree, -Features) is nondet.
%
%   Use is `attributive` or predicative(Subject). Its needs wait for fit_adjectives/1, as its noun may be yet to come.

adjective(Use, P0, P, j('+', 'PA', [Adjective, Complement]), Features) :-
    (   Use = predicative(_),
        word(P0, determiner, w(_, singular, def, _, Start))
    ->  graded(adjective, Start, P1, Adjective, Features),
        Adjective = t(_, _, [most])
    ;   graded(adjective, P0, P1, Adjective, Features)
    ),
    functor(Use, Name, _),
    selects(Features, use, [Name]),
    \+ memberchk(wh, Features),
    b_getval(heads, Waiting),
    b_setval(heads, [Features|Waiting]),
    (   \+ memberchk(transitive, Features),
        \+ claims_infinitive(Use, Adjective, Features, P1),
        Complement = t('E', '', []),
        P = P1
    ;   Use = predicative(Subject),
        fit_adjectives(Subject),
        member(Frame, Features),
        adjective_complement(Frame, Adjective-Features, Subject, P1, P, Complement)
    ).

% "Is easy to read" gives no purpose, though "is too difficult to read" has a phrase of its own.
claims_infinitive(predicative(_), Adjective, Features, P0) :-
    subset([impersonal, to_verb], Features),
    \+ has_too(Adjective),
    marker(to, P0, P1),
    word(P1, verb, _).

has_too(j('*', _, [_, t(_, too, _)])).

adjective_complement(transitive, _, _, P0, P, Tree) :-
    object(none, none, P0, P, Tree, _).
adjective_complement(clause, _, _, P0, P, Tree) :-
    that_clause(P0, P, Tree).
adjective_complement(to_verb, Adjective-Features, Subject, P0, P, Tree) :-
    \+ has_too(Adjective),
    (   memberchk(impersonal, Features),
        \+ memberchk(ambient, Subject)
    ->  % In "the book is easy to read" the book is what is read. No transfer can move an intersect there.
        \+ memberchk(intersect, Subject),
        infinitive([human], noun(t('N', it, [tough]), Subject), P0, P, Tree)
    ;   infinitive(Subject, none, P0, P, Tree)
    ).

%!  fit_adjectives(+HeadFeatures) is semidet.

fit_adjectives(Head) :-
    b_getval(heads, Waiting),
    b_setval(heads, []),
    all_prefer(Waiting, Head).

all_prefer([], _).
all_prefer([Needs|Others], Head) :-
    prefers(Needs, head, Head),
    all_prefer(Others, Head).

% A word of degree is subjoined. Comparison is a feature, and lets "than" or "as" follow.
graded(Class, P0, P, Tree, Features) :-
    (   P1 = P0,
        Degrees = []
    ;   chosen_word(P0, degree, w(_, _, Degree, Needs, P1)),
        \+ memberchk(trailing, Needs),
        Degrees = [Degree-Needs]
    ),
    (   chosen_word(P1, Class, w(_, Slot, Sememe, Features, P2)),
        memberchk(Slot-Marks, [word-[], comparative-[more], superlative-[most]])
    ;   word(P1, marker, w(_, _, Mark, [comparing], Start)),
        chosen_word(Start, Class, w(_, word, Sememe, Features, P2)),
        Marks = [Mark]
    ),
    (   Marks = [Operator]
    ->  enter(Operator)
    ;   true
    ),
    (   Degrees = [Degree-Needs]
    ->  selects(Needs, grade, Marks),
        cost(-1),
        P = P2,
        Tree = j('*', 'A', [t('A', Sememe, Marks), t('A', Degree, [])])
    ;   P = P2,
        Tree = t('A', Sememe, Marks)
    ;   chosen_word(P2, degree, w(_, _, Degree, Needs, P)),
        memberchk(trailing, Needs),
        cost(-1),
        Tree = j('*', 'A', [t('A', Sememe, Marks), t('A', Degree, [])])
    ).

%!  adverb(+HeadFeatures, +P0, -P, -Tree, -Features) is nondet.

adverb(Head, P0, P, j('+', 'PA', [Adverb, t('E', '', [])]), Features) :-
    graded(adverb, P0, P, Adverb, Features),
    prefers(Features, head, Head),
    (   memberchk(negative, Features)
    ->  enter_negative_word
    ;   memberchk(comparing_word, Features)
    ->  enter(more)
    ;   true
    ).

%!  middle_adverbs(+P0, -P, -Trees) is nondet.
%
%   Those that stand before a verb.

middle_adverbs(P, P, []).
middle_adverbs(P0, P, [Tree|Trees]) :-
    begins(P0, ad),
    adverb([middle], P0, P1, Tree, Features),
    intersection([wh, locative, closing], Features, []),
    (   memberchk(mid, Features)
    ->  true
    ;   cost(1)
    ),
    middle_adverbs(P1, P, Trees).

%!  adverbial(+HeadFeatures, +P0, -P, -Tree, -Features) is nondet.
%
%   Adverbs, phrases, or a noun of time, which gets a preposition that has no word.

adverbial(Head, P0, P, Tree, Features) :-
    (   begins(P0, ad),
        coordinated(adverb(Head), P0, P, Tree, head(_, Features))
    ;   begins(P0, phrase),
        coordinated(phrase(Head), P0, P, Tree, head(_, Features))
    ;   begins(P0, time),
        noun_phrase(object, P0, P1, Noun, head(_, Features)),
        memberchk(time, Features),
        (   marker(ago, P1, P2)
        ->  P = P2,
            Sememe = ago
        ;   memberchk(adverbial, Features),
            cost(-1),
            P = P1,
            Sememe = at_time
        ),
        Tree = j('+', 'PP', [t('P', Sememe, []), Noun])
    ).

%!  phrase_of(+HeadFeatures, +Gap0, -Gap, +P0, -P, -Tree, -Features) is nondet.
%
%   A prepositional phrase that can modify a word with HeadFeatures. Features are the preposition's and the noun's.

phrase_of(Head, Gap0, Gap, P0, P, j('+', 'PP', [t('P', Sememe, []), Object]), Both) :-
    (   chosen_word(P0, preposition, w(_, _, Sememe, Needs, P1)),
        selects(Needs, head, Head),
        prepositional_object(Needs, Gap0, Gap, P0, P1, P, Object, Features),
        \+ memberchk(whose, Features)
    ;   Gap0 = phrase(Position, Object, Features),
        Gap = none,
        P = P0,
        chosen_word(Position, preposition, w(_, _, Sememe, Needs, _)),
        selects(Needs, head, Head)
    ),
    selects(Needs, object, Features),
    (   memberchk(special, Needs)
    ->  cost(-2)
    ;   true
    ),
    append(Needs, Features, Both).

prepositional_object(Needs, Gap0, Gap, Preposition, P0, P, Tree, Features) :-
    (   memberchk(comparing, Needs)
    ->  standard(P0, P, Tree, Features),
        Gap = Gap0
    ;   memberchk(unarticled, Needs)
    ->  chosen_word(P0, noun, w(_, singular, Noun, Features, P)),
        Tree = t('N', Noun, [sg, bare]),
        Gap = Gap0
    ;   \+ ( memberchk(object:time, Needs), Gap0 == none, \+ begins(Preposition, time) ),
        object(Gap0, Gap, P0, P, Tree, Features)
    ;   memberchk(dating, Needs),
        bare_number(P0, P, Tree, Features),
        Gap = Gap0
    ).

% "Since 1990" has a year, and "at ten" an hour.
bare_number(P0, P, Tree, [time]) :-
    chosen_word(P0, quantity, w(_, _, Number, Features, P)),
    memberchk(numeral, Features),
    cost(3),
    (   atom_number(Number, Year),
        Year >= 1000
    ->  Tree = t('N', Number, [])
    ;   (   memberchk(number:singular, Features)
        ->  Mark = sg
        ;   Mark = pl
        ),
        modified(t('N', oclock, [Mark, bare]), j('+', 'PA', [t('A', Number, []), t('E', '', [])]), Tree)
    ).

% "Than he is" says no more than "than him".
standard(P0, P, Tree, Features) :-
    (   object(none, none, P0, P1, Tree, Features)
    ;   chosen_word(P0, pronoun, w(_, subject, Sememe, Features, P1)),
        \+ word(P0, pronoun, w(_, object, _, _, _)),
        Tree = t('N', Sememe, [])
    ),
    (   P = P1
    ;   once(operator(Features, P1, P, _))
    ).
