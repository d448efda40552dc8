% The input of an emitted program (thesis 3.3.7): the sentences that it
% carries, or those of the files named after it on the command line.
%
% Those files are read as `xbar convert --to is` and `--format os` write them.

:- module(read_files,
          [ read_input/1,               % +Files
            input_sentence/2            % +Id, -Trees
          ]).
:- use_module(operators).
:- use_module(sys_elements).

:- dynamic read_sentence/2, has_files/0.

%!  read_input(+Files) is det.
%
%   @throws unreadable(File, Line) at the first sentence that is not well formed.

read_input(Files) :-
    forall(member(File, Files),
           ( assertz(has_files),
             setup_call_cleanup(open(File, read, Stream, [encoding(utf8), bom(true)]),
                                read_sentences(Stream, File, [], 1),
                                close(Stream))
           )).

%!  input_sentence(+Id, -Trees) is semidet.

input_sentence(Id, Trees) :-
    (   has_files
    ->  read_sentence(Id, Trees)
    ;   rule_set:sentence(Id, Notations),
        maplist(notation_tree, Notations, Trees)
    ),
    !.

% Pending holds the tokens of a sentence that began on an earlier line.
read_sentences(Stream, File, Pending, Line) :-
    read_line_to_codes(Stream, Codes),
    (   Codes == end_of_file
    ->  Last is Line - 1,
        ( Pending == [] -> true ; throw(unreadable(File, Last)) )
    ;   phrase(tokens(Tokens), Codes),
        append(Pending, Tokens, All),
        store_sentences(All, Rest)
    ->  Next is Line + 1,
        read_sentences(Stream, File, Rest, Next)
    ;   throw(unreadable(File, Line))
    ).

store_sentences(Tokens, Rest) :-
    (   memberchk('.', Tokens)
    ->  once(phrase(sentence(Trees), Tokens, Later)),
        flag(sentences, Before, Before + 1),
        Id is Before + 1,
        assertz(read_sentence(Id, Trees)),
        store_sentences(Later, Rest)
    ;   Rest = Tokens
    ).

tokens([]) --> ( `%`, remainder(_) ; \+ [_] ), !.
tokens(Tokens) --> [Code], { Code =< 32 }, !, tokens(Tokens).
tokens([Token|Tokens]) --> token(Token), !, tokens(Tokens).

remainder(Codes, Codes, []).

token(name(Name)) --> `'`, !, quoted(Codes), { atom_codes(Name, Codes) }.
token(name(Name)) --> word([Code|Codes]), !, { atom_codes(Name, [Code|Codes]) }.
token(Sign) --> [Code], { char_code(Sign, Code) }.

word([Code|Codes]) --> [Code], { Code < 128, code_type(Code, csym) }, !, word(Codes).
word([]) --> [].

quoted([]) --> `'`, !.
quoted([Code|Codes]) --> ( `\\` -> escape(Code) ; [Code] ), quoted(Codes).

escape(10) --> `n`, !.
escape(9) --> `t`, !.
escape(Code) --> `x`, !, word(Digits), `\\`, { atom_codes(Hex, [0'0, 0'x|Digits]), atom_number(Hex, Code) }.
escape(Code) --> [Code], { memberchk(Code, `'\\`) }.

sentence(Trees) --> ( bracketed(tree, Trees) ; tree(Tree), { Trees = [Tree] } ), ['.'].

bracketed(_, []) --> ['[', ']'], !.
bracketed(Item, [First|Rest]) --> ['['], call(Item, First), more(Item, Rest).

more(_, []) --> [']'], !.
more(Item, [Next|Rest]) --> [','], call(Item, Next), more(Item, Rest).

tree(empty) --> [name(empty)].
tree(trace(Anaphors)) --> [name(t)], anaphors(Anaphors).
tree(Tree) -->
    ['(', name(node), name(Name), name(Level)],
    (   [:, name(features)]
    ->  bracketed(feature, Features)
    ;   { Features = [] }
    ),
    [','],
    below(Level, node(Name, Level, Features), Anaphors, Tree),
    [')'],
    anaphors(Anaphors).

below(bar, Node, Anaphors, head(Node, terminal(Word, Own), Anaphors)) -->
    !,
    [name(terminal), name(Word)],
    anaphors(Own).
below(_, Node, Anaphors, phrase(Node, Left, Right, Anaphors)) -->
    child(Node, left, Left), [','], child(Node, right, Right).

child(Parent, Side, Tree) -->
    tree(Tree),
    { tree_level(Tree, Level), fits_under(Parent, Side, Level) }.

anaphors([Name|Names]) --> [:, name(anaphor), name(Name)], !, anaphors(Names).
anaphors([]) --> [].

feature(+Name) --> [+, name(Name)].
feature(-Name) --> [-, name(Name)].
feature(Key=Value) --> ( [name(Key)] ; bracketed(feature, Key) ), [=, name(Value)], !.
feature(Name) --> [name(Name)].
