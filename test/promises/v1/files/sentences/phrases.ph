start c barii.
start n barii cost 2.
c barii -> empty, c bari.
c barii -> n barii [+wh] moves wh, c bari.
c bari -> c bar, ^v barii.
c bar -> silent e.
v barii [+clause, agreement=N, not number=_] -> n barii [number=N, not +wh], v bari [number=N].
v barii -> v barii, conj barii across.
conj barii -> empty, conj bari.
conj bari -> conj bar, v barii.
v bari -> v bar, n barii [number=_, not +wh].
v bari -> v bar, n barii [trace=wh].
v bari -> v bar [not +transitive], empty.
v bari -> v bar [+transitive], empty cost 1.
v bari [not +transitive] -> v bari, p barii.
p barii -> empty, p bari.
p bari -> p bar, n barii.
barrier p barii to wh.
n barii [kind='Plain'] -> empty, n bari.
n barii -> trace wh [+wh].
n bari -> n bar, empty.
