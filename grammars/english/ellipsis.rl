% Ellipsis: what is left out can be recovered, and what is left over can stand alone.

% A verb phrase is left out after another has been said, or before one that its clause depends on. A short answer has a
% pronoun for its subject.
principle ellipsis.
forEvery (node i barii[+elided], anyTree &subject, i bari &rest) &clause
must
  (some v bari &source precedes &clause)
  or (some [trace=wh] in &clause, some v bar precedes &clause, no (node i barii, anyTree &host, i bari) above &clause where &clause in &host)
  or (some p barii[+clausal] &adjunct above &clause, some v bari follows &adjunct)
  or (some i bar[auxiliary=modal] in &clause, some v bari[form=base] follows &clause)
  or (&subject is [+pronoun, not gender=n],
      no [trace=_] in &clause,
      no nounPhrase above &clause),
  not (&subject is [trace=wh], some c barii[type=free] above &clause)
blame &rest.

% An auxiliary before a gap bears stress, so it is not contracted.
principle contraction.
forbid
  (node i bari[+contracted],
    i bar &auxiliary,
    empty | variable | (node v barii, empty, (node v bari[form=predicate], empty, variable)))
blame &auxiliary.

% Without its noun, an adjective needs "the", as in "the rich" and "the biggest".
principle noun_ellipsis.
forEvery
  ((node n barii[+elided, +incomplete], a barii &adjective, anyTree)
   | (node none barii, empty, (node i barii, pro bar, (node i bari, empty, (node v barii, empty, (node v bari, v bar &adjective, n barii)))))) &phrase
must
  &adjective is ([+nominal] | [+ordering] | [degree=_]),
  nearest nounPhrase &whole above &phrase,
  &whole is (node n barii, d bar[+definite] | d bar[+possessive] | d bar[+article] | poss barii, anyTree)
blame &adjective.

% What a gap stands for is a verb with a subject and a complement, so there are two remnants to contrast with them.
principle gapping.
forEvery (node i barii, i barii &first, (node conj barii, empty, (node conj bari, conj bar, gap barii &remnants)))
must some (n barii | p barii | adv barii | a barii) &contrast in &first where some v bari above &contrast
blame &remnants.

% A question is cut down to its wh-phrase after a clause that supplies the rest, or at the end of the sentence.
principle sluicing.
forEvery c barii[+elided, type=question] &clause
must
  (some v bari precedes &clause) or no (v bar | i bar) follows &clause,
  no (node i barii, anyTree &subject, i bari) above &clause where &clause in &subject
blame &clause.
