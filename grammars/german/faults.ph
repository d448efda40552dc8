% What is wrong, built only so that a principle can name it. The lighter of two faults is the one that is named.

% verb_second: no phrase before the verb, two phrases, or the verb left at the end
c barii[type=declarative] -> empty, c bari[+inverted, form=finite] fault weight 5.
for X in adv, p, c: c barii -> X barii[not trace=_], ^c barii[type=declarative|question, +inverted] fault weight 4.
% These two are faults by the second trace that they need.
c barii -> n barii[kind=argument, not trace=_] moves wh, c barii[type=declarative, +inverted, not trace=_] weight 3.
c barii ->
  v barii[form=infinitive|participle, not trace=_] moves vp, c barii[type=declarative, +inverted, not trace=_] weight 3.
c barii[type=declarative, +root] -> empty, c bari[type=plain, form=finite] fault weight 3.
c barii[type=declarative, +root] -> empty, c bari[type=misplaced].
c bari[type=misplaced] -> empty, i barii[form=imperative] fault weight 4.
c barii[type=declarative, +root] -> n barii[+wh] moves wh, c bari[type=plain, form=finite] fault weight 2.
c barii[type=declarative, +root] -> adv barii[+wh] moves how, c bari[type=plain, form=finite] fault weight 2.
start c barii[+root].

% verb_final: the verb fronted after a complementiser
c bari -> c bar[type=_], c barii[type=declarative|vacated, +inverted, not trace=_] fault weight 1.

% bridge_verb
v bari[not takes=_] -> c barii[type=declarative, trace=right|cp], v bar[takes=cp, not +bridge] fault weight 4.

% right_bracket: an object, an adverb or a particle after the verbs, or a finite clause before them
v barii[+extraposed] ->
  ^v barii[form=finite|imperative|zu], n barii[kind=argument, case=acc|dat, not trace=_] moves scramble fault weight 5.
for X in adv, prt: v barii[+extraposed] -> ^v barii[form=finite|imperative|zu], X barii[not trace=_] fault weight 6.
v bari[not takes=_] -> c barii[type=that, not trace=_], v bar[takes=cp] fault weight 5.

% particle
c bari[+inverted] -> c bar[form=finite|imperative, +separable, not particle=_] moves head, i barii fault weight 1.
v barii -> empty, v bari[not takes=_, not second=_, +separable, particle=_] fault weight 7.
v bari[not particle=_] -> prt barii, v bar[takes=_, +raised] fault weight 7.

% verb_form and cluster_order
v bari[subject=S] ->
  v barii[form=_, not form=F, not form=passive, subject=S, not second=_, not +extraposed], v bar[governs=F, not governs=passive] fault weight 3.
v bari[subject=S] -> v barii[form=infinitive|zu, subject=S, not second=_], v bar[has=passive] fault weight 3.
v barii[subject=S, +preposed, not governs=_] ->
  ^v bar[governs=F, not +raised], v barii[form=F, subject=S, not trace=_] fault weight 4.
v barii[subject=raised, +preposed, not governs=_] ->
  ^v bar[governs=passive, not +raised], v barii[form=passive, not trace=_] fault weight 4.
c barii[type=infinitive] -> empty, i barii[form=infinitive, +controlled] fault weight 6.
i barii[+controlled] -> pro bar[kind=argument, not +addressee], i bari[form=infinitive, subject=argument, not trace=_].
c bari -> c bar[+infinitival], i barii[form=infinitive, +controlled] fault weight 4.

% Subjects: subject_agreement, case_form, theta_criterion, control and expletive
i barii[+overt] ->
  n barii[case=nom, not agr=A, kind=K, not trace=scramble], i bari[form=finite, agr=A, subject=K] fault weight 1.
i barii[+overt] ->
  n barii[case=nom, not agr=A, kind=argument, not trace=scramble] moves np, i bari[form=finite, agr=A, subject=raised] fault weight 1.
i barii[+overt] ->
  n barii[not case=nom, agr=A, kind=K, not trace=scramble], i bari[form=finite, agr=A, subject=K] fault weight 3.
i barii ->
  n barii[not case=acc, kind=K, not trace=scramble], i bari[form=infinitive, subject=K, not trace=_] fault weight 3.
i barii ->
  n barii[case=nom, kind=argument|it, not kind=K, not trace=scramble], i bari[form=finite, subject=K, not subject=raised|clause] fault weight 4.
i barii -> pro bar[kind=K, +dropped], i bari[form=finite, subject=K] fault weight 7.
for K in argument, it: pro bar[kind=K, +dropped] -> silent pro.
i barii -> n barii[kind=it, not trace=_], ^i barii[form=finite] fault weight 5.

% subcategorisation: a complement too few or too many
v bari[has=none, not takes=_] -> empty, v bar[takes=np|zu|cp|predicate, not second=_, subject=argument] fault weight 8.
v bari[has=np, not second=_] -> empty, v bari[not takes=_, second=_, objectCase=acc] fault weight 9.
v bari[has=np, objectCase=acc, not takes=_] ->
  n barii[kind=argument, case=acc, not trace=scramble|np], v bar[takes=nothing|cp] fault weight 8.
v bari[has=dat, objectCase=dat, not takes=_] ->
  n barii[kind=argument, case=dat, not trace=scramble|np], v bar[takes=nothing] fault weight 9.
v bari[has=dat_np, objectCase=dat] ->
  n barii[kind=argument, not trace=_], v bari[has=np, not takes=_, not trace=_] fault weight 9.
v bari[has=np, objectCase=acc, not takes=_] -> n barii[trace=np], v bar[takes=nothing, form=participle] fault weight 8.
v bari[has=cp, not takes=_] -> c barii[type=that, trace=right], v bar[takes=nothing|np|wh, not second=_] fault weight 9.
v bari[has=wh, not takes=_] ->
  c barii[type=question, trace=right], v bar[takes=nothing|np|cp, not second=_] fault weight 9.
v bari[has=zu, not takes=_] ->
  c barii[type=infinitive, trace=right], v bar[takes=nothing|np|cp, not second=_] fault weight 9.

% Objects: case_form
for H in bar, bari: v bari[not takes=_] ->
  n barii[kind=argument, not case=C], v H[takes=np, objectCase=C] fault weight 2.
v bari[objectCase=C, not second=_] -> n barii[kind=argument, not case=C], v bari[not takes=_, second=C] fault weight 2.
v bari[not takes=_, objectCase=nom] -> n barii[kind=argument, not case=nom], v bar[takes=predicate] fault weight 2.
a barii[objectCase=dat] -> n barii[kind=argument, case=acc, not trace=_], a bari[frame=dat] fault weight 2.
p bari -> p bar[frame=np, not +fused], n barii[kind=argument, not trace=_] fault weight 2.
p bari[antecedent=A] -> p bar[frame=np, not +fused], n barii[kind=relative, antecedent=A, not trace=_] fault weight 2.
n bari[+nominal, objectCase=gen] ->
  n bar[declension=_, not +proper], n barii[kind=argument, not case=gen, not +unmarked, not +pronoun, not +proper, not trace=_] joined fault weight 9.

% Noun phrases: determiner, determiner_agreement, adjective_agreement, fused_article and relative_agreement
n barii[kind=argument, +undetermined, not +nominal] -> empty, n bari[not kind=_, number=sg, not +mass] fault weight 5.
n barii[kind=argument, +undetermined, not +nominal] ->
  empty, n barii[+nominal, declension=strong, number=sg, not +mass] fault weight 5.
for L in bari, barii: n barii[kind=argument, case=C, not +nominal] ->
  d bar[case=C, declension=D, not +wh, not antecedent=_], n L[declension=D, +nominal] joined fault weight 4.
for L in bari, barii: n barii[kind=argument, case=C, +wh, not +nominal] ->
  d bar[case=C, declension=D, +wh], n L[declension=D, +nominal] joined fault weight 4.
for L in bari, barii: n barii[+nominal, case=C, gender=G, declension=D, not kind=_] ->
  a barii[not trace=_], n L[case=C, gender=G, declension=D, +nominal] joined fault weight 3.
n barii[kind=argument, not +nominal] -> a barii[+numeral], n bari[+nominal, number=sg] joined fault weight 3.
v bari[not takes=_] -> a barii[declension=_, not +numeral], v bar[takes=predicate] fault weight 3.
p bari -> p bar[+fused], n barii[kind=fused] fault weight 3.
n bari[+complex] -> n bari[+nominal, not +complex], c barii[type=relative, not trace=cp|right] fault weight 2.

% scrambling: out of a finite clause, as only a wh-phrase may
i barii ->
  n barii[kind=argument, case=acc|dat, not +wh, not trace=_] moves wh, i barii[+overt, not +extraposed] fault weight 3.

% Islands: a phrase taken from one conjunct, or from a prepositional phrase
n barii[kind=argument, agr=3pl] -> n barii[trace=wh, case=C], ^conj barii[joins=n, case=C] fault weight 4.
n barii[agr=3pl] -> n barii[kind=argument, case=C, not trace=_], conj barii[joins=gap, case=C] fault weight 4.
conj bari[joins=gap, case=C] -> conj bar, n barii[trace=wh, case=C].
v barii -> v barii[form=F, not form=finite, not trace=_], conj barii[joins=v, form=F] closed fault weight 5.
v barii -> v barii[form=F, not form=finite, not trace=_] closed, conj barii[joins=v, form=F] fault weight 5.
p bari -> p bar[frame=np, objectCase=C, not +fused], n barii[trace=wh, case=C] fault weight 3.
