% Valence: what each frame of the lexicon asks of the syntax. A word has a use for each of its frames.
%
% `has` is the frame in use. The word `takes` one complement and `then` another: phrases.ph says what each kind is.
% `subject` is the kind of subject that it needs, which is `raised` where it gives its subject no role. A phrase is
% +heavy if it ends in a clause, so that what follows belongs to that clause.

% Verbs with no complement, or one

v bar[has=none, takes=nothing, subject=argument] -> word v[frame=none] weight 4.
v bar[has=weather, takes=nothing, subject=it] -> word v[frame=weather].
v bar[has=middle, takes=manner, then=nothing, subject=argument] -> word v[frame=middle] weight 6.
for F in np, pred, measure, adj, loc, so:
  v bar[has=F, takes=F, then=nothing, subject=argument] -> word v[frame=F] weight 1, 1, 3, 1, 0, 0.
v bar[has=result, takes=result, then=nothing, subject=argument] -> word v[frame=result] weight 4.
v bar[has=adj, takes=extraposing, then=nothing, subject=it, +heavy] -> word v[frame=adj] weight 3.
v bar[has=adj, takes=raising_adj, then=nothing, subject=raised, +heavy] -> word v[frame=adj] weight 4.
v bar[has=pp, takes=selected, wants=P, then=nothing, subject=argument] -> word v[frame=pp, prep=P].
v bar[takes=idiom, wants=N, then=nothing, subject=argument, +idiomatic] -> word v[idiom=N].
for F in cp, wh:
  v bar[has=F, takes=F, then=nothing, subject=argument, +heavy, +impersonal] -> word v[frame=F].
for F in control, for, ecm, bare_inf, ing, np_ing, np_participle, subjunctive, bare:
  v bar[has=F, takes=F, then=nothing, subject=argument, +heavy] -> word v[frame=F] weight 0, 1, 0, 2, 1, 2, 5, 4, 2.
v bar[takes=quotation, then=nothing, subject=argument, +heavy] -> word v[+quoting] weight 3.
for F in raising, ing_raising, participle:
  v bar[has=F, takes=F, then=nothing, subject=raised, +heavy] -> word v[frame=F, not lemma=turn] weight 1, 3, 3.
v bar[has=expletive_cp, takes=cp, then=nothing, subject=it, +heavy] -> word v[frame=expletive_cp, not lemma=turn].
v bar[has=expletive_cp, takes=wh, then=nothing, subject=it, +heavy]
  -> word v[frame=expletive_cp, not lemma=turn, frame=none] weight 4.
v bar[takes=as_if, then=nothing, subject=it, +heavy] -> word v[frame=adj] weight 2.

% The subject follows: "there arose a cry", "on the hill stands a tower".
for K in there, place: v bar[takes=np, then=nothing, subject=K] -> word v[+unaccusative] weight 3, 4.
for K in there, place: v bar[takes=np, then=nothing, subject=K] -> word v[+inverting, not +unaccusative] weight 5.
v bar[takes=loc, then=np, subject=there] -> word v[+inverting] weight 7.

% Verbs with an object and another complement

v bar[has=np_np, takes=np, then=np, subject=argument, +dative] -> word v[frame=np_np] weight 8.
v bar[has=np_pp, takes=np, then=pp, subject=argument] -> word v[frame=np_pp].
v bar[has=np_loc, takes=np, then=loc, subject=argument] -> word v[frame=np_loc] weight 2.
v bar[has=np_of, takes=np, then=selected, wants=of, subject=argument] -> word v[frame=np_of] weight 3.
v bar[has=np_as, takes=np, then=selected, wants=as, subject=argument] -> word v[frame=np_as].
v bar[has=np_pred, takes=np, then=pred, subject=argument] -> word v[frame=np_pred] weight 6.
v bar[has=np_adj, takes=np, then=adj, subject=argument] -> word v[frame=np_adj] weight 4.
v bar[has=np_result, takes=np, then=result, subject=argument] -> word v[frame=np_result] weight 4.
for C in result, loc: v bar[has=fake_result, takes=np, then=C, subject=argument] -> word v[frame=fake_result] weight 8.
v bar[has=np_cp, takes=np, then=cp, subject=argument, +heavy] -> word v[frame=np_cp] weight 2.
v bar[has=so, takes=np, then=so, subject=argument] -> word v[frame=so, frame=np_cp] weight 4.
v bar[has=np_wh, takes=np, then=wh, subject=argument, +heavy] -> word v[frame=np_wh] weight 1.
v bar[has=object_control, takes=np, then=control, subject=argument, +heavy] -> word v[frame=object_control].
v bar[has=np_control, takes=np, then=control, subject=argument, +heavy, -passive] -> word v[frame=np_control].
for C in that, control, for, wh: v bar[has=psych, takes=np, then=C, subject=it, +heavy] -> word v[frame=psych] weight 2.
for C in control, for: v bar[takes=np, then=C, subject=it, +heavy] -> word v[+costing] weight 3, 2.
v bar[takes=np, then=tough, subject=argument, +heavy] -> word v[+costing] weight 6.
v bar[has=np_adj, takes=it, then=extraposing, subject=argument, +heavy] -> word v[frame=np_adj].
for C in that, wh: v bar[has=it_cp, takes=it, then=C, subject=argument, +heavy] -> word v[frame=it_cp] weight 2.
v bar[has=np_pred, takes=it, then=extraposing_noun, subject=argument, +heavy] -> word v[frame=np_pred] weight 4.

% A long object comes last.
v bar[has=np_adj, takes=adj, then=np, subject=argument, +shifted] -> word v[frame=np_adj] weight 11.
v bar[has=np_result, takes=result, then=np, subject=argument] -> word v[frame=np_result] weight 10.
v bar[has=np_loc, takes=loc, then=np, subject=argument, +shifted] -> word v[frame=np_loc] weight 10.
v bar[has=np_adj, takes=adj, then=that, subject=argument, +heavy] -> word v[frame=np_adj, lemma=make] weight 3.

% Verbs with a preposition and a clause

for C in cp, wh:
  v bar[has=pp_cp, takes=selected, wants=to, then=C, subject=argument, +heavy] -> word v[frame=pp_cp] weight 0, 1.
v bar[has=pp_control, takes=selected, wants=P, then=control, subject=argument, +heavy]
  -> word v[frame=pp_control, prep=P] weight 2.
v bar[has=pp_wh, takes=selected, wants=P, then=wh, subject=argument, +heavy] -> word v[frame=pp_wh, prep=P] weight 3.

% Verbs with a particle

v bar[has=particle, takes=particle, wants=P, then=nothing, subject=argument] -> word v[frame=particle, particle=P].
% One use serves for all the particles after an object, or "put it" would fill the chart with them.
v bar[has=particle_np, takes=np, then=particle, wants=P, subject=argument]
  -> word v[frame=particle_np, particle=P] weight 1.
v bar[has=particle_np, takes=particle, wants=P, then=np, subject=argument, first=particle]
  -> word v[frame=particle_np, particle=P].
v bar[has=particle_pp, takes=particle, wants=P, then=pp, subject=argument, +phrasal]
  -> word v[frame=particle_pp, particle=P].
for C in cp, wh: v bar[has=particle_cp, takes=particle, wants=P, then=C, subject=argument, +heavy, +impersonal]
  -> word v[frame=particle_cp, particle=P].
v bar[has=particle_control, takes=particle, wants=P, then=control, subject=argument, +heavy]
  -> word v[frame=particle_control, particle=P].
v bar[has=particle_ing, takes=particle, wants=P, then=ing, subject=argument, +heavy]
  -> word v[frame=particle_ing, particle=P].
v bar[has=raising, takes=particle, wants=P, then=raising, subject=raised, +heavy]
  -> word v[frame=raising, particle=P, lemma=turn].
v bar[has=expletive_cp, takes=particle, wants=P, then=cp, subject=it, +heavy]
  -> word v[frame=expletive_cp, particle=P, lemma=turn].
v bar[takes=direction, then=nothing, subject=argument] -> word v[path=subject] weight 4.
v bar[takes=np, then=direction, subject=argument] -> word v[path=object] weight 4.
v bar[takes=direction, then=np, subject=argument, first=particle] -> word v[path=object] weight 6.

% Adjectives

a bar[has=none, takes=nothing, subject=argument] -> word a weight 1.
a bar[takes=selected, wants=P, then=nothing, subject=argument, +tailed] -> word a[prep=P].
for F in np, cp, control, tough, subjunctive:
  a bar[has=F, takes=F, then=nothing, subject=argument, +tailed, +heavy] -> word a[frame=F] weight 1, 2, 0, 1, 1.
a bar[has=control, takes=for, then=nothing, subject=argument, +tailed, +heavy] -> word a[frame=control] weight 2.
a bar[has=wh, takes=wh, then=nothing, subject=argument, +tailed, +heavy] -> word a[frame=wh, frame=cp] weight 1.
a bar[has=gerund, takes=gerund, then=nothing, subject=argument, +tailed, +heavy] -> word a[frame=gerund].
a bar[has=raising, takes=raising, then=nothing, subject=raised, +tailed, +heavy] -> word a[frame=raising].
a bar[has=expletive_cp, takes=cp, then=nothing, subject=it, +tailed, +heavy] -> word a[frame=expletive_cp].
for F in wh, subjunctive: a bar[has=F, takes=F, then=nothing, subject=it, +tailed, +heavy] -> word a[frame=F] weight 1.
for C in control, for, ing:
  a bar[has=expletive_inf, takes=C, then=nothing, subject=it, +tailed, +heavy]
  -> word a[frame=expletive_inf] weight 1, 0, 6.
a bar[takes=ing, then=nothing, subject=it, +tailed, +heavy] -> word a[lemma=worth] weight 2.

% Nouns

for C in that, wh, subjunctive: n bar[takes=C, then=nothing, +complex] -> word n[frame=cp] weight 1, 8, 6.
for F in wh, subjunctive: n bar[takes=F, then=nothing, +complex] -> word n[frame=F] weight 2, 1.
n bar[takes=cp, then=nothing, +complex] -> word n[frame=cp] weight 11.
for C in control, for: n bar[takes=C, then=nothing, +complex] -> word n[frame=inf].

% The bare nouns of idioms, such as "take place"
for N in account, advantage, aim, attention, ball, birth, care, charge, chase, cold, contact, count, court, effect,
  face, fire, foot, fun, guitar, heart, heed, hold, host, house, issue, light, mention, note, office, pace, part, piano,
  place, reference, rise, room, root, sail, score, sense, shape, sight, sway, touch, track, tribute, use, violin,
  voice, watch, way, wind:
  n bar[idiom=N, takes=nothing] -> word n[lemma=N, number=sg].

% Prepositions

for F in np, adj, loc, wh, pp: p bar[has=F, takes=F, then=nothing] -> word p[frame=F] weight 1, 4, 5, 4, 4.
for F in ing, clause, control, passive, gap, absolute:
  p bar[has=F, takes=F, then=nothing, +clausal] -> word p[frame=F] weight 0, 1, 0, 2, 4, 5.
p bar[has=ing, takes=np_ing, then=nothing, +clausal] -> word p[frame=ing, frame=np] weight 7.
p bar[has=control, takes=for, then=nothing, +clausal] -> word p[frame=control] weight 1.
p bar[has=none, takes=nothing] -> word p[frame=none] weight 8.

% Words that change their category

n bar[+proper, +human, +animate, number=sg, agr=3sg, gender=m, gender=f] -> word title weight 4.
a bar[+participial, +attributive, takes=nothing, subject=argument] -> word v[form=participle, frame=np] weight 7.
a bar[+participial, +attributive, takes=nothing, subject=argument] -> word v[form=ing, not +auxiliary] weight 7.
n bar[+deverbal, number=sg, agr=3sg, gender=n, not form=_, not frame=_] -> word v[form=ing, not +auxiliary] weight 9.
