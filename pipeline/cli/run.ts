import path from 'node:path';
import { InputError } from '../core/notice.ts';
import type { Language } from '../core/text.ts';
import type { Format } from '../report/format-names.ts';
import { writeIndex } from '../node/publish.ts';
import { nodeHost } from '../node/host.ts';
import { reportFolder, studyFolders } from '../node/studies.ts';
import { runStudy, type StudyRun } from '../study/run.ts';
import { watch } from '../node/watch.ts';
import { printable, progressOf, tell, tellNotices } from './print.ts';

export interface RunFlags {
  out: string;
  format?: Format[];
  lang?: Language;
  watch?: boolean;
}

const MOST_WARNINGS = 10;

function tellWarnings({ results, notices }: StudyRun): void {
  const all = [results, ...Object.values(results.analyses)].flatMap((part) => part.notices);
  const warnings = [...new Set(all.filter(({ level }) => level !== 'info').map(({ message }) => message))];
  for (const message of warnings.slice(0, MOST_WARNINGS)) tell(`  Warning: ${message}`);
  if (warnings.length > MOST_WARNINGS) tell(`  ${warnings.length - MOST_WARNINGS} more warnings are in the report.`);
  tellNotices(notices);
}

/** Runs the studies one after another. One that fails does not stop the others. Returns whether all succeeded. */
async function runStudies(folders: string[], flags: RunFlags, inputs = new Map<string, string[]>()): Promise<boolean> {
  const runs: StudyRun[] = [];
  const targets = new Set<string>();
  for (const folder of folders) {
    tell(`Running ${folder}`);
    try {
      const target = reportFolder(folder, flags.out).toLowerCase();
      if (targets.has(target))
        throw new InputError(
          'same-name',
          'Another study has the same folder name, and so the same report folder. Run this one with another --out.',
        );
      targets.add(target);
      runs.push(
        await runStudy(nodeHost, folder, {
          target: reportFolder(folder, flags.out),
          formats: flags.format,
          language: flags.lang,
          progress: progressOf('  Record'),
        }),
      );
      tellWarnings(runs[runs.length - 1]);
      inputs.set(
        folder,
        runs[runs.length - 1].inputs.filter((file) => !file.startsWith(path.resolve(folder) + path.sep)),
      );
    } catch (error) {
      tell(
        `Error in ${folder}: ${error instanceof InputError ? error.message : `This is a fault in timberlab; please report it.\n${(error as Error).stack}`}`,
      );
    }
  }
  if (runs.length < folders.length)
    tell(`${folders.length - runs.length} of ${folders.length} studies failed. Their earlier reports, if any, are unchanged.`);
  if (runs.length > 0) {
    const index = await writeIndex(flags.out, runs[0].language);
    const first = path.join(runs[0].folder, runs[0].files.find((name) => name.startsWith('report.')) ?? runs[0].files[0]);
    process.stdout.write(printable(`Open ${runs.length > 1 && index ? index : first}\n`));
  }
  return runs.length === folders.length;
}

export async function run(given: string[], flags: RunFlags): Promise<void> {
  const here = studyFolders('.');
  const fallback = studyFolders('data')[0] === 'data' && here[0] === '.' ? here : studyFolders('data');
  const folders = [
    ...new Map(
      (given.length > 0 ? given.flatMap(studyFolders) : fallback).map((folder) => [path.resolve(folder), folder]),
    ).values(),
  ];
  if (flags.watch) {
    const elsewhere = new Map<string, string[]>();
    await watch(
      folders,
      flags.out,
      (folder) => elsewhere.get(folder) ?? [],
      async (changed) => {
        await runStudies(changed, flags, elsewhere);
        tell('Watching for changes. Ctrl-C stops.');
      },
    );
  }
  if (!(await runStudies(folders, flags))) process.exitCode = 1;
}
