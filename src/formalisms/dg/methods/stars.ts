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
  hasStar,
  isStarred,
  terminalsOf,
} from '../grammar.js';
import { headTest } from '../heads.js';
import { labelOf } from '../names.js';
import { consult } from '../prolog.js';
import { repetition } from '../reading/read-rule.js';
import { elementText, ruleText } from '../write.js';

function checkStars(sequence: Sequence, rule: Rule): void {
  const [element, second] = sequence.filter(hasStar);
  if (!element || element.type === 'governor') return;
  const refuse = (message: string, hint: string, at = element.at): XbarError => inputError(message, hint, at);
  if (second) throw refuse(`this rule for ${rule.left} has two stars`, 'Star exactly one constituent.', second.at);
  if (element.type === 'group') {
    if (element.optional)
      throw refuse('an optional constituent is starred', `Star one that is always there. ${repetition}`);
    return element.choices.forEach((choice) => checkStars(choice, rule));
  }
  if (element.dummy) throw refuse('the dummy symbol for the axiom is starred', 'Star one of its sisters.');
}

export function checkOwnStars({ rules }: Grammar): void {
  const ownStarIn = ({ left, right }: Rule): Element | undefined =>
    categoriesIn(right).find(({ name, starred }) => starred && name === left);
  const rule = rules.find(ownStarIn);
  if (!rule) return;
  const message = `${rule.left} is starred in its own rule, so the stars loop`;
  throw inputError(message, 'Star one of its sisters.', ownStarIn(rule)?.at);
}

export const stemOf = (name: string): string => labelOf(baseOf(name)).replace(/(?<=.)(?:P\d*|'+)$/, '');

/** V in VP or in V', and also ADP in ADPP. */
export const isNamesake = (element: Element, { left }: Rule): boolean =>
  element.type === 'category' && [stemOf(element.name), labelOf(baseOf(element.name))].includes(stemOf(left));

/** Punctuation, as treebanks tag it. */
const isMark = (element: Element): boolean =>
  element.type === 'category' && /^"(?:[^\p{L}\p{N}$]+|-[LR][RSC]B-)"/u.test(element.name);

/** The policy: anything but punctuation; a head, then the parent's namesake (V in VP), then a terminal category, then any outside braces.
 * `namesakesFirst` puts the namesake, and the verb phrase of S, before a head. */
export function meritsIn(grammar: Grammar, namesakesFirst = false): (element: Element, rule: Rule) => number {
  const isHead = headTest(grammar);
  const terminals = new Set(terminalsOf(grammar));
  return (element, rule) => {
    const own =
      element.type === 'category'
        ? [isNamesake(element, rule), terminals.has(element.name), true]
        : [false, false, false];
    const isVerbOfClause = element.type === 'category' && stemOf(element.name) === 'V' && stemOf(rule.left) === 'S';
    const comesFirst = namesakesFirst && (isNamesake(element, rule) || isVerbOfClause);
    return [!isMark(element), comesFirst, isHead(element, rule), ...own].reduce(
      (merit, holds) => 2 * merit + Number(holds),
      0,
    );
  };
}

/** The places that may take the star, best first. Of equals the rightmost wins, but at its first occurrence. */
export function candidatesIn(sequence: Sequence, meritOf: (element: Element) => number): number[] {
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

/** The place of the star in each sequence, and the rules that can have none. */
async function chosenPlaces(
  grammar: Grammar,
  limits: Limits,
  namesakesFirst: boolean,
): Promise<{ places: Map<Sequence, number>; failing: Rule[] }> {
  const schemas = new Schemas(grammar);
  const meritOf = meritsIn(grammar, namesakesFirst);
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
  return { places, failing };
}

export const canBeStarred = async (grammar: Grammar, limits: Limits): Promise<boolean> =>
  (await chosenPlaces(grammar, limits, false)).failing.length === 0;

/** The rules with one starred category each, outside all brackets; and those of them that the policy starred. */
export async function starRules(
  grammar: Grammar,
  limits: Limits,
  namesakesFirst: boolean,
): Promise<{ rules: Rule[]; chosen: Rule[] }> {
  const { places, failing } = await chosenPlaces(grammar, limits, namesakesFirst);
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
