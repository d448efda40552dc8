% The empty category principle: a trace is properly governed, by a lexical head or by a close antecedent.
import 'universal/ecp'.

% Before an infinitive, the preposition "for" is heard as the complementiser.
relation blocksGovernmentOf(&head, &trace).
  &head cutsOffSubject &trace
  or (&head is p bar[lemma=for],
      some (node v bari,
        (node v bari,
          v bar[frame=for],
          (node p barii, empty, (node p bari, p bar, anyTree &object))),
        c barii[type=control]) above &head,
      &object samePlace &trace).

% The first of two objects does not move. The second moves only if it is a thing and the first a person.
principle dative_extraction.
forbid
  (node v bari[has=np_np], (node v bari, v bar &verb, n barii[trace=wh]), n barii)
  | (node v bari[has=np_np], (node v bari, v bar &verb, n barii), n barii[trace=wh, +human])
  | (node v bari[has=np_np],
      (node v bari, v bar &verb, n barii[+count, not +human, not +group]),
      n barii[trace=wh])
blame &verb.

relation exemptFromSuperiority(&phrase).
  &phrase is (node n barii, d bar[lemma=which], anyTree).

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
