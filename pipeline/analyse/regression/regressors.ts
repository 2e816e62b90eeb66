import { refuseBeyond } from '../../core/limits.ts';
import { labelAt, shortName, type Column, type Table } from '../../core/table.ts';
import { text, type Value } from '../../core/text.ts';
import { naturalOrder, valuesOf } from '../groups.ts';
import type { Variable } from './correlation.ts';

export interface Regressor extends Variable {
  column: Column;
  /** The word for which it is 1. */
  level?: string;
}

export function regressorsOf(table: Table, column: Column, rows: number[]): Regressor[] {
  if (column.numbers)
    return [{ column, name: column.name, title: shortName(column), values: valuesOf({ rows }, column.numbers) }];
  const labels = rows.map((row) => labelAt(column, row) ?? '');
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
