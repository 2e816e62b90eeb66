import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { toXlsx } from '../pipeline/report/formats/xlsx.ts';
import { headingOf, tablesOf, textOf } from '../pipeline/report/tree.ts';
import { reportOf } from '../pipeline/study/run.ts';
import { calculate, folderWith } from './helpers.ts';

const TABLE = `id,series,date,t1 [mm],t2 [mm],d [mm],F_max [kN]
A1,A,2024-03-01,30.1,30.2,12,10.5
A2,A,2024-03-02,30.4,30.4,12,11.5
A3,A,2024-03-02,29.9,29.9,12,12.5
R1,ref,2024-03-03,30.0,30.2,12,9.0
R2,ref,2024-03-04,30.3,30.5,12,9.4
R3,ref,2024-03-04,30.3,30.1,12,2.0
`;
const STUDY = `test: embedding
specimens: data.csv
derive: { t: 'mean(t1, t2)' }
exclude: { R3: knot under the dowel }
by: series
`;

async function run(more: string) {
  const calculated = await calculate(folderWith({ 'data.csv': TABLE, 'study.yaml': STUDY + more }));
  const report = await reportOf(calculated, 'en', true);
  const singles = tablesOf(report).filter(({ caption }) => textOf(caption).startsWith('Single values'));
  return { calculated, report, singles };
}

test('results lead, the control comes first, and a mean has the digits of its inputs', async () => {
  const { singles, report } = await run('analyses: [{ anova: f_h, control: ref }]');
  expect(singles[0].columns.map(headingOf)).toEqual(['Specimen', 'F_max [kN]', 'f_h [N/mm²]', 't [mm]']);
  expect(singles[0].rows.map((row) => row[3].digits)).toEqual(['30.1', '30.4', '30.2']);
  const sheet = report.dataSheets().find(({ label }) => label === 'Specimens');
  expect(sheet.columns.map(headingOf)).toContain('t_1 [mm]');
  expect(sheet.rows[5].slice(-2).map(({ spans }) => textOf(spans))).toEqual(['yes', 'knot under the dowel']);
  expect(strFromU8(unzipSync(toXlsx(report))['xl/workbook.xml'])).toContain('name="Specimens"');
});

test('the study chooses columns, digits and names', async () => {
  const { singles, report, calculated } = await run(`tables: { specimens: { columns: [t1, f_h], digits: { f_h: 3 } } }
labels: { f_h: Strength, Methods: Evaluation, A: ref, ref: A, nothing: else }
analyses: [{ describe: f_h, captions: { nowhere: x } }]`);
  expect(singles[0].columns.map(headingOf)).toEqual(['Specimen', 't_1 [mm]', 'Strength [N/mm²]']);
  expect(textOf(singles[0].caption)).toBe('Single values: ref');
  // 10500 / (12 × 30.15)
  expect(singles[0].rows[0][2].digits).toBe('29.022');
  expect(report.blocks.flatMap((block) => (block.kind === 'heading' ? [textOf(block.spans)] : []))).toContain('Evaluation');
  expect(calculated.notices.filter(({ code }) => code === 'unused-label')).toHaveLength(1);
  expect(calculated.sections.get('describe-f_h').outcome.notices.map(({ code }) => code)).toContain('unused-caption');
});

test('an analysis prints the chosen columns of its table', async () => {
  const { report } = await run(
    'analyses: [{ describe: f_h, captions: { groups: Mine }, tables: { groups: { columns: [mean, n], digits: { mean: 0 } } } }]',
  );
  const table = tablesOf(report).find(({ caption }) => textOf(caption) === 'Mine');
  expect(table.rows[0].map(({ spans }) => textOf(spans))).toEqual(['A', '32', '3']);
});

test.each([
  ['tables: { specimens: { columns: [f_hh] } }', /Did you mean "f_h"/],
  ['tables: { specimen: {} }', /Did you mean "specimens"/],
  ['tables: { specimens: { digits: { t1: 1 } } }', /has no effect/],
  ['analyses: [{ describe: f_h, show: residuals }]', /`show: residuals` has no effect/],
])('%s is refused', async (more, message) => {
  await expect(run(more)).rejects.toThrow(message);
});
