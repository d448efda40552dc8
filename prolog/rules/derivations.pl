% Applying a transformation everywhere or repeatedly, and thinning out its results.
%
% The register `gathering` says what is kept of a transformation's results:
% `false`, the results; `edits`, each match's own too; `until_changed`, the
% results up to the first that differs from the tree; and after that `nothing`.

:- module(derivations,
          [ apply_throughout/2,         % +Mode, +Rule
            watch_changes/0,
            explain_kept_trees/0,
            drop_renamings/0
          ]).
:- use_module(execute_rules).
:- use_module(read_write_structures).
:- use_module(scc_field).
:- use_module(scc_transformations).
:- use_module(store).
:- use_module(sys_db).
:- use_module(sys_elements).
:- use_module(tree_access).
:- use_module(vars_field).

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
    (   rule_set:rule_rounds(Rule, Rounds)
    ->  true
    ;   Rounds = whole
    ),
    fixed_point(Rounds, Rule, Tree, 1, Result).
rewritten(everywhere, Rule, Tree, Result) :-
    results_on(edits, Rule, Tree, Results),
    store_take(match_edits, Matches),
    (   Results == []
    ->  Result = Tree,
        report_kept(everywhere, Tree)
    ;   findall(Own, member([_-Own|_], Matches), EditLists),
        reverse(EditLists, LastFirst),
        gathered_edits(LastFirst, [], Edits),
        edited_tree(Tree, Edits, Edited)
    ->  Result = Edited,
        report_kept(everywhere, Edited),
        forall((register(watching, true), outcome(Matches, Tree, Event)), write_event(Event, []))
    ;   Result = Tree,
        report_kept(clash, Tree),
        report(choice(clash))
    ).

%!  watch_changes is det.
%
%   From now on, apply_throughout/2 writes the event `change` for each change that
%   it makes. Under `everywhere` it writes choice(values) where a match has several
%   results, and choice(clash) where the changes of two matches do not go together.

watch_changes :-
    set_register(watching, true).

report(Event) :-
    (   register(watching, true)
    ->  write_event(Event, [])
    ;   true
    ).

%!  explain_kept_trees is det.
%
%   From now on, apply_throughout/2 writes the event kept(How) after each pass over
%   a tree, with the one tree that it goes on with. How is the mode, or `clash`.

explain_kept_trees :-
    set_register(explaining, true).

report_kept(How, Tree) :-
    (   register(explaining, true)
    ->  write_event(kept(How), [Tree])
    ;   true
    ).

outcome(Matches, Tree, change) :-
    member([Result-_|_], Matches),
    \+ elements_equal(subtree, Result, Tree).
outcome(Matches, _, choice(values)) :-
    once(( member([First-_|Others], Matches),
           member(Other-_, Others),
           \+ elements_equal(subtree, First, Other)
         )).
outcome(Matches, _, choice(clash)) :-
    findall((Place-Type)-Value,
            ( member([_-Edits|_], Matches), member(edit(Place, Type, Value), Edits) ),
            Pairs),
    keysort(Pairs, Sorted),
    once(( append(_, [(Place-Type)-One, (Place-Type)-Another|_], Sorted),
           \+ elements_equal(Type, One, Another)
         )).

results_on(Gathering, Rule, Tree, Results) :-
    set_register(gathering, Gathering),
    \+ \+ ignore(succeeds_on(transformation, Rule, Tree)),
    set_register(gathering, false),
    store_take(output, Results).

% A round takes one result, but every match has its effects. Rounds is the
% least that must be done for that:
%
%   | whole                 | every match runs, and builds its results           |
%   | sparing               | every match runs, but builds none after a change   |
%   | stopping(Names, Sees) | none runs after a change: all that it would do is  |
%   |                       | to use up so many Names of new_anaphor             |
%   | resuming(Names, Offset, Count)                                             |
%   |                       | the same after the first round, where a match Sees |
%   |                       | only its `subtree`. Of the Count matches, those    |
%   |                       | that start before Offset, and not above it, are    |
%   |                       | known to change nothing                            |
%
% For the last, rule_set has rule_match_within(Rule, Root, Bounds, Start, Variables).

fixed_point(Rounds0, Rule, Tree, Round, Final) :-
    within_limit(recursion, Round),
    (   findall(Result-Rounds, once(round(Rounds0, Rule, Tree, Result, Rounds)), [Result-Rounds])
    ->  report(change),
        report_kept(repeatedly, Result),
        Next is Round + 1,
        fixed_point(Rounds, Rule, Result, Next, Final)
    ;   Final = Tree,
        report_kept(repeatedly, Tree)
    ).

round(whole, Rule, Tree, Result, whole) :-
    changed(false, Rule, Tree, Result).
round(sparing, Rule, Tree, Result, sparing) :-
    changed(until_changed, Rule, Tree, Result).
round(stopping(Names, tree), Rule, Tree, Result, stopping(Names, tree)) :-
    open_round(Rule, Tree),
    once(( rule_set:rule_match(Rule, Tree, Variables), changes(Rule, Tree, Variables, Result) )),
    (   Names =:= 0
    ->  true
    ;   register(round, _-Run),
        \+ \+ ( set_locals([]),
                rule_set:rule_variables(Rule),
                findall(x, rule_set:rule_match(Rule, Tree, _), Matches),
                length(Matches, Count),
                skip_anaphors(Names * (Count - Run))
              )
    ).
round(stopping(Names, subtree), Rule, Tree, Result, Rounds) :-
    match_count(Names, Rule, Tree, [[in(Tree)]], Count),
    round(resuming(Names, 0, Count), Rule, Tree, Result, Rounds).
round(resuming(Names, Offset0, Count0), Rule, Tree, Result, resuming(Names, Offset, Count)) :-
    open_round(Rule, Tree),
    place_at(Tree, Offset0, From),
    once(( member(Bound, [dominates(From), from(From)]),
           rule_set:rule_match_within(Rule, Tree, [Bound], Start, Variables),
           changes(Rule, Start, Variables, Result)
         )),
    (   Names =:= 0
    ->  Offset is Start - Tree,
        Count = 0
    ;   register(round, First-Run),
        Offset is First - Tree,
        skip_anaphors(Names * (Count0 - Run)),
        place_at(Result, Start - Tree, Changed),
        match_count(Names, Rule, Tree, [[dominates(Start)], [in(Start)]], Lost),
        match_count(Names, Rule, Result, [[dominates(Changed)], [in(Changed)]], Gained),
        Count is Count0 - Lost + Gained
    ).

% Asking for the last place has the tree indexed, without which only its root is known.
place_at(Root, Offset, Place) :-
    place_last(Root, _),
    Place is Root + Offset.

changed(Gathering, Rule, Tree, Result) :-
    results_on(Gathering, Rule, Tree, Results),
    member(Result, Results),
    \+ elements_equal(subtree, Result, Tree).

% The register `round` holds the start of the first match, and how many have run.
open_round(Rule, Tree) :-
    set_register(round, none-0),
    open_tree(Tree),
    rule_set:rule_variables(Rule).

changes(Rule, Start, Variables, Result) :-
    register(round, First-Before),
    Run is Before + 1,
    (   First == none
    ->  set_register(round, Start-Run)
    ;   set_register(round, First-Run)
    ),
    add_matched(Variables),
    once(rule_set:rule_commands(Rule)),
    pending_results(Results),
    first_change(Results, Result).

% Matches need counting only if they use up names.
match_count(Names, Rule, Tree, Ranges, Count) :-
    findall(x,
            ( Names > 0,
              set_locals([]),
              rule_set:rule_variables(Rule),
              member(Bounds, Ranges),
              rule_set:rule_match_within(Rule, Tree, Bounds, _, _)
            ),
            Matches),
    length(Matches, Count).

% As Count calls of new_anaphor/1, which must have been called before.
skip_anaphors(Count) :-
    Left is Count,
    register(working_anaphors, Taken),
    register(fresh_anaphors, Skipped-Next),
    (   Left =:= 0
    ->  true
    ;   subtract(Skipped, Taken, []),
        End is Next + Left,
        findall(Number, taken_number(Taken, Next, Number), Numbers),
        msort([End|Numbers], [Free|_]),
        Free > Next
    ->  set_register(fresh_anaphors, Skipped-Free),
        skip_anaphors(End - Free)
    ;   new_anaphor(_),
        skip_anaphors(Left - 1)
    ).

taken_number(Taken, Least, Number) :-
    member(Name, Taken),
    atom_concat(a, Digits, Name),
    atom_number(Digits, Number),
    integer(Number),
    Number >= Least.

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
