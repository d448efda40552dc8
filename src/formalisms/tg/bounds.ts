/** The depth of embedding in analysis and in generation, and the applications of a repeated rule. */
export const defaultBounds = { analysis: 5, generation: 1, repeats: 10 } as const;
