import { matches, type Filter } from '../../core/filter.ts';
import { amount, percent } from '../../core/format.ts';
import { info, warning, type Notice } from '../../core/notice.ts';
import { quantity } from '../../core/quantities.ts';
import { emptyOutcome, extend, type Outcome, type OutcomeColumn } from '../../core/result.ts';
import { getColumn, idsOf, longName, numbersOf, shortName, type Column, type Table } from '../../core/table.ts';
import { concat, some, text, type Text, type Value } from '../../core/text.ts';
import type { Family } from '../../numerics/likelihood.ts';
import { extent, mean, standardDeviation } from '../../numerics/summary.ts';
import { checkNormality, checkOutlier, checkSize, reportChecks } from '../checks.ts';
import { completeRows, groupNamed, groupRows, keyColumns, valuesOf, type Group } from '../groups.ts';
import { specimensPlot } from '../plots.ts';
import { COLUMNS, WORDS } from '../words.ts';
import {
  characteristicMethod,
  characteristicName,
  characteristicValue,
  FEWEST_NON_PARAMETRIC,
  type Characteristic,
  type CharacteristicOptions,
} from './characteristic.ts';
import { distributionFits } from './distributions.ts';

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

interface Summary {
  group: Group;
  n: number;
  mean: number;
  sd: number;
  cov: number;
  characteristic: Characteristic;
}

function defaultMethod(column: Column): CharacteristicOptions['method'] {
  const role = quantity(column.quantity)?.role;
  return role === 'density' ? 'normal' : role === 'stiffness' ? 'mean' : 'lognormal';
}

function characteristicNotices(summaries: Summary[], options: CharacteristicOptions): Notice[] {
  const about = (
    test: (summary: Summary) => boolean,
    make: typeof info,
    code: string,
    message: (groups: Value) => Text,
  ): Notice[] => {
    const groups = summaries.filter(test).map(({ group }) => group.label);
    return groups.length > 0 ? [make(code, message(some(groups)))] : [];
  };
  const unused = text(
    '`known_cov` is not used: it applies only to `characteristic: en1990-normal` or `en1990-lognormal`.',
    '`known_cov` wird nicht verwendet: Es gilt nur für `characteristic: en1990-normal` oder `en1990-lognormal`.',
  );
  const fewest = options.method === 'non-parametric' ? FEWEST_NON_PARAMETRIC : 2;
  return [
    ...about(
      ({ n }) => n === 1,
      warning,
      'single-value',
      (groups) => text('A single value has no scatter: {groups}.', 'Ein Einzelwert hat keine Streuung: {groups}.', { groups }),
    ),
    ...about(
      ({ n, mean }) => n > 1 && mean === 0,
      info,
      'zero-mean',
      (groups) =>
        text(
          'A mean of 0 has no coefficient of variation: {groups}.',
          'Ein Mittelwert von 0 hat keinen Variationskoeffizienten: {groups}.',
          { groups },
        ),
    ),
    ...(options.known_cov !== undefined && !options.method.startsWith('en1990') ? [warning('unused', unused)] : []),
    ...about(
      ({ characteristic }) => characteristic.remark === 'too-few',
      warning,
      'too-few',
      (groups) =>
        text(
          'The characteristic value needs at least {fewest} specimens: {groups}.',
          'Der charakteristische Wert braucht mindestens {fewest} Prüfkörper: {groups}.',
          { groups, fewest },
        ),
    ),
    ...about(
      ({ characteristic }) => characteristic.remark === 'not-positive',
      warning,
      'not-positive',
      (groups) =>
        text(
          'The characteristic value needs positive values: {groups}.',
          'Der charakteristische Wert braucht positive Werte: {groups}.',
          { groups },
        ),
    ),
    ...about(
      ({ characteristic }) => characteristic.remark === 'floor',
      info,
      'minimum-scatter',
      (groups) =>
        text(
          'The scatter is below 5 %, so the characteristic value uses the minimum of 5 % from EN 14358: {groups}.',
          'Die Streuung liegt unter 5 %; der charakteristische Wert rechnet mit dem Mindestwert von 5 % nach EN 14358: {groups}.',
          { groups },
        ),
    ),
  ];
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
    notices: [...complete.notices, ...grouping.notices, ...characteristicNotices(summaries, rule)],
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
