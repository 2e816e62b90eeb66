import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { codes, expectWithin, folderWith, messageOf, resultsOf, SHARED, sharedTest } from '../helpers.ts';
import { csv, evaluate, polyline } from './records.ts';

// Straight lines in mm and kN, so each expected value can be read from the corners.

const line = (steps: number, ...flat: number[]) =>
  polyline(
    flat.flatMap((u, i) => (i % 2 ? [] : [[u, flat[i + 1]]])),
    steps,
  );
const warnings = ({ notices }) => codes({ notices: notices.filter(({ level }) => level !== 'info') });
const JOINT = line(100, 0, 0, 1, 6, 2, 8, 10, 10, 14, 6);
const joint = (samples, inputs = {}, options = {}) => evaluate('connection', samples, { F_est: 10_000, ...inputs }, options);

async function inStudy(study: string, record: string | Uint8Array) {
  const results = await resultsOf(folderWith({ 'study.yaml': `curves: A.csv\nanalyses: []\n${study}`, 'A.csv': record }));
  return { row: results.specimens.tables.specimens.rows[0], study: results.study };
}

test('a negative first load that runs through zero is real; one that rests is an offset, unless the broken specimen reads zero', () => {
  const through = joint([...line(10, -0.1, -0.6, 0, 0), ...JOINT]);
  expect([through.values.F_max, warnings(through)]).toEqual([10_000, ['preload']]);
  const resting = line(20, 0, -0.6, 0, -0.6, 1, 6, 10, 10, 12, 4);
  expectWithin(joint(resting).values.F_max, 10_600, 1e-9);
  expect(joint([...resting, ...line(20, 12.1, 0, 14, 0)]).values.F_max).toBe(10_000);
});

test('the 30 mm limit EN 12512 alone, `limit` lifts them, and a peak beyond a limit is named', async () => {
  // The worked example of ASTM E2126 as a record: v_u = 80 mm and F_y = 42.229 kN.
  const wall = csv(line(20, 0, 0, 4, 20, 12, 35, 60, 50, 90, 35));
  const capped = await inStudy('test: connection', wall);
  expect(capped.row).toMatchObject({ v_u: 30, v_u_eeep: expect.closeTo(80, 6), F_y_eeep: expect.closeTo(42_229, 0) });
  expect(messageOf(capped.study, 'beyond-limit')).toMatch(/35\.9 kN.*50\.0 kN/);
  expect(messageOf(capped.study, 'slip-limit')).toMatch(/40\.6 kN.*50\.0 kN/);
  const lifted = await inStudy('test: connection\nset: { limit: 100 }', wall);
  expect(lifted.row).toMatchObject({ F_max: 50_000, v_u: expect.closeTo(80, 6) });
  expect(codes(lifted.study)).not.toContain('slip-limit');
});

test.each([1, -1])('with repeated cycles down to %i times zero, v_u comes from the envelope and there is no k_e', (back) => {
  const peaks = [1, 4, 2, 7, 4, 9, 7, 10, 12, 9, 17, 7];
  const corners = peaks.flatMap((u, i) => {
    if (i % 2) return [];
    const F = peaks[i + 1];
    const low = back > 0 ? [0.6 * u, 0] : [-u, -0.9 * F];
    return [u, F, ...low, u, 0.9 * F, ...low];
  });
  const { values } = joint(line(30, 0, 0, ...corners));
  // 8 kN lies midway between (12, 9) and (17, 7).
  expect(values).toMatchObject({ F_max: expect.closeTo(10_000, 6), v_u: expect.closeTo(14.5, 6), k_e: NaN });
});

test('one unloading after the peak is no failure, and a loop to zero beats a seating cycle', () => {
  const late = joint(line(100, 0, 0, 1, 6, 2, 8, 10, 10, 11, 9, 9, 1, 11, 9, 14, 6));
  expectWithin(late.values.v_u, 12, 1e-9);
  const seated = joint(line(50, 0, 0, 0.2, 1, 0.15, 0, 0.2, 1, 0.8, 4, 0.4, 0, 0.8, 4, 3, 10, 8, 5));
  expectWithin(seated.values.k_e, 10_000, 1e-6);
});

test.each([
  ['zeros', [0, 0]],
  ['a zero load', [6, 0]],
])('padding with %s is no failure', (_, filler) => {
  const result = joint([...line(100, 0, 0, 1, 6, 2, 8, 6, 9), filler, filler, filler]);
  expect([result.values.v_u, warnings(result)]).toEqual([6, ['still-rising', 'no-drop']]);
});

test('a jump is taken out and named with both values, and `jumps: keep` keeps it', async () => {
  const jumped = csv(JOINT.map(([u, F]) => [F > 2.5 ? u + 0.5 : u, F]));
  const { row, study } = await inStudy('test: connection\nset: { F_est: 10 kN }', jumped);
  expectWithin(row.k_s, 6000, 1e-6);
  expect(messageOf(study, 'transducer-jump')).toMatch(/"Displacement" jumps by 0.500 mm.*k_s = 3000 N\/mm instead of 6000/);
  expectWithin((await inStudy('test: connection\nset: { F_est: 10 kN, jumps: keep }', jumped)).row.k_s, 3000, 1e-6);
});

test('a crack that throws the transducer forward is no jump, and a dropout is no second test', () => {
  const cracked = joint([...line(100, 0, 0, 1, 6, 2, 8), ...line(200, 3, 7, 10, 10, 14, 6)]);
  expect([cracked.values.v_max, warnings(cracked)]).toEqual([10, []]);
  const dropped = joint(JOINT.with(250, [0, 0]));
  expect([dropped.values.v_u, warnings(dropped), codes(dropped)]).toEqual([12, [], expect.arrayContaining(['dropouts'])]);
});

test('beyond the end of its range the load counts, and the slip is withheld', () => {
  const result = evaluate(
    'table',
    JOINT.map(([u, F]) => [Math.min(u, 5), F]),
  );
  expect([result.values, warnings(result)]).toEqual([{ F_max: 10_000, delta_max: NaN }, ['transducer-stops']]);
});

test.each([
  ['sticks', (u) => Math.min(u, 0.5)],
  ['is dead', () => 3],
  ['goes blank', (u) => (u < 0.5 ? u : NaN)],
  ['is set to zero', (u) => (u < 0.5 ? u : u - 0.5)],
])('where one of two transducers %s, the other carries on', (_, fault) => {
  const options = { headers: ['WA1 [mm]', 'F [kN]', 'WA2 [mm]'], channels: { displacement: ['WA1', 'WA2'] } };
  const result = joint(
    JOINT.map(([u, F]) => [u, F, fault(u)]),
    {},
    options,
  );
  for (const [name, value] of Object.entries({ k_s: 6000, v_max: 10, v_u: 12 }))
    expectWithin(result.values[name], value, 0.02, name);
  expect(warnings(result)).toEqual([expect.stringMatching(/^transducer-/)]);
});

test('a window in the seating toe is pointed out', () => {
  expect(warnings(joint(line(100, 0, 0, 1, 2, 1.5, 8, 10, 10, 14, 6)))).toEqual(['toe']);
});

test('a curve that never flattens has no yield point', () => {
  const result = joint(line(100, 0, 0, 12, 10), { d: 12 });
  expect(result.values).toMatchObject({ F_y: NaN, F_y_offset: NaN, F_y_eeep: NaN, ductility: NaN });
  expect(warnings(result)).toContain('no-yield');
});

test('in compression, a peak before the shifted line is the strength', () => {
  const result = evaluate('compression', line(50, 0, 0, 1, 20, 1.4, 22, 2, 9, 4, 8), { b: 50, l: 50, h_0: 200 });
  expect([result.values.F_c90, warnings(result)]).toEqual([22_000, ['peak-first']]);
});

test('stress and strain are channels, and a kind without a section says so', async () => {
  // The shifted line 300 (ε − 0.01) meets 3 + 10 (ε − 0.01) at ε − 0.01 = 3 / 290.
  const record = csv(line(40, 0, 0, 10, 3, 60, 3.5), 'Stauchung [‰],Spannung [N/mm²]');
  const { row } = await inStudy('test: compression\nset: { b: 45, l: 70, h_0: 90 }', record);
  expectWithin(row.f_c90, 900 / 290, 1e-6);
  expectWithin(row.E_c90, 300, 1e-6);
  await expect(inStudy('test: connection', record)).rejects.toThrow(/stress or strain/);
});

test.each([
  ['newest first', (rows) => rows.toReversed()],
  ['sorted by load', (rows) => rows.toSorted((a, b) => a[1] - b[1])],
])('rows that are %s are put in order of time', (_, shuffle) => {
  const rows = shuffle(JOINT.map(([u, F], i) => [u, F, i / 2]));
  const result = joint(rows, {}, { headers: ['u [mm]', 'F [kN]', 'Zeit [s]'] });
  expect([result.values.v_u, codes(result)]).toEqual([12, expect.arrayContaining(['sorted-by-time'])]);
});

test('a clock that starts again with each phase changes nothing', () => {
  const rows = JOINT.map(([u, F], i) => [u, F, (i % 150) / 2]);
  expect(joint(rows, {}, { headers: ['u [mm]', 'F [kN]', 'Zeit [s]'] }).values).toEqual(joint(JOINT).values);
});

test.each(['Vérin', 'Attuatore', 'Aktuatorweg', 'Desplazamiento máquina'])('%s is crosshead travel', (name) => {
  expect(warnings(joint(JOINT, {}, { headers: [`${name} [mm]`, 'F [kN]'] }))).toEqual(['crosshead']);
});

test("a preamble's plain length is not silently the span", async () => {
  const record = `Länge,2400,mm\n${csv(line(50, 0, 0, 30, 12, 31, 2))}`;
  expect(codes((await inStudy('test: bending\nset: { b: 60, h: 120, a: 720 }', record)).study)).toContain('length-as-span');
});

// The values are those of an independent script, listed with the records.
const WALL =
  'read: { encoding: shift_jis }\ncolumns: { force: 荷重0, displacement: 変位計1 }\nunits: { 荷重0: kgf, 変位計1: mm }';
for (const [file, settings, F_max, v_u, F_y_eeep] of [
  ['clt-connection', '', 52_460, 78.3, 42_200],
  ['wall-monotonic', WALL, 9199, 74.0, 7442],
  ['wall-reversed', WALL, 3344, 103.2, 2858],
  ['wall-one-sided', WALL, 3393, 50.1, 2884],
] as const) {
  sharedTest(`the real record ${file} as a connection`, async () => {
    const record = readFileSync(path.join(SHARED, 'records', `${file}.csv`));
    const { row, study } = await inStudy(`test: connection\nset: { limit: 500 }\n${settings}`, record);
    for (const [name, value] of Object.entries({ F_max, v_u, F_y_eeep })) expectWithin(row[name], value, 0.01, name);
    expect(codes(study).filter((code) => code.startsWith('transducer'))).toEqual([]);
  });
}
