import { decimalsFor, decimalsOf } from '../core/format.ts';
import { InputError, suggest, warning } from '../core/notice.ts';
import { cellOf, emptyOutcome, type Outcome, type OutcomeTable, type Row } from '../core/result.ts';
import { concat, joined, plain, some, symbol, text, type Value } from '../core/text.ts';
import { conversion } from '../core/units.ts';
import { WORDS } from './words.ts';

/** Printed values for one column of one result table. They are only ever compared, never calculated with. */
export interface Published {
  source: Value;
  analysis: string;
  table?: string;
  column: string;
  /** By the row's leading cells, joined by ", ". A table of one row takes `value` instead. */
  values?: Record<string, number>;
  value?: number;
  /** The unit of the printed values, if it is not the column's. */
  unit?: string;
  /** In that unit, or as a share such as `2 %`. */
  tolerance: number | string;
  /** Why values that lie outside the tolerance differ. */
  explanation?: Value;
}

const VERDICTS = new Map<string, Value>([
  ['agrees', text('agrees', 'stimmt')],
  ['explained', text('differs, explained', 'weicht ab, erklärt')],
  ['differs', text('differs', 'weicht ab')],
]);

function lookUp<T>(entries: Map<string, T>, name: string, what: Value): T {
  const found = entries.get(name);
  if (found !== undefined) return found;
  throw new InputError(
    'published',
    concat(
      text(
        '`published` names the {what} "{name}", which the results lack. ',
        '`published` nennt {what} „{name}“; in den Ergebnissen fehlt das. ',
        { what, name },
      ),
      suggest(name, [...entries.keys()]),
    ),
  );
}

function check(entry: Published, outcomes: Map<string, Outcome>, labels: Map<string, Value>): Row[] {
  const tables = new Map(Object.entries(lookUp(outcomes, entry.analysis, text('analysis', 'die Auswertung')).tables));
  const table: OutcomeTable = lookUp(tables, entry.table ?? [...tables.keys()][0] ?? '', text('table', 'die Tabelle'));
  const column = lookUp(new Map(table.columns.map((other) => [other.name, other])), entry.column, text('column', 'die Spalte'));
  const keys = table.columns.slice(0, table.keys);
  const rows = new Map(table.rows.map((row) => [keys.map(({ name }) => cellOf(row, name)).join(', '), row]));
  const values = entry.values ?? { [table.rows.length === 1 ? [...rows.keys()][0] : '']: entry.value ?? NaN };
  const share = typeof entry.tolerance === 'string' ? parseFloat(entry.tolerance) / 100 : undefined;
  return Object.entries(values).map(([key, published]) => {
    const row = lookUp(rows, key, text('row', 'die Zeile'));
    const own = column.unit ?? (typeof row.unit === 'string' ? row.unit : null);
    const unit = entry.unit ?? (column.precision === 'percent' ? '%' : own);
    const factor = own === null && unit === '%' ? 100 : conversion(own, unit);
    if (factor === undefined)
      throw new InputError(
        'published',
        text(
          '`published` gives {column} in {unit}, which is not its kind of unit.',
          '`published` gibt {column} in {unit} an; diese Einheit passt nicht.',
          { column: column.name, unit: unit ?? '' },
        ),
      );
    const cell = cellOf(row, column.name);
    const recomputed = typeof cell === 'number' ? cell * factor : NaN;
    const tolerance = share === undefined ? Number(entry.tolerance) : share * Math.abs(published);
    const agrees = Math.abs(recomputed - published) <= tolerance * (1 + 1e-9);
    const what = [entry.analysis, entry.table, entry.column, key].filter(Boolean).join(' / ');
    const cells = keys.map(
      ({ name, labels: names, symbols }) =>
        names?.get(String(cellOf(row, name))) ?? (symbols ? symbol(String(cellOf(row, name))) : String(cellOf(row, name))),
    );
    const heading =
      entry.analysis === 'specimens' ? concat(table.caption, ' ', column.title ?? column.name) : (column.title ?? column.name);
    labels.set(what, cells.length > 0 ? concat(joined(cells, ', '), ': ', heading) : heading);
    labels.set(plain(entry.source), entry.source);
    const decimals = Math.max(decimalsOf(published), Math.min(decimalsOf(published) + 1, decimalsFor(published, 4)));
    const verdict = agrees ? 'agrees' : entry.explanation === undefined ? 'differs' : 'explained';
    return {
      source: plain(entry.source),
      what,
      published,
      recomputed,
      unit,
      tolerance,
      verdict,
      explanation: verdict === 'explained' ? plain(entry.explanation ?? '') : null,
      decimals,
      toleranceDecimals: decimalsOf(Number(tolerance.toPrecision(2))),
    };
  });
}

export function checkPublished(entries: Published[], outcomes: Map<string, Outcome>): Outcome {
  const labels = new Map<string, Value>();
  const checked = entries.map((entry) => ({ entry, rows: check(entry, outcomes, labels) }));
  const rows = checked.flatMap((item) => item.rows);
  const having = (verdict: string): Row[] => rows.filter((row) => row.verdict === verdict);
  const outcome = emptyOutcome(text('Published and recomputed values', 'Veröffentlichte und nachgerechnete Werte'));
  outcome.tables.published = {
    caption: outcome.title,
    keys: 2,
    columns: [
      { name: 'source', title: text('Source', 'Quelle'), labels },
      { name: 'what', title: WORDS.value, labels },
      { name: 'published', title: text('Published', 'Veröffentlicht'), precision: 'each' },
      { name: 'recomputed', title: text('Recomputed', 'Nachgerechnet'), precision: { decimalsIn: 'decimals' } },
      { name: 'tolerance', title: text('Tolerance', 'Toleranz'), precision: { decimalsIn: 'toleranceDecimals' } },
      { name: 'unit', title: WORDS.unit },
      { name: 'verdict', title: text('Verdict', 'Befund'), labels: VERDICTS },
      { name: 'explanation', hidden: true },
    ],
    rows,
  };
  const explained = checked.filter((item) => item.rows.some(({ verdict }) => verdict === 'explained'));
  outcome.remarks = [
    ...new Map(
      explained.map(({ entry }) => concat(entry.source, ': ', entry.explanation ?? '')).map((remark) => [plain(remark), remark]),
    ).values(),
  ];
  const counts = { agree: having('agrees').length, n: rows.length, explained: having('explained').length };
  const rest =
    counts.explained > 0
      ? text('; {explained} differ for a stated reason', '; {explained} weichen aus einem genannten Grund ab', counts)
      : '';
  outcome.findings.push(
    text(
      '{agree} of {n} published values are reproduced within their tolerance{rest}.',
      '{agree} von {n} veröffentlichten Werten stimmen innerhalb ihrer Toleranz{rest}.',
      { ...counts, rest },
    ),
  );
  const unexplained = having('differs').map(({ what }) => labels.get(String(what)) ?? '');
  if (unexplained.length > 0) {
    outcome.notices.push(
      warning(
        'published-differs',
        text(
          'These differ from the published values without an explanation: {list}.',
          'Diese Werte weichen ohne Erklärung von den veröffentlichten ab: {list}.',
          { list: some(unexplained) },
        ),
      ),
    );
  }
  return outcome;
}
