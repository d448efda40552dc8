% The way in for a search: finds the places of one tree where a description matches.
%
% The compiled module `query` defines query_match(+Root, -Start, -Variables),
% which gives each Start once, with the Variables of its first match, or with
% `--all` once for each way that the pattern fits. Each of the Variables is
% variable(Name, Type, at(Element, Place), _), as in sd_field.
% The value is unbound if the match did not go through that part of the pattern.

:- module(searching,
          [ search_tree/1               % +Root
          ]).
:- use_module(search_results).

%!  search_tree(+Root) is det.
%
%   Writes each match, in the order of the places where they start.

search_tree(Root) :-
    forall(query:query_match(Root, Start, Variables),
           write_match(Start, Variables)).
