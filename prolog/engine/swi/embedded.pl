% The link between SWI-Prolog, compiled to WebAssembly, and src/engine/swi/engine.ts.
%
% Prolog sends a term as text and waits. The reply is a term as text too.

:- module(host,
          [ serve/0
          ]).
:- use_module(library(prolog_wrap)).
:- use_module(library(wasm), [await/2]).
:- use_module(budget).
:- use_module(database).
:- use_module(guard).
:- use_module(main_module).
:- use_module(notation).
:- use_module(operators, [notation_tree/2]).
:- use_module(read_write_structures).
:- use_module(store).
:- use_module(sys_db).

%!  serve is det.
%
%   Runs each goal that xbar sends, and reports how it ended. It never returns.

serve :-
    wrap_predicate(prolog:heartbeat, budget, _, host:beat),
    set_prolog_flag(heartbeat, 1000),
    nb_setval(outcome, yes),
    repeat,
    nb_getval(outcome, Outcome),
    request(Outcome, Goal),
    catch(( Goal -> nb_setval(outcome, yes) ; nb_setval(outcome, no) ),
          Ball,
          note_raised(Ball)),
    fail.

% The heartbeat would interrupt itself.
beat :-
    setup_call_cleanup(set_prolog_flag(heartbeat, 0), pulse, set_prolog_flag(heartbeat, 1000)).

% A ball may be cyclic, or too large to send.
note_raised(Ball) :-
    running_titles(Titles),
    (   catch(call_with_inference_limit(json_parts(Ball, _, []), 2_000_000, Outcome), error(resource_error(_), _), fail),
        Outcome \== inference_limit_exceeded
    ->  nb_setval(outcome, raised(Ball, Titles))
    ;   nb_setval(outcome, raised(limit_reached(memory), Titles))
    ).

% Nothing of an earlier program may remain.
load_program(Limits) :-
    store_clear,
    forget_operators,
    database_clear,
    start_run(Limits),
    set_prolog_flag(stack_limit, 1_000_000_000),
    forall(( current_predicate(rule_set:Name/Arity),
             functor(Head, Name, Arity),
             \+ predicate_property(rule_set:Head, imported_from(_))
           ),
           abolish(rule_set:Name/Arity)),
    unload_file('/rule_set.pl'),
    load_files('/rule_set.pl', []),
    set_budget(Limits).

request(Request, Reply) :-
    json_parts(Request, Parts, []),
    atomic_list_concat(Parts, Text),
    atom_string(Text, String),
    await(String, ReplyText),
    restart_clock,
    term_string(Read, ReplyText, [module(operators)]),
    Reply = Read.

% A compound term is an object, a list an array, and an atom a string.
json_parts(Term) --> { var(Term) }, !, [null].
json_parts(Term) --> { integer(Term), abs(Term) < 1 << 53 }, !, [Term].
json_parts(Term) --> { number(Term), number_name(Term, Name) }, !, json_parts(Name).
json_parts(Term) --> { is_list(Term) }, !, ['['], json_items(Term), [']'].
json_parts(Term) -->
    { compound(Term), !, compound_name_arguments(Term, Name, Arguments) },
    ['{"name":'], json_parts(Name), [',"args":'], json_parts(Arguments), ['}'].
json_parts(Term) -->
    { atom_codes(Term, Codes), json_codes(Codes, Escaped), atom_codes(Text, Escaped) },
    ['"', Text, '"'].

json_items([]) --> [].
json_items([Item|Items]) --> json_parts(Item), ( { Items == [] } -> [] ; [','], json_items(Items) ).

json_codes([], []).
json_codes([Code|Codes], Escaped) :-
    (   ( Code < 32 ; Code =:= 0'" ; Code =:= 0'\\ )
    ->  format(codes(Escaped, Rest), '\\u~|~`0t~16r~4+', [Code])
    ;   Escaped = [Code|Rest]
    ),
    json_codes(Codes, Rest).

sentence_trees(Id, Trees) :-
    request(readings(Id), found(Notations)),
    maplist(notation_tree, Notations, Trees).

readings_changed(Id, Roots) :-
    maplist(element_text(subtree), Roots, Texts),
    request(changed(Id, Texts), _).

comment_made(Line) :-
    request(comment(Line), _).

step_ended(_, Verdict, Roots) :-
    maplist(element_text(subtree), Roots, Texts),
    request(step(Verdict, Texts), _).

event_happened(Event, Roots) :-
    maplist(element_text(subtree), Roots, Texts),
    request(event(Event, Texts), _).

user_agrees(Title) :-
    request(confirm(Title), yes).
