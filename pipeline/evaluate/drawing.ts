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
  return guide(LEGEND.limit, { slope: Infinity, start: u[u.length - 1] >= 0.9 * limit ? limit : NaN }, height);
}

/** The first and the extreme samples of each of 500 stretches. */
function extremes({ u, F }: Path): number[] {
  const size = Math.ceil(u.length / 500);
  const kept = new Set([u.length - 1]);
  for (let from = 0; from < u.length; from += size) {
    const end = Math.min(from + size, u.length);
    for (const values of [F, u]) {
      let least = from;
      let most = from;
      for (let i = from; i < end; i++) {
        if (values[i] < values[least]) least = i;
        if (values[i] > values[most]) most = i;
      }
      kept.add(from).add(least).add(most);
    }
  }
  return [...kept].sort((a, b) => a - b);
}

const MOST_POINTS = 120;

/** Thins a record for plotting: keeps the peak, then always the sample farthest from the line so far (Douglas-Peucker). */
export function thinned(path: Path): Point[] {
  const indices = extremes(path);
  const [xs, ys] = [path.u, path.F].map((values) => {
    const picked = indices.map((i) => values[i]);
    const range = Math.max(...picked) - Math.min(...picked) || 1;
    return picked.map((value) => value / range);
  });
  const stretch = (from: number, to: number): { from: number; to: number; at: number; distance: number } => {
    const [dx, dy] = [xs[to] - xs[from], ys[to] - ys[from]];
    let [at, distance] = [from, 0];
    for (let i = from + 1; i < to; i++) {
      // The distance from the segment, not from its line: unloading runs back along the line.
      const along = Math.max(0, Math.min(1, ((xs[i] - xs[from]) * dx + (ys[i] - ys[from]) * dy) / (dx * dx + dy * dy || 1)));
      const away = (xs[i] - xs[from] - along * dx) ** 2 + (ys[i] - ys[from] - along * dy) ** 2;
      if (away > distance) [at, distance] = [i, away];
    }
    return { from, to, at, distance };
  };
  const peak = indices.indexOf(indexOfMax(path.F));
  const stretches = [stretch(0, peak), stretch(peak, indices.length - 1)];
  while (stretches.length < MOST_POINTS) {
    const worst = stretches.reduce((a, b) => (b.distance > a.distance ? b : a));
    if (worst.distance < 0.003 ** 2) break;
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
