// What a definition with a syntax error may have defined, so that one mistake is not reported again at every use.
import { type Token, isName } from '../../../text/lexer.js';
import { isSymbol } from '../../../text/token-reader.js';
import { isOneOf, keywordOf, valueTypes } from '../keywords.js';

export class Unread {
  readonly rules = new Set<string>();
  readonly predicates = new Set<string>();
  readonly variables = new Set<string>();
  readonly grammarVariables = new Set<string>();

  /** Takes the tokens that the parser passed over in a file with this extension. */
  add(extension: string, tokens: readonly Token[]): void {
    const inGrammar = extension === 'gr' || (tokens[0] && keywordOf(tokens[0]) === 'grammar');
    for (const [index, token] of tokens.entries()) {
      if (!isName(token)) continue;
      const [before, after] = [tokens[index - 1], tokens[index + 1]];
      const keyword = before && keywordOf(before);
      if (extension === 'pl') this.predicates.add(token.text);
      else this.variables.add(token.text);
      // The keyword of a heading may be the very mistake, so a rule's name is known by where it stands.
      const isHeading = index === 1 || before?.start === 0 || (after && isSymbol(after, '.'));
      if (isHeading && (extension === 'rl' || extension === 'gr')) this.rules.add(token.text);
      if (keyword === 'addGrammarVariable' || (inGrammar && isOneOf(valueTypes, keyword)))
        this.grammarVariables.add(token.text);
    }
  }
}
