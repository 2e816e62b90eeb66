import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { plain } from '../../pipeline/core/text.ts';
import { column, expectWithin, folderWith, init, resultsOf, rowWith, SHARED, sharedTest } from '../helpers.ts';

// The expected values are the ones that the folders were simulated with (truth.json), to the tolerances of their README.

const CAMPAIGNS = path.join(SHARED, 'campaigns');
const truthOf = (name: string) => JSON.parse(readFileSync(path.join(CAMPAIGNS, 'truth.json'), 'utf8'))[name];
const toleranceOf = (quantity: string) => (/^E_/.test(quantity) ? 0.02 : /^[kK]_/.test(quantity) ? 0.04 : 0.01);
const IN_BASE_UNITS = { kN: 1000, 'g/cm³': 1000 };

const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => statSync(path.join(folder, file)).isFile());

/** A writable copy of these folders, side by side and without photos. */
function copyOf(...names: string[]) {
  const files = names.flatMap((name) => filesIn(path.join(CAMPAIGNS, name)).map((file) => path.join(name, file)));
  const data = files.filter((file) => !/\.(jpe?g|png)$/i.test(file));
  return folderWith(Object.fromEntries(data.map((file) => [file, readFileSync(path.join(CAMPAIGNS, file))])));
}

function hashesIn(folder: string) {
  const hashOf = (file: string) =>
    createHash('sha256')
      .update(readFileSync(path.join(folder, file)))
      .digest('hex');
  return Object.fromEntries(filesIn(folder).map((file) => [file, hashOf(file)]));
}

/** The lines that state a value without a comment. What is `assumed` is evidence itself. */
function withoutEvidence(study: string) {
  const lines = study.replace(/^assumed:\n( .*\n)+/m, '').split('\n');
  return lines.filter((line) => !/^\s*(#|$)|^format: 1$|:$| # \S/.test(line));
}

/** A quantity stays under the lab's header where the table has it. */
function headerOf(quantity: string, { notices }, columns = {}) {
  const recognised = notices.find(({ code }) => code === 'recognised')?.message ?? '';
  return new RegExp(`\`([^\`]+)\` → ${quantity}\\b`).exec(recognised)?.[1] ?? columns[quantity];
}

for (const name of ['A_Ausziehen', 'A_Charge2', 'A_2025', 'B_Lochleibung', 'C_Querdruck', 'D_PushOut', 'E_Biegung']) {
  sharedTest(`${name} gives its kind, language, series, exclusions and values with no edit`, async () => {
    const truth = truthOf(name);
    const folder = path.join(copyOf(name), name);
    await init(folder);
    const written = readFileSync(path.join(folder, 'study.yaml'), 'utf8');
    const study = parse(written);
    expect(study).toMatchObject({ test: truth.test, language: truth.language });
    expect(withoutEvidence(written)).toEqual([]);

    const results = await resultsOf(folder);
    const described = Object.keys(results).find((id) => id.startsWith('describe'));
    expect(results[described].tables.groups.rows).toHaveLength(truth.series);
    const { specimens } = results.specimens.tables;
    const id = specimens.columns[0].name;
    const idsOf = (excluded: boolean) => specimens.rows.filter((row) => Boolean(row.excluded) === excluded).map((row) => row[id]);
    expect(idsOf(true)).toEqual(truth.left_out);
    expect(idsOf(false).sort()).toEqual(Object.keys(truth.specimens).sort());
    for (const [specimen, values] of Object.entries(truth.specimens)) {
      const row = rowWith(specimens, { [id]: specimen });
      for (const [quantity, expected] of Object.entries(values)) {
        const header = quantity in row ? quantity : headerOf(quantity, results.study, study.columns);
        const factor = IN_BASE_UNITS[specimens.columns.find((own) => own.name === header)?.unit] ?? 1;
        expectWithin(row[header] * factor, expected, toleranceOf(quantity), `${specimen} ${quantity}`);
      }
    }
  });
}

sharedTest('E_Biegung gives its strength class with no edit', async () => {
  const folder = path.join(copyOf('E_Biegung'), 'E_Biegung');
  await init(folder);
  const grade = rowWith((await resultsOf(folder))['grade-f_m'].tables.grade, { class: 'C20', limited_by: 'f_k' });
  // Worked out with NumPy and SciPy from the true values, and the workbook's depths and moisture.
  for (const [name, expected] of Object.entries({ f_k: 20.305, E_0_mean: 11586, rho_k: 340.44 }))
    expectWithin(grade[name], expected, 0.001, name);
});

// On paper for PO-8-1: f_h = 32.74 and 33.65 N/mm², M_y = 34098 Nmm, and a mean density of 439.96 kg/m³.
sharedTest('D_PushOut is held against Johansen and K_ser, per fastener and shear plane', async () => {
  const folder = path.join(copyOf('D_PushOut'), 'D_PushOut');
  await init(folder);
  const results = await resultsOf(folder);
  const truth = truthOf('D_PushOut').specimens['PO-8-1'];
  const capacity = rowWith(results['compare-F_v'].tables.ratios, { id: 'PO-8-1' });
  expectWithin(capacity.test, truth.F_max / 8, 0.01);
  expectWithin(capacity.predicted, 4255.1, 1e-4);
  const stiffness = rowWith(results['compare-K_v'].tables.ratios, { id: 'PO-8-1' });
  expectWithin(stiffness.test, truth.k_s / 8, 0.04);
  expectWithin(stiffness.predicted, 3209.8, 1e-4);
  // On paper for 12 mm at 450 kg/m³: 8733 N with two hinges, and 9347 N with one.
  expect(column(results['compare-F_v'].tables.modes, 'mode')).toEqual(['8.7 k', '8.7 k']);
});

/** In per cent, from the true strengths. Where series are of equal size in both, it is the ratio of geometric means. */
function trueDifference(name: string, control: string) {
  const meanLog = (folder: string) => {
    const logs = Object.values(truthOf(folder).specimens).map(({ f_ax }) => Math.log(f_ax));
    return logs.reduce((sum, value) => sum + value) / logs.length;
  };
  return 100 * Math.expm1(meanLog(name) - meanLog(control));
}

sharedTest('a folder of three campaigns becomes one comparison, and no lab file changes', async () => {
  const folder = copyOf('A_Ausziehen', 'A_Charge2', 'A_2025');
  const before = hashesIn(folder);
  const said = (await init(folder)).map(({ text }) => plain(text)).join('\n');
  expect(said).toMatch(/A_2025\/A6-0-07 .* A_Ausziehen\/A6-0-07/);
  const study = path.join(folder, 'study.yaml');
  const written = readFileSync(study, 'utf8');
  expect(withoutEvidence(written)).toEqual([]);

  const results = await resultsOf(folder);
  expect(column(results.specimens.tables.specimens, 'K_ax').filter((value) => value > 0).length).toBeGreaterThanOrEqual(178);
  const { difference } = results['difference-f_ax'].tables;
  const main = rowWith(difference, { campaign: 'A_Ausziehen', basis: 'measured', n: 71, n_control: 71 });
  expect(difference.columns).toContainEqual({ name: 'difference', unit: '%' });
  expectWithin(main.difference, trueDifference('A_Ausziehen', 'A_2025'), 0.01);
  expect([main.lower < main.difference, main.difference < main.upper]).toEqual([true, true]);
  rowWith(difference, { campaign: 'A_Charge2', basis: 'measured', n: 36 });

  writeFileSync(study, written.replace('label: A_Charge2', 'label: A_Ausziehen'));
  rowWith((await resultsOf(folder))['difference-f_ax'].tables.difference, { basis: 'measured', n: 107, n_control: 71 });
  expect(hashesIn(folder)).toEqual({ ...before, 'study.yaml': expect.any(String) });
});

test('folders of different kinds of test are not compared', async () => {
  const folder = folderWith({
    'a/Ausziehversuche.csv': 'Probe;d [mm];l_ef [mm];Fmax [kN]\nA1;8;80;10\nA2;8;80;11\nA3;8;80;12',
    'b/Lochleibung.csv': 'Probe;d [mm];t [mm];Fmax [kN]\nA1;16;32;15\nA2;16;32;16\nA3;16;32;17',
  });
  await expect(init(folder)).rejects.toThrow('a (withdrawal) and b (embedding)');
});
