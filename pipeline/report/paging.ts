import { spans, text, type Language } from '../core/text.ts';
import type { Block, FigureBlock, Logo, Report, TableBlock, TableColumn } from './tree.ts';

const MOST_ROWS = 1000;
/** The text width of a page, and the gap between columns, in digits of the table font. */
const PAGE_DIGITS = 104;
const GAP = 2;

/** Nobody reads 100,000 rows on paper. The spreadsheet formats and results.json keep them all. */
export function shortened(table: TableBlock, language: Language): TableBlock {
  if (table.rows.length <= MOST_ROWS) return table;
  const cut = text(
    ' The first {most} of {n} rows are printed; results.json and the xlsx report have all.',
    ' Gedruckt sind die ersten {most} von {n} Zeilen; results.json und der xlsx-Bericht enthalten alle.',
    { most: MOST_ROWS, n: table.rows.length },
  );
  return { ...table, rows: table.rows.slice(0, MOST_ROWS), note: [...(table.note ?? []), ...spans(cut, language)] };
}

const neededWidth = (columns: TableColumn[]): number => columns.reduce((total, { least }) => total + least + GAP, 0);

export const fitsPage = (columns: TableColumn[]): boolean => neededWidth(columns) <= PAGE_DIGITS;

/** Cuts a table that is wider than the page into pieces of about equal width, each with the leading columns. */
function fittedToPage(whole: TableBlock, language: Language): TableBlock[] {
  const table = shortened(whole, language);
  if (neededWidth(table.columns) <= PAGE_DIGITS) return [table];
  const keys = neededWidth(table.columns.slice(0, table.keys)) < PAGE_DIGITS / 2 ? table.keys : 1;
  const room = PAGE_DIGITS - neededWidth(table.columns.slice(0, keys));
  const total = neededWidth(table.columns.slice(keys));
  const even = total / Math.ceil(total / room);
  const pieces: number[][] = [[]];
  for (let index = keys; index < table.columns.length; index++) {
    const used = neededWidth(pieces[pieces.length - 1].map((other) => table.columns[other]));
    if (used > 0 && (used >= even || used + neededWidth([table.columns[index]]) > room)) pieces.push([]);
    pieces[pieces.length - 1].push(index);
  }
  return pieces.map((piece, position) => {
    const pick = <T>(row: T[]): T[] => row.filter((_, index) => index < keys || piece.includes(index));
    return {
      ...table,
      caption: position === 0 ? table.caption : spans(text('continued', 'Fortsetzung'), language),
      continued: position > 0,
      columns: pick(table.columns),
      rows: table.rows.map(pick),
      footer: table.footer.map(pick),
      note: position === pieces.length - 1 ? table.note : undefined,
    };
  });
}

/** Each column's width in digits: what it would like, with columns of text narrowed as far as the page demands. */
export function columnWidths(columns: TableColumn[]): number[] {
  const wantedBeyondLeast = columns.reduce((total, { wanted, least }) => total + wanted - least, 0);
  const share = Math.max(0, Math.min(1, (PAGE_DIGITS - neededWidth(columns)) / (wantedBeyondLeast || 1)));
  return columns.map(({ least, wanted }) => least + share * (wanted - least) + GAP);
}

/** The report's blocks as they go onto paper. */
export function pagedBlocks({ blocks, language }: Report): Block[] {
  return blocks.flatMap((block): Block[] => (block.kind === 'table' ? fittedToPage(block, language) : [block]));
}

export const MM_PER_PIXEL = 25.4 / 96;
const TEXT_WIDTH = 170;

/** In mm. */
export function printedWidth({ width }: FigureBlock): number {
  return Math.round(Math.min(TEXT_WIDTH, width * MM_PER_PIXEL));
}

/** In mm: as wide as fits into 40 by 18. */
export function logoWidth({ width, height }: Logo): number {
  return Math.min(40, (18 * width) / height);
}
