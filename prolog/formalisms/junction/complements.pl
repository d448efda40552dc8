% What follows an English verb: the complement that one of its frames allows, and then its modifiers.
% Positions, heads and gaps are as in analysis.pl. The features of a verb's Head are its frames.

:- module(complements,
          [ completed/7,                % +Verb, +Head, +Subject, +Gap, +P0, -P, -Tree
            object/6                    % +Gap0, -Gap, +P0, -P, -Tree, -Features
          ]).

:- use_module(analysis).
:- use_module(coordination).
:- use_module(modifiers).
:- use_module(noun_phrases).
:- use_module(reading).
:- use_module(statements).
:- use_module(verb_marks).
:- use_module(verb_phrases).

%!  completed(+Verb, +Head, +Subject, +Gap, +P0, -P, -Tree) is nondet.
%
%   Tree is the predicate of the tree Verb. Whatever follows an infinitive belongs to it.

completed(Verb0, head(Position, Frames), Subject, Gap0, P0, P, j('+', 'PV', [Verb, Complement])) :-
    (   memberchk(fact, Subject)
    ->  memberchk(fact_subject, Frames)
    ;   true
    ),
    (   memberchk(passive, Frames)
    ->  Frame = passive
    ;   member(Frame, Frames)
    ),
    (   has_recipient(Frame)
    ->  % "Gave the girl a book" has the statement of "gave a book to the girl".
        coordinated(noun(object), P0, P1, Recipient, head(_, Own)),
        \+ memberchk(wh, Own),
        (   memberchk(Frame, [giving, telling])
        ->  \+ memberchk(thing, Own)
        ;   true
        ),
        complement(Frame, Frames, Own, Gap0, Gap, P1, P2, Complement),
        modified(Verb0, j('+', 'PP', [t('P', recipient, []), Recipient]), Verb1),
        subtract(Frames, [giving], Open)
    ;   complement(Frame, Frames, Subject, Gap0, Gap, P0, P2, Complement),
        Verb1 = Verb0,
        Open = Frames
    ),
    (   memberchk(particle:Particle, Frames)
    ->  Frame == transitive,
        P2 > P0,
        word(P2, text, w(_, _, Particle, _, P3))
    ;   P3 = P2
    ),
    (   ends_in_infinitive(Complement)
    ->  P = P3,
        Verb = Verb1
    ;   verb_modifiers(head(Position, [verb|Open]), Subject, Gap, P3, P, Verb1, Verb)
    ).

has_recipient(Frame) :-
    memberchk(Frame, [giving, telling, urging, letting, watching, causing, begging]).

ends_in_infinitive(j(Operation, Label, [_, Operand|_])) :-
    (   Label == 'PV'
    ;   Operation-Label == '+'-'PA',
        label(Operand, 'PV')
    ;   Operation == '*',
        Operand = j('+', 'SV', [Predicate, _]),
        subtree(Predicate, t('V', _, [_, wish|_]))
    ).

% Subject is that of the complement: the recipient, if there is one.
complement(intransitive, _, _, Gap, Gap, P, P, t('E', '', [])).
complement(transitive, Frames, _, Gap0, Gap, P0, P, Tree) :-
    (   object(Gap0, Gap, P0, P, Tree, Features)
    ;   % "Spoke to John and to Mary" repeats the last word of the verb.
        memberchk(fixed, Frames),
        Gap = Gap0,
        Tree = j('&'(_), _, _),
        coordinated(noun(object, P0), P0, P, Tree, head(_, Features))
    ),
    \+ memberchk(oblique, Features),
    prefers(Frames, object, Features),
    (   memberchk(time, Features),
        \+ memberchk(object:time, Frames)
    ->  cost(3)
    ;   true
    ).
complement(giving, Frames, Subject, Gap0, Gap, P0, P, Tree) :-
    memberchk(transitive, Frames),
    complement(transitive, Frames, Subject, Gap0, Gap, P0, P, Tree),
    % "Gave her books" does not give books to her, if "her books" will do.
    (   Tree = t('N', _, [_, bare]),
        Before is P0 - 1,
        word(Before, pronoun, w(_, possessive, _, _, _)),
        \+ memberchk(bestowing, Frames)
    ->  cost(1)
    ;   true
    ).
complement(begging, _, _, Gap0, Gap, P0, P, Tree) :-
    word(P0, preposition, w(_, _, for, _, P1)),
    cost(-3),
    object(Gap0, Gap, P1, P, Tree, _).
complement(existing, _, _, Gap0, Gap, P0, P, Tree) :-
    object(Gap0, Gap, P0, P, Tree, _).
complement(clause, _, _, Gap, Gap, P0, P, Tree) :-
    that_clause(P0, P, Tree).
complement(question, _, Subject, Gap, Gap, P0, P, Tree) :-
    indirect_question(Subject, P0, P, Tree).
complement(telling, Frames, Subject, Gap0, Gap, P0, P, Tree) :-
    member(Frame, [clause, question]),
    memberchk(Frame, Frames),
    complement(Frame, Frames, Subject, Gap0, Gap, P0, P, Tree).
complement(to_verb, _, Subject, Gap, none, P0, P, Tree) :-
    infinitive(Subject, Gap, P0, P, Tree).
complement(urging, _, Subject, Gap, none, P0, P, Tree) :-
    infinitive(Subject, Gap, P0, P, Tree).
complement(ing_verb, _, Subject, Gap, none, P0, P, Tree) :-
    governed(gerund, [], Subject, Gap, P0, P, Tree, _).
complement(letting, _, Subject, Gap, none, P0, P, Tree) :-
    governed(base, [], Subject, Gap, P0, P, Tree, _).
complement(watching, _, Subject, Gap, none, P0, P, Tree) :-
    governed(gerund, [], Subject, Gap, P0, P, Tree, _).
complement(wishing, _, _, Gap, none, P0, P, j('*', 'N', [t('N', it, []), j('+', 'SV', [Predicate, Subject])])) :-
    coordinated(noun(object), P0, P1, Subject, head(_, Features)),
    \+ memberchk(wh, Features),
    infinitive(Features, Gap, P1, P, Predicate0),
    Gap == none,
    marked([pres, wish], Predicate0, Predicate).
complement(linking, _, Subject, Gap0, Gap, P0, P, Tree) :-
    attribute(Subject, Gap0, Gap, P0, P, Tree).
complement(causing, _, Subject, Gap, Gap, P0, P, Tree) :-
    attribute(Subject, none, none, P0, P, Tree).
complement(equating, _, Subject, Gap0, Gap, P0, P, Tree) :-
    object(Gap0, Gap, P0, P, Tree, Features),
    \+ memberchk(oblique, Features),
    (   memberchk(pronoun, Features),
        intersection([wh, indefinite], Features, [])
    ->  memberchk(neuter, Subject)
    ;   true
    ).
complement(copula, Frames, Subject, Gap0, Gap, P0, P, Tree) :-
    (   complement(linking, Frames, Subject, Gap0, Gap, P0, P, Tree)
    ;   complement(equating, Frames, Subject, Gap0, Gap, P0, P, Tree)
    ;   place(Gap0, Gap, P0, P, Tree)
    ).
complement(passive, _, _, Gap0, Gap, P0, P, Tree) :-
    (   marker(by, P0, P1),
        object(Gap0, Gap, P1, P, Agent, _),
        cost(-1),
        Tree = j('+', 'PP', [t('P', by, []), Agent])
    ;   cost(1),
        complement(intransitive, _, _, Gap0, Gap, P0, P, Tree)
    ).

attribute(Subject, Gap, Gap, P0, P, Tree) :-
    (   coordinated(adjective(predicative(Subject)), P0, P, Tree, _),
        fit_adjectives(Subject)
    ;   noun_phrase(object, P0, P1, Years, head(_, Features)),
        memberchk(age, Features),
        marker(old, P1, P),
        Tree = j('+', 'PA', [t('A', years_old, []), Years])
    ).
attribute(Subject, ad(adjective, Needs, Tree), none, P, P, Tree) :-
    prefers(Needs, head, Subject).

place(Gap, Gap, P0, P, Tree) :-
    (   coordinated(phrase([be]), P0, P, Tree, _)
    ;   coordinated(adverb([be]), P0, P, Tree, head(_, Features)),
        (   memberchk(locative, Features)
        ->  true
        ;   memberchk(time, Features),
            cost(1)
        )
    ;   chosen_word(P0, pronoun, w(_, independent, Owner, _, P)),
        Tree = j('+', 'PP', [t('P', belonging, []), t('N', Owner, [])])
    ;   coordinated(noun(object), P0, P1, Owner, head(_, Features)),
        \+ memberchk(pronoun, Features),
        marker(genitive, P1, P),
        Tree = j('+', 'PP', [t('P', belonging, []), Owner])
    ).
place(Gap, none, P0, P, Tree) :-
    (   Gap = ad(adverb, Needs, Tree)
    ->  \+ intersection([locative, time], Needs, []),
        prefers(Needs, head, [be]),
        P = P0
    ;   Gap \== none,
        phrase_of([be], Gap, none, P0, P, Tree, _)
    ).

%!  object(+Gap0, -Gap, +P0, -P, -Tree, -Features) is nondet.

object(Gap, Gap, P0, P, Tree, Features) :-
    coordinated(noun(object), P0, P, Tree, head(_, Features)),
    \+ memberchk(wh, Features).
object(noun(Tree, Features), none, P, P, Tree, Features).

verb_modifiers(_, _, none, P, P, Tree, Tree).
verb_modifiers(head(Position, Frames), Subject, Gap0, P0, P, Tree0, Tree) :-
    (   Gap0 == none
    ->  word(P0, text, _)
    ;   true
    ),
    verb_modifier(Frames, Subject, Gap0, Gap, P0, P1, Predicate, Features),
    (   P1 > P0
    ->  likelihood(Frames, Features, Likelihood),
        attach(P0, Position, Likelihood)
    ;   Gap0 = ad(_, _, _)
    ->  true
    ;   \+ word(P0, preposition, _),
        \+ word(P0, adverb, _)
    ),
    (   memberchk(tense:Tense, Features),
        subtree(Tree0, t('V', _, [Tense|_]))
    ->  cost(-1)
    ;   true
    ),
    modified(Tree0, Predicate, Tree1),
    (   Predicate = j(_, _, [t('P', recipient, _)|_])
    ->  subtract(Frames, [giving], Open)
    ;   subset([locative, noun], Features)
    ->  Open = [placed|Frames]
    ;   Open = Frames
    ),
    Gap \= ad(_, _, _),
    verb_modifiers(head(Position, Open), Subject, Gap, P1, P, Tree1, Tree).

verb_modifier(Frames, _, Gap, Gap, P0, P, Tree, Features) :-
    adverbial(Frames, P0, P, Tree, Features),
    \+ memberchk(wh, Features).
verb_modifier(Frames, _, Gap, none, P0, P, Tree, Features) :-
    (   Gap = ad(adverb, Features, Tree)
    ->  prefers(Features, head, Frames),
        scope(Operators),
        prefers(Features, with, Operators),
        P = P0
    ;   Gap \== none,
        phrase_of(Frames, Gap, none, P0, P, Tree, Features)
    ).
verb_modifier(Frames, Subject, Gap, Gap, P0, P, j('+', 'PP', [t('P', Sememe, []), Predicate]), []) :-
    begins(P0, infinitive),
    (   infinitive(Subject, none, P0, P, Predicate),
        \+ no_purpose(Frames, Predicate),
        Sememe = in_order,
        cost(3)
    ;   chosen_word(P0, preposition, w(_, _, Sememe, Needs, P1)),
        memberchk(ing_verb, Needs),
        governed(gerund, [], Subject, none, P1, P, Predicate, _)
    ).

% "Was told to go", "promised me to go", "believes him to be here", "believes him to have gone".
no_purpose(Frames, _) :-
    (   memberchk(passive, Frames)
    ;   subset([telling, to_verb], Frames)
    ).
no_purpose(Frames, j(_, _, [Head|_])) :-
    once(subtree(Head, t('V', Verb, Marks))),
    (   memberchk(perf, Marks)
    ;   Verb == be,
        \+ intersection([clause, judging], Frames, [])
    ).

% One puts a thing somewhere, and cuts it with a knife, so such a verb takes the phrase without a question.
likelihood(Frames, Features, Likelihood) :-
    (   memberchk(placed, Frames),
        memberchk(locative, Features)
    ->  Likelihood = possible
    ;   (   memberchk(placing, Frames),
            memberchk(locative, Features)
        ;   subset([instrumental, tool], Features)
        )
    ->  cost(-1),
        Likelihood = likely
    ;   (   \+ intersection([site, circumstantial], Features, [])
        ;   memberchk(located, Frames)
        )
    ->  Likelihood = likely
    ;   Likelihood = possible
    ).
