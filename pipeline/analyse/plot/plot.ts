import type { Layer } from '../../core/figure.ts';
import { matches, type Filter } from '../../core/filter.ts';
import { InputError } from '../../core/notice.ts';
import { emptyOutcome, extend, type Outcome } from '../../core/result.ts';
import { getColumn, idsOf, longName, numbersOf, shortName, type Column, type Table } from '../../core/table.ts';
import { text, type Value } from '../../core/text.ts';
import { withAuthors, type Rival } from '../compare/predict.ts';
import { completeRows, groupRows, requireGroups } from '../groups.ts';
import { lowerBoundNotices } from '../lower-bounds.ts';
import { pointLayers, specimensPlot, type GroupedValues } from '../plots.ts';
import { boxPlot, histograms } from './distribution.ts';
import { modelLine, regressionLine, type Scatter } from './lines.ts';

export interface PlotOptions {
  /** A column, or `records`. */
  plot: string;
  x?: string;
  by?: string[];
  as?: 'points' | 'box' | 'histogram';
  line?: 'regression';
  with?: Rival[];
  censored?: Filter;
}

function scatterPlot(title: Value, data: Scatter, options: PlotOptions): Partial<Outcome> {
  const { column, across, values, xs, ids, grouping, censored, rows } = data;
  const outcome = emptyOutcome(title);
  const overlays = [
    ...(options.line ? [regressionLine(data)] : []),
    ...withAuthors(options.with ?? []).map((rival, index) => modelLine(rival, index, data)),
  ];
  for (const overlay of overlays) extend(outcome, overlay);
  const pointAt = (row: number): Layer['points'][number] => ({ x: xs[row], y: values[row], id: ids[row] });
  const failed = grouping.groups.map((group) => ({ ...group, rows: group.rows.filter((row) => !censored?.[row]) }));
  const bounds: Layer = {
    mark: 'point',
    series: text('Lower bound', 'Untere Schranke'),
    points: rows.filter((row) => censored?.[row]).map(pointAt),
  };
  const layers = [...overlays.flatMap((overlay) => overlay.layers), ...pointLayers(failed, pointAt), bounds];
  const [x, y] = [across, column].map((one) => ({ title: shortName(one), unit: one.unit }));
  return { ...outcome, figures: [{ kind: 'plot', caption: title, x, y, height: 200, layers }] };
}

/** The column along a numeric x axis. A column of words, and any under a box plot, makes series instead. */
function numericAxis(table: Table, options: PlotOptions): Column | undefined {
  if (options.x !== undefined && options.as === 'histogram')
    throw new InputError(
      'plot',
      text(
        'A histogram takes no `x`. Remove it, or name the series with `by`.',
        'Ein Histogramm nimmt kein `x`. Den Eintrag entfernen oder die Serien mit `by` angeben.',
      ),
    );
  const column = options.x === undefined ? undefined : getColumn(table, options.x);
  const across = column?.numbers && options.as !== 'box' ? column : undefined;
  if (!across && (options.line ?? options.with))
    throw new InputError(
      'plot',
      text(
        '`line` and `with` need points over a column of numbers. Name one with `x`, and leave out `as`.',
        '`line` und `with` brauchen Punkte über einer Zahlenspalte. Eine mit `x` angeben und `as` weglassen.',
      ),
    );
  return across;
}

/** `series` are the study's, which the plot takes unless it names its own. */
export function plot(table: Table, options: PlotOptions, series: string[]): Outcome {
  const column = getColumn(table, options.plot);
  const across = numericAxis(table, options);
  const needed = [column, ...(across ? [across] : [])].map((one) => ({ name: shortName(one), values: numbersOf(table, one) }));
  const complete = completeRows(table, needed);
  const by = across || options.x === undefined ? (options.by ?? series) : [options.x, ...(options.by ?? [])];
  const grouping = groupRows(table, by, complete.rows);
  requireGroups(table, grouping, shortName(column));
  const rows = grouping.groups.flatMap((group) => group.rows);
  const censored = options.censored && matches(table, options.censored);
  const data: GroupedValues = { column, values: needed[0].values, ids: idsOf(table), grouping, censored };
  const title = across ? text('{y} against {x}', '{y} über {x}', { y: longName(column), x: longName(across) }) : longName(column);
  const outcome = { ...emptyOutcome(title), notices: [...complete.notices, ...grouping.notices] };
  if (options.line ?? (options.as === 'box' || options.as === 'histogram'))
    outcome.notices.push(...lowerBoundNotices('plot', table, rows, options.censored));
  if (across) extend(outcome, scatterPlot(title, { ...data, table, across, xs: needed[1].values, rows }, options));
  else if (options.as === 'box') extend(outcome, boxPlot(data));
  else extend(outcome, options.as === 'histogram' ? histograms(data) : { figures: [specimensPlot(data)] });
  return { ...outcome, figures: outcome.figures.map((figure, index) => ({ ...figure, key: index === 0 })) };
}
