% Variables: declaring them, finding them and expanding their formulas (thesis 3.3.9.1).
%
% A variable holds one formula, which stands for an ordered list of values:
%
%   | values(Values)             | those                                             |
%   | settled(Values)            | the same, and none holds a place                  |
%   | at(Element, Place)         | what a description found there                    |
%   | ref(Name, Type, Site)      | the present values of a variable                  |
%   | each(Formulas)             | the values of each in turn                        |
%   | with_features(Node, Added) | every combination, the leftmost varying slowest   |
%   | with_anaphor(Base, Added)  | likewise                                          |
%   | head(Node, Terminal)       | likewise, without the ill-shaped ones             |
%   | phrase(Node, Left, Right)  | likewise                                          |
%   | adjoined(Side, Head, Host) | likewise: see adjoined_head/4                     |
%   | part(Part, Formula)        | the name, level, features or word of each value   |
%   | anaphors_of(Formula)       | the anaphors of each value                        |
%
% A grammar variable lives in the table `shared`, and hides a local of its name.

:- module(vars_field,
          [ declare/4,                  % +Name, +Type, +Site, +Formula
            add_matched/1,              % +Variables
            variable_formula/3,         % +Name, -Type, -Formula
            typed_formula/4,            % +Name, +Type, +Site, -Formula
            set_formula/3,              % +Name, +Type, +Formula
            remembered_place/3,         % +Name, +Site, -Place
            expand/2,                   % +Formula, -Values
            plain_values/3,             % +Type, +Formula, -Values
            mark_variable/1,            % +Name
            share_if_marked/2,          % +Name, +Site
            unmark_variable/1,          % +Name
            is_marked/1,                % +Name
            is_shared/1,                % +Name
            save_variables/1,           % +Names
            restore_variables/1,        % +Names
            settle_variables/0
          ]).
:- use_module(general_predicates).
:- use_module(store).
:- use_module(sys_db).
:- use_module(sys_elements).
:- use_module(tree_access).

%!  declare(+Name, +Type, +Site, +Formula) is det.

declare(Name, Type, Site, Formula) :-
    (   is_marked(Name)
    ->  share(Name, Type, Site, Formula)
    ;   variable_formula(Name, _, _)
    ->  rule_error(Site, declared_twice(Name))
    ;   true
    ),
    add_local(Name, Type, Formula).

% A grammar has no local variables.
add_local(Name, Type, Formula) :-
    (   register(rule, none)
    ->  true
    ;   locals(Variables),
        set_locals([variable(Name, Type, Formula, none)|Variables])
    ).

%!  add_matched(+Variables) is det.
%
%   Declares the variables of a match, which are entries for locals/1.

add_matched(Variables) :-
    locals(Older),
    append(Variables, Older, All),
    set_locals(All).

%!  variable_formula(+Name, -Type, -Formula) is semidet.
%
%   Fails if the variable is not declared.

variable_formula(Name, Type, Formula) :-
    (   store_get(shared, Name, shared(Type0, Formula0, _))
    ->  true
    ;   locals(Variables),
        memberchk(variable(Name, Type0, Formula0, _), Variables)
    ->  true
    ;   store_get(released, Name, Type0-Formula0)
    ),
    Type-Formula = Type0-Formula0.

%!  typed_formula(+Name, ?Type, +Site, -Formula) is det.
%
%   It is an error if the variable is not declared, or is of another type.

typed_formula(Name, Type, Site, Formula) :-
    (   variable_formula(Name, Type, Formula)
    ->  true
    ;   variable_formula(Name, Actual, _)
    ->  rule_error(Site, wrong_type(Name, Actual, Type))
    ;   rule_error(Site, undeclared(Name))
    ).

%!  set_formula(+Name, +Type, +Formula) is det.

set_formula(Name, Type, Formula) :-
    (   store_get(shared, Name, shared(_, _, Owner))
    ->  put_shared(Name, Type, Formula, Owner)
    ;   add_local(Name, Type, Formula)
    ).

%!  remembered_place(+Name, +Site, -Place) is det.

remembered_place(Name, Site, Place) :-
    locals(Variables),
    (   memberchk(variable(Name, _, _, place(Place)), Variables)
    ->  true
    ;   rule_error(Site, no_place(Name))
    ).

%!  expand(+Formula, -Values) is det.
%
%   It is an error if a variable's formula leads back to that variable.

expand(Formula, Values) :-
    expand(Formula, [], Values).

% Open holds Name-Site for each variable that is being expanded.
expand(values(Values), _, Values).
expand(settled(Values), _, Values).
expand(at(Element, Place), _, Values) :-
    found_values(Element, Place, Values).
expand(ref(Name, Type, Site), Open, Values) :-
    (   memberchk(Name-_, Open)
    ->  last(Open, _-Use),
        rule_error(Use, cycle(Name, Site))
    ;   typed_formula(Name, Type, Site, Formula),
        expand(Formula, [Name-Site|Open], Values)
    ).
expand(each(Formulas), Open, Values) :-
    findall(Some, (member(Formula, Formulas), expand(Formula, Open, Some)), Lists),
    append(Lists, Values).
expand(with_features(Base, Added), Open, Values) :-
    expand(Base, Open, Nodes),
    expand(Added, Open, Sets),
    findall(node(Name, Level, Features),
            ( member(node(Name, Level, Features0), Nodes),
              member(Set, Sets),
              append_missing(Features0, Set, Features)
            ),
            Values).
expand(with_anaphor(Base, Added), Open, Values) :-
    expand(Base, Open, Elements),
    expand(Added, Open, Names),
    findall(Element,
            ( member(Element0, Elements),
              element_anaphors(Element0, Anaphors0),
              member(Name, Names),
              append_missing(Anaphors0, [Name], Anaphors),
              with_anaphors(Element0, Anaphors, Element)
            ),
            Values).
expand(head(Label, Word), Open, Values) :-
    expand(Label, Open, Nodes),
    expand(Word, Open, Terminals),
    findall(head(node(Name, bar, Features), Terminal, []),
            ( member(node(Name, bar, Features), Nodes),
              member(Terminal, Terminals)
            ),
            Values).
expand(phrase(Label, First, Second), Open, Values) :-
    expand(Label, Open, Nodes),
    expand(First, Open, Lefts),
    expand(Second, Open, Rights),
    findall(phrase(Node, Left, Right, []),
            ( member(Node, Nodes),
              fitting_member(Lefts, Node, left, Left),
              fitting_member(Rights, Node, right, Right)
            ),
            Values).
expand(adjoined(Side, Moved, Target), Open, Values) :-
    expand(Moved, Open, Movers),
    expand(Target, Open, Hosts),
    findall(Head, (member(Mover, Movers), member(Host, Hosts), adjoined_head(Side, Mover, Host, Head)), Values).
expand(part(Part, Formula), Open, Values) :-
    expand(Formula, Open, Elements),
    parts_of(Elements, Part, Values).
expand(anaphors_of(Formula), Open, Values) :-
    expand(Formula, Open, Elements),
    findall(Anaphors, (member(Element, Elements), element_anaphors(Element, Anaphors)), Lists),
    append(Lists, Values).

parts_of([], _, []).
parts_of([Element|Elements], Part, [Value|Values]) :-
    element_part(Part, Element, Value),
    parts_of(Elements, Part, Values).

fitting_member(Trees, Parent, Side, Tree) :-
    member(Tree, Trees),
    tree_level(Tree, Level),
    fits_under(Parent, Side, Level).

found_values(subtree, Place, [Place]).
found_values(node, Place, [Node]) :-
    place_node(Place, Node).
found_values(features, Place, [Features]) :-
    place_node(Place, node(_, _, Features)).
found_values(word, Place, [Word]) :-
    place_word(Place, Word).
found_values(terminal, Place, [Terminal]) :-
    place_terminal(Place, Terminal).
found_values(tree_anaphors, Place, Anaphors) :-
    place_anaphors(Place, Anaphors).
found_values(word_anaphors, Place, Anaphors) :-
    place_terminal(Place, terminal(_, Anaphors)).

%!  plain_values(+Type, +Formula, -Values) is det.
%
%   Expands Formula and turns anyTree into a trace.

plain_values(Type, Formula, Values) :-
    expand(Formula, Values0),
    (   Type == subtree
    ->  plain_trees(Values0, Values)
    ;   Values = Values0
    ).

plain_trees([], []).
plain_trees([Tree|Trees], [Plain|Plains]) :-
    plain_tree(Tree, Plain),
    plain_trees(Trees, Plains).

%!  mark_variable(+Name) is det.
%
%   Makes Name a grammar variable, now or when it is declared.

mark_variable(Name) :-
    store_put(marked, Name, true),
    (   \+ is_shared(Name),
        variable_formula(Name, Type, Formula)
    ->  owner(Owner),
        put_shared(Name, Type, Formula, Owner)
    ;   true
    ).

%!  share_if_marked(+Name, +Site) is det.
%
%   If the description declared Name in this match and it is marked, that was
%   the declaration of a grammar variable.

share_if_marked(Name, Site) :-
    (   is_marked(Name),
        locals(Variables),
        memberchk(variable(Name, Type, at(Element, Place), _), Variables)
    ->  share(Name, Type, Site, at(Element, Place))
    ;   true
    ).

share(Name, Type, Site, Formula) :-
    owner(Owner),
    (   store_get(shared, Name, shared(_, _, Other)),
        Other \== Owner
    ->  rule_error(Site, taken(Name, Other))
    ;   put_shared(Name, Type, Formula, Owner)
    ).

owner(Owner) :-
    register(rule, Rule),
    (   Rule == none
    ->  register(grammar, Owner-_)
    ;   Owner = Rule
    ).

% The formula may name locals that backtracking removes before it is settled,
% so the locals of the moment are kept with the change.
put_shared(Name, Type, Formula, Owner) :-
    store_put(shared, Name, shared(Type, Formula, Owner)),
    locals(Variables),
    (   store_get(changed, Name, _-Earlier)
    ->  store_put(changed, Name, Name-[Variables|Earlier])
    ;   store_put(changed, Name, Name-[Variables])
    ).

%!  unmark_variable(+Name) is det.
%
%   Deletes a grammar variable. In a rule it stays local until the match ends.

unmark_variable(Name) :-
    (   store_get(shared, Name, shared(Type, Formula, _)),
        \+ register(rule, none)
    ->  add_local(Name, Type, Formula),
        store_put(released, Name, Type-Formula)
    ;   true
    ),
    store_delete(marked, Name),
    store_delete(shared, Name).

%!  is_marked(+Name) is semidet.

is_marked(Name) :-
    store_get(marked, Name, _).

%!  is_shared(+Name) is semidet.
%
%   True when Name is marked and declared.

is_shared(Name) :-
    store_get(shared, Name, _).

%!  save_variables(+Names) is det.
%
%   Notes how these grammar variables stand, between two sentences.

save_variables(Names) :-
    forall(member(Name, Names),
           ( copy_entry(Name, shared, saved_shared),
             copy_entry(Name, marked, saved_marked)
           )).

%!  restore_variables(+Names) is det.
%
%   Undoes every change since save_variables/1.

restore_variables(Names) :-
    store_take(changed, _),
    store_take(released, _),
    forall(member(Name, Names),
           ( copy_entry(Name, saved_shared, shared),
             copy_entry(Name, saved_marked, marked)
           )).

copy_entry(Name, From, To) :-
    (   store_get(From, Name, Value)
    ->  store_put(To, Name, Value)
    ;   store_delete(To, Name)
    ).

%!  settle_variables is det.
%
%   Expands the grammar variables that have changed, while the locals that
%   their formulas name still exist.

settle_variables :-
    store_take(changed, Changes),
    locals(Variables),
    forall(( member(Name-Earlier, Changes),
             store_get(shared, Name, shared(Type, Formula, Owner))
           ),
           ( append([Variables|Earlier], Visible),
             set_locals(Visible),
             settled_values(Type, Formula, Values),
             store_put(shared, Name, shared(Type, settled(Values), Owner))
           )),
    store_take(released, _).

% Values that are settled already are passed over, so adding one stays cheap.
settled_values(Type, Formula, Values) :-
    (   Formula = settled(Values)
    ->  true
    ;   Formula = each(Formulas)
    ->  findall(Some, (member(Part, Formulas), settled_values(Type, Part, Some)), Lists),
        append(Lists, Values)
    ;   Type == subtree
    ->  expand(Formula, Trees),
        findall(Detached, (member(Tree, Trees), detached_tree(Tree, Detached)), Values)
    ;   expand(Formula, Values)
    ).
