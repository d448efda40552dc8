% Applying a transformation everywhere or repeatedly, and thinning out its results.

:- module(derivations,
          [ apply_throughout/2,         % +Mode, +Rule
            drop_renamings/0
          ]).
:- use_module(execute_rules).
:- use_module(scc_transformations).
:- use_module(store).
:- use_module(sys_db).
:- use_module(sys_elements).
:- use_module(tree_access).

%!  apply_throughout(+Mode, +Rule) is semidet.
%
%   Gives one result for each tree of the working set, which is the tree itself
%   where Rule does not apply. Mode is `everywhere` or `repeatedly`.

apply_throughout(Mode, Rule) :-
    start_rule(Rule, Trees),
    findall(Result, (member(Tree, Trees), rewritten(Mode, Rule, Tree, Result)), Results),
    forall(member(Result, Results),
           ( tree_key(Result, Key),
             ignore(store_add(distinct, Key, Result, _))
           )),
    store_take(distinct, Output),
    end_rule(transformation, Trees, Trees, Output).

rewritten(repeatedly, Rule, Tree, Result) :-
    fixed_point(Rule, Tree, 1, Result).
rewritten(everywhere, Rule, Tree, Result) :-
    set_register(gathering, true),
    results_on(Rule, Tree, Results),
    set_register(gathering, false),
    store_take(match_edits, EditLists),
    (   Results \== [],
        reverse(EditLists, LastFirst),
        gathered_edits(LastFirst, [], Edits),
        edited_tree(Tree, Edits, Edited)
    ->  Result = Edited
    ;   Result = Tree
    ).

results_on(Rule, Tree, Results) :-
    \+ \+ ignore(succeeds_on(transformation, Rule, Tree)),
    store_take(output, Results).

fixed_point(Rule, Tree, Round, Final) :-
    within_limit(recursion, Round),
    results_on(Rule, Tree, Results),
    (   member(Result, Results),
        \+ elements_equal(subtree, Result, Tree)
    ->  Next is Round + 1,
        fixed_point(Rule, Result, Next, Final)
    ;   Final = Tree
    ).

% A later match lies deeper, or further right. What it changed goes along with
% any subtree that an earlier match moves. For one place, the earlier match wins.
gathered_edits([], Edits, Edits).
gathered_edits([Own0|EditLists], Later, Edits) :-
    findall(edit(Place, Type, Value),
            ( member(edit(Place, Type, Value0), Own0),
              carrying(Value0, Place, Later, Value)
            ),
            Own),
    append(Later, Own, All),
    gathered_edits(EditLists, All, Edits).

carrying(Value0, Edited, Edits, Value) :-
    (   integer(Value0),
        Edits \== []
    ->  findall(Edit, (member(Edit, Edits), Edit \= edit(Edited, subtree, _)), Others),
        (   edited_tree(Value0, Others, Tree)
        ->  Value = Tree
        ;   Value = Value0
        )
    ;   Value0 = phrase(Node, Left0, Right0, Anaphors)
    ->  carrying(Left0, Edited, Edits, Left),
        carrying(Right0, Edited, Edits, Right),
        Value = phrase(Node, Left, Right, Anaphors)
    ;   Value = Value0
    ).

%!  drop_renamings is det.
%
%   Keeps, of the last rule's output, the first of any trees that differ only in
%   the names of the anaphors that new_anaphor gave.

drop_renamings :-
    register(last_rule, applied(Input, Succeeded, Output0)),
    register(fresh_anaphors, Skipped-Next),
    Last is Next - 1,
    findall(Name, (between(1, Last, Number), atomic_list_concat([a, Number], Name)), Passed),
    subtract(Passed, Skipped, Fresh),
    forall(member(Tree, Output0),
           ( renaming_key(Tree, Fresh, Key),
             ignore(store_add(distinct, Key, Tree, _))
           )),
    store_take(distinct, Output),
    set_register(last_rule, applied(Input, Succeeded, Output)),
    forall(( member(Shown, [on_success, on_failure]), register(Shown, Output0) ),
           set_register(Shown, Output)).

% A fresh anaphor is known by the places that have it, and not by its name.
renaming_key(Root, Fresh, Skeleton-Groups) :-
    findall(Key-Uses, (place_below(Root, any, Place), place_key(Root, Place, Fresh, Key, Uses)), Pairs),
    findall(Key, member(Key-_, Pairs), Skeleton),
    findall(Use, (member(_-Uses, Pairs), member(Use, Uses)), AllUses),
    findall(Name, member(Name-_, AllUses), Names0),
    sort(Names0, Names),
    findall(Group, (member(Name, Names), findall(Where, member(Name-Where, AllUses), Group)), Groups0),
    msort(Groups0, Groups).

place_key(Root, Place, Fresh, key(Label, Word, Kept), Uses) :-
    Offset is Place - Root,
    (   place_node(Place, Node)
    ->  element_key(node, Node, Label)
    ;   place_level(Place, Label)
    ),
    (   place_terminal(Place, terminal(Word, OfWord))
    ->  true
    ;   Word-OfWord = []-[]
    ),
    place_anaphors(Place, OfTree),
    findall(Name-(Offset-Part), (member(Part-Names, [word-OfWord, tree-OfTree]), member(Name, Names)), All),
    findall(Name-Where, (member(Name-Where, All), memberchk(Name, Fresh)), Uses),
    subtract(All, Uses, Others),
    msort(Others, Kept).
