% Clauses: [C″ prefield [C′ C [I″ subject [I′ V″ I]]]]. C holds a complementiser or, failing that, the finite verb.

start c barii[type=declarative, +inverted].
start c barii[type=question, +inverted, +wh].
start c barii[type=question, +inverted, not +wh] parted '?' '!'.
start c barii[type=question, +inverted, not +wh] joined.
start c barii[type=imperative] parted '!' '.'.
start c barii[type=imperative] joined.

% As textbooks cite them: a subordinate clause alone and, with no full stop, a phrase.
start c barii[type=that|adverbial, not +inverted, not +adnominal].
start c barii[type=question, not +inverted] parted '.'.
start c barii[type=question, not +inverted] joined.
start n barii[kind=argument] joined weight 4.
start p barii joined weight 4.

keep 24 readings within 12.
keep 2 traces of scramble.
keep 1 trace of wh, how, pp, ap, cp, vp, verb or fault.
keep 1 trace of head.
barrier c bari to head, np, scramble, right, adnominal.
barrier conj bari to right, adnominal, cp, ap, verb.
barrier n bari to head, np, scramble, right, how, ap, cp, vp, verb.

% C

c bari -> c bar[type=_, not +infinitival], i barii[form=finite].
c bari -> c bar[+infinitival], i barii[form=zu].
c bari[type=plain] -> empty, ^i barii[form=finite].
c bari[+inverted] -> c bar[form=finite|imperative, not +separable, not particle=_] moves head, i barii.
c bari[+inverted] -> c bar[form=finite|imperative, +separable, particle=_] moves head, i barii.
v bar[+raised, not trace=_] -> trace head.

% The prefield takes one phrase of any kind.

c barii[type=declarative] -> n barii[kind=argument|it|predicate, not +wh] moves wh, c bari[+inverted, form=finite].
c barii[type=declarative] -> adv barii[not +wh] moves how, c bari[+inverted, form=finite].
c barii[type=declarative] -> p barii[not +wh] moves pp, c bari[+inverted, form=finite].
c barii[type=declarative] -> a barii[+bare, not +wh] moves ap, c bari[+inverted, form=finite].
c barii[type=declarative] ->
  c barii[type=that|question|infinitive|adverbial, not +adnominal] moves cp, c bari[+inverted, form=finite].
c barii[type=declarative] -> c barii[type=declarative] moves cp, c bari[+inverted, form=finite] parted weight 2.
c barii[type=declarative] ->
  v barii[form=infinitive|participle|passive|zu, not trace=_] moves vp, c bari[+inverted, form=finite] weight 1.
c barii[type=declarative] ->
  v bar[form=infinitive|participle|zu, takes=np|cp|predicate] moves verb, c bari[+inverted, form=finite] weight 2.
c barii[type=declarative, +presentational] -> n barii[kind=it, not trace=_], c bari[+inverted, form=finite] weight 1.

n barii[not +wh] -> trace wh[not kind=relative].
n barii[kind=argument, not antecedent=_] -> trace wh[kind=relative].
adv barii[not +wh] -> trace how.
p barii[not +wh, not antecedent=_] -> trace pp.
a barii[not +wh] -> trace ap.
c barii -> trace cp.
v barii[not has=_, not objectCase=_] -> trace vp[not second=_].
v bari[not has=_, not objectCase=_] -> trace vp[second=_].
v barii -> empty, v bari[second=_, not takes=_, form=infinitive|participle|zu] weight 2.
v bar -> trace verb.

% Left dislocation: Den Mann, den kenne ich. Wenn er kommt, dann gehe ich.

c barii[type=declarative, resumes=C] ->
  n barii[kind=relative, case=C] moves wh, c bari[+inverted, form=finite] weight 1.
c barii[type=declarative, resumes=clause] -> adv barii[+resumptive] moves how, c bari[+inverted, form=finite] weight 1.
c barii[not resumes=_, +dislocated] -> n barii[kind=argument, case=C, not trace=_], ^c barii[resumes=C] parted.
c barii[not resumes=_, +dislocated] -> c barii[type=adverbial, not trace=_], ^c barii[resumes=clause].

% The verb is first in a yes-no question, an order and a condition.

c barii[type=question] -> empty, c bari[+inverted, form=finite].
c barii[type=imperative] ->
  (adv barii[lemma=bitte|jetzt|nun|dann|also, not trace=_]), c bari[+inverted, form=imperative].
c barii[type=declarative] -> c barii[type=condition] moves cp, c bari[+inverted, form=finite] parted weight 2.
c barii[type=condition, +clausal] -> empty, c bari[+inverted, form=finite].
% It is first, too, where a phrase has left through the prefield: Wen glaubst du, liebt sie?
c barii[type=vacated] -> empty, c bari[+inverted, form=finite] weight 2.

% Questions, and subordinate clauses

c barii[type=question, +wh] -> n barii[+wh] moves wh, c bari[form=finite].
c barii[type=question, +wh] -> adv barii[+wh] moves how, c bari[form=finite].
c barii[type=question, +wh] -> p barii[+wh] moves pp, c bari[form=finite].
c barii[type=question, +wh] -> a barii[+wh] moves ap, c bari[form=finite].
c barii[type=relative, +adnominal, antecedent=A] -> n barii[antecedent=A] moves wh, c bari[form=finite].
c barii[type=relative, +adnominal, antecedent=A] -> p barii[antecedent=A] moves pp, c bari[form=finite].
c barii[type=relative, +adnominal, antecedent=m|f|n|pl] -> adv barii[lemma=wo] moves how, c bari[form=finite] weight 2.
c barii[type=free, case=nom|acc] -> n barii[lemma=was, not trace=_] moves wh, c bari[type=plain, form=finite].
c barii[type=free, case=C] -> n barii[lemma=wer, case=C, not trace=_] moves wh, c bari[type=plain, form=finite].
c barii -> empty, c bari[type=that|question|adverbial].
c barii[+adnominal] -> empty, c bari[type=that|question].
% An infinitive has no C′, so its objects may scramble out.
c barii[type=infinitive] -> empty, i barii[form=zu].
c barii[type=infinitive, +adnominal] -> empty, i barii[form=zu].

% I. The subject is its specifier. An impersonal passive has none to speak of.

i bari[not +extraposed] -> ^v barii[not second=_], i bar.
i bar -> silent 'Infl'.

i barii[+overt] -> n barii[case=nom, agr=A, kind=K, not trace=_], i bari[form=finite, agr=A, subject=K].
i barii -> n barii[case=nom, agr=A, kind=K, trace=wh], i bari[form=finite, agr=A, subject=K].
i barii[+overt] ->
  n barii[case=nom, agr=A, kind=argument, not trace=_] moves np, i bari[form=finite, agr=A, subject=raised].
i barii -> n barii[case=nom, agr=A, kind=argument, trace=wh] moves np, i bari[form=finite, agr=A, subject=raised].
i barii -> c barii[type=that|question|infinitive, trace=_], i bari[form=finite, agr=3sg, subject=clause].
i barii -> n barii[case=acc, kind=K, not trace=scramble], i bari[form=infinitive, subject=K, not trace=_].
i barii -> pro bar[kind=none], i bari[form=finite, subject=none].
i barii -> pro bar[kind=argument, not +addressee], i bari[form=zu, subject=argument, not trace=_].
i barii -> pro bar[kind=argument, not +addressee] moves np, i bari[form=zu, subject=raised].
i barii -> pro bar[+addressee, agr=A], i bari[form=imperative, agr=A, subject=argument].

pro bar[kind=none, agr=3sg] -> silent pro.
pro bar[kind=argument] -> silent 'PRO'.
for A in 2sg, 2pl: pro bar[kind=argument, +addressee, agr=A] -> silent pro.
n barii[not kind=_] -> trace np.

% The middle field. Adverbials adjoin to the lowest verb phrase or above the subject, and objects scramble over them.

for X in adv, p: v barii -> X barii[not trace=_, not antecedent=_], v barii[not governs=_, not +extraposed].
for X in adv, p: i barii ->
  X barii[not trace=_, not antecedent=_, not +goal], i barii[+overt, not +extraposed] weight 1.
v barii -> c barii[type=adverbial, not trace=_], v barii[not governs=_, not +extraposed] weight 3.
v barii -> p barii[trace=pp, +goal], v barii[not governs=_, not +extraposed].
for X in adv, p: i barii -> X barii[trace=_, not +goal], i barii[form=finite, not +extraposed].
i barii -> c barii[+clausal, trace=cp], i barii[form=finite, not +extraposed].

v barii ->
  n barii[kind=argument, case=acc|dat, not trace=_] moves scramble, v barii[not governs=_, not +extraposed] weight 2.
i barii -> n barii[kind=argument, case=acc|dat, not trace=_] moves scramble, i barii[+overt, not +extraposed] weight 3.
n barii -> trace scramble.

% The postfield: clauses move to the right of the verbs, and some adverbials may stand there.

v barii[+extraposed] ->
  ^v barii[form=finite|imperative|zu], c barii[type=that|question|infinitive|declarative|vacated, not +adnominal, not +root, not trace=_] moves right.
i barii[+extraposed] ->
  ^i barii[subject=clause], c barii[type=that|question|infinitive, not +adnominal, not +inverted, not trace=_] moves right.
i barii[+extraposed] -> ^i barii[form=finite|imperative|zu], c barii[+adnominal, not trace=_] moves adnominal weight 1.
c barii -> ^c barii[+inverted, not trace=_], c barii[+adnominal, not trace=_] moves adnominal weight 2.
c barii -> trace right.
c barii -> trace adnominal.
v barii[+extraposed] -> ^v barii[form=finite|imperative|zu], c barii[type=adverbial, not trace=_].
v barii[+extraposed] -> ^v barii[form=finite|imperative|zu], p barii[not trace=_, not antecedent=_] weight 4.

% Coordination

conj barii -> empty, conj bari.
conj bari[joins=statement] -> conj bar, c barii[type=declarative, +inverted, not trace=_].
conj bari[joins=main, type=T] -> conj bar, c barii[type=T, not type=declarative, +inverted, not trace=_].
c barii -> c barii[type=declarative|imperative, +inverted, not trace=_], conj barii[joins=statement] across.
c barii -> c barii[type=T, type=question|imperative, +inverted, not trace=_], conj barii[joins=main, type=T] across.
conj bari[joins=subordinate, type=T] -> conj bar[not lemma=denn], c barii[type=T, not +inverted, not trace=_].
c barii -> c barii[type=T, not +inverted, not trace=_], conj barii[joins=subordinate, type=T] across.
conj bari[joins=inverted] -> conj bar[not lemma=denn], c barii[type=vacated].
c bari[+coordinated] -> c bari[+inverted, form=finite], conj barii[joins=inverted] across.
conj bari[joins=i, form=F] -> conj bar[not lemma=denn], i barii[form=F].
i barii -> i barii[form=F], conj barii[joins=i, form=F] across weight 1.
conj bari[joins=v, form=F] -> conj bar[not lemma=denn], v barii[form=F, not form=finite, not trace=_].
v barii -> v barii[form=F, not trace=_], conj barii[joins=v, form=F] across weight 1.
conj bari[joins=finite, agr=A] -> conj bar[not lemma=denn], v barii[form=finite, agr=A, not +raised].
v barii[agr=A] -> v barii[form=finite, agr=A, not +raised], conj barii[joins=finite, agr=A] across weight 1.
for X in a, adv, p: conj bari[joins=X] -> conj bar[not lemma=denn], X barii[not trace=_].
for X in a, adv, p: X barii -> X barii[not trace=_], conj barii[joins=X] across.
