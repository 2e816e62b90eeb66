import { channelOf } from '../core/channels.ts';
import type { DataFile, FileTable } from '../core/document.ts';
import type { Notice } from '../core/notice.ts';
import { emptyOutcome, type Outcome, type Row } from '../core/result.ts';
import type { Column } from '../core/table.ts';
import { text } from '../core/text.ts';
import { looksLikeRecord } from '../evaluate/split.ts';
import { extent } from '../numerics/summary.ts';
import { implausibleValues, withNamesAndUnits } from './specimens/columns.ts';
import type { Inputs } from './inputs.ts';
import type { Study } from './spec/study.ts';
import { tableNamed } from './specimens/table-named.ts';

/** A stray word may be harmless in a column that nobody uses. These are never harmless. */
const FATAL = ['ambiguous-number', 'bracketed', 'formula'];

function columnRow(table: FileTable, column: Column, isRecord: boolean): Row {
  const { name, unit, numbers, texts, flaws } = column;
  const values =
    numbers && !flaws
      ? numbers.reduce((count, value) => count + Number(!Number.isNaN(value)), 0)
      : (texts?.filter((cell) => cell !== null).length ?? 0);
  const [min, max] = numbers && !flaws ? extent(numbers) : [NaN, NaN];
  const type = values === 0 ? 'empty' : flaws ? 'mixed' : numbers ? 'number' : 'text';
  return {
    table: table.name,
    name,
    unit,
    type,
    values,
    min,
    max,
    read_as: (isRecord && numbers ? channelOf(column) : column.quantity) ?? null,
  };
}

function decisions({ encoding, separator, decimal, tables }: DataFile, { read = {} }: Study): Row[] {
  const decision = (setting: 'encoding' | 'separator' | 'decimal', value: string | null, how: string): Row => ({
    setting,
    value,
    from: read[setting] === undefined ? 'the file' : 'your setting',
    override: `--${setting} ${how}`,
  });
  return [
    ...(encoding === null
      ? []
      : [decision('encoding', encoding, 'NAME'), decision('separator', separator ?? 'none', 'comma|semicolon|tab|space|pipe')]),
    decision('decimal', decimal ?? 'not needed', 'point|comma'),
    {
      setting: 'header',
      value: `line ${tables.map(({ headerLine }) => headerLine ?? 'none').join(', ')}`,
      from: read.header === undefined ? 'the file' : 'your setting',
      override: '--header LINE',
    },
  ];
}

/** Shows every decision that reading a file took. */
export async function inspect(file: string, study: Study, inputs: Inputs): Promise<Outcome> {
  const data = await inputs.readTables(file, { ...study.read, named: Object.values(study.columns ?? {}).flat() });
  const tables = (study.read?.table === undefined ? data.tables : [tableNamed(data, study.read.table)]).map((table) =>
    withNamesAndUnits(table, study),
  );
  const isRecord = new Map(tables.map((table) => [table, looksLikeRecord(table)]));
  const named = (...names: string[]): { name: string; precision: 'each' }[] => names.map((name) => ({ name, precision: 'each' }));
  const outcome = emptyOutcome(file);
  outcome.tables = {
    decisions: {
      caption: text('How {file} is read', 'Wie {file} gelesen wird', { file }),
      keys: 1,
      columns: named('setting', 'value', 'from', 'override'),
      rows: decisions({ ...data, tables }, study),
      note: text(
        'In a study the same settings go under `read:`.',
        'In einer Studie stehen dieselben Einstellungen unter `read:`.',
      ),
    },
    tables: {
      caption: text('Tables (choose one with `--table`)', 'Tabellen (Auswahl mit `--table`)'),
      keys: 1,
      columns: named('table', 'kind', 'header_line', 'rows', 'first_line', 'last_line'),
      rows: tables.map((table) => ({
        table: table.name,
        kind: isRecord.get(table) ? 'record' : 'table',
        header_line: table.headerLine,
        rows: table.length,
        first_line: table.lines[0],
        last_line: table.lines[table.length - 1],
      })),
    },
    preamble: {
      caption: text('Preamble', 'Vorspann'),
      keys: 2,
      columns: [...named('table', 'line', 'name', 'text'), { name: 'value', hidden: true }, { name: 'unit' }],
      rows: tables.flatMap(({ name: table, metadata }) => metadata.map((entry) => ({ table, ...entry }))),
    },
    columns: {
      caption: text('Columns', 'Spalten'),
      keys: 2,
      columns: named('table', 'name', 'unit', 'type', 'values', 'min', 'max', 'read_as'),
      rows: tables.flatMap((table) => table.columns.map((column) => columnRow(table, column, isRecord.get(table) ?? false))),
      note: text(
        'Set what a column is read as with `--columns`, and a missing unit with `--units`.',
        'Als was eine Spalte gilt, legt `--columns` fest, eine fehlende Einheit `--units`.',
      ),
    },
  };
  const flaws = tables.flatMap(({ columns }) =>
    columns.flatMap((column) => column.flaws?.find((flaw) => flaw !== undefined) ?? []),
  );
  outcome.notices = [
    ...new Set(tables.flatMap((table) => [...table.notices, ...(isRecord.get(table) ? [] : implausibleValues(table))])),
    ...flaws.map((flaw): Notice => ({ ...flaw, level: FATAL.includes(flaw.code) ? 'error' : 'warning' })),
  ];
  return outcome;
}
