// What the workbench's gallery has of each older system.

interface Example {
  readonly name: string;
  /** Of grammars/. */
  readonly folders: readonly string[];
  /** By the name of the grammar's file, or of the system if all its files make one grammar. */
  readonly inputs: Readonly<Record<string, string>>;
}

export const olderExamples: readonly Example[] = [
  {
    name: 'petrick',
    folders: ['rosenbaum', 'relatives', 'chomsky'],
    inputs: {
      rosenbaum: 'it appears that the dogs like the cats',
      relatives: 'who chases the dogs that sleep',
      chomsky: "wasn't the ball hit by the man",
    },
  },
  { name: 'kernels', folders: ['kernels'], inputs: { kernels: 'John was detained by the old woman' } },
  {
    name: 'robinson',
    folders: ['robinson'],
    inputs: {
      spg1: 'the boys like some girls',
      dg1: 'the boys like some girls',
      spg2: 'the boys give some girls the flowers',
      dg2: 'the boys give some girls the flowers',
      spg3: 'E G B A',
      dg3: 'E G B A',
      spg4: 'B E G A',
      dg4: 'B E G A',
    },
  },
  { name: 'junction', folders: ['junction'], inputs: { junction: 'The girl whom we saw likes the red flowers.' } },
];
