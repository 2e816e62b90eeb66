import type { FileTable } from '../../core/document.ts';
import { at, info, warning, type Notice } from '../../core/notice.ts';
import { stacked } from '../../core/stack.ts';
import { allRows, findColumn, idColumn, labelAt, type Column, type Table } from '../../core/table.ts';
import { text } from '../../core/text.ts';
import { keyOf } from './ids.ts';

function twinOf(column: Column, table: Table): Column | undefined {
  const sameHeader = table.columns.find(({ name }) => name === column.name);
  const sameQuantity = table.columns.find(({ quantity }) => quantity !== undefined && quantity === column.quantity);
  return sameHeader && sameHeader.quantity === column.quantity ? sameHeader : (sameQuantity ?? sameHeader);
}

/** The table under the first one's headers, where the two name the same quantity differently. */
export function underNamesOf<T extends Table>(first: Table, table: T): T {
  const taken = new Set(table.columns.map(({ name }) => name));
  const columns = table.columns.map((column) => {
    const name = twinOf(column, first)?.name ?? column.name;
    if (taken.has(name)) return column;
    taken.add(name);
    return { ...column, name };
  });
  return { ...table, columns };
}

const namesOf = (table: Table): string[] => table.columns.map(({ name }) => name);

function rowTexts(table: Table, columns: (Column | undefined)[]): string[] {
  return allRows(table).map((row) => columns.map((column) => column && labelAt(column, row)).join('\n'));
}

/** Both have ids, and no specimen is in both. Numbering may restart with each series. */
export function holdsOthers(first: Table, other: Table): boolean {
  const keys = [first, other].every((table) => findColumn(table, 'series')) ? ['series', 'id'] : ['id'];
  const [own, foreign] = [first, other].map((table) =>
    rowTexts(
      table,
      keys.map((key) => findColumn(table, key)),
    ).map((label) => label.split('\n').map(keyOf).join('\n')),
  );
  const known = new Set(own);
  return [first, other].every(idColumn) && !foreign.some((key) => known.has(key));
}

/** Whether a table goes on with another's rows: it has the same columns, or mostly the same and other specimens. */
export function continues(first: Table, table: Table): boolean {
  const other = underNamesOf(first, table);
  const shared = other.columns.filter(({ name }) => namesOf(first).includes(name));
  const widest = Math.max(first.columns.length, other.columns.length);
  const measured = shared.some((column) => column.numbers && column.quantity !== 'id');
  return shared.length === widest || (measured && shared.length > widest / 2 && holdsOthers(first, other));
}

/** `origins` name the parts. They become the series, unless there is one. */
export function stackedParts(parts: Table[], origins: string[], notices: Notice[]): Table {
  const aligned = parts.map((part) => underNamesOf(parts[0], part));
  const name = aligned.every((part) => findColumn(part, 'series')) ? 'block' : 'series';
  const labelled = aligned.map((part, index) => {
    const origin = {
      name,
      unit: null,
      quantity: name === 'series' ? name : undefined,
      texts: allRows(part).map(() => origins[index]),
    };
    const own = findColumn(part, name);
    return { ...part, columns: [...part.columns.filter((column) => column !== own), own ? { ...own, name } : origin] };
  });
  const message = text(
    'The tables {origins} are taken together; the column "{name}" says where each row is from.',
    'Die Tabellen {origins} werden zusammengefasst; die Spalte „{name}“ nennt die Herkunft jeder Zeile.',
    { origins, name },
  );
  // A sheet of pre-tests or rejects would otherwise join its series unnoticed.
  const series = labelled.flatMap((part) => [...new Set(rowTexts(part, [findColumn(part, 'series')]))]);
  notices.push((new Set(series).size < series.length ? warning : info)('stacked', at({ file: parts[0].file }, message)));
  return stacked(labelled);
}

/** A series per sheet or block is one table. A copy of a sheet counts once. */
export function stackedBlocks(all: FileTable[], notices: Notice[]): Table {
  if (all.length === 1) return all[0];
  const contents = all.map((block) => rowTexts(block, block.columns).join('\t'));
  const blocks = all.filter((block, index) => {
    const original = all[contents.indexOf(contents[index])];
    // Two series may well have the same nominal dimensions, but not the same scatter.
    const measured = block.columns.some(({ numbers, quantity }) => quantity !== 'id' && new Set(numbers).size > 1);
    if (original === block || !measured) return true;
    const copy = text(
      'Table "{name}" has the same rows as "{original}" and is left out as a copy.',
      'Die Tabelle „{name}“ hat dieselben Zeilen wie „{original}“ und bleibt als Kopie unberücksichtigt.',
      { name: block.name, original: original.name },
    );
    notices.push(warning('copied-table', at({ file: block.file }, copy)));
    return false;
  });
  const heading = (block: FileTable): string =>
    block.sheet === block.name ? block.name : block.metadata.at(-1)?.text || block.metadata.at(-1)?.name || block.name;
  return blocks.length === 1 ? blocks[0] : stackedParts(blocks, blocks.map(heading), notices);
}
