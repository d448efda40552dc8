% Applying phrase rules, for a chart that is filled from the words up.
%
% The chart finds the phrases that stand side by side, and asks what a rule makes
% of them. A question holds only what the rule looks at, and no words, so its
% answers are tabled and serve every later sentence too.
%
% A set of features is an integer, and 0 is the empty one. Gaps lists the Filler
% that each trace in a phrase still needs. Gaps pass up until a rule that moves
% a phrase fills one.
%
% The compiled module phrase_rules has a clause for each rule:
%
%   mother(+Rule, +FirstFeatures, +SecondFeatures, -Features, -Values)
%
% Values are those of the variables in the mother's list. For a trace, the two
% sets are its filler's, and the same with the mark of a trace.

:- module(chart,
          [ fill_chart/0
          ]).
:- use_module(chart_tables).

%!  fill_chart is det.
%
%   Answers the chart's questions until it has no more.

fill_chart :-
    forall(open_question(Question),
           ( findall(Answer, answer(Question, Answer), Answers),
             record_answers(Answers)
           )).

%!  answer(+Question, -Answer) is nondet.

answer(mother(Rule, First, Second), Features-Values) :-
    phrase_rules:mother(Rule, First, Second, Features, Values).
answer(gaps(Link, First, Second), Gaps-Filled) :-
    linked_gaps(Link, First, Second, Gaps, Filled).

%!  linked_gaps(+Link, +Gaps1, +Gaps2, -Gaps, -Filled) is nondet.
%
%   Gaps are those of a mother. Under `across` her daughters need the same
%   fillers, so she needs them once. Under fill_second(Filler) the first
%   daughter fills the gap of the second at the place Filled, which counts from
%   0. Under fill_first(Filler) it is the other way round.

linked_gaps(append, Gaps1, Gaps2, Gaps, 0) :-
    append(Gaps1, Gaps2, Gaps).
linked_gaps(across, Gaps1, Gaps2, Gaps1, 0) :-
    msort(Gaps1, Sorted),
    msort(Gaps2, Sorted).
linked_gaps(fill_first(Filler), Gaps1, Gaps2, Gaps, Filled) :-
    fill_gap(Gaps1, Filler, Filled, Others),
    append(Others, Gaps2, Gaps).
linked_gaps(fill_second(Filler), Gaps1, Gaps2, Gaps, Filled) :-
    fill_gap(Gaps2, Filler, Filled, Others),
    append(Gaps1, Others, Gaps).

fill_gap([Filler|Gaps], Filler, 0, Gaps).
fill_gap([Gap|Gaps0], Filler, Place, [Gap|Gaps]) :-
    fill_gap(Gaps0, Filler, Place0, Gaps),
    Place is Place0 + 1.
