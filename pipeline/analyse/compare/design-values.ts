import { amount, percent } from '../../core/format.ts';
import { info, InputError, warning, type Notice } from '../../core/notice.ts';
import type { Outcome } from '../../core/result.ts';
import { concat, symbol, text, type Value } from '../../core/text.ts';
import { mean, sum, variance } from '../../numerics/summary.ts';
import {
  en1990DesignFactor,
  en1990Factor,
  FEWEST_FOR_K_DN,
  FEWEST_FOR_K_N,
  LEAST_UNKNOWN_COV,
} from '../describe/characteristic.ts';
import { COLUMNS } from '../words.ts';
import type { Comparison } from './compare.ts';

export interface DesignOptions {
  /** The coefficient of variation of each input in the population, which the tests may not cover. */
  cov?: Record<string, number>;
}

/** α_R β = 0.8 · 3.8 standard deviations below the mean. */
const DESIGN_SHIFT = 3.04;
const CHARACTERISTIC_SHIFT = 1.64;
/** Timber codes use about 1.3. Beyond the first, the fewness of the tests governs; beyond the second, no design value is given. */
const LARGE_PARTIAL_FACTOR = 2;
const ABSURD_PARTIAL_FACTOR = 10;

type DesignRow = Record<
  'n' | 'b' | 'V_sample' | 'V_delta' | 'V_rt' | 'V_r' | 'k_n' | 'k_dn' | 'characteristic' | 'design' | 'gamma_R',
  number
>;

/** V_rt by first-order propagation: the model's elasticity in each input, averaged over the specimens, times that input's CoV. */
function inputScatter({ rows, scaled, inputs }: Comparison, cov: Record<string, number>): number {
  const step = 1.001;
  const shares = Object.entries(cov)
    .filter(([input]) => inputs.includes(input))
    .map(([input, V]) => {
      const elasticity = mean(
        rows.map((row) =>
          scaled ? Math.log(scaled(row, input, step) / scaled(row, input, 1 / step)) / (2 * Math.log(step)) : 0,
        ),
      );
      return (elasticity * V) ** 2;
    });
  return Math.sqrt(sum(shares));
}

function annexD8(comparison: Comparison, tests: Float64Array, cov: Record<string, number>): DesignRow {
  const { rows, values } = comparison;
  const n = rows.length;
  const b = sum(rows.map((row) => tests[row] * values[row])) / sum(rows.map((row) => values[row] ** 2));
  const V_sample = Math.sqrt(Math.expm1(variance(rows.map((row) => Math.log(tests[row] / (b * values[row]))))));
  const V_delta = Math.max(V_sample, LEAST_UNKNOWN_COV);
  const V_rt = inputScatter(comparison, cov);
  const V_r = Math.hypot(V_delta, V_rt);
  const [Q_rt, Q_delta, Q] = [V_rt, V_delta, V_r].map((V) => Math.sqrt(Math.log1p(V ** 2)));
  const k_n = en1990Factor(n, false);
  const k_dn = en1990DesignFactor(n);
  const factor = (known: number, estimated: number): number =>
    b * Math.exp(-(known * Q_rt ** 2 + estimated * Q_delta ** 2) / Q - Q ** 2 / 2);
  const characteristic = factor(CHARACTERISTIC_SHIFT, k_n);
  const lowest = factor(DESIGN_SHIFT, k_dn);
  const design = characteristic / lowest > ABSURD_PARTIAL_FACTOR ? NaN : lowest;
  return { n, b, V_sample, V_delta, V_rt, V_r, k_n, k_dn, characteristic, design, gamma_R: characteristic / design };
}

function noticesAbout(
  { label: model }: Comparison,
  { n, V_sample, V_delta, characteristic, design, gamma_R }: DesignRow,
): Notice[] {
  const values = { model, n, V: percent(V_sample, 1) };
  if (n < FEWEST_FOR_K_DN || Number.isNaN(characteristic)) {
    const few = text(
      '{model}: EN 1990 needs at least {k} positive test values for a characteristic value and {d} for a design value ($n$ = {n}).',
      '{model}: EN 1990 braucht mindestens {k} positive Versuchswerte für einen charakteristischen Wert und {d} für einen Bemessungswert ($n$ = {n}).',
      { ...values, k: FEWEST_FOR_K_N, d: FEWEST_FOR_K_DN },
    );
    return [warning('too-few', few), ...(Number.isNaN(characteristic) ? [] : floorNotices(model, V_sample, V_delta))];
  }
  const absurd = text(
    '{model}: there is no design value, because {n} tests with a scatter of {V} would need a partial factor above {most}. Test more specimens, or use a model that fits better.',
    '{model}: Es gibt keinen Bemessungswert, weil {n} Versuche mit einer Streuung von {V} einen Teilsicherheitsbeiwert über {most} erforderten. Mehr Prüfkörper prüfen oder ein besser passendes Modell verwenden.',
    { ...values, most: ABSURD_PARTIAL_FACTOR },
  );
  const large = text(
    '{model}: the partial factor of {gamma} is far above those of the codes. It reflects {n} tests with a scatter of {V}.',
    '{model}: Der Teilsicherheitsbeiwert von {gamma} liegt weit über denen der Normen. Er spiegelt {n} Versuche mit einer Streuung von {V} wider.',
    { ...values, V: percent(V_delta, 1), gamma: amount(gamma_R, null, 2) },
  );
  return [
    ...(Number.isNaN(design) ? [warning('partial-factor', absurd)] : []),
    ...(gamma_R > LARGE_PARTIAL_FACTOR ? [warning('partial-factor', large)] : []),
    ...floorNotices(model, V_sample, V_delta),
  ];
}

function floorNotices(model: Value, found: number, used: number): Notice[] {
  const message = text(
    '{model}: the tests scatter by {found}; $V_delta$ is taken as {used}, the minimum of EN 1990.',
    '{model}: Die Versuche streuen um {found}; $V_delta$ wird mit dem Mindestwert von {used} nach EN 1990 angesetzt.',
    { model, found: percent(found, 1), used: percent(used) },
  );
  return found < used ? [info('minimum-scatter', message)] : [];
}

function passedOver(comparisons: Comparison[]): Notice[] {
  const models = comparisons.filter(({ level }) => level !== 'mean').map(({ label }) => label);
  const message = text(
    'Design values need a model of the mean, so there are none for {models}.',
    'Bemessungswerte brauchen ein Mittelwertmodell; für {models} gibt es daher keine.',
    { models },
  );
  return models.length > 0 ? [(models.length === comparisons.length ? warning : info)('not-mean-level', message)] : [];
}

/** Turns each mean-level model into a design equation, following EN 1990, D8. */
export function designValues(comparisons: Comparison[], tests: Float64Array, { cov = {} }: DesignOptions): Partial<Outcome> {
  const stray = Object.keys(cov).find((input) => !comparisons.some(({ inputs }) => inputs.includes(input)));
  if (stray !== undefined)
    throw new InputError(
      'no-input',
      text(
        '`design.cov` names {stray}, which is no input of these models.',
        '`design.cov` nennt {stray}, das in diese Modelle nicht eingeht.',
        { stray },
      ),
    );
  const results = comparisons
    .filter(({ level }) => level === 'mean')
    .map((comparison) => ({ comparison, ...annexD8(comparison, tests, cov) }));
  const two = { precision: { decimals: 2 } };
  const assumed = Object.entries(cov).map(([input, V]) => concat(symbol(input), ' ', percent(V)));
  return {
    tables: {
      design: {
        caption: text(
          'Characteristic and design resistance as multiples of the model, following EN 1990, D8',
          'Charakteristischer Wert und Bemessungswert als Vielfache des Modells in Anlehnung an EN 1990, D8',
        ),
        keys: 1,
        columns: [
          { ...COLUMNS.model, labels: new Map(results.map(({ comparison }) => [comparison.name, comparison.label])) },
          COLUMNS.n,
          { name: 'b', title: symbol('b'), ...two },
          ...['V_delta', 'V_rt', 'V_r'].map((name) => ({ name, title: symbol(name), precision: 'percent' as const })),
          { name: 'V_sample', hidden: true },
          { name: 'k_n', hidden: true },
          { name: 'k_dn', hidden: true },
          { name: 'characteristic', title: text('$r_k$ / $r_t$', '$r_k$ / $r_t$'), ...two },
          { name: 'design', title: text('$r_d$ / $r_t$', '$r_d$ / $r_t$'), ...two },
          { name: 'gamma_R', title: symbol('gamma_R'), ...two },
        ],
        rows: results.map(({ comparison, ...row }) => ({ model: comparison.name, ...row })),
      },
    },
    findings: results
      .filter(({ design }) => Number.isFinite(design))
      .map(({ comparison, characteristic, design }) =>
        text(
          'As a design equation, {model} at mean inputs is multiplied by {characteristic} for the characteristic and by {design} for the design resistance, before $k_mod$.',
          'Als Bemessungsgleichung ist {model} bei mittleren Eingangsgrößen mit {characteristic} für den charakteristischen Wert und mit {design} für den Bemessungswert zu multiplizieren, ohne $k_mod$.',
          { model: comparison.label, characteristic: amount(characteristic, null, 2), design: amount(design, null, 2) },
        ),
      ),
    notices: [
      assumed.length > 0
        ? info(
            'assumed',
            text(
              'Assumed coefficients of variation for the design values: {assumed}.',
              'Für die Bemessungswerte angenommene Variationskoeffizienten: {assumed}.',
              { assumed },
            ),
          )
        : warning(
            'no-input-scatter',
            text(
              'The design values allow for no scatter of the inputs, which is unsafe if the model uses measured properties. Give it as `design: { cov: { rho: 0.1 } }`.',
              'Die Bemessungswerte enthalten keine Streuung der Eingangsgrößen; das ist unsicher, wenn das Modell gemessene Eigenschaften verwendet. Mit `design: { cov: { rho: 0.1 } }` angeben.',
            ),
          ),
      ...results.flatMap((result) => noticesAbout(result.comparison, result)),
      ...passedOver(comparisons),
    ],
    methods: [
      {
        text: text(
          "Design values follow EN 1990, D8, with the tests $r_e$, the model $r_t$ and $Q$ = √ln(1 + $V$²) for each scatter. $V_rt$ is propagated from the inputs to first order. $V_delta$ counts as at least 0.10. For $r_d$, 3.04 replaces 1.64, and the factor of Table D2, from Student's 99.9 % quantile, replaces $k_n$. The rule was not checked against the text of the standard.",
          'Die Bemessungswerte folgen EN 1990, D8, mit den Versuchen $r_e$, dem Modell $r_t$ und $Q$ = √ln(1 + $V$²) für jede Streuung. $V_rt$ wird in erster Näherung aus den Eingangsgrößen fortgepflanzt. $V_delta$ zählt mindestens als 0,10. Für $r_d$ tritt 3,04 an die Stelle von 1,64 und der Faktor der Tabelle D2, aus dem 99,9-%-Quantil der t-Verteilung, an die von $k_n$. Die Regel wurde nicht am Normtext geprüft.',
        ),
        equations: [
          String.raw`b = \frac{\sum r_e r_t}{\sum r_t^2} \qquad V_\delta = \sqrt{\exp\left(\operatorname{var}\left(\ln \frac{r_e}{b\, r_t}\right)\right) - 1} \qquad V_r^2 = V_\delta^2 + V_{\text{rt}}^2`,
          String.raw`r_k = b\, r_t \exp\left(-1.64 \frac{Q_{\text{rt}}^2}{Q} - k_n \frac{Q_\delta^2}{Q} - \frac{Q^2}{2}\right)`,
        ],
        sources: ['EN 1990'],
      },
    ],
  };
}
