% Auxiliaries have no node, and an adverb may stand far from its verb. These put their features and modifiers on the
% verbs of a clause or predicate that is already built.

:- module(verb_marks,
          [ marked/3,                   % +Features, +Tree0, -Tree
            affirmed/2,                 % +Tree0, -Tree
            with_modifiers/4            % +Predicates, +Which, +Tree0, -Tree
          ]).

:- use_module(reading).

%!  marked(+Features, +Tree0, -Tree) is det.
%
%   Each highest verb gets Features. "Does not eat or drink" denies both, as "neither eats nor drinks" does.
%   "Is going to" has made its verb future already.

marked(Features, t(Node, Sememe, Own), t(Node, Sememe, All)) :-
    (   memberchk(fut, Own)
    ->  subtract(Features, [pres], Added0)
    ;   Added0 = Features
    ),
    subtract(Added0, [ask], Added),
    intersection(Features, [ask], Mood),
    append([Added, Own, Mood], Both),
    list_to_set(Both, All).
marked(Features, j(Operation0, Label, [First0|Others0]), j(Operation, Label, [First|Others])) :-
    marked(Features, First0, First),
    (   Operation0 = '&'(_)
    ->  all_marked(Others0, Features, Others)
    ;   Others = Others0
    ),
    (   Operation0 == '&'(or),
        memberchk(neg, Features)
    ->  Operation = '&'(nor)
    ;   Operation = Operation0
    ).

all_marked([], _, []).
all_marked([Tree0|Trees0], Features, [Tree|Trees]) :-
    marked(Features, Tree0, Tree),
    all_marked(Trees0, Features, Trees).

%!  affirmed(+Tree0, -Tree) is det.
%
%   Takes the negation out of "neither read nor write", for "can" to have it.

affirmed(t(Node, Sememe, Features0), t(Node, Sememe, Features)) :-
    subtract(Features0, [neg], Features).
affirmed(j(Operation0, Label, [First0|Others0]), j(Operation, Label, [First|Others])) :-
    affirmed(First0, First),
    (   Operation0 == '&'(nor)
    ->  Operation = '&'(or),
        findall(Other, ( member(Other0, Others0), affirmed(Other0, Other) ), Others)
    ;   Operation = Operation0,
        Others = Others0
    ).

%!  with_modifiers(+Predicates, +Which, +Tree0, -Tree) is det.
%
%   Predicates modify the `first` or the `last` of the highest verbs.

with_modifiers([], _, Tree, Tree).
with_modifiers([Predicate|Predicates], Which, Tree0, Tree) :-
    once(with_modifier(Which, Predicate, Tree0, Tree1)),
    with_modifiers(Predicates, Which, Tree1, Tree).

with_modifier(_, Predicate, j('+', 'PV', [Verb0, Complement]), j('+', 'PV', [Verb, Complement])) :-
    modified(Verb0, Predicate, Verb).
with_modifier(last, Predicate, j('&'(Sememe), Label, Operands0), j('&'(Sememe), Label, Operands)) :-
    append(Others, [Last0], Operands0),
    with_modifier(last, Predicate, Last0, Last),
    append(Others, [Last], Operands).
with_modifier(Which, Predicate, j(Operation, Label, [First0|Others]), j(Operation, Label, [First|Others])) :-
    with_modifier(Which, Predicate, First0, First).
