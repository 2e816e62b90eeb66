import { info, qualifying, warning, type Notice } from '../core/notice.ts';
import { allRows, columnsNamed, labelAt, type Table } from '../core/table.ts';
import { some, text } from '../core/text.ts';
import { woodIn } from '../core/timber-words.ts';
import type { Declared } from '../models/model.ts';
import { optionInWords } from '../models/choice-words.ts';

/** The option of a model's `wood` for each row, from the column of species. Undefined without one. */
export function woodsOfSpecies(model: Declared, table: Table): { options: string[]; notices: Notice[] } | undefined {
  const known = Object.keys(model.choices?.wood ?? {});
  const species = columnsNamed(table, 'species');
  if (known.length === 0 || species.length === 0) return undefined;
  const cells = allRows(table).map((row) => [...new Set(species.flatMap((column) => labelAt(column, row) ?? []))].join(' / '));
  const woods = new Map([...new Set(cells)].map((cell) => [cell, known.find((option) => option === woodIn(cell))]));
  const settled = [...woods].flatMap(([cell, wood]) => (wood ? [`${cell} → ${wood}`] : []));
  const open = [...woods].flatMap(([cell, wood]) => (wood ? [] : [text('"{cell}"', '„{cell}“', { cell })]));
  const taken = text(
    '{model}: `wood` follows from the species: {list}.',
    '{model}: `wood` ergibt sich aus der Holzart: {list}.',
    { model: model.name, list: some(settled) },
  );
  const assumed = text(
    '{model}: assumed `wood={option}` for the species {list}; also possible: {others}. Say which with `set` or `lookup`.',
    '{model}: Für die Holzart {list} ist `wood={option}` angenommen; auch möglich: {others}. Mit `set` oder `lookup` festlegen.',
    { model: model.name, option: known[0], others: known.slice(1), list: some(open) },
  );
  const remark = text('The species {list} is taken as {option}.', 'Die Holzart {list} ist als {option} angesetzt.', {
    list: some(open),
    option: optionInWords('wood', known[0]),
  });
  return {
    options: cells.map((cell) => woods.get(cell) ?? known[0]),
    notices: [
      ...(settled.length > 0 ? [info('wood-from-species', taken)] : []),
      ...(open.length > 0 ? [qualifying(warning('assumed', assumed), remark)] : []),
    ],
  };
}
