import * as XLSX from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test, vi } from 'vitest';
import { displayOf } from '../../pipeline/ingest/cell-format.ts';
import { firstTable, headings, meanOf, numbers, read, workbook } from './reading.ts';

// The expected values are the ones that a spreadsheet shows for each workbook.

const codesOf = (table) => table.notices.map(({ level, code }) => `${level} ${code}`);

function edited(bytes: Uint8Array, part: string, from: string | RegExp, to: string): Buffer {
  const parts = unzipSync(bytes);
  const xml = strFromU8(parts[part]);
  expect(xml).toMatch(from);
  return Buffer.from(zipSync({ ...parts, [part]: strToU8(xml.replace(from, to)) }));
}

function withHiddenColumn(header: string[]): Buffer {
  const sheet = XLSX.utils.aoa_to_sheet([header, ['A', 1, 10], ['B', 3, 30]]);
  sheet['!cols'] = [{ wch: 9 }, { hidden: true }];
  return XLSX.write(XLSX.utils.book_new(sheet), { type: 'buffer', bookType: 'xlsx' });
}

test('a hidden column is read only when named, and a visible twin only when confirmed', async () => {
  const alone = withHiddenColumn(['id', 'F_max [kN]', 'b [mm]']);
  await expect(meanOf(alone, 'F_max')).rejects.toThrow(/"F_max" is hidden/);
  expect(await meanOf(alone, 'F_max', '{ F_max: "F_max" }')).toBe(2);
  expect(await meanOf(withHiddenColumn(['id', 'F_max [kN]', 'Höchstlast [kN]']), 'F_max')).toBe(20);
  const twins = withHiddenColumn(['id', 'F_max [kN]', 'F_max [kN]']);
  await expect(meanOf(twins, 'F_max')).rejects.toThrow(/hidden column has the same header/);
  expect(await meanOf(twins, 'F_max', '{ F_max: "F_max" }')).toBe(20);
});

test.each(['xlsx', 'biff8'] as const)('%s: a hidden sheet is read only when named', async (bookType) => {
  const book = XLSX.utils.book_new();
  for (const name of ['Old', 'New'])
    XLSX.utils.book_append_sheet(
      book,
      XLSX.utils.aoa_to_sheet([
        ['id', 'f'],
        [name, 2],
      ]),
      name,
    );
  book.Workbook = { Sheets: [{ Hidden: 1 }, { Hidden: 0 }] };
  const bytes = XLSX.write(book, { type: 'buffer', bookType });
  expect((await read(bytes)).tables.map((table) => [table.name, ...codesOf(table)])).toEqual([['New', 'warning hidden-sheets']]);
  expect((await firstTable(bytes, { table: 'Old' })).name).toBe('Old');
});

test("ods: what is hidden, a column's scaled format, and no remarks from the parser", async () => {
  const cell = (value) =>
    typeof value === 'number'
      ? `<table:table-cell office:value-type="float" office:value="${value}"><text:p>${value}</text:p></table:table-cell>`
      : `<table:table-cell office:value-type="string"><text:p>${value}</text:p></table:table-cell>`;
  const row = (cells, more = '') => `<table:table-row${more}>${cells.map(cell).join('')}</table:table-row>`;
  const content = `<office:document-content><office:automatic-styles>
    <number:number-style style:name="N1"><number:number number:decimal-places="1" number:display-factor="1000"/></number:number-style>
    <number:number-style style:name="N2"><number:number/><style:map style:condition="value()&gt;5" style:apply-style-name="N1"/></number:number-style>
    <style:style style:name="ce1" style:family="table-cell" style:data-style-name="N1"/>
    <style:style style:name="ta2" style:family="table"><style:table-properties table:display="false"/></style:style>
    </office:automatic-styles><office:body><office:spreadsheet><table:table table:name="New">
    <table:table-column/><table:table-column table:visibility="collapse"/><table:table-column table:default-cell-style-name="ce1"/>
    ${row(['id', 'old', 'F [kN]'])}${row(['A', 1, 12500])}${row(['B', 2, 13000], ' table:visibility="filter"')}</table:table>
    <table:table table:name="Old" table:style-name="ta2">${row(['id', 'F [kN]'])}${row(['C', 3])}</table:table>
    </office:spreadsheet></office:body></office:document-content>`;
  const printed = vi.spyOn(console, 'error');
  const { tables } = await read(edited(workbook({ S: [[1]] }, { bookType: 'ods' }), 'content.xml', /^.*$/s, content));
  expect(printed).not.toHaveBeenCalled();
  printed.mockRestore();
  expect([tables.length, headings(tables[0]), numbers(tables[0], 'F')]).toEqual([1, ['id', 'F [kN]'], [12.5, 13]]);
  expect(codesOf(tables[0])).toEqual(
    ['hidden-columns', 'hidden-rows', 'scaled-format', 'hidden-sheets'].map((code) => `warning ${code}`),
  );
});

test.each([
  ['#,##0.00', 0, undefined],
  ['#,##0,', -3, undefined],
  ['0.0,,\\ "GPa";[Red]-0.0,,', -6, 'GPa'],
  ['0.0,"k"', 0, undefined],
  ['0.0\\%', 0, '%'],
  ['[Blue]0.0%', 2, '%'],
  ['[<1000]0" N";0.0," kN"', -3, 'kN'],
])('the format %s', (format, power, unit) => {
  const display = displayOf(format, 2500);
  expect([display.power + 0, display.unit]).toEqual([power, unit]);
});

test('a zero stored for a formula that was never calculated is no value', async () => {
  const zero = { t: 'n', v: 0, f: '90-45' };
  const bytes = workbook({
    S: [
      ['id', 'alpha'],
      ['A', zero],
      ['B', zero],
    ],
  });
  const flagged = await firstTable(edited(bytes, 'xl/workbook.xml', '</sheets>', '</sheets><calcPr fullCalcOnLoad="1"/>'));
  expect(() => numbers(flagged, 'alpha')).toThrow(/cell B2.*recalculate/);
  expect(codesOf(await firstTable(bytes))).toEqual(['warning stale-formula']);
});

test('cells that are only formatted do not count towards the limit', async () => {
  const bytes = workbook({ S: [['id', 'f'], ...Array.from({ length: 320 }, (_, row) => [`A${row}`, row])] });
  const wide = edited(bytes, 'xl/worksheets/sheet1.xml', /(<row r="(\d+)".*?)<\/row>/g, '$1<c r="XFD$2" s="0"></c></row>');
  expect((await firstTable(wide)).length).toBe(320);
});

test.each(['xlsx', 'biff8', 'ods'])('%s: a merged diameter holds for each row, a merged load once', async (bookType) => {
  const rows = [
    ['id', 'd [mm]', 'F [kN]'],
    ['A', 8, 10],
    ['B', null, null],
    ['C', 10, 12],
  ];
  const table = await firstTable(workbook({ S: rows }, { bookType, merges: ['B2:B3', 'C2:C3'] }));
  expect([numbers(table, 'd'), numbers(table, 'F')]).toEqual([
    [8, 8, 10],
    [10, NaN, 12],
  ]);
  expect(codesOf(table)).toContain('warning merged-rows');
});
