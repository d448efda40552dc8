import { Lexer, type Token, type TokenKind, matchEnd } from '../text/lexer.js';

const signs = /!|;|\{\}|(?:(?!\/\*|[|−])[-+*/\\^<>=~:.?@#&$¡¿§·\p{S}])+/uy;
const afterName = /\s*(?:[,)\]=:.]|bari{0,2}\b|$)/y;
const beforeName = /^(?:terminal|anaphor|node|[-+=[,])$/;

/** `writeq` puts no quotes round a name that is made of signs, such as `?` or `...`, and brackets round an operator. */
export class IsLexer extends Lexer {
  private last = '';

  protected override token(kind: TokenKind, text: string, end: number): Token {
    this.last = kind === 'quoted' ? '' : text;
    return super.token(kind, text, end);
  }

  protected override rarerToken(text: string, start: number): Token | undefined {
    const end = this.last === '(' || beforeName.test(this.last) ? matchEnd(signs, text, start) : start;
    if (end === start) return super.rarerToken(text, start);
    // A program that writes the full stop itself puts it straight after the name.
    const name = text.slice(start, end).replace(/(?<=[^.])\.$/, (stop) => (end === text.length ? '' : stop));
    afterName.lastIndex = start + name.length;
    const isName = this.last === '(' ? text.charAt(end) === ')' : afterName.test(text) && !/^[-+=:.]$/.test(name);
    return isName ? this.token('quoted', name, start + name.length) : super.rarerToken(text, start);
  }
}
