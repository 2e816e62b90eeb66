import { expect, test } from 'vitest';
import { breakOf } from '../../pipeline/analyse/curves/averaging.ts';
import { headingOf, tablesOf, textOf } from '../../pipeline/report/tree.ts';
import { reportOf } from '../../pipeline/study/run.ts';
import { calculate, folderWith } from '../helpers.ts';

test('all series have the same columns and digits, with remarks and constants beneath', async () => {
  const table = `id,series,d [mm],t [mm],F_max [kN],remark
A1,1,12,30,10.25,pith
A2,1,12,30,11.5,
B1,2,16,30,20.5,
B2,2,16,31,21.5,`;
  const study = 'test: embedding\nspecimens: data.csv\nby: series\nanalyses: []';
  const report = await reportOf(await calculate(folderWith({ 'data.csv': table, 'study.yaml': study })), 'en', true);
  const [first, second] = tablesOf(report).filter(({ caption }) => textOf(caption).startsWith('Single values'));
  expect(first.columns.map(headingOf)).toEqual(['Specimen', 'F_max [kN]', 'f_h [N/mm²]', 't [mm]']);
  expect(second.columns.map(headingOf)).toEqual(first.columns.map(headingOf));
  expect(second.rows[0][1].digits).toBe('20.50');
  expect(textOf(first.note ?? [])).toMatch(/d = 12\smm\. A1: pith\./u);
});

test('an abrupt loss of load is a break, and softening is none', () => {
  const u = Float64Array.from({ length: 201 }, (_, i) => i / 10);
  const fallingBy = (slope: number) => ({ u, F: u.map((x) => (x <= 10 ? x : Math.max(1, 10 - slope * (x - 10)))) });
  expect(breakOf(fallingBy(20))).toBe(10);
  expect(breakOf(fallingBy(0.8))).toBe(Infinity);
});

test.each([
  [300, true],
  [100, false],
])('a block of %i mm under a plate of 100 mm includes load spreading: %s', async (length, spreads) => {
  const table = `id,b [mm],l [mm],l_tot [mm],F_c90 [kN]\nA,100,100,${length},40\nB,100,100,${length},42`;
  const { notices } = await calculate(folderWith({ 'data.csv': table, 'study.yaml': 'test: compression\nspecimens: data.csv' }));
  expect(notices.some(({ code }) => code === 'load-spreading')).toBe(spreads);
});
