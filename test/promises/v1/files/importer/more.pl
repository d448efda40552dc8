irregular(sing, sang).
