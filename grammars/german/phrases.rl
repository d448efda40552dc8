% Endings inside a noun phrase, and what objects may do.

% An adjective before a noun has the ending for its case, gender and number: weak after a determiner that has an ending
% of its own, and otherwise strong. After the copula it has none.
principle adjective_agreement.
forEvery a barii &adjective
where some (n barii[not +clock] | v bari) &phrase parentOf &adjective
must
  ifThenElse(
    &phrase is v bari,
    &adjective is [+bare],
    &adjective is [declension=_] and agree(&adjective, &phrase, [case, gender, number, declension]))
blame &adjective.

% The article in "im" or "zur" agrees like any other.
principle fused_article.
forEvery (node p bari, p bar[+fused] &preposition, n barii &noun)
must agree(&preposition, &noun, [case, gender, number])
blame &preposition.

% A relative pronoun has the gender and number of its noun, and the case of its trace.
principle relative_agreement.
forEvery (node n bari, n bari &noun, c barii[type=relative] &clause)
must
  (&noun is [number=pl] -> &clause is [antecedent=pl]
   ; &noun is [+neuter_pronoun] and &clause is [antecedent=neuter_pronoun] -> true
   ; valueOf(gender, &noun, Gender),
     &clause is [antecedent=Gender])
blame &noun.

% A preposition takes its object along.
principle pied_piping.
forbid (node p bari, p bar &preposition, n barii[trace=_])
blame &preposition.

% "In", "auf" and their kin take the accusative for a goal, or where the verb or adjective asks for them.
principle goal.
forEvery p barii[+goal] &phrase
where some (v bari | v barii | a bari) &host parentOf &phrase
must &host is [+motion] or &host selects &phrase
blame &phrase.

relation selects(&host, &phrase).
  &phrase is p barii[lemma=Preposition],
  some [prep=Preposition] in &host.

% Only an accusative becomes the subject of a passive, and a verb whose perfect is with "sein" has no passive.
principle passive.
forbid
  n barii[trace=np] &phrase
  | v barii[form=passive, perfect=sein, not perfect=haben, has=none] &phrase
where
  &phrase is v barii or no v bari[objectCase=acc] &parent parentOf &phrase where passive(&parent).

% The object of "sich schämen" is a reflexive.
principle reflexive_verb.
forEvery (node v bari[+reflexive, objectCase=acc], n barii &object, anyTree)
must &object is [+anaphor]
blame &object.

% Scrambling does not leave a finite clause.
principle scrambling.
forbid (node i barii, n barii &phrase, i barii &rest)
where
  some n barii[trace=_] &trace coindexed &phrase,
  some c bari between &rest and &trace
blame &phrase.

% Weak pronouns open the middle field: the subject first, and an accusative before a dative.
principle pronoun_order.
forbid n barii[+pronoun, not trace=_, not +focused] &pronoun
where
  (some (node i barii, anyTree, i bari) &clause parentOf &pronoun,
   &clause is [form=finite],
   some (node i barii, anyTree[not trace=_], i barii &lower) above &pronoun
     where &lower samePlace &clause)
  or (&pronoun is [agr = '3sg' | '3pl', not +polite],
      some v bari[has=dat_np, objectCase=dat] &both,
      some n barii &second childOf &both,
      some n barii &first complementOf &both where &first baseOf &pronoun,
      some n barii[not trace=_] &dative precedes &pronoun where &second baseOf &dative,
      not fronted(&dative)).
