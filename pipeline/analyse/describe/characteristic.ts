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
  /** Why there is no value, or `floor` if the least scatter of EN 14358 was applied. */
  remark?: 'too-few' | 'not-positive' | 'floor';
}

const LEAST_COV = 0.05;
export const FEWEST_NON_PARAMETRIC = 40;

export function en14358Factor(n: number, variant: CharacteristicOptions['k_s'] = 'exact'): number {
  return variant === 'exact' ? toleranceFactor(n, 0.05, 0.75) : (6.5 * n + 6) / (3.7 * n - 3);
}

/** k_n of EN 1990, D7, for the fractile `p`. */
export function en1990Factor(n: number, p: number, covKnown: boolean): number {
  return (covKnown ? -normalQuantile(p) : tCritical(p, n - 1)) * Math.sqrt(1 + 1 / n);
}

/** The i-th of n ranked values stands for the fractile i / n. */
export function rankedFractile(values: ArrayLike<number> & Iterable<number>, p: number): number {
  return atRank(sorted(values), p * values.length - 1);
}

export function characteristicValue(
  values: readonly number[],
  { method, k_s, known_cov }: CharacteristicOptions,
): Characteristic {
  const [n, centre, none] = [values.length, mean(values), { value: NaN, factor: NaN }];
  if (method === 'none') return none;
  if (method === 'mean') return { value: centre, factor: NaN };
  const fewest =
    method === 'non-parametric' ? FEWEST_NON_PARAMETRIC : method.startsWith('en1990') && known_cov !== undefined ? 1 : 2;
  if (n < fewest) return { ...none, remark: 'too-few' };
  const isLog = method.endsWith('lognormal');
  if (isLog ? values.some((value) => value <= 0) : centre <= 0) return { ...none, remark: 'not-positive' };
  if (method === 'non-parametric') {
    const factor = (0.49 * n + 17) / (0.28 * n + 7.1);
    return { value: rankedFractile(values, 0.05) * (1 - (factor * standardDeviation(values)) / centre / Math.sqrt(n)), factor };
  }
  const sample = isLog ? values.map(Math.log) : values;
  const back = (value: number): number => (isLog ? Math.exp(value) : value);
  if (method.startsWith('en1990')) {
    const factor = en1990Factor(n, 0.05, known_cov !== undefined);
    const spread =
      known_cov === undefined ? standardDeviation(sample) : isLog ? Math.sqrt(Math.log1p(known_cov ** 2)) : known_cov * centre;
    return { value: back(mean(sample) - factor * spread), factor };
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
  const equations = {
    lognormal: [String.raw`x_k = \exp\left(m_{\ln x} - k_s \cdot \max(s_{\ln x};\ 0.05)\right)`, factor],
    normal: [String.raw`x_k = m - k_s \cdot \max(s;\ 0.05\, m)`, factor],
    'non-parametric': [String.raw`x_k = x_{0.05} \left(1 - \frac{0.49 n + 17}{0.28 n + 7.1} \cdot \frac{V}{\sqrt{n}}\right)`],
    'en1990-normal': [String.raw`x_k = m - k_n \cdot s`, kn],
    'en1990-lognormal': [String.raw`x_k = \exp\left(m_{\ln x} - k_n \cdot s_{\ln x}\right)`, kn],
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
