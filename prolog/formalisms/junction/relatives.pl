% What follows an English noun: phrases and relative clauses. Positions, heads and gaps are as in analysis.pl.

:- module(relatives,
          [ noun_modifiers/5,           % +Head, +P0, -P, +Tree0, -Tree
            relative_word/4             % +P0, +Antecedent, +Role, -P
          ]).

:- use_module(coordination).
:- use_module(noun_phrases).
:- use_module(reading).
:- use_module(verb_marks).
:- use_module(verb_phrases).

%!  noun_modifiers(+Head, +P0, -P, +Tree0, -Tree) is nondet.
%
%   Phrases come first, and then at most one relative clause. A name takes only a clause, after a comma.

noun_modifiers(Head, P0, P, Tree0, Tree) :-
    Head = head(Position, Features),
    \+ memberchk(conjoined, Features),
    (   begins(P0, phrase),
        coordinated(phrase(Features), P0, P1, Phrase, head(_, Phrasal)),
        \+ ( memberchk(time, Features), memberchk(locative, Phrasal) ),
        attach(P0, Position),
        modified(Tree0, Phrase, Tree1),
        noun_modifiers(Head, P1, P, Tree1, Tree)
    ;   begins(P0, relative),
        (   comma(P0)
        ->  set_aside(Tree0, Tree1)
        ;   memberchk(noun, Features),
            Tree1 = Tree0
        ),
        new_intersect(Tree1, Intersect, Tree),
        scope(Outer),
        set_scope([]),
        subtract(Features, [wh, adverbial], Antecedent),
        relative(Intersect, Antecedent, P0, P, Clause),
        set_scope(Outer),
        attach(P0, Position),
        add_string(Clause)
    ).
noun_modifiers(_, P, P, Tree, Tree).

set_aside(t(Node, Sememe, Features0), t(Node, Sememe, Features)) :-
    append(Features0, [aside], Features).
set_aside(j('*', Label, [Tree0|Intersects]), j('*', Label, [Tree|Intersects])) :-
    set_aside(Tree0, Tree).

relative(Intersect, Antecedent, P0, P, j('+', 'SV', [Predicate, Subject])) :-
    (   relative_word(P0, Antecedent, subject, P1),
        Subject = Intersect,
        coordinated(predicate([intersect|Antecedent]), P1, P, Predicate, _)
    ;   marker(whose, P0, P1),
        owned(Intersect, P1, P2, Subject, head(_, Features)),
        coordinated(predicate(Features), P2, P, Predicate, _)
    ;   opening(Intersect, Antecedent, P0, P1, Gap),
        coordinated(noun(subject), P1, P2, Subject, head(_, Features)),
        \+ memberchk(wh, Features),
        predicate(Features, Gap, P2, P, Predicate, _)
    ).
% "Something to eat", whoever eats it.
relative(Intersect, Antecedent, P0, P, j('+', 'SV', [Predicate, t('N', dummy, [])])) :-
    marker(to, P0, _),
    memberchk(thing, Antecedent),
    infinitive([human], noun(Intersect, Antecedent), P0, P, Predicate0),
    marked([inf], Predicate0, Predicate),
    (   memberchk(indefinite, Antecedent)
    ->  cost(-2)
    ;   cost(1)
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
opening(Intersect, Antecedent, P0, P, ad(adverb, [locative], j('+', 'PP', [t('P', in, []), Intersect]))) :-
    relative_word(P0, Antecedent, place, P).

%!  relative_word(+P0, +Antecedent, +Role, -P) is nondet.

relative_word(P0, Antecedent, Role, P) :-
    word(P0, relative, w(_, _, _, Needs, P)),
    memberchk(Role, Needs),
    selects(Needs, head, Antecedent).
