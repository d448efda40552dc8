% Applies one transformation to a tree.
%
% The compiled module tg_rules has, for each way to fill a rule's optional terms,
%
%   transformation(Rule, Needed, Terms, Conditions, Boundary)
%
% Terms is a list of term(Number, Gap, Tests, Change) and then end(Gap). Gap is
% open where an X comes first. Tests are Symbol-Features, of which the node must
% pass one. Boundary is the number of a binary rule's first SENTB. All of these
% are ground, because Tau copies a term with variables at every step.

:- module(tg_transformations,
          [ transformed/4,              % +Rule, +Tree0, -Tree, -Boundary
            embeddable/2                % +Tree, -Equated
          ]).
:- use_module(tg_tables).
:- use_module(tg_rules).

%!  transformed(+Rule, +Tree0, -Tree, -Boundary) is nondet.
%
%   Tree is Tree0 changed by Rule, for each proper analysis. It is `nothing` if
%   the rule deletes every word.

transformed(Rule, Tree0, Tree, Boundary) :-
    transformation(Rule, Needed, Terms, Conditions, Number),
    has_below(Tree0, Needed),
    proper_analysis(Tree0, Terms, Found),
    all_hold(Conditions, Found),
    (   Number = none
    ->  Boundary = none
    ;   memberchk(at(Number, Boundary, _, _, _), Found)
    ),
    rebuilt(Found, Found, Tree0, Trees),
    (   Trees = [Tree]
    ->  true
    ;   Tree = nothing
    ).

%!  embeddable(+Tree, -Equated) is nondet.
%
%   Tree fits between the boundaries of a binary rule, which wants an equal in
%   the matrix for each of its subtrees Equated.

embeddable(Tree, Equated) :-
    numbered(Boundary, node('SENTB', [], [])),
    binary(Rule),
    transformation(Rule, _, Terms, Conditions, _),
    append(_, [term(_, _, ['SENTB'-_], _)|Inner], Terms),
    analysed([Tree, Boundary], 1, [], [], Inner, [], After-Found),
    \+ memberchk(term(_, _, ['SENTB'-_], _), After),
    findall(Node, equated(Found, Conditions, Node), Equated).

equated(Found, Conditions, Node) :-
    member(at(Number, Node, _, _, _), Found),
    once(( ( member(equal(Number, Other), Conditions) ; member(equal(Other, Number), Conditions) ),
           \+ memberchk(at(Other, _, _, _, _), Found)
         )).

% Found has at(Number, Node, Path, Ancestors, Change) for each term, the last first.
% Path has the place of the node among its sisters, then that of its mother, and so on.
proper_analysis(Tree, Terms, Found) :-
    numbered(Tree, node(_, _, Daughters)),
    analysed(Daughters, 1, [], [Tree], Terms, [], Result),
    Result = [end(_)]-Found.

% analysed(+Trees, +Place, +Path, +Above, +Terms0, +Found0, -Terms-Found): Trees use up the terms before Terms.
analysed([], _, _, _, Terms, Found, Terms-Found).
analysed([_|_], _, _, _, [end(open)], Found, [end(open)]-Found).
analysed([Tree|Trees], Place, Path, Above, [term(Number, Gap, Tests, Change)|Terms0], Found0, Result) :-
    approach(Tree, Gap, Tests, How),
    Next is Place + 1,
    taken(How, Tree, [Place|Path], Above, [term(Number, Gap, Tests, Change)|Terms0], Found0, Terms-Found),
    analysed(Trees, Next, Path, Above, Terms, Found, Result).

taken(match, Tree, Path, Above, [term(Number, _, _, Change)|Terms], Found,
      Terms-[at(Number, Tree, Path, Above, Change)|Found]).
taken(enter(Daughters), Tree, Path, Above, Terms0, Found0, Terms-Found) :-
    analysed(Daughters, 1, Path, [Tree|Above], Terms0, Found0, Terms-Found),
    Found \== Found0.
taken(skip, _, _, _, Terms, Found, Terms-Found).

all_hold([], _).
all_hold([Condition|Conditions], Found) :-
    once(holds(Condition, Found)),
    all_hold(Conditions, Found).

% Two terms that are both absent are equal.
holds(equal(Number1, Number2), Found) :-
    (   memberchk(at(Number1, Tree, _, _, _), Found)
    ->  memberchk(at(Number2, Tree, _, _, _), Found)
    ;   true
    ).
holds(merged(Number), Found) :-
    memberchk(at(Number, Tree, _, _, _), Found),
    merged(Tree).
holds(dominates(Number, Terms), Found) :-
    memberchk(at(Number, Tree, _, _, _), Found),
    proper_analysis(Tree, Terms, _).
holds(dominated_by(Number, Tests), Found) :-
    memberchk(at(Number, _, _, Above, _), Found),
    member(Tree, Above),
    approach(Tree, closed, Tests, match).
holds(not(Condition), Found) :-
    \+ holds(Condition, Found).

% Changes are made from right to left, so that each leaves the paths of the rest as they were.
rebuilt([], _, Tree, [Tree]).
rebuilt([at(Number, _, Path, _, Change)|Others], Found, Tree0, Trees) :-
    (   Change = [tree(Number, [])]
    ->  Trees1 = [Tree0]
    ;   built(Change, Found, New),
        replaced(Tree0, Path, New, Trees1)
    ),
    (   Trees1 = [Tree1]
    ->  rebuilt(Others, Found, Tree1, Trees)
    ;   Trees = []
    ).

built([], _, []).
built([word(Word, Features)|Pieces], Found, [Tree|Trees]) :-
    numbered(Tree, node(Word, Features, [])),
    built(Pieces, Found, Trees).
built([tree(Number, Features)|Pieces], Found, [Tree|Trees]) :-
    memberchk(at(Number, Tree0, _, _, _), Found),
    (   Features = []
    ->  Tree = Tree0
    ;   marked(Features, Tree0, Tree)
    ),
    built(Pieces, Found, Trees).

marked([], Tree, Tree).
marked([Feature|Others], Tree0, Tree) :-
    numbered(Tree0, node(Symbol, Features0, Daughters)),
    noted(opposite(Feature), Opposite),
    subtract(Features0, [Opposite], Kept),
    sort([Feature|Kept], Features),
    numbered(Tree1, node(Symbol, Features, Daughters)),
    marked(Others, Tree1, Tree).
