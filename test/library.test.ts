import { expect, test } from 'vitest';
import { curve, describe, read } from '../pipeline/index.ts';
import { column, fileWith, folderWith } from './helpers.ts';

// The records are straight lines, and the expected values follow from their corners.
const rows = (F: number) => [0, 0.5, 1, 0.6].map((share, u) => ({ 'Weg [mm]': u, 'Kraft [kN]': share * F }));
const SCREW = { test: 'withdrawal', set: { d: 8, l_ef: 100 } };

test('read gives the tables of a file, which the other functions take', async () => {
  const { tables } = await read(fileWith('Dicke;30;mm\n\nProbe;F_max [kN]\n007;10,5\n008;11,5\n009;-\n'));
  expect(tables[1]).toEqual({
    columns: [
      { name: 'Probe', unit: null },
      { name: 'F_max', unit: 'kN' },
    ],
    rows: [
      { Probe: '007', F_max: 10.5 },
      { Probe: '008', F_max: 11.5 },
      { Probe: '009', F_max: null },
    ],
  });
  expect(tables.preamble.rows).toMatchObject([{ name: 'Dicke', value: 30, unit: 'mm' }]);
  expect((await describe(tables[1], { column: 'F_max' })).tables.groups.rows[0].mean).toBe(11);
});

test('curve takes files, rows, rows by id and the long form, and leaves them as they were', async () => {
  const strengths = async (records, options = SCREW) => column((await curve(records, options)).tables.specimens, 'f_ax');
  const record = 'u [mm],F [N]\n0,0\n1,4000\n2,8000\n3,5000\n';
  const folder = folderWith({ 'a.csv': record, 'b.csv': record });
  expect(await strengths(`${folder}/*.csv`)).toEqual([10, 10]);
  expect(await strengths([`${folder}/a.csv`])).toEqual([10]);
  expect(await strengths((await read(`${folder}/a.csv`)).tables[1])).toEqual([10]);
  const byId = { A: rows(8), B: rows(12) };
  expect(await strengths(byId)).toEqual([10, 15]);
  expect(await strengths(Object.entries(byId).flatMap(([id, own]) => own.map((row) => ({ id, ...row }))))).toEqual([10, 15]);
  const specimens = [
    { id: 'A', 'l_ef [mm]': 50 },
    { id: 'B', 'l_ef [mm]': 100 },
  ];
  expect(await strengths(byId, { test: 'withdrawal', set: { d: 8 }, specimens })).toEqual([20, 15]);
  expect(byId).toEqual({ A: rows(8), B: rows(12) });
});
