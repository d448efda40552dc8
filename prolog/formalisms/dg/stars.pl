% Chooses a star for every rule, so that each chain of stars ends in a terminal category.
%
% The facts are those of degrees.pl, with candidate(Sequence, Place, Element) for what may be starred, best first.

:- module(stars,
          [ choose_stars/0
          ]).

:- use_module(dg_facts).
:- use_module(dg_output).
:- use_module(store).

%!  choose_stars is det.
%
%   Answers Sequence-Place for each star; a later answer for a sequence replaces an earlier one. If no choice of stars
%   avoids a loop, also answers the number of each rule that cannot be starred.

choose_stars :-
    forall(rewritten(Category), ignore(grounded(Category))),
    forall(( rule(Category, Rule), \+ grounded(Category), \+ star(Rule) ), answer(Rule)).

% A category is `open` while its stars are being chosen, so that no chain comes back to it. One that has failed stays
% `blocked` until another succeeds, as nothing else can help it. That keeps the search polynomial.
grounded(Category) :-
    (   ( terminal(Category) ; store_get(grounded, Category, _) )
    ->  true
    ;   \+ store_get(blocked, Category, _),
        store_add(open, Category, true, _),
        (   forall(rule(Category, Rule), star(Rule))
        ->  store_put(grounded, Category, true),
            store_take(blocked, _)
        ;   store_put(blocked, Category, true),
            store_delete(open, Category),
            fail
        )
    ).

star(Sequence) :-
    once(( candidate(Sequence, Place, Element), takes_star(Element) )),
    answer(Sequence-Place).

takes_star(category(Category)) :-
    grounded(Category).
takes_star(choice(Sequences)) :-
    forall(member(Sequence, Sequences), star(Sequence)).
