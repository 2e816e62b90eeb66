import { quantity } from '../core/quantities.ts';
import { shortName, type Column } from '../core/table.ts';
import { plain, text, type Value } from '../core/text.ts';

/** The settings whose names are English words and no symbols. */
const HEADERS = new Map<string, Value>([
  ['wood', text('Wood', 'Holz')],
  ['fastener', text('Fastener', 'Verbindungsmittel')],
  ['plate', text('Steel plate', 'Stahlblech')],
  ['planes', text('Shear planes', 'Scherfugen')],
  ['sides', text('Spreading sides', 'Ausbreitungsseiten')],
  ['misfit', text('Misfit', 'Abweichung')],
  ['file', text('File', 'Datei')],
]);

/** A longer label would widen its column, so the symbol stays and the label explains it. */
const LONGEST_HEADER = 16;

const CHOICES = new Map<string, Value>([
  ['softwood', text('softwood', 'Nadelholz')],
  ['hardwood', text('hardwood', 'Laubholz')],
  ['lvl', text('LVL', 'Furnierschichtholz')],
  ['dowel', text('dowel', 'Stabdübel')],
  ['bolt', text('bolt', 'Bolzen')],
  ['nail', text('nail', 'Nagel')],
  ['screw', text('screw', 'Schraube')],
  ['rod', text('threaded rod', 'Gewindestange')],
  ['none', text('none', 'keines')],
  ['inner', text('inner', 'innen')],
  ['outer', text('outer', 'außen')],
]);

export function isWorded(column: Column): boolean {
  return HEADERS.has(column.quantity ?? column.name);
}

export function headerOf(column: Column): Value {
  const { title } = column;
  if (title !== undefined && Math.max(plain(title, 'en').length, plain(title, 'de').length) <= LONGEST_HEADER) return title;
  const header = HEADERS.get(column.quantity ?? column.name);
  if (header !== undefined) return column.title ?? header;
  const stated = quantity(/^(.+)_table$/.exec(column.name)?.[1]);
  if (!stated || column.title !== undefined) return shortName(column);
  return text('{name} as recorded', '{name} laut Protokoll', { name: shortName({ name: stated.name, quantity: stated.name }) });
}

/** The study's labels, and words for the choices of a setting. */
export function valueLabels(column: Column): Map<string, Value> | undefined {
  return isWorded(column) && !column.numbers ? new Map([...CHOICES, ...(column.labels ?? [])]) : column.labels;
}
