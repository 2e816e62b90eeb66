import { InputError, suggest, type Notice } from '../../core/notice.ts';
import type { Method } from '../../core/result.ts';
import type { Settings } from '../../core/settings.ts';
import { factorTo, getColumn, numbersIn, shortName, type Column, type Table } from '../../core/table.ts';
import { concat, plain, text, verbatim, type Value } from '../../core/text.ts';
import { MODELS } from '../../models/catalogue.ts';
import type { Model, Values } from '../../models/model.ts';
import { bindModel, requiredInputs } from '../bind.ts';
import { modelMethod, validityNotices } from '../model-notes.ts';
import { outputFor } from '../fit/problem.ts';
import { leftOut, type Group } from '../groups.ts';

/** A model, or a column of predictions that were made elsewhere. */
export type Rival =
  { model: Model; set?: Settings; own?: Values; label?: Value; name?: string } | { column: string; label?: Value; name?: string };

export interface Prediction {
  name: string;
  label: Value;
  level: Model['level'];
  /** For every row of the table, in the unit of the measured column; NaN where there is none. */
  values: Float64Array;
  /** The prediction for a row with one input multiplied by a factor. */
  scaled?: (row: number, input: string, factor: number) => number;
  inputs: string[];
  notices: Notice[];
  methods: Method[];
}

export interface Target {
  table: Table;
  measured: Column;
  rows: number[];
  groups?: readonly Group[];
  /** The control group's mean. Models with a `gain`, and columns whose name starts so, then give gains over it. */
  reference?: number;
}

function modelPrediction(
  rival: Extract<Rival, { model: Model }>,
  { table, measured, rows, groups, reference }: Target,
): Prediction {
  const { model } = rival;
  const output = reference !== undefined && 'gain' in model.outputs ? 'gain' : outputFor(model, measured);
  if (output === undefined) {
    const predictable = Object.entries(model.outputs).map(([name, { measured: other }]) => other ?? name);
    const mismatch = text('{model} does not predict {name}. ', '{model} sagt {name} nicht vorher. ', {
      model: model.name,
      name: measured.name,
    });
    throw new InputError('no-output', concat(mismatch, suggest(measured.name, predictable)));
  }
  const bound = bindModel(model, table, { set: rival.set, own: rival.own, groups });
  const needed = requiredInputs(model, bound);
  const complete = rows.filter((row) => needed.every(({ values }) => !Number.isNaN(values[row])));
  const factor = output === 'gain' ? 1 : factorTo(table, measured, model.outputs[output].unit);
  // Specimens of one series often have the same inputs, and a numerical model is slow.
  const known = new Map<string, Values>();
  const resultsFor = (values: Values): Values => {
    const key = JSON.stringify(values);
    const results = known.get(key) ?? model.evaluate(values);
    known.set(key, results);
    return results;
  };
  const predict = (values: Values): number =>
    output === 'gain' && reference !== undefined
      ? reference * (1 + resultsFor(values).gain)
      : resultsFor(values)[output] / factor;
  const values = new Float64Array(table.length).fill(NaN);
  for (const row of complete) values[row] = predict(bound.valuesAt(row));
  const checked = complete.flatMap(
    (row) =>
      model.check?.(bound.valuesAt(row), {
        ...(model.steps ? {} : resultsFor(bound.valuesAt(row))),
        [output]: resultsFor(bound.valuesAt(row))[output],
      }) ?? [],
  );
  const lacking = needed.filter((input) => rows.some((row) => Number.isNaN(input.values[row]))).map(({ name }) => name);
  const present = new Set(complete);
  return {
    name: rival.name ?? model.name,
    label: rival.label ?? rival.name ?? model.name,
    // A gain is a ratio of two strengths, so it has no level of its own.
    level: output === 'gain' && reference !== undefined ? 'mean' : model.level,
    values,
    scaled: (row, input, by) => predict({ ...bound.valuesAt(row), [input]: bound.valuesAt(row)[input] * by }),
    inputs: Object.keys(bound.valuesAt(complete[0] ?? 0)),
    notices: [
      ...bound.notices,
      ...leftOut(
        table,
        rows.filter((row) => !present.has(row)),
        lacking,
      ),
      ...validityNotices(model, bound, table, complete),
      ...checked,
    ],
    methods: [modelMethod(model, complete.map(bound.valuesAt))],
  };
}

/** On a page a published model goes by its author and year, unless that would not tell it from another. */
export function withAuthors(rivals: Rival[]): Rival[] {
  const authors = rivals.map((rival) => {
    const published =
      'model' in rival && rival.label === undefined && rival.name === rival.model.name && MODELS.includes(rival.model);
    return (['en', 'de'] as const).map((language) =>
      published
        ? /^(?:[^,]*?\(\d{4}\)|EN [\d-]+|[^(]*? et al\.(?=,| nach))/.exec(plain(rival.model.citation, language))?.[0]
        : undefined,
    );
  });
  return rivals.map((rival, index) => {
    const [en, de] = authors[index];
    const unique = en !== undefined && /^[A-Z]/.test(en) && authors.filter(([other]) => other === en).length === 1;
    return unique ? { ...rival, label: { page: verbatim(en, de), plain: rival.name ?? en } } : rival;
  });
}

export function predictionOf(rival: Rival, target: Target): Prediction {
  if ('model' in rival) return modelPrediction(rival, target);
  const { table, measured, reference, rows } = target;
  const column = getColumn(table, rival.column);
  const values =
    reference !== undefined && /^gain/i.test(column.name)
      ? numbersIn(table, column, null).map((gain) => reference * (1 + gain))
      : numbersIn(table, column, measured.unit);
  const notices = leftOut(
    table,
    rows.filter((row) => Number.isNaN(values[row])),
    [shortName(column)],
  ).map((notice): Notice => ({ ...notice, level: 'info' }));
  return {
    name: rival.name ?? column.name,
    label: rival.label ?? column.title ?? column.name,
    level: 'mean',
    values,
    inputs: [],
    notices,
    methods: [],
  };
}
