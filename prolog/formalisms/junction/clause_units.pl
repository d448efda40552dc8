% The supervisor's units for predicates. Each verb gets a clause of its own, so that the lexical rules need to know
% only one verb, with one complement, at a time. Contexts are as in units.pl.

:- module(clause_units,
          [ clause_unit/5               % +Predicate, +Subject, +Marks, +Polarity, -Unit
          ]).

:- use_module(conjoined_units).
:- use_module(junction_facts).
:- use_module(junction_words).
:- use_module(statements).
:- use_module(unit_store).
:- use_module(units).

%!  clause_unit(+Predicate, +Subject, +Marks, +Polarity, -Unit) is semidet.
%
%   Conjoined predicates become clauses with one subject, which is `shared` in all but the first. Polarity is that
%   of the verb that an infinitive depends on. A verb that has no passive takes the subject as its object.

clause_unit(Predicate, Subject, Marks, Polarity, Unit) :-
    (   \+ memberchk(inf, Marks),
        made_active(Predicate, Subject, Active)
    ->  features(unnamed, [sg, pronoun], Features),
        new_unit(noun, unnamed, Features, [], Agent),
        predicate_unit(Active, Agent, Marks, Polarity, Unit)
    ;   predicate_unit(Predicate, Subject, Marks, Polarity, Unit)
    ).

made_active(j('+', 'PV', [Verb0, Complement0]), Patient, j('+', 'PV', [Verb, Complement])) :-
    head_and_links(Verb0, t('V', Sememe, Marks), [], _),
    (   lacks_passive(Sememe, Marks)
    ->  Complement0 = t('E', _, _),
        subtract(Marks, [passive], Active),
        with_head(Verb0, _, t('V', Sememe, Active), Verb),
        Complement = object(Patient)
    ;   sememe(Sememe, meaning(_, Semantic)),
        once(( memberchk(modal, Semantic) ; Sememe == have_to )),
        Verb = Verb0,
        made_active(Complement0, Patient, Complement)
    ).

lacks_passive(Sememe, Marks) :-
    memberchk(passive, Marks),
    lexeme(Sememe, Lexical),
    active(Features),
    \+ intersection(Features, Lexical, []).

predicate_unit(j('&'(Sememe), 'PV', Predicates), Subject, Marks, Polarity, Unit) :-
    all_clauses(Predicates, Subject, Marks, Polarity, Clauses),
    (   Sememe-Polarity == or-neg
    ->  Own = [denied]
    ;   Own = []
    ),
    conjoined_clauses(Clauses, Sememe, Own, Unit).
predicate_unit(j('+', 'PV', [Verb, Complement]), Subject, Marks, Outer, Unit) :-
    head_and_links(Verb, Head, [], Links),
    (   subtree(Head, t('V', _, Own)),
        memberchk(neg, Own)
    ->  Polarity = neg
    ;   Polarity = Outer
    ),
    Context = context(Subject, Polarity),
    modifier_parts(Links, verb, Context, Modifiers0),
    operands(Complement, Context, Modifiers0, Modifiers, Operands),
    (   divided(Head, Operands, Sememe, Joint, Pieces)
    ->  partition_modifiers(Modifiers, Early, Late),
        piece_clauses(Pieces, Subject, Marks, Early, Late, Clauses),
        conjoined_clauses(Clauses, Sememe, Joint, Unit)
    ;   append(Operands, Modifiers, Parts),
        simple_clause(Head, Subject, Marks, Parts, Unit)
    ).

% In "never eats or drinks" the adverb denies each verb.
conjoined_clauses([First|Others0], Sememe0, Marks, Unit) :-
    (   Sememe0 == or,
        part(First, adverbs, Adverb),
        has(Adverb, negative)
    ->  Sememe = nor,
        findall(Other, ( member(Other0, Others0), with_adverb(Adverb, Other0, Other) ), Others)
    ;   Sememe = Sememe0,
        Others = Others0
    ),
    coordination([First|Others], Sememe, predicates, Marks, Unit).

with_adverb(Adverb, Clause0, Clause) :-
    unit(Clause0, unit(Kind, Sememe, [_|Features], Parts)),
    new_unit(Kind, Sememe, [neg, concord|Features], [adverbs-Adverb|Parts], Clause).

all_clauses([], _, _, _, []).
all_clauses([Predicate|Predicates], Subject, Marks, Polarity, [Clause|Clauses]) :-
    once(predicate_unit(Predicate, Subject, Marks, Polarity, Clause)),
    all_clauses(Predicates, Subject, [shared|Marks], Polarity, Clauses).

operands(object(Patient), _, Modifiers, Modifiers, [object-Patient]) :-
    !.
% In "told him to go" and "made him happy" the recipient is the object, and the subject of what follows.
operands(Complement, Context, Modifiers0, Modifiers, Parts) :-
    label(Complement, Label),
    Context = context(Own, Polarity),
    (   memberchk(Label, ['PV', 'PA']),
        select(recipient-Subject, Modifiers0, Modifiers)
    ->  Parts = [object-Subject|Others]
    ;   Subject = Own,
        Modifiers = Modifiers0,
        Parts = Others
    ),
    (   Label == 'E'
    ->  Others = []
    ;   Label == 'PV'
    ->  predicate_unit(Complement, Subject, [inf], Polarity, Unit),
        Others = [infinitive-Unit]
    ;   memberchk(Label-Name0, ['N'-object, 'PA'-attribute, 'PP'-place]),
        unit_of(Complement, Context, Unit),
        (   Name0 == attribute,
            has(Unit, adverb)
        ->  Name = place
        ;   Name = Name0
        ),
        placed(Name, Unit, Part),
        Others = [Part]
    ).

% Pieces are Verb-Operands pairs, for a predicate that is said as several.
% Verbs that govern alike leave their object to the last. Otherwise the first has it, and the others a pronoun.
divided(j('&'(Sememe), 'V', Verbs), [object-Object], Sememe, [], Pieces) :-
    findall(Features, ( member(t(_, Verb, _), Verbs), lexeme(Verb, Features) ), Lexical),
    (   governed_alike(Lexical),
        \+ ( member(Features, Lexical), memberchk(prep, Features) ),
        \+ has(Object, pronoun),
        \+ has(Object, gap),
        \+ has(Object, wh),
        \+ ( member(t(_, _, Marks), Verbs), memberchk(neg, Marks) )
    ->  append(Others, [Last], Verbs),
        findall(Verb-[], member(Verb, Others), Bare),
        append(Bare, [Last-[object-Object]], Pieces)
    ;   Verbs = [First|Others],
        echo(Object, Echo),
        findall(Verb-[object-Echo], member(Verb, Others), Rest),
        Pieces = [First-[object-Object]|Rest]
    ).
% "Is not red but white" denies only the first.
divided(t('V', Verb, Marks), [Name-Unit], but, [corrected], Pieces) :-
    memberchk(neg, Marks),
    Name \== infinitive,
    unit(Unit, unit(coordination, but, _, [first-First, second-Second])),
    subtract(Marks, [neg], Positive),
    Pieces = [t('V', Verb, Marks)-[Name-First], t('V', Verb, Positive)-[Name-Second]].
% Spanish has one verb for "is tall" and another for "is tired".
divided(t('V', Verb, Marks), [attribute-Unit], Sememe, [], Pieces) :-
    conjuncts_of(Unit, Conjunction, Conjuncts),
    findall(Features, ( member(Conjunct, Conjuncts), unit(Conjunct, unit(_, _, Features, _)) ), All),
    group(government, _),
    \+ governed_alike(All),
    (   ( has(Unit, denied) ; Conjunction == nor )
    ->  Sememe = nor,
        Own = [neg|Marks]
    ;   Sememe = Conjunction,
        Own = Marks
    ),
    findall(t('V', Verb, Own)-[attribute-Conjunct], member(Conjunct, Conjuncts), Pieces).

governed_alike(FeatureLists) :-
    group(government, Values),
    findall(Own, ( member(Features, FeatureLists), intersection(Values, Features, Own) ), All),
    sort(All, [_]).

% The pronoun has the noun's gender. A language without one repeats the noun, or leaves out what is marked `echo`.
echo(Object, Echo) :-
    unit(Object, unit(Kind, Sememe, [_|Features], Parts)),
    (   intersection([pronoun, gap, wh], Features, []),
        group(gender, Genders),
        intersection(Genders, Features, [Gender|_]),
        once(( member(Feature-Pronoun, [pl-they, f-she, m-he, n-it]), memberchk(Feature, Features) )),
        lexeme(Pronoun, Lexical0)
    ->  subtract(Lexical0, Genders, Lexical),
        intersection([sg, pl, human, animal, thing], Features, Kept),
        append([[echo, pronoun, Gender], Kept, Lexical], Own),
        new_unit(noun, Pronoun, Own, [], Echo)
    ;   new_unit(Kind, Sememe, [echo|Features], Parts, Echo)
    ).

partition_modifiers([], [], []).
partition_modifiers([Name-Unit|Parts], Early, Late) :-
    (   ( memberchk(Name, [setting, fronted]) ; has(Unit, mid) )
    ->  Early = [Name-Unit|Early1],
        Late = Late1
    ;   Early = Early1,
        Late = [Name-Unit|Late1]
    ),
    partition_modifiers(Parts, Early1, Late1).

piece_clauses([], _, _, _, _, []).
piece_clauses([Verb-Operands|Pieces], Subject, Marks, Early, Late, [Clause|Clauses]) :-
    (   Pieces == []
    ->  append([Operands, Early, Late], Parts)
    ;   append(Operands, Early, Parts)
    ),
    simple_clause(Verb, Subject, Marks, Parts, Clause),
    piece_clauses(Pieces, Subject, [shared|Marks], [], Late, Clauses).

simple_clause(t('V', Sememe, Own), Subject, Marks0, Parts, Unit) :-
    (   lacks_passive(Sememe, Own)
    ->  give_up(no_passive(Sememe))
    ;   append(Marks0, Own, Marks)
    ),
    features(Sememe, Marks, Features0),
    defaulted([pres, past, fut, cond], Features0, Features1),
    findall(Feature, scope_feature(Marks, Subject, Parts, Feature), Added),
    append(Added, Features1, Features),
    new_unit(clause, Sememe, Features, [subject-Subject|Parts], Unit).

% A clause with a word such as "never" is negative, and in `concord`. An infinitive hands that on to its verb.
scope_feature(Marks, Subject, Parts0, Feature) :-
    findall(Name-Part, ( member(Name-Part, Parts0), Name \== subclauses ), Parts),
    (   memberchk(inf, Marks)
    ->  inherited([negative], Parts, [_]),
        member(Feature, [negative, concord])
    ;   inherited([negative], [subject-Subject|Parts], [_]),
        member(Feature, [neg, concord])
    ).
scope_feature(_, _, Parts, denied) :-
    inherited([denied], Parts, [_]).
scope_feature(_, _, Parts, open) :-
    once(( member(Name-Part, Parts), opens(Name, Part) )).

opens(fronted, _).
opens(infinitive, Clause) :-
    has(Clause, open).
opens(attribute, Ad) :-
    has(Ad, wh).
opens(object, Noun) :-
    (   has(Noun, wh)
    ;   has(Noun, gap)
    ;   part(Noun, owner, Owner),
        has(Owner, gap)
    ).
