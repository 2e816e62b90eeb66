import { refuseBeyond } from '../../core/limits.ts';
import { InputError } from '../../core/notice.ts';
import { settingBeside, type Settings } from '../../core/settings.ts';
import { foldLabel } from '../../core/spelling.ts';
import { allRows, labelAt, shortName, type Column, type Table } from '../../core/table.ts';
import { text, type Value } from '../../core/text.ts';
import { naturalOrder, speltAlike, valuesOf } from '../groups.ts';
import type { Variable } from './correlation-report.ts';

export interface Regressor extends Variable {
  column: Column;
  /** The word for which it is 1. */
  level?: string;
}

/** Each row's word, spelt as in grouping. */
export function wordsOf(table: Table, column: Column): (string | null)[] {
  return speltAlike(
    column,
    allRows(table).map((row) => labelAt(column, row)),
  );
}

export function regressorsOf(table: Table, column: Column, rows: number[]): Regressor[] {
  if (column.numbers)
    return [{ column, name: column.name, title: shortName(column), values: valuesOf({ rows }, column.numbers) }];
  const words = wordsOf(table, column);
  const labels = rows.map((row) => words[row] ?? '');
  const [reference, ...levels] = [...new Set(labels)].sort(naturalOrder);
  const named = (level: string): Value => column.labels?.get(level) ?? level;
  refuseBeyond(
    'modelTerms',
    levels.length,
    text('Terms of the model', 'Terme des Modells'),
    text('Leave out {name}.', '{name} weglassen.', { name: column.name }),
    { file: table.file },
  );
  return levels.map((level) => ({
    column,
    level,
    name: `${column.name}=${level}`,
    title: text('{name} {level} against {reference}', '{name} {level} gegenüber {reference}', {
      name: shortName(column),
      level: named(level),
      reference: named(reference),
    }),
    values: labels.map((label) => Number(label === level)),
  }));
}

/** A regressor's value at a point that the study asks a prediction for. */
export function valueAt(point: Settings, { column, level, values }: Regressor): number {
  const setting = point[column.name] ?? point[column.quantity ?? ''];
  const isSetting = (word: string | null): boolean => word !== null && foldLabel(word) === foldLabel(String(setting));
  if (setting === undefined || (level !== undefined && !column.texts?.some(isSetting))) {
    const message = text(
      'Each entry of `predict` needs a valid value of {name}.',
      'Jeder Eintrag unter `predict` braucht einen gültigen Wert für {name}.',
      { name: column.name },
    );
    throw new InputError('no-input', message);
  }
  return level === undefined ? settingBeside(column.name, setting, column.unit, values) : Number(isSetting(level));
}
