// The part of Tau-Prolog 0.3.4 that the adapter uses. The package has no types of its own.
declare module 'tau-prolog' {
  export interface Thread<State> {
    readonly points: State[];
    step(): void;
    add_rule(rule: object, options: { context_module: string }): void;
  }

  export interface Session {
    readonly thread: Thread<unknown>;
    readonly modules: { readonly user: { readonly rules: Record<string, unknown> } };
  }

  const pl: {
    readonly type: { readonly Term: new (id: string) => object };
    unify: (goal: never, head: never) => object | null;
    create(): Session;
  };
  export default pl;
}
