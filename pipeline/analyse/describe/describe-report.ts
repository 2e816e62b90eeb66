import { amount, percent } from '../../core/format.ts';
import type { Notice } from '../../core/notice.ts';
import type { Outcome, OutcomeColumn, OutcomeTable } from '../../core/result.ts';
import { longName, shortName, type Column } from '../../core/table.ts';
import { concat, text, type Value } from '../../core/text.ts';
import { extent } from '../../numerics/summary.ts';
import type { Check } from '../checks.ts';
import { reportChecks } from '../checks-report.ts';
import { keyColumns, type Group } from '../groups.ts';
import { specimensPlot } from '../plots.ts';
import { outcomeFrom } from '../sections.ts';
import { COLUMNS, WORDS } from '../words.ts';
import type { CharacteristicOptions } from './characteristic.ts';
import { characteristicMethod, characteristicName } from './characteristic-report.ts';
import type { GroupFit } from './distributions.ts';
import { reportDistributions, type FittedSample } from './distributions-report.ts';
import { summaryNotices } from './notices.ts';
import type { Summary } from './statistics.ts';

interface Description {
  summaries: Summary[];
  checks?: Check[];
  fits: GroupFit[];
}

interface Setup extends FittedSample {
  rule: CharacteristicOptions;
  control?: Group;
  inputNotices: Notice[];
}

function statisticColumns({ column: { unit }, rule, control }: Setup): OutcomeColumn[] {
  const likeMean = { unit, precision: { like: 'mean' } };
  return [
    COLUMNS.n,
    { name: 'mean', unit, title: WORDS.mean },
    { name: 'sd', unit, title: WORDS.sd, precision: 'scatter' },
    COLUMNS.cov,
    { name: 'min', title: WORDS.min, ...likeMean },
    { name: 'max', title: WORDS.max, ...likeMean },
    {
      name: 'characteristic',
      title: rule.fractile === 'upper' ? text('Upper char. value', 'Oberer charakt. Wert') : WORDS.characteristic,
      ...likeMean,
      hidden: rule.method === 'none' || rule.method === 'mean',
    },
    { name: 'factor', hidden: true },
    ...(control ? [{ name: 'gain', title: WORDS.gain, precision: 'percent' as const }] : []),
  ];
}

function statisticsTable(summaries: Summary[], setup: Setup): OutcomeTable {
  const columns = statisticColumns(setup);
  const taken = columns.map(({ name }) => name);
  const keys = keyColumns(setup.grouping.columns, taken);
  return {
    caption: text('Statistics of {name}', 'Kennwerte von {name}', { name: shortName(setup.column) }),
    keys: keys.columns.length,
    columns: [...keys.columns, ...columns],
    rows: summaries.map(({ group, characteristic, ...summary }) => ({
      ...keys.cells(group),
      ...summary,
      characteristic: characteristic.value,
      factor: characteristic.factor,
    })),
    note: setup.rule.method === 'none' ? undefined : characteristicName(setup.rule),
  };
}

function singleGroupFinding({ n, mean, cov, characteristic }: Summary, { column, rule }: Setup): Value {
  const scatter = Number.isFinite(cov) ? text(', CoV {cov}', ', Variationskoeffizient {cov}', { cov: percent(cov, 1) }) : '';
  const fractile = Number.isNaN(characteristic.factor)
    ? ''
    : text('; the {upper}characteristic value is {value}', '; der {upper}charakteristische Wert beträgt {value}', {
        upper: rule.fractile === 'upper' ? text('upper ', 'obere ') : '',
        value: amount(characteristic.value, column.unit),
      });
  return text(
    '{name} averages {mean} ($n$ = {n}{scatter}){fractile}.',
    '{name}: im Mittel {mean} ($n$ = {n}{scatter}){fractile}.',
    { name: longName(column), mean: amount(mean, column.unit), n, scatter, fractile },
  );
}

function rangeFinding(summaries: Summary[], column: Column): Value {
  const low = summaries.reduce((a, b) => (b.mean < a.mean ? b : a));
  const high = summaries.reduce((a, b) => (b.mean > a.mean ? b : a));
  return text(
    '{name}: the means range from {low} ({lowGroup}) to {high} ({highGroup}).',
    '{name}: Die Mittelwerte reichen von {low} ({lowGroup}) bis {high} ({highGroup}).',
    {
      name: longName(column),
      low: amount(low.mean, column.unit),
      lowGroup: low.group.label,
      high: amount(high.mean, column.unit),
      highGroup: high.group.label,
    },
  );
}

function gainFinding(summaries: Summary[], control: Group): Value {
  const [least, most] = extent(summaries.filter(({ group }) => group !== control).map(({ gain }) => gain));
  return text(
    ' The gain over {control} is {least} to {most}.',
    ' Die Steigerung gegenüber {control} beträgt {least} bis {most}.',
    { control: control.label, least: percent(least), most: percent(most) },
  );
}

function finding(summaries: Summary[], setup: Setup): Value {
  const { column, control } = setup;
  if (summaries.length === 1) return singleGroupFinding(summaries[0], setup);
  const range = rangeFinding(summaries, column);
  return control ? concat(range, gainFinding(summaries, control)) : range;
}

export function reportDescription({ summaries, checks, fits }: Description, setup: Setup): Outcome {
  const { column, rule } = setup;
  return outcomeFrom(longName(column), [
    {
      tables: { groups: statisticsTable(summaries, setup) },
      notices: [...setup.inputNotices, ...summaryNotices(summaries, rule)],
      findings: [finding(summaries, setup)],
      figures: [specimensPlot(setup)],
      methods: characteristicMethod(rule),
    },
    checks ? reportChecks(checks, shortName(column), setup.ids) : {},
    reportDistributions(fits, setup),
  ]);
}
