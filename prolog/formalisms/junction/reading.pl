% The sentence under analysis, and what one reading of it gathers: the strings of its remainder, and its choices.
% A word is w(Class, Slot, Sememe, Features, End), where Slot names the form and End is the next position.

:- module(reading,
          [ start_sentence/2,           % +Positions, +Commas
            word/3,                     % +Position, +Class, ?Word
            chosen_word/3,              % +Position, +Class, ?Word
            marker/3,                   % +Name, +Position, -End
            comma/1,                    % +Position
            attach/2,                   % +Position, +HeadPosition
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

%!  start_sentence(+Positions, +Commas) is det.
%
%   Positions lists the words that can begin at each position. Commas are the positions that follow a comma.

start_sentence(Positions, Commas) :-
    store_take(positions, _),
    forall(nth0(Position, Positions, Words), store_put(positions, Position, Words)),
    nb_setval(commas, Commas),
    nb_setval(furthest, 0),
    b_setval(links, 0),
    b_setval(strings, []),
    b_setval(choices, []).

%!  word(+Position, +Class, ?Word) is nondet.
%
%   Notes how far the analysis got, so that a refusal can name the first word that fits nowhere.

word(Position, Class, Word) :-
    nb_getval(furthest, Furthest),
    (   Position > Furthest
    ->  nb_setval(furthest, Position)
    ;   true
    ),
    store_get(positions, Position, Words),
    Word = w(Class, _, _, _, _),
    member(Word, Words).

%!  chosen_word(+Position, +Class, ?Word) is nondet.
%
%   As word/3, for a word whose sense or form the user may be asked about.

chosen_word(Position, Class, Word) :-
    word(Position, Class, Word),
    Word = w(_, Slot, Sememe, _, _),
    gather(choices, sense(Position, Sememe, Slot)).

%!  marker(+Name, +Position, -End) is nondet.

marker(Name, Position, End) :-
    word(Position, marker, w(_, _, Name, _, End)).

%!  comma(+Position) is semidet.

comma(Position) :-
    nb_getval(commas, Commas),
    memberchk(Position, Commas).

%!  attach(+Position, +HeadPosition) is det.

attach(Position, HeadPosition) :-
    gather(choices, attach(Position, HeadPosition)).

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
    emit(reading(wfss(Highest, Remainder), Choices)).

%!  emit_furthest is det.

emit_furthest :-
    nb_getval(furthest, Position),
    emit(furthest(Position)).
