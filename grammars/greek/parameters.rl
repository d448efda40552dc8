% Greek obeys the universal principles. It takes their notions from English, and sets three parameters otherwise.
import 'universal'.
import 'english/notions'.
import 'english/theta'.
import 'english/case'.
import 'english/agreement'.
import 'english/binding'.
import 'english/control'.
import 'english/wh-movement'.
import 'english/islands'.
import 'english/ecp'.

% Null subjects: a verb's ending says who the subject is. That of a gerund is controlled.
relation allowsEmptySubject(&clause).
  &clause is (finiteClause | [form=imperative] | [form=gerund]).

% A subject leaves its clause past ότι or αν. Only the που of a factive verb stands in its way.
pattern blockingComplementiser.
  c bar[type=factive].

% So a wh-phrase can stop in a clause with αν, but not in a factive one.
pattern escapeHatch.
  (node c barii[not type=factive], empty, anyTree).
