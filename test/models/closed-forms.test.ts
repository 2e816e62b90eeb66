import temml from 'temml';
import { expect, test } from 'vitest';
import { model } from '../../pipeline/index.ts';
import { MODELS } from '../../pipeline/models/catalogue.ts';
import { codes, expectPrinted, rowWith } from '../helpers.ts';

const valueOf = async (name, set, output) => rowWith((await model(name, set)).tables.values, { name: output }).value;

// Unless a publication is named, the values are the printed equations worked out with a calculator.
test.each([
  ['withdrawal-blass-2006', { d: 8, l_ef: 80, rho: 400, alpha: 45 }, 'delta_ax', '1.803'],
  ['withdrawal-blass-2006', { d: 8, l_ef: 80, rho: 400, alpha: 90 }, 'K_ax', '6784'],
  // Blaß and Krüger, Table 8-1: 29 and 30 kN.
  ['withdrawal-blass-2006', { d: 12, l_ef: 180, rho: 494, alpha: 45 }, 'F_ax', '29e3'],
  ['withdrawal-blass-2006', { d: 13, l_ef: 180, rho: 494, alpha: 45 }, 'F_ax', '30e3'],
  ['withdrawal-en1995', { d: 6, l_ef: 100, rho_k: 350, alpha: 30 }, 'F_ax', '5685'],
  // Second generation of Eurocode 5: its equation worked out step by step, then times k_w = 0.3 and 1.2^0.7, and k_mat = 1.15 and 2^1.6.
  ['withdrawal-en1995-2025', { d: 8, l_ef: 80, rho_k: 350, alpha: 90 }, 'F_ax', '8301'],
  ['withdrawal-en1995-2025', { d: 8, l_ef: 80, rho_k: 420, alpha: 0 }, 'F_ax', '2829'],
  ['withdrawal-en1995-2025', { d: 8, l_ef: 80, rho_k: 700, alpha: 45, n_p: 10, wood: 'hardwood' }, 'F_ax', '28.94e3'],
  ['embedding-werner-1993', { d: 20, rho: 450, alpha: 45 }, 'f_h', '22.57'],
  ['embedding-werner-1993', { d: 20, rho: 700, alpha: 90, wood: 'hardwood' }, 'f_h', '48.552'],
  ['embedding-werner-reinforced', { d: 20, rho: 450 }, 'f_h', '32.76'],
  // Werner, section 2.1.3.5: both give 0.068 ρ at 12 % moisture.
  ['embedding-koponen-1991', { rho: 1000, moisture: 12 }, 'f_h', '68'],
  ['embedding-werner-moisture', { d: 16, rho: 1000, moisture: 12 }, 'f_h', '68'],
  ['embedding-whale-smith', { d: 10, rho: 460, alpha: 90 }, 'f_h', '14.76'],
  ['embedding-whale-smith-nails', { d: 4, rho: 700, wood: 'hardwood' }, 'f_h', '55.25'],
  ['embedding-blass-2006', { d: 8, rho: 400, epsilon: 0 }, 'f_h', '7.945'],
  // Werner, Table 4.3.3.
  ['embedding-en1995', { d: 16, rho_k: 370 }, 'f_h', '25.5'],
  ['embedding-en1995', { d: 20, rho_k: 500, alpha: 90, wood: 'lvl' }, 'f_h', '20.5'],
])('%s at %o', async (name, set, output, expected) => {
  expectPrinted(await valueOf(name, set, output), expected);
});

test('outside its range a model gives the value and a warning; impossible input is refused', async () => {
  const set = { d: 16, l_ef: 80, rho: 400, alpha: 90 };
  expect(codes(await model('withdrawal-blass-2006', set))).toEqual(['outside-range']);
  expect(codes(await model('withdrawal-blass-2006', { ...set, d: 8, rho: 0.4 }))).toEqual(['outside-range']);
  await expect(model('withdrawal-blass-2006', { ...set, d: -8 })).rejects.toThrow(/d is -8, but must be > 0/);
  await expect(model('withdrawal-blass-2006', { ...set, d: '8 kN' })).rejects.toThrow(/d is set to "8 kN"/);
  await expect(model('withdrawal-blass-2006', { d: 8 })).rejects.toThrow(/needs l_ef/);
  await expect(model('withdrawal-blass-2006', { ...set, lef: 1 })).rejects.toThrow(/Did you mean "l_ef"/);
});

test.each(MODELS.map((entry) => [entry.name, entry]))('%s can be typeset', (_, entry) => {
  expect(entry.equations().length).toBeGreaterThan(0);
  for (const tex of entry.equations()) expect(temml.renderToString(tex, { throwOnError: true })).toMatch(/^<math/);
});
