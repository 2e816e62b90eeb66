import { embeddingStress, startOfEmbeddingCurve } from '../models/embedding/foschi.ts';
import { descend, type Descent, type Problem } from '../numerics/levenberg-marquardt.ts';
import { cholesky, dot, forwardSubstitute, selectColumns } from '../numerics/triangular.ts';
import { firstReaching, type Path } from './curve.ts';

export interface EmbeddingFit {
  status: 'converged' | 'imprecise' | 'not-converged' | 'not-determined';
  /** K_1, K_2 and K_3 in terms of force, then w_s. */
  parameters: number[];
  /** The last sample that was fitted. */
  end: number;
}

const FEWEST_POINTS = 8;
const POINTS_FOR_START = 200;
/** With a relative standard error above this, K_1 or K_2 is not worth printing. */
const LARGEST_ERROR = 0.1;
/** Above this, three standard errors are more than 2 %, and the value comes with a warning. */
const PRECISE_ERROR = 0.02 / 3;

/** Writes the upper triangle of JᵀJ, then Jᵀr, then rᵀr. This loop is where a campaign's fitting time goes. */
function accumulate({ u, F }: Path, end: number, stride: number, parameters: Float64Array): number[] {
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
    // Near the last exponential taken, six terms of its series are exact to rounding, and far quicker.
    let h = rate * (anchor - x);
    if (!(Math.abs(h) < 0.005)) {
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
    const [aa, ab, ac, ad, bb, bc, bd, cc, cd, dd, ar, br, cr, dr, rr] = accumulate(path, end, stride, all);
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
  return { linearise, scale: (path.F[end] ** 2 * end) / stride };
}

/** A fit to a few hundred samples, from which the fit to all of them needs only a step or two. */
function roughFit(path: Path, end: number, slip: number | undefined, noise: number): Descent | undefined {
  const stride = Math.ceil((end + 1) / POINTS_FOR_START);
  const count = Math.floor(end / stride) + 1;
  const [w, force] = [path.u, path.F].map((values) =>
    Array.from({ length: count }, (_, k) => values[(end % stride) + k * stride]),
  );
  const { K_1, K_2, K_3, w_s } = startOfEmbeddingCurve(w, force);
  const [problem, highest] = [problemOf(path, end, stride, slip), path.F[end]];
  const reach = path.u[end] - w_s;
  const starts = [
    [K_1, K_2, K_3],
    [K_1, highest, 0],
    [K_1, 0.4 * highest, (0.6 * highest) / reach],
    [K_1, 1.6 * highest, (-0.4 * highest) / reach],
  ];
  let best: Descent | undefined;
  for (const start of starts) {
    const descent = descend(problem, slip === undefined ? [...start, w_s] : start, { iterations: 100, tolerance: 1e-3 });
    if (descent && (!best || descent.rss < best.rss * 0.9999)) best = descent;
    // Residuals as small as the noise leave nothing for another start to gain.
    if (best && best.rss < count * (1.2 * noise) ** 2) break;
  }
  return best;
}

/** Fits the embedding curve to every sample of first loading up to `peak`. `slip` fixes w_s. */
export function fitEmbeddingCurve(path: Path, peak: number, noise: number, slip?: number): EmbeddingFit {
  const whole = (parameters: number[]): number[] => (slip === undefined ? parameters : [...parameters, slip]);
  // On a level plateau noise decides where the peak lies. If the curve would rise through the plateau, that is its cap at f_h.
  const plateau = firstReaching(path.F, path.F[peak] - 4 * noise);
  let end = peak;
  let rough =
    path.u[plateau] < 0.97 * path.u[peak] && plateau >= FEWEST_POINTS ? roughFit(path, plateau, slip, noise) : undefined;
  if (rough) {
    const [K_1, K_2, K_3, w_s] = whole(rough.parameters);
    if (embeddingStress(path.u[peak], K_1, K_2, K_3, w_s) > path.F[peak] + 2 * noise) end = plateau;
  }
  if (end + 1 < FEWEST_POINTS) return { status: 'not-determined', parameters: [], end };
  if (end === peak) rough = roughFit(path, end, slip, noise);
  const fit =
    rough && descend(problemOf(path, end, 1, slip), rough.parameters, { iterations: 200, tolerance: 0.02 / Math.sqrt(end) });
  if (!fit) return { status: 'not-converged', parameters: [], end };

  const { R, z } = fit.reduced;
  const variance = fit.rss / (end + 1 - R.length);
  const error = (index: number): number =>
    Math.sqrt(variance) *
    Math.hypot(
      ...forwardSubstitute(
        R,
        R.map((_, i) => Number(i === index)),
      ),
    );
  const bends = (fit.parameters[0] * (path.u[end] - whole(fit.parameters)[3])) / fit.parameters[1] > 0.5;
  const relativeError = Math.max(...[0, 1].map((i) => error(i) / fit.parameters[i]));
  const determined = bends && R.every((row, i) => row[i] > 0) && relativeError < LARGEST_ERROR;
  const success = relativeError < PRECISE_ERROR ? 'converged' : 'imprecise';
  // The curve has a corner at w_s. A minimum on that corner has no level gradient, yet nothing is left to gain.
  const settled = fit.converged || dot(z, z) < variance;
  return { status: !determined ? 'not-determined' : settled ? success : 'not-converged', parameters: whole(fit.parameters), end };
}
