import { expect, test } from 'vitest';
import { parseExpression } from '../../pipeline/core/formula/parse.ts';
import { toTex } from '../../pipeline/core/formula/tex.ts';
import { plain } from '../../pipeline/core/text.ts';
import { listedSources } from '../../pipeline/report/standards.ts';

test('an absolute value has bars, and a chain of minima is one minimum', () => {
  expect(toTex(parseExpression('abs(a - b)'))).toBe('\\left|a - b\\right|');
  expect(toTex(parseExpression('min(a, min(b, max(c, d)))'))).toBe('\\min\\left(a;\\ b;\\ \\max\\left(c;\\ d\\right)\\right)');
});

test('standards follow the publications in the order of their numbers, with their subjects', () => {
  expect(listedSources(['EN 14358', 'Own notes (2020)', 'EN 99999', 'EN 338']).map((source) => plain(source))).toEqual([
    'Own notes (2020)',
    'EN 338 – Structural timber: strength classes',
    'EN 14358 – Timber structures: calculation and verification of characteristic values',
    'EN 99999',
  ]);
});
