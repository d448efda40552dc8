% first_sound(+Word, -Sound): vowel, consonant or unknown, by the spelling. Capitals and digits may be read out by name.
first_sound(Word, Sound) :-
    atom(Word),
    spelt(Start, Sound0),
    atom_concat(Start, _, Word),
    !,
    Sound = Sound0.
first_sound(_, unknown).

spelt(Start, unknown) :- member(Start, [eu, ew, on, uni, una, ho, he, hi, x, 'n-', 's-', 'm-', 'f-', 'l-', 'r-']).
spelt(Start, vowel) :- member(Start, [a, e, i, o, un, um, up, ug, ul]).
spelt(Start, consonant) :- member(Start, [b, c, d, f, g, h, j, k, l, m, n, p, q, r, s, t, v, w, y, z]).

% article_before(+Sound, +Article)
article_before(unknown, _).
article_before(vowel, an).
article_before(consonant, a).
