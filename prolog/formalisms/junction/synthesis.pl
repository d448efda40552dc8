% The supervisor: one for all languages. It runs a language's lexical rules over the units of a statement, which
% gives the lexemes of level III, and then its spelling rules, which give level IV.
% A State is state(Unit, Features, Given), where Given are the settings that the unit was called with.

:- module(synthesis,
          [ emit_sentence/1             % +Statement
          ]).

:- use_module(junction_facts).
:- use_module(junction_host).
:- use_module(junction_words).
:- use_module(store).
:- use_module(unit_store).
:- use_module(units).

%!  emit_sentence(+Statement) is semidet.
%
%   Emits lexeme(Index, Displacement, Words) for each lexeme and then spelled(Words), or else failed(Reason).

emit_sentence(Statement) :-
    nb_setval(last_word, 0),
    store_take(words, _),
    sentence_unit(Statement, Unit),
    realize(Unit, []),
    store_take(words, Lexemes),
    append(Lexemes, Words0),
    spelled(Words0, Words),
    emit(spelled(Words)).

realize(Unit, Given) :-
    unit(Unit, unit(Kind, _, Features0, _)),
    with_settings(Given, Features0, Features),
    apply_rule(Kind, state(Unit, Features, Given)).

% Ordering and hiatus: the first rule of the name whose conditions hold lists what is said, in order.
apply_rule(Name, State) :-
    State = state(Unit, Features, _),
    (   lexical_rule(Name, Conditions, Items),
        all_hold(Conditions, Unit, Features)
    ->  forall(member(Item, Items), say(Item, State))
    ;   give_up(no_rule(Name, Features))
    ).

all_hold([], _, _).
all_hold([Condition|Conditions], Unit, Features) :-
    once(holds(Condition, Unit, Features)),
    all_hold(Conditions, Unit, Features).

holds(feature(Feature), _, Features) :-
    memberchk(Feature, Features).
holds(part(Name), Unit, _) :-
    part(Unit, Name, _).
holds(in(Name, Condition), Unit, _) :-
    part(Unit, Name, Part),
    unit(Part, unit(_, _, Features, _)),
    holds(Condition, Part, Features).
holds(no(Condition), Unit, Features) :-
    \+ holds(Condition, Unit, Features).
holds(any(Conditions), Unit, Features) :-
    member(Condition, Conditions),
    holds(Condition, Unit, Features).

say(text(Word), _) :-
    write_lexeme(0, 0, [Word]).
say(call(Target, Passed), State) :-
    findall(Setting, ( member(Item, Passed), setting(Item, State, Setting) ), Settings),
    call_target(Target, Settings, State).

% Agreement: a setting is Feature-Rivals, and puts the feature in place of the others of its group.
setting(set(Feature, Rivals), _, Feature-Rivals).
setting(copy(self, Values), state(_, Features, _), Value-Values) :-
    intersection(Values, Features, [Value|_]).
setting(copy(part(Name), Values), state(Unit, _, _), Value-Values) :-
    once(part(Unit, Name, Part)),
    unit(Part, unit(_, _, Features, _)),
    intersection(Values, Features, [Value|_]).
setting(given, state(_, _, Given), Setting) :-
    member(Setting, Given).

with_settings([], Features, Features).
with_settings([Feature-Rivals|Settings], Features0, Features) :-
    subtract(Features0, Rivals, Features1),
    with_settings(Settings, [Feature|Features1], Features).

call_target(part(Name), Settings, state(Unit, _, _)) :-
    findall(Part, part(Unit, Name, Part), Parts0),
    (   memberchk(reversed-_, Settings)
    ->  reverse(Parts0, Parts)
    ;   Parts = Parts0
    ),
    forall(member(Part, Parts), realize(Part, Settings)).
call_target(rule(Name), Settings, state(Unit, Features0, Given)) :-
    with_settings(Settings, Features0, Features),
    apply_rule(Name, state(Unit, Features, Given)).
call_target(word, Settings, State) :-
    State = state(Unit, _, _),
    unit(Unit, unit(_, Sememe, _, _)),
    call_target(entry(Sememe), Settings, State).
call_target(piece(Owner, Name), _, state(Unit0, _, _)) :-
    (   Owner = part(Part)
    ->  findall(Unit, part(Unit0, Part, Unit), Units)
    ;   Units = [Unit0]
    ),
    forall(member(Unit, Units), say_piece(Unit, Name)).
call_target(entry(Sememe), Settings, state(_, Features0, _)) :-
    with_settings(Settings, Features0, Features),
    (   paradigm(Sememe, Cells)
    ->  true
    ;   give_up(no_lexeme(Sememe))
    ),
    (   member(cell(Needed, Displacement, Words), Cells),
        subset(Needed, Features)
    ->  sememe(Sememe, meaning(Index, _)),
        check_exact(Sememe, Index, Cells, Needed, Features),
        write_lexeme(Index, Displacement, Words)
    ;   give_up(no_form(Sememe, Features))
    ).

say_piece(Unit, Name) :-
    unit(Unit, unit(_, Sememe, _, _)),
    (   piece(Sememe, Name, Words)
    ->  sememe(Sememe, meaning(Index, _)),
        write_lexeme(Index, 0, Words)
    ;   give_up(no_lexeme(Sememe))
    ).

% A sememe's entry that has no cell for an infinitive, say, must not give a finite form in its place.
check_exact(Sememe, Index, Cells, Needed, Features) :-
    exact(Forms),
    (   Index > 0,
        Cells = [_, _|_],
        intersection(Forms, Features, [Form|_]),
        \+ memberchk(Form, Needed)
    ->  give_up(no_cell(Sememe, Form))
    ;   true
    ).

write_lexeme(Index, Displacement, Words) :-
    nb_getval(last_word, Last),
    Number is Last + 1,
    nb_setval(last_word, Number),
    store_put(words, Number, Words),
    emit(lexeme(Index, Displacement, Words)).

% From the right, so that French "de le ami" elides before it can contract.
spelled([], []).
spelled([Word|Words0], Words) :-
    spelled(Words0, Words1),
    spelled_before(Word, Words1, Words).

spelled_before(Word, Words0, Words) :-
    (   Words0 = [Next|Rest],
        spelling(Word, Context, Replacement),
        (   Context = word(Next)
        ->  Kept = Rest
        ;   Context = beginning(Beginnings),
            downcase_atom(Next, Lower),
            member(Beginning, Beginnings),
            atom_concat(Beginning, _, Lower),
            Kept = Words0
        )
    ->  (   Kept == Rest,
            Replacement = [Fused]
        ->  spelled_before(Fused, Rest, Words)
        ;   append(Replacement, Kept, Words)
        )
    ;   Words = [Word|Words0]
    ).
