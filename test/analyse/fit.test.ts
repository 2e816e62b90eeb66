import { expect, test } from 'vitest';
import { evaluateExpression } from '../../pipeline/core/formula/evaluate.ts';
import { parseExpression } from '../../pipeline/core/formula/parse.ts';
import { fit } from '../../pipeline/index.ts';
import { codes, column, expectPrinted, expectWithin, messageOf, sharedTest } from '../helpers.ts';
import { digits, nistSets } from '../nist.ts';

const rowsOf = (columns: Record<string, number[]>) =>
  Object.values(columns)[0].map((_, i) => Object.fromEntries(Object.entries(columns).map(([name, values]) => [name, values[i]])));
const P = rowsOf({ rho: [350, 400, 450, 500, 550], f: [3.7, 4.5, 5.6, 6.5, 7.7] });
const estimates = (result) => column(result.tables.parameters, 'estimate');
const status = (result) => result.tables.summary.rows[0].status;

sharedTest('all 27 NIST problems reach 6 digits in the parameters and 4 in their errors, from both starts', async () => {
  const sets = nistSets('nonlinear');
  expect(sets).toHaveLength(27);
  for (const { name, header, data } of sets) {
    const formula = /^\s*((?:log\[y\]|y) +=[^]*?)\+\s*e\s*$/m
      .exec(header.slice(header.indexOf('Model:')))[1]
      .replace(/\s+/g, ' ');
    const certified = [...header.matchAll(/^\s*(b\d+) =\s+(\S+)\s+(\S+)\s+(\S+)\s+(\S+)/gm)];
    const rows = data.map(([y, x, x2]) => (x2 === undefined ? { y, x } : { y, x1: x, x2 }));
    for (const start of [2, 3]) {
      const result = await fit(rows, {
        formula,
        start: Object.fromEntries(certified.map((line) => [line[1], Number(line[start])])),
      });
      expect.soft(status(result), `${name} start ${start - 1}`).toBe('converged');
      for (const [, parameter, , , value, error] of certified) {
        const { estimate, se } = result.tables.parameters.rows.find((row) => row.name === parameter);
        expect.soft(digits(estimate, Number(value)), `${name} start ${start - 1} ${parameter}`).toBeGreaterThanOrEqual(6);
        // Lanczos1's residuals are below what doubles resolve.
        if (name !== 'Lanczos1') expect.soft(digits(se, Number(error)), `${name} se ${parameter}`).toBeGreaterThanOrEqual(4);
      }
    }
  }
});

test.each([[undefined], [{ a: 1, b: 1 }]])('a power law of density, from the start %o', async (start) => {
  const result = await fit(P, { formula: 'f ~ a*rho^b', start });
  // R's nls.
  expectPrinted(result.tables.parameters.rows[0], { estimate: '2.5752e-4', se: '6.185e-5' });
  expectPrinted(result.tables.parameters.rows[1], { estimate: '1.63267', se: '0.03890' });
  expect(result.tables.residuals.rows).toHaveLength(5);
});

test('parameters that cannot be told apart are named, and have no error of 0', async () => {
  const result = await fit(P, { formula: 'f ~ a*c*rho^b' });
  expect(status(result)).toBe('not-determined');
  expect(messageOf(result, 'not-determined')).toMatch(/^a and c cannot be told apart/);
  expect(result.tables.parameters.rows.slice(0, 2)).toMatchObject([
    { estimate: null, se: null },
    { estimate: null, se: null },
  ]);
  expectPrinted(result.tables.parameters.rows[2], { estimate: '1.63267', se: '0.03890' });
});

test('exact data converge, also with a row at x = 0', async () => {
  const result = await fit(rowsOf({ x: [0, 1, 2, 3, 4], y: [0, 2, 8, 18, 32] }), { formula: 'y ~ a*x^b' });
  expect(status(result)).toBe('converged');
  for (const estimate of estimates(result)) expect(estimate).toBeCloseTo(2, 10);
});

test('a row that the start values cannot evaluate is named, and the start is never the answer', async () => {
  const rows = rowsOf({ u: [0, 1, 2, 3], F: [0.5, 2, 2.9, 3.5] });
  const result = await fit(rows, { formula: 'F ~ k*(u-u0)^b', start: { u0: 0.5, b: 0.5 } });
  expect(messageOf(result, 'cannot-evaluate')).toMatch(/line 1: .*first at u = 0/);
  expect(estimates(result)).not.toContain(0.5);
  const bounded = await fit(rows, {
    formula: 'F ~ k*(u-u0)^b',
    start: { u0: 0.5 },
    fix: { b: 0.5 },
    bounds: { u0: [0.2, null] },
  });
  expect(status(bounded)).toBe('cannot-evaluate');
  expect(estimates(bounded)).toEqual([null, null, 0.5]);
});

test('a parameter on a bound is named, and the others are as if it were fixed there', async () => {
  const bounded = await fit(P, { formula: 'f ~ a*rho^b', bounds: { b: [null, 1.5] } });
  expect(status(bounded)).toBe('at-bound');
  expect(messageOf(bounded, 'at-bound')).toMatch(/: b\./);
  // With b fixed the model is linear: a = Σ f ρ^b / Σ ρ^2b.
  const sum = (term) => P.reduce((total, row) => total + term(row), 0);
  expectWithin(estimates(bounded)[0], sum(({ f, rho }) => f * rho ** 1.5) / sum(({ rho }) => rho ** 3), 1e-9);
  expect(bounded.tables.parameters.rows[1]).toMatchObject({ estimate: 1.5, se: null });
});

test('the left side may be an expression', async () => {
  // R: lm(log(f) ~ log(rho)).
  expectPrinted(estimates(await fit(P, { formula: 'log(f) ~ c + b*log(rho)' })), ['-8.220694', '1.625542']);
});

test('a rate that the data cannot see is not reported as found', async () => {
  const result = await fit(rowsOf({ x: [1, 2, 3, 4, 5], y: [2.01, 1.99, 2, 1.98, 1.99] }), {
    model: 'saturation',
    x: 'x',
    y: 'y',
  });
  expect(status(result)).toBe('not-determined');
  expect(estimates(result)[1]).toBeNull();
});

test('saturation and foschi need no start values, and convert their units', async () => {
  const x = Array.from({ length: 40 }, (_, i) => 0.125 * (i + 1));
  const saturating = await fit(rowsOf({ 'u [cm]': x.map((u) => u / 10), k: x.map((u) => 1.7 * (1 - Math.exp(-0.6 * u))) }), {
    model: 'saturation',
    x: 'u',
    y: 'k',
  });
  expectPrinted(estimates(saturating), ['1.7000000', '0.6000000']);
  const curve = (slip) =>
    rowsOf({
      'w [mm]': x,
      's [kPa]': x.map((w) => 1000 * Math.max(0, (25 + 2 * (w - slip)) * (1 - Math.exp((-60 * (w - slip)) / 25)))),
    });
  expectPrinted(estimates(await fit(curve(0.2), { model: 'foschi', x: 'w', y: 's' })), [
    '60.0000',
    '25.0000',
    '2.0000',
    '0.2000',
  ]);
  const fixed = await fit(curve(0), { model: 'foschi', x: 'w', y: 's', fix: { w_s: 0 } });
  expectPrinted(estimates(fixed), ['60.0000', '25.0000', '2.0000', '0.0000']);
  expect(codes(fixed)).toEqual([]);
});

test('formulas are parsed as in mathematics, and never run', () => {
  const valueOf = (formula) => evaluateExpression(parseExpression(formula), (name) => ({ a: 2, b: 3 })[name]);
  expect(['a*b^2', '-a^2', '2^3^2', 'a^-1', 'b-a-1', '12/a/b', '4*atan(1)/pi'].map(valueOf)).toEqual([18, -4, 512, 0.5, 0, 2, 1]);
  for (const formula of ['process.exit()', 'a b', '(a', 'constructor(a)', '0,5*a', 'a+'])
    expect(() => parseExpression(formula)).toThrow(/^Syntax error/);
});

test('a factor that is 26 powers of ten from its start is found', async () => {
  // SciPy: curve_fit of a * (rho / 450)**b to the same 99 specimens.
  const result = await fit('data/withdrawal/specimens.csv', { test: 'withdrawal', formula: 'f_ax ~ a * rho^b' });
  expect(status(result)).toBe('converged');
  expectPrinted([estimates(result)[1], result.tables.summary.rows[0].rss], ['-9.677', '7301.8']);
});
