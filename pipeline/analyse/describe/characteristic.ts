import type { Method } from '../../core/result.ts';
import { concat, text, type Text } from '../../core/text.ts';
import { tCritical } from '../../numerics/distributions.ts';
import { toleranceFactor } from '../../numerics/noncentral-t.ts';
import { normalQuantile } from '../../numerics/normal.ts';
import { atRank, mean, sorted, standardDeviation } from '../../numerics/summary.ts';

export const CHARACTERISTIC_METHODS = [
  'lognormal',
  'normal',
  'non-parametric',
  'mean',
  'en1990-normal',
  'en1990-lognormal',
  'none',
] as const;

export interface CharacteristicOptions {
  method: (typeof CHARACTERISTIC_METHODS)[number];
  k_s?: 'exact' | 'approximate';
  /** For EN 1990: the coefficient of variation, if it is known beforehand. */
  known_cov?: number;
}

export interface Characteristic {
  value: number;
  factor: number;
  /** Why there is no value, or `floor` if the standard's least scatter was applied. */
  remark?: 'too-few' | 'not-positive' | 'below-zero' | 'floor';
}

/** The least coefficients of variation: of EN 14358, and of EN 1990 where it is not known beforehand. */
export const LEAST_COV = 0.05;
export const LEAST_UNKNOWN_COV = 0.1;
const FEWEST_NON_PARAMETRIC = 40;
/** Where Tables D1 and D2 of EN 1990 begin for an unknown V. */
export const FEWEST_FOR_K_N = 3;
export const FEWEST_FOR_K_DN = 4;

export function en14358Factor(n: number, variant: CharacteristicOptions['k_s'] = 'exact'): number {
  return variant === 'exact' ? toleranceFactor(n, 0.05, 0.75) : (6.5 * n + 6) / (3.7 * n - 3);
}

/** k_n of EN 1990, Table D1; NaN where it has none. */
export function en1990Factor(n: number, covKnown: boolean): number {
  if (!covKnown && n < FEWEST_FOR_K_N) return NaN;
  return (covKnown ? -normalQuantile(0.05) : tCritical(0.05, n - 1)) * Math.sqrt(1 + 1 / n);
}

/** k_d,n of EN 1990, Table D2, for an unknown V; NaN where it has none. */
export function en1990DesignFactor(n: number): number {
  return n < FEWEST_FOR_K_DN ? NaN : tCritical(0.001, n - 1) * Math.sqrt(1 + 1 / n);
}

export function fewestSpecimens({ method, known_cov }: CharacteristicOptions): number {
  if (method === 'non-parametric') return FEWEST_NON_PARAMETRIC;
  if (!method.startsWith('en1990')) return 2;
  return known_cov === undefined ? FEWEST_FOR_K_N : 1;
}

/** The i-th of n ranked values stands for the fractile i / n. */
export function rankedFractile(values: ArrayLike<number> & Iterable<number>, p: number): number {
  return atRank(sorted(values), p * values.length - 1);
}

export function characteristicValue(values: readonly number[], options: CharacteristicOptions): Characteristic {
  const found = fractileOf(values, options);
  const impossible = found.value <= 0 && values.every((value) => value > 0);
  return impossible ? { value: NaN, factor: NaN, remark: 'below-zero' } : found;
}

function fractileOf(values: readonly number[], options: CharacteristicOptions): Characteristic {
  const { method, k_s, known_cov } = options;
  const [n, centre, none] = [values.length, mean(values), { value: NaN, factor: NaN }];
  if (method === 'none') return none;
  if (method === 'mean') return { value: centre, factor: NaN };
  if (n < fewestSpecimens(options)) return { ...none, remark: 'too-few' };
  const isLog = method.endsWith('lognormal');
  if (isLog ? values.some((value) => value <= 0) : centre <= 0) return { ...none, remark: 'not-positive' };
  if (method === 'non-parametric') {
    const factor = (0.49 * n + 17) / (0.28 * n + 7.1);
    return { value: rankedFractile(values, 0.05) * (1 - (factor * standardDeviation(values)) / centre / Math.sqrt(n)), factor };
  }
  const sample = isLog ? values.map(Math.log) : values;
  const back = (value: number): number => (isLog ? Math.exp(value) : value);
  if (method.startsWith('en1990')) {
    const factor = en1990Factor(n, known_cov !== undefined);
    const spreadAt = (cov: number): number => (isLog ? Math.sqrt(Math.log1p(cov ** 2)) : cov * centre);
    const own = known_cov === undefined ? standardDeviation(sample) : spreadAt(known_cov);
    const least = known_cov === undefined ? spreadAt(LEAST_UNKNOWN_COV) : 0;
    return { value: back(mean(sample) - factor * Math.max(own, least)), factor, remark: own < least ? 'floor' : undefined };
  }
  const [factor, spread, least] = [en14358Factor(n, k_s), standardDeviation(sample), LEAST_COV * (isLog ? 1 : centre)];
  return { value: back(mean(sample) - factor * Math.max(spread, least)), factor, remark: spread < least ? 'floor' : undefined };
}

const NAMES: Record<CharacteristicOptions['method'], Text> = {
  lognormal: text('5 % fractile following EN 14358, lognormal', '5-%-Quantil in Anlehnung an EN 14358, lognormalverteilt'),
  normal: text('5 % fractile following EN 14358, normal', '5-%-Quantil in Anlehnung an EN 14358, normalverteilt'),
  'non-parametric': text(
    '5 % fractile following EN 14358, non-parametric',
    '5-%-Quantil in Anlehnung an EN 14358, verteilungsfrei',
  ),
  mean: text('the mean, as EN 14358 takes for stiffness', 'Mittelwert, wie nach EN 14358 für Steifigkeiten'),
  'en1990-normal': text('5 % fractile following EN 1990, D7, normal', '5-%-Quantil in Anlehnung an EN 1990, D7, normalverteilt'),
  'en1990-lognormal': text(
    '5 % fractile following EN 1990, D7, lognormal',
    '5-%-Quantil in Anlehnung an EN 1990, D7, lognormalverteilt',
  ),
  none: text('not computed', 'nicht berechnet'),
};

export function characteristicName({ method, k_s, known_cov }: CharacteristicOptions): Text {
  const variant =
    method === 'lognormal' || method === 'normal'
      ? k_s === 'approximate'
        ? text(', approximate $k_s$', ', $k_s$ genähert')
        : text(', exact $k_s$', ', $k_s$ exakt')
      : method.startsWith('en1990') && known_cov !== undefined
        ? text(', $V$ = {known_cov} assumed known', ', $V$ = {known_cov} als bekannt angenommen', { known_cov })
        : '';
  return text('Characteristic value: {name}.', 'Charakteristischer Wert: {name}.', { name: concat(NAMES[method], variant) });
}

export function characteristicMethod(options: CharacteristicOptions): Method[] {
  const { method, k_s, known_cov } = options;
  if (method === 'none' || method === 'mean') return [];
  const factor =
    k_s === 'approximate'
      ? String.raw`k_s = \frac{6.5 n + 6}{3.7 n - 3}`
      : String.raw`k_s = \frac{t_{0.75}(n - 1;\ 1.645 \sqrt{n})}{\sqrt{n}}`;
  const kn = known_cov === undefined ? String.raw`k_n = t_{0.95}(n - 1) \sqrt{1 + 1/n}` : String.raw`k_n = 1.645 \sqrt{1 + 1/n}`;
  const s = known_cov === undefined ? String.raw`\max(s;\ 0.10\, m)` : String.raw`V\, m`;
  const sLn =
    known_cov === undefined ? String.raw`\max\left(s_{\ln x};\ \sqrt{\ln(1 + 0.10^2)}\right)` : String.raw`\sqrt{\ln(1 + V^2)}`;
  const equations = {
    lognormal: [String.raw`x_k = \exp\left(m_{\ln x} - k_s \cdot \max(s_{\ln x};\ 0.05)\right)`, factor],
    normal: [String.raw`x_k = m - k_s \cdot \max(s;\ 0.05\, m)`, factor],
    'non-parametric': [String.raw`x_k = x_{0.05} \left(1 - \frac{0.49 n + 17}{0.28 n + 7.1} \cdot \frac{V}{\sqrt{n}}\right)`],
    'en1990-normal': [String.raw`x_k = m - k_n \cdot ${s}`, kn],
    'en1990-lognormal': [String.raw`x_k = \exp\left(m_{\ln x} - k_n \cdot ${sLn}\right)`, kn],
  }[method];
  const symbols = text(
    " $m$ and $s$ are the sample's mean and standard deviation. The rule was not checked against the text of the standard.",
    ' $m$ und $s$ sind Mittelwert und Standardabweichung der Stichprobe. Die Regel wurde nicht am Normtext geprüft.',
  );
  const confidence = method.startsWith('en1990')
    ? ''
    : text(
        ' The confidence is 75 %; an exact factor comes from the non-central t distribution.',
        ' Die Aussagewahrscheinlichkeit beträgt 75 %; ein exakter Faktor folgt aus der nichtzentralen t-Verteilung.',
      );
  return [
    {
      text: concat(characteristicName(options), confidence, symbols),
      equations,
      sources: [method.startsWith('en1990') ? 'EN 1990' : 'EN 14358'],
    },
  ];
}
