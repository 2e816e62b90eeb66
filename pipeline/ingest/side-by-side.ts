import { recognise } from '../core/quantities.ts';
import { HEADER_WITHIN, textOf, withoutTrailingBlanks, type Grid, type GridCell } from './grid.ts';

/** Each table is a copy of the grid, and nobody types more than these beside each other. */
const MOST_TABLES = 50;

/** The columns at which a header starts anew with the id, if it repeats the same names each time. */
function repeatsIn(row: GridCell[]): number[] | undefined {
  const cells = row.map(textOf);
  const first = cells.findIndex(Boolean);
  const starts = cells.flatMap((cell, index) => (cell === cells[first] ? [index] : []));
  if (starts.length < 2) return undefined;
  const headers = starts.map((start, part) => withoutTrailingBlanks(cells.slice(start, starts.at(part + 1))));
  const named = headers[0].length > 1 && headers[0].every((cell) => /^\p{L}/u.test(cell));
  const same = named && headers.every((header) => header.join('\n') === headers[0].join('\n'));
  return same && headers[0].some((cell) => recognise(cell, null)?.name === 'id') ? starts : undefined;
}

/** Specimen tables that stand side by side, each in a grid of its own. The cells keep their columns, and so their addresses. */
export function tablesSideBySide(grid: Grid): Grid[] {
  const starts = grid.separator === 'space' ? undefined : grid.rows.slice(0, HEADER_WITHIN).map(repeatsIn).find(Boolean);
  if (!starts || starts.length > MOST_TABLES) return [grid];
  return starts.map((start, part) => ({
    ...grid,
    rows: grid.rows.map((row) =>
      withoutTrailingBlanks(row.slice(0, starts.at(part + 1)).map((cell, index) => (part > 0 && index < start ? '' : cell))),
    ),
  }));
}
