import { InputError } from '../core/notice.ts';
import { quantity } from '../core/quantities.ts';
import { text } from '../core/text.ts';
import type { Block } from './blocks.ts';
import type { Grid, GridCell } from './grid.ts';
import { readingsOf } from './numbers.ts';

// In a workbook a cell cannot slip into its neighbour's column; in text it can.

/** Had the cells slipped to the right, the last column's value would stand just beyond the header. */
function endsInNote(cells: GridCell[], { header, numeric }: Block): boolean {
  const names = header.headings.length;
  return cells[names] === '' || (numeric.includes(names - 1) && !!readingsOf(cells[names - 1]) && !readingsOf(cells[names]));
}

function hasSlipped(cells: GridCell[], block: Block, separator: string | undefined): boolean {
  const names = block.header.headings.length;
  if (separator === 'space') return cells.length !== names && cells.length > 1;
  if (cells.length <= names || endsInNote(cells, block)) return false;
  return separator === 'comma' || readingsOf(cells[cells.length - 1]) !== undefined;
}

/** R writes a name in front of each row, and none above them. Words under a last header that needs numbers rule that out. */
function mayHaveRowNames(rows: GridCell[][], { header }: Block): boolean {
  const names = header.headings.length;
  const last = header.headings[names - 1];
  const wider = rows.filter((cells) => cells.length === names + 1);
  if (header.row < 0 || wider.length < 2 || new Set(rows.map((cells) => cells[0])).size < rows.length) return false;
  const needsNumbers = last.unit !== null || (quantity(last.quantity)?.role ?? 'label') !== 'label';
  if (needsNumbers && !wider.some((cells) => readingsOf(cells[names]))) return false;
  // An empty last cell makes a row look as wide as the header.
  return wider.length > rows.length / 2 || quantity(last.quantity)?.role === 'label';
}

/** Stops where it is not certain which name belongs to which cell. */
export function checkWidths(grid: Grid, block: Block, rows: number[]): void {
  if (grid.sheet !== undefined) return;
  const names = block.header.headings.length;
  const irregular = rows.filter((row) => grid.rows[row].length !== names);
  if (irregular.length === 0) return;
  const all = rows.map((row) => grid.rows[row]);
  if (mayHaveRowNames(all, block)) {
    const unnamed = text(
      'The rows have {cells} cells, the header {names}, so one column has no name. If it is the first, as with the row names that R writes, add a name at the start of the header; otherwise add one at its end.',
      'Die Zeilen haben {cells} Zellen, die Kopfzeile {names}; einer Spalte fehlt also der Name. Ist es die erste, wie bei den Zeilennamen aus R, am Anfang der Kopfzeile einen Namen ergänzen, sonst an ihrem Ende.',
      { cells: names + 1, names },
    );
    throw new InputError('row-width', unnamed, { file: grid.file, line: grid.lines[block.header.row] });
  }
  const slipped = irregular.find((row) => hasSlipped(grid.rows[row], block, grid.separator));
  if (slipped === undefined) return;
  const mismatch = text(
    'The line has {cells} cells, the header {names}. Put a cell that contains the separator in quotes, mark gaps with "-", name every column, or set `separator` or `header` under `read:` (`--separator`, `--header`).',
    'Die Zeile hat {cells} Zellen, die Kopfzeile {names}. Zellen mit Trennzeichen in Anführungszeichen setzen, Lücken mit „-“ markieren, jede Spalte benennen oder `separator` bzw. `header` unter `read:` angeben.',
    { cells: grid.rows[slipped].length, names },
  );
  throw new InputError('row-width', mismatch, { file: grid.file, line: grid.lines[slipped] });
}
