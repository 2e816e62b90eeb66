import Papa from 'papaparse';
import { headingOf, tablesOf, textOf, type Report, type TableBlock } from '../tree.ts';

/** Excel would run text that starts like a formula. An apostrophe in front is the usual guard. */
const guarded = (words: string): string => (/^[=+\-@]/.test(words) ? `'${words}` : words);

/** `report.csv` with all tables under their captions, and each table's header and rows in a file of its own. */
export function toCsv(report: Report): Map<string, string> {
  const german = report.language === 'de';
  const gridOf = (table: TableBlock, rows: TableBlock['rows']): string[][] => [
    table.columns.map((column) => guarded(headingOf(column))),
    ...rows.map((row) =>
      row.map(({ spans, value }) =>
        value === undefined ? guarded(textOf(spans).replace(/^–$/, '')) : String(value).replace('.', german ? ',' : '.'),
      ),
    ),
  ];
  const banner = report.banner ? [[textOf(report.banner)], []] : [];
  // The byte-order mark tells Excel that the file is UTF-8.
  const file = (grid: string[][]): string =>
    `\ufeff${Papa.unparse([...banner, ...grid], { delimiter: german ? ';' : ',', newline: '\r\n' })}\r\n`;
  const tables = tablesOf(report);
  const all = tables.flatMap((table) => [
    [`${table.label}: ${textOf(table.caption)}`],
    ...gridOf(table, [...table.rows, ...table.footer]),
    ...(table.note ? [[guarded(textOf(table.note))]] : []),
    [],
  ]);
  return new Map([
    ['report.csv', file(all)],
    ...tables.map((table) => [`tables/table-${table.number}.csv`, file(gridOf(table, table.rows))] as const),
  ]);
}
