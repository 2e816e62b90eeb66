import { firstReaching, type Path } from '../curve.ts';
import type { Peak } from '../peak.ts';
import { scratchArray } from '../scratch.ts';
import { SIGMAS } from '../noise.ts';

/** The part of first loading that the embedding curve describes. */
export interface FitRange extends Path {
  /** Werner's w_max: the embedment at splitting, at the limit, or where the record ends. */
  reach: number;
}

/**
 * Splitting is a lasting fall by this share of the peak load within this many mm. Crushing timber softens by a few percent
 * per mm, a tenth of these rates.
 */
const CRACK = { share: 0.05, within: 0.1 };
const COLLAPSE = { share: 0.2, within: 0.5 };
/** A load counts as carried if this many samples hold it, so that the way down from a spike is no splitting. */
const HELD_FOR = 3;
const STRETCHES = 50;
/** A stretch may hold this many times the usual number of samples before it is thinned. */
const CROWDED = 1.5;

/** For each sample from `from` on, the highest load from there on. */
function ceilingOf(F: Float64Array, from: number): Float64Array {
  const ceiling = scratchArray(F.length);
  ceiling.set(F);
  for (let i = F.length - 2; i >= from; i--) if (ceiling[i + 1] > ceiling[i]) ceiling[i] = ceiling[i + 1];
  return ceiling;
}

/** The sample that stands highest above the chord between two others. */
function cornerBetween(F: Float64Array, from: number, to: number): number {
  const slope = (F[to] - F[from]) / (to - from);
  let corner = from;
  for (let i = from; i < to; i++) if (F[i] - F[corner] > slope * (i - corner)) corner = i;
  return corner;
}

/** The last sample before the first sudden, lasting fall after the peak; undefined if there is none. */
function splittingOf({ u, F }: Path, peak: Peak, noise: number): number | undefined {
  const ceiling = ceilingOf(F, peak.index);
  const corners = [CRACK, COLLAPSE].flatMap((drop) => {
    const least = Math.max(drop.share * peak.F, SIGMAS.extremes * noise);
    // In a collapse the fastener may jump, so one step counts however long it is.
    const fewestSteps = drop === COLLAPSE ? 1 : 0;
    let from = peak.index;
    for (let to = from + 1; to < F.length; to++) {
      while (from < to - fewestSteps && u[to] - u[from] > drop.within) from++;
      const level = ceiling[to] + least;
      if (F[from] <= level) continue;
      const held = F.subarray(Math.max(0, from + 1 - HELD_FOR), from + 1).every((load) => load > level);
      if (held) return [cornerBetween(F, from, to)];
    }
    return [];
  });
  return corners.length > 0 ? Math.min(...corners) : undefined;
}

/** Without the surplus samples of a pause or a slow start, which would pull the fit towards their part of the curve. */
function evenlySampled({ u, F }: Path, reach: number): Path {
  const perMillimetre = STRETCHES / reach;
  const stretchOf = (w: number): number => Math.max(0, Math.min(STRETCHES - 1, (w * perMillimetre) | 0));
  const counts = new Int32Array(STRETCHES);
  for (let i = 0; i < u.length; i++) counts[stretchOf(u[i])]++;
  const occupied = counts.filter((count) => count > 0).sort();
  const usual = occupied[occupied.length >> 1];
  const most = Math.ceil(CROWDED * usual);
  if (!counts.some((count) => count > most)) return { u, F };

  const credit = counts.map((count) => count >> 1);
  const kept: number[] = [];
  for (let i = 0; i < u.length; i++) {
    const stretch = stretchOf(u[i]);
    credit[stretch] += counts[stretch] > most ? usual : counts[stretch];
    if (credit[stretch] < counts[stretch]) continue;
    credit[stretch] -= counts[stretch];
    kept.push(i);
  }
  return { u: Float64Array.from(kept, (i) => u[i]), F: Float64Array.from(kept, (i) => F[i]) };
}

/** First loading up to splitting or the limit: Werner (1993), Eq. 2.1.21. */
export function fitRangeOf(envelope: Path, peak: Peak, noise: number, limit: number): FitRange {
  const upTo = (count: number): Path => ({ u: envelope.u.subarray(0, count), F: envelope.F.subarray(0, count) });
  const arrival = firstReaching(envelope.u, limit);
  const count = Math.max(1, envelope.u[arrival] === limit ? arrival + 1 : arrival);
  const splitting = splittingOf(upTo(count), peak, noise);
  const last = splitting ?? count - 1;
  const reach = splitting === undefined && arrival < envelope.u.length ? limit : Math.max(peak.u, envelope.u[last]);
  return { ...evenlySampled(upTo(last + 1), reach), reach };
}
