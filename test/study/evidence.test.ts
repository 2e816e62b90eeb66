import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { kindNamed } from '../../pipeline/evaluate/kinds.ts';
import { statementsIn } from '../../pipeline/study/survey/statements.ts';
import { vocabularyOf } from '../../pipeline/study/survey/vocabulary.ts';
import { column, expectWithin, folderWith, init, resultsOf } from '../helpers.ts';

// The expected values are the ones that each sentence or folder is written with.

test.each([
  ['bending', 'de', 'Stützweite 2.160 mm, a = 720 mm, l1 = 600 mm', { l: 2160, a: 720, l_1: 600 }],
  ['bending', 'en', 'Span [in]\t72\tLoad span\t24\tin', { l: 72, a_f: 24 }],
  ['bending', 'en', 'Loaded 600 mm from each support, b x h = 45 x 95 mm', { a: 600, b: 45, h: 95 }],
  ['withdrawal', 'de', 'Schraube 8 x 200, Einschraubtiefe: 80 mm, Vorbohrdurchmesser 5 mm', { d: 8, l_ef: 80 }],
  ['withdrawal', 'en', 'Screw length 200 mm; air at 65 % RH', {}],
  ['embedding', 'en', 'A 3/4 in. dia. bolt in a 13/16 in. hole, at 0.05 in./min', { d: 0.75 }],
  ['embedding', 'de', 'Stabdübel Ø12 mm, Holzdicke 30 mm', { d: 12, t: 30 }],
  ['compression', 'de', 'Stempellänge 100 mm, Gesamtlänge 600 mm', { l: 100, l_tot: 600 }],
])('%s, %s: "%s"', (kind, language, sentence, expected) => {
  const statements = statementsIn(sentence, vocabularyOf(kindNamed(kind)), language);
  expect(Object.fromEntries(statements.map(({ name, value }) => [name, value]))).toEqual(expected);
});

async function proposed(files) {
  const folder = folderWith(files);
  await init(folder);
  return { study: parse(readFileSync(path.join(folder, 'study.yaml'), 'utf8')), results: () => resultsOf(folder) };
}

const table = (head: string[], rows: unknown[][], foot: string[] = []) =>
  [...head, ...rows.map((row) => row.join(';')), '', ...foot].join('\n');

test('measured depths make no series, and the length of a board is not its span', async () => {
  const rows = [119, 120, 121, 119, 120, 121].map((h, i) => [`B${i + 1}`, 45, h, 2400, 10 + i]);
  const { study } = await proposed({
    'a.csv': table(['Bending tests', '', 'Board;Width [mm];Depth [mm];Length [mm];Max. load [kN]'], rows),
  });
  expect(study).toMatchObject({ test: 'bending', language: 'en', by: [], set: { l: '???', a: '???' } });
});

test('a note gives each series its value, species stay apart, and weighings give density and moisture', async () => {
  const rows = ['A', 'B'].flatMap((series) =>
    ['Fichte', 'Buche'].flatMap((species, s) =>
      [1, 2].map((n) => [`${series}${2 * s + n}`, series, species, '29,9', '30,1', 100, 50, 60 + 45 * s, 56, 50, 9 + n]),
    ),
  );
  const header = 'Probe;Reihe;Holzart;t1 [mm];t2 [mm];Länge [mm];Breite [mm];Masse [g];m feucht [g];m darr [g];Höchstlast [kN]';
  const { study, results } = await proposed({
    'a.csv': table(['Lochleibungsversuche', '', header], rows),
    'liesmich.txt': 'Der Durchmesser war 8 mm bei Reihe A und 12 mm bei Reihe B.',
  });
  expect(study).toMatchObject({ language: 'de', by: ['Reihe', 'Holzart'] });
  const { specimens } = (await results()).specimens.tables;
  const first = specimens.rows.find((row) => Object.values(row).includes('B1'));
  for (const [name, value] of Object.entries({ f_h: 10_000 / 360, rho: 400, moisture: 12 }))
    expectWithin(first[name], value, 1e-9, name);
  expect(new Set(column(specimens, 'd'))).toEqual(new Set([8, 12]));
});

test("a record that is another specimen's, byte for byte, is pointed out", async () => {
  const record = (F: number) => ['Weg [mm];Kraft [N]', ...[0, 1, 2, 3, 4, 3].map((step, i) => `${i};${step * F}`)].join('\n');
  const notices = await init(folderWith({ 'A.csv': record(100), 'B.csv': record(100), 'C.csv': record(120) }));
  expect(notices.map(({ code }) => code)).toContain('same-record');
});

test('invalid tests are excluded by remark, footnote and note; a repeated one stays; another failure is censored', async () => {
  const remarks = [
    '',
    'void: hole too large',
    '(a)',
    '',
    'first run aborted, repeated',
    'screw broke',
    'no split',
    'stopped at 15 mm',
  ];
  const rows = remarks.map((remark, i) => [`S${i + 1}`, '5/16', 3, 2000 + 50 * i, remark]);
  const foot = ['(a) Knot at the thread. Culled.', 'S4 was dropped on the floor. Exclude it.'];
  const { study } = await proposed({
    'a.csv': table(['Screw withdrawal', '', 'Specimen;Screw size (in);Penetration (in);Peak load (lbf);Notes'], rows, foot),
  });
  expect(Object.keys(study.exclude)).toEqual(['S2', 'S3', 'S4']);
  expect(study).toMatchObject({ censored: { id: 'S6' }, lookup: { d: { values: { '5/16': '0.3125 in' } } } });
});
