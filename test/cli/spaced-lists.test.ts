import { expect, test } from 'vitest';
import { listFrom, pairs, studyOf, unitPairs } from '../../pipeline/cli/options.ts';
import { toResult } from '../../pipeline/core/result.ts';
import { inputsIn } from '../../pipeline/node/host.ts';
import { runSingle } from '../../pipeline/study/single.ts';
import { column, fileWith, folderWith, timberlab } from '../helpers.ts';

test('pairs and choices may be separated by spaces, as PowerShell hands them on', () => {
  expect(pairs('d=16 mm l_ef=80 rho=0,4 g/cm³')).toEqual({ d: '16 mm', l_ef: '80', rho: '0,4 g/cm³' });
  expect(pairs('F_max=Max load d = Nominal size')).toEqual({ F_max: 'Max load', d: 'Nominal size' });
  expect(pairs('h=>= 250 b=<=100 Bruch=not Zug')).toEqual({ h: '>= 250', b: '<=100', Bruch: 'not Zug' });
  expect(pairs('a=1,Failure mode=shear')).toEqual({ a: '1', 'Failure mode': 'shear' });
  expect(unitPairs('M=kN m Max load=kN')).toEqual({ M: 'kN m', 'Max load': 'kN' });
  expect(listFrom(['html', 'pdf'])('html pdf')).toEqual(['html', 'pdf']);
});

const TABLE = `id,Glue type,lab,Failure mode,y
1,PU,A,wood,1
2,PU,B,wood,2
3,MUF,A,glue line,3
4,MUF,C,wood,4
5,MUF,B,glue line,-99
6,PU,A,wood,-1`;

async function groups(by: string, flags: object = {}) {
  const outcome = await runSingle(
    studyOf(fileWith(TABLE), flags),
    { kind: 'describe', options: { describe: 'y', by: [by] } },
    inputsIn(),
  );
  return toResult(outcome).tables.groups;
}

test('the table tells a list from a name with spaces', async () => {
  expect(column(await groups('Glue type'), 'n')).toEqual([3, 3]);
  expect(column(await groups('Glue type lab'), 'n')).toEqual([1, 1, 1, 2, 1]);
  expect(column(await groups('lab', { where: pairs('lab=A B Failure mode=glue line') }), 'mean')).toEqual([3, -99]);
  expect(column(await groups('Glue type', { missing: ['-99 -1'] }), 'mean')).toEqual([3.5, 1.5]);
});

test('channels may be separated by spaces', () => {
  const rows = Array.from({ length: 60 }, (_, i) => `${100 * Math.min(i, 100 - i)},${0.1 * i},${0.11 * i},${0.3 * i}`);
  const folder = folderWith({ 'A.csv': ['Kraft [N],Weg links [mm],Weg rechts [mm],Weg oben [mm]', ...rows].join('\n') });
  const run = (channels: string) =>
    timberlab(['curve', 'A.csv', '--test', 'connection', '--displacement', channels, '--json'], folder);
  const spaced = run('Weg links Weg rechts');
  expect(spaced.status).toBe(0);
  expect(spaced.stdout).toBe(run('Weg links,Weg rechts').stdout);
});
