import { amount, given, percent } from '../../core/format.ts';
import { emptyOutcome, type Outcome, type OutcomeColumn, type OutcomeTable } from '../../core/result.ts';
import { SOURCES } from '../../core/sources.ts';
import { concat, joined, symbol, text, type Value } from '../../core/text.ts';
import { mean, standardDeviation } from '../../numerics/summary.ts';
import { parameterTable, withError } from '../fit/fit.ts';
import { COLUMNS, WORDS } from '../words.ts';
import { contributingLengths, meanCurve } from './bearing-fit.ts';
import { doubtsAbout, misfitOf, PARAMETERS, UNITS, withoutNegativeLength } from './bearing-misfit.ts';
import { type Evaluated, SIDES, loadsOf, plotsOf } from './bearing-plots.ts';

const METHODS = new Map<string, Value>([
  ['stepwise', text('stepwise', 'schrittweise')],
  ['simultaneous', text('all at once', 'gleichzeitig')],
]);
const sidesColumn: OutcomeColumn = { name: 'sides', title: text('Spreading', 'Ausbreitung'), labels: SIDES };

const methodColumn: OutcomeColumn = { name: 'method', title: text('Fit', 'Anpassung'), labels: METHODS };

function misfitTable(evaluated: Evaluated[]): OutcomeTable {
  return {
    caption: text('Range and misfit of each fit', 'Bereich und Abweichung jeder Anpassung'),
    keys: 2,
    columns: [
      sidesColumn,
      methodColumn,
      { name: 'u_from', unit: 'mm', title: text('From', 'Von'), precision: 'given' },
      { name: 'u_to', unit: 'mm', title: text('To', 'Bis'), precision: 'given' },
      { name: 'misfit', unit: '%', title: text('Misfit', 'Abweichung'), precision: { decimals: 1 } },
      { name: 'shape_misfit', unit: '%', title: text('In shape alone', 'Allein in der Form'), precision: { decimals: 1 } },
    ],
    rows: evaluated.flatMap((own) =>
      (['stepwise', 'simultaneous'] as const).map((method) => {
        const { sides, grid } = own.setup;
        const { total, shape } = misfitOf(own.setup, own[method]);
        return { sides, method, u_from: grid[0], u_to: grid[grid.length - 1], misfit: 100 * total, shape_misfit: 100 * shape };
      }),
    ),
    note: text(
      'The misfit is the root mean square of mean curve minus model, over the highest load of that curve. For the shape alone, the model is first scaled to each contact length.',
      'Die Abweichung ist das quadratische Mittel von mittlerer Kurve minus Modell, bezogen auf die Höchstlast dieser Kurve. Für die Form allein wird das Modell zuvor auf jede Auflagerlänge skaliert.',
    ),
  };
}

export function reportBearing(fitted: Evaluated[], strength: number, k_c90: number): Outcome {
  const doubts = fitted.flatMap(({ setup, stepwise, simultaneous }) =>
    doubtsAbout(setup, stepwise, simultaneous, SIDES.get(String(setup.sides)) ?? ''),
  );
  const evaluated = fitted.map((own) => ({
    ...own,
    stepwise: withoutNegativeLength(own.stepwise),
    simultaneous: withoutNegativeLength(own.simultaneous),
  }));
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
        name: PARAMETERS[i],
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
      columns: [sidesColumn, methodColumn, ...parameters.columns.filter(({ name }) => name !== 'state')],
      rows: parameters.rows.map((row, i) => ({ ...row, sides: estimates[i].sides, method: estimates[i].method })),
    },
    fits: misfitTable(fitted),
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
      'Load spreading {sides}, up to {reach}: {values} (± standard error; $k_b$ in 1/mm, $l_dis$ in mm per side).',
      'Lastausbreitung {sides}, bis {reach}: {values} (± Standardfehler; $k_b$ in 1/mm, $l_dis$ in mm je Seite).',
      {
        sides: SIDES.get(String(setup.sides)) ?? '',
        reach: given(setup.grid[setup.grid.length - 1], 'mm'),
        values: joined(
          stepwise.map((interval, i) => withError(symbol(PARAMETERS[i]), interval)),
          '; ',
        ),
      },
    ),
  );
  outcome.findings.push(...doubts.map((doubt) => doubt.text));
  outcome.notices.push(...doubts);
  // A mean ratio near 1 would read as praise of a fit that is in doubt.
  if (ratios.length > 1 && doubts.length === 0) {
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
