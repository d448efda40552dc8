% The phrase rules. Their labels and features are those of grammars/universal, whose principles judge the trees.

start c barii[+root].

barrier c bari to clitic.
barrier n bari to clitic.

% Clauses

c barii[+root] -> empty, c bari[+bare].
c barii[+root] -> empty, c bari[type=imperative].
c barii[+root, type=question] -> n barii[+wh] moves wh, c bari[+bare].
c barii[+root, type=question] -> adv barii[+wh] moves how, c bari[+bare].
c barii[+root, type=question] -> n barii[+wh, not case=nom], c bari[+bare] cost 1.
c barii[+root] -> adv barii[not +wh, not trace=_], c barii[+root].
c barii[+root] -> p barii, c barii[+root].
c barii[+root, +topic] -> n barii[+definite, kind=_, not case=nom, not trace=_], c barii[+root, +cliticised, not +topic].

c barii -> empty, c bari[not type=imperative].
c barii[type=question] -> n barii[+wh] moves wh, c bari[+bare].
c barii[type=question] -> adv barii[+wh] moves how, c bari[+bare].
c barii[type=relative] -> op bar moves wh, c bari[type=factive].
op bar[kind=argument] -> silent 'Op'.

c bari -> c bar, i barii[not mood=subjunctive].
c bari[type=plain, +bare] -> empty, ^i barii[not mood=subjunctive].
c bari[type=subjunctive, +bare] -> empty, ^i barii[mood=subjunctive, not form=gerund].
c bari[type=imperative] -> empty, i barii[form=imperative].

% A subject stands before the verb, or is pro. Then it may also be named after the verb, and pro takes its features.

i barii -> n barii[kind=_, not +clitic, not trace=clitic], i bari[form=finite, subject=argument, not subjectAgr=_].
i barii -> n barii[kind=_, not +clitic, not trace=clitic], i bari[form=finite, subject=it] cost 1.
i barii -> pro bar[agr=A, kind=K, not gender=_], i bari[agr=A, subject=K, not subjectAgr=_].
i barii -> pro bar[agr=A, gender=G], i bari[subjectAgr=A, subjectGender=G].
i barii -> pro bar[agr=A, kind=argument, not gender=_], i bari[subjectAgr=A, not subjectGender=_].
i barii -> i barii[form=finite], conj barii[joins=i] across.
i barii -> i barii[form=finite], conj barii[joins=i] cost 1.

pro bar[kind=it, agr=3sg] -> silent pro.
pro bar[kind=argument, agr=1sg, number=sg] -> silent pro.
pro bar[kind=argument, agr=2sg, number=sg] -> silent pro.
pro bar[kind=argument, agr=3sg, number=sg] -> silent pro.
pro bar[kind=argument, agr=1pl, number=pl] -> silent pro.
pro bar[kind=argument, agr=2pl, number=pl] -> silent pro.
pro bar[kind=argument, agr=3pl, number=pl] -> silent pro.
pro bar[kind=argument, agr=3sg, number=sg, gender=m] -> silent pro.
pro bar[kind=argument, agr=3sg, number=sg, gender=f] -> silent pro.
pro bar[kind=argument, agr=3sg, number=sg, gender=n] -> silent pro.
pro bar[kind=argument, agr=3pl, number=pl, gender=m] -> silent pro.
pro bar[kind=argument, agr=3pl, number=pl, gender=f] -> silent pro.
pro bar[kind=argument, agr=3pl, number=pl, gender=n] -> silent pro.

i bari[mood=indicative] -> empty, ^v barii[not form=gerund].
i bari[mood=M] -> i bar[mood=M], ^v barii[form=finite].

% A gerund heads an adverbial clause. Its empty subject has any person, and it is negated as a subjunctive is.

p bari[+clausal] -> empty, i barii[form=gerund].
i barii -> pro bar[agr=1sg|2sg|1pl|2pl], i bari[form=gerund].
i barii -> pro bar[gender=_], i bari[form=gerund].
i bari[mood=subjunctive] -> empty, ^v barii[form=gerund].

% Verb phrases

v barii -> empty, v bari[not +open].
v barii[+negated] -> neg bar, v barii[form=finite|gerund, not +negated].
v barii[+cliticised] -> n barii[+clitic, not trace=_] moves clitic, v barii.
v barii[+cliticised] -> n barii[+clitic, not trace=_], v barii.

v bari[has=none, subject=argument] -> v bar[frame=none], empty.
v bari[has=weather, subject=it] -> v bar[frame=weather], empty.
v bari[has=np, subject=argument] -> v bar[frame=np], n barii[kind=argument].
v bari[has=predicate, subject=argument] -> v bar[frame=predicate], a barii.
v bari[has=predicate, subject=argument] -> v bar[frame=predicate], n barii[kind=argument, not +clitic].
v bari[has=cp, subject=argument] -> v bar[frame=cp], c barii[type=that].
v bari[has=factive, subject=argument] -> v bar[frame=factive], c barii[type=factive].
v bari[has=wh, subject=argument] -> v bar[frame=wh], c barii[type=question, not +root].
v bari[has=subjunctive, subject=argument] -> v bar[frame=subjunctive], c barii[type=subjunctive, not +root].
v bari[has=impersonal, subject=it] -> v bar[frame=impersonal], c barii[type=subjunctive, not +root].
v bari[+open, first=recipient] -> v bar[frame=np_np], n barii[kind=argument].
v bari[has=np_np, subject=argument, not +open] -> v bari[+open, first=recipient], n barii[kind=argument].
v bari[has=np_cp, subject=argument, not +open] -> v bari[+open, first=recipient, frame=np_cp], c barii[type=that].
v bari[has=recipient, subject=argument, not +open] -> v bari[+open, first=recipient, frame=recipient], empty.

% The perfect: έχω with a verb phrase, which may hold the subject, or with a participle and its object.
v bari[has=perfect, subject=S] -> ^v bar[frame=perfect], v barii[form=perfect, subject=S, not subjectAgr=_].
v bari[has=perfect, subject=argument, subjectAgr=A, subjectGender=G]
  -> ^v bar[frame=perfect, form=finite], v barii[form=perfect, subjectAgr=A, subjectGender=G].
v bari[has=perfect, subject=S] -> ^v bar[frame=perfect], v barii[form=finite, subject=S, not subjectAgr=_] fault.
v barii -> adv barii[not +wh, not trace=_], v barii[form=perfect].
v bari[+open, first=participle] -> v bar[frame=result], a barii[+participle].
v bari[has=result, subject=argument, not +open] -> v bari[+open, first=participle], n barii[kind=argument].

v bari[has=none, subject=argument] -> v bar[not frame=none, not frame=weather], empty cost 2.
v bari[has=np, subject=argument] -> v bar[not frame=np], n barii[kind=argument] cost 1.
v bari[has=cp, subject=argument] -> v bar[not frame=cp], c barii[type=that] cost 1.
v bari[has=subjunctive, subject=argument] -> v bar[not frame=subjunctive], c barii[type=subjunctive, not +root] cost 1.

v bari -> v bari[not +open], p barii.
v bari -> v bari[not +open], adv barii.

% A subject after the verb: at the end, or before the complement.
v bari[subjectAgr=A, subjectGender=G] -> v bari[subject=argument, form=finite, not subjectAgr=_], n barii[+postposed, agr=A, gender=G].
v bari[subjectAgr=A] -> v bari[subject=argument, form=finite, not subjectAgr=_], n barii[+postposed, agr=A, not gender=_].
v bari[+open, subjectAgr=A, subjectGender=G] -> v bar[form=finite|perfect], n barii[+postposed, agr=A, gender=G].
v bari[has=np, subject=argument, not +open] -> v bari[+open, subjectAgr=_, frame=np], n barii[kind=argument, not trace=_].
v bari[has=cp, subject=argument, not +open] -> v bari[+open, subjectAgr=_, frame=cp], c barii[type=that].
v bari[has=factive, subject=argument, not +open] -> v bari[+open, subjectAgr=_, frame=factive], c barii[type=factive].
v bari[has=wh, subject=argument, not +open] -> v bari[+open, subjectAgr=_, frame=wh], c barii[type=question, not +root].
v bari[has=subjunctive, subject=argument, not +open] -> v bari[+open, subjectAgr=_, frame=subjunctive], c barii[type=subjunctive, not +root].
n barii[+postposed, not kind=_] -> empty, n barii[kind=argument, case=nom, not +clitic, not +wh, not trace=_].

% Noun phrases. The article decides the case of the whole, and only a whole one has a kind.

n barii -> empty, n bari[kind=_].
n barii[kind=argument] -> empty, n bari[not kind=_, not +proper] cost 1.
n barii[kind=argument, +undetermined] -> empty, n bari[+proper] cost 1.
n barii[kind=argument, case=C, +definite] -> d bar[+definite, case=C], n bari[not kind=_].
n barii[kind=argument, case=C] -> d bar[+indefinite, case=C], n bari[not kind=_].
n barii[kind=argument, case=C, +wh] -> d bar[+wh, case=C], n bari[not kind=_].
n barii[+modified] -> a barii, n bari[not kind=_].
n barii[+modified] -> a barii, n barii[+modified].
n barii[kind=argument, not +modified] -> empty, n barii[+modified] cost 1.
n barii[kind=argument, case=C, +definite, not +modified] -> d bar[+definite, case=C], n barii[+modified].
n barii[kind=argument, case=C, not +modified] -> d bar[+indefinite, case=C], n barii[+modified].
n barii[+fused] -> d bar[+fused], n bari[not kind=_].
n barii[+fused, not +modified] -> d bar[+fused], n barii[+modified].
n barii[agr=3pl, number=pl, not gender=_] -> n barii[kind=argument, case=C, not +clitic], conj barii[joins=n, case=C] across.
n barii[agr=3pl, number=pl, not gender=_] -> n barii[kind=argument, case=C, not +clitic], conj barii[joins=n, case=C] cost 1.
n barii[not +wh] -> trace wh.
n barii[not +pronoun] -> trace clitic.

n bari -> n bar, empty.
n bari -> n bar[not kind=_, not +proper], n barii[kind=argument, case=gen, not trace=_].
n bari -> n bari[not kind=_, not +proper, not +complex], p barii[not +clausal].
n bari[+complex] -> n bari[not kind=_], c barii[type=relative].

% Other phrases. In στον, στη and the like, the preposition σε is fused with the article.

p barii -> empty, p bari.
p bari[has=np] -> p bar[frame=np], n barii[kind=argument, not trace=_].
p bari -> empty, n barii[+fused].
p bari[has=clause, +clausal] -> p bar[frame=clause], i barii[form=finite].
a barii -> empty, a bari.
a barii -> deg bar, a bari.
a bari -> a bar, empty.
a bari -> a bari[+participle], p barii[not +clausal].
adv barii -> empty, adv bari.
adv barii[not +wh] -> trace how.
adv bari -> adv bar, empty.
conj barii -> empty, conj bari.
conj bari[joins=n, case=C] -> conj bar, n barii[kind=argument, case=C, not +clitic].
conj bari[joins=i] -> conj bar, i barii[form=finite].
