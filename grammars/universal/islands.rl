% Bounding theory: what a phrase cannot be fronted or scrambled out of.
%
% +complex             on a noun phrase that holds a relative or complement clause
% type=question        on the c barii of a question
% +clausal             on an adverbial clause, which is a p barii or a c barii
% conj barii           a conjunction with one conjunct as its complement, adjoined to the other conjunct
import 'universal/notions'.

% One step of movement crosses at most one bounding node.
principle subjacency.
forEvery extractionSite &trace
where some anyTree &operator coindexed &trace where &operator binds &trace
must
  every boundingNode &upper between &operator and &trace
    must every boundingNode &lower between &upper and &trace
           must some escapeHatch &hatch between &upper and &trace where &hatch dominates &lower
blame &operator.

% Nothing leaves a subject.
principle subject_island.
forEvery extractionSite &trace
where some anyTree &operator coindexed &trace where &operator binds &trace
must
  no i barii &clause between &operator and &trace
    where some opaqueSubject &subject above &trace where &subject ownSpecifierOf &clause
blame &operator.

% A gap in an adjunct clause is allowed only as the parasite of one outside it.
principle adjunct_island.
forEvery extractionSite &trace
where some anyTree &operator coindexed &trace where &operator binds &trace
must
  every opaqueAdjunct &adjunct between &operator and &trace
    must every anyTree &host sisterOf &adjunct
           where &adjunct islandBeside &host
           must some extractionSite &real in &host where &real coindexed &operator
blame &operator.

% What leaves a coordination leaves both of its parts, and is not one of them.
principle coordinate_structure.
forEvery conj barii &rest
where
  some anyTree &whole parentOf &rest,
  some extractionSite &trace in &whole,
  some anyTree &operator coindexed &trace where &operator binds &trace,
  not &operator in &whole
must
  every anyTree &part childOf &whole
    must some extractionSite &gap in &part where &gap coindexed &operator,
  no extractionSite sisterOf &rest,
  no missingConjunct complementOf &rest
blame &operator.

pattern boundingNode.
  c bari | n barii[+complex, kind=_].

% A clause with a free specifier, on either side, where a phrase can stop on its way.
pattern escapeHatch.
  (node c barii[not type=question], empty, anyTree)
  | (node c barii[not type=question], anyTree, empty).

pattern opaqueSubject.
  anyTree.

pattern opaqueAdjunct.
  p barii[+clausal] | c barii[+clausal].

relation islandBeside(&adjunct, &host).
  &adjunct adjunctOf &host.

pattern missingConjunct.
  extractionSite.

% The movements that islands stop.
relation binds(&operator, &trace).
  &operator extractedFrom &trace.
