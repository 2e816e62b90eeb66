import { info, warning, type Notice } from '../core/notice.ts';
import { quantity } from '../core/quantities.ts';
import { some, text } from '../core/text.ts';
import { sameDimension } from '../core/units.ts';
import { textOf, type Grid, type GridCell } from './grid.ts';
import type { Heading } from './header.ts';
import { readingsOf } from './numbers.ts';

/** Where blanks are rarer than one row in three, they are gaps, and no habit of writing a value once. */
const MOST_ROWS_PER_BLANK = 3;

export interface BodyColumn {
  heading: Heading;
  index: number;
  cells: GridCell[];
}

const DITTO = /^(?:-? ?(?:["„“”〃]|''|,,) ?-?|dto\.?|ditt?o)$/i;
/** What is noted only for the specimens that it applies to. */
const OBSERVATION = /bruch|versag|fail|fractur|defect|fehler|knot|crack|riss|censor|zensiert|remark|comment|bemerk|notiz/i;
const MEASURED_UNITS = ['N', 'N/mm', 'N/mm²', 'N/mm³', 'Nmm', 'kg/m³', 'kg', '%'];

function copyDown(cells: GridCell[], repeatsAbove: (cell: GridCell) => boolean): void {
  for (let row = 1; row < cells.length; row++) if (repeatsAbove(cells[row])) cells[row] = cells[row - 1];
}

/** What a test finds, as opposed to what its plan lays down for a whole series. */
function isMeasured({ quantity: name, unit }: Heading): boolean {
  if (name === 'F_est' || name === 'rho_k') return false;
  if (/^(?:moisture|KAR|ductility|[vw]_.*|delta_.*)$/.test(name ?? '')) return true;
  const role = quantity(name)?.role ?? 'other';
  return role === 'other' ? MEASURED_UNITS.some((other) => unit !== null && sameDimension(unit, other)) : role !== 'label';
}

export function fillDittos({ cells }: BodyColumn): Notice | undefined {
  const isDitto = (cell: GridCell): boolean => typeof cell === 'string' && DITTO.test(cell);
  if (!cells.slice(1).some(isDitto)) return undefined;
  copyDown(cells, isDitto);
  return info('filled-down', text('Ditto marks take the value above them.', 'Wiederholungszeichen übernehmen den Wert darüber.'));
}

/** A blank after a repeated name is a gap, and stays one. */
function isWrittenOnce(cells: GridCell[]): boolean {
  const repeats = cells.map((cell, row) => cell !== '' && textOf(cell) === textOf(cells[row - 1]));
  const once = cells[0] !== '' && cells.every((cell, row) => cell !== '' || !repeats[row - 1]);
  const blanks = cells.filter((cell) => cell === '').length;
  return once && blanks > 0 && blanks >= repeats.filter((repeated) => !repeated).length / MOST_ROWS_PER_BLANK;
}

/** The rows at which a column's value is written anew. */
export function blockStarts(cells: GridCell[]): number[] {
  return cells.flatMap((cell, row) => (cell !== '' && textOf(cell) !== textOf(cells[row - 1]) ? [row] : []));
}

/**
 * Fills in a name or nominal value that is written once for its block of rows. That is certain where the blocks are the
 * series, and likely where no block is a single row and no number has decimals.
 */
export function fillBlocks({ heading, cells }: BodyColumn, seriesStarts: number[]): Notice | undefined {
  if (isMeasured(heading) || OBSERVATION.test(heading.quantity ?? heading.name) || !isWrittenOnce(cells)) return undefined;
  const starts = blockStarts(cells);
  const certain = heading.quantity === 'series' || (starts.length > 1 && starts.join() === seriesStarts.join());
  const nominal = cells.every((cell) => !readingsOf(cell) || !/[.,]\d*[1-9]/.test(textOf(cell)));
  const worded = !cells.some(readingsOf);
  const blocks = starts.every((row) => cells[row + 1] === '' || (worded && row === cells.length - 1));
  if (!certain && !(blocks && nominal)) return undefined;
  copyDown(cells, (cell) => cell === '');
  const filled = text('Empty cells take the value above them.', 'Leere Zellen übernehmen den Wert darüber.');
  const doubted = text(
    'Empty cells take the value above them. If they mean that there is no value, type n/a into them.',
    'Leere Zellen übernehmen den Wert darüber. Bedeuten sie, dass es keinen Wert gibt, dort n/a eintragen.',
  );
  return certain ? info('filled-down', filled) : warning('filled-down', doubted);
}

/** A measurement in a cell that is merged over several rows was made once, and so is any number of a specimen that spans them. */
export function countMergedOnce(column: BodyColumn, grid: Grid, rows: number[], idColumn: number): Notice | undefined {
  const { heading, index, cells } = column;
  if (!grid.merged?.size || quantity(heading.quantity)?.role === 'label') return undefined;
  const continues = (row: number, at: number): boolean => grid.merged?.has(`${row},${at}`) ?? false;
  const repeated = rows.flatMap((row, position) => (continues(row, index) && readingsOf(cells[position]) ? [position] : []));
  const once = repeated.filter((position) => isMeasured(heading) || continues(rows[position], idColumn));
  for (const position of once) cells[position] = '';
  const list = some((once.length > 0 ? once : repeated).map((position) => grid.lines[rows[position]]));
  if (once.length > 0) {
    const single = text(
      'A value merged over several rows counts once, in its first row, and not in line {list}. If it holds for each row, unmerge the cell and type it into each.',
      'Ein über mehrere Zeilen verbundener Wert zählt einmal, in seiner ersten Zeile, und nicht in Zeile {list}. Gilt er für jede Zeile, den Zellverbund aufheben und ihn in jede eintragen.',
      { list },
    );
    return warning('merged-rows', single);
  }
  if (repeated.length === 0) return undefined;
  const shared = text(
    'A value merged over several rows holds for each of them: line {list}. If it was measured once, unmerge the cell.',
    'Ein über mehrere Zeilen verbundener Wert gilt für jede von ihnen: Zeile {list}. Wurde er nur einmal gemessen, den Zellverbund aufheben.',
    { list },
  );
  return (heading.quantity === undefined ? warning : info)('merged-rows', shared);
}
