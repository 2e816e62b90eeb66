import { execFileSync } from 'node:child_process';
import { DataFrame } from 'danfojs';
import { expect, test } from 'vitest';
import { curve, describe, fit, read } from '../pipeline/danfo.ts';
import { expectPrinted, fileWith, ROOT } from './helpers.ts';

test('groups that danfo.js would merge stay apart, and gaps stay gaps', async () => {
  const frame = new DataFrame({
    a: ['Z6-16', 'Z6-16', 'Z6-16', 'Z6'],
    b: ['240', '240', '240', '16-240'],
    'f [MPa]': [10, NaN, 20, 7],
  });
  const { groups } = (await describe(frame, { column: 'f', by: ['a', 'b'] })).tables;
  expect(groups).toBeInstanceOf(DataFrame);
  expect(groups.column('n').values).toEqual([1, 2]);
  expect(groups.column('min [MPa]').values).toEqual([7, 10]);
  expect(groups.column('sd [MPa]').values).toEqual([NaN, Math.sqrt(50)]);
});

test('a fit returns frames', async () => {
  const frame = new DataFrame({ rho: [350, 400, 450, 500, 550], f: [3.7, 4.5, 5.6, 6.5, 7.7] });
  // R's nls.
  expectPrinted((await fit(frame, { formula: 'f ~ a*rho^b' })).tables.parameters.column('estimate').values, [
    '2.5752e-4',
    '1.63267',
  ]);
});

test('a file is read into frames, and frames are evaluated as records', async () => {
  const { tables } = await read(fileWith('u [mm],F [kN]\n0,0\n1,4\n2,8\n3,5\n'));
  const { specimens } = (await curve({ A: tables[1] }, { test: 'withdrawal', set: { d: 8, l_ef: 100 } })).tables;
  // 8000 N over 8 mm · 100 mm.
  expect(specimens.column('f_ax [N/mm²]').values).toEqual([10]);
});

test('the worked example runs', () => {
  // The mean of the five short rods is 36.88 kN, over 16 mm · 200 mm.
  expect(execFileSync(process.execPath, ['docs/examples/danfo.js'], { cwd: ROOT, encoding: 'utf8' })).toMatch(
    /short .* 11\.525 /,
  );
});
