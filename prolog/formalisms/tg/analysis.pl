% Petrick's RECOGNIZE: the cycle, backwards.
%
% The inverses are tried in reverse order, and the search goes on from both the
% changed and the unchanged string. The compiled module tg_rules has
%
%   inverse(Rule, Morphemes, Index, Guesses, Parts)
%
% Matching Index binds each of its terms to a span, From-To. Parts lists the
% spans and words of the result: one list for a singulary rule, and three for a
% binary one (before, within and after the embedded clause). Guesses has
% Word-Choices for each deleted morpheme.
%
% A phrase that an index has matched goes back into the string as its words. To
% keep its tree would lose the analyses in which an earlier rule shaped it.

:- module(tg_analysis,
          [ analyse/2,                  % +Words, +Depth
            parse_prefixes/2            % +String, +Category
          ]).
:- use_module(tg_tables).
:- use_module(tg_host).
:- use_module(tg_rules).
:- use_module(tg_phrases).
:- use_module(tg_spelling).
:- use_module(tg_synthesis).

%!  analyse(+Words, +Depth) is det.
%
%   Answers with each derivation of the string Words that embeds at most Depth deep.

analyse(Words, Depth) :-
    unspelt(Words, String),
    analysis(String, Depth, Derivation),
    answer(Derivation-Words),
    fail.
analyse(_, _).

%!  parse_prefixes(+String, +Category) is det.
%
%   Answers with Tree-Rest for each base Category at the front of String.

parse_prefixes(String, Category) :-
    base_phrase(String, Category, Tree, Rest),
    answer(Tree-Rest),
    fail.
parse_prefixes(_, _).

% Each clause is checked by synthesis as soon as it is found, so one that breaks
% an obligatory rule or a condition never reaches its matrix.
analysis(String, Depth, Derivation) :-
    noted(singularies, Last),
    event(continuation(String)),
    passes(skip_singulary, [String-Last]),
    fresh(Search),
    unwound(Last, 0, String, Search, [], History, Joined),
    base_tree(Joined, Depth, Base),
    note(checked(Search), Base-History),
    findall(Found, synthesised(Base, History, String, Found), Derivations),
    (   Derivations == []
    ->  event(synthesis(rejects, String))
    ;   event(synthesis(confirms, String))
    ),
    member(Derivation, Derivations).

synthesised(Base, History, String, Derivation) :-
    derived(Base, History, Derivation),
    numbered(Derivation, derivation(_, _, _, Surface)),
    yield(Surface, String).

% unwound(+Rule, +Count, +String0, +Search, +History0, -History, -String):
% undoes any of the singulary rules up to Rule, which has been undone Count times.
unwound(0, _, String, _, History, History, String) :-
    !.
unwound(Rule, _, String0, Search, History0, History, String) :-
    Earlier is Rule - 1,
    tested(skip_singulary, String0-Earlier),
    unwound(Earlier, 0, String0, Search, History0, History, String).
unwound(Rule, Count0, String0, Search, History0, History, String) :-
    singulary(Rule, _, Times),
    (   Times == once
    ->  Stage is Rule - 1,
        Count = 0
    ;   Stage = Rule,
        Count is Count0 + 1
    ),
    inverted(Rule, String0, [Pieces]),
    joined(Pieces, String1),
    note(unwound(Search, [Rule|History0]), String1),
    event(undone(Rule, String1)),
    passes(skip_singulary, [String1-Stage]),
    (   noted(repeats, Count0)
    ->  cut_short(repeats(Rule)),
        fail
    ;   event(continuation(String1))
    ),
    unwound(Stage, Count, String1, Search, [Rule|History0], History, String).

passes(Switch, _) :-
    noted(Switch, true),
    !.
passes(_, Tests) :-
    forall(member(String-Stage, Tests), builds_up(String, Stage)),
    !,
    event(pstest(passes)).
passes(_, _) :-
    event(pstest(fails)),
    fail.

tested(Switch, String-Stage) :-
    (   noted(Switch, true)
    ->  true
    ;   builds_up(String, Stage)
    ).

inverted(Rule, String, Parts) :-
    inverse(Rule, Morphemes, Index, Guesses, Parts),
    has_words(String, Morphemes),
    recognise(String),
    matched(Index, String),
    guessed(Guesses).

matched([], 0).
matched([Term|Terms], String) :-
    matched_(Term, String, Rest),
    matched(Terms, Rest).

matched_(rest(String-0), String, 0).
matched_(stretch(String-Rest), String, Rest) :-
    suffix(String, Rest).
matched_(phrase(Symbols, String-Rest), String, Rest) :-
    member(Symbol, Symbols),
    noted(phrase(String, Symbol), Rest).
matched_(same(From-To), String, Rest) :-
    same_words(From, To, String, Rest).

same_words(To, To, Rest, Rest) :-
    !.
same_words(From0, To, String0, Rest) :-
    next_token(From0, Token, From),
    next_token(String0, Token, String),
    same_words(From, To, String, Rest).

guessed([]).
guessed([Word-Choices|Guesses]) :-
    member(Word, Choices),
    guessed(Guesses).

% base_tree(+String, +Depth, -Base): undoes the binary rules, and parses what is left.
base_tree(String, Depth, Base) :-
    (   note(split(Depth), String),
        split(String, Depth, String-Depth, Matrix),
        (   base_phrase(Matrix, 'S1', _, 0)
        ->  base_phrase(Matrix, 'S1', Frame, 0)
        ;   event(no_base(Matrix)),
            fail
        ),
        comps(Frame, Tokens),
        constituents(Tokens, Comps),
        refilled(Frame, Comps, Found),
        note(base(String, Depth), Found),
        event(base(Found)),
        fail
    ;   noted(base(String, Depth), Base)
    ).

split(String, _, _, String).
split(String, Depth, Search, Matrix) :-
    \+ ( noted(one_comp, true), has_words(String, [clause]) ),
    noted(singularies, Last),
    Lower is Depth - 1,
    binary(Rule),
    inverted(Rule, String, [Before, Within, After]),
    joined(Within, Constituent),
    \+ has_words(Constituent, [clause]),
    append(Before, [clause(Constituent, Lower)|After], Pieces),
    joined(Pieces, Matrix1),
    note(matrix(Search), Matrix1),
    event(split(Rule, Matrix1, Constituent)),
    passes(skip_binary, [Constituent-Last, Matrix1-0]),
    within_bound(Matrix1),
    split(Matrix1, Depth, Search, Matrix).

% An inverse that restores a whole clause could otherwise add COMPs for ever.
within_bound(String) :-
    findall(x, ( suffix(String, Suffix), next_token(Suffix, clause(_, _), _) ), Clauses),
    length(Clauses, Count),
    noted(most_comps, Most),
    Count =< Most.

constituents([], []).
constituents([clause(String, Depth)|Tokens], [Comp|Comps]) :-
    (   Depth < 0
    ->  cut_short(depth),
        fail
    ;   note(analysed(Depth), String),
        analysis(String, Depth, Derivation),
        numbered(New, node('COMP', [Derivation], [])),
        note(analysed(String, Depth), New),
        fail
    ;   noted(analysed(String, Depth), Comp)
    ),
    constituents(Tokens, Comps).
