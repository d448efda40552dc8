% What each frame asks for. A verb `takes` one complement next to it, and may have a `second` object further out.
% The same entry serves in V and, if it has moved there, in C.

for X in v, c: X bar[has=none, takes=nothing, subject=argument] -> word v[frame=none].
for X in v, c: X bar[has=np, takes=np, objectCase=acc, subject=argument] -> word v[frame=np].
for X in v, c: for C in dat, gen: X bar[has=C, takes=np, objectCase=C, subject=argument] -> word v[frame=C].
for X in v, c: X bar[has=dat_np, takes=np, objectCase=acc, second=dat, subject=argument] -> word v[frame=dat_np].
for X in v, c: X bar[has=np_gen, takes=np, objectCase=gen, second=acc, subject=argument] -> word v[frame=np_gen].
for X in v, c: for F in predicate, ecm, cp, wh, zu: X bar[has=F, takes=F, subject=argument] -> word v[frame=F].
for X in v, c: X bar[has=dat_cp, takes=cp, second=dat, subject=argument] -> word v[frame=dat_cp].
for X in v, c: X bar[has=dat_wh, takes=wh, second=dat, subject=argument] -> word v[frame=dat_wh].
for X in v, c: X bar[has=dat_zu, takes=zu, second=dat, subject=argument] -> word v[frame=dat_zu].
for X in v, c: X bar[has=np_wh, takes=wh, second=acc, subject=argument] -> word v[frame=np_wh].
for X in v, c: X bar[has=np_zu, takes=zu, second=acc, subject=argument] -> word v[frame=np_zu].

% Reflexive verbs
for X in v, c: X bar[has=refl, +reflexive, takes=np, objectCase=acc, subject=argument] -> word v[frame=refl].
for X in v, c: X bar[has=refl_gen, +reflexive, takes=np, objectCase=gen, second=acc, subject=argument] ->
  word v[frame=refl_gen].
for X in v, c: X bar[has=refl_cp, +reflexive, takes=cp, second=acc, subject=argument] -> word v[frame=refl_cp].
for X in v, c: X bar[has=refl_zu, +reflexive, takes=zu, second=acc, subject=argument] -> word v[frame=refl_zu].

% Impersonal verbs: es regnet, es gibt Kuchen, es geht mir gut, mir graut, mir ist kalt
for X in v, c: X bar[has=weather, takes=nothing, subject=it] -> word v[frame=weather].
for X in v, c: X bar[has=weather_np, takes=np, objectCase=acc, subject=it] -> word v[frame=weather_np].
for X in v, c: X bar[has=weather_dat, takes=np, objectCase=dat, subject=it] -> word v[frame=weather_dat].
for X in v, c: X bar[has=impersonal_dat, takes=np, objectCase=dat, subject=none|it] -> word v[frame=impersonal_dat].
for X in v, c: X bar[has=impersonal_acc, takes=np, objectCase=acc, subject=none|it] -> word v[frame=impersonal_acc].
for X in v, c: X bar[has=sensation, takes=sensation, second=dat, subject=none|it] -> word v[frame=sensation].

% Auxiliaries govern the form of the next verb.
for X in v, c: X bar[has=infinitive, governs=infinitive] -> word v[frame=infinitive].
for X in v, c: X bar[has=perfect, governs=participle] -> word v[frame=perfect].
for X in v, c: X bar[has=raising, governs=zu] -> word v[frame=raising].
for X in v, c: for F in passive, state: X bar[has=F, governs=passive] -> word v[frame=F].

% An adjective without an ending is an adverb, and a participle with one is an adjective.
adv bar -> word a[+bare] weight 1.
a bar -> word v[form=adjective].
