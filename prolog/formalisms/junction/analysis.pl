% The English fragment: from words to statements. The paper gives no algorithm, so this one is our own.
% This module has the sentence and its clauses. Positions run P0, P1, ... P. A Head is head(Position, Features), of
% the word that a phrase is built round. A Gap is what a relative clause or a question has yet to place: none,
% noun(Tree, Features), phrase(Position, Tree, Features) where a preposition at Position came before the noun, or
% ad(Class, Features, Tree) for a word such as "where".

:- module(analysis,
          [ emit_readings/3,            % +Positions, +Marks, +Length
            clause_of/5,                % +Place, +P0, -P, -Tree, -Head
            that_clause/3,              % +P0, -P, -Tree
            indirect_question/4         % +Asker, +P0, -P, -Tree
          ]).

:- use_module(coordination).
:- use_module(modifiers).
:- use_module(noun_phrases).
:- use_module(reading).
:- use_module(relatives).
:- use_module(statements).
:- use_module(verb_marks).
:- use_module(verb_phrases).

%!  emit_readings(+Positions, +Marks, +Length) is det.

emit_readings(Positions, Marks, Length) :-
    start_sentence(Positions, Marks),
    forall(( sentence(End, Highest), \+ word(End, text, _), End =:= Length ), emit_reading(Highest)),
    emit_furthest.

sentence(P, Tree) :-
    coordinated(clause(main), 0, P1, Clause, head(Verb, _)),
    (   P = P1,
        intoned(Clause, Tree)
    ;   comma(P1),
        relative_word(P1, [fact], subject, P2),
        attach(P1, Verb),
        coordinated(predicate([third, fact]), P2, P, Predicate, _),
        modified(Clause, Predicate, Tree)
    ).

% A question mark makes a question of a statement.
intoned(Clause, Tree) :-
    (   question_mark,
        \+ ( subtree(Clause, t('V', _, Features)), memberchk(ask, Features) )
    ->  marked([ask], Clause, Tree)
    ;   Tree = Clause
    ).

%!  clause_of(+Place, +P0, -P, -Tree, -Head) is nondet.
%
%   Place is `main` or `embedded`. The features of Head are the mood: statement, question or command.

clause_of(Place, P0, P, Tree, head(Verb, [Mood])) :-
    scope(Outer),
    set_scope([]),
    (   P1 = P0,
        Settings = []
    ;   Place == main,
        setting(P0, P1, Setting),
        Settings = [Setting]
    ),
    set_scope([]),
    core(Place, Mood, P1, P2, Core, Verb),
    with_modifiers(Settings, first, Core, Tree1),
    closing(Verb, P2, P, Tree1, Tree),
    set_scope(Outer).

% What stands before the subject is marked `front`.
setting(P0, P, j('+', Label, [t(Node, Sememe, [front|Features]), Operand])) :-
    (   adverbial([verb, front], P0, P, Tree, Marks),
        \+ memberchk(wh, Marks),
        once(( comma(P) ; \+ memberchk(closing, Marks) ))
    ;   subclause(P0, P, Tree)
    ),
    Tree = j('+', Label, [t(Node, Sememe, Features), Operand]).

closing(_, P, P, Tree, Tree).
closing(Verb, P0, P, Tree0, Tree) :-
    subclause(P0, P, Subclause),
    attach(P0, Verb),
    with_modifiers([Subclause], last, Tree0, Tree).

subclause(P0, P, j('+', 'PP', [t('P', Sememe, []), Fact])) :-
    chosen_word(P0, subordinator, w(_, _, Sememe, _, P1)),
    fact(P1, P, Fact).

core(_, statement, P0, P, Tree, Verb) :-
    statement(P0, P, Tree, Verb).
core(main, question, P0, P, Tree, Verb) :-
    enter(ask),
    (   inverted(none, P0, P, Tree0, Verb)
    ;   asked_subject(P0, P, Tree0, Verb)
    ;   asked_owner(P0, P, Tree0, Verb)
    ;   asked_part(P0, P1, Gap),
        inverted(Gap, P1, P, Tree0, Verb)
    ),
    marked([ask], Tree0, Tree).
core(main, command, P0, P, j('+', 'SV', [Predicate, t('N', Subject, [])]), Verb) :-
    \+ question_mark,
    (   marker(let_us, P0, P1),
        Subject = we,
        negation(P1, P2, [imp], Marks),
        governed(base, Marks, [human], none, P2, P, Predicate, head(Verb, _))
    ;   Subject = you,
        cost(1),
        (   operator([other], P0, P1, operator(auxiliary, do, _, [pres|Negation])),
            negation(P1, P2, Negation, [neg]),
            governed(base, [imp, neg], [human], none, P2, P, Predicate, head(Verb, _))
        ;   verb_phrase(base, [human], none, P0, P, Predicate0, head(Verb, _)),
            marked([imp], Predicate0, Predicate)
        )
    ).

statement(P0, P, j('+', 'SV', [Predicate, Subject]), Verb) :-
    (   subject(P0, P1, Subject, Features),
        coordinated(predicate(Features), P1, P, Predicate, head(Verb, _))
    ;   % "Reading is easy", whoever reads.
        governed(gerund, [inf], [human], none, P0, P1, Activity, _),
        Subject = j('*', 'N', [t('N', it, []), j('+', 'SV', [Activity, t('N', dummy, [])])]),
        coordinated(predicate([third, thing, abstract]), P1, P, Predicate, head(Verb, _)),
        cost(1)
    ;   P0 =:= 0,
        marker(that, P0, P1),
        fact(P1, P2, Subject),
        predicate([third, fact], none, P2, P, Predicate, head(Verb, _))
    ;   word(P0, pronoun, w(_, subject, it, _, P1)),
        predicate([third, fact], none, P1, P2, Predicate, head(Verb, _)),
        attach(P2, P0),
        marker(that, P2, P3),
        fact(P3, P, Subject)
    ).

subject(P0, P, Tree, Features) :-
    coordinated(noun(subject), P0, P, Tree, head(_, Features)),
    \+ memberchk(wh, Features).

% "Has he seen her?" has the statement of "He has seen her", but for the feature `ask`.
inverted(Gap, P0, P, j('+', 'SV', [Predicate, Subject]), Verb) :-
    operator([first, third, other], P0, P1, Operator),
    subject(P1, P2, Subject, Features),
    operator_agrees(Features, P0, P1, Operator),
    after_operator(Operator, Features, Gap, P2, P, Predicate, head(Verb, _)).

% In "Who is the teacher?" the subject is the teacher.
asked_subject(P0, P, j('+', 'SV', [Predicate, Subject]), Verb) :-
    noun_phrase(subject, P0, P1, Subject, head(_, Features)),
    memberchk(wh, Features),
    coordinated(predicate(Features), P1, P, Predicate, head(Verb, _)),
    (   Predicate = j('+', _, [Head, Complement]),
        subtree(Head, t('V', be, _)),
        label(Complement, 'N')
    ->  cost(2)
    ;   true
    ).

% "Whose book is this?" asks to whom this book belongs.
asked_owner(P0, P, j('+', 'SV', [j('+', 'PV', [t('V', be, Features), Owner]), t('N', Noun, [Mark, Determiner])]), P2) :-
    marker(whose, P0, P1),
    chosen_word(P1, noun, w(_, Number, Noun, _, P2)),
    memberchk(Number-Mark-Person, [singular-sg-third, plural-pl-other]),
    operator([Person], P2, P3, operator(copula, _, _, Features)),
    word(P3, pronoun, w(_, subject, Pronoun, _, P)),
    memberchk(Pronoun-Determiner, [this_one-near, these-near, that-far, those-far, it-def, they-def]),
    Owner = j('+', 'PP', [t('P', belonging, []), t('N', who, [])]).

% The word that asks keeps, in the statement, the place of what it asks for.
asked_part(P0, P, Gap) :-
    (   noun_phrase(object, P0, P, Tree, head(_, Features)),
        Gap = noun(Tree, Features)
    ;   once(word(P0, preposition, w(_, _, _, _, P1))),
        noun_phrase(object, P1, P, Tree, head(_, Features)),
        Gap = phrase(P0, Tree, Features)
    ;   member(Class, [adverb, adjective]),
        chosen_word(P0, Class, w(_, _, Sememe, Features, P)),
        Gap = ad(Class, Features, j('+', 'PA', [t('A', Sememe, []), t('E', '', [])]))
    ),
    memberchk(wh, Features).

%!  that_clause(+P0, -P, -Tree) is nondet.

that_clause(P0, P, Tree) :-
    (   marker(that, P0, P1),
        fact(P1, P, Tree)
    ;   fact(P0, P, Tree),
        (   marker(that, P0, _)
        ->  cost(1)
        ;   true
        )
    ).

fact(P0, P, j('*', 'N', [t('N', it, []), Clause])) :-
    coordinated(clause(embedded), P0, P, Clause, _).

%!  indirect_question(+Asker, +P0, -P, -Tree) is nondet.
%
%   "I know what to do" has the statement of "I know what I should do", if Asker has the features of a pronoun.

indirect_question(Asker, P0, P, j('*', 'N', [t('N', it, []), Clause])) :-
    scope(Outer),
    set_scope([]),
    (   marker(whether, P0, P1),
        cost(-2),
        statement(P1, P, Clause0, _)
    ;   asked_subject(P0, P, Clause0, _)
    ;   asked_part(P0, P1, Gap),
        subject(P1, P2, Subject, Features),
        predicate(Features, Gap, P2, P, Predicate, _),
        Clause0 = j('+', 'SV', [Predicate, Subject])
    ;   memberchk(sememe:Pronoun, Asker),
        asked_part(P0, P1, Gap),
        infinitive(Asker, Gap, P1, P, Predicate),
        Clause0 = j('+', 'SV', [j('+', 'PV', [t('V', should, [pres]), Predicate]), t('N', Pronoun, [])])
    ),
    marked([ask], Clause0, Clause),
    set_scope(Outer).
