import type { Plot } from '../../core/figure.ts';
import { amount, percent } from '../../core/format.ts';
import { info, InputError } from '../../core/notice.ts';
import type { Outcome, OutcomeColumn, OutcomeTable } from '../../core/result.ts';
import { symbol, text } from '../../core/text.ts';
import type { Values } from '../../models/model.ts';
import type { Simulation } from '../../models/simulation.ts';
import { atRank, evenlySpaced, mean, standardDeviation } from '../../numerics/summary.ts';
import { VALUE, variableTable } from '../model.ts';
import { COLUMNS, WORDS } from '../words.ts';
import { fractileOf } from './fractile.ts';
import type { Runs } from './runs.ts';

export interface Case extends Runs {
  id: string;
  values: Values;
  test?: number;
}

type Statistics = ReturnType<typeof fractileOf> & Record<'runs' | 'mean' | 'sd' | 'cov', number>;

const FRACTILE = text('5 % fractile', '5-%-Quantil');
const SIMULATED = text('simulated mean', 'simulierter Mittelwert');

function statisticsOf(values: Float64Array): Statistics {
  const [centre, sd] = [mean(values), standardDeviation(values)];
  return { runs: values.length, mean: centre, sd, cov: sd / centre, ...fractileOf(values.toSorted()) };
}

function statisticsColumns(unit: string | null | undefined): OutcomeColumn[] {
  const precision = unit === undefined ? 'each' : { like: 'mean' };
  return [
    { name: 'runs', title: text('Runs', 'Läufe'), precision: 'given' },
    { name: 'mean', title: WORDS.mean, unit, precision: unit === undefined ? 'each' : undefined },
    { name: 'sd', title: WORDS.sd, unit, precision },
    COLUMNS.cov,
    { name: 'fractile_05', title: FRACTILE, unit, precision },
    { name: 'lower', title: WORDS.lower, unit, precision },
    { name: 'upper', title: WORDS.upper, unit, precision },
  ];
}

function modesTable({ modes, outputs }: Simulation, cases: Case[], keys: OutcomeColumn[]): OutcomeTable {
  const [[name, { unit }]] = Object.entries(outputs);
  return {
    caption: text('Failure modes, and the mean of {name} in each', 'Versagensarten und der Mittelwert von {name} in jeder', {
      name: symbol(name),
    }),
    keys: keys.length + 1,
    detail: cases.length > 10,
    columns: [
      ...keys,
      { name: 'mode', title: text('Failure', 'Versagen'), labels: new Map(modes) },
      { name: 'share', title: text('Share', 'Anteil'), precision: 'percent' },
      { name: 'mean', title: WORDS.mean, unit },
    ],
    rows: cases.flatMap((own) =>
      modes.flatMap(([mode], index) => {
        const values = own.outputs[0].filter((_, run) => own.modes[run] === index);
        return values.length > 0 ? [{ id: own.id, mode, share: values.length / own.modes.length, mean: mean(values) }] : [];
      }),
    ),
  };
}

function oneCase(simulation: Simulation, { outputs, values }: Case): Partial<Outcome> {
  const declared = Object.entries(simulation.outputs);
  const statistics = outputs.map(statisticsOf);
  const [[name, { unit }], [main], ranked] = [declared[0], statistics, outputs[0].toSorted()];
  const summary = variableTable(
    text('Simulated values', 'Simulierte Werte'),
    declared,
    statisticsColumns(undefined),
    (other) => statistics[declared.findIndex(([key]) => key === other)],
  );
  const derived = simulation.derived?.evaluate(values, main.fractile_05) ?? {};
  const design = Object.entries(simulation.derived?.outputs ?? {}).filter(([key]) => key in derived);
  const words = {
    name: symbol(name),
    mean: amount(main.mean, unit),
    cov: percent(main.cov),
    fractile: amount(main.fractile_05, unit),
  };
  return {
    tables: {
      summary,
      ...(design.length > 0 && {
        design: variableTable(text('From the fractile', 'Aus dem Quantil'), design, [VALUE], (key) => ({ value: derived[key] })),
      }),
    },
    findings: [
      text(
        'Simulated {name}: mean {mean}, CoV {cov}, 5 % fractile {fractile}.',
        'Simuliertes {name}: Mittelwert {mean}, Variationskoeffizient {cov}, 5-%-Quantil {fractile}.',
        words,
      ),
    ],
    figures: [
      {
        kind: 'plot',
        caption: text('Distribution of the simulated {name}', 'Verteilung des simulierten {name}', words),
        x: { title: symbol(name), unit },
        y: { title: text('Share below', 'Anteil darunter'), domain: [0, 1] },
        height: 160,
        layers: [
          {
            mark: 'line',
            points: evenlySpaced(0.002, 0.998, 250).map((y) => ({ x: atRank(ranked, y * (ranked.length - 1)), y })),
          },
          { mark: 'mark', series: FRACTILE, points: [{ x: main.fractile_05, y: 0.05 }] },
        ],
      },
    ],
  };
}

function severalCases(simulation: Simulation, cases: Case[]): Partial<Outcome> {
  const declared = Object.entries(simulation.outputs);
  const [[name, { unit }], tested] = [declared[0], cases[0].test !== undefined];
  const rows = cases.map(({ id, outputs, modes, values, test = NaN }) => {
    const main = statisticsOf(outputs[0]);
    const others = declared.slice(1).flatMap(
      ([other], i) =>
        [
          [other, mean(outputs[i + 1])],
          [`${other}_05`, fractileOf(outputs[i + 1].toSorted()).fractile_05],
        ] as const,
    );
    return {
      id,
      name,
      ...main,
      share: mean(modes),
      ...Object.fromEntries(others),
      ...simulation.derived?.evaluate(values, main.fractile_05),
      test,
      ratio: test / main.mean,
    };
  });
  const further = [
    ...declared.slice(1).flatMap(
      ([other, variable]) =>
        [
          [other, variable],
          [`${other}_05`, variable],
        ] as const,
    ),
    ...Object.entries(simulation.derived?.outputs ?? {}),
  ];
  const pointsOf = (key: 'mean' | 'fractile_05' | 'test'): Plot['layers'][number]['points'] =>
    rows.map((row, x) => ({ x, y: row[key], id: row.id }));
  const share: OutcomeColumn = {
    name: 'share',
    title: text('Failure {mode}', 'Bruch {mode}', { mode: simulation.modes[1][1] }),
    precision: 'percent',
  };
  const ratios = rows.map(({ ratio }) => ratio).filter(Number.isFinite);
  return {
    tables: {
      summary: {
        caption: text('Simulated {name} for each case', 'Simuliertes {name} für jeden Fall', { name: symbol(name) }),
        keys: 1,
        columns: [
          { ...COLUMNS.id, title: text('Case', 'Fall') },
          { name: 'name', hidden: true },
          ...statisticsColumns(unit),
          ...(simulation.modes.length === 2 ? [share] : []),
          ...further.map(([other, variable]): OutcomeColumn => ({
            name: other,
            unit: variable.unit,
            title: symbol(other),
            hidden: other !== 'k_sys',
          })),
          ...(tested
            ? [
                { name: 'test', title: WORDS.test, unit, precision: { like: 'mean' } },
                { name: 'ratio', title: WORDS.ratio, precision: { decimals: 2 } },
              ]
            : []),
        ],
        rows,
      },
    },
    findings:
      ratios.length > 0
        ? [
            text(
              'Measured {name} is on average {ratio} times the simulated mean ($n$ = {n}).',
              'Die Messwerte von {name} betragen im Mittel das {ratio}-Fache des simulierten Mittelwerts ($n$ = {n}).',
              { name: symbol(name), ratio: { amount: mean(ratios), decimals: 2 }, n: ratios.length },
            ),
          ]
        : [],
    figures: [
      {
        kind: 'plot',
        caption: text('Simulated {name} by case', 'Simuliertes {name} je Fall', { name: symbol(name) }),
        x: { title: '', categories: rows.map(({ id }) => id) },
        y: { title: symbol(name), unit, zero: true },
        layers: [
          { mark: 'point', series: SIMULATED, points: pointsOf('mean') },
          { mark: 'point', series: FRACTILE, points: pointsOf('fractile_05') },
          ...(tested ? [{ mark: 'point' as const, series: WORDS.test, points: pointsOf('test') }] : []),
        ],
      },
    ],
  };
}

export function summarise(simulation: Simulation, cases: Case[], keyed: boolean): Partial<Outcome> {
  const broken = cases.find(({ outputs }) => !outputs[0].every(Number.isFinite));
  if (broken) {
    const where = keyed ? ` (${broken.id})` : '';
    throw new InputError(
      'not-defined',
      text(
        'Some runs have no result{where}, because the inputs lie outside what the model holds for. Check them.',
        'Einige Läufe haben kein Ergebnis{where}, weil die Eingaben außerhalb der Gültigkeit des Modells liegen. Bitte prüfen.',
        { where },
      ),
    );
  }
  const outcome = keyed ? severalCases(simulation, cases) : oneCase(simulation, cases[0]);
  const few = text(
    'A 5 % fractile needs 20 runs, and the lower end of its interval 72.',
    'Ein 5-%-Quantil braucht 20 Läufe, das untere Ende seines Intervalls 72.',
  );
  return {
    ...outcome,
    tables: {
      ...outcome.tables,
      modes: modesTable(simulation, cases, keyed ? [{ ...COLUMNS.id, title: text('Case', 'Fall') }] : []),
    },
    notices: cases[0].modes.length < 72 ? [info('too-few', few)] : [],
  };
}
