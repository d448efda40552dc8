// Random Prolog terms of each type, as text.
import fc from 'fast-check';

const words = (text: string) => fc.constantFrom(...text.trim().split(/ +(?=(?:[^']*'[^']*')*[^']*$)|\s*\n\s*/));
const listOf = (item, maxLength = 4) => fc.array(item, { maxLength }).map((items) => `[${items.join(',')}]`);
const applied = (name, ...args) => fc.tuple(name, ...args).map(([first, ...rest]) => `${first}(${rest.join(',')})`);
const ordered = (items: string[]) => fc.subarray(items).map((chosen) => `[${chosen.join(',')}]`);

const nat = words('0 1 1 2 2 3 4');
const int = fc.oneof(
  { arbitrary: words('0 1 2 3 5 7 12 64 97 -1 -2 -7 255'), weight: 3 },
  words(`2147483648 9007199254740991 9007199254740993 -9007199254740992 9223372036854775807 -9223372036854775808
    18446744073709551616 -123456789012345678901234567890`),
);
const float = words('0.0 -0.0 1.0 -1.0 0.5 2.5 -2.5 3.0 0.1 1.0e10 1.0e-5 1.0e20 1.0e308 9007199254740992.0');
const number = fc.oneof(int, int, float);
const atom = words(`a a b b c ab abab aba '' 'A' 'a b' dogs 'Straße' 'σκύλος' '😀x' (-) '007' 'a,b' {}`);
const character = words(`a b z 'A' 'F' '_' ' ' '\\n' '(' '.' (+) é 'É' σ 日 '€'`);
const code = words('97 98 122 65 70 48 57 95 32 10 40 46 43 233 201 963 26085 8364');
const variable = words('X Y Z');
const key = words('a b c 1 2 f(a)');

const unary = words(`- + \\ abs sign sqrt exp log log10 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh
  float integer round truncate floor ceiling ceil float_integer_part float_fractional_part msb lsb popcount
  numerator denominator erf erfc lgamma eval`);
const binary = words(`+ + - - * * / / // mod rem div gcd lcm max min maxr minr cmpr ** ^ >> << /\\ \\/ xor getbit
  copysign nexttoward atan atan2`);
const operand = fc.oneof({ arbitrary: number, weight: 12 }, words('pi e inf nan epsilon [a] [97]'));

const { expression, ground, term } = fc.letrec<Record<string, string>>((tie) => {
  const nested = (self: string, leaf) =>
    fc.oneof(
      { maxDepth: 2 },
      { arbitrary: leaf, weight: 4 },
      applied(words('f g - \\+'), tie(self)),
      applied(words(`f - + = ',' mod : ^`), tie(self), tie(self)),
      listOf(tie(self), 2),
    );
  return {
    expression: fc.oneof(
      { maxDepth: 2, depthSize: 'xsmall' },
      operand,
      applied(unary, tie('expression')),
      applied(binary, tie('expression'), tie('expression')),
    ),
    ground: nested('ground', fc.oneof(atom, words('1 2 -1 1.0 2.5 []'))),
    term: nested('term', fc.oneof(variable, words('a b 1 []'))),
  };
});

const list = listOf(fc.oneof(key, key, ground));
const chars = listOf(character, 3);
const codes = listOf(code, 3);

export const values: Record<string, fc.Arbitrary<string>> = {
  ...{ nat, int, number, atom, character, code, key, expression, ground, term, list, chars, codes },
  calculation: fc.oneof(
    applied(unary, operand),
    applied(binary, operand, operand),
    applied(binary, expression, expression),
    applied(fc.constant('powm'), int, int, int),
  ),
  small: words('-2 -1 0 1 2 3 5'),
  atomic: fc.oneof(atom, atom, words('1 12 -3 2.5 123456789012345678901')),
  text: fc.oneof(atom, atom, chars, codes),
  numeral: words(`'+1' '0x1A' '0b11' '0o7' '0''a' '16''FF' '1e3' '1.50' '007' '-0' '1_000' '1.e3' '- 1' '1 ' abc ''`),
  source: words(`'f(A,B,A)' 'a+b*c' '[1,2|T]' 'a:-b,c' '- 1' '-(1)' 'f(' 'a b' '{a,b}' '0''a' 'a. ' '1.5e3' 'é(É)'
    'f(''42'',007,"a b",''[]'')' 'a- -1' 'a=\\\\+b' 'f(;,''|'',-)' '[a|b]' 'a:b:c' 'x is 1 mod 2' '_+_A' '/* c */ a % d'`),
  sentence: words(`'a b  c' ' a, b ,c ' '/a//b/' '' ' ' 'one' 'a\\nb\\n' '12 3.5 007'`),
  marks: words(`'' ' ' ',' ', ' (/)`),
  keys: listOf(key, 5),
  terms: listOf(term, 3),
  numbers: listOf(number),
  atomics: listOf(fc.oneof(atom, nat), 3),
  lists: listOf(listOf(key, 2), 3),
  open: fc.tuple(key, variable).map(([first, rest]) => `[${first}|${rest}]`),
  pairs: listOf(applied(fc.constant('-'), key, key)),
  table: ordered(['1-x', '2-y', 'a-z', 'b-x', 'c-y', 'd-z', 'f(a)-x']),
  set: ordered(['1', '2', 'a', 'b', 'c', 'f(a)']),
  compound: applied(words('f g'), term, term),
  order: words('(<) (=) (>)'),
  sorting: words('(@<) (@>) (@=<) (@>=)'),
  goal: words(`true fail member(X,[a,b,a]) member(X-Y,[b-1,a-2,b-3,a-2]) between(1,3,X) (X=1;X=2) (member(X,[1,2]),!)
    throw(ball) (write(w),X=a) atom_length(_,_)`),
  facts: words('member(X,[3,1,2,1]) member(X-Y,[2-b,1-a,3-b,1-a]) fail'),
  aggregation: words('count sum(X) max(X) min(X) bag(X) set(X) r(count,sum(X))'),
  test: words('atom integer ==(a) @<(a) [E]>>(E\\==b)'),
  relation: words('(=) (\\==) term_to_atom [E,F]>>(F=f(E)) [E,F]>>member(F,[E,x])'),
  fact: words('fact(a,1) fact(b,2) fact(X,1) fact(X,Y)'),
  body: words('[] [a] ([a],[b]) ([a];[b]) as (as,[b]) (\\+[a]) {true} call(as) ([a],!;[])'),
  letters: listOf(words('a a b'), 3),
  stream: words('user_output'),
  sink: words('atom(S) string(S) codes(S) chars(S)'),
  type: words(`atom atomic integer nonneg positive_integer list boolean callable var nonvar ground number compound pair
    list(atom) oneof([a,b]) between(1,3)`),
  kind: words(`alnum alpha csym csymf ascii white space cntrl digit graph print upper lower punct end_of_line newline
    period quote upper(W) lower(W) to_lower(W) to_upper(W) digit(W) xdigit(W) paren(W)`),
  condition: words('nonvar(X) ground(X-Y) ?=(X,Y) (nonvar(X);nonvar(Y)) (nonvar(X),ground(Y))'),
};

/** A term of any type, or of none. */
export const anything = fc.oneof(
  ...[variable, variable, atom, nat, int, float, term, list, values.open],
  words(`[] [a|b] f(x) -1 [a] [97] [X] [a,1] a-b`),
);
