import type { Layer, Plot } from '../../core/figure.ts';
import { amount } from '../../core/format.ts';
import { warning } from '../../core/notice.ts';
import type { Outcome, OutcomeColumn } from '../../core/result.ts';
import { shortName, type Column } from '../../core/table.ts';
import { concat, some, symbol, text, type Value } from '../../core/text.ts';
import { fitDistribution, type Distribution, type Family } from '../../numerics/likelihood.ts';
import { normalCdf, normalQuantile } from '../../numerics/normal.ts';
import { evenlySpaced, mean } from '../../numerics/summary.ts';
import { keyColumns, valuesOf, type Group, type Grouping } from '../groups.ts';
import { COLUMNS, WORDS } from '../words.ts';

interface Sample {
  column: Column;
  values: ArrayLike<number>;
  ids: string[];
  grouping: Grouping;
  censored?: boolean[];
  families: Family[];
  plotted: boolean;
}

interface Fitted {
  group: Group;
  family: Family;
  bounds: number;
  fit?: Distribution;
}

const FEWEST_EXACT = 3;

const FAMILIES = new Map<string, Value>([
  ['normal', text('normal', 'normal')],
  ['lognormal', text('lognormal', 'lognormal')],
  ['weibull', 'Weibull'],
]);

/** Johnson's adjusted ranks pass the share of each censored specimen on to those above it; Bernard's median ranks place them. */
function probabilityPlot({ column, values, ids, censored }: Sample, group: Group, fits: Fitted[]): Plot {
  const ordered = group.rows.toSorted((a, b) => values[a] - values[b] || Number(censored?.[a] ?? 0) - Number(censored?.[b] ?? 0));
  const n = ordered.length;
  let rank = 0;
  const points = ordered.flatMap((row, index) => {
    if (censored?.[row]) return [];
    rank += (n + 1 - rank) / (n + 1 - index);
    return [{ x: values[row], y: normalQuantile((rank - 0.3) / (n + 0.4)), id: ids[row] }];
  });
  const reach = 0.3 - normalQuantile(0.7 / (n + 0.4));
  const lines = fits.flatMap(({ family, fit }): Layer[] =>
    fit
      ? [
          {
            mark: 'line',
            series: FAMILIES.get(family),
            points: evenlySpaced(-reach, reach, 40).map((y) => ({ x: fit.quantile(normalCdf(y)), y })),
          },
        ]
      : [],
  );
  return {
    kind: 'plot',
    caption: text('Probability plot of {name}: {group}', 'Wahrscheinlichkeitsnetz von {name}: {group}', {
      name: shortName(column),
      group: group.label,
    }),
    x: { title: shortName(column), unit: column.unit },
    y: { title: text('Normal quantile', 'Quantil der Normalverteilung') },
    layers: [...lines, { mark: 'point', series: text('Specimen', 'Prüfkörper'), points }],
  };
}

function censoringFindings({ column, values }: Sample, fits: Fitted[]): Value[] {
  return fits.flatMap(({ group, family, bounds, fit }, index) => {
    if (!fit || bounds === 0 || fits[index - 1]?.group === group) return [];
    return text(
      '{group}{bounds} of {n} specimens failed in another way. With them as lower bounds, the mean of {name} is {censored} ({family}) instead of {plain}.',
      '{group}{bounds} von {n} Prüfkörpern versagten auf andere Weise. Mit ihnen als unteren Schranken beträgt der Mittelwert von {name} {censored} ({family}) statt {plain}.',
      {
        group: group.cells.length === 0 ? '' : concat(group.label, ': '),
        bounds,
        n: group.rows.length,
        name: shortName(column),
        censored: amount(fit.mean, column.unit),
        family: FAMILIES.get(family) ?? '',
        plain: amount(mean(valuesOf(group, values)), column.unit),
      },
    );
  });
}

/** Maximum-likelihood fits per group, in which censored specimens count as lower bounds. */
export function distributionFits(sample: Sample): Partial<Outcome> {
  const { column, values, grouping, censored, families, plotted } = sample;
  const affected = grouping.groups.filter((group) => plotted || group.rows.some((row) => censored?.[row]));
  const fits = affected.flatMap((group) => {
    const [exact, bounds] = [false, true].map((isBound) =>
      group.rows.filter((row) => (censored?.[row] ?? false) === isBound).map((row) => values[row]),
    );
    return families.map((family): Fitted => {
      const possible =
        exact.length >= FEWEST_EXACT &&
        new Set(exact).size > 1 &&
        (family === 'normal' || [...exact, ...bounds].every((value) => value > 0));
      return { group, family, bounds: bounds.length, fit: possible ? fitDistribution(family, exact, bounds) : undefined };
    });
  });
  if (fits.length === 0) return {};
  const { unit } = column;
  const likeMean = { unit, precision: { like: 'plain_mean' } };
  const columns: OutcomeColumn[] = [
    { name: 'distribution', title: text('Distribution', 'Verteilung'), labels: FAMILIES },
    COLUMNS.n,
    { name: 'censored', title: text('Censored', 'Zensiert'), precision: 'given', hidden: !censored },
    { name: 'plain_mean', unit, title: text('Plain mean', 'Einfaches Mittel') },
    { name: 'mean', title: WORDS.mean, ...likeMean },
    { name: 'sd', unit, title: WORDS.sd, precision: 'scatter' },
    { name: 'fractile_05', title: symbol('x_05'), ...likeMean },
    { name: 'aic', title: 'AIC', precision: { decimals: 1 }, hidden: families.length < 2 },
    ...['parameter_1', 'parameter_2', 'log_likelihood'].map((name) => ({ name, hidden: true })),
  ];
  const keys = keyColumns(
    grouping.columns,
    columns.map(({ name }) => name),
  );
  const rows = fits.map(({ group, family, bounds, fit }) => ({
    ...keys.cells(group),
    distribution: family,
    n: group.rows.length,
    censored: bounds,
    plain_mean: mean(valuesOf(group, values)),
    ...(fit && {
      mean: fit.mean,
      sd: fit.sd,
      fractile_05: fit.quantile(0.05),
      aic: 4 - 2 * fit.logLikelihood,
      parameter_1: fit.parameters[0],
      parameter_2: fit.parameters[1],
      log_likelihood: fit.logLikelihood,
    }),
  }));
  const failed = [...new Set(fits.filter(({ fit }) => !fit).map(({ group }) => group))];
  const tooFew = text(
    'Too few specimens are left for an estimate by maximum likelihood, which needs {fewest} uncensored, positive values that differ: {groups}. Where specimens are censored, the plain mean is only a lower bound.',
    'Für eine Maximum-Likelihood-Schätzung bleiben zu wenige Prüfkörper; nötig sind {fewest} unzensierte, positive und verschiedene Werte: {groups}. Bei zensierten Prüfkörpern ist das einfache Mittel nur eine untere Schranke.',
    { fewest: FEWEST_EXACT, groups: some(failed.map((group) => group.label)) },
  );
  return {
    tables: {
      distributions: {
        caption: text('Maximum-likelihood estimates for {name}', 'Maximum-Likelihood-Schätzung für {name}', {
          name: shortName(column),
        }),
        keys: keys.columns.length + 1,
        columns: [...keys.columns, ...columns],
        rows,
        note: text(
          '$x_05$ is the 5 % fractile of the fitted distribution, without a margin for the sample size.',
          '$x_05$ ist das 5-%-Quantil der angepassten Verteilung, ohne Abschlag für den Stichprobenumfang.',
        ),
      },
    },
    notices: failed.length > 0 ? [warning('too-few-uncensored', tooFew)] : [],
    findings: censoringFindings(sample, fits),
    figures: plotted
      ? affected
          .filter((group) => !failed.includes(group))
          .map((group) =>
            probabilityPlot(
              sample,
              group,
              fits.filter((fit) => fit.group === group),
            ),
          )
      : [],
    methods: [
      {
        text: text(
          'Distributions are fitted by maximum likelihood. A specimen that failed in another way is right-censored: it enters with the probability that its strength exceeds the load it reached. A lower AIC is a better fit.',
          'Verteilungen werden nach der Maximum-Likelihood-Methode angepasst. Ein Prüfkörper mit anderer Versagensart ist rechtszensiert: Er geht mit der Wahrscheinlichkeit ein, dass seine Festigkeit über der erreichten Last liegt. Ein kleineres AIC bedeutet eine bessere Anpassung.',
        ),
      },
    ],
  };
}
