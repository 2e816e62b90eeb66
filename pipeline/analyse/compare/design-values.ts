import { amount, percent } from '../../core/format.ts';
import { info, InputError, warning } from '../../core/notice.ts';
import type { Outcome } from '../../core/result.ts';
import { concat, symbol, text } from '../../core/text.ts';
import { normalCdf } from '../../numerics/normal.ts';
import { mean, sum, variance } from '../../numerics/summary.ts';
import { en1990Factor } from '../describe/characteristic.ts';
import { COLUMNS } from '../words.ts';
import type { Comparison } from './compare.ts';

export interface DesignOptions {
  /** The coefficient of variation of each input in the population, which the tests may not cover. */
  cov?: Record<string, number>;
}

/** α_R β = 0.8 · 3.8 standard deviations below the mean. */
const DESIGN_SHIFT = 3.04;
const CHARACTERISTIC_SHIFT = 1.64;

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

function annexD8(
  comparison: Comparison,
  tests: Float64Array,
  cov: Record<string, number>,
): Record<'n' | 'b' | 'V_delta' | 'V_rt' | 'V_r' | 'k_n' | 'k_dn' | 'characteristic' | 'design' | 'gamma_R', number> {
  const { rows, values } = comparison;
  const n = rows.length;
  const b = sum(rows.map((row) => tests[row] * values[row])) / sum(rows.map((row) => values[row] ** 2));
  const V_delta = Math.sqrt(Math.expm1(variance(rows.map((row) => Math.log(tests[row] / (b * values[row]))))));
  const V_rt = inputScatter(comparison, cov);
  const V_r = Math.hypot(V_delta, V_rt);
  const [Q_rt, Q_delta, Q] = [V_rt, V_delta, V_r].map((V) => Math.sqrt(Math.log1p(V ** 2)));
  const [k_n, k_dn] = [0.05, normalCdf(-DESIGN_SHIFT)].map((p) => en1990Factor(n, p, false));
  const factor = (known: number, estimated: number): number =>
    b * Math.exp(-(known * Q_rt ** 2 + estimated * Q_delta ** 2) / Q - Q ** 2 / 2);
  const [characteristic, design] = [factor(CHARACTERISTIC_SHIFT, k_n), factor(DESIGN_SHIFT, k_dn)];
  return { n, b, V_delta, V_rt, V_r, k_n, k_dn, characteristic, design, gamma_R: characteristic / design };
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
  const failed = results.filter(({ design }) => !Number.isFinite(design)).map(({ comparison }) => comparison.label);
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
      ...(failed.length > 0
        ? [
            warning(
              'too-few',
              text(
                'Design values need at least two positive test values that scatter: {failed}.',
                'Bemessungswerte brauchen mindestens zwei positive, streuende Versuchswerte: {failed}.',
                { failed },
              ),
            ),
          ]
        : []),
    ],
    methods: [
      {
        text: text(
          "Design values follow EN 1990, D8, with the tests $r_e$, the model $r_t$ and $Q$ = √ln(1 + $V$²) for each scatter. $V_rt$ is propagated from the inputs to first order. For $r_d$, 3.04 replaces 1.64, and $k_n$ is Student's quantile at the same probability. The rule was not checked against the text of the standard.",
          'Die Bemessungswerte folgen EN 1990, D8, mit den Versuchen $r_e$, dem Modell $r_t$ und $Q$ = √ln(1 + $V$²) für jede Streuung. $V_rt$ wird in erster Näherung aus den Eingangsgrößen fortgepflanzt. Für $r_d$ tritt 3,04 an die Stelle von 1,64, und $k_n$ ist das t-Quantil derselben Wahrscheinlichkeit. Die Regel wurde nicht am Normtext geprüft.',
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
