% The `transformations` command (thesis 3.3.9.5).
%
% An edit is edit(Place, Type, Value): the node, terminal or subtree at Place
% becomes Value.

:- module(scc_transformations,
          [ transform/1,                % +Replacements
            transform_moving/3,         % +Replacements, +Edited, +Moving
            edited_tree/3,              % +Top, +Edits, -Root
            misfit/3                    % +Replacements, -Place, -Fault
          ]).
:- use_module(sd_field).
:- use_module(sys_db).
:- use_module(sys_elements).
:- use_module(tree_access).
:- use_module(vars_field).

%!  transform(+Replacements) is det.
%
%   Adds a pending result for each well-shaped combination of values.
%   Replacements is a list of ref(Name, Type, Site)-Formula.

transform(Replacements) :-
    choices(Replacements, Choices),
    findall(Result, (combination(Choices, Edits), result(Edits, Result)), Results),
    add_pending(Results).

%!  transform_moving(+Replacements, +Edited, +Moving) is det.
%
%   As transform/1 with both lists of replacements. The formulas in Moving may
%   name, for each Variable-Name in Edited, the subtree of Variable after
%   Replacements.

transform_moving(Replacements, Edited, Moving) :-
    choices(Replacements, Choices),
    findall(Result,
            ( combination(Choices, Inner),
              declare_edited(Edited, Inner),
              choices(Moving, MoreChoices),
              combination(MoreChoices, Outer),
              append(Inner, Outer, Edits),
              result(Edits, Result)
            ),
            Results),
    add_pending(Results).

declare_edited([], _).
declare_edited([ref(Name, _, Site)-EditedName|Edited], Edits) :-
    remembered_place(Name, Site, Top),
    findall(Edit, (member(Edit, Edits), Edit \= edit(Top, subtree, _)), Others),
    edited_tree(Top, Others, Tree),
    add_matched([variable(EditedName, subtree, values([Tree]), none)]),
    declare_edited(Edited, Edits).

%!  edited_tree(+Top, +Edits, -Root) is semidet.
%
%   Root is a copy of the subtree at Top, with those Edits that lie in it.
%   Fails if that is ill-shaped.

edited_tree(Top, Edits0, Root) :-
    findall(edit(Place, Type, Value),
            ( member(edit(Place, Type, Value), Edits0), at_or_above(Top, Place) ),
            Inside),
    effective_edits(Inside, Edits),
    (   Edits == []
    ->  Root = Top
    ;   new_tree(Top, Edits, Root),
        within_tree_limits(Root),
        well_shaped(Root)
    ).

result(Edits0, Result-Edits) :-
    \+ register(gathering, nothing),
    effective_edits(Edits0, Edits),
    \+ edits_misfit(Edits, _, _),
    register(tree, Root),
    new_tree(Root, Edits, Result),
    within_tree_limits(Result).

add_pending(Results) :-
    pending_results(Pending0),
    append(Pending0, Results, Pending),
    set_pending_results(Pending).

choices([], []).
choices([ref(Name, Type, Site)-Formula|Replacements], [choice(Place, Type, Values)|Choices]) :-
    typed_formula(Name, Type, Site, _),
    remembered_place(Name, Site, Place),
    plain_values(Type, Formula, Values),
    choices(Replacements, Choices).

combination([], []).
combination([choice(Place, Type, Values)|Choices], [edit(Place, Type, Value)|Edits]) :-
    member(Value, Values),
    combination(Choices, Edits).

% A replaced subtree overrides the edits at or inside it. For one place, the last wins.
effective_edits(Edits0, Edits) :-
    (   Edits0 = [_]
    ->  Edits = Edits0
    ;   findall(edit(Place, Type, Value),
                ( append(_, [edit(Place, Type, Value)|Later], Edits0),
                  \+ memberchk(edit(Place, Type, _), Later),
                  \+ ( member(edit(Above, subtree, _), Edits0),
                       Above-subtree \== Place-Type,
                       at_or_above(Above, Place)
                     )
                ),
                Edits)
    ).

%!  misfit(+Replacements, -Place, -Fault) is nondet.
%
%   For each combination that transform/1 drops, the place that would not fit.
%   Fault is as for shape_fault/4; a word's Level is `terminal`.

misfit(Replacements, Place, Fault) :-
    choices(Replacements, Choices),
    combination(Choices, Edits0),
    effective_edits(Edits0, Edits),
    once(edits_misfit(Edits, Place, Fault)).

% The tree and the values are well-shaped, so only a change of level can break the shape,
% or under a parameter a change of name.
edits_misfit(Edits, Place, Fault) :-
    member(edit(Edited, Type, _), Edits),
    Type \== terminal,
    level_after(Edited, Edits, Level),
    (   place_level(Edited, Level)
    ->  Type == node,
        Level \== bar,
        register(parameters, [_|_])
    ;   true
    ),
    (   Type == node,
        place_level(Edited, bar)
    ->  Place-Fault = Edited-under(Level, left, terminal)
    ;   (   place_parent(Edited, Parent),
            Place = Edited
        ;   Type == node,
            Parent = Edited
        ),
        place_children(Parent, Left, Right),
        member(Side-Place, [left-Left, right-Right]),
        (   memberchk(edit(Parent, node, Node), Edits)
        ->  true
        ;   place_node(Parent, Node)
        ),
        level_after(Place, Edits, ChildLevel),
        shape_fault(Node, Side, ChildLevel, Fault)
    ).

level_after(Place, Edits, Level) :-
    (   memberchk(edit(Place, subtree, Tree), Edits)
    ->  tree_level(Tree, Level)
    ;   memberchk(edit(Place, node, Node), Edits)
    ->  Node = node(_, Level, _)
    ;   place_level(Place, Level)
    ).

within_tree_limits(Root) :-
    tree_extent(Root, Size, Depth),
    within_limit(treeSize, Size),
    within_limit(treeDepth, Depth).
