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
const short = fc
  .tuple(fc.constantFrom('', '-'), digits(5), fc.option(digits(5)))
  .map(([sign, whole, places]) => `${sign}${whole}${places === null ? '' : `.${places}`}`);
const rowsOf = (cell) => fc.array(fc.array(cell, { minLength: 3, maxLength: 3 }), { minLength: 25, maxLength: 60 });
// The loop for simple rows takes over from row 257 on.
const long = fc
  .tuple(rowsOf(short), rowsOf(short))
  .map(([head, tail]) => [...Array.from({ length: 256 }, (_, i) => head[i % 25]), ...tail]);
const fileOf = (rows) =>
  fc.record({
    rows,
    dialect: fc.constantFrom([';', ','], [';', '.'], [',', '.'], ['\t', ','], [' ', '.']),
    end: fc.constantFrom('\n', '\r\n'),
    trailing: fc.boolean(),
    closed: fc.boolean(),
    flaw: fc.option(
      fc.tuple(
        fc.nat(60),
        fc.nat(2),
        fc.constantFrom('', 'x', '1.2.3', '-9999', '"4"', ' 5 ', '1e', '-', '1;2', '\n', '1,5', '7.', '-0', '4294967297'),
      ),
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
test.each([
  ['numbers of any spelling', rowsOf(number), 400],
  ['long runs of short numbers', long, 150],
])('the byte-level reader gives what the general one gives, bit for bit: %s', async (_, body, numRuns) => {
  let taken = 0;
  const property = fc.asyncProperty(fileOf(body), async ({ rows, dialect: [separator, mark], end, trailing, closed, flaw }) => {
    const cells = rows.map((row) => row.map((cell) => cell.replace('.', mark)));
    if (flaw) cells[cells.length - 1 - (flaw[0] % cells.length)][flaw[1]] = flaw[2];
    const lines = [['Zeit', 'Weg', 'Kraft'], ['s', 'mm', 'kN'], ...cells].map(
      (row) => row.join(separator) + (trailing ? separator : ''),
    );
    const bytes = Buffer.from(lines.join(end) + (closed ? end : ''));
    const [fast, general] = [await reading(bytes, 0), await reading(bytes, Infinity)];
    taken += Number(fast.fast && !general.fast);
    expect(fast.result).toEqual(general.result);
  });
  await fc.assert(property, { seed: 7, numRuns });
  expect(taken).toBeGreaterThan(0.375 * numRuns);
});
