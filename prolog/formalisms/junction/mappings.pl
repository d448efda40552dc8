% The junction mappings, which build statements from statements, and the expansion of a modifier.

:- module(mappings,
          [ joined/3,                   % +Rule, +Operands, -Statement
            expanded/6,                 % +Statement0, +Link, +Rule, +Before, +After, -Statement
            emit_joined/3,              % +Rule, +Operands, +FirstLink
            emit_expanded/6             % +Statement0, +Link, +Rule, +Before, +After, +FirstLink
          ]).

:- use_module(junction_host).
:- use_module(schemas).
:- use_module(statements).

%!  joined(+Rule, +Operands, -Statement) is semidet.
%
%   Applies the mapping of Rule, whose iteration count is the number of Operands after the first. Fails if an
%   operand has the wrong label. New links are numbered from the global next_link.

joined(full(Operation, A, B), [wfss(Primary, Remainder0)|Operands], wfss(Highest, Remainder)) :-
    label(Primary, A),
    label_mapping(Operation, A, Label),
    secondaries(Operands, B, Secondaries, Remainders),
    Highest = j(Operation, Label, [Primary|Secondaries]),
    append([Remainder0|Remainders], Remainder).
joined(inter(Place, A, Node, B), [wfss(Primary, Remainder0)|Operands], wfss(Highest, Remainder)) :-
    label(Primary, A),
    secondaries(Operands, B, Secondaries, Remainders),
    modifiers(Secondaries, Place, Node, Intersects, Modifiers),
    Highest = j('*', A, [Primary|Intersects]),
    append([Remainder0, Modifiers|Remainders], Remainder).

secondaries([], _, [], []).
secondaries([wfss(Highest, Remainder)|Operands], Label, [Highest|Strings], [Remainder|Remainders]) :-
    label(Highest, Label),
    secondaries(Operands, Label, Strings, Remainders).

modifiers([], _, _, [], []).
modifiers([String|Strings], Place, Node, [i(Node, Link)|Intersects], [j('+', Label, Operands)|Modifiers]) :-
    nb_getval(next_link, Link),
    Next is Link + 1,
    nb_setval(next_link, Next),
    (   Place == 'P'
    ->  Operands = [i(Node, Link), String]
    ;   Operands = [String, i(Node, Link)]
    ),
    Operands = [Primary|_],
    label(Primary, A),
    label_mapping('+', A, Label),
    modifiers(Strings, Place, Node, Intersects, Modifiers).

%!  expanded(+Statement0, +Link, +Rule, +Before, +After, -Statement) is semidet.
%
%   The modifier of Link becomes an operand of Rule, between the operands Before and After.

expanded(wfss(Highest, Remainder0), Link, Rule, Before, After, wfss(Highest, Remainder)) :-
    modifier(Remainder0, Link, Modifier),
    once(append(Front, [Modifier|Back], Remainder0)),
    append(Before, [wfss(Modifier, [])|After], Operands),
    joined(Rule, Operands, wfss(Expanded, Added)),
    append([Front, [Expanded|Added], Back], Remainder).

% A modifier that was expanded by an interjunction goes on in the string that it then came to modify.
modifier(Strings, Link, Modifier) :-
    once(( member(String, Strings), link_end(String, Link, end('+', _)) )),
    raised(Strings, Link, String, Modifier).

raised(Strings, Entry, String, Modifier) :-
    (   String = j('+', _, Operands),
        memberchk(i(_, Link), Operands),
        Link \== Entry,
        member(Higher, Strings),
        link_end(Higher, Link, end('*', _))
    ->  raised(Strings, Link, Higher, Modifier)
    ;   Modifier = String
    ).

%!  emit_joined(+Rule, +Operands, +FirstLink) is semidet.

emit_joined(Rule, Operands, FirstLink) :-
    nb_setval(next_link, FirstLink),
    joined(Rule, Operands, Statement),
    emit(Statement).

%!  emit_expanded(+Statement0, +Link, +Rule, +Before, +After, +FirstLink) is semidet.

emit_expanded(Statement0, Link, Rule, Before, After, FirstLink) :-
    nb_setval(next_link, FirstLink),
    expanded(Statement0, Link, Rule, Before, After, Statement),
    emit(Statement).
