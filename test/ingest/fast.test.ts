import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readDataFile } from '../../pipeline/ingest/read.ts';

const digits = (most) => fc.stringMatching(new RegExp(`^[0-9]{1,${most}}$`));
const number = fc
  .tuple(
    fc.constantFrom('', '', '-', '+'),
    fc.oneof(digits(3), digits(18)),
    fc.option(fc.oneof(digits(5), digits(20))),
    fc.option(fc.integer({ min: -30, max: 30 }), { freq: 2 }),
  )
  .map(
    ([sign, whole, places, power]) => `${sign}${whole}${places === null ? '' : `.${places}`}${power === null ? '' : `e${power}`}`,
  );
const file = fc.record({
  rows: fc.array(fc.array(number, { minLength: 3, maxLength: 3 }), { minLength: 25, maxLength: 60 }),
  dialect: fc.constantFrom([';', ','], [';', '.'], [',', '.'], ['\t', ','], [' ', '.']),
  end: fc.constantFrom('\n', '\r\n'),
  closed: fc.boolean(),
  flaw: fc.option(
    fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom('', 'x', '1.2.3', '-9999', '"4"', ' 5 ', '1e', '-', '1;2', '\n', '1,5')),
    { freq: 2 },
  ),
});

async function reading(bytes, fastFrom) {
  try {
    const data = await readDataFile(bytes, 'record.csv', {}, fastFrom);
    const tables = data.tables.map((table) => ({
      ...table,
      lines: [...table.lines],
      columns: table.columns.map((column) => ({ ...column, texts: undefined })),
    }));
    return { fast: data.tables.at(-1).columns[0].texts === undefined, result: { ...data, tables } };
  } catch (error) {
    return { fast: false, result: error.message };
  }
}

// The expected values are the general reader's, whose numbers come from Number().
test('the byte-level reader gives what the general one gives, bit for bit', async () => {
  let taken = 0;
  const property = fc.asyncProperty(file, async ({ rows, dialect: [separator, mark], end, closed, flaw }) => {
    const cells = rows.map((row) => row.map((cell) => cell.replace('.', mark)));
    if (flaw) cells[flaw[0] % cells.length][flaw[1]] = flaw[2];
    const lines = [['Zeit', 'Weg', 'Kraft'], ['s', 'mm', 'kN'], ...cells].map((row) => row.join(separator));
    const bytes = Buffer.from(lines.join(end) + (closed ? end : ''));
    const [fast, general] = [await reading(bytes, 0), await reading(bytes, Infinity)];
    taken += Number(fast.fast && !general.fast);
    expect(fast.result).toEqual(general.result);
  });
  await fc.assert(property, { seed: 7, numRuns: 400 });
  expect(taken).toBeGreaterThan(150);
});
