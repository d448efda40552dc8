% The empty category principle: a trace is properly governed, by a lexical head or by a close antecedent.
%
% type=that            on a complementiser; also type=question and type=for
% +wh                  on a wh-phrase; with +discourse_linked if it picks from a known set
import 'universal/notions'.

principle 'ECP'.
forbid n barii[trace=wh] &trace
where
  nearest (c bari | p bari) &phrase above &trace,
  some anyTree &head childOf &phrase where &head blocksGovernmentOf &trace
blame &head.

% A wh-phrase cannot stay behind while a lower one moves over it.
principle superiority.
forbid n barii[+wh, kind=_] &phrase
where
  not fronted(&phrase),
  not exemptFromSuperiority(&phrase),
  some c barii &clause above &phrase,
  some [+wh] &operator childOf &clause where &operator ownSpecifierOf &clause,
  some variable &trace coindexed &operator where &phrase commands &trace
blame &phrase.

pattern blockingComplementiser.
  c bar[type=that] | c bar[type=question] | c bar[type=for].

% A subject has no lexical governor, and a complementiser stands in the way of its antecedent: the that-trace effect.
% In a relative clause the operator is right beside it.
relation blocksGovernmentOf(&head, &trace).
  &head cutsOffSubject &trace.

relation cutsOffSubject(&complementiser, &trace).
  &complementiser is blockingComplementiser,
  some i barii &clause sisterOf &complementiser where &trace ownSpecifierOf &clause,
  no anyTree specifierOf &complementiser.

% A phrase that picks from a known set, as with "which".
relation exemptFromSuperiority(&phrase).
  &phrase is [+discourse_linked].
