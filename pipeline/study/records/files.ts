import { info, InputError, suggest, warning, type Notice } from '../../core/notice.ts';
import { findColumn, idsOf, labelAt, type Table } from '../../core/table.ts';
import { concat, some, text } from '../../core/text.ts';
import { specimenFinder } from '../specimens/ids.ts';
import type { Inputs } from '../inputs.ts';
import { fileFinder } from './file-column.ts';
import { expand } from './patterns.ts';
import type { Share } from './task.ts';
import type { CurveSource, Study } from '../spec/study.ts';

/** What `records` says of a specimen without one. */
export const NO_RECORD = 'none';

export interface RecordFile extends Share {
  file: string;
  /** The specimen that the file's name says it is. */
  id?: string;
  series?: string;
  /** The record itself, where a program passes it in place of a file. */
  table?: Table;
}

interface Match extends RecordFile {
  isTied: boolean;
  isSimilar?: boolean;
  /** A pattern with `{file}` covers it, but no row names it. */
  isUnlisted?: boolean;
}

function matchesByName(pattern: string, inputs: Inputs, table: Table | undefined): Match[] {
  const find = table ? specimenFinder(table) : (): undefined => undefined;
  return expand(inputs, pattern).map(({ file, readings }) => {
    const { id: typed, series } = readings[0];
    const row = readings.map(find).find(Boolean);
    const id = row ?? (typed !== undefined && series !== undefined ? `${series}-${typed}` : typed);
    const isSimilar = row !== undefined && readings.every((reading) => reading.id?.toLowerCase() !== row.toLowerCase());
    return { file, series, id, isTied: row !== undefined, isSimilar };
  });
}

function matchesByColumn(
  patterns: string[],
  inputs: Inputs,
  table: Table | undefined,
  isWanted: (file: string) => boolean,
): Match[] {
  const column = table && findColumn(table, 'file');
  if (!column) {
    const message = text(
      '{pattern} needs a column of file names in the specimen table. Name it with `columns: { file: HEADER }`.',
      '{pattern} braucht eine Spalte mit Dateinamen in der Prüfkörpertabelle. Mit `columns: { file: HEADER }` angeben.',
      { pattern: patterns[0] },
    );
    throw new InputError('no-column', message);
  }
  const cells = idsOf(table).map((id, row) => ({ id, cell: labelAt(column, row)?.replaceAll('\\', '/') ?? '' }));
  const folders = new Set(['', ...cells.map(({ cell }) => cell.replace(/^([a-z]:|\/).*|[^/]*$/i, ''))]);
  const files = [...folders]
    .flatMap((folder) => patterns.flatMap((pattern) => expand(inputs, pattern.replace('{file}', `${folder}*`))))
    .map(({ file }) => file)
    .filter(isWanted);
  const find = fileFinder(files);
  const tied = cells.flatMap(({ id, cell }) => find(cell).map((file) => ({ file, id, isTied: true })));
  return [...tied, ...files.map((file) => ({ file, isTied: false, isUnlisted: true }))];
}

/** A file that several patterns cover counts once, under the one that ties it to a specimen. */
function onceEach(matches: Match[], inputs: Inputs): Match[] {
  const merit = ({ isTied, id, isUnlisted }: Match): number => (isTied ? 2 : Number(id === undefined && !isUnlisted));
  const best = new Map<string, Match>();
  for (const match of matches) {
    const rival = best.get(inputs.locate(match.file));
    if (!rival || merit(match) > merit(rival)) best.set(inputs.locate(match.file), match);
  }
  return [...best.values()];
}

function namedFiles({ records = {}, places }: Study, table: Table | undefined, matches: Match[]): RecordFile[] {
  const ids = table && idsOf(table);
  return Object.entries(records).flatMap(([typed, { file, table: part }]) => {
    const id = ids ? ids.find((other) => other.toLowerCase() === typed.toLowerCase()) : typed;
    if (id === undefined) {
      const unknown = text('There is no specimen "{id}". ', 'Es gibt keinen Prüfkörper „{id}“. ', { id: typed });
      throw new InputError('no-specimen', concat(unknown, suggest(typed, ids ?? [])), places?.records);
    }
    if (file === undefined || file === NO_RECORD) return [];
    return [{ file, id, part, isNamed: true, series: matches.find((match) => match.file === file)?.series }];
  });
}

function tieNotices(matches: Match[]): Notice[] {
  const similar = matches.filter(({ isSimilar }) => isSimilar).map(({ file, id }) => `${file} → ${id}`);
  const unlisted = matches.filter(({ isUnlisted }) => isUnlisted).map(({ file }) => file);
  const tied = text(
    'Records are tied to specimens by similar names: {list}.',
    'Aufzeichnungen werden den Prüfkörpern über ähnliche Namen zugeordnet: {list}.',
    { list: some(similar, 4) },
  );
  const left = text(
    'No row names these files, so they are left out: {list}.',
    'Keine Zeile nennt diese Dateien; sie bleiben unberücksichtigt: {list}.',
    { list: some(unlisted) },
  );
  return [
    ...(similar.length > 0 ? [info('similar-names', tied)] : []),
    ...(unlisted.length > 0 ? [warning('record-without-row', left)] : []),
  ];
}

function matchesOf(study: Study, source: CurveSource, inputs: Inputs, table: Table | undefined): Match[] {
  // A pattern passes over the specimen table; a workbook that is named for both holds both.
  const listed = new Set(source.files.map((file) => inputs.locate(file)));
  const tables = (study.specimens ?? []).map(({ file }) => inputs.locate(file)).filter((file) => !listed.has(file));
  const excepted = (source.except ?? []).flatMap((pattern) => expand(inputs, pattern)).map(({ file }) => inputs.locate(file));
  const unwanted = new Set([...tables, ...excepted].map((location) => location.normalize('NFC').toLowerCase()));
  const isWanted = (file: string): boolean =>
    !unwanted.has(inputs.locate(file).normalize('NFC').toLowerCase()) && !/(^|[\\/])study\.yaml$/.test(file);
  // A cell chooses among the files of all folders, which may use the same names.
  const byColumn = source.files.filter((pattern) => pattern.includes('{file}'));
  const matches = [
    ...(byColumn.length > 0 ? matchesByColumn(byColumn, inputs, table, isWanted) : []),
    ...source.files.filter((pattern) => !byColumn.includes(pattern)).flatMap((pattern) => matchesByName(pattern, inputs, table)),
  ];
  return onceEach(
    matches.filter(({ file }) => isWanted(file)),
    inputs,
  );
}

/** The files that `curves` and `records` name, each tied to its row of the specimen table where its name fits one. */
export function recordFiles(
  study: Study,
  source: CurveSource,
  inputs: Inputs,
  table: Table | undefined,
  notices: Notice[],
): RecordFile[] {
  if (source.given) return source.given;
  const matches = matchesOf(study, source, inputs, table);
  const named = namedFiles(study, table, matches);
  const settled = new Set(Object.entries(study.records ?? {}).flatMap(([id, { file }]) => (file ? [id.toLowerCase()] : [])));
  const namedAt = named.map(({ file, part }) => ({ location: inputs.locate(file), part }));
  const rest = matches.flatMap((match): Match[] => {
    const location = inputs.locate(match.file);
    const claims = namedAt.filter((claim) => claim.location === location);
    const claimed = claims.flatMap(({ part }) => part ?? []);
    const isTaken = claims.length > 0 && (claimed.length < claims.length || match.id !== undefined || match.isUnlisted === true);
    return isTaken || settled.has(match.id?.toLowerCase() ?? '') ? [] : [{ ...match, claimed }];
  });
  notices.push(...tieNotices(rest));
  const files = [...rest.filter(({ isUnlisted }) => !isUnlisted), ...named];
  if (files.length > 0) return files;
  throw new InputError(
    'no-records',
    text(
      'No file matches {pattern}. Check the folder and the extension.',
      'Keine Datei passt zu {pattern}. Ordner und Endung prüfen.',
      { pattern: source.files.length > 0 ? source.files : '`curves`' },
    ),
    study.places?.curves,
  );
}
