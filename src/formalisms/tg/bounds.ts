/**
 * The depth of embedding in analysis, in generation and in a sample; the applications of a repeated rule; and the words
 * that generation by length allows to be deleted, where the rules set no lower bound.
 */
export const defaultBounds = { analysis: 5, generation: 1, sample: 2, repeats: 10, deleted: 4 } as const;

export const DEFAULT_SEED = 1;

/** A length bounds the embedding by itself, unless clauses can add no words. */
export function generationDepth(options: {
  readonly depth?: number | undefined;
  readonly maxLength?: number | undefined;
  readonly sample?: number | undefined;
}): number {
  const { depth, maxLength, sample } = options;
  return depth ?? (sample === undefined ? (maxLength ?? defaultBounds.generation) : defaultBounds.sample);
}
