import { InputError } from './notice.ts';
import { text } from './text.ts';
import { conversion, parseMeasure, scaled } from './units.ts';

/** A value as typed in a study or after `--set`: a number, a number with its unit, or a word. */
export type Setting = number | string;
export type Settings = Record<string, Setting>;

/** A setting as a number in `unit`. A bare number is taken to be in that unit. */
export function settingIn(name: string, setting: Setting, unit: string | null): number {
  const measure = typeof setting === 'number' ? { value: setting, unit: null } : parseMeasure(setting);
  const factor = measure && (measure.unit === null ? 1 : conversion(measure.unit, unit));
  if (measure && factor !== undefined) return scaled(measure.value, factor);
  const values = { name, setting: String(setting), example: unit === null ? '1.25' : `1.25 ${unit}` };
  const wrong = text(
    '{name} is set to "{setting}". Write it like "{example}", without thousands separators.',
    '{name} ist auf „{setting}“ gesetzt. Schreibweise wie „{example}“, ohne Tausendertrennzeichen.',
    values,
  );
  throw new InputError('bad-setting', wrong);
}
