% The transfer language, which is our own: the paper's is not printed. A transfer is a pattern and commands.
% A command is carried out only if its result is well formed, so none can leave a statement ill formed.
% In a pattern, p(Label, Sememe, Features, Name) stands for any operand with that label and such a head.

:- module(transfer,
          [ emit_transferred/3          % +Language, +Statement, +Budget
          ]).

:- use_module(junction_facts).
:- use_module(junction_host).
:- use_module(statements).

%!  emit_transferred(+Language, +Statement, +Budget) is det.
%
%   Applies each transfer of Language in turn, for as long as it matches, but at most Budget times. Emits
%   applied(Number), refused(Number, Fault) and endless(Number) on the way, and then the statement.

emit_transferred(Language, Statement0, Budget) :-
    findall(Number, transfer(Number, Language, _, _), Numbers),
    each_transfer(Numbers, Language, Budget, Statement0, Statement),
    emit(Statement).

each_transfer([], _, _, Statement, Statement).
each_transfer([Number|Numbers], Language, Budget, Statement0, Statement) :-
    repeated(Number, Language, Budget, Statement0, Statement1),
    each_transfer(Numbers, Language, Budget, Statement1, Statement).

repeated(Number, Language, Budget0, Statement0, Statement) :-
    (   Budget0 < 0
    ->  emit(endless(Number)),
        Statement = Statement0
    ;   transfer(Number, Language, Pattern, Commands),
        found(Pattern, Statement0, Site, Values),
        carried_out(Commands, Number, Site, Pattern, Values, Statement0, Statement1)
    ->  emit(applied(Number)),
        Budget is Budget0 - 1,
        repeated(Number, Language, Budget, Statement1, Statement)
    ;   Statement = Statement0
    ).

% Site is site(Strings, Hole, LastLink): the strings that are not matched, with Hole where the matched tree was.
found(wfss(Pattern, Patterns), wfss(Highest, Remainder), site([Top|Others], Hole, LastLink), Values) :-
    hollowed([Highest|Remainder], Tree, Hole, [Top|Others0]),
    matches(Pattern, Tree, [], Values0),
    taken(Patterns, Others0, Others, Values0, Values),
    last_link([Highest|Remainder], LastLink).

last_link(Strings, Last) :-
    findall(Link, ( member(String, Strings), link_end(String, Link, _) ), Links),
    max_list([0|Links], Last).

hollowed([Tree|Trees], Tree, Hole, [Hole|Trees]).
hollowed([j(Operation, Label, Operands0)|Trees], Tree, Hole, [j(Operation, Label, Operands)|Trees]) :-
    hollowed(Operands0, Tree, Hole, Operands).
hollowed([Other|Trees0], Tree, Hole, [Other|Trees]) :-
    hollowed(Trees0, Tree, Hole, Trees).

% The string with the hole is not ground, and cannot be taken.
taken([], Strings, Strings, Values, Values).
taken([Pattern|Patterns], Strings0, Strings, Values0, Values) :-
    select(String, Strings0, Strings1),
    ground(String),
    matches(Pattern, String, Values0, Values1),
    taken(Patterns, Strings1, Strings, Values1, Values).

matches(p(Label, Sememe, Features, Name), Tree, Values, [Name-Tree|Values]) :-
    label(Tree, Label),
    (   Sememe-Features == ''-[]
    ->  true
    ;   with_head(Tree, t(_, Own, Marks), _, _),
        memberchk(Sememe, ['', Own]),
        subset(Features, Marks)
    ).
matches(i(Node, Name), i(Node, Link), Values, [Name-Link|Values]) :-
    (   memberchk(Name-Earlier, Values)
    ->  Link == Earlier
    ;   true
    ).
matches(j(Operation, Label, Patterns), j(Operation, Label, Operands), Values0, Values) :-
    all_match(Patterns, Operands, Values0, Values).

all_match([], [], Values, Values).
all_match([Pattern|Patterns], [Operand|Operands], Values0, Values) :-
    matches(Pattern, Operand, Values0, Values1),
    all_match(Patterns, Operands, Values1, Values).

carried_out([], _, _, _, _, Statement, Statement).
carried_out([Command|Commands], Number, Site, Shape0, Values0, _, Statement) :-
    command(Command, Shape0, Shape, Values0, Values),
    rebuilt(Site, Shape, Values, Statement1),
    (   fault(repaired, Statement1, Fault)
    ->  emit(refused(Number, Fault)),
        fail
    ;   carried_out(Commands, Number, Site, Shape, Values, Statement1, Statement)
    ).

command(replace(Shape), _, Shape, Values, Values).
command(swap(One, Other), Shape, Shape, Values, [One-Second, Other-First|Values]) :-
    memberchk(One-First, Values),
    memberchk(Other-Second, Values).
command(change(Name, Change), Shape, Shape, Values, [Name-Tree|Values]) :-
    memberchk(Name-Tree0, Values),
    with_head(Tree0, Head0, Head, Tree),
    changed(Change, Head0, Head).

changed(rename(Sememe), t(Node, _, Features), t(Node, Sememe, Features)).
changed(mark(Feature), t(Node, Sememe, Features0), t(Node, Sememe, Features)) :-
    subtract(Features0, [Feature], Others),
    append(Others, [Feature], Features).
changed(unmark(Feature), t(Node, Sememe, Features0), t(Node, Sememe, Features)) :-
    subtract(Features0, [Feature], Features).

rebuilt(Site, wfss(Shape, Shapes), Values, wfss(Highest, Remainder)) :-
    copy_term(Site, site([Highest|Others], Tree, LastLink)),
    all_filled([Shape|Shapes], Values, LastLink, [Tree|Added]),
    append(Others, Added, Remainder).

all_filled([], _, _, []).
all_filled([Shape|Shapes], Values, LastLink, [Tree|Trees]) :-
    filled(Shape, Values, LastLink, Tree),
    all_filled(Shapes, Values, LastLink, Trees).

filled(t(Node, Sememe, Features), _, _, t(Node, Sememe, Features)).
filled(p(_, _, _, Name), Values, _, Tree) :-
    memberchk(Name-Tree, Values).
filled(i(Node, Name), Values, LastLink, i(Node, Link)) :-
    (   memberchk(Name-Link, Values)
    ->  true
    ;   Link is LastLink + Name + 1
    ).
filled(j(Operation, Label, Shapes), Values, LastLink, j(Operation, Label, Operands)) :-
    all_filled(Shapes, Values, LastLink, Operands).
