// Method 1, step 1: checks the user's stars, has Prolog choose the others, and leaves one star in each rule.
import { argument, integerOf, isNumber } from '../../../engine/natives.js';
import { term } from '../../../engine/term.js';
import { type XbarError, inputError } from '../../../text/errors.js';
import type { Limits } from '../../../text/limits.js';
import { Schemas, isRequired, ruleOnLoop } from './conditions.js';
import {
  type Element,
  type Grammar,
  type Rule,
  type Sequence,
  baseOf,
  categoriesIn,
  elementsIn,
  isStarred,
  terminalsOf,
} from '../grammar.js';
import { headTest } from '../heads.js';
import { consult } from '../prolog.js';
import { elementText, ruleText } from '../write.js';

const hasStar = (element: Element): boolean => elementsIn([element]).some(isStarred);

function checkStars(sequence: Sequence, rule: Rule): void {
  const [element, second] = sequence.filter(hasStar);
  if (!element || element.type === 'governor') return;
  const refuse = (message: string, hint: string, at = element.at): XbarError => inputError(message, hint, at);
  if (second) throw refuse(`this rule for ${rule.left} has two stars`, 'Star exactly one constituent.', second.at);
  if (element.type === 'group') {
    if (element.optional) throw refuse('an optional constituent is starred', 'Star one that is always there.');
    return element.choices.forEach((choice) => checkStars(choice, rule));
  }
  if (element.dummy) throw refuse('the dummy symbol for the axiom is starred', 'Star one of its sisters.');
  if (element.name === rule.left)
    throw refuse(`${rule.left} is starred in its own rule, so the stars loop`, 'Star one of its sisters.');
}

const stemOf = (name: string): string => baseOf(name).replace(/(?<=.)(?:P\d*|'+)$/, '');

/** The policy: a head, then the parent's namesake (V in VP), then a terminal category, then any outside braces. */
function meritsIn(grammar: Grammar): (element: Element, rule: Rule) => number {
  const isHead = headTest(grammar);
  const terminals = new Set(terminalsOf(grammar));
  return (element, rule) => {
    const own =
      element.type === 'category'
        ? [stemOf(element.name) === stemOf(rule.left), terminals.has(element.name), true]
        : [false, false, false];
    return [isHead(element, rule), ...own].reduce((merit, holds) => 2 * merit + Number(holds), 0);
  };
}

/** The places that may take the star, best first. Of equals the rightmost wins, but at its first occurrence. */
function candidatesIn(sequence: Sequence, meritOf: (element: Element) => number): number[] {
  const given = sequence.findIndex(hasStar);
  if (given >= 0) return [given];
  const texts = sequence.map(elementText);
  const ranked = sequence.flatMap((element, place) => {
    if (!isRequired(element) || (element.type === 'category' && element.dummy)) return [];
    return [{ place, merit: meritOf(element), lastPlace: texts.lastIndexOf(elementText(element)) }];
  });
  return ranked.sort((a, b) => b.merit - a.merit || b.lastPlace - a.lastPlace).map(({ place }) => place);
}

function unstarrable(failing: readonly Rule[]): XbarError {
  const followed = ({ right }: Rule): Sequence =>
    right.some(hasStar) ? right.filter(hasStar) : categoriesIn(right.filter(isRequired)).filter(({ dummy }) => !dummy);
  const rule = ruleOnLoop(failing, followed) as Rule;
  const starred = [rule, ...failing].find(({ right }) => right.some(hasStar));
  if (starred && (starred === rule || !categoriesIn(rule.right).some(({ dummy }) => dummy))) {
    const hint = `Move the star in ${ruleText(starred, 'spg')}, or leave it out to have one chosen.`;
    return inputError(`the stars from ${starred.left} loop, and never reach a terminal category`, hint, starred.at);
  }
  const hint = `The dummy S' cannot be starred, so it needs a sister that does not lead back to ${rule.left}. Add one, or write the axiom itself.`;
  return inputError(`nothing in this rule for ${rule.left} can be starred`, hint, rule.at);
}

/** The rules with one starred category each, outside all brackets; and those of them that the policy starred. */
export async function starRules(grammar: Grammar, limits: Limits): Promise<{ rules: Rule[]; chosen: Rule[] }> {
  const schemas = new Schemas(grammar);
  const meritOf = meritsIn(grammar);
  const owners = [...grammar.rules];
  for (const [number, sequence] of schemas.sequences.entries()) {
    const rule = owners[number] as Rule;
    for (const place of candidatesIn(sequence, (element) => meritOf(element, rule))) {
      schemas.facts.push(term('candidate', number, place, schemas.termOf(sequence[place] as Element)));
      while (owners.length < schemas.sequences.length) owners.push(rule);
    }
  }
  const places = new Map<Sequence, number>();
  const failing: Rule[] = [];
  await consult(
    'stars',
    schemas.facts,
    limits,
    'choosing the stars',
  )(term('choose_stars'), (answer) => {
    if (isNumber(answer)) return void failing.push(grammar.rules[integerOf(answer)] as Rule);
    places.set(schemas.sequences[integerOf(argument(answer, 0))] as Sequence, integerOf(argument(answer, 1)));
  });
  if (failing.length > 0) throw unstarrable(failing);

  function separated(sequence: Sequence, given: boolean): { right: Sequence; given: boolean }[] {
    const place = places.get(sequence) as number;
    const element = sequence[place] as Element;
    const isGiven = (given && sequence.length === 1) || isStarred(element);
    const starredParts =
      element.type === 'group'
        ? element.choices.flatMap((choice) => separated(choice, isGiven))
        : [{ right: [{ ...element, starred: true }], given: isGiven }];
    return starredParts.map((part) => ({ ...part, right: sequence.toSpliced(place, 1, ...part.right) }));
  }
  const parts = grammar.rules.flatMap((rule) =>
    separated(rule.right, false).map(({ right, given }) => ({ rule: { ...rule, right }, given })),
  );
  return { rules: parts.map(({ rule }) => rule), chosen: parts.flatMap(({ rule, given }) => (given ? [] : [rule])) };
}

export function checkGivenStars({ rules }: Grammar): void {
  for (const rule of rules) checkStars(rule.right, rule);
}
