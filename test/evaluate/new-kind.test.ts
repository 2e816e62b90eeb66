import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { toResult } from '../../pipeline/core/result.ts';
import { text } from '../../pipeline/core/text.ts';
import { ELASTIC, elasticLine } from '../../pipeline/evaluate/curve.ts';
import { defineKind } from '../../pipeline/evaluate/define-kind.ts';
import { registerKind } from '../../pipeline/evaluate/kinds.ts';
import { peakOf } from '../../pipeline/evaluate/peak.ts';
import { excursionsOf } from '../../pipeline/evaluate/reversals.ts';
import { run } from '../../pipeline/index.ts';
import { inputsIn } from '../../pipeline/node/host.ts';
import { evaluateCurves } from '../../pipeline/study/curve.ts';
import { init } from '../../pipeline/study/survey/init.ts';
import { column, folderWith, messageOf } from '../helpers.ts';
import { csv, evaluate, polyline } from './records.ts';

// The records are straight lines between corners, so every expected value follows from the corners.

async function initAndRun(files: Record<string, string>) {
  const folder = folderWith(files);
  const out = folderWith();
  await init(inputsIn(folder));
  const results = await run(folder, { out, formats: ['md'], language: 'de' });
  return { results, report: readFileSync(path.join(out, path.basename(folder), 'report.md'), 'utf8') };
}

async function curveCommand(kind: string, record: string, set = {}) {
  const file = path.join(folderWith({ 'A.csv': record }), 'A.csv');
  return toResult(await evaluateCurves({ commandLine: true, test: kind, curves: { files: [file] }, set }, inputsIn()));
}

const method = { text: text('Made up for a test.', 'Für einen Test erdacht.') };
const bare = { name: 'bare', title: text('Bare', 'Bloß'), results: [], factors: [], needs: [], outputs: [], method };

registerKind(
  defineKind({
    name: 'strap',
    title: text('Strap tests', 'Laschenversuche'),
    quantities: {
      l_strap: { unit: 'mm', role: 'other', title: text('Free length', 'Freie Länge'), aliases: ['Laschenlänge'] },
      f_strap: { unit: 'N/mm²', role: 'strength', title: text('Strap strength', 'Laschenfestigkeit') },
      E_strap: { unit: 'N/mm²', role: 'stiffness', title: text('Strap modulus', 'Laschenmodul'), plausible: [1000, 40000] },
    },
    signs: { words: ['lasche'], standards: [], quantities: [['l_strap']] },
    results: ['f_strap', 'E_strap'],
    factors: [],
    needs: ['b', 't', 'l_strap'],
    outputs: ['F_max', 'E_strap'],
    derivations: () => [{ name: 'f_strap', formula: 'F_max / (b * t)' }],
    analyses: [{ entry: { regression: 'f_strap', on: 'E_strap', id: 'trend' }, given: ['E_strap'] }],
    evaluate(curve, { b, t, l_strap }) {
      const { F, notices } = peakOf(curve);
      return { values: { F_max: F, E_strap: (elasticLine(curve, F).slope * l_strap) / (b * t) }, notices, layers: [] };
    },
    method,
  }),
);

registerKind(
  defineKind({
    ...bare,
    name: 'twist',
    quantities: { M_top: { unit: 'Nmm', role: 'strength', title: text('Highest moment', 'Größtes Moment') } },
    signs: { words: ['torsion'], standards: [], quantities: [] },
    channels: {
      force: { name: text('moment', 'Moment'), axis: text('Moment', 'Moment'), unit: 'Nmm' },
      displacement: { name: text('angle', 'Winkel'), axis: text('Angle', 'Winkel'), unit: '°' },
    },
    results: ['M_top'],
    outputs: ['M_top'],
    evaluate(curve) {
      const { F, notices } = peakOf(curve);
      return { values: { M_top: F }, notices, layers: [] };
    },
  }),
);

registerKind(
  defineKind({
    ...bare,
    name: 'rocking',
    signs: { words: ['wippe'], standards: [], quantities: [], shapes: ['cycles'], onlyByShape: true },
    keepsSigns: true,
    outputs: ['F_max'],
    tables: {
      turns: {
        caption: text('Turns', 'Umkehrpunkte'),
        columns: {
          time: { title: text('Time', 'Zeit'), unit: 's' },
          u: { title: text('Slip', 'Weg'), unit: 'mm' },
          F: { title: text('Load', 'Last'), unit: 'N' },
        },
      },
    },
    figures: { history: { caption: text('History', 'Lastfolge'), x: { title: 't', unit: 's' }, y: { title: 'F', unit: 'N' } } },
    evaluate(curve) {
      const turns = excursionsOf(curve).map(({ turn }) => ({
        time: curve.time?.[turn] ?? NaN,
        u: curve.u[turn],
        F: curve.F[turn],
      }));
      return {
        values: { F_max: peakOf(curve).F },
        tables: { turns },
        figures: { history: [{ mark: 'curve', points: turns.map(({ time, F }) => ({ x: time, y: F })) }] },
        notices: [],
        layers: [],
      };
    },
  }),
);

const brittle = (slip: number, load: number) =>
  polyline(
    [
      [0, 0],
      [slip, load],
      [1.1 * slip, 0.2 * load],
    ],
    20,
  );

test('a kind declared in one object goes through init, run and a German report', async () => {
  const loads = [20, 22, 25, 29];
  const slips = [1, 1, 1.25, 1];
  const { results, report } = await initAndRun({
    'proben.csv': `Probe,Breite [mm],Dicke [mm],Laschenlänge [cm]\n${loads.map((_, i) => `L${i},50,10,25\n`).join('')}`,
    ...Object.fromEntries(loads.map((load, i) => [`kurven/L${i}.csv`, csv(brittle(slips[i], load))])),
  });
  expect(results.test).toBe('strap');
  const { specimens } = results.analyses.specimens.tables;
  expect(specimens.columns).toContainEqual({ name: 'E_strap', unit: 'N/mm²' });
  expect(column(specimens, 'E_strap').map(Math.round)).toEqual([10000, 11000, 10000, 14500]);
  const [modulus] = Object.values(results.analyses['describe-E_strap'].tables)[0].rows;
  const [strength] = Object.values(results.analyses['describe-f_strap'].tables)[0].rows;
  expect(modulus.characteristic).toBeCloseTo(11375, 3);
  expect(strength.characteristic).toBeLessThan(40);
  expect(results.analyses).toHaveProperty('trend');
  expect(report).toContain('Laschenmodul');
  expect(report).toContain('Für einen Test erdacht.');
});

test('a kind with channels of its own is read, drawn and warned of in their units', async () => {
  const record = (moment: number) =>
    csv(
      polyline(
        [
          [0, 0],
          [10, moment],
          [45, 1.5 * moment],
        ],
        20,
      ),
      'Winkel [°],Moment [Nm]',
    );
  const { results } = await initAndRun({ 'torsion/A.csv': record(20), 'torsion/B.csv': record(30) });
  expect(results.test).toBe('twist');
  expect(column(results.analyses.specimens.tables.specimens, 'M_top')).toEqual([30000, 45000]);
  expect(results.analyses['curves-mean'].tables.mean_curves.columns.slice(-2)).toEqual([
    { name: 'u', unit: '°' },
    { name: 'F', unit: 'Nmm' },
  ]);
  const cut = await curveCommand('twist', record(20), { end: '27.5°' });
  expect(cut.tables.specimens.rows[0].M_top).toBeCloseTo(25000, 6);
  expect(messageOf(cut, 'still-rising')).toMatch(/27\.5\s?°/);
});

test('a kind that keeps the signs gets the clock, and its tables and figures reach the results', async () => {
  const corners = [
    [0, 0, 0],
    [1, 2, 4],
    [2, -2, -5],
    [3, 4, 6],
    [4, -4, -8],
  ];
  const record = csv(polyline(corners, 20), 'Zeit [min],Weg [mm],Kraft [kN]');
  const slower = corners.map(([time, u, F]) => [2 * time, 2 * u, F]);
  const other = csv(polyline(slower, 20), 'Zeit [min],Weg [mm],Kraft [kN]');
  const turnsOf = (id: string) =>
    (id === 'A' ? corners : slower).slice(1).map(([time, u, F]) => ({ id, time: 60 * time, u, F: 1000 * F }));
  const { results, report } = await initAndRun({ 'wippe/A.csv': record, 'wippe/B.csv': other });
  expect(results.analyses.specimens.tables.turns.rows).toEqual([...turnsOf('A'), ...turnsOf('B')]);
  expect(column(results.analyses.specimens.tables.specimens, 'F_max')).toEqual([8000, 8000]);
  expect(results.notices.map(({ code }) => code)).not.toContain('reversed-loading');
  expect(report).toContain('Lastfolge');
  expect((await curveCommand('rocking', record)).tables.turns.rows).toEqual(turnsOf('A'));
});

test('an evaluated record says which window its stiffness comes from', () => {
  const record = brittle(1, 20);
  expect(evaluate('withdrawal', record, { d: 8, l_ef: 80, window_from: 0.2 }).window).toEqual({
    from: 0.2,
    to: 0.8,
    load: 20000,
  });
  expect(evaluate('connection', record, { F_est: 18000 }).window).toEqual({ ...ELASTIC, load: 18000 });
  expect(evaluate('bending', record, { b: 50, h: 100, l: 1800, a: 600 }).window).toEqual({ ...ELASTIC, load: 20000 });
});

test('an undeclared name is refused when the kind is declared, or when it returns it', () => {
  const returning = (evaluation: object, more = {}) =>
    defineKind({ ...bare, evaluate: () => ({ values: {}, notices: [], layers: [], ...evaluation }), ...more });
  const unitOf = (unit: string) => ({ unit, role: 'other', title: bare.title });
  expect(() => returning({}, { outputs: ['E_tt'] })).toThrow('"E_tt", which is not among its quantities');
  expect(() => returning({}, { quantities: { x: unitOf('N/mn2x') } })).toThrow('no unit');
  expect(() => returning({ values: { F_max: 1 } }).evaluate()).toThrow('"F_max", which is not among its outputs');
  expect(() => returning({ tables: { cycles: [] } }).evaluate()).toThrow('"cycles", which is not among its tables');
  expect(() => returning({}, { derivations: () => [{ name: 'f_t', formula: 'Fmax / b' }] }).derivations()).toThrow('"Fmax"');
  expect(() => registerKind(returning({}, { quantities: { d: unitOf('mm') } }))).toThrow('"d" is declared twice');
});
