import type * as XLSX from '@e965/xlsx';

// SheetJS reads the values of an ods file, but not what is hidden, a column's format, or a format's scale.

function attribute(tag: string, name: string): string | undefined {
  const start = tag.indexOf(`${name}="`);
  return start < 0 ? undefined : tag.slice(start + name.length + 2, tag.indexOf('"', start + name.length + 2));
}

const repeatsOf = (tag: string): number => Number(attribute(tag, '-repeated') ?? 1);
const isCollapsed = (tag: string): boolean => /table:visibility="(?:collapse|filter)"/.test(tag);

/** An ods file can fill a billion cells with a few bytes, by repeating rows and columns. */
export function repeatedCells(xml: string): number {
  let cells = 0;
  let rows = 1;
  for (const [tag, element] of xml.matchAll(/<table:table-(row|cell)\b[^<>]*>/g)) {
    if (element === 'row') rows = repeatsOf(tag);
    else if (!tag.endsWith('/>') || tag.includes('value')) cells += rows * repeatsOf(tag);
  }
  return cells;
}

/** A number style in Excel's notation, as far as it bears on the value and its unit. */
function excelFormat(kind: string, body: string): string {
  if (kind === 'percentage') return '0%';
  const thousands = Math.round(Math.log10(Number(attribute(body, 'display-factor') ?? 1)) / 3);
  const suffix = /<number:number\b.*?<number:text>([^<"]*)</s.exec(body)?.[1];
  return `0${','.repeat(thousands > 0 && thousands < 10 ? thousands : 0)}${suffix ? `"${suffix}"` : ''}`;
}

interface Styles {
  formats: Map<string, string>;
  hiddenSheets: Set<string>;
}

function stylesIn(xml: string): Styles {
  const formats = new Map<string, string>();
  const hiddenSheets = new Set<string>();
  const numberStyles = new Map<string, string>();
  for (const [, kind, tag, body] of xml.matchAll(
    /<number:(number|percentage)-style\b([^<>]*)>(.{0,2000}?)<\/number:\1-style>/gs,
  )) {
    numberStyles.set(attribute(tag, 'style:name') ?? '', excelFormat(kind, body));
  }
  for (const [whole, tag] of xml.matchAll(/(<style:style\b[^<>]*>)(?:\s*<style:table-properties\b[^<>]*>)?/g)) {
    const name = attribute(tag, 'style:name') ?? '';
    const own = attribute(tag, 'data-style-name');
    const format = own === undefined ? formats.get(attribute(tag, 'parent-style-name') ?? '') : numberStyles.get(own);
    if (format !== undefined) formats.set(name, format);
    if (whole.includes('table:display="false"')) hiddenSheets.add(name);
  }
  return { formats, hiddenSheets };
}

const LAST_COLUMN = 16_384;

function restoreSheet(sheet: XLSX.WorkSheet, xml: string, { formats }: Styles): void {
  const data = (sheet['!data'] ?? []) as (XLSX.CellObject | undefined)[][];
  const columns: { hidden: boolean; style?: string }[] = [];
  const rows: XLSX.RowInfo[] = [];
  let current: (XLSX.CellObject | undefined)[][] = [];
  let nextRow = 0;
  let column = 0;
  for (const [tag, element] of xml.matchAll(/<table:(?:covered-)?table-(column|row|cell)(?=[\s/>])[^<>]*>/g)) {
    const repeats = repeatsOf(tag);
    if (element === 'column') {
      const entry = { hidden: isCollapsed(tag), style: attribute(tag, 'default-cell-style-name') };
      for (let copy = 0; copy < repeats && columns.length < LAST_COLUMN; copy++) columns.push(entry);
    } else if (element === 'row') {
      current = data.slice(nextRow, nextRow + repeats);
      if (isCollapsed(tag)) current.forEach((_, offset) => (rows[nextRow + offset] = { hidden: true }));
      nextRow += repeats;
      column = 0;
    } else {
      const type = attribute(tag, 'office:value-type');
      for (let index = column; (type === 'float' || type === 'percentage') && index < column + repeats; index++) {
        const style = attribute(tag, 'table:style-name') ?? columns[index]?.style ?? '';
        const format = formats.get(style) ?? (type === 'percentage' ? '0%' : undefined);
        current.forEach((row) => {
          const cell = row[index];
          if (cell && format !== undefined) row[index] = { ...cell, z: format };
        });
      }
      column += repeats;
    }
  }
  sheet['!rows'] = rows;
  sheet['!cols'] = columns;
}

/** Adds to a workbook what it would hold had it been read from xlsx. */
export function restoreLayout(book: XLSX.WorkBook, content: string, sharedStyles: string): void {
  const [head, ...tables] = content.split(/(?=<table:table[\s>])/);
  const styles = stylesIn(sharedStyles + head);
  const sheets = book.SheetNames.map((name, index) => {
    const xml = tables[index] ?? '';
    if (book.Sheets[name]) restoreSheet(book.Sheets[name], xml, styles);
    const style = attribute(xml.slice(0, xml.indexOf('>')), 'table:style-name') ?? '';
    return { name, Hidden: styles.hiddenSheets.has(style) ? (1 as const) : (0 as const) };
  });
  book.Workbook = { ...book.Workbook, Sheets: sheets };
}
