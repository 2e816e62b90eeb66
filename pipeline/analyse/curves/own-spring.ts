import { InputError, warning, type Notice } from '../../core/notice.ts';
import { findColumn, numbersIn, type Table } from '../../core/table.ts';
import { text } from '../../core/text.ts';
import type { Values } from '../../models/model.ts';
import { STATIONS } from '../../models/shear/rods.ts';
import type { Envelopes } from './envelopes.ts';
import { meanCurves } from './mean-curves.ts';

/** The reinforced beam's spring law from the records of a withdrawal study, with their diameter and angle. */
export function ownSpring(table: Table, notices: Notice[], envelopes: Envelopes): Values {
  const [d, alpha] = [
    ['d', 'mm'],
    ['alpha', '°'],
  ].map(([name, unit]) => [
    ...new Set([findColumn(table, name) ?? []].flat().flatMap((column) => [...numbersIn(table, column, unit)])),
  ]);
  if (d.length !== 1 || alpha.length > 1 || envelopes.size === 0) {
    const one = text(
      '`from` needs withdrawal records of one diameter and angle. Choose them with `where`.',
      '`from` braucht Ausziehkurven eines Durchmessers und Winkels. Sie mit `where` auswählen.',
    );
    throw new InputError('from', one, { file: table.file });
  }
  const { tables, notices: own } = meanCurves(table, [], envelopes, true);
  notices.push(...own);
  if (alpha[0] !== 45)
    notices.push(
      warning(
        'from',
        text(
          'The withdrawal tests are not known to be at 45° to the grain.',
          'Die Ausziehversuche liegen nicht erkennbar unter 45° zur Faser.',
        ),
      ),
    );
  const [{ R_ax, delta_ax }] = tables.spring_scale.rows;
  const shares = STATIONS.map(
    (at) => [`p_${at}`, Number(tables.spring_law.rows.find(({ slip }) => slip === at / 100)?.load)] as const,
  );
  notices.push(
    warning(
      'assumed',
      text(
        'The core diameter is taken as 0.7 $d$ unless you set `d_1`.',
        'Der Kerndurchmesser ist zu 0,7 $d$ angenommen, sofern `d_1` nicht gesetzt ist.',
      ),
    ),
  );
  return { d: d[0], d_1: 0.7 * d[0], R_ax: Number(R_ax), delta_ax: Number(delta_ax), ...Object.fromEntries(shares) };
}
