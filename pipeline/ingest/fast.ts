import { fromCharCodes } from '../core/bytes.ts';
import type { DataFile, ReadOptions } from '../core/document.ts';
import { InputError } from '../core/notice.ts';
import { SAMPLE_ROWS } from './blocks.ts';
import { dropSentinels, sentinelNotice } from './columns.ts';
import { SEPARATORS } from './delimited.ts';
import { scanNumbers } from './scan.ts';

/** In bytes. A file whose numbers start later is left to the general reader. */
const LONGEST_HEAD = 200_000;
const PLAIN_LINE = /^[-+\d.,;|eE" \t\r]*$/;

/** Where each line starts, up to the end of the first run of lines that hold only numbers. */
function headLineStarts(bytes: Uint8Array): number[] | undefined {
  const starts = [0];
  for (let run = 0, from = 0; run < SAMPLE_ROWS;) {
    const end = bytes.indexOf(10, from);
    if (end < 0 || end > LONGEST_HEAD) return undefined;
    const line = fromCharCodes(bytes.subarray(from, end));
    if (line.slice(0, -1).includes('\r')) return undefined;
    run = PLAIN_LINE.test(line) && /\d/.test(line) ? run + 1 : 0;
    starts.push((from = end + 1));
  }
  return starts;
}

/**
 * The common case of a machine record: a head, then plain numbers to the end. The general reader takes the head with its
 * first rows, and a scan of the bytes the rest. Gives exactly what the general reader would, or undefined.
 */
export function readFast(
  input: Uint8Array,
  options: ReadOptions,
  readText: (head: Uint8Array, options: ReadOptions) => DataFile,
): DataFile | undefined {
  // The scan is compiled for one class of array, whichever subclass the file came in.
  const bytes = new Uint8Array(input.buffer, input.byteOffset, input.length);
  const starts = options.missing?.some((cell) => /\d/.test(cell)) ? undefined : headLineStarts(bytes);
  if (!starts) return undefined;
  const head = bytes.subarray(0, starts.at(-1));
  let data: DataFile;
  try {
    data = readText(head, options);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
  const table = data.tables[data.tables.length - 1];
  const separator = SEPARATORS[data.separator as keyof typeof SEPARATORS] as string | undefined;
  const numeric = table.columns.every(
    ({ numbers, name }) => numbers && (table.headerLine === null || !name.startsWith('column ')),
  );
  if (
    !separator ||
    !numeric ||
    table.length < SAMPLE_ROWS ||
    table.lines[table.length - 1] !== starts.length - 1 ||
    /^utf-(16|32)/.test(data.encoding ?? '')
  )
    return undefined;
  if (table.notices.some(({ code }) => code !== 'notes' && code !== 'no-header' && code !== 'sentinel')) return undefined;

  const scan = scanNumbers(bytes, starts[table.lines[0] - 1], table.lines[0], separator.charCodeAt(0), table.columns.length);
  // A column without a name or values in the head would shift the others.
  if (
    !scan ||
    table.columns.some(({ texts }, column) =>
      texts?.some((cell, row) => (cell === null) !== Number.isNaN(scan.columns[column][row])),
    )
  )
    return undefined;
  const decimal = scan.mark === 0 ? data.decimal : scan.mark === 0x2c ? 'comma' : 'point';
  if (decimal !== data.decimal) {
    if (!scan.proved || options.decimal !== undefined || data.tables.length > 1) return undefined;
    data = readText(head, { ...options, decimal: decimal ?? undefined });
  }
  const settled = data.tables[data.tables.length - 1];
  if (settled.columns.some(({ flaws }) => flaws)) return undefined;

  const notices = settled.notices.filter(({ code }) => code !== 'sentinel');
  const columns = settled.columns.map((column, index) => {
    const dropped = dropSentinels(scan.columns[index]);
    if (dropped > 0) notices.push(sentinelNotice(table, column.name, dropped));
    return { ...column, numbers: scan.columns[index], texts: undefined };
  });
  return { ...data, tables: data.tables.with(-1, { ...settled, columns, length: scan.length, lines: scan.lines, notices }) };
}
