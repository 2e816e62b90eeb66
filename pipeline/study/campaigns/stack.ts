import { InputError } from '../../core/notice.ts';
import { stacked } from '../../core/stack.ts';
import { allRows, factorTo, idColumn, type Column, type Table } from '../../core/table.ts';
import { STUDY_FILE } from '../inputs.ts';
import { CAMPAIGN, campaignColumn } from './factor.ts';
import type { Identity } from './ids.ts';
import { folderName, inFolders, type Part } from './parts.ts';

export const LOWER_BOUND = 'lower_bound';

/** From the surest sign that two columns are the same. One header for two quantities is none. */
const SAME_COLUMN: ((a: Column, b: Column) => boolean)[] = [
  (a, b) => a.name === b.name && a.quantity === b.quantity,
  (a, b) => a.quantity !== undefined && a.quantity === b.quantity,
  (a, b) => a.quantity === b.quantity && a.name.toLowerCase() === b.name.toLowerCase(),
];

function twinsOf(columns: Column[], known: Column[]): Map<Column, Column> {
  const twins = new Map<Column, Column>();
  for (const isSame of SAME_COLUMN) {
    for (const column of columns.filter((other) => !twins.has(other))) {
      const twin = known.find((other) => isSame(column, other) && ![...twins.values()].includes(other));
      if (twin) twins.set(column, twin);
    }
  }
  return twins;
}

/** Numbers in a unit that cannot be converted stop only an analysis that needs them. */
function convertible(table: Table, column: Column, unit: string | null): Column {
  try {
    if (column.numbers) factorTo(table, column, unit);
    return column;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const flaws = allRows(table).map(() => ({ code: error.code, text: error.text }));
    return { ...column, unit, numbers: new Float64Array(table.length).fill(NaN), flaws };
  }
}

/** A folder's table under the headers of the folders before it. `known` gains the columns that are new. */
function aligned(part: Part, known: Column[]): Table {
  const { table } = part.specimens;
  const own = table.columns.filter((column) => column !== idColumn(table));
  const twins = twinsOf(own, known);
  const columns = own.map((column): Column => {
    const twin = twins.get(column);
    const taken = [CAMPAIGN, LOWER_BOUND, ...known.map(({ name }) => name)].includes(column.name);
    const name = twin?.name ?? (taken ? `${column.name} (${folderName(part)})` : column.name);
    if (!twin) known.push({ ...column, name });
    else if (!twin.numbers && column.numbers) known[known.indexOf(twin)] = { ...column, name };
    const usable = twin?.numbers ? convertible(table, column, twin.unit) : column;
    const flaws = usable.flaws?.map((flaw) => flaw && { ...flaw, text: inFolders([part.path], flaw.text) });
    return { ...usable, name, flaws, file: undefined, namesRows: undefined };
  });
  return { ...table, columns };
}

/** Computed values stay computed, so that a report rounds them. */
function asInFolders(column: Column, tables: Table[]): Column {
  if (!column.numbers) return column;
  const sources = tables.flatMap(({ columns }) => columns.filter(({ name, numbers }) => name === column.name && numbers));
  const texts = sources.every((source) => source.texts) ? column.texts : undefined;
  const given = sources.every((source) => source.given) || undefined;
  return { ...column, texts, given, flaws: column.flaws?.some(Boolean) ? column.flaws : undefined };
}

/** All folders' specimens under each other, with one header and one unit for each quantity. */
export function stackParts(parts: Part[], identities: Identity[]): Table {
  const known: Column[] = [];
  const tables = parts.map((part) => aligned(part, known));
  const whole = stacked(tables);
  const name = parts.map(({ specimens }) => idColumn(specimens.table)).find(Boolean)?.name ?? 'id';
  const ids: Column = { name, unit: null, quantity: 'id', texts: identities.map(({ id }) => id) };
  const campaigns = campaignColumn(identities.map(({ part }) => part.label));
  return {
    file: STUDY_FILE,
    columns: [ids, campaigns, ...whole.columns.map((column) => asInFolders(column, tables))],
    length: whole.length,
    lines: allRows(whole).map(() => 0),
  };
}
