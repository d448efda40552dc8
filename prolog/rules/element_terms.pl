% The values of rule variables, as helpers take and give them.
%
%   | anaphor, terminal | the name, or the word                                   |
%   | features          | a list such as [+pl, count, case=nom]                   |
%   | node              | node(Name, Level, Features)                             |
%   | subtree           | empty, trace(Anaphors),                                 |
%   |                   | head(Node, terminal(Word, Anaphors), Anaphors),         |
%   |                   | phrase(Node, Left, Right, Anaphors)                     |
%
% These are the forms of sys_elements without places, and with digits as numbers.
% What a helper gives is checked, and may also be in the notation of the thesis.

:- module(element_terms,
          [ variable_term/2,            % +Variable, -Term
            term_values/4               % +Type, @Term, +Site, -Values
          ]).
:- use_module(general_predicates).
:- use_module(names).
:- use_module(sys_db).
:- use_module(sys_elements).
:- use_module(vars_field).

%!  variable_term(+Variable, -Term) is nondet.
%
%   Term is each value of Variable in turn.

variable_term(ref(Name, Type, Site), Term) :-
    expand(ref(Name, Type, Site), Values),
    member(Value, Values),
    value_term(Type, Value, Found),
    Term = Found.

value_term(anaphor, Name, Term) :-
    as_name(Name, Term).
value_term(terminal, terminal(Word, _), Term) :-
    as_name(Word, Term).
value_term(features, Features, Terms) :-
    feature_terms(Features, Terms).
value_term(node, node(Name, Level, Features), node(Term, Level, Terms)) :-
    as_name(Name, Term),
    feature_terms(Features, Terms).
value_term(subtree, Tree, Term) :-
    tree_top(Tree, Top),
    top_term(Top, Term).

top_term(empty, empty).
top_term(trace(Anaphors), trace(Names)) :-
    as_name(Anaphors, Names).
top_term(any(Anaphors), trace(Names)) :-
    as_name(Anaphors, Names).
top_term(head(Node, terminal(Word, Own), Anaphors), head(Label, terminal(Name, OwnNames), Names)) :-
    value_term(node, Node, Label),
    as_name([Word, Own, Anaphors], [Name, OwnNames, Names]).
top_term(phrase(Node, Left, Right, Anaphors), phrase(Label, First, Second, Names)) :-
    value_term(node, Node, Label),
    as_name(Anaphors, Names),
    value_term(subtree, Left, First),
    value_term(subtree, Right, Second).

feature_terms([], []).
feature_terms([Feature|Features], [Term|Terms]) :-
    (   Feature = (Key = Value)
    ->  ( is_list(Key) -> feature_terms(Key, KeyTerm) ; as_name(Key, KeyTerm) ),
        as_name(Value, ValueTerm),
        Term = (KeyTerm = ValueTerm)
    ;   Feature =.. [Sign, Name]
    ->  as_name(Name, NameTerm),
        Term =.. [Sign, NameTerm]
    ;   as_name(Feature, Term)
    ),
    feature_terms(Features, Terms).

%!  term_values(+Type, @Term, +Site, -Values) is det.
%
%   Values holds the features, the node or the subtree that Term stands for. It
%   is empty for an ill-shaped tree, and anything else is an error.

term_values(Type, Term, Site, Values) :-
    (   var(Term)
    ->  rule_error(Site, unbound)
    ;   term_value(Type, Term, Value)
    ->  (   Type == subtree,
            \+ has_shape(Value)
        ->  Values = []
        ;   Values = [Value]
        )
    ;   rule_error(Site, not_a_value(Type))
    ).

term_value(features, Term, Features) :-
    (   ( Term == [] ; Term = [_|_] )
    ->  given_features(Term, All)
    ;   given_features([Term], All)
    ),
    list_to_set(All, Features).
term_value(node, Term, node(Name, Level, Features)) :-
    (   Term = node(Given, Level, Set)
    ->  true
    ;   Term = node(Label),
        nonvar(Label)
    ->  ( Label = Named:features(Set) -> true ; Named-Set = Label-[] ),
        compound(Named),
        Named =.. [Level, Given]
    ),
    given_name(Given, Name),
    atom(Level),
    memberchk(Level, [bar, bari, barii]),
    nonvar(Set),
    term_value(features, Set, Features).
term_value(subtree, Term, Tree) :-
    given_tree(Term, 1, Tree).

given_name(Term, Name) :-
    atomic(Term),
    name_text(Term, none, Name).

% An unbound value, or an open end, says nothing.
given_features(Terms, Features) :-
    (   ( var(Terms) ; Terms == [] )
    ->  Features = []
    ;   Terms = [Term|Others],
        nonvar(Term),
        (   ( Term = (Key = Value) ; Term = Key:Value )
        ->  (   var(Value)
            ->  Features = Rest
            ;   ( is_list(Key), Key \== [] -> given_features(Key, KeyName) ; given_name(Key, KeyName) ),
                given_name(Value, ValueName),
                Features = [KeyName = ValueName|Rest]
            )
        ;   Term =.. [Sign, Given],
            memberchk(Sign, [+, -])
        ->  given_name(Given, Name),
            Feature =.. [Sign, Name],
            Features = [Feature|Rest]
        ;   given_name(Term, Name),
            Features = [Name|Rest]
        ),
        given_features(Others, Rest)
    ).

given_anaphors(Terms, Anaphors) :-
    is_list(Terms),
    findall(Name, ( member(Term, Terms), given_name(Term, Name) ), Names),
    length(Terms, Count),
    length(Names, Count),
    list_to_set(Names, Anaphors).

given_tree(Term, Depth, Tree) :-
    nonvar(Term),
    within_limit(treeDepth, Depth),
    Below is Depth + 1,
    regular(Term, Regular),
    regular_tree(Regular, Below, Tree).

regular_tree(empty, _, empty).
regular_tree(trace(Names), _, trace(Anaphors)) :-
    given_anaphors(Names, Anaphors).
regular_tree(head(Label, Terminal, Names), _, head(Node, terminal(Word, Own), Anaphors)) :-
    nonvar(Label),
    term_value(node, Label, Node),
    Terminal = terminal(Name, OwnNames),
    given_name(Name, Word),
    given_anaphors(OwnNames, Own),
    given_anaphors(Names, Anaphors).
regular_tree(phrase(Label, First, Second, Names), Depth, phrase(Node, Left, Right, Anaphors)) :-
    nonvar(Label),
    term_value(node, Label, Node),
    given_anaphors(Names, Anaphors),
    given_tree(First, Depth, Left),
    given_tree(Second, Depth, Right).

% The top of a term in the notation of the thesis, as Prolog reads that with the operators of operators.pl.
regular(Term, Regular) :-
    suffixed(Term, Base, Names),
    (   Base == t
    ->  Regular = trace(Names)
    ;   Base = (Label, Below),
        nonvar(Below)
    ->  (   Below = (First, Second)
        ->  Regular = phrase(Label, First, Second, Names)
        ;   Below = terminal(Suffixed),
            suffixed(Suffixed, Word, Own),
            Regular = head(Label, terminal(Word, Own), Names)
        )
    ;   Regular = Term
    ).

suffixed(Term, Base, Names) :-
    nonvar(Term),
    (   Term = Base:Suffixes
    ->  nonvar(Base),
        suffix_names(Suffixes, Names)
    ;   Base-Names = Term-[]
    ).

suffix_names(Suffixes, [Name|Names]) :-
    nonvar(Suffixes),
    (   Suffixes = anaphor(Name):Others
    ->  suffix_names(Others, Names)
    ;   Suffixes-Names = anaphor(Name)-[]
    ).

has_shape(Tree) :-
    (   Tree = phrase(Node, Left, Right, _)
    ->  Node \= node(_, bar, _),
        forall(member(Side-Child, [left-Left, right-Right]),
               ( tree_level(Child, Below), fits_under(Node, Side, Below), has_shape(Child) ))
    ;   Tree = head(node(_, Level, _), _, _)
    ->  Level == bar
    ;   true
    ).
