import { allRows, pickRows, type Column, type Table } from '../../../core/table.ts';
import { candidatesFor } from '../../../evaluate/channels.ts';
import { extent } from '../../../numerics/summary.ts';

/** Enough to judge a curve's shape by. */
const ROWS_KEPT = 200;
/** A channel that ends this far below its peak has fallen, as a load does at failure. */
export const LEAST_FALL = 0.1;

function extremeRows(numbers: Float64Array): number[] {
  let lowest = 0;
  let highest = 0;
  for (let row = 0; row < numbers.length; row++) {
    if (numbers[row] < numbers[lowest] || Number.isNaN(numbers[lowest])) lowest = row;
    if (numbers[row] > numbers[highest] || Number.isNaN(numbers[highest])) highest = row;
  }
  return [lowest, highest];
}

/** Evenly spaced rows, with the last one and each channel's extremes. */
export function thinned(table: Table): Table {
  const stride = Math.ceil(table.length / ROWS_KEPT);
  const spaced = allRows({ length: Math.ceil(table.length / stride) }).map((index) => index * stride);
  const extremes = table.columns.flatMap(({ numbers }) => (numbers ? extremeRows(numbers) : []));
  const rows = [...new Set([...spaced, ...extremes, table.length - 1])].sort((a, b) => a - b);
  const columns = table.columns.map((column) => (column.numbers ? { ...column, texts: undefined } : column));
  return pickRows({ ...table, columns }, rows);
}

/** The distance of each reading from the first. */
export function travelOf({ numbers = new Float64Array() }: Column): Float64Array {
  const first = numbers.find(Number.isFinite) ?? NaN;
  return numbers.map((value) => Math.abs(value - first));
}

export function peakOf({ numbers = new Float64Array() }: Column): number {
  return extent(numbers.filter(Number.isFinite).map(Math.abs))[1];
}

/** The share of its peak by which a channel has come back at the end. */
export function fallOf(column: Column): number {
  const travel = travelOf(column).filter(Number.isFinite);
  return 1 - (travel.at(-1) ?? 0) / extent(travel)[1] || 0;
}

/** The load by its header, or else the only channel that falls. */
export function loadOf(table: Table): Column | undefined {
  const named = candidatesFor(table, 'force');
  if (named.length > 0) return named[0];
  const falling = table.columns.filter((column) => column.numbers && fallOf(column) > LEAST_FALL);
  return falling.length === 1 ? falling[0] : undefined;
}

/** The number of lines that a record spans in its file. */
export function lengthOf({ lines, length }: Table): number {
  return lines[length - 1] - lines[0] + 1;
}
