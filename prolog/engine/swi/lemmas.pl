% Which words of a tree are written `word-lemma`. An emitted program reads and
% builds trees without xbar, so this says in Prolog what src/formats/leaves.ts does.

:- module(lemmas,
          [ parted_words/2              % +Whole, -Parted
          ]).

%!  parted_words(+Whole, -Parted) is det.
%
%   Parted has parted(Head, Form, Lemma) for each such head of the tree Whole.

parted_words(Whole, Parted) :-
    findall(Head, word_head(Whole, '', Head), Heads),
    findall(parted(Head, Form, Lemma),
            ( member(Head, Heads), Head = head(_, terminal(Word, _), _), halves(Word, Form, Lemma) ),
            Found),
    length(Heads, Words),
    length(Found, Count),
    (   Count * 3 >= Words * 2,
        ( Count >= 3 ; part(Whole, phrase(Node, _, _, _)), value(Node, sentenceId, _) ),
        \+ ( part(Whole, head(Row, _, _)), value(Row, upos, _), value(Row, id, _) )
    ->  exclude(has_lemma, Found, Parted)
    ;   Parted = []
    ).

has_lemma(parted(head(Node, _, _), _, _)) :-
    value(Node, lemma, _).

part(Tree, Tree).
part(phrase(_, Left, Right, _), Part) :-
    ( part(Left, Part) ; part(Right, Part) ).

value(node(_, _, Features), Key, Value) :-
    reverse(Features, Reversed),
    memberchk(Key=Value, Reversed).

% The heads that are neither codes nor empty categories.
word_head(phrase(Node, Left, Right, _), Outer, Head) :-
    ( value(Node, cat, Label) -> true ; Label = Outer ),
    \+ is_code(Label),
    ( word_head(Left, Label, Head) ; word_head(Right, Label, Head) ).
word_head(Head, Outer, Head) :-
    Head = head(Node, terminal(Word, _), _),
    ( value(Node, tag, Label), Label \== '' -> true ; Label = Outer ),
    \+ is_code(Label),
    \+ is_empty(Word, Label).

is_code(Label) :-
    leaf_class(code, Label).

is_empty('\x2205\', _).
is_empty(_, Label) :-
    sub_atom(Label, 0, _, _, '-NONE-').
is_empty(Word, Label) :-
    (   Word == '0'
    ->  Bearer = bears_zero
    ;   Word == pro
    ->  Bearer = bears_pro
    ;   leaf_class(empty, Word),
        Bearer = any
    ),
    (   sub_atom(Label, Before, 1, _, Sign), Before > 0, memberchk(Sign, [-, =, '_'])
    ->  sub_atom(Label, 0, Before, _, Tag)
    ;   Tag = Label
    ),
    leaf_class(Bearer, Tag),
    \+ leaf_class(overt, Tag).

leaf_class(Class, Text) :-
    atom_codes(Text, Codes),
    once(phrase(class(Class), Codes)).

class(any) --> rest.
class(code) --> one_of(['CODE', 'CODING', 'METADATA', 'COMMENT', 'LB', 'SU']), \+ capital, rest.
class(empty) --> `*`, ( [] ; unstarred, `*` ), ( indices ; `-`, capital ).
class(empty) --> ( one_of([t, 'PRO', '\x2205\', '\xd8\', '\xf8\']) ; `<`, letters, `>` ), indices.
class(bears_zero) --> one_of(['C', 'P', 'D', 'TO', 'CONJ']) ; `W`, capitals ; capitals, `P`.
class(bears_pro) --> one_of(['DP', 'NP']).
class(overt) -->
    one_of(['SYM', 'NFP', 'LS', 'HYPH', 'CD', 'CC', 'DT', 'IN', 'UH', 'FW', 'GW', 'X', 'XX', 'ADD', 'POS', 'PRP',
            'NUM', 'CARD', 'PU', 'PUNC', 'PUNCT']).
class(overt) --> one_of(['NN', 'JJ', 'RB']), rest.
class(overt) --> signs.

one_of(Names) --> { member(Name, Names), atom_codes(Name, Codes) }, Codes.
rest(_, []).
capital --> [Code], { between(0'A, 0'Z, Code) }.
capitals --> capital, ( [] ; capitals ).
digits --> [Code], { between(0'0, 0'9, Code) }, ( [] ; digits ).
letters --> [Code], { Code > 127 -> true ; code_type(Code, csymf) }, ( [] ; letters ).
indices --> [] ; ( `-`, digits ; `_`, one_of([i, j, k, l, m]) ), indices.
unstarred --> [] ; [Code], { Code =\= 0'* }, unstarred.
signs --> [Code], { Code < 128, \+ code_type(Code, csymf) }, ( [] ; signs ).

% Both halves may have hyphens, so the middle one parts them.
halves(Word, Form, Lemma) :-
    findall(Before, ( sub_atom(Word, Before, 1, After, -), Before > 0, After > 0 ), Hyphens),
    length(Hyphens, Count),
    Middle is Count // 2,
    nth0(Middle, Hyphens, Length),
    sub_atom(Word, 0, Length, _, Form),
    Start is Length + 1,
    sub_atom(Word, Start, _, 0, Lemma).
