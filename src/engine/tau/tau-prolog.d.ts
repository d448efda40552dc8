// The part of Tau-Prolog 0.3.4 that the adapter uses. The package has no types of its own.
declare module 'tau-prolog' {
  export interface Thread<State> {
    readonly points: State[];
    step(): void;
    add_rule(rule: object, options: { context_module: string }): void;
  }

  /** Each table is by indicator. The index of a predicate is by first argument. */
  export interface Module {
    readonly rules: Record<string, unknown>;
    readonly indexed_clauses: Record<string, Record<string, object[]>>;
    readonly non_indexable_clauses: Record<string, object[]>;
  }

  export interface Session {
    readonly thread: Thread<unknown>;
    readonly modules: { readonly user: Module };
  }

  const pl: {
    readonly type: { readonly Term: new (id: string) => object };
    unify: (goal: never, head: never) => object | null;
    create(): Session;
  };
  export default pl;
}
