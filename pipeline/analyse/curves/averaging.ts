import { evenlySpaced, mean } from '../../numerics/summary.ts';
import { forceAt, reachOf, type Envelope } from './envelopes.ts';

/** The stations of Blaß and Krüger's Table 13-11, as multiples of the slip at the peak. */
const STATIONS = [0, 0.05, 0.1, 0.2, 0.4, 0.6, 0.8, 1, 1.2, 1.5, 1.8, 2.4, 3, 3.6, 4.5, 6, 8];
/** Above 1, so that points crowd at the start, where a curve bends most. */
const CROWDING = 1.5;

/** A specimen has broken where it loses this share of its highest load at once. Noise and small cracks cost less. */
const BRITTLE_LOSS = 0.2;
/** "At once" is within this share of the displacement at the peak. Softening takes several times as long. */
const BRITTLE_SPAN = 0.1;

/** The displacement at which the load starts to fall abruptly; Infinity if it never does. */
export function breakOf({ u, F }: Envelope): number {
  const peak = F.reduce((best, load, i) => (load > F[best] ? i : best), 0);
  let from = 0;
  for (let to = 1; to < u.length; to++) {
    while (from < to - 1 && u[to] - u[from] > BRITTLE_SPAN * u[peak]) from++;
    if (F[from] - F[to] <= BRITTLE_LOSS * F[peak]) continue;
    const before = F.subarray(from, to);
    return u[from + before.reduce((best, load, i) => (load >= before[best] ? i : best), 0)];
  }
  return Infinity;
}

/** The mean load at equal displacement, as far as every curve reaches or up to `reach`. */
export function averageCurves(curves: Envelope[], count: number, reach = reachOf(curves)): { x: number; y: number }[] {
  return evenlySpaced(0, 1, count)
    .map((share) => reach * share ** CROWDING)
    .map((x) => ({ x, y: mean(curves.map((curve) => forceAt(curve, x))) }));
}

/** A withdrawal record with its peak load, the slip at that load, and the embedded length. */
export interface Withdrawal {
  curve: Envelope;
  peak: number;
  slip: number;
  length: number;
}

export interface SpringLaw {
  /** Slip and load over those at the peak, and the number of records that reach so far. */
  points: { slip: number; load: number; n: number }[];
  R_ax: number;
  delta_ax: number;
}

/** Each record is scaled to its own peak before averaging, so the law passes through (1, 1). */
export function calculateSpringLaw(tests: Withdrawal[]): SpringLaw {
  const points = STATIONS.map((station) => {
    const loads = tests
      .map(({ curve, peak, slip }) => (station === 0 || station === 1 ? station : forceAt(curve, station * slip) / peak))
      .filter((load) => !Number.isNaN(load));
    return { slip: station, load: mean(loads), n: loads.length };
  });
  return {
    points: points.filter(({ n }) => n > 0),
    R_ax: mean(tests.map(({ peak, length }) => peak / length)),
    delta_ax: mean(tests.map(({ slip }) => slip)),
  };
}
