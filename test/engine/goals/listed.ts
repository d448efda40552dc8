// The differences that docs/porting.md lists. Each is known by its cause in the goal and by how the outcomes differ.

interface Kind {
  /** A goal that shows it. */
  readonly example: string;
  readonly fits: (goal: string, first: string, second: string) => boolean;
}

const FLOAT = /\d+\.\d+(?:e[+-]\d+)?/g;
const rounded = (outcome: string, digits: number) =>
  outcome.replace(FLOAT, (float) => Number(float).toPrecision(digits));

/** By words from its row of the table. The first outcome is Tau's. */
export const engineKinds: Record<string, Kind> = {
  'the last digits of a float': {
    example: 'X is log10(pi)',
    fits: (goal, tau, swi) => {
      const digits = goal.includes('erfc(') ? 3 : 9;
      const isInexact = /\b(?:exp|log(?:10)?|a?(?:sin|cos|tan)[h2]?|erfc?|lgamma)\(|\*\*\(|\^\(/.test(goal);
      return isInexact && rounded(tau, digits) === rounded(swi, digits);
    },
  },
  'on an integer beyond 2⁵⁶': {
    example: 'X is \\(18446744073709551616)',
    fits: (goal) => /(?:\\\(|lcm\().*(?:\d{18}|1\.0e(?:20|308))/.test(goal.replace(/[/=]\\\(/g, '')),
  },
  'shifted right by 2³¹': {
    example: 'X is -1>>9007199254740991',
    fits: (goal) => /(?:>>|<<)\(.*-\d.*\d{10}/.test(goal) || /-\d+>>\d{10}/.test(goal),
  },
  'an index or a count too large for a machine word': {
    example: 'numbervars(a,9007199254740991,N)',
    fits: (goal, tau, swi) =>
      /\b(?:sort|nth[01]|succ|numbervars|getbit)'?\(/.test(goal) &&
      /\d{10}/.test(goal) &&
      tau.startsWith('error(') !== swi.startsWith('error('),
  },
  '`rdiv`, `rational`': {
    example: 'X is 1 rdiv 3',
    fits: (_goal, tau) => /^error\(type_error\(evaluable,\(?(?:rdiv|rational|rationalize|roundtoward)\b/.test(tau),
  },
  'a prefix operator of too high a priority': {
    example: "term_to_atom(X,'a= \\\\+b')",
    fits: (goal, tau, swi) => /'a= ?\\\\\+b'/.test(goal) && swi.startsWith('error(syntax_error(') && tau !== 'limit',
  },
  'a compound term without arguments': {
    example: 'compound_name_arguments(X,f,[])',
    fits: (goal, _tau, swi) => goal.includes('compound_name_ar') && swi.includes('()'),
  },
  'a term that contains itself': {
    example: '\\+ \\+ (X=f(X),copy_term(X,Y))',
    fits: (goal, tau, swi) => tau === 'limit' && (swi.includes('cyclic') || /\b([XYZ])=\(?[^,]+[(,|[]\1\b/.test(goal)),
  },
};

/** Where xbar differs from plain SWI-Prolog, on both engines. The first outcome is xbar's. */
export const libraryKinds: Record<string, Kind> = {
  'a float as text': {
    example: 'write(10000.0)',
    fits: (goal, ours, swi) =>
      /^(?:write|print|format|portray|with_output|term_)/.test(goal) &&
      rounded(ours.replaceAll("'", ''), 17) === rounded(swi.replaceAll("'", ''), 17),
  },
  'writes an integer exactly': {
    example: "format('~0f',[9007199254740993])",
    fits: (goal, ours, swi) => {
      const asFloats = (outcome: string) => outcome.replace(/\d{16,19}\b/g, (digits) => String(Number(digits)));
      return /^format\('~\df/.test(goal) && asFloats(ours) === asFloats(swi);
    },
  },
  'spaces and quotes': {
    example: 'portray_clause(\\+[a])',
    fits: (goal, ours, swi) =>
      /^portray_clause|^write_canonical.*σ|^format.*~t.*😀/.test(goal) &&
      ours.replace(/[ '\\]/g, '') === swi.replace(/[ '\\]/g, ''),
  },
  'the reason in a syntax error': {
    example: "term_to_atom(X,'f(')",
    fits: (_goal, ours, swi) => [ours, swi].every((outcome) => outcome.startsWith('error(syntax_error(')),
  },
};

const kindAmong = (kinds: Record<string, Kind>) => (goal: string, first: string, second: string) =>
  Object.keys(kinds).find((name) => kinds[name].fits(goal, first, second));

export const listedKind = kindAmong(engineKinds);
export const libraryKind = kindAmong({ ...engineKinds, ...libraryKinds });
