import type { ReadOptions } from './core/document.ts';
import { InputError } from './core/notice.ts';
import { toResult, type Result, type Row } from './core/result.ts';
import type { Settings } from './core/settings.ts';
import { tableFromRows } from './ingest/rows.ts';
import type { RunOptions, StudyResults } from './study/run.ts';
import { runSingle } from './study/single.ts';
import type { Analysis, AnalysisOptions, Study } from './study/spec/study.ts';

export { InputError };
export type { Result, Row, StudyResults };

/** A file's path, rows whose keys may carry units (`'F_max [kN]'`), or a table of a result. */
export type Data = string | readonly Row[] | Result['tables'][string];

/** What the study keys of the same names say. */
export interface DataOptions extends Pick<Study, 'test' | 'set' | 'units' | 'where'> {
  read?: ReadOptions;
}

export type DescribeOptions = DataOptions & Omit<AnalysisOptions['describe'], 'describe'> & { column: string };
export type AnovaOptions = DataOptions & Omit<AnalysisOptions['anova'], 'anova'> & { response: string; by: string[] };
export type FitOptions = DataOptions & Omit<AnalysisOptions['fit'], 'fit' | 'by'> & ({ model: string } | { formula: string });

/** JavaScript callers get no help from the types. */
function required(name: string, value: string | undefined): string {
  if (typeof value !== 'string') throw new InputError('option', `The option "${name}" is required.`);
  return value;
}

/** A value that is null or undefined counts as not given. */
function stated(set: Settings | undefined): Settings {
  return Object.fromEntries(Object.entries(set ?? {}).filter(([, value]) => value !== null && value !== undefined));
}

async function analyse(data: Data, { test, set, units, where, read }: DataOptions, analysis: Analysis): Promise<Result> {
  const source =
    typeof data === 'string'
      ? { specimens: [{ file: data }] }
      : { table: 'rows' in data ? tableFromRows(data.rows, data.columns) : tableFromRows(data) };
  return toResult(await runSingle({ ...source, test, set: stated(set), units, where, read }, analysis));
}

/** Group statistics and characteristic values. */
export async function describe(data: Data, options: DescribeOptions): Promise<Result> {
  return analyse(data, options, { kind: 'describe', options: { ...options, describe: required('column', options?.column) } });
}

/** Analysis of variance, with comparisons between the groups. */
export async function anova(data: Data, options: AnovaOptions): Promise<Result> {
  return analyse(data, options, { kind: 'anova', options: { ...options, anova: required('response', options?.response) } });
}

/** Least squares of a named model or a formula. A fit that fails says so in its `summary` and notices. */
export async function fit(data: Data, options: FitOptions): Promise<Result> {
  const { model: name, formula }: { model?: string; formula?: string } = options ?? {};
  return analyse(data, options, {
    kind: 'fit',
    options: { ...options, set: undefined, fit: required('model" or "formula', name ?? formula) },
  });
}

/** Evaluates a model of the catalogue or a parameter file. Bare numbers are in N, mm, kg/m³ and degrees. */
export async function model(name: string, set: Record<string, number | string>): Promise<Result> {
  return toResult(await runSingle({}, { kind: 'model', options: { model: name, set: stated(set) } }));
}

/** A Monte Carlo simulation. The same seed gives the same result. */
export async function simulate(
  name: string,
  options: Pick<AnalysisOptions['simulate'], 'set' | 'runs' | 'seed'> = {},
): Promise<Result> {
  return toResult(
    await runSingle(
      {},
      { kind: 'simulate', options: { simulate: name, set: stated(options.set), runs: options.runs, seed: options.seed } },
    ),
  );
}

/** Runs the study in a folder, writes its report and returns the content of its `results.json`. */
export async function run(folder: string, options: Pick<RunOptions, 'out' | 'formats' | 'language'> = {}): Promise<StudyResults> {
  const { runStudy } = await import('./study/run.ts');
  return (await runStudy(folder, options)).results;
}
