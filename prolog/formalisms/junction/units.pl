% The supervisor's view of a statement. It follows the links, and gathers each word with its operands and modifiers
% into a unit for the lexical rules. The statement itself is never changed.
% A Context is context(Subject, Polarity), of the clause that a tree stands in. Polarity is neg or pos.

:- module(units,
          [ sentence_unit/2,            % +Statement, -Unit
            unit_of/3,                  % +Tree, +Context, -Unit
            head_and_links/4,           % +Tree, -Head, +Links0, -Links
            modifier_parts/4,           % +Links, +Head, +Context, -Parts
            placed/3                    % +Name, +Unit, -Part
          ]).

:- use_module(clause_units).
:- use_module(conjoined_units).
:- use_module(statements).
:- use_module(store).
:- use_module(unit_store).

%!  sentence_unit(+Statement, -Unit) is semidet.

sentence_unit(wfss(Highest, Remainder), Unit) :-
    clear_units,
    store_take(ends, _),
    forall(( member(String, Remainder), link_end(String, Link, end(Operation, _)) ),
           store_put(ends, Operation-Link, String)),
    (   label(Highest, 'SV')
    ->  unit_of(Highest, context(none, pos), Content)
    ;   give_up(no_unit(Highest))
    ),
    new_unit(sentence, '', [], [content-Content], Unit).

%!  unit_of(+Tree, +Context, -Unit) is semidet.

unit_of(Tree, Context, Unit) :-
    (   built(Tree, Context, Unit)
    ->  true
    ;   give_up(no_unit(Tree))
    ).

built(j('&'(Sememe), Label, Operands), Context, Unit) :-
    memberchk(Label-Sort, ['SV'-clauses, 'N'-nouns, 'PA'-ads, 'PP'-adpositions]),
    !,
    all_units(Operands, Context, Units),
    (   Context = context(_, neg),
        Sememe == or,
        Sort \== clauses
    ->  Marks = [denied]
    ;   Marks = []
    ),
    coordination(Units, Sememe, Sort, Marks, Unit).
built(j('+', 'SV', [Predicate, Noun]), context(Outer, _), Unit) :-
    !,
    unit_of(Noun, context(none, pos), Subject),
    (   repeats(Subject, Outer)
    ->  Marks = [again]
    ;   Marks = []
    ),
    clause_unit(Predicate, Subject, Marks, pos, Unit).
built(j('*', 'SV', [Clause, i('N', Link)]), Context, Unit) :-
    !,
    unit_of(Clause, Context, Content),
    modifier_parts([Link], noun([event, thing, sg]), Context, Parts),
    new_unit(comment, '', [], [content-Content|Parts], Unit).
built(j('*', 'N', [t('N', it, _), Clause]), Context, Unit) :-
    label(Clause, 'SV'),
    !,
    unit_of(Clause, Context, Content),
    (   has(Content, inf)
    ->  Sort = activity
    ;   Sort = fact
    ),
    new_unit(noun, '', [Sort, thing, sg], [content-Content], Unit).
built(j('+', 'PA', [Ad, Operand]), Context, Unit) :-
    !,
    (   Ad = j('*', 'A', [t('A', Sememe, Marks), t('A', Degree, Own)])
    ->  unit_of(j('+', 'PA', [t('A', Degree, Own), t('E', '', [])]), Context, Word),
        Parts = [degree-Word|Operands]
    ;   Ad = t('A', Sememe, Marks),
        Parts = Operands
    ),
    features(Sememe, Marks, Features0),
    operand_parts(Operand, Context, Operands),
    inherited([negative, denied], Operands, Inherited),
    append(Inherited, Features0, Features),
    new_unit(ad, Sememe, Features, Parts, Unit).
built(j('+', 'PP', [t('P', Sememe, Marks), Operand]), Context, Unit) :-
    !,
    features(Sememe, Marks, Features),
    operand_parts(Operand, Context, [Part]),
    phrase_unit(Sememe, Features, Part, Unit).
built(i('N', Link), _, Unit) :-
    !,
    store_get(antecedents, Link, Features),
    new_unit(noun, '', [gap|Features], [], Unit).
built(Tree, context(Subject, _), Unit) :-
    head_and_links(Tree, t('N', Sememe, Marks), [], Links),
    features(Sememe, Marks, Features0),
    defaulted([sg, pl], Features0, Features1),
    subtract(Features1, [def, indef, bare, near, far, no, aside, name, pronoun, wh, negative], Shared),
    (   memberchk(pronoun, Features1)
    ->  Antecedent = [vague|Shared]
    ;   Antecedent = Shared
    ),
    modifier_parts(Links, noun(Antecedent), context(Subject, pos), Parts),
    (   memberchk(no, Marks)
    ->  Inherited = [negative]
    ;   memberchk(owner-Owner, Parts),
        once(( repeats(Owner, Subject) ; may_stand_for(Owner, Subject) ))
    ->  (   has(Subject, f)
        ->  Inherited = [again, of_feminine]
        ;   Inherited = [again]
        )
    ;   findall(amount-Amount, member(amount-Amount, Parts), Amounts),
        inherited([wh, negative], Amounts, Inherited)
    ),
    append(Inherited, Features1, Features),
    new_unit(noun, Sememe, Features, Parts, Unit0),
    shared_out(Unit0, Unit).

% A pronoun that is the subject's.
repeats(Noun, Subject) :-
    Subject \== none,
    has(Noun, pronoun),
    unit(Noun, Same),
    unit(Subject, Same).

may_stand_for(Pronoun, Noun) :-
    Noun \== none,
    unit(Pronoun, unit(noun, Sememe, _, _)),
    unit(Noun, unit(_, _, Features, _)),
    memberchk(Sememe-Like-Unlike, [he-[human, sg]-female, she-[human, sg]-male, it-[sg]-human, they-[human, pl]-none]),
    subset(Like, Features),
    intersection([Unlike, pronoun, pronouns, fact], Features, []).

all_units([], _, []).
all_units([Tree|Trees], Context, [Unit|Units]) :-
    unit_of(Tree, Context, Unit),
    all_units(Trees, Context, Units).

operand_parts(Operand, Context, Parts) :-
    label(Operand, Label),
    (   Label == 'E'
    ->  Parts = []
    ;   Label == 'PV'
    ->  Context = context(Subject, _),
        Subject \== none,
        clause_unit(Operand, Subject, [inf], pos, Unit),
        Parts = [infinitive-Unit]
    ;   Label == 'N',
        unit_of(Operand, Context, Unit),
        Parts = [object-Unit]
    ).

% "One of the boys" is a unit of its own, which is singular, with the boys as its `object`.
shared_out(Noun, Unit) :-
    unit(Noun, unit(noun, Sememe, [_|Features0], Parts0)),
    (   select(amount-Amount, Parts0, Parts),
        has(Amount, share)
    ->  subtract(Features0, [wh, negative], Plain),
        new_unit(noun, Sememe, Plain, Parts, Whole),
        (   has(Amount, sg)
        ->  subtract(Features0, [pl], Features1),
            Features2 = [sg|Features1]
        ;   Features2 = Features0
        ),
        subtract(Features2, [pronoun, clitic, dropped], Features),
        new_unit(noun, '', [share|Features], [amount-Amount, object-Whole], Unit)
    ;   Unit = Noun
    ).

%!  head_and_links(+Tree, -Head, +Links0, -Links) is semidet.
%
%   Head is Tree without the intersects that are subjoined to it.

head_and_links(j('*', _, [Tree|Intersects]), Head, Links0, Links) :-
    Intersects = [i(_, _)|_],
    !,
    findall(Link, member(i(_, Link), Intersects), Own),
    append(Own, Links0, Links1),
    head_and_links(Tree, Head, Links1, Links).
head_and_links(Head, Head, Links, Links).

%!  placed(+Name, +Unit, -Part) is det.
%
%   A phrase or an adverb that holds a gap or asks something is `fronted`.

placed(Name, Unit, Part) :-
    (   memberchk(Name, [place, phrases, adverbs]),
        (   has(Unit, wh)
        ;   part(Unit, object, Object),
            has(Object, gap)
        )
    ->  Part = fronted-Unit
    ;   Part = Name-Unit
    ).

% Over conjoined nouns, `each` is the same phrase with its preposition repeated.
phrase_unit(Sememe, Features0, Name-Operand, Unit) :-
    (   unit(Operand, unit(coordination, Conjunction, Joined, [first-One, second-Other])),
        Name == object
    ->  phrase_unit(Sememe, Features0, object-One, First),
        phrase_unit(Sememe, Features0, object-Other, Second),
        intersection(Joined, [list, denied], Marks),
        new_unit(coordination, Conjunction, [phrases, adpositions|Marks], [first-First, second-Second], Each),
        Parts = [object-Operand, each-Each]
    ;   Parts = [Name-Operand]
    ),
    inherited([wh, negative, denied], [Name-Operand], Inherited),
    append(Inherited, Features0, Features),
    new_unit(phrase, Sememe, Features, Parts, Unit).

%!  modifier_parts(+Links, +Head, +Context, -Parts) is semidet.
%
%   Head is `verb`, or noun(Features) with the features that a gap takes over.

modifier_parts([], _, _, []).
modifier_parts([Link|Links], Head, Context, [Part|Parts]) :-
    (   Head = noun(Antecedent)
    ->  store_put(antecedents, Link, Antecedent)
    ;   true
    ),
    store_get(ends, '+'-Link, String),
    (   modifier_part(String, Link, Head, Context, Part)
    ->  true
    ;   give_up(no_unit(String))
    ),
    modifier_parts(Links, Head, Context, Parts).

modifier_part(j('+', 'SA', [Predicate, i(_, Link)]), Link, Head, Context, Part) :-
    unit_of(Predicate, Context, Unit),
    (   has(Unit, front)
    ->  Part = setting-Unit
    ;   Head == verb
    ->  placed(adverbs, Unit, Part)
    ;   has(Unit, quantity)
    ->  Part = amount-Unit
    ;   Part = adjectives-Unit
    ).
modifier_part(j('+', 'SP', [Predicate, i(_, Own)]), Link, Head, Context, Part) :-
    (   Own \== Link
    ->  % An expanded modifier, as in "on which he sat": the clause is the string that the phrase modifies.
        Predicate = j('+', 'PP', [_, i(_, Link)]),
        store_get(ends, '*'-Own, Clause),
        relative_part(Clause, Head, Part)
    ;   Predicate = j('+', 'PP', [t('P', of, _), Noun]),
        Head = noun(_)
    ->  unit_of(Noun, Context, Owner),
        Part = owner-Owner
    ;   Predicate = j('+', 'PP', [t('P', recipient, _), Noun]),
        Noun \= i(_, _),
        unit_of(Noun, Context, Recipient),
        \+ has(Recipient, wh)
    ->  Part = recipient-Recipient
    ;   unit_of(Predicate, Context, Unit),
        (   has(Unit, front)
        ->  Part = setting-Unit
        ;   (   has(Unit, subordinator)
            ;   part(Unit, infinitive, _)
            )
        ->  Part = subclauses-Unit
        ;   placed(phrases, Unit, Part)
        )
    ).
modifier_part(Clause, _, Head, _, Part) :-
    relative_part(Clause, Head, Part).

relative_part(Clause, noun(_), relatives-Unit) :-
    label(Clause, 'SV'),
    unit_of(Clause, context(none, pos), Unit).
