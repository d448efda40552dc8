% Where an indirect question may stand.

% "Whether" makes an adjunct only with "or", and "if" makes a question only after a verb or an adjective.
principle whether_clause.
forbid
  (node p barii, empty, c barii[lemma=whether] &clause)
  | (node &k, p bar | n bar, c barii[lemma=if, type=question] &clause)
  | (node i barii, c barii[lemma=if, type=question] &clause, i bari)
where &clause is [lemma=if] or no conj bar[lemma=or] in &clause
blame &clause.

% "If" straight after a verb that takes a statement would start a question, which that verb does not take.
principle if_complement.
forbid
  (node v bari, v bari[has=none, frame=cp, not frame=wh, tense=_] &verb, p barii[lemma=if] &clause)
blame &verb, &clause.

% A preposition before "whom" or "which" is part of the wh-phrase. And a question that starts so is no free relative.
principle matching.
forbid
  (node p bari[not lemma=about, not lemma=as_to, not lemma=regardless_of, not lemma=no_matter],
    p bar,
    (node c barii, n barii &operator, c bari))
  | (node v bari, empty, (node c barii[type=question], p barii &operator, c bari))
  | (node i barii, (node c barii[type=question], p barii &operator, c bari), i bari[auxiliary=be])
where
  &operator is ([lemma=whom] | [lemma=which])
  or (&operator is [lemma=who],
      some (p bari[lemma=to] | p bari[lemma=with] | p bari[lemma=by]) above &operator)
  or (&operator is p barii,
      some (n bar[lemma=whom] | n bar[lemma=which]) in &operator)
blame &operator.

% A wh-phrase does not stay in place in a question that asks for yes or no, nor with a clause of its own after it.
% And "what" is no subject of causative "have".
principle wh_in_situ.
forbid n barii[+wh, kind=argument, not +relative, not +free_relative] &phrase
where
  not fronted(&phrase),
  no [+wh] parentOf &phrase,
  (&phrase is [+complex],
   not inSubject(&phrase))
  or (&phrase is [lemma=what],
      some i bari[lemma=have, not has=np, not has=raising, not +overt] sisterOf &phrase)
  or (nearest c barii &clause above &phrase,
      &clause is (node c barii[+root, type=question], empty, c bari[+inverted]))
blame &phrase.

% A question that is an infinitive has no subject.
principle infinitival_question.
forbid (node c barii[type=question], n barii &operator, c bari[type=control])
where some (node p bari, p bar[lemma=for], [+animate]) in &operator
blame &operator.
