import type { Table } from '../../../core/table.ts';
import { conversion } from '../../../core/units.ts';
import { median } from '../../../numerics/summary.ts';
import type { FoundRecord } from '../folder.ts';
import { loadOf, peakOf } from './shape.ts';

export const LOAD_UNITS = ['N', 'kN', 'lbf', 'kip'];
/** The usual units of load are a factor of 4.4 or more apart, and the medians of one campaign far less than this. */
const SAME_UNIT = 1.3;

/** A table's maximum loads in N, by row. */
export function typedLoads(table: Table): number[] {
  const column = table.columns.find(({ quantity, numbers }) => quantity === 'F_max' && numbers);
  const factor = column?.unit ? (conversion(column.unit, 'N') ?? NaN) : NaN;
  return Array.from(column?.numbers ?? [], (value) => Math.abs(value) * factor);
}

/** The unit in which bare peaks are as high as the table's loads. */
export function unitByLoads(peaks: number[], loads: number[]): string | undefined {
  const known = [peaks, loads].map((values) => values.filter(Number.isFinite));
  if (known.some(({ length }) => length === 0)) return undefined;
  const ratio = median(known[1]) / median(known[0]);
  return LOAD_UNITS.find((unit) => Math.abs(Math.log(ratio / (conversion(unit, 'N') ?? NaN))) < Math.log(SAME_UNIT));
}

/** Each record's highest load in N; NaN where that is unknown. */
export function recordPeaks(records: FoundRecord[], loads: number[]): number[] {
  const columns = records.map(({ table }) => loadOf(table));
  const bare = columns.flatMap((column) => (column?.unit === null ? [peakOf(column)] : []));
  const unit = unitByLoads(bare, loads) ?? null;
  return columns.map((column) => (column ? peakOf(column) * (conversion(column.unit ?? unit, 'N') ?? NaN) : NaN));
}
