% All the analyses of a sentence, with their common parts shared. A node is an entry of the data, or has ways:
%
%   string(Rank, String, First, Rest, Kind)   a string with a carrier of this Kind; Rank is its place in the i-list
%   rest(Weight, Nodes)                       its symbols after the first, with -1 for one that is absent
%   after(Way, Node)                          a string that left no carrier, and what came next
%
% An item is one analysis of a node. Entries are their own items.

:- module(forest,
          [ start_forest/0,
            new_node/2,                 % +Way, -Node
            packed_node/3,              % +Key, +Way, -Node
            least_weight/2,             % +Node, -Weight
            analysis/5,                 % +Node, +Spare0, -Spare, -Item, -Choices
            first_item/2,               % +Node, -Item
            item/4                      % +Item, -Kind, -Head, -Children
          ]).

:- use_module(kernel_facts).
:- use_module(kernel_output).
:- use_module(store).
:- use_module(kinds).

%!  start_forest is det.

start_forest :-
    findall(Entry, entry(Entry, _, _, _), Entries),
    length(Entries, Count),
    nb_setval(next_number, Count).

next_number(Number) :-
    nb_getval(next_number, Number),
    Next is Number + 1,
    nb_setval(next_number, Next).

%!  new_node(+Way, -Node) is det.

new_node(Way, Node) :-
    next_number(Node),
    store_put(ways, Node, [Way]).

%!  packed_node(+Key, +Way, -Node) is semidet.
%
%   Node is new. If Key has a node already, Way is added to it and the goal fails: all that can follow has been tried.

packed_node(Key, Way, Node) :-
    (   store_get(nodes, Key, Known)
    ->  store_get(ways, Known, Ways),
        store_put(ways, Known, [Way|Ways]),
        fail
    ;   new_node(Way, Node),
        store_put(nodes, Key, Node)
    ).

%!  least_weight(+Node, -Weight) is det.
%
%   Weight is that of the node's lightest analysis. The search must be over.

least_weight(Node, Weight) :-
    (   store_get(least, Node, Weight)
    ->  true
    ;   store_get(ways, Node, Ways)
    ->  findall(Own-Way, (member(Way, Ways), way_weight(Way, Own)), Weighed),
        msort(Weighed, Sorted),
        Sorted = [Weight-_|_],
        store_put(least, Node, Weight),
        store_put(weighed, Node, Sorted)
    ;   entry_weight(Node, Own)
    ->  Weight = Own
    ;   Weight = 0
    ).

way_weight(string(_, _, First, Rest, _), Weight) :-
    total_weight([First, Rest], 0, Weight).
way_weight(rest(Own, Nodes), Weight) :-
    total_weight(Nodes, Own, Weight).
way_weight(after(Way, Node), Weight) :-
    way_weight(Way, Own),
    total_weight([Node], Own, Weight).

total_weight([], Weight, Weight).
total_weight([Node|Nodes], Weight0, Weight) :-
    least_weight(Node, Own),
    Weight1 is Weight0 + Own,
    total_weight(Nodes, Weight1, Weight).

%!  analysis(+Node, +Spare0, -Spare, -Item, -Choices) is nondet.
%
%   Item is an analysis that weighs Spare0 - Spare more than the node's lightest, and Spare is not negative. A way
%   that is too heavy is noted in the table heavier. Choices are numbers, by which analyses sort as the paper finds them.

analysis(Node, Spare0, Spare, Item, Choices) :-
    least_weight(Node, _),
    node_item(Node, 0, Spare0, Spare, Item, _, Choices, []).

%!  first_item(+Node, -Item) is det.
%
%   Item is the analysis by which Node was made. The search may still be going on.

first_item(Node, Item) :-
    once(node_item(Node, 0, first, _, Item, _, _, [])).

chosen_way(Node, Spare0, Spare, Way) :-
    (   Spare0 == first
    ->  store_get(ways, Node, Ways),
        append(_, [Way], Ways),
        Spare = first
    ;   store_get(weighed, Node, Weighed),
        Weighed = [Least-_|_],
        light_way(Weighed, Least, Spare0, Spare, Way)
    ).

light_way([Weight-Way0|Weighed], Least, Spare0, Spare, Way) :-
    Left is Spare0 - Weight + Least,
    (   Left < 0
    ->  store_put(heavier, found, true),
        fail
    ;   Spare = Left,
        Way = Way0
    ;   light_way(Weighed, Least, Spare0, Spare, Way)
    ).

% Read has the item, after those of any strings before it that left no carrier. GoesOn is 1 if it begins a further
% string, and else 0: the data as it stands is tried first, then an interruption, and last the absence of the symbol.
node_item(Node, GoesOn, Spare0, Spare, Item, Read, Choices0, Choices) :-
    (   store_get(ways, Node, _)
    ->  chosen_way(Node, Spare0, Spare1, Way),
        way_item(Way, GoesOn, Spare1, Spare, Item, Read, Choices0, Choices)
    ;   Spare = Spare0,
        Item = Node,
        (   Node < 0
        ->  Read = [],
            Choices0 = [2|Choices]
        ;   Read = [Node],
            Choices0 = [GoesOn, Node|Choices]
        )
    ).

way_item(string(Rank, String, First, Rest, Kind), GoesOn, Spare0, Spare, Item, [Item], Choices0, Choices) :-
    string_item(string(Rank, String, First, Rest, Kind), Spare0, Spare, Item, Choices0, [GoesOn|Choices]).
way_item(after(Way, Node), GoesOn, Spare0, Spare, Item, [Before|Read], Choices0, Choices) :-
    string_item(Way, Spare0, Spare1, Before, Choices0, Choices1),
    node_item(Node, GoesOn, Spare1, Spare, Item, Read, Choices1, Choices).

string_item(string(Rank, String, First, Rest, Kind), Spare0, Spare, Item, Choices0, Choices) :-
    node_item(First, 1, Spare0, Spare1, FirstItem, _, Choices0, [Rank|Choices1]),
    chosen_way(Rest, Spare1, Spare2, rest(_, Nodes)),
    node_items(Nodes, Spare2, Spare, Items, Read, Choices1, Choices),
    next_number(Item),
    store_put(items, Item, item(Kind, String, [FirstItem|Items], [FirstItem|Read])),
    write_finished(Item, String, [FirstItem|Items], [FirstItem|Read]).

node_items([], Spare, Spare, [], [], Choices, Choices).
node_items([Node|Nodes], Spare0, Spare, [Item|Items], Read, Choices0, Choices) :-
    node_item(Node, 0, Spare0, Spare1, Item, Front, Choices0, Choices1),
    node_items(Nodes, Spare1, Spare, Items, Back, Choices1, Choices),
    append(Front, Back, Read).

%!  item(+Item, -Kind, -Head, -Children) is det.
%
%   Head is the entry that Item is built round. It and Kind are none for a string that left no carrier.

item(Item, Kind, Head, Children) :-
    (   store_get(items, Item, item(Kind, String, Matched, Children))
    ->  (   source_place(String, Place)
        ->  matched_at(Place, Matched, Source),
            item(Source, _, Head, _)
        ;   Head = none
        )
    ;   entry_kind(Item, Kind),
        Head = Item,
        Children = []
    ).
