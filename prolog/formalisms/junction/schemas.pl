% The nodes, the label mapping and the constraints of Melby's Appendix III, and the rules that follow from them.
% A Reading is `printed`, or `repaired`: the reconstruction that also admits V + E, A + E and N * SV.

:- module(schemas,
          [ node/3,                     % ?Node, ?Coefficient, ?Nucleus
            label_mapping/3,            % +Operation, +Primary, -Label
            broken_constraint/6,        % +Reading, +Mode, +Operation, +Primary, +Secondary, -Constraint
            junction_rule/3,            % +Reading, ?Rule, -Label
            emit_rules/1                % +Reading
          ]).

:- use_module(junction_host).

%!  node(?Node, ?Coefficient, ?Nucleus) is nondet.

node('E', 1, 'E').  node('U', 1, 'U').
node('N', 1, 'N').  node('V', 1, 'V').  node('A', 1, 'A').  node('P', 1, 'P').
node('PN', 2, 'N'). node('PV', 2, 'V'). node('PA', 2, 'A'). node('PP', 2, 'P').
node('SN', 3, 'N'). node('SV', 3, 'V'). node('SA', 3, 'A'). node('SP', 3, 'P').

categorized(Node) :-
    Node \== 'E',
    Node \== 'U'.

%!  label_mapping(+Operation, +Primary, -Label) is semidet.
%
%   Operation is +, * or &(Sememe). Fails where the mapping is undefined.

label_mapping(Operation, Primary, Label) :-
    categorized(Primary),
    (   Operation == '+'
    ->  node(Primary, Coefficient0, Nucleus),
        Coefficient is Coefficient0 + 1,
        once(node(Label, Coefficient, Nucleus))
    ;   Label = Primary
    ).

%!  broken_constraint(+Reading, +Mode, +Operation, +Primary, +Secondary, -Constraint) is semidet.
%
%   Constraint is the first that forbids the junction. Mode is `dependent` for a half of an interjunction, and
%   otherwise `independent`.

broken_constraint(Reading, Mode, Operation, Primary, Secondary, Constraint) :-
    (   \+ categorized(Primary)
    ->  Constraint = primary_operand
    ;   \+ label_mapping(Operation, Primary, _)
    ->  Constraint = adjunction_limit
    ;   \+ admits(Operation, Mode, Reading, Primary, Secondary),
        constraint_name(Operation, Mode, Constraint)
    ).

constraint_name('&'(_), _, conjunction).
constraint_name('*', independent, independent_subjunction).
constraint_name('*', dependent, dependent_subjunction).
constraint_name('+', independent, independent_adjunction).
constraint_name('+', dependent, dependent_adjunction).

admits('&'(_), independent, _, Node, Node).
admits('*', _, _, _, Secondary) :-
    memberchk(Secondary, ['U', 'N', 'V', 'A', 'P']).
admits('*', independent, repaired, 'N', 'SV').
admits('*', dependent, _, Node, Node).
admits('+', _, _, 'PV', 'N').
admits('+', _, Reading, Primary, Secondary) :-
    node(Primary, 1, _),
    (   Secondary == 'E'
    ->  Reading == repaired
    ;   memberchk(Secondary, ['N', 'PN', 'PV', 'PA', 'PP'])
    ).
admits('+', dependent, _, 'PN', 'N').
admits('+', dependent, _, Primary, Secondary) :-
    memberchk(Primary, ['PA', 'PP']),
    categorized(Secondary).

allowed(Reading, Mode, Operation, Primary, Secondary) :-
    node(Primary, _, _),
    node(Secondary, _, _),
    \+ broken_constraint(Reading, Mode, Operation, Primary, Secondary, _).

%!  junction_rule(+Reading, ?Rule, -Label) is nondet.
%
%   Rule is full(Operation, Primary, Secondary), or inter(Place, Primary, Intersect, Operand), where Place tells
%   whether the intersect is the primary ('P') or the secondary ('S') operand in the modifier.

junction_rule(Reading, full(Operation, Primary, Secondary), Label) :-
    member(Operation, ['&'(_), '*', '+']),
    allowed(Reading, independent, Operation, Primary, Secondary),
    label_mapping(Operation, Primary, Label).
junction_rule(Reading, inter(Place, Primary, Intersect, Operand), Primary) :-
    member(Place, ['P', 'S']),
    node(Intersect, _, _),
    categorized(Intersect),
    (   Place == 'P'
    ->  allowed(Reading, dependent, '+', Intersect, Operand)
    ;   allowed(Reading, dependent, '+', Operand, Intersect)
    ),
    allowed(Reading, dependent, '*', Primary, Intersect).

%!  emit_rules(+Reading) is det.

emit_rules(Reading) :-
    forall(junction_rule(Reading, full(Operation, Primary, Secondary), Label),
           ( functor(Operation, Sign, _),
             emit(independent(Sign, Primary, Secondary, Label))
           )),
    forall(( member(Sign, ['*', '+']), allowed(Reading, dependent, Sign, Primary, Secondary) ),
           ( label_mapping(Sign, Primary, Label),
             emit(dependent(Sign, Primary, Secondary, Label))
           )),
    forall(junction_rule(Reading, inter(Place, Primary, Intersect, Operand), _),
           emit(interjunction(Place, Primary, Intersect, Operand))).
