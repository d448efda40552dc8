% Sentences in, and comments, verdicts and trees out (thesis 3.3.8), on
% SWI-Prolog. Tau's version is src/engine/tau/host.ts.
%
% The module `host` is the other end: swi/standalone.pl in an emitted program,
% and swi/embedded.pl under xbar.

:- module(read_write_structures,
          [ sentence_readings/2,        % +Id, -Roots
            set_sentence_readings/2,    % +Id, +Roots
            element_text/3,             % +Type, +Element, -Text
            escaped_codes/4,            % +Codes, +Special, -Escaped, ?Tail
            write_comment/1,            % +Line
            write_step/3,               % +Number, +Verdict, +Roots
            write_event/2,              % +Event, +Roots
            plan_reached/1,             % +Line
            confirmed/1                 % +Title
          ]).
:- use_module(store).
:- use_module(tree_access).

%!  sentence_readings(+Id, -Roots) is semidet.
%
%   Fails if there is no such sentence.

sentence_readings(Id, Roots) :-
    (   store_get(readings, Id, Trees)
    ->  true
    ;   host:sentence_trees(Id, Trees)
    ),
    findall(Root, (member(Tree, Trees), new_tree(Tree, [], Root)), Roots).

%!  set_sentence_readings(+Id, +Roots) is det.

set_sentence_readings(Id, Roots) :-
    maplist(whole_tree, Roots, Trees),
    store_put(readings, Id, Trees),
    host:readings_changed(Id, Roots).

%!  write_comment(+Line) is det.

write_comment(Line) :-
    host:comment_made(Line).

%!  write_step(+Number, +Verdict, +Roots) is det.

write_step(Number, Verdict, Roots) :-
    host:step_ended(Number, Verdict, Roots).

%!  write_event(+Event, +Roots) is det.
%
%   See the module explanations.

write_event(Event, Roots) :-
    host:event_happened(Event, Roots).

%!  plan_reached(+Line) is det.
%
%   For --explain-plan: a line of a plan is about to run. The event has the
%   inferences since the last, and how many of them make a step.

plan_reached(Line) :-
    statistics(inferences, Now),
    flag(inferences_at_mark, Before, Before),
    Spent is max(0, Now - Before - 6),  % less those of this predicate
    write_event(plan_reached(Line, Spent, 10), []),
    statistics(inferences, After),
    flag(inferences_at_mark, _, After).

%!  confirmed(+Title) is semidet.
%
%   True when the user agrees to apply the rule or grammar of an `ask` step.

confirmed(Title) :-
    host:user_agrees(Title).

%!  element_text(+Type, +Element, -Text) is det.
%
%   Text is Element as it is written after `set`, and so in `.os` files.

element_text(Type, Element, Text) :-
    element(Type, Element, Parts, []),
    atomic_list_concat(Parts, Text).

element(anaphor, Name) --> name(Name).
element(features, Features) --> features(Features).
element(node, Node) --> node(Node).
element(terminal, Terminal) --> terminal(Terminal).
element(subtree, Tree) --> { whole_tree(Tree, Whole) }, tree(Whole).

tree(empty) --> [empty].
tree(trace(Anaphors)) --> [t], anaphors(Anaphors).
tree(any(Anaphors)) --> [anyTree], anaphors(Anaphors).
tree(head(Node, Terminal, Anaphors)) -->
    ['(node '], node(Node), [', terminal '], terminal(Terminal), [')'],
    anaphors(Anaphors).
tree(phrase(Node, Left, Right, Anaphors)) -->
    ['(node '], node(Node), [', '], tree(Left), [', '], tree(Right), [')'],
    anaphors(Anaphors).

node(node(Name, Level, Features)) -->
    name(Name), [' ', Level],
    (   { Features == [] }
    ->  []
    ;   [':features '], features(Features)
    ).

terminal(terminal(Word, Anaphors)) --> name(Word), anaphors(Anaphors).

anaphors([]) --> [].
anaphors([Anaphor|Anaphors]) --> [':anaphor '], name(Anaphor), anaphors(Anaphors).

features([]) --> ['[]'].
features([Feature|Features]) --> ['['], feature(Feature), more_features(Features).

more_features([]) --> [']'].
more_features([Feature|Features]) --> [','], feature(Feature), more_features(Features).

feature(+Name) --> !, [+], name(Name).
feature(-Name) --> !, [-], name(Name).
feature(Key=Value) --> !, ( { is_list(Key) } -> features(Key) ; name(Key) ), [=], name(Value).
feature(Name) --> name(Name).

:- dynamic written_name/2.

name(Name, [Text|Parts], Parts) :-
    (   written_name(Name, Known)
    ->  Text = Known
    ;   atom_codes(Name, Codes),
        (   is_bare(Codes)
        ->  Text = Name
        ;   escaped_codes(Codes, `'\\`, Escaped, `'`),
            atom_codes(Text, [0'\'|Escaped])
        ),
        assertz(written_name(Name, Text))
    ).

is_bare([First|Codes]) :-
    (   between(0'a, 0'z, First)
    ->  forall(member(Code, Codes), (Code < 128, code_type(Code, csym)))
    ;   forall(member(Code, [First|Codes]), between(0'0, 0'9, Code))
    ).

%!  escaped_codes(+Codes, +Special, -Escaped, ?Tail) is det.
%
%   Puts a backslash before the codes in Special, and writes control characters
%   as escapes, so that users' text cannot drive a terminal.

escaped_codes([], _, Tail, Tail).
escaped_codes([Code|Codes], Special, Escaped, Tail) :-
    (   memberchk(Code, Special)
    ->  Escaped = [0'\\, Code|Rest]
    ;   memberchk(Code-Letter, [10-0'n, 9-0't])
    ->  Escaped = [0'\\, Letter|Rest]
    ;   member(Low-High, [0-0x1f, 0x7f-0x9f, 0x2028-0x202e, 0x2066-0x2069, 0xfeff-0xfeff]),
        between(Low, High, Code)
    ->  format(codes(Escaped, Rest), '\\x~16r\\', [Code])
    ;   Escaped = [Code|Rest]
    ),
    escaped_codes(Codes, Special, Rest, Tail).
