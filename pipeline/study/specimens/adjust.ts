import type { Notice } from '../../core/notice.ts';
import { quantity } from '../../core/quantities.ts';
import { getColumn, shortName, type Column, type Table } from '../../core/table.ts';
import type { Adjustments } from '../spec/study.ts';
import { withFormulas, type Derived } from './derive.ts';
import { withEn384 } from './en384.ts';
import { text, type Text } from '../../core/text.ts';

const TO_EN_384 = text(
  'The values refer to the reference conditions of EN 384.',
  'Die Werte gelten für die Bezugsbedingungen der EN 384.',
);

function titleAtDensity(measured: Column, reference: number): Text {
  const name = measured.title ?? quantity(measured.quantity)?.title ?? shortName(measured);
  return text('{name} at {reference} kg/m³', '{name} bei {reference} kg/m³', { name, reference });
}

/** Adds the adjusted values as columns of their own; the measured ones stay. */
export function withAdjustments(
  table: Table,
  { en384, density }: Adjustments,
  fromRecord: boolean[],
  notices: Notice[],
): Derived {
  const standard = en384 ? withEn384(table, fromRecord, notices) : { table, equations: [] };
  const formulas = (density?.columns ?? []).map((name): [string, string] => {
    const { unit } = getColumn(table, name);
    return [`${name}_ref${unit ? ` [${unit}]` : ''}`, `"${name}" * (${density?.reference} / rho)^${density?.exponent}`];
  });
  const scaled = withFormulas(standard.table, Object.fromEntries(formulas), []);
  const toDensity = text(
    'The values refer to a density of {reference} kg/m³ (exponent {exponent}).',
    'Die Werte sind auf eine Rohdichte von {reference} kg/m³ bezogen (Exponent {exponent}).',
    { reference: density?.reference ?? NaN, exponent: density?.exponent ?? NaN },
  );
  const columns = scaled.table.columns.map((column) => {
    const isIn = (earlier: Table): boolean => earlier.columns.some(({ name }) => name === column.name);
    if (isIn(table)) return column;
    if (isIn(standard.table)) return { ...column, basis: TO_EN_384 };
    const source = density?.columns.find((name) => `${name}_ref` === column.name);
    const title = density && source ? titleAtDensity(getColumn(table, source), density.reference) : column.title;
    return { ...column, title, basis: toDensity };
  });
  return { table: { ...scaled.table, columns }, equations: [...standard.equations, ...scaled.equations] };
}
