% The thesis's language. Each rule prints what it saw.
/* A comment
   on two lines. */
principle formulas.
variables node x set n bar or v bar:features [+aux]
  also terminal w set he or she:anaphor i or 'New York' or 42 or σκύλος
  also anaphor a set i or j
  features f set [+pl] or [-pl, case=nom, count, [person,number]=sg3]
  also subtree s set (node &x, terminal &w) or t or anyTree
  also features g set &x also anaphor b set &w.
structureDescription anyTree.
structureCommands (comment &x:newline:&w:newline:&a:' ':&f, comment &s, comment &g:" ":&b,
  &w set owl, comment &s).

PRINCIPLE 'Changes' NoVars SD anyTree SCC
  terminal w set a or b, &w addValues a or c, deleteDuplicates(w), &w deleteValues b,
  &w addAnaphor i, &w addAnaphor j, &w removeAnaphor i, comment &w,
  terminalElement &w set and, comment &w,
  node x set n bar:features [+pl], &x addFeatures [case=nom, count], &x removeFeatures [+pl], comment &x,
  nodeName &x set v, nodeType &x set bari, comment &x, features &x set [−wh], comment &x,
  subtree s set empty, subtree &s set t:anaphor k, comment &s,
  anaphor used set a1, new_anaphor(A, used), new_anaphor(B), comment A:B:&used.

principle comparisons.
noVariables.
sd (node n bar:features &f:sdVar x, terminal &w).
scc node y set n bar:features [+pl, rank=10], terminal u set owls:anaphor i,
  subtree s set t:anaphor i, comment &w,
  ifThen(node &x equal node &y, comment node), ifThen(nodeName &x equal nodeName n, comment name),
  ifThen(nodeType &x notEqual nodeType bari, comment level), ifThen(terminal &w equal terminal &u, comment word),
  ifThen(terminalElement &w equal terminalElement 'Mary', comment mary),
  ifThen(subtree &s equal subtree anyTree:anaphor i, comment tree), ifThen(&w equal &u, comment anaphors),
  ifThen([+pl] subsets &x, comment subset), ifThen(&x aCommon &y, comment common),
  ifThenElse(&f exists +pl and not &f exists count, comment plural, comment other),
  ifThen(equalFeature(rank, &x, &y) or smallerFeature(rank, &x, &y), comment 'at most'),
  ifThen(greaterFeature(rank, &y, &x), comment greater), (varExists(z) -> comment z ; comment 'no z').

principle a_tree. sd (node v bari, anyTree, aTree (node n bar, terminal &w)). scc comment &w.
principle first. sd aFirstTree (node &x, terminal &w). scc comment &w.
principle edge. sd leftMost (node &x, terminal &w). scc comment &w.
principle logic. sd (node v bar, terminal &v) and not (node p bar, terminal &p) or t:anaphor &a.
  scc ifThenElse(varExists(v), comment &v, comment &a).
principle above. sd (node n bar, terminal &w):nodeSubtree v bari:nodeNotSubtree c barii. scc comment &w.
principle outside. sd (node n bar, terminal &w):notnodeSubtree v bari:notSubtree (node c bari, anyTree, position).
  scc comment &w.
principle object. sd (node n bar, terminal &w):subtree (node v bari, subtree &verb, subtreePosition).
  scc comment &verb:&w.
principle rejects. sd anyTree or t. scc principleIncorrect.

transformation swap.
sd (node v barii, subtree &subject:transformationVariable a, (node v bari, (node v bar:sdVar v, (terminal &w):sdVar &word),
  anyTree:sdVar b)).
scc transformations &a transform &b also &b transform &a also &word transform saw or “didn't see”
  also &v transform v bar:features [+past].

transformation refuses. sd (node n bar, terminal &w:sdVar word).
scc transformations &word transform it, transformationIncorrect.

transformation once. sd (node n bar, terminal owls:anaphor i:sdVar word). scc transformations &word transform they.

principle neighbours. sd anyTree.
scc getInputTreeId(Id), comment Id, ifThen(subtree n set nextStructure, comment &n),
  ifThen(subtree p set previousStructure(2), comment &p), subtree s set particularStructure(3), comment &s.

principle remembers. sd (node v bar, terminal &w).
scc ifThenElse(varExists(verbs), &verbs addValues &w, terminal verbs set &w), comment &verbs.
