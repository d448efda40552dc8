% Noun phrases. Only a whole one has a kind. Adjectives and other nouns join above the noun's complements and adjuncts.

barrier n bari to np, aux, cp, det, how, ap.
barrier poss barii to np, aux, det, wh.

n barii[not +wh, not +relative, not +free, not +ever, not +correlative, not +exclamative, kind=argument]
  -> trace wh weight 3.
n barii[not +wh, not +relative, not +free, not +ever, not +correlative, not +exclamative] -> trace np [kind=_].
n barii[kind=argument, agr=3sg] -> trace np [not kind=_].

% The noun, and what follows it

n bari -> n bar[not takes=_], empty weight 1.
n bari -> n bari[not kind=_, not +proper, not +complex], p barii[lemma=of, not +stranded, not trace=_] joined.
for P in about, against, at, by, for, from, in, into, on, over, such_as, to, toward, towards, with:
  n bari
  -> n bari[not kind=_, not +proper, not +complex], p barii[lemma=P, not +clausal, not +stranded, not trace=_] joined
    weight 2, 2, 4, 5, 3, 4, 2, 5, 1, 4, 2, 5, 3, 3, 4.
n bari
  -> n bari[not kind=_, not +proper, not +complex], p barii[not +selectable, not +clausal, not +stranded, not trace=_]
    joined weight 5.
n bari -> n bari[not kind=_, +proper], p barii[not +clausal, not +stranded, not trace=_, +naming] joined weight 6.
n bari[+complex]
  -> n bari[not kind=_, not +proper, not +complex], p barii[+clausal, +selectable, not lemma=of] joined weight 6.
n bari[+complex] -> n bari[not kind=_, not +proper], p barii[+clausal, +comparing] joined weight 9.
n bari[+wh, +relative] -> n bari[not kind=_, not +proper, not +complex], p barii[+relative] joined weight 6.
n bari -> n bari[not kind=_, +circumstance, not +complex], prt barii[+directional] joined weight 7.
n bari -> n bari[not kind=_, not +proper, not +complex], adv barii[+place, not +wh, not trace=_] joined weight 5.
n bari -> n bari[not kind=_, not +proper, not +complex], adv barii[+time, not +wh, not trace=_] joined weight 13.
n bari[+complex]
  -> n bari[not kind=_, not +proper, not +complex], a barii[+tailed, subject=argument, not trace=_] joined weight 5.
n bari
  -> n bari[not kind=_, not +proper, not +complex], a barii[+postnominal, not +tailed, not trace=_] joined weight 8.
for F in ing, passive:
  n bari[+complex] -> n bari[not kind=_, not +proper, not +complex], i barii[form=F, +controlled] joined weight 8, 7.
n bari[+complex] -> n bari[not kind=_, not +proper, not +complex], c barii[type=relative] joined weight 3.
n bari -> n bari[not kind=_, +complex], c barii[type=relative, not +contact] joined weight 6.
n bari[+complex] -> n bari[not kind=_, not +proper], c barii[type=tough] joined weight 8.
n bari[+complex, +purposive] -> n bari[not kind=_, not +proper, not +complex], c barii[type=control] joined weight 10.
for C in that, plain, for:
  n bari[+complex]
  -> n bari[not kind=_, +circumstance, not +complex], c barii[type=C, not +root, not +gapped] joined weight 5, 9, 5.
n bari[+complex]
  -> n bari[not kind=_, +human, not +proper, not +complex], n barii[kind=argument, +proper, not trace=_] joined
    weight 10.
n bari -> n bari[not kind=_, +sortal, not +complex], sort barii joined weight 1.
sort barii -> p bar[lemma=of, takes=np], n barii[not kind=_, number=sg, not +mass, not +proper, not +counted].
n bari[+complex]
  -> n bari[not kind=_, +named, not +complex], n barii[kind=argument, +proper, not trace=_] joined weight 6.

% "Someone", "those" and the like take modifiers after them.
n bari -> n bari[+indefinite, not +complex], p barii[not +stranded, not trace=_] joined weight 2.
n bari -> n bari[+indefinite, not +complex], a barii[subject=argument, not trace=_] joined weight 4.
for F in ing, passive:
  n bari[+complex] -> n bari[+indefinite, not +complex], i barii[form=F, +controlled] joined weight 4, 5.
for C in relative, tough: n bari[+complex] -> n bari[+indefinite], c barii[type=C] joined weight 2, 5.
n bari -> n bari[+wh, +extensible], p barii[+locative, not +clausal, not +stranded, not trace=_] closed joined weight 8.
n bari -> n bari[kind=_, +extensible], prt barii[lemma=else].

% What comes before the noun

for L in bari, barii: n barii[not coordinated=_]
  -> a barii[takes=nothing, not +tailed, not +wh, not +predicative, not +correlative, not trace=_],
    n L[not kind=_, not +counted] weight 0/7, 2/7.
for L in bari, barii: n barii[not coordinated=_]
  -> n bar[number=sg, not kind=_, not +proper, not +animate, not takes=_], n L[not kind=_, not +counted, not +proper]
    joined weight 5, 7.
for L in bari, barii: n barii[not coordinated=_]
  -> n bar[number=sg, not kind=_, not +proper, +animate, not takes=_],
    n L[not kind=_, not +counted, not +proper, not +verbal] joined weight 8.
for L in bari, barii: n barii[not coordinated=_]
  -> n bar[number=pl, not kind=_, not +proper, not takes=_], n L[not kind=_, not +counted, not +proper] joined
    weight 13.
for L in bari, barii: n barii[not coordinated=_]
  -> n barii[kind=name, gender=n], ^n L[not kind=_, not +counted, not +proper] weight 4/13, 7/12.
for L in bari, barii: n barii[not coordinated=_, +incomplete]
  -> n barii[kind=name, not gender=n], ^n L[not kind=_, not +counted, not +proper, not +verbal] joined weight 7, 10.
for L in bari, barii: n barii[not coordinated=_]
  -> n barii[not kind=_, coordinated=_, not +complex], ^n L[not kind=_, not +counted, not +proper] joined weight 10, 12.
for L in bari, barii: n barii[not coordinated=_] -> n barii[kind=measure], ^n L[not kind=_, not +counted] weight 3/5, 5.
for X in n, a, q, adv, p, v: for L in bari, barii:
  n barii[not coordinated=_]
  -> X bar[not takes=_], n L[not kind=_, not +counted] parted '-' '/' weight 4, 3, 5, 4, 3, 4, 4, 4, 5, 4, 4, 5.
n barii[kind=measure] -> q barii[+numeral], n bari[+measure, number=sg, not +complex] weight 1/3.
n barii[kind=measure]
  -> q barii[+numeral, number=pl], n bari[not kind=_, not +measure, number=sg, not +complex] weight 9.
for L in bari, barii:
  n barii[+counted, not coordinated=_]
  -> q barii[not +wh, not +correlative, not +headless], n L[not kind=_, not +counted, not +proper] joined weight 0, 3.
for L in bari, barii:
  n barii[+counted, +wh, not coordinated=_] -> q barii[+wh], n L[not kind=_, not +counted, not +proper] joined.
n barii[+incomplete] -> a barii[+ordering, not +tailed, not trace=_], n barii[not kind=_, +counted] joined weight 3.
n barii[+incomplete]
  -> a barii[degree=superlative, not +tailed, not trace=_], n barii[not kind=_, +counted] joined weight 4.

% Names

n barii[kind=name, +single] -> empty, n bari[+proper, not kind=_] weight 2.
n barii[kind=name, not +single] -> n bar[+proper, gender=n], n barii[kind=name] weight 2/10.
n barii[kind=name, not +single] -> n bar[+proper, +human, not gender=n], n barii[kind=name, gender=n] joined weight 1.
n barii[kind=name, not +single] -> ^n bar[+proper, +human], n barii[kind=name, +surname] joined.
n barii[kind=name, not +single, +proper]
  -> n bar[+proper, +temporal], n bari[+temporal, number=sg, not +proper, not +complex] joined weight 1.
n barii[kind=name, not +single]
  -> ^n bar[+proper, +human, not gender=n], n barii[kind=name, gender=m, not gender=f] joined weight 10.
n barii[not +single] -> title bar, n barii[kind=name] weight 1/0.
n barii[kind=argument] -> empty, n barii[kind=name, not +single, not +incomplete] weight 1.
n barii[kind=argument] -> empty, n bari[+proper, not kind=_] weight 3.
n barii[kind=argument] -> empty, n barii[kind=name, +incomplete, gender=n] weight 5.
% "Page 76", "phase two"
n barii[kind=name, +proper]
  -> ^n bar[number=sg, not kind=_, not +proper, not +animate, not takes=_], n barii[kind=name, +numeral] joined
    weight 10.
n barii[kind=argument] -> d bar[lemma=the], n barii[kind=name] weight 0/1.
n barii[kind=argument] -> d bar[not lemma=the, not +wh], n barii[kind=name] weight 11.
n barii[kind=argument, +possessed] -> poss barii[not +wh], n barii[kind=name] weight 4/6.
n barii[kind=name, not +single, +incomplete]
  -> a barii[takes=nothing, not +tailed, not +wh, not +predicative, not +participial, not trace=_], n barii[kind=name]
    joined weight 7.
n barii[kind=name, not +single]
  -> n barii[kind=noun, +human, number=sg, not +complex], ^n barii[kind=name, +human] joined weight 10.
n barii[kind=name, not +single]
  -> n barii[not kind=_, +human, number=sg, not +proper, not +complex], ^n barii[kind=name, +human] joined weight 6.

% Determiners

n barii[kind=idiom] -> n bar[idiom=_], empty.
n barii -> empty, n bari[kind=_, not +demonstrative].
n barii -> empty, n bari[+demonstrative] weight 4.
for L in bari, barii:
  n barii[kind=argument, not +counted] -> empty, n L[not kind=_, number=pl, not +proper, not +incomplete] weight 4, 0.
for L in bari, barii:
  n barii[kind=argument, +bare, not +counted] -> empty, n L[not kind=_, number=sg, +mass, not +incomplete] weight 3, 2.
n barii[kind=argument, not +counted]
  -> empty, n barii[not kind=_, number=sg, +counted, not +mass, not +incomplete] weight 1.
n barii[kind=argument] -> empty, n barii[not kind=_, +deverbal, not +counted, not +incomplete] weight 2.
n barii[kind=argument] -> empty, n barii[not kind=_, coordinated=and, number=sg, not +mass, not +incomplete] weight 9.
for L in bari, barii: for K in role, institution:
  n barii[kind=K] -> empty, n L[not kind=_, +K, number=sg, not +mass] weight 0, 0, 1, 3.
for L in bari, barii:
  n barii[kind=argument, not +counted, not +incomplete, not coordinated=_]
  -> d bar[not +wh, not +possessive], n L[not kind=_, not +proper] weight 1/9, 1/8.
for L in bari, barii:
  n barii[kind=argument, +possessed, not +counted, not +incomplete, not coordinated=_]
  -> d bar[+possessive], n L[not kind=_, not +proper] weight 2/0, 0.
for L in bari, barii:
  n barii[kind=argument, +possessed, not +counted, not +incomplete, not coordinated=_]
  -> poss barii[not +wh], n L[not kind=_, not +proper].
for L in bari, barii:
  n barii[kind=argument, +wh, not +counted, not coordinated=_]
  -> d bar[+wh, not +relative, not +free], n L[not kind=_, not +proper] weight 3/0.
for L in bari, barii:
  n barii[kind=argument, +wh, +free, not +counted, not coordinated=_]
  -> d bar[+wh, +free], n L[not kind=_, not +proper].
for L in bari, barii:
  n barii[kind=argument, +wh, +relative, not +counted, not coordinated=_]
  -> d bar[+wh, +relative], n L[not kind=_, not +proper].
for L in bari, barii:
  n barii[kind=argument, +wh, +relative, +possessed, not +counted, not coordinated=_]
  -> poss barii[+wh], n L[not kind=_, not +proper].
for L in bari, barii:
  n barii[kind=argument, +correlative] -> q barii[+correlative], n L[not kind=_, not +proper] weight 3.

n barii -> pre bar[not +wh], n barii[kind=argument, not +pronoun, not +wh, not trace=_] joined weight 2.
n barii[+exclamative]
  -> pre bar[+wh], n barii[kind=argument, not +pronoun, not +proper, not +wh, not trace=_] joined weight 8.
n barii[+big_mess]
  -> a barii[+graded, not +wh, not +tailed, not trace=_],
    n barii[kind=argument, number=sg, +count, not +proper, not trace=_] joined weight 9.
n barii[+big_mess, +wh]
  -> a barii[+wh, not +tailed], n barii[kind=argument, number=sg, +count, not +proper, not trace=_] joined weight 8.
n barii[kind=argument]
  -> ^n bar[+pronoun, +addressing], n barii[kind=argument, number=pl, not +pronoun, not trace=_] joined weight 14.

poss barii -> n barii[kind=argument, not +pronoun, not +anaphor, not +wh, not trace=_], poss bari.
poss barii[+wh] -> n barii[kind=argument, +wh], poss bari.
poss bari -> poss bar, empty.

% Quantities

q barii -> q bar, empty.
q barii -> q barii[+numeral], ^q barii[+scale] joined.
q barii -> q barii[+tens], ^q barii[+numeral, not +tens, not +scale] weight 2.
q barii -> d bar[lemma=a], q barii[+scale].
q barii[not +numeral] -> deg bar[+approximating], q barii[+numeral] weight 0/1.
q barii[not +gradable] -> deg bar[not +wh, not +approximating, not +exact, not degree=_], q barii[+gradable] joined.
q barii[not +gradable, degree=D] -> deg bar[not +wh, degree=D], q barii[+gradable] joined.
q barii[not +gradable, +wh] -> deg bar[+wh], q barii[+gradable] joined.
q barii -> q barii[not +wh], ^q barii[degree=comparative] joined weight 1.
q barii[+wh] -> q barii[+wh], ^q barii[degree=comparative] joined weight 3.
q barii -> q barii[not +wh], ^q barii[degree=excess, not lemma=enough] joined weight 6.
q barii[+correlative] -> d bar[lemma=the], q barii[degree=comparative] weight 5.
n barii[not coordinated=_]
  -> deg bar[+approximating, +exact], n barii[kind=argument, not +pronoun, not +proper, not +free_relative, not trace=_]
    joined weight 8.
for F in measure, temporal, quantity, elided, indefinite: n barii[not coordinated=_]
  -> deg bar[+approximating, not +exact], n barii[kind=argument, +F, not +wh, not trace=_] closed joined weight 6.

% Without a noun: "three", "some of them", "John's", "the rich"


none barii -> empty, p barii[lemma=of, not +clausal, not +stranded, not +wh, not trace=_].
none barii[+wh] -> empty, p barii[lemma=of, +relative] weight 1.
none barii -> empty, p barii[not lemma=of, not +clausal, not +stranded, not +wh, not trace=_] weight 5.
none barii -> empty, p barii[+comparing, +clausal] weight 4.
none barii -> empty, c barii[type=relative, not +contact] weight 5.
none barii -> empty, c barii[type=relative, +contact] weight 8.
none barii -> empty, i barii[form=passive, +controlled] weight 10.

n barii[kind=argument, +elided] -> ^d bar[+alone], empty weight 5.
n barii[kind=argument, +elided] -> ^q barii[not +modifying], empty weight 7.
n barii[kind=argument, +elided] -> ^d bar[+alone], none barii[not +wh] joined.
n barii[kind=argument, +elided] -> ^q barii[not +modifying], none barii[not +wh] joined.
n barii[kind=argument, +elided, +wh, +relative] -> ^d bar[+alone], none barii[+wh] joined.
n barii[kind=argument, +elided, +wh, +relative] -> ^q barii, none barii[+wh] joined.
n barii[kind=argument, +elided] -> poss barii[not +wh], empty weight 8.
n barii[+elided, +incomplete] -> q barii[+numeral], empty weight 5.
for F in substantive, ordering:
  n barii[+elided, +incomplete] -> a barii[+F, not +tailed, not trace=_], empty weight 9, 10.
n barii[+elided, +incomplete] -> a barii[degree=_, not +tailed, not +wh, not trace=_], empty weight 9.
n barii[+elided, +incomplete] -> a barii[+ordering, not +tailed, not trace=_], none barii[not +wh] joined weight 4.
n barii[+elided, +incomplete]
  -> a barii[degree=_, not +tailed, not +wh, not trace=_], none barii[not +wh] joined weight 5.

% Clauses as noun phrases

n barii[kind=argument, +gerund, +possessed, agr=3sg] -> poss barii, v barii[form=ing, subject=argument] weight 6.
n barii[kind=argument, +gerund, +possessed, agr=3sg]
  -> d bar[+possessive], v barii[form=ing, subject=argument] weight 7/6.
n barii[kind=argument, +gerund, +possessed, agr=3sg]
  -> d bar[+possessive] moves np, v barii[form=ing, subject=raised] weight 8.
n barii[kind=argument, +gerund, +possessed, agr=3sg] -> poss barii moves np, v barii[form=ing, subject=raised] weight 8.
n barii[kind=argument, +complex, +free_relative, agr=3sg] -> empty, c barii[type=free] weight 5.

% What follows a whole noun phrase

n barii[+apposed] -> n barii[kind=argument, not +apposed, not trace=_], conj barii[joins=c, type=that] weight 13.
n barii[+apposed]
  -> n barii[kind=argument, not +apposed, not trace=_], c barii[type=relative, +pronominal] closed parted.
n barii[+apposed]
  -> n barii[kind=argument, not +apposed, not +pronoun, not trace=_],
    n barii[kind=argument, not +pronoun, not trace=_] closed parted weight 7.
n barii[+apposed]
  -> n barii[kind=argument, not +apposed, not +pronoun, not trace=_], n barii[kind=role] parted weight 5.
n barii[+apposed]
  -> n barii[kind=argument, not +apposed, not trace=_], p barii[not +stranded, not +wh, not trace=_] closed parted
    weight 9.
n barii[+apposed]
  -> n barii[kind=argument, not +apposed, not trace=_], a barii[subject=argument, not +attributive, not trace=_] closed
    parted weight 11.
for F in ing, passive:
  n barii[+apposed]
  -> n barii[kind=argument, not +apposed, not trace=_], i barii[form=F, +controlled] closed parted weight 9, 6.
n barii[+apposed]
  -> n barii[kind=argument, not +apposed, not +anaphor, not +demonstrative, not +wh, not trace=_],
    n barii[+anaphor, +emphatic, not trace=_] joined weight 9.
n barii[+apposed]
  -> n barii[kind=argument, not +apposed, not trace=_], adv barii[+postnominal, not trace=_] joined weight 9.
n barii[+apposed] -> n barii[kind=argument, +pronoun, not +apposed, not trace=_], fq barii joined weight 4.
n barii[+apposed]
  -> n barii[kind=argument, +proper, not +apposed, not trace=_], n barii[kind=noun, +human, number=sg] closed parted
    weight 7.
fq barii -> fq bar, empty.
