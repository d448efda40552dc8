% Saved on Windows, with decomposed accents.
gloss(café, coffee).
reads(decomposed, f(café, "é")).
