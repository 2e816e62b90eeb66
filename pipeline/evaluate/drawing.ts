import type { Layer, Point } from '../core/figure.ts';
import { text, type Value } from '../core/text.ts';
import { between, indexOfMax, type Line, type Path } from './curve.ts';

export const LEGEND = {
  record: text('Record', 'Aufzeichnung'),
  peak: text('Peak', 'Höchstlast'),
  window: text('Window', 'Auswertebereich'),
  stiffness: text('Stiffness', 'Steifigkeit'),
  limit: text('Limit', 'Grenze'),
  construction: text('Construction', 'Konstruktion'),
};

/** A limit is drawn if the record gets to this share of it. Farther off it would only squeeze the curve. */
const LIMIT_IN_SIGHT = 0.9;
/** More stretches than a small plot has pixels. */
const STRETCHES = 500;
/** A detour below this share of the plot is thinner than its line. */
const INVISIBLE = 0.003;

export function marks(series: Value, ...points: ({ u: number; F: number } | undefined)[]): Layer {
  return {
    mark: 'mark',
    series,
    points: points.flatMap((point) => (point && Number.isFinite(point.u + point.F) ? [{ x: point.u, y: point.F }] : [])),
  };
}

/** A line between two forces. */
export function guide(series: Value, { slope, start }: Line, upTo: number, from = 0): Layer {
  return {
    mark: 'guide',
    series,
    points: [from, upTo].map((y) => ({ x: start + y / slope, y })).filter(({ x }) => Number.isFinite(x)),
  };
}

export function limitLine({ u }: Path, limit: number, height: number): Layer {
  return guide(LEGEND.limit, { slope: Infinity, start: u[u.length - 1] >= LIMIT_IN_SIGHT * limit ? limit : NaN }, height);
}

function keepExtremes(values: Float64Array, from: number, end: number, kept: Set<number>): void {
  let lowAt = from;
  let highAt = from;
  let low = values[from];
  let high = low;
  for (let i = from + 1; i < end; i++) {
    const value = values[i];
    if (value < low) {
      low = value;
      lowAt = i;
    } else if (value > high) {
      high = value;
      highAt = i;
    }
  }
  kept.add(lowAt).add(highAt);
}

/** The first and the extreme samples of each stretch. */
function extremes({ u, F }: Path): number[] {
  const size = Math.ceil(u.length / STRETCHES);
  const kept = new Set([u.length - 1]);
  for (let from = 0; from < u.length; from += size) {
    const end = Math.min(from + size, u.length);
    kept.add(from);
    keepExtremes(F, from, end, kept);
    keepExtremes(u, from, end, kept);
  }
  return [...kept].sort((a, b) => a - b);
}

/** Enough points to draw one rise and fall, and the many loops of a hysteresis. */
export const MOST_POINTS = { monotonic: 120, cyclic: 1200 };

/** Thins a record for plotting: keeps the peak, then always the sample farthest from the line so far (Douglas-Peucker). */
export function thinned(path: Path, mostPoints: number): Point[] {
  const indices = extremes(path);
  const [xs, ys] = [path.u, path.F].map((values) => {
    const picked = indices.map((i) => values[i]);
    const range = Math.max(...picked) - Math.min(...picked) || 1;
    return picked.map((value) => value / range);
  });
  const stretch = (from: number, to: number): { from: number; to: number; at: number; distance: number } => {
    const dx = xs[to] - xs[from];
    const dy = ys[to] - ys[from];
    let at = from;
    let distance = 0;
    for (let i = from + 1; i < to; i++) {
      // The distance from the segment, not from its line: unloading runs back along the line.
      const along = Math.max(0, Math.min(1, ((xs[i] - xs[from]) * dx + (ys[i] - ys[from]) * dy) / (dx * dx + dy * dy || 1)));
      const away = (xs[i] - xs[from] - along * dx) ** 2 + (ys[i] - ys[from] - along * dy) ** 2;
      if (!(away > distance)) continue;
      at = i;
      distance = away;
    }
    return { from, to, at, distance };
  };
  const peak = indices.indexOf(indexOfMax(path.F));
  const stretches = [stretch(0, peak), stretch(peak, indices.length - 1)];
  while (stretches.length < mostPoints) {
    const worst = stretches.reduce((a, b) => (b.distance > a.distance ? b : a));
    if (worst.distance < INVISIBLE ** 2) break;
    stretches.splice(stretches.indexOf(worst), 1, stretch(worst.from, worst.at), stretch(worst.at, worst.to));
  }
  return [...new Set([0, ...stretches.map(({ to }) => to)])].map((i) => ({ x: path.u[indices[i]], y: path.F[indices[i]] }));
}

const STATIONS = 300;

/** First loading at stations that lie closer where it starts and bends most. This is all that mean curves need. */
export function resampled({ u, F }: Path): Path {
  const reach = u[indexOfMax(u)];
  const stations = Float64Array.from({ length: STATIONS + 1 }, (_, k) => reach * (k / STATIONS) ** 2);
  let i = 0;
  const forces = stations.map((station) => {
    while (i < u.length - 1 && u[i] < station) i++;
    return i === 0 || u[i] === u[i - 1] ? F[i] : between(F, i - 1, (station - u[i - 1]) / (u[i] - u[i - 1]));
  });
  return { u: stations, F: forces };
}
