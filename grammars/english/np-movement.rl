% Raising and the passive. A noun phrase moves only to get case, so its trace has none.

% In "she was talked to", the preposition counts as part of the passive verb.
relation afterPassivePreposition(&trace).
  some (node v bari,
    (v bar | v bari[+idiomatic] | v bari[has=particle_pp]) &verb,
    (node p barii, empty, (node p bari, p bar, anyTree &object))) above &trace,
  &object samePlace &trace,
  passive(&verb).

% A phrase that has left a finite clause is a matter for the next principle.
principle last_resort.
forEvery n barii[trace=np] &trace
where
  some nominal[not trace=_] &moved coindexed &trace,
  no c barii[type=moving] above &trace
must caseless(&trace) or afterPassivePreposition(&trace)
blame &moved.

% Each link of the chain is local: it crosses no complementiser, and no clause but the one whose subject it starts from.
principle raising.
forEvery n barii[trace=np] &trace
where some nominal[not trace=_] &moved coindexed &trace
must
  some nominal &link coindexed &trace,
  &link cCommands &trace,
  no (i barii | c barii | nounPhrase) &barrier between &link and &trace
    where not &barrier parentOf &trace
blame &moved.

principle passive.
forbid (v bar[-passive] | v bar[-transparent]) &verb
where
  passive(&verb),
  &verb is [-passive] or some [has=ecm] parentOf &verb.
