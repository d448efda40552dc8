% The way in: runs the program's steps on a sentence (thesis 3.3.6).
%
% The compiled module rule_set defines program_step(Number) and parameters(List), and perhaps
% before_sentence and before_step. A step that applies a `forEvery` principle has
% step_needs(Number, Needs): the principle has no case in a tree without Needs.

:- module(main_module,
          [ set_parameters/1,           % +Others
            open_sentence/1,            % +Id
            run_step/1,                 % +Number
            abandon_sentence/1          % +Names
          ]).
:- use_module(comments).
:- use_module(execute_rules).
:- use_module(read_write_structures).
:- use_module(store).
:- use_module(sys_db).
:- use_module(tree_access).
:- use_module(vars_field).

%!  set_parameters(+Others) is det.
%
%   Puts the rule set's parameters in force, and Others where those are silent.

set_parameters(Others) :-
    rule_set:parameters(Own),
    append(Own, Others, Parameters),
    set_register(parameters, Parameters).

%!  open_sentence(+Id) is semidet.
%
%   Makes the readings of a sentence the working set. Fails after the last.

open_sentence(Id) :-
    forget_trees,
    start_sentence(Id),
    move_cursor(Id),
    ignore(rule_set:before_sentence).

%!  run_step(+Number) is det.
%
%   Runs one step of the program, and writes its verdict and its trees.

run_step(Number) :-
    set_locals([]),
    start_output,
    ignore(rule_set:before_step),
    register(working_set, WorkingSet),
    (   rule_set:step_needs(Number, Needs),
        WorkingSet = [Tree],
        \+ tree_has(Tree, Needs)
    ->  holds_trivially(WorkingSet),
        write_step(Number, yes, WorkingSet)
    ;   set_register(on_success, WorkingSet),
        set_register(on_failure, []),
        (   rule_set:program_step(Number)
        ->  Verdict = yes,
            register(on_success, Trees)
        ;   Verdict = no,
            register(on_failure, Trees)
        ),
        end_output_line,
        write_step(Number, Verdict, Trees)
    ).

%!  abandon_sentence(+Names) is det.
%
%   Clears away what a step that was stopped left behind, and takes the grammar
%   variables Names back to what save_variables/1 saw.

abandon_sentence(Names) :-
    register(limits, Limits),
    start_run(Limits),
    forall(member(Table, [output, results, distinct, matches, match_edits]),
           store_take(Table, _)),
    restore_variables(Names).
