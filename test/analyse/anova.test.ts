import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anova, describe, fit } from '../../pipeline/index.ts';
import { codes, column, expectPrinted, grouped, messageOf, rowWith, sharedTest } from '../helpers.ts';
import { digits, nistSets } from '../nist.ts';
import { ROWS } from './unbalanced.ts';

const run = async (options, rows = ROWS) => (await anova(rows, { response: 'f', by: ['wood'], ...options })).tables;
const oneWay = (groups, options = {}) => anova(grouped(groups), { response: 'y', by: ['g'], ...options });
const both = { by: ['wood', 'angle'] };

sharedTest('NIST: F to 9 digits, and to 4 where the data have 13 constant ones', async () => {
  const sets = nistSets('anova');
  expect(sets).toHaveLength(11);
  for (const { name, header, data } of sets) {
    const certified = Number(/^Between.*\s(\S+)\s*$/m.exec(header)[1]);
    const { tables } = await anova(
      data.map(([g, y]) => ({ g, y })),
      { response: 'y', by: ['g'] },
    );
    expect.soft(digits(tables.anova.rows[0].F, certified), name).toBeGreaterThanOrEqual(/SmLs0[789]/.test(name) ? 4 : 9);
  }
});

test('sums of squares of each type, and the type is named', async () => {
  // m = lm(f ~ wood * angle, d) with contr.sum: anova(m), Anova(m), Anova(m, type = 3).
  const tables = [await run({ ...both, type: 1 }), await run(both), await run({ ...both, type: 3 })];
  expectPrinted(column(tables[0].anova, 'ss'), ['772.972', '303.607', '1.93005', '86.1828']);
  expectPrinted(column(tables[1].anova, 'ss'), ['986.900', '303.607', '1.93005', '86.1828']);
  expectPrinted(column(tables[1].anova, 'p').slice(0, 3), ['7.60534e-08', '1.32684e-05', '0.865922']);
  expectPrinted(column(tables[2].anova, 'ss'), ['956.076', '302.763', '1.93005', '86.1828']);
  expect(tables.map((result) => result.anova.rows[0].type)).toEqual(['I', 'II', 'III']);
  expect(column(tables[1].anova, 'term')).toEqual(['wood', 'angle', 'wood:angle', 'Residuals']);
});

test('an empty cell', async () => {
  const rows = ROWS.filter(({ wood, angle }) => wood !== 'fir' || angle !== 'a90');
  // Anova(lm(f ~ wood * angle, d without fir at a90)).
  const table = (await run(both, rows)).anova;
  expectPrinted(column(table, 'ss'), ['657.132', '188.991', '1.08828', '85.0578']);
  expect(column(table, 'df')).toEqual([2, 1, 1, 12]);
  await expect(run({ ...both, type: 3 }, rows)).rejects.toThrow(/Type III .* not defined/);
});

test('a covariate, and comparisons of adjusted means', async () => {
  // Anova(lm(f ~ rho + wood * angle, d)).
  expectPrinted(column((await run({ ...both, covariates: ['rho'] })).anova, 'ss'), [
    '66.6973',
    '40.5594',
    '250.324',
    '0.0950266',
    '19.4855',
  ]);
  // glht(aov(f ~ rho + wood, d), mcp(wood = "Tukey")), its t values through ptukey.
  const { comparisons } = await run({ covariates: ['rho'] });
  expectPrinted(column(comparisons, 'difference'), ['15.1855', '-1.34335', '-16.5289']);
  expectPrinted(column(comparisons, 'p'), ['0.255283', '0.95089', '0.422654']);
});

test('comparisons with their intervals', async () => {
  // TukeyHSD(aov(f ~ wood, d)).
  const tukey = (await run({})).comparisons.rows;
  expectPrinted(tukey[0], { difference: '-7.98571', lower: '-14.8102', upper: '-1.16124', p: '0.0210149' });
  expectPrinted(tukey[2], { difference: '16.2086', lower: '8.73274', p: '0.000113256' });
  const { comparisons } = await run({ control: 'ash', comparisons: ['dunnett', 'games-howell', 'pairwise'] });
  const fir = (method) => rowWith(comparisons, { a: 'fir', b: 'ash', method });
  // summary and confint of glht(aov(f ~ wood, d), mcp(wood = "Dunnett")), whose quantile is good to 3 digits.
  expectPrinted(fir('dunnett'), { p: '0.0153077', lower: '-14.41', upper: '-1.56' });
  // Welch's t.test(fir, ash) through ptukey and qtukey; t.test(fir, ash, var.equal = TRUE).
  expectPrinted(fir('games-howell'), { p: '0.019003', lower: '-14.6212' });
  expectPrinted(fir('pairwise'), { p: '0.00747464', lower: '-13.4039', upper: '-2.56748' });
});

test('Welch, Kruskal-Wallis with a tie, checks, effect sizes and power', async () => {
  const tables = await run({ difference: 3 });
  // oneway.test, kruskal.test, leveneTest, shapiro.test(resid(aov(f ~ wood, d))).
  expectPrinted(rowWith(tables.tests, { test: 'welch' }), { statistic: '13.1790', df2: '9.45019', p: '0.00184643' });
  expectPrinted(rowWith(tables.tests, { test: 'kruskal-wallis' }), { statistic: '12.4187', p: '0.00201053' });
  expectPrinted(rowWith(tables.checks, { rule: 'equal-variances' }), { statistic: '0.0858461', p: '0.918155' });
  expectPrinted(rowWith(tables.checks, { rule: 'normality' }), { statistic: '0.947854', p: '0.363101' });
  // From anova(aov(f ~ wood, d)); uniroot on pt with ncp for groups of 5 and 7; power.t.test(delta = 3, strict = TRUE) gives 43.68.
  expectPrinted(tables.anova.rows[0], { partial_eta2: '0.663671', omega2: '0.608832' });
  expectPrinted(tables.power.rows[0], { detectable: '8.64693', n_needed: '44' });
});

test('groups without scatter give no F, in any order', async () => {
  const groups = Object.entries({ a: [0.1, 0.1, 0.1], b: [0.7, 0.7], c: [0.3, 0.3, 0.3] });
  for (const order of [
    [0, 1, 2],
    [1, 2, 0],
    [2, 0, 1],
    [2, 1, 0],
  ]) {
    const result = await oneWay(Object.fromEntries(order.map((from, to) => [groups[to][0], groups[from][1]])));
    expect(result.tables.anova.rows[0]).toMatchObject({ F: null, p: null });
    expect(column(result.tables.comparisons, 'p')).toEqual([null, null, null]);
    expect(codes(result)).toContain('no-scatter');
  }
});

// The expected values of the next three are from R 4.2.
test("Welch's test names a constant group", async () => {
  const result = await oneWay({ flat: [5, 5, 5], b: [6, 7, 8], c: [8, 9, 11] }, { robust: true });
  expect(rowWith(result.tables.tests, { test: 'welch' }).p).toBeNull();
  expect(messageOf(result, 'constant-group')).toMatch(/none in flat\./);
});

test('small p-values keep their digits', async () => {
  expectPrinted((await oneWay({ a: [1, 2, 3], b: [11, 12, 13] })).tables.anova.rows[0], { F: '150.000000', p: '2.5522e-4' });
  const { comparisons } = (await oneWay({ a: [10, 11, 12], b: [10.1, 11.1, 12.1], c: [30, 31, 32] })).tables;
  expectPrinted(column(comparisons, 'p').slice(0, 2), ['0.991776', '7.5636e-7']);
});

test('type II does not depend on the order of the factors', async () => {
  const cells = [
    ['spruce', 0, [10, 11, 12]],
    ['spruce', 90, [8]],
    ['beech', 0, [15]],
    ['beech', 90, [11, 12, 13]],
  ];
  const rows = cells.flatMap(([species, angle, values]) => values.map((f) => ({ species, angle, f })));
  for (const by of [
    ['species', 'angle'],
    ['angle', 'species'],
  ]) {
    const table = (await run({ by }, rows)).anova;
    expectPrinted(
      ['species', 'angle', 'Residuals'].map((term) => rowWith(table, { term }).ss),
      ['24.00000000', '13.50000000', '4.00000000'],
    );
    expect(table.rows.at(-1).df).toBe(4);
  }
});

test('results depend neither on the order of rows, nor on the names of groups, nor on units', async () => {
  const figures = async (rows, factor) => {
    const tables = await run(
      { ...both, covariates: ['rho'], comparisons: ['dunnett'], control: `${rows.find(({ id }) => id === '1').wood}, a0` },
      rows,
    );
    const groups = (await describe(rows, { column: 'f', by: ['wood'] })).tables.groups;
    const model = await fit(rows, { model: 'embedding-werner-reinforced', y: 'f', set: { d: 16 }, fix: { A: 0.01 } });
    const sorted = (values) => values.toSorted((a, b) => a - b);
    return [
      ...column(tables.anova, 'F').slice(0, -1),
      ...sorted(column(tables.comparisons, 'p')),
      ...sorted(column(groups, 'characteristic')).map((value) => value / factor),
      model.tables.parameters.rows[0].estimate,
    ];
  };
  const reference = await figures(ROWS, 1);
  const names = fc.uniqueArray(fc.constantFrom('constructor', '__proto__', '<b>', '=1+1', '50% & #2_a', '1.10', '1.1', 'Z'), {
    minLength: 3,
    maxLength: 3,
  });
  const units = fc.constantFrom(['kPa', 1000], ['GPa', 0.001], ['kN/cm²', 0.1]);
  const property = fc.asyncProperty(
    fc.shuffledSubarray(ROWS, { minLength: ROWS.length }),
    names,
    units,
    async (shuffled, woods, [unit, factor]) => {
      const rows = shuffled.map(({ id, wood, angle, ...row }) => ({
        id,
        angle,
        wood: woods[['ash', 'fir', 'oak'].indexOf(wood)],
        [`f [${unit}]`]: row['f [MPa]'] * factor,
        'rho [g/cm³]': row['rho [kg/m³]'] / 1000,
      }));
      (await figures(rows, factor)).forEach((value, i) => expect(value / reference[i]).toBeCloseTo(1, 8));
    },
  );
  await fc.assert(property, { numRuns: 12 });
});

test('with a covariate, the detectable difference grows with the standard error of the adjusted one', async () => {
  const rows = [1, 2, 3, 4, 11, 12, 13, 14].map((x, i) => ({ g: i < 4 ? 'A' : 'B', x, y: x + [1, -1, -1, 1][i % 4] }));
  const [{ detectable }] = (await anova(rows, { response: 'y', by: ['g'], covariates: ['x'] })).tables.power.rows;
  // On paper se² = 8/5 (1/4 + 1/4 + 10²/10). SciPy's nct gives a power of 0.8 at a shift of 3.5139 for 5 degrees of freedom.
  expectPrinted(detectable / Math.sqrt(16.8), '3.5139');
});
