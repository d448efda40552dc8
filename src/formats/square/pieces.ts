// The parts of a label or a word, and which of the two a text looks like.
import { type Piece, isTraceWord } from '../sketch.js';
import { unshielded } from './literal.js';

const lowered = '₀₁₂₃₄₅₆₇₈₉ᵢⱼₖ';
const raised = (text: string): string => text.replace(/./g, (sign) => '0123456789ijk'[lowered.indexOf(sign)] ?? sign);
const bracedScript = /(?<=.)(?:_\{(?<sub>[^{}]*)\}|\^\{(?<sup>[^{}]*)\})$/s;
const enclosedScript = /(?<=[^_])(?:__(?<sup>[^_]+)__|_(?<sub>[^_]+)_)$/;
const labelScripts = [
  bracedScript,
  enclosedScript,
  /(?<=^\p{L}[^;{]*)(?:_(?<sub>[\p{L}\p{N},/*+]+)|\^(?<sup>[\p{L}\p{N}+]+)|(?<sup2>[°⁰º])|(?<low>[₀-₉ᵢⱼₖ]+))$/u,
];
const wordScripts = [
  bracedScript,
  /(?<=[^_])_(?<sub>\*?[i-m](?:[,/]\*?[i-m])*)$|(?<=.)(?<low>[ᵢⱼₖ]+)$/,
  /(?<=^(?:t|e|PRO|pro|Op|∅))(?:_(?<sub>[\p{L}\p{N}]+)_?|(?<low>[₀-₉]+))$/u,
];
/** In a treebank, these endings are parts of words. */
const typedWordScripts = [...wordScripts, enclosedScript, /(?<=[\p{L}>])_(?<sub>\d)$/u];

function scriptsOf(written: string, patterns: readonly RegExp[]): Piece {
  let [text, subscript, superscript]: [string, string?, string?] = [written];
  for (;;) {
    const found = patterns.map((pattern) => pattern.exec(text)).find(Boolean);
    const { sub, low, sup, sup2 } = found?.groups ?? {};
    const below = sub ?? (low && raised(low));
    if (!found || (below === undefined ? superscript : subscript) !== undefined) break;
    if (below === undefined) superscript = sup2 ? '0' : sup?.replace(/^[°o]$/, '0');
    else subscript = below;
    text = text.slice(0, found.index);
  }
  return { text, subscript: subscript && unshielded(subscript), superscript: superscript && unshielded(superscript) };
}

const inner = (text: string): string => unshielded(text.replace(/([_^])\{([^{}]*)\}/g, '$1$2'));

export function labelPiece(written: string): Piece {
  const primed = written
    .replace(/(?<=^[A-Z][a-z]*|^v)(?:-bar|_bar|bar|[\u0304\u0305¯‾])(?!\p{L})/u, "'")
    .replace(/(?<=\p{L}[\d*}]*)(?:[’′´‘ʹʼ`]{2}|[″”])(?!\p{L})/u, "''")
    .replace(/(?<=\p{L}[\d*}]*)[’′´‘ʹʼ`](?!\p{L})/u, "'")
    .replace(/^(\p{L}+)([_^](?:\{[^{}]*\}|\w))('+)$/u, '$1$3$2');
  // Mathematical italics, as in 𝑣P.
  const piece = scriptsOf(
    primed.replace(/[\u{1d400}-\u{1d7ff}]/gu, (letter) => letter.normalize('NFKC')),
    labelScripts,
  );
  return { ...piece, text: inner(piece.text).replace(/\s+/g, ' ').trim() };
}

/** Spaces in braces do not part words. */
export function wordPieces(line: string, isTreebank: boolean): Piece[] {
  return (line.match(/(?:[_^]\{[^{}]*\}|[^\t-\r ])+/g) ?? []).map((word) => {
    const piece = scriptsOf(word, isTreebank ? wordScripts : typedWordScripts);
    return { ...piece, text: inner(piece.text) };
  });
}

const smallCategory =
  /^(?:[nvs]|[nvapdcti](?:p|bar)|ad[jv]p?|det|aux|conj|prep|pron?|comp|noun|verb|(?:noun|verb|prep)_?phrase|sentence)$/;
const namedCategory =
  /^(?:Spec|Det|Infl|Agr[SO]?|Asp|Aux|Comp|Compl|Conj|Neg|Num|Adj|Adv|Deg|Top|Foc|Fin|Force|Voice|Appl|Mod|Mood|Pred|Poss|Perf|Prog|Pass|Prt|Tense|Cl|Subj|Obj|Noun|Verb|Prep|Pron)$/;

export const isPhraseLabel = (text: string): boolean =>
  /^(?:\p{L}[\p{L}&*]*P|[\p{Lu}v]\p{L}{0,4}'+)(?:$|[-=])/u.test(text);

/** `T`, `DP`, `v'`, `Infl` or `NP-SBJ`, but not `John` or `PRO`. */
export function looksLikeLabel(text: string): boolean {
  if (/^(?:PRO|pro|OP|Ø)$/.test(text) || isTraceWord(text)) return false;
  return (
    /^[A-Z][A-Z\d$*]{0,5}(?:$|[-=;])/.test(text) ||
    isPhraseLabel(text) ||
    smallCategory.test(text) ||
    namedCategory.test(text)
  );
}

/** A minus may also begin a suffix, as in `-ed`. */
const minusFeature = /^-(?:past|pst|pres|wh|q|fin(?:ite)?|tense|tns|pl(?:ural)?|def|agr|n|v|foc|top|neg|perf|prog)$/i;

/** The features in `+past, -wh` or `[uφ]`, if that is all that the text holds. */
export function featuresIn(written: string, isBracketed: boolean): string[] | undefined {
  const text = inner(written).trim();
  const isEnclosed = /^\[.*\]$/.test(text);
  const items = text
    .replace(/([+−±:=-])\s+/g, '$1')
    .replace(/[−–](?=\p{L})/gu, '-')
    .split(/[\s,;[\]]+/)
    .filter(Boolean);
  const isFeature = (item: string): boolean =>
    /^(?:[+±]|\+\/-)\p{L}/u.test(item) ||
    minusFeature.test(item) ||
    ((isEnclosed || isBracketed) && /^(?:EPP|[ui][\p{Lu}φϕ]\S*|uwh\S*|\p{L}+=\p{L}\S*)$/u.test(item));
  return items.some(isFeature) && (isEnclosed || isBracketed || items.every(isFeature)) ? items : undefined;
}
