import { InputError, suggest, type Notice } from '../../core/notice.ts';
import type { Method } from '../../core/result.ts';
import type { Settings } from '../../core/settings.ts';
import { factorTo, getColumn, numbersIn, shortName, type Column, type Table } from '../../core/table.ts';
import { concat, plain, text, verbatim, type Value } from '../../core/text.ts';
import { MODELS } from '../../models/catalogue.ts';
import type { Governing, Model, Values } from '../../models/model.ts';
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
  predictScaled?: (row: number, input: string, factor: number) => number;
  /** The failure mode of a row, where the model has modes. */
  modeAt?: (row: number) => Governing;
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
  controlMean?: number;
}

type ModelRival = Extract<Rival, { model: Model }>;
type ColumnRival = Extract<Rival, { column: string }>;

/** The start of a citation: "Werner (1993)", "EN 1995-1-1" or "Blaß et al.". */
const AUTHOR = /^(?:[^,]*?\(\d{4}\)|EN [\d-]+|[^(]*? et al\.(?=,| nach))/;

function requireOutput(model: Model, measured: Column): string {
  const output = outputFor(model, measured);
  if (output !== undefined) return output;
  const predictable = Object.entries(model.outputs).map(([name, { measured: other }]) => other ?? name);
  const mismatch = text('{model} does not predict {name}. ', '{model} sagt {name} nicht vorher. ', {
    model: model.name,
    name: measured.name,
  });
  throw new InputError('no-output', concat(mismatch, suggest(measured.name, predictable)));
}

/** Specimens of one series often have the same inputs, and a numerical model is slow. */
function cachedEvaluation(model: Model): (inputs: Values) => Values {
  const known = new Map<string, Values>();
  return (inputs) => {
    const key = JSON.stringify(inputs);
    const results = known.get(key) ?? model.evaluate(inputs);
    known.set(key, results);
    return results;
  };
}

interface Predictor {
  level: Model['level'];
  /** In the unit of the measured column. */
  predict(inputs: Values): number;
  check(inputs: Values): Notice[];
}

function predictorOf(model: Model, output: string, { table, measured, controlMean }: Target): Predictor {
  const evaluate = cachedEvaluation(model);
  const check = (inputs: Values): Notice[] =>
    model.check?.(inputs, model.steps ? { [output]: evaluate(inputs)[output] } : { ...evaluate(inputs) }) ?? [];
  if (output === 'gain' && controlMean !== undefined) {
    // A gain is a ratio of two strengths, so it has no level of its own.
    return { level: 'mean', predict: (inputs) => controlMean * (1 + evaluate(inputs).gain), check };
  }
  const factor = output === 'gain' ? 1 : factorTo(table, measured, model.outputs[output].unit);
  return { level: model.level, predict: (inputs) => evaluate(inputs)[output] / factor, check };
}

function modelPrediction(rival: ModelRival, target: Target): Prediction {
  const { model } = rival;
  const { table, measured, rows, groups, controlMean } = target;
  const output = controlMean !== undefined && 'gain' in model.outputs ? 'gain' : requireOutput(model, measured);
  const bound = bindModel(model, table, { set: rival.set, own: rival.own, groups });
  const needed = requiredInputs(model, bound);
  const isComplete = (row: number): boolean => needed.every(({ values }) => !Number.isNaN(values[row]));
  const complete = rows.filter(isComplete);
  const incomplete = rows.filter((row) => !isComplete(row));
  const lacking = needed.filter((input) => incomplete.some((row) => Number.isNaN(input.values[row]))).map(({ name }) => name);
  const predictor = predictorOf(model, output, target);
  const values = new Float64Array(table.length).fill(NaN);
  const governing = model.governing?.bind(model);
  for (const row of complete) values[row] = predictor.predict(bound.valuesAt(row));
  return {
    name: rival.name ?? model.name,
    label: rival.label ?? rival.name ?? model.name,
    level: predictor.level,
    values,
    predictScaled: (row, input, factor) =>
      predictor.predict({ ...bound.valuesAt(row), [input]: bound.valuesAt(row)[input] * factor }),
    modeAt: governing && ((row) => governing(bound.valuesAt(row), model.evaluate(bound.valuesAt(row)))),
    inputs: Object.keys(bound.valuesAt(complete[0] ?? 0)),
    notices: [
      ...bound.notices,
      ...leftOut(table, incomplete, lacking),
      ...validityNotices(model, bound, table, complete),
      ...complete.flatMap((row) => predictor.check(bound.valuesAt(row))),
    ],
    methods: [modelMethod(model, complete.map(bound.valuesAt))],
  };
}

function columnPrediction(rival: ColumnRival, { table, measured, controlMean, rows }: Target): Prediction {
  const column = getColumn(table, rival.column);
  const values =
    controlMean !== undefined && /^gain/i.test(column.name)
      ? numbersIn(table, column, null).map((gain) => controlMean * (1 + gain))
      : numbersIn(table, column, measured.unit);
  const empty = rows.filter((row) => Number.isNaN(values[row]));
  const notices = leftOut(table, empty, [shortName(column)]).map((notice): Notice => ({ ...notice, level: 'info' }));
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

export function predictionOf(rival: Rival, target: Target): Prediction {
  return 'model' in rival ? modelPrediction(rival, target) : columnPrediction(rival, target);
}

function authorOf(rival: Rival, language: 'en' | 'de'): string | undefined {
  const published =
    'model' in rival && rival.label === undefined && rival.name === rival.model.name && MODELS.includes(rival.model);
  return published ? AUTHOR.exec(plain(rival.model.citation, language))?.[0] : undefined;
}

/** On a page a published model goes by its author and year, unless that would not tell it from another. */
export function withAuthors(rivals: Rival[]): Rival[] {
  const authors = rivals.map((rival) => authorOf(rival, 'en'));
  return rivals.map((rival, index) => {
    const author = authors[index];
    const unique = author !== undefined && /^[A-Z]/.test(author) && authors.filter((other) => other === author).length === 1;
    return unique ? { ...rival, label: { page: verbatim(author, authorOf(rival, 'de')), plain: rival.name ?? author } } : rival;
  });
}
