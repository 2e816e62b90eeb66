import type { ReadOptions } from '../core/document.ts';
import { at, info, InputError, warning, type Notice } from '../core/notice.ts';
import { some, text, type Text } from '../core/text.ts';
import type { Block } from './blocks.ts';
import { fillBlocks, fillDittos } from './fill-down.ts';
import { filled, textOf, type Grid, type GridCell } from './grid.ts';
import type { Heading } from './header.ts';
import { readingsOf } from './numbers.ts';
import { summaryLabels } from './summary-rows.ts';

/** A table's rows that hold specimens or samples, column by column, still as typed. */
export interface Body {
  /** Indices into the grid. */
  rows: number[];
  columns: { heading: Heading; index: number; cells: GridCell[] }[];
  notices: Notice[];
}

const SERIES_HEADING = /^(?:(?:versuchs|prüf|test ?)?(?:serie|series|reihe)|gruppe|group)\b[\s:]*(.+)$/i;

function checkWidth(grid: Grid, block: Block, row: number): void {
  const [cells, names] = [grid.rows[row].length, block.header.headings.length];
  // In a workbook a cell cannot slip into its neighbour's column; in text it can.
  const shifted =
    grid.separator === 'space'
      ? cells !== names && cells > 1
      : grid.separator === 'comma' || readingsOf(grid.rows[row][cells - 1]) !== undefined
        ? cells > names
        : false;
  if (grid.sheet !== undefined || !shifted) return;
  const mismatch = text(
    'The line has {cells} cells, the header {names}. Put a cell that contains the separator in quotes, mark gaps with "-", name every column, or set `separator` or `header` under `read:` (`--separator`, `--header`).',
    'Die Zeile hat {cells} Zellen, die Kopfzeile {names}. Zellen mit Trennzeichen in Anführungszeichen setzen, Lücken mit „-“ markieren, jede Spalte benennen oder `separator` bzw. `header` unter `read:` angeben.',
    { cells, names },
  );
  throw new InputError('row-width', mismatch, { file: grid.file, line: grid.lines[row] });
}

function uniqueNames(columns: Body['columns']): void {
  const counts = new Map<string, number>();
  for (const { heading } of columns) counts.set(heading.name, (counts.get(heading.name) ?? 0) + 1);
  const taken = new Set<string>();
  for (const column of columns) {
    const { name, above } = column.heading;
    const wanted = !name ? `column ${column.index + 1}` : above && counts.get(name) !== 1 ? `${above} ${name}` : name;
    let unique = wanted;
    for (let copy = 2; taken.has(unique); copy++) unique = `${wanted} #${copy}`;
    taken.add(unique);
    column.heading = { ...column.heading, name: unique };
  }
}

export function bodyOf(grid: Grid, block: Block, options: ReadOptions): Body {
  const { header, numeric } = block;
  const idColumn = header.headings.findIndex((heading) => heading.quantity === 'id');
  const isRecord = numeric.includes(0);
  // Between a specimen table's header and its first number, a row of text is a specimen or a series' heading.
  const start = isRecord || idColumn < 0 ? block.start : header.last + 1;
  const summaries = options.keep_summary_rows ? [] : summaryLabels(grid.rows.slice(start, block.end), idColumn);
  const [rows, series, summed, notes]: [number[], string[], number[], number[]] = [[], [], [], []];
  let heading = '';
  for (let row = header.last + 1; row < block.end; row++) {
    const cells = grid.rows[row];
    if (cells.length === 0) continue;
    const alone = cells.length === 1 && header.headings.length > 1 && !readingsOf(cells[0]);
    const opened = alone ? SERIES_HEADING.exec(textOf(cells[0])) : null;
    if (opened) heading = opened[1];
    else if (summaries[row - start] !== undefined) summed.push(row);
    else if (
      row < start ||
      (alone && (isRecord || textOf(cells[0]).startsWith('#'))) ||
      (row < block.start && !textOf(cells[idColumn]))
    )
      notes.push(row);
    else {
      checkWidth(grid, block, row);
      rows.push(row);
      series.push(heading);
    }
  }

  const width = rows.reduce((most, row) => Math.max(most, grid.rows[row].length), header.headings.length);
  const columns = Array.from({ length: width }, (_, index) => ({
    heading: header.headings[index] ?? { name: '', unit: null },
    index,
    cells: rows.map((row) => grid.rows[row][index] ?? ''),
  })).filter((column) => column.heading.name !== '' || filled(column.cells).length > 0);
  if (heading) columns.push({ heading: { name: 'series', unit: null, quantity: 'series' }, index: width, cells: series });
  uniqueNames(columns);

  const place = { file: grid.file, sheet: grid.sheet };
  const notices: Notice[] = [];
  const tell = (make: typeof info, code: string, message: Text, column?: string): number =>
    notices.push(make(code, at({ ...place, column }, message)));
  for (const {
    heading: { name, quantity },
    index,
    cells,
  } of columns) {
    const names = quantity === 'series' || (index < idColumn && cells.length > 0) || (index === 0 && idColumn < 0 && !isRecord);
    if (fillDittos(cells))
      tell(
        info,
        'filled-down',
        text('Ditto marks take the value above them.', 'Wiederholungszeichen übernehmen den Wert darüber.'),
        name,
      );
    if (names && fillBlocks(cells))
      tell(
        info,
        'filled-down',
        text('Empty cells take the value above them.', 'Leere Zellen übernehmen den Wert darüber.'),
        name,
      );
  }
  const hidden = rows.filter((row) => grid.hidden?.has(row)).map((row) => grid.lines[row]);
  if (hidden.length > 0) {
    const counted = text(
      'Hidden rows count like the others: line {list}. To leave a specimen out, name it under `exclude`.',
      'Ausgeblendete Zeilen zählen wie die übrigen: Zeile {list}. Um einen Prüfkörper wegzulassen, ihn unter `exclude` nennen.',
      { list: some(hidden) },
    );
    tell(warning, 'hidden-rows', counted);
  }
  if (summed.length > 0) {
    const list = some(summed.map((row) => `${grid.lines[row]} (${summaries[row - start]?.label})`));
    tell(
      summed.every((row) => summaries[row - start]?.named) ? info : warning,
      'summary-rows',
      text(
        'Left out as summaries, not specimens: line {list}. To keep them, set `read: { keep_summary_rows: true }` or `--keep-summary-rows`.',
        'Als Zusammenfassung erkannt und nicht ausgewertet: Zeile {list}. Beibehalten mit `read: { keep_summary_rows: true }`.',
        { list },
      ),
    );
  }
  if (notes.length > 0) {
    const list = some(notes.map((row) => grid.lines[row]));
    tell(
      info,
      'notes',
      text('Left out as notes, not data: line {list}.', 'Als Anmerkung erkannt und nicht ausgewertet: Zeile {list}.', { list }),
    );
  }
  if (header.row < 0) {
    tell(
      warning,
      'no-header',
      text(
        'No header was found, so the columns are called "column 1", "column 2" and so on. If there is one, name its line with `--header` or `read: { header: N }`.',
        'Keine Kopfzeile gefunden; die Spalten heißen „column 1“, „column 2“ usw. Falls es eine gibt, ihre Zeile mit `read: { header: N }` angeben.',
      ),
    );
  }
  return { rows, columns, notices };
}
