% The sentence under analysis, and what one reading of it gathers: the strings of its remainder, its choices, and
% its cost. Only the cheapest readings are offered.
% A word is w(Class, Slot, Sememe, Features, End), where Slot names the form and End is the next position.

:- module(reading,
          [ start_sentence/2,           % +Positions, +Marks
            word/3,                     % +Position, +Class, ?Word
            begins/2,                   % +Position, +Kind
            chosen_word/3,              % +Position, +Class, ?Word
            marker/3,                   % +Name, +Position, -End
            comma/1,                    % +Position
            question_mark/0,
            selects/3,                  % +Needs, +Role, +Features
            prefers/3,                  % +Needs, +Role, +Features
            cost/1,                     % +Amount
            scope/1,                    % -Operators
            set_scope/1,                % +Operators
            enter/1,                    % +Operator
            enter_negative_word/0,
            attach/2,                   % +Position, +HeadPosition
            attach/3,                   % +Position, +HeadPosition, +Likelihood
            new_intersect/3,            % +Tree0, -Intersect, -Tree
            add_string/1,               % +String
            modified/3,                 % +Tree0, +Predicate, -Tree
            emit_reading/1,             % +Highest
            emit_furthest/0
          ]).

:- use_module(junction_host).
:- use_module(schemas).
:- use_module(statements).
:- use_module(store).

%!  start_sentence(+Positions, +Marks) is det.
%
%   Positions has, for each position, the words that can begin there as Class-Words pairs.
%   Marks are the positions that follow a comma, and ? if there is a question mark.

start_sentence(Positions, Marks) :-
    store_take(words, _),
    store_take(reached, _),
    forall(( nth0(Position, Positions, Classes), member(Class-Words, Classes) ), store_put(words, Position-Class, Words)),
    nb_setval(marks, Marks),
    findall(Position, ( nth0(Position, Positions, _), beginning(Position, conjunct) ), Conjuncts),
    max_list([0|Conjuncts], Last),
    nb_setval(last_conjunct, Last),
    forall(member(Kind, [ad, phrase, noun, relative, time, compound, infinitive, conjunct, coordination]),
           store_take(Kind, _)),
    forall(( nth0(Position, Positions, _), beginning(Position, Kind) ), store_put(Kind, Position, true)),
    b_setval(links, 0),
    b_setval(cost, 0),
    b_setval(scope, []),
    b_setval(heads, []),
    b_setval(last_noun, none),
    b_setval(strings, []),
    b_setval(choices, []).

%!  word(+Position, +Class, ?Word) is nondet.
%
%   Notes how far the analysis got, so that a refusal can name the first word that fits nowhere.

word(Position, Class, Word) :-
    store_put(reached, Position, Position),
    store_get(words, Position-Class, Words),
    member(Word, Words).

peek(Position, Class, Word) :-
    store_get(words, Position-Class, Words),
    member(Word, Words).

%!  begins(+Position, +Kind) is semidet.
%
%   Spares the search for what the next word rules out: an `ad`, a `phrase`, a `noun`, a `relative` clause, a noun
%   of `time`, a `compound`, an `infinitive`, a further `conjunct`, or a `coordination`, which needs one to come.

begins(Position, Kind) :-
    store_get(Kind, Position, _).

beginning(Position, ad) :-
    member(Class, [adjective, adverb, degree, marker, correlative]),
    peek(Position, Class, _).
beginning(Position, phrase) :-
    member(Class, [preposition, correlative]),
    peek(Position, Class, _).
beginning(Position, noun) :-
    member(Class, [pronoun, name, noun, determiner, quantity, adjective, degree, marker]),
    peek(Position, Class, _).
beginning(Position, relative) :-
    (   beginning(Position, noun)
    ;   member(Offset, [0, 1, 2, 3]),
        Later is Position + Offset,
        peek(Later, relative, _)
    ;   peek(Position, correlative, _)
    ).
beginning(Position, time) :-
    between(1, 4, Offset),
    Later is Position + Offset,
    peek(Later, noun, w(_, _, _, Features, _)),
    memberchk(time, Features).
beginning(Position, compound) :-
    peek(Position, noun, w(_, singular, _, _, Next)),
    peek(Next, noun, _).
beginning(Position, infinitive) :-
    (   peek(Position, marker, _)
    ;   peek(Position, preposition, w(_, _, _, Features, _)),
        memberchk(ing_verb, Features)
    ).
beginning(Position, coordination) :-
    nb_getval(last_conjunct, Last),
    Position < Last.
beginning(Position, conjunct) :-
    (   comma(Position)
    ;   peek(Position, conjunction, _)
    ).

%!  chosen_word(+Position, +Class, ?Word) is nondet.
%
%   As word/3, for a word whose sense or form the user may be asked about.

chosen_word(Position, Class, Word) :-
    word(Position, Class, Word),
    Word = w(_, Slot, Sememe, Features, End),
    (   memberchk(under:_, Features)
    ->  scope(Operators),
        prefers(Features, under, Operators)
    ;   true
    ),
    (   memberchk(fixed, Features)
    ->  Gain is Position - End - 1,
        cost(Gain)
    ;   memberchk(rare, Features)
    ->  cost(1)
    ;   true
    ),
    gather(choices, sense(Position, Sememe, Slot)).

%!  marker(+Name, +Position, -End) is nondet.

marker(Name, Position, End) :-
    word(Position, marker, w(_, _, Name, _, End)).

%!  comma(+Position) is semidet.

comma(Position) :-
    nb_getval(marks, Marks),
    memberchk(Position, Marks).

%!  question_mark is semidet.

question_mark :-
    nb_getval(marks, Marks),
    memberchk('?', Marks).

%!  selects(+Needs, +Role, +Features) is semidet.
%
%   A word that has needs for a Role takes anything that meets one of them.

selects(Needs, Role, Features) :-
    (   memberchk(Role:_, Needs)
    ->  once(( member(Role:Feature, Needs), memberchk(Feature, Features) ))
    ;   true
    ).

%!  prefers(+Needs, +Role, +Features) is semidet.
%
%   As selects/3. A sense whose needs are met is cheaper than one that has none.

prefers(Needs, Role, Features) :-
    (   memberchk(Role:_, Needs)
    ->  selects(Needs, Role, Features),
        cost(-1)
    ;   true
    ).

%!  cost(+Amount) is det.

cost(Amount) :-
    b_getval(cost, Cost0),
    Cost is Cost0 + Amount,
    b_setval(cost, Cost).

%!  scope(-Operators) is det.
%!  set_scope(+Operators) is det.
%!  enter(+Operator) is det.
%
%   The operators that the next word stands under, such as neg, ask, perf or more.

scope(Operators) :-
    b_getval(scope, Operators).

set_scope(Operators) :-
    b_setval(scope, Operators).

enter(Operator) :-
    gather(scope, Operator).

%!  enter_negative_word is det.
%
%   For a word such as "never", which negates as "not" does.

enter_negative_word :-
    enter(neg),
    enter(negative_word).

%!  attach(+Position, +HeadPosition) is det.
%!  attach(+Position, +HeadPosition, +Likelihood) is det.
%
%   The nearest head is offered first, unless another is `likely`.

attach(Position, HeadPosition) :-
    attach(Position, HeadPosition, possible).

attach(Position, HeadPosition, Likelihood) :-
    gather(choices, attach(Position, HeadPosition, Likelihood)).

gather(Name, Item) :-
    b_getval(Name, Items),
    b_setval(Name, [Item|Items]).

%!  new_intersect(+Tree0, -Intersect, -Tree) is det.
%
%   Tree is Tree0 with Intersect subjoined. That is a V for a verb, and otherwise an N.

new_intersect(Tree0, i(Node, Link), j('*', Label, [Tree0, i(Node, Link)])) :-
    label(Tree0, Label),
    (   Label == 'V'
    ->  Node = 'V'
    ;   Node = 'N'
    ),
    b_getval(links, Last),
    Link is Last + 1,
    b_setval(links, Link).

%!  add_string(+String) is det.

add_string(String) :-
    gather(strings, String).

%!  modified(+Tree0, +Predicate, -Tree) is det.
%
%   The interjunction that makes Predicate a modifier of Tree0.

modified(Tree0, Predicate, Tree) :-
    new_intersect(Tree0, Intersect, Tree),
    label(Predicate, Primary),
    label_mapping('+', Primary, Label),
    add_string(j('+', Label, [Predicate, Intersect])).

%!  emit_reading(+Highest) is det.

emit_reading(Highest) :-
    b_getval(strings, Latest),
    reverse(Latest, Remainder),
    b_getval(choices, Choices),
    b_getval(cost, Cost),
    emit(reading(wfss(Highest, Remainder), Choices, Cost)).

%!  emit_furthest is det.

emit_furthest :-
    store_take(reached, Positions),
    max_list(Positions, Position),
    emit(furthest(Position)).
