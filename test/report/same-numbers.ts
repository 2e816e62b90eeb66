import Papa from 'papaparse';
import { expect } from 'vitest';
import { pagedBlocks } from '../../pipeline/report/paging.ts';
import { nodeEngines } from '../../pipeline/node/engines.ts';
import { renderFormats } from '../../pipeline/report/render.ts';
import { tablesOf, textOf } from '../../pipeline/report/tree.ts';
import { reportOf } from '../../pipeline/study/run.ts';
import { calculatedStudy } from '../helpers.ts';
import { hasPdfToText, sheetsIn, wordsIn } from './extract.ts';

const numeric = (table) =>
  [...table.rows, ...table.footer].flat().filter(({ digits }) => digits !== undefined && !/[e<]/.test(digits));

/** The first number that the text does not have after all those before it. */
function firstMissing(words: string, numbers: string[]) {
  const tokens = words.match(/[-−]?\d+(?:[.,]\d+)?/g);
  let at = 0;
  return numbers.find((number) => (at = tokens.indexOf(number, at) + 1) === 0);
}

/** Renders a bundled study in every document format, and finds each number of each table in all of them, in order. */
export async function expectSameNumbers(name: string, language: 'en' | 'de') {
  const report = await reportOf(await calculatedStudy(name), language);
  const files = await renderFormats(report, ['html', 'pdf', 'docx', 'xlsx', 'csv', 'tex', 'md'], nodeEngines);
  const [whole, paged] = [tablesOf(report), pagedBlocks(report).filter(({ kind }) => kind === 'table')].map((tables) =>
    tables.flatMap(numeric),
  );
  expect(whole.length).toBeGreaterThan(5);
  const printed = (cells) => cells.map(({ digits }) => digits.replace('-', '−').replace('.', language === 'de' ? ',' : '.'));
  for (const [format, cells] of [['html', whole], ['md', whole], ['docx', paged], ...(hasPdfToText ? [['pdf', paged]] : [])]) {
    expect(firstMissing(wordsIn[format](files), printed(cells)), format).toBeUndefined();
  }
  expect(
    firstMissing(
      wordsIn.tex(files),
      paged.map(({ digits }) => digits),
    ),
    'tex',
  ).toBeUndefined();

  const sheets = sheetsIn(files);
  for (const table of tablesOf(report)) {
    const values = (rows) => rows.flat().flatMap(({ value }) => value ?? []);
    expect(
      sheets
        .get(table.label)
        .flat()
        .flatMap((cell) => (cell?.t === 'n' ? cell.v + 0 : [])),
      table.label,
    ).toEqual(values([...table.rows, ...table.footer]).map((value) => value + 0));
    const lines = Papa.parse(files.get(`tables/table-${table.number}.csv`).trimEnd(), {
      delimiter: language === 'de' ? ';' : ',',
    }).data.slice(-table.rows.length);
    const read = lines.flatMap((cells, row) => cells.filter((_, column) => table.rows[row][column].value !== undefined));
    expect(
      read.map((cell) => Number(cell.replace(',', '.')) + 0),
      table.label,
    ).toEqual(values(table.rows).map((value) => value + 0));
  }

  // Outside the settings that it quotes, a report has no raw symbol, placeholder or undefined value.
  const prose = report.blocks
    .flatMap((block) => [
      block.spans,
      block.caption,
      block.note,
      ...(block.items ?? []),
      ...(block.columns ?? []).map(({ title }) => title),
      ...(block.rows ?? []).flat().map((cell) => cell.spans),
    ])
    .filter(Boolean);
  expect(
    prose
      .filter((spans) =>
        spans.some(({ text, style }) => style !== 'code' && /\b[A-Za-z]+_\w|\{\w+\}|\$|undefined|NaN/.test(text)),
      )
      .map(textOf),
  ).toEqual([]);
}
