import { specimenColumn, specimenRows } from '../analyse/listing.ts';
import { COLUMNS } from '../analyse/words.ts';
import { emptyOutcome, type Outcome } from '../core/result.ts';
import { idColumn, idsOf } from '../core/table.ts';
import { text } from '../core/text.ts';
import { kindNamed } from '../evaluate/kinds.ts';
import { stackedTables } from './records/specimen-tables.ts';
import { runAnalysis } from './analyses/dispatch.ts';
import type { Inputs } from './inputs.ts';
import { prepare } from './prepare.ts';
import type { Progress } from './reader.ts';
import type { Study } from './spec/study.ts';

/** The `curve` command: a study of records alone, taken as one series. */
export async function evaluateCurves(study: Study, inputs: Inputs, progress?: Progress): Promise<Outcome> {
  const sketch = study.test !== undefined && kindNamed(study.test).hasSpringLaw;
  const specimens = await prepare(study, inputs, { sketch, progress });
  const { table, records, kind } = specimens;
  const columns = table.columns.filter((column) => column !== idColumn(table));
  const ids = idsOf(table);
  const outcome = { ...emptyOutcome(kind.title), notices: specimens.notices };
  outcome.tables.specimens = {
    caption: kind.title,
    keys: 1,
    columns: [
      COLUMNS.id,
      ...columns.map(specimenColumn),
      { name: 'status' },
      { name: 'flags', title: text('Flags', 'Hinweise') },
    ],
    rows: specimenRows(table, columns).map((row, index) => {
      const record = records.get(ids[index]);
      const flags = record?.notices.filter(({ level }) => level !== 'info').map(({ code }) => code) ?? [];
      return { ...row, status: record?.status ?? 'failed', flags: flags.join(' ') || null };
    }),
  };
  Object.assign(outcome.tables, stackedTables(kind, ids, records));
  const hasParameters = kind.analyses?.some(({ entry }) => entry.curves === 'parameters');
  const fitted = hasParameters && [...records.values()].filter(({ status }) => status === 'converged').length > 2;
  if (kind.hasSpringLaw || fitted) {
    const series = await runAnalysis(
      { kind: 'curves', options: { curves: fitted ? 'parameters' : 'mean' } },
      { study, specimens, inputs, by: [], fits: new Map() },
    );
    for (const [name, part] of Object.entries(series.tables)) outcome.tables[name] = { ...part, hidden: false, detail: true };
    if (outcome.tables.curve_statistics?.rows.some(({ scaling }) => scaling === 'density'))
      outcome.notices.push(...series.notices.filter(({ code }) => code === 'assumed'));
    else delete outcome.tables.curve_sets;
  }
  return outcome;
}
