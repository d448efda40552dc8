% Two properties that spread upwards from the terminal categories, a round at a time.
%
% The facts: terminal(Category), rewritten(Category), rule(Category, Sequence), and required(Sequence, Element) for
% each obligatory element. A sequence is an integer. An element is category(Category) or choice(Sequences).

:- module(degrees,
          [ settle/1                    % +Test
          ]).

:- use_module(dg_facts).
:- use_module(dg_output).
:- use_module(store).

%!  settle(+Test) is det.
%
%   Answers Category-Round for each category that passes Test, and the number of each rule that fails it.
%   Test is `ends`, that some derivation ends; or `degree`, that the degree is finite. Round is then the degree.

settle(Test) :-
    findall(Category, terminal(Category), Terminals),
    record(Terminals, 0),
    rounds(Test, 1),
    forall(( unsettled(Category), rule(Category, Rule), \+ sequence_passes(Test, Rule) ),
           answer(Rule)).

rounds(Test, Round) :-
    findall(Category, ( unsettled(Category), once(category_passes(Test, Category)) ), Passed),
    (   Passed == []
    ->  true
    ;   record(Passed, Round),
        Next is Round + 1,
        rounds(Test, Next)
    ).

record(Categories, Round) :-
    forall(member(Category, Categories),
           ( store_put(settled, Category, Round), answer(Category-Round) )).

unsettled(Category) :-
    rewritten(Category),
    \+ store_get(settled, Category, _).

% A derivation needs one rule in which everything ends. Degree needs something nearer the words in every rule.
category_passes(ends, Category) :-
    rule(Category, Rule),
    sequence_passes(ends, Rule).
category_passes(degree, Category) :-
    forall(rule(Category, Rule), sequence_passes(degree, Rule)).

sequence_passes(ends, Sequence) :-
    forall(required(Sequence, Element), element_passes(Element, ends)).
sequence_passes(degree, Sequence) :-
    once(( required(Sequence, Element), element_passes(Element, degree) )).

element_passes(category(Category), _) :-
    store_get(settled, Category, _).
element_passes(choice(Sequences), ends) :-
    member(Sequence, Sequences),
    sequence_passes(ends, Sequence).
element_passes(choice(Sequences), degree) :-
    forall(member(Sequence, Sequences), sequence_passes(degree, Sequence)).
