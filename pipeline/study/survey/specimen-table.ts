import type { FileTable } from '../../core/document.ts';
import { InputError, warning } from '../../core/notice.ts';
import { nameKey } from '../../core/quantities.ts';
import { findColumn, idColumn, idsOf, type Column, type Table } from '../../core/table.ts';
import { concat, text } from '../../core/text.ts';
import type { Inputs } from '../inputs.ts';
import { continues, holdsOthers } from '../specimens/stacking.ts';
import { loadSpecimens } from '../specimens/tables.ts';
import { noFindings, type Findings } from './findings.ts';
import type { Folder, FoundTable } from './folder.ts';
import { anyStem } from './words.ts';

export interface SpecimenTable extends Findings {
  /** Stacked and joined, with its id. */
  table?: Table;
  /** The tables that are stacked, in order. */
  parts: FileTable[];
  /** Tables that add columns, by id or by series. */
  joined: { table: FileTable; on?: string }[];
}

/** A table that names this share of another's specimens is about the same ones. */
const SAME_SPECIMENS = 0.5;
const MERIT = { id: 3, perRow: 1 / 25, mostRows: 50, outdated: -6, current: 1 };
const ID_WORDS =
  /^(prob|pruf|versuch|specimen|spec|sample|test|brett|balken|trager|board|beam|joist|piece|block|pk|kennung|kennz|bez|label|code|ref|mark|id)/;
const NO_ID_WORDS = anyStem('datum|date|time|zeit|datei|file|bemerk|remark|comment|note');
const OUTDATED =
  /(?<!\p{L})(alt|old|backup|kopie|copy|entwurf|draft|vorlage|template|archiv\p{L}*|superseded|vorversuch\p{L}*|obsolete|veraltet|trials?|pre-?tests?)(?!\p{L})/iu;
const CURRENT = /final|aktuell|current|korr|correct|(?<!\p{L})(neu|new|v[2-9]|rev)/iu;

export const isOutdated = (name: string): boolean => OUTDATED.test(name);
const cellsOf = (column: Column | undefined): string[] => column?.texts?.filter((cell) => cell !== null) ?? [];
const nameOf = ({ file, sheet = '' }: Table): string => `${file} ${sheet}`;

/** The column whose cells tell the specimens apart: best one that says so, or that the records are named after. */
function likelyId(table: Table, folder: Folder): Column | undefined {
  const series = findColumn(table, 'series');
  const isDistinct = (column: Column): boolean =>
    new Set(column.texts?.map((cell, row) => `${series?.texts?.[row]}/${cell}`)).size === table.length &&
    cellsOf(column).length === table.length;
  const candidates = table.columns.filter(
    (column) =>
      column.quantity === 'id' ||
      (column.quantity === undefined && column.unit === null && isDistinct(column) && !NO_ID_WORDS(column.name)),
  );
  const names = nameKey(folder.records.map(({ file, name, stated }) => `${file} ${name} ${stated}`).join(' '));
  const merit = (column: Column): number =>
    2 * Number(column.quantity === 'id') +
    Number(ID_WORDS.test(nameKey(column.name))) +
    3 * Number(cellsOf(column).some((cell) => /\p{L}/u.test(cell)) && cellsOf(column).every((cell) => /\d/.test(cell))) +
    2 *
      Number(
        cellsOf(column).filter((cell) => nameKey(cell).length > 1 && names.includes(nameKey(cell))).length > table.length / 2,
      ) -
    9 *
      Number(
        column.numbers?.some((value) => !Number.isInteger(value)) === true &&
          !ID_WORDS.test(nameKey(column.name)) &&
          column.quantity !== 'id',
      );
  const [best] = candidates.sort((a, b) => merit(b) - merit(a));
  return best && (merit(best) > 0 || !best.numbers) ? best : undefined;
}

function withId<T extends Table>(table: T, id: Column | undefined): T {
  const meaningOf = (column: Column): string | undefined =>
    column === id ? 'id' : column.quantity === 'id' ? undefined : column.quantity;
  return id ? { ...table, columns: table.columns.map((column) => ({ ...column, quantity: meaningOf(column) })) } : table;
}

function meritOf({ table }: FoundTable): number {
  const understood = table.columns.filter(({ quantity, unit }) => quantity !== undefined || unit !== null).length;
  return (
    understood +
    MERIT.id * Number(idColumn(table) !== undefined) +
    MERIT.perRow * Math.min(table.length, MERIT.mostRows) +
    MERIT.outdated * Number(OUTDATED.test(nameOf(table))) +
    MERIT.current * Number(CURRENT.test(nameOf(table)))
  );
}

/** The tables that go on with the best one's rows. In another file they must hold other specimens, or they may be an old copy. */
function continuing(best: FoundTable, all: FoundTable[]): FoundTable[] {
  const current = all.filter(
    (other) => other === best || !OUTDATED.test(nameOf(other.table)) || OUTDATED.test(nameOf(best.table)),
  );
  const kin = current.filter(({ data, table }) => data === best.data && continues(best.table, table));
  for (const other of current.filter(({ data }) => data !== best.data))
    if (continues(best.table, other.table) && kin.every(({ table }) => holdsOthers(table, other.table))) kin.push(other);
  return all.filter((candidate) => kin.includes(candidate));
}

/** By what a further table adds columns to the specimens: by their ids, or by their series. */
function joinOf(table: FileTable, parts: FileTable[]): { table: FileTable; on?: string } | undefined {
  const headers = new Set(parts.flatMap(({ columns }) => columns.map(({ name }) => nameKey(name))));
  const fresh = table.columns.filter(({ name, quantity }) => quantity !== 'id' && !headers.has(nameKey(name)));
  if (OUTDATED.test(nameOf(table)) || fresh.length < table.columns.length / 3) return undefined;
  const covers = (own: string[], foreign: string[]): boolean =>
    new Set(foreign).size === foreign.length && own.filter((key) => foreign.includes(key)).length > SAME_SPECIMENS * own.length;
  if (idColumn(table) && parts.every(idColumn) && covers(parts.flatMap(idsOf).map(nameKey), idsOf(table).map(nameKey)))
    return { table };
  const series = [...new Set(parts.flatMap((part) => cellsOf(findColumn(part, 'series'))))];
  // A summary of the results has a row per series too, but no dimensions.
  const plans = fresh.some(({ unit }) => unit !== null) && !fresh.some(({ name }) => /mittel|mean|std|cov|^[sn]$|MW/i.test(name));
  return plans && covers(series, cellsOf(findColumn(table, 'series'))) ? { table, on: 'series' } : undefined;
}

/** Each table by its file alone where that is the file's only one. */
export function sourceOf(table: FileTable, folder: Folder): { file: string; table?: string } {
  const siblings = folder.tables.find(({ data }) => data.file === table.file)?.data.tables.length;
  return siblings === 1 ? { file: table.file } : { file: table.file, table: table.name };
}

/** A copy of a sheet would double the sample. */
function withoutCopies(parts: FileTable[]): FileTable[] {
  const contents = parts.map(({ columns }) => JSON.stringify(columns.map(({ texts }) => texts)));
  const isMeasured = ({ columns }: FileTable): boolean =>
    columns.some(({ numbers, quantity }) => quantity !== 'id' && new Set(numbers).size > 1);
  return parts.filter((part, index) => contents.indexOf(contents[index]) === index || !isMeasured(part));
}

/** Chooses the tables that make the specimen table, and its id. The entry `specimens` is left to the caller, who may add to it. */
export async function chooseSpecimenTable(folder: Folder, inputs: Inputs): Promise<SpecimenTable> {
  const ids = new Map(folder.tables.map(({ table }) => [table, likelyId(table, folder)]));
  const all = folder.tables.map(({ data, table }) => ({ data, table: withId(table, ids.get(table)) }));
  const [best] = all.toSorted((a, b) => meritOf(b) - meritOf(a));
  const usable = best && (idColumn(best.table) !== undefined || folder.records.length === 0);
  const parts = usable ? withoutCopies(continuing(best, all).map(({ table }) => table)) : [];
  const rest = all.map(({ table }) => table).filter((table) => !parts.includes(table));
  const joined = usable ? rest.flatMap((table) => joinOf(table, parts) ?? []) : [];
  const found: SpecimenTable = { ...noFindings(), parts, joined };

  const unused = rest.filter((table) => !joined.some((join) => join.table === table));
  const nameIn = ({ file, name }: FileTable): string => (parts.some((part) => part.file === file) ? `${file} (${name})` : file);
  const advice = text(
    '. To use them, add them to the list under `specimens`.',
    '. Sollen sie zählen, sie unter `specimens` eintragen.',
  );
  if (unused.length > 0)
    found.notices.push(
      warning('not-used', concat(text('Not used: ', 'Nicht verwendet: '), [...new Set(unused.map(nameIn))], advice)),
    );
  if (!usable) return found;

  const used = [...parts, ...joined.filter(({ on }) => on === undefined).map(({ table }) => table)];
  const isPlain = (table: FileTable): boolean => {
    const { columns } = folder.tables[all.findIndex((candidate) => candidate.table === table)].table;
    return columns.every(({ quantity }, index) => (quantity === 'id') === (table.columns[index].quantity === 'id'));
  };
  const headers = used.every(isPlain) ? [] : [...new Set(used.flatMap((table) => idColumn(table)?.name ?? []))];
  const evidence = text('a different name in each row', 'in jeder Zeile ein anderer Name');
  if (headers.length > 0)
    found.guesses.push({ path: ['columns', 'id'], value: headers.length > 1 ? headers : headers[0], evidence });
  const sources = [
    ...parts.map((part) => sourceOf(part, folder)),
    ...joined.map(({ table, on }) => ({ ...sourceOf(table, folder), on })),
  ];
  try {
    found.table = await loadSpecimens({ columns: headers.length > 0 ? { id: headers } : undefined }, sources, inputs, [], []);
  } catch (error) {
    // Trying out the study meets this error again, and reports it.
    if (!(error instanceof InputError)) throw error;
    found.table = parts[0];
  }
  return found;
}
