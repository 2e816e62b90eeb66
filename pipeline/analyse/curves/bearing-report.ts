import type { Layer, Plot } from '../../core/figure.ts';
import { amount, given, percent } from '../../core/format.ts';
import { emptyOutcome, type Outcome, type OutcomeColumn } from '../../core/result.ts';
import { SOURCES } from '../../core/sources.ts';
import { concat, joined, symbol, text, type Value } from '../../core/text.ts';
import { mean, standardDeviation } from '../../numerics/summary.ts';
import { parameterTable, withError } from '../fit/fit.ts';
import { COLUMNS, WORDS } from '../words.ts';
import {
  contactFactor,
  contributingLengths,
  effectiveStress,
  meanCurve,
  spread,
  type Interval,
  type Setup,
} from './bearing-fit.ts';

export interface Evaluated {
  setup: Setup;
  /** The mean width, at which loads are shown. */
  width: number;
  stepwise: Interval[];
  simultaneous: Interval[];
}

const NAMES = ['k_a', 'k_b', 'l_dis'];
const UNITS = [null, '1/mm', 'mm'];
const SIDES = new Map<string, Value>([
  ['1', text('one-sided', 'einseitig')],
  ['2', text('two-sided', 'zweiseitig')],
]);
const METHODS = new Map<string, Value>([
  ['stepwise', text('stepwise', 'schrittweise')],
  ['simultaneous', text('all at once', 'gleichzeitig')],
]);
const sidesColumn: OutcomeColumn = { name: 'sides', title: text('Spreading', 'Ausbreitung'), labels: SIDES };
const lengthLabel = (l: number): Value => concat(symbol('l'), ' = ', given(l, 'mm'));

/** Test, model and EN 1995-1-1 at each contact length and deformation, in N. */
function loadsOf(
  { setup, width, stepwise }: Evaluated,
  strength: number,
  k_c90: number,
): Record<'sides' | 'l' | 'u' | 'test' | 'model' | 'en1995' | 'k_c90', number>[] {
  const { grid, sides, lengths } = setup;
  const estimates = stepwise.map(({ estimate }) => estimate);
  const toForce = width * strength;
  return lengths.flatMap(({ l, curves }) => {
    const effective = l + sides * Math.min(30, l);
    return meanCurve(curves).map((test, i) => {
      const model = contactFactor(estimates, grid[i]) * l + estimates[2] * spread(sides, grid[i]);
      return {
        sides,
        l,
        u: grid[i],
        test: test * toForce,
        model: model * toForce,
        en1995: k_c90 * effective * toForce,
        k_c90: test / effective,
      };
    });
  });
}

function plotsOf(evaluated: Evaluated, strength: number, k_c90: number): Plot[] {
  const { setup, stepwise } = evaluated;
  const { grid, lengths, sides } = setup;
  const means = lengths.map(({ curves }) => meanCurve(curves));
  const estimates = stepwise.map(({ estimate }) => estimate);
  const over = (values: number[]): Layer['points'] => [{ x: 0, y: 0 }, ...grid.map((x, i) => ({ x, y: values[i] }))];
  const plot = (caption: Value, y: Plot['y'], layers: Layer[]): Plot => ({
    kind: 'plot',
    caption: concat(caption, ', ', SIDES.get(String(sides)) ?? ''),
    x: { title: symbol('u'), unit: 'mm', domain: [0, grid[grid.length - 1]] },
    y: { ...y, zero: true },
    height: 190,
    layers,
  });
  const fitted = (values: number[]): Layer => ({ mark: 'line', series: WORDS.model, points: over(values) });
  const differences = lengths.flatMap((shorter, j) =>
    lengths
      .slice(j + 1)
      .map((longer, k): Layer => ({
        mark: 'curve',
        points: over(grid.map((_, i) => (strength * (means[j + 1 + k][i] - means[j][i])) / (longer.l - shorter.l))),
      })),
  );
  const loads = lengths.map(({ l }) => loadsOf(evaluated, strength, k_c90).filter((row) => row.l === l));
  return [
    plot(
      text(
        'Effective stress from the difference of each pair of mean curves (thin lines)',
        'Wirksame Spannung aus der Differenz jedes Paars mittlerer Kurven (dünne Linien)',
      ),
      { title: symbol('sigma_c90_eff'), unit: 'N/mm²' },
      [
        ...differences,
        {
          mark: 'curve',
          series: text('Weighted mean', 'Gewichtetes Mittel'),
          points: over(effectiveStress(setup, means).map((value) => value * strength)),
        },
        { ...fitted(grid.map((u) => strength * contactFactor(estimates, u))), mark: 'guide' },
      ],
    ),
    plot(text('Contributing length per side', 'Mitwirkende Faserlänge je Seite'), { title: symbol('l_dis'), unit: 'mm' }, [
      ...contributingLengths(setup, means, estimates).map((values, k): Layer => ({
        mark: 'curve',
        series: lengthLabel(lengths[k].l),
        points: over(values),
      })),
      fitted(grid.map((u) => estimates[2] * spread(1, u))),
    ]),
    plot(
      text('Mean curves, model and EN 1995-1-1', 'Mittlere Kurven, Modell und EN 1995-1-1'),
      { title: symbol('F'), unit: 'N' },
      [
        ...loads.map((rows): Layer => ({
          mark: 'guide',
          series: SOURCES.eurocode5,
          points: rows.map(({ u, en1995 }) => ({ x: u, y: en1995 })),
        })),
        ...loads.map((rows) => fitted(rows.map(({ model }) => model))),
        ...loads.map((rows): Layer => ({
          mark: 'point',
          series: lengthLabel(rows[0].l),
          points: rows.filter(({ u }) => Number.isInteger(u)).map(({ u, test }) => ({ x: u, y: test })),
        })),
      ],
    ),
  ];
}

export function reportBearing(evaluated: Evaluated[], strength: number, k_c90: number): Outcome {
  const outcome = emptyOutcome(
    text(
      'Deformation-based bearing model: $k_a$, $k_b$ and $l_dis$',
      'Verformungsbasiertes Querdruckmodell: $k_a$, $k_b$ und $l_dis$',
    ),
  );
  const estimates = evaluated.flatMap((own) =>
    (['stepwise', 'simultaneous'] as const).flatMap((method) =>
      own[method].map((interval, i) => ({
        ...interval,
        sides: own.setup.sides,
        method,
        name: NAMES[i],
        unit: UNITS[i],
        state: 'free' as const,
      })),
    ),
  );
  const parameters = parameterTable(
    text('Parameters for $f_c90$ = {strength}', 'Parameter für $f_c90$ = {strength}', { strength: amount(strength, 'N/mm²') }),
    estimates,
  );
  const loads = evaluated.flatMap((own) => loadsOf(own, strength, k_c90)).filter(({ u }) => Number.isInteger(u));
  const ratio = { precision: { decimals: 2 } };
  const u: OutcomeColumn = { name: 'u', unit: 'mm', title: symbol('u'), precision: 'given' };
  const backCalculated = { name: 'k_c90', title: text('$k_c90$ back-calculated', '$k_c90$ rückgerechnet'), ...ratio };
  outcome.tables = {
    parameters: {
      ...parameters,
      keys: 3,
      columns: [
        sidesColumn,
        { name: 'method', title: text('Fit', 'Anpassung'), labels: METHODS },
        ...parameters.columns.filter(({ name }) => name !== 'state'),
      ],
      rows: parameters.rows.map((row, i) => ({ ...row, sides: estimates[i].sides, method: estimates[i].method })),
    },
    deformations: {
      caption: text(
        'Tests against the stepwise model and EN 1995-1-1, as means over the contact lengths',
        'Versuche im Vergleich mit dem schrittweisen Modell und EN 1995-1-1, gemittelt über die Auflagerlängen',
      ),
      keys: 2,
      columns: [
        sidesColumn,
        u,
        { name: 'test_over_model', title: WORDS.ratio, ...ratio },
        { name: 'test_over_en1995', title: concat(WORDS.test, ' / EN 1995-1-1'), ...ratio },
        backCalculated,
        { name: 'l_dis', unit: 'mm', title: symbol('l_dis'), precision: { decimals: 1 } },
      ],
      rows: evaluated.flatMap(({ setup, stepwise }) => {
        const lengths = contributingLengths(
          setup,
          setup.lengths.map(({ curves }) => meanCurve(curves)),
          stepwise.map(({ estimate }) => estimate),
        );
        return setup.grid.flatMap((at, i) => {
          const here = loads.filter((row) => row.sides === setup.sides && row.u === at);
          const over = (name: 'model' | 'en1995'): number => mean(here.map((row) => row.test / row[name]));
          return here.length === 0
            ? []
            : [
                {
                  sides: setup.sides,
                  u: at,
                  test_over_model: over('model'),
                  test_over_en1995: over('en1995'),
                  k_c90: mean(here.map((row) => row.k_c90)),
                  l_dis: mean(lengths.map((values) => values[i])),
                },
              ];
        });
      }),
    },
    loads: {
      caption: text('Mean load, model and EN 1995-1-1', 'Mittlere Last, Modell und EN 1995-1-1'),
      keys: 3,
      detail: true,
      columns: [
        sidesColumn,
        { ...u, name: 'l', title: symbol('l') },
        u,
        { name: 'test', unit: 'N', title: WORDS.test },
        { ...COLUMNS.model, unit: 'N' },
        { name: 'en1995', unit: 'N', title: SOURCES.eurocode5 },
        backCalculated,
      ],
      rows: loads,
    },
  };
  const ratios = loads.map(({ test, model }) => test / model).filter(Number.isFinite);
  const found = evaluated.filter(({ stepwise }) => Number.isFinite(stepwise[0].estimate));
  outcome.findings = found.map(({ setup, stepwise }) =>
    text(
      'Load spreading {sides}: {values} (± standard error; $k_b$ in 1/mm, $l_dis$ in mm per side).',
      'Lastausbreitung {sides}: {values} (± Standardfehler; $k_b$ in 1/mm, $l_dis$ in mm je Seite).',
      {
        sides: SIDES.get(String(setup.sides)) ?? '',
        values: joined(
          stepwise.map((interval, i) => withError(symbol(NAMES[i]), interval)),
          '; ',
        ),
      },
    ),
  );
  if (ratios.length > 1) {
    outcome.findings.push(
      text(
        'From 1 mm on, the mean curves are {mean} times the model that was fitted to them (CoV {cov}).',
        'Ab 1 mm betragen die mittleren Kurven das {mean}-Fache des an sie angepassten Modells (Variationskoeffizient {cov}).',
        { mean: { amount: mean(ratios), decimals: 2 }, cov: percent(standardDeviation(ratios) / mean(ratios), 1) },
      ),
    );
  }
  outcome.figures = found.flatMap((own) => plotsOf(own, strength, k_c90));
  outcome.methods.push({
    text: text(
      'Following Windeck, the difference between the mean curves of two contact lengths gives the stress under the contact area, to which $k_a$ and $k_b$ are fitted. The rest of the load gives $l_dis$, averaged from 5 mm on; below 5 mm it grows in proportion. The second fit takes all three parameters at once. Intervals come from resampling whole specimens with a fixed seed, and take $f_c90$ as exact. EN 1995-1-1 is evaluated with the same mean strength and 30 mm per side.',
      'Nach Windeck ergibt die Differenz der mittleren Kurven zweier Auflagerlängen die Spannung unter der Kontaktfläche, an die $k_a$ und $k_b$ angepasst werden. Der Rest der Last ergibt $l_dis$, gemittelt ab 5 mm; darunter wächst sie proportional. Die zweite Anpassung bestimmt alle drei Parameter gleichzeitig. Die Vertrauensbereiche folgen aus wiederholtem Ziehen ganzer Prüfkörper mit festem Startwert und nehmen $f_c90$ als exakt an. EN 1995-1-1 wird mit derselben mittleren Festigkeit und 30 mm je Seite ausgewertet.',
    ),
    equations: [
      String.raw`\sigma_{\text{c,90,eff}} = k_a \left(1 - e^{-k_b u}\right) f_{\text{c,90}} \qquad F = b \left(\sigma_{\text{c,90,eff}}\, \ell + n_{\text{s}}\, \ell_{\text{dis}}(u)\, f_{\text{c,90}}\right)`,
    ],
    sources: [SOURCES.windeck, SOURCES.eurocode5],
  });
  return outcome;
}
