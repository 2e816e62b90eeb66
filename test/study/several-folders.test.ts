import { expect, test } from 'vitest';
import { csv } from '../evaluate/records.ts';
import { record } from '../../data/simulate.js';
import { calculate, expectWithin, folderWith, messageOf, resultsOf, rowWith } from '../helpers.ts';

// Every load in `new` is 1.1 times its twin in `old`, under another header and in another unit.
const FILES = {
  'old/s.csv': 'id,series,F_max [N],note\nP1,A,1000,ok\nP2,A,1200,ok\nP3,B,2000,ok\n',
  'more/t.csv': 'id,series,F_max [N]\nP4,B,2400\nP5,B,10\n',
  'new/study.yaml': 'specimens: n.csv\nsimulated: true\ncolumns: { F_max: Bruch }\ncensored: { Art: Riss }\n',
  'new/n.csv': 'Probe,Serie,Bruch [kN],Art\nP1,A,1.1,gut\nP2,A,1.32,gut\nP3,B,2.2,gut\nP9,B,2.64,Riss\n',
};
const STUDY = 'specimens: s.csv\ncampaigns:\n  - old\n  - { label: old, folder: more, specimens: t.csv }\n  - new\n';
const studyWith = (more: string) => folderWith({ ...FILES, 'study.yaml': STUDY + more });

test('folders with other headers, units and repeated ids become one comparison', async () => {
  const folder = studyWith('exclude: { P5: broke }\n');
  const results = await resultsOf(folder);
  const [difference] = Object.keys(results).filter((id) => id.startsWith('difference'));
  const row = rowWith(results[difference].tables.difference, { campaign: 'new', n: 4, n_control: 4 });
  expectWithin(row.difference, 10, 1e-9);
  expect(messageOf(results[difference], 'censored')).toMatch(/: P9\.$/);
  expect(messageOf(results.study, 'excluded')).toBe('Folder more: P5 is excluded: broke');
  expectWithin(rowWith(results.specimens.tables.specimens, { id: 'new/P2' }).F_max, 1320, 1e-12);
  const { inputs, study } = await calculate(folder);
  expect([...inputs.hashes.keys()].sort()).toEqual([...Object.keys(FILES), 'study.yaml'].sort());
  expect(study.simulated).toBe(true);
});

test("campaigns keep the study's order, not the alphabet's", async () => {
  const { loads } = await resultsOf(studyWith('analyses: [{ id: loads, describe: F_max, by: [series, campaign] }]\n'));
  const groups = loads.tables.groups.rows.map(({ series, campaign }) => `${series} ${campaign}`);
  expect(groups).toEqual(['A old', 'A new', 'B old', 'B new']);
});

test('a repeated id needs its label, and a folder counts once', async () => {
  await expect(calculate(studyWith('exclude: { P1: x }\n'))).rejects.toThrow(/line 6.*old\/P1 and new\/P1/);
  expect(messageOf((await resultsOf(studyWith('exclude: { new/P1: x }\n'))).study, 'excluded')).toMatch(/^Folder new: P1/);
  await expect(calculate(studyWith('  - ./old\n'))).rejects.toThrow(/listed twice/);
  await expect(calculate(studyWith('  - gone\n'))).rejects.toThrow(/line 6.*no folder "gone"/);
});

test('records keep to their specimens, also for a study that takes its values with `from`', async () => {
  const files = {
    'both/study.yaml':
      "test: embedding\ncurves: '{id}.csv'\nset: { d: 10, t: 20, alpha: 0 }\nderive: { 'rho [kg/m³]': 400 + F_max / 100 }\ncampaigns: [../a, ../b]\n",
    'study.yaml': 'analyses:\n  - { simulate: joint, from: both, runs: 2, set: { d: 16, s_1: 72, s_2: 96 } }\n',
  };
  for (const [folder, peak] of Object.entries({ a: 5, b: 6 })) {
    for (const id of [1, 2, 3, 4]) {
      const force = (u) => (peak + id / 10) * (1 - Math.exp(-3 * u));
      files[`${folder}/P${id}.csv`] = csv(record({ force, reach: 6, rows: 200, F_est: peak }));
    }
  }
  const folder = folderWith(files);
  const { specimens } = await resultsOf(`${folder}/both`);
  expectWithin(rowWith(specimens.tables.specimens, { id: 'b/P1' }).F_max, 6100, 0.01);
  expect([...(await calculate(folder)).inputs.hashes.keys()]).toContain('b/P1.csv');
});
