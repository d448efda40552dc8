% The general schemata: complement, adjunct, specifier and coordination. They know nothing of agreement, case, binding
% or islands: the principles judge those. valence.ph says what each word takes. `npm run weights` writes the weights.

keep 40 readings within 14.
keep 150 phrases within 20.

% Complements. A head takes its first, and the phrase that they make takes the next.

for X in v, a, p: X bari -> X bar[takes=nothing], empty weight 2, 1, 3.

for L in bar, bari:
  v bari[takes=T, then=nothing] -> v L[takes=np, then=T], n barii[kind=argument, not trace=np] joined weight 0, 4.
for L in bar, bari:
  v bari[takes=T, then=nothing]
  -> v L[takes=pred, then=T] closed, n barii[kind=argument, not +pronoun, not +demonstrative, not +anaphor, not trace=_]
    weight 0/1, 3/2.
v bari[takes=T, then=nothing]
  -> v bari[takes=pred, then=T],
    n barii[kind=argument, not +pronoun, not +demonstrative, not +anaphor, not +complex, not trace=_] closed weight 2/3.
v bari[takes=T, then=nothing] -> v bar[takes=pred, then=T], n barii[trace=wh] weight 1/0.
v bari[takes=T, then=nothing] -> v bari[takes=pred, then=T, +naming], n barii[trace=wh].
for L in bar, bari: v bari[takes=T, then=nothing] -> v L[takes=pred, then=T], n barii[kind=role].
v bari[takes=T, not wants=_] -> v bar[takes=idiom, wants=N, then=T], n barii[kind=idiom, idiom=N] joined.
v bari[takes=T, then=nothing] -> v bar[takes=measure, then=T], n barii[kind=argument, +measure, not trace=_].
v bari[takes=T, then=nothing] -> v bar[takes=measure, then=T], n barii[kind=argument, +numeral, not trace=_].
v bari[takes=T, then=nothing] -> v bar[takes=measure, then=T], adv barii[+dimension].
v bari[takes=T, then=nothing] -> v bar[takes=it, then=T], n barii[kind=it, not trace=_].
a bari[takes=T] -> a bar[takes=np, then=T], n barii[kind=argument, not trace=np].
p bari[takes=T] -> p bar[takes=np, then=T, not lemma=to], n barii[kind=argument, not trace=np, not +wh] weight 0/8.
% "To rain" is an infinitive.
p bari[takes=T]
  -> p bar[takes=np, then=T, lemma=to], n barii[kind=argument, not trace=np, not +wh, not +weather] weight 3/6.
p bari[takes=T] -> p bar[takes=np, then=T, +bare], n barii[kind=role] weight 3.
p bari[takes=T] -> p bar[takes=np, then=T], n barii[kind=institution] weight 1/3.
for P in of, by, per:
  p bari[takes=T]
  -> p bar[takes=np, then=T, lemma=P], n barii[kind=noun, number=sg, not +mass, not +deverbal] joined weight 9, 9, 1.
p bari[takes=T] -> p bar[takes=np, then=T, +selectable, not lemma=to], n barii[kind=noun, +deverbal] joined weight 6.
p bari[takes=T, +wh] -> p bar[takes=np, then=T], n barii[kind=argument, +wh, not +relative] weight 3/0.
p bari[takes=T, +wh, +relative] -> p bar[takes=np, then=T], n barii[kind=argument, +wh, +relative].

for X in v, a: for L in bar, bari:
  X bari[takes=T, then=nothing, not wants=_] -> X L[takes=selected, wants=P, then=T], p barii[lemma=P, not +stranded].
for X in v, a: for L in bar, bari:
  X bari[takes=T, then=nothing, not wants=_] -> X L[takes=selected, then=T], p barii[trace=pp] weight 1/0, 0, 0, 0.
for L in bar, bari:
  v bari[takes=T, then=nothing]
  -> v L[takes=loc, then=T], p barii[+locative, not +clausal, not +stranded] weight 0, 2/1.
for L in bar, bari: v bari[takes=T, then=nothing] -> v L[takes=loc, then=T], adv barii[+place] weight 2/1, 1.
for L in bar, bari: v bari[takes=T, then=nothing] -> v L[takes=loc, then=T], adv barii[+path, not +place] weight 1, 2/1.
v bari[takes=T, then=nothing] -> v bari[takes=pp, then=T], p barii[not lemma=of, not +stranded, not has=clause].
v bari[takes=T, then=nothing] -> v bari[takes=pp, then=T], adv barii[+place] weight 2.
v bari[takes=T] -> v bar[takes=as_if, then=T], p barii[+seeming, has=clause].
v bari[takes=T] -> v bar[takes=adj, then=T], p barii[+seeming] weight 1/2.
p bari[takes=T] -> p bar[takes=pp, then=T], p barii[not +clausal, not +stranded, not trace=_] joined.
p bari[takes=T]
  -> p bar[takes=loc, then=T],
    p barii[+locative, not lemma=by, not lemma=to, not +clausal, not +stranded, not trace=_] joined.
for F in place, time: p bari[takes=T] -> p bar[takes=loc, then=T], adv barii[+F] joined weight 1, 0.
p bari[takes=T] -> p bar[takes=adj, then=T, +comparing], adv barii[not trace=_] joined.

for L in bar, bari:
  v bari[takes=T, then=nothing, not wants=_] -> v L[takes=particle, wants=P, then=T], prt barii[lemma=P] weight 0, 1/0.
for L in bar, bari:
  v bari[takes=T, then=nothing] -> v L[takes=direction, then=T], prt barii[+directional] weight 1/0, 0.
v bari -> v bari[takes=np, then=nothing, +dative], prt barii[+directional] weight 6.
v bari[takes=T] -> v bar[takes=manner, then=T], adv barii[not +time, not +place, not +frequency] weight 1/0.
for L in bar, bari: v bari[takes=T, then=nothing] -> v L[takes=so, then=T], prt barii[lemma=so].
v bari[takes=T] -> v bar[takes=so, then=T, not lemma=do, not lemma=tell], prt barii[lemma=not] weight 3.

for L in bar, bari:
  v bari[takes=T, then=nothing] -> v L[takes=adj, then=T], a barii[subject=argument, not +attributive] weight 1, 2/0.
for L in bar, bari:
  v bari[takes=T, then=nothing] -> v L[takes=result, then=T], a barii[+result, subject=argument] weight 1/0, 0.
for L in bar, bari: v bari[takes=T, then=nothing] -> v L[takes=extraposing, then=T], a barii[subject=it] weight 1/0, 0.
v bari[takes=T, then=nothing] -> v bari[takes=extraposing_noun, then=T], v barii[form=predicate, subject=it].
v bari[takes=T] -> v bar[takes=raising_adj, then=T], a barii[subject=raised].
p bari[takes=T] -> p bar[takes=adj, then=T], a barii[subject=argument, not +attributive] joined weight 1.

for X in v, a: for L in bar, bari:
  X bari[takes=T, then=nothing] -> X L[takes=cp, then=T], c barii[type=that, not +root] weight 0/5.
for X in v, a: for L in bar, bari:
  X bari[takes=T, then=nothing] -> X L[takes=cp, then=T], c barii[type=plain, not +root] weight 3/8, 4/5, 3/6, 2/6.
for L in bar, bari: v bari[takes=T, then=nothing] -> v L[takes=cp, then=T], c barii[trace=cp].
n bari[takes=T] -> n bar[takes=cp, then=T], c barii[type=plain, not +root, not +gapped] joined weight 2.
n bari[takes=T] -> n bar[takes=that, then=T], c barii[type=that] joined.
v bari[takes=T, then=nothing] -> v bari[takes=that, then=T], c barii[type=that].
for X in v, a, n, p:
  X bari[takes=T, then=nothing] -> X bar[takes=wh, then=T], c barii[type=question, not +root] weight 0, 0, 1/0, 1/0.
for X in v, a:
  X bari[takes=T, then=nothing] -> X bari[takes=wh, then=T], c barii[type=question, not +root] weight 2/0, 0.
for X in v, a, n, p: for C in control, for: X bari[takes=T, then=nothing] -> X bar[takes=C, then=T], c barii[type=C].
for X in v, a: for C in control, for: X bari[takes=T, then=nothing] -> X bari[takes=C, then=T], c barii[type=C].
for X in v, a: for L in bar, bari: X bari[takes=T, then=nothing] -> X L[takes=control, then=T], c barii[type=bare_to].
for X in v, a, n: X bari[takes=T] -> X bar[takes=subjunctive, then=T], c barii[type=subjunctive] weight 1/0, 0, 0.
a bari[takes=T] -> a bar[takes=gerund, then=T], c barii[type=gerund].
p bari[takes=T] -> p bar[takes=ing, then=T, lemma=than], i barii[form=base, +controlled] weight 4.
a bari[takes=T] -> a bar[takes=tough, then=T], c barii[type=tough].
for X in v, a: X bari[takes=T] -> X bari[takes=tough, then=T], c barii[type=tough].
v bari[takes=T] -> v bar[takes=quotation, then=T], c barii[+root] parted ',' ':'.
p bari[takes=T] -> p bar[takes=gap, then=T], c barii[type=comparative].

v bari[takes=T] -> v bar[takes=ecm, then=T], i barii[form=infinitive, not +controlled, not +raised] joined.
v bari[takes=T] -> v bar[takes=bare_inf, then=T], i barii[form=base, not +controlled, not +raised] joined.
v bari[takes=T] -> v bar[takes=bare, then=T], i barii[form=base, +controlled] joined.
for X in v, a, p: X bari[takes=T] -> X bar[takes=ing, then=T], i barii[form=ing, +controlled] joined.
v bari[takes=T, then=nothing] -> v bari[takes=ing, then=T], i barii[form=ing, +controlled] joined.
for X in v, p: X bari[takes=T] -> X bar[takes=np_ing, then=T], i barii[form=ing, not +controlled, not +raised] joined.
v bari[takes=T] -> v bar[takes=np_participle, then=T], i barii[form=passive, not +controlled, not +raised] joined.
for F in passive, predicate:
  p bari[takes=T] -> p bar[takes=absolute, then=T], i barii[form=F, not +controlled, not +raised] joined.
p bari[takes=T] -> p bar[takes=passive, then=T], i barii[form=passive, +controlled] joined.
p bari[takes=T] -> p bar[takes=clause, then=T], i barii[form=finite, not +raised, not +gapped] weight 0/5.
for X in v, a: for L in bar, bari:
  X bari[takes=T] -> X L[takes=raising, then=T], i barii[form=infinitive, +raised] weight 0, 1/0, 0, 0.
v bari[takes=T] -> v bar[takes=ing_raising, then=T], i barii[form=ing, +raised].
v bari[takes=T] -> v bar[takes=participle, then=T], v barii[form=passive, subject=raised].

% In a passive the complement is, or begins with, the trace of the subject.
v bari[takes=T, then=nothing, +moved]
  -> v bar[takes=np, then=T, form=participle, subject=argument], n barii[kind=argument, trace=np].
v bari[takes=T, then=nothing, +moved] -> v bar[takes=it, then=T, form=participle], n barii[kind=it, trace=np].
for L in bar, bari:
  v bari[takes=T, +moved] -> v L[takes=ecm, then=T, form=participle], i barii[form=infinitive, +raised] weight 0, 1/0.
v bari[takes=T, +moved] -> v bar[takes=np_ing, then=T, form=participle], i barii[form=ing, +raised].
v bari[takes=T, then=nothing, +moved, not wants=_]
  -> v bar[takes=selected, wants=P, then=T, form=participle], p barii[lemma=P, +stranded] weight 2/3.
v bari[takes=T, +moved] -> v bari[takes=pp, then=T, form=participle, +phrasal], p barii[+stranded] weight 3.
v bari[+moved] -> v bari[takes=nothing, +idiomatic, form=participle, not +moved], p barii[+stranded] weight 3.
p bari[takes=T, +stranded] -> p bar[takes=np, then=T], n barii[kind=argument, trace=np].

% Verb phrases

v barii[not +moved] -> empty, v bari[takes=nothing, not +moved].
v barii[form=passive, subject=raised, not +moved] -> empty, v bari[form=participle, takes=nothing, +moved].
v barii[form=passive, subject=it]
  -> empty, v bari[form=participle, takes=nothing, +impersonal, +heavy, not +moved] weight 3.
v bari[subject=S, takes=nothing, +heavy] -> v bar[selects=F], v barii[form=F, subject=S] weight 1/0.
v barii[+negated, not coordinated=_] -> neg bar, v barii[not form=elided].

% What follows "be" is a verb phrase without a verb.
v bari[form=predicate, takes=nothing, subject=S] -> empty, a barii[subject=S, not +attributive, not +heavy] weight 2.
v bari[form=predicate, takes=nothing, subject=S, +heavy] -> empty, a barii[subject=S, +heavy].
v bari[form=predicate, takes=nothing, subject=argument] -> empty, n barii[kind=argument, not trace=np] weight 5.
v bari[form=predicate, takes=nothing, subject=place] -> empty, n barii[kind=argument, not trace=_] weight 4.
v bari[form=predicate, takes=nothing, subject=there] -> empty, n barii[kind=argument, not trace=np] weight 1.
v bari[form=predicate, takes=nothing, subject=argument] -> empty, n barii[kind=role] weight 4.
v bari[form=predicate, takes=nothing, subject=argument, +located]
  -> empty, p barii[not +clausal, not +stranded] weight 2.
v bari[form=predicate, takes=nothing, subject=argument, +heavy] -> empty, p barii[+clausal] weight 8.
v bari[form=predicate, takes=nothing, subject=argument, +located] -> empty, adv barii[+place] weight 4.
v bari[form=predicate, takes=nothing, subject=argument] -> empty, adv barii[+time, not +place, not +nominal] weight 8.
v bari[form=predicate, takes=nothing, subject=argument] -> empty, adv barii[trace=how, not +place] weight 6.
v bari[form=predicate, takes=nothing, subject=argument] -> empty, prt barii[+predicative] weight 6.
for C in that, control, question, for:
  v bari[form=predicate, takes=nothing, subject=argument, +heavy]
  -> empty, c barii[type=C, not +root, not +gapped] weight 2, 3, 5, 6.
v bari[form=predicate, takes=nothing, subject=argument, +heavy] -> empty, i barii[form=base, +controlled] weight 11.
for F in ing, passive:
  v bari[form=predicate, takes=nothing, subject=there, +heavy]
  -> empty, i barii[form=F, not +controlled, not +raised] weight 4, 3.
v bari[form=predicate, takes=nothing, subject=it, +heavy] -> empty, c barii[type=cleft] weight 4.
for C in that, control, for: v bari[form=predicate, takes=nothing, subject=it, +heavy]
  -> v bari[form=predicate, subject=there, not +heavy], c barii[type=C] weight 6, 5/6, 5/6.

% Adjuncts

for P in about, against, at, by, for, from, in, into, on, over, such_as, to, toward, towards, with:
  v bari
  -> v bari[takes=nothing, not +heavy], p barii[lemma=P, not +clausal, not +stranded, not trace=_] weight 3/4, 3/4, 1/4,
    1/3, 2/4, 2/4, 0/4, 0/4, 3/5, 3/4, 3/5, 4, 2/4, 2/4, 1/3.
v bari
  -> v bari[takes=nothing, not +heavy],
    p barii[not +selectable, not lemma=than, not +clausal, not +stranded, not trace=_] weight 2/3.
v bari -> v bari[takes=nothing, not +heavy], p barii[trace=pp, +asked, not lemma=of] weight 0/2.
v bari
  -> v bari[takes=nothing, +heavy, not +auxiliary], p barii[not +clausal, not +stranded, not lemma=of, not trace=_]
    weight 16/6.
v bari[+heavy] -> v bari[takes=nothing, not +auxiliary], p barii[lemma=than] weight 4.
v bari[+heavy] -> v bari[takes=nothing, not +auxiliary], p barii[+clausal, not lemma=of, not lemma=than] weight 3/0.
v bari[+heavy] -> v bari[takes=nothing, not +auxiliary], p barii[+clausal, +parasitic] across weight 6/8.
v bari -> v bari[takes=nothing, not +heavy], adv barii weight 3/7.
v bari -> v bari[takes=nothing, +heavy, not +auxiliary], adv barii[trace=how] weight 2.
v bari
  -> v bari[takes=nothing, not +heavy, not form=predicate] closed,
    a barii[+depictive, subject=argument, not trace=_] closed weight 7/8.
v bari
  -> v bari[form=predicate, subject=there, not +heavy], a barii[subject=argument, not +attributive, not trace=_]
    weight 7.
v bari -> v bari[takes=nothing, not +heavy, not form=predicate], n barii[+anaphor, +emphatic, not trace=_] weight 9.
for C in control, for:
  v bari[+heavy, +purposive] -> v bari[takes=nothing, not +heavy, not form=predicate], c barii[type=C] weight 7/5, 9/10.
v bari[+heavy] -> v bari[form=predicate, +located, not +heavy] closed, c barii[type=control] weight 6.
v bari[+heavy] -> v bari[takes=nothing, not +auxiliary], i barii[form=ing, +controlled] closed parted.
v bari[+heavy] -> v bari[takes=nothing, not +auxiliary], i barii[form=passive, +controlled] closed parted weight 7.
v bari[+heavy]
  -> v bari[takes=nothing, not +auxiliary], a barii[subject=argument, not +attributive, not trace=_] closed parted
    weight 11.
v bari[+heavy, +circumstantial]
  -> v bari[takes=nothing, not +heavy] closed, i barii[form=ing, +controlled] closed joined weight 11.
% Extraposition: a relative clause, or the result of "so" or "such".
v bari[+heavy] -> v bari[takes=nothing, not +heavy], c barii[type=relative, not +contact] closed joined weight 13.
v bari[+heavy, +consequence] -> v bari[takes=nothing, not +heavy], c barii[type=that] closed weight 12.

% An adjunct may come before a clause, or before a long object.
for C in cp, wh, control, for, raising: for X in adv, p:
  v bari
  -> v bar[takes=C], X barii[not lemma=for, not lemma=there, not +wh, not +clausal, not +stranded, not trace=_] closed
    weight 6, 7, 7/6, 6, 6, 6, 6, 6, 6, 6.
for X in adv, p:
  v bari[+shifted]
  -> v bar[takes=ecm, form=participle], X barii[not +wh, not +clausal, not +stranded, not trace=_] closed weight 5, 6/5.
for X in adv, p:
  v bari -> v bari[takes=cp], X barii[not +wh, not +clausal, not +stranded, not trace=_] closed weight 9/8, 8.
v bari -> v bari[takes=control], adv barii[not +wh, not trace=_] weight 8.
for X in adv, p:
  v bari[+shifted]
  -> v bar[takes=np, then=nothing], X barii[not +wh, not +clausal, not +stranded, not trace=_] closed weight 11/12,
    15/13.
for C in selected, loc, adj: v bari -> v bar[takes=C], adv barii[not +wh, not trace=_] weight 4, 6, 9/8.
for C in pp, loc, selected: v bari -> v bari[takes=C], adv barii[not +wh, not trace=_] weight 7.
for C in cp, wh, control, for, tough, raising:
  a bari -> a bar[takes=C], p barii[not +wh, not +clausal, not +stranded, not trace=_] weight 4/5, 5, 5, 5, 5, 5.

v barii[not coordinated=_]
  -> adv barii[not +wh, not trace=_, not +nominal, not +place], v barii[not form=elided] weight 1/6.
v barii[not coordinated=_] -> adv barii[+nominal, not +wh, not trace=_], v barii[form=base] weight 13.
v barii[not coordinated=_] -> fq bar, v barii[not form=elided] weight 5/4.
v barii[not coordinated=_] -> foc bar, v barii[not form=elided] weight 2.
v barii[not coordinated=_]
  -> p barii[not +wh, not +stranded, not trace=_] closed, v barii[not form=elided, not form=finite] parted weight 9.
v barii[not coordinated=_]
  -> p barii[+selectable, not +wh, not +clausal, not +stranded, not trace=_] closed, v barii[form=passive] joined
    weight 12.

% Adjective and adverb phrases

a barii -> empty, a bari[takes=nothing] weight 1.
adv barii -> empty, adv bari weight 3.
adv bari -> adv bar, empty weight 3.
prt barii -> prt bar, empty.
prt barii -> deg bar[+exact], prt barii weight 3.

a bari[+tailed]
  -> a bari[takes=nothing, not +heavy, not +attributive], p barii[not +clausal, not +stranded, not trace=_] joined
    weight 6.
a bari[+tailed, +heavy]
  -> a bari[takes=nothing, not +heavy, not +attributive], p barii[has=ing, +selectable] joined weight 4.
adv bari -> adv bari[not +wh, +governing], p barii[not +clausal, not +stranded, not trace=_] joined weight 1.

for X in a, adv:
  X barii[+graded]
  -> deg bar[not +wh, not degree=_, not +exact], X barii[not +graded, not +wh, not +nominal, not trace=_] joined
    weight 2, 1.
for X in a, adv:
  X barii[+graded, degree=D]
  -> deg bar[not +wh, degree=D], X barii[not +graded, not +wh, not +nominal, not trace=_] joined.
for X in a, adv:
  X barii[+graded, +wh] -> deg bar[+wh], X barii[not +graded, not +wh, not +nominal, not trace=_] weight 0/1, 0.
for X in a, adv:
  X barii -> adv barii[+degree, not +wh, not trace=_], ^X barii[not +wh, not +nominal, not trace=_] joined weight 0, 3.
a barii
  -> adv barii[not +degree, not +wh, not +nominal, not +place, not trace=_], a barii[not +wh, not trace=_] joined
    weight 7.
for X in a, adv:
  X barii -> q barii[+differential, not +wh], X barii[degree=comparative, not trace=_] joined weight 1, 0.
for X in a, adv: X barii[+wh] -> q barii[+differential, +wh], X barii[degree=comparative, not trace=_] joined weight 1.
for X in a, adv: X barii -> q barii[+differential, not +wh], X barii[degree=excess, not trace=_] joined weight 2.
for X in a, adv:
  X barii -> n barii[+measure, kind=argument, not trace=_] closed, X barii[degree=_, not trace=_] joined weight 4, 3.
for X in a, adv:
  X barii
  -> n barii[+measure, kind=argument, not trace=_] closed, X barii[+dimension, not +graded, not trace=_] joined
    weight 2, 0.
for X in a, adv:
  X barii[+graded, degree=excess]
  -> X barii[not +graded, not +tailed, not +wh, not trace=_], q barii[lemma=enough] joined weight 1.
for X in a, adv: X barii[+correlative] -> d bar[lemma=the], X barii[degree=comparative, not trace=_] weight 6.
a barii -> n bar[not kind=_, number=sg, not +human, not takes=_], a bari[+participial, takes=nothing] weight 11/7.
for X in n, a, q: a barii -> X barii[not trace=_], a bari[takes=nothing, not +tailed] parted '-' weight 5, 4, 3.

% What a degree word brings with it
for X in a, adv:
  X barii[+tailed, +heavy] -> X barii[degree=comparative, not trace=_], p barii[lemma=than] weight 1/0, 0.
for X in a, adv: X barii[+tailed, +heavy] -> X barii[degree=equal, not trace=_], p barii[lemma=as, +comparing].
for X in a, adv: X barii[+tailed, +heavy] -> X barii[degree=result, not trace=_], c barii[type=that] weight 1, 0/1.
for X in a, adv: for C in control, for, tough:
  X barii[+tailed, +heavy]
  -> X barii[degree=excess, not +heavy, not trace=_], c barii[type=C] weight 1, 1, 1, 1, 2/1, 1.

% A phrase of time may be a noun phrase.
adv barii[+time, +nominal] -> empty, n barii[kind=argument, +temporal, not +wh, not trace=_] closed weight 3.
adv barii[+time, +nominal, +wh] -> empty, n barii[kind=argument, +temporal, +wh] weight 5.
adv barii[not +wh] -> empty, ^q barii[+adverbial, not +wh] weight 7.
adv barii -> empty, ^q barii[+adverbial, +wh] weight 6.

% Prepositional phrases

p barii -> empty, p bari[takes=nothing] weight 2.
p barii -> deg bar[+exact], p bari[takes=nothing] joined weight 2.
p barii -> adv barii[+degree, not +manner, not +wh, not trace=_], p bari[takes=nothing] joined weight 5.
p barii -> adv barii[+intensive, +manner, not +wh, not trace=_], p bari[takes=nothing] joined weight 5.
p barii -> adv barii[+governing, not +wh, not trace=_], p bari[takes=nothing] joined weight 4.
p barii -> prt barii[+directional], p bari[takes=nothing, +locative] joined weight 5.
p barii -> n barii[+measure, kind=argument, not trace=_] closed, p bari[takes=nothing, +measurable] joined weight 4.
p barii[+clausal, has=clause] -> empty, c barii[type=concessive] weight 3.
p barii[+clausal, has=clause] -> empty, c barii[type=question, lemma=whether, +alternative] weight 6.
p barii[+locative] -> empty, c barii[type=place] weight 7.

for X in p, adv: X barii[not coordinated=_] -> foc bar, X barii[not trace=_] joined weight 4, 5.
n barii[not coordinated=_] -> foc bar, n barii[kind=argument, not trace=_] joined weight 3.

% Coordination. A conjunction and its last conjunct make a phrase, which records what it joins.

conj barii -> empty, conj bari weight 2.
for X in a, adv, p, q, prt:
  conj bari[joins=X] -> conj bar, X barii[not trace=_, not +stranded] weight 0/4, 0/4, 1/4, 0/4, 0/4.
for X in a, adv, p, q, prt:
  X barii[coordinated=C]
  -> X barii[not coordinated=_, not trace=_], conj barii[joins=X, lemma=C] across weight 1/3, 1/3, 2/5, 0/3, 3.
adv barii[coordinated=C] -> adv barii[not coordinated=_, not trace=_], conj barii[joins=p, lemma=C] closed weight 8.
for X in a, adv, p: conj bari[joins=X] -> conj bar, neg barii[denies=X] weight 4/3, 3, 3.
for X in n, a, adv, p: neg barii[denies=X] -> neg bar, X barii[not trace=_] weight 1/0, 1/0, 0, 1/0.
conj bari[joins=n] -> conj bar, neg barii[denies=n] weight 4/3.

conj bari[joins=n] -> conj bar, n barii[kind=argument, not trace=_] weight 2/4.
n barii[kind=argument, agr=3pl, number=pl, coordinated=and]
  -> n barii[kind=argument, not coordinated=_, not trace=_], ^conj barii[joins=n, lemma=and] across weight 2/7.
n barii[kind=argument, coordinated=C]
  -> n barii[kind=argument, not coordinated=_, not trace=_], ^conj barii[joins=n, lemma=C, not lemma=and] across
    weight 3/5.
n barii[kind=argument, +wh, coordinated=C]
  -> n barii[kind=argument, +wh, not coordinated=_], ^conj barii[joins=n, lemma=C] closed weight 6.
% With the speaker in it a group is "we", and with the hearer "you".
conj bari[joins=speaker] -> conj bar[lemma=and], n barii[agr=1sg, +pronoun, not trace=_] weight 1/0.
n barii[kind=argument, agr=1pl, number=pl, coordinated=and]
  -> n barii[kind=argument, not coordinated=_, not trace=_] closed, ^conj barii[joins=speaker] weight 1/2.
n barii[kind=argument, agr=2pl, number=pl, coordinated=and]
  -> n barii[agr=2pl, +pronoun, not trace=_], ^conj barii[joins=n, lemma=and] closed weight 1.
conj bari[joins=nominal] -> conj bar, n barii[not kind=_, not trace=_] weight 1/4.
conj bari[joins=nominal] -> conj bar, n barii[kind=noun] weight 0/4.
n barii[kind=noun] -> empty, n bari[not kind=_, not +proper] weight 1.
n barii[coordinated=C, not agr=_, not kind=_]
  -> n barii[kind=noun], conj barii[joins=nominal, lemma=C] across weight 4/7.
n barii[coordinated=C, not agr=_]
  -> n barii[not kind=_, not coordinated=_, not +proper], conj barii[joins=nominal, lemma=C] across weight 4/7.

conj bari[joins=v, form=F] -> conj bar, v barii[form=F, not form=finite] weight 0/4.
v barii[coordinated=C]
  -> v barii[form=F, not form=finite, not form=predicate, not coordinated=_], conj barii[joins=v, form=F, lemma=C]
    across weight 0/2.
for F in predicate, ing: v barii[coordinated=C]
  -> v barii[form=predicate, not coordinated=_], conj barii[joins=v, form=F, lemma=C] across weight 11/6, 9/8.
v barii[coordinated=C]
  -> v barii[form=passive, not coordinated=_], conj barii[joins=v, form=predicate, lemma=C] weight 10/9.
v barii[coordinated=C, subject=raised]
  -> v barii[form=predicate, subject=argument, not coordinated=_], conj barii[joins=v, form=passive, lemma=C] weight 8.
v barii[coordinated=C]
  -> v barii[form=ing, not coordinated=_], conj barii[joins=v, form=predicate, lemma=C] closed weight 11/10.
% Two verbs may share their complements.
v barii[+verb, shares=C, not subject=_, not form=_, shared_form=F] -> v bar[takes=C, form=F, then=nothing], empty.
conj bari[joins=verb, takes=C, form=F] -> conj bar, v barii[+verb, shares=C, shared_form=F].
v bari -> v bar[takes=C, form=F, then=nothing], conj barii[joins=verb, takes=C, form=F] weight 5.

% A list has commas in place of all but its last conjunction.
n barii
  -> n barii[kind=argument, not coordinated=_, not trace=_],
    ^n barii[kind=argument, coordinated=_, not trace=_] closed parted ',' ';' weight 1.
n barii[coordinated=C, not kind=_] -> n barii[kind=noun], n barii[not kind=_, coordinated=C] closed parted ',' weight 4.
n barii[coordinated=C]
  -> n barii[not kind=_, not coordinated=_], n barii[not kind=_, coordinated=C] closed parted ',' weight 5.
for X in a, adv, p:
  X barii[coordinated=C]
  -> X barii[not coordinated=_, not trace=_], X barii[coordinated=C, not trace=_] across parted ',' ';' weight 1, 3, 3.
for X in v, i:
  X barii[coordinated=C]
  -> X barii[form=F, not form=predicate, not coordinated=_], X barii[form=F, coordinated=C] across parted ',' ';'
    weight 1, 4.
for X in n, v, a, adv, p, i, c: X barii[not coordinated=_] -> co bar[pairs=C], X barii[coordinated=C, not trace=_].

% An aside in brackets, or after a dash
for X in n, a: for Y in n, p, a, adv:
  X barii -> X barii[not trace=_], Y barii[not trace=_] closed parted '(' '[' '—' '–' weight 7, 4, 6, 6, 5, 5, 5, 5.
for Y in n, p, adv, c:
  v bari
  -> v bari[takes=nothing, not +auxiliary], Y barii[not trace=_] closed parted '(' '[' '—' '–' ':' weight 9, 8, 7, 9.
