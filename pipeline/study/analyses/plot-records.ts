import { overlaidRecords } from '../../analyse/plot/records.ts';
import { InputError } from '../../core/notice.ts';
import type { Outcome } from '../../core/result.ts';
import type { Table } from '../../core/table.ts';
import { text } from '../../core/text.ts';
import type { Specimens } from '../prepare.ts';
import type { AnalysisOptions } from '../spec/study.ts';
import { channelsOf } from './own-data.ts';

export function plotRecords(table: Table, options: AnalysisOptions['plot'], series: string[], specimens: Specimens): Outcome {
  const stray = (['x', 'as', 'line', 'with', 'censored'] as const).find((name) => options[name] !== undefined);
  if (stray)
    throw new InputError(
      'plot',
      text('`plot: records` takes no `{stray}`. Remove it.', '`plot: records` nimmt kein `{stray}`. Den Eintrag entfernen.', {
        stray,
      }),
    );
  const records = [...specimens.records].flatMap(([id, { sketch }]) => (sketch ? [[id, sketch.layers[0].points] as const] : []));
  return overlaidRecords(table, options.by ?? series, new Map(records), channelsOf(specimens));
}
