% The phrase rules. They build more than is grammatical, and the principles judge it.
% A mother takes the features of her namesake, or of the daughter marked ^. A daughter in brackets is optional.

start i barii.

i barii -> n barii, i bari.
i bari -> empty, ^v barii.
v barii -> empty, v bari.
v bari[has=none] -> v bar, empty.
v bari[has=np] -> v bar, n barii.
n barii -> (d bar), n bari.
n bari -> n bar, empty.
