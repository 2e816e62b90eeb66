import { expect, test } from 'vitest';
import { plain } from '../../pipeline/core/text.ts';
import { calculate, folderWith } from '../helpers.ts';

const TABLE = 'id,series,f_m [N/mm²]\nA1,A,18\nA2,A,20\nA3,A,22\nB1,B,28\nB2,B,30\nB3,B,32\nU1,U,8\nU2,U,10\nU3,U,12\n';

test('a figure puts the control first, and its points and mean move with its name', async () => {
  const study =
    'specimens: data.csv\nby: series\nlabels: { U: Plain }\nanalyses: [{ describe: f_m }, { anova: f_m, control: U }]\n';
  const { sections } = await calculate(folderWith({ 'data.csv': TABLE, 'study.yaml': study }));
  const [{ x, layers }] = [...sections.values()][0].outcome.figures;
  const names = x.categories.map((name) => plain(name));
  expect(names).toEqual(['Plain', 'A', 'B']);
  const drawn = (mark) =>
    layers
      .filter((layer) => layer.mark === mark)
      .flatMap(({ points }) => points.map((point) => `${names[Math.abs(Math.round(point.x))]} ${point.y}`));
  expect(drawn('point')).toEqual(['A 18', 'A 20', 'A 22', 'B 28', 'B 30', 'B 32', 'Plain 8', 'Plain 10', 'Plain 12']);
  expect([...new Set(drawn('mean'))]).toEqual(['A 20', 'B 30', 'Plain 10']);
});

test('labels reach the specimen sheets', async () => {
  const study = 'specimens: data.csv\nsheets: yes\nlabels: { Data and results: Values }\n';
  const { illustrations } = await calculate(folderWith({ 'data.csv': TABLE, 'study.yaml': study }));
  expect(plain(illustrations.values.caption)).toBe('Values');
});
