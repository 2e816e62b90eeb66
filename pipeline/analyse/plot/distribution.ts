import type { Layer, Plot } from '../../core/figure.ts';
import type { Outcome, OutcomeColumn } from '../../core/result.ts';
import { longName, shortName } from '../../core/table.ts';
import { concat, text } from '../../core/text.ts';
import { keyColumns, valuesOf } from '../groups.ts';
import { specimensPlot, type GroupedValues } from '../plots.ts';
import { COLUMNS } from '../words.ts';
import { boxOf, classCounts, classLimits, type Box } from './shapes.ts';

/** As a share of the distance between groups. */
const HALF_BOX = 0.25;

function boxLayers(box: Box, x: number): Layer[] {
  const whisker = (from: number, to: number): Layer => ({ mark: 'line', points: [from, to].map((y) => ({ x, y })) });
  return [
    { mark: 'bar', points: [{ x: x - HALF_BOX, x2: x + HALF_BOX, y: box.q1, y2: box.q3 }] },
    whisker(box.q1, box.lower_whisker),
    whisker(box.q3, box.upper_whisker),
    {
      mark: 'mean',
      series: text('Median', 'Median'),
      points: [x - HALF_BOX, x + HALF_BOX].map((end) => ({ x: end, y: box.median })),
    },
  ];
}

export function boxPlot(data: GroupedValues): Partial<Outcome> {
  const { column, values, grouping } = data;
  const boxes = grouping.groups.map((group) => boxOf(valuesOf(group, values)));
  const specimens = specimensPlot(data);
  const caption = text(
    '{name}: quartiles, and whiskers to the last value within 1.5 interquartile ranges',
    '{name}: Quartile und Antennen bis zum letzten Wert innerhalb des 1,5-fachen Quartilsabstands',
    { name: longName(column) },
  );
  const names = ['lower_whisker', 'q1', 'median', 'q3', 'upper_whisker'];
  const keys = keyColumns(grouping.columns, ['n', ...names]);
  const columns = [...keys.columns, COLUMNS.n, ...names.map((name): OutcomeColumn => ({ name, unit: column.unit }))];
  const rows = grouping.groups.map((group, i) => ({ ...keys.cells(group), ...boxes[i] }));
  const layers = [...boxes.flatMap(boxLayers), ...specimens.layers.filter(({ mark }) => mark === 'point')];
  return {
    tables: { boxes: { caption, keys: keys.columns.length, hidden: true, columns, rows } },
    figures: [{ ...specimens, caption, layers }],
  };
}

/** One for each series, all with the same classes and axes. */
export function histograms({ column, values, grouping }: GroupedValues): Partial<Outcome> {
  const { groups } = grouping;
  const limits = classLimits(groups.flatMap((group) => valuesOf(group, values)));
  const counts = groups.map((group) => classCounts(valuesOf(group, values), limits));
  const highest = Math.max(...counts.flat().map(({ n }) => n));
  const caption = text('Histogram of {name}', 'Histogramm von {name}', { name: shortName(column) });
  const figures = groups.map((group, i): Plot => ({
    kind: 'plot',
    beside: i > 0,
    caption: groups.length > 1 ? concat(caption, ', ', group.label) : caption,
    x: { title: shortName(column), unit: column.unit },
    y: { title: text('Specimens', 'Prüfkörper'), domain: [0, 1.05 * highest], whole: true },
    layers: [{ mark: 'bar', points: counts[i].map(({ from, to, n }) => ({ x: from, x2: to, y: 0, y2: n })) }],
  }));
  const keys = keyColumns(grouping.columns, ['from', 'to', 'n']);
  const columns = [...keys.columns, { name: 'from', unit: column.unit }, { name: 'to', unit: column.unit }, COLUMNS.n];
  const rows = groups.flatMap((group, i) => counts[i].map((count) => ({ ...keys.cells(group), ...count })));
  return { tables: { classes: { caption, keys: keys.columns.length, hidden: true, columns, rows } }, figures };
}
