% The main program of the file that `xbar emit` writes. It prints the `.os` form.
%
% Besides its rules, the module rule_set then holds sentence(Id, Trees),
% step_title(Number, Title), site(Number, Text), limits(Limits), answer(Answer) and heading(Text).
% A sentence whose trees have parameters of their own has own_setting(Id, setting(Parameters, Heading)).

:- module(host,
          [ main/0
          ]).
:- use_module(budget).
:- use_module(guard).
:- use_module(main_module).
:- use_module(read_files).
:- use_module(read_write_structures).
:- use_module(sys_db).

%!  main is det.
%
%   The case of a letter beyond ASCII needs a Unicode locale.
%   Exits with status 2 after bad input or an error in a rule, and 3 at a limit.

main :-
    set_stream(user_output, encoding(utf8)),
    set_stream(user_output, buffer(full)),
    set_stream(user_error, encoding(utf8)),
    ignore(( member(Locale, ['C.UTF-8', 'en_US.UTF-8']), catch(setlocale(ctype, _, Locale), _, fail) )),
    current_prolog_flag(argv, Files),
    rule_set:limits(Limits),
    start_run(Limits),
    set_parameters([]),
    start_pulse,
    catch(( read_input(Files), set_budget(Limits), run_sentences(1) ), Error, stop(Error)).

% The thread must end before the process does, or output is lost.
start_pulse :-
    (   current_prolog_flag(threads, true)
    ->  thread_create(send_pulses, Thread),
        at_halt(( thread_send_message(Thread, stop), thread_join(Thread) ))
    ;   true
    ).

send_pulses :-
    thread_self(Self),
    (   thread_get_message(Self, stop, [timeout(0.1)])
    ->  true
    ;   thread_signal(main, budget:pulse),
        send_pulses
    ).

run_sentences(Id) :-
    setting_of(Id, setting(Parameters, Heading)),
    set_parameters(Parameters),
    (   open_sentence(Id)
    ->  format('~w% sentence ~d~n', [Heading, Id]),
        rule_set:limits(Limits),
        memberchk(steps-Steps, Limits),
        forall(rule_set:step_title(Number, _), guarded(main_module:run_step(Number), Steps)),
        Next is Id + 1,
        run_sentences(Next)
    ;   true
    ).

setting_of(Id, Setting) :-
    (   current_prolog_flag(argv, []),
        rule_set:own_setting(Id, Own)
    ->  Setting = Own
    ;   rule_set:heading(Heading),
        Setting = setting([], Heading)
    ).

sentence_trees(Id, Trees) :-
    input_sentence(Id, Trees).

readings_changed(_, _).

event_happened(_, _).

comment_made(Text) :-
    atomic_list_concat(Lines, '\n', Text),
    forall(member(Line, Lines),
           ( atom_codes(Line, Codes),
             escaped_codes(Codes, [], Escaped, []),
             format('% comment: ~s~n', [Escaped])
           )).

step_ended(Number, Verdict, Roots) :-
    rule_set:step_title(Number, Title),
    (   Title == none
    ->  true
    ;   maplist(element_text(subtree), Roots, Texts),
        atomic_list_concat(Texts, ',\n ', Trees),
        format('% ~w: ~w~n[~w].~n', [Title, Verdict, Trees])
    ).

user_agrees(Title) :-
    (   rule_set:answer(Answer)
    ->  Answer == yes
    ;   flush_output,
        format(user_error, 'Apply ~w? [y/n] ', [Title]),
        prompt(_, ''),
        read_line_to_string(user_input, Line),
        (   Line == end_of_file
        ->  throw(no_answer)
        ;   sub_atom_icasechk(Line, 0, y)
        )
    ).

stop(Error) :-
    (   complaint(Error, Status, Format, Arguments)
    ->  format(user_error, Format, Arguments),
        nl(user_error),
        halt(Status)
    ;   throw(Error)
    ).

complaint(rule_error(Site, Fault), 2, '~w: error: ~w ~w. xbar run says more.', [Place, Subject, Words]) :-
    rule_set:site(Site, Place),
    Fault =.. [Kind|Details],
    (   variable_fault(Kind, Words)
    ->  Details = [Subject|_]
    ;   Subject-Words = 'this command'-'cannot take the values that reach it'
    ).
complaint(limit_reached(Limit), 3, 'error: ~w went past the limit on ~w. See limits/1 in this file.', [Running, Limit]) :-
    running_titles(Titles),
    atomic_list_concat(Titles, ' in ', Running).
complaint(unreadable(File, Line), 2, '~w:~d: error: not a well-formed sentence. Use xbar convert --to is first.', [File, Line]).
complaint(error(existence_error(source_sink, File), _), 2, 'error: there is no file ~w', [File]).
complaint(error(io_error(read, _), context(_, Reason)), 2, 'error: cannot read the input: ~w', [Reason]).
complaint(no_answer, 2, 'error: no answer. Give xbar emit --ask yes or --ask no.', []).

variable_fault(undeclared, 'is not declared').
variable_fault(declared_twice, 'is declared twice').
variable_fault(wrong_type, 'is of the wrong type').
variable_fault(no_place, 'has no remembered place').
variable_fault(taken, 'is the grammar variable of another rule').
variable_fault(cycle, 'is defined in terms of itself').
