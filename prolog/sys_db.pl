% The state of a run (thesis 3.3.2).
%
% Registers and tables hold what failure does not undo: the working set, the
% last rule's results, the cursor, grammar variables. The local variables and
% the pending results of a match are undone by backtracking.

:- module(sys_db,
          [ start_run/1,                % +Limits
            start_sentence/1,           % +Id
            register/2,                 % +Name, -Value
            set_register/2,             % +Name, +Value
            set_working_set/1,          % +Trees
            locals/1,                   % -Variables
            set_locals/1,               % +Variables
            pending_results/1,          % -Results
            set_pending_results/1,      % +Results
            within_limit/2              % +Limit, +Count
          ]).

%!  start_run(+Limits) is det.
%
%   Limits is a list of Limit-Maximum pairs.

start_run(Limits) :-
    set_register(limits, Limits),
    set_register(parameters, []),
    set_register(rule, none),
    set_register(gathering, false),
    set_register(watching, false),
    set_register(explaining, false),
    set_register(output, output(written, 0, 0)),
    set_register(grammar, none-0).

%!  start_sentence(+Id) is det.
%
%   Points the cursor at a sentence and forgets all that belonged to the last.

start_sentence(Id) :-
    set_register(cursor, Id),
    set_register(last_rule, applied([], [], [])),
    set_register(last_match, []),
    set_register(fresh_anaphors, []-1).

%!  register(+Name, -Value) is det.
%
%   | limits           | see start_run/1                                       |
%   | parameters       | parameter(Level, Names, Order) terms, strongest first |
%   | cursor           | the id of the sentence at the cursor                  |
%   | working_set      | the trees that the next rule applies to               |
%   | working_anaphors | their anaphors, or `unknown` until they are needed    |
%   | last_rule        | applied(Input, Succeeded, Output)                     |
%   | last_match       | the names of the local variables of its last match    |
%   | on_success       | the trees of the present step, if it succeeds         |
%   | on_failure       | the trees of the present step, if it fails            |
%   | rule             | the rule being applied, or `none`                     |
%   | grammar          | Grammar-Depth for the innermost grammar, or `none`-0  |
%   | tree             | the tree that the rule is being applied to            |
%   | verdict          | the rule's on that tree: `open`, `holds`, `rejected`  |
%   | gathering        | what is kept of results: see the module derivations   |
%   | watching         | whether that module reports changes and choices       |
%   | explaining       | whether it reports the trees that it keeps            |
%   | output           | what helpers have written: see comments.pl            |
%   | fresh_anaphors   | Skipped-Next: the numbers that are not yet given      |

register(Name, Value) :-
    nb_getval(Name, Value).

%!  set_register(+Name, +Value) is det.

set_register(Name, Value) :-
    nb_setval(Name, Value).

%!  set_working_set(+Trees) is det.

set_working_set(Trees) :-
    set_register(working_set, Trees),
    set_register(working_anaphors, unknown),
    set_register(on_success, Trees).

%!  locals(-Variables) is det.
%
%   Variables is a list of variable(Name, Type, Formula, Place), newest first.
%   A change adds an entry that hides the older one.

locals(Variables) :-
    b_getval(locals, Variables).

%!  set_locals(+Variables) is det.

set_locals(Variables) :-
    b_setval(locals, Variables).

%!  pending_results(-Results) is det.
%
%   Results holds Tree-Edits for each result of the present match, oldest first.

pending_results(Results) :-
    b_getval(pending_results, Results).

%!  set_pending_results(+Results) is det.

set_pending_results(Results) :-
    b_setval(pending_results, Results).

%!  within_limit(+Limit, +Count) is det.
%
%   @throws limit_reached(Limit) if Count is over it.

within_limit(Limit, Count) :-
    register(limits, Limits),
    memberchk(Limit-Maximum, Limits),
    (   Count =< Maximum
    ->  true
    ;   throw(limit_reached(Limit))
    ).
