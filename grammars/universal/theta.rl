% Theta theory: a head has the complements that its entry lists, and a subject is an argument just if it gets a role.
%
% frame=np             on a head, in the lexicon: one for each set of complements that it allows. The names are free
% has=np               on its phrase, from the phrase rule: the complements that it has
% subject=argument     on a predicate, up to i barii: the kind of subject that it needs. With subject=raised, or
%                      subject=it, the subject may have come from a trace=np
% +auxiliary           on a verb that has no frame
% +undetermined        on a noun phrase that lacks a determiner which it needs; +overdetermined for the reverse
import 'universal/notions'.

% A head that has moved answers for the phrase that its trace heads.
principle subcategorisation.
forEvery selectingHead &head
where
  (nearest lexicalPhrase &phrase above &head,
   &head headOf &phrase)
  or (some t &trace coindexed &head,
      nearest lexicalPhrase &phrase above &trace,
      &trace headOf &phrase),
  &phrase is [has=Frame]
must &head is [frame=Frame] or frameExcused(&head, &phrase, Frame).

% A subject that has moved has its role from its trace. Any other is of the kind that its predicate needs.
principle theta_criterion.
forEvery i barii[subject=_] &clause
where
  some nominal &subject childOf &clause,
  some i bari &predicate sisterOf &subject
must
  ifThenElse(
    some n barii[trace=np] &trace in &predicate where &trace coindexed &subject,
    &predicate is ([subject=raised] | [subject=it]),
    (&predicate is [subject=Kind],
     &subject is [kind=Kind])
    or &subject holdsPlaceIn &predicate)
blame &subject.

% A noun that needs a determiner is no argument without one.
principle determiner.
forbid n barii[+undetermined, not trace=_] | n barii[+overdetermined, not trace=_].

pattern selectingHead.
  v bar[not +auxiliary]
  | a bar
  | p bar
  | i bar[frame=_, not +auxiliary]
  | c bar[frame=_, not +auxiliary].

pattern lexicalPhrase.
  v barii | a barii | p barii | n barii.

% Where a head may have a frame that its entry does not list.
relation frameExcused(&head, &phrase, Frame).
  &head is a bar,
  Frame == none.

% Where a subject may stand without being the one that the predicate needs.
relation holdsPlaceIn(&subject, &predicate).
  fail.
