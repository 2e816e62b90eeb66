import type { Place } from '../core/notice.ts';
import type { Text } from '../core/text.ts';

/** In rows. The header of a table made by hand is on its first screen. */
export const HEADER_WITHIN = 30;

/** A workbook cell that is more than text: a number, or a formula that gave none. */
export interface TypedCell {
  text: string;
  value?: number;
  unit?: string;
  problem?: Text;
  /** What the cell holds, where its format shows thousands or millions without naming their unit. */
  stored?: number;
  /** Its formula's stored result may be out of date. */
  stale?: boolean;
}

/** Text is trimmed; a blank cell is the empty string. */
export type GridCell = string | TypedCell;

/** The cells of a text file or a sheet, before any structure is known. Rows end at their last filled cell. */
export interface Grid {
  file: string;
  sheet?: string;
  rows: GridCell[][];
  lines: number[];
  separator?: string;
  /** The indices of the rows that a workbook hides. */
  hidden?: Set<number>;
  hiddenColumns?: Set<number>;
  isHidden?: boolean;
  /** As "row,column", the cells that repeat a merged cell above them. */
  merged?: Set<string>;
}

export function textOf(cell: GridCell | undefined): string {
  return typeof cell === 'string' ? cell : (cell?.text ?? '');
}

export function withoutTrailingBlanks<T extends GridCell>(row: T[]): T[] {
  while (row.at(-1) === '') row.pop();
  return row;
}

export function filled(row: readonly GridCell[]): string[] {
  return row.map(textOf).filter(Boolean);
}

function columnLetters(index: number): string {
  return (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}

export function cellPlace(grid: Grid, row: number, index: number, column?: string): Place {
  const line = grid.lines[row];
  return {
    file: grid.file,
    sheet: grid.sheet,
    line,
    column,
    cell: grid.sheet === undefined ? undefined : columnLetters(index) + line,
  };
}
