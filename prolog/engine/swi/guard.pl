% Runs a step on SWI-Prolog under the limit on steps.

:- module(guard,
          [ guarded_step/1,             % +Number
            running_titles/1            % -Titles
          ]).
:- use_module(main_module).
:- use_module(sys_db).

%!  guarded_step(+Number) is det.
%
%   A step of Tau's counts as ten inferences, because the work that Tau's
%   access layer does in one step is done here in Prolog.
%
%   @throws limit_reached(Limit), or rule_error(Site, Fault).

guarded_step(Number) :-
    register(limits, Limits),
    memberchk(steps-Steps, Limits),
    Inferences is Steps * 10,
    catch(call_with_inference_limit(run_step(Number), Inferences, Outcome),
          error(resource_error(_), _),
          throw(limit_reached(memory))),
    !,
    (   Outcome == inference_limit_exceeded
    ->  throw(limit_reached(steps))
    ;   true
    ).

%!  running_titles(-Titles) is det.
%
%   Titles name the rule and the innermost grammar that were running.

running_titles(Titles) :-
    register(rule, Rule),
    register(grammar, Grammar-_),
    exclude(==(none), [Rule, Grammar], Titles).
