import { expect, test } from 'vitest';
import { ordinaryLeastSquares } from '../../pipeline/analyse/regression/ordinary.ts';
import { fit } from '../../pipeline/index.ts';
import { codes, column, expectPrinted, folderWith, resultsOf, rowWith, sharedTest } from '../helpers.ts';
import { digits, nistSets } from '../nist.ts';
import { UNBALANCED } from './unbalanced.ts';

async function analysed(analysis: string, more = '', table = UNBALANCED) {
  return (
    await resultsOf(
      folderWith({ 'd.csv': table, 'study.yaml': `specimens: d.csv\nby: []\n${more}\nanalyses:\n  - { id: it, ${analysis} }` }),
    )
  ).it;
}

sharedTest('NIST: coefficients to 5 digits on all 11 sets and to 9 on most, by regression and by formula', async () => {
  const reached = { regression: [], formula: [] };
  for (const { name, header, data } of nistSets('linear')) {
    const certified = [...header.matchAll(/^\s*B(\d+)\s+(\S+)\s+\S+\s*$/gm)].map(([, power, value]) => ({
      power: Number(power),
      value: Number(value),
    }));
    const polynomial = data[0].length === 2;
    const regressors = certified
      .filter(({ power }) => power > 0)
      .map(({ power }) => data.map((row) => (polynomial ? row[1] ** power : row[power])));
    const { coefficients } = ordinaryLeastSquares(
      data.map(([y]) => y),
      regressors,
      certified[0].power === 0,
    );
    const formula = `y ~ ${certified.map(({ power }) => (power === 0 ? 'B0' : `B${power}*${polynomial ? `x1^${power}` : `x${power}`}`)).join(' + ')}`;
    const rows = data.map((row) => Object.fromEntries(row.map((value, i) => [i === 0 ? 'y' : `x${i}`, value])));
    for (const [way, estimates] of [
      ['regression', coefficients],
      ['formula', (await fit(rows, { formula })).tables.parameters.rows],
    ]) {
      reached[way].push(Math.min(...certified.map(({ value }, i) => digits(estimates[i].estimate, value))));
      expect.soft(reached[way].at(-1), `${name} by ${way}`).toBeGreaterThanOrEqual(5);
    }
  }
  for (const all of Object.values(reached))
    expect([all.length, all.filter((count) => count >= 9).length > 5]).toEqual([11, true]);
});

test('multiple regression with a column of words', async () => {
  const { tables } = await analysed('regression: f, on: [rho, angle], predict: { rho: 0.5 g/cm³, angle: a90 }');
  // m = lm(f ~ rho + angle, d): summary, confint, vif, hatvalues, rstudent, cooks.distance, predict.
  expect(column(tables.parameters, 'name')).toEqual(['intercept', 'rho', 'angle=a90']);
  expectPrinted(tables.parameters.rows[0], { estimate: '-5.77654', se: '2.20577', p: '0.0186144' });
  expectPrinted(tables.parameters.rows[1], {
    estimate: '0.0630392',
    p: '1.93275e-11',
    lower: '0.0549063',
    upper: '0.071172',
    vif: '1.06611',
  });
  expectPrinted(tables.summary.rows[0], { s: '1.93875', r2: '0.948364', adjusted_r2: '0.94191', F: '146.931' });
  expectPrinted(rowWith(tables.residuals, { id: '16' }), { leverage: '0.240911', studentised: '1.92037', cook: '0.33402' });
  expectPrinted(tables.predictions.rows[0], {
    fitted: '17.6285',
    lower: '15.9833',
    upper: '19.2737',
    lower_single: '13.2015',
    upper_single: '22.0555',
  });
  expectPrinted((await analysed('correlation: [f, rho]')).tables.correlation.rows[0].rho, '0.834968'); // cor(d$f, d$rho)
});

test('a regressor that follows from another is named and left out', async () => {
  const result = await analysed('regression: f, on: [rho, twice]', 'derive: { twice: 2 * rho + 1 }');
  expect([result.tables.parameters.rows[2].estimate, codes(result)]).toEqual([null, ['not-determined']]);
});

test('candidates are ranked by AIC and by leaving a series out', async () => {
  const { candidates } = (await analysed('select: [f ~ a + b*rho, f ~ b*rho], by: wood')).tables;
  // AIC(lm(F, d)), and the root mean square of f - predict(lm(F, d[d$wood != l, ]), d[d$wood == l, ]) over all l.
  expectPrinted(candidates.rows[0], { aic: '115.422', held_out: '9.30072' });
  expectPrinted(candidates.rows[1], { aic: '114.333', held_out: '4.97807' });
  await expect(analysed('select: [f ~ b*rho, log(f) ~ b*rho], by: wood')).rejects.toThrow(/fit the same column/);
});

test('paired comparison', async () => {
  // t.test(d$g, d$f, paired = TRUE)
  expectPrinted((await analysed('paired: g, against: f')).tables.paired.rows[0], {
    difference: '1.24211',
    lower: '0.5934',
    upper: '1.89081',
    t: '4.02273',
    p: '0.000798381',
  });
});

test('a model becomes a design equation by EN 1990, D8', async () => {
  const { tables } = await analysed(
    'compare: f_h, with: { model: embedding-linear, set: { d: 16 } }, design: { cov: { rho: 10 % } }',
    'columns: { f_h: f }',
  );
  // In R, with rt = 0.082 * 0.84 * d$rho: b = sum(f * rt) / sum(rt^2); V = sqrt(exp(var(log(f / b / rt))) - 1); then the
  // equation of docs/statistics.md with qt(0.95, 18) and qt(0.999, 18), each times sqrt(20 / 19); the last step with SciPy.
  expectPrinted(tables.design.rows[0], {
    b: '0.679458',
    V_delta: '0.185957',
    V_rt: '0.100000',
    characteristic: '0.460238',
    design: '0.31471',
  });
});

test('a characteristic-level model meets the characteristic density and test value', async () => {
  const { tables } = await analysed(
    'compare: f_h, with: embedding-en1995',
    'set: { d: 10 }',
    'id,f_h [MPa],rho [kg/m³]\nA,30,400\nB,30,400\nC,30,400',
  );
  // For three equal values k_s = 3.15184 and the least scatter of 5 % apply to both.
  expectPrinted(tables.groups.rows[0], {
    test: (30 * Math.exp(-0.157592)).toFixed(4),
    predicted: (0.082 * 0.9 * 400 * (1 - 0.157592)).toFixed(4),
  });
});

test('EN 384 and a reference density', async () => {
  const table =
    'id,f_m [MPa],E_m_g [MPa],rho [kg/m³],u [%],h [mm],l [mm],a [mm]\nA,40,10000,500,16,100,1600,500\nB,40,10000,500,25,200,3600,1200';
  const study =
    'specimens: d.csv\nadjust: { en384: yes, density: { columns: f_m, reference: 350, exponent: 0.8 } }\nanalyses: []';
  const { rows } = (await resultsOf(folderWith({ 'd.csv': table, 'study.yaml': study }))).specimens.tables.specimens;
  // On paper: k_h = 1.5^0.2 = 1.08447, k_l = (4800 / 4600)^0.2 = 1.00855, 0.7^0.8 = 0.751759.
  expectPrinted(rows[0], { rho_384: '490.000', E_0_384: '10830.00', f_m_384: '36.572', f_m_ref: '30.070' });
  // 25 % counts as 18 %: 500 · 0.97 and 1.3 · 10600 − 2690.
  expectPrinted(rows[1], { rho_384: '485.000', E_0_384: '11090.00', f_m_384: '40.000' });
});
