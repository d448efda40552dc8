fact(“a”).
