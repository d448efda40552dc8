% Applying principles, transformations and grammars to the working set (thesis 3.3.9).
%
% The compiled module rule_set names each by an atom such as 'principle case', and defines:
%
%   | rule_manner(Rule, Manner)         | see run_matches/3                       |
%   | rule_variables(Rule)              | declares the variables field            |
%   | rule_match(Rule, Root, Variables) | each match of the description, in order |
%   | rule_commands(Rule)               | the commands                            |
%   | rule_rounds(Rule, Rounds)         | see the module derivations              |
%   | grammar_body(Grammar)             | the body of a grammar                   |

:- module(execute_rules,
          [ apply_rule/2,               % +Kind, +Rule
            start_rule/2,               % +Rule, -Trees
            succeeds_on/3,              % +Kind, +Rule, +Tree
            open_tree/1,                % +Tree
            first_change/2,             % +Results, -Result
            end_rule/4,                 % +Kind, +Trees, +Succeeded, +Output
            holds_trivially/1,          % +Trees
            apply_grammar/1,            % +Grammar
            reject_tree/0,
            change_working_set/1,       % +Command
            move_cursor/1,              % +Id
            cursor/1,                   % ?Id
            change_readings/2,          % +Command, +Id
            acceptance_level/1          % ?Level
          ]).
:- use_module(read_write_structures).
:- use_module(store).
:- use_module(sys_db).
:- use_module(tree_access).
:- use_module(vars_field).

%!  apply_rule(+Kind, +Rule) is semidet.
%
%   Applies a principle or a transformation to each tree of the working set.
%   Succeeds if it succeeds on one.

apply_rule(Kind, Rule) :-
    start_rule(Rule, Trees),
    findall(Tree, (member(Tree, Trees), succeeds_on(Kind, Rule, Tree)), Succeeded),
    rule_output(Kind, Succeeded, Output),
    end_rule(Kind, Trees, Succeeded, Output).

%!  start_rule(+Rule, -Trees) is det.
%
%   Trees is the working set, to which Rule is about to be applied.

start_rule(Rule, Trees) :-
    register(working_set, Trees),
    set_register(rule, Rule),
    set_register(last_match, []).

%!  end_rule(+Kind, +Trees, +Succeeded, +Output) is semidet.
%
%   Records what a rule did with Trees. Fails if it succeeded on none.

end_rule(Kind, Trees, Succeeded, Output) :-
    set_register(rule, none),
    set_register(last_rule, applied(Trees, Succeeded, Output)),
    Succeeded \== [],
    set_register(on_success, Output),
    (   Kind == transformation
    ->  set_register(on_failure, Output)
    ;   true
    ).

%!  holds_trivially(+Trees) is det.
%
%   Records that a principle held on Trees without a match.

holds_trivially(Trees) :-
    set_register(last_match, []),
    set_register(last_rule, applied(Trees, Trees, Trees)).

rule_output(principle, Succeeded, Succeeded).
rule_output(transformation, _, Output) :-
    store_take(output, Output).

%!  succeeds_on(+Kind, +Rule, +Tree) is semidet.
%
%   A transformation adds its results to the table `output`.

succeeds_on(Kind, Rule, Tree) :-
    open_tree(Tree),
    rule_set:rule_manner(Rule, Manner),
    (   rule_set:rule_variables(Rule)
    ->  run_matches(Manner, Rule, Tree)
    ;   settle_variables
    ),
    tree_accepted(Kind).

%!  open_tree(+Tree) is det.
%
%   A rule is about to be applied to Tree.

open_tree(Tree) :-
    set_register(tree, Tree),
    set_register(verdict, open),
    set_pending_results([]).

tree_accepted(principle) :-
    register(verdict, holds).
tree_accepted(transformation) :-
    store_take(results, Results),
    register(verdict, holds),
    Results \== [],
    forall(member(Key-Result, Results), add_distinct(output, Key, Result)).

% The Manner is the least care that a rule needs:
%
%   | first     | no match after the first success can change anything          |
%   | every     | every match runs                                              |
%   | rejecting | every match runs until one rejects the tree                   |
%   | careful   | a match may also change grammar variables, and none is missed |

run_matches(first, Rule, Tree) :-
    ignore(( rule_set:rule_match(Rule, Tree, Variables),
             add_matched(Variables),
             rule_set:rule_commands(Rule),
             set_register(verdict, holds)
           )).
run_matches(every, Rule, Tree) :-
    forall(rule_set:rule_match(Rule, Tree, Variables),
           ( add_matched(Variables),
             (   rule_set:rule_commands(Rule)
             ->  accept_match
             ;   true
             )
           )).
run_matches(rejecting, Rule, Tree) :-
    catch(run_matches(every, Rule, Tree), match_ended, true).
run_matches(careful, Rule, Tree) :-
    findall(Variables, rule_set:rule_match(Rule, Tree, Variables), Matches),
    forall(member(Variables, Matches),
           ( add_matched(Variables),
             catch(run_careful_match(Rule), match_ended, true)
           )),
    settle_variables.

run_careful_match(Rule) :-
    (   rule_set:rule_commands(Rule)
    ->  accept_match
    ;   true
    ),
    end_match.

accept_match :-
    (   register(verdict, open)
    ->  set_register(verdict, holds)
    ;   true
    ),
    pending_results(Results),
    (   Results = [First-_|_]
    ->  forall(member(Result-_, Results),
               ( tree_key(Result, Key),
                 add_distinct(results, Key, Key-Result)
               )),
        register(gathering, Gathering),
        gather(Gathering, First, Results)
    ;   true
    ).

gather(false, _, _).
gather(edits, First, Results) :-
    ignore(store_add(match_edits, First, Results, _)).
gather(until_changed, _, Results) :-
    (   first_change(Results, _)
    ->  set_register(gathering, nothing)
    ;   true
    ).

%!  first_change(+Results, -Result) is semidet.
%
%   Result is the first of some pending results that differs from the tree.

first_change(Results, Result) :-
    register(tree, Tree),
    tree_key(Tree, Key),
    once(( member(Result-_, Results), \+ tree_key(Result, Key) )).

end_match :-
    settle_variables,
    locals(Variables),
    findall(Name, (member(variable(Name, _, _, _), Variables), \+ is_shared(Name)), Names),
    set_register(last_match, Names).

add_distinct(Table, Key, Value) :-
    (   store_add(Table, Key, Value, Count)
    ->  within_limit(results, Count)
    ;   true
    ).

%!  reject_tree is det.
%
%   `principleIncorrect`: rejects the tree and ends the match, even under `not`.
%
%   @throws match_ended, which run_matches/3 catches.

reject_tree :-
    set_register(verdict, rejected),
    end_match,
    throw(match_ended).

%!  apply_grammar(+Grammar) is semidet.

apply_grammar(Grammar) :-
    register(grammar, Caller-Depth0),
    Depth is Depth0 + 1,
    set_register(grammar, Grammar-Depth),
    within_limit(recursion, Depth),
    (   \+ rule_set:grammar_body(Grammar)
    ->  set_register(grammar, Caller-Depth0),
        fail
    ;   set_register(grammar, Caller-Depth0)
    ).

%!  change_working_set(+Command) is semidet.
%
%   Runs a grammar's command that takes no argument.

change_working_set(setStructures) :-
    register(last_rule, applied(_, _, Output)),
    set_working_set(Output).
change_working_set(addStructures) :-
    register(working_set, Trees0),
    with_output(Trees0, Trees),
    set_working_set(Trees).
change_working_set(setSucceededStructures) :-
    register(last_rule, applied(_, Succeeded, _)),
    set_working_set(Succeeded).
change_working_set(restoreStructure) :-
    cursor(Id),
    move_cursor(Id).
change_working_set(getNextStructure) :-
    cursor(Id0),
    Id is Id0 + 1,
    move_cursor(Id).
change_working_set(getPreviousStructure) :-
    cursor(Id0),
    Id is Id0 - 1,
    move_cursor(Id).

% Trees is Trees0, with any duplicates that it has, and then the output that is new.
with_output(Trees0, Trees) :-
    register(last_rule, applied(_, _, Output)),
    forall(member(Tree, Trees0), ignore(first_sight(Tree))),
    findall(Tree, (member(Tree, Output), first_sight(Tree)), New),
    store_take(distinct, _),
    append(Trees0, New, Trees),
    length(Trees, Count),
    within_limit(results, Count).

first_sight(Tree) :-
    tree_key(Tree, Key),
    store_add(distinct, Key, Tree, _).

%!  move_cursor(+Id) is semidet.
%
%   The working set becomes the readings of that sentence. Fails out of range.

move_cursor(Id) :-
    sentence_readings(Id, Readings),
    set_register(cursor, Id),
    set_working_set(Readings).

%!  cursor(?Id) is semidet.

cursor(Id) :-
    register(cursor, Id).

%!  change_readings(+Command, +Id) is semidet.
%
%   Command is `newInputTrees` or `addInputTrees`. Fails out of range.

change_readings(Command, Id) :-
    sentence_readings(Id, Readings0),
    (   Command == addInputTrees
    ->  with_output(Readings0, Readings)
    ;   register(last_rule, applied(_, _, Readings))
    ),
    set_sentence_readings(Id, Readings).

%!  acceptance_level(?Level) is semidet.
%
%   Level is the last rule's count of output over its count of input, a float.

acceptance_level(Level) :-
    register(last_rule, applied(Input, _, Output)),
    length(Input, InputCount),
    length(Output, OutputCount),
    Level is float(OutputCount) / max(InputCount, 1).
