% The one layer through which Prolog reaches trees, on SWI-Prolog: a fact for
% each place. Tau's version is src/engine/tau/tree-access.ts.
%
% A tree's places are consecutive integers, top-down and left to right. Their
% facts are made when something first looks inside the tree.
%
% Labels is `any`, or a list of label(Name, Level), word(Word), spelt(Word),
% feature(Feature), key(Key) and level(Level), of which a place must have one.
% The lemma of `word-lemma` counts as a feature, except in a place's Node.

:- module(tree_access,
          [ forget_trees/0,
            new_tree/3,                 % +Tree, +Edits, -Root
            whole_tree/2,               % +Tree, -Whole
            tree_extent/3,              % +Root, -Size, -Depth
            tree_has/2,                 % +Root, +Needs
            tree_key/2,                 % +Place, -Key
            anaphors_below/2,           % +Place, -Anaphors
            place_top/2,                % +Place, -Top
            place_level/2,              % +Place, ?Level
            place_label/3,              % +Place, +Name, +Level
            place_feature/2,            % +Place, +Feature
            feature_member/2,           % +Place, ?Feature
            place_word/2,               % +Place, ?Word
            place_form/2,               % +Place, ?Form
            place_spelt/2,              % +Place, +Word
            place_node/2,               % +Place, -Node
            place_terminal/2,           % +Place, -Terminal
            place_anaphors/2,           % +Place, -Anaphors
            place_children/3,           % +Place, -Left, -Right
            place_parent/2,             % +Place, -Parent
            place_last/2,               % +Place, -Last
            place_below/3,              % +Top, +Labels, -Place
            place_above/3,              % +Place, +Labels, -Ancestor
            place_within/3,             % +Labels, +Bounds, ?Place
            place_count/3               % +Root, +Labels, -Count
          ]).
:- use_module(lemmas).

:- dynamic tree/4.                      % Root, Whole, Size, Depth
:- dynamic indexed/4.                   % Place, Top, Parent, Last
:- dynamic listed/4.                    % Hash, Root, Labels, Places
:- dynamic parted/2.                    % Root, Parted
:- dynamic current_root/2.              % Root, Last

%!  forget_trees is det.

forget_trees :-
    retractall(tree(_, _, _, _)),
    retractall(indexed(_, _, _, _)),
    retractall(listed(_, _, _, _)),
    retractall(parted(_, _)),
    retractall(current_root(_, _)),
    flag(places, _, 0).

%!  new_tree(+Tree, +Edits, -Root) is det.
%
%   Root is the first place of a copy of Tree. Where Tree is a place, Edits may
%   replace parts of it: see scc_transformations.

new_tree(Tree, Edits, Root) :-
    edited(Tree, Edits, Whole),
    extent(Whole, Size, Depth),
    flag(places, Used, Used + Size),
    Root is Used + 1,
    assertz(tree(Root, Whole, Size, Depth)).

%!  whole_tree(+Tree, -Whole) is det.
%
%   Whole is Tree without places. Only the other modules for SWI-Prolog use it.

whole_tree(Tree, Whole) :-
    edited(Tree, [], Whole).

edited(Place, Edits, Whole) :-
    integer(Place),
    !,
    (   Edits == [],
        tree(Place, Known, _, _)
    ->  Whole = Known
    ;   memberchk(edit(Place, subtree, Tree), Edits)
    ->  whole_tree(Tree, Whole)
    ;   place_top(Place, Top),
        edited_top(Top, Place, Edits, Whole)
    ).
edited(phrase(Node, Left0, Right0, Anaphors), _, phrase(Node, Left, Right, Anaphors)) :-
    !,
    whole_tree(Left0, Left),
    whole_tree(Right0, Right).
edited(Leaf, _, Leaf).

edited_top(empty, _, _, empty).
edited_top(trace(Anaphors), _, _, trace(Anaphors)).
edited_top(head(Node0, Terminal0, Anaphors), Place, Edits, head(Node, Terminal, Anaphors)) :-
    edited_part(Edits, Place, node, Node0, Node),
    edited_part(Edits, Place, terminal, Terminal0, Terminal).
edited_top(phrase(Node0, Left0, Right0, Anaphors), Place, Edits, phrase(Node, Left, Right, Anaphors)) :-
    edited_part(Edits, Place, node, Node0, Node),
    edited(Left0, Edits, Left),
    edited(Right0, Edits, Right).

edited_part(Edits, Place, Type, Old, New) :-
    (   memberchk(edit(Place, Type, Value), Edits)
    ->  New = Value
    ;   New = Old
    ).

extent(phrase(_, Left, Right, _), Size, Depth) :-
    !,
    extent(Left, LeftSize, LeftDepth),
    extent(Right, RightSize, RightDepth),
    Size is 1 + LeftSize + RightSize,
    Depth is 1 + max(LeftDepth, RightDepth).
extent(_, 1, 1).

% Only a root can be known before its tree is indexed.
place(Place, Top, Parent, Last) :-
    (   indexed(Place, Top0, Parent0, Last0)
    ->  Top = Top0,
        Parent = Parent0,
        Last = Last0
    ;   tree(Place, Whole, _, _)
    ->  index(Whole, Place, none, _),
        place(Place, Top, Parent, Last)
    ).

index(phrase(Node, LeftTree, RightTree, Anaphors), Place, Parent, Last) :-
    !,
    Left is Place + 1,
    index(LeftTree, Left, Place, LeftLast),
    Right is LeftLast + 1,
    index(RightTree, Right, Place, Last),
    assertz(indexed(Place, phrase(Node, Left, Right, Anaphors), Parent, Last)).
index(Leaf, Place, Parent, Place) :-
    assertz(indexed(Place, Leaf, Parent, Place)).

%!  tree_extent(+Root, -Size, -Depth) is det.

tree_extent(Root, Size, Depth) :-
    once(tree(Root, _, Size, Depth)).

%!  tree_key(+Place, -Key) is det.
%
%   Two subtrees have the same Key exactly when they are equal.

tree_key(Place, Key) :-
    whole_tree(Place, Whole),
    sorted_tree(Whole, Sorted),
    variant_sha1(Sorted, Key).

sorted_tree(empty, empty).
sorted_tree(trace(Anaphors0), trace(Anaphors)) :-
    msort(Anaphors0, Anaphors).
sorted_tree(head(node(Name, _, Features0), terminal(Word, Own0), Anaphors0),
            head(Name, Features, Word, Own, Anaphors)) :-
    msort(Features0, Features),
    msort(Own0, Own),
    msort(Anaphors0, Anaphors).
sorted_tree(phrase(node(Name, Level, Features0), Left0, Right0, Anaphors0),
            phrase(Name, Level, Features, Left, Right, Anaphors)) :-
    msort(Features0, Features),
    sorted_tree(Left0, Left),
    sorted_tree(Right0, Right),
    msort(Anaphors0, Anaphors).

%!  anaphors_below(+Place, -Anaphors) is det.
%
%   Anaphors are those of every subtree and terminal at or below Place.

anaphors_below(Top, Anaphors) :-
    findall(Anaphor,
            ( place_below(Top, any, Place),
              (   place_anaphors(Place, Some)
              ;   place_terminal(Place, terminal(_, Some))
              ),
              member(Anaphor, Some)
            ),
            Anaphors).

%!  place_top(+Place, -Top) is det.
%
%   Top is the subtree at Place, with places for its children.

place_top(Place, Top) :-
    place(Place, Top, _, _).

%!  place_level(+Place, ?Level) is semidet.
%
%   Level is `bar`, `bari`, `barii`, `empty` or `trace`.

place_level(Place, Level) :-
    place(Place, Top, _, _),
    has_label(level(Level), Top).

%!  place_label(+Place, +Name, +Level) is semidet.

place_label(Place, Name, Level) :-
    place_node(Place, node(Name, Level, _)).

%!  place_feature(+Place, +Feature) is semidet.

place_feature(Place, Feature) :-
    once(feature_member(Place, Feature)).

%!  feature_member(+Place, ?Feature) is nondet.

feature_member(Place, Feature) :-
    place_node(Place, node(_, _, Features)),
    (   member(Feature, Features)
    ;   Feature = (lemma=Lemma),
        place_halves(Place, _, Lemma)
    ).

%!  place_form(+Place, ?Form) is semidet.
%
%   Form is the word, without the lemma of `word-lemma`.

place_form(Place, Form) :-
    (   place_halves(Place, Half, _)
    ->  Form = Half
    ;   place_word(Place, Form)
    ).

%!  place_spelt(+Place, +Word) is semidet.
%
%   Word is the whole word, or its form.

place_spelt(Place, Word) :-
    place_word(Place, Whole),
    (   Whole == Word
    ->  true
    ;   sub_atom(Whole, 0, _, _, Word),
        place_halves(Place, Word, _)
    ).

place_halves(Place, Form, Lemma) :-
    place_top(Place, Head),
    Head = head(_, terminal(Word, _), _),
    once(sub_atom(Word, _, _, _, -)),
    tree_span(Place, Root, _),
    (   parted(Root, Known)
    ->  Parted = Known
    ;   whole_tree(Root, Whole),
        parted_words(Whole, Parted),
        assertz(parted(Root, Parted))
    ),
    memberchk(parted(Head, Form, Lemma), Parted).

%!  place_word(+Place, ?Word) is semidet.

place_word(Place, Word) :-
    place_terminal(Place, terminal(Word, _)).

%!  place_node(+Place, -Node) is semidet.

place_node(Place, Node) :-
    place(Place, Top, _, _),
    top_node(Top, Node).

top_node(head(Node, _, _), Node).
top_node(phrase(Node, _, _, _), Node).

%!  place_terminal(+Place, -Terminal) is semidet.

place_terminal(Place, Terminal) :-
    place(Place, head(_, Terminal, _), _, _).

%!  place_anaphors(+Place, -Anaphors) is det.

place_anaphors(Place, Anaphors) :-
    place(Place, Top, _, _),
    top_anaphors(Top, Anaphors).

top_anaphors(empty, []).
top_anaphors(trace(Anaphors), Anaphors).
top_anaphors(head(_, _, Anaphors), Anaphors).
top_anaphors(phrase(_, _, _, Anaphors), Anaphors).

%!  place_children(+Place, -Left, -Right) is semidet.

place_children(Place, Left, Right) :-
    place(Place, phrase(_, Left, Right, _), _, _).

%!  place_parent(+Place, -Parent) is semidet.

place_parent(Place, Parent) :-
    place(Place, _, Parent, _),
    Parent \== none.

%!  place_last(+Place, -Last) is det.
%
%   Last is the last place at or below Place.

place_last(Place, Last) :-
    place(Place, _, _, Last).

%!  place_below(+Top, +Labels, -Place) is nondet.
%
%   Place is at or below Top and has one of Labels, top-down and left to right.

place_below(Top, Labels, Place) :-
    place_last(Top, Last),
    between(Top, Last, Place),
    is_labelled(Labels, Place).

%!  place_above(+Place, +Labels, -Ancestor) is nondet.
%
%   Ancestor is a proper ancestor with one of Labels, the root first.

place_above(Place, Labels, Ancestor) :-
    ancestors(Place, [], Ancestors),
    member(Ancestor, Ancestors),
    is_labelled(Labels, Ancestor).

ancestors(Place, Nearer, Ancestors) :-
    (   place_parent(Place, Parent)
    ->  ancestors(Parent, [Parent|Nearer], Ancestors)
    ;   Ancestors = Nearer
    ).

%!  place_count(+Root, +Labels, -Count) is det.
%
%   Count places of the tree have one of Labels.

place_count(Root, Labels, Count) :-
    labelled_places(Root, Labels, Places),
    length(Places, Count).

%!  tree_has(+Root, +Needs) is semidet.
%
%   For each list of labels in Needs, some place of the tree has one of them.

tree_has(Root, Needs) :-
    forall(member(Labels, Needs), place_below(Root, Labels, _)).

% Made once for each tree. Here a label may also be anaphor(Name), of a tree or of its word.
labelled_places(Root, Labels, Places) :-
    term_hash(Root-Labels, Hash),
    (   listed(Hash, Root, Labels, Known)
    ->  Places = Known
    ;   findall(Place, place_below(Root, Labels, Place), Places),
        assertz(listed(Hash, Root, Labels, Places))
    ).

%!  place_within(+Labels, +Bounds, ?Place) is nondet.
%
%   Place has one of Labels, and is within each of Bounds, of which there is at
%   least one. Places come top-down and left to right. A bound is
%   Relation(Other), with a Relation of places_related/3 other than `above`, or:
%
%   | over, under       | the converses of `in` and `dominates`           |
%   | from              | Place is Other, or any later one                |
%   | leftOf, rightOf   | Place is that child of Other                    |
%   | hasLeft, hasRight | their converses                                 |
%   | sameWord          | both are heads, with one word                   |
%   | sharesAnaphor     | they, or their words, have an anaphor in common |

place_within(Labels, Bounds, Place) :-
    Bounds = [Bound|_],
    arg(1, Bound, Inside),
    tree_span(Inside, Root, End),
    ranges(Bounds, Root, First, End, Last, Checks),
    (   integer(Place)
    ->  true
    ;   First =:= Last
    ->  Place = First
    ;   First < Last,
        candidates(Root, Labels, Bounds, Places),
        member_upto(Places, Last, Place)
    ),
    Place >= First,
    Place =< Last,
    is_labelled(Labels, Place),
    all_admit(Checks, Place).

member_upto([Next|Places], Last, Place) :-
    Next =< Last,
    (   Place = Next
    ;   member_upto(Places, Last, Place)
    ).

ranges([], First, First, Last, Last, []).
ranges([Bound|Bounds], First0, First, Last0, Last, Checks) :-
    range(Bound, Last0, From, To, Checks, Later),
    First1 is max(First0, From),
    Last1 is min(Last0, To),
    ranges(Bounds, First1, First, Last1, Last, Later).

% The range of a bound, among the places up to End. A check is added if not all of the range is within it.
range(in(Other), _, Other, Last) --> { place_last(Other, Last) }.
range(under(Other), _, First, Last) --> { succ(Other, First), place_last(Other, Last) }.
range(follows(Other), End, First, End) --> { place_last(Other, Last), succ(Last, First) }.
range(from(Other), End, Other, End) --> [].
range(cCommandedBy(Other), _, Top, Last) --> { commanded(Other, Top), place_last(Top, Last) }.
range(samePlace(Other), _, Other, Other) --> [].
range(parentOf(Other), _, Place, Place) --> { place_parent(Other, Place) }.
range(sisterOf(Other), _, Place, Place) --> { sister(Other, _, Place) }.
range(leftOf(Other), _, Place, Place) --> { place_children(Other, Place, _) }.
range(rightOf(Other), _, Place, Place) --> { place_children(Other, _, Place) }.
range(hasLeft(Other), _, Place, Place) --> { place_parent(Other, Place), succ(Place, Other) }.
range(hasRight(Other), _, Place, Place) --> { place_parent(Other, Place), \+ succ(Place, Other) }.
range(childOf(Other), _, Left, Right) --> { place_children(Other, Left, Right) }, [childOf(Other)].
range(over(Other), _, 1, Other) --> [reaches(Other)].
range(dominates(Other), _, 1, Last) --> { succ(Last, Other) }, [reaches(Other)].
range(precedes(Other), _, 1, Other) --> [ends_before(Other)].
range(cCommands(Other), End, 1, End) --> [cCommands(Other)].
range(coindexed(Other), End, 1, End) --> { place_anaphors(Other, [Name|Names]) }, [coindexed(Other, [Name|Names])].
range(sameWord(Other), End, 1, End) --> { place_word(Other, Word) }, [labelled([word(Word)])].
range(sharesAnaphor(Other), End, 1, End) --> { anaphor_labels(Other, Labels) }, [labelled(Labels)].

all_admit([], _).
all_admit([Check|Checks], Place) :-
    admits(Check, Place),
    all_admit(Checks, Place).

admits(childOf(Other), Place) :-
    place_parent(Place, Other).
admits(reaches(Other), Place) :-
    place_last(Place, Last),
    Last >= Other.
admits(ends_before(Other), Place) :-
    place_last(Place, Last),
    Last < Other.
admits(cCommands(Other), Place) :-
    commanded(Place, Top),
    Top =< Other,
    admits(reaches(Other), Top).
admits(coindexed(Other, Names), Place) :-
    Place \== Other,
    place_anaphors(Place, Anaphors),
    intersection(Anaphors, Names, [_|_]).
admits(labelled(Labels), Place) :-
    is_labelled(Labels, Place).

% Places, in order, holds all that are within Bounds and have Labels.
candidates(Root, Labels, Bounds, Places) :-
    (   member(Bound, Bounds),
        looked_up(Bound, Root, Found)
    ->  Places = Found
    ;   labelled_places(Root, Labels, Places)
    ).

looked_up(childOf(Other), _, [Left, Right]) :-
    place_children(Other, Left, Right).
looked_up(dominates(Other), _, Places) :-
    ancestors(Other, [], Places).
looked_up(over(Other), _, Places) :-
    ancestors(Other, [Other], Places).
looked_up(coindexed(Other), Root, Places) :-
    looked_up(sharesAnaphor(Other), Root, Places).
looked_up(sharesAnaphor(Other), Root, Places) :-
    anaphor_labels(Other, Labels),
    labelled_places(Root, Labels, Places).
looked_up(sameWord(Other), Root, Places) :-
    place_word(Other, Word),
    labelled_places(Root, [word(Word)], Places).

anaphor_labels(Place, [Label|Labels]) :-
    place_top(Place, Top),
    findall(anaphor(Name), has_label(anaphor(Name), Top), [Label|Labels]).

tree_span(Place, Root, Last) :-
    (   current_root(Root, Last),
        between(Root, Last, Place)
    ->  true
    ;   ancestors(Place, [Place], [Root|_]),
        place_last(Root, Last),
        retractall(current_root(_, _)),
        assertz(current_root(Root, Last))
    ).

sister(Place, Parent, Sister) :-
    place_parent(Place, Parent),
    place_children(Parent, Left, Right),
    Sister is Left + Right - Place.

commanded(Place, Top) :-
    sister(Place, Parent, Sister),
    (   place_top(Sister, empty)
    ->  commanded(Parent, Top)
    ;   Top = Sister
    ).

is_labelled(any, _).
is_labelled([Label|Labels], Place) :-
    indexed(Place, Top, _, _),
    (   labels_place(Label, Top, Place)
    ->  true
    ;   Labels \== [],
        member(Other, Labels),
        labels_place(Other, Top, Place)
    ->  true
    ).

labels_place(spelt(Word), _, Place) :-
    !,
    place_spelt(Place, Word).
labels_place(feature(lemma=Lemma), _, Place) :-
    !,
    place_feature(Place, lemma=Lemma).
labels_place(key(lemma), _, Place) :-
    !,
    place_feature(Place, lemma=_).
labels_place(Label, Top, _) :-
    has_label(Label, Top).

has_label(label(Name, Level), Top) :-
    top_node(Top, node(Name, Level, _)).
has_label(word(Word), head(_, terminal(Word, _), _)).
has_label(feature(Feature), Top) :-
    top_node(Top, node(_, _, Features)),
    memberchk(Feature, Features).
has_label(key(Key), Top) :-
    has_label(feature(Key=_), Top).
has_label(anaphor(Name), Top) :-
    (   top_anaphors(Top, Names)
    ;   Top = head(_, terminal(_, Names), _)
    ),
    member(Name, Names).
has_label(level(Level), Top) :-
    (   top_node(Top, Node)
    ->  Node = node(_, Level, _)
    ;   functor(Top, Level, _)
    ).
