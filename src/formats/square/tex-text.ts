// TeX markup to plain text, with `_{…}` and `^{…}` for scripts, `'` for a bar, and `<…>` round what is struck out.
import { shielded } from './literal.js';

const named = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));
const pairs = (list: string): ReadonlyMap<string, string> =>
  new Map(list.split(/\s+/).map((pair) => pair.split('=') as [string, string]));

/** They change only how their text looks. */
const styles = named(`textit textbf textsc textrm textsf texttt textup textsl textnormal emph text mbox hbox fbox
  framebox makebox underline uline ul mathit mathrm mathbf mathsf mathcal mathtt ensuremath it bf sc rm sf tt em itshape
  bfseries scshape upshape normalfont rmfamily sffamily ttfamily tiny scriptsize footnotesize small normalsize large
  Large strut relax protect xspace centering left right big Big bigl bigr textipa smash shortstack boldmath boxed isi ili
  noindent hfill mathstrut displaystyle textstyle nobreak rlap llap footnotemark`);
/** Their first argument is no text. */
const settings = named(`textcolor color colorbox hspace vspace label index is il ia phantom hphantom vphantom footnote
  raisebox scalebox parbox foreignlanguage tikzmark subnode rnode tikzmarknode begin end`);
const symbols = pairs(`emptyset=∅ varnothing=∅ O=Ø o=ø ldots=… dots=… cdots=… textellipsis=… prime=' circ=° textdegree=°
  langle=< rangle=> textlangle=< textrangle=> textless=< textgreater=> pm=± textpm=± surd=√ sqrt=√ ss=ß ae=æ AE=Æ oe=œ
  aa=å AA=Å l=ł L=Ł i=ı th=þ dh=ð ng=ŋ slash=/ lbrack=[ rbrack=] textbar=| mid=| to=→ rightarrow=→ Rightarrow=⇒ mapsto=↦ leftarrow=← uparrow=↑
  downarrow=↓ exists=∃ forall=∀ neg=¬ wedge=∧ land=∧ vee=∨ lor=∨ in=∈ times=× cdot=· oplus=⊕ ast=* trace=t textendash=–
  textemdash=— textasciigrave=\` textquotesingle=' pounds=£ S=§ checkmark=✓ alpha=α beta=β gamma=γ delta=δ epsilon=ε
  varepsilon=ε zeta=ζ eta=η theta=θ iota=ι kappa=κ lambda=λ mu=μ nu=ν xi=ξ pi=π rho=ρ sigma=σ tau=τ upsilon=υ phi=φ
  varphi=φ chi=χ psi=ψ omega=ω Gamma=Γ Delta=Δ Theta=Θ Lambda=Λ Pi=Π Sigma=Σ Phi=Φ Psi=Ψ Omega=Ω`);
const literals = pairs('textbackslash=\\ backslash=\\ textasciicircum=^ textasciitilde=~ textunderscore=_ char34="');
const accents = new Map([
  ...pairs('"=\u0308 \'=\u0301 `=\u0300 ^=\u0302 ~=\u0303 .=\u0307 c=\u0327 v=\u030c u=\u0306 H=\u030b k=\u0328'),
  ...pairs('d=\u0323 r=\u030a'),
  ['=', '\u0304'],
]);
const qtreeLevels = pairs("0=^{0} 1=' 2=''");

const subscript = (text: string): string => (text.trim() === '' ? '' : `_{${text.replace(/[{}]/g, '')}}`);
const superscript = (text: string): string => (/^'*$/.test(text) ? text : `^{${text.replace(/[{}]/g, '')}}`);
const wrappers: readonly (readonly [ReadonlySet<string>, (argument: string) => string])[] = [
  [named('textsubscript sub textsub'), subscript],
  [named('textsuperscript super textsuper'), superscript],
  [named('bar overline xbar ibar Xbar'), (text) => `${text}'`],
  [
    named('sout xout st cancel'),
    (text) =>
      text.replace(
        /[^\s_^]+(\S*)/g,
        (word, scripts: string) => `<${word.slice(0, word.length - scripts.length)}>${scripts}`,
      ),
  ],
];

class TexText {
  private offset = 0;
  private isMath = false;

  constructor(
    private readonly text: string,
    private readonly unknown: (command: string, offset: number) => void,
  ) {}

  /** To the end of the text, or of the group. */
  group(): string {
    let result = '';
    while (this.offset < this.text.length && !this.take(/\}/y)) result += this.item();
    return result;
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    const found = pattern.exec(this.text)?.[0];
    this.offset += found?.length ?? 0;
    return found;
  }

  private argument(): string {
    this.take(/\s*/y);
    return this.item();
  }

  private item(): string {
    const character = this.take(/./suy) ?? '';
    if (character === '{') return this.group();
    if (character === '\\') return this.command();
    if (character === '$') this.isMath = !this.isMath;
    else if (/[_^]/.test(character) && (this.isMath || /[{\\$]/.test(this.text[this.offset] ?? '')))
      return (character === '_' ? subscript : superscript)(this.argument());
    else return /[~\n]/.test(character) ? ' ' : character;
    return '';
  }

  private command(): string {
    const start = this.offset - 1;
    if (this.take(/(?:kern|hskip)\s*-?[\d.]+[a-z]{2}/y)) return '';
    if (this.take(/\\(?:\[[-\d.]+[a-z]{2}\])?|newline\b/y)) return '\n';
    const name = this.take(/char34|[a-zA-Z]+|./sy) ?? '';
    const accent = accents.get(name);
    if (accent) return (this.argument().replace('ı', 'i') + accent).normalize('NFC');
    if (/^(?:[\s,;:]|q?quad|enspace)$/.test(name)) return ' ';
    if (/^[-/!@()]?$/.test(name)) return '';
    if (name.length === 1 && !/[a-zA-Z]/.test(name)) return qtreeLevels.get(name) ?? shielded(name);
    const wrap = wrappers.find(([names]) => names.has(name))?.[1];
    if (wrap) return wrap(this.argument());
    if (settings.has(name)) {
      this.take(/\*?(?:\[[^\]]*\])?/y);
      if (/^tabular|^array/.test(this.argument()) && name === 'begin') this.take(/(?:\[\w\])?\{(?:\{\}|[^{}])*\}/y);
      return '';
    }
    if (styles.has(name) || /^font[A-Z]/.test(name)) return (this.take(/(?:\[[^\]]*\])*(?=\{)|\s*/y), '');
    const known =
      symbols.get(name) ?? symbols.get(name.replace(/^(?:text|up)/, '')) ?? shielded(literals.get(name) ?? '');
    if (known) return known;
    // Authors often define `\nbar` and `\tbar`.
    if (/^[nvapdcti]bar$/i.test(name)) return `${name.charAt(0).toUpperCase()}'`;
    this.unknown(`\\${name}`, start);
    return this.take(/(?=\{[^}])/y) === undefined ? name : '';
  }
}

/** Of an unknown command the argument is kept, or else its name. */
export function plainText(tex: string, unknown: (command: string, offset: number) => void): string {
  return new TexText(tex, unknown).group();
}

/** Offsets stay as they were. */
export function withoutComments(tex: string): string {
  return tex.replace(/\\.|%.*/g, (found) => (found.startsWith('%') ? ' '.repeat(found.length) : found));
}

/** The offset of the first of `stops` that is neither escaped nor in braces, or else the length of the text. */
export function nextOutsideBraces(tex: string, from: number, stops: RegExp): number {
  let depth = 0;
  for (let offset = from; offset < tex.length; offset++) {
    const character = tex[offset] as string;
    if (depth <= 0 && stops.test(character)) return offset;
    if (character === '\\') offset++;
    else if (character === '{') depth++;
    else if (character === '}') depth--;
  }
  return tex.length;
}
