% The empty category principle: a trace is properly governed, by a lexical head or by a close antecedent.

% A parameter: whether a subject can be extracted from behind a complementiser.
pattern blockingComplementiser.
  c bar[type=that] | c bar[type=question] | c bar[type=for].

% A subject has no lexical governor, and a complementiser stands in the way of its antecedent: the that-trace effect.
% In a relative clause the operator is right beside it.
principle 'ECP'.
forbid
  (node c barii,
    empty,
    (node c bari,
      blockingComplementiser &complementiser,
      (node i barii, n barii[trace=wh], anyTree)))
  | (node v bari,
      (node v bari,
        v bar[frame=for],
        (node p barii, empty, (node p bari, p bar[lemma=for] &complementiser, n barii[trace=wh]))),
      c barii[type=control])
blame &complementiser.

% The first of two objects does not move. The second moves only if it is a thing and the first a person.
principle dative_extraction.
forbid
  (node v bari[has=np_np], (node v bari, v bar &verb, n barii[trace=wh]), n barii)
  | (node v bari[has=np_np], (node v bari, v bar &verb, n barii), n barii[trace=wh, +human])
  | (node v bari[has=np_np],
      (node v bari, v bar &verb, n barii[+count, not +human, not +group]),
      n barii[trace=wh])
blame &verb.

% A wh-phrase cannot stay behind while a lower one moves over it, unless it picks from a known set, with "which".
principle superiority.
forbid n barii[+wh, kind=_] &phrase
where
  not fronted(&phrase),
  not &phrase is (node n barii, d bar[lemma=which], anyTree),
  some (node c barii, [+wh] &operator, c bari) above &phrase,
  some variable &trace coindexed &operator where &phrase commands &trace
blame &phrase.

% A head moves only to the next head up.
principle head_movement.
forEvery (node c bari, i bar &auxiliary, i barii &clause)
must &clause is [trace=aux]
blame &auxiliary.

% A preposition governs a trace only as part of the predicate, and a clause between them keeps the two apart.
% Some, such as "during", are never part of it.
principle preposition_stranding.
forbid
  (node &k[not has=np_pp],
    (v bari | n bari) &host,
    (node p barii, empty, (node p bari, p bar &preposition, variable)))
where some i barii in &host or &preposition is [-stranding]
blame &preposition.
