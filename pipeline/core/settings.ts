import { InputError } from './notice.ts';
import { spellGreek } from './symbols.ts';
import type { Column } from './table.ts';
import { text } from './text.ts';
import { conversion, parseMeasure, scaled } from './units.ts';

/** Mistaken units, such as kN for N, are a thousand apart, and the values of one series much less than this. */
const FAR_OFF = 100;

/** A value as typed in a study or after `--set`: a number, a number with its unit, or a word. */
export type Setting = number | string;
export type Settings = Record<string, Setting>;

/** Whether the user said that a column is `name`, by its header or under `columns`. Any other was only recognised. */
export function isStatedAs(column: Column, name: string, mapped: readonly string[]): boolean {
  return column.name === name || spellGreek(column.name) === name || mapped.includes(name);
}

/** A setting that stands beside a column's values. A bare number that is far off them was meant in another unit. */
export function settingBeside(name: string, setting: Setting, unit: string | null, values: Iterable<number>): number {
  const value = settingIn(name, setting, unit);
  const bare = typeof setting === 'number' || parseMeasure(setting)?.unit === null;
  const ratios =
    bare && unit !== null && value !== 0 ? [...values].filter(Number.isFinite).map((own) => Math.abs(own / value)) : [];
  if (ratios.length === 0 || !(ratios.every((ratio) => ratio > FAR_OFF) || ratios.every((ratio) => ratio < 1 / FAR_OFF)))
    return value;
  throw new InputError(
    'bad-setting',
    text(
      '{setting} would mean {setting} {unit}, far from every value of {name}. Write it with its unit.',
      '{setting} hieße {setting} {unit}, weit entfernt von jedem Wert von {name}. Mit der Einheit schreiben.',
      { name, setting: String(setting), unit: unit ?? '' },
    ),
  );
}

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
