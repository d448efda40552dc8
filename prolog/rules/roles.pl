% What a place is to a projection: its head, complement, specifier or an adjunct.
%
% A projection is a head with the bari and barii nodes that continue it. No
% relation here changes when a tree and its parameters are both mirrored.

:- module(roles,
          [ has_role/3,                 % +Role, +Place, +Other
            role_place/3                % +Role, +Other, -Place
          ]).
:- use_module(sys_elements).
:- use_module(tree_access).

%!  has_role(+Role, +Place, +Other) is semidet.
%
%   Role is `headOf`, `complementOf`, `specifierOf` or `adjunctOf`. Other is any
%   place of the projection. A trace can have a role, and `empty` has none.

has_role(Role, Place, Other) :-
    \+ place_level(Place, empty),
    place_parent(Place, Parent),
    role_in(Parent, Role, Place),
    maximal(Parent, Top),
    maximal(Other, Top),
    Place \== Other.

%!  role_place(+Role, +Other, -Place) is nondet.
%
%   Gives each such Place once, from the top down.

role_place(Role, Other, Place) :-
    maximal(Other, Top),
    on_projection(Top, Phrase),
    role_in(Phrase, Role, Place),
    \+ place_level(Place, empty),
    Place \== Other.

on_projection(Phrase, Phrase).
on_projection(Top, Phrase) :-
    daughters(Top, Own, _),
    on_projection(Own, Phrase).

maximal(Place, Top) :-
    (   place_parent(Place, Parent),
        daughters(Parent, Own, _),
        Own == Place
    ->  maximal(Parent, Top)
    ;   Top = Place
    ).

role_in(Phrase, Role, Place) :-
    daughters(Phrase, Own, Other),
    place_level(Phrase, Level),
    place_level(Own, Below),
    (   Role == headOf
    ->  memberchk(Level-Below, [_-bar, bari-trace]),
        Place = Own
    ;   Place = Other,
        (   Below == Level
        ->  Role == adjunctOf
        ;   Level == bari
        ->  Role == complementOf
        ;   Role == specifierOf
        )
    ).

% Own continues the projection of Phrase. Under a barii that is the daughter where
% a bari would stand, unless only the other one is of the same category.
daughters(Phrase, Own, Other) :-
    place_children(Phrase, Left, Right),
    place_node(Phrase, node(Name, Level, _)),
    (   is_mirrored(Name, Level)
    ->  First-Second = Right-Left
    ;   First-Second = Left-Right
    ),
    (   (   Level == bari
        ;   \+ place_level(Second, bari),
            \+ place_label(Second, Name, barii),
            place_node(First, node(Name, _, _))
        )
    ->  Own-Other = First-Second
    ;   Own-Other = Second-First
    ).
