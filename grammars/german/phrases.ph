% Verb phrases. V is head-final: the complement stands before it, and a second object before that.

v barii -> empty, v bari[not takes=_, not second=_, not particle=_, subject=_].
v barii[subject=clause] -> empty, v bari[+propositional, not takes=_, not second=_, subject=argument, not governs=_].
v barii[form=passive] -> empty, v bari[form=participle, not takes=_, not second=_, subject=argument, not governs=_].

% Nearest to the verb are the particle that it has left behind, and a goal.
v bari[+stranded, not particle=_] -> prt barii[lemma=P], v bar[particle=P, +raised].
v bari[+stranded] -> prt barii, v bar[+any_particle, +raised].
for H in bar, bari: v bari[+directed] -> p barii[+goal, not trace=_], v H[takes=np, not +directed].

for H in bar, bari: v bari[not takes=_] -> empty, v H[takes=nothing].
for H in bar, bari: v bari[not takes=_] -> n barii[kind=argument, case=C], v H[takes=np, objectCase=C].
v bari[objectCase=C, not second=_] -> n barii[kind=argument, case=C], v bari[not takes=_, second=C].
% In a passive, the trace of the subject takes the place of an object.
for H in bar, bari: v bari[not takes=_] -> n barii[trace=np], v H[takes=np, form=participle].
v bari[objectCase=C, not second=_] -> n barii[trace=np], v bari[not takes=_, second=C, form=participle].

v bari[not takes=_, objectCase=nom] -> n barii[kind=argument|predicate, case=nom], v bar[takes=predicate] weight 1.
v bari[not takes=_] -> a barii[+bare], v bar[takes=predicate].
v bari[not takes=_] -> p barii[not +goal], v bar[takes=predicate].
v bari[not takes=_] -> adv barii[not +bare, not +unstressed], v bar[takes=predicate] weight 1.
v bari[not takes=_] -> a barii[+bare, +sensation], v bar[takes=sensation].
v bari[not takes=_, objectCase=acc] -> i barii[form=infinitive], v bar[takes=ecm].
for H in bar, bari: v bari[not takes=_] -> c barii[type=that, trace=right|cp], v H[takes=cp].
for H in bar, bari: v bari[not takes=_] -> c barii[type=declarative|vacated, trace=right|cp], v H[takes=cp, +bridge].
for H in bar, bari: v bari[not takes=_] -> c barii[type=question, trace=right|cp], v H[takes=wh].
for H in bar, bari: v bari[not takes=_] -> c barii[type=infinitive, not +adnominal], v H[takes=zu].

% An auxiliary follows its verb phrase, so a cluster runs from the lowest verb to the highest.
v bari[subject=S] -> v barii[form=F, subject=S, not form=passive, not second=_, not +extraposed], v bar[governs=F].
v bari[subject=raised] -> v barii[form=passive], v bar[governs=passive].
v bari[subject=none] -> v barii[form=passive], v bar[has=passive] weight 2.

% hat lesen können: an infinitive stands in for the participle, and the auxiliary goes before the cluster.
v barii[form=participle, +substitute] -> empty, v bari[form=infinitive, has=infinitive, +modal].
v barii[form=participle, +substitute] -> empty, v bari[form=infinitive, has=ecm, not takes=_].
v barii[subject=S, +preposed, not governs=_] ->
  ^v bar[governs=F, not +raised], v barii[form=F, subject=S, has=infinitive|ecm|perfect, not trace=_] weight 2.

% Noun phrases. Only a whole one has a kind; a `+nominal` may still take a determiner.
% Its determiner, adjectives and noun share one case, gender and number.

n barii[not +nominal] -> empty, n bari[kind=_].
for L in bari, barii: n barii[kind=argument, case=C, gender=G, not +nominal] ->
  d bar[case=C, gender=G, number=N, declension=D, not +wh, not antecedent=_], n L[case=C, gender=G, number=N, declension=D, +nominal] joined.
for L in bari, barii: n barii[kind=argument, case=C, gender=G, +wh, not +nominal] ->
  d bar[case=C, gender=G, number=N, declension=D, +wh], n L[case=C, gender=G, number=N, declension=D, +nominal] joined.
for L in bari, barii: n barii[kind=relative, case=C, antecedent=A, not +nominal] ->
  d bar[antecedent=A], n L[case=C, declension=strong, +nominal] joined.
for L in bari, barii: n barii[kind=argument, +possessed, not +nominal] ->
  n barii[+possessor, not trace=_], ^n L[declension=strong, +nominal, not +proper] joined.
for L in bari, barii: n barii[+nominal, case=C, gender=G, declension=D, not kind=_] ->
  a barii[case=C, gender=G, number=N, declension=D], n L[case=C, gender=G, number=N, declension=D, +nominal] joined.

% Without a determiner
n barii[kind=argument, +unmarked, not +nominal] -> empty, n bari[not kind=_, declension=strong, number=pl].
n barii[kind=argument, +unmarked, not +nominal] -> empty, n bari[not kind=_, declension=strong, number=sg, +mass].
n barii[kind=argument, not +nominal] -> empty, n barii[+nominal, declension=strong, number=pl].
n barii[kind=argument, not +nominal] -> empty, n barii[+nominal, declension=strong, number=sg, +mass].
n barii[kind=predicate, not +nominal] -> empty, n bari[not kind=_, declension=strong, number=sg, gender=m|f, not +mass].
for L in bari, barii: n barii[kind=fused, not +nominal] -> empty, n L[declension=weak, +nominal].
n barii[kind=argument, agr=3sg] -> ^d bar[+independent, number=sg], empty weight 2.
n barii[kind=argument, agr=3pl] -> ^d bar[+independent, number=pl], empty weight 2.
n barii[kind=argument, not +nominal] -> empty, n barii[+nominal, declension=strong, +time] weight 1.
n barii[kind=argument, +clock, not +nominal] -> a barii[+numeral], n bari[lemma='Uhr'].

n bari -> n bar[not declension=_], empty.
n bari[+nominal] -> n bar[declension=_], empty.
n bari[+nominal, objectCase=gen] ->
  n bar[declension=_, not +proper], n barii[kind=argument, case=gen, not +unmarked, not +pronoun, not trace=_] joined weight 1.
n bari[+nominal] -> n bar[+measure], n barii[+unmarked, case=nom, not trace=_] joined.
n bari[+nominal, +proper, kind=argument] -> n bar[+title, number=sg], n barii[+proper, case=nom, not trace=_] joined.
n bari[+nominal] -> n bar[+proper, not +possessor], n barii[+surname, case=nom, not trace=_] joined weight 2.
n bari ->
  n bari[+nominal, not +proper, not +complex], p barii[not trace=_, not antecedent=_, not +comparing] joined weight 1.
n bari -> n bari[+proper, not +possessor, not +complex], p barii[lemma=aus|von, not trace=_, not antecedent=_] joined weight 3.
n barii -> n barii[+anaphor, not trace=_], adv barii[lemma=selbst, not trace=_].
for X in n, p: X barii[+focused] -> focus bar, X barii[not +focused, not +nominal, not trace=_] joined weight 3.

% A relative clause, or its trace, goes with a noun of its pronoun's gender and number.
n bari[+complex, gender=G] ->
  n bari[number=sg, gender=G, not +complex, not kind=relative], c barii[antecedent=G, not trace=cp|right].
n bari[+complex] -> n bari[number=pl, not +complex, not kind=relative], c barii[antecedent=pl, not trace=cp|right].
n bari[+complex] -> n bari[+neuter_pronoun, not +complex], c barii[antecedent=neuter_pronoun, not trace=cp|right].
n bari[+complex, kind=argument, agr=3sg, case=C] -> empty, c barii[type=free, case=C] weight 3.
n bari[+complex] -> n bari[+correlate, not +complex], c barii[+adnominal, not type=relative].

conj bari[joins=n, case=C, agr=A] -> conj bar[not lemma=denn], n barii[kind=argument, case=C, agr=A, not trace=_].
n barii[+coordinated, agr=3pl, number=pl, case=C, not gender=_, not +pronoun] ->
  n barii[kind=argument, case=C, not agr=1sg|1pl, not trace=_], conj barii[joins=n, case=C, +plural, not agr=1sg|1pl] across.
n barii[case=C, not +pronoun] ->
  n barii[kind=argument, case=C, not trace=_], conj barii[joins=n, case=C, not +plural] across.
n barii[case=C, not +pronoun] ->
  n barii[kind=argument, case=C, not case=nom, not trace=_], conj barii[joins=n, case=C] across weight 1.
% In a list, a comma stands for the conjunction.
n barii[agr=3pl, number=pl, case=C, not gender=_, not +pronoun] ->
  n barii[kind=argument, case=C, not trace=_], conj barii[joins=list, case=C] parted ','.
conj bari[joins=list, case=C] -> empty, n barii[+coordinated, case=C, not trace=_].
% With ich or du, the whole is wir or ihr.
n barii[agr=1pl, case=nom, not +pronoun] ->
  n barii[kind=argument, case=nom, not trace=_], conj barii[joins=n, case=nom, agr=1sg|1pl] across.
n barii[agr=1pl, case=nom, not +pronoun] ->
  n barii[agr=1sg|1pl, case=nom, not trace=_], conj barii[joins=n, case=nom] across.
n barii[agr=2pl, case=nom, not +pronoun] ->
  n barii[agr=2sg|2pl, case=nom, not trace=_], conj barii[joins=n, case=nom, agr=3sg|3pl] across.
n barii[agr=2pl, case=nom, not +pronoun] ->
  n barii[agr=3sg|3pl, case=nom, not trace=_], conj barii[joins=n, case=nom, agr=2sg|2pl] across.

% Other phrases

p barii -> empty, p bari.
p bari[objectCase=C] -> p bar[frame=np, objectCase=C, not +fused], n barii[kind=argument, case=C, not +wh, not trace=_].
p bari[objectCase=C, +wh] ->
  p bar[frame=np, objectCase=C, not +fused], n barii[kind=argument, case=C, +wh, not trace=_].
p bari[objectCase=C, antecedent=A] ->
  p bar[frame=np, objectCase=C, not +fused], n barii[kind=relative, case=C, antecedent=A, not trace=_].
p bari -> p bar[+fused, case=C, gender=G], n barii[kind=fused, case=C, gender=G, number=sg].
p bari -> p bar[lemma=als|mit|ohne, not +fused], n barii[kind=predicate].
p bari -> p bar[frame=none], empty.
p bari -> p bar[frame=pp], p barii[not trace=_].
p bari -> p bar[+correlate], c barii[+adnominal, not type=relative].

a barii -> (deg bar[not +wh]), a bari.
a barii[+wh] -> deg bar[+wh], a bari.
a barii[objectCase=dat] -> n barii[kind=argument, case=dat], a bari[frame=dat].
a barii[objectCase=acc] -> n barii[kind=argument, case=acc, not trace=_], a bari[+active, frame=np] weight 2.
for X in adv, p: a barii -> X barii[not trace=_], a barii[declension=_, not +numeral] joined weight 2.
a bari -> a bar, empty.
a bari -> a bar[+bare], p barii[not trace=_] joined weight 1.

adv barii -> (deg bar[not +wh, not lemma=nicht]), adv bari.
adv barii[+wh] -> deg bar[+wh], adv bari.
adv bari -> adv bar, empty.
adv bari -> empty, n barii[+time, kind=argument, case=acc, not trace=_] weight 1.
prt barii -> empty, prt bari.
prt bari -> prt bar, empty.
