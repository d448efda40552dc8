% The elements of trees: their forms, shape and equality (thesis 3.3.5).
%
%   | anaphor  | an atom                                                  |
%   | features | a list of Name, +Name, -Name, Name=Value, Features=Value |
%   | node     | node(Name, Level, Features)                              |
%   | terminal | terminal(Word, Anaphors)                                 |
%   | subtree  | empty, trace(Anaphors), any(Anaphors),                   |
%   |          | head(Node, Terminal, Anaphors),                          |
%   |          | phrase(Node, Left, Right, Anaphors),                     |
%   |          | or a place: an integer that stands for the subtree there |

:- module(sys_elements,
          [ tree_top/2,                 % +Tree, -Top
            tree_level/2,               % +Tree, -Level
            is_mirrored/2,              % +Name, +Level
            fits_under/3,               % +Parent, +Side, +Level
            shape_fault/4,              % +Parent, +Side, +Level, -Fault
            well_shaped/1,              % +Place
            adjoined_head/4,            % +Side, +Mover, +Host, -Head
            element_anaphors/2,         % +Element, -Anaphors
            with_anaphors/3,            % +Element0, +Anaphors, -Element
            element_part/3,             % +Part, +Element, -Name
            with_part/4,                % +Part, +Element0, +Value, -Element
            plain_tree/2,               % +Tree, -Plain
            detached_tree/2,            % +Tree, -Detached
            element_key/3,              % +Type, +Element, -Key
            elements_equal/3            % +Type, +Element1, +Element2
          ]).
:- use_module(general_predicates).
:- use_module(sys_db).
:- use_module(tree_access).

%!  tree_top(+Tree, -Top) is det.
%
%   Top is Tree as a term. The children of a place stay places.

tree_top(Tree, Top) :-
    (   integer(Tree)
    ->  place_top(Tree, Top)
    ;   Top = Tree
    ).

%!  tree_level(+Tree, -Level) is det.
%
%   Level is `bar`, `bari`, `barii`, `empty` or `trace`. anyTree counts as a trace.

tree_level(Tree, Level) :-
    (   integer(Tree)
    ->  place_level(Tree, Level)
    ;   top_level(Tree, Level)
    ).

top_level(empty, empty).
top_level(trace(_), trace).
top_level(any(_), trace).
top_level(head(_, _, _), bar).
top_level(phrase(node(_, Level, _), _, _, _), Level).

%!  is_mirrored(+Name, +Level) is semidet.
%
%   A parameter gives such a node its daughters the other way round.

is_mirrored(Name, Level) :-
    register(parameters, Parameters),
    member(parameter(Level, Names, Order), Parameters),
    ( Names == [] ; memberchk(Name, Names) ),
    !,
    Order == final.

%!  fits_under(+Parent, +Side, +Level) is semidet.
%
%   The X-bar shape: a tree of Level may be the `left` or `right` child of the node Parent.

fits_under(node(Name, ParentLevel, _), Given, Level) :-
    (   is_mirrored(Name, ParentLevel)
    ->  memberchk(Given-Side, [left-right, right-left])
    ;   Side = Given
    ),
    memberchk(ParentLevel-Side-Levels,
              [ barii-left-[barii, bar, empty, trace],
                barii-right-[bari, barii, empty, trace],
                bari-left-[bari, bar, empty, trace],
                bari-right-[barii, empty, trace]
              ]),
    memberchk(Level, Levels).

%!  shape_fault(+Parent, +Side, +Level, -Fault) is semidet.
%
%   Such a tree does not fit. Fault is under(ParentLevel, Side, Level, Order).

shape_fault(Parent, Side, Level, under(ParentLevel, Side, Level, Order)) :-
    \+ fits_under(Parent, Side, Level),
    Parent = node(Name, ParentLevel, _),
    (   is_mirrored(Name, ParentLevel)
    ->  Order = final
    ;   Order = initial
    ).

%!  well_shaped(+Place) is semidet.

well_shaped(Top) :-
    forall(( place_below(Top, any, Place), place_node(Place, Node) ),
           (   place_children(Place, Left, Right)
           ->  place_level(Left, LeftLevel),
               fits_under(Node, left, LeftLevel),
               place_level(Right, RightLevel),
               fits_under(Node, right, RightLevel)
           ;   Node = node(_, bar, _)
           )).

%!  adjoined_head(+Side, +Mover, +Host, -Head) is semidet.
%
%   A head has one word, so adjunction joins the two words: directly where one
%   is an affix with a hyphen on that side, and else with a space.

adjoined_head(Side, Mover, Host, Head) :-
    tree_top(Mover, head(node(_, _, Added), terminal(Word, WordAnaphors), Anaphors)),
    tree_top(Host, Top),
    (   Top = head(node(Name, bar, Features0), terminal(HostWord, HostWordAnaphors), HostAnaphors)
    ->  (   Side == left
        ->  joined_words(Word, HostWord, Joined)
        ;   joined_words(HostWord, Word, Joined)
        ),
        append_missing(Features0, Added, Features),
        append_missing(HostWordAnaphors, WordAnaphors, OfWord),
        append_missing(HostAnaphors, Anaphors, OfHead),
        Head = head(node(Name, bar, Features), terminal(Joined, OfWord), OfHead)
    ;   Top \= phrase(_, _, _, _),
        Head = Mover
    ).

joined_words(First0, Second0, Word) :-
    (   atom_concat(Stem, -, First0)
    ->  First = Stem
    ;   First = First0
    ),
    (   atom_concat(-, Ending, Second0)
    ->  Second = Ending
    ;   Second = Second0
    ),
    (   First-Second == First0-Second0
    ->  atomic_list_concat([First, Second], ' ', Word)
    ;   atom_concat(First, Second, Word)
    ).

%!  element_anaphors(+Element, -Anaphors) is det.
%
%   Anaphors are those of a terminal or subtree itself, not of its parts.

element_anaphors(Element, Anaphors) :-
    (   integer(Element)
    ->  place_anaphors(Element, Anaphors)
    ;   anaphors_replaced(Element, Anaphors, _, _)
    ).

%!  with_anaphors(+Element0, +Anaphors, -Element) is det.
%
%   `empty` stays as it is.

with_anaphors(Element0, Anaphors, Element) :-
    tree_top(Element0, Top),
    anaphors_replaced(Top, _, Anaphors, Element).

anaphors_replaced(terminal(Word, Old), Old, New, terminal(Word, New)).
anaphors_replaced(empty, [], _, empty).
anaphors_replaced(trace(Old), Old, New, trace(New)).
anaphors_replaced(any(Old), Old, New, any(New)).
anaphors_replaced(head(Node, Terminal, Old), Old, New, head(Node, Terminal, New)).
anaphors_replaced(phrase(Node, Left, Right, Old), Old, New, phrase(Node, Left, Right, New)).

%!  element_part(+Part, +Element, -Value) is det.
%
%   Part is `nodeName`, `nodeType`, `features` or `terminalElement`.

element_part(Part, Element, Value) :-
    part_replaced(Part, Element, Value, _, _).

%!  with_part(+Part, +Element0, +Value, -Element) is det.

with_part(Part, Element0, Value, Element) :-
    part_replaced(Part, Element0, _, Value, Element).

part_replaced(nodeName, node(Old, Level, Features), Old, New, node(New, Level, Features)).
part_replaced(nodeType, node(Name, Old, Features), Old, New, node(Name, New, Features)).
part_replaced(features, node(Name, Level, Old), Old, New, node(Name, Level, New)).
part_replaced(terminalElement, terminal(Old, Anaphors), Old, New, terminal(New, Anaphors)).

%!  plain_tree(+Tree, -Plain) is det.
%
%   Plain is Tree with a trace for each anyTree.

plain_tree(Tree, Plain) :-
    (   Tree = any(Anaphors)
    ->  Plain = trace(Anaphors)
    ;   Tree = phrase(Node, Left0, Right0, Anaphors)
    ->  plain_tree(Left0, Left),
        plain_tree(Right0, Right),
        Plain = phrase(Node, Left, Right, Anaphors)
    ;   Plain = Tree
    ).

%!  detached_tree(+Tree, -Detached) is det.
%
%   Detached is Tree without places, which last only for one sentence.

detached_tree(Tree, Detached) :-
    tree_top(Tree, Top),
    (   Top = phrase(Node, Left0, Right0, Anaphors)
    ->  detached_tree(Left0, Left),
        detached_tree(Right0, Right),
        Detached = phrase(Node, Left, Right, Anaphors)
    ;   Detached = Top
    ).

%!  element_key(+Type, +Element, -Key) is det.
%
%   Equal elements of a type have the same Key. A subtree must be plain.

element_key(anaphor, Name, Name).
element_key(name, Name, Name).
element_key(features, Features, Key) :-
    msort(Features, Key).
element_key(node, node(Name, Level, Features), node(Name, Level, Key)) :-
    msort(Features, Key).
element_key(terminal, terminal(Word, Anaphors), terminal(Word, Key)) :-
    msort(Anaphors, Key).
element_key(subtree, Tree, Key) :-
    (   integer(Tree)
    ->  Place = Tree
    ;   new_tree(Tree, [], Place)
    ),
    tree_key(Place, Key).

%!  elements_equal(+Type, +Element1, +Element2) is semidet.
%
%   anyTree equals any tree, and with anaphors any tree with exactly those.

elements_equal(Type, Element1, Element2) :-
    (   Type == subtree
    ->  trees_equal(Element1, Element2)
    ;   element_key(Type, Element1, Key),
        element_key(Type, Element2, Key2),
        Key == Key2
    ).

trees_equal(Tree1, Tree2) :-
    (   integer(Tree1),
        integer(Tree2)
    ->  tree_key(Tree1, Key),
        tree_key(Tree2, Key2),
        Key == Key2
    ;   memberchk(any([]), [Tree1, Tree2])
    ->  true
    ;   element_anaphors(Tree1, Anaphors1),
        element_anaphors(Tree2, Anaphors2),
        same_set(Anaphors1, Anaphors2),
        tree_top(Tree1, Top1),
        tree_top(Tree2, Top2),
        (   Top2 = any(_)
        ->  true
        ;   tops_equal(Top1, Top2)
        )
    ).

tops_equal(any(_), _).
tops_equal(empty, empty).
tops_equal(trace(_), trace(_)).
tops_equal(head(Node1, Terminal1, _), head(Node2, Terminal2, _)) :-
    elements_equal(node, Node1, Node2),
    elements_equal(terminal, Terminal1, Terminal2).
tops_equal(phrase(Node1, Left1, Right1, _), phrase(Node2, Left2, Right2, _)) :-
    elements_equal(node, Node1, Node2),
    trees_equal(Left1, Left2),
    trees_equal(Right1, Right2).
