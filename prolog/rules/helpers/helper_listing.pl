% Clauses and messages, written for people.

:- module(helper_listing,
          [ safe_portray_clause/1,      % @Term
            safe_portray_clause/2,      % +Stream, @Term
            safe_listing/1,             % +Predicate
            safe_print_message/2,       % +Kind, @Message
            safe_assertion/1            % +Goal
          ]).
:- use_module(comments).
:- use_module(helper_calls).
:- use_module(helper_database).
:- use_module(helper_errors).
:- use_module(helper_format).
:- use_module(helper_output).

%!  safe_portray_clause(@Term) is det.
%
%   A goal of the body goes on a line of its own.

safe_portray_clause(Term) :-
    \+ \+ ( plain_names(Term),
            (   Term = (Head :- Body),
                Body \== true
            ->  spaced(Head),
                write_output(' :-\n'),
                goal_lines(Body)
            ;   Term = (Head :- true)
            ->  spaced(Head)
            ;   spaced(Term)
            )
          ),
    write_output('.\n').

% A variable that occurs once is written as an underscore.
plain_names(Term) :-
    term_variables(Term, Variables),
    name_singles(Variables, Term),
    numbervars(Term, 0, _).

name_singles([], _).
name_singles([Variable|Variables], Term) :-
    findall(x, occurs_in(Variable, Term), Occurrences),
    (   Occurrences = [_]
    ->  Variable = '$VAR'('_')
    ;   true
    ),
    name_singles(Variables, Term).

occurs_in(Variable, Term) :-
    (   compound(Term)
    ->  arg(_, Term, Argument),
        occurs_in(Variable, Argument)
    ;   Variable == Term
    ).

spaced(Term) :-
    safe_write_term(Term, [quoted(true), numbervars(true), spacing(next_argument)]).

goal_lines(Body) :-
    (   Body = (First, Rest)
    ->  goal_lines(First),
        write_output(',\n'),
        goal_lines(Rest)
    ;   ( Body = (_ ; _) ; Body = (_ -> _) )
    ->  write_output('    ('),
        spaced(Body),
        write_output(')')
    ;   write_output('    '),
        spaced(Body)
    ).

%!  safe_portray_clause(+Stream, @Term) is det.

safe_portray_clause(Stream, Term) :-
    output_stream(Stream),
    safe_portray_clause(Term).

%!  safe_listing(+Predicate) is det.

safe_listing(Predicate) :-
    safe_must_be(nonvar, Predicate),
    (   Predicate = Name/Arity
    ->  true
    ;   Name = Predicate
    ),
    forall(own_predicate(Name, Arity), list_clauses(Name, Arity)).

list_clauses(Name, Arity) :-
    (   is_dynamic(Name, Arity)
    ->  safe_format(':- dynamic ~q.~n~n', [Name/Arity])
    ;   true
    ),
    functor(Head, Name, Arity),
    forall(safe_clause(Head, Body), safe_portray_clause((Head :- Body))),
    safe_nl.

%!  safe_print_message(+Kind, @Message) is det.

safe_print_message(Kind, Message) :-
    (   Kind == silent
    ->  true
    ;   nonvar(Message),
        Message = format(Format, Arguments)
    ->  safe_format('~N~w: ~@~n', [Kind, format(Format, Arguments)])
    ;   safe_format('~N~w: ~q~n', [Kind, Message])
    ).

%!  safe_assertion(+Goal) is det.

safe_assertion(Goal) :-
    (   \+ \+ call_goal(Goal)
    ->  true
    ;   throw(error(assertion_failed(Goal), _))
    ).
