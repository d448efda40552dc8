% Runs a user's DCG on one sentence, and offers each reading as it is found.
%
% The compiled module rule_set defines start_symbol(Words, Argument, Calls) and
% argument_text(Argument, Text). Calls are the phrases that were found, each
% phrase(Name, Arguments, Before, After, Calls), or [] if they are not wanted.

:- module(dcg_readings,
          [ offer_parses/1,             % +Words
            enter_phrase/3,             % +Indicator, ?Words, -Outer
            leave_phrase/1,             % +Outer
            holds_itself/1              % +Phrase
          ]).
:- use_module(comments).
:- use_module(database).
:- use_module(helper_calls).
:- use_module(helper_run).
:- use_module(read_write_structures).

%!  offer_parses(+Words) is det.
%
%   Writes an event for each new reading, until the host has seen enough.
%
%   @throws left_recursion(Indicators), the phrases that began at one word.

offer_parses(Words) :-
    leave_phrase(open(none, 0, [])),
    start_output,
    prepare_sentence,
    prepare_step,
    (   rule_set:start_symbol(Words, Argument, Calls),
        plain_copy(Argument-Calls, Found),
        \+ variant_get(sentence, parsed(Found), _),
        variant_put(sentence, parsed(Found), true),
        offer(Found),
        confirmed(enough)
    ->  true
    ;   true
    ),
    end_output_line.

offer(Argument-Calls) :-
    spans(Calls, Spans),
    copy_term(Argument, Copy),
    rule_set:argument_text(Copy, Text),
    write_event(reading(Argument, Text, Spans), []).

%!  enter_phrase(+Indicator, ?Words, -Outer) is det.
%
%   Notes that a phrase begins before Words. No grammar that ends nests forty
%   phrases of the same kinds there.

enter_phrase(Indicator, Words, Outer) :-
    b_getval(open_phrases, Outer),
    Outer = open(OuterWords, Depth0, Indicators),
    (   OuterWords \== Words
    ->  b_setval(open_phrases, open(Words, 1, [Indicator]))
    ;   Depth0 > 40,
        memberchk(Indicator, Indicators)
    ->  throw(left_recursion(Indicators))
    ;   Depth is Depth0 + 1,
        b_setval(open_phrases, open(Words, Depth, [Indicator|Indicators]))
    ).

%!  leave_phrase(+Outer) is det.

leave_phrase(Outer) :-
    b_setval(open_phrases, Outer).

%!  holds_itself(+Phrase) is semidet.
%
%   True when a phrase below Phrase has its name, its arguments and its words.

holds_itself(phrase(Name, Arguments, Before, After, Calls)) :-
    spans_the_same(Calls, Before, After, phrase(Name, Own, _, _, _)),
    '=@='(Own, Arguments),
    !.

spans_the_same(Calls, Before, After, Phrase) :-
    member(Call, Calls),
    Call = phrase(_, _, From, To, Inner),
    From-To == Before-After,
    (   Phrase = Call
    ;   spans_the_same(Inner, Before, After, Phrase)
    ).

% A span says how many words are left before and after a phrase.
spans([], []).
spans([phrase(Name, Arguments, Before, After, Calls)|Others], [span(Name, Features, From, To, Inner)|Spans]) :-
    words_left(Before, From),
    words_left(After, To),
    features(Arguments, Features, []),
    spans(Calls, Inner),
    spans(Others, Spans).

words_left(Words, Count) :-
    (   is_list(Words)
    ->  length(Words, Count)
    ;   Count = 0
    ).

features([], Features, Features).
features([Argument|Arguments], Features0, Features) :-
    (   is_list(Argument)
    ->  features(Argument, Features0, Features1)
    ;   is_feature(Argument)
    ->  Features0 = [Argument|Features1]
    ;   Features0 = Features1
    ),
    features(Arguments, Features1, Features).

is_feature(Term) :-
    nonvar(Term),
    Term =.. [Name|Parts],
    (   Parts == []
    ->  true
    ;   memberchk(Name, [=, :, +, -]),
        forall(member(Part, Parts), atomic(Part))
    ).
