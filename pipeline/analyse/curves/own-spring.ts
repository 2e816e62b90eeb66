import { InputError, qualifying, warning, type Notice } from '../../core/notice.ts';
import { findColumn, numbersIn, type Table } from '../../core/table.ts';
import { text } from '../../core/text.ts';
import type { Values } from '../../models/model.ts';
import { STATIONS } from '../../models/shear/rods.ts';
import { groupRows } from '../groups.ts';
import { recordedRows, type Envelopes } from './envelopes.ts';
import { springLaws } from './mean-curves.ts';

/** In degrees to the grain: the angle of the rods in the beam. */
const ROD_ANGLE = 45;
/** Core over outer diameter, as usual for threaded rods and screws. */
const CORE_SHARE = 0.7;

const OTHER_ANGLE = qualifying(
  warning(
    'from',
    text(
      'The withdrawal tests are not known to be at 45° to the grain.',
      'Die Ausziehversuche liegen nicht erkennbar unter 45° zur Faser.',
    ),
  ),
);
const ASSUMED_CORE = qualifying(
  warning(
    'assumed',
    text(
      'The core diameter is taken as 0.7 $d$ unless you set `d_1`.',
      'Der Kerndurchmesser ist zu 0,7 $d$ angenommen, sofern `d_1` nicht gesetzt ist.',
    ),
  ),
  text('The core diameter is taken as 0.7 $d$.', 'Der Kerndurchmesser ist zu 0,7 $d$ angenommen.'),
);

function distinctValues(table: Table, name: string, unit: string): number[] {
  const column = findColumn(table, name);
  return column ? [...new Set(numbersIn(table, column, unit))] : [];
}

/** The reinforced beam's spring law from the records of a withdrawal study, with their diameter and angle. */
export function ownSpring(table: Table, notices: Notice[], envelopes: Envelopes): Values {
  const d = distinctValues(table, 'd', 'mm');
  const alpha = distinctValues(table, 'alpha', '°');
  if (d.length !== 1 || alpha.length > 1 || envelopes.size === 0) {
    const one = text(
      '`from` needs withdrawal records of one diameter and angle. Choose them with `where`.',
      '`from` braucht Ausziehkurven eines Durchmessers und Winkels. Sie mit `where` auswählen.',
    );
    throw new InputError('from', one, { file: table.file });
  }
  const grouping = groupRows(table, [], recordedRows(table, envelopes));
  const [{ R_ax, delta_ax, points }] = springLaws(table, grouping, envelopes).laws;
  const shares = STATIONS.map((at) => [`p_${at}`, points.find(({ slip }) => slip === at / 100)?.load ?? NaN] as const);
  notices.push(...grouping.notices, ...(alpha[0] === ROD_ANGLE ? [] : [OTHER_ANGLE]), ASSUMED_CORE);
  return { d: d[0], d_1: CORE_SHARE * d[0], R_ax, delta_ax, ...Object.fromEntries(shares) };
}
