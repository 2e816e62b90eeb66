import { textOf, type GridCell } from './grid.ts';

const DITTO = /^(?:-? ?(?:["„“”〃]|''|,,) ?-?|dto\.?|ditt?o)$/i;

function fill(cells: GridCell[], stands: (cell: GridCell) => boolean): true {
  for (let row = 1; row < cells.length; row++) if (stands(cells[row])) cells[row] = cells[row - 1];
  return true;
}

/** Replaces ditto marks by the value above them. Says whether there were any. */
export function fillDittos(cells: GridCell[]): boolean {
  const isDitto = (cell: GridCell): boolean => typeof cell === 'string' && DITTO.test(cell);
  return cells.slice(1).some(isDitto) && fill(cells, isDitto);
}

/** Fills in a name that is written once for its block of rows. A blank after a repeated name is a gap, and stays one. */
export function fillBlocks(cells: GridCell[]): boolean {
  const repeats = cells.map((cell, row) => cell !== '' && textOf(cell) === textOf(cells[row - 1]));
  const once = cells[0] !== '' && cells.every((cell, row) => cell !== '' || !repeats[row - 1]);
  const blanks = cells.filter((cell) => cell === '').length;
  const written = repeats.filter((repeated) => !repeated).length;
  return once && blanks > 0 && blanks >= written / 3 && fill(cells, (cell) => cell === '');
}
