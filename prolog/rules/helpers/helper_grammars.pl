% Grammar rules that are called, or built, while a rule runs. Those in the files
% are translated when they are loaded.

:- module(helper_grammars,
          [ safe_phrase/2,              % +Body, ?List
            safe_phrase/3,              % +Body, ?List, ?Rest
            safe_dcg_translate_rule/2,  % +Rule, -Clause
            safe_expand_term/2,         % +Term, -Expanded
            safe_C/3                    % ?Before, ?Terminal, ?After
          ]).
:- use_module(helper_calls).
:- use_module(helper_errors).

%!  safe_phrase(+Body, ?List) is nondet.

safe_phrase(Body, List) :-
    safe_phrase(Body, List, []).

%!  safe_phrase(+Body, ?List, ?Rest) is nondet.

safe_phrase(Body, List, Rest) :-
    safe_must_be(nonvar, Body),
    starts_as_list(List),
    starts_as_list(Rest),
    body_goal(Body, Before, After, Goal),
    Before-After = List-Rest,
    call_goal(Goal).

starts_as_list(Term) :-
    (   ( var(Term) ; Term == [] ; Term = [_|_] )
    ->  true
    ;   safe_type_error(list, Term)
    ).

%!  safe_dcg_translate_rule(+Rule, -Clause) is semidet.

safe_dcg_translate_rule((Left --> Body), (Head :- Goal)) :-
    (   nonvar(Left),
        Left = (Nonterminal, Pushed)
    ->  extended(Nonterminal, [Before, After], Head),
        Goal = (BodyGoal, PushGoal),
        body_goal(Body, Before, Between, BodyGoal),
        body_goal(Pushed, After, Between, PushGoal)
    ;   extended(Left, [Before, After], Head),
        body_goal(Body, Before, After, Goal)
    ).

%!  safe_expand_term(+Term, -Expanded) is det.

safe_expand_term(Term, Expanded) :-
    (   nonvar(Term),
        Term = (_ --> _)
    ->  safe_dcg_translate_rule(Term, Clause),
        Expanded = Clause
    ;   Expanded = Term
    ).

%!  safe_C(?Before, ?Terminal, ?After) is semidet.

safe_C([Terminal|After], Terminal, After).

body_goal(Body, Before, After, Goal) :-
    (   var(Body)
    ->  Goal = phrase(Body, Before, After)
    ;   ( Body == [] ; Body = [_|_] )
    ->  safe_must_be(list, Body),
        append(Body, After, List),
        Goal = (Before = List)
    ;   Body =.. [Name, First, Second],
        connective(Name, GoalName, Before-After, FirstAfter, SecondBefore)
    ->  body_goal(First, Before, FirstAfter, FirstGoal),
        body_goal(Second, SecondBefore, After, SecondGoal),
        Goal =.. [GoalName, FirstGoal, SecondGoal]
    ;   Body = (\+ Denied)
    ->  body_goal(Denied, Before, _, DeniedGoal),
        Goal = (\+ DeniedGoal, Before = After)
    ;   Body = {Plain}
    ->  Goal = (Plain, Before = After)
    ;   Body == !
    ->  Goal = (!, Before = After)
    ;   Body == '{}'
    ->  Goal = (Before = After)
    ;   Body = _:_
    ->  Body = Module:Inner,
        Goal = Module:InnerGoal,
        body_goal(Inner, Before, After, InnerGoal)
    ;   extended(Body, [Before, After], Goal)
    ).

% The last two arguments are where the first part ends and the second begins.
connective(',', ',', _, Between, Between).
connective(->, ->, _, Between, Between).
connective(*->, *->, _, Between, Between).
connective(;, ;, Before-After, After, Before).
connective('|', ;, Before-After, After, Before).
