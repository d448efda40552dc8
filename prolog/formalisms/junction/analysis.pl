% The English fragment: from words to statements. The paper gives no algorithm, so this one is our own.
% Positions run P0, P1, ... P. A Head is head(Position, Features), of the word that a phrase is built round.
% A Gap is what a relative clause has yet to place: none, noun(Tree, Features), or
% phrase(Position, Intersect, Features) where a preposition at Position came before the relative pronoun.

:- module(analysis,
          [ emit_readings/3,            % +Positions, +Commas, +Length
            coordinated/5,              % +Kind, +P0, -P, -Tree, -Head
            predicate/6,                % +Subject, +Gap, +P0, -P, -Tree, -Head
            object/6                    % +Gap0, -Gap, +P0, -P, -Tree, -Features
          ]).

:- use_module(noun_phrases).
:- use_module(reading).
:- use_module(statements).

%!  emit_readings(+Positions, +Commas, +Length) is det.

emit_readings(Positions, Commas, Length) :-
    start_sentence(Positions, Commas),
    forall(( sentence(End, Highest), \+ word(End, _, _), End =:= Length ), emit_reading(Highest)),
    emit_furthest.

sentence(P, Tree) :-
    coordinated(clause, 0, P1, Clause, head(Verb, _)),
    (   P = P1,
        Tree = Clause
    ;   comma(P1),
        relative_word(P1, [fact], subject, P2),
        attach(P1, Verb),
        coordinated(predicate([third, fact]), P2, P, Predicate, _),
        modified(Clause, Predicate, Tree)
    ).

%!  coordinated(+Kind, +P0, -P, -Tree, -Head) is nondet.
%
%   One phrase of Kind, or several that are conjoined.

coordinated(Kind, P0, P, Tree, Head) :-
    conjunct(Kind, P0, P1, First, Head0),
    conjoined(Kind, none, P1, P, First, Head0, Tree, Head).

conjoined(_, _, P, P, Tree, Head, Tree, Head).
conjoined(Kind, Last, P0, P, First, head(Position, Features0), Tree, Head) :-
    \+ memberchk(passive, Features0),
    conjuncts(Kind, Features0, P0, P1, Sememe, Others),
    Sememe \== Last,
    attach(P0, Position),
    label(First, Label),
    (   Sememe == and
    ->  Operation = '&'(''),
        subtract(Features0, [first, third], Features1),
        Features = [other|Features1]
    ;   Operation = '&'(Sememe),
        Features = Features0
    ),
    conjoined(Kind, Sememe, P1, P, j(Operation, Label, [First|Others]), head(Position, Features), Tree, Head).

conjuncts(Kind, Like, P0, P, Sememe, [Tree|Trees]) :-
    functor(Kind, Name, _),
    (   word(P0, conjunction, w(_, _, Sememe, Joins, P1)),
        memberchk(Name, Joins),
        next_conjunct(Kind, Like, P1, P2, Tree),
        (   P = P2,
            Trees = []
        ;   word(P2, conjunction, w(_, _, Sememe, _, _)),
            conjuncts(Kind, Like, P2, P, Sememe, Trees)
        )
    ;   comma(P0),
        next_conjunct(Kind, Like, P0, P2, Tree),
        conjuncts(Kind, Like, P2, P, Sememe, Trees)
    ).

next_conjunct(Kind, Like, P0, P, Tree) :-
    conjunct(Kind, P0, P, Tree, head(_, Features)),
    \+ memberchk(passive, Features),
    % Spanish and Portuguese could not give a state and a property one verb.
    intersection([state], Like, State),
    intersection([state], Features, State).

conjunct(clause, P0, P, Tree, Head) :-
    clause_of(P0, P, Tree, Head).
conjunct(predicate(Subject), P0, P, Tree, Head) :-
    predicate(Subject, none, P0, P, Tree, Head).
conjunct(infinitive(Subject), P0, P, Tree, Head) :-
    infinitive([fut], P0, P1, Verb),
    completed(Verb, Subject, none, P1, P, Tree, Head).
conjunct(noun(Case), P0, P, Tree, Head) :-
    noun_phrase(Case, P0, P, Tree, Head).
conjunct(adjective, P0, P, Tree, head(P0, Features)) :-
    ad(adjective, P0, P, Tree, Features).

clause_of(P0, P, j('+', 'SV', [Predicate, Subject]), head(Verb, [])) :-
    (   coordinated(noun(subject), P0, P1, Subject, head(_, Features)),
        coordinated(predicate(Features), P1, P, Predicate, head(Verb, _))
    ;   P0 =:= 0,
        fact(P0, P1, Subject),
        predicate([third, fact], none, P1, P, Predicate, head(Verb, _))
    ;   word(P0, pronoun, w(_, subject, it, _, P1)),
        predicate([third, fact], none, P1, P2, Predicate, head(Verb, _)),
        attach(P2, P0),
        fact(P2, P, Subject)
    ).

fact(P0, P, Tree) :-
    marker(that, P0, P1),
    bare_fact(P1, P, Tree).

bare_fact(P0, P, j('*', 'N', [t('N', it, []), Clause])) :-
    coordinated(clause, P0, P, Clause, _).

%!  predicate(+Subject, +Gap, +P0, -P, -Tree, -Head) is nondet.
%
%   A predicate that agrees with the features Subject, and places Gap. One "will" may serve several verbs.

predicate(Subject, none, P0, P, Tree, Head) :-
    auxiliary(auxiliary, Subject, P0, P1, _, [fut]),
    Tree = j('&'(_), _, _),
    coordinated(infinitive(Subject), P1, P, Tree, Head).
predicate(Subject, Gap, P0, P, Tree, Head) :-
    finite_verb(Subject, P0, P1, Verb),
    completed(Verb, Subject, Gap, P1, P, Tree, Head).

% A Verb is verb(Position, Sememe, Frames, Features).
finite_verb(Subject, P0, P, verb(P0, Sememe, Frames, [Tense])) :-
    chosen_word(P0, verb, w(_, Slot, Sememe, Frames, P)),
    (   memberchk(third, Subject)
    ->  memberchk(Slot-Tense, [third-pres, past-past])
    ;   memberchk(Slot-Tense, [present-pres, past-past])
    ).
finite_verb(Subject, P0, P, verb(P0, Sememe, [copula], Features)) :-
    auxiliary(copula, Subject, P0, P, Sememe, Features).
finite_verb(Subject, P0, P, Verb) :-
    auxiliary(auxiliary, Subject, P0, P1, _, Features),
    once(( member(Feature, [fut, neg]), memberchk(Feature, Features) )),
    infinitive(Features, P1, P, Verb).

auxiliary(Class, Subject, P0, P, Sememe, Features) :-
    word(P0, Class, w(_, _, Sememe, Marks, P1)),
    once(( member(Person, [first, third, other]), memberchk(Person, Subject), memberchk(Person, Marks) )),
    intersection([pres, past, fut, neg], Marks, Features0),
    (   \+ memberchk(neg, Features0),
        marker(not, P1, P2)
    ->  P = P2,
        append(Features0, [neg], Features)
    ;   P = P1,
        Features = Features0
    ).

infinitive(Features, P0, P, verb(P0, Sememe, Frames, Features)) :-
    (   chosen_word(P0, verb, w(_, present, Sememe, Frames, P))
    ;   memberchk(fut, Features),
        word(P0, copula, w(_, _, Sememe, [], P)),
        Frames = [copula]
    ).

completed(Verb0, Subject, Gap0, P0, P, j('+', 'PV', [Tree, Complement]), head(Position, Features)) :-
    Verb0 = verb(_, _, Frames0, _),
    (   memberchk(fact, Subject)
    ->  memberchk(fact_subject, Frames0)
    ;   true
    ),
    member(Frame, Frames0),
    Verb = verb(Position, Sememe, Frames, Features),
    (   Frame == giving
    ->  % "Gave the girl a book" has the statement of "gave a book to the girl".
        Verb = Verb0,
        coordinated(noun(object), P0, Start, Recipient, head(_, Kind)),
        \+ memberchk(thing, Kind),
        object(Gap0, Gap, Start, P1, Complement, _),
        modified(t('V', Sememe, Features), j('+', 'PP', [t('P', recipient, []), Recipient]), Tree0),
        subtract(Frames, [giving], Open)
    ;   complement(Frame, Verb0, Verb, Gap0, Gap, P0, P1, Complement),
        Tree0 = t('V', Sememe, Features),
        Open = Frames
    ),
    verb_modifiers(head(Position, [verb|Open]), Gap, P1, P, Tree0, Tree).

complement(intransitive, Verb, Verb, Gap, Gap, P, P, t('E', '', [])).
complement(transitive, Verb, Verb, Gap0, Gap, P0, P, Tree) :-
    object(Gap0, Gap, P0, P, Tree, _).
complement(clause, Verb, Verb, Gap, Gap, P0, P, Tree) :-
    (   marker(that, P0, P1)
    ->  bare_fact(P1, P, Tree)
    ;   bare_fact(P0, P, Tree)
    ).
complement(copula, Verb, Verb, Gap0, Gap, P0, P, Tree) :-
    (   Gap = Gap0,
        % It is unclear how far "not" reaches into "not red but white".
        (   Verb = verb(_, _, _, Marks),
            memberchk(neg, Marks)
        ->  ad(adjective, P0, P, Tree, _)
        ;   coordinated(adjective, P0, P, Tree, _)
        )
    ;   Gap = Gap0,
        coordinated(noun(object), P0, P, Tree, head(_, Features)),
        \+ memberchk(pronoun, Features)
    ;   phrase_of([be], Gap0, Gap, P0, P, Tree)
    ).
complement(copula, verb(_, _, _, Features0), verb(P0, Sememe, Frames, Features), Gap0, Gap, P0, P, Tree) :-
    chosen_word(P0, verb, w(_, participle, Sememe, Frames, P1)),
    memberchk(transitive, Frames),
    marker(by, P1, P2),
    object(Gap0, Gap, P2, P, Agent, _),
    append(Features0, [passive], Features),
    Tree = j('+', 'PP', [t('P', by, []), Agent]).

%!  object(+Gap0, -Gap, +P0, -P, -Tree, -Features) is nondet.

object(Gap, Gap, P0, P, Tree, Features) :-
    coordinated(noun(object), P0, P, Tree, head(_, Features)).
object(noun(Intersect, Features), none, P, P, Intersect, Features).

verb_modifiers(_, none, P, P, Tree, Tree).
verb_modifiers(head(Position, Features), Gap0, P0, P, Tree0, Tree) :-
    (   ad(adverb, P0, P1, Predicate, _),
        Gap = Gap0
    ;   phrase_of(Features, Gap0, Gap, P0, P1, Predicate)
    ),
    (   P1 > P0
    ->  attach(P0, Position)
    ;   \+ word(P0, preposition, _),
        \+ word(P0, adverb, _)
    ),
    modified(Tree0, Predicate, Tree1),
    (   Predicate = j(_, _, [t('P', recipient, _)|_])
    ->  subtract(Features, [giving], Open)
    ;   Open = Features
    ),
    verb_modifiers(head(Position, Open), Gap, P1, P, Tree1, Tree).
