import { fUpperTail } from '../../numerics/distributions.ts';
import { ordinaryLeastSquares, type Coefficient, type LinearFit } from '../regression/ordinary.ts';

export interface Observation {
  /** Above zero. */
  value: number;
  series: number;
  isControl: boolean;
  covariates: number[];
}

/** In per cent of the control, with the limits of its 95 % interval. */
export type Difference = Record<'n' | 'n_control' | 'difference' | 'lower' | 'upper' | 'df' | 'p', number>;

export interface Differences {
  overall: Difference;
  /** For the series that both groups have, in rising order. */
  bySeries: Map<number, Difference>;
  /** Whether the difference depends on the series. NaN for a single one. */
  interaction: Record<'F' | 'df' | 'df_residual' | 'p', number>;
}

/** Scatter below this, on the scale of logarithms, is rounding and gives no test. */
const LEAST_SCATTER = 1e-12;

function inPerCent({ estimate, lower, upper, p }: Coefficient, { summary }: LinearFit, used: Observation[]): Difference {
  const n_control = used.filter(({ isControl }) => isControl).length;
  const scatters = summary.s > LEAST_SCATTER;
  return {
    n: used.length - n_control,
    n_control,
    difference: 100 * Math.expm1(estimate),
    lower: scatters ? 100 * Math.expm1(lower) : NaN,
    upper: scatters ? 100 * Math.expm1(upper) : NaN,
    df: summary.df,
    p: scatters ? p : NaN,
  };
}

function testInteraction({ summary: common }: LinearFit, { summary: separate }: LinearFit): Differences['interaction'] {
  const df = common.df - separate.df;
  if (df === 0 || !(separate.s > LEAST_SCATTER)) return { F: NaN, df, df_residual: separate.df, p: NaN };
  const F = Math.max(0, common.rss - separate.rss) / df / separate.s ** 2;
  return { F, df, df_residual: separate.df, p: fUpperTail(F, df, separate.df) };
}

function sharedSeries(observations: Observation[]): number[] {
  const seriesOf = (control: boolean): Set<number> =>
    new Set(observations.filter(({ isControl }) => isControl === control).map(({ series }) => series));
  const ofControl = seriesOf(true);
  return [...seriesOf(false)].filter((series) => ofControl.has(series)).sort((a, b) => a - b);
}

/** Fits the logarithm with one difference for all series, and with one for each. Undefined if the groups share no series. */
export function estimateDifferences(observations: Observation[]): Differences | undefined {
  const shared = sharedSeries(observations);
  if (shared.length === 0) return undefined;
  const used = observations.filter(({ series }) => shared.includes(series));
  const y = used.map(({ value }) => Math.log(value));
  const indicator = (holds: (observation: Observation) => boolean): number[] => used.map((one) => Number(holds(one)));
  // The groups enter last, so a difference that a covariate already spans comes out as undetermined.
  const allowedFor = [
    ...shared.slice(1).map((own) => indicator(({ series }) => series === own)),
    ...used[0].covariates.map((_, index) => used.map(({ covariates }) => covariates[index])),
  ];
  const perSeries = shared.map((own) => indicator(({ series, isControl }) => series === own && !isControl));
  const common = ordinaryLeastSquares(y, [...allowedFor, indicator(({ isControl }) => !isControl)], true);
  const separate = ordinaryLeastSquares(y, [...allowedFor, ...perSeries], true);
  const first = 1 + allowedFor.length;
  const differenceIn = (own: number, index: number): Difference =>
    inPerCent(
      separate.coefficients[first + index],
      separate,
      used.filter(({ series }) => series === own),
    );
  return {
    overall: inPerCent(common.coefficients[first], common, used),
    bySeries: new Map(shared.map((own, index) => [own, differenceIn(own, index)])),
    interaction: testInteraction(common, separate),
  };
}
