% The notions that several modules use, where English adds to universal's or has its own.
import 'universal/notions'.

% Each category has its own kind of trace.
pattern variable.
  n barii[trace=wh] | adv barii[trace=how] | p barii[trace=pp] | a barii[trace=ap].

pattern word.
  (node &category, terminal &spelling).

relation inSubject(&phrase).
  some (node i barii, anyTree &subject, i bari) above &phrase where &phrase in &subject.

% Besides c-command: a possessor commands what the phrase with its 's does, and an object, even of a preposition,
% commands what follows it in its verb phrase, short of an adjunct clause.
relation commands(&a, &b).
  &a cCommands &b
  or (some poss barii &possessive parentOf &a,
      &possessive cCommands &b)
  or (&a precedes &b,
      some (node v bari, v bari &first, anyTree[not +clausal] &later) above &a,
      &b in &later,
      &a objectIn &first).

relation objectIn(&object, &predicate).
  nearest (v bari | n barii | i barii | c barii) &above above &object,
  &above is v bari,
  no (v barii | n barii | i barii) between &predicate and &object.

% A share has the number of what it is a share of: "a lot of people are", "most of the cake is".
pattern share.
  [lemma=lot]
  | [lemma=a_lot]
  | [lemma=all]
  | [lemma=most]
  | [lemma=some]
  | [lemma=half]
  | [lemma=rest]
  | [lemma=plenty].

relation wholeOf(&whole, &part).
  nearest (node p bari, p bar &preposition, anyTree &object) in &part,
  &preposition is [lemma=of],
  &object samePlace &whole.

% The operator of a relative clause has no features of its own: they are those of the noun that it modifies.
relation agreesWith(&phrase, &other, Keys).
  (&phrase is share,
   some nounPhrase &whole in &phrase where &whole wholeOf &phrase
   -> agree(&whole, &other, Keys)
   ; agree(&phrase, &other, Keys)
     or (&phrase is [+quantity],
         some nounPhrase &set in &phrase where &set wholeOf &phrase and agree(&set, &other, Keys))),
  ifThen(
    &phrase is [trace=wh],
    every (node n bari,
      n bari &noun,
      (node c barii[type=relative],
        (op bar | n barii[lemma=_, not +count]) &operator,
        anyTree)) above &phrase
      where &operator coindexed &phrase
      must agree(&noun, &other, Keys)).

% The noun phrase that goes with "there" is the complement of the verb, or the subject of that complement.
relation associateIn(&associate, &complement).
  &associate samePlace &complement or &associate subjectOf &complement.
