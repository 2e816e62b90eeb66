import { startOfEmbeddingCurve } from '../../models/embedding/foschi.ts';
import { descend, type Descent, type Problem } from '../../numerics/levenberg-marquardt.ts';
import { cholesky, dot, forwardSubstitute, selectColumns } from '../../numerics/triangular.ts';
import { firstReaching, indexOfMax, type Path } from '../curve.ts';
import type { FitRange } from './range.ts';
import { judgeFit, MISFIT, residualsOf, type EmbeddingFit } from './verdict.ts';

/** Twice the number of parameters. */
const FEWEST_POINTS = 8;
const POINTS_FOR_START = 200;
/** Samples this dense leave no minima beside each other whose K_1 differs by more than about 1 %. */
const DENSE = 2000;
const MOST_HOPS = 5;
/** The highest of some hundred noisy samples lies up to this many standard deviations above the rest of a plateau. */
const PLATEAU_NOISE = 4;

/** A sum of squares above this share of the best so far is the same minimum. */
const IMPROVEMENT = 0.9999;
/** Residuals within this factor of the noise leave nothing for another start to gain. */
const AS_NOISE = 1.2;
/** Within this distance of an exponential, six terms of its series are exact to rounding. */
const SERIES_REACH = 0.005;
/** The rough fit only has to find the right valley. */
const ROUGH = { iterations: 100, tolerance: 1e-3 };
/** The fit ends when a step is about this share of a standard error. */
const FINE = { iterations: 200, tolerance: 0.02 };

/** Writes the upper triangle of JᵀJ, then Jᵀr, then rᵀr. This loop is where a campaign's fitting time goes. */
function sumNormalEquations(u: Float64Array, F: Float64Array, end: number, stride: number, parameters: Float64Array): number[] {
  const K_1 = parameters[0],
    K_2 = parameters[1],
    K_3 = parameters[2],
    w_s = parameters[3];
  let aa = 0,
    ab = 0,
    ac = 0,
    ad = 0,
    bb = 0,
    bc = 0,
    bd = 0,
    cc = 0,
    cd = 0,
    dd = 0;
  let ar = 0,
    br = 0,
    cr = 0,
    dr = 0,
    rr = 0;
  const rate = K_1 / K_2;
  const inverse = 1 / K_2;
  let anchor = 0;
  let anchored = 1;
  for (let i = end % stride; i <= end; i += stride) {
    const x = u[i] - w_s;
    if (x <= 0) {
      rr += F[i] * F[i];
      continue;
    }
    // The series around the last exponential taken is far quicker than a new one.
    let h = rate * (anchor - x);
    if (!(Math.abs(h) < SERIES_REACH)) {
      anchor = x;
      anchored = Math.exp(-rate * x);
      h = 0;
    }
    const decay = anchored * (1 + h + h * h * (1 / 2 + h * (1 / 6) + h * h * (1 / 24 + h * (1 / 120))));
    const rise = 1 - decay;
    const tangent = K_2 + K_3 * x;
    const r = F[i] - tangent * rise;
    const a = tangent * decay * x * inverse;
    const b = rise - a * rate;
    const c = x * rise;
    const d = -K_3 * rise - tangent * decay * rate;
    aa += a * a;
    ab += a * b;
    ac += a * c;
    ad += a * d;
    bb += b * b;
    bc += b * c;
    bd += b * d;
    cc += c * c;
    cd += c * d;
    dd += d * d;
    ar += a * r;
    br += b * r;
    cr += c * r;
    dr += d * r;
    rr += r * r;
  }
  return [aa, ab, ac, ad, bb, bc, bd, cc, cd, dd, ar, br, cr, dr, rr];
}

function problemOf(path: Path, end: number, stride: number, slip: number | undefined): Problem {
  const all = Float64Array.of(0, 0, 0, slip ?? 0);
  const linearise: Problem['linearise'] = (parameters) => {
    if (!(parameters[0] > 0 && parameters[1] > 0)) return undefined;
    all.set(parameters);
    const [aa, ab, ac, ad, bb, bc, bd, cc, cd, dd, ar, br, cr, dr, rr] = sumNormalEquations(path.u, path.F, end, stride, all);
    const R = cholesky([
      [aa, ab, ac, ad],
      [ab, bb, bc, bd],
      [ac, bc, cc, cd],
      [ad, bd, cd, dd],
    ]);
    const z = forwardSubstitute(R, [ar, br, cr, dr]);
    const reduced = { R, z, remainder: Math.max(0, rr - dot(z, z)) };
    return !Number.isFinite(rr) ? undefined : slip === undefined ? reduced : selectColumns(reduced, [0, 1, 2]);
  };
  return { linearise, scale: (path.F[indexOfMax(path.F)] ** 2 * end) / stride };
}

/** A fit to a few hundred samples, from which the fit to all of them needs only a step or two. */
function roughFit(path: Path, end: number, slip: number | undefined, noise: number): Descent | undefined {
  const stride = Math.ceil((end + 1) / POINTS_FOR_START);
  const count = Math.floor(end / stride) + 1;
  const [w, force] = [path.u, path.F].map((values) =>
    Array.from({ length: count }, (_, k) => values[(end % stride) + k * stride]),
  );
  const { K_1, K_2, K_3, w_s } = startOfEmbeddingCurve(w, force);
  const problem = problemOf(path, end, stride, slip);
  const highest = Math.max(...force);
  const reach = path.u[end] - w_s;
  const starts = [
    [K_1, K_2, K_3],
    [K_1, highest, 0],
    [K_1, 0.4 * highest, (0.6 * highest) / reach],
    [K_1, 1.6 * highest, (-0.4 * highest) / reach],
  ];
  let best: Descent | undefined;
  for (const start of starts) {
    const descent = descend(problem, slip === undefined ? [...start, w_s] : start, ROUGH);
    if (descent && (!best || descent.rss < best.rss * IMPROVEMENT)) best = descent;
    if (best && best.rss < count * (AS_NOISE * noise) ** 2) break;
  }
  return best;
}

/** The curve's corner at w_s leaves a shallow minimum between each two samples. This tries the neighbouring ones. */
function lowestNearby(fit: Descent, spacing: number, descendFrom: (start: number[]) => Descent | undefined): Descent {
  let best = fit;
  for (const step of [-spacing, spacing]) {
    for (let hop = 0; hop < MOST_HOPS; hop++) {
      const next = descendFrom(best.parameters.with(3, best.parameters[3] + step));
      if (!next || next.rss > IMPROVEMENT * best.rss) break;
      best = next;
    }
  }
  return best;
}

function fitRange(range: FitRange, peakLoad: number, noise: number, slip?: number): EmbeddingFit {
  if (range.u.length < FEWEST_POINTS) return { verdict: 'not-determined', misfit: NaN };
  const end = range.u.length - 1;
  const rough = roughFit(range, end, slip, noise);
  const problem = problemOf(range, end, 1, slip);
  const descendFrom = (start: number[]): Descent | undefined =>
    descend(problem, start, { iterations: FINE.iterations, tolerance: FINE.tolerance / Math.sqrt(end) });
  const first = rough && descendFrom(rough.parameters);
  if (!first) return { verdict: 'not-converged', misfit: NaN };
  if (slip !== undefined) return judgeFit(first, [...first.parameters, slip], range, peakLoad);
  const fit = end < DENSE ? lowestNearby(first, range.reach / end, descendFrom) : first;
  return judgeFit(fit, fit.parameters, range, peakLoad);
}

/** The fit of the rise alone, if the rest of the range is a plateau that the cap at f_h meets. */
function fitUpToPlateau(range: FitRange, peakLoad: number, noise: number, slip?: number): EmbeddingFit | undefined {
  const count = firstReaching(range.F, peakLoad - PLATEAU_NOISE * noise) + 1;
  if (count >= range.u.length) return undefined;
  const rise = { u: range.u.subarray(0, count), F: range.F.subarray(0, count), reach: range.u[count - 1] };
  const { verdict, parameters } = fitRange(rise, peakLoad, noise, slip);
  if (!parameters || parameters[2] < 0) return undefined;
  const misfit = Math.sqrt(residualsOf(range, parameters, peakLoad).meanSquare) / peakLoad;
  return misfit <= MISFIT.good ? { verdict, parameters, misfit } : undefined;
}

/**
 * Fits the embedding curve, without its cap, to the whole range. `slip` fixes w_s. A long rise that ends on a plateau can be met
 * that way only with a K_2 far above f_h; then the plateau is left to the cap.
 */
export function fitEmbeddingCurve(range: FitRange, peakLoad: number, noise: number, slip?: number): EmbeddingFit {
  const whole = fitRange(range, peakLoad, noise, slip);
  if (whole.parameters && whole.verdict !== 'overshoots') return whole;
  return fitUpToPlateau(range, peakLoad, noise, slip) ?? whole;
}
