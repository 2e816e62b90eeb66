import type { Notice } from '../../core/notice.ts';
import { getColumn, type Table } from '../../core/table.ts';
import type { Adjustments } from '../spec/study.ts';
import { withFormulas, type Derived } from './derive.ts';
import { withEn384 } from './en384.ts';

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
  return { table: scaled.table, equations: [...standard.equations, ...scaled.equations] };
}
