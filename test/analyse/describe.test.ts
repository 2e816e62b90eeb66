import { expect, test } from 'vitest';
import { describe } from '../../pipeline/index.ts';
import { toleranceFactor } from '../../pipeline/numerics/noncentral-t.ts';
import { codes, expectPrinted, messageOf, rowWith, sharedTest } from '../helpers.ts';
import { digits, nistSets } from '../nist.ts';
import { ROWS } from './unbalanced.ts';

const of = (values, options = {}, name = 'f') =>
  describe(
    values.map((value) => ({ [name]: value })),
    { column: 'f', ...options },
  );
const characteristic = async (options) =>
  (await describe(ROWS, { column: 'f', ...options })).tables.groups.rows[0].characteristic;

sharedTest('NIST: mean and standard deviation to 8 digits', async () => {
  const sets = nistSets('univariate');
  expect(sets).toHaveLength(9);
  for (const { name, header, data } of sets) {
    const [mean, sd] = [/Sample Mean.*:\s+(\S+)/, /Sample Standard Deviation.*:\s+(\S+)/].map((pattern) =>
      Number(pattern.exec(header)[1]),
    );
    const [row] = (await of(data.flat())).tables.groups.rows;
    expect.soft(Math.min(digits(row.mean, mean), digits(row.sd, sd)), name).toBeGreaterThanOrEqual(8);
  }
});

test('the exact k_s is right to 5 decimals from 2 to 10,000 specimens', () => {
  // SciPy: nct.ppf(0.75, n - 1, norm.ppf(0.95) * sqrt(n)) / sqrt(n).
  const expected = {
    2: '5.12151',
    3: '3.15184',
    4: '2.68060',
    5: '2.46338',
    7: '2.25013',
    10: '2.10367',
    16: '1.97635',
    50: '1.81088',
    100: '1.75763',
    300: '1.70753',
    500: '1.69286',
    1000: '1.67843',
    3000: '1.66402',
    10000: '1.65528',
  };
  for (const [n, factor] of Object.entries(expected)) expectPrinted(toleranceFactor(Number(n), 0.05, 0.75), factor, n);
});

test('each variant of the characteristic value', async () => {
  // With x = d$f and ks = qt(0.75, 18, qnorm(0.95) * sqrt(19)) / sqrt(19):
  expectPrinted(await characteristic({}), '13.8735'); // exp(mean(log(x)) - ks * sd(log(x)))
  expectPrinted(await characteristic({ characteristic: 'normal' }), '11.3619'); // mean(x) - ks * sd(x)
  expectPrinted(await characteristic({ k_s: 'approximate' }), '13.9500'); // with ks = (6.5 * 19 + 6) / (3.7 * 19 - 3)
  expectPrinted(await characteristic({ characteristic: 'en1990-normal' }), '12.6679'); // mean(x) - qt(0.95, 18) * sqrt(20 / 19) * sd(x)
  // exp(mean(log(x)) - qnorm(0.95) * sqrt(20 / 19) * sqrt(log(1.04)))
  expectPrinted(await characteristic({ characteristic: 'en1990-lognormal', known_cov: 0.2 }), '18.4550');
  expect(await characteristic({ characteristic: 'non-parametric' })).toBeNull();
  const [f, g] = ['f [MPa]', 'g [MPa]'].map((name) => ROWS.map((row) => row[name]));
  // For x = c(d$f, d$g, d$f + 1)[1:50]: quantile(x, 0.05, type = 4) * (1 - (0.49 * 50 + 17) / (0.28 * 50 + 7.1) * sd(x) / mean(x) / sqrt(50))
  const many = await of([...f, ...g, ...f.map((value) => value + 1)].slice(0, 50), { characteristic: 'non-parametric' });
  expectPrinted(many.tables.groups.rows[0].characteristic, '12.3497');
});

test('the least scatter of EN 14358 applies, with a notice', async () => {
  const result = await of([10, 10, 10, 10, 10]);
  // 10 exp(−2.46338 · 0.05)
  expectPrinted(result.tables.groups.rows[0], { sd: '0.000000000000', characteristic: '8.8411' });
  expect(codes(result)).toContain('minimum-scatter');
});

test('what cannot be computed is null, with the reason', async () => {
  const [single, negative] = [await of([3]), await of([-1, 2, 3])];
  expect([single.tables.groups.rows[0], codes(single)]).toMatchObject([
    { sd: null, cov: null, characteristic: null },
    expect.arrayContaining(['single-value']),
  ]);
  expect([negative.tables.groups.rows[0].characteristic, codes(negative)]).toEqual([
    null,
    expect.arrayContaining(['not-positive']),
  ]);
});

test('checks are stored by group, and an outlier is flagged but kept', async () => {
  const { checks } = (await describe(ROWS, { column: 'f', by: ['wood'] })).tables;
  // shapiro.test(log(f)) per wood. For Grubbs: G = max(abs(v - mean(v))) / sd(v) of v = log(f), p = 2 n pt(t(G), n - 2, lower = FALSE).
  expectPrinted(rowWith(checks, { rule: 'normality', group: 'fir' }), { statistic: '0.855232', p: '0.137139' });
  expectPrinted(rowWith(checks, { rule: 'normality', group: 'oak' }), { statistic: '0.983815', p: '0.95394' });
  expectPrinted(rowWith(checks, { rule: 'outlier', group: 'fir' }), { statistic: '1.59771', p: '0.540025' });
  const result = await of([10, 10.2, 9.9, 10.1, 9.8, 20]);
  expect([messageOf(result, 'outlier'), result.tables.groups.rows[0].n]).toEqual([expect.stringMatching(/#6/), 6]);
});

test('maximum likelihood with censored specimens', async () => {
  const options = { column: 'f', censored: { bound: 'yes' } };
  const { distributions } = (await describe(ROWS, { ...options, distributions: ['normal', 'lognormal', 'weibull'] })).tables;
  // survreg(Surv(f, bound == "no") ~ 1, d, dist = ...)
  expectPrinted(distributions.rows[0], {
    parameter_1: '28.0265',
    parameter_2: '8.62195',
    log_likelihood: '-59.4807',
    fractile_05: '13.8447',
  });
  expectPrinted(distributions.rows[1], {
    parameter_1: '3.28995',
    parameter_2: '0.344054',
    log_likelihood: '-59.6154',
    fractile_05: '15.2416',
  });
  expectPrinted(distributions.rows[2], {
    parameter_1: '3.58089',
    parameter_2: '31.1469',
    log_likelihood: '-59.3918',
    fractile_05: '13.5890',
  });
  const few = await describe(ROWS.slice(0, 3), options);
  expect([few.tables.distributions.rows[0].mean, codes(few)]).toEqual([null, expect.arrayContaining(['too-few-uncensored'])]);
});
