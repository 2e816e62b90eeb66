import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { InputError } from '../../pipeline/core/notice.ts';
import { firstTable, headings, numbers, read, texts, workbook } from './reading.ts';

const dialect = fc.record({
  separator: fc.constantFrom(',', ';', '\t', '   '),
  decimal: fc.constantFrom('.', ','),
  grouping: fc.constantFrom('', 'other', '\u00a0', "'"),
  newline: fc.constantFrom('\n', '\r\n', '\r'),
  encoding: fc.constantFrom('utf-8', 'utf-16le', 'windows-1252'),
  units: fc.constantFrom('[]', '()', 'row'),
  quoted: fc.boolean(),
  title: fc.boolean(),
  trailing: fc.boolean(),
});
const decimal = fc
  .tuple(fc.integer({ min: -9_999_999, max: 9_999_999 }), fc.integer({ min: 0, max: 4 }))
  .map(([digits, places]) => (digits / 10 ** places).toFixed(places));
const table = fc.array(fc.tuple(fc.constantFrom('A', '007', '1.10', 'Ü-2', '12E3'), decimal, decimal), {
  minLength: 1,
  maxLength: 12,
});

function written(rows: string[][], style) {
  const group = style.grouping === 'other' ? (style.decimal === '.' ? ',' : '.') : style.grouping;
  const spelt = (number) =>
    number
      .split('.')
      .map((part, i) => (i === 0 ? part.replace(/\B(?=(\d{3})+$)/g, group) : part))
      .join(style.decimal);
  const unit = (name, own) => (style.units === 'row' ? name : `${name} ${style.units[0]}${own}${style.units[1]}`);
  const grid = [
    ['Probe', unit('Fläche', 'mm²'), unit('Kraft', 'kN')],
    ...(style.units === 'row' ? [['-', 'mm²', 'kN']] : []),
    ...rows.map(([id, ...values]) => [id, ...values.map(spelt)]),
  ];
  const cell = (typed) => (style.quoted || typed.includes(style.separator) ? `"${typed}"` : typed);
  const lines = grid.map((row) => row.map(cell).join(style.separator) + (style.trailing ? style.separator : ''));
  return iconv.encode([...(style.title ? ['Versuche im März', ''] : []), ...lines, ''].join(style.newline), style.encoding);
}

test('a random table in a random dialect is read back, or refused as ambiguous; it is never misread', async () => {
  let readBack = 0;
  const property = fc.asyncProperty(table, dialect, async (rows, style) => {
    fc.pre(!rows.flat().some((cell) => /^-(9{3,5}|1000000)(\.0*)?$/.test(cell)));
    const result = await firstTable(written(rows, style));
    expect([headings(result), texts(result, 'id')]).toEqual([['Probe', 'Fläche [mm²]', 'Kraft [kN]'], rows.map(([id]) => id)]);
    if (result.columns.some(({ flaws }) => flaws?.some((flaw) => flaw?.code === 'ambiguous-number'))) return;
    const values = [numbers(result, 'Fläche'), numbers(result, 'Kraft')];
    // Commas between cells and points for thousands alone: such a file says nothing but "decimal point".
    if (style.separator === ',' && style.decimal === ',' && !rows.flat().some((cell, i) => i % 3 > 0 && cell.includes('.')))
      return;
    expect(values).toEqual([1, 2].map((column) => rows.map((row) => Number(row[column]))));
    readBack++;
  });
  await fc.assert(property, { numRuns: 600 });
  expect(readBack).toBeGreaterThan(500);
});

test('a mutated file gives a table or a refusal, never a crash', async () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 9, 10, 13, 32, 34, 44, 45, 46, 48, 59, 91, 101, 255), fc.nat(6)), {
    minLength: 1,
    maxLength: 8,
  });
  const book = workbook({
    S: [
      ['id', 'f'],
      ['A', 1],
    ],
  });
  const source = fc.oneof(
    { weight: 6, arbitrary: fc.tuple(table, dialect).map(([rows, style]) => written(rows, style)) },
    { weight: 1, arbitrary: fc.constant(book) },
  );
  const property = fc.asyncProperty(source, edits, async (original, changes) => {
    const bytes = [...original];
    for (const [at, byte, removed] of changes) bytes.splice(at % (bytes.length + 1), removed, byte);
    const outcome = await read(Uint8Array.from(bytes)).catch((error) => error);
    if (outcome instanceof Error) expect(outcome, outcome.stack).toBeInstanceOf(InputError);
    else expect(outcome.tables.length).toBeGreaterThan(0);
  });
  await fc.assert(property, { numRuns: 800 });
});
