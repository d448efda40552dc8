// Between tree objects and the element terms of prolog/sys_elements.pl.
import {
  type Feature,
  type Level,
  type Terminal,
  type Tree,
  type TreeNode,
  empty,
  head,
  none,
  phrase,
  trace,
} from '../../tree/tree.js';
import type { Places } from '../places.js';
import {
  NIL,
  type Term,
  type Value,
  argument,
  isNil,
  isNumber,
  isPair,
  itemsOf,
  listOf,
  struct,
  textOf,
} from './terms.js';

export function anaphorsTerm(anaphors: readonly string[]): Value {
  return anaphors.length === 0 ? NIL : listOf(anaphors.map((anaphor) => struct(anaphor)));
}

export function featureTerm(feature: Feature): Value {
  if (!('value' in feature)) return feature.sign ? struct(feature.sign, struct(feature.name)) : struct(feature.name);
  const { name, value } = feature;
  return struct('=', typeof name === 'string' ? struct(name) : listOf(name.map(featureTerm)), struct(value));
}

export function nodeTerm({ name, level, features }: TreeNode): Value {
  return struct('node', struct(name), struct(level), listOf(features.map(featureTerm)));
}

export function terminalTerm({ word, anaphors }: Terminal): Value {
  return struct('terminal', struct(word), anaphorsTerm(anaphors));
}

export function anaphorsFrom(list: Value): readonly string[] {
  return isNil(list) ? none : itemsOf(list).map(textOf);
}

export function featureFrom(feature: Value): Feature {
  const { id, args } = feature as Term;
  const [first, second] = args;
  if (!first) return { name: id };
  if (!second) return { name: textOf(first), sign: id as '+' | '-' };
  return { name: isPair(first) ? featuresFrom(first) : textOf(first), value: textOf(second) };
}

export function featuresFrom(list: Value): readonly Feature[] {
  return isNil(list) ? none : itemsOf(list).map(featureFrom);
}

export function nodeFrom(node: Value): TreeNode {
  return {
    name: textOf(argument(node, 0)),
    level: textOf(argument(node, 1)) as Level,
    features: featuresFrom(argument(node, 2)),
  };
}

export function terminalFrom(terminal: Value): Terminal {
  return { word: textOf(argument(terminal, 0)), anaphors: anaphorsFrom(argument(terminal, 1)) };
}

/** A value may hold one subterm many times over; `done` keeps the work, and the result, no larger than the term. */
export function treeFrom(value: Value, places: Places, done = new Map<Value, Tree>()): Tree {
  if (isNumber(value)) return places.treeAt(value.value);
  const part = (index: number): Value => argument(value, index);
  const { id } = value as Term;
  if (id === 'empty') return empty;
  if (id === 'head') return head(nodeFrom(part(0)), terminalFrom(part(1)), anaphorsFrom(part(2)));
  if (id !== 'phrase') return trace(anaphorsFrom(part(0)));
  const tree =
    done.get(value) ??
    phrase(nodeFrom(part(0)), treeFrom(part(1), places, done), treeFrom(part(2), places, done), anaphorsFrom(part(3)));
  done.set(value, tree);
  return tree;
}
