% English predicates: auxiliaries, verbs and their complements. Positions, heads and gaps are as in analysis.pl.
% Subject is the list of the subject's features. A Form is finite, base, participle, gerund or passive.
% An Operator is operator(Class, Sememe, Position, Features): a finite auxiliary, modal or form of "be".

:- module(verb_phrases,
          [ predicate/6,                % +Subject, +Gap, +P0, -P, -Tree, -Head
            verb_phrase/7,              % +Form, +Subject, +Gap, +P0, -P, -Tree, -Head
            governed/8,                 % +Form, +Features, +Subject, +Gap, +P0, -P, -Tree, -Head
            infinitive/5,               % +Subject, +Gap, +P0, -P, -Tree
            verb/6,                     % +Form, +Subject, +P0, -P, -Tree, -Frames
            operator/4,                 % +Subject, +P0, -P, -Operator
            operator_agrees/4,          % +Subject, +P0, +P, +Operator
            after_operator/7,           % +Operator, +Subject, +Gap, +P0, -P, -Tree, -Head
            negation/4                  % +P0, -P, +Features0, -Features
          ]).

:- use_module(complements).
:- use_module(coordination).
:- use_module(modifiers).
:- use_module(reading).
:- use_module(verb_marks).

%!  predicate(+Subject, +Gap, +P0, -P, -Tree, -Head) is nondet.
%
%   A predicate that agrees with Subject, and places Gap.

predicate(Subject, Gap, P0, P, Tree, Head) :-
    scope(Outer),
    middle_adverbs(P0, P1, Adverbs),
    (   lexical(finite, Subject, Gap, P1, P, Tree0, Head)
    ;   operator(Subject, P1, P2, Operator),
        after_operator(Operator, Subject, Gap, P2, P, Tree0, Head)
    ),
    with_modifiers(Adverbs, first, Tree0, Tree),
    set_scope(Outer).

%!  operator(+Subject, +P0, -P, -Operator) is nondet.

operator(Subject, P0, P, operator(Class, Sememe, P0, Features)) :-
    member(Class, [auxiliary, copula, modal]),
    word(P0, Class, w(_, _, Sememe, Marks, P)),
    (   Class == modal
    ->  true
    ;   once(( member(Person, [first, third, other]), memberchk(Person, Subject), memberchk(Person, Marks) ))
    ),
    intersection([pres, past, fut, cond, habit, neg], Marks, Features),
    (   memberchk(rare, Marks)
    ->  cost(1)
    ;   true
    ).

%!  operator_agrees(+Subject, +P0, +P, +Operator) is semidet.

operator_agrees(Subject, P0, P, Operator) :-
    once(operator(Subject, P0, P, Operator)).

%!  negation(+P0, -P, +Features0, -Features) is det.

negation(P0, P, Features0, Features) :-
    (   \+ memberchk(neg, Features0),
        marker(not, P0, P1),
        \+ word(P0, correlative, _)
    ->  P = P1,
        append(Features0, [neg], Features)
    ;   P = P0,
        Features = Features0
    ).

%!  after_operator(+Operator, +Subject, +Gap, +P0, -P, -Tree, -Head) is nondet.

after_operator(operator(Class, Sememe, Position, Features0), Subject, Gap, P0, P, Tree, Head) :-
    (   P1 = P0,
        Adverbs = []
    ;   middle_adverbs(P0, P1, Adverbs),
        Adverbs = [_|_],
        marker(not, P1, _)
    ),
    negation(P1, P2, Features0, Features),
    operated(Class, Sememe, Position, Features, Subject, Gap, P2, P, Tree0, Head),
    with_modifiers(Adverbs, first, Tree0, Tree).

operated(auxiliary, have, _, Features0, Subject, Gap, P0, P, Tree, Head) :-
    !,
    append(Features0, [perf], Features),
    governed(participle, Features, Subject, Gap, P0, P, Tree, Head).
operated(auxiliary, do, _, Features, Subject, Gap, P0, P, Tree, Head) :-
    !,
    scope(Operators),
    once(( memberchk(neg, Features) ; memberchk(ask, Operators) )),
    governed(base, Features, Subject, Gap, P0, P, Tree, Head).
operated(auxiliary, _, _, Features, Subject, Gap, P0, P, Tree, Head) :-
    governed(base, Features, Subject, Gap, P0, P, Tree, Head).
operated(copula, Sememe, Position, Features, Subject, Gap, P0, P, Tree, Head) :-
    enter_all(Features),
    after_be(Sememe, Position, Subject, Gap, P0, P, Tree0, Head),
    marked(Features, Tree0, Tree).
operated(modal, Sememe, Position, Features0, Subject, Gap, P0, P, j('+', 'PV', [Modal, Predicate]), Head) :-
    chosen_word(Position, modal, w(_, _, Sememe, Needs, _)),
    Features0 = [Tense|_],
    memberchk(Tense, Needs),
    prefers(Needs, subject, Subject),
    enter_all(Features0),
    (   memberchk(retrospective, Needs),
        auxiliary_form(have, base, P0, P1)
    ->  % In "should have gone" it is the duty that lies in the past.
        (   Features0 = [past|Others]
        ->  append([cond|Others], [perf], Features)
        ;   append(Features0, [perf], Features)
        ),
        governed(participle, [], Subject, Gap, P1, P, Predicate, Head)
    ;   Sememe == can,
        word(P0, correlative, w(_, _, nor, _, _))
    ->  append(Features0, [neg], Features),
        governed(base, [], Subject, Gap, P0, P, Denied, Head),
        affirmed(Denied, Predicate)
    ;   (   memberchk(epistemic, Needs)
        ->  % "May not come" says that not coming is possible.
            subtract(Features0, [neg], Features),
            intersection(Features0, [neg], Inner)
        ;   Features = Features0,
            Inner = []
        ),
        governed(base, Inner, Subject, Gap, P0, P, Predicate, Head)
    ),
    Modal = t('V', Sememe, Features).

enter_all([]).
enter_all([Operator|Operators]) :-
    enter(Operator),
    enter_all(Operators).

%!  governed(+Form, +Features, +Subject, +Gap, +P0, -P, -Tree, -Head) is nondet.
%
%   What an auxiliary governs, and gives its Features. One auxiliary serves several verbs where it can, but
%   "not" rather does not reach past "and".

governed(Form, Features, Subject, Gap, P0, P, Tree, Head) :-
    enter_all(Features),
    (   Gap == none
    ->  coordinated(infinitive(Form, Subject), P0, P, Tree0, Head),
        (   memberchk(neg, Features),
            Tree0 = j('&'(''), _, _)
        ->  cost(1)
        ;   favour_conjoined(Tree0, -2)
        )
    ;   verb_phrase(Form, Subject, Gap, P0, P, Tree0, Head)
    ),
    marked(Features, Tree0, Tree).

favour_conjoined(j(Operation, _, _), Cost) :-
    (   Operation = '&'(Sememe),
        Sememe \== but
    ->  cost(Cost)
    ;   true
    ).

%!  infinitive(+Subject, +Gap, +P0, -P, -Tree) is nondet.

infinitive(Subject, Gap, P0, P, Tree) :-
    negation(P0, P1, [], Features),
    marker(to, P1, P2),
    (   Gap == none
    ->  coordinated(infinitive(Subject), P1, P, Tree0, _),
        favour_conjoined(Tree0, -3)
    ;   verb_phrase(base, Subject, Gap, P2, P, Tree0, _)
    ),
    marked(Features, Tree0, Tree).

%!  verb_phrase(+Form, +Subject, +Gap, +P0, -P, -Tree, -Head) is nondet.
%
%   For any Form but the finite one.

verb_phrase(passive, Subject, Gap, P0, P, Tree, head(P0, [])) :-
    !,
    verb(participle, [human], P0, P1, Verb, Frames),
    memberchk(transitive, Frames),
    \+ memberchk(active, Frames),
    prefers(Frames, object, Subject),
    completed(Verb, head(P0, [passive|Frames]), Subject, Gap, P1, P, Tree).
verb_phrase(Form, Subject, Gap, P0, P, Tree, Head) :-
    middle_adverbs(P0, P1, Adverbs),
    (   lexical(Form, Subject, Gap, P1, P, Tree0, Head)
    ;   word(P1, copula, w(_, _, Sememe, Marks, P2)),
        (   Form == base
        ->  Marks == []
        ;   Marks == [Form]
        ),
        after_be(Sememe, P1, Subject, Gap, P2, P, Tree0, Head)
    ;   auxiliary_form(have, Form, P1, P2),
        governed(participle, [perf], Subject, Gap, P2, P, Tree0, Head)
    ),
    with_modifiers(Adverbs, first, Tree0, Tree).

auxiliary_form(Sememe, Form, P0, P) :-
    word(P0, auxiliary, w(_, _, Sememe, [Form], P)).

after_be(Sememe, Position, Subject, Gap, P0, P, Tree, Head) :-
    middle_adverbs(P0, P1, Adverbs),
    (   (   memberchk(existential, Subject)
        ->  completed(t('V', there_be, []), head(Position, [existing, placing]), Subject, Gap, P1, P, Tree0)
        ;   completed(t('V', Sememe, []), head(Position, [copula]), Subject, Gap, P1, P, Tree0)
        ),
        Head = head(Position, [])
    ;   marker(going_to, P1, P2),
        cost(-1),
        (   scope(Operators),
            memberchk(past, Operators)
        ->  governed(base, [], Subject, Gap, P2, P, Predicate, Head),
            Tree0 = j('+', 'PV', [t('V', be_going_to, []), Predicate])
        ;   governed(base, [fut], Subject, Gap, P2, P, Tree0, Head)
        )
    ;   \+ middle_adverbs(P1, _, [_|_]),
        governed(gerund, [prog], Subject, Gap, P1, P, Tree0, Head)
    ;   marker(born, P1, P2),
        Head = head(P1, []),
        completed(t('V', be_born, []), head(P1, [intransitive]), Subject, Gap, P2, P, Tree0)
    ;   word(P1, marker, w(_, _, Modal, [modal|_], P2)),
        cost(-3),
        governed(base, [], Subject, Gap, P2, P, Predicate, Head),
        Tree0 = j('+', 'PV', [t('V', Modal, []), Predicate])
    ;   \+ memberchk(existential, Subject),
        governed(passive, [passive], Subject, Gap, P1, P, Tree0, Head)
    ),
    with_modifiers(Adverbs, first, Tree0, Tree).

% Conjoined verbs share their object, unless the first can do without one and is not marked `sharing`.
lexical(Form, Subject, Gap, P0, P, Tree, head(P0, [])) :-
    \+ memberchk(existential, Subject),
    (   verb(Form, Subject, P0, P1, Verb, Frames)
    ;   Verb = j('&'(_), _, _),
        coordinated(verb(Form, Subject), P0, P1, Verb, head(_, Own)),
        Frames = [transitive],
        (   memberchk(sharing, Own)
        ->  cost(-2)
        ;   word(P0, verb, w(_, _, _, First, _)),
            memberchk(intransitive, First)
        ->  cost(1)
        ;   true
        )
    ),
    completed(Verb, head(P0, Frames), Subject, Gap, P1, P, Tree).

%!  verb(+Form, +Subject, +P0, -P, -Tree, -Frames) is nondet.

verb(Form, Subject, P0, P, t('V', Sememe, Features), Frames) :-
    chosen_word(P0, verb, w(_, Slot, Sememe, Frames, P)),
    once(slot(Form, Slot, Subject, Features)),
    prefers(Frames, subject, Subject).

slot(finite, past, _, [past]).
slot(finite, third, Subject, [pres]) :-
    memberchk(third, Subject).
slot(finite, present, Subject, [pres]) :-
    \+ intersection([first, other], Subject, []).
slot(base, present, _, []).
slot(participle, participle, _, []).
slot(gerund, gerund, _, []).
