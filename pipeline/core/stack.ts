import { allRows, labelAt, numbersIn, type Column, type Table } from './table.ts';

/** The rows of several tables under each other, in the first one's units. Columns are matched by name. */
export function stacked(tables: readonly Table[]): Table {
  const [first] = tables;
  const templates = new Map<string, Column>();
  for (const column of tables.flatMap((table) => table.columns)) {
    if (!templates.get(column.name)?.numbers) templates.set(column.name, column);
  }
  const columns = [...templates.values()].map((template): Column => {
    const parts = tables.map((table) => ({ table, column: table.columns.find(({ name }) => name === template.name) }));
    const cells = <T>(cell: (column: Column | undefined, row: number) => T): T[] =>
      parts.flatMap(({ table, column }) => allRows(table).map((row) => cell(column, row)));
    const texts = cells((column, row) => (column ? labelAt(column, row) : null));
    const worded = parts.some(({ column }) => column && !column.numbers && column.texts?.some((cell) => cell !== null));
    if (!template.numbers || worded) return { ...template, numbers: undefined, flaws: undefined, texts };
    const numbers = parts.flatMap(({ table, column }) =>
      column?.numbers ? [...numbersIn(table, { ...column, flaws: undefined }, template.unit)] : allRows(table).map(() => NaN),
    );
    const sameUnit = parts.every(({ column }) => !column?.numbers || column.unit === template.unit);
    return {
      ...template,
      numbers: Float64Array.from(numbers),
      texts: sameUnit ? texts : undefined,
      given: true,
      flaws: cells((column, row) => column?.flaws?.[row]),
    };
  });
  // A line number would point into the wrong file or sheet.
  const lines = tables.flatMap((table) =>
    allRows(table).map((row) => (table.file === first.file && table.sheet === first.sheet ? table.lines[row] : 0)),
  );
  return { file: first.file, sheet: first.sheet, hiddenColumns: first.hiddenColumns, columns, length: lines.length, lines };
}
