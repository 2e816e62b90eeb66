import { DataFrame } from 'danfojs';
import * as timberlab from './index.ts';

type ResultTable = timberlab.Result['tables'][string];

/** A result whose tables are DataFrames. A column with a unit is called like `mean [N/mm²]`. */
export interface FrameResult extends Omit<timberlab.Result, 'tables'> {
  tables: Record<string, DataFrame>;
}

/** The frame's rows, for any function of the library. Column names may carry units: `F_max [kN]`. */
export function fromDataFrame(frame: DataFrame): timberlab.Row[] {
  return (frame.values as timberlab.Row[string][][]).map((cells) =>
    Object.fromEntries(frame.columns.map((name, index) => [name, cells[index] ?? null])),
  );
}

/** A missing number becomes NaN, which is what danfo.js takes for missing. */
export function toDataFrame({ columns, rows }: ResultTable): DataFrame {
  const missing = columns.map(({ name }) => (rows.some((row) => typeof row[name] === 'string') ? null : NaN));
  const cells = rows.map((row) => columns.map(({ name }, index) => row[name] ?? missing[index]));
  return new DataFrame(cells, { columns: columns.map(({ name, unit }) => (unit ? `${name} [${unit}]` : name)) });
}

function framed(result: timberlab.Result): FrameResult {
  return {
    ...result,
    tables: Object.fromEntries(Object.entries(result.tables).map(([name, table]) => [name, toDataFrame(table)])),
  };
}

export async function describe(frame: DataFrame, options: timberlab.DescribeOptions): Promise<FrameResult> {
  return framed(await timberlab.describe(fromDataFrame(frame), options));
}

export async function anova(frame: DataFrame, options: timberlab.AnovaOptions): Promise<FrameResult> {
  return framed(await timberlab.anova(fromDataFrame(frame), options));
}

export async function fit(frame: DataFrame, options: timberlab.FitOptions): Promise<FrameResult> {
  return framed(await timberlab.fit(fromDataFrame(frame), options));
}

export async function read(...file: Parameters<typeof timberlab.read>): Promise<FrameResult> {
  return framed(await timberlab.read(...file));
}

/** `records` is one record, several in long form with an id column, or a frame for each specimen's id. */
export async function curve(
  records: DataFrame | Record<string, DataFrame>,
  { specimens, ...options }: Omit<timberlab.CurveOptions, 'specimens'> & { specimens?: DataFrame },
): Promise<FrameResult> {
  const isFrame = (given: typeof records): given is DataFrame => Array.isArray(given.columns);
  const rows = isFrame(records)
    ? fromDataFrame(records)
    : Object.fromEntries(Object.entries(records).map(([id, frame]) => [id, fromDataFrame(frame)]));
  return framed(await timberlab.curve(rows, { ...options, specimens: specimens && fromDataFrame(specimens) }));
}
