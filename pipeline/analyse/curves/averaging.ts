import { evenlySpaced, mean } from '../../numerics/summary.ts';
import { forceAt, reachOf, type Envelope } from './envelopes.ts';

/** The stations of Blaß and Krüger's Table 13-11, as multiples of the slip at the peak. */
const STATIONS = [0, 0.05, 0.1, 0.2, 0.4, 0.6, 0.8, 1, 1.2, 1.5, 1.8, 2.4, 3, 3.6, 4.5, 6, 8];
/** Above 1, so that points crowd at the start, where a curve bends most. */
const CROWDING = 1.5;

/** The mean load at equal displacement, as far as every curve reaches. */
export function averageCurves(curves: Envelope[], count: number): { x: number; y: number }[] {
  const reach = reachOf(curves);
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
