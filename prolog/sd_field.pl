% Matching a structural description (thesis 3.3.9.2).
%
% The compiler turns a description into a clause over places. That clause
% tests literals through tree_access, and calls this module for the search
% operators and for variables.
%
% An Element says what is matched at a place: `subtree`, `node`, `features`,
% `terminal`, `tree_anaphors` or `word_anaphors`.
%
% A Slot stands for a variable that only some ways through the description
% declare. It is unbound, or an entry for locals/1.

:- module(sd_field,
          [ left_edge/2,                % +Top, -Place
            at_or_above/2,              % +Above, +Place
            formula_matches/3,          % +Element, +Formula, +Place
            spelling_matches/2,         % +Formula, +Place
            values_match/3,             % +Element, +Values, +Place
            can_declare/2,              % +Element, +Place
            match_or_declare/3,         % ?Slot, +Variable, +Site
            fill_slot/3,                % ?Slot, +Variable, +Site
            filled_slots/2,             % +Slots, -Variables
            rarest/3,                   % +Root, +Candidates, -Number
            in_order/2,                 % +Rows, -Row
            start_matching/0,
            new_match/2                 % +Start, +Variables
          ]).
:- use_module(general_predicates).
:- use_module(store).
:- use_module(sys_elements).
:- use_module(tree_access).
:- use_module(vars_field).

%!  left_edge(+Top, -Place) is multi.
%
%   Place is Top or on its left edge, which goes right where left is `empty`.

left_edge(Top, Top).
left_edge(Top, Place) :-
    place_children(Top, Left, Right),
    (   place_level(Left, empty)
    ->  left_edge(Right, Place)
    ;   left_edge(Left, Place)
    ).

%!  at_or_above(+Above, +Place) is semidet.

at_or_above(Above, Place) :-
    Above =< Place,
    place_last(Above, Last),
    Place =< Last.

%!  formula_matches(+Element, +Formula, +Place) is semidet.

formula_matches(Element, Formula, Place) :-
    expand(Formula, Values),
    values_match(Element, Values, Place).

%!  spelling_matches(+Formula, +Place) is semidet.
%
%   For terminals that a rule spells out: each may be the form of `word-lemma`.

spelling_matches(Formula, Place) :-
    expand(Formula, Terminals),
    place_terminal(Place, terminal(Whole, Anaphors)),
    place_form(Place, Form),
    once(( ( Word = Whole ; Word = Form ),
           member(terminal(Word, Wanted), Terminals),
           subset(Wanted, Anaphors)
         )).

%!  values_match(+Element, +Values, +Place) is semidet.
%
%   True when one of Values matches as a literal would: names, levels and
%   words are equal, and its features and anaphors are among the tree's.

values_match(subtree, Trees, Place) :-
    once(( member(Tree, Trees), tree_matches(Tree, Place) )).
values_match(node, Nodes, Place) :-
    place_node(Place, node(Name, Level, Features)),
    once(( member(node(Name, Level, Wanted), Nodes), has_features(Wanted, Features, Place) )).
values_match(features, Sets, Place) :-
    place_node(Place, node(_, _, Features)),
    once(( member(Wanted, Sets), has_features(Wanted, Features, Place) )).
values_match(terminal, Terminals, Place) :-
    place_terminal(Place, terminal(Word, Anaphors)),
    once(( member(terminal(Word, Wanted), Terminals), subset(Wanted, Anaphors) )).
values_match(tree_anaphors, Names, Place) :-
    place_anaphors(Place, Anaphors),
    intersection(Anaphors, Names, [_|_]).
values_match(word_anaphors, Names, Place) :-
    place_terminal(Place, terminal(_, Anaphors)),
    intersection(Anaphors, Names, [_|_]).

% The lemma of `word-lemma` is not among the node's own Features.
has_features([], _, _).
has_features([Feature|Wanted], Features, Place) :-
    (   memberchk(Feature, Features)
    ->  true
    ;   Feature = (lemma=_),
        place_feature(Place, Feature)
    ),
    has_features(Wanted, Features, Place).

tree_matches(Tree, Place) :-
    tree_top(Tree, Top),
    top_matches(Top, Place),
    element_anaphors(Top, Wanted),
    place_anaphors(Place, Anaphors),
    subset(Wanted, Anaphors).

top_matches(any(_), _).
top_matches(empty, Place) :-
    place_level(Place, empty).
top_matches(trace(_), Place) :-
    place_level(Place, trace).
top_matches(head(Node, Terminal, _), Place) :-
    values_match(terminal, [Terminal], Place),
    values_match(node, [Node], Place).
top_matches(phrase(Node, Left, Right, _), Place) :-
    values_match(node, [Node], Place),
    place_children(Place, LeftPlace, RightPlace),
    tree_matches(Left, LeftPlace),
    tree_matches(Right, RightPlace).

%!  can_declare(+Element, +Place) is semidet.
%
%   A new anaphor variable needs at least one anaphor to take.

can_declare(Element, Place) :-
    expand(at(Element, Place), [_|_]).

%!  match_or_declare(?Slot, +Variable, +Site) is semidet.
%
%   Matches `&v` where only the run can tell whether `v` is declared.
%   Variable is the entry that it gets if it is new.

match_or_declare(Slot, Variable, Site) :-
    Variable = variable(Name, Type, at(Element, Place), _),
    (   nonvar(Slot)
    ->  Slot = variable(_, Actual, Formula, _),
        (   Actual == Type
        ->  formula_matches(Element, Formula, Place)
        ;   rule_error(Site, wrong_type(Name, Actual, Type))
        )
    ;   is_shared(Name)
    ->  formula_matches(Element, ref(Name, Type, Site), Place)
    ;   can_declare(Element, Place),
        Slot = Variable
    ).

%!  fill_slot(?Slot, +Variable, +Site) is det.

fill_slot(Slot, Variable, Site) :-
    (   var(Slot)
    ->  Slot = Variable
    ;   Variable = variable(Name, _, _, _),
        rule_error(Site, declared_twice(Name))
    ).

%!  filled_slots(+Slots, -Variables) is det.

filled_slots(Slots, Variables) :-
    findall(Slot, (member(Slot, Slots), nonvar(Slot)), Variables).

%!  rarest(+Root, +Candidates, -Number) is semidet.
%
%   Candidates is a list of Weight-Labels. Number, from 1, is the first with the
%   least weighted count of places in the tree. Fails if one has no place.

rarest(Root, [Weight-Labels|Candidates], Number) :-
    place_count(Root, Labels, Count),
    Count > 0,
    Least is Count * Weight,
    rarest(Candidates, Root, 2, Least, 1, Number).

rarest([], _, _, _, Number, Number).
rarest([Weight-Labels|Candidates], Root, Here, Least, Number0, Number) :-
    place_count(Root, Labels, Count),
    Count > 0,
    Cost is Count * Weight,
    Next is Here + 1,
    (   Cost < Least
    ->  rarest(Candidates, Root, Next, Cost, Here, Number)
    ;   rarest(Candidates, Root, Next, Least, Number0, Number)
    ).

%!  in_order(+Rows, -Row) is nondet.
%
%   A row starts with the choices of one match, as they are written. So this
%   gives the matches in the language's order, however they were found.

in_order(Rows, Row) :-
    sort(Rows, Sorted),
    member(Row, Sorted).

%!  start_matching is det.
%
%   Forgets the matches that new_match/2 has seen.

start_matching :-
    store_take(matches, _).

%!  new_match(+Start, +Variables) is semidet.
%
%   Fails if an earlier match had the same starting place, values and
%   remembered places.

new_match(Start, Variables) :-
    variable_keys(Variables, Keys),
    store_add(matches, Start-Keys, true, _).

variable_keys([], []).
variable_keys([variable(Name, Type, Formula, Place)|Variables], [Name-Type-Key|Keys]) :-
    (   Place == none
    ->  expand(Formula, Values),
        values_key(Type, Values, Key)
    ;   Key = Place
    ),
    variable_keys(Variables, Keys).

% The values of an anaphor variable come from a set, so their order is ignored.
values_key(Type, Values, Key) :-
    (   Type == anaphor
    ->  msort(Values, Key)
    ;   Values = [Value],
        element_key(Type, Value, Key)
    ).
