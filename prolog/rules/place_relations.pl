% Relations between places, and reading names out of trees.
%
% These serve the commands that go beyond the thesis: `some`, `every`, `is`,
% `&a cCommands &b`, `forEvery` and their like.

:- module(place_relations,
          [ places_related/3,           % +Relation, +Place, +Other
            related_place/4,            % +Relation, +Other, +Labels, -Place
            nearest_within/3,           % +Labels, +Bounds, -Place
            place_between/4,            % +Upper, +Lower, +Labels, -Place
            same_name/2,                % +Name, ?Term
            variable_part/3,            % +Part, +Variable, ?Term
            lacks_anaphors/1,           % +Variable
            places_agree/3,             % +Place1, +Place2, +Keys
            place_words/2,              % +Place, -Text
            offend/2                    % +Rule, +Places
          ]).
:- use_module(names).
:- use_module(read_write_structures).
:- use_module(sd_field).
:- use_module(sys_db).
:- use_module(sys_elements).
:- use_module(tree_access).
:- use_module(vars_field).

%!  places_related(+Relation, +Place, +Other) is semidet.
%
%   A node c-commands what the first branching node above it dominates, apart
%   from itself and what it dominates or lies in. `empty` is no branch.

places_related(samePlace, Place, Place).
places_related(in, Place, Other) :-
    at_or_above(Other, Place).
places_related(dominates, Place, Other) :-
    Place < Other,
    place_last(Place, Last),
    Other =< Last.
places_related(above, Place, Other) :-
    places_related(dominates, Place, Other).
places_related(precedes, Place, Other) :-
    place_last(Place, Last),
    Last < Other.
places_related(follows, Place, Other) :-
    places_related(precedes, Other, Place).
places_related(parentOf, Place, Other) :-
    place_parent(Other, Place).
places_related(childOf, Place, Other) :-
    place_parent(Place, Other).
places_related(sisterOf, Place, Other) :-
    place_within(any, [sisterOf(Other)], Place).
places_related(cCommands, Place, Other) :-
    place_within(any, [cCommandedBy(Place)], Other).
places_related(cCommandedBy, Place, Other) :-
    places_related(cCommands, Other, Place).
places_related(coindexed, Place, Other) :-
    place_anaphors(Place, Anaphors),
    place_anaphors(Other, Others),
    intersection(Anaphors, Others, [_|_]),
    Place \== Other.

%!  related_place(+Relation, +Other, +Labels, -Place) is nondet.
%
%   Place has Relation to Other. Ancestors come nearest first, and other places
%   in their usual order. Labels only narrows the search: see place_below/3.

related_place(Relation, Other, Labels, Place) :-
    (   memberchk(Relation, [above, dominates])
    ->  findall(Above, place_above(Other, Labels, Above), RootFirst),
        reverse(RootFirst, NearestFirst),
        member(Place, NearestFirst)
    ;   Relation == in
    ->  place_below(Other, Labels, Place)
    ;   memberchk(Relation, [samePlace, parentOf, sisterOf, childOf])
    ->  next_to(Relation, Other, Place)
    ;   register(tree, Root),
        place_below(Root, Labels, Place),
        places_related(Relation, Place, Other)
    ).

next_to(samePlace, Place, Place).
next_to(parentOf, Other, Place) :-
    place_parent(Other, Place).
next_to(sisterOf, Other, Place) :-
    place_within(any, [sisterOf(Other)], Place).
next_to(childOf, Other, Place) :-
    place_children(Other, Left, Right),
    member(Place, [Left, Right]).

%!  nearest_within(+Labels, +Bounds, -Place) is nondet.
%
%   As place_within/3, in reverse: ancestors come nearest first.

nearest_within(Labels, Bounds, Place) :-
    findall(Above, place_within(Labels, Bounds, Above), RootFirst),
    sort(0, @>, RootFirst, NearestFirst),
    member(Place, NearestFirst).

%!  place_between(+Upper, +Lower, +Labels, -Place) is nondet.
%
%   Place dominates Lower but neither is nor dominates Upper. Root first.

place_between(Upper, Lower, Labels, Place) :-
    place_above(Lower, Labels, Place),
    \+ at_or_above(Place, Upper).

%!  same_name(+Name, ?Term) is semidet.
%
%   Term is a name from a tree, as Prolog goals have it: digits are a number.

same_name(Name, Term) :-
    (   atom(Term)
    ->  Name == Term
    ;   Name @>= a
    ->  Term = Name
    ;   as_name(Name, Term)
    ).

%!  variable_part(+Part, +Variable, ?Term) is nondet.
%
%   Term is the `word`, the `name` or a `value(Key)` of a value of Variable.

variable_part(Part, Variable, Term) :-
    expand(Variable, Values),
    member(Value, Values),
    tree_top(Value, Element),
    part_name(Part, Element, Found),
    same_name(Found, Term).

part_name(word, terminal(Word, _), Word).
part_name(word, head(_, terminal(Word, _), _), Word).
part_name(name, Element, Name) :-
    element_node(Element, node(Name, _, _)).
part_name(value(Key), Element, Value) :-
    (   element_node(Element, node(_, _, Features))
    ->  true
    ;   is_list(Element),
        Features = Element
    ),
    member(Key=Value, Features).

element_node(node(Name, Level, Features), node(Name, Level, Features)).
element_node(head(Node, _, _), Node).
element_node(phrase(Node, _, _, _), Node).

%!  lacks_anaphors(+Variable) is semidet.
%
%   True when some value of a terminal or subtree variable has no anaphor.

lacks_anaphors(Variable) :-
    expand(Variable, Values),
    once(( member(Value, Values), element_anaphors(Value, []) )).

%!  places_agree(+Place1, +Place2, +Keys) is semidet.
%
%   For each key that both nodes have, they share one of its values.

places_agree(Place1, Place2, Keys) :-
    \+ ( member(Key, Keys),
         \+ ( feature_member(Place1, Key=Value), feature_member(Place2, Key=Value) ),
         once(feature_member(Place1, Key=_)),
         feature_member(Place2, Key=_)
       ).

%!  place_words(+Place, -Text) is det.

place_words(Place, Text) :-
    findall(Word, (place_below(Place, [level(bar)], Head), place_word(Head, Word)), Words),
    atomic_list_concat(Words, ' ', Text).

%!  offend(+Rule, +Places) is det.
%
%   A `forEvery` principle does not hold: rejects the tree, and names the places.

offend(Rule, Places) :-
    set_register(verdict, rejected),
    register(tree, Root),
    findall(Text,
            ( member(Place, Places),
              Offset is Place - Root,
              write_event(fault(Rule, Offset), [Root]),
              place_description(Place, Offset, Text)
            ),
            Texts),
    atomic_list_concat(Texts, ' and ', Where),
    atomic_list_concat([Rule, ' fails at ', Where], Line),
    write_comment(Line).

place_description(Place, Offset, Text) :-
    place_words(Place, Words),
    (   Words == ''
    ->  atomic_list_concat(['place ', Offset], Text)
    ;   atomic_list_concat(['"', Words, '"'], Text)
    ).
