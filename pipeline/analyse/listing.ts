import { givenForEngineers } from '../core/format.ts';
import { quantity } from '../core/quantities.ts';
import { cellOf, emptyOutcome, type Outcome, type OutcomeColumn, type OutcomeTable, type Row } from '../core/result.ts';
import { allRows, idColumn, idsOf, labelAt, shortName, type Column, type Table } from '../core/table.ts';
import { concat, joined, text, type Value } from '../core/text.ts';
import { mean, standardDeviation } from '../numerics/summary.ts';
import { groupRows, keyColumns, type Group } from './groups.ts';
import { COLUMNS, WORDS } from './words.ts';

const STATISTICS = { mean: WORDS.mean, sd: WORDS.sd, cov: COLUMNS.cov.title };
type Statistic = keyof typeof STATISTICS;

/** Beyond this, a table per series would bury the report. */
const MOST_SERIES = 60;

/** f_h over ρ is there to be fitted; on the page it would only repeat its neighbours. */
function isPrinted(column: Column): boolean {
  return column.name !== 'f_h_rel' || column.texts !== undefined;
}

function columnName(column: Column): string {
  return column.name === 'id' || column.name === 'excluded' ? `${column.name}_column` : column.name;
}

export function specimenColumn(column: Column): OutcomeColumn {
  return {
    name: columnName(column),
    unit: column.unit,
    title: shortName(column),
    precision: column.texts || column.given ? 'given' : undefined,
    labels: column.labels,
  };
}

export function specimenRows(table: Table, columns: Column[]): Row[] {
  const ids = idsOf(table);
  const cell = (column: Column, row: number): Row[string] =>
    column.numbers && !column.flaws?.[row] ? column.numbers[row] : labelAt(column, row);
  return allRows(table).map((row) => ({
    id: ids[row],
    ...Object.fromEntries(columns.map((column) => [columnName(column), cell(column, row)])),
  }));
}

function statisticsOf(columns: Column[], rows: number[]): Record<Statistic, Row> {
  const samples = columns.flatMap((column) => {
    const { numbers, flaws } = column;
    // A mean over the readable cells alone would pass for that of the series.
    const sample =
      numbers && !rows.some((row) => flaws?.[row]) ? rows.map((row) => numbers[row]).filter((value) => !Number.isNaN(value)) : [];
    return sample.length > 0 ? [[columnName(column), sample] as const] : [];
  });
  const each = (statistic: (sample: number[]) => number): Row =>
    Object.fromEntries(samples.map(([name, sample]) => [name, statistic(sample)]));
  const cov = (sample: number[]): number =>
    sample.every((value) => value > 0) || sample.every((value) => value < 0)
      ? standardDeviation(sample) / Math.abs(mean(sample))
      : NaN;
  return { mean: each(mean), sd: each(standardDeviation), cov: each(cov) };
}

interface Listing {
  table: Table;
  columns: Column[];
  rows: Row[];
  excluded: Map<number, Value>;
}

/** One series as in a test report: a row per specimen, statistics beneath, and what all specimens share in a note. */
function seriesTable(
  { table, columns, rows, excluded }: Listing,
  group: Pick<Group, 'rows' | 'label'>,
  keys: Column[],
): OutcomeTable {
  const ids = idsOf(table);
  const distinct = (column: Column): Set<unknown> => new Set(group.rows.map((row) => labelAt(column, row)));
  const present = columns.filter(
    (column) => !keys.includes(column) && isPrinted(column) && !(distinct(column).size === 1 && distinct(column).has(null)),
  );
  const isResult = (column: Column): boolean => ['strength', 'stiffness'].includes(quantity(column.quantity)?.role ?? '');
  const shared = present.filter(
    (column) => group.rows.length > 1 && distinct(column).size === 1 && !isResult(column) && column.quantity !== 'failure',
  );
  const printed = present.filter((column) => !shared.includes(column));
  const counted = group.rows.filter((row) => !excluded.has(row));
  const statistics = statisticsOf(
    printed.filter((column) => column.quantity !== 'n'),
    counted,
  );
  const common = shared.map((column) => {
    const cell = cellOf(rows[group.rows[0]], columnName(column));
    return concat(
      shortName(column),
      typeof cell === 'number'
        ? concat(' = ', givenForEngineers(cell, column.unit))
        : concat(': ', column.labels?.get(String(cell)) ?? String(cell)),
    );
  });
  const reasons = group.rows.flatMap((row) => (excluded.has(row) ? [concat(ids[row], ': ', excluded.get(row) ?? '')] : []));
  const notes = [
    ...(common.length > 0
      ? [text('For all specimens: {common}.', 'Für alle Prüfkörper: {common}.', { common: joined(common, '; ') })]
      : []),
    ...(reasons.length > 0
      ? [
          text('* Excluded from all statistics. {reasons}.', '* Aus allen Kennwerten ausgeschlossen. {reasons}.', {
            reasons: joined(reasons, '; '),
          }),
        ]
      : []),
  ];
  return {
    caption: concat(text('Single values: ', 'Einzelwerte: '), group.label),
    keys: 1,
    links: true,
    columns: [
      { ...COLUMNS.id, labels: new Map([...excluded.keys()].map((row) => [ids[row], `${ids[row]}*`])) },
      ...printed.map(specimenColumn),
    ],
    rows: group.rows.map((row) => rows[row]),
    footer:
      counted.length < 2 || Object.keys(statistics.mean).length === 0
        ? []
        : [
            { label: STATISTICS.mean, row: statistics.mean },
            { label: STATISTICS.sd, row: statistics.sd, scatter: true },
            { label: concat(STATISTICS.cov, ' [%]'), row: statistics.cov, percent: true },
          ],
    note: notes.length > 0 ? joined(notes, ' ') : undefined,
  };
}

/** Every specimen, excluded ones too. `figuresFor` gives the plots that belong beside a series. */
export function listSpecimens(
  table: Table,
  by: string[],
  excluded: Map<number, Value>,
  figuresFor: (rows: number[], label: Value) => Outcome['figures'],
): Outcome {
  const columns = table.columns.filter((column) => column !== idColumn(table));
  const rows = specimenRows(table, columns);
  const grouping = groupRows(table, by);
  const outcome = emptyOutcome(text('Specimens', 'Prüfkörper'));
  outcome.tables.specimens = {
    caption: outcome.title,
    keys: 1,
    hidden: true,
    columns: [COLUMNS.id, ...columns.map(specimenColumn), { name: 'excluded', title: text('Excluded', 'Ausgeschlossen') }],
    rows: rows.map((row, index) => ({ ...row, excluded: excluded.has(index) })),
  };
  const numeric = columns.filter((column) => column.numbers && !grouping.columns.includes(column));
  const keys = keyColumns(grouping.columns, []);
  const perGroup = grouping.groups.map((group) =>
    statisticsOf(
      numeric,
      group.rows.filter((row) => !excluded.has(row)),
    ),
  );
  for (const statistic of Object.keys(STATISTICS) as Statistic[]) {
    outcome.tables[statistic] = {
      caption: STATISTICS[statistic],
      keys: keys.columns.length,
      hidden: true,
      columns: [
        ...keys.columns,
        ...numeric.map((column): OutcomeColumn => ({
          ...specimenColumn(column),
          precision: undefined,
          ...(statistic === 'cov' && { unit: null, precision: 'percent' }),
        })),
      ],
      rows: grouping.groups.map((group, index) => ({ ...perGroup[index][statistic], ...keys.cells(group) })),
    };
  }

  const split = grouping.groups.length <= MOST_SERIES;
  const grouped = new Set(grouping.groups.flatMap((group) => group.rows));
  const rest = { rows: allRows(table).filter((row) => !grouped.has(row)), label: text('without a series', 'ohne Serie') };
  const series = split
    ? [...grouping.groups, rest].filter((group) => group.rows.length > 0)
    : [{ rows: allRows(table), label: text('all specimens', 'alle Prüfkörper') }];
  outcome.parts = series.map((group) => ({
    ...emptyOutcome(group.label),
    tables: { series: seriesTable({ table, columns, rows, excluded }, group, split && group !== rest ? grouping.columns : []) },
    figures: figuresFor(group.rows, group.label),
  }));
  const legend = columns.filter(isPrinted).flatMap((column) => {
    const title = column.title ?? quantity(column.quantity)?.title;
    return title === undefined || title === shortName(column) ? [] : [concat(shortName(column), ': ', title)];
  });
  if (legend.length > 0) outcome.remarks.push(concat(joined(legend, '; '), '.'));
  return outcome;
}
