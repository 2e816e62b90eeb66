import { existsSync } from 'node:fs';
import path from 'node:path';
import { InputError, type Notice } from '../core/notice.ts';
import { toResult, type Result } from '../core/result.ts';
import { plain, type Language } from '../core/text.ts';
import { buildReport } from '../report/build.ts';
import { readLogo } from '../report/logo.ts';
import { DEFAULT_FORMATS, type Format } from '../report/format-names.ts';
import { renderFormats } from '../report/render.ts';
import type { Report } from '../report/tree.ts';
import { execute, type Executed } from './analyses/execute.ts';
import { entriesOf, Inputs, STUDY_FILE } from './inputs.ts';
import { parseStudy } from './spec/parse.ts';
import { nodeEngines } from '../node/engines.ts';
import { publish } from '../node/publish.ts';
import type { Progress } from '../node/pool.ts';
import { PARAMETER_SUFFIX } from './analyses/saved-fits.ts';
import type { Study } from './spec/study.ts';
import { version } from '../node/version.ts';

export interface RunOptions {
  /** The folder that gets a subfolder per study. */
  out?: string;
  formats?: Format[];
  language?: Language;
  progress?: Progress;
}

/** The content of `results.json`. */
export interface StudyResults {
  format: 1;
  version: string;
  title: string;
  test: string;
  simulated: boolean;
  inputs: { file: string; sha256: string }[];
  notices: Result['notices'];
  analyses: Record<string, Result>;
}

export interface StudyRun {
  folder: string;
  /** Relative to that folder. */
  files: string[];
  language: Language;
  /** Where its inputs lie. */
  inputs: string[];
  results: StudyResults;
  /** About the output folder, not the results. */
  notices: Notice[];
}

/** A folder with a study is itself; any other stands for the studies in it. */
export function studyFolders(given: string): string[] {
  const folder = path.basename(given) === STUDY_FILE ? path.dirname(given) : given;
  const isStudy = (candidate: string): boolean => existsSync(path.join(candidate, STUDY_FILE));
  const inside = isStudy(folder)
    ? []
    : entriesOf(folder, 'folder')
        .map((name) => path.join(folder, name))
        .filter(isStudy);
  return inside.length > 0 ? inside : [folder];
}

export function reportFolder(study: string, out = 'reports'): string {
  return path.join(out, path.basename(path.resolve(study)) || 'study');
}

/** A study that has been calculated, with its inputs noted. */
export interface Calculated extends Executed {
  study: Study;
  inputs: Inputs;
}

export async function calculate(folder: string, progress?: Progress): Promise<Calculated> {
  const file = path.join(folder, STUDY_FILE);
  if (!existsSync(file)) {
    const advice = existsSync(folder)
      ? `There is no ${STUDY_FILE} here. \`timberlab init "${folder}"\` writes one.`
      : 'There is no such folder. Name the folder of a study.';
    throw new InputError('no-study', advice, { file: folder });
  }
  const inputs = new Inputs(folder, true);
  const study = parseStudy(inputs.read(STUDY_FILE), STUDY_FILE);
  return { ...(await execute(study, inputs, progress)), study, inputs };
}

function hashesOf({ hashes }: Inputs): StudyResults['inputs'] {
  return [...hashes].map(([file, sha256]) => ({ file, sha256 }));
}

export function reportOf(
  { study, inputs, title, sections, notices }: Calculated,
  language: Language,
  tablesOnly = false,
): Promise<Report> {
  const logo = study.logo === undefined ? undefined : readLogo(inputs.read(study.logo), study.logo);
  return buildReport({
    tablesOnly,
    language,
    title,
    byline: [study.authors?.join(', '), study.institute].filter((line) => line !== undefined),
    logo,
    appendix: study.appendix,
    simulated: study.simulated === true,
    paragraphs: study.description ?? [],
    sections: [...sections.values()],
    notices,
    sources: study.sources ?? [],
    inputs: hashesOf(inputs),
    version: version(),
  });
}

function resultsOf({ study, inputs, title, test, sections, notices }: Calculated, language: Language): StudyResults {
  return {
    format: 1,
    version: version(),
    title: plain(title, language),
    test,
    simulated: study.simulated === true,
    inputs: hashesOf(inputs),
    notices: toResult({ tables: {}, notices }, language).notices,
    analyses: Object.fromEntries([...sections].map(([id, { outcome }]) => [id, toResult(outcome, language)])),
  };
}

export async function runStudy(folder: string, options: RunOptions = {}): Promise<StudyRun> {
  const calculated = await calculate(folder, options.progress);
  const { study, inputs, fits } = calculated;
  const language = options.language ?? study.language ?? 'en';
  const formats = options.formats ?? DEFAULT_FORMATS;
  const tablesOnly = formats.every((format) => format === 'csv' || format === 'xlsx');
  const files = await renderFormats(await reportOf(calculated, language, tablesOnly), formats, nodeEngines);
  const results = resultsOf(calculated, language);
  files.set('results.json', `${JSON.stringify(results, null, 1)}\n`);
  for (const [id, saved] of fits) if (saved) files.set(id + PARAMETER_SUFFIX, `${JSON.stringify(saved, null, 2)}\n`);

  const target = reportFolder(folder, options.out);
  const located = new Map([...inputs.hashes].map(([name, hash]) => [inputs.locate(name), hash]));
  const notices = await publish({ folder: target, files, title: results.title, simulated: results.simulated, inputs: located });
  return { folder: target, files: [...files.keys()], inputs: [...located.keys()], language, results, notices };
}
