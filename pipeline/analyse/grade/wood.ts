import { info, qualifying, warning, type Notice } from '../../core/notice.ts';
import { columnsNamed, labelAt, type Column, type Table } from '../../core/table.ts';
import { text } from '../../core/text.ts';
import { woodIn } from '../../core/timber-words.ts';
import { assignClass, type GradedWood, type GradeValues } from './classes.ts';

export interface WoodChoice {
  /** Undefined where no one family of classes applies. */
  wood?: GradedWood;
  notices: Notice[];
}

const NO_FAMILY = text(
  'The specimens are not all solid softwood or all solid hardwood, so there is no class. Grade one kind at a time with `where`.',
  'Die Prüfkörper sind nicht durchweg Nadel- oder durchweg Laubvollholz; daher gibt es keine Klasse. Mit `where` jede Holzart für sich einstufen.',
);

const AS_SOFTWOOD = text(
  'The species is not known; the C classes for softwood are assumed.',
  'Die Holzart ist nicht bekannt; angenommen sind die C-Klassen für Nadelholz.',
);
const MIXED = text(
  'The specimens are not all solid softwood or all solid hardwood, so there is no class.',
  'Die Prüfkörper sind nicht durchweg Nadel- oder durchweg Laubvollholz; daher gibt es keine Klasse.',
);

/** The doubt matters only where the values would reach a D class. */
function assumedSoftwood(values: GradeValues): Notice {
  const other = assignClass(values, 'hardwood').reached?.name;
  if (other === undefined) {
    const message = text(
      'No known species is named, so the C classes for softwood are used. No D class would be reached.',
      'Es ist keine bekannte Holzart genannt; verwendet werden die C-Klassen für Nadelholz. Eine D-Klasse würde nicht erreicht.',
    );
    return qualifying(info('assumed', message), AS_SOFTWOOD);
  }
  const message = text(
    'No known species is named, so the C classes for softwood are used. Hardwood would be {other}; `set: { wood: hardwood }` says so.',
    'Es ist keine bekannte Holzart genannt; verwendet werden die C-Klassen für Nadelholz. Laubholz wäre {other}; anzugeben mit `set: { wood: hardwood }`.',
    { other },
  );
  return qualifying(warning('assumed', message), AS_SOFTWOOD);
}

/** By a column `wood`, or else by the species. */
export function woodOf(table: Table, rows: readonly number[], values: GradeValues): WoodChoice {
  const stated = columnsNamed(table, 'wood');
  const columns = [...stated, ...columnsNamed(table, 'species')];
  const cells = (column: Column): Set<string> => new Set(rows.flatMap((row) => labelAt(column, row) ?? []));
  const named = columns.map((column) => new Set([...cells(column)].flatMap((cell) => woodIn(cell) ?? [])));
  const [wood, ...others] = named.find(({ size }) => size > 0) ?? [];
  if (wood === undefined) return { wood: 'softwood', notices: [assumedSoftwood(values)] };
  return wood === 'lvl' || others.length > 0
    ? { notices: [qualifying(warning('no-class', NO_FAMILY), MIXED)] }
    : { wood, notices: [] };
}
