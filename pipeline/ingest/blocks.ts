import type { ReadOptions } from '../core/document.ts';
import { InputError } from '../core/notice.ts';
import { text } from '../core/text.ts';
import { filled, textOf, type Grid, type GridCell } from './grid.ts';
import { findHeader, isUnitRow, type Header } from './header.ts';
import { isMissing, readingsOf } from './numbers.ts';
import { isSummaryLabel } from './summary-rows.ts';

/** Enough rows to tell what a column holds, in spite of a few gaps. */
export const SAMPLE_ROWS = 20;
/** A longer run of labels with values is a table, and no machine's list of settings. */
const LONGEST_PREAMBLE = 100;
/** A blank line further up than this no longer sets a row apart from its table. */
const LONGEST_FOOTER = 30;

/** One table in a grid: its preamble from `top`, its header, and the rows from `start` up to `end`. */
export interface Block {
  header: Header;
  top: number;
  start: number;
  end: number;
  /** The columns that hold numbers. */
  numeric: number[];
}

interface Candidate extends Omit<Block, 'top'> {
  afterBlank: boolean;
}

const isNumber = (cell: GridCell | undefined): boolean =>
  cell !== undefined && (readingsOf(cell) !== undefined || (typeof cell !== 'string' && cell.problem !== undefined));

/** 400 - 450 or (22.3) is no number, but no header either. */
const NEARLY_A_NUMBER =
  /^(?:[(<>~≈≤≥]\s?-?\d[\d.,]*\)?|\d[\d.,]*(?: [-–] |–|(?<=\d\d|\.\d)-(?!0\d)| ?(?:±|…|\.\.\.) ?| (?:to|bis) )\d[\d.,]*)$/;

function holdsData(grid: Grid, index: number): boolean {
  const row = grid.rows[index];
  const numbers = row.filter(isNumber);
  // In a row of units, a 1 or a dash marks a column without one, and 0.001 in is a unit.
  if (numbers.some((cell) => !/^(?:1$|0?[.,]00+1 \D)/.test(textOf(cell)))) return true;
  const marked =
    !isMissing(row[0] ?? '') && row.some((cell) => cell !== '' && (isMissing(cell) || NEARLY_A_NUMBER.test(textOf(cell))));
  return (numbers.length > 0 || marked) && !isUnitRow(grid, index);
}

/** The columns in which most of the first rows have a cell that passes `test`. */
function columnsWith(grid: Grid, start: number, end: number, test: (cell: GridCell) => boolean): number[] {
  const sample = grid.rows.slice(start, Math.min(end, start + SAMPLE_ROWS));
  const width = Math.max(0, ...sample.map((row) => row.length));
  const share = (index: number): number => sample.filter((row) => test(row[index] ?? '')).length / sample.length;
  return Array.from({ length: width }, (_, index) => index).filter((index) => share(index) >= 0.5);
}

function candidateAt(grid: Grid, from: number, start: number, end: number, statedRow?: number): Candidate | undefined {
  const header = findHeader(
    grid,
    from,
    start,
    columnsWith(grid, start, end, (cell) => cell !== ''),
    statedRow,
  );
  if (!header) return undefined;
  const numeric = columnsWith(grid, start, end, isNumber).filter((index) => header.headings[index]?.quantity !== 'id');
  const afterBlank = grid.rows.slice(from, header.row).some((row) => row.length === 0);
  return { header, start, end, numeric, afterBlank };
}

/** Every run of data rows with the rows of text above it. */
function candidatesIn(grid: Grid, isData: boolean[]): Candidate[] {
  const found: Candidate[] = [];
  for (let from = 0, start = isData.indexOf(true); start >= 0; start = isData.indexOf(true, from)) {
    const gap = isData.indexOf(false, start);
    const end = gap < 0 ? isData.length : gap;
    const candidate = candidateAt(grid, from, start, end);
    if (candidate) found.push(candidate);
    from = end;
  }
  return found;
}

const sameNames = (a: Header, b: Header): boolean =>
  a.headings.map(({ name }) => name).join('\n') === b.headings.map(({ name }) => name).join('\n');

/** Two lines of a preamble can look like a header over data, and a specimen without numbers like a header. */
function withoutFalseTables(candidates: Candidate[]): Candidate[] {
  const lastStrong = candidates.findLastIndex(
    ({ header, numeric }) => header.convincing || (numeric.includes(0) && numeric.length > 1),
  );
  const tables: Candidate[] = [];
  candidates.forEach((candidate, index) => {
    const { header, numeric, start, end } = candidate;
    const previous = tables.at(-1);
    const listsValues = !numeric.includes(0) && end - start < LONGEST_PREAMBLE && index < lastStrong;
    const narrower =
      index < candidates.length - 1 &&
      header.headings.length < candidates[index + 1].header.headings.length &&
      !numeric.includes(0);
    if (header.convincing || (previous && sameNames(previous.header, header))) tables.push(candidate);
    else if (!listsValues && !narrower && (!previous || candidate.afterBlank)) tables.push(candidate);
  });
  return tables;
}

/** Where no row of text precedes the data: a header with numbers in it, a table of words, or no header at all. */
function tableWithoutPlainHeader(grid: Grid, isData: boolean[]): Candidate | undefined {
  const widths = grid.rows.map((row) => filled(row).length);
  const sortedWidths = widths.filter(Boolean).sort((a, b) => a - b);
  const first = widths.findIndex((width) => width > 0 && width >= sortedWidths[sortedWidths.length >> 1]);
  if (first < 0) return undefined;
  const end = grid.rows.length;
  const numeric = columnsWith(grid, first + 1, end, isNumber);
  const opening = grid.rows[first];
  const namesNumbers = numeric.some((index) => !isNumber(opening[index]) && !isMissing(opening[index] ?? ''));
  if (!isData[first] || namesNumbers)
    return sortedWidths.length > 1 ? candidateAt(grid, first, first + 1, end, first) : undefined;
  const headings = opening.map(() => ({ name: '', unit: null }));
  return { header: { row: -1, last: first - 1, headings, convincing: false }, start: first, end, numeric, afterBlank: false };
}

/** Moves `end` up past what follows a table without belonging to it: a footer, or the next table's preamble. */
function trimmedEnd(grid: Grid, table: Candidate, limit: number, followed: boolean): number {
  const { numeric, header } = table;
  const isRecord = numeric.includes(0);
  let end = limit;
  for (let index = limit - 1; index > table.start; index--) {
    const row = grid.rows[index];
    const label = textOf(row[0]);
    const startsWithWord = /^[\p{L}#*]/u.test(label) && !isMissing(row[0]);
    const hasValue = numeric.some((column) => isNumber(row[column]) || (textOf(row[column]) !== '' && isMissing(row[column])));
    const detached = grid.rows.slice(Math.max(table.start, index - LONGEST_FOOTER), index).some((other) => other.length === 0);
    const isForeign = isRecord
      ? startsWithWord && !isSummaryLabel(label)
      : (!hasValue || (row[header.headings.length] ?? '') !== '') &&
        (detached || followed || (row.length === 1 && /\s/.test(label)));
    if (row.length > 0 && !(isForeign && numeric.length > 0)) break;
    end = index;
  }
  return end;
}

function tableAtStatedHeader(grid: Grid, isData: boolean[], line: number): Candidate | undefined {
  const row = grid.lines.indexOf(line);
  if (row < 0 || grid.rows[row].length === 0) {
    if (grid.sheet !== undefined) return undefined;
    const empty = text(
      'The header is said to be here, but the line is empty.',
      'Hier soll die Kopfzeile stehen, die Zeile ist aber leer.',
    );
    throw new InputError('no-header', empty, { file: grid.file, line });
  }
  return candidateAt(grid, row, Math.max(row + 1, isData.indexOf(true, row + 1)), isData.length, row);
}

function findTables(grid: Grid, isData: boolean[], headerLine?: number): Candidate[] {
  const found = headerLine === undefined ? withoutFalseTables(candidatesIn(grid, isData)) : [];
  if (found.length > 0) return found;
  const only = headerLine === undefined ? tableWithoutPlainHeader(grid, isData) : tableAtStatedHeader(grid, isData, headerLine);
  return only ? [only] : [];
}

export function findBlocks(grid: Grid, options: ReadOptions): Block[] {
  const isData = grid.rows.map((_, index) => holdsData(grid, index));
  const tables = findTables(grid, isData, options.header);
  let top = 0;
  return tables.map((table, index) => {
    const next = tables.at(index + 1);
    const end = trimmedEnd(grid, table, next ? next.header.row : grid.rows.length, next !== undefined);
    const block = { header: table.header, numeric: table.numeric, top, start: table.start, end };
    top = end;
    return block;
  });
}
