import { StreamLanguage, type StringStream, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { classHighlighter } from '@lezer/highlight';
import { isOneOf, keywordOf } from '../../rules/language/keywords.js';
import { precedesRegex } from '../../rules/language/parsing/rule-lexer.js';
import { type Token, matchEnd } from '../../text/lexer.js';
import { regexLiteral } from '../../text/regex/literal.js';
import { extensionOf } from '../../text/source.js';
import { levels } from '../../tree/tree.js';
import { isTreebank } from '../file-text.js';
import { systemOf } from '../systems/catalogue.js';
import { helpFor } from './keyword-help.js';
import { tokensOf } from './tokens.js';

interface State {
  inComment: boolean;
  /** After `&` or `terminal`, a keyword is only a name. */
  previous: string;
}

const parsingWords: Readonly<Record<string, readonly string[]>> = {
  lx: ['words', 'inflection', 'add', 'guess', 'weight'],
  ph: 'start barrier keep for in to moves trace silent word empty not closed across parted joined cost fault weight'.split(
    ' ',
  ),
};

function styleOf(token: Token, previous: string, extension: string, startsLine: boolean): string | null {
  const { kind, text } = token;
  if (extension === 'lx') return startsLine && parsingWords.lx?.includes(text) ? 'keyword' : null;
  if (text === '&' || previous === '&') return 'variableName';
  // A treebank's lines are long, and each coloured token is an element to lay out.
  if (extension === 'is') return previous === 'terminal' ? 'string' : null;
  if (kind === 'symbol') return 'punctuation';
  if (kind === 'quoted' || previous === 'terminal') return 'string';
  if (kind === 'number') return 'number';
  if (extension === 'pl') return /^[\p{Lu}_]/u.test(text) ? 'variableName' : null;
  if (isOneOf(levels, text.toLowerCase())) return 'typeName';
  if (/^[-+=[]$/.test(previous) && text !== 'not') return null;
  const isKeyword = parsingWords[extension]?.includes(text) ?? (keywordOf(token) ?? helpFor(text)) !== undefined;
  return isKeyword ? 'keyword' : null;
}

function nextStyle(stream: StringStream, state: State, extension: string): string | null {
  if (!state.inComment && stream.eatSpace()) return null;
  if (!state.inComment && stream.match(/^%.*/)) return 'comment';
  if (state.inComment || (extension !== 'lx' && stream.match('/*'))) {
    state.inComment = !stream.match(/^.*?\*\//);
    if (state.inComment) stream.skipToEnd();
    return 'comment';
  }
  const regex =
    extension !== 'pl' && precedesRegex(state.previous) && matchEnd(regexLiteral, stream.string, stream.pos);
  if (regex && regex > stream.pos) {
    [stream.pos, state.previous] = [regex, ''];
    return 'string';
  }
  const [token] = tokensOf([{ file: '', number: 1, text: stream.string.slice(stream.pos) }]);
  if (!token) return (stream.skipToEnd(), null);
  const style = styleOf(token, state.previous, extension, stream.sol());
  stream.pos += token.end;
  state.previous = token.kind === 'quoted' ? '' : token.text;
  return style;
}

/** For a notation that is not that of rules. */
function commentStyle(stream: StringStream, sign: string): string | null {
  if (stream.peek() === sign) return (stream.skipToEnd(), 'comment');
  if (!stream.skipTo(sign)) stream.skipToEnd();
  return null;
}

export function highlighting(name: string): Extension {
  if (isTreebank({ name })) return [];
  const extension = extensionOf(name);
  const system = systemOf([{ name }]);
  const sign = system?.commentSign ?? '%';
  const hasOnlyComments = extension === 'test' || system !== undefined;
  const language = StreamLanguage.define<State>({
    startState: () => ({ inComment: false, previous: '' }),
    token: (stream, state) => (hasOnlyComments ? commentStyle(stream, sign) : nextStyle(stream, state, extension)),
    languageData: { commentTokens: { line: sign } },
  });
  return [language, syntaxHighlighting(classHighlighter)];
}
