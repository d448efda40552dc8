% What makes a statement well formed. A statement is wfss(Highest, Remainder), and each of its strings is a tree:
% t(Node, Sememe, Features) is a terminal, i(Node, Link) an intersect, j(Operation, Label, Operands) a junction.

:- module(statements,
          [ label/2,                    % +Tree, -Label
            subtree/2,                  % +Tree, ?Subtree
            with_head/4,                % +Tree0, ?Head0, ?Head, -Tree
            link_end/3,                 % +Tree, ?Link, -End
            fault/3,                    % +Reading, +Statement, -Fault
            emit_fault/2                % +Reading, +Statement
          ]).

:- use_module(junction_host).
:- use_module(schemas).

%!  label(+Tree, -Label) is det.

label(t(Label, _, _), Label).
label(i(Label, _), Label).
label(j(_, Label, _), Label).

%!  link_end(+Tree, ?Link, -End) is nondet.
%
%   Tree has an intersect of Link. End is end(Operation, Node), with the operation that joins it.

link_end(j(Operation, _, Operands), Link, End) :-
    member(Operand, Operands),
    (   Operand = i(Node, Own)
    ->  Link = Own,
        End = end(Operation, Node)
    ;   link_end(Operand, Link, End)
    ).

%!  emit_fault(+Reading, +Statement) is det.

emit_fault(Reading, Statement) :-
    (   fault(Reading, Statement, Fault)
    ->  emit(Fault)
    ;   true
    ).

%!  fault(+Reading, +Statement, -Fault) is semidet.
%
%   Fault is fault(Constraint, Tree), for the first constraint that Statement breaks.

fault(Reading, wfss(Highest, Remainder), Fault) :-
    Strings = [Highest|Remainder],
    (   member(String, Strings),
        tree_fault(String, Reading, Fault)
    ->  true
    ;   findall(at(Link, End, Number), ( nth1(Number, Strings, String), link_end(String, Link, End) ), Ends),
        once(link_fault(Ends, Strings, Fault))
    ).

% An intersect that is an operand is judged with its junction, so one that is met here stands alone.
tree_fault(i(Node, Link), _, fault(intersect_place, i(Node, Link))).
tree_fault(t(Node, Sememe, Features), _, fault(terminal, t(Node, Sememe, Features))) :-
    \+ node(Node, 1, _).
tree_fault(j(Operation, Label, Operands), Reading, Fault) :-
    (   member(Operand, Operands),
        Operand \= i(_, _),
        tree_fault(Operand, Reading, Fault)
    ;   junction_fault(Operation, Label, Operands, Reading, Constraint),
        Fault = fault(Constraint, j(Operation, Label, Operands))
    ).

junction_fault(Operation, Label, Operands, Reading, Constraint) :-
    Operands = [Primary, Secondary|Others],
    label(Primary, A),
    label(Secondary, B),
    (   memberchk(i(_, _), Operands)
    ->  Mode = dependent
    ;   Mode = independent
    ),
    (   Mode == dependent,
        intersect_fault(Operation, Operands, Constraint)
    ->  true
    ;   member(Other, Others),
        \+ label(Other, B)
    ->  Constraint = iteration
    ;   broken_constraint(Reading, Mode, Operation, A, B, Constraint)
    ->  true
    ;   \+ label_mapping(Operation, A, Label),
        Constraint = label_mapping
    ).

intersect_fault(_, Operands, intersect_node) :-
    member(i(Node, _), Operands),
    memberchk(Node, ['E', 'U']).
intersect_fault(Operation, Operands, intersect_place) :-
    \+ interjoins(Operation, Operands).

interjoins('*', [Primary|Intersects]) :-
    Primary \= i(_, _),
    forall(member(Intersect, Intersects), Intersect = i(_, _)).
interjoins('+', [Primary, Secondary]) :-
    \+ ( Primary = i(_, _), Secondary = i(_, _) ).

link_fault(Ends, _, fault(link, i(Node, Link))) :-
    member(at(Link, end(_, Node), _), Ends),
    findall(End-Number, member(at(Link, End, Number), Ends), Pair),
    \+ ( msort(Pair, [end('*', Node)-One, end('+', Node)-Other]), One \== Other ).
link_fault(Ends, [Highest|_], fault(rank, Highest)) :-
    memberchk(at(_, end('+', _), 1), Ends).
link_fault(Ends, Strings, Fault) :-
    walk([1-none], Ends, Strings, [], Fault).
link_fault(_, Strings, fault(iteration, Junction)) :-
    Junction = j('*', _, [_, i(_, First), Second|Others]),
    member(String, Strings),
    subtree(String, Junction),
    modifier_shape(Strings, First, Shape),
    member(i(_, Link), [Second|Others]),
    \+ modifier_shape(Strings, Link, Shape).

% The modifiers of one interjunction agree in the place of the intersect, and in the label of its fellow operand.
modifier_shape(Strings, Link, Place-Label) :-
    member(String, Strings),
    subtree(String, j('+', _, Operands)),
    (   Operands = [i(_, Link), Fellow]
    ->  Place = primary
    ;   Operands = [Fellow, i(_, Link)],
        Place = secondary
    ),
    !,
    label(Fellow, Label).

%!  subtree(+Tree, ?Subtree) is nondet.

subtree(Tree, Tree).
subtree(j(_, _, Operands), Subtree) :-
    member(Operand, Operands),
    subtree(Operand, Subtree).

%!  with_head(+Tree0, ?Head0, ?Head, -Tree) is semidet.
%
%   Tree has Head in the place of Head0, the terminal that is left when all subjunctions are stripped off.

with_head(t(Node, Sememe, Features), t(Node, Sememe, Features), Head, Head).
with_head(j('*', Label, [Tree0|Others]), Head0, Head, j('*', Label, [Tree|Others])) :-
    with_head(Tree0, Head0, Head, Tree).

% Visits each string once, from the highest. The agenda pairs a string's number with the link that led to it.
walk([], _, Strings, Seen, fault(connection, String)) :-
    nth1(Number, Strings, String),
    \+ memberchk(Number, Seen).
walk([Number-Entry|Agenda0], Ends, Strings, Seen, Fault) :-
    (   memberchk(Number, Seen)
    ->  nth1(Number, Strings, String),
        Fault = fault(cycle, String)
    ;   member(at(Link, end('+', _), Number), Ends),
        Link \== Entry,
        nth1(Number, Strings, String),
        \+ ( String = j('+', _, Operands), memberchk(i(_, Link), Operands) )
    ->  Fault = fault(expansion, String)
    ;   findall(Next-Link, neighbour(Ends, Number, Entry, Link, Next), Neighbours),
        append(Neighbours, Agenda0, Agenda),
        walk(Agenda, Ends, Strings, [Number|Seen], Fault)
    ).

neighbour(Ends, Number, Entry, Link, Next) :-
    member(at(Link, _, Number), Ends),
    Link \== Entry,
    member(at(Link, _, Next), Ends),
    Next \== Number.
