import type { Layer, Plot } from '../../core/figure.ts';
import { amount } from '../../core/format.ts';
import { emptyOutcome, extend, type Outcome } from '../../core/result.ts';
import { SOURCES } from '../../core/sources.ts';
import { findColumn, getColumn, idsOf, numbersIn, type Table } from '../../core/table.ts';
import { concat, symbol, text } from '../../core/text.ts';
import { evenlySpaced, mean } from '../../numerics/summary.ts';
import { groupRows, keyColumns, valuesOf, type Grouping } from '../groups.ts';
import { COLUMNS } from '../words.ts';
import { forceAt, reachOf, recordedRows, type Envelope, type Envelopes } from './envelopes.ts';

/** The stations of Blaß and Krüger's Table 13-11, as multiples of the slip at the peak. */
const STATIONS = [0, 0.05, 0.1, 0.2, 0.4, 0.6, 0.8, 1, 1.2, 1.5, 1.8, 2.4, 3, 3.6, 4.5, 6, 8];

/** Each record is scaled to its own peak before averaging, so the law passes through (1, 1). */
function springLaws(table: Table, grouping: Grouping, envelopes: Envelopes): Partial<Outcome> {
  const ids = idsOf(table);
  const free =
    findColumn(table, 'delta_max_free') !== undefined &&
    grouping.groups.every(({ rows }) => rows.every((row) => envelopes.get(ids[row])?.second));
  const [peaks, slips, lengths] = [
    ['F_max', 'N'],
    [free ? 'delta_max_free' : 'delta_max', 'mm'],
    ['l_ef', 'mm'],
  ].map(([name, unit]) => numbersIn(table, getColumn(table, name), unit));
  const keys = keyColumns(grouping.columns, ['n', 'slip', 'load', 'R_ax', 'delta_ax']);
  const laws = grouping.groups.map((group) => {
    const points = STATIONS.map((slip) => {
      const loads = group.rows.flatMap((row) => {
        const curve = envelopes.get(ids[row])?.[free ? 'second' : 'envelope'];
        const load = slip === 0 || slip === 1 ? slip : curve && forceAt(curve, slip * slips[row]) / peaks[row];
        return load === undefined || Number.isNaN(load) ? [] : [load];
      });
      return { slip, load: mean(loads), n: loads.length };
    });
    return {
      group,
      points: points.filter(({ n }) => n > 0),
      R_ax: mean(group.rows.map((row) => peaks[row] / lengths[row])),
      delta_ax: mean(valuesOf(group, slips)),
    };
  });
  const end = free ? text('at the free end', 'am lastfreien Ende') : text('as recorded', 'wie aufgezeichnet');
  return {
    tables: {
      spring_scale: {
        caption: text(
          'Scale of the spring law: capacity per length, and slip {end}',
          'Bezugswerte des Federgesetzes: Tragfähigkeit je Länge und Verschiebung {end}',
          { end },
        ),
        keys: keys.columns.length,
        columns: [
          ...keys.columns,
          { name: 'R_ax', unit: 'N/mm', title: symbol('R_ax') },
          { name: 'delta_ax', unit: 'mm', title: symbol('delta_ax') },
        ],
        rows: laws.map(({ group, R_ax, delta_ax }) => ({ ...keys.cells(group), R_ax, delta_ax })),
      },
      spring_law: {
        caption: text('Normalised spring law', 'Normiertes Federgesetz'),
        keys: keys.columns.length + 1,
        columns: [
          ...keys.columns,
          { name: 'slip', title: text('$delta$ / $delta_ax$', '$delta$ / $delta_ax$'), precision: 'given' },
          { name: 'load', title: text('$F$ / $F_max$', '$F$ / $F_max$'), precision: { decimals: 3 } },
          COLUMNS.n,
        ],
        rows: laws.flatMap(({ group, points }) => points.map((point) => ({ ...keys.cells(group), ...point }))),
        note: text(
          '$n$ is the number of records that reach that slip.',
          '$n$ ist die Zahl der Aufzeichnungen, die diese Verschiebung erreichen.',
        ),
      },
    },
    methods: [
      {
        text: text(
          'For the spring law each record is divided by its own peak load and slip; the series is then averaged at fixed stations.',
          'Für das Federgesetz wird jede Aufzeichnung auf ihre eigene Höchstlast und deren Verschiebung bezogen; dann wird die Serie an festen Stellen gemittelt.',
        ),
        sources: [SOURCES.blassKrueger],
      },
    ],
  };
}

function pointsOf(curves: Envelope[], count: number): { x: number; y: number }[] {
  const reach = reachOf(curves);
  return evenlySpaced(0, 1, count)
    .map((share) => reach * share ** 1.5)
    .map((x) => ({ x, y: mean(curves.map((curve) => forceAt(curve, x))) }));
}

/** The mean load at equal displacement, as far as every record of the series reaches. */
export function meanCurves(table: Table, by: string[], envelopes: Envelopes, withSpringLaw: boolean): Outcome {
  const ids = idsOf(table);
  const grouping = groupRows(table, by, recordedRows(table, envelopes));
  const series = grouping.groups.map((group) => {
    const curves = group.rows.flatMap((row) => envelopes.get(ids[row])?.envelope ?? []);
    return { group, curves, points: pointsOf(curves, 101) };
  });
  const keys = keyColumns(grouping.columns, ['u', 'F']);
  const outcome = emptyOutcome(text('Mean curves', 'Mittlere Kurven'));
  outcome.tables.mean_curves = {
    caption: outcome.title,
    keys: keys.columns.length + 1,
    detail: true,
    columns: [
      ...keys.columns,
      { name: 'u', unit: 'mm', title: symbol('u'), precision: { decimals: 3 } },
      { name: 'F', unit: 'N', title: symbol('F') },
    ],
    rows: series.flatMap(({ group, points }) => points.map(({ x, y }) => ({ ...keys.cells(group), u: x, F: y }))),
  };
  const PER_PLOT = 6;
  for (let first = 0; first < Math.min(series.length, 10 * PER_PLOT); first += PER_PLOT) {
    const shown = series.slice(first, first + PER_PLOT);
    const singles = shown.flatMap(({ curves }) => curves).length <= 60 ? shown.flatMap(({ curves }) => curves) : [];
    const layers: Layer[] = [
      ...singles.map((curve): Layer => ({ mark: 'curve', points: pointsOf([curve], 60) })),
      ...shown.map(({ group, points }): Layer => ({ mark: 'curve', series: group.label, points })),
    ];
    const thin = singles.length > 0 ? text('; the thin lines are the specimens', '; die dünnen Linien sind die Prüfkörper') : '';
    const axes: Pick<Plot, 'x' | 'y'> = {
      x: { title: text('Displacement', 'Weg'), unit: 'mm', zero: true },
      y: { title: text('Load', 'Last'), unit: 'N', zero: true },
    };
    outcome.figures.push({
      kind: 'plot',
      caption: concat(text('Mean first-loading curve of each series', 'Mittlere Erstbelastungskurve jeder Serie'), thin),
      ...axes,
      height: 280,
      layers,
    });
  }
  const shortest = amount(reachOf(series.flatMap(({ curves }) => curves)), 'mm');
  outcome.remarks.push(
    text(
      'A mean curve ends where the shortest record of its series does, at the earliest at {shortest}.',
      'Eine mittlere Kurve endet mit der kürzesten Aufzeichnung ihrer Serie, frühestens bei {shortest}.',
      { shortest },
    ),
  );
  outcome.notices.push(...grouping.notices);
  if (withSpringLaw) extend(outcome, springLaws(table, grouping, envelopes));
  return outcome;
}
