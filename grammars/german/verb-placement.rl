% Where the verbs stand, and what may stand before and after them.

pattern mainClause.
  c barii[type = declarative | vacated, not trace=_]
  | c barii[type=question, +inverted, not trace=_].

% In a main clause the finite verb is in C, and one phrase stands before it. A yes-no question has none, and nor has a
% clause that a phrase has left through its prefield.
principle verb_second.
forEvery mainClause &clause
must
  &clause is [+inverted],
  not &clause is (node c barii[not +dislocated], anyTree, c barii[+inverted, not +adnominal]),
  ifThen(&clause is (node c barii[not type=question], empty, c bari), excusedFromPrefield(&clause)).

% A second conjunct shares the prefield of the first. After a complementiser, the fault is another one.
relation excusedFromPrefield(&clause).
  &clause is [type=vacated],
  some (c bari | conj bari) parentOf &clause
  or (some [trace = wh | how | pp | ap | cp | vp] &trace in &clause,
      some anyTree &operator coindexed &trace where &operator cCommands &clause).

% In a subordinate clause it stays at the end: a complementiser takes its place in C.
principle verb_final.
forbid c barii[+inverted, not trace=_] &clause
where
  &clause is [type=relative]
  or some c bari parentOf &clause
  or (&clause is [type=question],
      some c barii[trace=_] coindexed &clause).

% Only a verb of saying or thinking embeds a main clause.
principle bridge_verb.
forEvery (node v bari, c barii[type = declarative | vacated], anyTree) &phrase
must &phrase is [+bridge].

% A weak word cannot fill the prefield: a particle, or "es" as an object.
principle prefield.
forbid (node c barii, (adv barii[+unstressed] | n barii[lemma=es]) &first, c bari[+inverted])
where
  &first is adv barii
  or some n barii[trace=wh] &trace coindexed &first
       where some v bari[objectCase=acc] parentOf &trace
blame &first.

% The "es" that only fills the prefield stands nowhere else, and not before a pronoun.
principle expletive.
forbid
  (node i barii, n barii[kind=it] &es, i barii)
  | (node c barii[+presentational], n barii &es, c bari)
where
  some i barii parentOf &es
  or (nearest c barii &clause above &es,
      nearest (node i barii, anyTree &subject, i bari) in &clause,
      &subject is ([+pronoun, not lemma=man] | [kind=it]))
blame &es.

% Clauses go after the verbs, and so may a prepositional phrase that is no goal. Nothing else does.
principle right_bracket.
forbid
  (node v barii,
    v barii &host,
    (n barii | adv barii | prt barii | p barii[+goal] | p barii[lemma = nach | zu]) &phrase)
  | (node v bari, c barii[type=that, not trace=_] &phrase, anyTree &host)
where not &host selects &phrase
blame &phrase.

% A separable verb leaves its own particle behind when it moves to C, and has "zu" after the particle.
principle particle.
forbid
  c bar[+separable, not particle=_]
  | v bar[+separable, -infix]
  | v bar[not +separable, +infix]
  | v barii[particle=_]
  | (node v bari[not +stranded], prt barii, anyTree).

% An auxiliary governs the form of the next verb. In the perfect, a modal with an infinitive is an infinitive itself.
principle verb_form.
forbid
  (node v bari[governs=_], v barii &next, anyTree) | c barii[type = infinitive | adverbial] &next
where
  (some v bari[governs=Form] parentOf &next,
   &next is v barii,
   not &next is [form=Form] or &next is [+modal, has=infinitive, form=participle, not +substitute])
  or &next is (node c barii,
       empty,
       i barii[form=infinitive] | (node c bari, anyTree, i barii[form=infinitive]))
blame &next.

% A verb of movement or change has its perfect with "sein", unless it has an accusative. The others have "haben".
principle perfect_auxiliary.
forEvery (node v bari[has=perfect], v barii &site, anyTree) &phrase
where
  ifThenElse(
    &site is [trace=vp],
    some (node c barii, v barii &main, c bari) above &site,
    some v barii &main samePlace &site)
must
  ifThenElse(
    &phrase is [lemma=sein],
    &main is [perfect=sein, not has=np],
    &main is ([not perfect=sein] | [perfect=haben] | [has=np]))
blame &main.

% An auxiliary follows its verb. But "haben" goes before a modal's double infinitive, and "werden" may.
principle cluster_order.
forbid
  (node v barii[+preposed], v bar &auxiliary, v barii &rest)
  | (node v bari[has=perfect], v barii[+substitute, +modal] &rest, v bar &auxiliary)
where
  &rest precedes &auxiliary
  or not (&auxiliary is ([lemma=haben] | [+future]),
          &rest is ([+substitute] | [+preposed] | [form=infinitive, has = infinitive | ecm]))
blame &auxiliary.
