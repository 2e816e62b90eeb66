import { describeFilter, filterNotices, matches } from '../core/filter.ts';
import { at, info, InputError, suggest, type Notice, type Place } from '../core/notice.ts';
import type { Method } from '../core/result.ts';
import { allRows, findColumn, idMeant, idsOf, pickRows, placeOf, type Table } from '../core/table.ts';
import { concat, text, type Value } from '../core/text.ts';
import type { TestKind } from '../evaluate/kind.ts';
import { allKinds, GENERAL_KIND, kindNamed } from '../evaluate/kinds.ts';
import type { Evaluated } from '../evaluate/record.ts';
import { withAdjustments } from './specimens/adjust.ts';
import {
  checkIds,
  checkMapping,
  implausibleValues,
  recognitionNotice,
  withLabels,
  withNamesAndUnits,
} from './specimens/columns.ts';
import { lengthAsSpan, withConstants } from './specimens/constants.ts';
import { derivationMethod, withDerivations, withFormulas } from './specimens/derive.ts';
import { withSeriesInIds } from './specimens/ids.ts';
import type { Inputs } from './inputs.ts';
import type { Progress } from './reader.ts';
import { recordFiles } from './records/files.ts';
import { recordNotices } from './records/notices.ts';
import { sortSettings } from './records/settings.ts';
import { splitFilter, splitReadingLists } from './specimens/spaced-lists.ts';
import type { Study } from './spec/study.ts';
import { loadSpecimens } from './specimens/tables.ts';

/** A study's specimens with all their values, ready to be analysed. */
export interface Specimens {
  kind: TestKind;
  /** Excluded specimens are still in it. */
  table: Table;
  excluded: Map<number, Value>;
  /** By id. */
  records: Map<string, Evaluated>;
  /** The names in `set` that a column overrules. */
  overruled: string[];
  notices: Notice[];
  methods: Method[];
}

export interface Preparation {
  /** The columns that a single command asks for. They pick the table, and the kind of test if none is given. */
  wanted?: string[];
  /** Keeps what plots and mean curves need. */
  sketch?: boolean;
  progress?: Progress;
}

/** Puts the study's line in front of an error that concerns one of its keys. */
export function within<T>(place: Place | undefined, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw place && error instanceof InputError ? new InputError(error.code, at(place, error.text)) : error;
  }
}

function kindThatDerives(table: Table | undefined, wanted: string[]): TestKind | undefined {
  const lacking = wanted.filter((name) => table && !findColumn(table, name));
  return allKinds().find((kind) => kind.derivations(() => true, {}).some(({ name }) => lacking.includes(name)));
}

function rowsNamed(table: Table, named: string[]): number[] {
  const ids = idsOf(table);
  return named.map((name) => {
    const id = idMeant(table, name);
    if (ids.indexOf(id) !== ids.lastIndexOf(id))
      throw new InputError(
        'duplicate-id',
        text(
          '"{id}" names more than one specimen. Give each its own id.',
          '„{id}“ bezeichnet mehrere Prüfkörper. Jedem eine eigene Bezeichnung geben.',
          { id },
        ),
      );
    if (ids.includes(id)) return ids.indexOf(id);
    throw new InputError(
      'no-specimen',
      concat(text('There is no specimen "{id}". ', 'Es gibt keinen Prüfkörper „{id}“. ', { id }), suggest(id, ids)),
    );
  });
}

export async function prepare(
  typed: Study,
  inputs: Inputs,
  { wanted = [], sketch = false, progress }: Preparation = {},
): Promise<Specimens> {
  const notices: Notice[] = [];
  const study = await splitReadingLists(typed, inputs);
  const { places = {}, curves } = study;
  const mapped = Object.keys(study.columns ?? {});
  const overruled: string[] = [];
  let table = study.table
    ? withNamesAndUnits(study.table, study)
    : study.specimens && (await loadSpecimens(study, study.specimens, inputs, wanted, notices));
  const kind = study.test === undefined ? (kindThatDerives(table, wanted) ?? GENERAL_KIND) : kindNamed(study.test);
  const settings = within(places.set, () => sortSettings(kind, study.set ?? {}, curves !== undefined && !study.places));
  if (table) {
    checkMapping(table, study);
    if (curves) table = withSeriesInIds(table, notices);
    notices.push(...checkIds(table, curves !== undefined));
    const before = table;
    const filled = within(places.set, () => withConstants(before, settings, mapped, notices));
    table = filled.table;
    overruled.push(...filled.overruled);
    notices.push(...recognitionNotice(table));
    const usesSpan = study.adjust?.en384 ? kind.hasSpan || findColumn(table, 'f_m') : kind.hasSpan && curves;
    if (usesSpan && !('l' in settings.constants)) notices.push(...lengthAsSpan(table, mapped));
  }
  const records = new Map<string, Evaluated>();
  if (curves) {
    const { withRecords } = await import('./records/records.ts');
    const files = recordFiles(study, curves, inputs, table, notices);
    const evaluated = await withRecords(
      { study, source: curves, files, kind, settings, inputs, sketch, progress },
      table,
      notices,
    );
    table = evaluated.table;
    idsOf(table).forEach((id, row) => evaluated.records[row] && records.set(id, evaluated.records[row]));
  }

  const loaded = table ?? { file: '', columns: [], length: 0, lines: [] };
  const derived = withDerivations(
    loaded,
    kind.derivations((name) => findColumn(loaded, name) !== undefined, settings.words),
    curves !== undefined,
    notices,
  );
  const own = within(places.derive, () => withFormulas(derived.table, study.derive ?? {}, notices));
  const fromRecord = idsOf(loaded).map((id) => records.has(id));
  const adjusted = within(places.adjust, () => withAdjustments(own.table, study.adjust ?? {}, fromRecord, notices));
  const whole = withLabels(adjusted.table, study.labels);
  const reasons = Object.entries(study.exclude ?? {});
  const excludedRows = within(places.exclude, () =>
    rowsNamed(
      whole,
      reasons.map(([id]) => id),
    ),
  );
  within(places.override, () => rowsNamed(whole, Object.keys(study.override ?? {})));

  const where = study.where && study.commandLine ? splitFilter(whole, study.where) : study.where;
  const passes = within(places.where, () => matches(whole, where ?? {}));
  const kept = allRows(whole).filter((row) => passes[row]);
  if (where) {
    if (kept.length === 0)
      throw new InputError(
        'no-values',
        text('No row meets `where`.', 'Keine Zeile erfüllt `where`.'),
        places.where ?? placeOf(whole),
      );
    notices.push(
      info(
        'filtered',
        text('{kept} of {n} rows are used: {filter}.', '{kept} von {n} Zeilen werden verwendet: {filter}.', {
          kept: kept.length,
          n: whole.length,
          filter: describeFilter(whole, where),
        }),
      ),
      ...filterNotices(whole, where, 'where'),
    );
  }
  const final = study.where ? pickRows(whole, kept) : whole;
  const excluded = new Map(
    excludedRows.flatMap((row, index) => (passes[row] ? [[kept.indexOf(row), reasons[index][1]] as const] : [])),
  );
  for (const [id, reason] of reasons)
    notices.push(info('excluded', text('{id} is excluded: {reason}', '{id} ist ausgeschlossen: {reason}', { id, reason })));
  if (curves) notices.push(...recordNotices(idsOf(final), records, new Set(reasons.map(([id]) => id))));
  notices.push(...implausibleValues(included({ table: final, excluded })));
  return {
    kind,
    table: final,
    excluded,
    records,
    overruled,
    notices,
    methods: [
      ...(curves ? [kind.method] : []),
      ...derivationMethod([...derived.equations, ...own.equations, ...adjusted.equations]),
    ],
  };
}

/** The specimens that analyses see. */
export function included({ table, excluded }: Pick<Specimens, 'table' | 'excluded'>): Table {
  return excluded.size === 0
    ? table
    : pickRows(
        table,
        allRows(table).filter((row) => !excluded.has(row)),
      );
}
