import 'textbook'.
import "prolog/facts".

% Replaces the imported pattern, for the imported rules too.
pattern nominal. n barii.

principle verbs. sd anyTree. scc forall(irregular(V, P), comment V:' ':P).
