% Runs a goal on SWI-Prolog under the limit on steps.

:- module(guard,
          [ guarded/2,                  % +Module:Goal, +Steps
            running_titles/1            % -Titles
          ]).
:- use_module(budget).
:- use_module(sys_db).

%!  guarded(+Module:Goal, +Steps) is semidet.
%
%   A step of Tau's counts as ten inferences, because the work that Tau's
%   access layer does in one step is done here in Prolog.
%
%   @throws limit_reached(Limit), or rule_error(Site, Fault).

guarded(Goal, Steps) :-
    Inferences is Steps * 10,
    catch(timed(Steps, call_with_inference_limit(Goal, Inferences, Outcome)),
          error(resource_error(_), _),
          throw(limit_reached(memory))),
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
