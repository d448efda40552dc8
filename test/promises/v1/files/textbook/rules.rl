% What xbar adds to the thesis's language.
pattern domain. i barii.
pattern nominal. n barii | d barii.
relation binds(&a, &b). &a cCommands &b, &a coindexed &b.
relation inside(&a, &b). &a childOf &b or (some anyTree &p parentOf &a, &p inside &b).
relation wordIn(&x, Word). some (node n bar, terminal Word) in &x.

principle bound.
forEvery nominal[+anaphor] &x
must nearest domain &clause above &x, some nominal &y in &clause where &y binds &x.

principle agrees.
forEvery nominal &x. where some nominal &y where &y binds &x. must agree(&x, &y, [gender, number]). blame &x, &y.

principle caseless. forbid nominal[not case=_, not +anaphor].

principle searches.
sd [+anaphor] &x.
scc forall(some n barii[gender=G] &y precedes &x, (wordIn(&y, W), comment W:' ':G)),
  some domain &top dominates &x, ifThen(&x inside &top, comment inside),
  forall(some anyTree &m between &top and &x, (nameOf(&m, N), comment N)),
  ifThen(no nominal follows &x, comment last), ifThen(every nominal &n where &n cCommands &x must &n is [case=_], comment cased),
  some v bar &v sisterOf &x, wordOf(&v, Verb), valueOf(gender, &x, Gender), comment Verb:Gender,
  ifThen(&x cCommandedBy &v and dominates(&top, &v) and not &x samePlace &v and noAnaphor(&v), comment related).

transformation raise.
sd (node i bari, i bar &i, (node v barii, anyTree, (node v bari, v bar &v, anyTree))).
scc transformations &i transform adjoin(&v, &i) or adjoin(&v, &i, right) also &v transform t.

transformation front.
sd (node i barii, anyTree &subject, aTree (node n barii[+anaphor], (node n bar:sdVar n, terminal &w), empty) &object).
scc node marked set n bar:features [case=nom], &marked setFeatures [case=acc, -pl],
  transformations &subject transform edited &object also &n transform &marked also &object transform t.

transformation index.
sd (node n bar, terminal &w:noAnaphor:sdVar word).
scc new_anaphor(A), transformations &word transform &w:anaphor A.

grammar twice. transformation index, setStructures, transformation index, dropRenamings.

% None of the added words is reserved.
principle some. vars terminal must set forbid. sd anyTree. scc comment &must.
