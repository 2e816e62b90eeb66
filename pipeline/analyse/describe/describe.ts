import { matches, type Filter } from '../../core/filter.ts';
import { amount, percent } from '../../core/format.ts';
import { quantity } from '../../core/quantities.ts';
import { emptyOutcome, extend, type Outcome, type OutcomeColumn } from '../../core/result.ts';
import { getColumn, idsOf, longName, numbersOf, shortName, type Column, type Table } from '../../core/table.ts';
import { concat, text, type Value } from '../../core/text.ts';
import type { Family } from '../../numerics/likelihood.ts';
import { extent, mean, standardDeviation } from '../../numerics/summary.ts';
import { checkNormality, checkOutlier, checkSize, reportChecks } from '../checks.ts';
import { completeRows, controlNotices, groupNamed, groupRows, keyColumns, valuesOf } from '../groups.ts';
import { specimensPlot } from '../plots.ts';
import { COLUMNS, WORDS } from '../words.ts';
import { characteristicMethod, characteristicName, characteristicValue, type CharacteristicOptions } from './characteristic.ts';
import { distributionFits } from './distributions.ts';
import { characteristicNotices, type Summary } from './notices.ts';

export interface DescribeOptions {
  describe: string;
  by?: string[];
  /** The group that gains are measured against. */
  control?: string | number;
  characteristic?: CharacteristicOptions['method'];
  k_s?: CharacteristicOptions['k_s'];
  known_cov?: number;
  /** The specimens whose value is only a lower bound. */
  censored?: Filter;
  distributions?: Family[];
}

function defaultMethod(column: Column): CharacteristicOptions['method'] {
  const role = quantity(column.quantity)?.role;
  return role === 'density' ? 'normal' : role === 'stiffness' ? 'mean' : 'lognormal';
}

function finding(column: Column, summaries: Summary[], control?: Summary): Value {
  const name = longName(column);
  const [low, high] = [
    summaries.reduce((a, b) => (b.mean < a.mean ? b : a)),
    summaries.reduce((a, b) => (b.mean > a.mean ? b : a)),
  ];
  const shown = (value: number): Value => amount(value, column.unit);
  if (summaries.length === 1) {
    const { n, cov, characteristic } = low;
    const scatter = Number.isFinite(cov) ? text(', CoV {cov}', ', Variationskoeffizient {cov}', { cov: percent(cov, 1) }) : '';
    const fractile = Number.isNaN(characteristic.factor)
      ? ''
      : text('; the characteristic value is {value}', '; der charakteristische Wert beträgt {value}', {
          value: shown(characteristic.value),
        });
    return text(
      '{name} averages {mean} ($n$ = {n}{scatter}){fractile}.',
      '{name}: im Mittel {mean} ($n$ = {n}{scatter}){fractile}.',
      { name, mean: shown(low.mean), n, scatter, fractile },
    );
  }
  const range = text(
    '{name}: the means range from {low} ({lowGroup}) to {high} ({highGroup}).',
    '{name}: Die Mittelwerte reichen von {low} ({lowGroup}) bis {high} ({highGroup}).',
    { name, low: shown(low.mean), lowGroup: low.group.label, high: shown(high.mean), highGroup: high.group.label },
  );
  if (!control) return range;
  const [least, most] = extent(summaries.filter((other) => other !== control).map((other) => other.mean / control.mean - 1)).map(
    (gain) => percent(gain),
  );
  return concat(
    range,
    text(' The gain over {control} is {least} to {most}.', ' Die Steigerung gegenüber {control} beträgt {least} bis {most}.', {
      control: control.group.label,
      least,
      most,
    }),
  );
}

export function describe(table: Table, options: DescribeOptions): Outcome {
  const column = getColumn(table, options.describe);
  const values = numbersOf(table, column);
  const complete = completeRows(table, [{ name: shortName(column), values }]);
  const grouping = groupRows(table, options.by ?? [], complete.rows);
  const rule: CharacteristicOptions = { ...options, method: options.characteristic ?? defaultMethod(column) };
  const summaries = grouping.groups.map((group): Summary => {
    const sample = valuesOf(group, values);
    const [centre, sd] = [mean(sample), standardDeviation(sample)];
    return {
      group,
      n: sample.length,
      mean: centre,
      sd,
      cov: sd / Math.abs(centre),
      characteristic: characteristicValue(sample, rule),
    };
  });
  const controlGroup = options.control === undefined ? undefined : groupNamed(grouping.groups, options.control);
  const control = summaries.find(({ group }) => group === controlGroup);
  const censored = options.censored && matches(table, options.censored);

  const { unit } = column;
  const likeMean = { unit, precision: { like: 'mean' } };
  const statistics: OutcomeColumn[] = [
    COLUMNS.n,
    { name: 'mean', unit, title: WORDS.mean },
    { name: 'sd', unit, title: WORDS.sd, precision: 'scatter' },
    COLUMNS.cov,
    { name: 'min', title: WORDS.min, ...likeMean },
    { name: 'max', title: WORDS.max, ...likeMean },
    {
      name: 'characteristic',
      title: WORDS.characteristic,
      ...likeMean,
      hidden: rule.method === 'none' || rule.method === 'mean',
    },
    { name: 'factor', hidden: true },
    ...(control ? [{ name: 'gain', title: WORDS.gain, precision: 'percent' as const }] : []),
  ];
  const keys = keyColumns(
    grouping.columns,
    statistics.map(({ name }) => name),
  );
  const outcome = emptyOutcome(longName(column));
  outcome.tables.groups = {
    caption: text('Statistics of {name}', 'Kennwerte von {name}', { name: shortName(column) }),
    keys: keys.columns.length,
    columns: [...keys.columns, ...statistics],
    rows: summaries.map(({ group, characteristic, ...summary }) => {
      const [min, max] = extent(valuesOf(group, values));
      const gain = summary.mean / (control?.mean ?? NaN) - 1;
      return {
        ...keys.cells(group),
        ...summary,
        min,
        max,
        characteristic: characteristic.value,
        factor: characteristic.factor,
        gain,
      };
    }),
    note: rule.method === 'none' ? undefined : characteristicName(rule),
  };
  extend(outcome, {
    notices: [
      ...complete.notices,
      ...grouping.notices,
      ...controlNotices(grouping.groups, controlGroup),
      ...characteristicNotices(summaries, rule),
    ],
    findings: [finding(column, summaries, control)],
    figures: [specimensPlot(table, column, values, grouping, censored)],
    methods: characteristicMethod(rule),
  });

  const ids = idsOf(table);
  const scale =
    rule.method.endsWith('lognormal') && complete.rows.every((row) => values[row] > 0) ? values.map(Math.log) : values;
  const checks = grouping.groups.flatMap((group) => [
    checkSize(group),
    checkNormality(valuesOf(group, scale), group),
    checkOutlier(group, scale, ids),
  ]);
  if (rule.method !== 'none') extend(outcome, reportChecks(checks, shortName(column)));
  if (censored || options.distributions) {
    const families = options.distributions ?? [rule.method.endsWith('lognormal') ? 'lognormal' : 'normal'];
    extend(
      outcome,
      distributionFits({ column, values, ids, grouping, censored, families, plotted: options.distributions !== undefined }),
    );
  }
  return outcome;
}
