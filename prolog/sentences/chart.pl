% A chart parser: top-down, from left to right, and never twice for the same goal.
%
% A Goal is a category that is wanted at a position. An Item stands for all the
% phrases that meet a goal with the same End, Gaps and Features. A Waiter is the
% rest of a rule, which is resumed with each item of its goal, whichever of the
% two came first. So left recursion only adds a waiter, and ambiguity only adds
% a Way to an item.
%
% Gaps lists the Filler that each trace in a phrase still needs. Gaps pass up
% until a rule that moves a phrase fills one. The tables know which fillers may
% be pending at each waiter, and offer it no item whose gaps none could fill. To
% make them part of the goal would parse every phrase again for each set of them.
%
% Goals, items, fillers and sets of features are integers. Their tables outlast
% backtracking, so the work is done by failing through every choice.
%
% The compiled module phrase_rules defines:
%
%   | begin(Rule, Goal, Start)                             | starts a rule                |
%   | resume(Waiter, Item, End, Gaps, Features)            | goes on after a daughter     |
%   | leave_trace(Rule, Goal, Start, Filler, Own, OfTrace) | Own and OfTrace are features |

:- module(chart,
          [ fill_chart/2,               % +Sentence, +MaxCost
            find_phrases/2,             % +Needs, +Start
            seek/4,                     % +Need, +Start, +Setting, +Waiter
            found/5,                    % +Goal, +End, +Gaps, +Features, +Way
            fill_gap/4,                 % +Gaps0, +Filler, -Place, -Gaps
            same_gaps/3                 % +Gaps1, +Gaps2, -Gaps
          ]).
:- use_module(chart_tables).

%!  fill_chart(+Sentence, +MaxCost) is semidet.
%
%   Raises the budget until the chart holds a whole sentence. Each round goes
%   on from the last, with the rules and items that were too dear until then.

fill_chart(Sentence, MaxCost) :-
    \+ seek(Sentence, 0, under(0, 0, [], [], 0), nobody),
    between(0, MaxCost, Budget),
    set_budget(Budget),
    \+ ( due_task(Task), perform(Task) ),
    root_item(_).

%!  find_phrases(+Needs, +Start) is det.
%
%   Adds to the chart the phrases without cost that begin at Start, whether or
%   not a sentence could use them.

find_phrases(Needs, Start) :-
    set_budget(0),
    \+ ( member(Need, Needs), seek(Need, Start, under(0, 0, [], [], 0), nobody) ),
    \+ ( due_task(Task), perform(Task) ).

%!  seek(+Need, +Start, +Setting, +Waiter) is failure.
%
%   Resumes Waiter with each item, now or later, that starts at Start and has
%   the category and the features that Need asks for.
%
%   Setting is under(Goal, Rule, Used, Moved, Next): the mother's goal and rule,
%   the fillers that it has used and moved so far, and what it needs next, or 0.

seek(Need, Start, Setting, Waiter) :-
    add_waiter(Need, Start, Setting, Waiter, Task),
    perform(Task).

%!  perform(+Task) is failure.
%
%   A goal tries each word, each rule that the next word allows, and a trace of
%   each pending filler. A new waiter takes the items that are already known.
%   An item that was held back for its cost is passed on late.

perform(word(Goal, End, Features, Word)) :-
    found(Goal, End, [], Features, word(Word)).
perform(rule(Rule, Goal, Start)) :-
    phrase_rules:begin(Rule, Goal, Start).
perform(trace(Rule, Goal, Start, Filler, Own, OfTrace)) :-
    phrase_rules:leave_trace(Rule, Goal, Start, Filler, Own, OfTrace).
perform(known(Waiter, Item, End, Gaps, Features)) :-
    phrase_rules:resume(Waiter, Item, End, Gaps, Features).
perform(held(Item, End, Gaps, Features)) :-
    pass_on(Item, End, Gaps, Features).

%!  found(+Goal, +End, +Gaps, +Features, +Way) is failure.
%
%   Records a phrase. Its waiters hear of it only if it makes a new item. Way is
%   word(Word) or way(Rule, First, Second, Filled, Values), with 0 for no item.

found(Goal, End, Gaps, Features, Way) :-
    add_item(Goal, End, Gaps, Features, Way, Item),
    pass_on(Item, End, Gaps, Features).

pass_on(Item, End, Gaps, Features) :-
    announce(Item, Waiter),
    phrase_rules:resume(Waiter, Item, End, Gaps, Features).

%!  fill_gap(+Gaps0, +Filler, -Place, -Gaps) is nondet.
%
%   Gaps is Gaps0 without the Filler at Place, which counts from 0.

fill_gap([Filler|Gaps], Filler, 0, Gaps).
fill_gap([Gap|Gaps0], Filler, Place, [Gap|Gaps]) :-
    fill_gap(Gaps0, Filler, Place0, Gaps),
    Place is Place0 + 1.

%!  same_gaps(+Gaps1, +Gaps2, -Gaps) is semidet.
%
%   `across`: the daughters need the same fillers, so the mother needs them once.

same_gaps(Gaps1, Gaps2, Gaps1) :-
    msort(Gaps1, Sorted),
    msort(Gaps2, Sorted).
