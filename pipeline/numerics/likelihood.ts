import { normalCdf, normalDensity, normalQuantile } from './normal.ts';
import { positiveRoot } from './roots.ts';
import { extent, mean, sum, sumOfSquares } from './summary.ts';
import gamma from '@stdlib/math-base-special-gamma';

/** Further out, density and tail near underflow, and their ratio is taken from its asymptote. */
const FAR_TAIL = 30;
/** Against sigma: a change this small is far below any digit that is printed. */
const SETTLED = 1e-12;

export type Family = 'normal' | 'lognormal' | 'weibull';

export interface Distribution {
  /** Mean and sd, those of the logarithm, or Weibull's shape and scale. */
  parameters: [number, number];
  mean: number;
  sd: number;
  logLikelihood: number;
  quantile(p: number): number;
}

/** The EM algorithm: each lower bound stands in with its expected value and variance above that bound. */
function censoredNormal(exact: readonly number[], bounds: readonly number[]): Distribution {
  const n = exact.length + bounds.length;
  let mu = mean([...exact, ...bounds]);
  let sigma = Math.sqrt(sumOfSquares([...exact, ...bounds]) / n);
  for (let step = 0; bounds.length > 0 && step < 20_000; step++) {
    const zs = bounds.map((bound) => (bound - mu) / sigma);
    const hazards = zs.map((z) => (z > FAR_TAIL ? z + 1 / z : normalDensity(z) / normalCdf(-z)));
    const completed = [...exact, ...hazards.map((hazard) => mu + sigma * hazard)];
    const hidden = sigma ** 2 * sum(hazards.map((hazard, i) => 1 + zs[i] * hazard - hazard ** 2));
    const lastMu = mu;
    const lastSigma = sigma;
    mu = mean(completed);
    sigma = Math.sqrt((sumOfSquares(completed) + hidden) / n);
    if (!(Math.abs(mu - lastMu) + Math.abs(sigma - lastSigma) > SETTLED * sigma)) break;
  }
  const logLikelihood =
    sum(exact.map((x) => -(((x - mu) / sigma) ** 2) / 2 - Math.log(sigma * Math.sqrt(2 * Math.PI)))) +
    sum(bounds.map((x) => Math.log(normalCdf((mu - x) / sigma))));
  return { parameters: [mu, sigma], mean: mu, sd: sigma, logLikelihood, quantile: (p) => mu + sigma * normalQuantile(p) };
}

function censoredLognormal(exact: readonly number[], bounds: readonly number[]): Distribution {
  const logs = censoredNormal(exact.map(Math.log), bounds.map(Math.log));
  const centre = Math.exp(logs.mean + logs.sd ** 2 / 2);
  return {
    parameters: logs.parameters,
    mean: centre,
    sd: centre * Math.sqrt(Math.expm1(logs.sd ** 2)),
    logLikelihood: logs.logLikelihood - sum(exact.map(Math.log)),
    quantile: (p) => Math.exp(logs.quantile(p)),
  };
}

/** Two parameters. For a given shape the scale follows directly, which leaves one equation. */
function censoredWeibull(exact: readonly number[], bounds: readonly number[]): Distribution {
  const top = extent([...exact, ...bounds])[1];
  const all = [...exact, ...bounds].map((x) => x / top);
  const meanLog = mean(exact.map((x) => Math.log(x / top)));
  const powers = (k: number): number => sum(all.map((x) => x ** k));
  const shape = positiveRoot((k) => sum(all.map((x) => x ** k * Math.log(x))) / powers(k) - 1 / k - meanLog, 5);
  const scale = top * (powers(shape) / exact.length) ** (1 / shape);
  const centre = scale * gamma(1 + 1 / shape);
  return {
    parameters: [shape, scale],
    mean: centre,
    sd: Math.sqrt(scale ** 2 * gamma(1 + 2 / shape) - centre ** 2),
    logLikelihood: sum(exact.map((x) => Math.log(shape / scale) + (shape - 1) * Math.log(x / scale))) - exact.length,
    quantile: (p) => scale * (-Math.log1p(-p)) ** (1 / shape),
  };
}

/** Maximum likelihood. `bounds` are right-censored: their true values are higher. */
export function fitDistribution(family: Family, exact: readonly number[], bounds: readonly number[] = []): Distribution {
  return { normal: censoredNormal, lognormal: censoredLognormal, weibull: censoredWeibull }[family](exact, bounds);
}
