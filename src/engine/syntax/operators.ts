// The table of operators, which op/3 changes.

export const operatorTypes = ['xfx', 'xfy', 'yfx', 'fy', 'fx', 'xf', 'yf'] as const;
export type OperatorType = (typeof operatorTypes)[number];
export type Fixity = 'prefix' | 'infix' | 'postfix';

export interface Operator {
  readonly name: string;
  readonly priority: number;
  readonly type: OperatorType;
}

export const MAX_PRIORITY = 1200;

export function fixityOf(type: OperatorType): Fixity {
  return type.length === 3 ? 'infix' : type.startsWith('f') ? 'prefix' : 'postfix';
}

/** The highest priority that the operand on each side may have. */
export const leftPriority = ({ priority, type }: Operator): number => priority - (type.startsWith('y') ? 0 : 1);
export const rightPriority = ({ priority, type }: Operator): number => priority - (type.endsWith('y') ? 0 : 1);

const rows: readonly (readonly [number, OperatorType, string])[] = [
  [1200, 'xfx', ':- --> =>'],
  [1200, 'fx', ':- ?-'],
  [1150, 'fx', 'dynamic discontiguous meta_predicate initialization module_transparent multifile public table'],
  [1150, 'fx', 'volatile thread_local thread_initialization'],
  [1105, 'xfy', '|'],
  [1100, 'xfy', ';'],
  [1050, 'xfy', '-> *->'],
  [1000, 'xfy', ','],
  [900, 'fy', '\\+'],
  [800, 'xfx', ':='],
  [700, 'xfx', '= \\= == \\== @< @> @=< @>= =.. is =:= =\\= < > =< >= =@= \\=@= as >:< :<'],
  [600, 'xfy', ':'],
  [500, 'yfx', '+ - /\\ \\/ xor'],
  [400, 'yfx', '* / // mod rem div rdiv << >>'],
  [200, 'xfx', '**'],
  [200, 'xfy', '^'],
  [200, 'fy', '- + \\'],
  [1, 'fx', '$'],
];

/** The operators that SWI-Prolog starts with. */
export const swiOperators: readonly Operator[] = rows.flatMap(([priority, type, names]) =>
  names.split(' ').map((name) => ({ name, priority, type })),
);

/** A `.pl` file also has two that older Prologs had. */
export const fileOperators: readonly Operator[] = [
  ...swiOperators,
  { name: 'not', priority: 900, type: 'fy' },
  { name: 'mode', priority: 1150, type: 'fx' },
];

export class Operators {
  private readonly tables: Record<Fixity, Map<string, Operator>> = {
    prefix: new Map(),
    infix: new Map(),
    postfix: new Map(),
  };

  /** What this table does not say is looked up in `outer`, as a module sees the operators of `user`. */
  constructor(
    initial: Iterable<Operator> = fileOperators,
    private readonly outer?: Operators,
  ) {
    for (const operator of initial) this.define(operator);
  }

  /** Priority 0 removes the operator. */
  define(operator: Operator): void {
    this.tables[fixityOf(operator.type)].set(operator.name, operator);
  }

  find(fixity: Fixity, name: string): Operator | undefined {
    const own = this.tables[fixity].get(name);
    if (!own) return this.outer?.find(fixity, name);
    return own.priority > 0 ? own : undefined;
  }

  has(name: string): boolean {
    return (this.find('infix', name) ?? this.find('prefix', name) ?? this.find('postfix', name)) !== undefined;
  }

  all(): Operator[] {
    const own = Object.values(this.tables).flatMap((table) => [...table.values()]);
    return [...(this.outer?.all() ?? []), ...own].filter((each) => this.find(fixityOf(each.type), each.name) === each);
  }
}
