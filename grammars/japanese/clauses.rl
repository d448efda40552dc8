% The order of a clause, its questions, and the form of its verb.

% The verb ends its clause: scrambling is leftward.
principle verb_final.
forbid (node i barii[+postposed], i barii, (n barii | p barii | c barii) &late)
blame &late.

% Only a state may be said of a second subject.
principle major_subject.
forbid (node i barii[+surplus], n barii &subject, i barii[not +surplus])
blame &subject.

% A wh-phrase in place may be inside a relative or an adverbial clause, but not inside one with ka dooka.
principle wh_island.
forbid scopeTaker &phrase
where
  nearest c barii[type = question | whether] &clause above &phrase,
  &clause is [type=whether]
blame &phrase.

% Naze obeys the other islands too.
principle naze.
forbid adv barii[+reason] &why
where
  nearest c barii[type=question] &question above &why,
  some (n barii[+complex] | opaqueAdjunct) between &question and &why
blame &why.

% A wh-phrase has to be scrambled over a negative polarity item.
principle intervention.
forbid scopeTaker &phrase
where
  nearest c barii[type=question] &question above &phrase,
  some polarityItem[not trace=_] &item in &question where &item cCommands &phrase
blame &phrase.

% Before a noun a predicate is plain, and da becomes na.
principle adnominal_form.
forbid (adnominalClause | a barii) &modifier
where
  some n bari parentOf &modifier,
  no c bar headOf &modifier,
  &modifier is ([+conclusive] | [+polite] | [mood=_] | [form=bare])
  or (&modifier is c barii[+attributive, type=relative],
      some v bari &copula in &modifier where some n barii[kind=predicate] childOf &copula)
blame &modifier.

% Na ends no other clause, but for one before no, node or noni.
principle conclusive_form.
forEvery (c bari | p bari) &phrase
where some i barii[+attributive] &clause childOf &phrase
must
  &phrase is ([type = relative | nominal | content]
              | [type=question, +final]
              | p bari[lemma = node | noni])
blame &clause.

% A relative clause has a gap for its noun.
principle relative_gap.
forbid (node n bari, c barii[+gapless], n bari[not +setting] &noun)
blame &noun.
