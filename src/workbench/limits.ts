// The limits of a run.
import { type LimitName, type Limits, defaultLimits, limitFlags, raiseLimitsWith } from '../text/limits.js';
import { choose, paragraph } from './dialogs.js';
import { element } from './dom.js';
import { LIMITS_BUTTON } from './engine/outcome.js';

interface Setting {
  /** What the command calls it. */
  readonly flag: string;
  readonly unit: string;
  value: number;
}

raiseLimitsWith(LIMITS_BUTTON);

const names = Object.keys(defaultLimits) as LimitName[];
const settings: Setting[] = names.map((name) => ({ ...limitFlags[name], value: defaultLimits[name] }));
const listeners: (() => void)[] = [];
let limits = defaultLimits;

export const currentLimits = (): Limits => limits;
export const onLimitsChange = (listener: () => void): void => void listeners.push(listener);

/** Gives the dialog a further row. */
export function addLimit(setting: Setting): Readonly<Setting> {
  settings.push(setting);
  return setting;
}

export async function editLimits(): Promise<void> {
  const fields = settings.map((setting) => {
    const { flag, unit, value } = setting;
    const input = element('input', { type: 'number', min: '1', max: '1e15', required: true, value: String(value) });
    return { setting, input, row: element('label', { className: 'limit' }, element('code', {}, flag), input, unit) };
  });
  const body = [
    paragraph('These stop a runaway rule. They last until the page is reloaded.'),
    ...fields.map(({ row }) => row),
  ];
  if ((await choose('Limits', body, ['Apply', 'Cancel'])) !== 'Apply') return;
  for (const { setting, input } of fields) setting.value = input.valueAsNumber;
  limits = { ...limits, ...Object.fromEntries(names.map((name, index) => [name, settings[index]?.value])) };
  for (const listener of listeners) listener();
}
