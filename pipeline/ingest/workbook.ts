import * as XLSX from '@e965/xlsx';
import { Unzip, UnzipInflate } from 'fflate';
import { concatenate } from '../core/bytes.ts';
import { refuseBeyond } from '../core/limits.ts';
import { InputError } from '../core/notice.ts';
import { text } from '../core/text.ts';
import { scaled } from '../core/units.ts';
import { displayOf } from './cell-format.ts';
import { checkSize } from './delimited.ts';
import { UTF_8 } from './encodings.ts';
import { withoutTrailingBlanks, type Grid, type GridCell } from './grid.ts';
import { repeatedCells, restoreLayout } from './open-document.ts';

type SheetRow = (XLSX.CellObject | undefined)[];

const formats = XLSX.SSF as { is_date(format: string): boolean; format(format: string, value: number, options: object): string };

/** Unpacks once ahead of SheetJS, because the sizes that an archive declares may be false. Keeps only the XML of an ods file. */
function unpackWithinLimits(bytes: Uint8Array, file: string): { content: string; styles: string } {
  let size = 0;
  const content: Uint8Array[] = [];
  const styles: Uint8Array[] = [];
  const archive = new Unzip((entry) => {
    entry.ondata = (error, chunk): void => {
      if (error) throw error;
      if (entry.name === 'content.xml') content.push(chunk);
      if (entry.name === 'styles.xml') styles.push(chunk);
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
  const parts = { content: UTF_8.decode(concatenate(content)), styles: UTF_8.decode(concatenate(styles)) };
  checkSize(0, repeatedCells(parts.content), file);
  return parts;
}

function numberCell(value: number, format: string, shown: string | undefined, date1904: boolean): GridCell {
  if (formats.is_date(format)) {
    const pattern = value < 1 ? 'hh:mm:ss' : Number.isInteger(value) ? 'yyyy-mm-dd' : 'yyyy-mm-dd hh:mm:ss';
    return formats.format(pattern, value, { date1904 });
  }
  const { power, unit } = displayOf(format, value);
  const seen = scaled(value, 10 ** power);
  if (unit !== undefined) return { text: `${seen} ${unit}`, value: seen, unit };
  if (power !== 0) return { text: String(seen), value: seen, stored: value };
  // An id such as 007 or 1.10 exists only through its format.
  return { text: shown !== undefined && Number(shown) === value ? shown.trim() : String(value), value };
}

/** How a workbook's cells are to be taken. */
interface Conventions {
  date1904: boolean;
  /** It asks to be calculated when opened: a program wrote it, and stored 0 for results that it did not know. */
  uncalculated: boolean;
  /** Nothing vouches for the results of its formulas. */
  stale: boolean;
}

const isPlaceholder = ({ v }: XLSX.CellObject): boolean => v === undefined || v === 0 || v === '';

function conventionsOf(book: XLSX.WorkBook): Conventions {
  const calculation = (book.Workbook as { CalcPr?: Record<string, unknown> } | undefined)?.CalcPr ?? {};
  const isOn = (setting: string): boolean => /^(1|true)$/.test(String(calculation[setting]));
  const formulas = Object.values(book.Sheets).flatMap((sheet) =>
    ((sheet['!data'] ?? []) as SheetRow[]).flatMap((row) => Object.values(row).filter((cell) => cell?.f !== undefined)),
  );
  // Converting such a workbook loses the request and keeps the zeros.
  const allZero = formulas.length > 1 && formulas.every((cell) => cell && isPlaceholder(cell));
  const uncalculated = isOn('fullCalcOnLoad');
  const manual = calculation.calcMode === 'manual' && !isOn('calcOnSave');
  return { date1904: Boolean(book.Workbook?.WBProps?.date1904), uncalculated, stale: uncalculated || manual || allZero };
}

function gridCell(cell: XLSX.CellObject | undefined, { date1904, uncalculated, stale }: Conventions): GridCell {
  if (!cell) return '';
  if (cell.f !== undefined && (cell.v === undefined || cell.t === 'z' || (uncalculated && isPlaceholder(cell)))) {
    const problem = text(
      'The formula ={formula} has no stored result. Open the workbook in Excel or LibreOffice, recalculate it (Ctrl+Alt+F9; in LibreOffice Ctrl+Shift+F9) and save it.',
      'Die Formel ={formula} hat kein gespeichertes Ergebnis. Die Arbeitsmappe in Excel oder LibreOffice öffnen, neu berechnen (Strg+Alt+F9; in LibreOffice Strg+Umschalt+F9) und speichern.',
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
  if (typeof cell.v !== 'number')
    return String(cell.v ?? '')
      .normalize('NFC')
      .trim();
  const number = numberCell(cell.v, String(cell.z ?? ''), cell.w, date1904);
  return stale && cell.f !== undefined && typeof number !== 'string' ? { ...number, stale } : number;
}

/** Cells that are only formatted may reach to the sheet's last column. */
function usedLength(row: SheetRow): number {
  const isUsed = (cell: XLSX.CellObject | undefined): boolean => cell !== undefined && (cell.t !== 'z' || cell.f !== undefined);
  if (isUsed(row.at(-1))) return row.length;
  return Number(Object.keys(row).findLast((index) => isUsed(row[Number(index)])) ?? -1) + 1;
}

/** A cell merged downwards stands in each of its rows, one merged sideways in its first column. What it covers is not shown. */
function applyMerges(rows: GridCell[][], merges: XLSX.Range[]): Set<string> {
  for (const { s: first, e: last } of merges) {
    rows.slice(first.r, last.r + 1).forEach((row, offset) => {
      withoutTrailingBlanks(row.fill('', first.c + Number(offset === 0), last.c + 1));
    });
  }
  const merged = new Set<string>();
  for (const { s: first, e: last } of merges) {
    const value = rows[first.r]?.[first.c] ?? '';
    for (let index = first.r + 1; value !== '' && index <= last.r && index < rows.length; index++) {
      const row = rows[index];
      if (row.length === 0) continue;
      while (row.length <= first.c) row.push('');
      row[first.c] = value;
      merged.add(`${index},${first.c}`);
    }
  }
  return merged;
}

function hiddenIndices(lines: ({ hidden?: boolean; width?: number; hpt?: number } | undefined)[] = []): Set<number> {
  return new Set(lines.flatMap((line, index) => (line?.hidden || line?.width === 0 || line?.hpt === 0 ? [index] : [])));
}

function gridOf(sheet: XLSX.WorkSheet, name: string, file: string, conventions: Conventions): Grid {
  let cells = 0;
  const rows = Array.from((sheet['!data'] ?? []) as SheetRow[], (row = []) => {
    const length = usedLength(row);
    checkSize(0, (cells += length + 1), file);
    const filledCells = withoutTrailingBlanks(Array.from({ length }, (_, index) => gridCell(row[index], conventions)));
    checkSize(filledCells.length, 0, file);
    return filledCells;
  });
  while (rows.at(-1)?.length === 0) rows.pop();
  return {
    file,
    sheet: name,
    rows,
    lines: rows.map((_, index) => index + 1),
    merged: applyMerges(rows, sheet['!merges'] ?? []),
    hidden: hiddenIndices(sheet['!rows']),
    hiddenColumns: hiddenIndices(sheet['!cols']),
  };
}

/** SheetJS prints remarks on formats that it does not know, and has no setting against that. */
function withoutConsole<T>(step: () => T): T {
  const { log, warn, error } = console;
  const ignore = (): void => undefined;
  Object.assign(console, { log: ignore, warn: ignore, error: ignore });
  try {
    return step();
  } finally {
    Object.assign(console, { log, warn, error });
  }
}

/** The marks of hidden rows come only with the styles. A workbook whose styles cannot be read still has its cells. */
function openWorkbook(bytes: Uint8Array): XLSX.WorkBook {
  const options = { dense: true, cellNF: true, cellHTML: false, sheetStubs: true };
  try {
    return XLSX.read(bytes, { ...options, cellStyles: true });
  } catch {
    return XLSX.read(bytes, options);
  }
}

export function sheetsOf(bytes: Uint8Array, file: string): Grid[] {
  let book: XLSX.WorkBook;
  try {
    const parts = bytes[0] === 0x50 ? unpackWithinLimits(bytes, file) : undefined;
    // SheetJS adds properties to the array that it reads, so it gets a view of its own.
    book = withoutConsole(() => openWorkbook(bytes.subarray()));
    if (parts?.content) restoreLayout(book, parts.content, parts.styles);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const damaged = text(
      'The workbook cannot be opened: it is damaged or protected by a password. Save it again from Excel, without a password.',
      'Die Arbeitsmappe lässt sich nicht öffnen: Sie ist beschädigt oder durch ein Kennwort geschützt. In Excel ohne Kennwort neu speichern.',
    );
    throw new InputError('workbook', damaged, { file });
  }
  const conventions = conventionsOf(book);
  return book.SheetNames.flatMap((name, index) => {
    const isHidden = Boolean(book.Workbook?.Sheets?.[index]?.Hidden);
    return book.Sheets[name] ? [{ ...gridOf(book.Sheets[name], name, file, conventions), isHidden }] : [];
  });
}
