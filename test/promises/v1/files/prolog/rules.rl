% Prints each case of the .pl files, then its structure, which no printer's use of operators can hide.
principle reading. sd anyTree.
scc forall(reads(Name, Term), (shape(Term, Shape), comment Name:': ':Shape)).

principle running. sd anyTree.
scc forall(gives(Name, Term), comment Name:': ':Term).

% Names pass between trees and clauses.
transformation names. sd (node &x, terminal &w:sdVar word).
scc wordOf(&w, Word), gloss(Word, Gloss), transformations &word transform Gloss.

% Goals among the commands are read as clauses are.
principle goals. sd anyTree.
scc X=-1, Y = "two words", Z = [+f,-g], atom_length (Y, N), '42' == 42, W = 3sg, V = 007, A is 7 / 2,
  irregular(Verb, saw), not irregular(walk, _), shape([X, Y, Z, N, W, V, A, Verb], Shape), comment Shape.
