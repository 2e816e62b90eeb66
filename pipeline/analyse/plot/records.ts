import type { ChannelPair } from '../../core/channels.ts';
import type { Layer, Plot, Point } from '../../core/figure.ts';
import { InputError } from '../../core/notice.ts';
import { emptyOutcome, type Outcome } from '../../core/result.ts';
import { allRows, idsOf, type Table } from '../../core/table.ts';
import { text } from '../../core/text.ts';
import { extent } from '../../numerics/summary.ts';
import { groupRows, leftOut, requireGroups } from '../groups.ts';

/** More records than there are colours are drawn alike. */
const MOST_NAMED = 8;

/** A plot for each series, all on the same axes. `records` are by specimen id. */
export function overlaidRecords(
  table: Table,
  by: string[],
  records: Map<string, Point[]>,
  { force, displacement }: ChannelPair,
): Outcome {
  const ids = idsOf(table);
  const rows = allRows(table).filter((row) => records.has(ids[row]));
  if (rows.length === 0)
    throw new InputError(
      'no-records',
      text(
        'This plot needs records. Name them with `curves:`.',
        'Dieses Diagramm braucht Aufzeichnungen. Mit `curves:` angeben.',
      ),
    );
  const title = text('Records', 'Aufzeichnungen');
  const grouping = groupRows(table, by, rows);
  requireGroups(table, grouping, title);
  const all = rows.flatMap((row) => records.get(ids[row]) ?? []);
  const domainOf = (coordinate: 'x' | 'y'): [number, number] => {
    const [least, most] = extent(all.map((point) => point[coordinate]));
    return [1.05 * Math.min(0, least), 1.05 * Math.max(0, most)];
  };
  const x = { title: displacement.axis, unit: displacement.unit, domain: domainOf('x') };
  const y = { title: force.axis, unit: force.unit, domain: domainOf('y') };
  const isNamed = grouping.groups.length === 1 && rows.length <= MOST_NAMED;
  const figures = grouping.groups.map((group, index): Plot => ({
    kind: 'plot',
    caption: text('Records: {label}', 'Aufzeichnungen: {label}', { label: group.label }),
    key: index === 0,
    beside: index > 0,
    x,
    y,
    height: 190,
    layers: group.rows.map((row): Layer => ({
      mark: 'curve',
      thin: true,
      series: isNamed ? ids[row] : undefined,
      points: records.get(ids[row]) ?? [],
    })),
  }));
  const missing = leftOut(
    table,
    allRows(table).filter((row) => !records.has(ids[row])),
    [force.axis],
  );
  return { ...emptyOutcome(title), figures, notices: [...missing, ...grouping.notices] };
}
