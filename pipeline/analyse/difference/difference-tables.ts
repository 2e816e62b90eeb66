import type { OutcomeColumn, OutcomeTable, Row } from '../../core/result.ts';
import { shortName } from '../../core/table.ts';
import { symbol, text } from '../../core/text.ts';
import { keyColumns } from '../groups.ts';
import { COLUMNS, TWO_DECIMALS, WORDS } from '../words.ts';
import { BASES, basisLabel, type Comparison, type Setup } from './difference-setup.ts';
import type { Differences } from './log-model.ts';

const PER_CENT = { unit: '%', precision: { decimals: 1 } };

const ESTIMATE: OutcomeColumn[] = [
  COLUMNS.n,
  { ...COLUMNS.n, name: 'n_control', title: text('$n$ of reference', '$n$ Bezug') },
  { name: 'difference', title: WORDS.difference, ...PER_CENT },
  { name: 'lower', title: WORDS.lower, ...PER_CENT },
  { name: 'upper', title: WORDS.upper, ...PER_CENT },
  { ...COLUMNS.df, hidden: true },
  COLUMNS.p,
];

const INTERACTION: OutcomeColumn[] = [
  { name: 'F', title: symbol('F'), ...TWO_DECIMALS },
  COLUMNS.df,
  { ...COLUMNS.df, name: 'df_residual', title: text('Residual df', 'FG der Residuen') },
  COLUMNS.p,
];

const TAKEN = ['basis', ...[...ESTIMATE, ...INTERACTION].map(({ name }) => name)];

export function differenceTables(comparisons: Comparison[], setup: Setup): Record<string, OutcomeTable> {
  const factor = keyColumns([setup.factor], TAKEN);
  const series = keyColumns(setup.series.columns, TAKEN);
  const labels = new Map(BASES.map((basis) => [basis, basisLabel(basis, setup)]));
  const keys: OutcomeColumn[] = [...factor.columns, { name: 'basis', title: text('Compared', 'Vergleich'), labels }];
  const rowsOf = (cells: (own: Differences) => Row[]): Row[] =>
    comparisons.flatMap((comparison) =>
      BASES.flatMap((basis) => {
        const own = comparison[basis];
        return own ? cells(own).map((row) => ({ ...factor.cells(comparison.group), basis, ...row })) : [];
      }),
    );
  const names = { name: shortName(setup.column), control: setup.control.label };
  const overall: OutcomeTable = {
    caption: text('Difference in {name} from {control}', 'Unterschied in {name} gegenüber {control}', names),
    keys: keys.length,
    columns: [...keys, ...ESTIMATE],
    rows: rowsOf((own) => [own.overall]),
    note: WORDS.confidence,
  };
  if (series.columns.length === 0) return { difference: overall };
  return {
    difference: overall,
    series: {
      caption: text(
        'Difference in {name} from {control} in each series',
        'Unterschied in {name} gegenüber {control} je Serie',
        names,
      ),
      keys: keys.length + series.columns.length,
      columns: [...keys, ...series.columns, ...ESTIMATE],
      rows: rowsOf(({ bySeries }) =>
        [...bySeries].map(([index, own]) => ({ ...series.cells(setup.series.groups[index]), ...own })),
      ),
      note: WORDS.confidence,
    },
    interaction: {
      caption: text('Test of whether the difference depends on the series', 'Test, ob der Unterschied von der Serie abhängt'),
      keys: keys.length,
      detail: true,
      columns: [...keys, ...INTERACTION],
      rows: rowsOf((own) => [own.interaction]),
    },
  };
}
