% Rules that build what English does not allow, so that a principle can say what is wrong. They are tried only when
% no other reading passes, and a reading uses one at most.

% A word with a frame that it lacks: subcategorisation

v bar[has=none, takes=nothing, subject=argument] -> word v[not +auxiliary, not frame=none] fault weight 6.
for F in np, adj:
  v bar[has=F, takes=F, then=nothing, subject=argument] -> word v[not +auxiliary, not frame=F] fault weight 6, 9.
for F in wh, control, for, ecm, ing, bare_inf, np_ing:
  v bar[has=F, takes=F, then=nothing, subject=argument, +heavy]
  -> word v[not +auxiliary, not frame=F] fault weight 11, 8, 8, 8, 8, 12, 12.
v bar[has=cp, takes=cp, then=nothing, subject=argument, +heavy]
  -> word v[not +auxiliary, not frame=cp, not frame=expletive_cp] fault weight 9.
v bar[has=raising, takes=raising, then=nothing, subject=raised, +heavy]
  -> word v[not +auxiliary, not frame=raising, not frame=control] fault weight 12.
v bar[has=np_np, takes=np, then=np, subject=argument] -> word v[not +auxiliary, not frame=np_np] fault weight 9.
v bar[has=np_adj, takes=np, then=adj, subject=argument] -> word v[not +auxiliary, not frame=np_adj] fault weight 10.
v bar[has=np_of, takes=np, then=selected, wants=of, subject=argument]
  -> word v[not +auxiliary, not frame=np_of] fault weight 9.
v bar[has=np_cp, takes=np, then=that, subject=argument, +heavy]
  -> word v[not +auxiliary, not frame=np_cp] fault weight 10.
v bar[has=particle, takes=direction, then=nothing, subject=argument]
  -> word v[not +auxiliary, not frame=particle] fault weight 9.
v bar[has=particle_np, takes=np, then=direction, subject=argument]
  -> word v[not +auxiliary, not frame=particle_np] fault weight 9.
for K in there, place:
  v bar[has=inverted, takes=np, then=nothing, subject=K]
  -> word v[not +auxiliary, not +unaccusative, not +inverting] fault weight 9.
for F in control, cp, ing, tough:
  a bar[has=F, takes=F, then=nothing, subject=argument, +tailed, +heavy]
  -> word a[not frame=F] fault weight 7, 11, 13, 9.
a bar[has=raising, takes=raising, then=nothing, subject=raised, +tailed, +heavy]
  -> word a[not frame=raising] fault weight 8.
a bar[has=expletive_cp, takes=cp, then=nothing, subject=it, +tailed, +heavy]
  -> word a[not frame=expletive_cp] fault weight 8.
p bar[has=none, takes=nothing] -> word p[not frame=none] fault weight 8.
p bar[has=clause, takes=clause, then=nothing, +clausal] -> word p[frame=ing, not frame=clause] fault weight 9.
p bari[has=cp, takes=nothing, +clausal] -> p bar[takes=np], c barii[type=that] fault weight 7.
p bari[has=for, takes=nothing, +clausal] -> p bar[takes=np], c barii[type=for] fault weight 7.

% A noun phrase where it gets no case, or moved from where it has one

a bari[takes=nothing, +tailed]
  -> a bar[takes=nothing, not +attributive], n barii[kind=argument, not trace=_] joined fault weight 8.
for K in act, event, cognition, communication, feeling:
  n bari[+complex]
  -> n bar[class=K, not +proper, not takes=_], n barii[kind=argument, not +wh, not trace=_] joined fault weight 12.
n bari[+complex] -> n bar[takes=control], i barii[form=infinitive, not +controlled, not +raised] fault weight 8.
n bari[+complex] -> n bar[takes=that], i barii[form=infinitive, not +controlled, not +raised] fault weight 8.
c bari[type=control] -> empty, i barii[form=infinitive, not +controlled, not +raised] fault weight 6.
for X in v, a: for L in bar, bari:
  X bari[takes=nothing, subject=it]
  -> X L[takes=raising], i barii[form=infinitive, not +controlled, not +raised] fault weight 5.
for X in v, a: X bari[takes=nothing] -> X bar[takes=raising, frame=expletive_cp], c barii[type=moving].
v bari[takes=nothing, +moved] -> v bar[takes=cp, form=participle, subject=argument], c barii[type=moving].
c barii[type=moving] -> c bar[type=that], i barii[form=finite, +raised].
c barii[type=moving] -> empty, i barii[form=finite, +raised].
i barii[+raised] -> n barii[kind=argument, trace=np], i bari[subject=argument, form=finite] fault weight 3.
v barii[form=passive, subject=it]
  -> empty, v bari[form=participle, takes=nothing, not +moved, not +impersonal, not +auxiliary, not has=none] fault
    weight 5.
v bari[+moved]
  -> v bari[form=participle, takes=nothing, not +moved, not +heavy, not has=none], p barii[+stranded] fault weight 6.

% The wrong subject, or none: the theta criterion

i barii
  -> n barii[kind=argument, not kind=it, not trace=_],
    i bari[not subject=argument, not subject=place, not form=imperative] fault weight 7.
i barii -> n barii[kind=there], i bari[not subject=there, not form=imperative] fault weight 7.
i barii[+raised]
  -> n barii[trace=np, kind=K], i bari[form=infinitive, not subject=K, not subject=raised, not subject=place] fault
    weight 7.
i barii[+controlled] -> pro bar[+pro], i bari[form=infinitive, not subject=argument, not subject=place] fault weight 8.
i barii -> pro bar[+pro], i bari[form=finite, not subject=place, not trace=aux] fault weight 10.
c bari -> c bar[type=for], i barii[form=infinitive, +controlled] fault weight 5.

% The wrong form of a verb

for F in base, finite, participle, ing:
  i bari[subject=S] -> i bar[not selects=F], v barii[subject=S, form=F] fault weight 7, 12, 12, 7.
for F in base, finite, participle, ing:
  v bari[subject=S, takes=nothing, +heavy]
  -> v bar[+auxiliary, not selects=F], v barii[subject=S, form=F] fault weight 7, 12, 12, 7.
i bari[subject=S] -> i bar[not selects=predicate, form=finite], v barii[subject=S, form=predicate] fault weight 12.
i bari[subject=S] -> i bar, aux barii[+overt, subject=S] fault weight 7.
for F in participle, predicate: i bari[form=finite, +tenseless] -> empty, ^v barii[form=F] fault weight 9, 14.
for F in ing, base: i bari[form=finite, +tenseless] -> empty, ^v barii[form=F] fault weight 10.
i bari[form=finite, +tenseless] -> i bar[form=infinitive], ^v barii[form=base] fault weight 14.
v bari -> v bar[form=finite, takes=_, not takes=nothing], neg barii[+alone] fault weight 6.
v bari -> v bar[form=finite, takes=nothing], neg barii[+alone] fault weight 6.
i bari -> neg bar, ^aux barii[form=finite, +overt] fault weight 7.
neg barii[+alone] -> neg bar, empty.
c bari[+inverted] -> v bar[form=finite, not takes=_], n barii[kind=argument, not trace=_] fault weight 10.

% Noun phrases

for L in bari, barii:
  n barii[kind=argument, +undetermined]
  -> empty, n L[not kind=_, number=sg, +count, not +mass, not +counted] fault weight 6.
n barii[kind=argument, +overdetermined] -> ^d bar[not +alone, not +wh], empty fault weight 14.
for L in bari, barii: n barii -> adv barii[+manner, not trace=_], n L[not kind=_, not +proper] joined fault weight 12.
n barii[+overdetermined] -> d bar[not +wh], n barii[kind=argument, +possessed, not trace=_] joined fault weight 8.
n bari
  -> n bari[not kind=_, not +proper, not +complex], a barii[not +tailed, not +postnominal, not trace=_] joined fault
    weight 10.
for L in bari, barii: n barii -> a barii[+predicative, not +tailed, not trace=_], n L[not kind=_] joined fault weight 6.
v bari[form=predicate, takes=nothing, subject=argument]
  -> empty, a barii[+attributive, not +participial] fault weight 6.
n barii[+elided, +incomplete]
  -> a barii[not +tailed, not +substantive, not +ordering, not degree=_, not trace=_], empty fault weight 10.
n barii[+apposed]
  -> n barii[kind=argument, not +apposed, not trace=_], c barii[type=relative, not +pronominal, not +contact] parted
    fault weight 5.

% Wh-movement

c barii[+root, type=question] -> d bar[+wh] moves det, c bari[+inverted] fault weight 6.
d bar[not +wh, not +relative, not +free, not +alone] -> trace det.
c barii[+root, type=question] -> n barii[+wh, kind=argument], c bari[+inverted] fault weight 6.
c barii[+root, type=question] -> n barii[+wh, kind=argument] moves wh, c bari[type=plain, not +gapped] fault weight 6.
c barii[+root, type=question] -> adv barii[+wh] moves how, c bari[type=plain] fault weight 6.
c barii[+root, type=question] -> a barii[+wh] moves ap, c bari[type=plain] fault weight 6.
c barii[type=question, not +declarative] -> n barii[+wh, kind=argument], c bari[type=plain] fault weight 6.
c barii[type=question, not +declarative] -> n barii[+wh, kind=argument] moves wh, c bari[type=that] fault weight 6.
c barii[type=question, +embedded] -> n barii[+wh, kind=argument] moves wh, c bari[+inverted] fault weight 6.
c barii[type=question, +embedded] -> adv barii[+wh] moves how, c bari[+inverted] fault weight 6.
c barii[type=question, +embedded] -> empty, c bari[+inverted] fault weight 10.
c barii[type=relative, not +declarative] -> n barii[+relative], c bari[type=plain] fault weight 7.
c barii[type=relative, not +declarative]
  -> n barii[+relative, kind=argument] moves wh, c bari[type=that] fault weight 7.
c barii[type=relative, not +declarative] -> op bar, c bari[type=that] fault weight 9.
c barii[type=tough] -> op bar, c bari[type=control] fault weight 7.

% Coordination that a phrase has left only in part

for X in v, i:
  X barii -> X barii[form=F, not form=predicate, not coordinated=_], conj barii[joins=X, form=F] fault weight 8.
i bari
  -> i bari[subject=argument, form=F, not coordinated=_], conj barii[joins=aux, subject=argument, form=F] fault
    weight 8.
n barii[kind=argument, agr=3pl, number=pl]
  -> n barii[kind=argument, not trace=np], ^conj barii[joins=n, lemma=and] fault weight 8.
conj bari[joins=gapped_n] -> conj bar, n barii[kind=argument, trace=wh].
n barii[kind=argument] -> n barii[kind=argument, not trace=_], ^conj barii[joins=gapped_n] fault weight 8.

% Coordination of unlikes

for X in a, p:
  n barii[kind=argument, +unlike] -> n barii[kind=argument, not trace=_], conj barii[joins=X] fault weight 13.
n barii[kind=argument, +unlike]
  -> n barii[kind=argument, not trace=_], conj barii[joins=c, not type=that] fault weight 13.
n barii[kind=argument, +unlike] -> a barii[not trace=_], ^conj barii[joins=n] fault weight 13.
