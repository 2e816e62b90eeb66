import * as XLSX from '@e965/xlsx';
import { Unzip, UnzipInflate } from 'fflate';
import { refuseBeyond } from '../core/limits.ts';
import { InputError } from '../core/notice.ts';
import { text } from '../core/text.ts';
import { parseUnit } from '../core/units.ts';
import { checkSize } from './delimited.ts';
import { withoutTrailingBlanks, type Grid, type GridCell } from './grid.ts';

const formats = XLSX.SSF as { is_date(format: string): boolean; format(format: string, value: number, options: object): string };

/** Unpacks without keeping anything, because the sizes that an archive declares may be false. */
function checkUnpackedSize(bytes: Uint8Array, file: string): void {
  let size = 0;
  const openDocument: Uint8Array[] = [];
  const archive = new Unzip((entry) => {
    entry.ondata = (error, chunk): void => {
      if (error) throw error;
      if (entry.name === 'content.xml') openDocument.push(chunk);
      const remedy = text(
        'Save the data as CSV, or split the workbook.',
        'Die Daten als CSV speichern oder die Arbeitsmappe aufteilen.',
      );
      refuseBeyond(
        'unpackedWorkbookBytes',
        (size += chunk.length),
        text('Bytes when unpacked', 'Bytes nach dem Entpacken'),
        remedy,
        { file },
      );
    };
    entry.start();
  });
  archive.register(UnzipInflate);
  const chunk = 16_384;
  for (let at = 0; at < bytes.length; at += chunk) archive.push(bytes.subarray(at, at + chunk), at + chunk >= bytes.length);
  checkSize(0, repeatedCells(Buffer.concat(openDocument).toString('latin1')), file);
}

/** An ods file can fill a billion cells with a few bytes, by repeating rows and columns. */
function repeatedCells(xml: string): number {
  let [cells, rows] = [0, 1];
  for (const [tag, element] of xml.matchAll(/<table:table-(row|cell)\b[^<>]*>/g)) {
    const repeats = Number(/-repeated="(\d+)"/.exec(tag)?.[1] ?? 1);
    if (element === 'row') rows = repeats;
    else if (!tag.endsWith('/>') || tag.includes('value')) cells += rows * repeats;
  }
  return cells;
}

function numberCell(value: number, format: string, shown: string | undefined, date1904: boolean): GridCell {
  if (formats.is_date(format)) {
    const pattern = value < 1 ? 'hh:mm:ss' : Number.isInteger(value) ? 'yyyy-mm-dd' : 'yyyy-mm-dd hh:mm:ss';
    return formats.format(pattern, value, { date1904 });
  }
  // A cell shown as 12 % holds 0.12.
  if (format.replace(/"[^"]*"|\\./g, '').includes('%')) {
    const percent = Number((100 * value).toPrecision(15));
    return { text: `${percent} %`, value: percent, unit: '%' };
  }
  // A format that ends in a comma shows thousands, so its unit is not the value's.
  const unit = parseUnit(/^(?:General|[#0,.]*[#0])(?:\\? )?"([^"]+)"$/.exec(format)?.[1] ?? '')?.name;
  if (unit !== undefined) return { text: `${value} ${unit}`, value, unit };
  // An id such as 007 or 1.10 exists only through its format.
  return { text: shown !== undefined && Number(shown) === value ? shown.trim() : String(value), value };
}

function gridCell(cell: XLSX.CellObject | undefined, date1904: boolean): GridCell {
  if (!cell) return '';
  if (cell.f !== undefined && (cell.v === undefined || cell.t === 'z')) {
    const problem = text(
      'The formula ={formula} has no stored result. Open the workbook in Excel or LibreOffice and save it again.',
      'Die Formel ={formula} hat kein gespeichertes Ergebnis. Die Arbeitsmappe in Excel oder LibreOffice öffnen und neu speichern.',
      { formula: cell.f },
    );
    return { text: `=${cell.f}`, problem };
  }
  if (cell.t === 'e' && cell.w !== '#N/A') {
    const shown = cell.w ?? '#ERROR';
    return {
      text: shown,
      problem: text(
        'The cell shows the error {shown}. Mend its formula or empty it.',
        'Die Zelle zeigt den Fehler {shown}. Die Formel berichtigen oder die Zelle leeren.',
        { shown },
      ),
    };
  }
  if (cell.t === 'e' || cell.t === 'z') return '';
  return typeof cell.v === 'number'
    ? numberCell(cell.v, String(cell.z ?? ''), cell.w, date1904)
    : String(cell.v ?? '')
        .normalize('NFC')
        .trim();
}

function gridOf(sheet: XLSX.WorkSheet, name: string, file: string, date1904: boolean): Grid {
  const data = (sheet['!data'] ?? []) as (XLSX.CellObject | undefined)[][];
  let cells = 0;
  const rows = Array.from(data, (row = []) => {
    checkSize(0, (cells += row.length + 1), file);
    const filledCells = withoutTrailingBlanks(Array.from(row, (cell) => gridCell(cell, date1904)));
    checkSize(filledCells.length, 0, file);
    return filledCells;
  });
  // A cell merged downwards holds for each of its rows. One merged sideways stays in its first column.
  for (const { s: first, e: last } of sheet['!merges'] ?? []) {
    const value = rows[first.r]?.[first.c] ?? '';
    for (const row of value === '' ? [] : rows.slice(first.r + 1, last.r + 1)) {
      if (row.length === 0) continue;
      while (row.length <= first.c) row.push('');
      row[first.c] = value;
    }
  }
  const hidden = new Set(sheet['!rows']?.flatMap((row, index) => (row?.hidden ? [index] : [])));
  return { file, sheet: name, rows, lines: rows.map((_, index) => index + 1), hidden };
}

/** The marks of hidden rows come only with the styles. A workbook whose styles cannot be read still has its cells. */
function opened(buffer: Buffer): XLSX.WorkBook {
  const options = { dense: true, cellNF: true, cellHTML: false, sheetStubs: true };
  try {
    return XLSX.read(buffer, { ...options, cellStyles: true });
  } catch {
    return XLSX.read(buffer, options);
  }
}

export function sheetsOf(bytes: Uint8Array, file: string): Grid[] {
  let book: XLSX.WorkBook;
  try {
    if (bytes[0] === 0x50) checkUnpackedSize(bytes, file);
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    book = opened(buffer);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const damaged = text(
      'The workbook cannot be opened: it is damaged or protected by a password. Save it again from Excel, without a password.',
      'Die Arbeitsmappe lässt sich nicht öffnen: Sie ist beschädigt oder durch ein Kennwort geschützt. In Excel ohne Kennwort neu speichern.',
    );
    throw new InputError('workbook', damaged, { file });
  }
  const date1904 = Boolean(book.Workbook?.WBProps?.date1904);
  return book.SheetNames.flatMap((name) => (book.Sheets[name] ? [gridOf(book.Sheets[name], name, file, date1904)] : []));
}
