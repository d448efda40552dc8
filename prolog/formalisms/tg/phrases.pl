% Context-free parsing, from the bottom up, for the base and for the auxiliary rules.
%
% A String is the number of a token and the string after it, and 0 is the empty
% one. A token is a word, or clause(String, Depth) for an embedded clause that
% has been split off. What is found at the front of a string is kept, so strings
% that end alike share their work.
%
% A Tree is the number of node(Symbol, Features, Daughters).
%
% The rules are networks, in these tables:
%
%   | base_first(Symbol), base_rule(Mother) | daughter(Symbol, Features, State) that can start a rule |
%   | base_next(State)                      | a daughter that can follow                              |
%   | base_last(State)                      | Mother-Features, if the rule can end here               |
%   | first(Symbol), edges(State)           | the next State, and Symbol-State, with auxiliary rules  |
%   | final(State)                          | the category that can end here                          |
%   | root(Stage)                           | where the topmost S1 starts, after Stage singulary rules |

:- module(tg_phrases,
          [ recognise/1,                % +String
            builds_up/2,                % +String, +Stage
            base_phrase/4               % +String, +Symbol, -Tree, ?Rest
          ]).
:- use_module(tg_tables).

%!  recognise(+String) is det.
%
%   Fills the table phrase(From, Symbol) for each suffix From of String: it has
%   Rest when, by the base and auxiliary rules, From is a Symbol and then Rest.

recognise(String) :-
    note(recognised, String),
    next_token(String, Token, Rest),
    recognise(Rest),
    token_symbol(Token, Symbol),
    recognised(String, Symbol, Rest).
recognise(_).

token_symbol(clause(_, _), 'COMP') :-
    !.
token_symbol(Word, Word).

% These two fail when they have noted all that follows.
recognised(String, Symbol, Rest) :-
    note(phrase(String, Symbol), Rest),
    noted(first(Symbol), State),
    reached(String, State, Rest).

reached(String, State, Rest) :-
    note(reached(String), State-Rest),
    (   noted(final(State), Category),
        recognised(String, Category, Rest)
    ;   advance(State, Rest, State1, Rest1),
        reached(String, State1, Rest1)
    ).

%!  builds_up(+String, +Stage) is semidet.
%
%   The paper's PSTEST: String can be a whole clause after Stage singulary rules.

builds_up(String, Stage) :-
    recognise(String),
    noted(root(Stage), State),
    completes(State, String),
    !.

completes(State, 0) :-
    !,
    noted(final(State), _).
completes(State, String) :-
    (   note(tried(State), String)
    ->  advance(State, String, State1, Rest),
        completes(State1, Rest),
        !,
        note(completes(State), String)
    ;   noted(completes(State), String)
    ).

%!  base_phrase(+String, +Symbol, -Tree, ?Rest) is nondet.
%
%   The paper's CFREC: by the base alone, String is Tree and then Rest. An
%   embedded clause is a COMP whose one feature is its token.

base_phrase(String, Symbol, Tree, Rest) :-
    parse(String),
    noted(tree(String, Symbol), Tree-Rest).

parse(String) :-
    note(parsed, String),
    next_token(String, Token, Rest),
    parse(Rest),
    (   Token = clause(_, _)
    ->  parsed(String, 'COMP', [Token], [], Rest)
    ;   parsed(String, Token, [], [], Rest)
    ).
parse(_).

parsed(String, Symbol, Features, Daughters, Rest) :-
    numbered(Tree, node(Symbol, Features, Daughters)),
    note(tree(String, Symbol), Tree-Rest),
    noted(base_first(Symbol), daughter(_, Wanted, State)),
    subset(Wanted, Features),
    extend(String, State, [Tree], Rest).

extend(String, State, Daughters, Rest) :-
    noted(base_last(State), Mother-Features),
    parsed(String, Mother, Features, Daughters, Rest).
extend(String, State0, Daughters0, Rest0) :-
    noted(base_next(State0), daughter(Symbol, Wanted, State)),
    noted(tree(Rest0, Symbol), Tree-Rest),
    numbered(Tree, node(_, Features, _)),
    subset(Wanted, Features),
    append(Daughters0, [Tree], Daughters),
    extend(String, State, Daughters, Rest).
