% Random statements, built by the junction mappings and by expansion.

:- module(generation,
          [ start_generation/2,         % +Seed, +Terminals
            emit_random/2               % +Label, +Depth
          ]).

:- use_module(junction_host).
:- use_module(mappings).
:- use_module(schemas).
:- use_module(statements).
:- use_module(store).

%!  start_generation(+Seed, +Terminals) is det.
%
%   Terminals are those with sememes that may be drawn; a node that has none stays bare.

start_generation(Seed, Terminals) :-
    State is Seed mod 2147483646 + 1,
    nb_setval(random, State),
    forall(between(1, 4, _), random(2, _)),
    forall(member(t(Node, Sememe, Features), Terminals), add(terminals(Node), t(Node, Sememe, Features))),
    forall(( junction_rule(repaired, Rule, Label), can_be_built(Rule) ), add_rule(Rule, Label)).

% Only dependent adjunction makes SN, SA and SP, so no statement has one of them as its label.
can_be_built(Rule) :-
    operand_labels(Rule, A, B),
    intersection([A, B], ['SN', 'SA', 'SP'], []).

add_rule(Rule, Label) :-
    (   Rule = full(Operation, _, B)
    ->  ignore(Operation = '&'('')),
        functor(Operation, Kind, _)
    ;   Rule = inter(_, _, _, B),
        Kind = inter
    ),
    add(rules(Kind, Label), Rule),
    add(taking(B), Rule).

operand_labels(full(_, A, B), A, B).
operand_labels(inter(_, A, _, B), A, B).

add(Bag, Item) :-
    (   store_get(sizes, Bag, Size0)
    ->  true
    ;   Size0 = 0
    ),
    Size is Size0 + 1,
    store_put(sizes, Bag, Size),
    store_put(bags, Bag-Size0, Item).

drawn(Bag, Item) :-
    store_get(sizes, Bag, Size),
    random(Size, Index),
    store_get(bags, Bag-Index, Item).

% The minimal standard generator of Park and Miller.
random(Bound, Number) :-
    nb_getval(random, State0),
    State is State0 * 48271 mod 2147483647,
    nb_setval(random, State),
    Number is State mod Bound.

%!  emit_random(+Label, +Depth) is det.
%
%   Below Depth junctions, each operand is the smallest that its label allows.

emit_random(Label, Depth) :-
    nb_setval(next_link, 1),
    statement(Label, Depth, Statement),
    emit(Statement).

statement(Label, Depth0, Statement) :-
    (   Depth0 > 0,
        random(8, Index),
        nth0(Index, ['&', '*', inter, inter], Kind),
        drawn(rules(Kind, Label), Rule)
    ->  random(6, Roll),
        Count is 1 + Roll // 5,
        applied(Rule, Count, Depth0, Statement)
    ;   node(Label, 1, _)
    ->  (   drawn(terminals(Label), Terminal)
        ->  true
        ;   Terminal = t(Label, '', [])
        ),
        Statement = wfss(Terminal, [])
    ;   adjunction(Label, Depth0, Rule),
        applied(Rule, 1, Depth0, Statement)
    ).

adjunction(Label, Depth, Rule) :-
    random(2, Roll),
    (   Depth > 0,
        Roll =:= 0
    ->  drawn(rules('+', Label), Rule)
    ;   Rule = full('+', _, 'N'),
        once(( node(Primary, _, _), label_mapping('+', Primary, Label) )),
        operand_labels(Rule, Primary, _)
    ).

applied(Rule, Count, Depth0, Statement) :-
    Depth is Depth0 - 1,
    operand_labels(Rule, A, B),
    statement(A, Depth, Primary),
    findall(Secondary, ( between(1, Count, _), once(statement(B, Depth, Secondary)) ), Secondaries),
    nb_getval(next_link, Link),
    joined(Rule, [Primary|Secondaries], Statement0),
    (   Rule = inter(_, _, _, _),
        random(2, 0),
        expansion(Statement0, Link, Statement)
    ->  true
    ;   Statement = Statement0
    ).

expansion(Statement0, Link, Statement) :-
    Statement0 = wfss(_, Remainder),
    once(( member(j('+', Label, Operands), Remainder), memberchk(i(_, Link), Operands) )),
    drawn(taking(Label), Rule),
    operand_labels(Rule, A, _),
    statement(A, 0, Primary),
    expanded(Statement0, Link, Rule, [Primary], [], Statement).
