% Control: where an empty subject may stand, and what it refers to.
%
% pro bar              an empty subject: PRO in a clause that is not finite, pro in one that is
% has=object_control   on a verb phrase whose object controls
import 'universal/notions'.

% PRO is ungoverned. Only a language with null subjects leaves the subject of a finite clause empty.
principle control.
forEvery emptySubject &subject
where
  some i barii &clause parentOf &subject,
  some i bari &predicate sisterOf &subject
must
  allowsEmptySubject(&clause),
  no governingComplementiser sisterOf &clause
blame &predicate.

pattern emptySubject.
  pro bar[not +addressee].

% The null subject parameter.
relation allowsEmptySubject(&clause).
  not &clause is finiteClause.

pattern governingComplementiser.
  c bar[type=for].

% The object controls after a verb such as "persuade", and else the next subject up. With neither, PRO is arbitrary.
relation controls(&controller, &pro).
  some i barii &clause parentOf &pro where &pro subjectOf &clause,
  not &clause is finiteClause,
  nearest (v barii | nounPhrase) &phrase above &pro,
  ifThenElse(
    &phrase is [has=object_control],
    (&controller complementOf &phrase or &controller adjunctOf &phrase)
    and not extracted(&controller),
    (&phrase is v barii[not subject=it],
     nearest i barii &higher above &phrase,
     &controller specifierOf &higher)).

% An empty subject stands for its controller.
relation standsFor(&pro, &other).
  &other controls &pro.
