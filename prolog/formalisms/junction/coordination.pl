% Conjunction of English phrases of any kind. Positions and heads are as in analysis.pl.

:- module(coordination,
          [ coordinated/5               % +Kind, +P0, -P, -Tree, -Head
          ]).

:- use_module(analysis).
:- use_module(modifiers).
:- use_module(noun_phrases).
:- use_module(reading).
:- use_module(statements).
:- use_module(verb_marks).
:- use_module(verb_phrases).

%!  coordinated(+Kind, +P0, -P, -Tree, -Head) is nondet.
%
%   One phrase of Kind, or several that are conjoined. "Both" and "either" add nothing to the statement.

coordinated(Kind, P0, P, Tree, Head) :-
    (   begins(P0, coordination)
    ->  (   conjunct(Kind, P0, P1, First, Head0),
            conjoined(Kind, none, P1, P, First, Head0, Tree, Head)
        ;   correlated(Kind, P0, P, Tree, Head)
        )
    ;   conjunct(Kind, P0, P, Tree, Head)
    ).

correlated(Kind, P0, P, Tree, head(Position, Features)) :-
    word(P0, correlative, w(_, _, Sememe, _, P1)),
    cost(-1),
    conjunct(Kind, P1, P2, First, head(Position, Features0)),
    conjuncts(Kind, Features0, P2, P, Sememe, Others),
    joined(Sememe, [First|Others], Features0, Tree0, Features),
    (   Sememe == nor,
        memberchk(Label, ['PV', 'V']),
        label(First, Label)
    ->  marked([neg], Tree0, Tree)
    ;   Tree = Tree0
    ).

conjoined(_, _, P, P, Tree, Head, Tree, Head).
conjoined(Kind, Last, P0, P, First, head(Position, Features0), Tree, Head) :-
    begins(P0, conjunct),
    conjuncts(Kind, Features0, P0, P1, Sememe, Others),
    Sememe \== Last,
    (   Sememe == nor
    ->  scope(Operators),
        memberchk(neg, Operators),
        Own = or
    ;   Own = Sememe
    ),
    attach(P0, Position),
    joined(Own, [First|Others], Features0, Tree1, Features),
    conjoined(Kind, Sememe, P1, P, Tree1, head(Position, Features), Tree, Head).

% Usage varies after "or", so a verb may agree with the first noun or be plural. The last noun's person is not kept.
joined(Sememe, [First|Others], Features0, j(Operation, Label, [First|Others]), Features) :-
    label(First, Label),
    (   Sememe == and
    ->  Operation = '&'(''),
        subtract(Features0, [first, third], Features1),
        Features = [other|Features1]
    ;   Operation = '&'(Sememe),
        Features = [first, third, other|Features0]
    ).

conjuncts(Kind, Like, P0, P, Sememe, [Tree|Trees]) :-
    (   word(P0, conjunction, w(_, _, Sememe, Joins, P1)),
        functor(Kind, Name, _),
        memberchk(Name, Joins),
        scope(Operators),
        selects(Joins, under, Operators),
        next_conjunct(Kind, Like, P1, P2, Tree),
        (   P = P2,
            Trees = []
        ;   word(P2, conjunction, w(_, _, Sememe, _, _)),
            conjuncts(Kind, Like, P2, P, Sememe, Trees)
        )
    ;   comma(P0),
        next_conjunct(Kind, Like, P0, P2, Tree),
        (   conjuncts(Kind, Like, P2, P, Sememe, Trees)
        ;   % "A tall, strong man" is tall and strong.
            Kind == adjective(attributive),
            \+ begins(P2, conjunct),
            cost(-1),
            Sememe-Trees-P = and-[]-P2
        )
    ).

next_conjunct(Kind, Like, P0, P, Tree) :-
    (   Kind == clause(embedded),
        marker(that, P0, P1)
    ;   P1 = P0
    ),
    conjunct(Kind, P1, P, Tree, head(_, Features)),
    (   label(Tree, 'PV'),
        word(P1, noun, w(_, _, _, _, P))
    ->  % In "needs money and help" the last word is rather a noun, if it can be.
        cost(4)
    ;   true
    ),
    \+ ( memberchk(command, Features), \+ memberchk(command, Like) ),
    \+ ( memberchk(question, Features), \+ memberchk(question, Like), \+ question_mark ),
    \+ memberchk(wh, Features).

conjunct(clause(Place), P0, P, Tree, Head) :-
    clause_of(Place, P0, P, Tree, Head).
conjunct(predicate(Subject), P0, P, Tree, Head) :-
    predicate(Subject, none, P0, P, Tree, Head).
conjunct(infinitive(Form, Subject), P0, P, Tree, Head) :-
    verb_phrase(Form, Subject, none, P0, P, Tree, Head).
conjunct(infinitive(Subject), P0, P, Tree, Head) :-
    (   marker(to, P0, P1)
    ->  true
    ;   P1 = P0
    ),
    verb_phrase(base, Subject, none, P1, P, Tree, Head).
conjunct(verb(Form, Subject), P0, P, Tree, head(P0, Frames)) :-
    verb(Form, Subject, P0, P, Tree, Frames),
    memberchk(transitive, Frames),
    \+ memberchk(particle:_, Frames),
    \+ memberchk(object:_, Frames).
conjunct(noun(Case), P0, P, Tree, Head) :-
    word(P0, text, _),
    begins(P0, noun),
    noun_phrase(Case, P0, P, Tree, Head).
conjunct(noun(Case, Start), P0, P, Tree, Head) :-
    (   P0 == Start
    ->  P1 = P0
    ;   Before is Start - 1,
        word(Before, text, w(_, _, Word, _, _)),
        word(P0, text, w(_, _, Word, _, P1))
    ),
    noun_phrase(Case, P1, P, Tree, Head).
conjunct(adjective(Use), P0, P, Tree, head(P0, Features)) :-
    adjective(Use, P0, P, Tree, Features).
conjunct(adverb(Head), P0, P, Tree, head(P0, Features)) :-
    adverb(Head, P0, P, Tree, Features).
conjunct(phrase(Head), P0, P, Tree, head(P0, Features)) :-
    phrase_of(Head, none, none, P0, P, Tree, Features).
