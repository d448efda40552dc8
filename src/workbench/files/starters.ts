// Files that fill an empty page. Until one is changed it is nobody's work, and it makes way for real files.
import { parametersIn } from '../../rules/language/parsing/parse-imports.js';
import { type Source, extensionOf } from '../../text/source.js';
import { systemOf } from '../systems/catalogue.js';
import { type OpenFile, type Workspace, holdsTrees, isRuleFile } from './workspace.js';

const starters: readonly Source[] = [
  {
    name: 'rules.rl',
    text: '% Holds of a tree that has a noun.\nprinciple has_noun.\nsd (node n bar, terminal &noun).\n',
  },
  { name: 'program.rg', text: 'principle has_noun.\n' },
  { name: 'trees.is', text: '(node n barii, empty, (node n bari, (node n bar, terminal owls), empty)).\n' },
];

/** It fits whatever parameters a rule set has. */
const loneWord: Source = { name: 'trees.is', text: '(node n bar, terminal owls).\n' };

export const isUntouchedStarter = (file: OpenFile): boolean =>
  !file.saved &&
  file.version === undefined &&
  [...starters, loneWord].some(({ name, text }) => name === file.name && text === file.text);

export const realFiles = ({ files }: Workspace): OpenFile[] => files.filter((file) => !isUntouchedStarter(file));

/** Nothing is stored yet, and whatever work there is has grown out of the starters. */
function isBeginning(real: readonly OpenFile[]): boolean {
  const isStarter = (file: OpenFile): boolean => starters.some(({ name }) => name === file.name);
  return real.every(({ saved }) => !saved) && (real.length === 0 || real.some(isStarter));
}

/** The starters that are not wanted beside files from elsewhere, even if one of those has a starter's name. */
export function displacedBy(opened: readonly Source[]): string[] {
  const isOpened = ({ name }: Source): boolean => opened.some((file) => file.name === name);
  const rules = opened.some(isRuleFile) && opened.some((file) => starters.some(({ name }) => name === file.name));
  return rules ? starters.filter((file) => isRuleFile(file) && !isOpened(file)).map(({ name }) => name) : [];
}

/** What is saved, downloaded or shared. */
export function filesToKeep(workspace: Workspace): OpenFile[] {
  const real = realFiles(workspace);
  return isBeginning(real) ? workspace.files : real;
}

/** A rule set without trees gets a tree, and an empty one all the starters. The others are closed. */
export function settleStarters(workspace: Workspace): void {
  if (systemOf(workspace.files)) return;
  const real = realFiles(workspace);
  const kindOf = (name: string): string => (holdsTrees({ name }) ? 'trees' : extensionOf(name));
  const settled = new Set([...real.map(({ name }) => name), ...workspace.removed].map(kindOf));
  const fitting = starters.filter((file) => !settled.has(kindOf(file.name)) && (holdsTrees(file) || isBeginning(real)));
  const wanted = real.length + fitting.length > 0 ? fitting : starters;
  for (const file of wanted)
    workspace.put(holdsTrees(file) && parametersIn(workspace.rules).length > 0 ? loneWord : file);
  for (const file of workspace.files.filter(isUntouchedStarter))
    if (!wanted.some(({ name }) => name === file.name)) workspace.close(file);
}
