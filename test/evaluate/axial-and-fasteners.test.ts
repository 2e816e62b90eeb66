import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { inputsIn } from '../../pipeline/node/host.ts';
import { init } from '../../pipeline/study/survey/init.ts';
import { codes, expectWithin, folderWith, resultsOf } from '../helpers.ts';
import { csv, evaluate, polyline } from './records.ts';

// The records are straight lines between corners, so every expected value is derived on paper.

// prettier-ignore
const CORNERS = {
  board: [[0, 0], [0.5, 100], [0.7, 120], [0.71, 10]],
  stress: [[0, 0], [0.3, 36], [0.6, 45], [1, 38]],
  moment: [[0, 0], [3, 40], [15, 48], [60, 54]],
  offset: [[0, 0], [0.5, 8], [1, 10], [8, 16]],
};
const STRESS = { headers: ['Strain [%]', 'Stress [MPa]'] };
const MOMENT = { headers: ['Winkel [°]', 'Moment [Nm]'] };

async function afterInit(files: Record<string, string>) {
  const folder = folderWith(files);
  await init(inputsIn(folder));
  const results = await resultsOf(folder);
  return { results, rows: results.specimens.tables.specimens.rows };
}

test.each([1, 100])('with %i samples between corners', (steps) => {
  // 200 kN/mm over 250 mm.
  const board = polyline(CORNERS.board, steps);
  expectWithin(evaluate('tension', board, { b: 100, h: 40, l_1: 250 }).values.E_t, 12500, 1e-6);
  expectWithin(evaluate('tension', board, { b: 100, t: 40, h: 900, l_1: 250 }).values.E_t, 12500, 1e-6);
  expectWithin(evaluate('tension', board, { d: 80, l_1: 250 }).values.E_t, 5e7 / (1600 * Math.PI), 1e-6);
  // 36 N/mm² at 0.3 %, whatever the gauge length.
  for (const gauge of [{}, { l_1: 37 }]) {
    const { values } = evaluate('compression-parallel', polyline(CORNERS.stress, steps), { b: 20, t: 20, ...gauge }, STRESS);
    expectWithin(values.E_c, 12000, 1e-6);
    expectWithin(values.F_max, 18000, 1e-6);
  }
  const moment = polyline(CORNERS.moment, steps);
  expectWithin(evaluate('fastener-bending', moment, { d: 8 }, MOMENT).values.M_y, 52000, 1e-6);
  expectWithin(evaluate('fastener-bending', moment, { d: 8, limit: 9 }, MOMENT).values.M_y, 44000, 1e-6);
  expect(codes(evaluate('fastener-bending', moment, { d: 8, limit: 70 }, MOMENT))).toContain('still-rising');
  // 16 (u − 0.6) = 10 + 6/7 (u − 1) at 16 · 67.6 / 106 kN, which over 12 · 30 mm² is 28.34 N/mm².
  const offset = polyline(CORNERS.offset, steps);
  const load = (16000 * 67.6) / 106;
  expectWithin(evaluate('embedding', offset, { d: 12, t: 30 }).values.f_h_offset, load / 360, 1e-6);
  expectWithin(evaluate('fastener-bending', offset, { d: 12, l: 138 }).values.M_y, (load * 138) / 4, 1e-6);
  expect(evaluate('fastener-bending', offset, { d: 12 }).status).toBe('failed');
});

test.each([
  ['no-gauge', {}, 'Extensometer [mm]'],
  ['not-gauge', { l_1: 250 }, 'Traversenweg [mm]'],
])('%s costs only the modulus', (code, gauge, header) => {
  const result = evaluate('tension', polyline(CORNERS.board, 20), { b: 100, h: 40, ...gauge }, { headers: [header, 'F [kN]'] });
  expect(result.values).toEqual({ F_max: 120000, E_t: NaN });
  expect(codes(result)).toContain(code);
});

test('a table may mix sections, and a failure in the grips is censored', async () => {
  const folder = folderWith({
    'data.csv':
      'Zugversuche\n\nProbe;Breite [mm];Dicke [mm];Durchmesser [mm];Bruchlast [kN];Bruchart\nA;100;40;;120;Ast\nB;;;20;20;Ast\nC;100;40;;100;Einspannung\n',
  });
  await init(inputsIn(folder));
  expect(readFileSync(path.join(folder, 'study.yaml'), 'utf8')).toMatch(/^censored:[^]*Einspannung/m);
  const { rows } = (await resultsOf(folder)).specimens.tables.specimens;
  [30, 200 / Math.PI, 25].forEach((strength, row) => expectWithin(rows[row].f_t, strength, 1e-9));
});

test('a folder of tension records', async () => {
  const record = csv(polyline(CORNERS.board, 30), 'Extensometer [mm],Force [kN]');
  const table = 'Specimen,Width [mm],Thickness [mm],Gauge length [mm]\nT1,100,40,250\nT2,100,40,250\n';
  const { rows } = await afterInit({ 'tensile tests.csv': table, 'T1.csv': record, 'T2.csv': record });
  expectWithin(rows[0].f_t, 30, 1e-6);
  expectWithin(rows[0].E_t, 12500, 1e-6);
});

test('a folder of moment records is compared with Werner and Eurocode 5', async () => {
  const record = (factor: number) =>
    csv(
      polyline(CORNERS.moment, 30).map(([angle, M]) => [angle, factor * M]),
      MOMENT.headers.join(','),
    );
  const table = 'Probe,d [mm],Zugfestigkeit [N/mm²]\nS1,8,584\nS2,8,584\nS3,8,584\n';
  const { rows, results } = await afterInit({
    'Biegeversuche an Stabdübeln.csv': table,
    'S1.csv': record(1),
    'S2.csv': record(1.1),
    'S3.csv': record(0.9),
  });
  expectWithin(rows[0].f_yb, (6 * 52000) / 512, 1e-6);
  expect(JSON.stringify(results)).toMatch(/yield-moment-plastic[^]*yield-moment-en1995/);
});

test.each(['Yield load', 'Max load'])('a table of three-point tests with "%s"', async (load) => {
  const table = `Specimen,Diameter [mm],Length [mm],Span [mm],${load} [N]\nN1,4,100,46,600\nN2,4,100,46,620\n`;
  const { rows } = await afterInit({ 'nail bending.csv': table });
  expectWithin(rows[0].M_y, 6900, 1e-9);
});

test('the height of a standing prism is no side of its section', async () => {
  const table = 'Probe;Breite [mm];Länge [mm];Höhe [mm];Bruchlast [kN]\nA;20;20;60;18\nB;20;20;60;19\n';
  expectWithin((await afterInit({ 'Längsdruck.csv': table })).rows[0].f_c, 45, 1e-9);
});

test.each([
  ['Zugversuche an Brettlamellen nach EN 408', 'tension'],
  ['Tension parallel to grain', 'tension'],
  ['Zugversuche nach EN 26891', 'connection'],
  ['Zugversuche an Stabdübelverbindungen', 'connection'],
  ['Tensile tests on bolted connections', 'connection'],
  ['Druck-Scherversuche', 'connection'],
  ['Druckversuche nach EN 26891', 'connection'],
  ['Auszugversuche', 'withdrawal'],
  ['Druckversuche parallel zur Faser', 'compression-parallel'],
  ['Compression tests parallel to the grain, EN 408', 'compression-parallel'],
  ['Querdruckversuche', 'compression'],
  ['Druckversuche rechtwinklig zur Faser', 'compression'],
  ['Compression perpendicular to grain', 'compression'],
  ['Biegeversuche an Brettern', 'bending'],
  ['Bending tests on nail-laminated boards', 'bending'],
  ['Biegeversuche an Nägeln', 'fastener-bending'],
  ['Fließmoment von Verbindungsmitteln', 'fastener-bending'],
  ['Bending tests to ASTM F1575', 'fastener-bending'],
])('"%s" is %s', async (title, kind) => {
  const table = 'id,b [mm],h [mm],d [mm],t [mm],l_ef [mm],span [mm],contact length [mm],a [mm],F_max [kN]';
  const sizes = {
    withdrawal: [3, 5],
    bending: [1, 2, 6, 8],
    compression: [1, 2, 7],
    'fastener-bending': [3, 6],
    connection: [3],
  }[kind] ?? [1, 2];
  const rows = [table, 'A,100,100,8,40,80,1800,100,600,20', 'B,100,100,8,40,80,1800,100,600,22'];
  const lines = rows.map((row) => [0, ...sizes, 9].map((column) => row.split(',')[column]).join(','));
  const folder = folderWith({ 'data.csv': `${title}\n\n${lines.join('\n')}\n` });
  await init(inputsIn(folder));
  expect(readFileSync(path.join(folder, 'study.yaml'), 'utf8')).toMatch(new RegExp(`^test: ${kind}\\s`, 'm'));
});
