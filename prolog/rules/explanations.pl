% The events from which --explain tells why a rule succeeded or failed.
%
% Only a program that is compiled for explaining calls this module, so a plain
% run pays nothing for it. An event names a place by its offset from the root.

:- module(explanations,
          [ explain/1,                  % +Event
            explain_tree/1,             % +Rule
            reach_part/4,               % +Progress, +Site, +Expectation, +Place
            explain_furthest_part/0,
            explain_match/2,            % +Start, +Variables
            reach_command/2,            % +Site, +Names
            explain_results/0,
            explain_dropped/2,          % +Site, +Replacements
            explain_dropped_values/2    % +Site, +Formula
          ]).
:- use_module(comments).
:- use_module(read_write_structures).
:- use_module(scc_transformations).
:- use_module(sys_db).
:- use_module(sys_elements).
:- use_module(vars_field).

%!  explain(+Event) is det.

explain(Event) :-
    write_event(Event, []).

%!  explain_tree(+Rule) is det.
%
%   Rule is about to be applied to a tree.

explain_tree(Rule) :-
    set_register(furthest_part, 0-none),
    register(tree, Root),
    write_event(rule(Rule), [Root]).

offset(Place, Offset) :-
    register(tree, Root),
    Offset is Place - Root.

%!  reach_part(+Progress, +Site, +Expectation, +Place) is det.
%
%   A part of the description is about to be tried. The first to get furthest is kept.

reach_part(Progress, Site, Expectation, Place) :-
    register(furthest_part, Best-_),
    (   Progress > Best
    ->  offset(Place, Offset),
        set_register(furthest_part, Progress-furthest(Site, Expectation, Offset))
    ;   true
    ).

%!  explain_furthest_part is det.

explain_furthest_part :-
    register(furthest_part, _-Event),
    explain(Event).

%!  explain_match(+Start, +Variables) is det.

explain_match(Start, Variables) :-
    offset(Start, StartOffset),
    findall(binding(Name, Type, Offset, Text),
            ( member(variable(Name, Type, at(Element, Place), _), Variables),
              offset(Place, Offset),
              values_text(Type, at(Element, Place), Text)
            ),
            Bindings),
    explain(match(StartOffset, Bindings)).

%!  reach_command(+Site, +Names) is det.
%
%   A command that uses these variables is about to run. An error in expanding
%   one is left for the command to raise, if it would.

reach_command(Site, Names) :-
    findall(value(Name, Text),
            ( member(Name, Names),
              variable_formula(Name, Type, Formula),
              catch(values_text(Type, Formula, Text), rule_error(_, _), fail)
            ),
            Values),
    (   register(rule, none)
    ->  explain(grammar_command(Site, Values))
    ;   explain(command(Site, Values))
    ).

%!  explain_results is det.
%
%   The commands of a match have succeeded.

explain_results :-
    pending_results(Results),
    findall(Root, member(Root-_, Results), Roots),
    write_event(succeeded, Roots).

%!  explain_dropped(+Site, +Replacements) is det.
%
%   Reports what transform/1 drops as ill-shaped.

explain_dropped(Site, Replacements) :-
    forall(member(ref(Name, _, _)-Formula, Replacements),
           ( remembered_place(Name, Site, Place),
             offset(Place, Offset),
             report_misfits(Site, Offset, Formula)
           )),
    forall(misfit(Replacements, Place, Fault),
           ( offset(Place, Offset),
             explain(dropped(Site, Offset, Fault))
           )).

%!  explain_dropped_values(+Site, +Formula) is det.
%
%   Reports the values that expanding Formula drops as ill-shaped.

explain_dropped_values(Site, Formula) :-
    report_misfits(Site, none, Formula).

report_misfits(Site, Offset, Formula) :-
    forall(catch(value_misfit(Formula, [], Fault), rule_error(_, _), fail),
           explain(dropped(Site, Offset, Fault))).

value_misfit(ref(Name, subtree, _), Open, Fault) :-
    \+ memberchk(Name, Open),
    variable_formula(Name, subtree, Formula),
    value_misfit(Formula, [Name|Open], Fault).
value_misfit(each(Formulas), Open, Fault) :-
    member(Formula, Formulas),
    value_misfit(Formula, Open, Fault).
value_misfit(with_anaphor(Formula, _), Open, Fault) :-
    value_misfit(Formula, Open, Fault).
value_misfit(head(Label, _), _, under(Level, left, terminal)) :-
    expand(Label, Nodes),
    member(node(_, Level, _), Nodes),
    Level \== bar.
value_misfit(phrase(Label, Left, Right), Open, Fault) :-
    member(Side-Child, [left-Left, right-Right]),
    (   value_misfit(Child, Open, Fault)
    ;   expand(Label, Nodes),
        expand(Child, Trees),
        member(Parent, Nodes),
        member(Tree, Trees),
        tree_level(Tree, Level),
        shape_fault(Parent, Side, Level, Fault)
    ).
