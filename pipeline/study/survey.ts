import path from 'node:path';
import type { FileTable } from '../core/document.ts';
import { InputError, warning, type Notice } from '../core/notice.ts';
import { nameKey, quantity } from '../core/quantities.ts';
import { idColumn, type Column, type Table } from '../core/table.ts';
import { concat } from '../core/text.ts';
import { candidatesFor, likelyDisplacements } from '../evaluate/channels.ts';
import { statedValues } from '../evaluate/record.ts';
import { looksLikeRecord, splitRecords, statedId } from '../evaluate/split.ts';
import { readDataFile } from '../ingest/read.ts';
import { entriesOf, Inputs } from './inputs.ts';
import type { Progress } from './pool.ts';

/** What `init` finds in a folder. */
export interface Survey {
  specimens?: { file: string; table: FileTable; chosen: boolean; idHeader?: string };
  /** Further specimen tables, which the study may want to join. */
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

interface RecordFile {
  file: string;
  stated?: string;
  several: boolean;
}

const NOT_DATA =
  /\.(ya?ml|json|md|pdf|docx?|pptx?|png|jpe?g|gif|svg|tiff?|html?|zip|exe|js|py|r|tex|mp4|mov)$|^(readme|licen[cs]e|simulated)\b/i;

function filesIn(folder: string, prefix = '', depth = 0): string[] {
  const here = path.join(folder, prefix);
  const nested = depth < 2 ? entriesOf(here, 'folder').filter((name) => !/^(reports|node_modules)$/.test(name)) : [];
  return [
    ...entriesOf(here, 'file')
      .filter((name) => !NOT_DATA.test(name))
      .map((name) => prefix + name),
    ...nested.flatMap((name) => filesIn(folder, `${prefix}${name}/`, depth + 1)),
  ];
}

/** The pattern with {id} that ties most of the files to ids, such as `Probe_{id}.txt`. */
function patternFor(files: string[], ids: string[]): { pattern: string; matched: number } {
  const votes = new Map<string, Set<string>>();
  for (const file of files.slice(0, 50)) {
    const { dir, name, ext } = path.posix.parse(file);
    for (const id of ids) {
      for (
        let at = name.toLowerCase().indexOf(id.toLowerCase());
        at >= 0 && id !== '';
        at = name.toLowerCase().indexOf(id.toLowerCase(), at + 1)
      ) {
        const pattern = path.posix.join(dir, `${name.slice(0, at)}{id}${name.slice(at + id.length)}${ext}`);
        votes.set(pattern, (votes.get(pattern) ?? new Set()).add(file));
      }
    }
  }
  const [best] = [...votes].sort(([a, x], [b, y]) => y.size - x.size || a.length - b.length);
  return { pattern: best?.[0] ?? '', matched: best?.[1].size ?? 0 };
}

const cellsOf = (column: Column | undefined): string[] => column?.texts?.filter((cell) => cell !== null) ?? [];

/** A column without a known name serves as the id if its values are all different, best if they name the records. */
function likelyId(table: Table, files: string[]): Column | undefined {
  const unique = table.columns.filter(
    (column) => column.quantity === undefined && column.unit === null && new Set(cellsOf(column)).size === table.length,
  );
  return (
    unique.find((column) => patternFor(files, cellsOf(column)).matched > files.length / 2) ??
    unique.find((column) => !column.numbers)
  );
}

function curvePatterns(records: RecordFile[], ids: string[], strangers: string[]): string[] {
  const groups = new Map<string, RecordFile[]>();
  const keyOf = (file: string): string => path.posix.join(path.posix.dirname(file), `*${path.posix.extname(file).toLowerCase()}`);
  for (const record of records) groups.set(keyOf(record.file), [...(groups.get(keyOf(record.file)) ?? []), record]);
  return [...groups].flatMap(([wildcard, group]) => {
    const files = group.map(({ file }) => file);
    const { pattern, matched } = patternFor(files, ids);
    const byPreamble = group.filter(({ stated }) => stated !== undefined && ids.includes(stated)).length;
    if (!group.some(({ several }) => several) && matched > Math.max(byPreamble - 1, Math.min(files.length, 50) / 3))
      return [pattern];
    return files.length === 1 || strangers.some((file) => keyOf(file) === wildcard) ? files : [wildcard];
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

export async function survey(folder: string, progress?: Progress): Promise<Survey> {
  const found: Survey = {
    others: [],
    curves: [],
    recordCount: 0,
    channels: [],
    known: new Set(),
    words: path.basename(path.resolve(folder)),
    notices: [],
  };
  const [files, inputs] = [filesIn(folder), new Inputs(folder)];
  const records: RecordFile[] = [];
  const tables: { file: string; table: FileTable; alone: boolean }[] = [];
  for (const [index, file] of files.entries()) {
    try {
      const data = await readDataFile(inputs.read(file), file, {}, 20_000);
      const isRecord = data.tables.some(looksLikeRecord);
      const layouts = new Set(data.tables.map((table) => table.columns.map(({ name }) => name).join()));
      tables.push(
        ...data.tables
          .filter(
            (table) =>
              !looksLikeRecord(table) && table.columns.length > 1 && (!isRecord || (table.length > 1 && idColumn(table))),
          )
          .map((table) => ({ file, table, alone: layouts.size === 1 })),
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

  const merit = ({ table }: (typeof tables)[number]): number =>
    table.columns.filter((column) => column.quantity).length + (idColumn(table) ? 3 : 0) + Math.min(table.length, 50) / 25;
  const best = tables.toSorted((a, b) => merit(b) - merit(a)).at(0);
  const recordFiles = records.map(({ file }) => file);
  const id = best && (idColumn(best.table) ?? likelyId(best.table, recordFiles));
  if (best && (id || records.length === 0)) {
    found.specimens = { file: best.file, table: best.table, chosen: !best.alone, idHeader: id?.quantity ? undefined : id?.name };
    for (const column of best.table.columns) if (quantity(column.quantity)) found.known.add(column.quantity ?? '');
  }
  found.others = [...new Set(tables.map(({ file }) => file))].filter(
    (file) => file !== found.specimens?.file && !recordFiles.includes(file),
  );
  found.curves = curvePatterns(
    records,
    cellsOf(id),
    files.filter((file) => !recordFiles.includes(file) && file !== found.specimens?.file),
  );
  return { ...found, words: nameKey(found.words) };
}
