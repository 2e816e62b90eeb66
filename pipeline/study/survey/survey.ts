import { basename } from 'pathe';
import type { DataFile, FileTable } from '../../core/document.ts';
import { InputError, warning, type Notice } from '../../core/notice.ts';
import { nameKey, quantity } from '../../core/quantities.ts';
import { idColumn, type Column, type Table } from '../../core/table.ts';
import { concat } from '../../core/text.ts';
import { candidatesFor, likelyDisplacements } from '../../evaluate/channels.ts';
import { statedValues } from '../../evaluate/record.ts';
import { looksLikeRecord, splitRecords, statedId } from '../../evaluate/split.ts';
import { bestPattern, curvePatterns, type FoundRecord } from './curve-patterns.ts';
import { withSeriesInIds } from '../specimens/ids.ts';
import type { Inputs } from '../inputs.ts';
import type { Progress } from '../reader.ts';
import { continues, holdsOthers } from '../specimens/stacking.ts';
import type { TableSource } from '../spec/study.ts';
import { loadSpecimens } from '../specimens/tables.ts';

/** What `init` finds in a folder. */
export interface Survey {
  specimens?: { sources: TableSource[]; count: number; idHeader?: string };
  /** Further files and sheets with specimen tables, which the study may want to join. */
  others: string[];
  curves: string[];
  recordCount: number;
  /** The choice of channels, where there is more than one, and the alternatives. */
  channels: { key: string; names: string[]; among: string[] }[];
  /** The quantities in the table or in the records' preambles. */
  known: Set<string>;
  /** Names of files and sheets, and titles, in which to look for the kind of test. */
  words: string;
  notices: Notice[];
}

const NOT_DATA =
  /\.(ya?ml|json|md|pdf|docx?|pptx?|png|jpe?g|gif|svg|tiff?|html?|zip|exe|js|py|r|tex|mp4|mov)$|^(readme|licen[cs]e|simulated)\b/i;

function filesIn(inputs: Inputs, prefix = '', depth = 0): string[] {
  const nested = depth < 2 ? inputs.list(prefix, 'folder').filter((name) => !/^(reports|node_modules)$/.test(name)) : [];
  return [
    ...inputs
      .list(prefix, 'file')
      .filter((name) => !NOT_DATA.test(name))
      .map((name) => prefix + name),
    ...nested.flatMap((name) => filesIn(inputs, `${prefix}${name}/`, depth + 1)),
  ];
}

const cellsOf = (column: Column | undefined): string[] => column?.texts?.filter((cell) => cell !== null) ?? [];

/** A column without a known name serves as the id if its values are all different, best if they name the records. */
function likelyId(table: Table, files: string[]): Column | undefined {
  const unique = table.columns.filter(
    (column) => column.quantity === undefined && column.unit === null && new Set(cellsOf(column)).size === table.length,
  );
  return (
    unique.find((column) => bestPattern(files, withId(table, column)).matched.length > files.length / 2) ??
    unique.find((column) => !column.numbers)
  );
}

function withId(table: Table, id: Column | undefined): Table {
  return { ...table, columns: table.columns.map((column) => (column === id ? { ...column, quantity: 'id' } : column)) };
}

interface Candidate {
  data: DataFile;
  table: FileTable;
}

/** The tables that go on with the best one's rows. In another file they must hold other specimens, or they may be an old copy. */
function kinOf(best: Candidate, all: Candidate[]): Candidate[] {
  const kin = all.filter(({ data, table }) => data === best.data && continues(best.table, table));
  for (const other of all.filter(({ data }) => data !== best.data))
    if (continues(best.table, other.table) && kin.every(({ table }) => holdsOthers(table, other.table))) kin.push(other);
  return all.filter((candidate) => kin.includes(candidate));
}

/** A file by its name alone if that gives just its chosen tables; else each of them. */
function sourcesOf(chosen: Candidate[]): TableSource[] {
  return [...new Set(chosen.map(({ data }) => data))].flatMap(({ file, tables }): TableSource[] => {
    const own = chosen.map(({ table }) => table).filter((table) => tables.includes(table));
    const whole = own.length === tables.length && own.every((table) => continues(own[0], table));
    return whole ? [{ file }] : own.map(({ name }) => ({ file, table: name }));
  });
}

function channelChoices(table: Table): Survey['channels'] {
  const [forces, lengths] = [candidatesFor(table, 'force'), candidatesFor(table, 'displacement')];
  const namesOf = (columns: Column[]): string[] => columns.map(({ name }) => name);
  return [
    ...(forces.length > 1 ? [{ key: 'force', names: namesOf(forces.slice(0, 1)), among: namesOf(forces) }] : []),
    ...(lengths.length > 1
      ? [{ key: 'displacement', names: namesOf(likelyDisplacements(lengths)), among: namesOf(lengths) }]
      : []),
  ];
}

export async function survey(inputs: Inputs, progress?: Progress): Promise<Survey> {
  const found: Survey = {
    others: [],
    curves: [],
    recordCount: 0,
    channels: [],
    known: new Set(),
    words: basename(inputs.locate('.')),
    notices: [],
  };
  const files = filesIn(inputs);
  const records: FoundRecord[] = [];
  const tables: Candidate[] = [];
  for (const [index, file] of files.entries()) {
    try {
      const data = await inputs.readTables(file, {}, 20_000);
      const isRecord = data.tables.some(looksLikeRecord);
      tables.push(
        ...data.tables
          .filter(
            (table) =>
              !looksLikeRecord(table) && table.columns.length > 1 && (!isRecord || (table.length > 1 && idColumn(table))),
          )
          .map((table) => ({ data, table })),
      );
      if (records.length < 3 || !isRecord)
        found.words += ` ${file} ${data.tables.flatMap(({ name, metadata }) => [name, ...metadata.map((entry) => `${entry.name} ${entry.text}`)]).join(' ')}`;
      const specimens = isRecord ? splitRecords(data) : [];
      if (isRecord) records.push({ file, several: specimens.length > 1, stated: statedId(specimens[0].metadata) });
      if (isRecord && records.length === 1) found.channels = channelChoices(specimens[0].table);
      for (const { metadata } of specimens) for (const name of Object.keys(statedValues(metadata))) found.known.add(name);
      found.recordCount += specimens.length;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      found.notices.push(warning('not-used', concat('Not used: ', error.text)));
    }
    progress?.(index + 1, files.length);
  }

  const merit = ({ table }: Candidate): number =>
    table.columns.filter((column) => column.quantity).length + (idColumn(table) ? 3 : 0) + Math.min(table.length, 50) / 25;
  const best = tables.toSorted((a, b) => merit(b) - merit(a)).at(0);
  const recordFiles = records.map(({ file }) => file);
  const id = best && (idColumn(best.table) ?? likelyId(best.table, recordFiles));
  const chosen = best && (id || records.length === 0) ? kinOf(best, tables) : [];
  const used = chosen.map(({ data }) => data.file);
  let table: Table | undefined;
  if (chosen.length > 0) {
    const idHeader = id?.quantity ? undefined : id?.name;
    const sources = sourcesOf(chosen);
    const study = { columns: idHeader === undefined ? undefined : { id: [idHeader] } };
    table = await loadSpecimens(study, sources, inputs, [], []).catch((error: unknown) => {
      // Trying out the draft meets this error again, and reports it.
      if (error instanceof InputError) return chosen[0].table;
      throw error;
    });
    found.specimens = { sources, count: table.length, idHeader };
    for (const column of table.columns) if (quantity(column.quantity)) found.known.add(column.quantity ?? '');
  }
  const others = tables.filter((other) => !chosen.includes(other) && !recordFiles.includes(other.data.file));
  found.others = [
    ...new Set(others.map(({ data: { file }, table: { name } }) => (used.includes(file) ? `table "${name}" of ${file}` : file))),
  ];
  found.curves = curvePatterns(
    records,
    table && withSeriesInIds(table, []),
    files.filter((file) => !recordFiles.includes(file) && !used.includes(file)),
  );
  return { ...found, words: nameKey(found.words) };
}
