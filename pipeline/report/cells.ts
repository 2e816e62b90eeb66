import { columnDecimals, decimalsFor, decimalsOf, displayUnit, fixed, localise, type Language } from '../core/format.ts';
import { cellOf, type OutcomeColumn, type OutcomeTable, type Row } from '../core/result.ts';
import { plain, spans, symbol, text, type Span, type Value } from '../core/text.ts';
import { extent, median } from '../numerics/summary.ts';
import { labelWidth, markedLabel } from './figures/labels.ts';
import type { TableBlock, TableCell, TableColumn } from './tree.ts';

export type Medium = 'page' | 'terminal';

/** No transducer in a timber lab resolves less than a micrometre. */
const FINEST_LENGTH = 3;
/** A relative error below this is the noise of an exact fit, and says nothing about digits. */
const LEAST_RELATIVE_ERROR = 1e-9;
/** A p-value has four decimals, and a smaller one is printed as a bound. */
const P_DECIMALS = 4;
const LEAST_P = 0.0001;

interface Rounding {
  unit: string | null;
  divisor: number;
  decimals(value: number, row: Row): number;
}

function numbersIn(table: OutcomeTable, name: string): number[] {
  return (table.peers ?? table.rows)
    .map((row) => cellOf(row, name))
    .filter((cell): cell is number => typeof cell === 'number' && Number.isFinite(cell));
}

/** One precision per column: the digits that the data were given with, or those that their scatter supports. */
function roundingOf(table: OutcomeTable, column: OutcomeColumn, medium: Medium): Rounding {
  const { precision } = column;
  const model =
    typeof precision === 'object' && 'like' in precision ? table.columns.find(({ name }) => name === precision.like) : undefined;
  if (model) return roundingOf(table, model, medium);
  if (precision === 'percent') return { unit: '%', divisor: 0.01, decimals: () => 1 };
  const sizes = numbersIn(table, column.name)
    .map(Math.abs)
    .filter((size) => size > 0);
  const siblings = precision === 'scatter' ? numbersIn(table, 'mean') : [];
  const { unit, divisor } = displayUnit(column.unit ?? null, median(siblings.length > 0 ? siblings : sizes));
  const constant = (decimals: number): Rounding => ({ unit, divisor, decimals: () => decimals });
  const least = extent(sizes)[0] / divisor;
  const typical = median(sizes) / divisor;
  const extraDigits = medium === 'terminal' ? 1 : 0;
  const ownDecimals = (value: number): number => Math.max(0, Math.min(decimalsOf(value), decimalsFor(value, 4 + extraDigits)));
  if (precision === 'p') return constant(P_DECIMALS);
  if (precision === 'each') return { unit: column.unit ?? null, divisor: 1, decimals: ownDecimals };
  if (precision === 'given')
    return constant(
      Math.max(0, Math.min(extent(sizes.map((size) => decimalsOf(size / divisor)))[1] || 0, decimalsFor(typical, 5))),
    );
  if (typeof precision === 'object' && 'decimals' in precision) return constant(precision.decimals + extraDigits);
  if (typeof precision === 'object' && 'decimalsIn' in precision)
    return { unit, divisor, decimals: (_, row) => Number(row[precision.decimalsIn]) };
  if (typeof precision === 'object' && 'error' in precision) {
    const resolved = (value: number, row: Row): boolean =>
      Number(row[precision.error]) > LEAST_RELATIVE_ERROR * Math.abs(Number(row.estimate ?? value));
    return {
      unit,
      divisor,
      decimals: (value, row) =>
        resolved(value, row)
          ? Math.min(
              row.unit === 'mm' && medium === 'page' && !('estimate' in row) ? FINEST_LENGTH : Infinity,
              decimalsFor(Number(row[precision.error]), 2 + extraDigits),
            )
          : ownDecimals(value),
    };
  }
  const isScatter = precision === 'scatter';
  const decimals = columnDecimals(typical, least, (isScatter ? 2 : 3) + extraDigits, isScatter ? 1 : 2);
  return constant(medium === 'terminal' ? Math.max(0, decimals) : Math.min(decimals, unit === 'mm' ? FINEST_LENGTH : Infinity));
}

function shownColumns({ columns, printed }: OutcomeTable, medium: Medium): OutcomeColumn[] {
  if (printed) return printed.flatMap((name) => columns.filter((column) => column.name === name));
  return columns.filter((column) => !column.hidden && (medium === 'terminal' || !column.terminal));
}

function shownRows({ rows, leading = [] }: OutcomeTable): Row[] {
  const first = new Set(leading);
  return [...rows.filter((row) => first.has(row)), ...rows.filter((row) => !first.has(row))];
}

export function tableCells(
  table: OutcomeTable,
  language: Language,
  medium: Medium,
): Pick<TableBlock, 'columns' | 'keys' | 'rows' | 'footer'> {
  const words = (value: Value): Span[] => (medium === 'page' ? spans(value, language) : [{ text: plain(value, language) }]);
  const number = (value: number, decimals: number): TableCell => {
    const digits = fixed(value, decimals);
    return { spans: [{ text: localise(digits, { language, typeset: medium === 'page' }) }], value, digits };
  };
  const shown = shownColumns(table, medium);
  const rows = (medium === 'page' && table.pageRows) || shownRows(table);
  const built = shown.map((column, position) => {
    const { unit, divisor, decimals: usualDecimals } = roundingOf(table, column, medium);
    const decimals = (value: number, row: Row): number => column.decimals ?? usualDecimals(value, row);
    const numeric = numbersIn(table, column.name).length > 0 && !column.labels;
    const cells = rows.map((row): TableCell => {
      const cell = cellOf(row, column.name);
      if (cell === null || (typeof cell === 'number' && !Number.isFinite(cell)))
        return { spans: words(numeric || cell !== null ? '–' : '') };
      const label = column.labels?.get(String(cell));
      if (label !== undefined) return { spans: words(label) };
      if (typeof cell === 'boolean') return { spans: words(cell ? text('yes', 'ja') : text('no', 'nein')) };
      if (typeof cell === 'string') return { spans: words(column.symbols ? symbol(cell) : cell) };
      if (column.precision === 'p' && cell < LEAST_P)
        return { spans: words({ parts: ['< ', LEAST_P] }), value: cell, digits: `<${LEAST_P}` };
      const value = divisor === 1 ? cell : Number((cell / divisor).toPrecision(15));
      return number(value, decimals(value, row));
    });
    const footer = (table.footer ?? []).map(({ label, row, percent, scatter }): TableCell => {
      const cell = cellOf(row, column.name);
      if (position === 0 || typeof cell !== 'number' || !Number.isFinite(cell))
        return { spans: position === 0 ? words(label) : [] };
      if (percent) return number(100 * cell, 1);
      const value = cell / divisor;
      if (column.decimals !== undefined) return number(value, column.decimals);
      const usual = decimals(value, row) || Math.min(1, decimalsFor(Number(table.footer?.[0].row[column.name]) / divisor, 3));
      return number(
        value,
        scatter && value > 0 && !(unit === 'mm' && usual >= FINEST_LENGTH)
          ? Math.min(Math.max(usual, decimalsFor(value, 2)), usual + 1)
          : usual,
      );
    });
    alignDecimals([...cells, ...footer], language);
    const title = words(medium === 'terminal' ? column.name : (column.title ?? column.name));
    return { column: withWidths({ title, unit, numeric }, [...cells, ...footer]), cells, footer };
  });
  return {
    columns: built.map(({ column }) => column),
    keys: shown.filter((column) => table.columns.indexOf(column) < table.keys).length,
    rows: table.rows.map((_, row) => built.map(({ cells }) => cells[row])),
    footer: (table.footer ?? []).map((_, row) => built.map(({ footer }) => footer[row])),
  };
}

function alignDecimals(cells: TableCell[], language: Language): void {
  const tail = ({ digits = '' }: TableCell): number =>
    digits.includes('.') && !digits.includes('e') ? digits.length - digits.indexOf('.') : 0;
  const longest = extent(cells.map(tail))[1];
  for (const cell of cells) {
    const missing = cell.digits === undefined || cell.digits.includes('e') ? 0 : longest - tail(cell);
    if (missing > 0) cell.pad = tail(cell) > 0 ? '0'.repeat(missing) : (language === 'de' ? ',' : '.') + '0'.repeat(missing - 1);
  }
}

function withWidths(column: Pick<TableColumn, 'title' | 'unit' | 'numeric'>, cells: TableCell[]): TableColumn {
  // Beside their digits, the capitals of a page's serif are wider than those of the measured font.
  const width = (marked: string): number =>
    labelWidth(marked, 1) / labelWidth('0', 1) + 0.35 * (marked.match(/\p{Lu}/gu)?.length ?? 0);
  const longestWord = (marked: string): number => extent(marked.split(' ').map((word) => Math.min(width(word), 24)))[1];
  const lines = [...new Set(cells.map((cell) => markedLabel(cell.spans, 200) + (cell.pad ?? '')))];
  const heading = Math.max(longestWord(markedLabel(column.title)), column.unit ? width(`[${column.unit}]`) : 1);
  const wanted = Math.max(heading, extent(lines.map(width))[1] || 0);
  return {
    ...column,
    wanted,
    least: column.numeric ? wanted : Math.max(heading, Math.min(wanted, 12), extent(lines.map(longestWord))[1] || 0),
  };
}
