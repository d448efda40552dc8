// Transfer and synthesis for one language, over one Prolog session.
import { type Term, term } from '../../../engine/term.js';
import { type Diagnostic, type XbarError, inputError, warning } from '../../../text/errors.js';
import type { Limits } from '../../../text/limits.js';
import type { Transferred, Translation } from '../types.js';
import { faultFrom, faultText } from '../statements/constraints.js';
import { type Grammar, type Language, factsOf } from '../grammar/grammar.js';
import { Prover } from '../prover.js';
import {
  type Statement,
  leavesOf,
  nameOf,
  partsOf,
  statementFrom,
  statementTerm,
  stringsOf,
  treeFrom,
} from '../statements/statement.js';
import type { Transfer } from '../grammar/transfers.js';
import { wordAccess } from './word-access.js';
import { bracketsOf } from '../statements/write-statement.js';

const modules = ['transfer', 'unit_store', 'units', 'clause_units', 'conjoined_units', 'synthesis'];

const namesOf = (items: Term | undefined): string[] => partsOf(items).map(nameOf);

/** + splices its neighbours, and ^ gives the next a capital. | only kept them from contracting. _? has a space before it. */
function written(words: readonly string[], spaced: boolean): string {
  let text = '';
  let spliced = true;
  for (const word of words) {
    if (word === '|' || (word === ',' && text === '')) continue;
    const closes = /^[,.、。!?]$/.test(word);
    if (closes) text = text.replace(/[,、]$/, '');
    if (word !== '+' && word !== '')
      text += (spliced || closes || !spaced ? '' : ' ') + word.replace(/^_(?=[?!]$)/, '');
    spliced = word === '+' || text === '' || text.endsWith('¿');
  }
  return text.replace(/^¿?.|(?<= )\^ ./gu, (first) => first.replace('^ ', '').toUpperCase());
}

function failure(reason: Term | undefined, { name }: Language): XbarError {
  const [subject, features] = partsOf(reason);
  const unit = namesOf(features).join(' ');
  switch (nameOf(reason)) {
    case 'no_lexeme':
      return inputError(
        `the ${name} lexicon has no entry for ${nameOf(subject) || 'a unit without a sememe'}`,
        `Add one in the column ${name} of a table, or in a file ${name}.lexicon.`,
      );
    case 'no_form':
      return inputError(
        `no cell of the ${name} entry ${nameOf(subject)} fits the features ${unit}`,
        'End its cells with *, which fits all.',
      );
    case 'no_cell':
      return inputError(
        `the ${name} entry ${nameOf(subject)} has no cell for the form ${nameOf(features)}`,
        'Add the cell, or give the word a row in a table, where the rules of the language inflect it.',
      );
    case 'no_passive':
      return inputError(`the ${name} word for ${nameOf(subject)} has no passive`, 'Say this clause in the active.');
    case 'unsaid':
      return inputError(
        `the ${name} rules have no way to say what is marked ${nameOf(subject)}`,
        `Add one in a file ${name}.lrules. docs/junction-grammars.md lists the parts and features.`,
      );
    case 'no_rule':
      return inputError(
        `no ${name} rule named ${nameOf(subject)} fits the features ${unit}`,
        `Add one in a file ${name}.lrules.`,
      );
    default:
      return inputError(
        `the supervisor cannot put ${bracketsOf(treeFrom(subject))} into words`,
        'It takes an SV with sememes, built of the junctions that xbar junction analyze prints.',
      );
  }
}

export class Translator {
  private readonly prover: Prover;

  constructor(
    private readonly grammar: Grammar,
    readonly language: Language,
  ) {
    this.prover = new Prover(modules, [factsOf(grammar, language)], { junction_words: wordAccess(grammar, language) });
  }

  async transfer(statement: Statement, limits: Limits): Promise<Transferred & { warnings: Diagnostic[] }> {
    // No transfer has more places to apply than twice the leaves, unless it feeds itself.
    const budget = 2 * stringsOf(statement).flatMap(leavesOf).length;
    const results = await this.prover.results(
      'transfer',
      term('emit_transferred', this.language.name, statementTerm(statement), budget),
      limits,
    );
    const events = (kind: string): [Transfer, Term | undefined][] =>
      results
        .filter((result) => nameOf(result) === kind)
        .map(partsOf)
        .map(([number, fault]) => [this.grammar.transfers[Number(nameOf(number))] as Transfer, fault]);
    const [[endless] = []] = events('endless');
    if (endless)
      throw inputError(
        `the transfer ${endless.name} goes on matching its own result`,
        'Have it rename or unmark something that its pattern needs.',
        endless.at,
      );
    const warnings = events('refused').map(([transfer, refusal]) => {
      const fault = faultFrom(refusal);
      return warning(`the transfer ${transfer.name} was not applied: ${faultText(fault)}`, fault.demand, transfer.at);
    });
    return {
      statement: statementFrom(results.at(-1)),
      transfers: events('applied').map(([one]) => one.name),
      warnings,
    };
  }

  async synthesize(statement: Statement, limits: Limits): Promise<Pick<Translation, 'lexemes' | 'text'>> {
    const { language } = this;
    const goal = term('emit_sentence', statementTerm(statement));
    const results = await this.prover.results(
      'synthesis',
      goal,
      limits,
      `the ${language.name} rules`,
      'Look for a rule that calls itself.',
    );
    const failed = results.find((result) => nameOf(result) === 'failed');
    if (failed) throw failure(partsOf(failed)[0], language);
    const words = namesOf(partsOf(results.pop())[0]);
    const lexemes = results.map(partsOf).flatMap(([index, displacement, form]) => {
      const text = namesOf(form).join(' ');
      if (partsOf(form).length === 0 || text === '|' || text === '^') return [];
      return [text === '+' ? text : `${nameOf(index)}.${nameOf(displacement)} ${text.replace(' |', '') || '-'}`];
    });
    return { lexemes, text: written(words, language.rules.spaced) };
  }
}
