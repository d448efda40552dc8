% Clauses, and the phrases that move in them.

start c barii[type=exclamation] parted '!'.
start c barii[+root].

% What cannot be moved out of these at all is not proposed.
barrier c bari to aux, np.
keep 1 trace of np.
keep 1 trace of aux.
keep 1 trace of wh, how, pp, ap, cp, det or fault.

op bar[kind=argument, +thing] -> silent 'Op' weight 4.
pro bar[+pro, kind=argument] -> silent 'PRO' weight 1.
pro bar[+addressee, kind=argument, agr=2sg, agr=2pl] -> silent you weight 1.
i bar -> trace aux weight 3.
adv barii[not +wh, not +correlative, not +relative, not +ever, not +nominal, not +time] -> trace how.
a barii[not +wh, not +correlative, not +heavy, not +attributive, not +ever, +result, subject=argument] -> trace ap.
p barii[not +wh, not +relative, not lemma=_, not has=_, not +clausal, not +comparing, not +seeming, not +stranded,
    +locative, +asked]
  -> trace pp [+wh].
p barii[not lemma=_, not has=_, not +clausal, not +comparing, not +seeming, not +stranded, +locative]
  -> trace pp [not +wh] weight 2.
c barii[not type=_, not +root, not coordinated=_] -> trace cp.

% Inflection

i bari[subject=S] -> i bar[selects=F], v barii[form=F, subject=S].
for F in finite, ing, base, passive:
  i bari[not coordinated=_, not frame=_, not prep=_, not np_prep=_, not particle=_, not idiom=_]
  -> empty, ^v barii[form=F] weight 3, 0, 0, 5.
i bari[form=subjunctive, not coordinated=_, not frame=_, not prep=_, not np_prep=_, not particle=_, not idiom=_]
  -> empty, ^v barii[form=base] weight 3.
i bari[form=imperative, not coordinated=_, not frame=_, not prep=_, not np_prep=_, not particle=_, not idiom=_]
  -> empty, ^v barii[form=base] weight 2.
i bari[form=imperative, subject=S, not agr=_] -> i bar[+imperative], v barii[form=base, subject=S].

% An adverb may come before an auxiliary.
aux barii -> empty, ^i bari[form=finite] weight 2.
aux barii -> empty, ^i bari[form=infinitive].
i bari -> adv bari[not +wh, not +place], ^aux barii[+overt] weight 5/6.
for X in fq, foc: i bari -> X bar, ^aux barii[+overt] weight 6, 4.
i bari -> neg bar, ^aux barii[form=infinitive].
i bari -> p bari[takes=nothing, not +wh, not +stranded] closed, ^aux barii[form=finite] parted weight 12.

% Ellipsis of the verb phrase

i bari[+elided, subject=argument, subject=it, subject=there] -> i bar, empty weight 10.
i bari[+elided, subject=argument, subject=it, subject=there] -> i bar, v barii[form=elided] weight 8.
v barii[form=elided, +elided] -> neg bar, empty.
v barii[form=elided, +elided] -> adv barii[+frequency, not trace=_], empty weight 4.
v bari[+elided, takes=nothing, subject=argument] -> v bar[+auxiliary, not form=ing], empty weight 10.
i bari[+elided, subject=argument] -> i bar[not selects=predicate], n barii[trace=wh] weight 13/12.
for A in do, modal: i bari[+elided, +contrastive, subject=argument]
  -> i bar[auxiliary=A], n barii[kind=argument, not +pronoun, not +wh, not trace=_] closed weight 12, 13/12.
i bari -> i bari[+elided, form=finite], adv barii[not +path, not +place, not trace=_] weight 3.
i bari -> i bari[+elided, form=finite], p barii[not +stranded, not lemma=of, not trace=_] closed weight 4/3.

% Subjects

i barii[not coordinated=_]
  -> n barii[kind=K, not lemma=that, not trace=_], i bari[subject=K, not form=imperative] weight 0/3.
i barii[+pointing, not coordinated=_]
  -> n barii[kind=argument, lemma=that, not trace=_], i bari[subject=argument, not form=imperative].
i barii[not coordinated=_]
  -> n barii[kind=argument, not trace=_] moves np, i bari[subject=raised, not form=imperative] weight 0/1.
i barii[not coordinated=_] -> n barii[kind=there, not trace=_] moves np, i bari[subject=raised, not form=imperative].
i barii[+gapped, not coordinated=_] -> n barii[kind=argument, trace=wh], i bari[subject=argument].
i barii[+gapped, not coordinated=_] -> n barii[kind=argument, trace=wh] moves np, i bari[subject=raised].
for F in infinitive, ing: i barii[+raised, not coordinated=_] -> n barii[kind=K, trace=np], i bari[subject=K, form=F].
for F in infinitive, ing:
  i barii[+raised, not coordinated=_] -> n barii[trace=np] moves np, i bari[subject=raised, form=F].
for F in infinitive, ing, base:
  i barii[+controlled, not coordinated=_] -> pro bar[+pro], i bari[subject=argument, form=F].
for F in infinitive, ing, passive:
  i barii[+controlled, not coordinated=_] -> pro bar[+pro] moves np, i bari[subject=raised, form=F] weight 0, 1/0, 3/0.
i barii[not coordinated=_] -> pro bar[+addressee], i bari[subject=argument, form=imperative] weight 1/0.
i barii[not coordinated=_] -> pro bar[+addressee] moves np, i bari[subject=raised, form=imperative] weight 4.
i barii[form=predicate] -> n barii[kind=argument, not trace=_], prt barii[+predicative] joined weight 3.
i barii[form=predicate]
  -> n barii[kind=argument, not trace=_], a barii[subject=argument, not +attributive, not trace=_] joined.

for C in that, control, for, question:
  i barii[not coordinated=_]
  -> c barii[type=C, not +root, not +elided], i bari[subject=argument, form=finite] weight 7, 8/6, 6, 10/6.
for C in that, control, for, question:
  i barii[not coordinated=_]
  -> c barii[type=C, not +root, not +elided] moves np, i bari[subject=raised, form=finite] weight 7.
i barii[not coordinated=_] -> i barii[form=ing, +controlled], i bari[subject=argument, not form=imperative] weight 6.
i barii[not coordinated=_]
  -> i barii[form=ing, not +controlled, not +raised, not +gapped] closed, i bari[subject=argument, form=finite]
    weight 15/14.
i barii[not coordinated=_] -> i barii[form=ing, +controlled] moves np, i bari[subject=raised, form=finite] weight 6.

% "On the hill stands a tower."
i barii[+fronted]
  -> p barii[not +clausal, not +stranded, not +wh, not trace=_] closed, i bari[subject=place, form=finite] weight 8/6.
i barii[+fronted]
  -> adv barii[+place, not lemma=there, not +wh, not trace=_], i bari[subject=place, form=finite] weight 6.
i barii[+fronted] -> prt barii[+directional], i bari[subject=place, form=finite, not +overt] weight 8.
i barii[+fronted]
  -> a barii[+graded, not +wh, not trace=_] closed, i bari[subject=place, form=finite, +overt] weight 10.
i barii[+fronted] -> i barii[form=passive, +controlled] closed, i bari[subject=place, form=finite, +overt] weight 10.

% What may stand before a clause

for X in p, adv: i barii[+fronted, not coordinated=_]
  -> X barii[not +wh, not +stranded, not +correlative, not trace=_] closed, ^i barii[form=finite, not +gapped]
    weight 12/0, 6/3.
for F in ing, passive:
  i barii[+fronted, not coordinated=_]
  -> i barii[form=F, +controlled] closed, ^i barii[form=finite, not +gapped] parted weight 4, 6.
i barii[+fronted, not coordinated=_]
  -> i barii[form=ing, not +controlled, not +raised, not +gapped] closed, ^i barii[form=finite, not +gapped] parted
    weight 12.
for C in control, for:
  i barii[+fronted, not coordinated=_] -> c barii[type=C] closed, ^i barii[form=finite, not +gapped] parted weight 5.
i barii[+fronted, not coordinated=_]
  -> a barii[subject=argument, not +graded, not +wh, not +correlative, not trace=_] closed,
    ^i barii[form=finite, not +gapped] parted weight 13.
for F in base, ing:
  i barii[form=echo]
  -> v barii[form=F, not +auxiliary] closed, ^i barii[form=finite, +elided, not +gapped] closed weight 8.
conj bari[joins=i, form=finite] -> conj bar, i barii[form=echo].

% Complementisers

c bari -> c bar[not type=for, not type=cleft], i barii[form=finite, not +gapped, not +raised] weight 0/3.
c bari[+gapped] -> c bar[not type=for, not type=cleft], i barii[form=finite, +gapped].
c bari -> c bar[type=cleft], i barii[form=finite].
c bari[type=subjunctive] -> c bar[type=that], i barii[form=subjunctive] weight 1/0.
c bari -> c bar[type=for], i barii[form=infinitive, not +controlled, not +raised].
c bari -> c bar[+alternative], i barii[form=infinitive, +controlled].
c bari[type=plain, +declarative, +bare]
  -> empty, i barii[form=finite, not +gapped, not +fronted, not +raised, not +pointing] weight 3.
c bari[type=plain, +declarative, +bare, +pointing] -> empty, i barii[form=finite, +pointing].
c bari[type=plain, +declarative, +bare, +fronted] -> empty, i barii[form=finite, +fronted].
c bari[type=plain, +declarative, +bare, +gapped] -> empty, i barii[form=finite, +gapped].
c bari[type=control, +controlled, +bare] -> empty, i barii[form=infinitive, +controlled, not +elided].
c bari[type=bare_to, +bare] -> empty, i barii[form=infinitive, +controlled, +elided].
c bari[type=imperative] -> empty, i barii[form=imperative] weight 1.
c bari[+inverted] -> i bar[form=finite] moves aux, i barii[form=finite, not +fronted] weight 2/0.

% Embedded clauses

c barii
  -> empty,
    c bari[not +inverted, not +fronted, not type=imperative, not type=cleft, not type=aside, not type=quotative,
    not +pointing] weight 1.
% Where a phrase has left a clause, "that" at its start is the complementiser.
c barii -> empty, c bari[+pointing] closed weight 1.
c barii -> empty, c bari[+fronted] weight 9.
c barii[type=question, not +declarative, not +gapped]
  -> n barii[+wh, kind=argument] moves wh, c bari[+bare, not +fronted] weight 0/1.
c barii[type=question, not +declarative, not +gapped] -> adv barii[+wh] moves how, c bari[+bare] weight 0/1.
c barii[type=question, not +declarative, not +gapped] -> a barii[+wh] moves ap, c bari[+bare].
c barii[type=question, not +declarative, not +gapped] -> p barii[+wh] moves pp, c bari[+bare] weight 1/0.
for X in n, adv, a, p: c barii[type=question, +elided] -> X barii[+wh], empty weight 8.

c barii[type=relative, +pronominal, not +declarative] -> n barii[+relative, kind=argument] moves wh, c bari[type=plain].
c barii[type=relative, +pronominal, not +declarative] -> p barii[+relative] moves pp, c bari[+bare] weight 0/1.
c barii[type=relative, +pronominal, not +declarative] -> adv barii[+relative] moves how, c bari[type=plain] weight 2.
c barii[type=relative, not +declarative] -> op bar moves wh, c bari[type=that].
c barii[type=relative, not +declarative, +contact]
  -> op bar moves wh, c bari[type=plain, not +gapped, not +fronted, not +pointing] weight 8/4.
for C in control, for: c barii[type=tough] -> op bar moves wh, c bari[type=C] weight 2/0, 0.
c barii[type=gerund] -> op bar moves wh, c bari[type=gerund].
c bari[type=gerund] -> empty, i barii[form=ing, +controlled].
c barii[type=comparative, not +declarative] -> op bar moves wh, c bari[type=plain, not +fronted].
c barii[type=free, not +declarative] -> n barii[+free, kind=argument] moves wh, c bari[type=plain, not +fronted].
c barii[type=place, not +declarative] -> adv barii[+wh, +place] moves how, c bari[type=plain].
c barii[type=concessive, not +declarative] -> n barii[+free, +ever, kind=argument] moves wh, c bari[type=plain].
c barii[type=concessive, not +declarative] -> adv barii[+ever] moves how, c bari[type=plain].
c barii[type=concessive, not +declarative] -> a barii[+graded, +ever] moves ap, c bari[type=plain].
c barii[type=concessive] -> a barii[not +wh, not trace=_] moves ap, c bari[type=though] weight 4.
c barii[type=concessive] -> empty, c bari[+inverted, +conditional] weight 8.
c barii[type=cleft] -> n barii[kind=argument, not trace=np] moves wh, c bari[type=cleft].
c barii[type=cleft]
  -> n barii[kind=argument, not trace=np] moves wh, c bari[type=plain, not +gapped, not +fronted] weight 9.
c barii[type=cleft] -> p barii[not +stranded, not trace=_] moves pp, c bari[type=that] weight 2.
for X in p, adv: c barii[type=cleft] -> X barii[not +stranded, not trace=_], c bari[type=that] weight 3.

% "The more you eat, the fatter you get."
for C in plain, that: c barii[type=correlative] -> n barii[+correlative, kind=argument] moves wh, c bari[type=C].
for C in plain, that: c barii[type=correlative] -> adv barii[+correlative] moves how, c bari[type=C].
for C in plain, that: c barii[type=correlative] -> a barii[+correlative] moves ap, c bari[type=C].
c barii[type=correlative]
  -> a barii[+correlative], n barii[kind=argument, not +pronoun, not +proper, not trace=_] weight 4.
c barii[type=correlative] -> a barii[+correlative], empty weight 6.
i barii[form=finite, +fronted] -> c barii[type=correlative] closed, c barii[type=correlative] closed.
i barii -> i barii[form=finite], c barii[type=correlative] closed parted weight 8.

% Sentences

c barii[+root] -> empty, c bari[type=plain, not +gapped].
c barii[+root, type=question] -> empty, c bari[+inverted] weight 4.
c barii[+root] -> empty, c bari[type=imperative] weight 7.
c barii[+root, type=question] -> n barii[+wh, kind=argument] moves wh, c bari[+inverted] weight 1/0.
c barii[+root, type=question] -> n barii[+wh, kind=argument] moves wh, c bari[type=plain, +gapped].
c barii[+root, type=question] -> adv barii[+wh] moves how, c bari[+inverted].
c barii[+root, type=question] -> p barii[+wh] moves pp, c bari[+inverted].
c barii[+root, type=question] -> a barii[+wh] moves ap, c bari[+inverted].
c barii[type=exclamation] -> a barii[+wh] moves ap, c bari[type=plain, not +gapped] weight 2.
c barii[type=exclamation] -> adv barii[+wh] moves how, c bari[type=plain, not +gapped] weight 4.
c barii[+root, type=exclamation] -> n barii[+exclamative] moves wh, c bari[type=plain, not +gapped] weight 4.
c barii[+root, type=topic]
  -> n barii[kind=argument, not +wh, not trace=_] moves wh, c bari[type=plain, not +gapped] parted weight 9.
c barii[+root, type=topic, +unmarked]
  -> n barii[kind=argument, not +wh, not +complex, not trace=_] moves wh, c bari[type=plain, not +gapped, not +fronted]
    joined weight 13.
c barii[+root, type=topic]
  -> p barii[not +wh, not +clausal, not +stranded, not trace=_] moves pp, c bari[type=plain, not +gapped] weight 11/10.
c barii[+root, type=topic]
  -> a barii[+tailed, not +wh, not trace=_] moves ap, c bari[type=plain, not +gapped] weight 11/12.
c barii[+root, type=topic] -> c barii[+root] moves cp, c bari[type=plain, not +gapped] parted weight 1.
c barii[+root, type=topic] -> c barii[type=that] moves cp, c bari[type=plain, not +gapped] weight 10.
c barii[+root, type=topic] -> c barii[+root], c bari[type=quotative] parted weight 4.
c bari[type=quotative]
  -> v bar[form=finite, frame=cp, not takes=_], n barii[kind=argument, not trace=_] closed weight 0/1.
c bari[type=aside] -> op bar moves cp, i barii[form=finite, not +fronted, not +gapped].
for C in aside, quotative: i bari -> c bari[type=C] closed, ^aux barii[form=finite] parted weight 8, 9.
c barii[+root, type=dislocation]
  -> n barii[kind=argument, not +wh, not trace=_] closed, ^c barii[+root] parted ',' weight 14.
c barii[+root, type=focus]
  -> n barii[kind=argument, not +wh, not trace=_] moves wh, c bari[+inverted] joined fault weight 8.
c barii[+root, type=focus]
  -> p barii[not +wh, not +clausal, not +stranded, not trace=_] moves pp, c bari[+inverted] joined weight 15.
c barii[+root, type=focus] -> a barii[degree=result, not trace=_] moves ap, c bari[+inverted] weight 8.
for X in p, adv:
  c barii[+root]
  -> X barii[not lemma=there, not +wh, not +stranded, not trace=_] closed, c barii[+root, not type=plain] weight 7/2,
    5/4.
c barii[+root] -> c barii[type=control] closed, ^c barii[+root, not type=plain] parted weight 5.
conj bari[joins=echo] -> conj bar, c barii[type=echo].
c barii[type=echo] -> deg bar[lemma=so], c bari[+inverted].
c barii[type=echo] -> co bar[+negative], c bari[+inverted].
c barii[coordinated=C] -> c barii[+root, type=plain, not coordinated=_], conj barii[joins=echo, lemma=C] weight 2.
c barii[+root] -> empty, c barii[type=echo] weight 4.
c barii[+root] -> ask bar[takes=base], v barii[form=base, subject=argument] weight 2.
c barii[+root] -> ask bar[takes=clause], i barii[form=finite, not +gapped] weight 2.
c barii[+root] -> ask bar[takes=np], n barii[kind=argument] weight 2.
for X in conj, intj: c barii[+root] -> X bar[not lemma=no], c barii[+root] weight 5/3, 2/0.
c barii[+root] -> intj bar[lemma=no], c barii[+root] parted weight 1.
c barii[+root] -> c barii[+root], c barii[type=tag] parted weight 4.
c barii[type=tag] -> i bar[form=finite], n barii[+pronoun, not trace=_].
c barii[type=tag] -> i bar[form=finite], n barii[kind=there, not trace=_].
c barii[type=tag] -> intj bar, empty.
c barii[+root] -> c barii[+root], c barii[+root] parted ';' ':' '—' '–' '-' '(' weight 4.
c barii[+root] -> c barii[+root, type=plain], c barii[+root, type=plain] parted ',' weight 14.
i barii -> i barii[form=finite], c barii[type=relative, +pronominal] closed parted weight 10.

% Coordination of clauses, of predicates with their tense, and of what is left where a verb is understood

conj bari[joins=i, form=F] -> conj bar, i barii[form=F, not +controlled, not +raised] weight 0/4.
i barii[coordinated=C]
  -> i barii[form=F, not +controlled, not +raised, not coordinated=_], conj barii[joins=i, form=F, lemma=C] across
    weight 5/0.
conj bari[joins=c, type=T] -> conj bar, c barii[type=T, not type=plain, not +root].
c barii[coordinated=C]
  -> c barii[type=T, not type=plain, not +root, not coordinated=_], conj barii[joins=c, type=T, lemma=C] across
    weight 2.
conj bari[joins=root] -> conj bar, c barii[+root, not type=plain] weight 1/0.
conj bari[joins=statement] -> conj bar, c barii[+root, type=plain] weight 1/0.
c barii[coordinated=C] -> c barii[+root, not coordinated=_], conj barii[joins=root, lemma=C] weight 8/6.
c barii[coordinated=C]
  -> c barii[+root, not type=plain, not coordinated=_], conj barii[joins=statement, lemma=C] weight 8/5.

conj bari[joins=aux, subject=S, form=F] -> conj bar, aux barii[subject=S, form=F] weight 0/4.
i bari[coordinated=C]
  -> i bari[subject=S, form=F, not coordinated=_], conj barii[joins=aux, subject=S, form=F, lemma=C] across weight 4/1.
i bari[coordinated=C]
  -> i bari[subject=raised, form=F, not coordinated=_], conj barii[joins=aux, subject=argument, form=F, lemma=C]
    weight 5/4.
i bari[coordinated=C, subject=raised]
  -> i bari[subject=argument, form=F, not coordinated=_], conj barii[joins=aux, subject=raised, form=F, lemma=C]
    weight 5/4.
i bari[coordinated=C]
  -> i bari[subject=S, form=finite, not coordinated=_],
    aux barii[coordinated=C, subject=S, form=finite] across parted ',' weight 4.

for X in n, p: for Y in n, p, adv, a:
  gap barii
  -> X barii[not trace=_, not kind=noun, not kind=name],
    Y barii[not trace=_, not kind=noun, not kind=name, not +clausal] weight 14/12, 14/12, 11/12, 12, 12, 12, 12, 13/12.
conj bari[joins=gap] -> conj bar, gap barii closed weight 3/0.
i barii[coordinated=C] -> i barii[form=finite, not coordinated=_], conj barii[joins=gap, lemma=C] weight 6/5.
i barii -> i barii[form=finite, not coordinated=_], neg barii parted weight 9.
