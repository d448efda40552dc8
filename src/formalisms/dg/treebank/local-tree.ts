/** A node of a treebank with its children, which is one use of a rule. Labels are as the treebank spells them. */
export interface LocalTree {
  readonly label: string;
  /** In a dependency tree the governor is among them. A tag of a bracketed tree has none. */
  readonly children: readonly string[];
  /** The place of the governor, or of the head child. */
  readonly head: number;
  readonly word?: string | undefined;
}

/** The local trees of a sentence, the root's first. There are none if the sentence is left out. */
export type LocalTrees = readonly LocalTree[];
