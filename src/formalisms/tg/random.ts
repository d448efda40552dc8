// Seeded shuffling, the same on every platform.

/** Marsaglia's xorshift, with the seed mixed so that neighbouring seeds are unlike. */
function numbersFrom(seed: number): (bound: number) => number {
  let state = 0x9e3779b9;
  for (const digit of String(seed)) state = Math.imul(state ^ (state >>> 15) ^ digit.charCodeAt(0), 0x85ebca6b) || 1;
  return (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((Math.imul(state, 0x9e3779bb) >>> 0) / 2 ** 32) * bound);
  };
}

/** Gives a function that uses up an array in random order, as far as it is read. */
export function shuffler(seed: number): <Item>(items: Item[]) => Iterable<Item> {
  const below = numbersFrom(seed);
  return function* (items) {
    while (items.length > 0) yield* items.splice(below(items.length), 1);
  };
}
