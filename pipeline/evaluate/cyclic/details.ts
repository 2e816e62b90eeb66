import type { Layer, Point } from '../../core/figure.ts';
import type { Row } from '../../core/result.ts';
import { text, type Text } from '../../core/text.ts';
import type { Path } from '../curve.ts';
import { MOST_POINTS, thinned } from '../drawing.ts';
import type { Description } from '../kind.ts';
import type { Side } from '../reversals.ts';
import type { Envelopes } from './envelopes.ts';
import type { Loop } from './loops.ts';
import type { Capacity } from './quantities.ts';

const AMPLITUDE = { title: text('Amplitude', 'Amplitude'), unit: 'mm' };
const ENERGY = { title: text('Energy', 'Energie'), unit: 'J' };
const STIFFNESS = { title: text('Secant stiffness', 'Sekantensteifigkeit'), unit: 'N/mm' };
const ORDER = { title: text('Cycle of its step', 'Zyklus der Stufe'), unit: null };
const ENVELOPES = [
  text('1st envelope', '1. Einhüllende'),
  text('2nd envelope', '2. Einhüllende'),
  text('3rd envelope', '3. Einhüllende'),
];
const EEEP = text('EEEP (ASTM E2126)', 'EEEP (ASTM E2126)');

export const TABLES: Description['tables'] = {
  cycles: {
    caption: text('Cycles', 'Zyklen'),
    columns: {
      cycle: { title: text('Cycle', 'Zyklus'), unit: null },
      order: ORDER,
      v_pos: { title: text('Amplitude +', 'Amplitude +'), unit: 'mm' },
      v_neg: { title: text('Amplitude −', 'Amplitude −'), unit: 'mm' },
      F_pos: { title: text('Load +', 'Last +'), unit: 'N' },
      F_neg: { title: text('Load −', 'Last −'), unit: 'N' },
      stiffness: STIFFNESS,
      energy: ENERGY,
      damping: { title: text('Damping', 'Dämpfung'), unit: null },
      impairment_pos: { title: text('Impairment +', 'Lastabfall +'), unit: 'N' },
      impairment_neg: { title: text('Impairment −', 'Lastabfall −'), unit: 'N' },
    },
  },
  envelopes: {
    caption: text('Envelopes (± is the mean of both sides)', 'Einhüllende (± ist das Mittel beider Seiten)'),
    columns: {
      envelope: { title: text('Envelope', 'Einhüllende'), unit: null },
      v: { title: text('Displacement', 'Weg'), unit: 'mm' },
      F: { title: text('Load', 'Last'), unit: 'N' },
    },
  },
};

export const FIGURES: Description['figures'] = {
  energy: { caption: text('Energy dissipated per cycle', 'Dissipierte Energie je Zyklus'), x: AMPLITUDE, y: ENERGY },
  stiffness: { caption: text('Secant stiffness per cycle', 'Sekantensteifigkeit je Zyklus'), x: AMPLITUDE, y: STIFFNESS },
};

export const suffixOf = (side: Side): 'pos' | 'neg' => (side > 0 ? 'pos' : 'neg');

export function cycleRows(loops: Loop[]): Row[] {
  return loops.map(({ halves, stiffness, energy, damping }, index) => {
    const row: Row = { cycle: index + 1, order: halves[0].order, stiffness, energy, damping };
    for (const side of [1, -1] as const) {
      const half = halves.find((candidate) => candidate.side === side);
      row[`v_${suffixOf(side)}`] = half?.amplitude ?? NaN;
      row[`F_${suffixOf(side)}`] = half?.highest ?? NaN;
      row[`impairment_${suffixOf(side)}`] = half?.impairment ?? NaN;
    }
    return row;
  });
}

/** A push enters an envelope with every sample, far more than a table can hold. */
function cornersOf(path: Path): Point[] {
  if (path.u.length > MOST_POINTS.monotonic) return thinned(path, MOST_POINTS.monotonic);
  return Array.from(path.u, (x, i) => ({ x, y: path.F[i] }));
}

export function envelopeRows(all: Envelopes[]): Row[] {
  const rowsOf = (envelope: string, path: Path): Row[] => cornersOf(path).map(({ x, y }) => ({ envelope, v: x, F: y }));
  return all.flatMap(({ order, sides, mean }) => [
    ...sides.flatMap(({ side, path }) => rowsOf(`${order} ${side > 0 ? '+' : '−'}`, path)),
    ...(mean && sides.length === 2 ? rowsOf(`${order} ±`, mean) : []),
  ]);
}

const signed = (points: Point[], side: Side): Point[] => points.map(({ x, y }) => ({ x: side * x, y: side * y }));

export function envelopeLayers(all: Envelopes[]): Layer[] {
  return all.flatMap(({ order, sides }) =>
    sides.map(({ side, path }): Layer => ({ mark: 'line', series: ENVELOPES[order - 1], points: signed(cornersOf(path), side) })),
  );
}

export function equalEnergyLayers({ F_y_eeep, v_y_eeep, v_u }: Capacity, side: Side): Layer[] {
  const corners = [
    { x: 0, y: 0 },
    { x: v_y_eeep, y: F_y_eeep },
    { x: v_u, y: F_y_eeep },
  ];
  return Number.isNaN(F_y_eeep) ? [] : [{ mark: 'guide', series: EEEP, points: signed(corners, side) }];
}

const CYCLE_KINDS: [Text, (order: number) => boolean][] = [
  [text('Primary cycles', 'Erstzyklen'), (order) => order === 1],
  [text('Repeats', 'Wiederholungen'), (order) => order > 1],
  [text('Trailing cycles', 'Kleinere Folgezyklen'), (order) => order === 0],
];

/** The layers of `FIGURES`. An unfinished cycle's work is partly still stored, so it is left out. */
export function amplitudeFigures(loops: Loop[]): Record<string, Layer[]> {
  const complete = loops.filter(({ isComplete }) => isComplete);
  const layersOf = (name: 'energy' | 'stiffness'): Layer[] =>
    CYCLE_KINDS.flatMap(([series, includes]): Layer[] => {
      const own = complete.filter((loop) => includes(loop.halves[0].order) && !Number.isNaN(loop[name]));
      return own.length > 0 ? [{ mark: 'point', series, points: own.map((loop) => ({ x: loop.amplitude, y: loop[name] })) }] : [];
    });
  return complete.length > 1 ? { energy: layersOf('energy'), stiffness: layersOf('stiffness') } : {};
}
