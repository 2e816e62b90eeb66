import { embeddingStress } from '../../models/embedding/foschi.ts';
import type { Descent } from '../../numerics/levenberg-marquardt.ts';
import { dot, forwardSubstitute } from '../../numerics/triangular.ts';
import type { Path } from '../curve.ts';
import type { FitRange } from './range.ts';

/** How a fit ended. The first four give parameters. */
export type Verdict =
  'converged' | 'imprecise' | 'poor-fit' | 'overshoots' | 'not-converged' | 'not-determined' | 'below-zero' | 'other-shape';

export interface EmbeddingFit {
  verdict: Verdict;
  /** K_1, K_2 and K_3 in terms of force, then w_s. Missing where they are withheld. */
  parameters?: number[];
  /** The root mean square of record minus curve, over the peak load. */
  misfit: number;
}

/** With a relative standard error above this, K_1 or K_2 is not worth printing. */
const LARGEST_ERROR = 0.1;
/** Above this, three standard errors are more than 2 %, and the value comes with a warning. */
const PRECISE_ERROR = 0.02 / 3;
/** Where the record's shape is not quite the curve's, K_1 shifts by about 10 % with the range. Less noise than that is no news. */
const PRECISE_ERROR_OF_OTHER_SHAPE = 0.1 / 3;
/** The shape differs where the residuals' variance is this many times that of their noise. */
const SHAPE_OVER_NOISE = 2;
/** A curve whose slope at the end of its range is more than this share of K_1 has not bent over. */
const STEEPEST_END = 0.65;
/** Softening, rounded, bilinear and hardening records are met within 3 %. Beyond 10 % the curve is not the record's. */
export const MISFIT = { good: 0.03, largest: 0.1 };
/**
 * K_2 over the peak load, for a falling end tangent. A record that softens gives up to about 1.3; more comes from a bend that
 * the fit mimics with a large K_2 and a steep fall which the record does not have.
 */
const OVERSHOOT = { good: 1.5, largest: 2 };

/** So many evenly spread residuals give the misfit to two digits. */
const MOST_RESIDUALS = 2000;

/** The mean square of record minus capped curve, and the variance of the noise in it, from second differences. */
export function residualsOf({ u, F }: Path, [K_1, K_2, K_3, w_s]: number[], cap: number): { meanSquare: number; noise: number } {
  let squares = 0;
  let roughness = 0;
  let previous = 0;
  let beforePrevious = 0;
  const stride = Math.ceil(u.length / MOST_RESIDUALS);
  const count = Math.ceil(u.length / stride);
  for (let i = 0; i < u.length; i += stride) {
    const residual = F[i] - Math.min(cap, embeddingStress(u[i], K_1, K_2, K_3, w_s));
    squares += residual ** 2;
    if (i >= 2 * stride) roughness += (residual - 2 * previous + beforePrevious) ** 2;
    beforePrevious = previous;
    previous = residual;
  }
  return { meanSquare: squares / count, noise: roughness / (6 * (count - 2)) };
}

/** The larger relative standard error of K_1 and K_2. */
function relativeErrorOf({ reduced: { R }, parameters }: Descent, variance: number): number {
  if (!R.every((row, i) => row[i] > 0)) return Infinity;
  const errors = [0, 1].map((index) => {
    const unit = R.map((_, i) => Number(i === index));
    return (Math.sqrt(variance) * Math.hypot(...forwardSubstitute(R, unit))) / parameters[index];
  });
  return Math.max(...errors);
}

function endSlopeOf([K_1, K_2, K_3, w_s]: number[], reach: number): number {
  const x = reach - w_s;
  const decay = Math.exp((-K_1 * x) / K_2);
  return K_3 * (1 - decay) + (K_2 + K_3 * x) * (K_1 / K_2) * decay;
}

export function judgeFit(fit: Descent, parameters: number[], range: FitRange, peakLoad: number): EmbeddingFit {
  const [K_1, K_2, K_3, w_s] = parameters;
  const residuals = residualsOf(range, parameters, peakLoad);
  const misfit = Math.sqrt(residuals.meanSquare) / peakLoad;
  const variance = fit.rss / (range.u.length - fit.parameters.length);
  const shapeDiffers = variance > SHAPE_OVER_NOISE * residuals.noise;
  const error = relativeErrorOf(fit, variance);
  const overshoot = K_3 < 0 ? K_2 / peakLoad : 0;
  const bends = endSlopeOf(parameters, range.reach) < STEEPEST_END * K_1;
  // The curve has a corner at w_s. A minimum on that corner has no level gradient, yet nothing is left to gain.
  const settled = fit.converged || dot(fit.reduced.z, fit.reduced.z) < variance;

  if (misfit > MISFIT.largest) return { verdict: 'other-shape', misfit };
  if (K_2 + K_3 * (range.reach - w_s) < 0) return { verdict: 'below-zero', misfit };
  if (!(bends && error < LARGEST_ERROR) || overshoot > OVERSHOOT.largest) return { verdict: 'not-determined', misfit: NaN };
  if (!settled) return { verdict: 'not-converged', misfit: NaN };
  if (misfit > MISFIT.good) return { verdict: 'poor-fit', parameters, misfit };
  if (overshoot > OVERSHOOT.good) return { verdict: 'overshoots', parameters, misfit };
  const precise = shapeDiffers ? relativeErrorOf(fit, residuals.noise) < PRECISE_ERROR_OF_OTHER_SHAPE : error < PRECISE_ERROR;
  return { verdict: precise ? 'converged' : 'imprecise', parameters, misfit };
}
