% From the morphemes of a surface structure to words, and back.
%
% The tables spelling(Morpheme) and spelt(Word) have Morphemes-Words, two lists,
% under the first item of each. The longest Morphemes come first.

:- module(tg_spelling,
          [ spelt_out/2,                % +Derivation, -Words
            unspelt/2                   % +Words, -String
          ]).
:- use_module(tg_tables).

%!  spelt_out(+Derivation, -Words) is multi.
%
%   The string Words spells the surface structure of Derivation.

spelt_out(Derivation, Words) :-
    numbered(Derivation, derivation(_, _, _, Surface)),
    yield(Surface, String),
    (   noted(spells, true)
    ->  spelt(String, Words)
    ;   Words = String
    ).

spelt(String, Words) :-
    words(String, List),
    joined(List, Words).

words(0, []).
words(String, Words) :-
    next_token(String, Morpheme, Next),
    (   noted(spelling(Morpheme), Morphemes-_),
        starts(Morphemes, String, Rest)
    ->  chosen(spelling(Morpheme), Morphemes-First),
        append(First, Others, Words)
    ;   Rest = Next,
        Words = [Morpheme|Others]
    ),
    words(Rest, Others).

starts([], Rest, Rest).
starts([Token|Tokens], String0, Rest) :-
    next_token(String0, Token, String),
    starts(Tokens, String, Rest).

%!  unspelt(+Words, -String) is nondet.
%
%   The string of morphemes String is spelt as the string Words.

unspelt(Words, String) :-
    (   noted(spells, true)
    ->  morphemes(Words, List),
        joined(List, String),
        once(spelt(String, Words))
    ;   String = Words
    ).

morphemes(0, []).
morphemes(Words, Morphemes) :-
    next_token(Words, Word, Next),
    (   noted(morpheme(Word), true),
        First-Rest = [Word]-Next
    ;   noted(spelt(Word), First-Spelt),
        starts(Spelt, Words, Rest)
    ),
    append(First, Others, Morphemes),
    morphemes(Rest, Others).
