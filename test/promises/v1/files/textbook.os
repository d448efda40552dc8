% sentence 1
% principle bound: yes
[(node i barii, (node n barii:features [gender=m,case=nom], (node n bar, terminal bob), empty):anaphor i, (node i bari, (node i bar, terminal '-ed'), (node v barii, empty, (node v bari, (node v bar, terminal wash), (node n barii:features [+anaphor,gender=f], (node n bar, terminal herself), empty):anaphor i))))].
% comment: principle agrees fails at "herself" and "bob"
% principle agrees: no
[].
% principle caseless: yes
[(node i barii, (node n barii:features [gender=m,case=nom], (node n bar, terminal bob), empty):anaphor i, (node i bari, (node i bar, terminal '-ed'), (node v barii, empty, (node v bari, (node v bar, terminal wash), (node n barii:features [+anaphor,gender=f], (node n bar, terminal herself), empty):anaphor i))))].
% comment: bob m
% comment: inside
% comment: i
% comment: v
% comment: v
% comment: last
% comment: cased
% comment: washf
% comment: related
% principle searches: yes
[(node i barii, (node n barii:features [gender=m,case=nom], (node n bar, terminal bob), empty):anaphor i, (node i bari, (node i bar, terminal '-ed'), (node v barii, empty, (node v bari, (node v bar, terminal wash), (node n barii:features [+anaphor,gender=f], (node n bar, terminal herself), empty):anaphor i))))].
% comment: forbid
% principle some: yes
[(node i barii, (node n barii:features [gender=m,case=nom], (node n bar, terminal bob), empty):anaphor i, (node i bari, (node i bar, terminal '-ed'), (node v barii, empty, (node v bari, (node v bar, terminal wash), (node n barii:features [+anaphor,gender=f], (node n bar, terminal herself), empty):anaphor i))))].
% transformation raise: yes
[(node i barii, (node n barii:features [gender=m,case=nom], (node n bar, terminal bob), empty):anaphor i, (node i bari, (node i bar, terminal washed), (node v barii, empty, (node v bari, t, (node n barii:features [+anaphor,gender=f], (node n bar, terminal herself), empty):anaphor i)))),
 (node i barii, (node n barii:features [gender=m,case=nom], (node n bar, terminal bob), empty):anaphor i, (node i bari, (node i bar, terminal '-ed wash'), (node v barii, empty, (node v bari, t, (node n barii:features [+anaphor,gender=f], (node n bar, terminal herself), empty):anaphor i))))].
% transformation front: yes
[(node i barii, (node n barii:features [+anaphor,gender=f], (node n bar:features [case=acc,-pl], terminal herself), empty):anaphor i, (node i bari, (node i bar, terminal '-ed'), (node v barii, empty, (node v bari, (node v bar, terminal wash), t))))].
% transformation index: yes
[(node i barii, (node n barii:features [gender=m,case=nom], (node n bar, terminal bob:anaphor a1), empty):anaphor i, (node i bari, (node i bar, terminal '-ed'), (node v barii, empty, (node v bari, (node v bar, terminal wash), (node n barii:features [+anaphor,gender=f], (node n bar, terminal herself:anaphor a2), empty):anaphor i))))].
% transformation index: yes
[(node i barii, (node n barii:features [gender=m,case=nom], (node n bar, terminal bob:anaphor a3), empty):anaphor i, (node i bari, (node i bar, terminal '-ed'), (node v barii, empty, (node v bari, (node v bar, terminal wash), (node n barii:features [+anaphor,gender=f], (node n bar, terminal herself:anaphor a5), empty):anaphor i))))].
% grammar twice: yes
[(node i barii, (node n barii:features [gender=m,case=nom], (node n bar, terminal bob:anaphor a6), empty):anaphor i, (node i bari, (node i bar, terminal '-ed'), (node v barii, empty, (node v bari, (node v bar, terminal wash), (node n barii:features [+anaphor,gender=f], (node n bar, terminal herself:anaphor a8), empty):anaphor i))))].
% sentence 2
% principle bound: yes
[(node d barii, (node d bar, terminal this), empty)].
% principle agrees: yes
[(node d barii, (node d bar, terminal this), empty)].
% comment: principle caseless fails at "this"
% principle caseless: no
[].
% principle searches: no
[].
% comment: forbid
% principle some: yes
[(node d barii, (node d bar, terminal this), empty)].
% transformation raise: no
[].
% transformation front: no
[].
% transformation index: yes
[(node d barii, (node d bar, terminal this), empty)].
% transformation index: yes
[(node d barii, (node d bar, terminal this), empty)].
% grammar twice: no
[].
