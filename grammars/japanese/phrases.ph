% The phrase rules. Every head is final, by parameters.rl. The labels and features are those of grammars/universal.
% A fault rule builds what is wrong, so that a principle can name it.

start c barii[+root, not +rising].
start c barii[+root, +rising] parted '?' '？'.
start n barii[+modified, not kind=_] weight 6.

keep 60 readings within 12.
keep 2 traces of scramble, topic, far_topic.
barrier c bari to topic.
barrier p barii to topic.
barrier c bari to np.
barrier p barii to np.
barrier n bari to np.

% Clauses

c barii[+root] -> empty, c bari[type=plain|question].
c barii[+root, +rising, type=question] -> empty, c bari[type=plain|bare, not +final] weight 1.
c barii -> empty, c bari[not +final, not type=plain|bare|relative].
c barii -> op bar moves relative, c bari[type=relative].
c barii[+gapless] -> empty, c bari[type=relative].
op bar[kind=argument, case=nom|acc|dat] -> silent 'Op'.

c bari[type=T, +marked] -> ^i barii[form=finite, not +topical], c bar[type=T, not +final].
c bari[type=T, +marked] -> ^i barii[form=finite, +topical], c bar[type=T, not +final] weight 2.
c bari[type=T, +final] -> ^i barii[form=finite], c bar[type=T, +final].
c bari[type=that] -> ^c barii[type=question, not +root], c bar[type=that] weight 2.
c bari[type=T, +marked] -> ^i barii[form=unheard, not +topical], c bar[type=T, type=question|whether, not +final] weight 2.
c bari[type=question, +final] -> ^i barii[form=unheard, +topical], c bar[type=question, not +final] weight 2.
c bari[type=bare] -> ^i barii[form=unheard], empty weight 4.
c bari[type=plain] -> ^i barii[form=finite], empty.
for T in relative, nominal, content: c bari[type=T] -> ^i barii[form=finite, not +topical], empty.
for T in relative, nominal, content: c bari[type=T] -> ^i barii[form=finite, +topical], empty weight 8.

% After a comma, a phrase may be an afterthought. Nothing moves past the verb.
c barii -> c barii[+root], n barii[marker=_, not marker=none, not trace=_] parted ',' '、' '，' weight 6.
i barii[+postposed] -> ^i barii[form=finite], n barii[marker=ga|o|ni|wa, not trace=_] fault weight 8.
i barii -> ^i barii[+postposed], n barii[marker=ga|o|ni|wa, not trace=_].
i barii[+postposed] -> ^i barii[form=finite], c barii[type=that|question|whether, not +root, not trace=_] fault weight 8.
i barii[+postposed] -> ^i barii[form=finite], p barii[not +clausal, not +bound] fault weight 8.

% Subjects. That of a direct passive has come from the place of the object.

i barii[+filled] -> n barii[case=nom, not marker=wa, not trace=np|scramble|topic|far_topic], i bari[subject=argument].
i barii[+filled, +topical] -> n barii[case=nom, marker=wa, not trace=_], i bari[subject=argument].
i barii -> n barii[case=dat, not trace=_], i bari[subject=argument, subjectCase=dat] weight 1.
i barii -> n barii[case=gen, not trace=_], i bari[subject=argument] weight 2.
i barii -> pro bar, i bari[subject=argument] weight 3.
i barii[+filled] -> n barii[case=nom|gen, not trace=np|scramble|topic|far_topic] moves np, i bari[subject=raised, voice=passive|middle].
i barii -> pro bar moves np, i bari[subject=raised, voice=passive] weight 3.
i barii -> n barii[kind=argument, marker=o|ni|none, not trace=_], i bari[subject=argument] fault weight 5.
pro bar[kind=argument] -> silent pro.

i bari -> ^v barii[not form=noun|before_aru|honorific|focused], empty.
i bari -> ^a barii[not form=bare], empty.
for X in v, a: i bari -> ^X barii[form=finite, not +conclusive], i bar[not +afterAdjective, not +explanatory].
for X in v, a: i bari[not +attributive] -> ^X barii[form=finite, not +conclusive], i bar[+explanatory].
for X in v, a: i bari[+polite] -> ^X barii[+adjectival], i bar[+afterAdjective].

% A state may be said of a further subject or topic: zoo-wa hana-ga nagai.
i barii -> n barii[case=nom, not marker=wa, not trace=np|scramble|topic|far_topic], i barii[+filled, +stative, not +topical, not has=cp|wh] weight 3.
i barii[+topical] -> n barii[case=nom, marker=wa, not trace=_], i barii[+filled, +stative, not has=cp|wh] weight 3.
i barii -> n barii[marker=wa, not trace=_], i barii[+filled, +progressive, +unaccusative] weight 4.
i barii[+surplus] -> n barii[marker=ga|wa, not trace=_], i barii[+filled, not +stative] fault weight 8.

% Scrambling adjoins a phrase to a clause or a verb phrase. A topic obeys no island, but only a thing is
% related to a gap in a lower clause: a person would be heard as the subject.

i barii -> n barii[marker=o|ni|mo|sika|sae, not trace=_] moves scramble, i barii weight 2.
i barii -> n barii[marker=ga, not trace=_] moves scramble, i barii[objectCase=nom] weight 3.
v barii[+scrambled] -> n barii[marker=o|ni|wa|mo|sika|sae, not trace=_] moves scramble, v barii weight 2.
v barii[+scrambled] -> n barii[marker=ga, not trace=_] moves scramble, v barii[objectCase=nom] weight 3.
a barii[+scrambled] -> n barii[marker=ga|ni|wa, not trace=_] moves scramble, a barii weight 3.
i barii -> n barii[marker=wa, not gender=n, not trace=_] moves topic, i barii weight 5.
i barii -> n barii[marker=wa, gender=n, not trace=_] moves far_topic, i barii weight 3.
i barii -> n barii[marker=none, not trace=_] moves scramble, i barii fault weight 7.
for X in i, v: X barii[+scrambled] -> c barii[type=that|question|whether|yooni, not +root, not trace=_] moves scramble, X barii weight 2.
n barii -> trace scramble [kind=argument].
n barii -> trace topic.
n barii -> trace far_topic.
n barii -> trace relative.
n barii -> trace np.
c barii -> trace scramble [type=_].

% Verb phrases and adjective phrases

for X in v, a: X barii -> empty, X bari.
for X in v, a: X bari[has=none, subject=argument] -> empty, X bar[frame=none].
for X in v, a: X bari[has=np, subject=argument] -> n barii[case=acc, not trace=np], X bar[frame=np].
for X in v, a: X bari[has=np, subject=argument] -> n barii[case=nom, not trace=np], X bar[frame=np, objectCase=nom].
for X in v, a: X bari[has=dat, subject=argument, objectCase=dat] -> n barii[case=dat, not trace=np], X bar[frame=dat].
v bari[has=np, subject=argument] -> pro barii, v bar[frame=np, not frame=none, not voice=passive] weight 3.
v bari[has=np, subject=argument] -> pro barii, v bar[frame=np, +caused] weight 4.
v bari[has=np, subject=argument] -> n barii[marker=none, not +complex, not nominaliser=_, not trace=np], v bar[frame=np] weight 5.
v bari[has=np, subject=raised] -> n barii[trace=np], v bar[frame=np, not +caused].
v bari[has=cp, subject=argument] -> c barii[type=that], v bar[frame=cp].
v bari[has=wh, subject=argument] -> c barii[type=question|whether, not +root], v bar[frame=wh].
v bari[has=yooni, subject=argument] -> c barii[type=yooni], v bar[frame=yooni].
v bari[has=predicate, subject=argument] -> n barii[kind=predicate], v bar[frame=predicate].
v bari[has=predicate, subject=argument] -> a barii[form=bare], v bar[frame=predicate].

% The copula is not heard before ka.
v bar[frame=predicate, form=unheard, voice=active, +stative] -> silent '(da)'.

% The wrong case, and the wrong frame
for X in v, a: X bari[has=np, subject=argument] -> n barii[marker=ga|ni, not trace=np], X bar[frame=np] fault weight 5.
for X in v, a: X bari[has=dat, subject=argument, objectCase=dat] -> n barii[marker=o, not trace=np], X bar[frame=dat, not +unaccusative] fault weight 6.
for X in v, a: X bari[has=np, subject=argument] -> n barii[marker=o|ga, not trace=np], X bar[not frame=np, not +auxiliary, not form=unheard] fault weight 7.
v bari[has=dat, subject=argument, objectCase=dat] -> n barii[marker=ni, not trace=np], v bar[frame=none, not frame=dat] fault weight 5.
v bari[has=cp, subject=argument] -> c barii[type=that], v bar[frame=_, not frame=cp|predicate] fault weight 5.
v bari[has=wh, subject=argument] -> c barii[type=question|whether, not +root], v bar[frame=_, not frame=wh|predicate] fault weight 5.
v bari[has=adjective, subject=argument] -> a barii[+adjectival], v bar[frame=predicate] fault weight 5.

% A second object
v bari[has=dat_np, indirectCase=dat] -> n barii[case=dat, not trace=np], v bari[has=np, frame=dat_np, not role=_].
v bari[has=dat_cp, indirectCase=dat] -> n barii[case=dat, not trace=np], v bari[has=cp, frame=dat_cp, not role=_].
v bari[has=dat_wh, indirectCase=dat] -> n barii[case=dat, not trace=np], v bari[has=wh, frame=dat_wh, not role=_].
v bari[has=dat_yooni, indirectCase=dat] -> n barii[case=dat, not trace=np], v bari[has=yooni, frame=dat_yooni, not role=_].
v bari[has=np_yooni, indirectCase=acc] -> n barii[case=acc, not trace=np], v bari[has=yooni, frame=np_yooni, not role=_].
v bari[has=np_cp, indirectCase=acc] -> n barii[marker=o], v bari[+ofState, has=cp, not role=_] weight 2.
v bari[has=cp, subject=argument, +ofState] -> c barii[type=that, +stative, not +filled], v bar[frame=np_cp] weight 1.
v bari[has=dat_np, indirectCase=dat] -> n barii[marker=ni, not trace=np], v bari[has=np, not frame=dat_np, not role=_] fault weight 6.
v bari[has=dat_np, indirectCase=dat] -> n barii[marker=ga, not trace=_], v bari[has=np, frame=dat_np, not role=_] fault weight 6.
v bari[indirectCase=acc] -> n barii[marker=o], v bari[has=np, not role=_] fault weight 4.

% The agent of a passive, a causee or a beneficiary
v bari[role=R, indirectCase=dat, not extra=_] -> n barii[case=dat, not trace=np], v bari[extra=R].
v bari[role=causee, indirectCase=acc, not extra=_] -> n barii[case=acc, not trace=np], v bari[extra=causee].
v bari[role=R, indirectCase=dat, not extra=_] -> n barii[marker=o|ga, not trace=_], v bari[extra=R] fault weight 5.

% Auxiliaries. Suru also carries the tense of a verb with a focus particle: yomi-mo sita.
v barii[form=focused] -> v barii[form=stem], k barii[+focus, not marker=sika] weight 2.
v bari[subject=S, voice=V] -> v barii[form=F, subject=S, voice=V], v bar[takes=F, not +voicing] weight 1.
v bari[subject=S, voice=V] -> v barii[form=stem, subject=S, voice=V], v bar[takes=stem, voice=active] weight 1.
v bari[subject=S] -> v barii[form=F, subject=S, voice=active], v bar[takes=F, +voicing] weight 2.
v bari[subject=argument] -> a barii[form=adverbial], v bar[takes=adverbial].

% Adjuncts. They stand outside the objects, unless those have scrambled.

for X in v, a: X bari -> p barii[not +bound, not +adnominal, not +converb], X bari.
for X in v, a: X bari -> adv barii, X bari.
v bari -> q barii[not +adnominal], v bari weight 1.
for X in v, a: X barii -> p barii[not +bound, not +adnominal, not +converb], X barii[+scrambled].
for X in v, a: X barii -> adv barii, X barii[+scrambled].
i barii -> p barii[not +bound, not +adnominal, not +converb], i barii weight 1.
i barii -> adv barii, i barii weight 1.
i barii -> q barii[not +adnominal], i barii[+filled] weight 3.

% Without a pause, a form in te goes with the next auxiliary, and to with the next verb of saying.
for X in v, a: X bari -> p barii[+converb, form=te], X bari[not +alsoAuxiliary].
i barii -> p barii[+converb, not form=stem|continuative], i barii[+filled, not frame=cp] weight 1.
i barii -> p barii[+converb, form=te], i barii[+filled, frame=cp] weight 1.
v bari -> p barii[+converb], v bari parted ',' '、' '，' weight 1.
i barii -> p barii[+converb], i barii parted ',' '、' '，' weight 2.

p barii -> empty, p bari.
p barii[marker=M] -> p barii[not marker=_, not +bound, not +converb], k barii[+focus, marker=M] weight 1.
p barii[marker=mo, +npi, not +bound] -> p barii[+bound], k barii[marker=mo, +focus].
p bari[has=np] -> n barii[marker=none, not nominaliser=no, not trace=_], p bar[frame=np].
p bari[has=np, +bound] -> n barii[+wh, not kind=_], p bar[frame=np].
p bari[has=time] -> n barii[marker=none, +time, not trace=_], p bar[frame=time].
p bari -> n barii[marker=none, +time, not trace=_], empty.
p bari[has=purpose] -> v barii[form=stem, voice=active], p bar[frame=purpose] weight 3.
p bari[has=clause, +clausal] -> i barii[form=finite, not mood=_, not +topical], p bar[frame=clause] weight 1.
p bari[has=clause, +clausal] -> i barii[form=finite, +topical], p bar[frame=clause] weight 3.
p bari[has=nonpast, +clausal] -> i barii[form=finite, tense=nonpast], p bar[frame=nonpast, not lemma=to] weight 3.
p bari[has=nonpast, +clausal, +converb] -> i barii[form=finite, tense=nonpast], p bar[frame=nonpast, lemma=to] weight 3.
p bari[has=te, +clausal] -> i barii[form=te], p bar[frame=te].
p bari[+clausal] -> i barii[form=conditional|adverbial, not +topical], empty weight 1.
for F in te, stem, continuative: p bari[+clausal, +converb, form=F] -> i barii[form=F], empty weight 1.

adv barii -> empty, adv bari.
adv bari -> empty, adv bar.
adv bar[not frame=_, not +stative] -> word a[form=adverbial, not +negated] weight 2.
a bar[frame=none, form=bare, +stative] -> word v[form=noun, +guessed] weight 2.
a bar[frame=none, form=bare, +stative] -> word n[+guessed] weight 2.
q barii -> empty, q bari.
q bari -> empty, q bar[not +counter].
q bari -> num barii, q bar[+counter].

% Noun phrases. A particle is adjoined to the phrase, and only the whole has a kind.

n barii[kind=argument, case=C, marker=M] -> n barii[not kind=_, not +marked], k barii[case=C, marker=M, not +focus, not marker=mo].
n barii[kind=argument, case=nom|acc, marker=M] -> n barii[not kind=_, not +marked], k barii[+focus, marker=M, not marker=mo].
n barii[kind=argument, case=C, marker=mo] -> n barii[not kind=_, not +wh, not +marked], k barii[case=C, marker=mo].
n barii[kind=argument, case=C, marker=mo, +npi, not +wh] -> n barii[not kind=_, +wh, not +modified], k barii[case=C, marker=mo].
n barii[kind=argument, case=C, marker=mo, +quantifier, not +wh] -> n barii[not kind=_, +wh, +modified], k barii[case=C, marker=mo].
n barii[kind=argument, case=nom|acc, marker=mo] -> empty, n bari[+marked].
n barii[kind=argument, marker=none] -> empty, n barii[not kind=_].
n barii[agr=pl] -> n barii[marker=mo, not +npi, not trace=_], ^n barii[marker=mo, not +npi, not trace=_] weight 2.
n barii[kind=predicate] -> empty, n barii[not kind=_, not +nominalised].
n barii[kind=predicate] -> empty, n barii[not kind=_, +nominalised, not nominaliser=no].

n barii -> empty, n bari[not +marked, not +bound].
n barii[+possessed, +modified] -> n barii[case=gen, not trace=_], n bari[not +marked, not +bound, not +pronoun, not +anaphor].
n barii -> n barii[not kind=_], suffix barii.
n barii[gender=G] -> n barii[not kind=_, gender=G], q barii[gender=G, not +adnominal] weight 3.
n barii -> n barii[not kind=_], q barii[not gender=_, not +adnominal] weight 3.
n barii[agr=pl, not gender=_, not +pronoun, not +anaphor, not person=_] -> conj barii, n barii[not kind=_].
conj barii -> empty, conj bari.
conj bari -> n barii[marker=none, not trace=_], conj bar.

n bar[not form=_, not voice=_, not frame=_] -> word v[form=noun, +guessed].
n bar[gender=n, frame=np, +verbal, not form=_, not voice=_] -> word v[form=noun, not +guessed].
n bari -> empty, n bar[not +suffix, not +measure].
n bari -> num barii, n bar[+measure].
n bari -> n barii[not kind=_, not +modified, not +wh, not gender=n], n bar[+suffix, not +ofPlace].
n bari -> n barii[not kind=_, not +modified, not gender=m|f], n bar[+suffix, +ofPlace].
n bari[not +bound, +modified] -> n barii[case=gen, not trace=_], n bar[frame=np] weight 1.
n bari -> n barii[+guessed, not kind=_, not +modified], n bar[not +bound, not +suffix, not +measure] weight 4.
n bari -> n barii[not +guessed, not kind=_, not +modified], n bar[+guessed] weight 4.
n bari[not +bound, +modified, +nominalised] -> c barii[type=nominal], n bar[+bound].
n bari[+modified, not +bound] -> n barii[not kind=_, not nominaliser=_], n bar[nominaliser=no] weight 4.
n bari[+complex, +modified] -> c barii[type=content], n bar[frame=clause].
n bari[+complex, +modified] -> c barii[type=content, +marked], n bar[+verbal] weight 3.

% Modifiers of a noun, or of a noun phrase with a possessor
n bari[+modified, not +bound] -> d barii[not +wh], n bari[not nominaliser=no].
n bari[+modified, +wh] -> d barii[+wh], n bari[not +bound].
n bari[+modified, not +bound] -> a barii[form=finite, has=none] closed, n bari.
n bari[+modified] -> a barii[form=bare, not +guessed] closed, n bari[not +bound] fault weight 5.
n bari[+modified, +complex] -> c barii[type=relative, not +gapless], n bari[not +bound] weight 1.
n bari[+modified, +complex] -> c barii[+gapless], n bari[+setting] weight 1.
n bari[+modified, +complex] -> c barii[+gapless], n bari[not +setting, not +bound] fault weight 3.
for X in q, p: n bari[+modified] -> X barii[+adnominal], n bari[not +bound].
n barii -> d barii[not +wh], n barii[+possessed, not kind=_] weight 2.
n barii[+complex] -> c barii[type=relative, not +gapless], n barii[+possessed, not kind=_] weight 3.

% A numeral or a postposition needs no before a noun.
q barii[+adnominal] -> q barii[not +adnominal], k barii[case=gen].
p barii[+adnominal, marker=no] -> p barii[has=np, not marker=_, not +bound], k barii[case=gen].

% Words that take nothing
for X in k, d, num, suffix, pro: X barii -> X bar, empty.
