import { FORCE_AND_DISPLACEMENT } from '../core/channels.ts';
import type { DataFile, FileTable, Metadata } from '../core/document.ts';
import { info, type Notice } from '../core/notice.ts';
import { nameKey, recognise } from '../core/quantities.ts';
import { stacked } from '../core/stack.ts';
import { idColumn, labelAt, pickRows, type Column, type Table } from '../core/table.ts';
import { text } from '../core/text.ts';
import { extent } from '../numerics/summary.ts';
import { candidatesFor, candidatesIn } from './channels.ts';
import { allKinds } from './kinds.ts';

/** A record has a start, a peak and an end, so an id that has fewer rows on average names none. */
const FEWEST_ROWS = 3;
/** Beside a record, a longer table with both channels is a record too, and no summary of results. */
const LONGEST_SUMMARY = 50;
/** A longer table with an id in each row counts samples, not specimens. */
const MOST_SPECIMENS = 200;
/** In a record, this share of the steps is below this share of the range. */
const SMOOTH = { share: 0.9, step: 0.1 };
/** A record of fewer rows was typed in or read by hand, and takes larger steps. */
const COARSE = { rows: 30, step: 0.55 };
/** Enough to judge any record by. */
const ROWS_LOOKED_AT = 100_000;

/** One specimen's share of a file. */
export interface RawRecord {
  /** What the file calls it; absent if it is the only one. */
  name?: string;
  table: Table;
  metadata: Metadata[];
  notices: Notice[];
}

/** The candidates for load and deformation: force and displacement, or else the channels of a kind that has others. */
function channelsOf(table: Table): { forces: Column[]; lengths: Column[] } {
  for (const pair of new Set([FORCE_AND_DISPLACEMENT, ...allKinds().map(({ channels }) => channels)])) {
    const forces = candidatesIn(table, pair, 'force');
    const lengths = candidatesIn(table, pair, 'displacement');
    if (forces.length > 0 && lengths.length > 0) return { forces, lengths };
  }
  return { forces: [], lengths: [] };
}

function longForm(table: FileTable): RawRecord[] | undefined {
  const ids = idColumn(table);
  if (!ids) return undefined;
  const rows = new Map<string, number[]>();
  let current = '';
  for (let row = 0; row < table.length; row++) {
    current = labelAt(ids, row) ?? current;
    if (rows.has(current)) rows.get(current)?.push(row);
    else rows.set(current, [row]);
  }
  // A column "No" that counts the samples names no specimens.
  if (rows.size < 2 || rows.size > table.length / FEWEST_ROWS) return undefined;
  return [...rows].map(([name, own]) => ({
    name,
    table: pickRows(table, own),
    metadata: table.metadata,
    notices: table.notices,
  }));
}

/** Specimens side by side: as many blocks of columns as there are forces, each with a displacement, under a name of its own. */
function sideBySide(table: FileTable): RawRecord[] | undefined {
  const { forces, lengths } = channelsOf(table);
  if (forces.length < 2) return undefined;
  const words = (column: Column): string[] => column.name.split(/[\s_]+/);
  const ownWords = (column: Column, peers: Column[]): string =>
    words(column)
      .filter((word) => !peers.every((peer) => words(peer).includes(word)))
      .join(' ')
      .replace(/^#/, '') || '1';
  const labelOf = (column: Column, peers: Column[]): string =>
    new Set(forces.map(({ above }) => above)).size === forces.length ? (column.above ?? '') : ownWords(column, peers);
  const records = forces.map((force) => {
    const name = labelOf(force, forces);
    const columns = [force, ...lengths.filter((column) => labelOf(column, lengths) === name)];
    const bare = (column: Column): Column => ({
      ...column,
      name: column.name.startsWith(`${name} `) ? column.name.slice(name.length + 1) : column.name,
    });
    return { name, table: { ...table, columns: columns.map(bare) }, metadata: table.metadata, notices: table.notices };
  });
  return records.every((record) => record.table.columns.length > 1) &&
    new Set(records.map(({ name }) => name)).size === forces.length
    ? records
    : undefined;
}

/** A machine that empties its buffer writes a new header, while its clock runs on. */
function continues(before: Table, after: Table): boolean {
  const [ending, starting] = [before, after].map(
    (table) => candidatesFor(table, 'time').findLast(({ unit }) => unit !== 'd')?.numbers,
  );
  if (!ending || !starting || before.sheet !== after.sheet || before.length < 2) return false;
  const pause = starting[0] - ending[ending.length - 1];
  const duration = ending[ending.length - 1] - ending[0];
  return (
    pause >= 0 &&
    pause < duration &&
    before.columns.map(({ name }) => name).join() === after.columns.map(({ name }) => name).join()
  );
}

/** A results sheet with a single row says as much about the specimen as a preamble. */
function rowAsMetadata(table: FileTable): Metadata[] {
  return table.columns.map((column) => ({
    name: column.name,
    text: labelAt(column, 0) ?? '',
    value: column.numbers?.[0] ?? NaN,
    unit: column.unit,
    line: table.lines[0],
  }));
}

function recordTables({ tables }: DataFile): FileTable[] {
  const channelled = tables.filter((table) => channelsOf(table).forces.length > 0);
  const measuring =
    channelled.length > 1 && channelled.some(looksLikeRecord)
      ? channelled.filter((table) => table.length > LONGEST_SUMMARY || looksLikeRecord(table))
      : channelled;
  const pool = measuring.length > 0 ? measuring : tables;
  const longest = pool.reduce((a, b) => (b.length > a.length ? b : a));
  return measuring.length > 0 ? pool.filter((table) => table === longest || table.length >= FEWEST_ROWS) : [longest];
}

/** Finds the specimens in a file: one, or one per sheet, block, pair of columns or id. */
export function splitRecords(file: DataFile): RawRecord[] {
  const chosen = recordTables(file);
  const others = file.tables.filter((table) => !chosen.includes(table));
  const runs = chosen.reduce<FileTable[][]>(
    (all, table, index) =>
      index > 0 && continues(chosen[index - 1], table) ? all.with(-1, [...all[all.length - 1], table]) : [...all, [table]],
    [],
  );
  const records = runs.flatMap((run) => {
    const table = run.length === 1 ? run[0] : { ...run[0], ...stacked(run), notices: run.flatMap(({ notices }) => notices) };
    // Studies refer to blocks by these names, so only the recognised labels give them.
    const stated = statedId(table.metadata.filter(({ name }) => !ID_LABEL.test(name) || recognise(name, null)));
    return (
      longForm(table) ??
      sideBySide(table) ?? [
        {
          name: table.sheet === table.name ? table.name : (stated ?? table.name),
          table,
          metadata: table.metadata,
          notices: table.notices,
        },
      ]
    );
  });
  if (records.length > 1) return records;
  const metadata = [
    ...records[0].metadata,
    ...others.flatMap((table) => [...table.metadata, ...(table.length === 1 ? rowAsMetadata(table) : [])]),
  ];
  const unused = others.filter(({ length }) => length > 1).map(({ name }) => name);
  const note = text(
    'Table {used} is the record; not used: {unused}.',
    'Tabelle {used} ist die Aufzeichnung; nicht verwendet: {unused}.',
    { used: chosen[0].name, unused },
  );
  return [
    {
      table: records[0].table,
      metadata,
      notices: [...records[0].notices, ...(unused.length > 0 ? [info('other-tables', note)] : [])],
    },
  ];
}

export function movesSmoothly({ numbers = new Float64Array() }: Column): boolean {
  const values = numbers.subarray(0, ROWS_LOOKED_AT).filter((value) => !Number.isNaN(value));
  const [least, most] = extent(values);
  const small = values.filter(
    (value, row) =>
      row > 0 && Math.abs(value - values[row - 1]) < (most - least) * (values.length < COARSE.rows ? COARSE.step : SMOOTH.step),
  );
  return values.length >= FEWEST_ROWS && small.length >= SMOOTH.share * (values.length - 1);
}

/** Tells a record from a specimen table that also has a force and a length: a record's displacement moves in small steps. */
export function looksLikeRecord(table: Table): boolean {
  const channels = channelsOf(table);
  const forces = channels.forces.filter(({ name }) => !/max|hochst|bruch|ult|peak|est$/.test(nameKey(name)));
  const ids = idColumn(table)?.texts;
  const oneRowEach = ids !== undefined && table.length < MOST_SPECIMENS && new Set(ids).size > table.length / FEWEST_ROWS;
  return forces.length > 0 && !oneRowEach && channels.lengths.some(movesSmoothly);
}

const ID_LABEL =
  /^(proben?|pr(ü|ue)f(k(ö|oe)rper|lings?)|specimen|sample)[\s_-]*(kennung|kennzeich\p{L}+|code|label|identifi\p{L}+)$/iu;

/** The entry of a preamble that names the specimen. */
export function idEntry(metadata: Metadata[]): Metadata | undefined {
  const filled = metadata.filter(({ text: value }) => value);
  const bare = (name: string): string => name.replace(/^.* : |^aktuelle /, '');
  return (
    filled.find(({ name }) => recognise(bare(name), null)?.name === 'id') ?? filled.find(({ name }) => ID_LABEL.test(bare(name)))
  );
}

export const statedId = (metadata: Metadata[]): string | undefined => idEntry(metadata)?.text;

/** What a preamble says under a label. */
export function statedUnder(metadata: Metadata[], label: string | undefined): string | undefined {
  return metadata.find(({ name, text: value }) => value && name.toLowerCase() === label?.toLowerCase())?.text;
}
