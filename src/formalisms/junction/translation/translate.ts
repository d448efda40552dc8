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
import { bracketsOf } from '../statements/write-statement.js';

const namesOf = (items: Term | undefined): string[] => partsOf(items).map(nameOf);

/** + splices its neighbours, and | only kept them from contracting. */
function written(words: readonly string[], spaced: boolean): string {
  let text = '';
  let spliced = true;
  for (const word of words.filter((one) => one !== '|')) {
    const closes = /^[,.、。!?]$/.test(word);
    if (closes) text = text.replace(/[,、]$/, '');
    if (word !== '+' && word !== '') text += (spliced || closes || !spaced ? '' : ' ') + word;
    spliced = word === '+' || text === '';
  }
  return text.replace(/^./u, (first) => first.toUpperCase());
}

function failure(reason: Term | undefined, { name }: Language): XbarError {
  const [subject, features] = partsOf(reason);
  const unit = namesOf(features).join(' ');
  switch (nameOf(reason)) {
    case 'no_lexeme':
      return inputError(
        `the ${name} lexicon has no entry for ${nameOf(subject) || 'a unit without a sememe'}`,
        `Add one in a file ${name}.lexicon.`,
      );
    case 'no_form':
      return inputError(
        `no cell of the ${name} entry ${nameOf(subject)} fits the features ${unit}`,
        'End its cells with *, which fits all.',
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
    this.prover = new Prover(['transfer', 'units', 'synthesis'], [factsOf(grammar, language)]);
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
    const goal = term('emit_sentence', language.name, statementTerm(statement));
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
      if (partsOf(form).length === 0 || text === '|') return [];
      return [text === '+' ? text : `${nameOf(index)}.${nameOf(displacement)} ${text.replace(' |', '') || '-'}`];
    });
    return { lexemes, text: written(words, language.rules.spaced) };
  }
}
